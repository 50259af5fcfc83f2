// Package pgconn adds to the connections of lib/pq: they take the URLs that libpq takes, keep their statements
// prepared where that is safe, and close when the server stops responding.
package pgconn

import (
	"context"
	"crypto/rand"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/lib/pq"
)

// cancelGrace is how long a server has to act on the cancellation of a statement.
const cancelGrace = time.Second

// Connector opens connections for database/sql.
type Connector struct {
	Config pq.Config
	// timeouts counts the connections that timed out. Others opened before then are most likely broken too.
	timeouts     atomic.Int64
	stallTimeout atomic.Int64
}

// SetStallTimeout bounds, from now on, how long any connection waits for the server's next byte.
func (c *Connector) SetStallTimeout(timeout time.Duration) { c.stallTimeout.Store(int64(timeout)) }

type timeoutKey struct{}

// Within sets how long a statement waits for the server's next byte. Unlike a context's deadline, this costs no
// goroutines, and does not ask the server to cancel.
func Within(ctx context.Context, timeout time.Duration) context.Context {
	return context.WithValue(ctx, timeoutKey{}, timeout)
}

// ConnectError is any failure to open a connection.
type ConnectError struct{ error }

func (e ConnectError) Unwrap() error { return e.error }

// driverConn is all that lib/pq's connection offers to database/sql.
type driverConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ConnPrepareContext
	driver.ExecerContext
	driver.QueryerContext
	driver.NamedValueChecker
	driver.Pinger
	driver.SessionResetter
	driver.Validator
}

type conn struct {
	driverConn
	connector *Connector
	socket    *socket
	timeouts  int64
	// statements is nil behind a pooler.
	statements *statements
}

// Driver returns lib/pq's.
func (*Connector) Driver() driver.Driver { return &pq.Driver{} }

// Connect opens a connection.
func (c *Connector) Connect(ctx context.Context) (driver.Conn, error) {
	config := c.Config.Clone()
	config.ApplicationName = strings.TrimSpace(config.ApplicationName + " bailiwick-" + rand.Text()[:8])
	connector, err := pq.NewConnectorConfig(config)
	if err != nil {
		return nil, err
	}
	made := &conn{connector: c, timeouts: c.timeouts.Load()}
	connector.Dialer(dialer{})
	opened, err := connector.Connect(context.WithValue(ctx, socketKey{}, &made.socket))
	if err != nil {
		return nil, ConnectError{err}
	}
	made.driverConn, made.socket.connector = opened.(driverConn), c
	direct, err := made.startedAs(ctx, config.ApplicationName)
	if err != nil {
		return nil, errors.Join(err, made.Close())
	} else if direct {
		made.statements = newStatements()
	}
	return made, nil
}

// startedAs reports whether the server's session was started under this connection's own name. A
// pooler's sessions were there before, and only take on each client's name for a while.
func (c *conn) startedAs(ctx context.Context, name string) (bool, error) {
	const query = "SELECT FROM pg_settings WHERE name = 'application_name' AND reset_val = $1"
	result, err := c.ExecContext(ctx, query, []driver.NamedValue{{Ordinal: 1, Value: name}})
	if err != nil {
		return false, err
	}
	found, err := result.RowsAffected()
	return found == 1, err
}

// watch closes the socket if the work outlasts ctx. lib/pq only asks the server to cancel, and would
// go on waiting for the answer of one that is lost.
func (c *conn) watch(ctx context.Context) (finished func()) {
	if c.socket.callTimeout, _ = ctx.Value(timeoutKey{}).(time.Duration); ctx.Done() == nil {
		return func() {}
	}
	var done atomic.Bool
	stop := context.AfterFunc(ctx, func() {
		if time.Sleep(cancelGrace); !done.Load() {
			c.connector.timeouts.Add(1)
			_ = c.socket.Close() // whoever waits on it gets the error
		}
	})
	return func() {
		done.Store(true)
		stop()
	}
}

func (c *conn) ResetSession(ctx context.Context) error {
	if c.timeouts != c.connector.timeouts.Load() {
		return driver.ErrBadConn
	}
	return c.driverConn.ResetSession(ctx)
}

// ExecContext prepares nothing that has no values, as that may be a whole script.
func (c *conn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	defer c.watch(ctx)()
	if len(args) > 0 {
		if statement, err := c.statements.prepared(ctx, c.driverConn, query); err != nil {
			return nil, err
		} else if statement != nil {
			return statement.ExecContext(ctx, args)
		}
	}
	return c.driverConn.ExecContext(ctx, query, args)
}

func (c *conn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (found driver.Rows, err error) {
	finished := c.watch(ctx)
	statement, err := c.statements.prepared(ctx, c.driverConn, query)
	if statement != nil {
		found, err = statement.QueryContext(ctx, args)
	} else if err == nil {
		found, err = c.driverConn.QueryContext(ctx, query, args)
	}
	if err != nil {
		finished()
		return nil, err
	}
	return rows{found.(driverRows), finished}, nil
}

type driverRows interface {
	driver.RowsColumnTypeScanType
	driver.RowsColumnTypeDatabaseTypeName
}

type rows struct {
	driverRows
	finished func()
}

func (r rows) Close() error {
	defer r.finished()
	return r.driverRows.Close()
}

// BeginTx never leaves the isolation level to the database's default. A transaction that has waited for a lock must see
// what its holder wrote, and above read committed it fails instead.
func (c *conn) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	if options.Isolation == driver.IsolationLevel(sql.LevelDefault) {
		options.Isolation = driver.IsolationLevel(sql.LevelReadCommitted)
	}
	finished := c.watch(ctx)
	begun, err := c.driverConn.BeginTx(ctx, options)
	if err != nil {
		finished()
		return nil, err
	}
	return tx{begun, finished}, nil
}

type tx struct {
	driver.Tx
	finished func()
}

func (t tx) Commit() error {
	defer t.finished()
	return t.Tx.Commit()
}

func (t tx) Rollback() error {
	defer t.finished()
	return t.Tx.Rollback()
}
