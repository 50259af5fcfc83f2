import { test as base, expect } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { startServer, type Server } from './server';
import { Visitor } from './visitor';

interface Fixtures {
  flags: string[];
  /** The sample organisation of `bailiwick demo`, which each test has to itself. */
  server: Server;
  me: Visitor;
  /** Somebody in another browser. */
  other: Visitor;
  /** Receives webhook deliveries, and answers them with `status`. */
  receiver: { url: string; status: number; received: number };
}

export const test = base.extend<Fixtures>({
  flags: [[], { option: true }],
  server: async ({ flags }, use) => {
    const server = await startServer(flags);
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
  me: async ({ page }, use) => {
    const me = new Visitor(page);
    await use(me);
    expect(me.errors).toEqual([]);
  },
  other: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({ baseURL });
    const other = new Visitor(await context.newPage());
    await use(other);
    expect(other.errors).toEqual([]);
    await context.close();
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  receiver: async ({}, use) => {
    const receiver = { url: '', status: 200, received: 0 };
    const listener = createServer((_, response) => {
      receiver.received++;
      response.writeHead(receiver.status).end();
    }).listen(0, '127.0.0.1');
    await once(listener, 'listening');
    receiver.url = `http://127.0.0.1:${(listener.address() as AddressInfo).port}/hook`;
    await use(receiver);
    listener.close().closeAllConnections();
  },
});

export { expect };
