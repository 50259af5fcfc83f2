package snapshot

import (
	"slices"
	"sync/atomic"
)

// longWalk is the number of comparisons past which listing all once beats walking up each time.
const longWalk = 512

// Forest is some groups and everything below them.
type Forest struct {
	snapshot *Snapshot
	tops     []int
	listed   atomic.Pointer[IDSet]
}

// Init sets the groups at the top. It lets a Forest be part of a larger value.
func (f *Forest) Init(s *Snapshot, tops []int) { f.snapshot, f.tops = s, tops }

// Contains reports whether a group is one of the tops, or lies below one.
func (f *Forest) Contains(id int) bool {
	if len(f.tops) == 0 {
		return false
	}
	if set := f.listed.Load(); set != nil {
		return set.Has(id)
	}
	steps := 0
	for group := f.snapshot.Group(id); group != nil; group = f.snapshot.Group(group.ParentID) {
		if slices.Contains(f.tops, group.ID) {
			return true
		}
		if steps += len(f.tops); steps > longWalk {
			return f.List().Has(id)
		}
	}
	return false
}

// List returns all of the groups. The caller must not change the set.
func (f *Forest) List() *IDSet {
	set := f.listed.Load()
	if set == nil {
		set = f.snapshot.Subtrees(f.tops...)
		f.listed.Store(set)
	}
	return set
}
