import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, test } from './fixtures';
import { otherPassword } from './server';

test('without a mail server, no page says that a link is on its way', async ({ me, other, server }) => {
  await other.open('/reset-password');
  await other.fill({ 'Login or e-mail': 'north.field' });
  await other.press('Send the link');
  await other.sees('No mail server is set up, so mail is only written into a folder on the server.');

  await me.signInAt('admin', `/users/${await server.user('north.field')}/security`);
  await me.press('Mail a reset link');
  await me.sees(/mail is only written into .+mail\.$/);
  await me.follow('Mail');
  await me.sees('No mail has failed.');
  await me.audit();
});

test.describe('with a mail server that is down', () => {
  test.use({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    flags: async ({}, use) => {
      const listener = createServer((connection) => connection.end('421 Closed for maintenance\r\n')).listen(0, '127.0.0.1');
      await once(listener, 'listening');
      await use([`--smtp-url=smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`]);
      listener.close();
    },
  });

  test('undelivered mail is listed with its reason, and can be retried or discarded', async ({ me, server }) => {
    await server.mutate('createUser(input: { login: "kim", email: "kim@example.test", groupIds: ["group_2"] }) { user { id } }');
    await me.signInAt('admin', '/mail');
    await expect(me.row('kim@example.test')).toContainText(/Will be retried/);
    await expect(me.row('kim@example.test')).toContainText(/Closed for maintenance/);
    await me.audit();
    await me.press(/^Try again/);
    await expect(me.row('kim@example.test')).toContainText(/[2-9] attempts/);
    await me.navigate(`/users/${await server.user('kim')}/security`);
    await me.press('Mail a reset link');
    await me.sees('The mail server has not taken some earlier mail');

    await me.follow('Mail');
    await expect(me.row('kim@example.test')).toHaveCount(2);
    await me.press(/^Discard/);
    await me.submit('Discard');
    await expect(me.row('kim@example.test')).toHaveCount(1);
  });
});

test('the list of webhooks shows one that is failing', async ({ me, server, receiver }) => {
  receiver.status = 500;
  const id = await server.mutate(`createWebhook(input: { url: "${receiver.url}", description: "Portal" }) { webhook { id } }`);
  await server.mutate(`pingWebhook(id: "${id}") { __typename }`);
  await expect.poll(() => server.query(`webhook(id: "${id}") { health { retrying } }`)).toBe('1');
  await me.signInAt('admin', '/webhooks');
  await expect(me.row('Portal')).toContainText(/Failing since.+status 500.*1 being retried/);
  await me.audit();
});

test.describe('with short throttles', () => {
  test.use({ flags: ['--throttle-per-account=1'] });

  test('a known browser gets past a lock, and an administrator lifts it for the others', async ({ me, other, server }) => {
    const guess = (login: string) => server.mutate(`signIn(input: { login: "${login}", password: "${otherPassword}" }) { token }`);
    await me.signInAt('admin');
    await me.signOut();
    await expect(guess('admin')).rejects.toThrow('UNAUTHENTICATED');
    await expect(guess('north.field')).rejects.toThrow('UNAUTHENTICATED');
    await other.open('/');
    await other.signIn('north.field');
    await other.sees(/too many attempts/);

    await me.signInAt('admin', `/users/${await server.user('north.field')}/security`);
    await me.audit();
    await me.press('Lift the lock');
    await expect(me.find('button', 'Lift the lock')).toHaveCount(0);
    await other.signInAt('north.field');

    await me.navigate('/system');
    await me.press('Unlock an address');
    await me.fill({ Address: '127.0.0.1' });
    await me.submit('Unlock');
  });
});

test('a bulk change keeps the end of a role, and says where there was nothing to do', async ({ me, server }) => {
  const id = await server.user('north.field');
  await server.mutate(`changeUserRoles(userId: "${id}", add: ["author"], expiresAt: "2099-01-31T00:00:00Z") { __typename }`);
  await me.signInAt('admin', '/users?q=north.field');
  await me.find('checkbox', 'Select all on this page').check();
  await me.chooseFromMenu('Give a role', 'Change them');
  await me.choose('Role', 'Author');
  await me.audit();
  await me.press('Apply');
  await me.sees('Nothing to do');
  expect(await server.fieldOf('north.field', 'roles { expiresAt }')).toContain('2099-01-31');
});
