package directory

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// This file turns facts into the values that the log shows, under the schema's field names.

type object = map[string]any

// SaveUser ends a change to the work's target user. It logs how their facts now differ, together
// with changes, and moves the version on. If nothing differs it logs nothing.
func SaveUser(ctx context.Context, w *change.Work, changes audit.Changes) error {
	changes, err := withFactChanges(ctx, w, changes)
	if err != nil || len(changes) == 0 {
		return err
	}
	if err := editUser(w).Exec(ctx); err != nil {
		return err
	}
	return w.Record(ctx, changes)
}

// userRow starts an update of the work's target user.
func userRow(w *change.Work) *ent.UserUpdate { return w.User.Update().Where(user.ID(w.Target.Number)) }

// editUser is userRow for an update that counts as a new version.
func editUser(w *change.Work) *ent.UserUpdate { return userRow(w).AddVersion(1).SetUpdatedAt(w.Now) }

func withFactChanges(ctx context.Context, w *change.Work, changes audit.Changes) (audit.Changes, error) {
	w.Touch(ids.User, w.Target.Number)
	snap, err := w.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	before, after := Facts(w.Actor.Snapshot, w.Target.Number), Facts(snap, w.Target.Number)
	return append(changes, compareAll(before, after)...), nil
}

func compareAll(before, after object) (changes audit.Changes) {
	for _, field := range slices.Sorted(maps.Keys(after)) {
		// Most fields stay, and this is far cheaper than encoding them.
		if !reflect.DeepEqual(before[field], after[field]) {
			changes.Compare(field, before[field], after[field])
		}
	}
	return changes
}

// Facts describes a user's rights. One who does not exist yet has a newcomer's, so that a creation
// logs only what was given.
func Facts(s *snapshot.Snapshot, id int) map[string]any {
	u := s.User(id)
	if u == nil {
		u = &snapshot.User{Clearance: snapshot.Clearance{Level: snapshot.BasicClearance}}
	}
	var bypasses []snapshot.Protection
	if u.OwnBypasses {
		bypasses = u.Bypasses.Names()
	}
	groups, special, roles, overrides := []int{}, []object{}, []object{}, []object{}
	for _, m := range u.Memberships {
		if m.State == snapshot.Member {
			groups = append(groups, m.GroupID)
		}
		// A lasting assigned membership is told by "groups" alone.
		if m.ExpiresAt != 0 || m.Kind != snapshot.Assigned {
			special = append(special, object{"group": ids.Group.Format(m.GroupID), "kind": m.Kind, "state": m.State, "expiresAt": m.ExpiresAt})
		}
	}
	for _, assignment := range u.Roles {
		roles = append(roles, object{"role": s.Role(assignment.RoleID).Key, "expiresAt": assignment.ExpiresAt})
	}
	for _, moduleID := range slices.Sorted(maps.Keys(u.Overrides)) {
		overrides = append(overrides, object{"module": s.Module(moduleID).Key, "allowed": u.Overrides[moduleID]})
	}
	return object{
		"status": string(u.Status()), "service": u.Service, "superAdmin": u.SuperAdmin, "mustChangePassword": u.MustChangePassword,
		"groups": ids.Group.FormatAll(groups), "memberships": special, "roles": roles,
		"directPermissions": loggedGrants(s, u.Permissions), "moduleOverrides": overrides,
		"managedGroups": ids.Group.FormatAll(u.Managed), "reachableGroups": ids.Group.FormatAll(u.Reachable),
		"profile": optionalID(ids.Profile, u.ProfileID), "protections": u.Protections.Names(), "bypasses": bypasses,
		"clearance": object{"level": u.Clearance.Level, "expiresAt": u.Clearance.ExpiresAt, "homeSite": text.Optional(u.Clearance.HomeSite)},
	}
}

func loggedGrants(s *snapshot.Snapshot, grants snapshot.Grants) []object {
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

func loggedGroup(g *snapshot.Group) object {
	if g == nil {
		return nil
	}
	return object{
		"name": g.Name, "description": g.Description, "parent": optionalID(ids.Group, g.ParentID), "givesReach": g.GivesReach,
		"joinPolicy": g.JoinPolicy, "autoJoin": g.AutoJoin, "private": g.Private, "homepagePublic": g.HomepagePublic,
		"membersCanEdit": g.MembersCanEdit, "feedEnabled": g.FeedEnabled,
	}
}

func loggedRole(s *snapshot.Snapshot, r *snapshot.Role) object {
	if r == nil {
		return object{"key": nil, "name": nil, "description": nil, "permissions": nil, "protections": []string{}}
	}
	return object{"key": r.Key, "name": r.Name, "description": r.Description, "permissions": loggedGrants(s, r.Permissions), "protections": r.Protections.Names()}
}

func loggedProfile(s *snapshot.Snapshot, p *snapshot.Profile) object {
	if p == nil {
		return nil
	}
	modules := []string{}
	for _, id := range p.Modules {
		modules = append(modules, s.Module(id).Key)
	}
	return object{"name": p.Name, "description": p.Description, "modules": modules}
}

func loggedModule(m *snapshot.Module) object {
	if m == nil {
		return nil
	}
	return object{
		"key": m.Key, "name": m.Name, "description": m.Description, "url": m.URL,
		"permissions": m.Permissions, "attributes": m.Attributes, "resourceTypes": m.ResourceTypes, "defaultSettings": m.DefaultSettings,
	}
}

func optionalID(kind ids.Kind, n int) string {
	if n == 0 {
		return ""
	}
	return kind.Format(n)
}
