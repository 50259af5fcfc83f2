package snapshot

import (
	"iter"
	"maps"
	"slices"

	"bailiwick/internal/base/sliceutil"
)

const chunkSize = 256

// table is an immutable array indexed by row number. An edit copies only the chunks that it
// touches, so a new snapshot costs about as much as the change.
type table[T any] struct{ chunks []*[chunkSize]T }

func (t table[T]) address(id int) *T {
	if id < 0 || id/chunkSize >= len(t.chunks) || t.chunks[id/chunkSize] == nil {
		return nil
	}
	return &t.chunks[id/chunkSize][id%chunkSize]
}

func (t table[T]) get(id int) (value T) {
	if found := t.address(id); found != nil {
		value = *found
	}
	return value
}

// draft is a table in the making, which shares with base the chunks that it has not touched.
type draft[T any] struct {
	table[T]
	base table[T]
}

func (t table[T]) edit() *draft[T] { return &draft[T]{table[T]{slices.Clone(t.chunks)}, t} }

// at returns a place that may be written to.
func (d *draft[T]) at(id int) *T {
	at := id / chunkSize
	for len(d.chunks) <= at {
		d.chunks = append(d.chunks, nil)
	}
	if d.chunks[at] == nil {
		d.chunks[at] = new([chunkSize]T)
	} else if at < len(d.base.chunks) && d.chunks[at] == d.base.chunks[at] {
		d.chunks[at] = new(*d.chunks[at])
	}
	return &d.chunks[at][id%chunkSize]
}

func (t table[T]) with(changes iter.Seq2[int, T]) table[T] {
	var next *draft[T]
	for id, value := range changes {
		if next == nil {
			next = t.edit()
		}
		*next.at(id) = value
	}
	if next == nil {
		return t
	}
	return next.table
}

// rows yields a table's rows in order of id.
func rows[T any](t table[*T]) iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, chunk := range t.chunks {
			if chunk == nil {
				continue
			}
			for _, row := range chunk {
				if row != nil && !yield(row) {
					return
				}
			}
		}
	}
}

// reindex updates an index from keys to sorted row numbers, for rows about to be replaced.
func reindex[T any](index table[[]int], old table[*T], changes iter.Seq2[int, *T], keysOf func(*T) []int) table[[]int] {
	added, removed := map[int][]int{}, map[int]map[int]bool{}
	for id, next := range changes {
		var before, after []int
		if previous := old.get(id); previous != nil {
			before = keysOf(previous)
		}
		if next != nil {
			after = keysOf(next)
		}
		for _, key := range sliceutil.Without(after, before) {
			added[key] = append(added[key], id)
		}
		for _, key := range sliceutil.Without(before, after) {
			if removed[key] == nil {
				removed[key] = map[int]bool{}
			}
			removed[key][id] = true
		}
	}
	lists := make(map[int][]int, len(added))
	for key, more := range added {
		lists[key] = slices.Concat(index.get(key), more)
		slices.Sort(lists[key])
	}
	for key, gone := range removed {
		if lists[key] == nil {
			lists[key] = slices.Clone(index.get(key))
		}
		lists[key] = slices.DeleteFunc(lists[key], func(id int) bool { return gone[id] })
	}
	return index.with(maps.All(lists))
}
