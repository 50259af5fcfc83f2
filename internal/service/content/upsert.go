package content

import (
	"context"
	"errors"
	"fmt"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// Upserted counts what an upsert did.
type Upserted struct{ Created, Updated, Unchanged int }

// upsert is one call in progress. New rows and log entries are gathered, and written together.
type upsert struct {
	*Service
	Upserted
	w       *change.Work
	rows    map[int]*ent.Resource
	placed  map[string]int32
	nextID  int32
	fresh   []item
	entries []audit.Entry
}

// UpsertResources creates or updates many resources, parents first: all of them, or none.
func (s *Service) UpsertResources(ctx context.Context, actor *policy.Actor, inputs []*CreateResourceInput) (change.Result, Upserted, error) {
	u := &upsert{Service: s, placed: map[string]int32{}}
	result, err := s.Runner.Run(ctx, actor, "upsertResources", ids.Ref{}, func(w *change.Work) (err error) {
		if err := apperr.First(w.Actor.MaySyncResources().Err(), s.Limits.IDs("inputs", len(inputs))); err != nil {
			return err
		}
		var present []int
		for _, in := range inputs {
			if facts := w.Actor.Snapshot.ResourceByKey(in.Key); facts != nil {
				present = append(present, int(facts.ID))
			}
		}
		if u.w = w; len(present) < len(inputs) {
			u.nextID, err = w.ResourceIDs(ctx, len(inputs)-len(present))
		}
		if err == nil {
			u.rows, err = readRows(ctx, w.Client, present)
		}
		for i := 0; i < len(inputs) && err == nil; i++ {
			err = atItem(i, u.put(ctx, *inputs[i]))
		}
		if err != nil {
			return err
		}
		return apperr.First(insertRows(ctx, w, u.fresh...), audit.Append(ctx, w.Tx, u.entries...))
	})
	return result, u.Upserted, err
}

// atItem says in an error which input it is about.
func atItem(index int, err error) error {
	failure, known := errors.AsType[*apperr.Error](err)
	if !known {
		return err
	}
	located, where := *failure, fmt.Sprintf("inputs[%d]: ", index)
	if located.Code != apperr.Forbidden {
		located.Message = where + located.Message
	}
	if located.Reason != "" {
		located.Reason = where + located.Reason
	}
	return &located
}

func (u *upsert) parentOf(in CreateResourceInput) (int32, error) {
	if in.Parent == nil {
		return 0, nil
	}
	if id, isPlaced := u.placed[*in.Parent]; isPlaced {
		return id, nil
	}
	if parent := u.w.Actor.Snapshot.ResourceByKey(*in.Parent); parent != nil {
		return parent.ID, nil
	}
	return 0, policy.Refusal(policy.NotFound, "parent", "There is no such resource; a parent must come before its children.")
}

func (u *upsert) put(ctx context.Context, in CreateResourceInput) error {
	if _, repeated := u.placed[in.Key]; repeated {
		return apperr.Invalidf("key", "The key is listed twice.")
	}
	parentID, err := u.parentOf(in)
	if err != nil {
		return err
	}
	var old item
	start, problem := in.draft(u.w.Actor, parentID)
	if facts := u.w.Actor.Snapshot.ResourceByKey(in.Key); facts != nil {
		if old = itemOf(facts, u.rows[int(facts.ID)]); problem == nil && in.Type != nil && start.TypeID != old.TypeID {
			problem = apperr.Invalidf("type", "A resource's type cannot change.")
		}
		start = old
	}
	next, change, inputProblem := u.over(start, in)
	if in.Parent != nil && parentID != next.ParentID {
		next.ParentID, change.Next.ParentID = parentID, parentID
		err = u.catchUp(ctx)
	}
	if err = apperr.First(err, problem, inputProblem, u.w.Actor.MaySyncResource(change).Err()); err != nil {
		return err
	}
	entry := u.w.Entry(changesOf(u.w.Actor.Snapshot, old, next))
	switch {
	case old.ID == 0:
		next.ID = u.nextID
		u.nextID, u.fresh, u.Created = u.nextID+1, append(u.fresh, next), u.Created+1
	case len(entry.Changes) > 0:
		u.Updated, err = u.Updated+1, updateRow(ctx, u.w, next)
	default:
		u.Unchanged++
	}
	if u.placed[in.Key], entry.Target = next.ID, ids.Resource.Ref(int(next.ID)); len(entry.Changes) > 0 {
		u.entries = append(u.entries, entry)
	}
	return err
}

// catchUp brings the actor's facts up to date with this call so far, so that a move is checked for a
// cycle against the tree as it is by then.
func (u *upsert) catchUp(ctx context.Context) error {
	err := insertRows(ctx, u.w, u.fresh...)
	snap, snapshotErr := u.w.Snapshot(ctx)
	if err = apperr.First(err, snapshotErr); err == nil {
		u.fresh, u.w.Actor = nil, policy.NewActor(snap, u.w.Actor.Caller, u.w.Now)
	}
	return err
}
