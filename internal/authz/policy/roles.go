package policy

import "strings"

// outOfScopeHolders refuses a change that would reach a user, other than the actor, out of scope.
func (a *Actor) outOfScopeHolders(holders []int, what string) refusal {
	inScope := a.current.managesAll || all(holders, func(id int) bool { return a.Is(id) || a.userInScope(a.Snapshot.User(id)) })
	return refuseIf(!inScope, OutOfScope, "Somebody outside the caller's scope has this "+what+".")
}

func (a *Actor) roleRequest(role *Role, level Level) *request {
	return &request{
		unseen: a.unseenRole(role),
		needs:  []need{{AdminRoles, level}},
		scope: func() refusal {
			if role.Implicit() {
				return a.needsAllGroups()
			}
			return a.outOfScopeHolders(a.Snapshot.RoleHolders(role.ID), "role")
		},
	}
}

func (a *Actor) amongHolders(role *Role, judge func(holder *User) refusal) refusal {
	return firstAmong(a.Snapshot.RoleHolders(role.ID), func(id int) refusal { return judge(a.Snapshot.User(id)) })
}

// roleKeyTaken ignores case, so that no role can pass for another.
func (s *Snapshot) roleKeyTaken(key string) refusal {
	for role := range s.Roles() {
		if strings.EqualFold(role.Key, key) {
			return refuse(NameTaken, "There is already a role with the key "+role.Key+".")
		}
	}
	return refusal{}
}

// MayCreateRole decides on creating a role with these permissions.
func (a *Actor) MayCreateRole(key string, grants Grants) Decision {
	r := &request{
		needs:     []need{{AdminRoles, CreateAndEdit}},
		held:      func() refusal { return a.notHeldGrants(grants) },
		integrity: func() refusal { return a.Snapshot.roleKeyTaken(key).at("key") },
	}
	if len(grants) > 0 {
		r.needs = append(r.needs, flag(ManagePermissions))
	}
	return a.decide(r)
}

// MayEditRole decides on changing a role's name or description.
func (a *Actor) MayEditRole(role *Role) Decision { return a.decide(a.roleRequest(role, EditOnly)) }

// MaySetRolePermissions decides on changing what a role gives.
func (a *Actor) MaySetRolePermissions(role *Role, changes Grants) Decision {
	r := a.roleRequest(role, EditOnly)
	r.needs = append(r.needs, flag(ManagePermissions))
	r.held = func() refusal {
		return firstOf(a.notHeldChanges(role.Permissions, changes), a.amongHolders(role, func(holder *User) refusal {
			if role.Permissions[AdminUsers] >= EditOnly {
				return refusal{}
			}
			return a.notHeldPromotion(holder, changes)
		}))
	}
	return a.decide(r)
}

// MayDeleteRole decides on deleting a role, which takes it from all who have it.
func (a *Actor) MayDeleteRole(role *Role) Decision {
	r := a.roleRequest(role, FullControl)
	r.binding = func() refusal { return refuseIf(role.BuiltIn(), IsBuiltIn, "A built-in role cannot be deleted.") }
	r.held = func() refusal { return a.notHeldRole(role) }
	r.protected = func() refusal {
		return a.amongHolders(role, func(holder *User) refusal {
			return a.protected(holder, ProtectRoles|ProtectAllEdits|a.lostWith(holder, role))
		})
	}
	return a.decide(r)
}
