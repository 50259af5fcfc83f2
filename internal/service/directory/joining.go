package directory

import (
	"context"

	"bailiwick/ent/membership"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
)

// joinRule decides on a change to a joined membership, and gives the state that it is to have; "" is none.
type joinRule func(actor *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision)

func (s *Service) changeJoined(ctx context.Context, actor *policy.Actor, action, groupID, userID string, rule joinRule) (change.Result, error) {
	return s.onUser(ctx, actor, action, userID, func(w *change.Work, userID int) error {
		groupID := ids.Group.Parse(groupID)
		next, decision := rule(w.Actor, groupID, userID)
		if !decision.Allowed {
			return decision.Err()
		}
		user := w.Actor.Snapshot.User(userID)
		present, has := user.Membership(groupID)
		var err error
		switch {
		case next == "":
			err = w.Membership.DeleteOneID(present.ID).Exec(ctx)
		case has && present.State == next && present.ExpiresAt.Outlasts(w.Now):
			return nil
		case has:
			err = w.Membership.Update().Where(membership.ID(present.ID)).SetKind(snapshot.Joined).SetState(next).SetExpiresAt(0).SetSource("").Exec(ctx)
		default:
			if err = s.Limits.List("groupId", "a user's groups", len(user.Memberships)+1); err == nil {
				err = insertJoined(ctx, w, groupID, next)
			}
		}
		return apperr.First(err, SaveUser(ctx, w, nil))
	})
}

func insertJoined(ctx context.Context, w *change.Work, groupID int, state snapshot.MembershipState) error {
	return w.Membership.Create().SetUserID(w.Target.Number).SetGroupID(groupID).SetKind(snapshot.Joined).SetState(state).Exec(ctx)
}

// autoJoin puts a new account into each auto-join group that it is not assigned to.
func autoJoin(ctx context.Context, w *change.Work, assigned []int) (err error) {
	for _, groupID := range sliceutil.Without(autoJoinGroups(w.Actor.Snapshot), assigned) {
		err = apperr.First(err, insertJoined(ctx, w, groupID, snapshot.Member))
	}
	return err
}

func autoJoinGroups(snap *snapshot.Snapshot) (found []int) {
	for group := range snap.Groups() {
		if group.AutoJoin && group.DeletedAt == 0 {
			found = append(found, group.ID)
		}
	}
	return found
}

func ownID(actor *policy.Actor) string { return ids.User.Format(actor.Caller.UserID) }

// JoinGroup joins a group, asks to, or accepts an invitation, as its policy says.
func (s *Service) JoinGroup(ctx context.Context, actor *policy.Actor, groupID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, "joinGroup", groupID, ownID(actor), func(a *policy.Actor, groupID, _ int) (snapshot.MembershipState, policy.Decision) {
		return a.MayJoin(groupID)
	})
}

// LeaveGroup leaves a group, withdraws a request, or declines an invitation.
func (s *Service) LeaveGroup(ctx context.Context, actor *policy.Actor, groupID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, "leaveGroup", groupID, ownID(actor), func(a *policy.Actor, groupID, _ int) (snapshot.MembershipState, policy.Decision) {
		return "", a.MayLeave(groupID)
	})
}

// InviteToGroup invites somebody, who then joins or declines.
func (s *Service) InviteToGroup(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, "inviteToGroup", groupID, userID, (*policy.Actor).MayInvite)
}

// ApproveMembership lets in somebody who has asked.
func (s *Service) ApproveMembership(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, "approveMembership", groupID, userID, func(a *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision) {
		return snapshot.Member, a.MayApproveMembership(groupID, userID)
	})
}

// DismissMembership ends a joined membership, a request or an invitation.
func (s *Service) DismissMembership(ctx context.Context, actor *policy.Actor, groupID, userID string) (change.Result, error) {
	return s.changeJoined(ctx, actor, "dismissMembership", groupID, userID, func(a *policy.Actor, groupID, userID int) (snapshot.MembershipState, policy.Decision) {
		return "", a.MayDismiss(groupID, userID)
	})
}
