package snapshot

import (
	"encoding/binary"
	"iter"
)

// LoginPrefix packs the first bytes of a folded login into a number that sorts as they do.
func LoginPrefix(key string) uint64 {
	var start [8]byte
	copy(start[:], key)
	return binary.BigEndian.Uint64(start[:])
}

func withLoginPrefixes(starts table[uint64], users iter.Seq2[int, *User]) table[uint64] {
	return starts.with(func(yield func(int, uint64) bool) {
		for id, user := range users {
			var start uint64
			if user != nil {
				start = LoginPrefix(user.LoginKey)
			}
			if start != starts.get(id) && !yield(id, start) {
				return
			}
		}
	})
}

// LoginPrefixOf returns the LoginPrefix of a user's login, without touching the user's own memory.
func (s *Snapshot) LoginPrefixOf(userID int) uint64 { return s.indexed().loginPrefixes.get(userID) }
