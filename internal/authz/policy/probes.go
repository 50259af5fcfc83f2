package policy

import (
	"cmp"

	"bailiwick/internal/authz/snapshot"
)

// This file decides on calls whose input is not known yet, for package capability. Each probe starts
// from the request that guards the real call, and leaves out what depends on the input.

// MayChangeSomeGroups is MayChangeUserGroups without the groups.
func (a *Actor) MayChangeSomeGroups(userID int) Decision {
	r, _ := a.userRequest(userID)
	return a.probe(r)
}

// MayChangeSomeRights decides on changing a user's permissions, scope, reach or clearance.
func (a *Actor) MayChangeSomeRights(userID int) Decision {
	r, _ := a.rightsRequest(userID, func(*snapshot.User) bool { return true })
	return a.probe(r)
}

// MayChangeSomeRoles is MayChangeUserRoles without the roles.
func (a *Actor) MayChangeSomeRoles(userID int) Decision {
	r, _ := a.rightsRequest(userID, func(*snapshot.User) bool { return true })
	r.needs = append(r.needs, flag(snapshot.AssignRoles))
	return a.probe(r)
}

// MayRestoreUserSomewhere is MayRestoreUser without the group.
func (a *Actor) MayRestoreUserSomewhere(userID int) Decision {
	r, _ := a.restoreRequest(userID)
	return a.probe(r)
}

// MayJoinAsNewMember is MayJoin, but refuses somebody for whom joining would change nothing.
func (a *Actor) MayJoinAsNewMember(groupID int) Decision {
	next, d := a.MayJoin(groupID)
	if d.Allowed && next == a.currentMembership(a.User, groupID).State {
		return Decision{Rule: NotApplicable, Reason: "The caller has joined, or asked to, already.", passed: d.passed}
	}
	return d
}

// MayManageGroup decides on editing a group or its members.
func (a *Actor) MayManageGroup(id int) Decision {
	r, _ := a.groupRequest(id, snapshot.EditOnly)
	return a.probe(r)
}

// MayMoveGroupSomewhere is MayMoveGroup without the destination.
func (a *Actor) MayMoveGroupSomewhere(id int) Decision {
	r, _ := a.moveRequest(id)
	return a.probe(r)
}

// MayManageProfile is MayEditProfile without the edit.
func (a *Actor) MayManageProfile(profile *snapshot.Profile) Decision {
	return a.probe(a.profileRequest(profile, snapshot.EditOnly))
}

// MayAssignGroup decides on putting some user in scope into a group.
func (a *Actor) MayAssignGroup(id int) Decision {
	return a.mayAssign(&request{unseen: a.unseenLiveGroup(id), held: func() refusal { return a.outOfScopeGroup(id) }})
}

// MayAssignRole decides on giving a role to some user in scope.
func (a *Actor) MayAssignRole(role *snapshot.Role) Decision {
	return a.mayAssign(&request{
		needs:     []need{flag(snapshot.AssignRoles)},
		held:      func() refusal { return a.notHeldAssignment(nil)(role) },
		integrity: func() refusal { return unassignable(role) },
	})
}

// MayAssignProfile decides on giving a profile to some user in scope.
func (a *Actor) MayAssignProfile(profile *snapshot.Profile) Decision {
	return a.mayAssign(&request{unseen: a.unseenLiveProfile(profile), held: func() refusal { return a.notHeldProfile(profile) }})
}

// MayAssignModule decides on giving some user in scope access to a module.
func (a *Actor) MayAssignModule(module *snapshot.Module) Decision {
	return a.mayAssign(&request{unseen: a.unseenLiveModule(module), held: func() refusal { return a.notHeldModules(module.ID) }})
}

func (a *Actor) mayAssign(r *request) Decision {
	r.needs = append(r.needs, need{snapshot.AdminUsers, snapshot.EditOnly})
	r.scope = func() refusal { return a.outOfScopeGroup(a.SomeManagedGroup()) }
	return a.probe(r)
}

// SomeManagedGroup returns a live group in scope, or failing that the default group.
func (a *Actor) SomeManagedGroup() int {
	return cmp.Or(a.current.FirstManagedGroup(), a.Snapshot.System.DefaultGroupID)
}

// probe is decide for an answer that authorises no write.
func (a *Actor) probe(r *request) Decision {
	d := a.decide(r)
	d.authorizes = false
	return d
}
