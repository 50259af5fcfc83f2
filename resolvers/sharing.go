package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/store/paging"
)

func (q query) WhoIsSharedWith(
	ctx context.Context, key string, canView *bool, search *string, first *int, after *string,
) (*model.ContactConnection, error) {
	who, err := q.Content.SharedWith(ctx, actorOf(ctx), key, canView)
	if who == nil {
		return nil, err
	}
	return q.view(ctx).Contacts(who, search, paging.Request{First: first, After: after})
}

func (q query) CheckSharedWith(ctx context.Context, key, userID string, action *snapshot.ResourceAction) (*model.ResourceDecision, error) {
	decision, err := q.Content.CheckSharedWith(ctx, actorOf(ctx), key, userID, orView(action))
	return q.view(ctx).ResourceDecision(decision), err
}
