package change

import (
	"maps"
	"reflect"
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// This file turns facts into the values that the log shows, under the schema's field names.

type object = map[string]any

func compareAll(before, after object) (changes audit.Changes) {
	for _, field := range slices.Sorted(maps.Keys(after)) {
		// Most fields stay, and this is far cheaper than encoding them.
		if !reflect.DeepEqual(before[field], after[field]) {
			changes.Compare(field, before[field], after[field])
		}
	}
	return changes
}

// DescribeUser gives a user's rights. A nil user has those of a new account, so that a creation logs
// only what was given.
func DescribeUser(s *snapshot.Snapshot, u *snapshot.User) map[string]any {
	if u == nil {
		u = &snapshot.User{Clearance: snapshot.Clearance{Level: snapshot.BasicClearance}}
	}
	var bypasses []snapshot.Protection
	if u.OwnBypasses {
		bypasses = u.Bypasses.Names()
	}
	groups, special, overrides := []int{}, []object{}, []object{}
	for _, m := range u.Memberships {
		if m.State == snapshot.Member {
			groups = append(groups, m.GroupID)
		}
		// A permanent assigned membership is told by "groups" alone.
		if m.ExpiresAt != 0 || m.Kind != snapshot.Assigned {
			special = append(special, object{"group": ids.Group.Format(m.GroupID), "kind": m.Kind, "state": m.State, "expiresAt": m.ExpiresAt})
		}
	}
	for _, moduleID := range slices.Sorted(maps.Keys(u.Overrides)) {
		overrides = append(overrides, object{"module": s.Module(moduleID).Key, "allowed": u.Overrides[moduleID]})
	}
	return object{
		"status": string(u.Status()), "service": u.Service, "superAdmin": u.SuperAdmin, "mustChangePassword": u.MustChangePassword,
		"groups": ids.Group.FormatAll(groups), "memberships": special, "roles": DescribeRoles(s, rights.Assignments(u)),
		"directPermissions": describeGrants(s, u.Permissions), "moduleOverrides": overrides,
		"managedGroups": ids.Group.FormatAll(u.Managed), "reachableGroups": ids.Group.FormatAll(u.Reachable),
		"profile": optionalID(ids.Profile, u.ProfileID), "protections": u.Protections.Names(), "bypasses": bypasses,
		"clearance": object{"level": u.Clearance.Level, "expiresAt": u.Clearance.ExpiresAt, "homeSite": text.Optional(u.Clearance.HomeSite)},
	}
}

// DescribeRoles gives the roles of a user, a group or an invitation. A site-wide one has no "within".
func DescribeRoles(s *snapshot.Snapshot, assignments []snapshot.Assignment) []map[string]any {
	list := []object{}
	for _, h := range rights.AsHoldings(s, assignments, 0) {
		item := object{"role": h.Role.Key, "expiresAt": h.ExpiresAt}
		if h.Within != 0 {
			item["within"] = ids.Group.Format(h.Within)
		}
		list = append(list, item)
	}
	return list
}

func describeGrants(s *snapshot.Snapshot, grants snapshot.Grants) []object {
	list := []object{}
	for _, grant := range rights.List(s, grants, false) {
		item := object{"key": grant.Key, "level": nil}
		if grant.Level != nil {
			item["level"] = grant.Level.String()
		}
		list = append(list, item)
	}
	return list
}

func optionalID(kind ids.Kind, n int) string {
	if n == 0 {
		return ""
	}
	return kind.Format(n)
}

func accountChanges(old, next *db.Account) (changes audit.Changes) {
	for _, field := range []struct {
		name          string
		before, after any
	}{
		{"login", old.Login, next.Login},
		{"email", old.Email, next.Email},
		{"firstName", old.FirstName, next.FirstName},
		{"lastName", old.LastName, next.LastName},
		{"phone", old.Phone, next.Phone},
		{"locale", old.Locale, next.Locale},
		{"timeZone", old.TimeZone, next.TimeZone},
		{"pendingEmail", old.PendingEmail, next.PendingEmail},
		{"emailVerified", old.EmailVerified, next.EmailVerified},
		{"banReason", old.BanReason, next.BanReason},
		{"keptId", old.KeptID, next.KeptID},
	} {
		if field.before != field.after {
			changes.Compare(field.name, field.before, field.after)
		}
	}
	if before, after := old.Attributes.Differences(next.Attributes); len(after) > 0 {
		changes.Compare("attributes", before, after)
	}
	return changes
}
