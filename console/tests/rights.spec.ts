import { expect, test } from './fixtures';

test('a new role shows in the matrix, in its holder’s rights and in the access explorer', { tag: '@tour' }, async ({ me, server }) => {
  await me.signInAt('admin', '/roles');
  await me.press('New role');
  await me.fill({ Name: 'Archivist', Key: 'archivist' });
  await me.submit('Create role');
  await me.find('checkbox', 'survey.exportAnswers').check();
  await me.choose('survey.questionnaires', 'Full control');
  await me.press('Save');
  await me.follow('Roles');
  await me.choose('Module', 'Surveys');
  await expect(me.find('row', /^Questionnaires/)).toContainText('Full control');

  await me.navigate(`/users/${await server.user('north.field')}/rights`);
  await me.press('Give a role');
  await me.choose('Role', 'Archivist');
  await me.submit('Give role');
  await expect(me.page.getByRole('listitem').filter({ hasText: 'survey.exportAnswers' })).toContainText('from Archivist');

  await me.chooseFromMenu('Check what they may do');
  await me.choose('Permission', 'survey.exportAnswers');
  await expect(me.page.getByRole('note')).toContainText('Yes');
  await expect(me.find('region', 'Everybody who can')).toContainText('north.field');
  await me.choose('Permission', 'survey.publish');
  await expect(me.page.getByRole('note')).toContainText(/^No.*survey\.publish/);
  await expect(me.find('region', 'Everybody who can')).not.toContainText('north.field');
  await me.follow('A group');
  await me.pick('Group', 'Research');
  await expect(me.find('region', 'Everybody who can').getByRole('link')).toHaveText(['admin', 'Sample North Head']);
});

test('a delegate is offered only the roles that are theirs to give', async ({ me, server }) => {
  await me.signInAt('north.head', `/users/${await server.user('north.field')}/rights`);
  await me.press('Give a role');
  await expect(me.find('option', 'Survey designer')).toBeEnabled();
  await expect(me.find('option', 'Auditor')).toBeDisabled();
});

test('a module is registered, put in a profile with a setting, and denied to one user', async ({ me, server }) => {
  await me.signInAt('admin', '/modules');
  await me.press('Register a module');
  await me.fill({ Name: 'Maps', Key: 'maps', Declarations: '{ "defaultSettings": { "zoom": 3 } }' });
  await me.submit('Register');
  await me.follow('Profiles');
  await me.press('New profile');
  await me.fill({ Name: 'Surveyor' });
  await me.find('checkbox', 'Maps').check();
  await me.submit('Create profile');
  await me.find('navigation', 'Sections').getByText('Settings').click();
  await me.fill({ zoom: '9' });
  await me.press('Save');

  const user = await server.user('north.field');
  await me.navigate(`/users/${user}/modules`);
  await me.choose('Their profile', 'Surveyor');
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'settings(module: "maps")')).toBe('9');
  await me.choose('Exception for Maps', 'Deny');
  await me.find('region', 'Access to modules').getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => server.query(`checkModule(key: "maps", as: "${user}") { allowed }`)).toBe('false');
});

test('a protection locks a delegate’s field, which says why, until they get a bypass', async ({ me, other, server }) => {
  const user = await server.user('north.field');
  await me.signInAt('admin', '/protections');
  await me.find('group', 'Default bypasses').getByLabel('Changing the login').uncheck();
  await me.press('Save');
  await me.navigate(`/users/${user}/protections`);
  await me.find('group', 'Protected from').getByLabel('Changing the login').check();
  await me.press('Save');

  await other.signInAt('north.head', `/users/${user}`);
  await expect(other.field('Login')).toBeDisabled();
  await expect(other.field('Login')).toHaveAccessibleDescription(/protection “Changing the login”/);
  await expect(other.field('Phone')).toBeEnabled();
  await other.press('Actions');
  await expect(other.find('menuitem', /^Make super-admin Locked:.+/)).toBeDisabled();
  await other.audit();

  await server.mutate(`setUserBypasses(userId: "${await server.user('north.head')}", bypasses: [LOGIN]) { __typename }`);
  await other.page.reload();
  await expect(other.field('Login')).toBeEnabled();
});

test('a page is created, kept to a group, granted, and handed over by a key', async ({ me, server }) => {
  const outsider = await server.user('south.field');
  const may = (action: string) => server.query(`checkResource(key: "intranet/rota", action: ${action}, as: "${outsider}") { allowed }`);
  await me.signInAt('admin', '/resources');
  await me.press('New site');
  await me.fill({ Title: 'Intranet', Key: 'intranet' });
  await me.submit('Create');
  await me.press('New resource');
  await me.fill({ Title: 'Rota', Key: 'intranet/rota' });
  await me.submit('Create');
  await me.follow('Sharing');
  await me.press('Share with a group');
  await me.pick('Group', 'Fieldwork');
  await me.submit('Share');
  await me.find('checkbox', 'Members only').check();
  await me.press('Save');
  expect(await may('VIEW')).toBe('false');

  await me.press('Grant access');
  await me.pick('Person', 'South Interviewer');
  await me.submit('Grant');
  expect([await may('VIEW'), await may('EDIT')]).toEqual(['true', 'false']);

  await me.follow('Keys');
  await me.press('Issue a key');
  await me.pick('Person', 'South Interviewer');
  await me.find('checkbox', 'Editor').check();
  await me.submit('Issue key');
  expect(await may('EDIT')).toBe('true');
  await me.press('Revoke Sample South Interviewer');
  await expect.poll(() => may('EDIT')).toBe('false');
});

test('a mail template is previewed, refused, saved and put back', async ({ me }) => {
  await me.signInAt('admin', '/mail/welcome');
  await me.fill({ Subject: 'Hello {{nobody}}' });
  await me.press('Save');
  await expect(me.field('Subject')).toHaveAttribute('aria-invalid', 'true');
  await me.fill({ Subject: 'Greetings from {{siteName}}' });
  await expect(me.find('region', 'Preview')).toContainText('Greetings from Bailiwick');
  await me.press('Save');
  await me.press('Use the built-in text');
  await me.submit('Put it back');
  await expect(me.field('Subject')).not.toHaveValue(/Greetings/);
});
