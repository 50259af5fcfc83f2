package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent/group"
	"bailiwick/ent/predicate"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
	"bailiwick/internal/text"
	"bailiwick/internal/work"
)

// onGroup runs a change to one group. It passes a blank group for one that the actor does not see.
func (s *Service) onGroup(ctx context.Context, actor *policy.Actor, action, id string, change func(*work.Work, policy.Group) error) (work.Result, error) {
	target := ids.Group.Ref(ids.Group.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(w *work.Work) error {
		if !w.Actor.SeesGroup(target.Number) {
			return change(w, policy.Group{ID: target.Number})
		}
		return change(w, *w.Actor.Snapshot.Group(target.Number))
	})
}

// CreateGroupInput describes a new group.
type CreateGroupInput struct {
	Name        string
	Description *string
	ParentID    *string
	GivesReach  *bool
}

// CreateGroup creates a group.
func (s *Service) CreateGroup(ctx context.Context, actor *policy.Actor, in CreateGroupInput) (work.Result, error) {
	return s.Runner.Run(ctx, actor, "createGroup", ids.Ref{}, func(w *work.Work) error {
		check := s.Limits.Text()
		next := policy.Group{
			Name:        check.Name("name", in.Name),
			Description: check.Prose("description", text.OrEmpty(in.Description)),
			ParentID:    ids.Group.ParseOptional(in.ParentID),
			GivesReach:  in.GivesReach == nil || *in.GivesReach,
		}
		if err := fault.First(w.Actor.MayCreateGroup(next.ParentID, next.Name).Err(), check.Err); err != nil {
			return err
		}
		create := w.Group.Create().SetName(next.Name).SetDescription(next.Description).SetGivesReach(next.GivesReach).
			SetCreatedBy(w.Actor.User.ID).SetCreatedAt(w.Now)
		if next.ParentID != 0 {
			create.SetParentID(next.ParentID)
		}
		row, err := create.Save(ctx)
		if err != nil {
			return err
		}
		w.Target = ids.Group.Ref(row.ID)
		w.Touch(ids.Group, row.ID)
		return w.Record(ctx, compareAll(nil, loggedGroup(&next)))
	})
}

// UpdateGroupInput changes a group's details.
type UpdateGroupInput struct {
	Name        graphql.Omittable[*string]
	Description graphql.Omittable[*string]
	GivesReach  graphql.Omittable[*bool]
}

// UpdateGroup changes a group's details.
func (s *Service) UpdateGroup(ctx context.Context, actor *policy.Actor, id string, in UpdateGroupInput, ifVersion *int) (work.Result, error) {
	return s.onGroup(ctx, actor, "updateGroup", id, func(w *work.Work, old policy.Group) (err error) {
		next, check := old, s.Limits.Text()
		next.Name = patched(old.Name, "name", in.Name, check.Name)
		next.Description = patched(old.Description, "description", in.Description, check.Prose)
		next.GivesReach, err = required(old.GivesReach, "givesReach", in.GivesReach)
		if err = fault.First(w.Actor.MayEditGroup(old.ID, next).Err(), check.Err, err, policy.CheckVersion(old.Version, ifVersion)); err != nil {
			return err
		}
		return saveGroup(ctx, w, old, next)
	})
}

// MoveGroup moves a group, with all below it, under parentID or to the top.
func (s *Service) MoveGroup(ctx context.Context, actor *policy.Actor, id string, parentID *string, toRoot bool) (work.Result, error) {
	return s.onGroup(ctx, actor, "moveGroup", id, func(w *work.Work, old policy.Group) error {
		if toRoot == (parentID != nil) {
			return fault.Invalidf("parentId", "Give exactly one of parentId and toRoot: true.")
		}
		next := old
		next.ParentID = ids.Group.ParseOptional(parentID)
		if err := w.Actor.MayMoveGroup(old.ID, next.ParentID).Err(); err != nil {
			return err
		}
		return saveGroup(ctx, w, old, next)
	})
}

func saveGroup(ctx context.Context, w *work.Work, old, next policy.Group) error {
	if next == old {
		return nil
	}
	update := w.Group.Update().Where(group.ID(old.ID)).AddVersion(1).
		SetName(next.Name).SetDescription(next.Description).SetGivesReach(next.GivesReach)
	if next.ParentID == 0 {
		update.ClearParentID()
	} else {
		update.SetParentID(next.ParentID)
	}
	w.Touch(ids.Group, old.ID)
	return fault.First(update.Exec(ctx), w.Record(ctx, compareAll(loggedGroup(&old), loggedGroup(&next))))
}

// DeleteGroup moves a group and all below it to the recycle bin.
func (s *Service) DeleteGroup(ctx context.Context, actor *policy.Actor, id string) (work.Result, error) {
	return s.onGroup(ctx, actor, "deleteGroup", id, func(w *work.Work, top policy.Group) error {
		if err := w.Actor.MayDeleteGroup(top.ID).Err(); err != nil {
			return err
		}
		going := touchSubtree(w, top.ID, func(g *policy.Group) bool { return g.DeletedAt == 0 })
		return fault.First(w.Group.Update().Where(going).AddVersion(1).SetDeletedAt(w.Now).SetDeletedWith(top.ID).Exec(ctx), w.Record(ctx, nil))
	})
}

// RestoreGroup brings back a group and what was deleted with it.
func (s *Service) RestoreGroup(ctx context.Context, actor *policy.Actor, id string) (work.Result, error) {
	return s.onGroup(ctx, actor, "restoreGroup", id, func(w *work.Work, top policy.Group) error {
		if err := w.Actor.MayRestoreGroup(top.ID).Err(); err != nil {
			return err
		}
		coming := touchSubtree(w, top.ID, func(g *policy.Group) bool { return g.DeletedWith == top.DeletedWith })
		return fault.First(w.Group.Update().Where(coming).AddVersion(1).SetDeletedAt(0).SetDeletedWith(0).Exec(ctx), w.Record(ctx, nil))
	})
}

// touchSubtree marks the chosen groups at and below top as changed, and returns a condition for them.
func touchSubtree(w *work.Work, top int, chosen func(*policy.Group) bool) predicate.Group {
	var rows []int
	for id := range w.Actor.Snapshot.Subtrees(top).All() {
		if chosen(w.Actor.Snapshot.Group(id)) {
			rows = append(rows, id)
		}
	}
	w.Touch(ids.Group, rows...)
	return store.Among(group.FieldID, rows)
}
