import { expect, test } from './fixtures';

test('each source of a permission shows its level, and a banned member shows as banned', async ({ me, server }) => {
  const analyst = await server.user('north.analyst');
  await server.mutate(`
    setUserPermissions(userId: "${analyst}", permissions: [{ key: "survey.questionnaires", level: EDIT_ONLY }]) { __typename }
    banUser(id: "${analyst}") { __typename }`);
  await me.signInAt('north.head', `/users/${analyst}/rights`);
  await expect
    .soft(me.row('survey.questionnaires'))
    .toContainText(/Edit, given directly.*Create and edit, from Survey designer.*See, from/);
  await me.navigate(`/groups/${await server.group('Research')}`);
  await expect(me.row('north.analyst')).toContainText('Banned');
});

test('a page shows what restricts it, what is deleted in its sharing, and the keys from above', async ({ me, server }) => {
  const board = await server.mutate('createGroup(input: { name: "Board", private: true }) { group { id } }');
  await server.page('site');
  await server.page('site/private', `groupIds: ["${board}"]`);
  const granted = await server.page('site/granted', `groupIds: ["${board}"]`);
  await server.mutate(`
    createRole(input: { key: "passing", name: "Passing" }) { __typename }
    setResourceGrants(key: "site/granted", grants: [{ role: "passing", view: true }]) { __typename }
    issueKey(resource: "site", holderId: "${await server.user('north.analyst')}", roles: [EDITOR]) { __typename }
    deleteRole(key: "passing") { id }
    deleteGroup(id: "${board}") { id }`);
  await me.signInAt('admin', '/resources?q=site');
  await expect.soft(me.row('site/private')).toContainText('Members only');
  await expect.soft(me.row('site/granted')).toContainText('By grant only');
  await me.navigate(`/resources/${granted}/sharing`);
  await expect.soft(me.row('Board')).toContainText('Deleted');
  await expect.soft(me.find('region', 'Grants')).toContainText('A deleted role');
  await me.audit();
  await me.follow('Keys');
  await expect(me.find('region', 'Keys from above').getByRole('listitem')).toHaveText(/Sample North Analyst.*Editor.*On site/);
  await me.audit();
});

test('an open page notices that its reader’s key is revoked', async ({ me, page, server }) => {
  const holder = await server.user('north.field');
  await server.page('site');
  const rota = await server.page('site/rota');
  await server.mutate(`issueKey(resource: "site", holderId: "${holder}", roles: [EDITOR]) { __typename }`);
  await me.signInAt('north.field', `/resources/${rota}`);
  // An event that arrives shows that the page is subscribed, and that its first refresh is over.
  for (const title of ['First', 'Second']) {
    await server.mutate(`updateResource(key: "site/rota", input: { title: "${title}" }) { __typename }`);
    await expect(page.locator('h1')).toHaveText(title);
  }
  await expect(me.field('Title')).toBeEnabled();
  await server.mutate(`revokeKey(resource: "site", holderId: "${holder}") { __typename }`);
  await expect(me.field('Title')).toBeDisabled();
});
