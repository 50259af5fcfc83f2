package change

import (
	"context"
	"reflect"
	"strconv"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/audit"
)

// SaveRole creates or changes a role.
func (e *Edit) SaveRole(ctx context.Context, next snapshot.Role) error {
	snap := e.Actor.Snapshot
	before := snap.Role(next.ID)
	if reflect.DeepEqual(before, &next) {
		return nil
	}
	if err := e.assignID(ctx, ids.Role, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.facts.Roles, &e.pending.Roles, ids.Role.Ref(next.ID), before, &next)
	e.log(ids.Role.Ref(next.ID), compareAll(describeRole(snap, before), describeRole(snap, &next)))
	return nil
}

// DeleteRole deletes a role permanently. Each user and group that has it gets an entry for the loss.
func (e *Edit) DeleteRole(role *snapshot.Role) {
	snap, use := e.Actor.Snapshot, rights.UseOf(e.Actor.Snapshot, role)
	isThis := func(a snapshot.Assignment) bool { return a.RoleID == role.ID }
	e.removeRole(role)
	e.log(ids.Role.Ref(role.ID), compareAll(describeRole(snap, role), describeRole(snap, nil)))
	for id := range use.Users.All() {
		holder := *snap.User(id)
		holder.RemoveRoles(isThis)
		e.SaveOtherUser(&holder)
	}
	for id := range use.Groups.All() {
		before, carrier := snap.Group(id), *snap.Group(id)
		carrier.RemoveRoles(isThis)
		carrier.Version++
		recordFact(e, &e.facts.Groups, &e.pending.Groups, ids.Group.Ref(id), before, &carrier)
		e.addSideEffect(audit.ChangeGroupRoles, ids.Group.Ref(id), compareAll(describeGroup(snap, before), describeGroup(snap, &carrier)))
	}
}

// removeRole leaves a row that names the owner, if there is one, since that decides who reads the role's log.
func (e *Edit) removeRole(role *snapshot.Role) {
	var remains *snapshot.Role
	if role.OwnerID != 0 {
		key := snapshot.OwnedRoleKey(role.OwnerID, strconv.Itoa(role.ID)) // no live role's name starts with a digit
		remains = &snapshot.Role{ID: role.ID, Version: role.Version + 1, Key: key, OwnerID: role.OwnerID, Deleted: true}
	}
	recordFact(e, &e.facts.Roles, &e.pending.Roles, ids.Role.Ref(role.ID), role, remains)
}

func describeRole(s *snapshot.Snapshot, r *snapshot.Role) object {
	if r == nil {
		return object{"key": nil, "owner": "", "name": nil, "description": nil, "permissions": nil, "protections": []string{}}
	}
	described := object{
		"key": r.Key, "name": r.Name, "description": r.Description, "permissions": describeGrants(s, r.Permissions),
		"protections": r.Protections.Names(), "owner": optionalID(ids.Group, r.OwnerID),
	}
	if origin := r.Origin; origin.Name != "" {
		described["origin"] = object{"realm": origin.Realm, "client": text.Optional(origin.Client), "name": origin.Name}
	}
	return described
}
