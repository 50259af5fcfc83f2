package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/credential"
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

// rowOrBlank reads a user's row ahead of the decision that depends on it. A blank row stands in
// for a user whom the actor does not see, so that nothing about the outcome depends on theirs.
func rowOrBlank(ctx context.Context, w *change.Work, id int) (*ent.User, error) {
	if !w.Actor.SeesUser(id) {
		return &ent.User{}, nil
	}
	return w.User.Get(ctx, id)
}

// UpdateUser changes a user's details. One's own new address takes effect once it is confirmed.
func (s *Service) UpdateUser(ctx context.Context, actor *policy.Actor, id string, in UpdateUserInput, ifVersion *int) (change.Result, error) {
	return s.onUser(ctx, actor, "updateUser", id, func(w *change.Work, id int) error {
		row, err := rowOrBlank(ctx, w, id)
		if err != nil {
			return err
		}
		old, check := DetailsOf(row), s.Limits.Text()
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
		edit := policy.UserEdit{Login: next.Login != old.Login, Email: next.Email != old.Email, Other: rest != old}
		if err := apperr.First(w.Actor.MayEditUser(id, edit).Err(), check.Err); err != nil {
			return err
		}
		err = apperr.First(checkNamesFree(ctx, w.Client, id, old, next), policy.CheckVersion(row.Version, ifVersion))
		switch {
		case err != nil || next == old:
			return err
		case !edit.Email:
			return s.saveDetails(ctx, w, row, next, addressState{row.PendingEmail, row.EmailVerified})
		case MustConfirmEmail(w.Actor, id) && next.Email != "":
			return s.proposeEmail(ctx, w, row, next)
		}
		return s.saveDetails(ctx, w, row, next, addressState{})
	})
}

// MustConfirmEmail reports whether a new address that the actor gives a user waits to be confirmed.
// One's own does, but for the root's in a command: whoever runs one holds the database.
func MustConfirmEmail(actor *policy.Actor, userID int) bool {
	return actor.Is(userID) && (userID != snapshot.RootID || actor.Caller.TokenID != 0)
}

// addressState is what is known about a user's e-mail address.
type addressState struct {
	pending  string
	verified bool
}

func (s *Service) proposeEmail(ctx context.Context, w *change.Work, row *ent.User, next Details) error {
	if err := mail.Ration(ctx, w); err != nil {
		return err
	}
	proposed := next.Email
	next.Email = row.Email
	return apperr.First(
		s.saveDetails(ctx, w, row, next, addressState{proposed, row.EmailVerified}),
		credential.RevokeCodes(ctx, w.Tx, row.ID, credential.EmailChangeLink),
		s.send(ctx, w, mail.Notice{Kind: mail.EmailChange, About: next.person(row.ID), To: proposed, Link: &credential.EmailChangeLink}))
}

// ConfirmEmail records that the work's target user has opened a link sent to address, which is their
// present one or the one that they asked for.
func (s *Service) ConfirmEmail(ctx context.Context, w *change.Work, row *ent.User, address string) error {
	next, state := DetailsOf(row), addressState{row.PendingEmail, true}
	if address != row.Email {
		next.Email, state.pending = address, ""
	}
	if err := checkNamesFree(ctx, w.Client, row.ID, DetailsOf(row), next); err != nil {
		return err
	}
	return s.saveDetails(ctx, w, row, next, state)
}

// saveDetails touches no fact of the snapshot but the login, so nodes seldom have anything to catch up on.
func (s *Service) saveDetails(ctx context.Context, w *change.Work, row *ent.User, next Details, address addressState) (err error) {
	changes := DetailsOf(row).changesTo(next)
	changes.Compare("pendingEmail", row.PendingEmail, address.pending)
	changes.Compare("emailVerified", row.EmailVerified, address.verified)
	if len(changes) == 0 {
		return nil
	}
	if next.Email != row.Email {
		err = apperr.First(credential.RevokeCodes(ctx, w.Tx, row.ID), s.send(ctx, w, mail.Notice{Kind: mail.EmailChanged, About: PersonOf(row)}))
	}
	if next.Login != row.Login {
		w.Touch(ids.User, row.ID)
	}
	update := editUser(w).SetPendingEmail(address.pending).SetEmailVerified(address.verified)
	next.WriteTo(update.Mutation())
	return apperr.First(err, update.Exec(ctx), w.Record(ctx, changes))
}
