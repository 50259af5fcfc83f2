import { expect, test } from './fixtures';

test('the log is filtered by what an entry is about', async ({ me }) => {
  await me.signInAt('auditor', '/log');
  await me.pick('About', 'Fieldwork');
  await expect(me.find('table', 'Log entries').getByRole('row')).toHaveText([/^What/, /^Create group.*Fieldwork/]);
  await me.audit();
});

test('an entry shows the difference, in words', async ({ me, server }) => {
  const user = await server.user('north.field');
  const changesOf = async (mutation: string) => {
    await server.mutate(`${mutation} { __typename }`);
    await me.navigate(`/log/${await server.query('auditEvents(first: 1) { nodes { id } }')}`);
    return me.find('table', 'Changes').getByRole('cell');
  };
  const soft = expect.configure({ soft: true });
  await me.signInAt('admin');
  const permissions = '[{ key: "survey.publish", allowed: true }, { key: "admin.users", level: READ_ONLY }]';
  await soft(await changesOf(`setRolePermissions(key: "help-desk", permissions: ${permissions})`)).toHaveText([
    'Permissions',
    /^“.+” · Level: From Edit to SeeAdded “Send a questionnaire into the field”$/,
  ]);
  await me.audit();
  await soft(await changesOf(`changeUserRoles(userId: "${user}", add: ["help-desk"], expiresAt: "2099-01-02T02:04:00Z")`)).toHaveText([
    'Roles',
    'Added Help desk (end: 2 Jan 2099, 03:04)',
  ]);
  await soft(await changesOf(`setUserBypasses(userId: "${user}", bypasses: [])`)).toHaveText(['Bypasses', 'From the defaults to none']);
  const [research, fieldwork] = [await server.group('Research'), await server.group('Fieldwork')];
  const move = `changeUserGroups(userId: "${user}", add: ["${research}"], remove: ["${fieldwork}"])`;
  await soft(await changesOf(move)).toHaveText(['Groups', 'Added ResearchRemoved Fieldwork']);
  await soft(await changesOf(`updateUser(id: "${user}", input: { phone: "user_1" })`)).toHaveText(['Phone', 'Set to user_1']);
  await soft(await changesOf(`setUserSettings(userId: "${user}", module: "survey", values: { rowsPerPage: 5 })`)).toHaveText([
    'Settings',
    'Surveys · rowsPerPage: Set to 5',
  ]);
});

test('a failed sign-in is nobody’s, and an erased user has no id in the log', async ({ me, server }) => {
  await server.mutate(`deleteUser(id: "${await server.user('south.field')}", permanent: true) { id }`);
  await me.open('/log');
  await me.signIn('auditor', 'wrong');
  await me.signIn('auditor');
  await expect.soft(me.find('row', /Refused/)).toContainText('Somebody not signed in');
  await expect(me.find('row', /^Delete user/)).toContainText('A user that is gone');
  await expect(me.find('table', 'Log entries')).not.toContainText(/user_\d/);
});
