import { expect, test } from './fixtures';
import { otherPassword, password } from './server';
import type { Visitor } from './visitor';

test('a mistyped change of address is cancelled, and its link dies', async ({ me, other, server }) => {
  await me.signInAt('north.field', '/account');
  await me.fill({ 'E-mail': 'typo@example.test' });
  await me.press('Save');
  const link = await server.mailedLink('typo@example.test', '/verify-email');
  await me.audit();
  await me.press('Cancel the change');
  expect(await server.fieldOf('north.field', 'pendingEmail')).toBe('null');
  await other.open(link);
  await other.isAt('This link no longer works');
});

async function actAs(me: Visitor) {
  await me.chooseFromMenu('Act as this user');
  await me.fill({ Reason: 'A ticket' });
  await me.find('button', 'Act as them').click();
  await me.sees(/are acting as Sample North Interviewer/);
}

test('acting as somebody whose password is due shows the banner and no form, and leads back', async ({ me, server }) => {
  const user = await server.user('north.field');
  await server.mutate(`setUserPassword(userId: "${user}", password: "${otherPassword}", mustChange: true) { __typename }`);
  await me.signInAt('admin', `/users/${user}`);
  await actAs(me);
  await me.isAt('A new password is due');
  await expect(me.field('New password')).toBeHidden();
  await me.audit();
  await me.find('button', 'Back to your own account').click();
  await me.isAt('Sample North Interviewer');
  await expect(me.find('button', 'admin')).toBeVisible();
});

test('an impersonation that ends by itself leads back, and signing out of one leaves no session open', async ({ me, server }) => {
  const [user, head] = [await server.user('north.field'), await server.user('north.head')];
  await server.mutate(`setUserPermissions(userId: "${head}", permissions: [{ key: "admin.impersonate", allowed: true }]) { __typename }`);
  await me.signInAt('north.head', `/users/${user}`);
  await actAs(me);
  await server.mutate(`revokeSession(id: "${await server.fieldOf('north.field', 'sessions { id }')}") { id }`);
  await me.isAt('You no longer act as somebody else');
  await me.find('button', 'Back to your own account').click();
  await me.isAt('Hello, Sample North Head');

  await me.navigate(`/users/${user}`);
  await actAs(me);
  await me.signOut();
  expect(await server.fieldOf('north.head', 'sessions { id }')).toBe('undefined');
});

test.describe(() => {
  test.use({ flags: ['--captcha=none'] });

  test('the right password tells banned, unconfirmed and waiting accounts apart', async ({ me, server }) => {
    await server.mutate(`
      banUser(id: "${await server.user('north.field')}") { __typename }
      updateSystemSettings(input: { registrationOpen: true, requireApproval: true }) { __typename }
      register(input: { login: "newcomer", email: "new@example.test", password: "${password}" }) { ok }`);
    await me.open('/');
    await me.signIn('north.field', 'wrong');
    await me.sees('The login or the password is wrong.');
    await me.signIn('north.field');
    await me.sees('An administrator has locked this account.');
    await me.signIn('newcomer');
    await me.sees('is not confirmed yet');
    await me.audit();
    await me.press('Send the link again');
    await expect.poll(() => server.mailTo('new@example.test')).toHaveLength(2);

    await me.open(await server.mailedLink('new@example.test', '/verify-email'));
    await me.press('Confirm');
    await me.follow('Continue');
    await me.signIn('newcomer');
    await me.sees('waiting for an administrator');
  });
});

test('the reset page rates a password for its own account, and says what ends', async ({ me, server }) => {
  await server.mutate(`
    setUserClearance(userId: "${await server.user('north.field')}", input: { level: 9 }) { __typename }
    requestPasswordReset(login: "north.field") { ok }`);
  await me.open(await server.mailedLink('north.field@example.org', '/reset-password'));
  await expect.soft(me.page.getByText('ends its API tokens')).toBeVisible();
  // This is enough for a new account, but not for clearance 9.
  await me.fill({ 'New password': 'wqzjvkxp' });
  await me.sees('Too weak.');
  await me.audit();
});

test('a session that ends says why, and what was typed is there after signing in again', async ({ me, server }) => {
  const head = await server.user('north.head');
  await me.signInAt('north.head', `/users/${await server.user('north.field')}`);
  await me.fill({ Phone: '555' });
  await me.chooseFromMenu('Ban');
  await me.fill({ Reason: 'Half a thought' });
  await server.mutate(`setUserPassword(userId: "${head}", password: "${otherPassword}") { __typename }`);
  await me.isAt('Sign in');
  await expect(me.page.getByRole('note')).toContainText('the account’s password was changed');
  await expect(me.page.getByText('Sample North Interviewer').filter({ visible: true })).toHaveCount(0);
  await me.audit();
  await me.signIn('north.head', otherPassword);
  await expect(me.field('Reason')).toHaveValue('Half a thought');
  await me.press('Cancel');
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'phone')).toBe('555');

  await me.fill({ Phone: 'not for the next person' });
  await server.mutate(`banUser(id: "${head}") { __typename }`);
  await me.isAt('Sign in');
  await me.signIn('admin');
  await expect(me.field('Phone')).toHaveValue('555');
});
