package snapshot

import (
	"iter"
	"math/bits"
)

// IDSet is a set of row numbers, one bit each. The zero value is empty.
type IDSet struct {
	bitmap []byte
	size   int
}

// Add puts id into the set.
func (s *IDSet) Add(id int) {
	if missing := id/8 + 1 - len(s.bitmap); missing > 0 {
		s.bitmap = append(s.bitmap, make([]byte, missing)...)
	}
	if !s.Has(id) {
		s.bitmap[id/8] |= 1 << (id % 8)
		s.size++
	}
}

// Remove takes id out of the set.
func (s *IDSet) Remove(id int) {
	if s.Has(id) {
		s.bitmap[id/8] &^= 1 << (id % 8)
		s.size--
	}
}

// Has reports whether id is in the set.
func (s *IDSet) Has(id int) bool {
	return id >= 0 && id/8 < len(s.bitmap) && s.bitmap[id/8]&(1<<(id%8)) != 0
}

// Len returns the number of ids.
func (s *IDSet) Len() int { return s.size }

// Bitmap returns the set with id n at bit n%8 of byte n/8. The caller must not change it.
func (s *IDSet) Bitmap() []byte { return s.bitmap }

// All yields the ids in ascending order.
func (s *IDSet) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for at, octet := range s.bitmap {
			for ; octet != 0; octet &= octet - 1 {
				if !yield(at*8 + bits.TrailingZeros8(octet)) {
					return
				}
			}
		}
	}
}
