package db

import (
	"context"
	"database/sql"
	"errors"
	"regexp"
	"strings"

	entsql "entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/internal/base/sliceutil"
)

// The clients that leave this package check each statement, so that nobody can change the directory
// without Save, and a plan cannot write at all.

var (
	// ErrOutsideSave is returned for a statement that would change one of the directory's tables.
	ErrOutsideSave = errors.New("the directory's tables are written only by committing a change")
	// ErrReadOnly is returned for a statement other than a SELECT on a client that only reads.
	ErrReadOnly = errors.New("a plan only reads")
)

var directoryWrite = func() *regexp.Regexp {
	tables := append(sliceutil.Map(entities, entity.tableName), "users", "memberships", "grants", "settings", "resources", "state")
	return regexp.MustCompile(`(?i)\b(INTO|UPDATE|DELETE\s+FROM|TRUNCATE|COPY)\s+\W?(` + strings.Join(tables, "|") + `)\b`)
}()

func refuseDirectoryWrites(statement string) error {
	if !isSelect(statement) && directoryWrite.MatchString(statementHead(statement)) {
		return ErrOutsideSave
	}
	return nil
}

// statementHead leaves out the values of a plain INSERT, which can be long and name no other table.
func statementHead(statement string) string {
	if strings.HasPrefix(statement, "INSERT INTO ") && !strings.Contains(statement, ";") {
		statement, _, _ = strings.Cut(statement, "(")
	}
	return statement
}

func isSelect(statement string) bool {
	return strings.HasPrefix(statement, "SELECT ") && !strings.Contains(statement, ";")
}

func refuseWrites(statement string) error {
	if !isSelect(statement) {
		return ErrReadOnly
	}
	return nil
}

// guarded runs only the statements that check lets through.
type guarded struct {
	entsql.ExecQuerier
	check func(statement string) error
}

func (g guarded) ExecContext(ctx context.Context, statement string, args ...any) (sql.Result, error) {
	if err := g.check(statement); err != nil {
		return nil, err
	}
	return g.ExecQuerier.ExecContext(ctx, statement, args...)
}

func (g guarded) QueryContext(ctx context.Context, statement string, args ...any) (*sql.Rows, error) {
	if err := g.check(statement); err != nil {
		return nil, err
	}
	return g.ExecQuerier.QueryContext(ctx, statement, args...)
}

// ReadOnly returns a client that reads outside any transaction, and refuses to write.
func (s *Store) ReadOnly() *ent.Client { return s.client(guarded{s.readers, refuseWrites}) }

// ReadOnly returns a client that reads in the transaction, and refuses to write.
func (tx *Tx) ReadOnly() *ent.Client {
	return tx.store.client(guarded{uninterrupted{tx.sql}, refuseWrites})
}
