package db

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/base/text"
)

// recomputeSearchKeys rewrites the stored keys that text.SearchKey now spells differently. It names its
// columns itself, as ent knows only the latest format.
func recomputeSearchKeys(ctx context.Context, client *ent.Client) error {
	var (
		id                         int
		d                          Details
		title, sortKey, searchText string
		users, resources           [][]any
	)
	const readUsers = "SELECT id, login, email, first_name, last_name, name_key, search_text FROM users"
	err := EachRow(ctx, client, readUsers, nil, []any{&id, &d.Login, &d.Email, &d.FirstName, &d.LastName, &sortKey, &searchText},
		func() error {
			if key, search := text.SortKey(d.DisplayName()), d.searchText(); key != sortKey || search != searchText {
				users = append(users, []any{key, search, id})
			}
			return nil
		})
	if err != nil {
		return err
	}
	err = EachRow(ctx, client, "SELECT id, title, title_key FROM resources", nil, []any{&id, &title, &sortKey}, func() error {
		if key := text.SortKey(title); key != sortKey {
			resources = append(resources, []any{key, id})
		}
		return nil
	})
	for i := 0; i < len(users) && err == nil; i++ {
		_, err = client.ExecContext(ctx, "UPDATE users SET name_key = $1, search_text = $2 WHERE id = $3", users[i]...)
	}
	for i := 0; i < len(resources) && err == nil; i++ {
		_, err = client.ExecContext(ctx, "UPDATE resources SET title_key = $1 WHERE id = $2", resources[i]...)
	}
	return err
}
