package db

import (
	"context"
	"database/sql"
	"time"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
)

// touched lists the facts that a write changed.
type touched map[ids.Kind][]int

func (t touched) merge(other touched) {
	for kind, rows := range other {
		t[kind] = append(t[kind], rows...)
	}
}

// LogHead is the end of the audit log. It is kept in the locked row, so entries chain in order.
type LogHead struct {
	Length int
	Hash   string
}

// Tx is a write: the only one across all nodes, unless IsUnlocked is set. Its Client refuses to write the directory's tables,
// which only Save does.
type Tx struct {
	*ent.Client
	Now timestamp.Time
	Log LogHead
	// IsUnlocked is set in a WriteUnlocked that runs beside other writes. It cannot extend the log.
	IsUnlocked bool
	// HasPendingEntries is set if there may be log entries that are not chained yet.
	HasPendingEntries bool

	store       *Store
	sql         *sql.Tx
	unguarded   *ent.Client
	snapshot    *snapshot.Snapshot
	changed     touched
	erases      bool
	keptAliveAt time.Time
	lockedUser  int
	afterCommit []func()
	// applying is set while a staged change is being applied, and deferCall while one stores its effects.
	applying  string
	deferCall func(name, argument string, userID int)
}

// Write runs change alone, against facts that are up to date, and commits unless it fails. It
// returns the snapshot after the change. Slow work, such as hashing, belongs outside, and so does
// any read but through the Tx.
func (s *Store) Write(ctx context.Context, change func(*Tx) error) (*snapshot.Snapshot, error) {
	return s.write(ctx, false, change)
}

// WriteShared is Write for a short change, which may share its commit with others that are waiting.
func (s *Store) WriteShared(ctx context.Context, change func(*Tx) error) (*snapshot.Snapshot, error) {
	return s.write(ctx, true, change)
}

// Snapshot returns the facts with this transaction's changes so far.
func (tx *Tx) Snapshot() *snapshot.Snapshot { return tx.snapshot }

// AfterCommit has call run once the transaction is committed. It must not block.
func (tx *Tx) AfterCommit(call func()) { tx.afterCommit = append(tx.afterCommit, call) }

// NeedLock fails in a WriteUnlocked that runs beside other writes, or between the parts of a staged change. That is then run
// again under the lock.
func (tx *Tx) NeedLock() error {
	if tx.IsUnlocked || tx.applying != "" {
		return errNeedsLock
	}
	return nil
}

// KeepAlive is for long work that runs no statements. It keeps PostgreSQL from taking the node for
// stalled, and is cheap enough to call for each item.
func (tx *Tx) KeepAlive(ctx context.Context) error {
	if tx.store.dialect != dialect.Postgres || time.Since(tx.keptAliveAt) < tx.store.stallTimeout/4 {
		return nil
	}
	tx.keptAliveAt = time.Now()
	_, err := tx.ExecContext(ctx, "SELECT 1")
	return err
}

// apply moves the snapshot, and notes what other nodes must read again.
func (tx *Tx) apply(update snapshot.Update) {
	if changed := touchedBy(update); len(changed) > 0 {
		tx.snapshot = tx.snapshot.Apply(update)
		tx.changed.merge(changed)
	}
}

// ExecBestEffort runs a statement without waiting for the write in progress, for what may be lost, such as a
// job's progress. SQLite has one writer, so there it is skipped while this node writes.
func (s *Store) ExecBestEffort(ctx context.Context, statement string, args ...any) error {
	pool := s.readers
	if s.dialect == dialect.SQLite {
		select {
		case s.writeLock <- struct{}{}:
			defer func() { <-s.writeLock }()
		default:
			return nil
		}
		pool = s.writers
	}
	_, err := s.client(guarded{pool, refuseDirectoryWrites}).ExecContext(ctx, statement, args...)
	return err
}

// ReadLogHead returns the end of the audit log.
func (s *Store) ReadLogHead(ctx context.Context) (log LogHead, err error) {
	err = oneRow(ctx, s.Client, "SELECT log_length, log_head FROM state", &log.Length, &log.Hash)
	return log, err
}

// KeyCheck returns the fingerprint of the key that the stored secrets are sealed with, or "".
func (tx *Tx) KeyCheck(ctx context.Context) (check string, err error) {
	err = oneRow(ctx, tx.Client, "SELECT key_check FROM state", &check)
	return check, err
}

// SetKeyCheck records that fingerprint.
func (tx *Tx) SetKeyCheck(ctx context.Context, check string) error {
	_, err := tx.unguarded.ExecContext(ctx, "UPDATE state SET key_check = $1", check)
	return err
}
