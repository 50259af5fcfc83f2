import { readFile } from 'node:fs/promises';
import { expect, test } from './fixtures';

test('a selection holds only who is on the screen, and its question names them', async ({ me, server }) => {
  await me.signInAt('admin', '/users');
  await me.find('checkbox', 'Select Sample South Head').check();
  await me.find('searchbox', /^Search/).fill('north');
  await expect(me.find('checkbox', 'Select Sample South Head')).toHaveCount(0);
  await me.sees('3 users');
  await me.find('checkbox', 'Select all on this page').check();
  await me.sees('3 users selected');
  await server.mutate(`deleteUser(id: "${await server.user('north.head')}") { id }`);
  await me.sees('2 users selected');
  await me.chooseFromMenu('Ban', 'Change them');
  await expect(me.find('list', 'Selected users').getByRole('listitem')).toHaveText(['Sample North Analyst', 'Sample North Interviewer']);
  await me.submit('Ban');
  expect(await server.fieldOf('south.head', 'status')).toBe('ACTIVE');
});

test('an export holds the selection, and says so when it fails', async ({ me, page, context }) => {
  await me.signInAt('north.head', '/users');
  await me.find('checkbox', 'Select Sample North Analyst').check();
  const exportAsJson = async () => {
    await me.press(/^Export/);
    await me.find('menuitem', 'JSON').click();
  };
  const [download] = await Promise.all([page.waitForEvent('download'), exportAsJson()]);
  expect.soft(JSON.parse(await readFile(await download.path(), 'utf8'))).toMatchObject([{ login: 'north.analyst' }]);

  // The session ends just as the file is asked for.
  await page.route('/export/*', async (route) => {
    await context.clearCookies();
    await route.fulfill({ response: await route.fetch({ headers: { ...route.request().headers(), cookie: '' } }) });
  });
  await exportAsJson();
  await me.sees('The session had ended, so nothing was done.');
  await me.isAt('Sign in');
  expect(me.errors.splice(0)).toEqual([expect.stringContaining('401')]);
});

test('a last page whose rows are all deleted gives way to the one before', async ({ me, server }) => {
  const group = await server.group('Research');
  const create = (at: number) => `u${at}: createUser(input: { login: "zz${at}", groupIds: ["${group}"] }) { __typename }`;
  await server.mutate(Array.from({ length: 19 }, (_, at) => create(at)).join(' '));
  await me.signInAt('admin', '/users');
  await me.press('Next');
  await me.find('checkbox', 'Select all on this page').check();
  await me.chooseFromMenu('Delete', 'Change them');
  await me.press('Delete');
  await me.press('Done');
  await me.sees('25 users');
  await expect(me.find('table', 'Users').getByRole('link')).toHaveCount(25);
});

test('a person is moved from their only group to another in one step', async ({ me, server }) => {
  await me.signInAt('north.head', `/groups/${await server.group('Fieldwork')}`);
  await me.press('Move Sample North Interviewer');
  await me.pick('To', 'Research');
  await me.submit('Move');
  await me.sees('No members to show.');
  expect(await server.fieldOf('north.field', 'groups { name }')).toBe('Research');
});

test('a user whose login is taken is restored under another', async ({ me, server }) => {
  const user = await server.user('north.field');
  await server.mutate(`
    deleteUser(id: "${user}") { id }
    createUser(input: { login: "north.field", groupIds: ["${await server.group('South')}"] }) { __typename }`);
  await me.signInAt('north.head', `/users/${user}`);
  await me.press('Restore');
  await me.press('Restore');
  await expect(me.field('Login')).toHaveAccessibleDescription(/taken/);
  await me.fill({ Login: 'north.first' });
  await me.submit('Restore');
  expect(await server.user('north.first')).toBe(user);
});

test('a request to join shows on the front page with its date, and both sides get a mail', async ({ me, server }) => {
  const research = await server.group('Research');
  await server.mutate(`updateGroup(id: "${research}", input: { joinPolicy: MODERATED }) { __typename }`);
  await (await server.as('south.field')).mutate(`joinGroup(groupId: "${research}") { __typename }`);
  await me.signInAt('north.head');
  await me.press('1 Asking to join a group', 'link');
  await expect(me.row('Sample South Interviewer')).toContainText(/for Research.*Asked to join \d+ \w+ \d{4}/);
  await me.audit();
  await expect
    .poll(() => server.mailTo('north.head@example.org'))
    .toContainEqual(expect.stringContaining('asks to join the group Research'));
  await me.press(/^Let in/);
  await me.sees('Nobody is waiting.');
  await expect.poll(() => server.mailTo('south.field@example.org')).toContainEqual(expect.stringContaining('was approved'));
});
