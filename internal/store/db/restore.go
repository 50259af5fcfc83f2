package db

import (
	"compress/gzip"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"entgo.io/ent/dialect"
)

// ErrNotABackup is returned for a file that Backup did not write.
var ErrNotABackup = errors.New("the file is not a Bailiwick backup")

// BackupReader is a backup whose header has been read.
type BackupReader struct {
	format int
	lines  *json.Decoder
}

// ReadBackup begins to read what Backup wrote.
func ReadBackup(from io.Reader) (*BackupReader, error) {
	unpacked, err := gzip.NewReader(from)
	if err != nil {
		return nil, ErrNotABackup
	}
	lines, header := json.NewDecoder(unpacked), backupHeader{}
	if lines.Decode(&header) != nil || header.Is != backupMark || header.Format < 1 {
		return nil, ErrNotABackup
	}
	return &BackupReader{header.Format, lines}, nil
}

func damaged(cause error) error { return fmt.Errorf("the backup is damaged or cut short: %w", cause) }

// Restore fills an empty database and migrates it, all or nothing, and returns how many rows it read.
func (b *BackupReader) Restore(ctx context.Context, options Options) (rows int, err error) {
	s, err := connect(ctx, options)
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	err = s.withMigrationLock(ctx, func(tx *sql.Tx, format int) error {
		if format > 0 {
			return errors.New("the database is in use; restore into a new data folder or an empty PostgreSQL database")
		}
		if err := s.checkFormat("backup", b.format); err != nil {
			return err
		}
		if err := s.upgrade(ctx, tx, 0, b.format); err != nil {
			return err
		}
		for _, table := range s.tables(b.format) {
			count, err := b.restoreTable(ctx, s, tx, table)
			if rows += count; err != nil {
				return fmt.Errorf("cannot restore the table %s: %w", table, err)
			}
		}
		// Only the end of the stream brings its checksum.
		if _, err := b.lines.Token(); !errors.Is(err, io.EOF) {
			return damaged(errors.Join(errors.New("it does not end as it should"), err))
		}
		return s.upgrade(ctx, tx, b.format, len(s.scripts()))
	})
	return rows, err
}

func (b *BackupReader) restoreTable(ctx context.Context, s *Store, tx *sql.Tx, table string) (_ int, err error) {
	columns, err := columnsOf(ctx, tx, table)
	if err != nil {
		return 0, err
	}
	var header tableHeader
	names, places := split(columns)
	if err := b.lines.Decode(&header); err != nil {
		return 0, damaged(err)
	} else if header.Table != table || !slices.Equal(header.Columns, names) {
		return 0, damaged(errors.New("its tables are not those of its format"))
	}
	// A group may come before its parent. One COPY checks that at its end, and SQLite then at the commit.
	prelude := "PRAGMA defer_foreign_keys = ON;"
	if s.dialect == dialect.Postgres {
		prelude = ""
	}
	if _, err := tx.ExecContext(ctx, prelude+`DELETE FROM "`+table+`"`); err != nil {
		return 0, err
	}
	err = execEach(ctx, tx, s.rowByRow(table, names), header.Rows, func(int) ([]any, error) { return b.nextRow(places) })
	if err != nil || !header.hasIDs() || header.LastID == 0 {
		return header.Rows, err
	}
	return header.Rows, s.setLastID(ctx, tx, header.Table, header.LastID)
}

func (b *BackupReader) nextRow(places []any) ([]any, error) {
	// Decoding into a slice of pointers fills what they point to.
	row := slices.Clone(places)
	if err := b.lines.Decode(&row); err != nil {
		return nil, damaged(err)
	} else if len(row) != len(places) {
		return nil, damaged(errors.New("a row has the wrong length"))
	}
	return row, nil
}

// setLastID keeps the ids of rows that are gone from being given out again.
func (s *Store) setLastID(ctx context.Context, tx *sql.Tx, table string, lastID int64) error {
	statement := "DELETE FROM sqlite_sequence WHERE name = $1; INSERT INTO sqlite_sequence (name, seq) " +
		"SELECT name, $2 FROM sqlite_master WHERE name = $1 AND sql LIKE '%AUTOINCREMENT%'"
	if s.dialect == dialect.Postgres {
		statement = setSequence
	}
	_, err := tx.ExecContext(ctx, statement, table, lastID)
	return err
}
