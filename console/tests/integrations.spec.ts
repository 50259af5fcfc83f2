import { readFile } from 'node:fs/promises';
import { expect, test } from './fixtures';
import type { Visitor } from './visitor';

const upload = (me: Visitor, rows: string[]) =>
  me.page.locator('[type=file]').setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });

test('a delegate’s import reports by line and column, and their export holds their branch', async ({ me, page, server }) => {
  await me.signInAt('north.head', '/users');
  await me.follow('Import');
  const header = 'login;e-mail;phone;groups;shoe size';
  await upload(me, [header, 'one;one@example.test;+47 01;North/Research;', 'two;no address;;North;', 'three;;;Sample Surveys/South;']);
  await me.press('Dry run');
  await me.sees('Nothing was stored, because of 2 problems.');
  await expect(me.find('table', 'Problems').locator('td:not(:last-child)')).toHaveText(['3', 'e-mail', '4', 'groups']);
  await me.sees(/shoe size/);
  await me.audit();

  await upload(me, [header, 'one;one@example.test;+47 01;North/Research;']);
  await me.press('Dry run');
  await me.sees('The dry run found no problems.');
  expect(await server.query('users(filter: { login: "one" }) { totalCount }')).toBe('0');
  await me.press('Import');
  await me.sees('The file is imported.');
  expect(await server.fieldOf('one', 'phone')).toBe('+47 01');

  await me.follow('Users');
  const exported = async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), me.chooseFromMenu('JSON', 'Export')]);
    return (JSON.parse(await readFile(await download.path(), 'utf8')) as { login: string }[]).map(({ login }) => login).sort();
  };
  expect(await exported()).toEqual(['north.analyst', 'north.field', 'north.head', 'one']);
  await me.pick('Group', 'Research');
  expect(await exported()).toEqual(['north.analyst', 'one']);
});

test('after a large import, lists, pickers and the tree load a page at a time', async ({ me, page, server }) => {
  await me.signInAt('admin', '/users/import');
  await upload(me, ['login,groups', ...Array.from({ length: 2000 }, (_, at) => `bulk${1000 + at},Many/Team ${100 + (at % 120)}`)]);
  await me.find('checkbox', 'Create missing groups').check();
  await me.press('Import');
  await me.sees('The file is imported.');

  await me.follow('Users');
  const names = me.find('table', 'Users').getByRole('link');
  await me.find('searchbox', /^Search/).fill('bulk');
  await me.sees('2,000 users');
  await expect(names).toHaveCount(25);
  await me.press('Next');
  await expect(names.first()).toHaveText('bulk1025');
  await me.press('Previous');
  await expect(names.first()).toHaveText('bulk1000');
  await me.find('combobox', 'Group').fill('Team');
  await me.waitForIdle();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveCount(20);
  await me.audit();

  await me.follow('Groups');
  await me.press('What is below Many');
  await expect(me.find('link', /^Team/)).toHaveCount(50);
  await me.press('Show more');
  await expect(me.find('link', /^Team/)).toHaveCount(100);
  // The page has skipped the import's backlog of events, and resubscribed.
  await server.mutate('createGroup(input: { name: "Latecomers" }) { __typename }');
  await me.sees('Latecomers');
});

test('a webhook is made, its failed delivery shows, and is sent again', async ({ me, receiver }) => {
  await me.signInAt('admin', '/webhooks');
  await me.press('New webhook');
  await me.fill({ Address: receiver.url, Actions: 'deleteUser' });
  await me.submit('Create webhook');
  await me.sees('whsec_');
  await me.press('Done');
  receiver.status = 503;
  await me.press('Send a ping');
  await me.sees('HTTP 503');
  await me.audit();
  receiver.status = 200;
  await me.press(/^Send again/);
  await expect(me.find('region', 'Deliveries').getByRole('listitem').first()).toContainText('Delivered');
  const before = receiver.received;
  await me.press(/^Send again/);
  await expect.poll(() => receiver.received).toBeGreaterThan(before);
  await me.press(/^Show/);
  await me.submit('Done');
  await me.chooseFromMenu('Pause');
  await me.sees('Paused');
  await me.chooseFromMenu('Delete');
  await me.submit('Delete');
  await me.sees('There are no webhooks yet.');
});

test('a list follows what others change, also across a lost connection', async ({ me, page, server }) => {
  let cut = () => Promise.resolve();
  await page.routeWebSocket('/graphql', (socket) => {
    socket.connectToServer();
    cut = () => socket.close({ code: 1001 });
  });
  await me.signInAt('north.head', '/users');
  const group = await server.group('Research');
  const create = (login: string) => server.mutate(`createUser(input: { login: "${login}", groupIds: ["${group}"] }) { user { id } }`);
  await create('first');
  await me.sees('4 users');
  const second = await create('second');
  await me.sees('5 users');
  await cut();
  await server.mutate(`deleteUser(id: "${second}") { id }`);
  await me.sees('4 users');
});
