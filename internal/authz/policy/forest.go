package policy

import (
	"slices"
	"sync/atomic"
)

// longWalk is the number of comparisons past which listing a forest once beats walking up each time.
const longWalk = 512

// forest is some groups and everything below them.
type forest struct {
	snapshot *Snapshot
	tops     []int
	listed   atomic.Pointer[IDSet]
}

func (f *forest) contains(id int) bool {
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
			return f.list().Has(id)
		}
	}
	return false
}

func (f *forest) list() *IDSet {
	set := f.listed.Load()
	if set == nil {
		set = f.snapshot.Subtrees(f.tops...)
		f.listed.Store(set)
	}
	return set
}
