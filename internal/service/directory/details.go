package directory

import (
	"context"
	"strings"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
)

// Details is the text that describes a person. The empty string means "none".
type Details struct {
	Login, Email, FirstName, LastName, Phone, Locale, TimeZone string
}

// DetailsOf reads the details from a row.
func DetailsOf(row *ent.User) Details {
	return Details{row.Login, row.Email, row.FirstName, row.LastName, row.Phone, row.Locale, row.TimeZone}
}

// PersonOf returns what a mail may say of a user.
func PersonOf(row *ent.User) mail.Person { return DetailsOf(row).person(row.ID) }

func (d Details) person(id int) mail.Person {
	return mail.Person{ID: id, Login: d.Login, DisplayName: d.DisplayName(), Email: d.Email}
}

// DisplayName is the person's name, or failing that their login.
func (d Details) DisplayName() string {
	if name := strings.TrimSpace(d.FirstName + " " + d.LastName); name != "" {
		return name
	}
	return d.Login
}

// setIn sets the details, and the folded copies that lookups, sorting and search use.
func (d Details) setIn(row *ent.User) {
	row.Login, row.Email, row.FirstName, row.LastName, row.Phone, row.Locale, row.TimeZone = d.Login, d.Email, d.FirstName, d.LastName, d.Phone, d.Locale, d.TimeZone
	row.LoginKey, row.EmailKey, row.NameKey = text.Fold(d.Login), text.Fold(d.Email), text.SortKey(d.DisplayName())
	row.SearchText = row.LoginKey + "\n" + row.EmailKey + "\n" + text.Fold(d.DisplayName())
}

// WriteTo is setIn for one of ent's statements.
func (d Details) WriteTo(m *ent.UserMutation) {
	var row ent.User
	d.setIn(&row)
	m.SetLogin(d.Login)
	m.SetLoginKey(row.LoginKey)
	m.SetEmail(d.Email)
	m.SetFirstName(d.FirstName)
	m.SetLastName(d.LastName)
	m.SetNameKey(row.NameKey)
	m.SetSearchText(row.SearchText)
	m.SetPhone(d.Phone)
	m.SetLocale(d.Locale)
	m.SetTimeZone(d.TimeZone)
	if row.EmailKey != "" {
		m.SetEmailKey(row.EmailKey)
	} else if !m.Op().Is(ent.OpCreate) {
		m.ClearEmailKey()
	}
}

func (d Details) changesTo(next Details) (changes audit.Changes) {
	changes.Compare("login", d.Login, next.Login)
	changes.Compare("email", d.Email, next.Email)
	changes.Compare("firstName", d.FirstName, next.FirstName)
	changes.Compare("lastName", d.LastName, next.LastName)
	changes.Compare("phone", d.Phone, next.Phone)
	changes.Compare("locale", d.Locale, next.Locale)
	changes.Compare("timeZone", d.TimeZone, next.TimeZone)
	return changes
}

// GoesBy matches the live user who has name as their login or their e-mail address.
func GoesBy(name string) predicate.User {
	key := text.Fold(name)
	return func(s *sql.Selector) {
		s.Where(sql.And(sql.EQ(s.C(user.FieldDeletedAt), 0), sql.Or(sql.EQ(s.C(user.FieldLoginKey), key), sql.EQ(s.C(user.FieldEmailKey), key))))
	}
}

// IsTaken reports whether a live user other than exceptID goes by name.
func IsTaken(ctx context.Context, client *ent.Client, name string, exceptID int) (bool, error) {
	return client.User.Query().Where(GoesBy(name), user.IDNEQ(exceptID)).Exist(ctx)
}

// checkNamesFree refuses a new login or address that another live user has as either, since both
// are ways to sign in.
func checkNamesFree(ctx context.Context, client *ent.Client, userID int, old, next Details) error {
	return checkNames(old, next, func(name string) (bool, error) { return IsTaken(ctx, client, name, userID) })
}

func checkNames(old, next Details, isTaken func(name string) (bool, error)) error {
	for _, name := range []struct{ field, old, next, reason string }{
		{"login", old.Login, next.Login, "This login is taken."},
		{"email", old.Email, next.Email, "This e-mail address is taken."},
	} {
		if name.next == "" || name.next == name.old {
			continue
		}
		taken, err := isTaken(name.next)
		if err != nil {
			return err
		} else if taken {
			return policy.Refusal(policy.NameTaken, name.field, name.reason)
		}
	}
	return nil
}
