package store

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"

	"entgo.io/ent/dialect"
)

//go:embed migrations
var migrations embed.FS

// migrationLock is an arbitrary key for PostgreSQL's advisory lock.
const migrationLock = 0x6261696c69

// migrate applies the missing migrations in one transaction, under a lock that ends with it. Nodes
// that start together therefore migrate once, and a failure leaves the old format whole.
func (s *Store) migrate(ctx context.Context, mustExist bool) error {
	tx, err := s.writers.BeginTx(ctx, nil)
	if err != nil {
		return fmt.Errorf("cannot open the database: %w", err)
	}
	defer func() { _ = tx.Rollback() }()

	folder, prelude := "migrations/sqlite", ""
	if s.dialect == dialect.Postgres {
		folder, prelude = "migrations/postgres", fmt.Sprintf("SELECT pg_advisory_xact_lock(%d);", migrationLock)
	}
	if _, err := tx.ExecContext(ctx, prelude+"CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)"); err != nil {
		return fmt.Errorf("cannot prepare the database: %w", err)
	}
	var applied int
	if err := tx.QueryRowContext(ctx, "SELECT COALESCE(MAX(version), 0) FROM migrations").Scan(&applied); err != nil {
		return fmt.Errorf("cannot read the database's format: %w", err)
	}
	files, err := fs.Glob(migrations, folder+"/*.sql")
	switch {
	case err != nil:
		return err
	case applied == 0 && mustExist:
		return errors.New("the database is empty; start the server once first")
	case applied > len(files):
		return fmt.Errorf("the database has format %d, but this program knows only up to %d; upgrade the program", applied, len(files))
	}
	for i, file := range files[applied:] {
		script, err := migrations.ReadFile(file)
		if err == nil {
			_, err = tx.ExecContext(ctx, fmt.Sprintf("%s\nINSERT INTO migrations VALUES (%d);", script, applied+i+1))
		}
		if err != nil {
			return fmt.Errorf("cannot apply %s: %w", file, err)
		}
	}
	return tx.Commit()
}
