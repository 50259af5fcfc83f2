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
	s.acquire(t.Context(), 9, false)
	var order []int
	var all sync.WaitGroup
	for i, caller := range []int{0, 0, 0, 1, 2, 1} {
		all.Go(func() {
			s.acquire(t.Context(), caller, false)
			order = append(order, caller)
			s.release(caller)
		})
		s.waitUntil(i + 1)
	}
	// Work that goes on queues behind the other callers.
	s.acquire(t.Context(), 9, true)
	order = append(order, 9)
	s.release(9)
	if all.Wait(); !slices.Equal(order, []int{0, 1, 2, 9, 0, 1, 0}) || s.free != 1 || len(s.callers) != 0 {
		t.Errorf("the order was %v, and %d turns are free", order, s.free)
	}
}

func TestWorkStopsWhenItsClientHasGone(t *testing.T) {
	s := NewScheduler(1)
	ctx, cancel := context.WithCancel(s.Open(t.Context(), 1, Limit{}))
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
	s.acquire(t.Context(), 1, false)
	ctx, cancel = context.WithCancel(s.Open(t.Context(), 1, Limit{}))
	go func() {
		s.waitUntil(1)
		cancel()
	}()
	if err := Run(ctx, func(*Work) { t.Error("it ran out of turn") }); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
	if s.release(1); s.free != 1 || len(s.callers) != 0 {
		t.Errorf("%d turns are free", s.free)
	}
}

func TestTheLimitRefusesFurtherWorkButNotUnderTheLock(t *testing.T) {
	ctx := NewScheduler(1).Open(t.Context(), 0, Limit{time.Nanosecond, "the-setting"})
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
