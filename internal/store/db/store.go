// Package db owns the database: opening and migrating it, the serial write transaction, and
// keeping this node's snapshot as fresh as the last commit on any node.
package db

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"sync/atomic"
	"time"

	"entgo.io/ent/dialect"
	entsql "entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/pgconn"
)

const connectTimeout = 10 * time.Second

// Options says which database to open.
type Options struct {
	// DataDir holds the SQLite database.
	DataDir string
	// URL, if set, names a PostgreSQL database instead.
	URL string
	// Connections bounds the pool.
	Connections int
	// StallTimeout is how long a node waits for PostgreSQL to respond, and PostgreSQL for a node
	// that has the write lock.
	StallTimeout time.Duration
	// MustExist refuses to create a database, for commands that make sense only on an existing one.
	MustExist bool
	Clock     timestamp.Clock
	// Logger may be nil.
	Logger *slog.Logger
}

// Store is an open database. It is safe for concurrent use.
type Store struct {
	// Client reads outside any transaction. Changes go through Write.
	Client *ent.Client
	Clock  timestamp.Clock

	dialect, stateStatement string
	// path is SQLite's file.
	path         string
	logger       *slog.Logger
	stallTimeout time.Duration
	connector    pgconn.Connector
	// Writes and the reads of the head each have one connection, so that slow lists cannot starve them.
	readers, writers, heads *sql.DB
	// unlocked is for WriteUnlocked on PostgreSQL, so that slow lists cannot starve sign-ins either.
	unlocked      *sql.DB
	unlockedQueue *budget.Queue
	locksTaken    atomic.Int64
	headClient    *ent.Client
	statements    atomic.Int64

	// writeLock queues this node's writes here, where waiting holds no connection.
	writeLock chan struct{}
	// openCommit passes that turn on, together with the transaction.
	openCommit chan *commit
	// applyLock is held in ApplyStaged.
	applyLock chan struct{}

	// committing is what current becomes if the commit under way succeeds.
	current, committing atomic.Pointer[version]
	generations         atomic.Int64
	freshness           freshness
	checkpoints         checkpoints
}

// Open connects, migrates the database to this program's format, and finishes a change that was cut off after its commit.
func Open(ctx context.Context, options Options) (*Store, error) {
	s, err := connect(ctx, options)
	if err != nil {
		return nil, err
	}
	if s.path != "" {
		err = checkWritable(s.path)
	}
	if err == nil {
		err = s.migrate(ctx, options.MustExist)
	}
	if err == nil {
		// Only now, as a migration may rightly take long.
		s.connector.SetStallTimeout(options.StallTimeout)
		err = s.ApplyStaged(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func connect(ctx context.Context, options Options) (*Store, error) {
	s := &Store{Clock: options.Clock, writeLock: make(chan struct{}, 1), openCommit: make(chan *commit), applyLock: make(chan struct{}, 1)}
	s.logger, s.checkpoints.closing = cmp.Or(options.Logger, slog.New(slog.DiscardHandler)), make(chan struct{})
	if s.Clock == nil {
		s.Clock = time.Now
	}
	open := s.openSQLite
	if options.URL != "" {
		open = s.openPostgres
	}
	if err := open(ctx, options); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	s.Client, s.headClient = s.client(guarded{s.readers, refuseDirectoryWrites}), s.client(s.heads)
	s.stateStatement, s.stallTimeout = stateStatement(s.dialect, options.StallTimeout), options.StallTimeout
	return s, nil
}

// Close ends every connection.
func (s *Store) Close() error {
	s.checkpoints.stop()
	var errs []error
	for _, pool := range []*sql.DB{s.readers, s.unlocked, s.heads, s.writers} {
		if pool != nil {
			errs = append(errs, pool.Close())
		}
	}
	return errors.Join(errs...)
}

// LocksTaken returns how often this store has taken the write lock.
func (s *Store) LocksTaken() int64 { return s.locksTaken.Load() }

// Statements returns how many SQL statements this store has run.
func (s *Store) Statements() int64 { return s.statements.Load() }

func (s *Store) client(connection entsql.ExecQuerier) *ent.Client {
	driver := entsql.NewDriver(s.dialect, entsql.Conn{ExecQuerier: counted{connection, &s.statements}})
	return ent.NewClient(ent.Driver(flatDriver{driver}))
}

// flatDriver keeps ent from starting transactions of its own: the store has already chosen one.
type flatDriver struct{ *entsql.Driver }

func (d flatDriver) Tx(context.Context) (dialect.Tx, error) { return dialect.NopTx(d), nil }

type counted struct {
	entsql.ExecQuerier
	statements *atomic.Int64
}

func (c counted) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	c.statements.Add(1)
	return c.ExecQuerier.ExecContext(ctx, query, args...)
}

func (c counted) QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error) {
	c.statements.Add(1)
	return c.ExecQuerier.QueryContext(ctx, query, args...)
}

// Select begins a query for EachRow, where ent's entities would cost too much.
func (s *Store) Select(table string, columns ...string) *entsql.Selector {
	return entsql.Dialect(s.dialect).Select(columns...).From(entsql.Table(table))
}

// EachRow runs a query, and calls each after scanning a row into columns.
func EachRow(ctx context.Context, client *ent.Client, query string, args, columns []any, each func() error) (err error) {
	rows, err := client.QueryContext(ctx, query, args...)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	for rows.Next() {
		if err := rows.Scan(columns...); err != nil {
			return err
		}
		if err := each(); err != nil {
			return err
		}
	}
	return rows.Err()
}

// oneRow runs a query that must return a row.
func oneRow(ctx context.Context, client *ent.Client, query string, columns ...any) error {
	missing := sql.ErrNoRows
	err := EachRow(ctx, client, query, nil, columns, func() error { missing = nil; return nil })
	if err != nil {
		return err
	}
	return missing
}
