package policy

import (
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
)

// outOfScopeHolders refuses a change that would reach a user, other than the actor, out of scope.
func (a *Actor) outOfScopeHolders(holders []int, what string) refusal {
	inScope := a.current.ManagesAll() || sliceutil.All(holders, func(id int) bool { return a.Is(id) || a.userInScope(a.Snapshot.User(id)) })
	return refuseIf(!inScope, OutOfScope, "Somebody outside the caller's scope has this "+what+".")
}

func (a *Actor) roleRequest(role *snapshot.Role, level snapshot.Level) *request {
	return &request{
		unseen: a.unseenRole(role),
		needs:  []need{{snapshot.AdminRoles, level}},
		scope: func() refusal {
			if role.Implicit() {
				return a.needsAllGroups()
			}
			return a.outOfScopeHolders(a.Snapshot.RoleHolders(role.ID), "role")
		},
	}
}

func (a *Actor) amongHolders(role *snapshot.Role, check func(holder *snapshot.User) refusal) refusal {
	return firstAmong(a.Snapshot.RoleHolders(role.ID), func(id int) refusal { return check(a.Snapshot.User(id)) })
}

// roleKeyTaken ignores case, so that no role can pass for another.
func roleKeyTaken(s *snapshot.Snapshot, key string) refusal {
	for role := range s.Roles() {
		if strings.EqualFold(role.Key, key) {
			return refuse(NameTaken, "There is already a role with the key "+role.Key+".")
		}
	}
	return refusal{}
}

// MayCreateRole decides on creating a role with these permissions.
func (a *Actor) MayCreateRole(key string, grants snapshot.Grants) Decision {
	r := &request{
		needs:     []need{{snapshot.AdminRoles, snapshot.CreateAndEdit}},
		held:      func() refusal { return a.notHeldGrants(grants) },
		integrity: func() refusal { return roleKeyTaken(a.Snapshot, key).at("key") },
	}
	if len(grants) > 0 {
		r.needs = append(r.needs, flag(snapshot.ManagePermissions))
	}
	return a.decide(r)
}

// MayEditRole decides on changing a role's name or description.
func (a *Actor) MayEditRole(role *snapshot.Role) Decision {
	return a.decide(a.roleRequest(role, snapshot.EditOnly))
}

// MaySetRolePermissions decides on changing what a role gives.
func (a *Actor) MaySetRolePermissions(role *snapshot.Role, changes snapshot.Grants) Decision {
	r := a.roleRequest(role, snapshot.EditOnly)
	r.needs = append(r.needs, flag(snapshot.ManagePermissions))
	r.held = func() refusal {
		return firstOf(a.notHeldChanges(role.Permissions, changes), a.amongHolders(role, func(holder *snapshot.User) refusal {
			if role.Permissions[snapshot.AdminUsers] >= snapshot.EditOnly {
				return refusal{}
			}
			return a.notHeldPromotion(holder, changes)
		}))
	}
	return a.decide(r)
}

// MayDeleteRole decides on deleting a role, which takes it from all who have it.
func (a *Actor) MayDeleteRole(role *snapshot.Role) Decision {
	r := a.roleRequest(role, snapshot.FullControl)
	r.invariant = func() refusal { return refuseIf(role.BuiltIn(), IsBuiltIn, "A built-in role cannot be deleted.") }
	r.held = func() refusal { return a.notHeldRole(role) }
	r.protected = func() refusal {
		return a.amongHolders(role, func(holder *snapshot.User) refusal {
			return a.protected(holder, snapshot.ProtectRoles|snapshot.ProtectAllEdits|a.protectionsLostWith(holder, role))
		})
	}
	return a.decide(r)
}

// CheckRoleGrants refuses grants that would make administrators, or account holders, of everybody.
func CheckRoleGrants(r *snapshot.Role, field string, grants snapshot.Grants) error {
	for key, level := range grants {
		powerful := r.Implicit() && (snapshot.IsAdminPermission(key) || key == snapshot.AdministerContent)
		needsAccount := r.Key == snapshot.AnonymousRole && snapshot.ModuleKeyOf(key) == snapshot.PortalModule
		if level > snapshot.None && (powerful || needsAccount) {
			return apperr.Invalidf(field, "The role %s cannot carry %s, as anybody can come to have that role.", r.Key, key)
		}
	}
	return nil
}
