package db

import (
	"context"
	"database/sql"
	"errors"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"

	"bailiwick/internal/base/apperr"
)

// errNeedsLock ends an unlocked transaction that turns out to change facts.
var errNeedsLock = errors.New("a change to the directory needs the write lock")

// WriteUnlocked is Write for rows that give no rights: sessions, throttles and the bookkeeping of outboxes.
//
// On PostgreSQL it runs beside other writes, so change must guard against races row by row. If change turns out
// to alter the directory, it is undone and run again under the lock; it must therefore be safe to run twice.
// SQLite has one writer, so there it waits its turn, and shares a commit.
func (s *Store) WriteUnlocked(ctx context.Context, change func(*Tx) error) error {
	return s.writeUnlockedIfPossible(ctx, true, change)
}

// WriteStep is WriteUnlocked for a step of long work. It shares no commit, which would make a sign-in wait for two steps.
func (s *Store) WriteStep(ctx context.Context, change func(*Tx) error) error {
	return s.writeUnlockedIfPossible(ctx, false, change)
}

func (s *Store) writeUnlockedIfPossible(ctx context.Context, shares bool, change func(*Tx) error) error {
	err := s.writeInTurn(ctx, shares, change)
	if errors.Is(err, errNeedsLock) || isLockTimeout(err) {
		_, err = s.Write(ctx, change)
	}
	return err
}

// writeInTurn keeps a flood of sign-ins from one address behind everybody else's.
func (s *Store) writeInTurn(ctx context.Context, shares bool, change func(*Tx) error) error {
	done, err := s.unlockedQueue.Wait(ctx)
	if err != nil {
		return apperr.DatabaseDown(err)
	}
	defer done()
	if s.dialect == dialect.SQLite {
		_, err = s.writeNow(ctx, shares, change)
		return err
	}
	return s.writeUnlocked(ctx, change)
}

func (s *Store) writeUnlocked(ctx context.Context, change func(*Tx) error) error {
	transaction, err := s.unlocked.BeginTx(ctx, &sql.TxOptions{Isolation: sql.LevelReadCommitted})
	if err != nil {
		return apperr.DatabaseDown(err)
	}
	defer func() { _ = transaction.Rollback() }() // does nothing after a commit
	connection := uninterrupted{transaction}
	tx := &Tx{
		Client: s.client(guarded{connection, refuseDirectoryWrites}), Now: s.Clock.Now(), IsUnlocked: true,
		store: s, sql: transaction, unguarded: s.client(connection), changed: touched{},
	}
	stored, _, err := readState(ctx, tx.Client, s.stateStatement, &tx.Log)
	if err != nil {
		return apperr.DatabaseDown(err)
	}
	if known := s.current.Load(); known != nil && known.head == stored {
		tx.snapshot = known.snapshot
	} else if tx.snapshot, err = s.Fresh(ctx); err != nil {
		return err
	}
	if err := change(tx); err != nil {
		return err
	}
	if err := tx.recordCredentialChange(ctx); err != nil {
		return err
	}
	if err := transaction.Commit(); err != nil {
		return err
	}
	for _, call := range tx.afterCommit {
		call()
	}
	return nil
}

// LockUser makes an unlocked transaction take turns with all changes to one user, and brings its snapshot up
// to date. A ban writes that row before it ends the user's sessions. So it either waits for a session that
// is being opened and then ends it, or comes first and is seen here.
func (tx *Tx) LockUser(ctx context.Context, userID int) (err error) {
	if tx.store.dialect == dialect.SQLite || tx.IsUnlocked && tx.lockedUser == userID {
		return nil
	}
	const hold = "SELECT FROM users WHERE id = $1 FOR NO KEY UPDATE"
	if !tx.IsUnlocked {
		// The holder of the lock takes rows in the same order, or it could deadlock with an unlocked transaction.
		_, err = tx.ExecContext(ctx, hold, userID)
		return err
	}
	result, err := tx.ExecContext(ctx, hold+" SKIP LOCKED", userID)
	if err != nil {
		return err
	}
	if held, _ := result.RowsAffected(); held == 0 {
		// A long wait would tie up one of the few unlocked connections, so it is spent in the queue for the lock.
		if _, err = tx.ExecContext(ctx, "SET LOCAL lock_timeout = '1s'"); err == nil {
			_, err = tx.ExecContext(ctx, hold, userID)
		}
		if err != nil {
			return err
		}
	}
	tx.lockedUser = userID
	tx.snapshot, err = tx.store.Fresh(ctx)
	return err
}

// ForUpdate has a query hold its rows until the transaction ends. On SQLite, the transaction holds them all anyway.
func ForUpdate(s *entsql.Selector) {
	if s.Dialect() == dialect.Postgres {
		s.For(entsql.LockNoKeyUpdate)
	}
}

// NotLocked matches the rows of a table that match where, and that no other transaction holds. An unlocked
// statement on many rows needs it: it could otherwise deadlock with a change that takes them in another order.
func NotLocked(table string, where ...func(*entsql.Selector)) func(*entsql.Selector) {
	return func(s *entsql.Selector) {
		rows := entsql.Dialect(s.Dialect()).Select("id").From(entsql.Table(table))
		for _, condition := range where {
			condition(rows)
		}
		if s.Dialect() == dialect.Postgres {
			rows.ForUpdate(entsql.WithLockAction(entsql.SkipLocked))
		}
		s.Where(entsql.In(s.C("id"), rows))
	}
}
