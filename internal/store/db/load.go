package db

import (
	"context"
	"encoding/json"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
)

// selection is the rows of one kind to read: all of them, or those listed.
type selection struct {
	all  bool
	rows []int
}

func (t touched) of(kind ids.Kind) selection { return selection{t == nil, t[kind]} }

func (s selection) empty() bool { return !s.all && len(s.rows) == 0 }

func (s selection) by(column string) func(*sql.Selector) {
	if s.all {
		return func(*sql.Selector) {}
	}
	return Among(column, s.rows)
}

// removedUnlessRead starts an update in which each listed row is gone unless it is read.
func removedUnlessRead[Fact any](s selection) map[int]*Fact {
	facts := make(map[int]*Fact, len(s.rows))
	for _, id := range s.rows {
		facts[id] = nil
	}
	return facts
}

func loadFacts[Row, Fact any](ctx context.Context, s selection, into *map[int]*Fact,
	read func(context.Context) ([]Row, error), convert func(Row) (int, *Fact),
) error {
	if s.empty() {
		return nil
	}
	rows, err := read(ctx)
	*into = removedUnlessRead[Fact](s)
	for _, row := range rows {
		id, fact := convert(row)
		(*into)[id] = fact
	}
	return err
}

// load reads the facts that which lists, or every fact if it is nil.
func (s *Store) load(ctx context.Context, client *ent.Client, which touched) (u snapshot.Update, err error) {
	groups, roles, profiles, modules := which.of(ids.Group), which.of(ids.Role), which.of(ids.Profile), which.of(ids.Module)
	if u.Users, u.ErasedUsers, err = s.loadUsers(ctx, client, which.of(ids.User)); err != nil {
		return u, err
	}
	if u.Resources, err = s.loadResources(ctx, client, which.of(ids.Resource)); err != nil {
		return u, err
	}
	if err := loadFacts(ctx, groups, &u.Groups, client.Group.Query().Where(groups.by("id")).All, groupFact); err != nil {
		return u, err
	}
	if err := loadFacts(ctx, roles, &u.Roles, client.Role.Query().Where(roles.by("id")).All, roleFact); err != nil {
		return u, err
	}
	if err := loadFacts(ctx, profiles, &u.Profiles, client.Profile.Query().Where(profiles.by("id")).All, profileFact); err != nil {
		return u, err
	}
	err = loadFacts(ctx, modules, &u.Modules, client.Module.Query().Where(modules.by("id")).All, moduleFact)
	if err != nil || which.of(ids.System).empty() {
		return u, err
	}
	var encoded []byte
	if err := oneRow(ctx, client, "SELECT settings FROM state", &encoded); err != nil {
		return u, err
	}
	u.System = &snapshot.System{}
	return u, json.Unmarshal(encoded, u.System)
}

func groupFact(row *ent.Group) (int, *snapshot.Group) {
	return row.ID, &snapshot.Group{
		ID: row.ID, Version: row.Version, ParentID: row.ParentID, Name: row.Name, NameKey: text.Fold(row.Name),
		Description: row.Description, CreatedBy: row.CreatedBy, CreatedAt: row.CreatedAt,
		DeletedAt: row.DeletedAt, DeletedWith: row.DeletedWith,
		GroupSettings: snapshot.GroupSettings{
			JoinPolicy: row.JoinPolicy, GivesReach: row.GivesReach, AutoJoin: row.AutoJoin, Private: row.Private,
			HomepagePublic: row.HomepagePublic, MembersCanEdit: row.MembersCanEdit, FeedEnabled: row.FeedEnabled,
		},
	}
}

func roleFact(row *ent.Role) (int, *snapshot.Role) {
	return row.ID, &snapshot.Role{
		ID: row.ID, Version: row.Version, Key: row.Key, Name: row.Name, Description: row.Description,
		ModuleID: row.ModuleID, Permissions: row.Permissions, Protections: row.Protections,
	}
}

func profileFact(row *ent.Profile) (int, *snapshot.Profile) {
	return row.ID, &snapshot.Profile{
		ID: row.ID, Version: row.Version, Name: row.Name, Description: row.Description, Modules: row.Modules,
		DeletedAt: row.DeletedAt,
	}
}

func moduleFact(row *ent.Module) (int, *snapshot.Module) {
	return row.ID, &snapshot.Module{
		ID: row.ID, Key: row.Key, Name: row.Name, Description: row.Description, URL: row.URL,
		DeletedAt: row.DeletedAt, Declarations: row.Declarations,
	}
}
