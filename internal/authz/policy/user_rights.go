package policy

import (
	"maps"
	"slices"

	"bailiwick/internal/base/timestamp"
)

// moved returns the items that adding and removing would really change in list.
func moved(list, add, remove []int) []int {
	return slices.Concat(Without(add, list), Without(remove, Without(remove, list)))
}

// rightsRequest starts a request that meets the ROLES protection if it changes anything.
func (a *Actor) rightsRequest(id int, changes func(target *User) bool) (*request, *User) {
	r, target := a.userRequest(id)
	r.protected = a.meetingIf(func() bool { return changes(target) }, target, ProtectRoles|ProtectAllEdits)
	return r, target
}

// MayChangeManagedGroups decides on changing a user's scope.
func (a *Actor) MayChangeManagedGroups(id int, change GroupChange) Decision {
	r, target := a.rightsRequest(id, func(u *User) bool { return len(moved(u.Managed, change.Add, change.Remove)) > 0 })
	r.unseen = firstOf(r.unseen, a.unseenGroupChange(change))
	r.held = func() refusal {
		return notHeld(a.lasting().lacksScope(moved(target.Managed, change.Add, change.Remove)))
	}
	return a.decide(r)
}

// MayChangeReachableGroups decides on changing a user's reach.
func (a *Actor) MayChangeReachableGroups(id int, change GroupChange) Decision {
	r, target := a.rightsRequest(id, func(u *User) bool { return len(moved(u.Reachable, change.Add, change.Remove)) > 0 })
	r.unseen = firstOf(r.unseen, a.unseenGroupChange(change))
	r.held = func() refusal {
		return notHeld(a.lasting().lacksReach(moved(target.Reachable, change.Add, change.Remove)))
	}
	return a.decide(r)
}

// MaySetUserPermissions decides on changing a user's direct permissions.
func (a *Actor) MaySetUserPermissions(id int, changes Grants) Decision {
	r, target := a.rightsRequest(id, func(u *User) bool { return !maps.Equal(u.Permissions, u.Permissions.With(changes)) })
	r.held = func() refusal {
		return firstOf(a.notHeldChanges(target.Permissions, changes), a.notHeldPromotion(target, changes))
	}
	return a.decide(r)
}

// RoleChange gives a user some roles and takes others. A nil role is one that does not exist.
type RoleChange struct {
	Add, Remove []*Role
	ExpiresAt   timestamp.Time
}

// Effective returns the change without what would leave the user as they are.
func (c RoleChange) Effective(user *User) RoleChange {
	c.Add = slices.DeleteFunc(slices.Clone(c.Add), func(role *Role) bool {
		assignment, has := user.Assignment(role.ID)
		return has && assignment.ExpiresAt == c.ExpiresAt
	})
	c.Remove = slices.DeleteFunc(slices.Clone(c.Remove), func(role *Role) bool {
		_, has := user.Assignment(role.ID)
		return !has
	})
	return c
}

// MayChangeUserRoles decides on giving and taking roles.
func (a *Actor) MayChangeUserRoles(id int, change RoleChange) Decision {
	r, target := a.userRequest(id)
	r.unseen = firstOf(r.unseen, firstAmong(change.Add, a.unseenRole).at("add"), firstAmong(change.Remove, a.unseenRole).at("remove"))
	r.needs = append(r.needs, flag(AssignRoles))
	r.held = func() refusal {
		effective := change.Effective(target)
		return firstOf(firstAmong(effective.Add, a.notHeldGift(target)), firstAmong(effective.Remove, a.notHeldRole))
	}
	r.protected = func() refusal {
		effective := change.Effective(target)
		if len(effective.Add)+len(effective.Remove) == 0 {
			return refusal{}
		}
		// Giving a role again with an expiry is another way of taking it.
		if change.ExpiresAt != 0 {
			effective.Remove = append(effective.Remove, effective.Add...)
		}
		return a.protected(target, ProtectRoles|ProtectAllEdits|a.lostWith(target, effective.Remove...))
	}
	r.integrity = func() refusal {
		return firstOf(firstAmong(change.Add, unassignable).at("add"), firstAmong(change.Remove, unassignable).at("remove"))
	}
	return a.decide(r)
}

func unassignable(role *Role) refusal {
	return refuseIf(role.Implicit(), NotApplicable, "The role "+role.Key+" applies by itself and cannot be given or taken.")
}

// MaySetUserProfile decides on giving a user a profile, or none for zero.
func (a *Actor) MaySetUserProfile(id, profileID int) Decision {
	r, target := a.userRequest(id)
	profile := a.Snapshot.Profile(profileID)
	if profileID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenLiveProfile(profile).at("profileId"))
	}
	r.held = func() refusal {
		if target.ProfileID == profileID {
			return refusal{}
		}
		return firstOf(a.notHeldProfile(a.Snapshot.Profile(target.ProfileID)), a.notHeldProfile(profile))
	}
	r.protected = a.meetingIf(func() bool { return target.ProfileID != profileID }, target, ProtectAllEdits)
	return a.decide(r)
}

// Override is a user's own setting for access to a module. It is the API's ModuleAccess.
type Override string

// The overrides.
const (
	Allow   Override = "ALLOW"
	Deny    Override = "DENY"
	Inherit Override = "INHERIT"
)

// Override returns the user's override for a module.
func (u *User) Override(moduleID int) Override {
	switch allowed, overridden := u.Overrides[moduleID]; {
	case !overridden:
		return Inherit
	case allowed:
		return Allow
	}
	return Deny
}

// MaySetModuleAccess decides on changing a user's override for one module.
func (a *Actor) MaySetModuleAccess(id int, module *Module, access Override) Decision {
	r, target := a.userRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenLiveModule(module).at("module"))
	r.held = func() refusal {
		if target.Override(module.ID) == access {
			return refusal{}
		}
		return a.notHeldModules(module.ID)
	}
	r.protected = a.meetingIf(func() bool { return target.Override(module.ID) != access }, target, ProtectAllEdits)
	return a.decide(r)
}
