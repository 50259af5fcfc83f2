import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startDns } from './dns';
import { expect, test } from './fixtures';
import { otherPassword, password, startServer, type Server } from './server';
import type { Visitor } from './visitor';

/** What test/browser has started for the tests tagged @stored. */
interface Parts {
  database: string[];
  saml: { MetadataURL: string; TrustFolder: string };
  ldap: { StartTLS: string; CAFile: string };
  oidc: { issuer: string; clientId: string; clientSecret: string };
}

const parts = JSON.parse(process.env.TEST_PARTS ?? '{}') as Parts;

const valueToCopy = (me: Visitor, label: string) => me.find('group', label).locator('code').innerText();

async function signInAtSimpleSaml({ page, errors }: Visitor, name: string) {
  await page.locator('[name=username]').fill(name);
  await page.locator('[name=password]').fill(otherPassword);
  await page.locator('[name=password]').press('Enter');
  await expect(page.getByRole('navigation', { name: 'Main' })).toBeVisible();
  // What its own pages fail to load is not the console's fault.
  errors.push(...errors.splice(0).filter((error) => !error.includes('.php')));
}

async function addProvider(me: Visitor, preset: string, values: Record<string, string>) {
  await me.press('Add a provider');
  await me.choose('Provider', preset);
  await me.fill(values);
}

async function save(me: Visitor) {
  await me.press('Save');
  await expect(me.find('button', 'Discard')).toBeHidden();
}

const onTwoNodes = test.extend<{ dns: Awaited<ReturnType<typeof startDns>>; startNode: () => Promise<Server> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  dns: async ({}, use) => use(await startDns()),
  startNode: async ({ dns }, use) => {
    const nodes: Server[] = [];
    await use(async () => {
      const node = await startServer([...parts.database, dns.flag, `--root-password=${password}`], 'serve');
      nodes.push(node);
      return node;
    });
    for (const node of nodes) await node.stop();
  },
  server: async ({ startNode }, use) => use(await startNode()),
});

onTwoNodes(
  'a tenant’s administrator connects SAML and SCIM; a provisioned person signs in, is deactivated, and is out on both nodes @stored',
  async ({ me, other, server, startNode, dns, request }) => {
    const second = await startNode();
    const tenant = await server.mutate('createTenant(input: { name: "Sample Corp" }) { group { id } }');
    const administrator = await server.mutate(
      `createUser(input: { login: "corp.admin", password: "${password}", groupIds: ["${tenant}"] }) { user { id } }`,
    );
    await server.mutate(`changeUserRoles(userId: "${administrator}", add: ["administrator"], within: "${tenant}") { __typename }`);

    await me.signInAt('corp.admin');
    await me.follow('Sign-in');
    await addProvider(me, 'Another provider (SAML)', { Name: 'Corp login' });
    await me.submit('Add provider');
    await me.isAt('Corp login');
    await expect(me.find('button', 'Switch on')).toHaveAccessibleDescription(/metadata first/);
    await me.audit();
    const ownMetadata = await (await request.get(await valueToCopy(me, 'Entity id'))).text();
    expect(ownMetadata).toContain(await valueToCopy(me, 'Reply address'));
    await writeFile(join(parts.saml.TrustFolder, 'corp.xml'), ownMetadata);
    // The slip of giving it this site's own metadata.
    await me.page.locator('[type=file]').setInputFiles({ name: 'metadata.xml', mimeType: 'text/xml', buffer: Buffer.from(ownMetadata) });
    await expect(me.field('Or the metadata itself')).toHaveValue(/EntityDescriptor/);
    await me.press('Save');
    await expect(me.field('Or the metadata itself')).toHaveAccessibleDescription(/cannot be used/);
    await me.audit();
    await me.fill({ 'Metadata address': parts.saml.MetadataURL });
    await save(me);

    await me.follow('Prove your mail domain');
    await me.press('Add a domain');
    await me.fill({ Domain: 'it@Corp.example.test ' });
    await me.submit('Add domain');
    await me.press('Check now');
    await me.sees('There is no TXT record');
    await me.audit();
    dns.records.set(await valueToCopy(me, 'Record name'), await valueToCopy(me, 'Record value'));
    await me.press('Check now');
    await me.sees(/^Proved$/);

    await me.follow('Providers');
    await me.follow('Corp login');
    await me.follow('SCIM');
    await me.press('Set up SCIM');
    const users = `${await valueToCopy(me, 'SCIM address')}/Users`;
    const headers = { authorization: `Bearer ${await me.topLayer.locator('pre').innerText()}`, 'content-type': 'application/scim+json' };
    await me.submit('Done');
    await me.audit();
    const person = { userName: 'sample@corp.example.test', externalId: 'sample', name: { givenName: 'Sample', familyName: 'Person' } };
    const created = await request.post(users, { headers, data: { schemas: ['urn:ietf:params:scim:schemas:core:2.0:User'], ...person } });
    expect(created.status()).toBe(201);
    const { id } = (await created.json()) as { id: string };

    await me.follow('Test');
    await me.press('Test connection');
    await me.sees('The provider answers');
    await me.find('button', 'Start a trial sign-in').click();
    await signInAtSimpleSaml(me, 'sample');
    await me.sees('They would be linked to an existing account');
    await me.sees('Sample Person (sample@corp.example.test)');
    await me.audit();
    await me.press('Map writers');
    await me.choose('Its members get', 'A role');
    await me.choose('Role', 'Editor');
    await me.submit('Add mapping');
    await me.press('Switch on');
    await expect(me.find('note', 'Still to do')).toBeHidden();

    await other.open('/');
    await other.fill({ 'Login or e-mail': person.userName });
    await other.find('link', 'Continue with Corp login').click();
    await signInAtSimpleSaml(other, 'sample');
    await other.isAt('Hello, Sample Person');
    expect(await server.query('users(filter: { search: "corp.example.test" }) { totalCount }')).toBe('1');
    expect(await server.fieldOf(person.userName, 'roleAssignments { role { key } }')).toBe('editor');
    await other.open(`${second.url}/account/security`);
    await other.sees('opened through Corp login');
    await other.audit();

    // The first node to refuse the cookie clears it, so each is asked with a copy.
    const cookies = await other.page.context().cookies();
    await other.page.goto('about:blank');
    const deactivation = {
      schemas: ['urn:ietf:params:scim:api:messages:2.0:PatchOp'],
      Operations: [{ op: 'replace', path: 'active', value: false }],
    };
    expect((await request.patch(`${users}/${id}`, { headers, data: deactivation })).ok()).toBe(true);
    for (const node of [second, server]) {
      await other.page.context().addCookies(cookies);
      await other.open(node.url);
      await other.isAt('Sign in');
    }
    await other.fill({ 'Login or e-mail': person.userName });
    await other.find('link', 'Continue with Corp login').click();
    await other.isAt('That did not work');
    expect(other.errors.splice(0)).toEqual([expect.stringContaining('status of 40')]);

    await me.page.reload();
    await me.press(/^Failures/, 'link');
    await expect(me.row('sample')).toContainText('has locked this account');
    await me.audit();
    await me.follow('SCIM');
    await me.press('Stop SCIM');
    await me.submit('Stop SCIM');
    expect((await request.get(users, { headers })).status()).toBe(401);
  },
);

test('with OpenID Connect as the only way in, the form sends the tenant’s people there @stored', async ({ me, other, server }) => {
  const { issuer, clientId, clientSecret } = parts.oidc;
  await server.vouch(await server.group('Sample Acme'), 'example.com');
  await server.mutate(`updateUser(id: "${await server.user('acme.clerk')}", input: { login: "clerk@example.com" }) { __typename }`);
  await me.signInAt('acme.admin', '/sign-in');
  await addProvider(me, 'Okta (OpenID Connect)', { Issuer: 'acme.okta.example', 'Client id': clientId, 'Client secret': clientSecret });
  await me.press('Add provider');
  await expect(me.field('Issuer')).toHaveAccessibleDescription('Issuer must be an https address.');
  await me.fill({ Issuer: `${issuer}/.well-known/openid-configuration ` });
  await me.submit('Add provider');
  expect(await valueToCopy(me, 'Redirect address')).toMatch(/\/callback$/);
  await me.audit();
  await me.follow('Test');
  await me.press('Start a trial sign-in');
  await me.sees('They would be refused');
  await me.audit();
  await me.follow('Accounts');
  await me.find('checkbox', 'Create an account at the first sign-in').check();
  await me.pick('Landing group', 'Finance');
  await save(me);
  await me.press('Switch on');

  const requireProvider = async () => {
    await me.press('Save');
    await me.sees('That may end yours');
    await me.submit('Change the policy');
  };
  await me.follow('Sign-in for Sample Acme');
  await me.follow('Policy');
  await me.find('checkbox', 'Only through a provider').check();
  await requireProvider();
  await me.sees('Sign in through one first.');

  await other.open('/');
  await expect(other.find('link', 'Continue with Okta')).toBeHidden();
  await other.fill({ 'Login or e-mail': 'jane.doe@example.com' });
  await other.follow('Continue with Okta');
  await other.isAt(/^Hello/);
  expect(await server.fieldOf('jane.doe', 'groups { name }')).toBe('Finance');
  await other.signOut();

  await requireProvider();
  await me.isAt('Sign in');
  await expect(me.topLayer).not.toContainText('what you were typing');
  await me.signIn('acme.admin');
  await me.sees('Enter your work e-mail address');
  await me.fill({ 'Login or e-mail': 'clerk@example.com' });
  await expect(me.field('Password')).toBeHidden();
  await me.press('Use a password');
  await me.signIn('clerk@example.com');
  await expect(me.find('button', 'Continue with Okta')).toBeVisible();
  await me.audit();

  // The focus is in the password field when that goes.
  await other.fill({ 'Login or e-mail': 'jane.doe@example.com' });
  await other.page.keyboard.press('Tab');
  await expect(other.field('Password')).toBeHidden();
  await other.field('Login or e-mail').press('Enter');
  await other.isAt(/^Hello/);
});

test('a tenant’s LDAP server is looked into, and then takes the passwords of its domain @stored', async ({ me, other, server }) => {
  await server.vouch(await server.group('Sample Acme'), 'corp.example.test');
  await me.signInAt('acme.admin', '/sign-in');
  await addProvider(me, 'Another provider (LDAP)', {
    Name: 'Corp directory',
    Server: parts.ldap.StartTLS,
    'Service account': 'uid=reader,ou=people,dc=example,dc=test',
    'Service account’s password': 'mistyped',
    'User base': 'ou=people,dc=example,dc=test',
    'Group base': 'ou=groups,dc=example,dc=test',
  });
  await me.submit('Add provider');
  await me.follow('Test');
  await me.press('Test connection');
  await me.sees('No secure connection could be made.');
  await me.audit();
  await me.follow('Connection');
  await me.topLayer.locator('summary').click();
  await me.fill({ 'Certificate authority': await readFile(parts.ldap.CAFile, 'utf8') });
  await save(me);
  await me.audit();
  await me.follow('Test');
  await me.press('Test connection');
  await me.sees('refuses the service account’s DN or password');
  await me.follow('Connection');
  await me.fill({ 'Service account’s password': otherPassword });
  await save(me);
  await me.follow('Accounts');
  await me.find('checkbox', 'Create an account at the first sign-in').check();
  await save(me);
  await me.follow('Test');
  await me.fill({ 'Login to look up': 'sample@corp.example.test' });
  await me.press('Test connection');
  await me.sees('An account would be created');
  await me.press(/^Map cn=staff/);
  await me.pick('Group', 'Finance');
  await me.submit('Add mapping');
  await me.press('Switch on');

  // As a password manager does it: both fields and Enter, before the domain has been looked up.
  await other.open('/');
  await other.fill({ 'Login or e-mail': 'sample@corp.example.test', Password: otherPassword });
  await other.page.keyboard.press('Enter');
  await other.isAt('Hello, Sample Person');
  await other.follow('My groups');
  await other.sees('Finance');

  await me.follow('Accounts');
  await me.audit();
  await me.press(/^Remove the group Finance/);
  await me.submit('Remove');
  await me.sees('There is no mapping.');
  await me.press('Switch off');
  await me.submit('Switch off');
  await other.page.reload();
  await other.isAt('Sign in');
  await me.chooseFromMenu('Delete');
  await me.submit('Delete');
  await me.sees('There is no provider yet.');
});

test('a synchronisation is tried, run, held for its bans, and approved @stored', async ({ me, server }) => {
  const acme = await server.group('Sample Acme');
  await server.vouch(acme, 'corp.example.test');
  const provider = await server.mutate(`createProvider(input: {
    name: "Corp directory", tenantId: "${acme}", createUsers: true, caCertificate: ${JSON.stringify(await readFile(parts.ldap.CAFile, 'utf8'))}
    ldap: {
      url: "${parts.ldap.StartTLS}", userBase: "ou=people,dc=example,dc=test"
      bindDn: "uid=reader,ou=people,dc=example,dc=test", bindPassword: "${otherPassword}"
    }
  }) { provider { id } }`);
  const status = () => server.fieldOf('reader', 'status');
  await me.signInAt('acme.admin', `/sign-in/providers/${provider}/sync`);
  await me.find('spinbutton', 'Most bans without approval, in percent').fill('20');
  await save(me);
  await me.press('Dry run');
  await expect(me.row('Dry run')).toContainText('3 would be created');
  expect(await status()).toBe('undefined');
  await me.press('Synchronise now');
  await expect.poll(status).toBe('ACTIVE');

  await me.follow('Connection');
  await me.topLayer.locator('summary').click();
  await me.fill({ 'User filter': '(&(uid={login})(!(uid=reader)))' });
  await save(me);
  await me.follow('Synchronisation');
  await me.press('Synchronise now');
  await expect(me.row('Held')).toContainText('more than 20%');
  await me.row('Held').locator('summary').click();
  await me.audit();
  expect(await status()).toBe('ACTIVE');
  await me.press('Approve the bans');
  await me.submit('Approve');
  await me.sees('1 banned');
  expect(await status()).toBe('BANNED');
  await me.choose('Synchronise', 'Every day');
  await save(me);
  expect(await server.query(`storedProvider(id: "${provider}") { ldap { syncEveryMinutes } }`)).toBe('1440');
});

test('a super-admin vouches for a domain, releases an address in it, and reads of both in the log', async ({ me, server }) => {
  const [acme, holder] = [await server.group('Sample Acme'), await server.user('globex.admin')];
  await server.mutate(`updateUser(id: "${holder}", input: { email: "head@acme.example" }) { __typename }`);
  await me.signInAt('admin', '/sign-in');
  await me.pick('For', 'Sample Acme');
  await me.sees('How the people of Sample Acme sign in.');
  await me.navigate(`/groups/${acme}/tenant`);
  await me.follow('Its providers, SCIM, domains and sign-in policy');
  await me.follow('Domains');
  await me.press('Add a domain');
  await me.fill({ Domain: 'https://acme.example/' });
  await me.press('Add domain');
  await expect(me.field('Domain')).toHaveAccessibleDescription(/^Domain is not a mail domain/);
  await me.fill({ Domain: 'acme.example' });
  await me.submit('Add domain');
  await me.press('Vouch for it');
  await me.submit('Vouch');
  await me.audit();
  await me.press(/^Release address of/);
  await me.submit('Release address');
  expect(await server.fieldOf('globex.admin', 'email')).toBe('null');
  await me.press('Release acme.example');
  await me.submit('Release');
  await me.sees('There is no domain yet.');
  await me.navigate(`/groups/${acme}/history`);
  await me.follow('Prove domain');
  await me.sees('acme.example · Proved: From no to yes');
  await me.audit();
});

test('a site’s provider is named in an API token, whose accounts get a reset link from an administrator', async ({
  me,
  server,
  request,
}) => {
  await me.signInAt('admin', '/sign-in');
  await addProvider(me, 'Entra ID (SAML)', {});
  await me.submit('Add provider');
  expect(await server.query('storedProviders { saml { externalIdAttribute } }')).toMatch(/\/objectidentifier$/);
  await me.follow('Accounts');
  await me.fill({ 'Allowed domains': 'example.org, example.net' });
  await save(me);
  await me.press('Add a mapping');
  await me.fill({ 'Group at the provider': 'writers' });
  await me.choose('Its members get', 'A role');
  await me.choose('Role', 'Editor');
  await me.submit('Add mapping');
  await me.sees('Its members get the role Editor site-wide.');
  await me.audit();
  await me.follow('Log');
  await me.follow('Update provider');
  await me.sees('Entra ID · Mappings: Added writers');
  await me.audit();
  await me.follow('Log');
  await me.follow('Create provider');
  await me.audit();

  await me.navigate('/account/tokens');
  await me.press('New token');
  await me.fill({ Name: 'Provisioning' });
  await me.choose('Provider', 'Entra ID');
  await me.submit('Create token');
  const headers = { authorization: `Bearer ${await me.topLayer.locator('pre').innerText()}` };
  await me.press('Done');
  await me.sees('provisions for Entra ID');
  const data = {
    schemas: ['urn:ietf:params:scim:schemas:core:2.0:User'],
    userName: 'newcomer',
    emails: [{ value: 'newcomer@example.org' }],
  };
  expect((await request.post('/scim/v2/Users', { headers, data })).status()).toBe(201);
  await me.navigate(`/users/${await server.user('newcomer')}/security`);
  await me.press('Mail a reset link');
  await server.mailedLink('newcomer@example.org', '/reset-password');
});

test('the page follows the tenant switch, and the vendor’s support chooses among its customers', async ({ me, other, server }) => {
  const consultant = await server.user('consultant');
  for (const name of ['Sample Acme', 'Sample Globex']) {
    const tenant = await server.group(name);
    await server.mutate(`
      changeUserRoles(userId: "${consultant}", add: ["administrator"], within: "${tenant}") { __typename }
      createProvider(input: { name: "Login of ${name}", tenantId: "${tenant}", saml: {} }) { __typename }`);
  }
  await me.signInAt('consultant', '/sign-in');
  await me.follow('Login of Sample Acme');
  await me.fill({ Name: 'Unsaved' });
  await me.choose('Tenant', 'Sample Globex');
  await me.submit('Discard');
  await me.sees('Login of Sample Globex');
  await expect(me.find('link', 'Login of Sample Acme')).toBeHidden();

  await other.signInAt('vendor.support', '/sign-in');
  await other.sees('Choose a tenant.');
  await other.audit();
  await other.pick('For', 'Sample Globex');
  await other.sees('Login of Sample Globex');
});

test('an invitation to another tenant’s domain waits for an account', async ({ me, server }) => {
  await server.vouch(await server.group('Sample Acme'), 'acme.example');
  await server.mutate(
    `inviteByEmail(input: { email: "new@acme.example", groupId: "${await server.group('Sample Globex')}" }) { __typename }`,
  );
  await me.open(await server.mailedLink('new@acme.example', '/invitation'));
  await me.isAt('You need an account first');
  await me.audit();
});
