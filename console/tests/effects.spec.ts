import { expect, test } from './fixtures';

test('a protection that administrators bypass, and an approval that nobody is told of, say so', async ({ me, server }) => {
  await me.signInAt('admin', `/users/${await server.user('north.field')}/protections`);
  await me.find('group', 'Protected from').getByLabel('Changing the login').check();
  await me.press('Save');
  await me.sees('User administrators bypass “Changing the login”');
  await me.sees('Stored, but not all of it has an effect yet.');
  await me.audit();
  await server.mutate('updateProtectionSettings(input: { defaultBypasses: [] }) { __typename }');
  await expect(me.page.getByText('No effect yet')).toBeHidden();

  await me.navigate('/system');
  await me.find('checkbox', 'An administrator must approve them').check();
  await me.press('Save');
  await me.sees('nobody is told that one waits');
  await server.mutate(`setSuperAdmin(userId: "${await server.user('auditor')}", value: true) { __typename }`);
  await expect(me.page.getByText('No effect yet')).toBeHidden();
});

test('sharing that lets nobody in, or keeps nobody out, says so', async ({ me, server }) => {
  await server.page('board', 'clearance: 5');
  await server.mutate('updateSystemSettings(input: { viewKeys: false }) { __typename }');
  await me.signInAt('admin', `/resources/${await server.page('board/minutes')}/sharing`);
  await me.find('checkbox', 'Members only').check();
  await me.press('Save');
  await me.sees('It has no group, so this keeps nobody out.');

  await me.press('Grant access');
  await me.pick('Person', 'South Interviewer');
  await me.press('Grant');
  await me.sees('The grant has no effect yet. The resource lies below one that may not be viewed.');
  await expect(me.find('region', 'Grants').getByRole('listitem')).toContainText('No effect');
  await me.audit();

  await me.follow('Keys');
  await me.press('Issue a key');
  await me.pick('Person', 'South Interviewer');
  await me.sees('View keys are turned off');
  await me.submit('Issue key');
  await expect(me.row('South Interviewer')).toContainText('No effect');
});

test('an end in the past is refused at its field', async ({ me, server }) => {
  await me.signInAt('admin', `/users/${await server.user('north.field')}/rights`);
  await me.press('Give a role');
  await me.choose('Role', 'Author');
  await me.fill({ Ends: '2020-01-02T03:04' });
  await me.press('Give role');
  await expect(me.field('Ends')).toHaveAccessibleDescription(/That time has passed/);
  expect(await server.fieldOf('north.field', 'roles { role { key } }')).toBe('undefined');
});

test('an author is warned of a first grant, sees whom it shuts out, and asks why', async ({ me, server }) => {
  const [author, north] = [await server.user('north.analyst'), await server.group('North')];
  await server.mutate(`changeReachableGroups(userId: "${author}", add: ["${north}"]) { __typename }`);
  const report = await server.page('report', `ownerId: "${author}", groupIds: ["${await server.group('Fieldwork')}"], public: false`);
  const names = (title: string) => me.find('group', title).getByRole('listitem');
  await me.signInAt('north.analyst', `/resources/${report}/sharing`);
  await me.press('Grant access');
  await me.sees('The members of Fieldwork lose their access.');
  await me.pick('Person', 'North Head');
  await me.submit('Grant');
  await expect(me.row('Fieldwork')).toContainText('Shut out by grants');
  await expect(names('Shared with, and can view it')).toHaveText([/North Analyst/, /North Head/]);
  await expect(names('Shared with, but shut out')).toHaveText([/North Interviewer/]);
  await me.audit();

  await names('Shared with, but shut out').getByRole('link', { name: 'Why?' }).click();
  await expect(me.find('combobox', 'Who')).toHaveValue('Sample North Interviewer');
  await expect(me.page.getByRole('note')).toContainText('NoThe resource has grants, and none of them allows it.');
  await me.audit();
});

test('an author asks the explorer about those with whom a page is shared, and about nobody else', async ({ me, server }) => {
  const [author, north] = [await server.user('north.analyst'), await server.group('North')];
  await server.page('report', `ownerId: "${author}"`);
  await server.mutate(`
    changeReachableGroups(userId: "${author}", add: ["${north}"]) { __typename }
    setResourceGrants(key: "report", grants: [{ userId: "${await server.user('north.head')}", view: true }]) { __typename }`);
  await me.signInAt('north.analyst', '/access/resource?target=report');
  await me.pick('Who', 'North Head');
  await expect(me.page.getByRole('note')).toContainText('Yes');
  await me.navigate(`/access/resource?target=report&as=${await server.user('north.field')}`);
  await me.sees('You may not ask about this person.');
});

test('the explorer never shows one person’s answer under another’s name', async ({ me, page }) => {
  await me.signInAt('admin', '/access?target=survey.publish');
  await me.pick('Who', 'North Analyst');
  await expect(page.getByRole('note')).toContainText('Yes');
  const answer = await me.holdBack('CheckPermission');
  await me.find('combobox', 'Who').fill('South Interviewer');
  await page.getByRole('option', { name: 'South Interviewer' }).click();
  await expect(me.find('combobox', 'Who')).toHaveValue('Sample South Interviewer');
  await expect(page.getByRole('note')).toBeHidden();
  answer();
  await expect(page.getByRole('note')).toContainText('No');
});
