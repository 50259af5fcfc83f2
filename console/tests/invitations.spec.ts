import { expect, test } from './fixtures';
import { otherPassword, password, type Server } from './server';

/** Invites an address to Sample Acme, and returns the mailed link. */
async function invite(server: Server, email: string) {
  await server.mutate(`inviteByEmail(input: { email: "${email}", groupId: "${await server.group('Sample Acme')}" }) { __typename }`);
  return server.mailedLink(email, '/invitation');
}

test('a new person makes an account despite some slips, and the link is then used up', async ({ me, server }) => {
  const link = await invite(server, 'new@example.test');
  await me.open(link);
  await me.isAt('Join Sample Acme');
  await me.audit();
  await me.fill({ 'First name': 'Sample', 'Last name': 'Newcomer', Password: 'abc' });
  await me.press('Create account');
  await expect(me.field('Password')).toHaveAttribute('aria-invalid', 'true');
  await me.fill({ Login: 'acme.clerk', Password: otherPassword });
  await me.press('Create account');
  await expect(me.field('Login')).toHaveAttribute('aria-invalid', 'true');
  await me.fill({ Login: 'newcomer' });
  await me.find('button', 'Create account').dblclick();
  await me.isAt('Welcome to Sample Acme');
  await me.follow('Continue');
  await me.isAt('Hello, Sample Newcomer');

  await me.page.goBack();
  await me.isAt('This invitation no longer works');
  await me.audit();
  await me.open('/invitation');
  await me.isAt('This invitation no longer works');
});

test('somebody signed in to the wrong account is led to the right one, and can leave as a guest', async ({ me, server }) => {
  const link = await invite(server, await server.fieldOf('globex.admin', 'email'));
  await me.signInAt('north.field');
  await me.open(link);
  await me.isAt('This invitation is for another account');
  await me.audit();
  await me.find('button', 'Sign out and continue').click();
  await me.press('Sign in to that account');
  await me.audit();
  await me.fill({ Password: password });
  await me.press('Sign in');
  await me.audit();
  await me.press('Accept');
  await me.follow('Continue');

  // They administer nothing at their host.
  await me.choose('Tenant', 'Sample Acme');
  await expect(me.find('link', 'Users')).toBeHidden();
  await me.follow('My groups');
  await expect(me.row('Sample Acme')).toContainText('Guest');
  await me.press('Leave Sample Acme');
  await me.submit('Leave');
  await expect(me.find('combobox', 'Tenant')).toBeHidden();
  await expect(me.find('link', 'Users')).toBeVisible();
});

test('an address that was never confirmed gives a choice, to which Back returns', async ({ me, server }) => {
  const [email, group] = ['typed@example.test', await server.group('Research')];
  await server.mutate(
    `createUser(input: { login: "typist", email: "${email}", password: "${otherPassword}", groupIds: ["${group}"] }) { __typename }`,
  );
  await me.open(await invite(server, email));
  await me.audit();
  await me.press('Sign in to that account');
  await me.isAt('Sign in');
  await me.page.goBack();
  await me.press('Create a new account');
  await me.sees('will lose it');
  await me.fill({ Password: otherPassword });
  await me.press('Create account');
  await me.isAt('Welcome to Sample Acme');
  expect(await server.fieldOf('typist', 'email')).toBe('null');
  expect(await server.fieldOf(email, 'tenant { name }')).toBe('Sample Acme');
});

test('an invitation with two roles is listed, resent and revoked', async ({ me, other, server }) => {
  const email = 'late@example.test';
  await me.signInAt('acme.admin', '/users/invitations');
  await me.press('Invite by e-mail');
  await me.fill({ 'E-mail': 'late' });
  await me.choose('Role', 'Invoice reader');
  await me.press('Add another role');
  await me.find('combobox', 'Role').last().selectOption({ label: 'Billing (Sample Acme)' });
  await me.press('Send invitation');
  await expect(me.field('E-mail')).toHaveAttribute('aria-invalid', 'true');
  await me.fill({ 'E-mail': email });
  await me.submit('Send invitation');
  await expect(me.row(email)).toContainText('Invoice reader within Sample Acme');
  await expect(me.row(email)).toContainText('Billing within Sample Acme');
  await me.audit();

  const first = await server.mailedLink(email, '/invitation');
  await me.press(`Resend ${email}`);
  await expect.poll(() => server.mailTo(email)).toHaveLength(2);
  await other.open(first);
  await other.isAt('This invitation no longer works');
  await me.press(`Revoke ${email}`);
  await me.submit('Revoke');
  await me.sees('No invitation is open.');
});
