schema:
  - graph/*.graphql

exec:
  package: graph
  layout: follow-schema
  dir: graph
  filename_template: "{name}.generated.go"

# Payloads are generated. Other output types are written in graph/model, and inputs are the
# services' own. There is no resolver section: resolvers/ is written by hand.
model:
  package: model
  filename: graph/model/payloads.generated.go

omit_complexity: true
omit_root_models: true
omit_gqlgen_version_in_file_notice: true
skip_mod_tidy: true

autobind:
  - bailiwick/graph/model

models:
  ID: { model: github.com/99designs/gqlgen/graphql.ID }
  Int: { model: github.com/99designs/gqlgen/graphql.Int }
  Time: { model: bailiwick/internal/base/timestamp.Time }
  JSON: { model: bailiwick/internal/base/rawjson.Value }
  Upload: { model: bailiwick/graph/model.Upload }
  ErrorCode: { model: bailiwick/internal/base/apperr.Code }
  ApiToken: { model: bailiwick/graph/model.APIToken }

  AccessLevel:
    model: bailiwick/internal/authz/snapshot.Level
    enum_values:
      NONE: { value: bailiwick/internal/authz/snapshot.None }
      READ_ONLY: { value: bailiwick/internal/authz/snapshot.ReadOnly }
      EDIT_ONLY: { value: bailiwick/internal/authz/snapshot.EditOnly }
      CREATE_AND_EDIT: { value: bailiwick/internal/authz/snapshot.CreateAndEdit }
      FULL_CONTROL: { value: bailiwick/internal/authz/snapshot.FullControl }
  Protection: { model: bailiwick/internal/authz/snapshot.Protection }
  ContentKind: { model: bailiwick/internal/authz/snapshot.ContentKind }
  JoinPolicy: { model: bailiwick/internal/authz/snapshot.JoinPolicy }
  KeyRole: { model: bailiwick/internal/authz/snapshot.KeyRole }
  ResourceAction: { model: bailiwick/internal/authz/snapshot.ResourceAction }
  ResourceType: { model: bailiwick/internal/authz/snapshot.ResourceType }
  ModuleAccess: { model: bailiwick/internal/authz/snapshot.Override }
  UserStatus: { model: bailiwick/internal/authz/snapshot.Status }
  Attribute: { model: bailiwick/internal/authz/snapshot.Attribute }
  AttributeType: { model: bailiwick/internal/authz/snapshot.AttributeType }
  Decision: { model: bailiwick/internal/authz/policy.Decision }
  GroupAction: { model: bailiwick/internal/authz/capability.GroupAction }
  ItemAction: { model: bailiwick/internal/authz/capability.ItemAction }
  ItemKind: { model: bailiwick/internal/authz/capability.ItemKind }
  Area: { model: bailiwick/internal/authz/capability.Area }
  Lock: { model: bailiwick/internal/authz/capability.DeniedAction }
  LockedAction: { model: bailiwick/internal/authz/capability.LockedAction }
  MembershipKind: { model: bailiwick/internal/authz/snapshot.MembershipKind }
  MembershipState: { model: bailiwick/internal/authz/snapshot.MembershipState }
  Permission: { model: bailiwick/internal/authz/snapshot.Permission }
  PermissionGrant: { model: bailiwick/internal/authz/rights.PermissionGrant }
  PermissionSource: { model: bailiwick/internal/authz/rights.PermissionSource }
  PermissionKind: { model: bailiwick/internal/authz/snapshot.PermissionKind }
  ResourceRestriction: { model: bailiwick/internal/authz/policy.Restriction }
  ResourceSharing: { model: bailiwick/internal/authz/policy.SharingSummary }
  Rule: { model: bailiwick/internal/authz/policy.Rule }
  UserAction: { model: bailiwick/internal/authz/capability.UserAction }

  AttributeDefinition: { model: bailiwick/internal/service/directory.AttributeDefinition }
  AttributeFilter: { model: bailiwick/internal/service/directory.AttributeFilter }
  BulkUserAction: { model: bailiwick/internal/service/directory.BulkUserAction }
  BulkUserChange: { model: bailiwick/internal/service/directory.BulkUserChange }
  ClearanceInput: { model: bailiwick/internal/service/directory.ClearanceInput }
  ProtectionSettingsInput: { model: bailiwick/internal/service/directory.ProtectionSettingsInput }
  ResourceTypeDefault: { model: bailiwick/internal/service/directory.ResourceTypeDefault }
  ResourceTypeDefinition: { model: bailiwick/internal/service/directory.ResourceTypeDefinition }
  CreateGroupInput: { model: bailiwick/internal/service/directory.CreateGroupInput }
  CreateProfileInput: { model: bailiwick/internal/service/directory.CreateProfileInput }
  CreateRoleInput: { model: bailiwick/internal/service/directory.CreateRoleInput }
  CreateTenantInput: { model: bailiwick/internal/service/directory.CreateTenantInput }
  InviteByEmailInput: { model: bailiwick/internal/service/directory.InviteByEmailInput }
  RoleWithinInput: { model: bailiwick/internal/service/directory.RoleWithinInput }
  CreateUserInput: { model: bailiwick/internal/service/directory.CreateUserInput }
  GroupFilter: { model: bailiwick/internal/service/directory.GroupFilter }
  ModuleManifest: { model: bailiwick/internal/service/directory.ModuleManifest }
  PermissionDefinition: { model: bailiwick/internal/service/directory.PermissionDefinition }
  PermissionInput: { model: bailiwick/internal/service/directory.PermissionInput }
  RoleDefault: { model: bailiwick/internal/service/directory.RoleDefault }
  SortDirection: { model: bailiwick/internal/service/directory.SortDirection }
  SystemSettingsInput: { model: bailiwick/internal/service/directory.SystemSettingsInput }
  UpdateGroupInput: { model: bailiwick/internal/service/directory.UpdateGroupInput }
  UpdateProfileInput: { model: bailiwick/internal/service/directory.UpdateProfileInput }
  UpdateRoleInput: { model: bailiwick/internal/service/directory.UpdateRoleInput }
  UpdateUserInput: { model: bailiwick/internal/service/directory.UpdateUserInput }
  UserFilter: { model: bailiwick/internal/service/directory.UserFilter }
  UserOrder: { model: bailiwick/internal/service/directory.UserOrder }

  CreateApiTokenInput: { model: bailiwick/internal/service/account.CreateAPITokenInput }
  EndedSession: { model: bailiwick/internal/service/account.EndedSession }
  InvitationLink: { model: bailiwick/internal/service/account.InvitationLink }
  NewAccountInput: { model: bailiwick/internal/service/account.NewAccountInput }
  MailedLink: { model: bailiwick/internal/service/account.MailedLink }
  MailedLinkKind: { model: bailiwick/internal/service/account.MailedLinkKind }
  SessionEndReason: { model: bailiwick/internal/store/credential.EndReason }
  PasskeyChallenge: { model: bailiwick/internal/service/account.PasskeyChallenge }
  RegisterInput: { model: bailiwick/internal/service/account.RegisterInput }
  TotpSetup: { model: bailiwick/internal/service/account.TOTPSetup }
  SignInInput: { model: bailiwick/internal/service/account.SignInInput }

  CreateResourceInput: { model: bailiwick/internal/service/content.CreateResourceInput }
  ResourceFilter: { model: bailiwick/internal/service/content.ResourceFilter }
  ResourceGrantInput: { model: bailiwick/internal/service/content.ResourceGrantInput }
  ResourceOrder: { model: bailiwick/internal/service/content.ResourceOrder }
  UpdateResourceInput: { model: bailiwick/internal/service/content.UpdateResourceInput }
  UpsertPayload: { model: bailiwick/internal/service/content.Upserted }

  Change: { model: bailiwick/internal/service/subscription.Change }
  CreateWebhookInput: { model: bailiwick/internal/service/webhook.CreateInput }
  UpdateWebhookInput: { model: bailiwick/internal/service/webhook.UpdateInput }
  WebhookHealth: { model: bailiwick/internal/service/webhook.Health }
  WebhookDeliveryState: { model: bailiwick/internal/service/webhook.State }

  DateOrder: { model: bailiwick/internal/service/importexport.DateOrder }

  CaptchaChallenge: { model: bailiwick/internal/external/captcha.Challenge }
  PasswordStrength: { model: bailiwick/internal/service/password.Strength }
  MailKind: { model: bailiwick/internal/service/mail.Kind }
  MailTransport: { model: bailiwick/internal/service/mail.Transport }
  MailPreview: { model: bailiwick/internal/service/mail.Preview }
  MailTemplate: { model: bailiwick/internal/service/mail.Template }

  AuditChange: { model: bailiwick/internal/store/audit.Change }
  AuditFilter: { model: bailiwick/internal/store/audit.Filter }

  CreateProviderInput: { model: bailiwick/internal/service/signin.CreateProviderInput }
  UpdateProviderInput: { model: bailiwick/internal/service/signin.UpdateProviderInput }
  MappingInput: { model: bailiwick/internal/service/signin.MappingInput }
  Provider: { model: bailiwick/internal/service/signin.Offer }
  SecondFactorPolicy: { model: bailiwick/internal/service/signin.SecondFactorPolicy }
  SignInOptions: { model: bailiwick/internal/service/signin.Options }
  SignInPolicyInput: { model: bailiwick/internal/service/signin.PolicyInput }
  SyncLine: { model: bailiwick/internal/service/signin.SyncLine }
  SyncRun: { model: bailiwick/internal/service/signin.SyncRun }
  SyncState: { model: bailiwick/internal/service/signin.SyncState }
  OidcProviderInput: { model: bailiwick/internal/external/idp.OIDCConfig }
  SamlProviderInput: { model: bailiwick/internal/external/idp.SAMLConfig }
  LdapProviderInput: { model: bailiwick/internal/external/idp.LDAPConfig }
  ProviderKind: { model: bailiwick/internal/authz/snapshot.ProviderKind }
  SignInMethod: { model: bailiwick/internal/authz/policy.SignInMethod }
  TrialOutcome: { model: bailiwick/internal/service/account.TrialOutcome }
