package snapshot

import (
	"maps"
	"reflect"
	"slices"
	"sync"
)

// maxUnindexed balances the search through unindexed users against the cost of updating the indexes.
const maxUnindexed = 256

// unindexed is the users whom a snapshot has taken in without updating its tables and indexes.
type unindexed struct {
	// users has the latest last.
	users   []*User
	once    sync.Once
	indexed *Snapshot
}

// ApplyLazily is Apply for a series of small updates, such as the rows of an import. Apply copies the
// member list of each group that a user joins. This puts that off until an index is read.
func (s *Snapshot) ApplyLazily(u Update) *Snapshot {
	others := u
	others.Users = nil
	var earlier []*User
	if s.unindexed != nil {
		earlier = s.unindexed.users
	}
	switch {
	case !reflect.ValueOf(others).IsZero() || len(earlier)+len(u.Users) > maxUnindexed:
		return s.Apply(u)
	case len(u.Users) == 0:
		return s
	}
	next := *s
	next.unindexed = &unindexed{users: slices.Concat(earlier, u.Users)}
	return &next
}

func (u *unindexed) find(id int) *User {
	for _, user := range slices.Backward(u.users) {
		if user.ID == id {
			return user
		}
	}
	return nil
}

// indexed returns the same facts with every table and index up to date. Whatever reads the users'
// tables goes through it.
func (s *Snapshot) indexed() *Snapshot {
	if s.unindexed == nil {
		return s
	}
	s.unindexed.once.Do(s.index)
	return s.unindexed.indexed
}

func (s *Snapshot) index() {
	latest := map[int]*User{}
	for _, user := range s.unindexed.users {
		latest[user.ID] = user
	}
	base := *s
	base.unindexed = nil
	s.unindexed.indexed = base.Apply(Update{Users: slices.Collect(maps.Values(latest))})
}
