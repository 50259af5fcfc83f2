package audit

import (
	"encoding/json"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
)

// sight says whether the reader of an entry sees the thing that a value names.
type sight func(actor *policy.Actor, entry *ent.AuditEntry, name string) bool

func always(*policy.Actor, *ent.AuditEntry, string) bool { return true }

func seesGroup(a *policy.Actor, _ *ent.AuditEntry, id string) bool {
	return a.SeesGroup(ids.Group.Parse(id))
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
	return ids.Parse(id).Kind == ids.Role || a.SeesHolder(snapshot.Holder{UserID: ids.User.Parse(id), GroupID: ids.Group.Parse(id)})
}

func seesShare(a *policy.Actor, entry *ent.AuditEntry, id string) bool {
	return seesHolder(a, entry, id) && a.MayWithResource(entry.TargetID, snapshot.Share)
}

// guard is how one logged field is narrowed to what its reader sees. A value is an item or a list
// of items; an item is a name, or an object that holds the name under key.
type guard struct {
	sees sight
	key  string
}

// guards classes every logged field. One that is missing here is shown only to those who see the
// whole log.
var guards = map[string]guard{
	"groups": {seesGroup, ""}, "managedGroups": {seesGroup, ""}, "reachableGroups": {seesGroup, ""},
	"parent": {seesParent, ""}, "owner": {seesHolder, ""}, "grants": {seesShare, "holder"}, "contentKeys": {seesShare, "holder"},
	"defaultGroup": {seesGroup, ""}, "memberships": {seesGroup, "group"},
	"profile": {seesProfile, ""}, "defaultProfile": {seesProfile, ""},
	"modules": {seesModule, ""}, "moduleOverrides": {seesModule, "module"}, "settings": {seesModule, "module"},
	"permissions": {seesPermissions, ""}, "protections": {seesPermissions, ""},
	"bypasses": {seesBypasses, ""}, "defaultProtections": {seesDefaults, ""}, "defaultBypasses": {seesDefaults, ""}, "autoProtect": {seesDefaults, ""},
	"webhooks": {seesWebhooks, ""},
	"sessions": {seesCredentials, ""}, "apiTokens": {seesCredentials, ""}, "identities": {seesCredentials, ""}, "secondFactors": {seesCredentials, ""},
}

// unguarded lists the fields that go with seeing the target.
var unguarded = []string{
	"login", "email", "firstName", "lastName", "phone", "locale", "timeZone", "attributes", "status", "banReason",
	"service", "superAdmin", "password", "mustChangePassword", "roles", "directPermissions",
	"key", "name", "description", "url", "givesReach", "defaultSettings", "siteName",
	"title", "type", "public", "createdAt", "resourceTypes", "viewKeys", "feedUrl",
	"joinPolicy", "autoJoin", "private", "homepagePublic", "membersCanEdit", "feedEnabled",
	"emailVerified", "pendingEmail", "clearance", "reason", "mailTemplates", "externalId", "scim",
	"registrationOpen", "requireEmailVerification", "requireApproval", "basePasswordStrength", prunedField,
}

// IsClassed reports whether readers' sight of a logged field has been decided.
func IsClassed(field string) bool {
	_, guarded := guards[field]
	return guarded || slices.Contains(unguarded, field)
}

// ChangesFor returns an entry's changes without what the actor does not see.
func ChangesFor(actor *policy.Actor, entry *ent.AuditEntry) (Changes, error) {
	stored, shown := Changes{}, Changes{}
	if entry.Changes == "" {
		return shown, nil
	}
	if err := json.Unmarshal([]byte(entry.Changes), &stored); err != nil || actor.SeesWholeLog() {
		return stored, err
	}
	for _, change := range stored {
		g, guarded := guards[change.Field]
		if !guarded {
			g.sees = always
		}
		if IsClassed(change.Field) {
			narrow := func(value rawjson.Value) rawjson.Value {
				return g.narrow(value, func(name string) bool { return g.sees(actor, entry, name) })
			}
			// A list that is hidden whole must not show by turning from null to empty.
			if before, after := narrow(change.Before), narrow(change.After); !isNothing(before) || !isNothing(after) || g.sees(actor, entry, "") {
				shown.Compare(change.Field, before, after)
			}
		}
	}
	return shown, nil
}

func isNothing(value rawjson.Value) bool { return value.IsNull() || string(value) == "[]" }

func (g guard) narrow(value rawjson.Value, sees func(name string) bool) rawjson.Value {
	hidden := func(item rawjson.Value) bool {
		if object, err := item.Object(""); err == nil {
			item = object[g.key]
		}
		var name string
		_ = json.Unmarshal(item, &name) // an item without a name is judged by the entry alone
		return !sees(name)
	}
	var items []rawjson.Value
	switch {
	case value.IsNull():
		return nil
	case json.Unmarshal(value, &items) == nil:
		return rawjson.Of(slices.DeleteFunc(items, hidden))
	case hidden(value):
		return nil
	}
	return value
}
