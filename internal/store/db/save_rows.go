package db

import (
	"context"
	"database/sql/driver"
	"slices"
	"strconv"
	"strings"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// rowsPerPass bounds the memory that the rows of a large diff take at one time.
const rowsPerPass = 2000

// row is a table's row, with its id first.
type row []cell

type cell struct {
	column string
	value  any
}

// increment is a value that an update adds to its column.
type increment int

func (r row) columns() []string { return sliceutil.Map(r, func(c cell) string { return c.column }) }
func (r row) values() []any     { return sliceutil.Map(r, func(c cell) any { return c.value }) }
func (r row) id() int           { return r[0].value.(int) }

// changedSince returns the id, and the cells that before lacks or has otherwise.
func (r row) changedSince(before row) row {
	changed := row{r[0]}
	for i, c := range r {
		if i >= len(before) || c != before[i] {
			changed = append(changed, c)
		}
	}
	return changed
}

// saveRows deletes, then inserts, then updates. An update names only the columns that differ.
func saveRows[T any](ctx context.Context, tx *Tx, kind ids.Kind, deltas []Delta[T], rowOf func(*T) row) error {
	var deleted []int
	var created []*T
	var updated []Delta[T]
	for _, d := range deltas {
		switch {
		case d.After == nil:
			deleted = append(deleted, rowOf(d.Before).id())
		case d.Before == nil:
			created = append(created, d.After)
		default:
			updated = append(updated, d)
		}
	}
	if err := tx.deleteRows(ctx, tableOf(kind), deleted); err != nil {
		return err
	}
	highest := 0
	for pass := range slices.Chunk(created, rowsPerPass) {
		rows := sliceutil.Map(pass, rowOf)
		highest = max(highest, slices.Max(sliceutil.Map(rows, row.id)))
		if err := tx.insert(ctx, tableOf(kind), rows[0].columns(), sliceutil.Map(rows, row.values), ""); err != nil {
			return err
		}
	}
	if err := tx.useIDs(ctx, kind, highest); err != nil {
		return err
	}
	for pass := range slices.Chunk(updated, rowsPerPass) {
		rows := sliceutil.Map(pass, func(d Delta[T]) row { return rowOf(d.After).changedSince(rowOf(d.Before)) })
		if err := tx.updateRows(ctx, tableOf(kind), rows); err != nil {
			return err
		}
	}
	return nil
}

func tableOf(kind ids.Kind) string { return string(kind) + "s" }

func (tx *Tx) deleteRows(ctx context.Context, table string, rowIDs []int) error {
	if len(rowIDs) == 0 {
		return nil
	}
	statement, args := sql.Dialect(tx.store.dialect).Delete(table).FromSelect(tx.rowsAmong(table, rowIDs)).Query()
	_, err := tx.unguarded.ExecContext(ctx, statement, args...)
	return err
}

func (tx *Tx) rowsAmong(table string, rowIDs []int) *sql.Selector {
	chosen := tx.store.Select(table)
	Among("id", rowIDs)(chosen)
	return chosen
}

// updateRows runs one statement for each set of columns.
func (tx *Tx) updateRows(ctx context.Context, table string, rows []row) error {
	byColumns := map[string][]row{}
	for _, r := range rows {
		if len(r) > 1 {
			columns := strings.Join(r.columns(), ",")
			byColumns[columns] = append(byColumns[columns], r)
		}
	}
	for _, alike := range byColumns {
		if err := tx.updateAlike(ctx, table, alike); err != nil {
			return err
		}
	}
	return nil
}

func (tx *Tx) updateAlike(ctx context.Context, table string, rows []row) error {
	update := func(value func(position int, column string) string) string {
		var assignments []string
		for i, c := range rows[0][1:] {
			assigned := value(i+2, c.column)
			if _, adds := c.value.(increment); adds {
				assigned = `t."` + c.column + `" + ` + assigned
			}
			assignments = append(assignments, `"`+c.column+`" = `+assigned)
		}
		return `UPDATE "` + table + `" AS t SET ` + strings.Join(assignments, ", ")
	}
	single := update(func(position int, _ string) string { return "$" + strconv.Itoa(position) }) + " WHERE id = $1"
	switch {
	case len(rows) == 1:
		_, err := tx.unguarded.ExecContext(ctx, single, rows[0].values()...)
		return err
	case tx.store.dialect == dialect.SQLite:
		tx.store.statements.Add(int64(len(rows)))
		return execEach(ctx, tx.sql, single, len(rows), func(i int) ([]any, error) { return rows[i].values(), nil })
	}
	// PostgreSQL gets all rows in one round trip, as JSON that takes its types from the table.
	objects := make([]map[string]any, len(rows))
	for i, r := range rows {
		objects[i] = make(map[string]any, len(r))
		for _, c := range r {
			plain, err := driver.DefaultParameterConverter.ConvertValue(c.value)
			if err != nil {
				return err
			}
			objects[i][c.column] = plain
		}
	}
	statement := update(func(_ int, column string) string { return `v."` + column + `"` }) +
		` FROM json_populate_recordset(NULL::"` + table + `", $1) v WHERE t.id = v.id`
	_, err := tx.unguarded.ExecContext(ctx, statement, jsonText(objects))
	return err
}
