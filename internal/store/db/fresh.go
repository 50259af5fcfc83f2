package db

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"runtime"
	"sync"
	"time"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/pgconn"
)

const (
	headTimeout    = 5 * time.Second
	catchUpTimeout = 5 * time.Minute
)

// head identifies a state of the facts. Writes under the lock move one position. The ends of sessions, which
// do without it, move the other.
type head struct{ locked, credentials position }

// position is a place in one table of changes. The stamp is random, so a database that went back in time
// and forward again cannot pass for the one that this node knew.
type position struct{ revision, stamp int64 }

const (
	headColumns = "revision, stamp, credential_revision, credential_stamp"
	headTables  = " FROM state, credential_state"
)

// scanTargets follows headColumns.
func (h *head) scanTargets(more ...any) []any {
	return append([]any{&h.locked.revision, &h.locked.stamp, &h.credentials.revision, &h.credentials.stamp}, more...)
}

// version is a snapshot and the head that it was read at.
type version struct {
	head
	snapshot *snapshot.Snapshot
}

// freshness lets concurrent requests share one read of the head.
type freshness struct {
	mutex sync.Mutex
	// next gathers the requests that arrived after the present read began.
	next    *headRead
	reading bool
}

type headRead struct {
	done     chan struct{}
	snapshot *snapshot.Snapshot
	err      error
}

// Fresh returns a snapshot with every change that was committed, on any node, before the call.
// It fails with UNAVAILABLE rather than answer from what may be stale.
func (s *Store) Fresh(ctx context.Context) (*snapshot.Snapshot, error) {
	f := &s.freshness
	f.mutex.Lock()
	if f.next == nil {
		f.next = &headRead{done: make(chan struct{})}
	}
	joined := f.next
	if !f.reading {
		f.reading = true
		go s.readHeads()
	}
	f.mutex.Unlock()

	select {
	case <-joined.done:
		return joined.snapshot, joined.err
	case <-ctx.Done():
		return nil, apperr.DatabaseDown(ctx.Err())
	}
}

func (s *Store) readHeads() {
	f := &s.freshness
	for {
		// Requests that are ready to run get to join first. An idle node loses nothing by this.
		runtime.Gosched()
		f.mutex.Lock()
		started := f.next
		f.next, f.reading = nil, started != nil
		f.mutex.Unlock()
		if started == nil {
			return
		}
		if latest, err := s.latest(); err != nil {
			started.err = apperr.DatabaseDown(err)
		} else {
			started.snapshot = latest.snapshot
		}
		close(started.done)
	}
}

func (s *Store) latest() (*version, error) {
	before := s.current.Load()
	stored, err := s.readHead(pgconn.Within(context.Background(), headTimeout), s.headClient)
	if err != nil {
		return nil, err
	}
	// A write on this node may publish its version at any point during the read.
	for _, known := range []*version{s.committing.Load(), s.current.Load(), before} {
		if known != nil && known.head == stored {
			return known, nil
		}
	}
	return s.readConsistently(s.advance)
}

// errStandby is for one that a pooler has begun to lead to; a connection of our own refuses it at once.
var errStandby = errors.New("the database is a standby, which may lag")

func (s *Store) readHead(ctx context.Context, client *ent.Client) (stored head, err error) {
	query, standby := "SELECT "+headColumns+", false"+headTables, false
	if s.dialect == dialect.Postgres {
		query = "SELECT " + headColumns + ", pg_is_in_recovery()" + headTables
	}
	if err = oneRow(ctx, client, query, stored.scanTargets(&standby)...); standby {
		err = errStandby
	}
	return stored, err
}

// readConsistently runs read against one unchanging view of the database.
func (s *Store) readConsistently(read func(context.Context, *ent.Client, *version, head) (*version, error)) (*version, error) {
	ctx, cancel := context.WithTimeout(context.Background(), catchUpTimeout)
	defer cancel()
	known := s.current.Load()
	tx, err := s.heads.BeginTx(ctx, &sql.TxOptions{Isolation: sql.LevelRepeatableRead, ReadOnly: true})
	if err != nil {
		return nil, err
	}
	defer func() { _ = tx.Rollback() }()
	client := s.client(tx)
	stored, err := s.readHead(ctx, client)
	if err != nil {
		return nil, err
	}
	return read(ctx, client, known, stored)
}

// advance brings known up to the stored head, and publishes the result.
func (s *Store) advance(ctx context.Context, client *ent.Client, known *version, stored head) (*version, error) {
	if known != nil && known.head == stored {
		return known, nil
	}
	missed, err := changesSince(ctx, client, known, stored)
	if err != nil {
		return nil, err
	}
	base := &snapshot.Snapshot{}
	if missed != nil {
		base = known.snapshot
	} else {
		base.Generation = s.generations.Add(1)
	}
	update, err := s.load(ctx, client, missed)
	if err != nil {
		return nil, err
	}
	next := &version{stored, base.Apply(update)}
	s.current.CompareAndSwap(known, next)
	return next, nil
}

// changesSince returns what was touched after known, or nil if everything must be loaded.
func changesSince(ctx context.Context, client *ent.Client, known *version, stored head) (touched, error) {
	if known == nil {
		return nil, nil
	}
	missed := touched{}
	leads, err := readChanges(ctx, client, "changes", known.locked, stored.locked, missed)
	if leads {
		leads, err = readChanges(ctx, client, "credential_changes", known.credentials, stored.credentials, missed)
	}
	if !leads {
		return nil, err
	}
	return missed, nil
}

// readChanges adds to missed what one table of changes has between two positions. It reports false if the table
// does not lead from one to the other: it was trimmed, or the database went back in time.
func readChanges(ctx context.Context, client *ent.Client, table string, from, to position, missed touched) (leads bool, err error) {
	if from.revision >= to.revision {
		return from == to, nil
	}
	var (
		count, previous int64
		encoded         []byte
	)
	query := "SELECT previous_stamp, touched FROM " + table + " WHERE revision > $1 AND revision <= $2 ORDER BY revision"
	err = EachRow(ctx, client, query, []any{from.revision, to.revision}, []any{&previous, &encoded}, func() error {
		if count++; count == 1 {
			leads = previous == from.stamp
		}
		var change touched
		err := json.Unmarshal(encoded, &change)
		missed.merge(change)
		return err
	})
	return err == nil && leads && count == to.revision-from.revision, err
}

// LoadAfresh reads every fact again, leaving this node's snapshot alone. It must equal Fresh.
func (s *Store) LoadAfresh() (*snapshot.Snapshot, error) {
	loaded, err := s.readConsistently(func(ctx context.Context, client *ent.Client, _ *version, stored head) (*version, error) {
		update, err := s.load(ctx, client, nil)
		return &version{stored, (&snapshot.Snapshot{}).Apply(update)}, err
	})
	if err != nil {
		return nil, err
	}
	return loaded.snapshot, nil
}
