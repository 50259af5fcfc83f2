package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/paging"
)

func (m mutation) membership(ctx context.Context, groupID string) func(change.Result, error) (*model.MembershipPayload, error) {
	return payload(ctx, m, func(s *model.RequestView, userID int) *model.MembershipPayload {
		return &model.MembershipPayload{Membership: s.Membership(userID, ids.Group.Parse(groupID))}
	})
}

func (m mutation) JoinGroup(ctx context.Context, groupID string) (*model.MembershipPayload, error) {
	return m.membership(ctx, groupID)(m.Directory.JoinGroup(ctx, actorOf(ctx), groupID))
}

func (m mutation) LeaveGroup(ctx context.Context, groupID string) (*model.Done, error) {
	return m.done(ctx)(m.Directory.LeaveGroup(ctx, actorOf(ctx), groupID))
}

func (m mutation) InviteToGroup(ctx context.Context, groupID, userID string) (*model.MembershipPayload, error) {
	return m.membership(ctx, groupID)(m.Directory.InviteToGroup(ctx, actorOf(ctx), groupID, userID))
}

func (m mutation) ApproveMembership(ctx context.Context, groupID, userID string) (*model.MembershipPayload, error) {
	return m.membership(ctx, groupID)(m.Directory.ApproveMembership(ctx, actorOf(ctx), groupID, userID))
}

func (m mutation) DismissMembership(ctx context.Context, groupID, userID string) (*model.Done, error) {
	return m.done(ctx)(m.Directory.DismissMembership(ctx, actorOf(ctx), groupID, userID))
}

func (m mutation) ResetFeedToken(ctx context.Context, userID *string) (*model.Done, error) {
	return m.done(ctx)(m.Content.ResetFeedToken(ctx, actorOf(ctx), userID))
}

func (q query) JoinableGroups(ctx context.Context, search *string, first *int, after *string) (*model.GroupConnection, error) {
	return q.view(ctx).JoinableGroups(ctx, search, paging.Request{First: first, After: after})
}

func (q query) JoinRequests(ctx context.Context, first *int, after *string) (*model.MembershipConnection, error) {
	return q.view(ctx).JoinRequests(paging.Request{First: first, After: after})
}
