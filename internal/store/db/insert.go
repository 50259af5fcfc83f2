package db

import (
	"context"
	"database/sql"
	"errors"
	"slices"
	"strconv"
	"strings"

	"entgo.io/ent/dialect"
)

// rowsPerInsert keeps a statement well inside PostgreSQL's 65,535 parameters.
const rowsPerInsert = 500

// Insert adds many rows at a fraction of the cost of ent's bulk builder. PostgreSQL gets one long
// statement, or a COPY, to save round trips. SQLite gets one short one many times, as its driver binds
// long ones slowly. A text column takes a string, and not bytes.
func (tx *Tx) Insert(ctx context.Context, table string, columns []string, rows [][]any) error {
	if err := refuseDirectoryWrites(`INSERT INTO ` + table); err != nil {
		return err
	}
	return tx.insert(ctx, table, columns, rows, "")
}

func (tx *Tx) insert(ctx context.Context, table string, columns []string, rows [][]any, suffix string) error {
	switch isPostgres := tx.store.dialect == dialect.Postgres; {
	case isPostgres && suffix == "" && len(rows) >= rowsPerInsert:
		tx.store.statements.Add(1)
	case !isPostgres && len(rows) > 1:
		tx.store.statements.Add(int64(len(rows)))
	default:
		for batch := range slices.Chunk(rows, rowsPerInsert) {
			if _, err := tx.unguarded.ExecContext(ctx, insertOf(table, columns, len(batch))+suffix, slices.Concat(batch...)...); err != nil {
				return err
			}
		}
		return nil
	}
	return execEach(ctx, tx.sql, tx.store.rowByRow(table, columns)+suffix, len(rows), func(i int) ([]any, error) { return rows[i], nil })
}

func intoOf(table string, columns []string) string {
	return `"` + table + `" ("` + strings.Join(columns, `", "`) + `")`
}

func insertOf(table string, columns []string, count int) string {
	text := []byte("INSERT INTO " + intoOf(table, columns) + " VALUES (")
	for n := 1; n <= count*len(columns); n++ {
		if text = strconv.AppendInt(append(text, '$'), int64(n), 10); n%len(columns) != 0 {
			text = append(text, ',')
		} else {
			text = append(text, "),("...)
		}
	}
	return strings.TrimSuffix(string(text), ",(")
}

// rowByRow is the statement with which stream adds rows.
func (s *Store) rowByRow(table string, columns []string) string {
	if s.dialect == dialect.Postgres {
		return "COPY " + intoOf(table, columns) + " FROM STDIN"
	}
	return "INSERT INTO " + intoOf(table, columns) + " VALUES (?" + strings.Repeat(",?", len(columns)-1) + ")"
}

// execEach prepares a statement, and runs it for each of count rows.
func execEach(ctx context.Context, tx *sql.Tx, statement string, count int, row func(int) ([]any, error)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	// The transaction ends with ctx anyway, and watching it for each row costs a goroutine.
	ctx = context.WithoutCancel(ctx)
	prepared, err := tx.PrepareContext(ctx, statement)
	if err != nil {
		return err
	}
	for i := 0; i < count && err == nil; i++ {
		var values []any
		if values, err = row(i); err == nil {
			_, err = prepared.ExecContext(ctx, values...)
		}
	}
	// Closing is what ends a COPY, and reports on it.
	return errors.Join(err, prepared.Close())
}
