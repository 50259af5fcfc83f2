package budget

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"
)

// Caller is who a request is from: a user, or else whoever is at a network address.
type Caller struct {
	UserID  int
	Address string
}

// Scheduler hands out the turns of one node, going round the callers who wait.
type Scheduler struct {
	mutex sync.Mutex
	free  int
	// perCaller, if set, is how many turns one caller may hold at once.
	perCaller int
	// callers has those who hold a turn or wait for one, and order those who wait, next first.
	callers map[Caller]*callerState
	order   []Caller
	// urgent counts the work of RunUrgent in progress.
	urgent int
}

type callerState struct {
	holding int
	// waiting has a channel for each piece of work, which is closed when that gets its turn.
	waiting []chan struct{}
}

// NewScheduler lets so many pieces of work run at once. Zero leaves a quarter of the processors free, and at
// least one if there are several.
func NewScheduler(turns int) *Scheduler {
	return &Scheduler{free: cmp.Or(turns, max(runtime.GOMAXPROCS(0)*3/4, 1)), callers: map[Caller]*callerState{}}
}

func (s *Scheduler) isBusy(caller Caller) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.callers[caller] != nil
}

// acquire waits for a turn, and reports false if ctx ends first. Work that resumes gives up the turn that it
// has, and stays ahead of its caller's other work, so that few pieces are half done at any time.
func (s *Scheduler) acquire(ctx context.Context, caller Caller, resumes bool) bool {
	granted := make(chan struct{})
	s.mutex.Lock()
	state := cmp.Or(s.callers[caller], &callerState{})
	s.callers[caller] = state
	if resumes {
		state.waiting = slices.Insert(state.waiting, 0, granted)
		state.holding, s.free = state.holding-1, s.free+1
		s.order = slices.DeleteFunc(s.order, func(other Caller) bool { return other == caller })
	} else {
		state.waiting = append(state.waiting, granted)
	}
	if resumes || len(state.waiting) == 1 {
		s.order = append(s.order, caller)
	}
	s.dispatch()
	s.mutex.Unlock()

	select {
	case <-granted:
		return true
	case <-ctx.Done():
		s.withdraw(caller, granted)
		return false
	}
}

// withdraw stops waiting, or gives back a turn that came just then.
func (s *Scheduler) withdraw(caller Caller, granted chan struct{}) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	state := s.callers[caller]
	if at := slices.Index(state.waiting, granted); at < 0 {
		state.holding, s.free = state.holding-1, s.free+1
	} else if state.waiting = slices.Delete(state.waiting, at, at+1); len(state.waiting) == 0 {
		s.order = slices.DeleteFunc(s.order, func(other Caller) bool { return other == caller })
	}
	s.forgetIfIdle(caller)
	s.dispatch()
}

func (s *Scheduler) release(caller Caller) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.callers[caller].holding--
	s.free++
	s.forgetIfIdle(caller)
	s.dispatch()
}

func (s *Scheduler) forgetIfIdle(caller Caller) {
	if state := s.callers[caller]; state.holding == 0 && len(state.waiting) == 0 {
		delete(s.callers, caller)
	}
}

func (s *Scheduler) dispatch() {
	for at := 0; s.free > 0 && at < len(s.order); {
		caller := s.order[at]
		state := s.callers[caller]
		if s.perCaller > 0 && state.holding >= s.perCaller {
			at++
			continue
		}
		close(state.waiting[0])
		state.waiting, state.holding, s.free, s.order = state.waiting[1:], state.holding+1, s.free-1, slices.Delete(s.order, at, at+1)
		if len(state.waiting) > 0 {
			s.order = append(s.order, caller)
		}
	}
}

// isCrowded reports whether urgent work and turns together use more processors than turns alone may.
func (s *Scheduler) isCrowded() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.urgent > s.free
}

func (s *Scheduler) addUrgent(count int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.urgent += count
}
