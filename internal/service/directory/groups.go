package directory

import (
	"cmp"
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/group"
	"bailiwick/ent/predicate"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/db"
)

// onGroup runs a change to one group. It passes a blank group for one that the actor does not see.
func (s *Service) onGroup(ctx context.Context, actor *policy.Actor, action, id string, run func(*change.Work, snapshot.Group) error) (change.Result, error) {
	target := ids.Group.Ref(ids.Group.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(w *change.Work) error {
		if !w.Actor.SeesGroup(target.Number) {
			return run(w, snapshot.Group{ID: target.Number})
		}
		return run(w, *w.Actor.Snapshot.Group(target.Number))
	})
}

// CreateGroupInput describes a new group.
type CreateGroupInput struct {
	Name                                                                       string
	Description                                                                *string
	ParentID                                                                   *string
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled *bool
	JoinPolicy                                                                 *snapshot.JoinPolicy
}

// CreateGroup creates a group.
func (s *Service) CreateGroup(ctx context.Context, actor *policy.Actor, in CreateGroupInput) (change.Result, error) {
	return s.Runner.Run(ctx, actor, "createGroup", ids.Ref{}, func(w *change.Work) error {
		check := s.Limits.Text()
		next := snapshot.Group{
			Name:        check.Name("name", in.Name),
			Description: check.Prose("description", text.OrEmpty(in.Description)),
			ParentID:    ids.Group.ParseOptional(in.ParentID),
			GroupSettings: snapshot.GroupSettings{
				// Everybody will be in an auto-join group, so by default it gives no reach.
				GivesReach: *cmp.Or(in.GivesReach, new(!isTrue(in.AutoJoin))), MembersCanEdit: *cmp.Or(in.MembersCanEdit, new(true)),
				JoinPolicy: *cmp.Or(in.JoinPolicy, new(snapshot.Closed)), AutoJoin: isTrue(in.AutoJoin),
				Private: isTrue(in.Private), HomepagePublic: isTrue(in.HomepagePublic), FeedEnabled: isTrue(in.FeedEnabled),
			},
		}
		if err := apperr.First(w.Actor.MayCreateGroup(next.ParentID, next.Name, next.GroupSettings).Err(), check.Err); err != nil {
			return err
		}
		create := w.Group.Create().SetCreatedBy(w.Actor.User.ID).SetCreatedAt(w.Now)
		writeGroup(create.Mutation(), next)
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
	Name                                                                       graphql.Omittable[*string]
	Description                                                                graphql.Omittable[*string]
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled graphql.Omittable[*bool]
	JoinPolicy                                                                 graphql.Omittable[*snapshot.JoinPolicy]
}

// UpdateGroup changes a group's details.
func (s *Service) UpdateGroup(ctx context.Context, actor *policy.Actor, id string, in UpdateGroupInput, ifVersion *int) (change.Result, error) {
	return s.onGroup(ctx, actor, "updateGroup", id, func(w *change.Work, old snapshot.Group) (err error) {
		next, check := old, s.Limits.Text()
		next.Name = patched(old.Name, "name", in.Name, check.Name)
		next.Description = patched(old.Description, "description", in.Description, check.Prose)
		err = apperr.First(patch(&next.GivesReach, "givesReach", in.GivesReach), patch(&next.JoinPolicy, "joinPolicy", in.JoinPolicy),
			patch(&next.AutoJoin, "autoJoin", in.AutoJoin), patch(&next.Private, "private", in.Private),
			patch(&next.HomepagePublic, "homepagePublic", in.HomepagePublic), patch(&next.MembersCanEdit, "membersCanEdit", in.MembersCanEdit),
			patch(&next.FeedEnabled, "feedEnabled", in.FeedEnabled))
		if err = apperr.First(w.Actor.MayEditGroup(old.ID, next).Err(), check.Err, err, policy.CheckVersion(old.Version, ifVersion)); err != nil {
			return err
		}
		return saveGroup(ctx, w, old, next)
	})
}

// MoveGroup moves a group, with all below it, under parentID or to the top.
func (s *Service) MoveGroup(ctx context.Context, actor *policy.Actor, id string, parentID *string, toRoot bool) (change.Result, error) {
	return s.onGroup(ctx, actor, "moveGroup", id, func(w *change.Work, old snapshot.Group) error {
		if toRoot == (parentID != nil) {
			return apperr.Invalidf("parentId", "Give exactly one of parentId and toRoot: true.")
		}
		next := old
		next.ParentID = ids.Group.ParseOptional(parentID)
		if err := w.Actor.MayMoveGroup(old.ID, next.ParentID).Err(); err != nil {
			return err
		}
		return saveGroup(ctx, w, old, next)
	})
}

func writeGroup(m *ent.GroupMutation, g snapshot.Group) {
	m.SetName(g.Name)
	m.SetDescription(g.Description)
	m.SetGivesReach(g.GivesReach)
	m.SetJoinPolicy(g.JoinPolicy)
	m.SetAutoJoin(g.AutoJoin)
	m.SetPrivate(g.Private)
	m.SetHomepagePublic(g.HomepagePublic)
	m.SetMembersCanEdit(g.MembersCanEdit)
	m.SetFeedEnabled(g.FeedEnabled)
	if g.ParentID != 0 {
		m.SetParentID(g.ParentID)
	} else if !m.Op().Is(ent.OpCreate) {
		m.ClearParentID()
	}
}

func saveGroup(ctx context.Context, w *change.Work, old, next snapshot.Group) error {
	if next == old {
		return nil
	}
	update := w.Group.Update().Where(group.ID(old.ID)).AddVersion(1)
	writeGroup(update.Mutation(), next)
	w.Touch(ids.Group, old.ID)
	return apperr.First(update.Exec(ctx), w.Record(ctx, compareAll(loggedGroup(&old), loggedGroup(&next))))
}

// DeleteGroup moves a group and all below it to the recycle bin.
func (s *Service) DeleteGroup(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onGroup(ctx, actor, "deleteGroup", id, func(w *change.Work, top snapshot.Group) error {
		if err := w.Actor.MayDeleteGroup(top.ID).Err(); err != nil {
			return err
		}
		going := touchSubtree(w, top.ID, func(g *snapshot.Group) bool { return g.DeletedAt == 0 })
		return apperr.First(w.Group.Update().Where(going).AddVersion(1).SetDeletedAt(w.Now).SetDeletedWith(top.ID).Exec(ctx), w.Record(ctx, nil))
	})
}

// RestoreGroup brings back a group and what was deleted with it.
func (s *Service) RestoreGroup(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onGroup(ctx, actor, "restoreGroup", id, func(w *change.Work, top snapshot.Group) error {
		if err := w.Actor.MayRestoreGroup(top.ID).Err(); err != nil {
			return err
		}
		coming := touchSubtree(w, top.ID, func(g *snapshot.Group) bool { return g.DeletedWith == top.DeletedWith })
		return apperr.First(w.Group.Update().Where(coming).AddVersion(1).SetDeletedAt(0).SetDeletedWith(0).Exec(ctx), w.Record(ctx, nil))
	})
}

// touchSubtree marks the chosen groups at and below top as changed, and returns a condition for them.
func touchSubtree(w *change.Work, top int, chosen func(*snapshot.Group) bool) predicate.Group {
	var rows []int
	for id := range w.Actor.Snapshot.Subtrees(top).All() {
		if chosen(w.Actor.Snapshot.Group(id)) {
			rows = append(rows, id)
		}
	}
	w.Touch(ids.Group, rows...)
	return db.Among(group.FieldID, rows)
}

// CreateGroups creates a chain of groups below parentID, or from the top for zero, and returns the
// last. The index takes them in.
func (s *Service) CreateGroups(ctx context.Context, actor *policy.Actor, index *grouppath.Index, parentID int, names []string) (int, error) {
	for _, name := range names {
		result, err := s.CreateGroup(ctx, actor, CreateGroupInput{Name: name, ParentID: text.Optional(optionalID(ids.Group, parentID))})
		if err != nil {
			return 0, err
		}
		parentID = result.Target.Number
		index.Add(result.Actor, parentID)
	}
	return parentID, nil
}
