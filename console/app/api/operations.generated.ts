/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type AccessLevel =
  | 'CREATE_AND_EDIT'
  | 'EDIT_ONLY'
  | 'FULL_CONTROL'
  | 'NONE'
  | 'READ_ONLY';

export type Area =
  | 'GROUPS'
  | 'LOG'
  | 'MODULES'
  | 'PROFILES'
  | 'PROTECTIONS'
  | 'ROLES'
  | 'SIGN_IN'
  | 'SYSTEM'
  | 'USERS'
  | 'WEBHOOKS';

export type AttributeDefinition = {
  administrative?: boolean | null | undefined;
  choices?: Array<string> | null | undefined;
  label: string;
  name: string;
  type: AttributeType;
};

export type AttributeFilter = {
  key: string;
  value?: unknown;
};

export type AttributeType =
  | 'BOOLEAN'
  | 'CHOICE'
  | 'DATE'
  | 'NUMBER'
  | 'TEXT';

export type AuditFilter = {
  action?: string | null | undefined;
  actorId?: string | null | undefined;
  allowed?: boolean | null | undefined;
  since?: string | null | undefined;
  targetId?: string | null | undefined;
  until?: string | null | undefined;
};

export type BulkUserAction =
  | 'APPROVE'
  | 'BAN'
  | 'DELETE'
  | 'RESTORE'
  | 'UNBAN';

export type BulkUserChange = {
  action?: BulkUserAction | null | undefined;
  addGroups?: Array<string> | null | undefined;
  addRoles?: Array<string> | null | undefined;
  expiresAt?: string | null | undefined;
  removeGroups?: Array<string> | null | undefined;
  removeRoles?: Array<string> | null | undefined;
  within?: string | null | undefined;
};

export type ClearanceInput = {
  expiresAt?: string | null | undefined;
  homeSite?: string | null | undefined;
  level?: number | null | undefined;
};

export type ContentKind =
  | 'CONTRIBUTED'
  | 'DESIGN'
  | 'EDITORIAL';

export type CreateApiTokenInput = {
  expiresAt?: string | null | undefined;
  landingGroupId?: string | null | undefined;
  module?: string | null | undefined;
  name: string;
  providerId?: string | null | undefined;
  readOnly?: boolean | null | undefined;
  requiresAs?: boolean | null | undefined;
  userId?: string | null | undefined;
};

export type CreateGroupInput = {
  autoJoin?: boolean | null | undefined;
  description?: string | null | undefined;
  feedEnabled?: boolean | null | undefined;
  givesReach?: boolean | null | undefined;
  homepagePublic?: boolean | null | undefined;
  isTenant?: boolean | null | undefined;
  joinPolicy?: JoinPolicy | null | undefined;
  membersCanEdit?: boolean | null | undefined;
  name: string;
  parentId?: string | null | undefined;
  private?: boolean | null | undefined;
};

export type CreateProfileInput = {
  description?: string | null | undefined;
  modules?: Array<string> | null | undefined;
  name: string;
};

export type CreateProviderInput = {
  active?: boolean | null | undefined;
  allowedDomains?: Array<string> | null | undefined;
  asksSecondFactor?: boolean | null | undefined;
  caCertificate?: string | null | undefined;
  createUsers?: boolean | null | undefined;
  landingGroupId?: string | null | undefined;
  ldap?: LdapProviderInput | null | undefined;
  mappings?: Array<MappingInput> | null | undefined;
  name: string;
  oidc?: OidcProviderInput | null | undefined;
  saml?: SamlProviderInput | null | undefined;
  tenantId?: string | null | undefined;
  trustEmail?: boolean | null | undefined;
  trustedDomains?: Array<string> | null | undefined;
};

export type CreateResourceInput = {
  clearance?: number | null | undefined;
  createdAt?: string | null | undefined;
  groupIds?: Array<string> | null | undefined;
  key: string;
  ownerId?: string | null | undefined;
  parent?: string | null | undefined;
  public?: boolean | null | undefined;
  title: string;
  type?: string | null | undefined;
  url?: string | null | undefined;
  within?: string | null | undefined;
};

export type CreateRoleInput = {
  description?: string | null | undefined;
  key: string;
  name: string;
  ownerId?: string | null | undefined;
  permissions?: Array<PermissionInput> | null | undefined;
};

export type CreateTenantInput = {
  administratorEmail?: string | null | undefined;
  name: string;
  parentId?: string | null | undefined;
  profileId?: string | null | undefined;
};

export type CreateUserInput = {
  attributes?: unknown;
  clearance?: ClearanceInput | null | undefined;
  email?: string | null | undefined;
  firstName?: string | null | undefined;
  groupIds: Array<string>;
  lastName?: string | null | undefined;
  locale?: string | null | undefined;
  login: string;
  mustChangePassword?: boolean | null | undefined;
  password?: string | null | undefined;
  passwordHash?: string | null | undefined;
  phone?: string | null | undefined;
  profileId?: string | null | undefined;
  roles?: Array<string> | null | undefined;
  service?: boolean | null | undefined;
  timeZone?: string | null | undefined;
};

export type CreateWebhookInput = {
  actions?: Array<string> | null | undefined;
  description?: string | null | undefined;
  url: string;
};

export type DateOrder =
  | 'DAY_FIRST'
  | 'MONTH_FIRST';

export type GroupAction =
  | 'CREATE_CHILD'
  | 'CREATE_USER'
  | 'DELETE'
  | 'EDIT'
  | 'JOIN'
  | 'LEAVE'
  | 'MANAGE_MEMBERS'
  | 'MOVE'
  | 'RESTORE'
  | 'VIEW';

export type GroupFilter = {
  deleted?: boolean | null | undefined;
  ids?: Array<string> | null | undefined;
  isTenant?: boolean | null | undefined;
  manageable?: boolean | null | undefined;
  parentId?: string | null | undefined;
  reachable?: boolean | null | undefined;
  roots?: boolean | null | undefined;
  search?: string | null | undefined;
  within?: string | null | undefined;
};

export type InviteByEmailInput = {
  email: string;
  groupId: string;
  roles?: Array<RoleWithinInput> | null | undefined;
};

export type ItemKind =
  | 'GROUP'
  | 'MODULE'
  | 'PROFILE'
  | 'ROLE'
  | 'ROOT_GROUP'
  | 'USER';

export type JoinPolicy =
  | 'CLOSED'
  | 'INVITE_ONLY'
  | 'MODERATED'
  | 'OPEN';

export type KeyRole =
  | 'ADMINISTRATOR'
  | 'DESIGNER'
  | 'EDITOR'
  | 'OWNER'
  | 'REVIEWER';

export type LdapProviderInput = {
  bindDn?: string | null | undefined;
  bindPassword?: string | null | undefined;
  emailAttribute?: string | null | undefined;
  groupBase?: string | null | undefined;
  groupFilter?: string | null | undefined;
  idAttribute?: string | null | undefined;
  loginAttribute?: string | null | undefined;
  syncEveryMinutes?: number | null | undefined;
  syncMaxBanPercent?: number | null | undefined;
  url: string;
  userBase: string;
  userFilter?: string | null | undefined;
};

export type LockedAction =
  | 'ASK_WHO'
  | 'ASSIGN'
  | 'CANCEL_EMAIL_CHANGE'
  | 'CHANGE_AUTO_JOIN'
  | 'CHANGE_EMAIL'
  | 'CHANGE_GIVES_REACH'
  | 'CHANGE_GROUPS'
  | 'CHANGE_GROUP_ROLES'
  | 'CHANGE_IS_TENANT'
  | 'CHANGE_LOGIN'
  | 'CHANGE_MEMBERS_CAN_EDIT'
  | 'CHANGE_OWNER'
  | 'CHANGE_RIGHTS'
  | 'CHANGE_ROLES'
  | 'CHANGE_STATUS'
  | 'CHOOSE_DEFAULTS'
  | 'CONFIGURE'
  | 'CREATE_CHILD'
  | 'CREATE_OWNED_ROLE'
  | 'CREATE_SITE'
  | 'CREATE_TENANT'
  | 'CREATE_TOKEN'
  | 'CREATE_USER'
  | 'DELETE'
  | 'DELETE_TENANT'
  | 'EDIT'
  | 'EDIT_ADMINISTRATIVE_ATTRIBUTES'
  | 'EDIT_PROTECTION_SETTINGS'
  | 'EDIT_SYSTEM'
  | 'EDIT_WEBHOOKS'
  | 'ERASE'
  | 'ERASE_TENANT'
  | 'EXPORT_TENANT'
  | 'HAND_OVER'
  | 'IMPERSONATE'
  | 'IMPORT_USERS'
  | 'INVITE_BY_EMAIL'
  | 'JOIN'
  | 'LEAVE'
  | 'MANAGE_IDENTITIES'
  | 'MANAGE_KEYS'
  | 'MANAGE_MEMBERS'
  | 'MANAGE_SECOND_FACTORS'
  | 'MOVE'
  | 'MOVE_TO_TOP'
  | 'PROTECT'
  | 'RESET_FEEDS'
  | 'RESTORE'
  | 'RESTORE_TENANT'
  | 'REVOKE_SESSION'
  | 'REVOKE_TOKEN'
  | 'SEND_RESET'
  | 'SET_PASSWORD'
  | 'SET_PERMISSIONS'
  | 'SET_SUPER_ADMIN'
  | 'SET_TENANT_PROFILE'
  | 'SHARE'
  | 'SUSPEND_TENANT'
  | 'VIEW';

export type MailKind =
  | 'ACTIVATION'
  | 'ALREADY_REGISTERED'
  | 'APPROVAL_REQUEST'
  | 'APPROVED'
  | 'BANNED'
  | 'DELETED'
  | 'EMAIL_CHANGE'
  | 'EMAIL_CHANGED'
  | 'GROUP_INVITATION'
  | 'INVITATION'
  | 'JOIN_APPROVED'
  | 'JOIN_DECLINED'
  | 'JOIN_REQUEST'
  | 'PASSWORD_RECOVERY'
  | 'REJECTED'
  | 'WELCOME'
  | 'WELCOME_PENDING_APPROVAL';

export type MailTransport =
  | 'FOLDER'
  | 'SMTP';

export type MailedLinkKind =
  | 'EMAIL_CHANGE'
  | 'INVITATION'
  | 'RESET'
  | 'VERIFICATION';

export type MappingInput = {
  from: string;
  groupIds?: Array<string> | null | undefined;
  roles?: Array<RoleWithinInput> | null | undefined;
  siteRoles?: Array<string> | null | undefined;
};

export type MembershipKind =
  | 'ASSIGNED'
  | 'GUEST'
  | 'JOINED';

export type MembershipState =
  | 'ACTIVE'
  | 'INVITED'
  | 'REQUESTED';

export type ModuleAccess =
  | 'ALLOW'
  | 'DENY'
  | 'INHERIT';

export type ModuleManifest = {
  attributes?: Array<AttributeDefinition> | null | undefined;
  defaultSettings?: unknown;
  description?: string | null | undefined;
  key: string;
  name: string;
  permissions?: Array<PermissionDefinition> | null | undefined;
  resourceTypes?: Array<ResourceTypeDefinition> | null | undefined;
  roles?: Array<CreateRoleInput> | null | undefined;
  url?: string | null | undefined;
};

export type NewAccountInput = {
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
  login?: string | null | undefined;
  password?: string | null | undefined;
};

export type OidcProviderInput = {
  clientId: string;
  clientSecret: string;
  externalIdClaim?: string | null | undefined;
  groupsClaim?: string | null | undefined;
  groupsSeparator?: string | null | undefined;
  issuer: string;
  loginClaim?: string | null | undefined;
  scopes?: Array<string> | null | undefined;
};

export type PermissionDefinition = {
  defaults?: Array<RoleDefault> | null | undefined;
  description?: string | null | undefined;
  kind: PermissionKind;
  name: string;
};

export type PermissionInput = {
  allowed?: boolean | null | undefined;
  key: string;
  level?: AccessLevel | null | undefined;
};

export type PermissionKind =
  | 'FLAG'
  | 'LEVEL';

export type Protection =
  | 'ALL_EDITS'
  | 'DELETION'
  | 'EMAIL'
  | 'IDENTITIES'
  | 'LOGIN'
  | 'PASSWORD'
  | 'ROLES'
  | 'STATUS';

export type ProtectionSettingsInput = {
  autoProtect?: boolean | null | undefined;
  defaultBypasses?: Array<Protection> | null | undefined;
  defaultProtections?: Array<Protection> | null | undefined;
};

export type ProviderKind =
  | 'LDAP'
  | 'OIDC'
  | 'SAML';

export type RegisterInput = {
  captcha?: string | null | undefined;
  email: string;
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
  login: string;
  password: string;
};

export type ResourceAction =
  | 'CONFIGURE'
  | 'CREATE'
  | 'DELETE'
  | 'EDIT'
  | 'PUBLISH'
  | 'REVIEW'
  | 'SHARE'
  | 'VIEW';

export type ResourceFilter = {
  groupId?: string | null | undefined;
  keyHolderId?: string | null | undefined;
  ownerId?: string | null | undefined;
  parent?: string | null | undefined;
  roots?: boolean | null | undefined;
  search?: string | null | undefined;
  type?: string | null | undefined;
  under?: string | null | undefined;
  within?: string | null | undefined;
};

export type ResourceGrantInput = {
  delete?: boolean | null | undefined;
  edit?: boolean | null | undefined;
  groupId?: string | null | undefined;
  role?: string | null | undefined;
  userId?: string | null | undefined;
  view?: boolean | null | undefined;
};

export type ResourceRestriction =
  | 'GRANTS'
  | 'GROUPS'
  | 'NONE';

export type ResourceTypeDefault = {
  actions: Array<ResourceAction>;
  role: string;
};

export type ResourceTypeDefinition = {
  defaults?: Array<ResourceTypeDefault> | null | undefined;
  kind?: ContentKind | null | undefined;
  name: string;
  pageLike?: boolean | null | undefined;
};

export type RoleDefault = {
  level?: AccessLevel | null | undefined;
  role: string;
};

export type RoleWithinInput = {
  role: string;
  within: string;
};

export type Rule =
  | 'ACCOUNT_INACTIVE'
  | 'AUDIENCE'
  | 'BUILT_IN'
  | 'CLEARANCE'
  | 'DEFAULT_GROUP'
  | 'EXTERNAL_DECIDER'
  | 'FRESH_SIGN_IN'
  | 'GRANTED'
  | 'GROUP_CYCLE'
  | 'HIDDEN_PARENT'
  | 'IMPERSONATING'
  | 'JOIN_POLICY'
  | 'KEY'
  | 'LAST_WAY_IN'
  | 'MODULE_ACCESS'
  | 'NAME_TAKEN'
  | 'NOT_APPLICABLE'
  | 'NOT_FOUND'
  | 'NOT_HELD'
  | 'NOT_SIGNED_IN'
  | 'ORPHAN_USER'
  | 'OUT_OF_REACH'
  | 'OUT_OF_SCOPE'
  | 'OWN_ADMINISTRATIVE_DATA'
  | 'PARENT_DELETED'
  | 'PASSWORD_CHANGE_REQUIRED'
  | 'PERMISSION_MISSING'
  | 'PROTECTED'
  | 'PROVIDER_ONLY'
  | 'READ_ONLY_TOKEN'
  | 'REGISTRATION_CLOSED'
  | 'RESOURCE_GRANT'
  | 'ROLE_OUT_OF_PLACE'
  | 'ROOT_ACCOUNT'
  | 'SECOND_FACTOR_SETUP_REQUIRED'
  | 'SELF'
  | 'STALE_VERSION'
  | 'SUPER_ADMIN'
  | 'SUPER_ADMIN_ONLY'
  | 'TARGET_IS_SUPER_ADMIN'
  | 'TARGET_OUTRANKS'
  | 'TENANT_BORDER'
  | 'WEAK_PASSWORD';

export type SamlProviderInput = {
  emailAttribute?: string | null | undefined;
  externalIdAttribute?: string | null | undefined;
  firstNameAttribute?: string | null | undefined;
  groupsAttribute?: string | null | undefined;
  lastNameAttribute?: string | null | undefined;
  loginAttribute?: string | null | undefined;
  metadata?: string | null | undefined;
  metadataUrl?: string | null | undefined;
};

export type SecondFactorKind =
  | 'PASSKEY'
  | 'TOTP';

export type SecondFactorPolicy =
  | 'ADMINISTRATORS'
  | 'EVERYBODY'
  | 'OPTIONAL';

export type SessionEndReason =
  | 'BANNED'
  | 'DELETED'
  | 'EXPIRED'
  | 'IMPERSONATION_ENDED'
  | 'PASSWORD_CHANGED'
  | 'REVOKED'
  | 'UNKNOWN';

export type SignInInput = {
  cookie?: boolean | null | undefined;
  deviceToken?: string | null | undefined;
  login: string;
  password: string;
  provider?: string | null | undefined;
  remember?: boolean | null | undefined;
};

export type SignInMethod =
  | 'IMPERSONATION'
  | 'PASSKEY'
  | 'PASSWORD'
  | 'PROVIDER';

export type SignInOutcome =
  | 'PASSWORD_CHANGE_REQUIRED'
  | 'SECOND_FACTOR_REQUIRED'
  | 'SECOND_FACTOR_SETUP_REQUIRED'
  | 'SIGNED_IN';

export type SignInPolicyInput = {
  providerOnly?: boolean | null | undefined;
  secondFactor?: SecondFactorPolicy | null | undefined;
};

export type SortDirection =
  | 'ASC'
  | 'DESC';

export type SyncState =
  | 'DONE'
  | 'FAILED'
  | 'HELD'
  | 'RUNNING';

export type SystemSettingsInput = {
  basePasswordStrength?: number | null | undefined;
  defaultGroupId?: string | null | undefined;
  defaultProfileId?: string | null | undefined;
  registrationOpen?: boolean | null | undefined;
  requireApproval?: boolean | null | undefined;
  requireEmailVerification?: boolean | null | undefined;
  siteName?: string | null | undefined;
  viewKeys?: boolean | null | undefined;
};

export type TrialOutcome =
  | 'ATTACH'
  | 'CREATE'
  | 'FAILED'
  | 'REACHABLE'
  | 'SIGN_IN';

export type UpdateGroupInput = {
  autoJoin?: boolean | null | undefined;
  description?: string | null | undefined;
  feedEnabled?: boolean | null | undefined;
  givesReach?: boolean | null | undefined;
  homepagePublic?: boolean | null | undefined;
  isTenant?: boolean | null | undefined;
  joinPolicy?: JoinPolicy | null | undefined;
  membersCanEdit?: boolean | null | undefined;
  name?: string | null | undefined;
  private?: boolean | null | undefined;
};

export type UpdateProfileInput = {
  addModules?: Array<string> | null | undefined;
  description?: string | null | undefined;
  name?: string | null | undefined;
  removeModules?: Array<string> | null | undefined;
};

export type UpdateProviderInput = {
  active?: boolean | null | undefined;
  allowedDomains?: Array<string> | null | undefined;
  asksSecondFactor?: boolean | null | undefined;
  caCertificate?: string | null | undefined;
  createUsers?: boolean | null | undefined;
  landingGroupId?: string | null | undefined;
  ldap?: LdapProviderInput | null | undefined;
  mappings?: Array<MappingInput> | null | undefined;
  name?: string | null | undefined;
  oidc?: OidcProviderInput | null | undefined;
  saml?: SamlProviderInput | null | undefined;
  trustEmail?: boolean | null | undefined;
  trustedDomains?: Array<string> | null | undefined;
};

export type UpdateResourceInput = {
  clearance?: number | null | undefined;
  ownerId?: string | null | undefined;
  title?: string | null | undefined;
  url?: string | null | undefined;
  within?: string | null | undefined;
};

export type UpdateRoleInput = {
  description?: string | null | undefined;
  name?: string | null | undefined;
};

export type UpdateUserInput = {
  email?: string | null | undefined;
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
  locale?: string | null | undefined;
  login?: string | null | undefined;
  phone?: string | null | undefined;
  timeZone?: string | null | undefined;
};

export type UpdateWebhookInput = {
  actions?: Array<string> | null | undefined;
  active?: boolean | null | undefined;
  description?: string | null | undefined;
  url?: string | null | undefined;
};

export type UserAction =
  | 'CHANGE_EMAIL'
  | 'CHANGE_GROUPS'
  | 'CHANGE_LOGIN'
  | 'CHANGE_RIGHTS'
  | 'CHANGE_ROLES'
  | 'CHANGE_STATUS'
  | 'DELETE'
  | 'EDIT'
  | 'IMPERSONATE'
  | 'MANAGE_IDENTITIES'
  | 'RESTORE'
  | 'SET_PASSWORD'
  | 'SET_SUPER_ADMIN'
  | 'VIEW';

export type UserFilter = {
  attribute?: AttributeFilter | null | undefined;
  deleted?: boolean | null | undefined;
  email?: string | null | undefined;
  groupId?: string | null | undefined;
  hasSecondFactor?: boolean | null | undefined;
  ids?: Array<string> | null | undefined;
  includeSubgroups?: boolean | null | undefined;
  lastSignInBefore?: string | null | undefined;
  lastSignInSince?: string | null | undefined;
  login?: string | null | undefined;
  neverSignedIn?: boolean | null | undefined;
  ownBypasses?: boolean | null | undefined;
  profileId?: string | null | undefined;
  protected?: boolean | null | undefined;
  role?: string | null | undefined;
  roleWithin?: string | null | undefined;
  search?: string | null | undefined;
  service?: boolean | null | undefined;
  status?: UserStatus | null | undefined;
  superAdmin?: boolean | null | undefined;
};

export type UserOrder =
  | 'CREATED_AT'
  | 'DISPLAY_NAME'
  | 'EMAIL'
  | 'LAST_SIGN_IN_AT'
  | 'LOGIN';

export type UserStatus =
  | 'ACTIVE'
  | 'BANNED'
  | 'PENDING_APPROVAL'
  | 'PENDING_VERIFICATION';

export type WebhookDeliveryState =
  | 'DELIVERED'
  | 'FAILED'
  | 'PENDING';

export type AccountFragment = { id: string, version: number, login: string, email: string | null, pendingEmail: string | null, emailVerified: boolean, firstName: string | null, lastName: string | null, displayName: string, phone: string | null, locale: string | null, timeZone: string | null, status: UserStatus, banReason: string | null, service: boolean, superAdmin: boolean, mustChangePassword: boolean, attributes: unknown, createdAt: string, deletedAt: string | null, lastSignInAt: string | null, lastSeenAt: string | null, tenant: { id: string, name: string, deletedAt: string | null, suspended: boolean } | null, clearance: { level: number, effectiveLevel: number, expiresAt: string | null, homeSite: string | null }, createdBy: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> };

export type AccountOfQueryVariables = Exact<{
  id: string;
}>;


export type AccountOfQuery = { user: { id: string, version: number, login: string, email: string | null, pendingEmail: string | null, emailVerified: boolean, firstName: string | null, lastName: string | null, displayName: string, phone: string | null, locale: string | null, timeZone: string | null, status: UserStatus, banReason: string | null, service: boolean, superAdmin: boolean, mustChangePassword: boolean, attributes: unknown, createdAt: string, deletedAt: string | null, lastSignInAt: string | null, lastSeenAt: string | null, tenant: { id: string, name: string, deletedAt: string | null, suspended: boolean } | null, clearance: { level: number, effectiveLevel: number, expiresAt: string | null, homeSite: string | null }, createdBy: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null };

export type AttributesQueryVariables = Exact<{ [key: string]: never; }>;


export type AttributesQuery = { modules: Array<{ attributes: Array<{ key: string, label: string, type: AttributeType, choices: Array<string> | null, administrative: boolean }> }> | null };

export type CredentialsQueryVariables = Exact<{
  id: string;
}>;


export type CredentialsQuery = { user: { lockedUntil: string | null, recoveryCodesLeft: number | null, secondFactors: Array<{ id: string, kind: SecondFactorKind, name: string, createdAt: string, lastUsedAt: string | null }> | null, identities: Array<{ id: string, provider: string, providerName: string | null, subject: string, createdAt: string, lastUsedAt: string | null }> | null, sessions: Array<{ id: string, current: boolean, createdAt: string, expiresAt: string, address: string | null, userAgent: string | null, method: SignInMethod | null, provider: string | null }> | null } | null };

export type TokensOfQueryVariables = Exact<{
  id: string;
}>;


export type TokensOfQuery = { user: { tenant: { id: string, canEditSignIn: boolean } | null, apiTokens: Array<{ id: string, name: string, readOnly: boolean, requiresAs: boolean, provider: string | null, module: string | null, expiresAt: string | null, lastUsedAt: string | null, landingGroup: { id: string, name: string } | null }> | null, permissions: Array<{ key: string }>, modules: Array<{ key: string, name: string }> } | null };

export type ModulesOfQueryVariables = Exact<{
  id: string;
}>;


export type ModulesOfQuery = { user: { modules: Array<{ key: string, name: string, defaultSettings: unknown }> } | null };

export type UserSettingsQueryVariables = Exact<{
  id: string;
  module: string;
}>;


export type UserSettingsQuery = { user: { own: unknown, effective: unknown } | null };

export type PersonalDataQueryVariables = Exact<{ [key: string]: never; }>;


export type PersonalDataQuery = { viewer: { personalData: unknown } };

export type UpdateUserMutationVariables = Exact<{
  id: string;
  input: UpdateUserInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateUserMutation = { updateUser: { __typename: 'UserPayload' } | null };

export type CancelEmailChangeMutationVariables = Exact<{
  userId: string;
}>;


export type CancelEmailChangeMutation = { cancelEmailChange: { __typename: 'UserPayload' } | null };

export type SetAttributesMutationVariables = Exact<{
  userId: string;
  values: unknown;
}>;


export type SetAttributesMutation = { setUserAttributes: { __typename: 'UserPayload' } | null };

export type SetUserSettingsMutationVariables = Exact<{
  userId: string;
  module: string;
  values: unknown;
}>;


export type SetUserSettingsMutation = { setUserSettings: { __typename: 'UserPayload' } | null };

export type DeleteUserMutationVariables = Exact<{
  id: string;
  permanent?: boolean | null | undefined;
}>;


export type DeleteUserMutation = { deleteUser: { id: string } | null };

export type ResetFeedsMutationVariables = Exact<{
  userId: string;
}>;


export type ResetFeedsMutation = { resetFeedToken: { ok: boolean } | null };

export type SetPasswordMutationVariables = Exact<{
  userId: string;
  password: string;
  mustChange?: boolean | null | undefined;
}>;


export type SetPasswordMutation = { setUserPassword: { __typename: 'UserPayload' } | null };

export type SendResetMutationVariables = Exact<{
  userId: string;
}>;


export type SendResetMutation = { sendPasswordReset: { ok: boolean } | null };

export type StartTotpMutationVariables = Exact<{ [key: string]: never; }>;


export type StartTotpMutation = { startTotp: { challenge: string, secret: string, uri: string } | null };

export type ConfirmTotpMutationVariables = Exact<{
  challenge: string;
  code: string;
}>;


export type ConfirmTotpMutation = { confirmTotp: { recoveryCodes: Array<string> | null } | null };

export type NewRecoveryCodesMutationVariables = Exact<{ [key: string]: never; }>;


export type NewRecoveryCodesMutation = { regenerateRecoveryCodes: { recoveryCodes: Array<string> | null } | null };

export type StartPasskeyMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeyMutation = { startPasskeyRegistration: { challenge: string, options: unknown } | null };

export type FinishPasskeyMutationVariables = Exact<{
  challenge: string;
  name: string;
  response: unknown;
}>;


export type FinishPasskeyMutation = { finishPasskeyRegistration: { recoveryCodes: Array<string> | null } | null };

export type RemoveFactorMutationVariables = Exact<{
  id: string;
}>;


export type RemoveFactorMutation = { removeSecondFactor: { __typename: 'UserPayload' } | null };

export type ResetFactorsMutationVariables = Exact<{
  userId: string;
}>;


export type ResetFactorsMutation = { resetSecondFactors: { __typename: 'UserPayload' } | null };

export type LinkIdentityMutationVariables = Exact<{
  provider: string;
  login: string;
  password: string;
}>;


export type LinkIdentityMutation = { linkIdentity: { __typename: 'UserPayload' } | null };

export type UnlinkIdentityMutationVariables = Exact<{
  id: string;
}>;


export type UnlinkIdentityMutation = { unlinkIdentity: { __typename: 'UserPayload' } | null };

export type RevokeSessionMutationVariables = Exact<{
  id: string;
}>;


export type RevokeSessionMutation = { revokeSession: { id: string } | null };

export type CreateTokenMutationVariables = Exact<{
  input: CreateApiTokenInput;
}>;


export type CreateTokenMutation = { createApiToken: { token: string } | null };

export type RotateTokenMutationVariables = Exact<{
  id: string;
}>;


export type RotateTokenMutation = { rotateApiToken: { token: string } | null };

export type RevokeTokenMutationVariables = Exact<{
  id: string;
}>;


export type RevokeTokenMutation = { revokeApiToken: { id: string } | null };

export type UnlockUserMutationVariables = Exact<{
  id: string;
}>;


export type UnlockUserMutation = { unlockUser: { __typename: 'UserPayload' } | null };

export type LockFragment = { action: LockedAction, rule: Rule, reason: string };

export type PagingFragment = { hasNextPage: boolean, endCursor: string | null };

export type PersonFragment = { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null };

export type GrantFragment = { key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> };

export type GroupNameFragment = { id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> };

export type AssignmentFragment = { expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null };

type Named_ApiToken_Fragment = { __typename: 'ApiToken', id: string };

type Named_AuditEvent_Fragment = { __typename: 'AuditEvent', id: string };

type Named_Contact_Fragment = { __typename: 'Contact', id: string };

type Named_Domain_Fragment = { __typename: 'Domain', id: string };

type Named_Group_Fragment = { __typename: 'Group', name: string, id: string };

type Named_Identity_Fragment = { __typename: 'Identity', id: string };

type Named_ImportJob_Fragment = { __typename: 'ImportJob', id: string };

type Named_Invitation_Fragment = { __typename: 'Invitation', id: string };

type Named_Membership_Fragment = { __typename: 'Membership', id: string };

type Named_Module_Fragment = { __typename: 'Module', key: string, name: string, id: string };

type Named_Profile_Fragment = { __typename: 'Profile', name: string, id: string };

type Named_QueuedMail_Fragment = { __typename: 'QueuedMail', id: string };

type Named_Resource_Fragment = { __typename: 'Resource', title: string, id: string };

type Named_Role_Fragment = { __typename: 'Role', key: string, name: string, id: string };

type Named_SecondFactor_Fragment = { __typename: 'SecondFactor', id: string };

type Named_Session_Fragment = { __typename: 'Session', id: string };

type Named_StoredProvider_Fragment = { __typename: 'StoredProvider', id: string };

type Named_User_Fragment = { __typename: 'User', displayName: string, id: string };

type Named_Viewer_Fragment = { __typename: 'Viewer', id: string };

type Named_Webhook_Fragment = { __typename: 'Webhook', id: string };

type Named_WebhookDelivery_Fragment = { __typename: 'WebhookDelivery', id: string };

export type NamedFragment =
  | Named_ApiToken_Fragment
  | Named_AuditEvent_Fragment
  | Named_Contact_Fragment
  | Named_Domain_Fragment
  | Named_Group_Fragment
  | Named_Identity_Fragment
  | Named_ImportJob_Fragment
  | Named_Invitation_Fragment
  | Named_Membership_Fragment
  | Named_Module_Fragment
  | Named_Profile_Fragment
  | Named_QueuedMail_Fragment
  | Named_Resource_Fragment
  | Named_Role_Fragment
  | Named_SecondFactor_Fragment
  | Named_Session_Fragment
  | Named_StoredProvider_Fragment
  | Named_User_Fragment
  | Named_Viewer_Fragment
  | Named_Webhook_Fragment
  | Named_WebhookDelivery_Fragment
;

export type NameOfQueryVariables = Exact<{
  id: string;
}>;


export type NameOfQuery = { node:
    | { __typename: 'ApiToken', id: string }
    | { __typename: 'AuditEvent', id: string }
    | { __typename: 'Contact', id: string }
    | { __typename: 'Domain', id: string }
    | { __typename: 'Group', name: string, id: string }
    | { __typename: 'Identity', id: string }
    | { __typename: 'ImportJob', id: string }
    | { __typename: 'Invitation', id: string }
    | { __typename: 'Membership', id: string }
    | { __typename: 'Module', key: string, name: string, id: string }
    | { __typename: 'Profile', name: string, id: string }
    | { __typename: 'QueuedMail', id: string }
    | { __typename: 'Resource', title: string, id: string }
    | { __typename: 'Role', key: string, name: string, id: string }
    | { __typename: 'SecondFactor', id: string }
    | { __typename: 'Session', id: string }
    | { __typename: 'StoredProvider', id: string }
    | { __typename: 'User', displayName: string, id: string }
    | { __typename: 'Viewer', id: string }
    | { __typename: 'Webhook', id: string }
    | { __typename: 'WebhookDelivery', id: string }
   | null, contact: { displayName: string } | null };

export type NameOfRoleQueryVariables = Exact<{
  key: string;
}>;


export type NameOfRoleQuery = { role: { name: string } | null };

export type TenantOfGroupQueryVariables = Exact<{
  id: string;
}>;


export type TenantOfGroupQuery = { group: { tenant: { id: string } | null } | null };

export type MayAssignQueryVariables = Exact<{
  key: string;
  within?: string | null | undefined;
}>;


export type MayAssignQuery = { role: { checkAssign: { allowed: boolean, reason: string } } | null };

export type OptionsFragment = { password: boolean, providers: Array<{ key: string, name: string, startUrl: string | null }> };

export type SiteQueryVariables = Exact<{ [key: string]: never; }>;


export type SiteQuery = { systemSettings: { siteName: string, registrationOpen: boolean, passkeysAvailable: boolean }, signInOptions: { password: boolean, providers: Array<{ key: string, name: string, startUrl: string | null }> } };

export type SessionQueryVariables = Exact<{ [key: string]: never; }>;


export type SessionQuery = { endedSession: { reason: SessionEndReason } | null, viewer: { impersonating: boolean, hasPassword: boolean, mustSetUpSecondFactor: boolean, areas: Array<Area>, canCreate: Array<ItemKind>, user: { id: string, login: string, displayName: string, mustChangePassword: boolean, superAdmin: boolean, timeZone: string | null, tenant: { id: string } | null } | null, impersonator: { displayName: string } | null, permissions: Array<{ key: string }>, tenants: Array<{ id: string, name: string }>, administers: Array<{ id: string, tenant: { id: string, name: string } | null }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } };

export type FindPeopleQueryVariables = Exact<{
  search?: string | null | undefined;
  includeReachable: boolean;
  resource: string;
  includeShared: boolean;
  groupId?: string | null | undefined;
  host: string;
  includeGuests: boolean;
}>;


export type FindPeopleQuery = { host?: { members: { nodes: Array<{ invitedEmail: string | null, member: { userId: string, displayName: string } }> } } | null, whoIsSharedWith?: { nodes: Array<{ userId: string, displayName: string }> } | null, users: { nodes: Array<{ id: string, displayName: string, login: string }> } | null, reachableUsers?: { nodes: Array<{ userId: string, displayName: string }> } | null };

export type FindGroupsQueryVariables = Exact<{
  filter?: GroupFilter | null | undefined;
}>;


export type FindGroupsQuery = { groups: { nodes: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }> } | null };

export type FindResourcesQueryVariables = Exact<{
  search?: string | null | undefined;
}>;


export type FindResourcesQuery = { resources: { nodes: Array<{ key: string, title: string }> } | null };

export type FindTargetsQueryVariables = Exact<{
  search?: string | null | undefined;
  within?: string | null | undefined;
  siteWide?: boolean | null | undefined;
}>;


export type FindTargetsQuery = { users: { nodes: Array<{ id: string, displayName: string, login: string }> } | null, deletedUsers: { nodes: Array<{ id: string, displayName: string, login: string }> } | null, groups: { nodes: Array<{ id: string, name: string }> } | null, deletedGroups: { nodes: Array<{ id: string, name: string }> } | null, resources: { nodes: Array<{ id: string, title: string }> } | null, roles: Array<{ id: string, name: string }> | null, profiles: Array<{ id: string, name: string }> | null, modules: Array<{ id: string, name: string }> | null };

export type RoleChoicesQueryVariables = Exact<{
  within?: string | null | undefined;
  siteWide?: boolean | null | undefined;
}>;


export type RoleChoicesQuery = { roles: Array<{ key: string, name: string, owner: { name: string } | null, checkAssign: { allowed: boolean, reason: string } }> | null };

export type ProfileChoicesQueryVariables = Exact<{ [key: string]: never; }>;


export type ProfileChoicesQuery = { profiles: Array<{ id: string, name: string, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> }> | null };

export type ModuleChoicesQueryVariables = Exact<{ [key: string]: never; }>;


export type ModuleChoicesQuery = { modules: Array<{ key: string, name: string }> | null };

export type CatalogueQueryVariables = Exact<{
  within?: string | null | undefined;
}>;


export type CatalogueQuery = { permissions: Array<{ key: string, kind: PermissionKind, description: string | null, moduleKey: string }> | null, modules: Array<{ key: string, name: string }> | null, roles: Array<{ key: string, name: string }> | null, viewer: { grantable: Array<{ key: string, level: AccessLevel | null }> } };

export type MailRouteQueryVariables = Exact<{ [key: string]: never; }>;


export type MailRouteQuery = { outbox: { transport: MailTransport, destination: string | null, failing: boolean | null } };

export type EntryFragment = { id: string, at: string, action: string, targetId: string | null, targetName: string | null, allowed: boolean, rule: Rule | null, occurrences: number, anonymous: boolean, actor: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, impersonator: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, changes: Array<{ field: string, before: unknown, after: unknown }> };

export type EntriesQueryVariables = Exact<{
  filter?: AuditFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type EntriesQuery = { auditEvents: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, at: string, action: string, targetId: string | null, targetName: string | null, allowed: boolean, rule: Rule | null, occurrences: number, anonymous: boolean, target:
        | { __typename: 'ApiToken', id: string }
        | { __typename: 'AuditEvent', id: string }
        | { __typename: 'Contact', id: string }
        | { __typename: 'Domain', id: string }
        | { __typename: 'Group', name: string, id: string }
        | { __typename: 'Identity', id: string }
        | { __typename: 'ImportJob', id: string }
        | { __typename: 'Invitation', id: string }
        | { __typename: 'Membership', id: string }
        | { __typename: 'Module', key: string, name: string, id: string }
        | { __typename: 'Profile', name: string, id: string }
        | { __typename: 'QueuedMail', id: string }
        | { __typename: 'Resource', title: string, id: string }
        | { __typename: 'Role', key: string, name: string, id: string }
        | { __typename: 'SecondFactor', id: string }
        | { __typename: 'Session', id: string }
        | { __typename: 'StoredProvider', id: string }
        | { __typename: 'User', displayName: string, id: string }
        | { __typename: 'Viewer', id: string }
        | { __typename: 'Webhook', id: string }
        | { __typename: 'WebhookDelivery', id: string }
       | null, actor: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, impersonator: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, changes: Array<{ field: string, before: unknown, after: unknown }> }> } | null };

export type EntryOfQueryVariables = Exact<{
  id: string;
}>;


export type EntryOfQuery = { node:
    | { __typename: 'ApiToken' }
    | { __typename: 'AuditEvent', id: string, at: string, action: string, targetId: string | null, targetName: string | null, allowed: boolean, rule: Rule | null, occurrences: number, anonymous: boolean, target:
        | { __typename: 'ApiToken', id: string }
        | { __typename: 'AuditEvent', id: string }
        | { __typename: 'Contact', id: string }
        | { __typename: 'Domain', id: string }
        | { __typename: 'Group', name: string, id: string }
        | { __typename: 'Identity', id: string }
        | { __typename: 'ImportJob', id: string }
        | { __typename: 'Invitation', id: string }
        | { __typename: 'Membership', id: string }
        | { __typename: 'Module', key: string, name: string, id: string }
        | { __typename: 'Profile', name: string, id: string }
        | { __typename: 'QueuedMail', id: string }
        | { __typename: 'Resource', title: string, id: string }
        | { __typename: 'Role', key: string, name: string, id: string }
        | { __typename: 'SecondFactor', id: string }
        | { __typename: 'Session', id: string }
        | { __typename: 'StoredProvider', id: string }
        | { __typename: 'User', displayName: string, id: string }
        | { __typename: 'Viewer', id: string }
        | { __typename: 'Webhook', id: string }
        | { __typename: 'WebhookDelivery', id: string }
       | null, actor: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, impersonator: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, changes: Array<{ field: string, before: unknown, after: unknown }> }
    | { __typename: 'Contact' }
    | { __typename: 'Domain' }
    | { __typename: 'Group' }
    | { __typename: 'Identity' }
    | { __typename: 'ImportJob' }
    | { __typename: 'Invitation' }
    | { __typename: 'Membership' }
    | { __typename: 'Module' }
    | { __typename: 'Profile' }
    | { __typename: 'QueuedMail' }
    | { __typename: 'Resource' }
    | { __typename: 'Role' }
    | { __typename: 'SecondFactor' }
    | { __typename: 'Session' }
    | { __typename: 'StoredProvider' }
    | { __typename: 'User' }
    | { __typename: 'Viewer' }
    | { __typename: 'Webhook' }
    | { __typename: 'WebhookDelivery' }
   | null };

export type ActionsQueryVariables = Exact<{ [key: string]: never; }>;


export type ActionsQuery = { __schema: { mutationType: { fields: Array<{ name: string }> | null } | null } };

export type DecisionFragment = { allowed: boolean, rule: Rule, reason: string, trace: Array<string> };

export type ContactPageFragment = { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> };

export type CheckPermissionQueryVariables = Exact<{
  key: string;
  level?: AccessLevel | null | undefined;
  within?: string | null | undefined;
  as?: string | null | undefined;
}>;


export type CheckPermissionQuery = { decision: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type CheckUserQueryVariables = Exact<{
  id: string;
  action: UserAction;
  as?: string | null | undefined;
}>;


export type CheckUserQuery = { decision: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type CheckGroupQueryVariables = Exact<{
  id: string;
  action: GroupAction;
  as?: string | null | undefined;
}>;


export type CheckGroupQuery = { decision: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type CheckModuleQueryVariables = Exact<{
  key: string;
  as?: string | null | undefined;
}>;


export type CheckModuleQuery = { decision: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type CheckResourceQueryVariables = Exact<{
  key: string;
  action?: ResourceAction | null | undefined;
  as?: string | null | undefined;
}>;


export type CheckResourceQuery = { decision: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type CheckSharedWithQueryVariables = Exact<{
  key: string;
  userId: string;
  action?: ResourceAction | null | undefined;
}>;


export type CheckSharedWithQuery = { checkSharedWith: { allowed: boolean, rule: Rule, reason: string, trace: Array<string> } | null };

export type WhoHoldsQueryVariables = Exact<{
  key: string;
  level?: AccessLevel | null | undefined;
  within?: string | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type WhoHoldsQuery = { who: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type WhoCanManageQueryVariables = Exact<{
  id: string;
  action: UserAction;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type WhoCanManageQuery = { who: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type WhoCanAccessQueryVariables = Exact<{
  key: string;
  action?: ResourceAction | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type WhoCanAccessQuery = { who: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type WhoCanActOnGroupQueryVariables = Exact<{
  id: string;
  action: GroupAction;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type WhoCanActOnGroupQuery = { who: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type WhoCanAccessModuleQueryVariables = Exact<{
  key: string;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type WhoCanAccessModuleQuery = { who: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type SignInWithPasswordMutationVariables = Exact<{
  input: SignInInput;
}>;


export type SignInWithPasswordMutation = { signIn: { challenge: string | null } | null };

export type AnswerChallengeMutationVariables = Exact<{
  challenge: string;
  code: string;
}>;


export type AnswerChallengeMutation = { answerChallenge: { outcome: SignInOutcome } | null };

export type StartPasskeySignInMutationVariables = Exact<{ [key: string]: never; }>;


export type StartPasskeySignInMutation = { startPasskeySignIn: { challenge: string, options: unknown } | null };

export type SignInWithPasskeyMutationVariables = Exact<{
  challenge: string;
  response: unknown;
  remember?: boolean | null | undefined;
}>;


export type SignInWithPasskeyMutation = { signInWithPasskey: { outcome: SignInOutcome } | null };

export type SignOutMutationVariables = Exact<{
  everywhere?: boolean | null | undefined;
}>;


export type SignOutMutation = { signOut: { ok: boolean } | null };

export type RegisterAccountMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type RegisterAccountMutation = { register: { ok: boolean } | null };

export type ConfirmAddressMutationVariables = Exact<{
  token: string;
}>;


export type ConfirmAddressMutation = { verifyEmail: { ok: boolean } | null };

export type ResendVerificationMutationVariables = Exact<{
  email: string;
}>;


export type ResendVerificationMutation = { resendVerification: { ok: boolean } | null };

export type RequestPasswordResetMutationVariables = Exact<{
  login: string;
}>;


export type RequestPasswordResetMutation = { requestPasswordReset: { ok: boolean } | null };

export type SetPasswordByLinkMutationVariables = Exact<{
  token: string;
  newPassword: string;
}>;


export type SetPasswordByLinkMutation = { resetPassword: { ok: boolean } | null };

export type ChangePasswordMutationVariables = Exact<{
  currentPassword: string;
  newPassword: string;
}>;


export type ChangePasswordMutation = { changePassword: { ok: boolean } | null };

export type StrengthQueryVariables = Exact<{
  password: string;
  login?: string | null | undefined;
  clearance?: number | null | undefined;
  token?: string | null | undefined;
}>;


export type StrengthQuery = { passwordStrength: { score: number, required: number, acceptable: boolean, advice: Array<string> } | null };

export type LinkOfQueryVariables = Exact<{
  token: string;
}>;


export type LinkOfQuery = { mailedLink: { kind: MailedLinkKind, login: string } | null };

export type StopImpersonatingMutationVariables = Exact<{ [key: string]: never; }>;


export type StopImpersonatingMutation = { stopImpersonating: { ok: boolean } | null };

export type CaptchaChallengeQueryVariables = Exact<{ [key: string]: never; }>;


export type CaptchaChallengeQuery = { captcha: { provider: string, challenge: unknown } | null };

export type InvitationOfQueryVariables = Exact<{
  token: string;
}>;


export type InvitationOfQuery = { invitationLink: { email: string, groupName: string, inviterName: string, hasAccount: boolean, isSignedIn: boolean, canCreateAccount: boolean } | null };

export type AcceptInvitationMutationVariables = Exact<{
  token: string;
  account?: NewAccountInput | null | undefined;
}>;


export type AcceptInvitationMutation = { acceptInvitation: { ok: boolean } | null };

export type OptionsForQueryVariables = Exact<{
  login: string;
}>;


export type OptionsForQuery = { signInOptions: { password: boolean, providers: Array<{ key: string, name: string, startUrl: string | null }> } };

export type GroupListQueryVariables = Exact<{
  filter?: GroupFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type GroupListQuery = { groups: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ isTenant: boolean, suspended: boolean, id: string, name: string, deletedAt: string | null, profile: { name: string } | null, ancestors: Array<{ id: string, name: string }> }> } | null };

export type GroupLevelQueryVariables = Exact<{
  filter?: GroupFilter | null | undefined;
  after?: string | null | undefined;
}>;


export type GroupLevelQuery = { groups: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, isDefault: boolean, isTenant: boolean, suspended: boolean, joinPolicy: JoinPolicy, viewerCan: Array<GroupAction>, children: { totalCount: number } }> } | null };

export type GroupDetailsFragment = { version: number, description: string | null, isDefault: boolean, joinPolicy: JoinPolicy, autoJoin: boolean, givesReach: boolean, private: boolean, homepagePublic: boolean, membersCanEdit: boolean, feedEnabled: boolean, isTenant: boolean, suspended: boolean, id: string, name: string, deletedAt: string | null, tenant: { id: string } | null, profile: { id: string, name: string } | null, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }>, ancestors: Array<{ id: string, name: string }> };

export type GroupOfQueryVariables = Exact<{
  id: string;
}>;


export type GroupOfQuery = { group: { version: number, description: string | null, isDefault: boolean, joinPolicy: JoinPolicy, autoJoin: boolean, givesReach: boolean, private: boolean, homepagePublic: boolean, membersCanEdit: boolean, feedEnabled: boolean, isTenant: boolean, suspended: boolean, id: string, name: string, deletedAt: string | null, requests: { totalCount: number }, tenant: { id: string } | null, profile: { id: string, name: string } | null, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }>, ancestors: Array<{ id: string, name: string }> } | null };

export type MembersOfQueryVariables = Exact<{
  id: string;
  state?: MembershipState | null | undefined;
  kind?: MembershipKind | null | undefined;
  below?: boolean | null | undefined;
  search?: string | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type MembersOfQuery = { group: { members: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, kind: MembershipKind, state: MembershipState, expiresAt: string | null, pendingSince: string | null, lastInScope: boolean, invitedEmail: string | null, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null, group: { id: string, name: string, tenant: { id: string } | null }, member: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null } }> } } | null };

export type MemberFragment = { id: string, kind: MembershipKind, state: MembershipState, expiresAt: string | null, pendingSince: string | null, lastInScope: boolean, invitedEmail: string | null, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null, group: { id: string, name: string, tenant: { id: string } | null }, member: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null } };

export type JoinRequestListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type JoinRequestListQuery = { joinRequests: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, kind: MembershipKind, state: MembershipState, expiresAt: string | null, pendingSince: string | null, lastInScope: boolean, invitedEmail: string | null, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null, group: { id: string, name: string, tenant: { id: string } | null }, member: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null } }> } | null };

export type JoinRequestCountQueryVariables = Exact<{ [key: string]: never; }>;


export type JoinRequestCountQuery = { joinRequests: { totalCount: number } | null };

export type ManagersOfQueryVariables = Exact<{
  id: string;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ManagersOfQuery = { whoManages: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null, managedGroups: Array<{ id: string, name: string }>, roles: Array<{ role: { name: string } }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null }> } | null };

export type HoldersWithinQueryVariables = Exact<{
  id: string;
  first?: number | null | undefined;
}>;


export type HoldersWithinQuery = { users: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, displayName: string, login: string, status: UserStatus, deletedAt: string | null, roleAssignments: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> }> } | null };

export type JoinableFragment = { id: string, name: string, description: string | null, joinPolicy: JoinPolicy, viewerCan: Array<GroupAction>, viewerMembership: { kind: MembershipKind, state: MembershipState, pendingSince: string | null } | null };

export type OwnGroupsQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnGroupsQuery = { viewer: { user: { memberships: Array<{ state: MembershipState, group: { id: string, name: string, description: string | null, joinPolicy: JoinPolicy, viewerCan: Array<GroupAction>, viewerMembership: { kind: MembershipKind, state: MembershipState, pendingSince: string | null } | null } }> } | null } };

export type GroupsToJoinQueryVariables = Exact<{
  search?: string | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type GroupsToJoinQuery = { groups: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, name: string, description: string | null, joinPolicy: JoinPolicy, viewerCan: Array<GroupAction>, viewerMembership: { kind: MembershipKind, state: MembershipState, pendingSince: string | null } | null }> } | null };

export type HomepageOfQueryVariables = Exact<{
  id: string;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type HomepageOfQuery = { group: { feedUrl: string | null, id: string, name: string, description: string | null, joinPolicy: JoinPolicy, viewerCan: Array<GroupAction>, resources: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, title: string, url: string | null, createdAt: string, owner: { displayName: string } | null }> } | null, viewerMembership: { kind: MembershipKind, state: MembershipState, pendingSince: string | null } | null } | null };

export type CreateGroupMutationVariables = Exact<{
  input: CreateGroupInput;
}>;


export type CreateGroupMutation = { createGroup: { group: { id: string } | null } | null };

export type UpdateGroupMutationVariables = Exact<{
  id: string;
  input: UpdateGroupInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateGroupMutation = { updateGroup: { __typename: 'GroupPayload' } | null };

export type ChangeGroupRolesMutationVariables = Exact<{
  groupId: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
  within?: string | null | undefined;
}>;


export type ChangeGroupRolesMutation = { changeGroupRoles: { __typename: 'GroupPayload' } | null };

export type MoveGroupMutationVariables = Exact<{
  id: string;
  parentId?: string | null | undefined;
  toRoot?: boolean | null | undefined;
}>;


export type MoveGroupMutation = { moveGroup: { __typename: 'GroupPayload' } | null };

export type DeleteGroupMutationVariables = Exact<{
  id: string;
}>;


export type DeleteGroupMutation = { deleteGroup: { id: string } | null };

export type RestoreGroupMutationVariables = Exact<{
  id: string;
}>;


export type RestoreGroupMutation = { restoreGroup: { __typename: 'GroupPayload' } | null };

export type JoinGroupMutationVariables = Exact<{
  groupId: string;
}>;


export type JoinGroupMutation = { joinGroup: { __typename: 'MembershipPayload' } | null };

export type LeaveGroupMutationVariables = Exact<{
  groupId: string;
}>;


export type LeaveGroupMutation = { leaveGroup: { ok: boolean } | null };

export type InviteMutationVariables = Exact<{
  groupId: string;
  userId: string;
}>;


export type InviteMutation = { inviteToGroup: { __typename: 'MembershipPayload' } | null };

export type ApproveMembershipMutationVariables = Exact<{
  groupId: string;
  userId: string;
}>;


export type ApproveMembershipMutation = { approveMembership: { __typename: 'MembershipPayload' } | null };

export type DismissMembershipMutationVariables = Exact<{
  groupId: string;
  userId: string;
}>;


export type DismissMembershipMutation = { dismissMembership: { ok: boolean } | null };

export type ProviderSummaryFragment = { id: string, key: string, name: string, kind: ProviderKind, active: boolean, lastSignInAt: string | null, scim: { url: string, createdAt: string, lastUsedAt: string | null } | null };

export type ProviderDetailsFragment = { version: number, createUsers: boolean, asksSecondFactor: boolean, trustEmail: boolean, trustedDomains: Array<string>, allowedDomains: Array<string>, caCertificate: string | null, startUrl: string | null, trialUrl: string | null, id: string, key: string, name: string, kind: ProviderKind, active: boolean, lastSignInAt: string | null, tenant: { id: string, name: string, canEditSignIn: boolean, domains: Array<{ proved: boolean }> | null } | null, landingGroup: { id: string } | null, mappings: Array<{ from: string, groups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> }>, oidc: { issuer: string, clientId: string, scopes: Array<string> | null, loginClaim: string | null, groupsClaim: string | null, groupsSeparator: string | null, externalIdClaim: string | null, redirectUrl: string } | null, saml: { metadataUrl: string | null, metadata: string | null, loginAttribute: string | null, emailAttribute: string | null, firstNameAttribute: string | null, lastNameAttribute: string | null, groupsAttribute: string | null, externalIdAttribute: string | null, entityId: string, acsUrl: string } | null, ldap: { url: string, bindDn: string | null, userBase: string, userFilter: string | null, groupBase: string | null, groupFilter: string | null, idAttribute: string | null, loginAttribute: string | null, emailAttribute: string | null, syncEveryMinutes: number | null, syncMaxBanPercent: number } | null, failures: Array<{ at: string, count: number, person: string | null, message: string, detail: string | null }>, scim: { url: string, createdAt: string, lastUsedAt: string | null } | null };

export type TrialFragment = { outcome: TrialOutcome, problem: string | null, detail: string | null, person: { subject: string, externalId: string | null, login: string | null, email: string | null, emailTrusted: boolean, firstName: string | null, lastName: string | null, groups: Array<string>, claims: unknown } | null, account: { id: string, displayName: string, login: string } | null, groups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> };

export type PolicyFragment = { secondFactor: SecondFactorPolicy, providerOnly: boolean };

export type TenantSignInFragment = { id: string, name: string, suspended: boolean, canEditSignIn: boolean, tenant: { id: string } | null, signInPolicy: { secondFactor: SecondFactorPolicy, providerOnly: boolean } | null, domains: Array<{ id: string, name: string, proved: boolean, recordName: string, recordValue: string }> | null };

export type DomainClaimFragment = { id: string, name: string, proved: boolean, recordName: string, recordValue: string };

export type SignInOfTenantQueryVariables = Exact<{
  id: string;
}>;


export type SignInOfTenantQuery = { group: { id: string, name: string, suspended: boolean, canEditSignIn: boolean, tenant: { id: string } | null, signInPolicy: { secondFactor: SecondFactorPolicy, providerOnly: boolean } | null, domains: Array<{ id: string, name: string, proved: boolean, recordName: string, recordValue: string }> | null } | null };

export type SitePolicyQueryVariables = Exact<{ [key: string]: never; }>;


export type SitePolicyQuery = { systemSettings: { signInPolicy: { secondFactor: SecondFactorPolicy, providerOnly: boolean } | null } };

export type ProviderListQueryVariables = Exact<{
  tenantId?: string | null | undefined;
}>;


export type ProviderListQuery = { storedProviders: Array<{ id: string, key: string, name: string, kind: ProviderKind, active: boolean, lastSignInAt: string | null, scim: { url: string, createdAt: string, lastUsedAt: string | null } | null }> | null };

export type ProviderOfQueryVariables = Exact<{
  id: string;
}>;


export type ProviderOfQuery = { storedProvider: { version: number, createUsers: boolean, asksSecondFactor: boolean, trustEmail: boolean, trustedDomains: Array<string>, allowedDomains: Array<string>, caCertificate: string | null, startUrl: string | null, trialUrl: string | null, id: string, key: string, name: string, kind: ProviderKind, active: boolean, lastSignInAt: string | null, tenant: { id: string, name: string, canEditSignIn: boolean, domains: Array<{ proved: boolean }> | null } | null, landingGroup: { id: string } | null, mappings: Array<{ from: string, groups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> }>, oidc: { issuer: string, clientId: string, scopes: Array<string> | null, loginClaim: string | null, groupsClaim: string | null, groupsSeparator: string | null, externalIdClaim: string | null, redirectUrl: string } | null, saml: { metadataUrl: string | null, metadata: string | null, loginAttribute: string | null, emailAttribute: string | null, firstNameAttribute: string | null, lastNameAttribute: string | null, groupsAttribute: string | null, externalIdAttribute: string | null, entityId: string, acsUrl: string } | null, ldap: { url: string, bindDn: string | null, userBase: string, userFilter: string | null, groupBase: string | null, groupFilter: string | null, idAttribute: string | null, loginAttribute: string | null, emailAttribute: string | null, syncEveryMinutes: number | null, syncMaxBanPercent: number } | null, failures: Array<{ at: string, count: number, person: string | null, message: string, detail: string | null }>, scim: { url: string, createdAt: string, lastUsedAt: string | null } | null } | null };

export type TrialOfQueryVariables = Exact<{
  code: string;
}>;


export type TrialOfQuery = { providerTrial: { outcome: TrialOutcome, problem: string | null, detail: string | null, person: { subject: string, externalId: string | null, login: string | null, email: string | null, emailTrusted: boolean, firstName: string | null, lastName: string | null, groups: Array<string>, claims: unknown } | null, account: { id: string, displayName: string, login: string } | null, groups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> } | null };

export type OtherHoldersQueryVariables = Exact<{
  id: string;
}>;


export type OtherHoldersQuery = { node:
    | { __typename: 'ApiToken' }
    | { __typename: 'AuditEvent' }
    | { __typename: 'Contact' }
    | { __typename: 'Domain', otherHolders: Array<{ id: string, displayName: string, login: string, email: string | null, tenant: { name: string } | null }> | null }
    | { __typename: 'Group' }
    | { __typename: 'Identity' }
    | { __typename: 'ImportJob' }
    | { __typename: 'Invitation' }
    | { __typename: 'Membership' }
    | { __typename: 'Module' }
    | { __typename: 'Profile' }
    | { __typename: 'QueuedMail' }
    | { __typename: 'Resource' }
    | { __typename: 'Role' }
    | { __typename: 'SecondFactor' }
    | { __typename: 'Session' }
    | { __typename: 'StoredProvider' }
    | { __typename: 'User' }
    | { __typename: 'Viewer' }
    | { __typename: 'Webhook' }
    | { __typename: 'WebhookDelivery' }
   | null };

export type CreateProviderMutationVariables = Exact<{
  input: CreateProviderInput;
}>;


export type CreateProviderMutation = { createProvider: { provider: { id: string } | null } | null };

export type UpdateProviderMutationVariables = Exact<{
  id: string;
  input: UpdateProviderInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateProviderMutation = { updateProvider: { __typename: 'StoredProviderPayload' } | null };

export type DeleteProviderMutationVariables = Exact<{
  id: string;
}>;


export type DeleteProviderMutation = { deleteProvider: { id: string } | null };

export type TestProviderMutationVariables = Exact<{
  id: string;
  login?: string | null | undefined;
}>;


export type TestProviderMutation = { testProvider: { outcome: TrialOutcome, problem: string | null, detail: string | null, person: { subject: string, externalId: string | null, login: string | null, email: string | null, emailTrusted: boolean, firstName: string | null, lastName: string | null, groups: Array<string>, claims: unknown } | null, account: { id: string, displayName: string, login: string } | null, groups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> } | null };

export type SetUpScimMutationVariables = Exact<{
  providerId: string;
}>;


export type SetUpScimMutation = { setUpScim: { url: string, token: string } | null };

export type StopScimMutationVariables = Exact<{
  providerId: string;
}>;


export type StopScimMutation = { stopScim: { __typename: 'StoredProviderPayload' } | null };

export type ClaimDomainMutationVariables = Exact<{
  tenantId: string;
  domain: string;
}>;


export type ClaimDomainMutation = { claimDomain: { __typename: 'DomainPayload' } | null };

export type ProveDomainMutationVariables = Exact<{
  id: string;
  vouch?: boolean | null | undefined;
}>;


export type ProveDomainMutation = { proveDomain: { __typename: 'DomainPayload' } | null };

export type ReleaseDomainMutationVariables = Exact<{
  id: string;
}>;


export type ReleaseDomainMutation = { releaseDomain: { id: string } | null };

export type ReleaseAddressMutationVariables = Exact<{
  domainId: string;
  userId: string;
}>;


export type ReleaseAddressMutation = { releaseAddress: { __typename: 'UserPayload' } | null };

export type SetSignInPolicyMutationVariables = Exact<{
  tenantId?: string | null | undefined;
  input: SignInPolicyInput;
}>;


export type SetSignInPolicyMutation = { setSignInPolicy: { ok: boolean } | null };

export type RunFragment = { state: SyncState, dryRun: boolean, startedAt: string, read: number, created: number, updated: number, banned: number, unbanned: number, unchanged: number, skipped: number, problem: string | null, lines: Array<{ person: string, message: string }> };

export type RunsOfQueryVariables = Exact<{
  providerId: string;
}>;


export type RunsOfQuery = { syncRuns: Array<{ state: SyncState, dryRun: boolean, startedAt: string, read: number, created: number, updated: number, banned: number, unbanned: number, unchanged: number, skipped: number, problem: string | null, lines: Array<{ person: string, message: string }> }> | null };

export type SyncProviderMutationVariables = Exact<{
  id: string;
  dryRun?: boolean | null | undefined;
  approveBans?: number | null | undefined;
}>;


export type SyncProviderMutation = { syncProvider: { state: SyncState } | null };

export type ResourceListQueryVariables = Exact<{
  filter?: ResourceFilter | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type ResourceListQuery = { resources: { pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, key: string, title: string, clearance: number, public: boolean, sharing: { restriction: ResourceRestriction } | null, groups: Array<{ private: boolean }>, children: { nodes: Array<{ id: string }> } }> } | null };

export type ResourceDetailsFragment = { id: string, version: number, key: string, title: string, url: string | null, clearance: number, public: boolean, createdAt: string, withinInherited: boolean, within: { id: string, name: string, deletedAt: string | null } | null, type: { key: string }, parent: { id: string, title: string } | null, owner: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, sharing: { restriction: ResourceRestriction, keptByHiddenGroup: boolean, viewKeys: boolean } | null, groups: Array<{ private: boolean, id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, grants: Array<{ edit: boolean, delete: boolean, roleDeleted: boolean, group: { id: string, name: string, deletedAt: string | null } | null, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, role: { key: string, name: string } | null }> | null, contentKeys: Array<{ roles: Array<KeyRole>, expiresAt: string | null, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, group: { id: string, name: string, deletedAt: string | null } | null }> | null, inheritedKeys: Array<{ roles: Array<KeyRole>, expiresAt: string | null, resource: { id: string, title: string }, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, group: { id: string, name: string, deletedAt: string | null } | null }> | null, creatableTypes: Array<{ key: string }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> };

export type KeyFragment = { roles: Array<KeyRole>, expiresAt: string | null, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, group: { id: string, name: string, deletedAt: string | null } | null };

export type SharedWithQueryVariables = Exact<{
  key: string;
  first?: number | null | undefined;
}>;


export type SharedWithQuery = { visitor: { allowed: boolean } | null, admitted: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null, shutOut: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null }> } | null };

export type ResourceOfQueryVariables = Exact<{
  id: string;
}>;


export type ResourceOfQuery = { node:
    | { __typename: 'ApiToken' }
    | { __typename: 'AuditEvent' }
    | { __typename: 'Contact' }
    | { __typename: 'Domain' }
    | { __typename: 'Group' }
    | { __typename: 'Identity' }
    | { __typename: 'ImportJob' }
    | { __typename: 'Invitation' }
    | { __typename: 'Membership' }
    | { __typename: 'Module' }
    | { __typename: 'Profile' }
    | { __typename: 'QueuedMail' }
    | { __typename: 'Resource', id: string, version: number, key: string, title: string, url: string | null, clearance: number, public: boolean, createdAt: string, withinInherited: boolean, within: { id: string, name: string, deletedAt: string | null } | null, type: { key: string }, parent: { id: string, title: string } | null, owner: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, sharing: { restriction: ResourceRestriction, keptByHiddenGroup: boolean, viewKeys: boolean } | null, groups: Array<{ private: boolean, id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, grants: Array<{ edit: boolean, delete: boolean, roleDeleted: boolean, group: { id: string, name: string, deletedAt: string | null } | null, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, role: { key: string, name: string } | null }> | null, contentKeys: Array<{ roles: Array<KeyRole>, expiresAt: string | null, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, group: { id: string, name: string, deletedAt: string | null } | null }> | null, inheritedKeys: Array<{ roles: Array<KeyRole>, expiresAt: string | null, resource: { id: string, title: string }, user: { userId: string, displayName: string, user: { login: string, status: UserStatus, deletedAt: string | null } | null } | null, group: { id: string, name: string, deletedAt: string | null } | null }> | null, creatableTypes: Array<{ key: string }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> }
    | { __typename: 'Role' }
    | { __typename: 'SecondFactor' }
    | { __typename: 'Session' }
    | { __typename: 'StoredProvider' }
    | { __typename: 'User' }
    | { __typename: 'Viewer' }
    | { __typename: 'Webhook' }
    | { __typename: 'WebhookDelivery' }
   | null };

export type CreateResourceMutationVariables = Exact<{
  input: CreateResourceInput;
}>;


export type CreateResourceMutation = { createResource: { resource: { id: string } | null } | null };

export type UpdateResourceMutationVariables = Exact<{
  key: string;
  input: UpdateResourceInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateResourceMutation = { updateResource: { __typename: 'ResourcePayload' } | null };

export type MoveResourceMutationVariables = Exact<{
  key: string;
  parent: string;
}>;


export type MoveResourceMutation = { moveResource: { __typename: 'ResourcePayload' } | null };

export type DeleteResourceMutationVariables = Exact<{
  key: string;
}>;


export type DeleteResourceMutation = { deleteResource: { id: string } | null };

export type ChangeAudienceMutationVariables = Exact<{
  key: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
  public?: boolean | null | undefined;
}>;


export type ChangeAudienceMutation = { changeResourceAudience: { __typename: 'ResourcePayload' } | null };

export type SetGrantsMutationVariables = Exact<{
  key: string;
  grants: Array<ResourceGrantInput>;
}>;


export type SetGrantsMutation = { setResourceGrants: { __typename: 'ResourcePayload' } | null };

export type ClearGrantsMutationVariables = Exact<{
  key: string;
}>;


export type ClearGrantsMutation = { clearResourceGrants: { __typename: 'ResourcePayload' } | null };

export type IssueKeyMutationVariables = Exact<{
  resource: string;
  holderId: string;
  roles: Array<KeyRole>;
  expiresAt?: string | null | undefined;
}>;


export type IssueKeyMutation = { issueKey: { __typename: 'ResourcePayload' } | null };

export type RevokeKeyMutationVariables = Exact<{
  resource: string;
  holderId: string;
}>;


export type RevokeKeyMutation = { revokeKey: { __typename: 'ResourcePayload' } | null };

export type RoleListQueryVariables = Exact<{
  within?: string | null | undefined;
  siteWide?: boolean | null | undefined;
  ownerId?: string | null | undefined;
}>;


export type RoleListQuery = { roles: Array<{ key: string, name: string, description: string | null, builtIn: boolean, owner: { name: string } | null, permissions: Array<{ key: string, level: AccessLevel | null }> | null }> | null };

export type RoleDetailsFragment = { id: string, version: number, key: string, name: string, description: string | null, builtIn: boolean, protections: Array<Protection> | null, owner: { id: string, name: string, deletedAt: string | null } | null, permissions: Array<{ key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> }> | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> };

export type RoleOfQueryVariables = Exact<{
  key: string;
}>;


export type RoleOfQuery = { role: { id: string, version: number, key: string, name: string, description: string | null, builtIn: boolean, protections: Array<Protection> | null, owner: { id: string, name: string, deletedAt: string | null } | null, permissions: Array<{ key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> }> | null, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null };

export type ProfileListQueryVariables = Exact<{
  deleted?: boolean | null | undefined;
}>;


export type ProfileListQuery = { profiles: Array<{ id: string, name: string, description: string | null, modules: Array<{ name: string }> }> | null };

export type ProfileDetailsFragment = { id: string, version: number, name: string, description: string | null, deletedAt: string | null, modules: Array<{ key: string, name: string, defaultSettings: unknown }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> };

export type ProfileOfQueryVariables = Exact<{
  id: string;
}>;


export type ProfileOfQuery = { profile: { id: string, version: number, name: string, description: string | null, deletedAt: string | null, modules: Array<{ key: string, name: string, defaultSettings: unknown }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null };

export type ProfileSettingsQueryVariables = Exact<{
  id: string;
  module: string;
}>;


export type ProfileSettingsQuery = { profile: { settings: unknown } | null };

export type ModuleListQueryVariables = Exact<{
  deleted?: boolean | null | undefined;
}>;


export type ModuleListQuery = { modules: Array<{ key: string, name: string, description: string | null, builtIn: boolean }> | null };

export type ModuleOfQueryVariables = Exact<{
  key: string;
}>;


export type ModuleOfQuery = { module: { key: string, name: string, description: string | null, url: string | null, builtIn: boolean, deletedAt: string | null, defaultSettings: unknown, permissions: Array<{ key: string, kind: PermissionKind, description: string | null }>, attributes: Array<{ key: string, label: string, type: AttributeType, choices: Array<string> | null, administrative: boolean }>, resourceTypes: Array<{ key: string, kind: ContentKind }>, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null };

export type ProtectionDefaultsQueryVariables = Exact<{ [key: string]: never; }>;


export type ProtectionDefaultsQuery = { protectionSettings: { defaultProtections: Array<Protection>, defaultBypasses: Array<Protection>, autoProtect: boolean } | null, roles: Array<{ key: string, name: string, protections: Array<Protection> | null }> | null };

export type CreateRoleMutationVariables = Exact<{
  input: CreateRoleInput;
}>;


export type CreateRoleMutation = { createRole: { role: { key: string } | null } | null };

export type UpdateRoleMutationVariables = Exact<{
  key: string;
  input: UpdateRoleInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateRoleMutation = { updateRole: { __typename: 'RolePayload' } | null };

export type DeleteRoleMutationVariables = Exact<{
  key: string;
}>;


export type DeleteRoleMutation = { deleteRole: { id: string } | null };

export type SetRolePermissionsMutationVariables = Exact<{
  key: string;
  permissions: Array<PermissionInput>;
}>;


export type SetRolePermissionsMutation = { setRolePermissions: { __typename: 'RolePayload' } | null };

export type ProtectRoleMutationVariables = Exact<{
  key: string;
  protections: Array<Protection>;
}>;


export type ProtectRoleMutation = { protectRole: { __typename: 'RolePayload' } | null };

export type CreateProfileMutationVariables = Exact<{
  input: CreateProfileInput;
}>;


export type CreateProfileMutation = { createProfile: { profile: { id: string } | null } | null };

export type UpdateProfileMutationVariables = Exact<{
  id: string;
  input: UpdateProfileInput;
  ifVersion?: number | null | undefined;
}>;


export type UpdateProfileMutation = { updateProfile: { __typename: 'ProfilePayload' } | null };

export type DeleteProfileMutationVariables = Exact<{
  id: string;
}>;


export type DeleteProfileMutation = { deleteProfile: { id: string } | null };

export type RestoreProfileMutationVariables = Exact<{
  id: string;
}>;


export type RestoreProfileMutation = { restoreProfile: { __typename: 'ProfilePayload' } | null };

export type SetProfileSettingsMutationVariables = Exact<{
  profileId: string;
  module: string;
  values: unknown;
}>;


export type SetProfileSettingsMutation = { setProfileSettings: { __typename: 'ProfilePayload' } | null };

export type RegisterModuleMutationVariables = Exact<{
  input: ModuleManifest;
  onlyIfNew?: boolean | null | undefined;
}>;


export type RegisterModuleMutation = { registerModule: { module: { key: string } | null } | null };

export type DeleteModuleMutationVariables = Exact<{
  key: string;
}>;


export type DeleteModuleMutation = { deleteModule: { id: string } | null };

export type RestoreModuleMutationVariables = Exact<{
  key: string;
}>;


export type RestoreModuleMutation = { restoreModule: { __typename: 'ModulePayload' } | null };

export type UpdateProtectionDefaultsMutationVariables = Exact<{
  input: ProtectionSettingsInput;
}>;


export type UpdateProtectionDefaultsMutation = { updateProtectionSettings: { __typename: 'ProtectionSettingsPayload' } | null };

export type GroupLocksQueryVariables = Exact<{
  id: string;
}>;


export type GroupLocksQuery = { group: { locks: Array<{ action: LockedAction, rule: Rule, reason: string }> } | null };

export type ChangesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type ChangesSubscription = { changes: { cursor: string } };

export type ReauthenticateMutationVariables = Exact<{
  password?: string | null | undefined;
  code?: string | null | undefined;
}>;


export type ReauthenticateMutation = { reauthenticate: { ok: boolean } | null };

export type OwnFactorsQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnFactorsQuery = { viewer: { user: { secondFactors: Array<{ kind: SecondFactorKind }> | null } | null } };

export type HomeSummaryQueryVariables = Exact<{
  users: boolean;
  groups: boolean;
  tenant?: string | null | undefined;
  within?: string | null | undefined;
}>;


export type HomeSummaryQuery = { viewer: { modules: Array<{ key: string, name: string, description: string | null, url: string | null }>, administers: Array<{ id: string, name: string, deletedAt: string | null, tenant: { id: string } | null, ancestors: Array<{ id: string, name: string }> }>, permissions: Array<{ key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> }>, user: { managedGroups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }> } | null }, permissions: Array<{ key: string, description: string | null }> | null, users?: { totalCount: number } | null, waiting?: { totalCount: number } | null, joinRequests?: { totalCount: number } | null, groups?: { totalCount: number } | null };

export type HostsRequiringFactorQueryVariables = Exact<{ [key: string]: never; }>;


export type HostsRequiringFactorQuery = { viewer: { hostsRequiringSecondFactor: Array<{ id: string, name: string }>, user: { memberships: Array<{ kind: MembershipKind, group: { id: string, tenant: { id: string } | null } }> } | null } };

export type SystemQueryVariables = Exact<{ [key: string]: never; }>;


export type SystemQuery = { systemSettings: { siteName: string, registrationOpen: boolean, requireEmailVerification: boolean | null, requireApproval: boolean | null, approversHaveEmail: boolean | null, basePasswordStrength: number | null, viewKeys: boolean | null, defaultGroup: { id: string, name: string } | null, defaultProfile: { id: string } | null } };

export type TemplatesQueryVariables = Exact<{ [key: string]: never; }>;


export type TemplatesQuery = { mailTemplates: Array<{ kind: MailKind, subject: string, body: string, variables: Array<string>, customised: boolean }> | null };

export type PreviewQueryVariables = Exact<{
  kind: MailKind;
  subject?: string | null | undefined;
  body?: string | null | undefined;
}>;


export type PreviewQuery = { previewMailTemplate: { subject: string, body: string } | null };

export type WebhookDetailsFragment = { id: string, url: string, description: string | null, actions: Array<string>, active: boolean, previousSecretUntil: string | null, health: { retrying: number, failed: number, failingSince: string | null, lastError: string | null } };

export type WebhookListQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhookListQuery = { webhooks: Array<{ id: string, url: string, description: string | null, actions: Array<string>, active: boolean, previousSecretUntil: string | null, health: { retrying: number, failed: number, failingSince: string | null, lastError: string | null } }> | null };

export type WebhookOfQueryVariables = Exact<{
  id: string;
}>;


export type WebhookOfQuery = { webhook: { id: string, url: string, description: string | null, actions: Array<string>, active: boolean, previousSecretUntil: string | null, health: { retrying: number, failed: number, failingSince: string | null, lastError: string | null } } | null };

export type DeliveriesOfQueryVariables = Exact<{
  id: string;
  state?: WebhookDeliveryState | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type DeliveriesOfQuery = { webhook: { deliveries: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, messageId: string, action: string, payload: unknown, at: string, state: WebhookDeliveryState, attempts: number, lastStatus: number | null, lastError: string | null, nextAttemptAt: string | null }> } } | null };

export type UpdateSystemMutationVariables = Exact<{
  input: SystemSettingsInput;
}>;


export type UpdateSystemMutation = { updateSystemSettings: { __typename: 'SystemSettingsPayload' } | null };

export type UpdateTemplateMutationVariables = Exact<{
  kind: MailKind;
  subject: string;
  body: string;
}>;


export type UpdateTemplateMutation = { updateMailTemplate: { __typename: 'MailTemplatePayload' } | null };

export type ResetTemplateMutationVariables = Exact<{
  kind: MailKind;
}>;


export type ResetTemplateMutation = { resetMailTemplate: { __typename: 'MailTemplatePayload' } | null };

export type CreateWebhookMutationVariables = Exact<{
  input: CreateWebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook: { secret: string, webhook: { id: string } } | null };

export type UpdateWebhookMutationVariables = Exact<{
  id: string;
  input: UpdateWebhookInput;
}>;


export type UpdateWebhookMutation = { updateWebhook: { __typename: 'WebhookPayload' } | null };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: string;
}>;


export type RotateWebhookSecretMutation = { rotateWebhookSecret: { secret: string } | null };

export type DeleteWebhookMutationVariables = Exact<{
  id: string;
}>;


export type DeleteWebhookMutation = { deleteWebhook: { id: string } | null };

export type PingWebhookMutationVariables = Exact<{
  id: string;
}>;


export type PingWebhookMutation = { pingWebhook: { __typename: 'WebhookPayload' } | null };

export type RedeliverMutationVariables = Exact<{
  deliveryId: string;
}>;


export type RedeliverMutation = { redeliverWebhook: { __typename: 'WebhookPayload' } | null };

export type UndeliveredMailQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type UndeliveredMailQuery = { outbox: { transport: MailTransport, destination: string | null, undelivered: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, to: string, subject: string, createdAt: string, attempts: number, lastError: string | null, nextAttemptAt: string | null }> } | null } };

export type RetryMailMutationVariables = Exact<{
  id: string;
}>;


export type RetryMailMutation = { retryMail: { __typename: 'Done' } | null };

export type DiscardMailMutationVariables = Exact<{
  id: string;
}>;


export type DiscardMailMutation = { discardMail: { id: string } | null };

export type UnlockAddressMutationVariables = Exact<{
  address: string;
}>;


export type UnlockAddressMutation = { unlockAddress: { __typename: 'Done' } | null };

export type InvitationListQueryVariables = Exact<{
  groupId?: string | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type InvitationListQuery = { invitations: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, email: string, expiresAt: string, group: { id: string, name: string }, roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }>, invitedBy: { displayName: string } | null }> } | null };

export type RolesOfGuestQueryVariables = Exact<{
  id: string;
}>;


export type RolesOfGuestQuery = { node:
    | { __typename: 'ApiToken' }
    | { __typename: 'AuditEvent' }
    | { __typename: 'Contact' }
    | { __typename: 'Domain' }
    | { __typename: 'Group' }
    | { __typename: 'Identity' }
    | { __typename: 'ImportJob' }
    | { __typename: 'Invitation' }
    | { __typename: 'Membership', roles: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }> | null }
    | { __typename: 'Module' }
    | { __typename: 'Profile' }
    | { __typename: 'QueuedMail' }
    | { __typename: 'Resource' }
    | { __typename: 'Role' }
    | { __typename: 'SecondFactor' }
    | { __typename: 'Session' }
    | { __typename: 'StoredProvider' }
    | { __typename: 'User' }
    | { __typename: 'Viewer' }
    | { __typename: 'Webhook' }
    | { __typename: 'WebhookDelivery' }
   | null };

export type InviteByEmailMutationVariables = Exact<{
  input: InviteByEmailInput;
}>;


export type InviteByEmailMutation = { inviteByEmail: { __typename: 'InvitationPayload' } | null };

export type ResendInvitationMutationVariables = Exact<{
  id: string;
}>;


export type ResendInvitationMutation = { resendInvitation: { __typename: 'InvitationPayload' } | null };

export type RevokeInvitationMutationVariables = Exact<{
  id: string;
}>;


export type RevokeInvitationMutation = { revokeInvitation: { id: string } | null };

export type CreateTenantMutationVariables = Exact<{
  input: CreateTenantInput;
}>;


export type CreateTenantMutation = { createTenant: { group: { id: string } | null } | null };

export type SetTenantProfileMutationVariables = Exact<{
  groupId: string;
  profileId?: string | null | undefined;
}>;


export type SetTenantProfileMutation = { setTenantProfile: { __typename: 'GroupPayload' } | null };

export type SetTenantSuspendedMutationVariables = Exact<{
  groupId: string;
  value: boolean;
}>;


export type SetTenantSuspendedMutation = { setTenantSuspended: { __typename: 'GroupPayload' } | null };

export type DeleteTenantMutationVariables = Exact<{
  groupId: string;
  permanent?: boolean | null | undefined;
}>;


export type DeleteTenantMutation = { deleteTenant: { id: string } | null };

export type RestoreTenantMutationVariables = Exact<{
  groupId: string;
}>;


export type RestoreTenantMutation = { restoreTenant: { __typename: 'GroupPayload' } | null };

export type UserListQueryVariables = Exact<{
  filter?: UserFilter | null | undefined;
  orderBy?: UserOrder | null | undefined;
  direction?: SortDirection | null | undefined;
  first?: number | null | undefined;
  after?: string | null | undefined;
}>;


export type UserListQuery = { users: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, login: string, email: string | null, displayName: string, status: UserStatus, service: boolean, superAdmin: boolean, lastSignInAt: string | null, deletedAt: string | null, groups: Array<{ id: string, name: string }> }> } | null };

export type GroupsOfUserQueryVariables = Exact<{
  id: string;
}>;


export type GroupsOfUserQuery = { user: { memberships: Array<{ id: string, kind: MembershipKind, state: MembershipState, expiresAt: string | null, lastInScope: boolean, group: { id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> } }>, managedGroups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }>, reachableGroups: Array<{ id: string, name: string, deletedAt: string | null, ancestors: Array<{ id: string, name: string }> }> } | null };

export type ScopeOverUsersQueryVariables = Exact<{
  ids?: Array<string> | null | undefined;
}>;


export type ScopeOverUsersQuery = { users: { nodes: Array<{ displayName: string, tenant: { id: string, name: string } | null, memberships: Array<{ lastInScope: boolean, group: { id: string } }> }> } | null };

export type RightsOfQueryVariables = Exact<{
  id: string;
  within?: string | null | undefined;
}>;


export type RightsOfQuery = { user: { roleAssignments: Array<{ expiresAt: string | null, role: { key: string, name: string }, within: { id: string, name: string, deletedAt: string | null } | null, via: { id: string, name: string, deletedAt: string | null } | null }>, permissions: Array<{ key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> }>, directPermissions: Array<{ key: string, level: AccessLevel | null, sources: Array<{ role: string | null, level: AccessLevel | null }> }> } | null };

export type AccessOfQueryVariables = Exact<{
  id: string;
}>;


export type AccessOfQuery = { user: { tenant: { profile: { modules: Array<{ key: string }> } | null } | null, profile: { id: string, name: string, modules: Array<{ key: string }> } | null, modules: Array<{ key: string }>, moduleOverrides: Array<{ allowed: boolean, module: { key: string } }> } | null, modules: Array<{ key: string, name: string, locks: Array<{ action: LockedAction, rule: Rule, reason: string }> }> | null };

export type ProtectionsOfQueryVariables = Exact<{
  id: string;
}>;


export type ProtectionsOfQuery = { protectionSettings: { defaultProtections: Array<Protection>, defaultBypasses: Array<Protection> } | null, user: { protections: Array<Protection>, effectiveProtections: Array<Protection>, bypasses: { own: boolean, protections: Array<Protection> } | null } | null };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { user: { id: string } | null } | null };

export type BulkUpdateMutationVariables = Exact<{
  ids: Array<string>;
  change: BulkUserChange;
}>;


export type BulkUpdateMutation = { bulkUpdateUsers: { results: Array<{ id: string, ok: boolean, changed: boolean, problem: { message: string, reason: string | null } | null }> } | null };

export type BanUserMutationVariables = Exact<{
  id: string;
  reason?: string | null | undefined;
}>;


export type BanUserMutation = { banUser: { __typename: 'UserPayload' } | null };

export type UnbanUserMutationVariables = Exact<{
  id: string;
}>;


export type UnbanUserMutation = { unbanUser: { __typename: 'UserPayload' } | null };

export type ApproveUserMutationVariables = Exact<{
  id: string;
}>;


export type ApproveUserMutation = { approveUser: { __typename: 'UserPayload' } | null };

export type RejectUserMutationVariables = Exact<{
  id: string;
}>;


export type RejectUserMutation = { rejectUser: { id: string } | null };

export type RestoreUserMutationVariables = Exact<{
  id: string;
  groupId?: string | null | undefined;
  login?: string | null | undefined;
  email?: string | null | undefined;
}>;


export type RestoreUserMutation = { restoreUser: { __typename: 'UserPayload' } | null };

export type SetSuperAdminMutationVariables = Exact<{
  userId: string;
  value: boolean;
}>;


export type SetSuperAdminMutation = { setSuperAdmin: { __typename: 'UserPayload' } | null };

export type ImpersonateMutationVariables = Exact<{
  userId: string;
  reason: string;
}>;


export type ImpersonateMutation = { impersonate: { outcome: SignInOutcome } | null };

export type ChangeGroupsMutationVariables = Exact<{
  userId: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
  expiresAt?: string | null | undefined;
}>;


export type ChangeGroupsMutation = { changeUserGroups: { __typename: 'UserPayload' } | null };

export type ChangeManagedMutationVariables = Exact<{
  userId: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
}>;


export type ChangeManagedMutation = { changeManagedGroups: { __typename: 'UserPayload' } | null };

export type ChangeReachableMutationVariables = Exact<{
  userId: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
}>;


export type ChangeReachableMutation = { changeReachableGroups: { __typename: 'UserPayload' } | null };

export type ChangeRolesMutationVariables = Exact<{
  userId: string;
  add?: Array<string> | null | undefined;
  remove?: Array<string> | null | undefined;
  expiresAt?: string | null | undefined;
  within?: string | null | undefined;
}>;


export type ChangeRolesMutation = { changeUserRoles: { __typename: 'UserPayload' } | null };

export type SetUserPermissionsMutationVariables = Exact<{
  userId: string;
  permissions: Array<PermissionInput>;
}>;


export type SetUserPermissionsMutation = { setUserPermissions: { __typename: 'UserPayload' } | null };

export type SetClearanceMutationVariables = Exact<{
  userId: string;
  input: ClearanceInput;
}>;


export type SetClearanceMutation = { setUserClearance: { __typename: 'UserPayload' } | null };

export type SetProfileMutationVariables = Exact<{
  userId: string;
  profileId: string;
}>;


export type SetProfileMutation = { setUserProfile: { __typename: 'UserPayload' } | null };

export type ClearProfileMutationVariables = Exact<{
  userId: string;
}>;


export type ClearProfileMutation = { clearUserProfile: { __typename: 'UserPayload' } | null };

export type SetModuleAccessMutationVariables = Exact<{
  userId: string;
  module: string;
  access: ModuleAccess;
}>;


export type SetModuleAccessMutation = { setUserModuleAccess: { __typename: 'UserPayload' } | null };

export type ProtectUserMutationVariables = Exact<{
  userId: string;
  protections?: Array<Protection> | null | undefined;
}>;


export type ProtectUserMutation = { protectUser: { __typename: 'UserPayload' } | null };

export type SetBypassesMutationVariables = Exact<{
  userId: string;
  bypasses: Array<Protection>;
}>;


export type SetBypassesMutation = { setUserBypasses: { __typename: 'UserPayload' } | null };

export type ResetBypassesMutationVariables = Exact<{
  userId: string;
}>;


export type ResetBypassesMutation = { resetUserBypasses: { __typename: 'UserPayload' } | null };

export type ImportJobQueryVariables = Exact<{
  id: string;
  first?: number | null | undefined;
  offset?: number | null | undefined;
}>;


export type ImportJobQuery = { importJob: { rowsDone: number, rowsTotal: number | null, report: { applied: boolean, created: number, updated: number, unchanged: number, problemCount: number, notes: Array<string>, problems: Array<{ line: number, column: string | null, problem: { message: string, reason: string | null } }> } | null } | null };

export type ImportUsersMutationVariables = Exact<{
  file: File;
  dryRun?: boolean | null | undefined;
  createGroups?: boolean | null | undefined;
  sendMail?: boolean | null | undefined;
  encoding?: string | null | undefined;
  sheet?: string | null | undefined;
  dateOrder?: DateOrder | null | undefined;
}>;


export type ImportUsersMutation = { importUsers: { id: string } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const PersonFragmentDoc = new TypedDocumentString(`
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
    `, {"fragmentName":"Person"}) as unknown as TypedDocumentString<PersonFragment, unknown>;
export const LockFragmentDoc = new TypedDocumentString(`
    fragment Lock on Lock {
  action
  rule
  reason
}
    `, {"fragmentName":"Lock"}) as unknown as TypedDocumentString<LockFragment, unknown>;
export const AccountFragmentDoc = new TypedDocumentString(`
    fragment Account on User {
  tenant {
    id
    name
    deletedAt
    suspended
  }
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`, {"fragmentName":"Account"}) as unknown as TypedDocumentString<AccountFragment, unknown>;
export const NamedFragmentDoc = new TypedDocumentString(`
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
    `, {"fragmentName":"Named"}) as unknown as TypedDocumentString<NamedFragment, unknown>;
export const OptionsFragmentDoc = new TypedDocumentString(`
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}
    `, {"fragmentName":"Options"}) as unknown as TypedDocumentString<OptionsFragment, unknown>;
export const EntryFragmentDoc = new TypedDocumentString(`
    fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`, {"fragmentName":"Entry"}) as unknown as TypedDocumentString<EntryFragment, unknown>;
export const DecisionFragmentDoc = new TypedDocumentString(`
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}
    `, {"fragmentName":"Decision"}) as unknown as TypedDocumentString<DecisionFragment, unknown>;
export const PagingFragmentDoc = new TypedDocumentString(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"Paging"}) as unknown as TypedDocumentString<PagingFragment, unknown>;
export const ContactPageFragmentDoc = new TypedDocumentString(`
    fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`, {"fragmentName":"ContactPage"}) as unknown as TypedDocumentString<ContactPageFragment, unknown>;
export const GroupNameFragmentDoc = new TypedDocumentString(`
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
    `, {"fragmentName":"GroupName"}) as unknown as TypedDocumentString<GroupNameFragment, unknown>;
export const AssignmentFragmentDoc = new TypedDocumentString(`
    fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
    `, {"fragmentName":"Assignment"}) as unknown as TypedDocumentString<AssignmentFragment, unknown>;
export const GroupDetailsFragmentDoc = new TypedDocumentString(`
    fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  isTenant
  suspended
  tenant {
    id
  }
  profile {
    id
    name
  }
  roles {
    ...Assignment
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`, {"fragmentName":"GroupDetails"}) as unknown as TypedDocumentString<GroupDetailsFragment, unknown>;
export const MemberFragmentDoc = new TypedDocumentString(`
    fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`, {"fragmentName":"Member"}) as unknown as TypedDocumentString<MemberFragment, unknown>;
export const JoinableFragmentDoc = new TypedDocumentString(`
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}
    `, {"fragmentName":"Joinable"}) as unknown as TypedDocumentString<JoinableFragment, unknown>;
export const ProviderSummaryFragmentDoc = new TypedDocumentString(`
    fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}
    `, {"fragmentName":"ProviderSummary"}) as unknown as TypedDocumentString<ProviderSummaryFragment, unknown>;
export const ProviderDetailsFragmentDoc = new TypedDocumentString(`
    fragment ProviderDetails on StoredProvider {
  ...ProviderSummary
  version
  tenant {
    id
    name
    canEditSignIn
    domains {
      proved
    }
  }
  createUsers
  landingGroup {
    id
  }
  mappings {
    from
    groups {
      ...GroupName
    }
    roles {
      ...Assignment
    }
  }
  asksSecondFactor
  trustEmail
  trustedDomains
  allowedDomains
  caCertificate
  oidc {
    issuer
    clientId
    scopes
    loginClaim
    groupsClaim
    groupsSeparator
    externalIdClaim
    redirectUrl
  }
  saml {
    metadataUrl
    metadata
    loginAttribute
    emailAttribute
    firstNameAttribute
    lastNameAttribute
    groupsAttribute
    externalIdAttribute
    entityId
    acsUrl
  }
  ldap {
    url
    bindDn
    userBase
    userFilter
    groupBase
    groupFilter
    idAttribute
    loginAttribute
    emailAttribute
    syncEveryMinutes
    syncMaxBanPercent
  }
  startUrl
  trialUrl
  failures {
    at
    count
    person
    message
    detail
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}`, {"fragmentName":"ProviderDetails"}) as unknown as TypedDocumentString<ProviderDetailsFragment, unknown>;
export const TrialFragmentDoc = new TypedDocumentString(`
    fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`, {"fragmentName":"Trial"}) as unknown as TypedDocumentString<TrialFragment, unknown>;
export const PolicyFragmentDoc = new TypedDocumentString(`
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
    `, {"fragmentName":"Policy"}) as unknown as TypedDocumentString<PolicyFragment, unknown>;
export const DomainClaimFragmentDoc = new TypedDocumentString(`
    fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}
    `, {"fragmentName":"DomainClaim"}) as unknown as TypedDocumentString<DomainClaimFragment, unknown>;
export const TenantSignInFragmentDoc = new TypedDocumentString(`
    fragment TenantSignIn on Group {
  id
  name
  suspended
  canEditSignIn
  tenant {
    id
  }
  signInPolicy {
    ...Policy
  }
  domains {
    ...DomainClaim
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}`, {"fragmentName":"TenantSignIn"}) as unknown as TypedDocumentString<TenantSignInFragment, unknown>;
export const RunFragmentDoc = new TypedDocumentString(`
    fragment Run on SyncRun {
  state
  dryRun
  startedAt
  read
  created
  updated
  banned
  unbanned
  unchanged
  skipped
  problem
  lines {
    person
    message
  }
}
    `, {"fragmentName":"Run"}) as unknown as TypedDocumentString<RunFragment, unknown>;
export const KeyFragmentDoc = new TypedDocumentString(`
    fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`, {"fragmentName":"Key"}) as unknown as TypedDocumentString<KeyFragment, unknown>;
export const ResourceDetailsFragmentDoc = new TypedDocumentString(`
    fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  within {
    id
    name
    deletedAt
  }
  withinInherited
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  sharing {
    restriction
    keptByHiddenGroup
    viewKeys
  }
  groups {
    ...GroupName
    private
  }
  grants {
    edit
    delete
    roleDeleted
    group {
      id
      name
      deletedAt
    }
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    ...Key
  }
  inheritedKeys {
    ...Key
    resource {
      id
      title
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}`, {"fragmentName":"ResourceDetails"}) as unknown as TypedDocumentString<ResourceDetailsFragment, unknown>;
export const GrantFragmentDoc = new TypedDocumentString(`
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
    `, {"fragmentName":"Grant"}) as unknown as TypedDocumentString<GrantFragment, unknown>;
export const RoleDetailsFragmentDoc = new TypedDocumentString(`
    fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  owner {
    id
    name
    deletedAt
  }
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}`, {"fragmentName":"RoleDetails"}) as unknown as TypedDocumentString<RoleDetailsFragment, unknown>;
export const ProfileDetailsFragmentDoc = new TypedDocumentString(`
    fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`, {"fragmentName":"ProfileDetails"}) as unknown as TypedDocumentString<ProfileDetailsFragment, unknown>;
export const WebhookDetailsFragmentDoc = new TypedDocumentString(`
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}
    `, {"fragmentName":"WebhookDetails"}) as unknown as TypedDocumentString<WebhookDetailsFragment, unknown>;
export const AccountOf = new TypedDocumentString(`
    query AccountOf($id: ID!) {
  user(id: $id) {
    ...Account
  }
}
    fragment Account on User {
  tenant {
    id
    name
    deletedAt
    suspended
  }
  id
  version
  login
  email
  pendingEmail
  emailVerified
  firstName
  lastName
  displayName
  phone
  locale
  timeZone
  status
  banReason
  service
  superAdmin
  mustChangePassword
  attributes
  createdAt
  deletedAt
  lastSignInAt
  lastSeenAt
  clearance {
    level
    effectiveLevel
    expiresAt
    homeSite
  }
  createdBy {
    ...Person
  }
  locks {
    ...Lock
  }
}
fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`) as unknown as TypedDocumentString<AccountOfQuery, AccountOfQueryVariables>;
export const Attributes = new TypedDocumentString(`
    query Attributes {
  modules {
    attributes {
      key
      label
      type
      choices
      administrative
    }
  }
}
    `) as unknown as TypedDocumentString<AttributesQuery, AttributesQueryVariables>;
export const Credentials = new TypedDocumentString(`
    query Credentials($id: ID!) {
  user(id: $id) {
    lockedUntil
    secondFactors {
      id
      kind
      name
      createdAt
      lastUsedAt
    }
    recoveryCodesLeft
    identities {
      id
      provider
      providerName
      subject
      createdAt
      lastUsedAt
    }
    sessions {
      id
      current
      createdAt
      expiresAt
      address
      userAgent
      method
      provider
    }
  }
}
    `) as unknown as TypedDocumentString<CredentialsQuery, CredentialsQueryVariables>;
export const TokensOf = new TypedDocumentString(`
    query TokensOf($id: ID!) {
  user(id: $id) {
    tenant {
      id
      canEditSignIn
    }
    apiTokens {
      id
      name
      readOnly
      requiresAs
      provider
      module
      landingGroup {
        id
        name
      }
      expiresAt
      lastUsedAt
    }
    permissions {
      key
    }
    modules {
      key
      name
    }
  }
}
    `) as unknown as TypedDocumentString<TokensOfQuery, TokensOfQueryVariables>;
export const ModulesOf = new TypedDocumentString(`
    query ModulesOf($id: ID!) {
  user(id: $id) {
    modules {
      key
      name
      defaultSettings
    }
  }
}
    `) as unknown as TypedDocumentString<ModulesOfQuery, ModulesOfQueryVariables>;
export const UserSettings = new TypedDocumentString(`
    query UserSettings($id: ID!, $module: String!) {
  user(id: $id) {
    own: settings(module: $module, inherited: false)
    effective: settings(module: $module)
  }
}
    `) as unknown as TypedDocumentString<UserSettingsQuery, UserSettingsQueryVariables>;
export const PersonalData = new TypedDocumentString(`
    query PersonalData {
  viewer {
    personalData
  }
}
    `) as unknown as TypedDocumentString<PersonalDataQuery, PersonalDataQueryVariables>;
export const UpdateUser = new TypedDocumentString(`
    mutation UpdateUser($id: ID!, $input: UpdateUserInput!, $ifVersion: Int) {
  updateUser(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateUserMutation, UpdateUserMutationVariables>;
export const CancelEmailChange = new TypedDocumentString(`
    mutation CancelEmailChange($userId: ID!) {
  cancelEmailChange(userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<CancelEmailChangeMutation, CancelEmailChangeMutationVariables>;
export const SetAttributes = new TypedDocumentString(`
    mutation SetAttributes($userId: ID!, $values: JSON!) {
  setUserAttributes(userId: $userId, values: $values) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetAttributesMutation, SetAttributesMutationVariables>;
export const SetUserSettings = new TypedDocumentString(`
    mutation SetUserSettings($userId: ID!, $module: String!, $values: JSON!) {
  setUserSettings(userId: $userId, module: $module, values: $values) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetUserSettingsMutation, SetUserSettingsMutationVariables>;
export const DeleteUser = new TypedDocumentString(`
    mutation DeleteUser($id: ID!, $permanent: Boolean) {
  deleteUser(id: $id, permanent: $permanent) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const ResetFeeds = new TypedDocumentString(`
    mutation ResetFeeds($userId: ID!) {
  resetFeedToken(userId: $userId) {
    ok
  }
}
    `) as unknown as TypedDocumentString<ResetFeedsMutation, ResetFeedsMutationVariables>;
export const SetPassword = new TypedDocumentString(`
    mutation SetPassword($userId: ID!, $password: String!, $mustChange: Boolean) {
  setUserPassword(userId: $userId, password: $password, mustChange: $mustChange) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetPasswordMutation, SetPasswordMutationVariables>;
export const SendReset = new TypedDocumentString(`
    mutation SendReset($userId: ID!) {
  sendPasswordReset(userId: $userId) {
    ok
  }
}
    `) as unknown as TypedDocumentString<SendResetMutation, SendResetMutationVariables>;
export const StartTotp = new TypedDocumentString(`
    mutation StartTotp {
  startTotp {
    challenge
    secret
    uri
  }
}
    `) as unknown as TypedDocumentString<StartTotpMutation, StartTotpMutationVariables>;
export const ConfirmTotp = new TypedDocumentString(`
    mutation ConfirmTotp($challenge: String!, $code: String!) {
  confirmTotp(challenge: $challenge, code: $code) {
    recoveryCodes
  }
}
    `) as unknown as TypedDocumentString<ConfirmTotpMutation, ConfirmTotpMutationVariables>;
export const NewRecoveryCodes = new TypedDocumentString(`
    mutation NewRecoveryCodes {
  regenerateRecoveryCodes {
    recoveryCodes
  }
}
    `) as unknown as TypedDocumentString<NewRecoveryCodesMutation, NewRecoveryCodesMutationVariables>;
export const StartPasskey = new TypedDocumentString(`
    mutation StartPasskey {
  startPasskeyRegistration {
    challenge
    options
  }
}
    `) as unknown as TypedDocumentString<StartPasskeyMutation, StartPasskeyMutationVariables>;
export const FinishPasskey = new TypedDocumentString(`
    mutation FinishPasskey($challenge: String!, $name: String!, $response: JSON!) {
  finishPasskeyRegistration(
    challenge: $challenge
    name: $name
    response: $response
  ) {
    recoveryCodes
  }
}
    `) as unknown as TypedDocumentString<FinishPasskeyMutation, FinishPasskeyMutationVariables>;
export const RemoveFactor = new TypedDocumentString(`
    mutation RemoveFactor($id: ID!) {
  removeSecondFactor(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RemoveFactorMutation, RemoveFactorMutationVariables>;
export const ResetFactors = new TypedDocumentString(`
    mutation ResetFactors($userId: ID!) {
  resetSecondFactors(userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ResetFactorsMutation, ResetFactorsMutationVariables>;
export const LinkIdentity = new TypedDocumentString(`
    mutation LinkIdentity($provider: String!, $login: String!, $password: String!) {
  linkIdentity(provider: $provider, login: $login, password: $password) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<LinkIdentityMutation, LinkIdentityMutationVariables>;
export const UnlinkIdentity = new TypedDocumentString(`
    mutation UnlinkIdentity($id: ID!) {
  unlinkIdentity(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnlinkIdentityMutation, UnlinkIdentityMutationVariables>;
export const RevokeSession = new TypedDocumentString(`
    mutation RevokeSession($id: ID!) {
  revokeSession(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeSessionMutation, RevokeSessionMutationVariables>;
export const CreateToken = new TypedDocumentString(`
    mutation CreateToken($input: CreateApiTokenInput!) {
  createApiToken(input: $input) {
    token
  }
}
    `) as unknown as TypedDocumentString<CreateTokenMutation, CreateTokenMutationVariables>;
export const RotateToken = new TypedDocumentString(`
    mutation RotateToken($id: ID!) {
  rotateApiToken(id: $id) {
    token
  }
}
    `) as unknown as TypedDocumentString<RotateTokenMutation, RotateTokenMutationVariables>;
export const RevokeToken = new TypedDocumentString(`
    mutation RevokeToken($id: ID!) {
  revokeApiToken(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeTokenMutation, RevokeTokenMutationVariables>;
export const UnlockUser = new TypedDocumentString(`
    mutation UnlockUser($id: ID!) {
  unlockUser(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnlockUserMutation, UnlockUserMutationVariables>;
export const NameOf = new TypedDocumentString(`
    query NameOf($id: ID!) {
  node(id: $id) {
    ...Named
  }
  contact(userId: $id) {
    displayName
  }
}
    fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}`) as unknown as TypedDocumentString<NameOfQuery, NameOfQueryVariables>;
export const NameOfRole = new TypedDocumentString(`
    query NameOfRole($key: String!) {
  role(key: $key) {
    name
  }
}
    `) as unknown as TypedDocumentString<NameOfRoleQuery, NameOfRoleQueryVariables>;
export const TenantOfGroup = new TypedDocumentString(`
    query TenantOfGroup($id: ID!) {
  group(id: $id) {
    tenant {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<TenantOfGroupQuery, TenantOfGroupQueryVariables>;
export const MayAssign = new TypedDocumentString(`
    query MayAssign($key: String!, $within: ID) {
  role(key: $key) {
    checkAssign(within: $within) {
      allowed
      reason
    }
  }
}
    `) as unknown as TypedDocumentString<MayAssignQuery, MayAssignQueryVariables>;
export const Site = new TypedDocumentString(`
    query Site {
  systemSettings {
    siteName
    registrationOpen
    passkeysAvailable
  }
  signInOptions(login: "") {
    ...Options
  }
}
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}`) as unknown as TypedDocumentString<SiteQuery, SiteQueryVariables>;
export const Session = new TypedDocumentString(`
    query Session {
  endedSession {
    reason
  }
  viewer {
    user {
      id
      login
      displayName
      mustChangePassword
      superAdmin
      timeZone
      tenant {
        id
      }
    }
    impersonating
    impersonator {
      displayName
    }
    hasPassword
    mustSetUpSecondFactor
    areas
    canCreate
    permissions {
      key
    }
    tenants {
      id
      name
    }
    administers {
      id
      tenant {
        id
        name
      }
    }
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`) as unknown as TypedDocumentString<SessionQuery, SessionQueryVariables>;
export const FindPeople = new TypedDocumentString(`
    query FindPeople($search: String, $includeReachable: Boolean!, $resource: String!, $includeShared: Boolean!, $groupId: ID, $host: ID!, $includeGuests: Boolean!) {
  host: group(id: $host) @include(if: $includeGuests) {
    members(kind: GUEST, includeSubgroups: true, search: $search, first: 20) {
      nodes {
        invitedEmail
        member {
          userId
          displayName
        }
      }
    }
  }
  whoIsSharedWith(key: $resource, search: $search, first: 20) @include(if: $includeShared) {
    nodes {
      userId
      displayName
    }
  }
  users(
    filter: {search: $search, groupId: $groupId}
    orderBy: DISPLAY_NAME
    first: 20
  ) {
    nodes {
      id
      displayName
      login
    }
  }
  reachableUsers(search: $search, first: 20) @include(if: $includeReachable) {
    nodes {
      userId
      displayName
    }
  }
}
    `) as unknown as TypedDocumentString<FindPeopleQuery, FindPeopleQueryVariables>;
export const FindGroups = new TypedDocumentString(`
    query FindGroups($filter: GroupFilter) {
  groups(filter: $filter, first: 20) {
    nodes {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`) as unknown as TypedDocumentString<FindGroupsQuery, FindGroupsQueryVariables>;
export const FindResources = new TypedDocumentString(`
    query FindResources($search: String) {
  resources(filter: {search: $search}, first: 20) {
    nodes {
      key
      title
    }
  }
}
    `) as unknown as TypedDocumentString<FindResourcesQuery, FindResourcesQueryVariables>;
export const FindTargets = new TypedDocumentString(`
    query FindTargets($search: String, $within: ID, $siteWide: Boolean) {
  users(filter: {search: $search}, orderBy: DISPLAY_NAME, first: 10) {
    nodes {
      id
      displayName
      login
    }
  }
  deletedUsers: users(
    filter: {search: $search, deleted: true}
    orderBy: DISPLAY_NAME
    first: 5
  ) {
    nodes {
      id
      displayName
      login
    }
  }
  groups(filter: {search: $search}, first: 10) {
    nodes {
      id
      name
    }
  }
  deletedGroups: groups(filter: {search: $search, deleted: true}, first: 5) {
    nodes {
      id
      name
    }
  }
  resources(filter: {search: $search}, first: 10) {
    nodes {
      id
      title
    }
  }
  roles(within: $within, siteWide: $siteWide) {
    id
    name
  }
  profiles {
    id
    name
  }
  modules {
    id
    name
  }
}
    `) as unknown as TypedDocumentString<FindTargetsQuery, FindTargetsQueryVariables>;
export const RoleChoices = new TypedDocumentString(`
    query RoleChoices($within: ID, $siteWide: Boolean) {
  roles(within: $within, siteWide: $siteWide) {
    key
    name
    owner {
      name
    }
    checkAssign(within: $within) {
      allowed
      reason
    }
  }
}
    `) as unknown as TypedDocumentString<RoleChoicesQuery, RoleChoicesQueryVariables>;
export const ProfileChoices = new TypedDocumentString(`
    query ProfileChoices {
  profiles {
    id
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`) as unknown as TypedDocumentString<ProfileChoicesQuery, ProfileChoicesQueryVariables>;
export const ModuleChoices = new TypedDocumentString(`
    query ModuleChoices {
  modules {
    key
    name
  }
}
    `) as unknown as TypedDocumentString<ModuleChoicesQuery, ModuleChoicesQueryVariables>;
export const Catalogue = new TypedDocumentString(`
    query Catalogue($within: ID) {
  permissions {
    key
    kind
    description
    moduleKey
  }
  modules {
    key
    name
  }
  roles(siteWide: true) {
    key
    name
  }
  viewer {
    grantable(within: $within) {
      key
      level
    }
  }
}
    `) as unknown as TypedDocumentString<CatalogueQuery, CatalogueQueryVariables>;
export const MailRoute = new TypedDocumentString(`
    query MailRoute {
  outbox {
    transport
    destination
    failing
  }
}
    `) as unknown as TypedDocumentString<MailRouteQuery, MailRouteQueryVariables>;
export const Entries = new TypedDocumentString(`
    query Entries($filter: AuditFilter, $first: Int, $after: String) {
  auditEvents(filter: $filter, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Entry
      target {
        ...Named
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`) as unknown as TypedDocumentString<EntriesQuery, EntriesQueryVariables>;
export const EntryOf = new TypedDocumentString(`
    query EntryOf($id: ID!) {
  node(id: $id) {
    __typename
    ...Entry
    ... on AuditEvent {
      target {
        ...Named
      }
    }
  }
}
    fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Named on Node {
  __typename
  id
  ... on User {
    displayName
  }
  ... on Group {
    name
  }
  ... on Role {
    key
    name
  }
  ... on Profile {
    name
  }
  ... on Module {
    key
    name
  }
  ... on Resource {
    title
  }
}
fragment Entry on AuditEvent {
  id
  at
  action
  targetId
  targetName
  allowed
  rule
  occurrences
  anonymous
  actor {
    ...Person
  }
  impersonator {
    ...Person
  }
  changes {
    field
    before
    after
  }
}`) as unknown as TypedDocumentString<EntryOfQuery, EntryOfQueryVariables>;
export const Actions = new TypedDocumentString(`
    query Actions {
  __schema {
    mutationType {
      fields {
        name
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ActionsQuery, ActionsQueryVariables>;
export const CheckPermission = new TypedDocumentString(`
    query CheckPermission($key: String!, $level: AccessLevel, $within: ID, $as: ID) {
  decision: checkPermission(key: $key, within: $within, level: $level, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`) as unknown as TypedDocumentString<CheckPermissionQuery, CheckPermissionQueryVariables>;
export const CheckUser = new TypedDocumentString(`
    query CheckUser($id: ID!, $action: UserAction!, $as: ID) {
  decision: checkUser(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`) as unknown as TypedDocumentString<CheckUserQuery, CheckUserQueryVariables>;
export const CheckGroup = new TypedDocumentString(`
    query CheckGroup($id: ID!, $action: GroupAction!, $as: ID) {
  decision: checkGroup(id: $id, action: $action, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`) as unknown as TypedDocumentString<CheckGroupQuery, CheckGroupQueryVariables>;
export const CheckModule = new TypedDocumentString(`
    query CheckModule($key: String!, $as: ID) {
  decision: checkModule(key: $key, as: $as) {
    ...Decision
  }
}
    fragment Decision on Decision {
  allowed
  rule
  reason
  trace
}`) as unknown as TypedDocumentString<CheckModuleQuery, CheckModuleQueryVariables>;
export const CheckResource = new TypedDocumentString(`
    query CheckResource($key: String!, $action: ResourceAction, $as: ID) {
  decision: checkResource(key: $key, action: $action, as: $as) {
    allowed
    rule
    reason
    trace
  }
}
    `) as unknown as TypedDocumentString<CheckResourceQuery, CheckResourceQueryVariables>;
export const CheckSharedWith = new TypedDocumentString(`
    query CheckSharedWith($key: String!, $userId: ID!, $action: ResourceAction) {
  checkSharedWith(key: $key, userId: $userId, action: $action) {
    allowed
    rule
    reason
    trace
  }
}
    `) as unknown as TypedDocumentString<CheckSharedWithQuery, CheckSharedWithQueryVariables>;
export const WhoHolds = new TypedDocumentString(`
    query WhoHolds($key: String!, $level: AccessLevel, $within: ID, $first: Int, $after: String) {
  who: whoHolds(
    key: $key
    within: $within
    level: $level
    first: $first
    after: $after
  ) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<WhoHoldsQuery, WhoHoldsQueryVariables>;
export const WhoCanManage = new TypedDocumentString(`
    query WhoCanManage($id: ID!, $action: UserAction!, $first: Int, $after: String) {
  who: whoCanManage(userId: $id, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<WhoCanManageQuery, WhoCanManageQueryVariables>;
export const WhoCanAccess = new TypedDocumentString(`
    query WhoCanAccess($key: String!, $action: ResourceAction, $first: Int, $after: String) {
  who: whoCanAccess(key: $key, action: $action, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<WhoCanAccessQuery, WhoCanAccessQueryVariables>;
export const WhoCanActOnGroup = new TypedDocumentString(`
    query WhoCanActOnGroup($id: ID!, $action: GroupAction!, $first: Int, $after: String) {
  who: whoCanActOnGroup(
    groupId: $id
    action: $action
    first: $first
    after: $after
  ) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<WhoCanActOnGroupQuery, WhoCanActOnGroupQueryVariables>;
export const WhoCanAccessModule = new TypedDocumentString(`
    query WhoCanAccessModule($key: String!, $first: Int, $after: String) {
  who: whoCanAccessModule(key: $key, first: $first, after: $after) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<WhoCanAccessModuleQuery, WhoCanAccessModuleQueryVariables>;
export const SignInWithPassword = new TypedDocumentString(`
    mutation SignInWithPassword($input: SignInInput!) {
  signIn(input: $input) {
    challenge
  }
}
    `) as unknown as TypedDocumentString<SignInWithPasswordMutation, SignInWithPasswordMutationVariables>;
export const AnswerChallenge = new TypedDocumentString(`
    mutation AnswerChallenge($challenge: String!, $code: String!) {
  answerChallenge(challenge: $challenge, code: $code, cookie: true) {
    outcome
  }
}
    `) as unknown as TypedDocumentString<AnswerChallengeMutation, AnswerChallengeMutationVariables>;
export const StartPasskeySignIn = new TypedDocumentString(`
    mutation StartPasskeySignIn {
  startPasskeySignIn {
    challenge
    options
  }
}
    `) as unknown as TypedDocumentString<StartPasskeySignInMutation, StartPasskeySignInMutationVariables>;
export const SignInWithPasskey = new TypedDocumentString(`
    mutation SignInWithPasskey($challenge: String!, $response: JSON!, $remember: Boolean) {
  signInWithPasskey(
    challenge: $challenge
    response: $response
    remember: $remember
    cookie: true
  ) {
    outcome
  }
}
    `) as unknown as TypedDocumentString<SignInWithPasskeyMutation, SignInWithPasskeyMutationVariables>;
export const SignOut = new TypedDocumentString(`
    mutation SignOut($everywhere: Boolean) {
  signOut(everywhere: $everywhere) {
    ok
  }
}
    `) as unknown as TypedDocumentString<SignOutMutation, SignOutMutationVariables>;
export const RegisterAccount = new TypedDocumentString(`
    mutation RegisterAccount($input: RegisterInput!) {
  register(input: $input) {
    ok
  }
}
    `) as unknown as TypedDocumentString<RegisterAccountMutation, RegisterAccountMutationVariables>;
export const ConfirmAddress = new TypedDocumentString(`
    mutation ConfirmAddress($token: String!) {
  verifyEmail(token: $token) {
    ok
  }
}
    `) as unknown as TypedDocumentString<ConfirmAddressMutation, ConfirmAddressMutationVariables>;
export const ResendVerification = new TypedDocumentString(`
    mutation ResendVerification($email: String!) {
  resendVerification(email: $email) {
    ok
  }
}
    `) as unknown as TypedDocumentString<ResendVerificationMutation, ResendVerificationMutationVariables>;
export const RequestPasswordReset = new TypedDocumentString(`
    mutation RequestPasswordReset($login: String!) {
  requestPasswordReset(login: $login) {
    ok
  }
}
    `) as unknown as TypedDocumentString<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const SetPasswordByLink = new TypedDocumentString(`
    mutation SetPasswordByLink($token: String!, $newPassword: String!) {
  resetPassword(token: $token, newPassword: $newPassword) {
    ok
  }
}
    `) as unknown as TypedDocumentString<SetPasswordByLinkMutation, SetPasswordByLinkMutationVariables>;
export const ChangePassword = new TypedDocumentString(`
    mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
  changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
    ok
  }
}
    `) as unknown as TypedDocumentString<ChangePasswordMutation, ChangePasswordMutationVariables>;
export const Strength = new TypedDocumentString(`
    query Strength($password: String!, $login: String, $clearance: Int, $token: String) {
  passwordStrength(
    password: $password
    login: $login
    clearance: $clearance
    token: $token
  ) {
    score
    required
    acceptable
    advice
  }
}
    `) as unknown as TypedDocumentString<StrengthQuery, StrengthQueryVariables>;
export const LinkOf = new TypedDocumentString(`
    query LinkOf($token: String!) {
  mailedLink(token: $token) {
    kind
    login
  }
}
    `) as unknown as TypedDocumentString<LinkOfQuery, LinkOfQueryVariables>;
export const StopImpersonating = new TypedDocumentString(`
    mutation StopImpersonating {
  stopImpersonating {
    ok
  }
}
    `) as unknown as TypedDocumentString<StopImpersonatingMutation, StopImpersonatingMutationVariables>;
export const CaptchaChallenge = new TypedDocumentString(`
    query CaptchaChallenge {
  captcha {
    provider
    challenge
  }
}
    `) as unknown as TypedDocumentString<CaptchaChallengeQuery, CaptchaChallengeQueryVariables>;
export const InvitationOf = new TypedDocumentString(`
    query InvitationOf($token: String!) {
  invitationLink(token: $token) {
    email
    groupName
    inviterName
    hasAccount
    isSignedIn
    canCreateAccount
  }
}
    `) as unknown as TypedDocumentString<InvitationOfQuery, InvitationOfQueryVariables>;
export const AcceptInvitation = new TypedDocumentString(`
    mutation AcceptInvitation($token: String!, $account: NewAccountInput) {
  acceptInvitation(token: $token, account: $account) {
    ok
  }
}
    `) as unknown as TypedDocumentString<AcceptInvitationMutation, AcceptInvitationMutationVariables>;
export const OptionsFor = new TypedDocumentString(`
    query OptionsFor($login: String!) {
  signInOptions(login: $login) {
    ...Options
  }
}
    fragment Options on SignInOptions {
  providers {
    key
    name
    startUrl
  }
  password
}`) as unknown as TypedDocumentString<OptionsForQuery, OptionsForQueryVariables>;
export const GroupList = new TypedDocumentString(`
    query GroupList($filter: GroupFilter, $first: Int, $after: String) {
  groups(filter: $filter, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...GroupName
      isTenant
      suspended
      profile {
        name
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`) as unknown as TypedDocumentString<GroupListQuery, GroupListQueryVariables>;
export const GroupLevel = new TypedDocumentString(`
    query GroupLevel($filter: GroupFilter, $after: String) {
  groups(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      name
      isDefault
      isTenant
      suspended
      joinPolicy
      viewerCan
      children(first: 1) {
        totalCount
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<GroupLevelQuery, GroupLevelQueryVariables>;
export const GroupOf = new TypedDocumentString(`
    query GroupOf($id: ID!) {
  group(id: $id) {
    ...GroupDetails
    requests: members(state: REQUESTED, first: 1) {
      totalCount
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment GroupDetails on Group {
  ...GroupName
  version
  description
  isDefault
  joinPolicy
  autoJoin
  givesReach
  private
  homepagePublic
  membersCanEdit
  feedEnabled
  isTenant
  suspended
  tenant {
    id
  }
  profile {
    id
    name
  }
  roles {
    ...Assignment
  }
  locks {
    ...Lock
  }
}`) as unknown as TypedDocumentString<GroupOfQuery, GroupOfQueryVariables>;
export const MembersOf = new TypedDocumentString(`
    query MembersOf($id: ID!, $state: MembershipState, $kind: MembershipKind, $below: Boolean, $search: String, $first: Int, $after: String) {
  group(id: $id) {
    members(
      state: $state
      kind: $kind
      includeSubgroups: $below
      search: $search
      first: $first
      after: $after
    ) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        ...Member
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}`) as unknown as TypedDocumentString<MembersOfQuery, MembersOfQueryVariables>;
export const JoinRequestList = new TypedDocumentString(`
    query JoinRequestList($first: Int, $after: String) {
  joinRequests(first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      ...Member
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Member on Membership {
  id
  kind
  state
  expiresAt
  pendingSince
  lastInScope
  invitedEmail
  roles {
    ...Assignment
  }
  group {
    tenant {
      id
    }
    id
    name
  }
  member {
    ...Person
    user {
      locks {
        ...Lock
      }
    }
  }
}`) as unknown as TypedDocumentString<JoinRequestListQuery, JoinRequestListQueryVariables>;
export const JoinRequestCount = new TypedDocumentString(`
    query JoinRequestCount {
  joinRequests {
    totalCount
  }
}
    `) as unknown as TypedDocumentString<JoinRequestCountQuery, JoinRequestCountQueryVariables>;
export const ManagersOf = new TypedDocumentString(`
    query ManagersOf($id: ID!, $first: Int, $after: String) {
  whoManages(groupId: $id, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Person
      user {
        managedGroups {
          id
          name
        }
        roles {
          role {
            name
          }
        }
        locks {
          ...Lock
        }
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}`) as unknown as TypedDocumentString<ManagersOfQuery, ManagersOfQueryVariables>;
export const HoldersWithin = new TypedDocumentString(`
    query HoldersWithin($id: ID!, $first: Int) {
  users(filter: {roleWithin: $id}, orderBy: DISPLAY_NAME, first: $first) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      displayName
      login
      status
      deletedAt
      roleAssignments {
        ...Assignment
      }
      locks {
        ...Lock
      }
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`) as unknown as TypedDocumentString<HoldersWithinQuery, HoldersWithinQueryVariables>;
export const OwnGroups = new TypedDocumentString(`
    query OwnGroups {
  viewer {
    user {
      memberships {
        state
        group {
          ...Joinable
        }
      }
    }
  }
}
    fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`) as unknown as TypedDocumentString<OwnGroupsQuery, OwnGroupsQueryVariables>;
export const GroupsToJoin = new TypedDocumentString(`
    query GroupsToJoin($search: String, $first: Int, $after: String) {
  groups: joinableGroups(search: $search, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      ...Joinable
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`) as unknown as TypedDocumentString<GroupsToJoinQuery, GroupsToJoinQueryVariables>;
export const HomepageOf = new TypedDocumentString(`
    query HomepageOf($id: ID!, $first: Int, $after: String) {
  group(id: $id) {
    ...Joinable
    feedUrl
    resources(first: $first, after: $after) {
      pageInfo {
        ...Paging
      }
      nodes {
        id
        title
        url
        createdAt
        owner {
          displayName
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Joinable on Group {
  id
  name
  description
  joinPolicy
  viewerCan
  viewerMembership {
    kind
    state
    pendingSince
  }
}`) as unknown as TypedDocumentString<HomepageOfQuery, HomepageOfQueryVariables>;
export const CreateGroup = new TypedDocumentString(`
    mutation CreateGroup($input: CreateGroupInput!) {
  createGroup(input: $input) {
    group {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateGroupMutation, CreateGroupMutationVariables>;
export const UpdateGroup = new TypedDocumentString(`
    mutation UpdateGroup($id: ID!, $input: UpdateGroupInput!, $ifVersion: Int) {
  updateGroup(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateGroupMutation, UpdateGroupMutationVariables>;
export const ChangeGroupRoles = new TypedDocumentString(`
    mutation ChangeGroupRoles($groupId: ID!, $add: [String!], $remove: [String!], $within: ID) {
  changeGroupRoles(groupId: $groupId, add: $add, remove: $remove, within: $within) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeGroupRolesMutation, ChangeGroupRolesMutationVariables>;
export const MoveGroup = new TypedDocumentString(`
    mutation MoveGroup($id: ID!, $parentId: ID, $toRoot: Boolean) {
  moveGroup(id: $id, parentId: $parentId, toRoot: $toRoot) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<MoveGroupMutation, MoveGroupMutationVariables>;
export const DeleteGroup = new TypedDocumentString(`
    mutation DeleteGroup($id: ID!) {
  deleteGroup(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteGroupMutation, DeleteGroupMutationVariables>;
export const RestoreGroup = new TypedDocumentString(`
    mutation RestoreGroup($id: ID!) {
  restoreGroup(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RestoreGroupMutation, RestoreGroupMutationVariables>;
export const JoinGroup = new TypedDocumentString(`
    mutation JoinGroup($groupId: ID!) {
  joinGroup(groupId: $groupId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<JoinGroupMutation, JoinGroupMutationVariables>;
export const LeaveGroup = new TypedDocumentString(`
    mutation LeaveGroup($groupId: ID!) {
  leaveGroup(groupId: $groupId) {
    ok
  }
}
    `) as unknown as TypedDocumentString<LeaveGroupMutation, LeaveGroupMutationVariables>;
export const Invite = new TypedDocumentString(`
    mutation Invite($groupId: ID!, $userId: ID!) {
  inviteToGroup(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<InviteMutation, InviteMutationVariables>;
export const ApproveMembership = new TypedDocumentString(`
    mutation ApproveMembership($groupId: ID!, $userId: ID!) {
  approveMembership(groupId: $groupId, userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ApproveMembershipMutation, ApproveMembershipMutationVariables>;
export const DismissMembership = new TypedDocumentString(`
    mutation DismissMembership($groupId: ID!, $userId: ID!) {
  dismissMembership(groupId: $groupId, userId: $userId) {
    ok
  }
}
    `) as unknown as TypedDocumentString<DismissMembershipMutation, DismissMembershipMutationVariables>;
export const SignInOfTenant = new TypedDocumentString(`
    query SignInOfTenant($id: ID!) {
  group(id: $id) {
    ...TenantSignIn
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}
fragment TenantSignIn on Group {
  id
  name
  suspended
  canEditSignIn
  tenant {
    id
  }
  signInPolicy {
    ...Policy
  }
  domains {
    ...DomainClaim
  }
}
fragment DomainClaim on Domain {
  id
  name
  proved
  recordName
  recordValue
}`) as unknown as TypedDocumentString<SignInOfTenantQuery, SignInOfTenantQueryVariables>;
export const SitePolicy = new TypedDocumentString(`
    query SitePolicy {
  systemSettings {
    signInPolicy {
      ...Policy
    }
  }
}
    fragment Policy on SignInPolicy {
  secondFactor
  providerOnly
}`) as unknown as TypedDocumentString<SitePolicyQuery, SitePolicyQueryVariables>;
export const ProviderList = new TypedDocumentString(`
    query ProviderList($tenantId: ID) {
  storedProviders(tenantId: $tenantId) {
    ...ProviderSummary
  }
}
    fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}`) as unknown as TypedDocumentString<ProviderListQuery, ProviderListQueryVariables>;
export const ProviderOf = new TypedDocumentString(`
    query ProviderOf($id: ID!) {
  storedProvider(id: $id) {
    ...ProviderDetails
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment ProviderSummary on StoredProvider {
  id
  key
  name
  kind
  active
  lastSignInAt
  scim {
    url
    createdAt
    lastUsedAt
  }
}
fragment ProviderDetails on StoredProvider {
  ...ProviderSummary
  version
  tenant {
    id
    name
    canEditSignIn
    domains {
      proved
    }
  }
  createUsers
  landingGroup {
    id
  }
  mappings {
    from
    groups {
      ...GroupName
    }
    roles {
      ...Assignment
    }
  }
  asksSecondFactor
  trustEmail
  trustedDomains
  allowedDomains
  caCertificate
  oidc {
    issuer
    clientId
    scopes
    loginClaim
    groupsClaim
    groupsSeparator
    externalIdClaim
    redirectUrl
  }
  saml {
    metadataUrl
    metadata
    loginAttribute
    emailAttribute
    firstNameAttribute
    lastNameAttribute
    groupsAttribute
    externalIdAttribute
    entityId
    acsUrl
  }
  ldap {
    url
    bindDn
    userBase
    userFilter
    groupBase
    groupFilter
    idAttribute
    loginAttribute
    emailAttribute
    syncEveryMinutes
    syncMaxBanPercent
  }
  startUrl
  trialUrl
  failures {
    at
    count
    person
    message
    detail
  }
}`) as unknown as TypedDocumentString<ProviderOfQuery, ProviderOfQueryVariables>;
export const TrialOf = new TypedDocumentString(`
    query TrialOf($code: String!) {
  providerTrial(code: $code) {
    ...Trial
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}`) as unknown as TypedDocumentString<TrialOfQuery, TrialOfQueryVariables>;
export const OtherHolders = new TypedDocumentString(`
    query OtherHolders($id: ID!) {
  node(id: $id) {
    __typename
    ... on Domain {
      otherHolders {
        id
        displayName
        login
        email
        tenant {
          name
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OtherHoldersQuery, OtherHoldersQueryVariables>;
export const CreateProvider = new TypedDocumentString(`
    mutation CreateProvider($input: CreateProviderInput!) {
  createProvider(input: $input) {
    provider {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateProviderMutation, CreateProviderMutationVariables>;
export const UpdateProvider = new TypedDocumentString(`
    mutation UpdateProvider($id: ID!, $input: UpdateProviderInput!, $ifVersion: Int) {
  updateProvider(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateProviderMutation, UpdateProviderMutationVariables>;
export const DeleteProvider = new TypedDocumentString(`
    mutation DeleteProvider($id: ID!) {
  deleteProvider(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteProviderMutation, DeleteProviderMutationVariables>;
export const TestProvider = new TypedDocumentString(`
    mutation TestProvider($id: ID!, $login: String) {
  testProvider(id: $id, login: $login) {
    ...Trial
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}
fragment Trial on ProviderTrial {
  outcome
  problem
  detail
  person {
    subject
    externalId
    login
    email
    emailTrusted
    firstName
    lastName
    groups
    claims
  }
  account {
    id
    displayName
    login
  }
  groups {
    ...GroupName
  }
  roles {
    ...Assignment
  }
}`) as unknown as TypedDocumentString<TestProviderMutation, TestProviderMutationVariables>;
export const SetUpScim = new TypedDocumentString(`
    mutation SetUpScim($providerId: ID!) {
  setUpScim(providerId: $providerId) {
    url
    token
  }
}
    `) as unknown as TypedDocumentString<SetUpScimMutation, SetUpScimMutationVariables>;
export const StopScim = new TypedDocumentString(`
    mutation StopScim($providerId: ID!) {
  stopScim(providerId: $providerId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<StopScimMutation, StopScimMutationVariables>;
export const ClaimDomain = new TypedDocumentString(`
    mutation ClaimDomain($tenantId: ID!, $domain: String!) {
  claimDomain(tenantId: $tenantId, domain: $domain) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ClaimDomainMutation, ClaimDomainMutationVariables>;
export const ProveDomain = new TypedDocumentString(`
    mutation ProveDomain($id: ID!, $vouch: Boolean) {
  proveDomain(id: $id, vouch: $vouch) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ProveDomainMutation, ProveDomainMutationVariables>;
export const ReleaseDomain = new TypedDocumentString(`
    mutation ReleaseDomain($id: ID!) {
  releaseDomain(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<ReleaseDomainMutation, ReleaseDomainMutationVariables>;
export const ReleaseAddress = new TypedDocumentString(`
    mutation ReleaseAddress($domainId: ID!, $userId: ID!) {
  releaseAddress(domainId: $domainId, userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ReleaseAddressMutation, ReleaseAddressMutationVariables>;
export const SetSignInPolicy = new TypedDocumentString(`
    mutation SetSignInPolicy($tenantId: ID, $input: SignInPolicyInput!) {
  setSignInPolicy(tenantId: $tenantId, input: $input) {
    ok
  }
}
    `) as unknown as TypedDocumentString<SetSignInPolicyMutation, SetSignInPolicyMutationVariables>;
export const RunsOf = new TypedDocumentString(`
    query RunsOf($providerId: ID!) {
  syncRuns(providerId: $providerId) {
    ...Run
  }
}
    fragment Run on SyncRun {
  state
  dryRun
  startedAt
  read
  created
  updated
  banned
  unbanned
  unchanged
  skipped
  problem
  lines {
    person
    message
  }
}`) as unknown as TypedDocumentString<RunsOfQuery, RunsOfQueryVariables>;
export const SyncProvider = new TypedDocumentString(`
    mutation SyncProvider($id: ID!, $dryRun: Boolean, $approveBans: Int) {
  syncProvider(id: $id, dryRun: $dryRun, approveBans: $approveBans) {
    state
  }
}
    `) as unknown as TypedDocumentString<SyncProviderMutation, SyncProviderMutationVariables>;
export const ResourceList = new TypedDocumentString(`
    query ResourceList($filter: ResourceFilter, $first: Int, $after: String) {
  resources(filter: $filter, orderBy: TITLE, first: $first, after: $after) {
    pageInfo {
      ...Paging
    }
    nodes {
      id
      key
      title
      clearance
      public
      sharing {
        restriction
      }
      groups {
        private
      }
      children(first: 1) {
        nodes {
          id
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ResourceListQuery, ResourceListQueryVariables>;
export const SharedWith = new TypedDocumentString(`
    query SharedWith($key: String!, $first: Int) {
  visitor: checkResource(key: $key, as: "anonymous") {
    allowed
  }
  admitted: whoIsSharedWith(key: $key, canView: true, first: $first) {
    ...ContactPage
  }
  shutOut: whoIsSharedWith(key: $key, canView: false, first: 200) {
    ...ContactPage
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment ContactPage on ContactConnection {
  totalCount
  pageInfo {
    ...Paging
  }
  nodes {
    ...Person
  }
}`) as unknown as TypedDocumentString<SharedWithQuery, SharedWithQueryVariables>;
export const ResourceOf = new TypedDocumentString(`
    query ResourceOf($id: ID!) {
  node(id: $id) {
    __typename
    ...ResourceDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Person on Contact {
  userId
  displayName
  user {
    login
    status
    deletedAt
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}
fragment ResourceDetails on Resource {
  id
  version
  key
  title
  url
  clearance
  public
  createdAt
  within {
    id
    name
    deletedAt
  }
  withinInherited
  type {
    key
  }
  parent {
    id
    title
  }
  owner {
    ...Person
  }
  sharing {
    restriction
    keptByHiddenGroup
    viewKeys
  }
  groups {
    ...GroupName
    private
  }
  grants {
    edit
    delete
    roleDeleted
    group {
      id
      name
      deletedAt
    }
    user {
      ...Person
    }
    role {
      key
      name
    }
  }
  contentKeys {
    ...Key
  }
  inheritedKeys {
    ...Key
    resource {
      id
      title
    }
  }
  creatableTypes {
    key
  }
  locks {
    ...Lock
  }
}
fragment Key on ContentKey {
  roles
  expiresAt
  user {
    ...Person
  }
  group {
    id
    name
    deletedAt
  }
}`) as unknown as TypedDocumentString<ResourceOfQuery, ResourceOfQueryVariables>;
export const CreateResource = new TypedDocumentString(`
    mutation CreateResource($input: CreateResourceInput!) {
  createResource(input: $input) {
    resource {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateResourceMutation, CreateResourceMutationVariables>;
export const UpdateResource = new TypedDocumentString(`
    mutation UpdateResource($key: String!, $input: UpdateResourceInput!, $ifVersion: Int) {
  updateResource(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateResourceMutation, UpdateResourceMutationVariables>;
export const MoveResource = new TypedDocumentString(`
    mutation MoveResource($key: String!, $parent: String!) {
  moveResource(key: $key, parent: $parent) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<MoveResourceMutation, MoveResourceMutationVariables>;
export const DeleteResource = new TypedDocumentString(`
    mutation DeleteResource($key: String!) {
  deleteResource(key: $key) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteResourceMutation, DeleteResourceMutationVariables>;
export const ChangeAudience = new TypedDocumentString(`
    mutation ChangeAudience($key: String!, $add: [ID!], $remove: [ID!], $public: Boolean) {
  changeResourceAudience(key: $key, add: $add, remove: $remove, public: $public) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeAudienceMutation, ChangeAudienceMutationVariables>;
export const SetGrants = new TypedDocumentString(`
    mutation SetGrants($key: String!, $grants: [ResourceGrantInput!]!) {
  setResourceGrants(key: $key, grants: $grants) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetGrantsMutation, SetGrantsMutationVariables>;
export const ClearGrants = new TypedDocumentString(`
    mutation ClearGrants($key: String!) {
  clearResourceGrants(key: $key) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ClearGrantsMutation, ClearGrantsMutationVariables>;
export const IssueKey = new TypedDocumentString(`
    mutation IssueKey($resource: String!, $holderId: ID!, $roles: [KeyRole!]!, $expiresAt: Time) {
  issueKey(
    resource: $resource
    holderId: $holderId
    roles: $roles
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<IssueKeyMutation, IssueKeyMutationVariables>;
export const RevokeKey = new TypedDocumentString(`
    mutation RevokeKey($resource: String!, $holderId: ID!) {
  revokeKey(resource: $resource, holderId: $holderId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RevokeKeyMutation, RevokeKeyMutationVariables>;
export const RoleList = new TypedDocumentString(`
    query RoleList($within: ID, $siteWide: Boolean, $ownerId: ID) {
  roles(within: $within, siteWide: $siteWide, ownerId: $ownerId) {
    owner {
      name
    }
    key
    name
    description
    builtIn
    permissions {
      key
      level
    }
  }
}
    `) as unknown as TypedDocumentString<RoleListQuery, RoleListQueryVariables>;
export const RoleOf = new TypedDocumentString(`
    query RoleOf($key: String!) {
  role(key: $key) {
    ...RoleDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment RoleDetails on Role {
  id
  version
  key
  name
  description
  builtIn
  owner {
    id
    name
    deletedAt
  }
  protections
  permissions {
    ...Grant
  }
  locks {
    ...Lock
  }
}`) as unknown as TypedDocumentString<RoleOfQuery, RoleOfQueryVariables>;
export const ProfileList = new TypedDocumentString(`
    query ProfileList($deleted: Boolean) {
  profiles(deleted: $deleted) {
    id
    name
    description
    modules {
      name
    }
  }
}
    `) as unknown as TypedDocumentString<ProfileListQuery, ProfileListQueryVariables>;
export const ProfileOf = new TypedDocumentString(`
    query ProfileOf($id: ID!) {
  profile(id: $id) {
    ...ProfileDetails
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}
fragment ProfileDetails on Profile {
  id
  version
  name
  description
  deletedAt
  modules {
    key
    name
    defaultSettings
  }
  locks {
    ...Lock
  }
}`) as unknown as TypedDocumentString<ProfileOfQuery, ProfileOfQueryVariables>;
export const ProfileSettings = new TypedDocumentString(`
    query ProfileSettings($id: ID!, $module: String!) {
  profile(id: $id) {
    settings(module: $module)
  }
}
    `) as unknown as TypedDocumentString<ProfileSettingsQuery, ProfileSettingsQueryVariables>;
export const ModuleList = new TypedDocumentString(`
    query ModuleList($deleted: Boolean) {
  modules(deleted: $deleted) {
    key
    name
    description
    builtIn
  }
}
    `) as unknown as TypedDocumentString<ModuleListQuery, ModuleListQueryVariables>;
export const ModuleOf = new TypedDocumentString(`
    query ModuleOf($key: String!) {
  module(key: $key) {
    key
    name
    description
    url
    builtIn
    deletedAt
    defaultSettings
    permissions {
      key
      kind
      description
    }
    attributes {
      key
      label
      type
      choices
      administrative
    }
    resourceTypes {
      key
      kind
    }
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`) as unknown as TypedDocumentString<ModuleOfQuery, ModuleOfQueryVariables>;
export const ProtectionDefaults = new TypedDocumentString(`
    query ProtectionDefaults {
  protectionSettings {
    defaultProtections
    defaultBypasses
    autoProtect
  }
  roles(siteWide: true) {
    key
    name
    protections
  }
}
    `) as unknown as TypedDocumentString<ProtectionDefaultsQuery, ProtectionDefaultsQueryVariables>;
export const CreateRole = new TypedDocumentString(`
    mutation CreateRole($input: CreateRoleInput!) {
  createRole(input: $input) {
    role {
      key
    }
  }
}
    `) as unknown as TypedDocumentString<CreateRoleMutation, CreateRoleMutationVariables>;
export const UpdateRole = new TypedDocumentString(`
    mutation UpdateRole($key: String!, $input: UpdateRoleInput!, $ifVersion: Int) {
  updateRole(key: $key, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateRoleMutation, UpdateRoleMutationVariables>;
export const DeleteRole = new TypedDocumentString(`
    mutation DeleteRole($key: String!) {
  deleteRole(key: $key) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteRoleMutation, DeleteRoleMutationVariables>;
export const SetRolePermissions = new TypedDocumentString(`
    mutation SetRolePermissions($key: String!, $permissions: [PermissionInput!]!) {
  setRolePermissions(key: $key, permissions: $permissions) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetRolePermissionsMutation, SetRolePermissionsMutationVariables>;
export const ProtectRole = new TypedDocumentString(`
    mutation ProtectRole($key: String!, $protections: [Protection!]!) {
  protectRole(key: $key, protections: $protections) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ProtectRoleMutation, ProtectRoleMutationVariables>;
export const CreateProfile = new TypedDocumentString(`
    mutation CreateProfile($input: CreateProfileInput!) {
  createProfile(input: $input) {
    profile {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateProfileMutation, CreateProfileMutationVariables>;
export const UpdateProfile = new TypedDocumentString(`
    mutation UpdateProfile($id: ID!, $input: UpdateProfileInput!, $ifVersion: Int) {
  updateProfile(id: $id, input: $input, ifVersion: $ifVersion) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateProfileMutation, UpdateProfileMutationVariables>;
export const DeleteProfile = new TypedDocumentString(`
    mutation DeleteProfile($id: ID!) {
  deleteProfile(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteProfileMutation, DeleteProfileMutationVariables>;
export const RestoreProfile = new TypedDocumentString(`
    mutation RestoreProfile($id: ID!) {
  restoreProfile(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RestoreProfileMutation, RestoreProfileMutationVariables>;
export const SetProfileSettings = new TypedDocumentString(`
    mutation SetProfileSettings($profileId: ID!, $module: String!, $values: JSON!) {
  setProfileSettings(profileId: $profileId, module: $module, values: $values) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetProfileSettingsMutation, SetProfileSettingsMutationVariables>;
export const RegisterModule = new TypedDocumentString(`
    mutation RegisterModule($input: ModuleManifest!, $onlyIfNew: Boolean) {
  registerModule(input: $input, onlyIfNew: $onlyIfNew) {
    module {
      key
    }
  }
}
    `) as unknown as TypedDocumentString<RegisterModuleMutation, RegisterModuleMutationVariables>;
export const DeleteModule = new TypedDocumentString(`
    mutation DeleteModule($key: String!) {
  deleteModule(key: $key) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteModuleMutation, DeleteModuleMutationVariables>;
export const RestoreModule = new TypedDocumentString(`
    mutation RestoreModule($key: String!) {
  restoreModule(key: $key) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RestoreModuleMutation, RestoreModuleMutationVariables>;
export const UpdateProtectionDefaults = new TypedDocumentString(`
    mutation UpdateProtectionDefaults($input: ProtectionSettingsInput!) {
  updateProtectionSettings(input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateProtectionDefaultsMutation, UpdateProtectionDefaultsMutationVariables>;
export const GroupLocks = new TypedDocumentString(`
    query GroupLocks($id: ID!) {
  group(id: $id) {
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`) as unknown as TypedDocumentString<GroupLocksQuery, GroupLocksQueryVariables>;
export const Changes = new TypedDocumentString(`
    subscription Changes {
  changes {
    cursor
  }
}
    `) as unknown as TypedDocumentString<ChangesSubscription, ChangesSubscriptionVariables>;
export const Reauthenticate = new TypedDocumentString(`
    mutation Reauthenticate($password: String, $code: String) {
  reauthenticate(password: $password, code: $code) {
    ok
  }
}
    `) as unknown as TypedDocumentString<ReauthenticateMutation, ReauthenticateMutationVariables>;
export const OwnFactors = new TypedDocumentString(`
    query OwnFactors {
  viewer {
    user {
      secondFactors {
        kind
      }
    }
  }
}
    `) as unknown as TypedDocumentString<OwnFactorsQuery, OwnFactorsQueryVariables>;
export const HomeSummary = new TypedDocumentString(`
    query HomeSummary($users: Boolean!, $groups: Boolean!, $tenant: ID, $within: ID) {
  viewer {
    modules {
      key
      name
      description
      url
    }
    administers {
      ...GroupName
      tenant {
        id
      }
    }
    permissions(within: $within) {
      ...Grant
    }
    user {
      managedGroups {
        ...GroupName
      }
    }
  }
  permissions {
    key
    description
  }
  users(filter: {groupId: $tenant}) @include(if: $users) {
    totalCount
  }
  waiting: users(filter: {status: PENDING_APPROVAL, groupId: $tenant}) @include(if: $users) {
    totalCount
  }
  joinRequests @include(if: $groups) {
    totalCount
  }
  groups(filter: {manageable: true, within: $tenant}) @include(if: $groups) {
    totalCount
  }
}
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`) as unknown as TypedDocumentString<HomeSummaryQuery, HomeSummaryQueryVariables>;
export const HostsRequiringFactor = new TypedDocumentString(`
    query HostsRequiringFactor {
  viewer {
    hostsRequiringSecondFactor {
      id
      name
    }
    user {
      memberships {
        kind
        group {
          id
          tenant {
            id
          }
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<HostsRequiringFactorQuery, HostsRequiringFactorQueryVariables>;
export const System = new TypedDocumentString(`
    query System {
  systemSettings {
    siteName
    registrationOpen
    requireEmailVerification
    requireApproval
    approversHaveEmail
    basePasswordStrength
    viewKeys
    defaultGroup {
      id
      name
    }
    defaultProfile {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<SystemQuery, SystemQueryVariables>;
export const Templates = new TypedDocumentString(`
    query Templates {
  mailTemplates {
    kind
    subject
    body
    variables
    customised
  }
}
    `) as unknown as TypedDocumentString<TemplatesQuery, TemplatesQueryVariables>;
export const Preview = new TypedDocumentString(`
    query Preview($kind: MailKind!, $subject: String, $body: String) {
  previewMailTemplate(kind: $kind, subject: $subject, body: $body) {
    subject
    body
  }
}
    `) as unknown as TypedDocumentString<PreviewQuery, PreviewQueryVariables>;
export const WebhookList = new TypedDocumentString(`
    query WebhookList {
  webhooks {
    ...WebhookDetails
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}`) as unknown as TypedDocumentString<WebhookListQuery, WebhookListQueryVariables>;
export const WebhookOf = new TypedDocumentString(`
    query WebhookOf($id: ID!) {
  webhook(id: $id) {
    ...WebhookDetails
  }
}
    fragment WebhookDetails on Webhook {
  id
  url
  description
  actions
  active
  previousSecretUntil
  health {
    retrying
    failed
    failingSince
    lastError
  }
}`) as unknown as TypedDocumentString<WebhookOfQuery, WebhookOfQueryVariables>;
export const DeliveriesOf = new TypedDocumentString(`
    query DeliveriesOf($id: ID!, $state: WebhookDeliveryState, $first: Int, $after: String) {
  webhook(id: $id) {
    deliveries(state: $state, first: $first, after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        messageId
        action
        payload
        at
        state
        attempts
        lastStatus
        lastError
        nextAttemptAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<DeliveriesOfQuery, DeliveriesOfQueryVariables>;
export const UpdateSystem = new TypedDocumentString(`
    mutation UpdateSystem($input: SystemSettingsInput!) {
  updateSystemSettings(input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateSystemMutation, UpdateSystemMutationVariables>;
export const UpdateTemplate = new TypedDocumentString(`
    mutation UpdateTemplate($kind: MailKind!, $subject: String!, $body: String!) {
  updateMailTemplate(kind: $kind, subject: $subject, body: $body) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateTemplateMutation, UpdateTemplateMutationVariables>;
export const ResetTemplate = new TypedDocumentString(`
    mutation ResetTemplate($kind: MailKind!) {
  resetMailTemplate(kind: $kind) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ResetTemplateMutation, ResetTemplateMutationVariables>;
export const CreateWebhook = new TypedDocumentString(`
    mutation CreateWebhook($input: CreateWebhookInput!) {
  createWebhook(input: $input) {
    secret
    webhook {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const UpdateWebhook = new TypedDocumentString(`
    mutation UpdateWebhook($id: ID!, $input: UpdateWebhookInput!) {
  updateWebhook(id: $id, input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UpdateWebhookMutation, UpdateWebhookMutationVariables>;
export const RotateWebhookSecret = new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const DeleteWebhook = new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;
export const PingWebhook = new TypedDocumentString(`
    mutation PingWebhook($id: ID!) {
  pingWebhook(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<PingWebhookMutation, PingWebhookMutationVariables>;
export const Redeliver = new TypedDocumentString(`
    mutation Redeliver($deliveryId: ID!) {
  redeliverWebhook(deliveryId: $deliveryId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RedeliverMutation, RedeliverMutationVariables>;
export const UndeliveredMail = new TypedDocumentString(`
    query UndeliveredMail($first: Int, $after: String) {
  outbox {
    transport
    destination
    undelivered(first: $first, after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      nodes {
        id
        to
        subject
        createdAt
        attempts
        lastError
        nextAttemptAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<UndeliveredMailQuery, UndeliveredMailQueryVariables>;
export const RetryMail = new TypedDocumentString(`
    mutation RetryMail($id: ID!) {
  retryMail(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RetryMailMutation, RetryMailMutationVariables>;
export const DiscardMail = new TypedDocumentString(`
    mutation DiscardMail($id: ID!) {
  discardMail(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<DiscardMailMutation, DiscardMailMutationVariables>;
export const UnlockAddress = new TypedDocumentString(`
    mutation UnlockAddress($address: String!) {
  unlockAddress(address: $address) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnlockAddressMutation, UnlockAddressMutationVariables>;
export const InvitationList = new TypedDocumentString(`
    query InvitationList($groupId: ID, $first: Int, $after: String) {
  invitations(groupId: $groupId, first: $first, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      email
      expiresAt
      group {
        id
        name
      }
      roles {
        ...Assignment
      }
      invitedBy {
        displayName
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`) as unknown as TypedDocumentString<InvitationListQuery, InvitationListQueryVariables>;
export const RolesOfGuest = new TypedDocumentString(`
    query RolesOfGuest($id: ID!) {
  node(id: $id) {
    __typename
    ... on Membership {
      roles {
        ...Assignment
      }
    }
  }
}
    fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`) as unknown as TypedDocumentString<RolesOfGuestQuery, RolesOfGuestQueryVariables>;
export const InviteByEmail = new TypedDocumentString(`
    mutation InviteByEmail($input: InviteByEmailInput!) {
  inviteByEmail(input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<InviteByEmailMutation, InviteByEmailMutationVariables>;
export const ResendInvitation = new TypedDocumentString(`
    mutation ResendInvitation($id: ID!) {
  resendInvitation(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ResendInvitationMutation, ResendInvitationMutationVariables>;
export const RevokeInvitation = new TypedDocumentString(`
    mutation RevokeInvitation($id: ID!) {
  revokeInvitation(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<RevokeInvitationMutation, RevokeInvitationMutationVariables>;
export const CreateTenant = new TypedDocumentString(`
    mutation CreateTenant($input: CreateTenantInput!) {
  createTenant(input: $input) {
    group {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateTenantMutation, CreateTenantMutationVariables>;
export const SetTenantProfile = new TypedDocumentString(`
    mutation SetTenantProfile($groupId: ID!, $profileId: ID) {
  setTenantProfile(groupId: $groupId, profileId: $profileId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetTenantProfileMutation, SetTenantProfileMutationVariables>;
export const SetTenantSuspended = new TypedDocumentString(`
    mutation SetTenantSuspended($groupId: ID!, $value: Boolean!) {
  setTenantSuspended(groupId: $groupId, value: $value) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetTenantSuspendedMutation, SetTenantSuspendedMutationVariables>;
export const DeleteTenant = new TypedDocumentString(`
    mutation DeleteTenant($groupId: ID!, $permanent: Boolean) {
  deleteTenant(groupId: $groupId, permanent: $permanent) {
    id
  }
}
    `) as unknown as TypedDocumentString<DeleteTenantMutation, DeleteTenantMutationVariables>;
export const RestoreTenant = new TypedDocumentString(`
    mutation RestoreTenant($groupId: ID!) {
  restoreTenant(groupId: $groupId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RestoreTenantMutation, RestoreTenantMutationVariables>;
export const UserList = new TypedDocumentString(`
    query UserList($filter: UserFilter, $orderBy: UserOrder, $direction: SortDirection, $first: Int, $after: String) {
  users(
    filter: $filter
    orderBy: $orderBy
    direction: $direction
    first: $first
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    nodes {
      id
      login
      email
      displayName
      status
      service
      superAdmin
      lastSignInAt
      deletedAt
      groups {
        id
        name
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<UserListQuery, UserListQueryVariables>;
export const GroupsOfUser = new TypedDocumentString(`
    query GroupsOfUser($id: ID!) {
  user(id: $id) {
    memberships {
      id
      kind
      state
      expiresAt
      lastInScope
      group {
        ...GroupName
      }
    }
    managedGroups {
      ...GroupName
    }
    reachableGroups {
      ...GroupName
    }
  }
}
    fragment GroupName on Group {
  id
  name
  deletedAt
  ancestors {
    id
    name
  }
}`) as unknown as TypedDocumentString<GroupsOfUserQuery, GroupsOfUserQueryVariables>;
export const ScopeOverUsers = new TypedDocumentString(`
    query ScopeOverUsers($ids: [ID!]) {
  users(filter: {ids: $ids}) {
    nodes {
      displayName
      tenant {
        id
        name
      }
      memberships {
        lastInScope
        group {
          id
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ScopeOverUsersQuery, ScopeOverUsersQueryVariables>;
export const RightsOf = new TypedDocumentString(`
    query RightsOf($id: ID!, $within: ID) {
  user(id: $id) {
    roleAssignments {
      ...Assignment
    }
    permissions(within: $within) {
      ...Grant
    }
    directPermissions {
      ...Grant
    }
  }
}
    fragment Grant on PermissionGrant {
  key
  level
  sources {
    role
    level
  }
}
fragment Assignment on RoleAssignment {
  expiresAt
  role {
    key
    name
  }
  within {
    id
    name
    deletedAt
  }
  via {
    id
    name
    deletedAt
  }
}`) as unknown as TypedDocumentString<RightsOfQuery, RightsOfQueryVariables>;
export const AccessOf = new TypedDocumentString(`
    query AccessOf($id: ID!) {
  user(id: $id) {
    tenant {
      profile {
        modules {
          key
        }
      }
    }
    profile {
      id
      name
      modules {
        key
      }
    }
    modules {
      key
    }
    moduleOverrides {
      allowed
      module {
        key
      }
    }
  }
  modules {
    key
    name
    locks {
      ...Lock
    }
  }
}
    fragment Lock on Lock {
  action
  rule
  reason
}`) as unknown as TypedDocumentString<AccessOfQuery, AccessOfQueryVariables>;
export const ProtectionsOf = new TypedDocumentString(`
    query ProtectionsOf($id: ID!) {
  protectionSettings {
    defaultProtections
    defaultBypasses
  }
  user(id: $id) {
    protections
    effectiveProtections
    bypasses {
      own
      protections
    }
  }
}
    `) as unknown as TypedDocumentString<ProtectionsOfQuery, ProtectionsOfQueryVariables>;
export const CreateUser = new TypedDocumentString(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<CreateUserMutation, CreateUserMutationVariables>;
export const BulkUpdate = new TypedDocumentString(`
    mutation BulkUpdate($ids: [ID!]!, $change: BulkUserChange!) {
  bulkUpdateUsers(ids: $ids, change: $change) {
    results {
      id
      ok
      changed
      problem {
        message
        reason
      }
    }
  }
}
    `) as unknown as TypedDocumentString<BulkUpdateMutation, BulkUpdateMutationVariables>;
export const BanUser = new TypedDocumentString(`
    mutation BanUser($id: ID!, $reason: String) {
  banUser(id: $id, reason: $reason) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<BanUserMutation, BanUserMutationVariables>;
export const UnbanUser = new TypedDocumentString(`
    mutation UnbanUser($id: ID!) {
  unbanUser(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<UnbanUserMutation, UnbanUserMutationVariables>;
export const ApproveUser = new TypedDocumentString(`
    mutation ApproveUser($id: ID!) {
  approveUser(id: $id) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ApproveUserMutation, ApproveUserMutationVariables>;
export const RejectUser = new TypedDocumentString(`
    mutation RejectUser($id: ID!) {
  rejectUser(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<RejectUserMutation, RejectUserMutationVariables>;
export const RestoreUser = new TypedDocumentString(`
    mutation RestoreUser($id: ID!, $groupId: ID, $login: String, $email: String) {
  restoreUser(id: $id, groupId: $groupId, login: $login, email: $email) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<RestoreUserMutation, RestoreUserMutationVariables>;
export const SetSuperAdmin = new TypedDocumentString(`
    mutation SetSuperAdmin($userId: ID!, $value: Boolean!) {
  setSuperAdmin(userId: $userId, value: $value) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetSuperAdminMutation, SetSuperAdminMutationVariables>;
export const Impersonate = new TypedDocumentString(`
    mutation Impersonate($userId: ID!, $reason: String!) {
  impersonate(userId: $userId, reason: $reason, cookie: true) {
    outcome
  }
}
    `) as unknown as TypedDocumentString<ImpersonateMutation, ImpersonateMutationVariables>;
export const ChangeGroups = new TypedDocumentString(`
    mutation ChangeGroups($userId: ID!, $add: [ID!], $remove: [ID!], $expiresAt: Time) {
  changeUserGroups(
    userId: $userId
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeGroupsMutation, ChangeGroupsMutationVariables>;
export const ChangeManaged = new TypedDocumentString(`
    mutation ChangeManaged($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeManagedGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeManagedMutation, ChangeManagedMutationVariables>;
export const ChangeReachable = new TypedDocumentString(`
    mutation ChangeReachable($userId: ID!, $add: [ID!], $remove: [ID!]) {
  changeReachableGroups(userId: $userId, add: $add, remove: $remove) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeReachableMutation, ChangeReachableMutationVariables>;
export const ChangeRoles = new TypedDocumentString(`
    mutation ChangeRoles($userId: ID!, $add: [String!], $remove: [String!], $expiresAt: Time, $within: ID) {
  changeUserRoles(
    userId: $userId
    within: $within
    add: $add
    remove: $remove
    expiresAt: $expiresAt
  ) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ChangeRolesMutation, ChangeRolesMutationVariables>;
export const SetUserPermissions = new TypedDocumentString(`
    mutation SetUserPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setUserPermissions(userId: $userId, permissions: $permissions) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetUserPermissionsMutation, SetUserPermissionsMutationVariables>;
export const SetClearance = new TypedDocumentString(`
    mutation SetClearance($userId: ID!, $input: ClearanceInput!) {
  setUserClearance(userId: $userId, input: $input) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetClearanceMutation, SetClearanceMutationVariables>;
export const SetProfile = new TypedDocumentString(`
    mutation SetProfile($userId: ID!, $profileId: ID!) {
  setUserProfile(userId: $userId, profileId: $profileId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetProfileMutation, SetProfileMutationVariables>;
export const ClearProfile = new TypedDocumentString(`
    mutation ClearProfile($userId: ID!) {
  clearUserProfile(userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ClearProfileMutation, ClearProfileMutationVariables>;
export const SetModuleAccess = new TypedDocumentString(`
    mutation SetModuleAccess($userId: ID!, $module: String!, $access: ModuleAccess!) {
  setUserModuleAccess(userId: $userId, module: $module, access: $access) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetModuleAccessMutation, SetModuleAccessMutationVariables>;
export const ProtectUser = new TypedDocumentString(`
    mutation ProtectUser($userId: ID!, $protections: [Protection!]) {
  protectUser(userId: $userId, protections: $protections) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ProtectUserMutation, ProtectUserMutationVariables>;
export const SetBypasses = new TypedDocumentString(`
    mutation SetBypasses($userId: ID!, $bypasses: [Protection!]!) {
  setUserBypasses(userId: $userId, bypasses: $bypasses) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<SetBypassesMutation, SetBypassesMutationVariables>;
export const ResetBypasses = new TypedDocumentString(`
    mutation ResetBypasses($userId: ID!) {
  resetUserBypasses(userId: $userId) {
    __typename
  }
}
    `) as unknown as TypedDocumentString<ResetBypassesMutation, ResetBypassesMutationVariables>;
export const ImportJob = new TypedDocumentString(`
    query ImportJob($id: ID!, $first: Int, $offset: Int) {
  importJob(id: $id) {
    rowsDone
    rowsTotal
    report {
      applied
      created
      updated
      unchanged
      problemCount
      notes
      problems(first: $first, offset: $offset) {
        line
        column
        problem {
          message
          reason
        }
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ImportJobQuery, ImportJobQueryVariables>;
export const ImportUsers = new TypedDocumentString(`
    mutation ImportUsers($file: Upload!, $dryRun: Boolean, $createGroups: Boolean, $sendMail: Boolean, $encoding: String, $sheet: String, $dateOrder: DateOrder) {
  importUsers(
    file: $file
    dryRun: $dryRun
    createGroups: $createGroups
    sendMail: $sendMail
    encoding: $encoding
    sheet: $sheet
    dateOrder: $dateOrder
  ) {
    id
  }
}
    `) as unknown as TypedDocumentString<ImportUsersMutation, ImportUsersMutationVariables>;