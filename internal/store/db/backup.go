package db

import (
	"compress/gzip"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A backup is gzipped lines of JSON, the same for both databases: a backupHeader, and then for each
// table a tableHeader and its rows, as arrays.

const backupMark = "bailiwick backup"

type backupHeader struct {
	Is     string `json:"is"`
	Format int    `json:"format"`
}

type tableHeader struct {
	Table   string   `json:"table"`
	Columns []string `json:"columns"`
	Rows    int      `json:"rows"`
	// LastID is the highest id ever given out, which may be that of a row that is gone.
	LastID int64 `json:"lastId"`
}

func (h tableHeader) hasIDs() bool { return h.Columns[0] == "id" }

// Backup writes all of a database as it is at one instant, and returns how many rows that was. It
// takes no lock and does not migrate, so a newer program can back up before an upgrade.
func Backup(ctx context.Context, options Options, to io.Writer) (rows int, err error) {
	options.MustExist = true
	s, err := connect(ctx, options)
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	tx, err := s.readers.BeginTx(ctx, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true})
	if err != nil {
		return 0, err
	}
	defer func() { _ = tx.Rollback() }()
	header := backupHeader{Is: backupMark}
	if err := tx.QueryRowContext(ctx, readFormat).Scan(&header.Format); err != nil {
		return 0, fmt.Errorf("%w (%w)", errEmpty, err)
	}
	if err := s.checkFormat("database", header.Format); err != nil {
		return 0, err
	}
	packed := gzip.NewWriter(to)
	lines := json.NewEncoder(packed)
	if err := lines.Encode(header); err != nil {
		return 0, err
	}
	for _, table := range s.tables(header.Format) {
		count, err := s.backUpTable(ctx, tx, table, lines)
		if rows += count; err != nil {
			return 0, fmt.Errorf("cannot back up the table %s: %w", table, err)
		}
	}
	return rows, packed.Close()
}

// column is a table's column, and a place to scan its values into.
type column struct {
	name  string
	value any
}

// columnsOf types each column by its declaration, as SQLite returns booleans as numbers and some text as bytes.
func columnsOf(ctx context.Context, tx *sql.Tx, table string) (columns []column, err error) {
	rows, err := tx.QueryContext(ctx, `SELECT * FROM "`+table+`" LIMIT 0`)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, rows.Err(), rows.Close()) }()
	types, err := rows.ColumnTypes()
	for _, t := range types {
		switch declared := t.DatabaseTypeName(); {
		case strings.HasPrefix(declared, "BOOL"):
			columns = append(columns, column{t.Name(), new(*bool)})
		case strings.Contains(declared, "INT"):
			columns = append(columns, column{t.Name(), new(*int64)})
		case declared == "TEXT":
			columns = append(columns, column{t.Name(), new(*string)})
		default:
			return nil, fmt.Errorf("a backup has no form for the type %s", declared)
		}
	}
	return columns, err
}

func split(columns []column) (names []string, values []any) {
	for _, c := range columns {
		names, values = append(names, c.name), append(values, c.value)
	}
	return names, values
}

func (s *Store) backUpTable(ctx context.Context, tx *sql.Tx, table string, lines *json.Encoder) (int, error) {
	columns, err := columnsOf(ctx, tx, table)
	if err != nil {
		return 0, err
	}
	names, row := split(columns)
	header := tableHeader{Table: table, Columns: names}
	if header.hasIDs() {
		header.LastID, err = s.lastID(ctx, s.client(tx), table)
	}
	if err == nil {
		err = tx.QueryRowContext(ctx, `SELECT COUNT(*) FROM "`+table+`"`).Scan(&header.Rows)
	}
	if err == nil {
		err = lines.Encode(header)
	}
	if err == nil {
		err = EachRow(ctx, s.client(tx), `SELECT * FROM "`+table+`" ORDER BY 1`, nil, row, func() error { return lines.Encode(row) })
	}
	return header.Rows, err
}
