package change

import (
	"context"
	"reflect"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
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

// DeleteRole deletes a role permanently. Each holder gets an entry for the loss.
func (e *Edit) DeleteRole(role *snapshot.Role) {
	snap := e.Actor.Snapshot
	recordFact(e, &e.facts.Roles, &e.pending.Roles, ids.Role.Ref(role.ID), role, nil)
	e.log(ids.Role.Ref(role.ID), compareAll(describeRole(snap, role), describeRole(snap, nil)))
	for _, id := range snap.RoleHolders(role.ID) {
		holder := *snap.User(id)
		holder.RemoveRole(role.ID)
		recordFact(e, &e.facts.Users, &e.pending.Users, ids.User.Ref(id), snap.User(id), &holder)
		e.logSideEffect(audit.ChangeUserRoles, id, "roles", DescribeUser(snap, snap.User(id))["roles"], DescribeUser(snap, &holder)["roles"])
	}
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
