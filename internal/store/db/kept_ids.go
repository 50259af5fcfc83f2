package db

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"slices"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// Applications take whoever has a kept id for the person who had it first, so none is given twice. Some ids
// hold a login, so only a hash outlasts an erasure.

func retiredHash(keptID string) string {
	hash := sha256.Sum256([]byte(keptID))
	return hex.EncodeToString(hash[:])
}

func (tx *Tx) retireKeptIDs(ctx context.Context, erased []int) error {
	kept, err := tx.User.Query().Where(Among(user.FieldID, erased), user.KeptIDNotNil()).Select(user.FieldKeptID).Strings(ctx)
	if err != nil {
		return err
	}
	return tx.insert(ctx, "retired_ids", []string{"hash"}, sliceutil.Map(kept, func(id string) []any { return []any{retiredHash(id)} }), "")
}

// ReadKeptIDs returns those of the ids that have been given, each with its user, or zero if that one was erased.
func ReadKeptIDs(ctx context.Context, client *ent.Client, keptIDs []string) (map[string]int, error) {
	holders := map[string]int{}
	for chunk := range slices.Chunk(keptIDs, namesPerQuery) {
		rows, err := client.User.Query().Where(user.KeptIDIn(chunk...), NotStaged(ids.User, user.FieldID)).Select(user.FieldKeptID).All(ctx)
		if err != nil {
			return nil, err
		}
		for _, row := range rows {
			holders[row.KeptID] = row.ID
		}
		hashes := sliceutil.Map(chunk, func(id string) any { return retiredHash(id) })
		// Both databases take PostgreSQL's placeholders.
		query, args := sql.Dialect(dialect.Postgres).Select("hash").From(sql.Table("retired_ids")).Where(sql.In("hash", hashes...)).Query()
		var hash string
		err = EachRow(ctx, client, query, args, []any{&hash}, func() error {
			holders[chunk[slices.Index(hashes, any(hash))]] = 0
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return holders, nil
}
