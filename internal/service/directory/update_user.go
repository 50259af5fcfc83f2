package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// UpdateUserInput changes a user's details.
type UpdateUserInput struct {
	Login     graphql.Omittable[*string]
	Email     graphql.Omittable[*string]
	FirstName graphql.Omittable[*string]
	LastName  graphql.Omittable[*string]
	Phone     graphql.Omittable[*string]
	Locale    graphql.Omittable[*string]
	TimeZone  graphql.Omittable[*string]
}

// accountOrBlank reads an account ahead of the decision that depends on it. A blank one stands in for a
// user whom the actor does not see, so that nothing about the outcome depends on theirs.
func accountOrBlank(ctx context.Context, step *change.Step, id int) (db.Account, error) {
	if !step.Actor.SeesUser(id) {
		return db.Account{}, nil
	}
	return step.ReadAccount(ctx, id)
}

// UpdateUser changes a user's details. One's own new address takes effect once it is confirmed.
func (s *Service) UpdateUser(
	ctx context.Context, actor *policy.Actor, id string, in UpdateUserInput, ifVersion *int,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.UpdateUser, id, func(step *change.Step, id int) error {
		stored, err := accountOrBlank(ctx, step, id)
		if err != nil {
			return err
		}
		old, check := stored.Details, s.Limits.Text()
		next := Details{
			Login:     patched(old.Login, "login", in.Login, check.Login),
			Email:     patched(old.Email, "email", in.Email, check.Email),
			FirstName: patched(old.FirstName, "firstName", in.FirstName, check.Line),
			LastName:  patched(old.LastName, "lastName", in.LastName, check.Line),
			Phone:     patched(old.Phone, "phone", in.Phone, check.Line),
			Locale:    patched(old.Locale, "locale", in.Locale, check.Locale),
			TimeZone:  patched(old.TimeZone, "timeZone", in.TimeZone, check.TimeZone),
		}
		rest := next
		rest.Login, rest.Email = old.Login, old.Email
		differs := policy.UserEdit{Login: next.Login != old.Login, Email: next.Email != old.Email, Other: rest != old}
		edit, err := step.Authorize(step.Actor.MayEditUser(id, differs), check.Err)
		if err != nil {
			return err
		}
		if err := checkNamesFree(ctx, step.Plan, id, old, next); err != nil {
			return err
		}
		if err := policy.CheckVersion(stored.Version, ifVersion); err != nil || next == old {
			return err
		}
		account, err := edit.Account(ctx)
		if err != nil {
			return err
		}
		if differs.Email && next.Email != "" && MustConfirmEmail(step.Actor, id) {
			s.proposeEmail(edit, account, next)
		} else {
			s.setDetails(edit, account, next)
		}
		return nil
	})
}

// MustConfirmEmail reports whether a new address that the actor gives a user waits to be confirmed.
// One's own does, but for the root's in a command: whoever runs one holds the database.
func MustConfirmEmail(actor *policy.Actor, userID int) bool {
	return actor.Is(userID) && (userID != snapshot.RootID || actor.Caller.TokenID != 0)
}

// proposeEmail sets all details but the address, which waits until a link that is sent to it is opened.
func (s *Service) proposeEmail(edit *change.Edit, account *db.Account, next Details) {
	id, askedBy := account.ID, edit.Actor.Caller.UserID
	edit.OnCommit(func(ctx context.Context, tx *db.Tx) error { return mail.CountRequest(ctx, tx, id, askedBy) })
	account.PendingEmail, next.Email = next.Email, account.Email
	account.Details = next
	RevokeCodes(edit, credential.EmailChangeLink)
	s.send(edit, mail.Notice{Kind: mail.EmailChange, About: PersonOf(id, next), To: account.PendingEmail, Link: &credential.EmailChangeLink})
}

// CancelEmailChange drops the address that a user has asked for, and ends the link that was sent to it.
func (s *Service) CancelEmailChange(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onUser(ctx, actor, audit.CancelEmailChange, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MayCancelEmailChange(id))
		if err != nil {
			return err
		}
		account, err := edit.Account(ctx)
		if err == nil {
			account.PendingEmail = ""
			RevokeCodes(edit, credential.EmailChangeLink)
		}
		return err
	})
}

// ConfirmEmail records that the edit's target user has opened a link sent to address, which is their
// present one or the one that they asked for.
func (s *Service) ConfirmEmail(ctx context.Context, edit *change.Edit, address string) error {
	account, err := edit.Account(ctx)
	if err != nil {
		return err
	}
	next := account.Details
	next.Email = address
	if err := checkNamesFree(ctx, edit.Plan, account.ID, account.Details, next); err != nil {
		return err
	}
	s.setDetails(edit, account, next)
	account.EmailVerified = true
	return nil
}

// setDetails takes a new address as unconfirmed, revokes the links sent to the old one, and tells that one.
func (s *Service) setDetails(edit *change.Edit, account *db.Account, next Details) {
	if next.Email != account.Email {
		account.PendingEmail, account.EmailVerified = "", false
		RevokeCodes(edit)
		s.send(edit, mail.Notice{Kind: mail.EmailChanged, About: PersonOf(account.ID, account.Details)})
	}
	account.Details = next
}
