import { TOTP } from 'otpauth';
import { expect, test } from './fixtures';
import { password, type Server } from './server';

const setup = 'Set up a second factor';

async function requireAtAcme(server: Server) {
  await server.mutate(`setSignInPolicy(tenantId: "${await server.group('Sample Acme')}", input: { secondFactor: EVERYBODY }) { ok }`);
}

test('whoever asks for a second factor is led through setting up their own, and so is somebody who is signed in', async ({ me, other }) => {
  await other.signInAt('acme.clerk');
  await me.signInAt('acme.admin', '/sign-in');
  await me.follow('Policy');
  await me.choose('Who must have a second factor', 'Everybody');
  await me.press('Save');
  await me.sees('That goes for you too.');
  await me.submit('Change the policy');
  await me.isAt(setup);
  await me.audit();
  await me.press('Use an authenticator app');
  await me.sees('Scan this');
  const app = new TOTP({ secret: await me.topLayer.locator('code').innerText() });
  await me.fill({ 'The code that the app shows': app.generate() });
  await me.submit('Add app');
  await me.sees('Keep these somewhere safe');
  await me.submit('Done');
  await me.isAt('Sign-in');
  await expect(me.find('combobox', 'Who must have a second factor')).toHaveValue('EVERYBODY');

  await other.isAt(setup);
  await other.press('Sign out');
  await other.isAt('Sign in');
});

test('after signing in, a passkey is set up, with the password again if the sign-in is old', async ({ me, page, server }) => {
  await server.mutate('updateSystemSettings(input: { siteName: "Sample Portal" }) { __typename }');
  await requireAtAcme(server);
  await me.addAuthenticator();
  await me.open('/my-groups');
  await me.signIn('acme.clerk');
  await me.isAt(setup);
  await page.reload();
  await me.sees('Sample Portal');
  await me.refuseOnceAsStale('StartPasskey');
  await me.press('Use a passkey');
  await me.fill({ Name: 'Work laptop' });
  await me.find('button', 'Add passkey').click();
  await me.fill({ 'Your password': password });
  await me.press('Confirm');
  await me.sees('Keep these somewhere safe');
  await me.press('Done');
  await me.isAt('My groups');
});

test('a guest can leave the host that asks for a second factor', async ({ me, server }) => {
  await requireAtAcme(server);
  await me.open('/');
  await me.signIn('consultant');
  await me.isAt(setup);
  await me.audit();
  await me.press('Leave Sample Acme');
  await me.submit('Leave');
  await me.isAt(/^Hello/);
  expect(await (await server.as('consultant')).query('viewer { tenants { name } }')).toBe('Sample Globex');
});
