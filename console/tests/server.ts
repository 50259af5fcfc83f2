import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import PostalMime from 'postal-mime';

/** Every sample account's. */
export const password = 'Sample-Portal-4711';
export const otherPassword = 'Ym7&dF2x?Ht5+cJ9';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Runs `bailiwick demo`, or `serve` on the database that the flags name, and resolves once it serves. */
export async function startServer(flags: string[], command: 'demo' | 'serve' = 'demo'): Promise<Server> {
  const program = process.env.TEST_BINARY;
  if (!program) throw new Error('Run these tests with `go test ./test/browser`, or set TEST_BINARY and TEST_CHROMIUM.');
  const port = await freePort();
  // A passkey needs a host name, so the port must be known beforehand.
  const url = `http://localhost:${port}`;
  const fastFlags = ['--argon2-memory=8', '--argon2-passes=1', '--captcha-difficulty=1000'];
  const child = spawn(program, [
    command,
    `--listen=127.0.0.1:${port}`,
    `--public-url=${url}`,
    '--webhook-allow=127.0.0.1',
    '--provider-allow=127.0.0.1',
    ...fastFlags,
    ...flags,
  ]);
  const exited = once(child, 'close');
  let output = '';
  const mailFolder = await new Promise<string | undefined>((resolve) => {
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const keepsNoMail = command === 'serve' || flags.some((flag) => flag.startsWith('--smtp-url'));
      const folder = keepsNoMail ? '' : /mail is written into (.+)\n/.exec(output)?.[1];
      if (folder !== undefined && output.includes('msg=serving')) resolve(folder);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void exited.then(() => resolve(undefined));
  });
  if (mailFolder === undefined) {
    if (output.includes('address already in use')) return startServer(flags, command);
    throw new Error(`The server did not start:\n${output}`);
  }
  const server = new Server(url, mailFolder, async () => {
    child.kill();
    await exited;
    expect(output).not.toContain('code=INTERNAL');
  });
  return server.signIn('admin');
}

/** The first scalar in a response, depth first. */
const firstLeaf = (value: unknown): unknown => (value && typeof value === 'object' ? firstLeaf(Object.values(value)[0]) : value);

/** An API client, signed in as the root, for setting up and checking data outside the browser. */
export class Server {
  private token?: string;

  constructor(
    readonly url: string,
    private readonly mailFolder: string,
    readonly stop: () => Promise<void>,
  ) {}

  async signIn(login: string) {
    this.token = await this.mutate(`signIn(input: { login: "${login}", password: "${password}" }) { token }`);
    return this;
  }

  /** Another client, signed in as somebody else. */
  as = (login: string) => new Server(this.url, this.mailFolder, this.stop).signIn(login);

  private async send(query: string) {
    const headers = { 'content-type': 'application/json', ...(this.token && { authorization: `Bearer ${this.token}` }) };
    const response = await fetch(`${this.url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) });
    const { data, errors } = (await response.json()) as { data?: object; errors?: unknown };
    if (errors) throw new Error(`${query}: ${JSON.stringify(errors)}`);
    return String(firstLeaf(data));
  }

  /** Runs a mutation, and returns the first value of its answer. */
  mutate = (fields: string) => this.send(`mutation { ${fields} }`);
  /** Runs a query, and returns the first value of its answer. */
  query = (fields: string) => this.send(`{ ${fields} }`);

  user = (login: string) => this.query(`users(filter: { login: "${login}" }) { nodes { id } }`);
  group = (name: string) => this.query(`groups(filter: { search: "${name}" }) { nodes { id } }`);
  fieldOf = (login: string, field: string) => this.query(`users(filter: { login: "${login}" }) { nodes { ${field} } }`);

  /** Gives a tenant a proved domain. */
  async vouch(tenant: string, domain: string) {
    const id = await this.mutate(`claimDomain(tenantId: "${tenant}", domain: "${domain}") { domain { id } }`);
    await this.mutate(`proveDomain(id: "${id}", vouch: true) { __typename }`);
  }

  /** Registers a page below the parent that its key names, with further input fields. */
  page(key: string, fields = '') {
    const parent = key.includes('/') ? `parent: "${key.replace(/\/[^/]*$/, '')}"` : '';
    return this.mutate(`createResource(input: { key: "${key}", title: "${key}" ${parent} ${fields} }) { resource { id } }`);
  }

  /** The text of each mail that has been written to an address. */
  async mailTo(address: string) {
    const names = (await readdir(this.mailFolder).catch(() => [])).filter((name) => name.endsWith('.eml'));
    const mails = await Promise.all(names.map(async (name) => PostalMime.parse(await readFile(join(this.mailFolder, name)))));
    return mails.filter(({ to }) => to?.[0]?.address === address).map(({ text }) => text ?? '');
  }

  /** Waits for a mail whose link leads to a page, and returns that link. `except` is an earlier one. */
  async mailedLink(address: string, page: string, except?: string) {
    let link: string | undefined;
    const findLink = async () => {
      const words = (await this.mailTo(address)).join(' ').split(/\s/);
      return (link = words.find((word) => word !== except && word.startsWith(`${this.url}${page}?token=`)));
    };
    await expect.poll(findLink).toBeDefined();
    return String(link);
  }
}
