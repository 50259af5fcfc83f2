import { TOTP } from 'otpauth';
import { expect, test } from './fixtures';

test('removing a page’s last group or grant asks before it opens the page', async ({ me, server }) => {
  const [research, fieldwork] = [await server.group('Research'), await server.group('Fieldwork')];
  const plans = await server.page('plans', `groupIds: ["${research}", "${fieldwork}"], public: false`);
  const isOpen = () => server.query('checkResource(key: "plans", as: "anonymous") { allowed }');
  await me.signInAt('admin', `/resources/${plans}/sharing`);
  await me.press('Remove Research');
  await me.press('Remove Fieldwork');
  await me.sees('Open plans to everybody?');
  expect(await isOpen()).toBe('false');
  await me.submit('Remove and open');
  await expect.poll(isOpen).toBe('true');

  await server.mutate('setResourceGrants(key: "plans", grants: [{ role: "editor", view: true }]) { __typename }');
  await me.press('Remove Editor');
  await me.sees('This is its last grant.');
  await me.press('Cancel');
  expect(await isOpen()).toBe('false');
});

test('removing a user’s last group in one’s scope asks first, wherever it is done', async ({ me, server }) => {
  const [user, fieldwork] = [await server.user('north.field'), await server.group('Fieldwork')];
  await server.mutate(`changeUserGroups(userId: "${user}", add: ["${await server.group('South')}"]) { __typename }`);
  await me.signInAt('north.head', `/users/${user}/groups`);
  await me.press('Remove Fieldwork');
  await me.sees('You will no longer see them');
  await me.press('Cancel');
  await me.navigate(`/groups/${fieldwork}`);
  await me.press('Remove Sample North Interviewer');
  await me.sees('You will no longer see them');
  await me.press('Cancel');

  await me.follow('Users');
  await me.find('checkbox', 'Select Sample North Interviewer').check();
  await me.chooseFromMenu('Take out of a group', 'Change them');
  await me.pick('Group', 'Fieldwork');
  await me.press('Apply');
  await me.sees('this is the last one of Sample North Interviewer');
  await me.submit('Take them out');
  await me.sees('Done for 1 of 1 user');
});

test('dropping protections, an address or an end asks first', async ({ me, server }) => {
  const user = await server.user('north.field');
  await server.mutate(`
    protectUser(userId: "${user}", protections: [LOGIN]) { __typename }
    changeUserRoles(userId: "${user}", add: ["author"], expiresAt: "2099-01-01T12:00:00Z") { __typename }`);
  await me.signInAt('admin', `/users/${user}/protections`);
  await me.press('Use the defaults');
  await me.sees('loses its protection from “Changing the login”');
  await me.press('Cancel');
  expect(await server.fieldOf('north.field', 'protections')).toBe('LOGIN');

  await me.follow('Rights');
  await me.press('Give a role');
  await me.choose('Role', 'Author');
  await me.press('Give role');
  await me.sees('They have it already, until 1 Jan 2099, 13:00. They will have it with no end.');
  await me.press('Cancel');
  await me.press('Cancel');

  await me.follow('Profile');
  await me.fill({ 'E-mail': '' });
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'email')).toBe('north.field@example.org');
  await me.submit('Remove the address');
  await expect.poll(() => server.fieldOf('north.field', 'email')).toBe('null');
});

test('Escape does not close the recovery codes', async ({ me, page }) => {
  await me.signInAt('north.field', '/account/security');
  await me.press('Add an app');
  await me.sees('Scan this');
  await me.fill({ 'The code that the app shows': new TOTP({ secret: await me.topLayer.locator('code').innerText() }).generate() });
  await me.press('Add app');
  await me.sees('Keep these somewhere safe');
  await page.keyboard.press('Escape');
  await me.sees('It cannot be shown again.');
  await page.keyboard.press('Escape');
  await me.sees('Keep these somewhere safe');
  await me.press('Done');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('an edited form asks before the menu, a tab, Back or Escape drops it', { tag: '@tour' }, async ({ me, page }) => {
  await me.signInAt('north.head');
  await me.follow('My account');
  await me.fill({ Phone: '555' });
  for (const leave of [() => me.follow('Users'), () => me.follow('Security'), () => page.evaluate(() => history.back())]) {
    await leave();
    await me.press('Keep editing');
    await expect(me.field('Phone')).toHaveValue('555');
    await expect(page).toHaveURL('/account');
  }
  await page.evaluate(() => history.back());
  await me.sees('Discard your edits?');
  await me.submit('Discard');
  await me.isAt(/^Hello/);

  await me.follow('Users');
  await me.press('New user');
  await me.fill({ Login: 'half.typed' });
  await page.keyboard.press('Escape');
  await me.press('Keep editing');
  await expect(me.field('Login')).toHaveValue('half.typed');
  await me.press('Close');
  await me.press('Discard');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
