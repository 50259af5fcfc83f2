package budget

import (
	"context"

	"bailiwick/internal/base/netconf"
)

// Queue lets only a few requests use something scarce at once. Its turns go round the users, and the network
// addresses of those who are not signed in.
type Queue struct{ turns *Scheduler }

// NewQueue lets so many requests through at once.
func NewQueue(turns int) *Queue { return &Queue{NewScheduler(turns)} }

// NewSharedQueue is NewQueue where one caller gets at most half of the turns, even if nobody else waits.
func NewSharedQueue(turns int) *Queue {
	q := NewQueue(turns)
	q.turns.perCaller = (turns + 1) / 2
	return q
}

// Wait returns once it is the request's turn, which lasts until done is called. It fails if ctx ends first.
func (q *Queue) Wait(ctx context.Context) (done func(), err error) {
	var caller Caller
	if a := accountOf(ctx); a != nil {
		if caller = a.caller; caller.UserID == 0 {
			caller.Address = netconf.Subscriber(a.address)
		}
	}
	if !q.turns.acquire(ctx, caller, false) {
		return nil, ctx.Err()
	}
	return func() { q.turns.release(caller) }, nil
}
