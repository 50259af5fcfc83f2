package model

import (
	"context"
	"sync"
)

// pendingIDs is the ids that fields may soon ask for. A page lists its ids here before any of its
// fields resolve, so one statement serves the whole page, with no timer to wait for.
type pendingIDs struct {
	mutex sync.Mutex
	ids   []int
}

func (e *pendingIDs) add(id int) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	e.ids = append(e.ids, id)
}

func (e *pendingIDs) list() []int {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return e.ids
}

// takeNew returns the ids that were added since the last call with this counter.
func (e *pendingIDs) takeNew(taken *int) []int {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	added := e.ids[*taken:]
	*taken = len(e.ids)
	return added
}

// batch remembers one kind of value by id.
type batch[V any] struct {
	mutex  sync.Mutex
	loaded map[int]V
	failed error
}

// load returns the value for id. If that needs a read, it reads all that are expected too.
func (b *batch[V]) load(ctx context.Context, id int, others *pendingIDs, read func(context.Context, []int) (map[int]V, error)) (V, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if value, known := b.loaded[id]; known || b.failed != nil {
		return value, b.failed
	}
	if b.loaded == nil {
		b.loaded = map[int]V{}
	}
	var missing []int
	var none V
	for _, wanted := range append([]int{id}, others.list()...) {
		if _, known := b.loaded[wanted]; !known {
			b.loaded[wanted], missing = none, append(missing, wanted)
		}
	}
	found, err := read(ctx, missing)
	for id, value := range found {
		b.loaded[id] = value
	}
	b.failed = err
	return b.loaded[id], err
}
