package resolvers

import (
	"cmp"
	"context"

	"bailiwick/internal/service/signin"
)

func (q query) SyncRuns(ctx context.Context, providerID string) ([]*signin.SyncRun, error) {
	return q.Federation.SyncRuns(ctx, actorOf(ctx), providerID)
}

func (m mutation) SyncProvider(ctx context.Context, id string, dryRun *bool, approveBans *int) (*signin.SyncRun, error) {
	return m.Accounts.SyncProvider(ctx, actorOf(ctx), id, given(dryRun), *cmp.Or(approveBans, new(0)))
}
