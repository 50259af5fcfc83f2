package policy

import (
	"maps"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// effectiveChanges returns the items that adding and removing would really change in list.
func effectiveChanges(list, add, remove []int) []int {
	return slices.Concat(sliceutil.Without(add, list), sliceutil.Without(remove, sliceutil.Without(remove, list)))
}

// rightsRequest starts a request that meets the ROLES protection if it changes anything.
func (a *Actor) rightsRequest(id int, changes func(target *snapshot.User) bool) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.protected = a.checkProtectionsIf(func() bool { return changes(target) }, target, snapshot.ProtectRoles|snapshot.ProtectAllEdits)
	return r, target
}

// MayChangeManagedGroups decides on changing a user's scope.
func (a *Actor) MayChangeManagedGroups(id int, change GroupChange) Decision {
	r, target := a.rightsRequest(id, func(u *snapshot.User) bool { return len(effectiveChanges(u.Managed, change.Add, change.Remove)) > 0 })
	r.unseen = firstOf(r.unseen, a.unseenGroupChange(change))
	r.held = func() refusal {
		return notHeld(a.permanent().LacksScope(effectiveChanges(target.Managed, change.Add, change.Remove)))
	}
	return a.decide(r)
}

// MayChangeReachableGroups decides on changing a user's reach.
func (a *Actor) MayChangeReachableGroups(id int, change GroupChange) Decision {
	r, target := a.rightsRequest(id, func(u *snapshot.User) bool { return len(effectiveChanges(u.Reachable, change.Add, change.Remove)) > 0 })
	r.unseen = firstOf(r.unseen, a.unseenGroupChange(change))
	r.held = func() refusal {
		return notHeld(a.permanent().LacksReach(effectiveChanges(target.Reachable, change.Add, change.Remove)))
	}
	return a.decide(r)
}

// MaySetUserPermissions decides on changing a user's direct permissions.
func (a *Actor) MaySetUserPermissions(id int, changes snapshot.Grants) Decision {
	r, target := a.rightsRequest(id, func(u *snapshot.User) bool { return !maps.Equal(u.Permissions, u.Permissions.With(changes)) })
	r.held = func() refusal {
		return firstOf(a.notHeldChanges(target.Permissions, changes, 0), a.notHeldPromotion(target, changes))
	}
	return a.decide(r)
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
	r.protected = a.checkProtectionsIf(func() bool { return target.ProfileID != profileID }, target, snapshot.ProtectAllEdits)
	return a.decide(r)
}

// MaySetModuleAccess decides on changing a user's override for one module.
func (a *Actor) MaySetModuleAccess(id int, module *snapshot.Module, access snapshot.Override) Decision {
	r, target := a.userRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenLiveModule(module).at("module"))
	r.held = func() refusal {
		// What a tenant has bought can be withheld from its people and given back, but not made their own.
		isOwn := access == snapshot.Allow || target.Override(module.ID) == snapshot.Allow
		if target.Override(module.ID) == access || !isOwn && a.permanent().Accesses(module) {
			return refusal{}
		}
		return a.notHeldModules(module.ID)
	}
	r.protected = a.checkProtectionsIf(func() bool { return target.Override(module.ID) != access }, target, snapshot.ProtectAllEdits)
	return a.decide(r)
}
