package db

import (
	"context"
	"encoding/json"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// selection is the rows of one kind to read: all of them, or those listed.
type selection struct {
	kind ids.Kind
	all  bool
	rows []int
}

func (t touched) of(kind ids.Kind) selection { return selection{kind, t == nil, t[kind]} }

func (s selection) empty() bool { return !s.all && len(s.rows) == 0 }

func (s selection) by(column string) func(*sql.Selector) {
	switch {
	case s.all && (s.kind == ids.User || s.kind == ids.Group):
		return NotStaged(s.kind, column)
	case s.all:
		return func(*sql.Selector) {}
	}
	return Among(column, s.rows)
}

// load reads the facts that which lists, or every fact if it is nil.
func (s *Store) load(ctx context.Context, client *ent.Client, which touched) (u snapshot.Update, err error) {
	if u.Users, u.ErasedUsers, err = s.loadUsers(ctx, client, which.of(ids.User)); err != nil {
		return u, err
	}
	if u.Resources, err = s.loadResources(ctx, client, which.of(ids.Resource)); err != nil {
		return u, err
	}
	for _, e := range entities {
		if err := e.load(ctx, client, which, &u); err != nil {
			return u, err
		}
	}
	if which.of(ids.System).empty() {
		return u, err
	}
	var encoded []byte
	if err := oneRow(ctx, client, "SELECT settings FROM state", &encoded); err != nil {
		return u, err
	}
	u.System = &snapshot.System{}
	return u, json.Unmarshal(encoded, u.System)
}
