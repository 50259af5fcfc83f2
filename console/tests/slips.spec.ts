import { writeFile } from 'node:fs/promises';
import { expect, test } from './fixtures';

test('a file that is mended on disk can be chosen again under the same name', async ({ me, page, server }, info) => {
  const path = info.outputPath('people.csv');
  const saveAndChoose = async (content: string) => {
    await writeFile(path, content);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), me.find('button', /CSV, TSV, Excel or LDIF file/).click()]);
    await chooser.setFiles(path);
  };
  await me.signInAt('north.head', '/users/import');
  await saveAndChoose('login,email,groups\nmended,no address,North\n');
  await me.press('Dry run');
  await me.sees('Nothing was stored, because of 1 problem.');
  const mended = 'login,email,groups\nmended,mended@example.test,North\n';
  await writeFile(path, mended);
  await me.press('Dry run');
  await me.sees('The file has changed. Choose it again.');
  await saveAndChoose(mended);
  await me.press('Import');
  await me.sees('The file is imported.');
  await me.audit();
  expect(await server.fieldOf('mended', 'email')).toBe('mended@example.test');
});

test('a double click lets in one person, and removes one', async ({ me, server }) => {
  const club = await server.mutate('createGroup(input: { name: "Club", joinPolicy: MODERATED }) { group { id } }');
  for (const login of ['north.field', 'south.field']) await (await server.as(login)).mutate(`joinGroup(groupId: "${club}") { __typename }`);
  for (const login of ['auditor', 'help.desk'])
    await server.mutate(`changeUserGroups(userId: "${await server.user(login)}", add: ["${club}"]) { __typename }`);
  const count = (state: string) => server.query(`group(id: "${club}") { members(state: ${state}) { totalCount } }`);

  await me.signInAt('admin', `/groups/${club}/requests`);
  const letIn = me.find('button', 'Let in Sample North Interviewer');
  await me.doubleClick(letIn, () => letIn.waitFor({ state: 'detached' }));
  expect(await count('REQUESTED')).toBe('1');

  await me.follow('Members');
  const remove = me.find('button', 'Remove Sample Auditor');
  await me.doubleClick(remove, () => remove.waitFor({ state: 'detached' }));
  expect(await count('ACTIVE')).toBe('2');
});

test('an impatient second click does not hit the row that a slow answer has just moved there', async ({ me, page, server }) => {
  const user = await server.user('north.field');
  await server.mutate(`changeUserRoles(userId: "${user}", add: ["author", "editor"]) { __typename }`);
  await page.clock.install();
  await me.signInAt('admin', `/users/${user}/rights`);
  const answer = await me.holdBack('ChangeRoles');
  const takeAway = me.find('button', 'Take away Author');
  await takeAway.click();
  // With the page's clock stopped, the click comes right after the move however slow the machine is.
  await page.clock.pauseAt(Date.now() + 30_000);
  answer();
  await takeAway.waitFor({ state: 'detached' });
  await page.mouse.down();
  await page.mouse.up();
  await page.clock.resume();
  await me.waitForIdle();
  await me.press('Take away Editor');
  await me.sees('No role has been given.');
});

test('a module or a setting is not overwritten by a new one of the same name', async ({ me, server }) => {
  await me.signInAt('admin', '/modules');
  await me.press('Register a module');
  await me.fill({ Name: 'Other', Key: 'survey' });
  await me.press('Register');
  await expect(me.field('Key')).toHaveAccessibleDescription(/A module has this key already/);
  expect([await server.query('module(key: "survey") { name }'), await server.query('module(key: "survey") { url }')]).toEqual([
    'Surveys',
    '/surveys',
  ]);
  await me.fill({ Key: 'maps', Declarations: '{ "description": "From the manifest" }' });
  await me.press('Register');
  await me.sees('From the manifest');

  await me.navigate(`/profiles/${await server.query('profiles { id }')}/settings`);
  await me.press('Add a setting');
  await me.fill({ Name: 'rowsPerPage', Value: '1' });
  await me.press('Add');
  await expect(me.field('Name')).toHaveAccessibleDescription(/has a value already/);
});

test('a key that ends in a slash is refused, and a long number is not rounded', async ({ me, page, server }) => {
  await me.signInAt('admin', `/resources/${await server.page('intranet')}`);
  await me.press('New resource');
  await me.fill({ Title: 'Rota' });
  await me.press('Create');
  await expect.soft(me.field('Key')).toHaveAccessibleDescription(/cannot end in a slash/);

  await me.open(`/users/${await server.user('north.field')}/settings`);
  const long = '[12345678901234567890,0.12345678901234567891,"12345678901234567890"]';
  await me.fill({ rowsPerPage: long });
  await me.press('Save');
  await page.reload();
  await expect(me.field('rowsPerPage')).toHaveValue(long);
});
