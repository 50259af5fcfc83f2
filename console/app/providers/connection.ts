import type { LockReason } from '../api/locks';
import type { ProviderDetailsFragment, ProviderKind, UpdateProviderInput } from '../api/operations.generated';

/** The settings of every kind of provider, as a form holds them. */
export const blankConnection = {
  name: '',
  caCertificate: '',
  issuer: '',
  clientId: '',
  clientSecret: '',
  scopes: '',
  loginClaim: '',
  groupsClaim: '',
  groupsSeparator: '',
  externalIdClaim: '',
  metadataUrl: '',
  metadata: '',
  loginAttribute: '',
  emailAttribute: '',
  firstNameAttribute: '',
  lastNameAttribute: '',
  groupsAttribute: '',
  externalIdAttribute: '',
  url: '',
  bindDn: '',
  bindPassword: '',
  userBase: '',
  userFilter: '',
  groupBase: '',
  groupFilter: '',
  idAttribute: '',
  syncEveryMinutes: '',
  syncMaxBanPercent: '',
};

export type Connection = typeof blankConnection;

export interface Field {
  name: keyof Connection;
  label: string;
  hint?: string;
  /** What counts while it is empty. */
  fallback?: string;
  required?: boolean;
  secret?: boolean;
}

const usual = 'The usual names';
const matchHint = 'What SCIM’s external id is matched against.';

/** Each kind's fields: those that everybody fills in, and those that few change. SAML's metadata has controls of its own. */
export const fields: Record<ProviderKind, { main: Field[]; more: Field[] }> = {
  OIDC: {
    main: [
      { name: 'issuer', label: 'Issuer', required: true },
      { name: 'clientId', label: 'Client id', required: true },
      { name: 'clientSecret', label: 'Client secret', required: true, secret: true },
    ],
    more: [
      { name: 'scopes', label: 'Scopes', fallback: 'email profile', hint: 'Asked for beside openid.' },
      { name: 'loginClaim', label: 'Login claim', fallback: 'preferred_username' },
      { name: 'groupsClaim', label: 'Groups claim', fallback: 'groups' },
      { name: 'groupsSeparator', label: 'Groups separator', hint: 'Only if the groups come as one text.' },
      { name: 'externalIdClaim', label: 'External id claim', fallback: 'sub', hint: matchHint },
    ],
  },
  SAML: {
    main: [],
    more: [
      { name: 'loginAttribute', label: 'Login attribute', fallback: usual },
      { name: 'emailAttribute', label: 'E-mail attribute', fallback: usual },
      { name: 'firstNameAttribute', label: 'First name attribute', fallback: usual },
      { name: 'lastNameAttribute', label: 'Last name attribute', fallback: usual },
      { name: 'groupsAttribute', label: 'Groups attribute', fallback: usual },
      { name: 'externalIdAttribute', label: 'External id attribute', fallback: 'NameID', hint: matchHint },
    ],
  },
  LDAP: {
    main: [
      { name: 'url', label: 'Server', required: true, hint: 'ldaps:// for TLS, or ldap:// for StartTLS.' },
      { name: 'bindDn', label: 'Service account', hint: 'The DN of an account that may read people and groups.' },
      { name: 'bindPassword', label: 'Service account’s password', secret: true },
      { name: 'userBase', label: 'User base', required: true, hint: 'The DN below which people are searched for.' },
      { name: 'groupBase', label: 'Group base', hint: 'The same for groups. Mappings need it.' },
    ],
    more: [
      { name: 'userFilter', label: 'User filter', fallback: '(uid={login})', hint: 'A tenant’s people type their e-mail address.' },
      { name: 'groupFilter', label: 'Group filter', fallback: '(member={dn})' },
      { name: 'idAttribute', label: 'Id attribute', fallback: 'entryUUID', hint: 'One that never changes.' },
      { name: 'loginAttribute', label: 'Login attribute', fallback: 'uid' },
      { name: 'emailAttribute', label: 'E-mail attribute', fallback: 'mail' },
    ],
  },
};

export function connectionOf({ name, caCertificate, oidc, saml, ldap }: ProviderDetailsFragment): Connection {
  const stored = { name, caCertificate, ...oidc, ...saml, ...ldap, scopes: oidc?.scopes?.join(' ') };
  const set = Object.entries(stored).filter(([key, value]) => key in blankConnection && (value ?? null) !== null);
  return { ...blankConnection, ...Object.fromEntries(set.map(([key, value]) => [key, String(value)])) };
}

export const splitList = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

const numberOf = (text: string) => (text ? Number(text) : null);

/** The server replaces a kind's settings whole, so all of them are sent. */
export function connectionInput(kind: ProviderKind, values: Connection) {
  const { name, caCertificate, clientId, clientSecret, metadataUrl, metadata, url, userBase } = values;
  const listed = [...fields[kind].main, ...fields[kind].more];
  const settings = Object.fromEntries(listed.map((field) => [field.name, values[field.name] || null]));
  const scopes = splitList(values.scopes);
  // Providers show the address of their discovery document more often than their issuer.
  const issuer = values.issuer.trim().replace(/\/\.well-known\/openid-configuration$/, '');
  const byKind: Record<ProviderKind, UpdateProviderInput> = {
    OIDC: { oidc: { ...settings, issuer, clientId, clientSecret, scopes: scopes.length > 0 ? scopes : null } },
    SAML: { saml: { ...settings, metadataUrl, metadata } },
    LDAP: {
      ldap: {
        ...settings,
        url,
        userBase,
        syncEveryMinutes: numberOf(values.syncEveryMinutes),
        syncMaxBanPercent: numberOf(values.syncMaxBanPercent),
      },
    },
  };
  return { ...byKind[kind], name, caCertificate };
}

/** Why a provider can be neither tried nor switched on yet. */
export function metadataLock({ saml }: ProviderDetailsFragment): LockReason {
  return saml && !saml.metadataUrl && !saml.metadata ? 'It needs the provider’s metadata first.' : undefined;
}
