package directory

import (
	"context"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/db"
)

// Details is the text that describes a person. The empty string means "none".
type Details = db.Details

// DetailsOf reads the details from a row.
func DetailsOf(row *ent.User) Details { return db.DetailsOf(row) }

// PersonOf returns what a mail may say of a user.
func PersonOf(id int, d Details) mail.Person {
	return mail.Person{ID: id, Login: d.Login, DisplayName: d.DisplayName(), Email: d.Email}
}

// HasLoginOrEmail matches the live user who has name as their login or their e-mail address.
func HasLoginOrEmail(name string) predicate.User {
	key := text.Fold(name)
	return func(s *sql.Selector) {
		s.Where(sql.And(sql.EQ(s.C(user.FieldDeletedAt), 0), sql.Or(sql.EQ(s.C(user.FieldLoginKey), key), sql.EQ(s.C(user.FieldEmailKey), key))))
		db.NotStaged(ids.User, user.FieldID)(s)
	}
}

// checkNamesFree refuses a new login or address that another live user has as either, since both
// are ways to sign in.
func checkNamesFree(ctx context.Context, plan *change.Plan, userID int, old, next Details) error {
	for _, name := range []struct{ field, old, next, reason string }{
		{"login", old.Login, next.Login, "This login is taken."},
		{"email", old.Email, next.Email, "This e-mail address is taken."},
	} {
		if name.next == "" || name.next == name.old {
			continue
		}
		taken, err := plan.IsNameTaken(ctx, name.next, userID)
		if err != nil {
			return err
		} else if taken {
			return policy.Refusal(policy.NameTaken, name.field, name.reason)
		}
	}
	return nil
}
