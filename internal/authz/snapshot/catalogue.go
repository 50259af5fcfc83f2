package snapshot

import (
	"slices"
	"strings"
)

// The rows that every installation starts with.
const (
	RootID           = 1
	AdministratorsID = 1
	UsersGroupID     = 2
)

// The keys of the roles that every installation starts with.
const (
	AnonymousRole     = "anonymous"
	AuthenticatedRole = "authenticated"
	OwnerRole         = "owner"
	AdministratorRole = "administrator"
	AuthorRole        = "author"
	EditorRole        = "editor"
)

// The built-in permissions that the rules refer to.
const (
	AdminUsers          = "admin.users"
	AdminGroups         = "admin.groups"
	AdminProfiles       = "admin.profiles"
	AdminModules        = "admin.modules"
	AdminRoles          = "admin.roles"
	ManageAllGroups     = "admin.manageAllGroups"
	AccessAllModules    = "admin.accessAllModules"
	AdminAccess         = "admin.access"
	ManagePermissions   = "admin.managePermissions"
	AssignRoles         = "admin.assignRoles"
	AdminCredentials    = "admin.credentials"
	AdminProtections    = "admin.protections"
	AdminAudit          = "admin.audit"
	CheckAccess         = "admin.checkAccess"
	AdminSystem         = "admin.system"
	AdminImpersonate    = "admin.impersonate"
	AdminSignIn         = "admin.signIn"
	ReachEverybody      = "portal.reachEverybody"
	ChangeOwnEmail      = "portal.changeOwnEmail"
	ChangeOwnPassword   = "portal.changeOwnPassword"
	ChangeOwnIdentities = "portal.changeOwnIdentities"
	ChangeOwnLogin      = "portal.changeOwnLogin"
	DeleteOwnAccount    = "portal.deleteOwnAccount"
	AdministerContent   = "content.administer"
)

// The keys of the built-in modules that the rules refer to.
const (
	AdminModule  = "admin"
	PortalModule = "portal"
)

// BuiltIn describes a module or role that every installation starts with.
type BuiltIn struct{ Key, Name, Description string }

// BuiltInModules lists the modules of a new installation.
var BuiltInModules = []BuiltIn{
	{PortalModule, "Portal", "One's own account."},
	{"home", "Home", "The front page."},
	{"content", "Content", "The portal's pages."},
	{AdminModule, "Administration", "Users, groups and their rights."},
}

// InitialRoles lists the roles of a new installation.
var InitialRoles = []BuiltIn{
	{AnonymousRole, "Anonymous", "Everybody, signed in or not."},
	{AuthenticatedRole, "Authenticated", "Everybody who is signed in."},
	{OwnerRole, "Owner", "Counts only on a resource that the user owns."},
	{AdministratorRole, "Administrator", "Manages everything but super-admins."},
	{AuthorRole, "Author", "Creates pages."},
	{EditorRole, "Editor", "Edits, reviews and publishes pages."},
}

// InitialSystem is the system settings of a new installation.
var InitialSystem = System{
	SiteName: "Bailiwick", DefaultGroupID: UsersGroupID, RequireEmailVerification: true, BasePasswordStrength: 5,
	DefaultProtections: ProtectStatus | ProtectDeletion, DefaultBypasses: AllProtections,
}

// CatalogueEntry is a built-in permission and the roles that start with it in full.
type CatalogueEntry struct {
	Key         string
	Kind        PermissionKind
	Description string
	Roles       []string
}

var (
	administrators = []string{AdministratorRole}
	signedIn       = []string{AuthenticatedRole}
)

// Catalogue lists every built-in permission.
var Catalogue = []CatalogueEntry{
	{AdminUsers, LevelKind, "See, edit, create and delete users in scope.", administrators},
	{AdminGroups, LevelKind, "See, edit, create and delete groups in scope.", administrators},
	{AdminProfiles, LevelKind, "See, edit, create and delete profiles.", administrators},
	{AdminModules, LevelKind, "See, upgrade, register and delete modules.", administrators},
	{AdminRoles, LevelKind, "See, edit, create and delete roles.", administrators},
	{ManageAllGroups, FlagKind, "Have every group in scope.", administrators},
	{AccessAllModules, FlagKind, "Access every module.", administrators},
	{
		AdminAccess, FlagKind, "Access the admin module. Every other admin permission implies it.",
		[]string{AdministratorRole, AuthorRole, EditorRole},
	},
	{ManagePermissions, FlagKind, "Change the permissions of a role.", administrators},
	{AssignRoles, FlagKind, "Give and take roles.", administrators},
	{AdminCredentials, FlagKind, "Take over ordinary accounts in scope, as a help desk does.", administrators},
	{AdminProtections, FlagKind, "Set protections and bypasses.", administrators},
	{AdminAudit, FlagKind, "Read the log.", administrators},
	{CheckAccess, FlagKind, "Ask what anybody may do.", administrators},
	{AdminSystem, FlagKind, "Read and change the system settings.", administrators},
	{AdminImpersonate, FlagKind, "Act as another user.", nil},
	{AdminSignIn, FlagKind, "Decide how a tenant's people sign in. Its holder is trusted with all of that tenant.", administrators},
	{ReachEverybody, FlagKind, "Have every user and group in reach.", administrators},
	{ChangeOwnEmail, FlagKind, "Change one's own e-mail address.", signedIn},
	{ChangeOwnPassword, FlagKind, "Change one's own password.", signedIn},
	{ChangeOwnIdentities, FlagKind, "Link and unlink one's own identities.", signedIn},
	{DeleteOwnAccount, FlagKind, "Delete one's own account.", signedIn},
	{ChangeOwnLogin, FlagKind, "Change one's own login.", administrators},
	{AdministerContent, FlagKind, "Do anything with any resource.", administrators},
	{"content.page.view", FlagKind, "View pages.", []string{AdministratorRole, AnonymousRole}},
	{"content.page.create", FlagKind, "Create pages.", []string{AdministratorRole, AuthorRole, EditorRole}},
	{"content.page.edit", FlagKind, "Edit pages.", []string{AdministratorRole, OwnerRole, EditorRole}},
	{"content.page.configure", FlagKind, "Configure pages.", []string{AdministratorRole, OwnerRole, EditorRole}},
	{"content.page.delete", FlagKind, "Delete pages.", administrators},
	{"content.page.publish", FlagKind, "Publish pages.", []string{AdministratorRole, EditorRole}},
	{"content.page.review", FlagKind, "Review pages.", []string{AdministratorRole, EditorRole}},
	{"content.page.share", FlagKind, "Share pages.", []string{AdministratorRole, OwnerRole}},
}

// ModuleKeyOf returns the module's part of the key of a permission, attribute or resource type.
func ModuleKeyOf(key string) string {
	module, _, _ := strings.Cut(key, ".")
	return module
}

// IsAdminPermission reports whether a permission belongs to the admin module.
func IsAdminPermission(key string) bool { return strings.HasPrefix(key, AdminModule+".") }

// IsBranchPermission reports whether a permission is administrative, and applies to a branch of the tree.
func IsBranchPermission(key string) bool {
	switch key {
	case AdminUsers, AdminGroups, AdminRoles, AssignRoles, ManagePermissions, AdminCredentials, AdminProtections, AdminAudit,
		CheckAccess, AdminImpersonate, AdminSignIn:
		return true
	}
	return false
}

// IsModulePermission reports whether a permission is one of a registered module's, or of a resource type's.
func IsModulePermission(key string) bool {
	return !IsAdminPermission(key) && !strings.HasPrefix(key, PortalModule+".") && key != AdministerContent
}

// CountsWithinGroup reports whether a role within a group can give a permission. The others are site permissions.
func CountsWithinGroup(key string) bool {
	return IsBranchPermission(key) || IsModulePermission(key) || key == AdminAccess
}

// BuiltIn reports whether every installation has this module.
func (m *Module) BuiltIn() bool {
	return slices.ContainsFunc(BuiltInModules, func(b BuiltIn) bool { return b.Key == m.Key })
}

// Implicit reports whether users have this role by circumstance, never by assignment.
func (r *Role) Implicit() bool {
	return r.Key == AnonymousRole || r.Key == AuthenticatedRole || r.Key == OwnerRole
}

// BuiltIn reports whether the role can never be deleted.
func (r *Role) BuiltIn() bool { return r.Implicit() || r.Key == AdministratorRole }
