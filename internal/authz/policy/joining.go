package policy

import "bailiwick/internal/authz/snapshot"

func (a *Actor) currentMembership(user *snapshot.User, groupID int) snapshot.Membership {
	if user != nil {
		if m, has := user.Membership(groupID); has && m.ExpiresAt.Outlasts(a.Now) {
			return m
		}
	}
	return snapshot.Membership{}
}

func violatesJoinPolicy(applies bool, reason string) refusal {
	return refuseIf(applies, ByJoinPolicy, reason)
}

func (a *Actor) outsider(user *snapshot.User, groupID int) refusal {
	return refuseIf(a.RightsOf(user).IsKeptOut(groupID), TenantBorder, "A tenant's groups are only for those who belong to it.")
}

func (a *Actor) ownMembershipRequest(groupID int, integrity func(*snapshot.Group, snapshot.Membership) refusal) *request {
	return &request{
		unseen: a.unseenLiveGroup(groupID), own: true, protected: a.checkProtections(a.User, snapshot.ProtectAllEdits),
		integrity: func() refusal { return integrity(a.Snapshot.Group(groupID), a.currentMembership(a.User, groupID)) },
	}
}

// MayJoin decides on joining a group, asking to, or accepting an invitation, and says which
// state the membership then has.
func (a *Actor) MayJoin(groupID int) (next snapshot.MembershipState, d Decision) {
	d = a.decide(a.ownMembershipRequest(groupID, func(group *snapshot.Group, m snapshot.Membership) refusal {
		switch {
		case group.JoinPolicy == snapshot.Closed:
		case group.JoinPolicy == snapshot.Open, m.State == snapshot.Member, m.State == snapshot.Invited:
			next = snapshot.Member
		case group.JoinPolicy == snapshot.Moderated:
			next = snapshot.Requested
		}
		return firstOf(a.outsider(a.User, groupID), violatesJoinPolicy(next == "", "The group is closed, or takes only those who are invited."))
	}))
	return next, d
}

// MayLeave decides on leaving a group, withdrawing a request, or declining an invitation. A guest can always leave.
func (a *Actor) MayLeave(groupID int) Decision {
	if a.currentMembership(a.User, groupID).Kind == snapshot.Guest {
		return a.decide(&request{purpose: toChangeWithFactorDue, unseen: a.unseenLiveGroup(groupID), own: true})
	}
	return a.decide(a.ownMembershipRequest(groupID, func(group *snapshot.Group, m snapshot.Membership) refusal {
		return firstOf(violatesJoinPolicy(m.Kind != snapshot.Joined, "Only a membership that one has chosen can be left."),
			violatesJoinPolicy(group.JoinPolicy == snapshot.Closed && m.State == snapshot.Member, "A closed group cannot be left."))
	}))
}

// managerRequest takes rights over the group, and none over the account.
func (a *Actor) managerRequest(groupID, userID int, integrity func(*snapshot.Group, snapshot.Membership) refusal) *request {
	r, group := a.groupRequest(groupID, snapshot.EditOnly)
	r.unseen = firstOf(r.unseen.at("groupId"), a.unseenHolder(snapshot.Holder{UserID: userID}).at("userId"))
	r.integrity = func() refusal { return integrity(group, a.currentMembership(a.Snapshot.User(userID), groupID)) }
	return r
}

func (a *Actor) admitsSelf(userID int) refusal {
	return violatesJoinPolicy(a.Is(userID) || userID == a.Caller.ImpersonatorID, "Managers cannot invite or approve themselves.")
}

// MayInvite decides on inviting somebody into a group.
func (a *Actor) MayInvite(groupID, userID int) (next snapshot.MembershipState, d Decision) {
	r := a.managerRequest(groupID, userID, func(group *snapshot.Group, m snapshot.Membership) refusal {
		if next = snapshot.Invited; m.State == snapshot.Member {
			next = snapshot.Member
		}
		return firstOf(a.outsider(a.Snapshot.User(userID), groupID),
			violatesJoinPolicy(group.JoinPolicy != snapshot.InviteOnly, "Only an INVITE_ONLY group takes invitations."), a.admitsSelf(userID))
	})
	r.scope = func() refusal {
		return a.outOfReach(snapshot.Holder{UserID: userID}).unless(!a.atUserOrGuest(a.Snapshot.User(userID))(r.needs).applies())
	}
	return next, a.decide(r)
}

// MayApproveMembership decides on letting in somebody who has asked.
func (a *Actor) MayApproveMembership(groupID, userID int) Decision {
	return a.decide(a.managerRequest(groupID, userID, func(group *snapshot.Group, m snapshot.Membership) refusal {
		asked := m.State == snapshot.Requested || m.State == snapshot.Member
		return firstOf(a.outsider(a.Snapshot.User(userID), groupID), violatesJoinPolicy(group.JoinPolicy != snapshot.Moderated || !asked,
			"The group is not MODERATED, or the user has not asked to join."), a.admitsSelf(userID))
	}))
}

// MayDismiss decides on ending a joined membership, a request or an invitation.
func (a *Actor) MayDismiss(groupID, userID int) Decision {
	return a.decide(a.managerRequest(groupID, userID, func(_ *snapshot.Group, m snapshot.Membership) refusal {
		return violatesJoinPolicy(m.Kind != snapshot.Joined, "The user has no membership of their own choosing there.")
	}))
}
