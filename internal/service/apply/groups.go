package apply

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
)

// tree is a run's work on groups.
type tree struct {
	*run
	// before finds groups by the paths that they had when the run began.
	before, paths *grouppath.Index
	// matched has the file's groups that now exist, with their ids.
	matched []group
}

func (r *run) groups(ctx context.Context, wanted []group) {
	t, depths := &tree{run: r, before: grouppath.New(r.actor), paths: grouppath.New(r.actor)}, map[string]int{}
	for _, g := range wanted {
		depths[g.Path] = len(grouppath.Split(g.Path, '/'))
	}
	// Parents come first, wherever the file has them.
	for _, g := range slices.SortedStableFunc(slices.Values(wanted), func(a, b group) int { return depths[a.Path] - depths[b.Path] }) {
		r.try(g.Line, label("group", g.Path), func() error { return t.group(ctx, g) })
	}
	t.rolesAndTenants(ctx)
}

func (t *tree) group(ctx context.Context, wanted group) error {
	id, missing, err := t.paths.Find(wanted.Path)
	if err == nil && len(missing) > 0 {
		if id, err = t.directory.CreateGroups(ctx, t.actor, t.paths, id, missing[:len(missing)-1]); err == nil {
			id, err = t.place(ctx, wanted, id, missing[len(missing)-1])
		}
	}
	if err == nil {
		err = t.claim("group", id, wanted.Line)
	}
	if err != nil {
		return err
	}
	wanted.id = id
	t.matched = append(t.matched, wanted)
	facts := t.actor.Snapshot.Group(id)
	present, needed := describeGroup(facts, ""), false
	in := directory.UpdateGroupInput{
		Name:           fieldIfDiffers(&needed, text.Optional(grouppath.Name(wanted.Path)), &facts.Name),
		Description:    fieldIfDiffers(&needed, wanted.Description, present.Description),
		JoinPolicy:     fieldIfDiffers(&needed, wanted.JoinPolicy, present.JoinPolicy),
		GivesReach:     fieldIfDiffers(&needed, wanted.GivesReach, present.GivesReach),
		AutoJoin:       fieldIfDiffers(&needed, wanted.AutoJoin, present.AutoJoin),
		Private:        fieldIfDiffers(&needed, wanted.Private, present.Private),
		HomepagePublic: fieldIfDiffers(&needed, wanted.HomepagePublic, present.HomepagePublic),
		FeedEnabled:    fieldIfDiffers(&needed, wanted.FeedEnabled, present.FeedEnabled),
		MembersCanEdit: fieldIfDiffers(&needed, wanted.MembersCanEdit, present.MembersCanEdit),
	}
	if needed {
		err = t.track(t.directory.UpdateGroup(ctx, t.actor, ids.Group.Format(id), in, nil))
	}
	return err
}

// place puts a group with this name under a parent: the one that it was, or else a new one.
func (t *tree) place(ctx context.Context, wanted group, parentID int, name string) (int, error) {
	var parent *string
	if parentID != 0 {
		parent = new(ids.Group.Format(parentID))
	}
	if text.OrEmpty(wanted.Was) != "" {
		if id, missing, err := t.before.Find(*wanted.Was); err != nil {
			return 0, err
		} else if len(missing) == 0 {
			return id, t.relocate(ctx, t.actor.Snapshot.Group(id), parentID, parent, name)
		}
	}
	created, err := t.directory.CreateGroup(ctx, t.actor, directory.CreateGroupInput{
		Name: name, ParentID: parent, Description: wanted.Description, JoinPolicy: wanted.JoinPolicy,
		GivesReach: wanted.GivesReach, AutoJoin: wanted.AutoJoin, IsTenant: wanted.Tenant,
		Private: wanted.Private, HomepagePublic: wanted.HomepagePublic, MembersCanEdit: wanted.MembersCanEdit, FeedEnabled: wanted.FeedEnabled,
	})
	if err = t.track(created, err); err == nil {
		t.paths.Add(t.actor, created.Target.Number)
	}
	return created.Target.Number, err
}

func (t *tree) relocate(ctx context.Context, g *snapshot.Group, parentID int, parent *string, name string) error {
	defer func() { t.paths = grouppath.New(t.actor) }()
	id := ids.Group.Format(g.ID)
	move := func() error {
		// To somebody who does not see its parent, a group is at the top already.
		if g.ParentID == parentID || parentID == 0 && !t.actor.SeesGroup(g.ParentID) {
			return nil
		}
		return t.track(t.directory.MoveGroup(ctx, t.actor, id, parent, parent == nil))
	}
	rename := func() error {
		if g.Name == name {
			return nil
		}
		return t.track(t.directory.UpdateGroup(ctx, t.actor, id, directory.UpdateGroupInput{Name: graphql.OmittableOf(&name)}, nil))
	}
	first, second := move, rename
	if t.actor.MayMoveGroup(g.ID, parentID).Rule == policy.NameTaken {
		first, second = rename, move
	}
	if err := first(); err != nil {
		return err
	}
	return second()
}

// pruneGroups leaves alone what is outside the actor's scope, the built-in and the default group,
// and all that is above a group that stays.
func (r *run) pruneGroups(ctx context.Context, section []group) {
	if section == nil {
		return
	}
	snap, paths, stays := r.actor.Snapshot, grouppath.New(r.actor), map[int]bool{}
	keep := func(id int) {
		for ; id != 0 && !stays[id]; id = snap.Group(id).ParentID {
			stays[id] = true
		}
	}
	keep(snapshot.AdministratorsID)
	keep(snap.System.DefaultGroupID)
	for listed := range r.lines {
		if listed.kind == "group" {
			keep(listed.id)
		}
	}
	managed, going := r.actor.Groups(policy.GroupFilter{Manageable: new(true), Deleted: new(false)}), map[int]bool{}
	for _, g := range managed {
		going[g.ID] = !stays[g.ID]
	}
	for _, g := range managed {
		// A deletion takes along all that is below.
		if going[g.ID] && !going[g.ParentID] {
			r.prune("group", g.ID, paths.Path(g.ID), func() (change.Result, error) {
				return r.directory.DeleteGroup(ctx, r.actor, ids.Group.Format(g.ID))
			})
		}
	}
}
