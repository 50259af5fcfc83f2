package budget

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// waitUntil waits for a state of the scheduler.
func (s *Scheduler) waitUntil(waiting int) {
	for ; ; runtime.Gosched() {
		s.mutex.Lock()
		count := 0
		for _, state := range s.callers {
			count += len(state.waiting)
		}
		if s.mutex.Unlock(); count == waiting {
			return
		}
	}
}

func TestTurnsGoRoundTheCallers(t *testing.T) {
	s := NewScheduler(1)
	s.acquire(t.Context(), Caller{UserID: 9}, false)
	var order []int
	var all sync.WaitGroup
	for i, caller := range []int{0, 0, 0, 1, 2, 1} {
		all.Go(func() {
			s.acquire(t.Context(), Caller{UserID: caller}, false)
			order = append(order, caller)
			s.release(Caller{UserID: caller})
		})
		s.waitUntil(i + 1)
	}
	// Work that goes on queues behind the other callers.
	s.acquire(t.Context(), Caller{UserID: 9}, true)
	order = append(order, 9)
	s.release(Caller{UserID: 9})
	if all.Wait(); !slices.Equal(order, []int{0, 1, 2, 9, 0, 1, 0}) || s.free != 1 || len(s.callers) != 0 {
		t.Errorf("the order was %v, and %d turns are free", order, s.free)
	}
}

func TestWorkStopsWhenItsClientHasGone(t *testing.T) {
	s := NewScheduler(1)
	ctx, cancel := context.WithCancel(s.Open(t.Context(), Caller{UserID: 1}, Limit{}))
	steps := 0
	err := Run(ctx, func(w *Work) {
		for cancel(); w.Continue(); {
			steps++
		}
	})
	if !errors.Is(err, context.Canceled) || steps >= stepsPerCheck {
		t.Errorf("it ended after %d steps with %v", steps, err)
	}

	// It also stops waiting for a turn.
	s.acquire(t.Context(), Caller{UserID: 1}, false)
	ctx, cancel = context.WithCancel(s.Open(t.Context(), Caller{UserID: 1}, Limit{}))
	go func() {
		s.waitUntil(1)
		cancel()
	}()
	if err := Run(ctx, func(*Work) { t.Error("it ran out of turn") }); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	if s.release(Caller{UserID: 1}); s.free != 1 || len(s.callers) != 0 {
		t.Errorf("%d turns are free", s.free)
	}
}

func TestTheLimitRefusesFurtherWorkButNotUnderTheLock(t *testing.T) {
	ctx := NewScheduler(1).Open(t.Context(), Caller{UserID: 0}, Limit{time.Nanosecond, "the-setting"})
	work := func(*Work) { time.Sleep(time.Microsecond) }
	if err := Run(ctx, work); err != nil {
		t.Error("the first piece must run:", err)
	}
	if err := Run(ctx, work); !strings.Contains(fmt.Sprint(err), "the-setting") {
		t.Error(err)
	}
	defer Exempt(ctx)()
	if err := Run(ctx, work); err != nil {
		t.Error(err)
	}
}

func TestAQueueGoesRoundTheAddressesOfAnonymousCallers(t *testing.T) {
	s, q := NewScheduler(1), NewQueue(1)
	first, _ := q.Wait(t.Context())
	var order []string
	var all sync.WaitGroup
	for i, address := range []string{"2001:db8::1", "2001:db8::2", "2001:db8::3", "192.0.2.7"} {
		all.Go(func() {
			done, _ := q.Wait(s.Open(t.Context(), Caller{Address: address}, Limit{}))
			order = append(order, address)
			done()
		})
		q.turns.waitUntil(i + 1)
	}
	first()
	if all.Wait(); !slices.Equal(order, []string{"2001:db8::1", "192.0.2.7", "2001:db8::2", "2001:db8::3"}) {
		t.Errorf("the order was %v", order)
	}
}

func TestOneAddressGetsHalfOfASharedQueue(t *testing.T) {
	s, q := NewScheduler(1), NewSharedQueue(2)
	from := func(address string) context.Context { return s.Open(t.Context(), Caller{Address: address}, Limit{}) }
	first, _ := q.Wait(from("192.0.2.7"))
	var second sync.WaitGroup
	second.Go(func() {
		done, _ := q.Wait(from("192.0.2.7"))
		done()
	})
	q.turns.waitUntil(1)
	if _, err := q.Wait(from("192.0.2.8")); err != nil {
		t.Error(err)
	}
	first()
	second.Wait()
}

func TestUrgentWorkDelaysATurnButDoesNotStarveIt(t *testing.T) {
	s := NewScheduler(1)
	RunUrgent(s.Open(t.Context(), Caller{}, Limit{}), func() {
		began := time.Now()
		_, err := Query(s.Open(t.Context(), Caller{UserID: 1}, Limit{}), 1_000_000, func(context.Context) (int, error) { return 0, nil })
		if waited := time.Since(began); err != nil || waited < longestPause {
			t.Errorf("it waited %s: %v", waited, err)
		}
	})
}
