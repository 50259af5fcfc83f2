package change

import (
	"cmp"
	"context"
	"errors"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Step is one action being planned. It can read, and it becomes an Edit once the policy allows the action.
type Step struct {
	*Plan
	// Actor sees the facts as they are before this step.
	Actor  *policy.Actor
	Action audit.Action
	// Target is what the log says that the step is about. A creation sets it.
	Target ids.Ref

	edit *Edit
}

// authorized gives the embedded field of an Edit a private name, so that no other package can make one.
type authorized = Step

// Edit is a step that may change things. It writes nothing itself: it adds to the plan what is to be
// written, and the log entries for that.
//
// Each Save… method takes a thing as it is to be, and sets its version. One that the snapshot lacks is
// created and gets an id. One that is as it was is left alone.
type Edit struct {
	*authorized
	// user is the one account that the step changes, if any.
	user *userDraft
	// logged is what Log has added to the entry about the target.
	logged audit.Changes
	// sideEffects come after the step's own entries.
	sideEffects []audit.Entry
	// isChanged and isLogged say whether the step has changed anything, and has an entry.
	isChanged, isLogged bool
}

var errNotAWrite = errors.New("the decision does not authorise a write")

// Authorize returns the step's Edit if the decision allows a change. Otherwise it returns the refusal, or
// else the problems: bad input is reported only to those who may make the call.
func (s *Step) Authorize(decision policy.Decision, problems ...error) (*Edit, error) {
	if err := cmp.Or(decision.Err(), apperr.First(problems...)); err != nil {
		return nil, err
	}
	if !decision.AuthorizesWrite() {
		return nil, errNotAWrite
	}
	return s.open(), nil
}

func (s *Step) open() *Edit {
	if s.edit == nil {
		s.edit = &Edit{authorized: s}
	}
	return s.edit
}

// addStep plans one action. One that fails leaves the plan as it was. It returns the step's target.
func (p *Plan) addStep(ctx context.Context, action audit.Action, target ids.Ref, plan func(*Step) error) (ids.Ref, error) {
	if err := ctx.Err(); err != nil {
		return target, err
	}
	if p.tx != nil {
		if err := p.tx.KeepAlive(ctx); err != nil {
			return target, err
		}
	}
	step := &Step{Plan: p, Actor: p.Current(), Action: action, Target: target}
	err := p.atomically(func() error {
		if err := plan(step); err != nil || step.edit == nil {
			return err
		}
		return step.edit.finish(ctx)
	})
	return step.Target, err
}

// finish makes sure that a step which changes anything is in the log.
func (e *Edit) finish(ctx context.Context) error {
	if e.user != nil {
		if err := e.finishUser(ctx); err != nil {
			return err
		}
	}
	if e.log(e.Target, e.logged); e.isChanged && !e.isLogged {
		e.addEntry(e.Target, nil)
	}
	e.entries = append(e.entries, e.sideEffects...)
	return nil
}

// log adds an entry for changes, if there are any. The first start gets one entry for all, from finish.
func (e *Edit) log(target ids.Ref, changes audit.Changes) {
	if e.isChanged = e.isChanged || len(changes) > 0; len(changes) > 0 && e.Action != audit.Install {
		e.addEntry(target, changes)
	}
}

func (e *Edit) addEntry(target ids.Ref, changes audit.Changes) *audit.Entry {
	e.entries, e.isLogged = append(e.entries, newEntry(e.caller, e.Action, target, changes)), true
	return &e.entries[len(e.entries)-1]
}

// logSideEffect puts into a user's history what a change to something else does to them. It goes under the
// action that would do the same to that user alone, which is what subscribers listen for.
func (e *Edit) logSideEffect(action audit.Action, userID int, field string, before, after any) *audit.Entry {
	var changes audit.Changes
	changes.Compare(field, before, after)
	return e.addSideEffect(action, ids.User.Ref(userID), changes)
}

func (e *Edit) addSideEffect(action audit.Action, target ids.Ref, changes audit.Changes) *audit.Entry {
	changes.Compare("cause", nil, e.Action)
	e.sideEffects = append(e.sideEffects, newEntry(e.caller, action, target, changes))
	return &e.sideEffects[len(e.sideEffects)-1]
}

func newEntry(caller policy.Caller, action audit.Action, target ids.Ref, changes audit.Changes) audit.Entry {
	return audit.Entry{Action: action, ActorID: caller.UserID, ImpersonatorID: caller.ImpersonatorID, Target: target, Changes: changes}
}

// Log adds a field to the entry about the target, for what an Effect stores.
func (e *Edit) Log(field string, before, after any) { e.logged.Compare(field, before, after) }

// OnCommit adds an effect. Effects run in order, after the rows are written.
func (e *Edit) OnCommit(effect Effect) {
	planned := plannedEffect{run: effect}
	if e.Target.Kind == ids.User {
		planned.userID = e.Target.Number
	}
	e.effects = append(e.effects, planned)
}

// OnCommitFor is OnCommit for an effect on the rows of one user, which a long batch runs when it stages that user. For
// one who exists already, the effect can then write only through db.Deferrable.
func (e *Edit) OnCommitFor(userID int, effect Effect) {
	e.effects = append(e.effects, plannedEffect{userID, effect, true})
}

// Advance lets Actor see the step's own changes so far, but for those to its user.
func (e *Edit) Advance() { e.Actor = e.Current() }

// assignID gives something new its provisional id, unless it has one of the fixed ids of an installation.
// It becomes the target of a step that has none.
func (e *Edit) assignID(ctx context.Context, kind ids.Kind, id *int) (err error) {
	if *id == 0 {
		if *id, err = e.nextID(ctx, kind); err != nil {
			return err
		}
	}
	if e.Target.Number == 0 {
		e.Target = kind.Ref(*id)
	}
	return nil
}

// recordFact adds a delta to a list of the plan's facts, and to the same list of those that its snapshot
// has yet to take in.
func recordFact[T any](e *Edit, list, pending *[]db.Delta[T], ref ids.Ref, before, after *T) {
	delta := db.Delta[T]{Before: before, After: after}
	record(e.Plan, list, &e.factAt, ref, delta)
	*pending, e.isChanged = append(*pending, delta), true
}
