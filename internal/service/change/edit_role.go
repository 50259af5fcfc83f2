package change

import (
	"context"
	"reflect"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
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

// DeleteRole deletes a role permanently. Its holders are part of the change, but get no entries of their own.
func (e *Edit) DeleteRole(role *snapshot.Role) {
	snap := e.Actor.Snapshot
	for _, id := range snap.RoleHolders(role.ID) {
		holder := *snap.User(id)
		holder.RemoveRole(role.ID)
		recordFact(e, &e.facts.Users, &e.pending.Users, ids.User.Ref(id), snap.User(id), &holder)
	}
	recordFact(e, &e.facts.Roles, &e.pending.Roles, ids.Role.Ref(role.ID), role, nil)
	e.log(ids.Role.Ref(role.ID), compareAll(describeRole(snap, role), describeRole(snap, nil)))
}

func describeRole(s *snapshot.Snapshot, r *snapshot.Role) object {
	if r == nil {
		return object{"key": nil, "name": nil, "description": nil, "permissions": nil, "protections": []string{}}
	}
	return object{
		"key": r.Key, "name": r.Name, "description": r.Description, "permissions": describeGrants(s, r.Permissions),
		"protections": r.Protections.Names(),
	}
}
