package db

import (
	"context"
	"database/sql"
	"errors"
	"slices"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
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

// Tx is the one write in progress, across all nodes. Whoever changes a row that the snapshot holds
// calls Touch; the row is then read back, here and on every other node, by the same code.
type Tx struct {
	*ent.Client
	Now timestamp.Time
	Log LogHead

	store   *Store
	sql     *sql.Tx
	snap    *snapshot.Snapshot
	unread  touched
	changed touched
}

// Write runs change alone, against facts that are up to date, and commits unless it fails. It
// returns the snapshot after the change. Slow work, such as hashing, belongs outside, and so does
// any read but through the Tx.
func (s *Store) Write(ctx context.Context, change func(*Tx) error) (*snapshot.Snapshot, error) {
	return s.write(ctx, false, change)
}

// WriteBriefly is Write for a short change, which may share its commit with others that are waiting.
func (s *Store) WriteBriefly(ctx context.Context, change func(*Tx) error) (*snapshot.Snapshot, error) {
	return s.write(ctx, true, change)
}

// Touch notes that the facts of these rows have changed.
func (tx *Tx) Touch(kind ids.Kind, rows ...int) {
	if len(rows) > 0 {
		tx.unread[kind] = append(tx.unread[kind], rows...)
	}
}

// Snapshot returns the facts with this transaction's changes so far.
func (tx *Tx) Snapshot(ctx context.Context) (*snapshot.Snapshot, error) {
	if len(tx.unread) == 0 {
		return tx.snap, nil
	}
	for kind, rows := range tx.unread {
		slices.Sort(rows)
		tx.unread[kind] = slices.Compact(rows)
	}
	update, err := tx.store.load(ctx, tx.Client, tx.unread)
	if err != nil {
		return nil, err
	}
	tx.changed.merge(tx.unread)
	tx.snap, tx.unread = tx.snap.Apply(update), touched{}
	return tx.snap, nil
}

// SetSystem replaces the system settings.
func (tx *Tx) SetSystem(ctx context.Context, system snapshot.System) error {
	tx.Touch(ids.System, 1)
	_, err := tx.ExecContext(ctx, "UPDATE state SET settings = $1", string(rawjson.Of(system)))
	return err
}

// Attempt runs one part of the transaction, and undoes just that part if it fails. The part's own
// error is returned as outcome; err means that the whole transaction is lost.
func (tx *Tx) Attempt(ctx context.Context, part func() error) (outcome, err error) {
	snap, err := tx.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	log := tx.Log
	if _, err := tx.ExecContext(ctx, "SAVEPOINT part"); err != nil {
		return nil, err
	}
	finish := "RELEASE SAVEPOINT part"
	if outcome = part(); outcome != nil {
		// tx.changed may keep rows that are back as they were; reading them again is harmless.
		finish = "ROLLBACK TO SAVEPOINT part; " + finish
		tx.snap, tx.unread, tx.Log = snap, touched{}, log
	}
	if _, err := tx.ExecContext(ctx, finish); err != nil {
		return nil, errors.Join(err, apperr.From(outcome).Cause)
	}
	return outcome, nil
}

// Aside runs a statement without waiting for the write in progress, for what may be lost, such as a
// job's progress. SQLite has one writer, so there it is skipped while this node writes.
func (s *Store) Aside(ctx context.Context, statement string, args ...any) error {
	pool := s.readers
	if s.dialect == dialect.SQLite {
		select {
		case s.writeTurn <- struct{}{}:
			defer func() { <-s.writeTurn }()
		default:
			return nil
		}
		pool = s.writers
	}
	_, err := s.client(pool).ExecContext(ctx, statement, args...)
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
	_, err := tx.ExecContext(ctx, "UPDATE state SET key_check = $1", check)
	return err
}
