package policy

func (a *Actor) present(user *User, groupID int) Membership {
	if user != nil {
		if m, has := user.Membership(groupID); has && m.ExpiresAt.Outlasts(a.Now) {
			return m
		}
	}
	return Membership{}
}

func againstPolicy(applies bool, reason string) refusal {
	return refuseIf(applies, ByJoinPolicy, reason)
}

func (a *Actor) ownMembershipRequest(groupID int, integrity func(*Group, Membership) refusal) *request {
	return &request{
		unseen: a.unseenLiveGroup(groupID), own: true, protected: a.meeting(a.User, ProtectAllEdits),
		integrity: func() refusal { return integrity(a.Snapshot.Group(groupID), a.present(a.User, groupID)) },
	}
}

// MayJoin decides on joining a group, asking to, or accepting an invitation, and says which
// state the membership then has.
func (a *Actor) MayJoin(groupID int) (next MembershipState, d Decision) {
	d = a.decide(a.ownMembershipRequest(groupID, func(group *Group, m Membership) refusal {
		switch {
		case group.JoinPolicy == Closed:
		case group.JoinPolicy == Open, m.State == Member, m.State == Invited:
			next = Member
		case group.JoinPolicy == Moderated:
			next = Requested
		}
		return againstPolicy(next == "", "The group is closed, or takes only those who are invited.")
	}))
	return next, d
}

// MayLeave decides on leaving a group, withdrawing a request, or declining an invitation.
func (a *Actor) MayLeave(groupID int) Decision {
	return a.decide(a.ownMembershipRequest(groupID, func(group *Group, m Membership) refusal {
		return firstOf(againstPolicy(m.Kind != Joined, "Only a membership that one has chosen can be left."),
			againstPolicy(group.JoinPolicy == Closed && m.State == Member, "A closed group cannot be left."))
	}))
}

// managerRequest takes rights over the group, and none over the account.
func (a *Actor) managerRequest(groupID, userID int, integrity func(*Group, Membership) refusal) *request {
	r, group := a.groupRequest(groupID, EditOnly)
	r.unseen = firstOf(r.unseen.at("groupId"), a.unseenHolder(Holder{UserID: userID}).at("userId"))
	r.integrity = func() refusal { return integrity(group, a.present(a.Snapshot.User(userID), groupID)) }
	return r
}

func (a *Actor) letsSelfIn(userID int) refusal {
	return againstPolicy(a.Is(userID) || userID == a.Caller.ImpersonatorID, "Managers cannot invite or approve themselves.")
}

// MayInvite decides on inviting somebody into a group.
func (a *Actor) MayInvite(groupID, userID int) (next MembershipState, d Decision) {
	r := a.managerRequest(groupID, userID, func(group *Group, m Membership) refusal {
		if next = Invited; m.State == Member {
			next = Member
		}
		return firstOf(againstPolicy(group.JoinPolicy != InviteOnly, "Only an INVITE_ONLY group takes invitations."), a.letsSelfIn(userID))
	})
	managesGroup := r.scope
	r.scope = func() refusal {
		if a.userInScope(a.Snapshot.User(userID)) {
			return managesGroup()
		}
		return firstOf(managesGroup(), a.outOfReach(Holder{UserID: userID}))
	}
	return next, a.decide(r)
}

// MayApproveMembership decides on letting in somebody who has asked.
func (a *Actor) MayApproveMembership(groupID, userID int) Decision {
	return a.decide(a.managerRequest(groupID, userID, func(group *Group, m Membership) refusal {
		asked := m.State == Requested || m.State == Member
		return firstOf(againstPolicy(group.JoinPolicy != Moderated || !asked, "The group is not MODERATED, or the user has not asked to join."), a.letsSelfIn(userID))
	}))
}

// MayDismiss decides on ending a joined membership, a request or an invitation.
func (a *Actor) MayDismiss(groupID, userID int) Decision {
	return a.decide(a.managerRequest(groupID, userID, func(_ *Group, m Membership) refusal {
		return againstPolicy(m.Kind != Joined, "The user has no membership of their own choosing there.")
	}))
}
