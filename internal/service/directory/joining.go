package directory

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// joinRule decides on a change to a joined membership, and gives the state that it is to have; "" is none.
type joinRule func(actor *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision)

func (s *Service) changeJoined(
	ctx context.Context, actor *policy.Actor, action audit.Action, groupID, userID string, rule joinRule,
) (change.Result, error) {
	return s.onUser(ctx, actor, action, userID, func(step *change.Step, userID int) error {
		groupID := ids.Group.Parse(groupID)
		next, decision := rule(step.Actor, groupID, userID)
		edit, err := step.Authorize(decision)
		if err != nil {
			return err
		}
		user := edit.User()
		present, has := user.Membership(groupID)
		switch {
		case next == "":
			user.RemoveMemberships(groupID)
			s.sendJoinMail(edit, groupID, present.State, next)
			return nil
		case has && present.State == next && present.ExpiresAt.Outlasts(step.Now):
			return nil
		case !has:
			err = s.Limits.List("groupId", "a user's groups", len(user.Memberships)+1)
		}
		joined := snapshot.Membership{GroupID: groupID, Kind: snapshot.Joined, State: next}
		if next != snapshot.Member {
			joined.PendingSince = step.Now
		}
		user.SetMembership(joined)
		s.sendJoinMail(edit, groupID, present.State, next)
		return err
	})
}

func ownID(actor *policy.Actor) string { return ids.User.Format(actor.Caller.UserID) }

// JoinGroup joins a group, asks to, or accepts an invitation, as its policy says.
func (s *Service) JoinGroup(ctx context.Context, actor *policy.Actor, groupID string) (change.Result, error) {
	rule := func(a *policy.Actor, groupID, _ int) (snapshot.MembershipState, policy.Decision) {
		return a.MayJoin(groupID)
	}
	return s.changeJoined(ctx, actor, audit.JoinGroup, groupID, ownID(actor), rule)
}

// LeaveGroup leaves a group, withdraws a request, or declines an invitation.
func (s *Service) LeaveGroup(ctx context.Context, actor *policy.Actor, groupID string) (change.Result, error) {
	rule := func(a *policy.Actor, groupID, _ int) (snapshot.MembershipState, policy.Decision) {
		return "", a.MayLeave(groupID)
	}
	return s.changeJoined(ctx, actor, audit.LeaveGroup, groupID, ownID(actor), rule)
}

// InviteToGroup invites somebody, who then joins or declines.
func (s *Service) InviteToGroup(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, audit.InviteToGroup, groupID, userID, (*policy.Actor).MayInvite)
}

// ApproveMembership lets in somebody who has asked.
func (s *Service) ApproveMembership(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	rule := func(a *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision) {
		return snapshot.Member, a.MayApproveMembership(groupID, userID)
	}
	return s.changeJoined(ctx, actor, audit.ApproveMembership, groupID, userID, rule)
}

// DismissMembership ends a joined membership, a request or an invitation.
func (s *Service) DismissMembership(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	rule := func(a *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision) {
		return "", a.MayDismiss(groupID, userID)
	}
	return s.changeJoined(ctx, actor, audit.DismissMembership, groupID, userID, rule)
}
