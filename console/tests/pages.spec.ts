import { expect, test } from './fixtures';
import type { Server } from './server';
import { desktop, phone } from './visitor';

const hidden = 'Not found';

/** An address, its heading, and the last of root, delegate and plain user who may open it. */
type View = [address: string, heading: string | RegExp, openTo: 'root' | 'delegate' | 'plain'];

/** Adds what the sample lacks, so that no page is empty, and lists every view. */
async function seedViews(server: Server, hookUrl: string): Promise<View[]> {
  const [north, fieldwork, south] = [await server.group('North'), await server.group('Fieldwork'), await server.group('Call centre')];
  const [analyst, plain, outsider] = [
    await server.user('north.analyst'),
    await server.user('north.field'),
    await server.user('south.field'),
  ];
  const hook = await server.mutate(
    `createWebhook(input: { url: "${hookUrl}", description: "Payroll", actions: ["updateUser"] }) { webhook { id } }`,
  );
  await server.mutate(`
    a: createGroup(input: { name: "Book club", description: "Meets on Thursdays.", joinPolicy: OPEN }) { __typename }
    b: createGroup(input: { name: "Works council", joinPolicy: MODERATED }) { __typename }
    c: createResource(input: { key: "intranet", title: "Intranet" }) { __typename }
    d: createResource(input: { key: "intranet/plans", title: "Plans", parent: "intranet", clearance: 5 }) { __typename }
    e: createApiToken(input: { name: "Nightly sync", readOnly: true }) { __typename }
    f: updateUser(id: "${analyst}", input: { phone: "+47 0123", timeZone: "Europe/Oslo" }) { __typename }`);
  const entry = await server.query('auditEvents(filter: { action: "updateUser" }) { nodes { id } }');
  const page = await server.mutate(`
    createResource(input: { key: "intranet/rota", title: "Rota", parent: "intranet", url: "/rota", groupIds: ["${fieldwork}"] }) {
      resource { id }
    }`);
  await server.mutate(`issueKey(resource: "intranet/rota", holderId: "${analyst}", roles: [EDITOR, REVIEWER]) { __typename }`);
  const profile = await server.query('profiles { id }');
  const acme = await server.group('Sample Acme');
  const provider = await server.mutate(`createProvider(input: { name: "Okta", tenantId: "${acme}", saml: {} }) { provider { id } }`);
  await server.mutate(`claimDomain(tenantId: "${acme}", domain: "example.org") { __typename }`);
  const tabs = (base: string, names: string[], heading: View[1], openTo: View[2]) =>
    ['', ...names].map((name): View => [base + name, heading, openTo]);
  return [
    ['/', /^Hello, /, 'plain'],
    ...tabs('/account', ['/security', '/tokens', '/settings', '/data'], 'My account', 'plain'),
    ['/my-groups', 'My groups', 'plain'],
    [`/my-groups/${fieldwork}`, 'Fieldwork', 'plain'],
    ...tabs('/users', ['/invitations', '?bin=1'], 'Users', 'delegate'),
    ['/users/import', 'Import users', 'delegate'],
    ...tabs(
      `/users/${analyst}`,
      ['/groups', '/rights', '/rights?direct=1', '/modules', '/settings', '/security', '/tokens', '/protections', '/history'],
      'Sample North Analyst',
      'delegate',
    ),
    [`/users/${plain}/rights`, 'Sample North Interviewer', 'plain'],
    [`/users/${outsider}`, 'Sample South Interviewer', 'root'],
    ...tabs('/groups', [`?open=${await server.group('Sample Surveys')}.${north}`, '?tenants=1', '?bin=1'], 'Groups', 'delegate').slice(1),
    ...tabs(
      `/groups/${north}`,
      ['/requests', '/invitations', '/subgroups', '/managers', '/roles', '/settings', '/history'],
      'North',
      'delegate',
    ),
    ['/groups/requests', 'Requests to join', 'delegate'],
    [`/groups/${south}`, 'Call centre', 'root'],
    ...tabs('/roles', ['?list=1'], 'Roles', 'delegate'),
    ...tabs('/roles/help-desk', ['/settings'], 'Help desk', 'plain'),
    ['/profiles', 'Profiles', 'delegate'],
    ...tabs(`/profiles/${profile}`, ['/settings'], 'Analyst', 'delegate'),
    ['/modules', 'Modules', 'delegate'],
    ['/modules/survey', 'Surveys', 'plain'],
    ['/protections', 'Protections', 'root'],
    ['/resources', 'Resources', 'plain'],
    ...tabs(`/resources/${page}`, ['/sharing', '/keys'], 'Rota', 'plain'),
    ...[
      '/access?target=admin.users',
      `/access/user?target=${plain}`,
      `/access/group?target=${fieldwork}`,
      '/access/resource?target=intranet',
      '/access/module?target=reports',
    ].map((address): View => [address, 'Access explorer', 'plain']),
    ['/log', 'Log', 'delegate'],
    [`/log/${entry}`, 'Update user', 'delegate'],
    ...tabs('/sign-in/site', ['/policy'], 'Sign-in', 'root'),
    ...tabs(`/sign-in/${acme}`, ['/domains', '/policy'], 'Sign-in', 'root'),
    ...tabs(`/sign-in/providers/${provider}`, ['/accounts', '/test', '/scim', '/failures'], 'Okta', 'root'),
    ['/system', 'Settings', 'root'],
    ['/mail', 'Mail', 'root'],
    ['/mail/welcome', 'Welcome', 'root'],
    ['/webhooks', 'Webhooks', 'root'],
    ...tabs(`/webhooks/${hook}`, ['/settings'], 'Payroll', 'root'),
    ['/users/user_999', hidden, 'plain'],
  ];
}

// Between them, the scenarios cover each page in both colour schemes and at both widths.
const scenarios = [
  { who: 'root', login: 'admin', opens: ['root', 'delegate', 'plain'], viewport: phone, colorScheme: 'dark' },
  { who: 'root', login: 'admin', opens: ['root'], only: true, viewport: desktop, colorScheme: 'light' },
  { who: 'a delegate', login: 'north.head', opens: ['delegate', 'plain'], viewport: desktop, colorScheme: 'light' },
  { who: 'a plain user', login: 'north.field', opens: ['plain'], viewport: phone, colorScheme: 'light' },
] as const;

for (const scenario of scenarios) {
  const { who, login, viewport, colorScheme } = scenario;
  test.describe(() => {
    test.use({ viewport, colorScheme });
    test(`each page as ${who}, ${viewport.width} wide, in ${colorScheme}`, async ({ me, server, receiver, request }) => {
      const views = await seedViews(server, receiver.url);
      await me.signInAt(login);
      for (const [address, heading, openTo] of views) {
        const open = scenario.opens.some((each) => each === openTo);
        if (!open && 'only' in scenario) continue;
        expect((await request.get(address)).status(), address).toBe(200);
        await me.navigate(address);
        await expect.soft(me.page.locator('h1'), address).toHaveText(open ? heading : hidden);
        expect.soft(await me.page.locator('main').innerText(), address).not.toMatch(/could not be|no such section/);
        if (open) await me.audit();
      }
    });
  });
}

test('the menu offers each person what is theirs', async ({ me, other }) => {
  const own = ['Home', 'My account', 'My groups'];
  await me.signInAt('north.field');
  await expect(me.find('navigation', 'Main').getByRole('link')).toHaveText([...own, 'Resources', 'Access explorer']);
  await other.signInAt('north.head');
  const delegated = ['Users', 'Groups', 'Roles', 'Profiles', 'Modules', 'Resources', 'Access explorer', 'Log'];
  await expect(other.find('navigation', 'Main').getByRole('link')).toHaveText([...own, ...delegated]);
});

test('the GraphQL explorer opens', async ({ me, page }) => {
  await page.goto('/explorer/');
  await expect(me.find('button', /^Execute query/)).toBeVisible();
});
