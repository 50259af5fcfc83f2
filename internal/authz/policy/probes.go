package policy

import (
	"cmp"
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// This file decides on calls whose input is not known yet, for package capability. Each probe starts
// from the request that guards the real call, and leaves out what depends on the input.

// MayChangeSomeGroups is MayChangeUserGroups without the groups.
func (a *Actor) MayChangeSomeGroups(userID int) Decision {
	r, target := a.userRequest(userID)
	r.at = []place{a.atUserOrGuest(target)}
	return a.probe(r)
}

// MayChangeSomeRights decides on changing a user's permissions, scope, reach or clearance.
func (a *Actor) MayChangeSomeRights(userID int) Decision {
	r, _ := a.rightsRequest(userID, func(*snapshot.User) bool { return true })
	return a.probe(r)
}

// MayChangeSomeRoles is MayChangeUserRoles without the roles.
func (a *Actor) MayChangeSomeRoles(userID int) Decision {
	r, target := a.rightsRequest(userID, func(*snapshot.User) bool { return true })
	r.needs, r.at = append(r.needs, flag(snapshot.AssignRoles)), []place{a.atUserOrGuest(target)}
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
	return a.mayAssign(&request{unseen: a.unseenLiveGroup(id), held: func() refusal {
		return firstOf(a.atGroup(id)([]need{editUsers}), a.notHeldRolesOf(id))
	}})
}

// MayAssignRole decides on giving a role to some user in scope: within a group, or for zero site-wide.
func (a *Actor) MayAssignRole(role *snapshot.Role, within int) Decision {
	change := rights.RoleChange{Add: []*snapshot.Role{role}, Within: within}
	r := &request{
		unseen:    a.unseenRoleChange(change),
		needs:     []need{flag(snapshot.AssignRoles)},
		held:      func() refusal { return a.notHeldRoleChange(nil, change) },
		integrity: func() refusal { return a.unassignableChange(change) },
	}
	if within != 0 {
		r.at = []place{a.atGroup(within)}
	}
	return a.mayAssign(r)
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
	r.needs = append(r.needs, editUsers)
	r.at = append(r.at, func(needs []need) refusal {
		inScope := slices.ContainsFunc(a.AdministeredTops(), func(id int) bool { return a.holdsAt(needs, id) })
		return refuseIf(!inScope, OutOfScope, "The group is outside the caller's scope.")
	})
	return a.probe(r)
}

// AdministeredTops returns live groups at which the actor's scope begins. It has at least one, the default group if need be.
func (a *Actor) AdministeredTops() []int {
	tops := []int{cmp.Or(a.current.FirstManagedGroup(), a.Snapshot.System.DefaultGroupID)}
	return append(tops, a.current.AdministeredPlaces()...)
}

func (a *Actor) firstAdministered() int {
	id, _ := sliceutil.Find(a.AdministeredTops(), a.current.Administered().Contains)
	return id
}

// probe is decide for an answer that authorises no write.
func (a *Actor) probe(r *request) Decision {
	d := a.decide(r)
	d.authorizes = false
	return d
}
