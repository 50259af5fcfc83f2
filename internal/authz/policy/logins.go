package policy

import (
	"cmp"
	"encoding/binary"
	"iter"
	"math"
	"slices"
	"strings"
)

// loginStart packs the first bytes of a folded login into a number that sorts as they do.
func loginStart(key string) uint64 {
	var start [8]byte
	copy(start[:], key)
	return binary.BigEndian.Uint64(start[:])
}

func withLoginStarts(starts table[uint64], users iter.Seq2[int, *User]) table[uint64] {
	return starts.with(func(yield func(int, uint64) bool) {
		for id, user := range users {
			var start uint64
			if user != nil {
				start = loginStart(user.LoginKey)
			}
			if start != starts.get(id) && !yield(id, start) {
				return
			}
		}
	})
}

func byLogin(x, y *User) int {
	return cmp.Or(strings.Compare(x.LoginKey, y.LoginKey), cmp.Compare(x.ID, y.ID))
}

// FirstByLogin returns the first count of Users that come after a folded login and an id. It decides
// only on those who could be among them, and passes over the rest by the start of their login.
func (a *Actor) FirstByLogin(filter UserFilter, afterKey string, afterID, count int) []*User {
	s, search, after := a.Snapshot, a.searchFor(filter), &User{ID: afterID, LoginKey: afterKey}
	first := make([]*User, 0, count+1)
	low, high := loginStart(afterKey), uint64(math.MaxUint64)
	consider := func(id int) {
		if start := s.loginStarts.get(id); start < low || start > high {
			return
		}
		user := s.User(id)
		if user == nil || byLogin(user, after) <= 0 {
			return
		}
		at, repeated := slices.BinarySearchFunc(first, user, byLogin)
		if repeated || at == count || !search.keeps(user) {
			return
		}
		if first = slices.Insert(first, at, user); len(first) >= count {
			first, high = first[:count], loginStart(first[count-1].LoginKey)
		}
	}
	if search.everybody {
		for id := range len(s.users.chunks) * chunkSize {
			consider(id)
		}
	}
	for _, id := range search.named {
		consider(id)
	}
	for groupID := range search.groups.All() {
		for _, id := range s.members.get(groupID) {
			consider(id)
		}
	}
	return first
}
