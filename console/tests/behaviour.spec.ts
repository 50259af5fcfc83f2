import { expect, test } from './fixtures';

test('an error appears at its field, and keeps what was typed', async ({ me, server }) => {
  await me.signInAt('north.head', `/users/${await server.user('north.field')}`);
  await me.fill({ Login: 'north.analyst', Phone: '555' });
  await me.press('Save');
  await expect(me.field('Login')).toBeFocused();
  await expect(me.field('Login')).toHaveAccessibleDescription(/taken|already/);
  await expect(me.field('Phone')).toHaveValue('555');
  await me.audit();
});

test('a stale edit says so, and overwrites nothing', async ({ me, server }) => {
  const id = await server.user('north.field');
  await me.signInAt('north.head', `/users/${id}`);
  await me.fill({ Phone: 'mine' });
  await server.mutate(`updateUser(id: "${id}", input: { phone: "theirs", firstName: "Changed" }) { __typename }`);
  await expect(me.field('First name')).toHaveValue('Changed');
  await me.press('Save');
  await me.sees('Somebody else changed this while you were editing');
  await expect(me.field('Phone')).toHaveValue('mine');
  expect(await server.fieldOf('north.field', 'phone')).toBe('theirs');
  await me.audit();
  await me.press('Keep my edits');
  await me.press('Save');
  expect([await server.fieldOf('north.field', 'phone'), await server.fieldOf('north.field', 'firstName')]).toEqual(['mine', 'Changed']);
});

test('so does a stale edit of something that has no version', async ({ me, server }) => {
  await me.signInAt('admin', '/system');
  await me.fill({ 'Site name': 'Mine' });
  await server.mutate('updateSystemSettings(input: { siteName: "Theirs" }) { __typename }');
  await me.press('Save');
  await me.sees('Somebody else changed this while you were editing');
  expect(await server.query('systemSettings { siteName }')).toBe('Theirs');
  await me.press('Drop my edits');
  await expect(me.field('Site name')).toHaveValue('Theirs');
});

test('names with markup stay text', async ({ me, page, server }) => {
  const name = '<i data-markup>100% & more</i>';
  const group = await server.mutate(`createGroup(input: { name: "${name}" }) { group { id } }`);
  const user = await server.mutate(`createUser(input: { login: "markup", firstName: "${name}", groupIds: ["${group}"] }) { user { id } }`);
  await server.mutate(`createResource(input: { key: "markup", title: "${name}" }) { __typename }`);
  await server.mutate(`createRole(input: { key: "markup", name: "${name}" }) { __typename }`);
  await me.signInAt('admin');
  for (const address of ['/groups', `/groups/${group}`, `/users/${user}`, '/resources', '/roles?list=1', '/log', '/users']) {
    await me.navigate(address);
    await expect(page.locator('main')).toContainText(name);
    await expect(page.locator('[data-markup]')).toHaveCount(0);
  }
  await me.find('searchbox', /^Search/).fill('100% & more');
  await me.sees(/^1 user$/);
  await page.reload();
  await expect(me.find('searchbox', /^Search/)).toHaveValue('100% & more');
});

test('a dialog works by keyboard alone, and hands the focus back', async ({ me, page: { keyboard }, server }) => {
  await me.signInAt('north.head', `/groups/${await server.group('Research')}`);
  await me.find('button', 'Add a member').focus();
  await keyboard.press('Enter');
  await expect(me.find('combobox', 'Person')).toBeFocused();
  await keyboard.type('interv');
  await me.waitForIdle();
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(me.find('combobox', 'Person')).toHaveValue('Sample North Interviewer');
  await keyboard.press('Enter');
  await expect(me.find('button', 'Add a member')).toBeFocused();
  await me.sees('north.field');
  await keyboard.press('Enter');
  await expect(me.find('combobox', 'Person')).toBeFocused();
  await keyboard.press('Escape');
  await expect(me.find('button', 'Add a member')).toBeFocused();
});

test('a page says that it loads, and that it could not, and tries again', async ({ me, page }) => {
  await me.signInAt('admin');
  let fail = () => {};
  const failing = new Promise<void>((resolve) => (fail = resolve));
  await page.route('/graphql', (route) =>
    route.request().postData()?.includes('ProfileList') ? failing.then(() => route.abort()) : route.fallback(),
  );
  await me.find('link', 'Profiles').click();
  await expect(me.find('img', 'Loading')).toBeVisible();
  fail();
  await me.sees('The server cannot be reached.');
  await me.audit();
  await page.unrouteAll({ behavior: 'wait' });
  await me.press('Try again');
  await me.sees('Interviewer');
  expect(me.errors.splice(0).filter((error) => !error.includes('ERR_FAILED'))).toEqual([]);
});

test('on a phone the menu opens, and the choice of colours is kept', async ({ me, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await me.signInAt('north.head');
  await me.press('Menu');
  await me.follow('Users');
  await expect(me.find('table', 'Users')).toBeVisible();
  await me.press('Sample North Head');
  await me.press('Dark', 'menuitemradio');
  await page.reload();
  await me.audit();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});
