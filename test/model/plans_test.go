package model

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"sync"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
	. "bailiwick/test/testkit"
)

// plans follows the server's write path.
type plans struct {
	mutex sync.Mutex
	// made has the changes that were planned since the last step.
	made []*change.Change
	// replayed is the first snapshot, moved by nothing but the changes.
	replayed *snapshot.Snapshot
}

// These ask the database itself how much the transaction has written. PostgreSQL's also notices a
// sequence that has moved.
const (
	writtenOnSQLite   = `SELECT total_changes()`
	writtenOnPostgres = `SELECT SUM(CASE relkind WHEN 'S' THEN COALESCE(pg_sequence_last_value(oid), 0)
		ELSE pg_stat_get_xact_tuples_inserted(oid) + pg_stat_get_xact_tuples_updated(oid) + pg_stat_get_xact_tuples_deleted(oid) END)
		FROM pg_class WHERE oid >= 16384 AND relnamespace = 'public'::regnamespace AND relkind IN ('r', 'S')`
)

func (p *player) written(ctx context.Context, tx *db.Tx) (count int) {
	query := writtenOnSQLite
	if slices.Contains(p.Database, "--database") {
		query = writtenOnPostgres
	}
	rows, err := tx.QueryContext(ctx, query)
	if err == nil {
		rows.Next()
		err = errors.Join(rows.Scan(&count), rows.Err(), rows.Close())
	}
	if err != nil {
		p.Error(err)
	}
	return count
}

// checkPlans fails the test if a plan writes anything, and has each step call checkChanges.
func (p *player) checkPlans() {
	first, err := p.App.Store.LoadAfresh()
	Must(p, err)
	p.plans = &plans{replayed: first}
	p.Observe(func(ctx context.Context, tx *db.Tx) func(*change.Change) {
		rows, facts, log := p.written(ctx, tx), tx.Snapshot(), tx.Log
		return func(planned *change.Change) {
			if p.written(ctx, tx) != rows || tx.Snapshot() != facts || tx.Log != log {
				p.Errorf("a plan has written something: %+v", planned)
			}
			p.plans.mutex.Lock()
			defer p.plans.mutex.Unlock()
			if planned != nil {
				p.plans.made = append(p.plans.made, planned)
			}
		}
	})
}

// checkChanges applies the step's changes, and compares the outcome with a snapshot loaded afresh.
func (p *player) checkChanges(s step) {
	p.plans.mutex.Lock()
	defer p.plans.mutex.Unlock()
	moved := false
	for _, planned := range p.plans.made {
		p.plans.replayed = p.plans.replayed.Apply(planned.Facts.Update())
		if moved = moved || len(planned.Entries) > 0; len(planned.Entries) == 0 && contents("", reflect.ValueOf(planned.Diff)) != nil {
			p.Fatalf("step %d, %s, changes something without a log entry: %+v", len(p.past), s.name, planned)
		}
	}
	if p.plans.made = nil; !moved && !s.changed {
		return
	}
	loaded, err := p.App.Store.LoadAfresh()
	Must(p, err)
	// The epoch follows sessions and tokens, which are no part of a Change.
	withoutEpochs := func(s *snapshot.Snapshot) []string {
		return slices.DeleteFunc(contents("", reflect.ValueOf(s)), func(line string) bool { return strings.Contains(line, ".CredentialEpoch ") })
	}
	if lines := difference("replayed", withoutEpochs(p.plans.replayed), "loaded", withoutEpochs(loaded)); lines != "" {
		p.Fatalf("after step %d, %s, the changes do not lead to the stored facts\n%s", len(p.past), s.name, lines)
	}
}
