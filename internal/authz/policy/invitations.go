package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// Invitation is what an invitation by mail gives.
type Invitation struct {
	GroupID int
	// Roles are all within groups. A nil Role is one that does not exist.
	Roles []rights.Holding
}

func (a *Actor) invitationRequest(in Invitation) *request {
	r := &request{
		unseen: firstOf(a.unseenLiveGroup(in.GroupID).at("groupId"), firstAmong(in.Roles, func(h rights.Holding) refusal {
			return firstOf(a.unseenLiveGroup(h.Within), a.unseenRole(h.Role))
		}).at("roles")),
		needs: []need{{snapshot.AdminUsers, snapshot.CreateAndEdit}},
		at:    []place{a.atGroup(in.GroupID)},
	}
	giveRoles := []need{editUsers, flag(snapshot.AssignRoles)}
	for _, h := range in.Roles {
		r.at = append(r.at, func([]need) refusal { return a.atGroup(h.Within)(giveRoles) })
	}
	if len(in.Roles) > 0 {
		r.needs = append(r.needs, flag(snapshot.AssignRoles))
	}
	r.held = func() refusal {
		return firstOf(a.notHeldRolesOf(in.GroupID), firstAmong(in.Roles, func(h rights.Holding) refusal {
			return a.notHeldRoleChange(nil, rights.RoleChange{Add: []*snapshot.Role{h.Role}, Within: h.Within})
		}))
	}
	r.integrity = func() refusal {
		s := a.Snapshot
		home := s.TenantOf(in.GroupID)
		if home != 0 && s.Group(home).Suspended {
			return refuse(TenantBorder, "The tenant is suspended. Resume it first.").at("groupId")
		}
		return firstAmong(in.Roles, func(h rights.Holding) refusal {
			tenant := s.TenantOf(h.Within)
			return firstOf(a.unassignableWithin(h.Within)(h.Role), refuseIf(tenant != 0 && tenant != home, TenantBorder,
				"A role within a tenant goes only to those who belong to it. Invite the person to one of its groups."))
		}).at("roles")
	}
	return r
}

// MayInviteByEmail decides on sending an invitation, and on resending or revoking one like it.
func (a *Actor) MayInviteByEmail(in Invitation) Decision { return a.decide(a.invitationRequest(in)) }

// SeesInvitation reports whether the actor could have made an invitation, whatever has come in its way since.
func (a *Actor) SeesInvitation(in Invitation) bool {
	r := a.invitationRequest(in)
	r.purpose, r.integrity = toList, nil
	return a.decide(r).Allowed
}

// MayRevokeInvitation decides on revoking an invitation. Unlike sending it again, that works in a suspended tenant.
func (a *Actor) MayRevokeInvitation(in Invitation) Decision {
	r := a.invitationRequest(in)
	r.integrity = nil
	return a.decide(r)
}

// InvitationScope returns where the actor might see invitations.
func (a *Actor) InvitationScope() *rights.Scope { return a.current.UserScope() }

// MayAcceptInvitation decides on the caller's part in accepting an invitation into their own account.
func (a *Actor) MayAcceptInvitation() Decision {
	return a.decide(a.denyImpersonation(&request{own: true, integrity: func() refusal {
		return refuseIf(len(a.Caller.CreatorIDs) > 0, NotApplicable, "A token that somebody else made cannot accept an invitation. Sign in.")
	}}))
}

// MayAdmit judges an invitation as the actor's own act, now that an existing user accepts it. It returns the change to
// their groups: they are assigned if the actor could add them anyway, and else become a guest.
func (a *Actor) MayAdmit(user *snapshot.User, in Invitation) (GroupChange, Decision) {
	change := GroupChange{Add: []int{in.GroupID}}
	if !a.MayChangeUserGroups(user.ID, change).Allowed {
		if change.AsGuest = change.Add; a.currentMembership(user, in.GroupID).Kind == snapshot.Assigned {
			change = GroupChange{}
		}
	}
	r := a.invitationRequest(in)
	givesRoles := r.held
	r.invariant = func() refusal { return a.ownAdministrativeData(user.ID) }
	r.held = func() refusal { return firstOf(givesRoles(), a.notHeldRolesMoved(user, change)) }
	r.protected = func() refusal {
		if len(in.Roles)+len(a.rolesMovedBy(user, change)) == 0 {
			return refusal{}
		}
		// The actor's bypasses count where they administer, which is once the user is there.
		return a.protected(change.Applied(user, snapshot.Provider{}), snapshot.ProtectRoles|snapshot.ProtectAllEdits)
	}
	return change, a.decide(r)
}
