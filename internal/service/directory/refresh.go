package directory

import (
	"cmp"
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
)

// RefreshDetails gives the edit's user the names and the address that their provider has for them; an empty one changes
// nothing. A login that is the old address goes along. It reports an address that they cannot get, which it leaves out.
func (s *Service) RefreshDetails(ctx context.Context, edit *change.Edit, said Details, isVerified bool) (addressTaken bool, err error) {
	if edit.Target.Number == snapshot.RootID {
		return false, nil
	}
	account, err := edit.Account(ctx)
	if err != nil {
		return false, err
	}
	snap, next := edit.Actor.Snapshot, account.Details
	next.FirstName, next.LastName = cmp.Or(said.FirstName, next.FirstName), cmp.Or(said.LastName, next.LastName)
	if said.Email != "" && text.Fold(said.Email) != text.Fold(next.Email) {
		if addressTaken, err = edit.IsNameTaken(ctx, said.Email, account.ID); err != nil {
			return false, err
		}
		if addressTaken = addressTaken || policy.IsReserved(snap, said.Email, snap.HomeOf(edit.User())); !addressTaken {
			if text.Fold(next.Login) == text.Fold(next.Email) {
				next.Login = said.Email
			}
			next.Email = said.Email
		}
	}
	s.WithoutMail().setDetails(edit, account, next)
	account.EmailVerified = account.EmailVerified || isVerified && said.Email != "" && !addressTaken
	return addressTaken, nil
}
