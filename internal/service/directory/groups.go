package directory

import (
	"cmp"
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/audit"
)

// onGroup runs a change to one group. It passes a blank group for one that the actor does not see.
func (s *Service) onGroup(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, plan func(*change.Step, snapshot.Group) error,
) (change.Result, error) {
	target := ids.Group.Ref(ids.Group.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(step *change.Step) error {
		if !step.Actor.SeesGroup(target.Number) {
			return plan(step, snapshot.Group{ID: target.Number})
		}
		return plan(step, *step.Actor.Snapshot.Group(target.Number))
	})
}

// CreateGroupInput describes a new group.
type CreateGroupInput struct {
	Name                                                                       string
	Description                                                                *string
	ParentID                                                                   *string
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled *bool
	IsTenant                                                                   *bool
	JoinPolicy                                                                 *snapshot.JoinPolicy
}

// CreateGroup creates a group.
func (s *Service) CreateGroup(ctx context.Context, actor *policy.Actor, in CreateGroupInput) (change.Result, error) {
	return s.CreateGroupWithOrigin(ctx, actor, in, "")
}

// CreateGroupWithOrigin is CreateGroup for the import of a realm.
func (s *Service) CreateGroupWithOrigin(
	ctx context.Context, actor *policy.Actor, in CreateGroupInput, origin string,
) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.CreateGroup, ids.Ref{}, func(step *change.Step) error {
		check := s.Limits.Text()
		next := snapshot.Group{
			Name:        check.Name("name", in.Name),
			Description: check.Prose("description", text.OrEmpty(in.Description)),
			ParentID:    ids.Group.ParseOptional(in.ParentID),
			Tenancy:     snapshot.Tenancy{IsTenant: isTrue(in.IsTenant)},
			Origin:      origin,
			GroupSettings: snapshot.GroupSettings{
				// Everybody will be in an auto-join group, so by default it gives no reach.
				GivesReach: *cmp.Or(in.GivesReach, new(!isTrue(in.AutoJoin))), MembersCanEdit: *cmp.Or(in.MembersCanEdit, new(true)),
				JoinPolicy: *cmp.Or(in.JoinPolicy, new(snapshot.Closed)), AutoJoin: isTrue(in.AutoJoin),
				Private: isTrue(in.Private), HomepagePublic: isTrue(in.HomepagePublic), FeedEnabled: isTrue(in.FeedEnabled),
			},
		}
		edit, err := step.Authorize(step.Actor.MayCreateGroup(next), check.Err)
		if err != nil {
			return err
		}
		return edit.SaveGroup(ctx, next)
	})
}

// UpdateGroupInput changes a group's details.
type UpdateGroupInput struct {
	Name                                                                       graphql.Omittable[*string]
	Description                                                                graphql.Omittable[*string]
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled graphql.Omittable[*bool]
	IsTenant                                                                   graphql.Omittable[*bool]
	JoinPolicy                                                                 graphql.Omittable[*snapshot.JoinPolicy]
}

// UpdateGroup changes a group's details.
func (s *Service) UpdateGroup(
	ctx context.Context, actor *policy.Actor, id string, in UpdateGroupInput, ifVersion *int,
) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.UpdateGroup, id, func(step *change.Step, old snapshot.Group) (err error) {
		next, check := old, s.Limits.Text()
		next.Name = patched(old.Name, "name", in.Name, check.Name)
		next.Description = patched(old.Description, "description", in.Description, check.Prose)
		err = apperr.First(patch(&next.GivesReach, "givesReach", in.GivesReach), patch(&next.JoinPolicy, "joinPolicy", in.JoinPolicy),
			patch(&next.AutoJoin, "autoJoin", in.AutoJoin), patch(&next.Private, "private", in.Private),
			patch(&next.HomepagePublic, "homepagePublic", in.HomepagePublic), patch(&next.MembersCanEdit, "membersCanEdit", in.MembersCanEdit),
			patch(&next.FeedEnabled, "feedEnabled", in.FeedEnabled), patch(&next.IsTenant, "isTenant", in.IsTenant))
		edit, err := step.Authorize(step.Actor.MayEditGroup(old.ID, next), check.Err, err, policy.CheckVersion(old.Version, ifVersion))
		if err != nil {
			return err
		}
		if old.IsTenant && !next.IsTenant {
			next.Tenancy = snapshot.Tenancy{}
			removeBorder(edit, old.ID)
		}
		return edit.SaveGroup(ctx, next)
	})
}

// MoveGroup moves a group, with all below it, under parentID or to the top.
func (s *Service) MoveGroup(ctx context.Context, actor *policy.Actor, id string, parentID *string, toRoot bool) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.MoveGroup, id, func(step *change.Step, old snapshot.Group) error {
		if toRoot == (parentID != nil) {
			return apperr.Invalidf("parentId", "Give exactly one of parentId and toRoot: true.")
		}
		next := old
		next.ParentID = ids.Group.ParseOptional(parentID)
		edit, err := step.Authorize(step.Actor.MayMoveGroup(old.ID, next.ParentID))
		if err != nil {
			return err
		}
		return edit.SaveGroup(ctx, next)
	})
}

// DeleteGroup moves a group and all below it to the recycle bin.
func (s *Service) DeleteGroup(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.DeleteGroup, id, func(step *change.Step, top snapshot.Group) error {
		edit, err := step.Authorize(step.Actor.MayDeleteGroup(top.ID))
		if err != nil {
			return err
		}
		return deleteBranch(ctx, edit, top)
	})
}

func deleteBranch(ctx context.Context, edit *change.Edit, top snapshot.Group) error {
	return editSubtree(ctx, edit, top.ID, func(g *snapshot.Group) {
		if g.DeletedAt == 0 {
			g.DeletedAt, g.DeletedWith = edit.Now, top.ID
		}
	})
}

// RestoreGroup brings back a group and what was deleted with it.
func (s *Service) RestoreGroup(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.RestoreGroup, id, func(step *change.Step, top snapshot.Group) error {
		edit, err := step.Authorize(step.Actor.MayRestoreGroup(top.ID))
		if err != nil {
			return err
		}
		return restoreBranch(ctx, edit, top)
	})
}

func restoreBranch(ctx context.Context, edit *change.Edit, top snapshot.Group) error {
	return editSubtree(ctx, edit, top.ID, func(g *snapshot.Group) {
		if g.DeletedWith == top.DeletedWith {
			g.DeletedAt, g.DeletedWith = 0, 0
		}
	})
}

// editSubtree saves what alter makes of each group at and below top.
func editSubtree(ctx context.Context, edit *change.Edit, top int, alter func(*snapshot.Group)) error {
	snap := edit.Actor.Snapshot
	for id := range snap.Subtrees(top).All() {
		next := *snap.Group(id)
		alter(&next)
		if err := edit.SaveGroup(ctx, next); err != nil {
			return err
		}
	}
	return nil
}

// CreateGroups creates a chain of groups below parentID, or from the top for zero, and returns the
// last. The index takes them in.
func (s *Service) CreateGroups(
	ctx context.Context, actor *policy.Actor, index *grouppath.Index, parentID int, names []string,
) (int, error) {
	for _, name := range names {
		var parent *string
		if parentID != 0 {
			parent = new(ids.Group.Format(parentID))
		}
		result, err := s.CreateGroup(ctx, actor, CreateGroupInput{Name: name, ParentID: parent})
		if err != nil {
			return 0, err
		}
		parentID = result.Target.Number
		index.Add(result.Actor, parentID)
	}
	return parentID, nil
}
