import type {
  AccessLevel,
  JoinPolicy,
  MembershipState,
  Protection,
  ProviderKind,
  SecondFactorPolicy,
  UserStatus,
} from './api/operations.generated';

/** Turns `CHANGE_LOGIN` or `changeLogin` into "Change login". */
export function humanize(name: string) {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()
    .replace(/\b(api|scim|saml|ldap|dn)\b/g, (short) => short.toUpperCase())
    .replace(/\bsign in policy\b/, 'sign-in policy')
    .replace(/\bby email\b/, 'by e-mail');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const fieldLabels: Record<string, string> = {
  email: 'E-mail',
  pendingEmail: 'Unconfirmed new e-mail',
  emailVerified: 'E-mail confirmed',
  url: 'Address',
  locale: 'Language',
  expiresAt: 'End',
  basePasswordStrength: 'Password strictness',
  joinPolicy: 'Joining',
  givesReach: 'Members can find each other',
  autoJoin: 'Every new account joins',
  autoProtect: 'Every new account is protected',
  contentKeys: 'Keys',
  moduleOverrides: 'Exceptions for modules',
  managedGroups: 'Manages',
  reachableGroups: 'Can also share with',
  identities: 'Linked accounts',
  superAdmin: 'Super-admin',
  feedUrl: 'Feed addresses',
  scim: 'SCIM data',
  isTenant: 'Tenant',
  providers: 'Provider',
  domains: 'Domain',
  active: 'Switched on',
  createUsers: 'Creates accounts',
  asksSecondFactor: 'Asks for a second factor',
  trustEmail: 'Trusted with verified addresses',
  secondFactor: 'Who must have a second factor',
  providerOnly: 'Only through a provider',
  vouched: 'Vouched for',
  oidc: 'OpenID Connect',
  caCertificate: 'Certificate authority',
  metadataUrl: 'Metadata address',
  emailAttribute: 'E-mail attribute',
  syncEveryMinutes: 'Minutes between runs',
  syncMaxBanPercent: 'Most bans without approval, in percent',
  sync: 'Synchronisation',
  approveBans: 'Bans approved',
  bindDn: 'Service account',
  bindPassword: 'Service account’s password',
  administratorEmail: 'The administrator’s e-mail',
};

/** What people call one of the API's fields. */
export const fieldLabel = (field: string) => fieldLabels[asKeyOf(fieldLabels, field) ?? ''] ?? humanize(field);

export function pluralize(count: number, one: string, many = `${one}s`) {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** A table of labels, as the options of a select. */
export function optionsOf<Key extends string>(labels: Record<Key, string>) {
  return (Object.keys(labels) as Key[]).map((value) => ({ value, label: labels[value] }));
}

/** Narrows a string, such as a URL parameter, to a key of `table`. */
export function asKeyOf<Key extends string>(table: Record<Key, unknown>, text: string | undefined) {
  return text !== undefined && Object.hasOwn(table, text) ? (text as Key) : undefined;
}

export const levels: Record<AccessLevel, string> = {
  NONE: 'None',
  READ_ONLY: 'See',
  EDIT_ONLY: 'Edit',
  CREATE_AND_EDIT: 'Create and edit',
  FULL_CONTROL: 'Full control',
};

export const statuses: Record<UserStatus, string> = {
  ACTIVE: 'Active',
  PENDING_APPROVAL: 'Awaits approval',
  PENDING_VERIFICATION: 'Unconfirmed',
  BANNED: 'Banned',
};

export const statusColours: Record<UserStatus, string> = {
  ACTIVE: 'green',
  BANNED: 'red',
  PENDING_APPROVAL: 'yellow',
  PENDING_VERIFICATION: 'gray',
};

export const joinPolicies: Record<JoinPolicy, string> = {
  CLOSED: 'Closed',
  INVITE_ONLY: 'By invitation',
  MODERATED: 'On request',
  OPEN: 'Open to all',
};

export const protections: Record<Protection, string> = {
  LOGIN: 'Changing the login',
  EMAIL: 'Changing the e-mail address',
  PASSWORD: 'Setting the password',
  STATUS: 'Banning and approving',
  ROLES: 'Changing roles and rights',
  DELETION: 'Deleting',
  IDENTITIES: 'Changing linked accounts',
  ALL_EDITS: 'Every other edit',
};

export const clearances = [
  'public',
  'user',
  'member',
  'member',
  'member',
  'executive',
  'executive',
  'executive',
  'executive',
  'executive',
].map((name, level) => ({ value: String(level), label: `${level} (${name})` }));

export const providerKinds: Record<ProviderKind, string> = { OIDC: 'OpenID Connect', SAML: 'SAML', LDAP: 'LDAP' };

export const secondFactorPolicies: Record<SecondFactorPolicy, string> = {
  OPTIONAL: 'Nobody',
  ADMINISTRATORS: 'Administrators',
  EVERYBODY: 'Everybody',
};

export const membershipStates: Record<MembershipState, string> = { ACTIVE: 'Joined', REQUESTED: 'Asked to join', INVITED: 'Invited' };
