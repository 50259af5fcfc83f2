import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

const signInBudget = 300_000;

/** Fails the build if the script that the sign-in page loads is over its budget. */
const checkSignInBudget: Plugin = {
  name: 'check-sign-in-budget',
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const needed = new Set(chunks.filter((chunk) => chunk.isEntry));
    for (const { imports } of needed) chunks.filter(({ fileName }) => imports.includes(fileName)).forEach((chunk) => needed.add(chunk));
    const bytes = [...needed].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
    const message = `Signing in takes ${bytes} bytes of gzipped script; the most allowed is ${signInBudget}.`;
    if (bytes >= signInBudget) this.error(message);
    this.info(message);
  },
};

// There are two sets of pages: `--mode explorer` builds the GraphQL explorer, and any other mode the console.
export default defineConfig(({ mode }) => {
  const name = mode === 'explorer' ? 'explorer' : 'app';
  return {
    root: name,
    base: name === 'explorer' ? './' : '/',
    plugins: name === 'app' ? [checkSignInBudget] : [],
    server: { proxy: { '/graphql': { target: 'http://127.0.0.1:8080', ws: true } } },
    build: {
      outDir: `../dist/${name}`,
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      chunkSizeWarningLimit: 1500,
      // Libraries mark modules for server rendering, which these pages do not use.
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
  };
});
