package db

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/resource"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
)

// This file reads what plans need beside the snapshot, as plain values.

// ReadAccounts reads those of the accounts that exist, in order of id.
func ReadAccounts(ctx context.Context, client *ent.Client, userIDs []int) ([]Account, error) {
	rows, err := client.User.Query().Where(Among(user.FieldID, userIDs)).Order(user.ByID()).All(ctx)
	return sliceutil.Map(rows, AccountOf), err
}

// NameHolder is a live user, with their folded login and address.
type NameHolder struct {
	ID                 int
	LoginKey, EmailKey string
}

const namesPerQuery = 500

// ReadNameHolders finds the live users who have one of these folded names as their login or address.
// One who has two of them may be listed twice.
func ReadNameHolders(ctx context.Context, client *ent.Client, keys []string) (holders []NameHolder, err error) {
	for chunk := range slices.Chunk(keys, namesPerQuery) {
		// With an OR, or a condition on deleted_at, the databases stop using the indexes on the names.
		for _, named := range []predicate.User{user.LoginKeyIn(chunk...), user.EmailKeyIn(chunk...)} {
			rows, err := client.User.Query().Where(named).Select(user.FieldLoginKey, user.FieldEmailKey, user.FieldDeletedAt).All(ctx)
			if err != nil {
				return nil, err
			}
			for _, row := range rows {
				if row.DeletedAt == 0 {
					holders = append(holders, NameHolder{row.ID, row.LoginKey, row.EmailKey})
				}
			}
		}
	}
	return holders, nil
}

// ReadSettings reads the settings that match.
func ReadSettings(ctx context.Context, client *ent.Client, which ...predicate.Setting) (map[SettingsKey]rawjson.Object, error) {
	rows, err := client.Setting.Query().Where(which...).All(ctx)
	found := make(map[SettingsKey]rawjson.Object, len(rows))
	for _, row := range rows {
		found[SettingsKey{row.OwnerKind.Ref(row.OwnerID), row.ModuleID}] = row.Content
	}
	return found, err
}

// ReadResources joins the resources' facts in snap to their text. It leaves out those that either lacks.
func ReadResources(ctx context.Context, client *ent.Client, snap *snapshot.Snapshot, resourceIDs []int) (map[int]Resource, error) {
	found := make(map[int]Resource, len(resourceIDs))
	if len(resourceIDs) == 0 {
		return found, nil
	}
	rows, err := client.Resource.Query().Where(Among(resource.FieldID, resourceIDs)).
		Select(resource.FieldTitle, resource.FieldURL, resource.FieldVersion).All(ctx)
	for _, row := range rows {
		if facts := snap.Resource(row.ID); facts != nil {
			found[row.ID] = Resource{*facts, row.Title, row.URL, row.Version}
		}
	}
	return found, err
}
