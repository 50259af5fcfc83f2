package db

import (
	"context"
	"database/sql"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
)

// LastID returns the highest id ever given to a thing of this kind, which may be gone since. A plan counts
// on from it, so it knows its ids without writing, and Save then makes them final.
func (s *Store) LastID(ctx context.Context, client *ent.Client, kind ids.Kind) (int, error) {
	if kind == ids.Resource {
		var last int
		err := oneRow(ctx, client, "SELECT last_resource_id FROM state", &last)
		return last, err
	}
	last, err := s.lastID(ctx, client, tableOf(kind))
	return int(last), err
}

func (s *Store) lastID(ctx context.Context, client *ent.Client, table string) (int64, error) {
	given := "(SELECT seq FROM sqlite_sequence WHERE name = $1)"
	if s.dialect == dialect.Postgres {
		given = "pg_sequence_last_value(" + sequenceOf + ")"
	}
	var highest, last sql.NullInt64
	query := `SELECT MAX(id), ` + given + ` FROM "` + table + `"`
	err := EachRow(ctx, client, query, []any{table}, []any{&highest, &last}, func() error { return nil })
	return max(highest.Int64, last.Int64), err
}

// useIDs keeps the ids up to highest from being given out again. SQLite's AUTOINCREMENT does that by itself.
func (tx *Tx) useIDs(ctx context.Context, kind ids.Kind, highest int) (err error) {
	switch {
	case highest == 0, tx.IsUnlocked: // ids that are written without the lock were reserved under it
	case kind == ids.Resource:
		_, err = tx.unguarded.ExecContext(ctx, "UPDATE state SET last_resource_id = $1", highest)
	case tx.store.dialect == dialect.Postgres:
		_, err = tx.unguarded.ExecContext(ctx, advanceSequence, tableOf(kind), highest)
	}
	return err
}

// MoveLastID changes the highest id given out from one value to another, and reports false if it was not
// that. A long plan thereby reserves ids, and gives back those that it has not used.
func (tx *Tx) MoveLastID(ctx context.Context, kind ids.Kind, from, to int) (bool, error) {
	last, err := tx.store.LastID(ctx, tx.Client, kind)
	if err = apperr.First(tx.NeedLock(), err); err != nil || last != from || to == 0 {
		return false, err
	}
	return true, tx.store.setLastID(ctx, tx.sql, tableOf(kind), int64(to))
}

const (
	sequenceOf      = "pg_get_serial_sequence(quote_ident($1), 'id')"
	setSequence     = "SELECT setval(" + sequenceOf + ", $2)"
	advanceSequence = "SELECT setval(" + sequenceOf + ", GREATEST($2, pg_sequence_last_value(" + sequenceOf + ")))"
)
