// Package budget keeps one request's work from stalling the others.
//
// Work whose size follows the directory's, such as a list or a count, goes through Run. That adds up the
// time which the request really spends, and refuses further work past a limit. It stops when the client has
// gone. And past its first millisecond a request works only in turns, which leave a processor free for checks
// and sign-ins and go round the callers, so that many requests get a caller no more than one does.
package budget

import (
	"context"
	"errors"
	"iter"
	"sync"
	"sync/atomic"
	"time"

	"bailiwick/internal/base/apperr"
)

const (
	// allowance is what a request may do without waiting for a turn. Most need no more.
	allowance = time.Millisecond
	// turnLength is how long work goes on before another caller's gets its turn.
	turnLength = 5 * time.Millisecond
	// longestPause is how long a turn is put off for urgent work, so that it gets a fifth of the time at worst.
	longestPause = 4 * turnLength
	// stepsPerCheck spares a tight loop from reading the clock at each step.
	stepsPerCheck = 64
)

// Limit is how long one request may work, and the setting that says so. The zero value is no limit.
type Limit struct {
	Time    time.Duration
	Setting string
}

// account is one request's use of the scheduler.
type account struct {
	scheduler *Scheduler
	// caller has no address, so that all anonymous requests share one caller's turns.
	caller  Caller
	address string
	limit   Limit
	exempt  atomic.Int32

	// mutex lets the request do one piece of work at a time, which also bounds its memory.
	mutex sync.Mutex
	spent time.Duration
}

type accountKey struct{}

func accountOf(ctx context.Context) *account {
	a, _ := ctx.Value(accountKey{}).(*account)
	return a
}

// Open gives a request its budget.
func (s *Scheduler) Open(ctx context.Context, caller Caller, limit Limit) context.Context {
	return context.WithValue(ctx, accountKey{}, &account{
		scheduler: s, caller: Caller{UserID: caller.UserID}, address: caller.Address, limit: limit,
	})
}

// Exempt lets the request work without waiting and without a limit until resume is called. It is for the time
// in which it holds the write lock, for which others wait.
func Exempt(ctx context.Context) (resume func()) {
	a := accountOf(ctx)
	if a == nil {
		return func() {}
	}
	a.exempt.Add(1)
	return func() { a.exempt.Add(-1) }
}

// Work is one piece of work in progress. It is not safe for concurrent use.
type Work struct {
	ctx context.Context
	// account is nil for work that has no budget, such as a command's.
	account *account
	steps   int
	since   time.Time
	hasTurn bool
	err     error
}

// Run does a piece of work, which must not call Run itself. If it fails, the work is not whole, and whatever
// that has produced must be dropped. The limit is checked only beforehand, so one list of any size can be had.
func Run(ctx context.Context, work func(*Work)) error { return run(ctx, true, work) }

// RunBrief is Run for work that nearly always takes microseconds, such as a single decision. It does not
// wait behind the caller's other requests unless its own has used up its allowance.
func RunBrief(ctx context.Context, work func()) error {
	return run(ctx, false, func(*Work) { work() })
}

// RunUrgent does work that keeps a processor busy and that a person waits for, such as a password's hash. It
// takes no turn, and others' turns make room for it.
func RunUrgent(ctx context.Context, work func()) {
	if a := accountOf(ctx); a != nil {
		a.scheduler.addUrgent(1)
		defer a.scheduler.addUrgent(-1)
	}
	work()
}

// Query is Run for an SQL statement that passes over about so many rows.
func Query[T any](ctx context.Context, rows int, statement func(context.Context) (T, error)) (result T, err error) {
	const manyRows = 2000
	if rows < manyRows {
		return statement(ctx)
	}
	stopped := Run(ctx, func(w *Work) {
		// A statement cannot pause halfway.
		if w.takeTurn(); w.err == nil {
			result, err = statement(ctx)
		}
	})
	return result, apperr.First(stopped, err)
}

func run(ctx context.Context, mayBeLong bool, work func(*Work)) error {
	w := &Work{ctx: ctx}
	if a := accountOf(ctx); a != nil && a.exempt.Load() == 0 {
		a.mutex.Lock()
		defer a.mutex.Unlock()
		if a.limit.Time > 0 && a.spent >= a.limit.Time {
			return apperr.New(apperr.TooLarge, "query", "The work for this request is over the limit of %s (%s).", a.limit.Time, a.limit.Setting)
		}
		w.account, w.since = a, time.Now()
		defer w.endTurn()
		if a.spent >= allowance || mayBeLong && a.scheduler.isBusy(a.caller) {
			w.takeTurn()
		}
	}
	if w.checkContext(); w.err == nil {
		work(w)
	}
	return w.err
}

// Continue is called at each step of a loop, and may wait for a turn. If it says no, the loop must end.
// A nil Work always continues.
func (w *Work) Continue() bool {
	if w == nil {
		return true
	}
	if w.steps++; w.steps%stepsPerCheck == 0 && w.err == nil {
		w.checkContext()
		switch a := w.account; {
		case a == nil || w.err != nil:
		case !w.hasTurn && a.spent+time.Since(w.since) >= allowance:
			w.takeTurn()
		case w.hasTurn && time.Since(w.since) >= turnLength:
			w.takeTurn()
		}
	}
	return w.err == nil
}

// Pause is Continue for a loop whose steps are long.
func (w *Work) Pause() bool {
	w.steps = stepsPerCheck - 1
	return w.Continue()
}

// takeTurn gives up the present turn, if any, and waits for the next. Waiting is not counted as work.
func (w *Work) takeTurn() {
	a := w.account
	if a == nil {
		return
	}
	a.spent += time.Since(w.since)
	w.hasTurn = a.scheduler.acquire(w.ctx, a.caller, w.hasTurn)
	for paused := time.Now(); w.hasTurn && a.scheduler.isCrowded() && time.Since(paused) < longestPause; {
		time.Sleep(time.Millisecond)
	}
	if w.since = time.Now(); !w.hasTurn {
		w.checkContext()
	}
}

func (w *Work) endTurn() {
	if w.account.spent += time.Since(w.since); w.hasTurn {
		w.account.scheduler.release(w.account.caller)
	}
}

func (w *Work) checkContext() {
	switch err := w.ctx.Err(); {
	case errors.Is(err, context.DeadlineExceeded):
		w.err = &apperr.Error{Code: apperr.Unavailable, Message: "The request ran out of time (request-timeout).", Cause: err}
	case err != nil:
		w.err = &apperr.Error{Code: apperr.Unavailable, Message: "The request was cancelled.", Cause: err}
	}
}

// Steps yields the items for as long as the work may continue.
func Steps[T any](w *Work, items iter.Seq[T]) iter.Seq[T] {
	if w == nil {
		return items
	}
	return func(yield func(T) bool) {
		for item := range items {
			if !w.Continue() || !yield(item) {
				return
			}
		}
	}
}
