package audit

import (
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// guards says who may read each logged field, beyond seeing the entry's target. A field that is neither
// here nor in unguarded is shown only to those who see the whole log.
var guards = map[string]guard{
	"groups":             {seesGroup, ""},
	"managedGroups":      {seesGroup, ""},
	"reachableGroups":    {seesGroup, ""},
	"defaultGroup":       {seesGroup, ""},
	"memberships":        {seesGroup, "group"},
	"roles":              {seesAssignment, "within role"},
	"within":             {seesGroup, ""},
	"invitations":        {seesInvitations, ""},
	"parent":             {seesParent, ""},
	"owner":              {seesHolder, ""},
	"grants":             {seesShare, "holder"},
	"contentKeys":        {seesShare, "holder"},
	"profile":            {seesProfile, ""},
	"defaultProfile":     {seesProfile, ""},
	"modules":            {seesModule, ""},
	"moduleOverrides":    {seesModule, "module"},
	"settings":           {seesModule, "module"},
	"permissions":        {seesPermissions, ""},
	"protections":        {seesPermissions, ""},
	"bypasses":           {seesBypasses, ""},
	"defaultProtections": {seesDefaults, ""},
	"defaultBypasses":    {seesDefaults, ""},
	"autoProtect":        {seesDefaults, ""},
	"webhooks":           {seesWebhooks, ""},
	"providers":          {seesSignIn, ""},
	"connection":         {seesSignIn, ""},
	"sync":               {seesSignIn, ""},
	"scimToken":          {seesSignIn, ""},
	"domains":            {seesSignIn, ""},
	"vouched":            {seesSignIn, ""},
	"secondFactor":       {seesSignInPolicy, ""},
	"providerOnly":       {seesSignInPolicy, ""},
	"address":            {seesAddress, ""},
	"lockedUntil":        {seesCredentials, ""},
	"sessions":           {seesCredentials, ""},
	"apiTokens":          {seesCredentials, ""},
	"identities":         {seesCredentials, ""},
	"secondFactors":      {seesCredentials, ""},
}

// unguarded lists the fields that go with seeing the target.
var unguarded = []string{
	"login", "email", "firstName", "lastName", "phone", "locale", "timeZone", "attributes", "status", "banReason",
	"service", "superAdmin", "password", "mustChangePassword", "directPermissions", "keptId", "origin",
	"key", "name", "description", "url", "givesReach", "defaultSettings", "siteName",
	"title", "type", "public", "createdAt", "resourceTypes", "viewKeys", "feedUrl",
	"joinPolicy", "autoJoin", "private", "homepagePublic", "membersCanEdit", "feedEnabled", "isTenant", "suspended",
	"emailVerified", "pendingEmail", "clearance", "reason", "cause", "mail", "mailTemplates", "externalId", "scim", "provider",
	"registrationOpen", "requireEmailVerification", "requireApproval", "basePasswordStrength", prunedField,
}

// HasVisibility reports whether it is declared who may read a logged field.
func HasVisibility(field string) bool {
	_, guarded := guards[field]
	return guarded || slices.Contains(unguarded, field)
}

// visibility says whether the reader of an entry sees the thing that a value names.
type visibility func(actor *policy.Actor, entry *ent.AuditEntry, name string) bool

func always(*policy.Actor, *ent.AuditEntry, string) bool { return true }

func seesGroup(a *policy.Actor, _ *ent.AuditEntry, id string) bool {
	return a.SeesGroup(ids.Group.Parse(id))
}

// seesAssignment gets the group that a role is given within, if any, and the role's key.
func seesAssignment(a *policy.Actor, entry *ent.AuditEntry, names string) bool {
	within, key, _ := strings.Cut(names, " ")
	if entry.TargetKind == ids.Group && !a.SeesCarriedRoles(entry.TargetID) {
		return false
	}
	owner, _, isOwned := strings.Cut(key, "/")
	seesRole := !isOwned || a.SeesRolesOf(ids.Group.Parse(owner)) || a.SeesRole(a.Snapshot.RoleByKey(key)) || seesGroup(a, entry, owner)
	return seesRole && (within == "" || seesGroup(a, entry, within))
}

func seesInvitations(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return a.Rights().GroupScope().Contains(entry.TargetID)
}

// seesSignIn lets an auditor know how a tenant signs in. No secret is logged.
func seesSignIn(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return a.SeesWholeLog() || entry.TargetKind == ids.Group && a.Rights().GroupScope().Contains(entry.TargetID)
}

func seesSignInPolicy(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return entry.TargetKind != ids.Group || a.SeesSignInPolicy(entry.TargetID)
}

// guestGuards are the only fields that a guest's host sees, and only for what lies in the host's groups.
var guestGuards = map[string]guard{
	"groups":      {auditsGuests, ""},
	"memberships": {auditsGuests, "group"},
	"roles":       {auditsGuests, "within"},
}

func auditsGuests(a *policy.Actor, _ *ent.AuditEntry, id string) bool {
	return id != "" && a.SeesLogOfGuestsIn(ids.Group.Parse(id))
}

func seesProfile(a *policy.Actor, _ *ent.AuditEntry, id string) bool {
	return a.SeesProfile(a.Snapshot.Profile(ids.Profile.Parse(id)))
}

func seesModule(a *policy.Actor, _ *ent.AuditEntry, key string) bool {
	return a.SeesModule(a.Snapshot.ModuleByKey(key))
}

func seesPermissions(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return entry.TargetKind != ids.Role || a.SeesRolePermissions(a.Snapshot.Role(entry.TargetID))
}

func seesCredentials(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return a.SeesCredentials(entry.TargetID)
}

func seesAddress(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return entry.TargetKind == ids.User && a.SeesCredentials(entry.TargetID)
}

func seesBypasses(a *policy.Actor, entry *ent.AuditEntry, _ string) bool {
	return a.SeesBypasses(entry.TargetID)
}

func seesDefaults(a *policy.Actor, _ *ent.AuditEntry, _ string) bool {
	return a.SeesProtectionSettings()
}

func seesWebhooks(a *policy.Actor, _ *ent.AuditEntry, _ string) bool {
	return a.MayReadWebhooks().Allowed
}

func seesParent(a *policy.Actor, entry *ent.AuditEntry, id string) bool {
	return seesGroup(a, entry, id) || a.MayWithResource(ids.Resource.Parse(id), snapshot.View)
}

func seesHolder(a *policy.Actor, _ *ent.AuditEntry, id string) bool {
	if ref := ids.Parse(id); ref.Kind == ids.Role {
		return a.SeesOrSaw(ref)
	}
	return a.SeesHolder(snapshot.Holder{UserID: ids.User.Parse(id), GroupID: ids.Group.Parse(id)})
}

func seesShare(a *policy.Actor, entry *ent.AuditEntry, id string) bool {
	return seesHolder(a, entry, id) && a.MayWithResource(entry.TargetID, snapshot.Share)
}
