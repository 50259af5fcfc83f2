import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, test } from './fixtures';

test('times are shown and read in the account’s time zone, not the browser’s', async ({ me, server }) => {
  const user = await server.user('north.field');
  await server.mutate(`updateUser(id: "${await server.user('north.head')}", input: { timeZone: "America/New_York" }) { __typename }`);
  await me.signInAt('north.head', `/users/${user}/groups`);
  await me.press('Add to a group');
  await me.pick('Group', 'Research');
  // The clocks go forward in the night before.
  await me.fill({ Ends: '2099-03-08T03:30' });
  await me.press('Add');
  await me.sees('Until 8 Mar 2099, 03:30');
  const research = `group(id: "${await server.group('Research')}")`;
  expect(await server.query(`${research} { members(search: "Interviewer") { nodes { expiresAt } } }`)).toMatch(/^2099-03-08T07:30:00/);
});

test('a plain user’s forms name no field of the API, and offer no landing group', async ({ me }) => {
  await me.signInAt('north.field', '/account/tokens');
  await me.press('New token');
  await expect.soft(me.find('combobox', 'Landing group')).toBeHidden();
  await me.fill({ Name: 'Sample', Ends: '2020-01-02T03:04' });
  await me.press('Create token');
  await expect.soft(me.field('Ends')).toHaveAccessibleDescription(/^That time has passed/);
  await me.press('Cancel');
  await me.follow('Profile');
  await expect.soft(me.field('Login')).toHaveAccessibleDescription(/“Change own login”/);
  await me.fill({ Language: 'no such language' });
  await me.press('Save');
  await expect(me.field('Language')).toHaveAccessibleDescription(/^Language is not/);
});

test.describe(() => {
  test.use({ flags: ['--throttle-per-account=1', '--public-url=http://127.0.0.1'] });

  test('the sign-in page gives a wait in minutes, and offers no passkey where none can work', async ({ me }) => {
    await me.open('/');
    await expect.soft(me.find('button', 'Use a passkey')).toBeHidden();
    await me.signIn('north.field', 'wrong');
    await me.signIn('north.field', 'wrong');
    await me.sees('Try again in 15 minutes.');
  });
});

test.describe(() => {
  test.use({ flags: ['--webhook-timeout=1s'] });

  test('a receiver that does not answer is described in words', async ({ me, server }) => {
    const receiver = createServer((socket) => socket.on('error', () => {}).resume())
      .listen(0, '127.0.0.1')
      .unref();
    await once(receiver, 'listening');
    const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
    const hook = await server.mutate(`createWebhook(input: { url: "${url}", actions: ["deleteUser"] }) { webhook { id } }`);
    await me.signInAt('admin', `/webhooks/${hook}`);
    await me.press('Send a ping');
    await me.sees('No answer came in time.');
    receiver.close();
  });
});
