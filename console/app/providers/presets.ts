import type { ProviderDetailsFragment, ProviderKind } from '../api/operations.generated';
import { providerKinds } from '../labels';
import type { Connection } from './connection';

/** The usual values for one product and protocol, and where to find the rest. */
export interface Preset {
  key: string;
  kind: ProviderKind;
  /** Undefined for the preset that fits any product. */
  product?: string;
  /** Matches the name or the settings of a provider that is this product. */
  mark?: RegExp;
  values?: Partial<Connection>;
  /** Shown in fields that only the customer can fill in. */
  examples?: Partial<Connection>;
  steps: string[];
  scimSteps?: string[];
}

const entra = {
  product: 'Entra ID',
  mark: /\bentra\b|microsoftonline|sts\.windows\.net|objectidentifier/i,
  scimSteps: [
    'Open the enterprise application, then Provisioning, and choose Automatic. One that came from an app registration has no provisioning: create a second one for it.',
    'Enter the SCIM address as Tenant URL and the token as Secret Token, and test the connection.',
    'In the attribute mapping for users, map objectId to externalId. Assign people, and start provisioning.',
  ],
};

const okta = {
  product: 'Okta',
  mark: /okta/i,
  scimSteps: [
    'In a SAML app’s General settings, choose SCIM provisioning. An OpenID Connect app has none: create a second app for it.',
    'Under Provisioning, enter the SCIM address as the base URL, userName as the unique identifier, and the token with the mode HTTP Header.',
    'Under To App, allow creating, updating and deactivating users.',
  ],
};

const google = {
  product: 'Google',
  mark: /google/i,
  scimSteps: ['Google Workspace does not provision custom apps. Under Accounts, let the first sign-in create the account.'],
};

export const presets: [Preset, ...Preset[]] = [
  {
    ...entra,
    key: 'entra-saml',
    kind: 'SAML',
    values: { externalIdAttribute: 'http://schemas.microsoft.com/identity/claims/objectidentifier' },
    steps: [
      'In the Entra admin center, open Enterprise applications, and create your own application, not from the gallery.',
      'Under Single sign-on, choose SAML. Enter the entity id as Identifier, and the reply address as Reply URL.',
      'Copy the App Federation Metadata Url into “Metadata address” here.',
      'Assign people under Users and groups. For mappings, add a group claim with the groups assigned to the application.',
    ],
  },
  {
    ...entra,
    key: 'entra-oidc',
    kind: 'OIDC',
    values: { externalIdClaim: 'oid' },
    examples: { issuer: 'https://login.microsoftonline.com/<tenant id>/v2.0' },
    steps: [
      'In the Entra admin center, open App registrations, and register an application for your directory only.',
      'Its Overview has the client id and the tenant id. The issuer is https://login.microsoftonline.com/<tenant id>/v2.0, never “common”.',
      'Under Certificates & secrets, make a client secret. Copy its Value, not its Secret ID.',
      'Under Token configuration, add the optional claim email, and for mappings a groups claim.',
      'Under Authentication, add the redirect address for the platform Web.',
    ],
  },
  {
    ...okta,
    key: 'okta-saml',
    kind: 'SAML',
    steps: [
      'In Okta’s Admin Console, open Applications, and create an app integration for SAML 2.0.',
      'Enter the reply address as Single sign-on URL, and the entity id as Audience URI.',
      'Add the attribute statements email, firstName and lastName, and for mappings the group attribute statement groups.',
      'Copy the Metadata URL from the Sign On tab into “Metadata address” here, and assign people.',
    ],
  },
  {
    ...okta,
    key: 'okta-oidc',
    kind: 'OIDC',
    values: { scopes: 'email profile groups' },
    examples: { issuer: 'https://<your organisation>.okta.com' },
    steps: [
      'In Okta’s Admin Console, open Applications, and create an app integration for OIDC, as a Web Application.',
      'Its General tab has the client id and the secret. The issuer is your Okta address, without “-admin”.',
      'Enter the redirect address as Sign-in redirect URI, and assign people.',
      'For mappings, set a filter for the groups claim on the Sign On tab.',
    ],
  },
  {
    ...google,
    key: 'google-saml',
    kind: 'SAML',
    steps: [
      'In Google’s Admin console, open Apps, then Web and mobile apps, and add a custom SAML app.',
      'Download its metadata, and choose that file here.',
      'Enter the reply address as ACS URL, and the entity id as Entity ID.',
      'Map the attributes email, firstName and lastName, and for mappings send group membership as groups. Turn the app on for your people.',
    ],
  },
  {
    ...google,
    key: 'google-oidc',
    kind: 'OIDC',
    values: { issuer: 'https://accounts.google.com', loginClaim: 'email' },
    steps: [
      'In the Google Cloud console, set the OAuth consent screen’s audience to Internal. Otherwise every Google account is let through.',
      'Create an OAuth client for a Web application, and copy its client id and secret.',
      'Add the redirect address to its Authorized redirect URIs. Google sends no groups this way; SAML does.',
    ],
  },
  {
    key: 'active-directory',
    kind: 'LDAP',
    product: 'Active Directory',
    mark: /objectGUID/,
    values: {
      userFilter: '(&(objectCategory=person)(objectClass=user)(|(sAMAccountName={login})(userPrincipalName={login})(mail={login})))',
      groupFilter: '(&(objectClass=group)(member={dn}))',
      idAttribute: 'objectGUID',
      loginAttribute: 'sAMAccountName',
    },
    examples: { url: 'ldaps://dc1.corp.example.org', userBase: 'DC=corp,DC=example,DC=org', groupBase: 'DC=corp,DC=example,DC=org' },
    steps: [
      'Make an ordinary account to search with. Its DN is distinguishedName in the Attribute Editor.',
      'Name a domain controller that this site can reach. For a forest, add one provider for each domain.',
      'If its certificate comes from your own authority, paste that authority’s certificate under “More settings”.',
    ],
  },
  {
    key: 'saml',
    kind: 'SAML',
    steps: [
      'At your provider, add an application with the entity id and the reply address, or with this site’s metadata.',
      'Have it sign the response or the assertion, and send a NameID that never changes, with the e-mail address and the names.',
      'Give its metadata here: by address, as a file, or pasted.',
    ],
  },
  {
    key: 'oidc',
    kind: 'OIDC',
    examples: { issuer: 'https://login.example.org' },
    steps: [
      'At your provider, add a confidential client for the authorization code flow, and copy its issuer, client id and secret.',
      'Register the redirect address there.',
    ],
  },
  {
    key: 'ldap',
    kind: 'LDAP',
    values: { userFilter: '(|(uid={login})(mail={login}))' },
    examples: { url: 'ldaps://ldap.example.org', userBase: 'ou=people,dc=example,dc=org', groupBase: 'ou=groups,dc=example,dc=org' },
    steps: [
      'Name a server that this site can reach, and an account to search with. The filters and attributes are OpenLDAP’s.',
      'If its certificate comes from your own authority, paste that authority’s certificate under “More settings”.',
    ],
  },
];

export const presetOptions = (list: Preset[]) =>
  list.map(({ key, kind, product }) => ({ value: key, label: `${product ?? 'Another provider'} (${providerKinds[kind]})` }));

export const presetByKey = (key: string | undefined) => presets.find((preset) => preset.key === key);

/** The server does not keep which preset a provider came from. */
export function guessPreset({ kind, name, oidc, saml, ldap }: ProviderDetailsFragment) {
  const entityId = /entityID="([^"]*)"/.exec(saml?.metadata ?? '')?.[1];
  const text = [name, oidc?.issuer, saml?.metadataUrl, entityId, saml?.externalIdAttribute, ldap?.idAttribute].join(' ');
  return presets.find((preset) => preset.kind === kind && (preset.mark?.test(text) ?? true)) ?? presets[0];
}
