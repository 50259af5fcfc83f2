package policy

import (
	"context"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
)

// Scan runs a list function within the request's budget. list gets an actor whose loops over the snapshot
// take turns with other callers', and end early if the client has gone; Scan then drops their result.
func Scan[T any](ctx context.Context, a *Actor, list func(*Actor) T) (result T, err error) {
	err = budget.Run(ctx, func(work *budget.Work) {
		limited := *a
		limited.work = work
		result = list(&limited)
	})
	if err != nil {
		return *new(T), err
	}
	return result, nil
}

// ScanUsers is Users within the request's budget.
func (a *Actor) ScanUsers(ctx context.Context, filter UserFilter) (*snapshot.IDSet, error) {
	return Scan(ctx, a, func(a *Actor) *snapshot.IDSet { return a.Users(filter) })
}
