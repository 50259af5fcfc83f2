package db

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
)

//go:embed migrations
var migrations embed.FS

// dataMigrations has, by format, the work that SQL cannot do. Each runs after that format's script.
var dataMigrations = map[int][]func(context.Context, *ent.Client) error{2: {recomputeSearchKeys, addSignInPermission}}

// migrationLock is an arbitrary key for PostgreSQL's advisory lock.
const migrationLock = 0x6261696c69

var errEmpty = errors.New("the database is empty; start the server once first")

// scripts returns the migrations in order. A database's format is how many of them it has had.
func (s *Store) scripts() []string {
	folder := "migrations/sqlite"
	if s.dialect == dialect.Postgres {
		folder = "migrations/postgres"
	}
	// Embedded files are always there to be read.
	files, _ := fs.Glob(migrations, folder+"/*.sql")
	for i, file := range files {
		script, _ := migrations.ReadFile(file)
		files[i] = string(script)
	}
	return files
}

func (s *Store) checkFormat(what string, format int) error {
	if known := len(s.scripts()); format > known {
		return fmt.Errorf("the %s has format %d, but this program knows only up to %d; upgrade the program", what, format, known)
	}
	return nil
}

const readFormat = "SELECT COALESCE(MAX(version), 0) FROM migrations"

// withMigrationLock runs change in one transaction, under a lock that ends with it. Nodes that start together
// therefore migrate once, and a failure leaves the old format whole.
func (s *Store) withMigrationLock(ctx context.Context, change func(tx *sql.Tx, format int) error) error {
	tx, err := s.writers.BeginTx(ctx, nil)
	if err != nil {
		return fmt.Errorf("cannot open the database: %w", err)
	}
	defer func() { _ = tx.Rollback() }()

	prelude := ""
	if s.dialect == dialect.Postgres {
		prelude = fmt.Sprintf("SELECT pg_advisory_xact_lock(%d);", migrationLock)
	}
	if _, err := tx.ExecContext(ctx, prelude+"CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)"); err != nil {
		return fmt.Errorf("cannot prepare the database: %w", err)
	}
	var format int
	if err := tx.QueryRowContext(ctx, readFormat).Scan(&format); err != nil {
		return fmt.Errorf("cannot read the database's format: %w", err)
	}
	if err := s.checkFormat("database", format); err != nil {
		return err
	}
	if err := change(tx, format); err != nil {
		return err
	}
	return tx.Commit()
}

func (s *Store) migrate(ctx context.Context, mustExist bool) error {
	return s.withMigrationLock(ctx, func(tx *sql.Tx, format int) error {
		if format == 0 && mustExist {
			return errEmpty
		}
		return s.upgrade(ctx, tx, format, len(s.scripts()))
	})
}

func (s *Store) upgrade(ctx context.Context, tx *sql.Tx, from, to int) error {
	for i, script := range s.scripts()[from:to] {
		format := from + i + 1
		_, err := tx.ExecContext(ctx, fmt.Sprintf("%s\nINSERT INTO migrations VALUES (%d);", script, format))
		for _, step := range dataMigrations[format] {
			if err == nil {
				err = step(ctx, s.client(tx))
			}
		}
		if err != nil {
			return fmt.Errorf("cannot migrate the database to format %d: %w", format, err)
		}
	}
	return nil
}

var createdTable = regexp.MustCompile(`(?m)^CREATE TABLE "?(\w+)`)

// tables returns a format's tables in their order of creation, in which none refers to a later one.
func (s *Store) tables(format int) (names []string) {
	for _, match := range createdTable.FindAllStringSubmatch(strings.Join(s.scripts()[:format], "\n"), -1) {
		if !slices.Contains(names, match[1]) { // a migration may make one again
			names = append(names, match[1])
		}
	}
	return names
}
