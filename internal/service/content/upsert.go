package content

import (
	"context"
	"errors"
	"fmt"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Upserted counts what an upsert did.
type Upserted struct{ Created, Updated, Unchanged int }

// upsert is one call in progress.
type upsert struct {
	*Service
	Upserted
	edit   *change.Edit
	stored map[int]db.Resource
	// placed has the id of each key so far, as the edit's actor sees only what came before the last move.
	placed map[string]int32
}

// UpsertResources creates or updates many resources, parents first: all of them, or none.
func (s *Service) UpsertResources(
	ctx context.Context, actor *policy.Actor, inputs []*CreateResourceInput,
) (change.Result, Upserted, error) {
	u := &upsert{Service: s, placed: map[string]int32{}}
	result, err := s.Runner.Run(ctx, actor, audit.UpsertResources, ids.Ref{}, func(step *change.Step) (err error) {
		if u.edit, err = step.Authorize(step.Actor.MaySyncResources(), s.Limits.IDs("inputs", len(inputs))); err != nil {
			return err
		}
		keys := sliceutil.Map(inputs, func(in *CreateResourceInput) string { return in.Key })
		u.stored, err = step.ReadResources(ctx, idsOf(step.Actor.Snapshot, keys...))
		// Bad input does not stop it, so that one answer has all such problems.
		for i := 0; i < len(inputs) && (err == nil || apperr.From(err).Code == apperr.Invalid); i++ {
			err = apperr.First(err, atItem(i, u.put(ctx, *inputs[i])))
		}
		return err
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
	return apperr.At(&located, "inputs", index)
}

func (u *upsert) parentOf(in CreateResourceInput) (int32, error) {
	if in.Parent == nil {
		return 0, nil
	}
	if id, isPlaced := u.placed[*in.Parent]; isPlaced {
		return id, nil
	}
	if parent := u.edit.Actor.Snapshot.ResourceByKey(*in.Parent); parent != nil {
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
	old := withKey(u.edit.Actor.Snapshot, u.stored, in.Key)
	start, problem := in.draft(u.edit.Actor, parentID)
	if old.ID != 0 {
		if problem == nil && in.Type != nil && start.TypeID != old.TypeID {
			problem = apperr.Invalidf("type", "A resource's type cannot change.")
		}
		start = old
	}
	next, difference, inputProblem := u.applyInput(start, in)
	if in.Parent != nil && parentID != next.ParentID {
		next.ParentID, difference.Next.ParentID = parentID, parentID
		// A move is checked for a cycle against the tree as it is by then.
		u.edit.Advance()
	} else if next.WithinID != start.WithinID {
		u.edit.Advance() // and a group against those of the resources above and below
	}
	if err := apperr.First(problem, inputProblem, u.edit.Actor.MaySyncResource(difference).Err()); err != nil {
		return err
	}
	id, differs, err := u.edit.SaveResource(ctx, old, next)
	switch u.placed[in.Key] = int32(id); {
	case old.ID == 0:
		u.Created++
	case differs:
		u.Updated++
	default:
		u.Unchanged++
	}
	return err
}
