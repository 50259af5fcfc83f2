import { readFile } from 'node:fs/promises';
import { expect, test } from './fixtures';
import { otherPassword, password } from './server';

test('one changes one’s details, settings and password, which ends another session', async ({ me, other, server }) => {
  await other.signInAt('north.field');
  await me.signInAt('north.field', '/account');
  await me.fill({ Phone: '+47 0123' });
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'phone')).toBe('+47 0123');
  await me.fill({ 'Interview languages': 'Sami' });
  await me.field('Interview languages').press('Enter');
  await expect.poll(() => server.fieldOf('north.field', 'attributes')).toBe('Sami');

  await me.follow('Settings');
  await me.fill({ rowsPerPage: '7' });
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'settings(module: "survey", inherited: false)')).toBe('7');

  await me.follow('Security');
  await me.press('Change password');
  await me.fill({ 'Current password': password, 'New password': otherPassword });
  await me.submit('Change password');
  await other.isAt('Sign in');
  await other.signIn('north.field', otherPassword);
  await me.page.reload();
  await me.press(/^End /);
  await other.isAt('Sign in');
});

test('a token with a landing group is made, works, and is revoked', async ({ me, server }) => {
  await me.signInAt('admin', '/account/tokens');
  await me.press('New token');
  await me.fill({ Name: 'Provisioning' });
  await me.pick('Landing group', 'Research');
  await me.submit('Create token');
  const headers = { authorization: `Bearer ${await me.topLayer.locator('pre').innerText()}` };
  const use = async () => (await fetch(`${server.url}/graphql?query={viewer{user{login}}}`, { headers })).text();
  await me.submit('Done');
  await me.sees('land in Research');
  expect(await use()).toContain('"admin"');
  await me.press('Revoke Provisioning');
  await me.submit('Revoke');
  expect(await use()).toContain('UNAUTHENTICATED');
});

test('a change that takes a fresh sign-in asks for one, and goes on', async ({ me }) => {
  await me.signInAt('admin', '/account/tokens');
  await me.refuseOnceAsStale('CreateToken');
  await me.press('New token');
  await me.fill({ Name: 'Late' });
  await me.find('button', 'Create token').click();
  await me.fill({ 'Your password': 'wrong' });
  await me.find('button', 'Confirm').click();
  await expect(me.field('Your password')).toHaveAccessibleDescription(/not the account's password/);
  await expect(me.field('Your password')).toBeFocused();
  await me.fill({ 'Your password': password });
  await me.find('button', 'Confirm').click();
  await me.sees('Copy it now');
});

test('one downloads one’s data, and deletes the account', async ({ me, page, server }) => {
  await me.signInAt('north.field', '/account/data');
  const [download] = await Promise.all([page.waitForEvent('download'), me.press('Download')]);
  expect(await readFile(await download.path(), 'utf8')).toContain('north.field@example.org');
  await me.press('Delete account');
  await me.audit();
  await me.find('button', 'Delete my account').click();
  await me.isAt('Sign in');
  expect(await server.query('users(filter: { deleted: true }) { nodes { login } }')).toBe('north.field');
});

test('one asks to join a group, is let in, reads its homepage and leaves', async ({ me, other, server }) => {
  const council = await server.mutate('createGroup(input: { name: "Works council", joinPolicy: MODERATED }) { group { id } }');
  await server.mutate(
    `createResource(input: { key: "minutes", title: "Minutes", groupIds: ["${council}"], public: false }) { __typename }`,
  );
  await me.signInAt('north.field', '/my-groups');
  await me.press('Ask to join Works council');
  await me.follow('Works council');
  await me.sees('This homepage is for the group’s members.');
  await other.signInAt('admin', `/groups/${council}`);
  await other.follow('Requests (1)');
  await other.audit();
  await other.press('Let in Sample North Interviewer');
  await me.sees('Minutes');
  await me.press('Leave Works council');
  await me.submit('Leave');
  await me.sees('This homepage is for the group’s members.');
});
