import { expect, test } from './fixtures';
import { otherPassword } from './server';

test('a branch is handed to a new delegate, who then sees only it', async ({ me, other, server }) => {
  await me.signInAt('admin', '/users');
  await me.press('New user');
  await me.fill({ 'First name': 'Sample', 'Last name': 'Deputy', Login: 'deputy', 'E-mail': 'deputy@example.test' });
  await me.pick('Group', 'South');
  await me.submit('Create user');
  await other.open(await server.mailedLink('deputy@example.test', '/reset-password'));
  await other.fill({ 'New password': otherPassword });
  await other.press('Set password');
  await other.follow('Continue');
  await other.signIn('deputy', otherPassword);
  await other.isAt('Hello, Sample Deputy');
  await expect(other.find('link', 'Users')).toBeHidden();

  await me.follow('Groups');
  await me.press('What is below Sample Surveys');
  await me.follow('South');
  await me.follow('Managers');
  await me.press('Hand over');
  await me.pick('Person', 'Deputy');
  await me.choose('As', 'Branch head');
  await me.submit('Hand over');

  await other.follow('Users');
  await expect(other.find('table', 'Users').getByRole('link')).toHaveText([
    'Sample Deputy',
    'Sample South Head',
    'Sample South Interviewer',
  ]);
  await other.follow('Groups');
  await other.press('What is below South');
  await expect(other.page.locator('.tree a')).toHaveText(['South', 'Call centre']);
  await other.navigate(`/users/${await server.user('north.field')}`);
  await other.isAt('Not found');

  await other.navigate(`/users/${await server.user('south.field')}`);
  await me.press('Take back Branch head from Sample Deputy');
  await other.isAt('Not found');
});

test('a bulk change tells how each went, and the recycle bin gives back', { tag: '@tour' }, async ({ me, server }) => {
  await me.signInAt('north.head', '/users');
  await me.find('checkbox', 'Select Sample North Head').check();
  await me.find('checkbox', 'Select Sample North Interviewer').check();
  await me.chooseFromMenu('Ban', 'Change them');
  await me.submit('Ban');
  await me.sees('Done for 1 of 2 users');
  await expect(me.topLayer.getByRole('listitem')).toHaveText([/North Head.+\.Not changed/, 'Sample North InterviewerDone']);
  await me.submit('Done');
  await me.choose('Status', 'Banned');
  await me.page.reload();
  await expect(me.find('table', 'Users').getByRole('link')).toHaveText(['Sample North Interviewer']);

  await me.follow('Sample North Interviewer');
  await me.chooseFromMenu('Unban');
  await me.chooseFromMenu('Delete');
  await me.submit('Delete');
  await me.follow('Recycle bin');
  await me.follow('Sample North Interviewer');
  await me.audit();
  await me.press('Restore');
  await me.submit('Restore');
  expect(await server.fieldOf('north.field', 'status')).toBe('ACTIVE');
});

test('a group is created, filled, moved, deleted and restored', { tag: '@tour' }, async ({ me, server }) => {
  await me.signInAt('north.head', `/groups/${await server.group('North')}/subgroups`);
  await me.press('New subgroup');
  await me.fill({ Name: 'Coding' });
  await me.submit('Create group');
  await me.press('Add a member');
  await me.pick('Person', 'Analyst');
  await me.submit('Add');
  await me.sees('north.analyst');
  await me.chooseFromMenu('Move');
  await me.pick('Below', 'Coding');
  await me.press('Move');
  await expect(me.topLayer.locator('[role=alert], [aria-invalid=true]')).toBeVisible();
  await me.pick('Below', 'Research');
  await me.submit('Move');
  await expect(me.find('navigation', 'Breadcrumbs').getByRole('link')).toHaveText(['Groups', 'North', 'Research']);
  await me.chooseFromMenu('Delete');
  await me.submit('Delete');
  await me.follow('Recycle bin');
  await me.follow('Coding');
  await me.press('Restore');
  await me.sees('north.analyst');
});

test('acting as somebody shows a banner, and the log names both', async ({ me, server }) => {
  await me.signInAt('admin', `/users/${await server.user('north.field')}`);
  await me.chooseFromMenu('Act as this user');
  await me.fill({ Reason: 'A ticket' });
  await me.find('button', 'Act as them').click();
  await me.sees(/are acting as Sample North Interviewer/);
  await me.audit();
  await me.follow('My account');
  await me.fill({ Phone: '555' });
  await me.press('Save');
  await me.find('button', 'Back to your own account').click();
  await me.isAt('Sample North Interviewer');

  await me.follow('Log');
  await me.choose('What', 'Update user');
  await me.follow('Update user');
  await me.sees(/^really /);
  await expect(me.find('table', 'Changes').getByRole('cell')).toHaveText(['Phone', 'Set to 555']);
});

test('a user gets a clearance, a direct permission and a group for a time, and is erased', async ({ me, server }) => {
  const user = await server.user('north.field');
  await me.signInAt('admin', `/users/${user}/rights`);
  await me.choose('Level', '3 (member)');
  await me.fill({ Ends: '2099-01-02T03:04' });
  await me.press('Save');
  expect(await server.fieldOf('north.field', 'clearance { expiresAt }')).toMatch(/^2099-01-02T02:04:00/);
  await me.follow('Direct permissions');
  await me.find('checkbox', 'survey.publish').check();
  await me.press('Save');
  await me.follow('Back to effective permissions');
  await expect(me.page.getByRole('listitem').filter({ hasText: 'survey.publish' })).toContainText('Given directly');

  await me.navigate(`/users/${user}/groups`);
  await me.press('Add to a group');
  await me.pick('Group', 'Research');
  await me.fill({ Ends: '2099-01-02T03:04' });
  await me.submit('Add');
  await me.sees('Until 2 Jan 2099, 03:04');
  await me.chooseFromMenu('Erase for good');
  await me.submit('Erase');
  expect(await server.query(`user(id: "${user}") { id }`)).toBe('null');
});

test('a group is opened to invitations, and one is sent and accepted', async ({ me, other, server }) => {
  await me.signInAt('north.head', `/groups/${await server.group('Research')}/settings`);
  await me.choose('Joining', 'By invitation');
  await me.press('Save');
  await me.follow('Requests');
  await me.press('Invite');
  await me.pick('Person', 'North Interviewer');
  await me.submit('Invite');
  await other.signInAt('north.field', '/my-groups');
  await other.press('Accept Research');
  await me.follow('Members');
  await me.sees('north.field');
});
