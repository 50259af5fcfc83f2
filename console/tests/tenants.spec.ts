import { expect, test } from './fixtures';
import { otherPassword } from './server';
import { phone, type Visitor } from './visitor';

async function createAccount(visitor: Visitor, link: string, lastName: string) {
  await visitor.open(link);
  await visitor.fill({ 'First name': 'Sample', 'Last name': lastName, Password: otherPassword });
  await visitor.press('Create account');
  await visitor.follow('Continue');
  await visitor.isAt(`Hello, Sample ${lastName}`);
}

async function inviteByEmail(visitor: Visitor, email: string, role: string) {
  await visitor.follow('Users');
  await visitor.follow('Invitations');
  await visitor.press('Invite by e-mail');
  await visitor.fill({ 'E-mail': email });
  await visitor.choose('Role', role);
  await visitor.submit('Send invitation');
}

const userLinks = (visitor: Visitor) => visitor.find('table', 'Users').getByRole('link');

test('two tenants are set up, and share a guest', async ({ me, other, server }) => {
  await me.signInAt('admin');
  for (const name of ['Initech', 'Hooli']) {
    await me.follow('Groups');
    await me.press('New tenant');
    await me.fill({ Name: `Sample ${name}`, 'Administrator’s e-mail': `head@${name.toLowerCase()}.test` });
    await me.choose('Profile', 'Invoices only');
    await me.submit('Create tenant');
    await me.sees(`Administrator within Sample ${name}`);
  }
  await me.signOut();

  const email = 'expert@initech.test';
  await createAccount(me, await server.mailedLink('head@initech.test', '/invitation'), 'Initech Head');
  await inviteByEmail(me, email, 'Administrator');
  const homeLink = await server.mailedLink(email, '/invitation');
  await createAccount(other, homeLink, 'Expert');
  await me.follow('Users');
  await expect(userLinks(me)).toHaveText(['Sample Expert', 'Sample Initech Head']);
  await me.signOut();

  await createAccount(me, await server.mailedLink('head@hooli.test', '/invitation'), 'Hooli Head');
  await inviteByEmail(me, email, 'Invoice reader');
  await other.open(await server.mailedLink(email, '/invitation', homeLink));
  await other.press('Accept');
  await other.follow('Continue');

  await me.follow('Guests');
  await expect(me.row('Sample Expert')).toContainText(`${email}Invoice reader within Sample Hooli`);
  await expect(me.page.locator('body')).not.toContainText('Initech');
  await me.audit();
  await me.press('Roles of Sample Expert');
  await me.press('Give a role');
  await me.choose('Role', 'Administrator');
  await me.submit('Give role');
  await me.press('Take away Invoice reader within Sample Hooli');
  await me.submit('Done');

  await other.follow('Users');
  await expect(userLinks(other)).toHaveText(['Sample Expert', 'Sample Initech Head']);
  await other.choose('Tenant', 'Sample Hooli');
  await other.page.reload();
  await expect(userLinks(other)).toHaveText(['Sample Expert', 'Sample Hooli Head']);
  await other.follow('Groups');
  await expect(other.page.locator('.tree a')).toHaveText(['Sample Hooli']);
  await other.audit();

  // Back leads to a page of the other tenant, and the choice goes along.
  await other.follow('Sample Hooli');
  await other.choose('Tenant', 'Sample Initech');
  await other.page.goBack();
  await expect(other.find('combobox', 'Tenant').getByRole('option', { selected: true })).toHaveText('Sample Hooli');
  await other.follow('Groups');

  await me.press('Remove Sample Expert');
  await me.submit('Remove');
  await me.sees('No guests to show.');
  await expect(other.page.locator('.tree a')).toHaveText(['Sample Initech']);
});

test('a tenant’s administrator makes a role, and gives it to a new user, a group and a guest', async ({ me, server }) => {
  const acme = await server.group('Sample Acme');
  await me.signInAt('acme.admin', '/roles');
  await me.press('New role');
  await me.fill({ Name: 'Approver', Key: 'approver' });
  await me.submit('Create role');
  await expect(me.find('checkbox', 'admin.manageAllGroups')).toBeHidden();
  await me.choose('invoices.invoices', 'Full control');
  await me.press('Save');
  await me.follow('Settings');
  await me.page.reload();
  await me.isAt('Approver');

  await me.follow('Users');
  await me.press('New user');
  await me.fill({ Login: 'acme.new', 'E-mail': 'new@example.test' });
  await me.choose('Role', 'Approver (Sample Acme)');
  await me.submit('Create user');
  await me.follow('Rights');
  await expect(me.find('region', 'Roles')).toContainText('ApproverWithin Sample Acme');
  await expect(me.row('invoices.invoices')).toContainText('Full control, from Approver');

  await me.navigate(`/groups/${await server.group('Finance')}/roles`);
  await me.press('Give a role');
  await me.choose('Role', 'Approver (Sample Acme)');
  await me.submit('Give role');
  await me.navigate('/users/guests');
  await me.press('Add to a group Sample Consultant');
  await me.pick('Group', 'Finance');
  await me.submit('Add');
  await expect(me.row('Sample Consultant')).toContainText('Approver within Finance');

  await me.navigate(`/users/${await server.user('acme.clerk')}/rights`);
  await expect(me.row('ApproverWithin')).toContainText('Within Finance, through the group Finance');
  await me.navigate(`/groups/${await server.group('Finance')}/roles`);
  await me.press('Take away Approver within Finance');
  await me.submit('Take away');
  await me.navigate('/log?action=changeGroupRoles');
  await me.follow('Change group roles');
  await me.sees('Removed Approver (within: Finance)');
  await me.navigate(`/groups/${acme}/tenant`);
  await expect(me.find('button', /Suspend|Unmark/)).toHaveCount(0);
  const download = me.page.waitForEvent('download');
  await me.press('Download');
  expect((await download).suggestedFilename()).toBe('Sample Acme.zip');
});

test('a site-wide right for somebody in a tenant is asked about, and a role within it is not', async ({ me, server }) => {
  const warning = 'Sample Acme Clerk is at home in Sample Acme.';
  await me.signInAt('admin', `/users/${await server.user('acme.clerk')}/rights`);
  await me.press('Give a role');
  await me.choose('Role', 'Author');
  await me.submit('Give role');
  await me.sees('AuthorWithin Sample Acme');
  await me.choose('Level', '3 (member)');
  await me.press('Save');
  await me.sees(warning);
  await me.press('Cancel');
  await me.press('Discard');
  await me.follow('Direct permissions');
  await me.find('checkbox', 'survey.publish').check();
  await me.press('Save');
  await me.sees(warning);
  await me.submit('Give it site-wide');
  await expect.poll(() => server.fieldOf('acme.clerk', 'directPermissions { key }')).toBe('survey.publish');

  await me.navigate('/users?q=acme.clerk');
  await me.find('checkbox', 'Select all on this page').check();
  await me.chooseFromMenu('Give a role', 'Change them');
  await expect(me.find('combobox', 'Within')).toHaveValue('Sample Acme');
  await me.topLayer.getByLabel('Clear').click();
  await me.choose('Role', 'Editor');
  await me.press('Apply');
  await me.sees(warning);
  await me.press('Cancel');
  await me.pick('Within', 'Finance');
  await me.press('Apply');
  await me.sees('Done for 1 of 1 user');
  expect(await server.fieldOf('acme.clerk', 'roles { role { key } }')).toBe('undefined');
  expect(await server.query(`users(filter: { role: "editor", roleWithin: "${await server.group('Finance')}" }) { nodes { login } }`)).toBe(
    'acme.clerk',
  );
});

test('the vendor changes a tenant’s profile, and suspends, deletes, restores and erases it', async ({ me, server }) => {
  const globex = await server.group('Sample Globex');
  await me.signInAt('vendor.support', '/groups?tenants=1');
  await me.audit();
  await me.follow('Sample Globex');
  await me.follow('Tenant');
  await me.choose('Its profile', 'Invoices and reports');
  await me.press('Save');
  expect(await server.query(`group(id: "${globex}") { profile { name } }`)).toBe('Invoices and reports');
  await me.audit();
  await me.press('Actions');
  await expect(me.find('menuitem', /^Delete Locked:Suspend the tenant/)).toBeDisabled();
  await me.page.keyboard.press('Escape');
  await me.press('Suspend');
  await me.submit('Suspend');
  await me.chooseFromMenu('Delete');
  await me.submit('Delete');
  expect(await server.fieldOf('globex.admin', 'login')).toBe('undefined');
  await me.follow('Recycle bin');
  await me.follow('Sample Globex');
  await me.press('Restore');
  await me.sees('globex.admin');
  await me.follow('Tenant');
  await me.press('Resume');
  await me.press('Suspend');
  await me.submit('Suspend');
  await me.chooseFromMenu('Erase for good');
  await me.submit('Erase');
  expect(await server.query('users(filter: { login: "globex.admin", deleted: true }) { totalCount }')).toBe('0');
});

test('a role from the vendor’s staff counts within the user’s tenant, and not for every customer', async ({ me, server }) => {
  await me.signInAt('vendor.support', `/users/${await server.user('acme.clerk')}/rights`);
  await me.press('Give a role');
  await me.choose('Role', 'Invoice reader');
  await me.submit('Give role');
  await me.sees('Invoice readerWithin Sample Acme');
  await me.follow('Users');
  await me.press('New user');
  await me.fill({ Login: 'globex.new', 'E-mail': 'new@example.test' });
  await me.pick('Group', 'Sample Globex');
  await me.choose('Role', 'Invoice reader');
  await me.submit('Create user');
  expect(await server.fieldOf('globex.new', 'roleAssignments { within { name } }')).toBe('Sample Globex');
});

test('a branch is handed over in one step, to a guest too, or as a managed group', async ({ me, other, server }) => {
  const finance = await server.group('Finance');
  await me.signInAt('acme.admin', `/groups/${finance}/managers`);
  await me.press('Hand over');
  await me.pick('Person', 'Consultant');
  await me.submit('Hand over');
  await me.navigate('/users/guests');
  await me.press('Roles of Sample Consultant');
  await expect(me.row('Administrator')).toContainText('Within Finance');
  await me.follow('Finance');
  await expect(me.page.getByRole('dialog')).toBeHidden();
  await me.isAt('Finance');

  await other.signInAt('admin', `/groups/${await server.group('South')}/managers`);
  await other.press('Hand over');
  await other.pick('Person', 'North Analyst');
  await other.find('checkbox', 'Make it a managed group instead').check();
  await other.submit('Hand over');
  expect(await server.fieldOf('north.analyst', 'managedGroups { name }')).toBe('South');
  await other.press('Take back from Sample North Analyst');
  await expect.poll(() => server.fieldOf('north.analyst', 'managedGroups { name }')).toBe('undefined');
});

test('a tenant’s administrator can deny a module that was bought, but not hand it on', async ({ me, server }) => {
  const clerk = await server.user('acme.clerk');
  await me.signInAt('acme.admin', `/users/${clerk}/modules`);
  await expect(me.find('combobox', 'Exception for Invoices').getByRole('option', { name: 'Always allow' })).toBeDisabled();
  await me.choose('Exception for Invoices', 'Deny');
  await me.find('region', 'Access to modules').getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => server.query(`checkModule(key: "invoices", as: "${clerk}") { allowed }`)).toBe('false');
});

test('a group is marked once nobody is in the way, who is named, and is unmarked', async ({ me, server }) => {
  const [centre, outsider] = [await server.group('Call centre'), await server.user('north.field')];
  await server.mutate(`changeUserGroups(userId: "${outsider}", add: ["${centre}"]) { __typename }`);
  await me.signInAt('admin', `/groups/${centre}/settings`);
  await me.sees('The account Sample North Interviewer is assigned to groups both in and outside this branch.');
  await server.mutate(`changeUserGroups(userId: "${outsider}", remove: ["${centre}"]) { __typename }`);
  await me.press('Mark as a tenant');
  await me.submit('Mark');
  await me.press('Unmark as a tenant');
  await me.submit('Unmark');
  await expect(me.find('button', 'Mark as a tenant')).toBeEnabled();
});

test('the access explorer answers for a place, and a resource is placed and granted to a group', async ({ me, server }) => {
  const clerk = await server.user('acme.clerk');
  const mayView = async (login: string) => server.query(`checkResource(key: "books", as: "${await server.user(login)}") { allowed }`);
  await me.signInAt('admin', `/access?as=${clerk}&target=invoices.invoices`);
  await expect(me.page.getByRole('note')).toContainText(/^No/);
  await me.pick('Where', 'Sample Acme');
  await expect(me.page.getByRole('note')).toContainText(/^Yes/);
  await expect(me.find('region', 'Everybody who can')).toContainText('acme.clerk');
  await me.pick('Where', 'Sample Globex');
  await me.sees('Decided by the rule “Tenant border”.');

  await me.navigate(`/resources/${await server.page('books')}`);
  await me.pick('Within', 'Sample Acme');
  await me.press('Save');
  expect([await mayView('acme.admin'), await mayView('globex.admin')]).toEqual(['true', 'false']);
  await me.follow('Sharing');
  await me.press('Grant access');
  await me.choose('To', 'A group');
  await me.pick('Group', 'Finance');
  await me.submit('Grant');
  await me.sees('The members of Finance');
  expect([await mayView('acme.clerk'), await mayView('consultant')]).toEqual(['true', 'false']);
});

test.describe(() => {
  test.use({ viewport: phone });
  test('no page of a tenant’s administrator names another customer or the vendor', async ({ me, server }) => {
    const [acme, clerk] = [await server.group('Sample Acme'), await server.user('acme.clerk')];
    const tabs = (base: string, names: string[]) => ['', ...names].map((name) => base + name);
    await me.signInAt('acme.admin');
    for (const address of [
      ...['/', '/my-groups', '/groups', '/resources', '/access?target=invoices.invoices', '/log'],
      ...tabs('/users', ['/guests', '/invitations', '?bin=1']),
      ...tabs(`/users/${clerk}`, ['/groups', '/rights', '/modules']),
      ...tabs(`/groups/${acme}`, ['/invitations', '/subgroups', '/managers', '/roles', '/settings', '/tenant']),
      ...tabs('/roles', ['?list=1', `/${acme}:billing`]),
    ]) {
      await me.navigate(address);
      expect.soft(await me.page.locator('main').innerText(), address).not.toMatch(/could not be|no such|Globex|Vendor|Customers|Partners/);
      await me.audit();
    }
  });
});
