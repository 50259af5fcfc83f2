package test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"bailiwick/ent/group"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	. "bailiwick/test/testkit"
)

// holdTable keeps PostgreSQL's other sessions from writing to a table until release.
func holdTable(w *World, table string) (release func()) {
	w.Helper()
	tx, err := rawSQL(w.T, w.Database).BeginTx(w.Context(), nil)
	Must(w, err)
	_, err = tx.ExecContext(w.Context(), `LOCK TABLE "`+table+`" IN SHARE MODE`)
	Must(w, err)
	return func() { Must(w, tx.Rollback()) }
}

func awaitBlockedWrite(w *World) {
	w.Helper()
	Eventually(w, "a write is blocked", func() bool {
		return rowCount(w, "pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'") > 0
	})
}

func TestWritesThatShareACommitStandOrFallAlone(t *testing.T) {
	Scenario(t, func(w *World) {
		const writers, each = 16, 20
		errRefused := errors.New("refused")
		endings := []func(context.Context, context.CancelFunc, *db.Tx) error{
			func(context.Context, context.CancelFunc, *db.Tx) error { return nil },
			func(context.Context, context.CancelFunc, *db.Tx) error { return errRefused },
			func(ctx context.Context, _ context.CancelFunc, tx *db.Tx) error {
				_, err := tx.ExecContext(ctx, "INSERT INTO migrations VALUES (1)")
				return err
			},
			func(ctx context.Context, hangUp context.CancelFunc, tx *db.Tx) error {
				hangUp()
				_, err := tx.ExecContext(ctx, "SELECT 1")
				return err
			},
		}
		var running sync.WaitGroup
		for writer := range writers {
			running.Go(func() {
				for i := range each {
					ending := (writer + i) % len(endings)
					ctx, hangUp := context.WithCancel(w.Context())
					name := fmt.Sprint("ending", ending, "-", writer, "-", i)
					_, err := w.App.Store.WriteShared(ctx, func(tx *db.Tx) error {
						last, err := w.App.Store.LastID(ctx, tx.Client, "group")
						if err != nil {
							return err
						}
						created := &snapshot.Group{ID: last + 1, Name: name, NameKey: name, SearchKey: name}
						err = tx.Save(ctx, db.Diff{Facts: db.Facts{Groups: []db.Delta[snapshot.Group]{{After: created}}}})
						return errors.Join(err, audit.Append(ctx, tx, audit.Entry{Action: audit.Action(name)}), endings[ending](ctx, hangUp, tx))
					})
					hangUp()
					// Another connection sees a write once it has returned, and only if it succeeded.
					stored, readErr := w.App.Store.Client.Group.Query().Where(group.Name(name)).Count(w.Context())
					if readErr != nil || (err == nil) != (ending == 0) || (stored == 1) != (ending == 0) {
						w.Errorf("%s gave %v, and is stored %d times (%v)", name, err, stored, readErr)
					}
				}
			})
		}
		running.Wait()
		kept := writers * each / len(endings)
		Equal(w, rowCount(w, "audit_entries WHERE action LIKE 'ending%'"), kept)
		if commits := rowCount(w, "changes"); commits >= kept {
			w.Errorf("%d writes took %d commits", kept, commits)
		}
		checkConsistent(w)
	})
}

func TestAFailedCommitFailsEveryWriteInIt(t *testing.T) {
	Scenario(t, func(w *World) {
		// The change log's next row is the last thing that a commit writes.
		execSQL(w, "INSERT INTO changes SELECT revision + 1, 0, '{}' FROM state")
		errs := make([]error, 16)
		root, err := w.App.AsRoot(w.Context())
		Must(w, err)
		var running sync.WaitGroup
		for i := range errs {
			running.Go(func() {
				_, errs[i] = w.App.Directory.CreateGroup(w.Context(), root, directory.CreateGroupInput{Name: fmt.Sprint("Lost ", i)})
			})
		}
		running.Wait()
		Equal(w, strings.Count(fmt.Sprint(errs), "<nil>"), 0, "writes that passed for done")
		execSQL(w, "DELETE FROM changes")
		w.Root.Get(`groups(filter:{search:"Lost"}){totalCount}`).Is(`{"totalCount":0}`)
		w.Group("Lost 0", "")
		checkConsistent(w)
	})
}

func TestStatementsStayPreparedOnlyWithoutAPooler(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		w := Start(t, database)
		_, err := w.App.Store.Write(w.Context(), func(tx *db.Tx) error {
			// More different statements than a connection keeps, each of them twice.
			for i := range 600 {
				if _, err := tx.ExecContext(w.Context(), fmt.Sprint("SELECT ", i/2, " + $1"), i); err != nil {
					return err
				}
			}
			found, err := tx.ExecContext(w.Context(), "SELECT FROM pg_prepared_statements")
			if err == nil {
				prepared, _ := found.RowsAffected()
				Equal(t, prepared, map[bool]int64{true: 128}[strings.HasSuffix(t.Name(), "direct")])
			}
			return err
		})
		Must(t, err)
	})
}
