package db

import (
	"context"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

const signInPermission = "admin.signIn"

// storedGrants is permissions as format 2 stores them.
type storedGrants map[string]int

// addSignInPermission declares admin.signIn. It gives that to the role administrator, and to each role and user that has
// all of that role's other admin permissions, so that whoever ranked as high as an administrator still does.
func addSignInPermission(ctx context.Context, client *ent.Client) error {
	var (
		id            int
		key           string
		encoded       []byte
		roles         = map[int]storedGrants{}
		administrator int
	)
	err := EachRow(ctx, client, "SELECT id, key, permissions FROM roles", nil, []any{&id, &key, &encoded}, func() error {
		grants := storedGrants{}
		if roles[id] = grants; key == "administrator" {
			administrator = id
		}
		return json.Unmarshal(encoded, &grants)
	})
	if err != nil || administrator == 0 {
		return err // the first start declares it
	}
	rank := maps.Clone(roles[administrator])
	maps.DeleteFunc(rank, func(key string, _ int) bool { return !strings.HasPrefix(key, "admin.") || key == "admin.access" })
	for id, grants := range roles {
		if (id == administrator || grants.covers(rank)) && err == nil {
			grants[signInPermission] = int(snapshot.Set)
			_, err = client.ExecContext(ctx, "UPDATE roles SET permissions = $1 WHERE id = $2", jsonText(grants), id)
		}
	}
	if err != nil {
		return err
	}
	if err := giveSignInToUsers(ctx, client, roles, rank); err != nil {
		return err
	}
	return declareSignIn(ctx, client)
}

func (g storedGrants) covers(rank storedGrants) bool {
	for key, level := range rank {
		if g[key] < level {
			return false
		}
	}
	return len(rank) > 0
}

// giveSignInToUsers counts only permanent rights, as a direct permission does not expire.
func giveSignInToUsers(ctx context.Context, client *ent.Client, roles map[int]storedGrants, rank storedGrants) error {
	var (
		userID, roleID, level int
		kind, permission      string
		users                 = map[int]storedGrants{}
	)
	const query = "SELECT user_id, kind, target_id, permission, level FROM grants WHERE kind IN ('role', 'permission') AND expires_at = 0"
	err := EachRow(ctx, client, query, nil, []any{&userID, &kind, &roleID, &permission, &level}, func() error {
		given := roles[roleID]
		if kind == "permission" {
			given = storedGrants{permission: level}
		}
		for key, level := range given {
			if rank[key] > 0 || key == signInPermission {
				if users[userID] == nil {
					users[userID] = storedGrants{}
				}
				users[userID][key] = max(users[userID][key], level)
			}
		}
		return nil
	})
	const insert = "INSERT INTO grants (user_id, kind, target_id, permission, level, expires_at, source) " +
		"VALUES ($1, 'permission', 0, $2, $3, 0, '')"
	for _, id := range slices.Sorted(maps.Keys(users)) {
		if has := users[id]; err == nil && has.covers(rank) && has[signInPermission] == 0 {
			_, err = client.ExecContext(ctx, insert, id, signInPermission, int(snapshot.Set))
		}
	}
	return err
}

func declareSignIn(ctx context.Context, client *ent.Client) error {
	var (
		encoded     []byte
		declared    map[string]json.RawMessage
		permissions []json.RawMessage
	)
	if err := oneRow(ctx, client, "SELECT declarations FROM modules WHERE key = 'admin'", &encoded); err != nil {
		return err
	}
	if err := errors.Join(json.Unmarshal(encoded, &declared), json.Unmarshal(declared["permissions"], &permissions)); err != nil {
		return err
	}
	entry, _ := sliceutil.Find(snapshot.Catalogue, func(e snapshot.CatalogueEntry) bool { return e.Key == signInPermission })
	added := jsonText(map[string]any{"key": entry.Key, "kind": entry.Kind, "description": entry.Description})
	declared["permissions"] = []byte(jsonText(append(permissions, []byte(added))))
	_, err := client.ExecContext(ctx, "UPDATE modules SET declarations = $1 WHERE key = 'admin'", jsonText(declared))
	return err
}
