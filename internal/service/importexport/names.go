package importexport

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/format/sheet"
)

const namesPerQuery = 500

// names holds the live users who go by the logins and addresses of a file, as they were before it.
type names struct {
	byLogin, byEmail map[string]int
}

// findNames runs before any row is written: PostgreSQL plans badly on a table that grows within
// the transaction.
func (r *reader) findNames(ctx context.Context, client *ent.Client, rows []sheet.Row) (names, error) {
	n := names{map[string]int{}, map[string]int{}}
	for chunk := range slices.Chunk(rows, namesPerQuery/2) {
		var keys []string
		for _, row := range chunk {
			keys = append(keys, text.Fold(r.plain(row, loginColumn)), text.Fold(r.plain(row, emailColumn)))
		}
		for _, named := range []predicate.User{user.LoginKeyIn(keys...), user.EmailKeyIn(keys...)} {
			var found []struct {
				ID        int
				LoginKey  string         `sql:"login_key"`
				EmailKey  string         `sql:"email_key"`
				DeletedAt timestamp.Time `sql:"deleted_at"`
			}
			if err := client.User.Query().Where(named).Select(user.FieldID, user.FieldLoginKey, user.FieldEmailKey, user.FieldDeletedAt).Scan(ctx, &found); err != nil {
				return n, err
			}
			for _, u := range found {
				if u.DeletedAt == 0 {
					n.byLogin[u.LoginKey], n.byEmail[u.EmailKey] = u.ID, u.ID
				}
			}
		}
	}
	delete(n.byEmail, "")
	return n, nil
}

// match returns the user whom a row is about, or zero for a new one. Somebody whom the actor does
// not see is nobody here; their name then turns out to be taken, as it would in createUser.
func (n names) match(actor *policy.Actor, login, email string) int {
	loginKey, emailKey := text.Fold(login), text.Fold(email)
	if login == "" && n.byEmail[emailKey] == 0 {
		loginKey = emailKey
	}
	for _, id := range []int{n.byLogin[loginKey], n.byEmail[emailKey]} {
		if actor.SeesUser(id) {
			return id
		}
	}
	return 0
}

func (n names) isTaken(name string) bool {
	key := text.Fold(name)
	return n.byLogin[key] != 0 || n.byEmail[key] != 0
}
