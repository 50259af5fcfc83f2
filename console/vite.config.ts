import { defineConfig } from 'vite';

export default defineConfig({
  root: 'explorer',
  base: './',
  build: {
    outDir: '../dist/explorer',
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 1500,
    // Libraries mark modules for server rendering, which these pages do not use.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
