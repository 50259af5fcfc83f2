package model

import (
	"context"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/directory"
)

// BulkResult is the outcome of a bulk call for one user.
type BulkResult struct {
	view *RequestView
	item directory.BulkResult
}

// BulkResult describes an outcome.
func (s *RequestView) BulkResult(item directory.BulkResult) *BulkResult {
	if id := ids.User.Parse(item.ID); s.Actor.SeesUser(id) {
		s.contacts.add(id)
		s.accounts.add(id)
	}
	return &BulkResult{s, item}
}

func (r *BulkResult) ID() string        { return r.item.ID }
func (r *BulkResult) Ok() bool          { return r.item.Problem == nil }
func (r *BulkResult) Changed() bool     { return r.item.Changed }
func (r *BulkResult) Problem() *Problem { return ProblemOf(r.item.Problem) }

func (r *BulkResult) User(ctx context.Context) (*User, error) {
	return r.view.User(ctx, ids.User.Parse(r.item.ID))
}
