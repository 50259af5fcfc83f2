package db

import (
	"context"
	"crypto/rand"
	"database/sql"
	"encoding/binary"
	"errors"
	"strconv"
	"time"

	"entgo.io/ent/dialect"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

const (
	// keptChanges is how far behind a node can fall and still catch up without loading everything.
	keptChanges = 100_000
	// Batch at most 32 writes, or 20 ms.
	writesPerCommit = 32
	maxCommitAge    = 20 * time.Millisecond
	// abandonAfter is how long a write may keep the transaction after its caller has given up.
	abandonAfter = 3 * time.Second
)

var errAborted = errors.New("another write broke off the transaction")

// commit is one transaction of the database. Writes that queue up run in it one after another, each
// on the outcome of those before, and so share the lock and the wait for the disk. None returns before
// the end, so no caller learns of anything that is not durable.
type commit struct {
	store  *Store
	sql    *sql.Tx
	client *ent.Client
	// guarded is the client that writes get.
	guarded *ent.Client
	cancel  context.CancelFunc
	began   time.Time

	base    *version
	baseLog LogHead
	// These hold the outcome of the writes that have succeeded so far.
	writes   int
	snapshot *snapshot.Snapshot
	log      LogHead
	changed  touched
	// erases is set if a user was erased, and readOnly if SQLite could not write.
	erases, readOnly bool
	backlog          backlog
	afterCommit      []func()

	ended chan struct{}
	err   error
}

// backlog is what earlier transactions have committed, and left for later ones to finish.
type backlog struct {
	// hasEntries is set if there may be log entries that are not chained yet.
	hasEntries bool
	// applying is the published change whose staged edits are not all applied, if any.
	applying string
}

// write runs change once no staged edits are left to apply.
func (s *Store) write(ctx context.Context, shares bool, change func(*Tx) error) (*snapshot.Snapshot, error) {
	for {
		snap, err := s.writeNow(ctx, shares, func(tx *Tx) error {
			if tx.applying != "" {
				return errApplying
			}
			return change(tx)
		})
		if !errors.Is(err, errApplying) {
			return snap, err
		} else if err := s.ApplyStaged(ctx); err != nil {
			return nil, err
		}
	}
}

func (s *Store) writeNow(ctx context.Context, shares bool, change func(*Tx) error) (*snapshot.Snapshot, error) {
	// A node's first load is long, and must not hold up the other nodes' writes.
	if s.current.Load() == nil {
		if _, err := s.Fresh(ctx); err != nil {
			return nil, err
		}
	}
	var open chan *commit
	if shares {
		open = s.openCommit
	}
	var c *commit
	select {
	case s.writeLock <- struct{}{}:
		c = &commit{store: s, changed: touched{}, ended: make(chan struct{})}
	case c = <-open:
	case <-ctx.Done():
		return nil, apperr.DatabaseDown(ctx.Err())
	}
	snap, outcome := c.runWrite(ctx, shares, change)
	if <-c.ended; c.err != nil {
		return nil, c.err
	}
	return snap, outcome
}

// runWrite runs one write, and then hands the transaction to the next or ends it.
func (c *commit) runWrite(ctx context.Context, shares bool, change func(*Tx) error) (snap *snapshot.Snapshot, outcome error) {
	var txCtx context.Context
	if c.sql == nil {
		txCtx, c.cancel = context.WithCancel(context.WithoutCancel(ctx))
	}
	// Cancelling a statement ends the transaction for all, so that is only for one that is stuck.
	left := make(chan struct{})
	defer close(left)
	defer context.AfterFunc(ctx, func() {
		select {
		case <-left:
		case <-time.After(abandonAfter):
			c.cancel()
		}
	})()
	// The first value stands if change panics.
	lost, handedOn := error(apperr.DatabaseDown(errAborted)), false
	defer func() {
		if !handedOn {
			c.end(lost)
		}
	}()
	if txCtx != nil {
		if err := c.begin(txCtx); err != nil {
			lost = apperr.DatabaseDown(err)
			return nil, lost
		}
	}
	snap, outcome, lost = c.attempt(change)
	if lost == nil && shares && c.writes > 0 && c.writes < writesPerCommit && time.Since(c.began) < maxCommitAge {
		select {
		case c.store.openCommit <- c:
			handedOn = true
		default:
		}
	}
	return snap, outcome
}

func (c *commit) begin(ctx context.Context) (err error) {
	s := c.store
	if c.sql, err = s.writers.BeginTx(ctx, nil); err != nil {
		return err
	}
	c.client, c.guarded = s.client(uninterrupted{c.sql}), s.client(guarded{uninterrupted{c.sql}, refuseDirectoryWrites})
	s.locksTaken.Add(1)
	stored, left, err := c.lockState(ctx)
	if c.backlog = left; err != nil {
		return err
	}
	if c.base, err = s.advance(ctx, c.client, s.current.Load(), stored); err == nil {
		c.snapshot, c.baseLog, c.began = c.base.snapshot, c.log, time.Now()
	}
	return err
}

func (c *commit) lockState(ctx context.Context) (stored head, left backlog, err error) {
	read := c.store.stateStatement
	if c.store.dialect == dialect.SQLite {
		return readState(ctx, c.client, read, &c.log) // SQLite has taken its lock at BEGIN
	}
	if stored, left, err = readState(ctx, c.client, read+" FOR UPDATE OF state SKIP LOCKED", &c.log); !errors.Is(err, sql.ErrNoRows) {
		return stored, left, err
	}
	// A statement that waits sees the other tables as they were before, and would miss a session that has ended since.
	if _, _, err = readState(ctx, c.client, read+" FOR UPDATE OF state", &c.log); err != nil {
		return head{}, backlog{}, err
	}
	return readState(ctx, c.client, read, &c.log)
}

// stateStatement starts each transaction. PostgreSQL is also told, for that transaction, to drop a node that
// stalls with locks held, and to plan by index: a plan that it keeps from when a table was small would
// otherwise read all of it once it is large.
func stateStatement(database string, stall time.Duration) string {
	const columns = "SELECT " + headColumns + ", log_length, log_head, applying, EXISTS (SELECT 1 FROM pending_entries), "
	if database == dialect.SQLite {
		return columns + "''" + headTables
	}
	return columns + "set_config('idle_in_transaction_session_timeout', '" + strconv.FormatInt(stall.Milliseconds(), 10) + "', true)" +
		" || set_config('enable_seqscan', 'off', true) || set_config('jit', 'off', true)" + headTables
}

func readState(ctx context.Context, client *ent.Client, statement string, log *LogHead) (stored head, left backlog, err error) {
	var ignored sql.RawBytes
	err = oneRow(ctx, client, statement, stored.scanTargets(&log.Length, &log.Hash, &left.applying, &left.hasEntries, &ignored)...)
	return stored, left, err
}

// attempt undoes a write that fails, and returns its error as outcome; lost means that the earlier
// writes are gone too.
func (c *commit) attempt(change func(*Tx) error) (snap *snapshot.Snapshot, outcome, lost error) {
	tx := &Tx{
		Client: c.guarded, Now: c.store.Clock.Now(), Log: c.log, HasPendingEntries: c.backlog.hasEntries, applying: c.backlog.applying,
		store: c.store, sql: c.sql, unguarded: c.client, snapshot: c.snapshot, changed: touched{}, keptAliveAt: time.Now(),
	}
	if c.writes > 0 {
		if _, err := tx.ExecContext(context.Background(), "SAVEPOINT shared"); err != nil {
			return nil, nil, apperr.DatabaseDown(err)
		}
	}
	if outcome = change(tx); outcome == nil {
		snap = tx.snapshot
		c.writes, c.snapshot, c.log = c.writes+1, snap, tx.Log
		c.changed.merge(tx.changed)
		c.erases, c.backlog.hasEntries = c.erases || tx.erases, tx.HasPendingEntries
		c.afterCommit = append(c.afterCommit, tx.afterCommit...)
	} else if c.readOnly = sqliteCode(outcome) == sqliteReadOnly; c.writes > 0 {
		if _, err := tx.ExecContext(context.Background(), "ROLLBACK TO SAVEPOINT shared"); err != nil {
			lost = apperr.DatabaseDown(errors.Join(err, apperr.From(outcome).Cause))
		}
	}
	return snap, outcome, lost
}

// end commits what has succeeded unless it is lost, and gives up this node's turn to write.
func (c *commit) end(lost error) {
	if c.err = lost; lost == nil && c.writes > 0 {
		c.err = c.record(context.Background())
	}
	if c.sql != nil {
		_ = c.sql.Rollback() // does nothing after a commit
	}
	c.cancel()
	if c.readOnly || sqliteCode(c.err) == sqliteReadOnly {
		c.store.ReopenWriter()
	} else if c.erases && c.err == nil {
		c.store.emptyWAL()
	}
	<-c.store.writeLock
	for i := 0; i < len(c.afterCommit) && c.err == nil; i++ {
		c.afterCommit[i]()
	}
	close(c.ended)
}

func (c *commit) record(ctx context.Context) (err error) {
	next := c.base
	if len(c.changed) > 0 {
		if next, err = c.recordChange(ctx); err != nil {
			return err
		}
	}
	if next != c.base || c.log != c.baseLog {
		const update = "UPDATE state SET revision = $1, stamp = $2, log_length = $3, log_head = $4"
		if _, err := c.client.ExecContext(ctx, update, next.locked.revision, next.locked.stamp, c.log.Length, c.log.Hash); err != nil {
			return err
		}
	}
	c.store.committing.Store(next)
	defer c.store.committing.Store(nil)
	if err := c.sql.Commit(); err != nil {
		return err
	}
	// The end of a session may have moved the node on from base. Reading that again is cheaper than reading this change.
	if known := c.store.current.Load(); next != c.base && known.locked == c.base.locked {
		c.store.current.CompareAndSwap(known, next)
	}
	return nil
}

func (c *commit) recordChange(ctx context.Context) (*version, error) {
	next := &version{head{position{c.base.locked.revision + 1, randomStamp()}, c.base.credentials}, c.snapshot}
	const insert = "INSERT INTO changes (revision, previous_stamp, touched) VALUES ($1, $2, $3)"
	if _, err := c.client.ExecContext(ctx, insert, next.locked.revision, c.base.locked.stamp, jsonText(c.changed)); err != nil {
		return nil, err
	}
	return next, trimChanges(ctx, c.client, "changes", next.locked.revision)
}

func randomStamp() int64 {
	var random [8]byte
	rand.Read(random[:])
	return int64(binary.BigEndian.Uint64(random[:]))
}

func trimChanges(ctx context.Context, client *ent.Client, table string, revision int64) (err error) {
	if revision%1000 == 0 {
		_, err = client.ExecContext(ctx, "DELETE FROM "+table+" WHERE revision <= $1", revision-keptChanges)
	}
	return err
}

// uninterrupted starts no statement for a caller who has given up, and lets a running one finish.
type uninterrupted struct{ tx *sql.Tx }

func (u uninterrupted) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return u.tx.ExecContext(context.Background(), query, args...)
}

func (u uninterrupted) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return u.tx.QueryContext(context.Background(), query, args...)
}
