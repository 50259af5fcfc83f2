package importexport

import (
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/store/db"
)

// names holds the live users who go by the logins and addresses of a file, as they were before it.
type names struct {
	byLogin, byEmail map[string]int
}

// nameKeys returns the folded logins and addresses of the rows.
func (r *reader) nameKeys(rows []sheet.Row) (keys []string) {
	for _, row := range rows {
		for _, column := range []string{loginColumn, emailColumn} {
			if key := text.Fold(r.plain(row, column)); key != "" {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

func namesOf(holders []db.NameHolder) names {
	n := names{map[string]int{}, map[string]int{}}
	for _, holder := range holders {
		n.byLogin[holder.LoginKey], n.byEmail[holder.EmailKey] = holder.ID, holder.ID
	}
	delete(n.byEmail, "")
	return n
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
