import { TOTP } from 'otpauth';
import { expect, test } from './fixtures';
import { otherPassword, password } from './server';

test('signing in takes under 300 KB of script, all from this server', async ({ me, page, server }) => {
  const requests: Promise<{ url: string; script: number }>[] = [];
  page.on('requestfinished', (request) => {
    requests.push(
      request.sizes().then((sizes) => ({ url: request.url(), script: request.resourceType() === 'script' ? sizes.responseBodySize : 0 })),
    );
  });
  await me.open('/');
  const loaded = await Promise.all(requests);
  expect(loaded.filter(({ url }) => !url.startsWith(server.url))).toEqual([]);
  const bytes = loaded.reduce((sum, { script }) => sum + script, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(300_000);
});

test('signing in by keyboard leads to the page that was asked for', { tag: '@tour' }, async ({ me, page, context }) => {
  await me.open('/groups?q=north');
  await me.audit();
  for (const secret of ['wrong', password]) {
    await me.field('Login or e-mail').fill('north.head');
    await page.keyboard.press('Tab');
    await page.keyboard.type(secret);
    await page.keyboard.press('Enter');
    if (secret !== password) await expect(page.getByRole('alert')).toBeVisible();
  }
  await expect(me.find('searchbox', 'Search groups')).toHaveValue('north');
  expect((await context.cookies()).map(({ httpOnly }) => httpOnly)).toEqual([true, true]);
  await me.signOut();
  expect((await context.cookies()).map(({ name }) => name)).toEqual(['bailiwick_device']);
});

test('registering, through the mailed link and an approval', async ({ me, other, server }) => {
  await me.open('/register');
  await me.isAt('Registration is closed');
  await other.signInAt('admin', '/system');
  await other.find('checkbox', 'Anybody can register').check();
  await other.find('checkbox', 'An administrator must approve them').check();
  await other.press('Save');
  await other.sees(/^Stored/);

  await me.open('/');
  await me.follow('Create an account');
  await me.fill({ 'First name': 'Sample', 'Last name': 'Newcomer', 'E-mail': 'new@example.test', Login: 'auditor', Password: 'password' });
  await me.sees('Too weak.');
  await me.fill({ Password: otherPassword });
  await me.sees('Strong enough.');
  await me.press('Create account');
  await expect(me.field('Login')).toHaveAttribute('aria-invalid', 'true');
  await me.audit();
  await me.fill({ Login: 'newcomer' });
  await me.press('Create account');
  await me.isAt('Check your mail');
  await me.audit();

  await me.open(await server.mailedLink('new@example.test', '/verify-email'));
  await me.audit();
  expect(await server.fieldOf('newcomer', 'status')).toBe('PENDING_VERIFICATION');
  await me.press('Confirm');
  await me.isAt('Your address is confirmed');

  await other.follow('Home');
  await other.press(/^1 Waiting for approval/, 'link');
  await other.follow('Sample Newcomer');
  await other.press('Approve');
  await me.follow('Continue');
  await me.signIn('newcomer', otherPassword);
  await me.isAt('Hello, Sample Newcomer');
});

test('a forgotten password is replaced by a link that works once', async ({ me, server }) => {
  await me.open('/forgot-password');
  await me.audit();
  await me.fill({ 'Login or e-mail': 'north.field' });
  await me.press('Send the link');
  const link = await server.mailedLink('north.field@example.org', '/reset-password');
  await me.open(link);
  await me.fill({ 'New password': otherPassword });
  await me.press('Set password');
  await me.isAt('Your password is set');
  await me.audit();
  await me.open(link);
  await me.isAt('This link no longer works');
  await expect(me.field('New password')).toBeHidden();
  await me.audit();
  await me.open('/');
  await me.signIn('north.field', otherPassword);
  await me.isAt(/^Hello/);
});

test('a password that an administrator set must be replaced', async ({ me, other, server }) => {
  await other.signInAt('help.desk', `/users/${await server.user('north.field')}/security`);
  await other.press('Set a password');
  await other.fill({ 'New password': otherPassword });
  await other.submit('Set password');
  await me.open('/');
  await me.signIn('north.field', otherPassword);
  await me.isAt('Choose a new password');
  await me.audit();
  await me.fill({ 'Current password': otherPassword, 'New password': `${otherPassword}-2` });
  await me.press('Change password');
  await me.isAt(/^Hello/);
});

test('a passkey is added, and then signs in alone', async ({ me }) => {
  await me.addAuthenticator();
  await me.signInAt('north.field', '/account/security');
  await me.press('Add a passkey');
  await me.fill({ Name: 'Work laptop' });
  await me.submit('Add passkey');
  await me.submit('Done');
  await me.sees('Work laptop');
  await me.audit();
  await me.signOut();
  await me.press('Use a passkey');
  await me.isAt('Hello, Sample North Interviewer');
});

test('a passkey from a password manager works, though its credential has no toJSON', async ({ me, context }) => {
  await me.addAuthenticator();
  await context.addInitScript(() => Reflect.deleteProperty(PublicKeyCredential.prototype, 'toJSON'));
  await me.signInAt('north.field', '/account/security');
  await me.press('Add a passkey');
  await me.fill({ Name: 'Vault' });
  await me.press('Add passkey');
  await me.press('Done');
  await me.signOut();
  await me.press('Use a passkey');
  await me.isAt('Hello, Sample North Interviewer');
});

test('with an authenticator app, a password alone does not sign in', async ({ me }) => {
  await me.signInAt('north.field', '/account/security');
  await me.press('Add an app');
  await me.sees('Scan this');
  const app = new TOTP({ secret: await me.topLayer.locator('code').innerText() });
  await me.fill({ 'The code that the app shows': app.generate() });
  await me.submit('Add app');
  const [recoveryCode = ''] = (await me.topLayer.locator('pre').innerText()).split('\n');
  await me.press('Done');
  await me.signOut();
  await me.signIn('north.field');
  await me.isAt('One more step');
  await me.fill({ Code: 'wrong' });
  await me.press('Continue');
  await me.isAt('One more step');
  await me.audit();
  await me.fill({ Code: recoveryCode });
  await me.press('Continue');
  await me.isAt(/^Hello/);
});

test.describe('@providers', () => {
  test.use({ flags: [process.env.TEST_PROVIDERS ?? ''] });

  test('OpenID Connect signs in, and an LDAP account is linked and signs in', async ({ me, page }) => {
    await me.open('/my-groups');
    await me.audit();
    await me.follow('Continue with Company sign-in');
    await me.isAt('My groups');
    await me.navigate('/account/security');
    await me.press('Link corp');
    await me.fill({ 'Your login there': 'sample', 'Your password there': otherPassword });
    await me.submit('Link');
    await me.audit();
    await me.signOut();
    await me.choose('Account', 'corp');
    await me.signIn('sample', otherPassword);
    await me.navigate('/account/security');
    await expect(me.find('button', /^Unlink/)).toHaveCount(2);

    await me.open('/auth/sso/callback?state=old&code=old');
    await expect(page.getByRole('alert')).toContainText('another browser');
    await me.audit();
    expect(me.errors.splice(0)).toEqual([expect.stringContaining('status of 400')]);
  });

  test('a super-admin tries a synchronisation with a directory from the settings file', async ({ me }) => {
    await me.signInAt('admin', '/sign-in');
    await me.audit();
    await me.follow('corp');
    await me.press('Dry run');
    await expect(me.row('Dry run')).toContainText('3 entries read');
    await me.audit();
  });
});
