package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// This file has the rules for giving roles, to users and to groups.

func (a *Actor) unseenRoleChange(change rights.RoleChange) refusal {
	unseenPlace := a.unseenOptionalGroup(change.Within)
	if change.Within != 0 && len(change.Add) == 0 {
		unseenPlace = a.unseenGroup(change.Within) // a role can be taken in a deleted group
	}
	return firstOf(unseenPlace.at("within"), firstAmong(change.Add, a.unseenRole).at("add"),
		firstAmong(change.Remove, a.unseenRole).at("remove"))
}

func (a *Actor) outOfPlace(h rights.Holding) refusal {
	return refuseIf(h.Role.OwnerID != 0 && !a.Snapshot.GroupIsWithin(h.Within, h.Role.OwnerID), NotApplicable,
		"The role "+h.Role.Key+" belongs to a group. Give it within that group or one below it.")
}

func (a *Actor) unassignableWithin(groupID int) func(*snapshot.Role) refusal {
	return func(role *snapshot.Role) refusal {
		return firstOf(unassignable(role), a.outOfPlace(rights.Holding{Role: role, Within: groupID}))
	}
}

func unassignable(role *snapshot.Role) refusal {
	return refuseIf(role.Implicit(), NotApplicable, "The role "+role.Key+" applies by itself and cannot be given or taken.")
}

func (a *Actor) unassignableChange(change rights.RoleChange) refusal {
	check := a.unassignableWithin(change.Within)
	return firstOf(firstAmong(change.Add, check).at("add"), firstAmong(change.Remove, check).at("remove"))
}

// MayChangeUserRoles decides on giving and taking a user's roles.
func (a *Actor) MayChangeUserRoles(id int, change rights.RoleChange) Decision {
	r, target := a.userRequest(id)
	r.unseen, r.needs = firstOf(r.unseen, a.unseenRoleChange(change)), append(r.needs, flag(snapshot.AssignRoles))
	if change.Within != 0 {
		r.at = []place{a.atUserOrGuest(target), a.atGroup(change.Within)}
	}
	r.held = func() refusal { return a.notHeldRoleChange(target, change.Effective(target)) }
	r.protected = func() refusal {
		effective := change.Effective(target)
		if len(effective.Add)+len(effective.Remove) == 0 {
			return refusal{}
		}
		// Giving a role again with an expiry is another way of taking it.
		if change.ExpiresAt != 0 {
			effective.Remove = append(effective.Remove, effective.Add...)
		}
		lost := a.RightsOf(target).ProtectionsLostWith(func(h rights.Holding) bool {
			return h.Via == 0 && h.Within == change.Within && slices.Contains(effective.Remove, h.Role)
		})
		return a.protected(target, snapshot.ProtectRoles|snapshot.ProtectAllEdits|lost)
	}
	r.integrity = func() refusal {
		isOutsider := len(change.Add) > 0 && a.RightsOf(target).IsKeptOut(change.Within)
		return firstOf(a.unassignableChange(change), refuseIf(isOutsider, TenantBorder,
			"A role within a tenant goes only to those who belong to it. Invite the person first, or resume the tenant.").at("within"))
	}
	return a.decide(r)
}

// MayChangeGroupRoles decides on changing the roles that a group carries.
func (a *Actor) MayChangeGroupRoles(id int, change rights.RoleChange) Decision {
	r, group := a.groupRequest(id, snapshot.EditOnly)
	r.unseen, r.needs = firstOf(r.unseen.at("groupId"), a.unseenRoleChange(change)), append(r.needs, flag(snapshot.AssignRoles))
	if change.Within != 0 {
		r.at = append(r.at, a.atGroup(change.Within))
	}
	r.held = func() refusal { return a.notHeldRoleChange(nil, change.EffectiveOn(group)) }
	r.protected = func() refusal {
		return firstAmong(change.EffectiveOn(group).Remove, func(role *snapshot.Role) refusal { return a.liftsProtections(role, id) })
	}
	r.integrity = func() refusal {
		crosses := len(change.Add) > 0 && a.Snapshot.TenantOf(id) != a.Snapshot.TenantOf(change.Within)
		return firstOf(a.unassignableChange(change), refuseIf(crosses, TenantBorder,
			"A tenant's groups carry only roles within that tenant, and no other group carries those.").at("within"))
	}
	return a.decide(r)
}

// FitsUser reports whether a user can have a role in a place, whoever gives it. It is for a provider's mapping.
func (a *Actor) FitsUser(h rights.Holding, user *snapshot.User) bool {
	s := a.Snapshot
	tenant := s.TenantOf(h.Within)
	return h.Role != nil && (h.Within == 0 || s.GroupIsLive(h.Within)) && !a.unassignableWithin(h.Within)(h.Role).applies() &&
		(tenant == 0 || rights.IsMemberOf(s, user, tenant, a.Now))
}
