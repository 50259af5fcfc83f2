// Package subscription tells subscribers of the changes that they may see. It follows the log, so it works
// from any node and no write waits for it.
package subscription

import (
	"context"
	"errors"
	"sync"
	"time"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
)

const (
	pollInterval = 200 * time.Millisecond
	pollTimeout  = 5 * time.Second
	// wakeEvery is how soon an idle stream notices that its session has expired.
	wakeEvery = 5 * time.Second
)

// Settings bounds subscriptions. The struct tags make each field a setting.
type Settings struct {
	MaxSubscriptions int `default:"50" help:"Most subscriptions that one user has open on one node."`
}

// Feed is one node's watch on the end of the log, which all of its streams share.
type Feed struct {
	store           *db.Store
	cursors         cursors
	settings        Settings
	externalDecider bool
	stopped         chan struct{}

	mutex sync.Mutex
	// moved is closed, and replaced, whenever the streams should look again.
	moved chan struct{}
	open  map[int]int
}

// NewFeed makes a feed, which does nothing until Run.
func NewFeed(store *db.Store, key *secrets.Key, settings Settings, externalDecider bool) *Feed {
	return &Feed{
		store: store, cursors: newCursors(key), settings: settings, externalDecider: externalDecider,
		stopped: make(chan struct{}), moved: make(chan struct{}), open: map[int]int{},
	}
}

// ErrStopped ends the streams of a node that shuts down.
var ErrStopped = apperr.Unreachable("This node", nil)

// Stopped is closed when the node shuts down.
func (f *Feed) Stopped() <-chan struct{} { return f.stopped }

// Run wakes the streams when the log grows, until ctx ends. Without streams it reads nothing.
func (f *Feed) Run(ctx context.Context) {
	defer close(f.stopped)
	var known db.LogHead
	for ticks, woken := time.Tick(pollInterval), time.Now(); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		f.mutex.Lock()
		idle := len(f.open) == 0
		f.mutex.Unlock()
		if idle {
			continue
		}
		look, cancel := context.WithTimeout(ctx, pollTimeout)
		head, err := f.store.ReadLogHead(look)
		cancel()
		// On a failure each stream meets it for itself, and says so to its subscriber.
		if head != known || err != nil && !errors.Is(err, context.Canceled) || time.Since(woken) >= wakeEvery {
			known, woken = head, time.Now()
			f.wake()
		}
	}
}

func (f *Feed) wake() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	close(f.moved)
	f.moved = make(chan struct{})
}

func (f *Feed) nextMove() <-chan struct{} {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return f.moved
}

func (f *Feed) acquire(userID int) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.open[userID] >= f.settings.MaxSubscriptions {
		return limits.Exceeded("", "The number of this user's subscriptions", "max-subscriptions", f.settings.MaxSubscriptions)
	}
	f.open[userID]++
	return nil
}

func (f *Feed) release(userID int) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.open[userID]--; f.open[userID] == 0 {
		delete(f.open, userID)
	}
}
