package audit

import (
	"fmt"
	"slices"
	"strings"
)

// Action is the name that something is logged under: that of its mutation, whatever route the call came
// by. Each is declared once, below, with the fields that it may log and whether it is an event.
type Action string

type declaration struct {
	fields []string
	// isEvent is set if subscriptions and webhooks tell of it.
	isEvent bool
}

var declared = map[Action]declaration{}

// event declares an action that changes something of which a subscriber could have a copy. Each of
// fields is a list of names with spaces between them.
func event(action Action, fields ...string) Action {
	declared[action] = declaration{strings.Fields(strings.Join(fields, " ")), true}
	return action
}

// silent declares an action that is logged, but that no subscriber is told of.
func silent(action Action, fields ...string) Action {
	declared[action] = declaration{fields: strings.Fields(strings.Join(fields, " "))}
	return action
}

// Events returns the actions that subscriptions and webhooks tell of, in order of name.
func Events() (names []string) {
	for action, declaration := range declared {
		if declaration.isEvent {
			names = append(names, string(action))
		}
	}
	slices.Sort(names)
	return names
}

// IsDeclared reports whether the action is one of those below.
func (a Action) IsDeclared() bool {
	_, known := declared[a]
	return known
}

// CheckFields fails for a field that the action does not declare. Such a change is a bug, and is not written.
func (a Action) CheckFields(changes Changes) error {
	for _, change := range changes {
		if !slices.Contains(declared[a].fields, change.Field) {
			return fmt.Errorf("the action %s changes %s, which it does not declare", a, change.Field)
		}
	}
	return nil
}

// Fields that several actions log. fields.go says who may read each.
const (
	addressFields    = "email pendingEmail emailVerified"
	detailFields     = "login firstName lastName phone locale timeZone " + addressFields
	membershipFields = "groups memberships roles" // roles within a tenant go with the last membership there
	passwordFields   = "password mustChangePassword pendingEmail"
	newUserFields    = "attributes status service profile protections clearance"
	scimFields       = "externalId scim provider"
	groupFields      = "name description parent givesReach joinPolicy autoJoin private homepagePublic membersCanEdit feedEnabled " +
		"isTenant suspended profile roles"
	roleFields     = "key owner name description permissions protections"
	profileFields  = "name description modules"
	resourceFields = "key type title url parent owner clearance public createdAt groups grants contentKeys within"
)

// Users.
var (
	CreateUser        = event("createUser", detailFields, membershipFields, passwordFields, newUserFields, "keptId secondFactors")
	Register          = event("register", detailFields, membershipFields, passwordFields, newUserFields)
	UpdateUser        = event("updateUser", detailFields, scimFields)
	VerifyEmail       = event("verifyEmail", addressFields, "status")
	CancelEmailChange = event("cancelEmailChange", "pendingEmail")
	SetUserAttributes = event("setUserAttributes", "attributes")
	SetUserSettings   = event("setUserSettings", "settings")
	BanUser           = event("banUser", "status banReason")
	UnbanUser         = event("unbanUser", "status banReason")
	ApproveUser       = event("approveUser", "status")
	RejectUser        = event("rejectUser")
	DeleteUser        = event("deleteUser")
	DropRegistration  = event("dropRegistration")
	RestoreUser       = event("restoreUser", membershipFields, addressFields, "login")
)

// Users' rights.
var (
	ChangeUserGroups      = event("changeUserGroups", membershipFields, "cause")
	JoinGroup             = event("joinGroup", membershipFields)
	LeaveGroup            = event("leaveGroup", membershipFields)
	InviteToGroup         = event("inviteToGroup", membershipFields)
	ApproveMembership     = event("approveMembership", membershipFields)
	DismissMembership     = event("dismissMembership", membershipFields)
	ChangeUserRoles       = event("changeUserRoles", "roles cause")
	MapProviderGroups     = event("mapProviderGroups", membershipFields)
	SetSuperAdmin         = event("setSuperAdmin", "superAdmin")
	ChangeManagedGroups   = event("changeManagedGroups", "managedGroups")
	ChangeReachableGroups = event("changeReachableGroups", "reachableGroups")
	SetUserPermissions    = event("setUserPermissions", "directPermissions")
	SetUserProfile        = event("setUserProfile", "profile cause")
	ClearUserProfile      = event("clearUserProfile", "profile cause")
	SetUserModuleAccess   = event("setUserModuleAccess", "moduleOverrides")
	SetUserClearance      = event("setUserClearance", "clearance")
	ProtectUser           = event("protectUser", "protections")
	SetUserBypasses       = event("setUserBypasses", "bypasses")
	ResetUserBypasses     = event("resetUserBypasses", "bypasses")
)

// Credentials.
var (
	ChangePassword            = event("changePassword", passwordFields, "address")
	SetUserPassword           = event("setUserPassword", passwordFields)
	ResetPassword             = event("resetPassword", passwordFields, addressFields, "status")
	ResetRoot                 = event("resetRoot", passwordFields, "secondFactors")
	SendPasswordReset         = event("sendPasswordReset")
	RevokeSession             = event("revokeSession", "sessions")
	CreateAPIToken            = event("createApiToken", "apiTokens")
	RotateAPIToken            = event("rotateApiToken", "apiTokens")
	RevokeAPIToken            = event("revokeApiToken", "apiTokens")
	LinkIdentity              = event("linkIdentity", "identities")
	UnlinkIdentity            = event("unlinkIdentity", membershipFields, "identities")
	ConfirmTOTP               = event("confirmTotp", "secondFactors")
	FinishPasskeyRegistration = event("finishPasskeyRegistration", "secondFactors")
	RegenerateRecoveryCodes   = event("regenerateRecoveryCodes", "secondFactors")
	UseRecoveryCode           = event("useRecoveryCode", "secondFactors")
	RemoveSecondFactor        = event("removeSecondFactor", "secondFactors")
	ResetSecondFactors        = event("resetSecondFactors", "secondFactors")
	ResetFeedToken            = event("resetFeedToken", "feedUrl")
	UnlockUser                = event("unlockUser", "lockedUntil")
	UnlockAddress             = silent("unlockAddress", "address")
	SignIn                    = silent("signIn", "sessions mustChangePassword address")
	SignOut                   = silent("signOut", "sessions")
	Reauthenticate            = silent("reauthenticate", "address")
	Impersonate               = silent("impersonate", "reason")
	StopImpersonating         = silent("stopImpersonating")
)

// Groups, roles, profiles and modules.
var (
	CreateGroup        = event("createGroup", groupFields)
	UpdateGroup        = event("updateGroup", groupFields, scimFields)
	MoveGroup          = event("moveGroup", "parent")
	DeleteGroup        = event("deleteGroup")
	RestoreGroup       = event("restoreGroup")
	CreateRole         = event("createRole", roleFields, "origin")
	DeleteRole         = event("deleteRole", roleFields)
	UpdateRole         = event("updateRole", "name description")
	SetRolePermissions = event("setRolePermissions", "permissions")
	ProtectRole        = event("protectRole", "protections")
	CreateProfile      = event("createProfile", profileFields)
	UpdateProfile      = event("updateProfile", profileFields)
	SetProfileSettings = event("setProfileSettings", "settings")
	DeleteProfile      = event("deleteProfile")
	RestoreProfile     = event("restoreProfile")
	RegisterModule     = event("registerModule", roleFields, "url attributes resourceTypes defaultSettings")
	DeleteModule       = event("deleteModule")
	RestoreModule      = event("restoreModule")
)

// Roles of groups, tenants and invitations.
var (
	ChangeGroupRoles   = event("changeGroupRoles", "roles cause")
	SetTenantProfile   = event("setTenantProfile", "profile")
	SetTenantSuspended = event("setTenantSuspended", "suspended")
	DeleteTenant       = event("deleteTenant")
	RestoreTenant      = event("restoreTenant")
	InviteByEmail      = event("inviteByEmail", "invitations")
	ResendInvitation   = event("resendInvitation", "invitations")
	RevokeInvitation   = event("revokeInvitation", "invitations")
	AcceptInvitation   = event("acceptInvitation", detailFields, membershipFields, passwordFields, newUserFields, "invitations")
	ReleaseAddress     = event("releaseAddress", addressFields, "login")
)

// Providers, domains and sign-in policies. Each is logged about its tenant, or about the system settings.
var (
	CreateProvider  = event("createProvider", "providers connection")
	UpdateProvider  = event("updateProvider", "providers connection")
	DeleteProvider  = event("deleteProvider", "providers")
	SetUpSCIM       = event("setUpScim", "providers scimToken")
	StopSCIM        = event("stopScim", "providers scimToken")
	SyncProvider    = silent("syncProvider", "sync")
	ClaimDomain     = event("claimDomain", "domains")
	ProveDomain     = event("proveDomain", "domains vouched")
	ReleaseDomain   = event("releaseDomain", "domains")
	SetSignInPolicy = event("setSignInPolicy", "secondFactor providerOnly")
)

// Resources.
var (
	CreateResource         = event("createResource", resourceFields)
	UpsertResources        = event("upsertResources", resourceFields)
	DeleteResource         = event("deleteResource", resourceFields)
	UpdateResource         = event("updateResource", "title url owner clearance within")
	MoveResource           = event("moveResource", "parent")
	ChangeResourceAudience = event("changeResourceAudience", "groups public")
	SetResourceGrants      = event("setResourceGrants", "grants")
	ClearResourceGrants    = event("clearResourceGrants", "grants")
	IssueKey               = event("issueKey", "contentKeys")
	RevokeKey              = event("revokeKey", "contentKeys")
)

// The installation.
var (
	Install              = event("install")
	ForgetSecrets        = event("forgetSecrets")
	PruneLog             = event("pruneLog", prunedField)
	UpdateSystemSettings = event("updateSystemSettings", "siteName defaultGroup defaultProfile viewKeys basePasswordStrength",
		"registrationOpen requireEmailVerification requireApproval")
	UpdateProtectionSettings = event("updateProtectionSettings", "defaultProtections defaultBypasses autoProtect")
	UpdateMailTemplate       = event("updateMailTemplate", "mailTemplates")
	ResetMailTemplate        = event("resetMailTemplate", "mailTemplates")
	CreateWebhook            = event("createWebhook", "webhooks")
	UpdateWebhook            = event("updateWebhook", "webhooks")
	RotateWebhookSecret      = event("rotateWebhookSecret", "webhooks")
	DeleteWebhook            = event("deleteWebhook", "webhooks")
	PauseWebhook             = event("pauseWebhook", "webhooks")
	RetryMail                = silent("retryMail", "mail")
	DiscardMail              = silent("discardMail", "mail")
)

// Only refusals are logged under these names. The calls change nothing yet, or log each part as another action.
var (
	Apply                    = silent("apply")
	BulkUpdateUsers          = silent("bulkUpdateUsers")
	CreateTenant             = silent("createTenant")
	ImportUsers              = silent("importUsers")
	ImportRealm              = silent("importRealm")
	AnswerChallenge          = silent("answerChallenge", "address")
	FinishProviderSignIn     = silent("finishProviderSignIn")
	SignInWithPasskey        = silent("signInWithPasskey")
	StartPasskeySignIn       = silent("startPasskeySignIn")
	StartPasskeyRegistration = silent("startPasskeyRegistration")
	StartTOTP                = silent("startTotp")
	RequestPasswordReset     = silent("requestPasswordReset")
	ResendVerification       = silent("resendVerification")
	TestProvider             = silent("testProvider")
	PingWebhook              = silent("pingWebhook")
	RedeliverWebhook         = silent("redeliverWebhook")
)
