package policy

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
)

func byLogin(x, y *snapshot.User) int {
	return cmp.Or(strings.Compare(x.LoginKey, y.LoginKey), cmp.Compare(x.ID, y.ID))
}

// FirstByLogin returns the first count of Users that come after a folded login and an id. It decides
// only on those who could be among them, and passes over the rest by the start of their login.
func (a *Actor) FirstByLogin(filter UserFilter, afterKey string, afterID, count int) []*snapshot.User {
	s, search, after := a.Snapshot, a.searchFor(filter), &snapshot.User{ID: afterID, LoginKey: afterKey}
	first := make([]*snapshot.User, 0, count+1)
	low, high := snapshot.LoginPrefix(afterKey), uint64(math.MaxUint64)
	consider := func(id int) {
		if start := s.LoginPrefixOf(id); start < low || start > high {
			return
		}
		user := s.User(id)
		if user == nil || byLogin(user, after) <= 0 {
			return
		}
		at, repeated := slices.BinarySearchFunc(first, user, byLogin)
		if repeated || at == count || !a.work.Continue() || !search.keeps(user) {
			return
		}
		if first = slices.Insert(first, at, user); len(first) >= count {
			first, high = first[:count], snapshot.LoginPrefix(first[count-1].LoginKey)
		}
	}
	if search.everybody {
		for id := range s.UserIDLimit() {
			consider(id)
		}
	}
	for _, id := range search.named {
		consider(id)
	}
	for groupID := range search.groups.All() {
		for _, id := range s.GroupMembers(groupID) {
			consider(id)
		}
	}
	return first
}
