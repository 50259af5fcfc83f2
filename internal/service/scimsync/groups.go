package scimsync

import (
	"cmp"
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// GroupDraft is how the outside directory wants a group.
type GroupDraft struct {
	Name, ExternalID string
	// MemberIDs are the users assigned to the group itself.
	MemberIDs []string
}

// Group is a group as it reads it.
type Group struct {
	ID string
	GroupDraft
	CreatedAt timestamp.Time
}

// inScope returns those of the groups, or for nil of all, that are live and in the actor's scope.
func inScope(actor *policy.Actor, list []int) []*snapshot.Group {
	groups := actor.Groups(policy.GroupFilter{IDs: list, Manageable: new(true), Deleted: new(false)})
	slices.SortFunc(groups, func(x, y *snapshot.Group) int { return cmp.Compare(x.ID, y.ID) })
	return groups
}

// Groups reads the groups in the actor's scope, in order of id and without their members. With ids,
// it reads only those.
func (s *Service) Groups(ctx context.Context, actor *policy.Actor, only ...string) ([]Group, error) {
	if err := actor.MayProvision().Err(); err != nil {
		return nil, err
	}
	return readGroups(ctx, s.Directory.Runner.Store.Client, actor, only)
}

// Group reads one.
func (s *Service) Group(ctx context.Context, actor *policy.Actor, id string) (Group, error) {
	return onlyGroup(s.Groups(ctx, actor, id))
}

func onlyGroup(groups []Group, err error) (Group, error) { return single("group", groups, err) }

func (c request) readGroup(ctx context.Context, id string) (Group, error) {
	return onlyGroup(change.Read(ctx, c.plan, func(ctx context.Context, client *ent.Client) ([]Group, error) {
		return readGroups(ctx, client, c.Actor, []string{id})
	}))
}

func readGroups(ctx context.Context, client *ent.Client, actor *policy.Actor, only []string) ([]Group, error) {
	facts := inScope(actor, ids.Group.ParseAll(only))
	list, groups := make([]int, len(facts)), make([]Group, len(facts))
	for i, g := range facts {
		list[i] = g.ID
	}
	extras, err := readExtras(ctx, client, ids.Group, list)
	for i, g := range facts {
		groups[i] = Group{ids.Group.Format(g.ID), GroupDraft{Name: g.Name, ExternalID: extras[g.ID].ExternalID}, g.CreatedAt}
	}
	return groups, err
}

// WithMembers adds the members whom the actor sees.
func (g Group) WithMembers(actor *policy.Actor) Group {
	g.MemberIDs = ids.User.FormatAll(slices.Collect(actor.AssignedMembers(ids.Group.Parse(g.ID)).All()))
	return g
}

// Logins returns the logins of those of the users whom the actor sees.
func (s *Service) Logins(ctx context.Context, actor *policy.Actor, userIDs []string) (map[string]string, error) {
	seen := slices.DeleteFunc(ids.User.ParseAll(userIDs), func(id int) bool { return !actor.SeesUser(id) })
	rows, err := s.Directory.Runner.Store.Client.User.Query().Where(db.Among(user.FieldID, seen)).Select(user.FieldLogin).All(ctx)
	logins := make(map[string]string, len(rows))
	for _, row := range rows {
		logins[ids.User.Format(row.ID)] = row.Login
	}
	return logins, err
}

// CreateGroup makes a group, and returns its id and the actor as they are afterwards.
func (s *Service) CreateGroup(ctx context.Context, actor *policy.Actor, draft GroupDraft) (id string, _ *policy.Actor, err error) {
	actor, err = s.run(ctx, actor, audit.CreateGroup, func(c request) error {
		in := directory.CreateGroupInput{Name: draft.Name}
		if parentID := c.Actor.ProvisionedParent(); parentID != 0 {
			in.ParentID = new(ids.Group.Format(parentID))
		}
		made, err := c.directory.CreateGroup(ctx, c.Actor, in)
		if id = made.Target.String(); err == nil {
			created := made.Actor.Snapshot.Group(made.Target.Number)
			creation := c.Actor.MayCreateGroup(*created)
			err = c.setExtra(ctx, audit.UpdateGroup, made.Target, Extra{}, Extra{ExternalID: draft.ExternalID}, partOf(creation))
		}
		if err != nil {
			return err
		}
		return c.setMembers(ctx, Group{ID: id}, draft.MemberIDs)
	})
	return id, actor, err
}

// ChangeGroup makes the group what edit makes of it, and returns the actor as they are afterwards.
func (s *Service) ChangeGroup(
	ctx context.Context, actor *policy.Actor, id string, edit func(Group) (GroupDraft, error),
) (*policy.Actor, error) {
	return s.run(ctx, actor, audit.UpdateGroup, func(c request) error {
		old, err := c.readGroup(ctx, id)
		if err != nil {
			return err
		}
		old = old.WithMembers(c.Actor)
		target := ids.Parse(id)
		next, err := edit(old)
		if err == nil && next.Name != old.Name {
			_, err = c.directory.UpdateGroup(ctx, c.Actor, id, directory.UpdateGroupInput{Name: graphql.OmittableOf(&next.Name)}, nil)
		}
		if err == nil {
			decide := func(actor *policy.Actor) policy.Decision {
				return actor.MayEditGroup(target.Number, *actor.Snapshot.Group(target.Number))
			}
			err = c.setExtra(ctx, audit.UpdateGroup, target, Extra{ExternalID: old.ExternalID}, Extra{ExternalID: next.ExternalID}, decide)
		}
		if err != nil {
			return err
		}
		return c.setMembers(ctx, old, next.MemberIDs)
	})
}

// DeleteGroup moves a group to the recycle bin. Members who have no other go into the landing group.
func (s *Service) DeleteGroup(ctx context.Context, actor *policy.Actor, id string) error {
	_, err := s.run(ctx, actor, audit.DeleteGroup, func(c request) error {
		if _, err := c.readGroup(ctx, id); err != nil {
			return err
		}
		for member := range c.Actor.AssignedMembers(ids.Group.Parse(id)).All() {
			if err := c.removeMember(ctx, member, id, false); err != nil {
				return err
			}
		}
		_, err := c.directory.DeleteGroup(ctx, c.Actor, id)
		return err
	})
	return err
}
