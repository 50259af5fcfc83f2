// Package pgcluster runs a throwaway PostgreSQL on loopback, for tests and benchmarks.
package pgcluster

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"time"

	_ "github.com/lib/pq" // the driver
)

// ErrNotInstalled says what to install.
var ErrNotInstalled = errors.New("PostgreSQL is not installed; on Debian or Ubuntu: apt-get install postgresql")

const startTimeout = time.Minute

// Cluster is a running PostgreSQL server.
type Cluster struct {
	programs, folder string
	port             int
	durable          bool
	server           *exec.Cmd
	databases        atomic.Int64
}

func findPrograms() (string, error) {
	if path, err := exec.LookPath("initdb"); err == nil {
		// The other programs lie beside the real file, and may have no link of their own.
		path, err = filepath.EvalSymlinks(path)
		return filepath.Dir(path), err
	}
	if found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb"); len(found) > 0 {
		return filepath.Dir(found[len(found)-1]), nil
	}
	return "", ErrNotInstalled
}

// New creates a cluster and starts it. A durable one is set up as a server would be; any other skips
// fsync, stays small, and does not keep visiting its hundreds of databases to vacuum them.
func New(ctx context.Context, durable bool) (c *Cluster, err error) {
	c = &Cluster{durable: durable}
	if c.programs, err = findPrograms(); err != nil {
		return nil, err
	}
	if c.port, err = FreePort(ctx); err != nil {
		return nil, err
	}
	if c.folder, err = os.MkdirTemp("", "bailiwick-postgres-"); err != nil {
		return nil, err
	}
	initdb, err := c.command("initdb", "--no-sync", "--auth=trust", "--username=postgres", "--encoding=UTF8", "--locale=C", "-D", "data")
	if err == nil {
		if output, runErr := initdb.CombinedOutput(); runErr != nil {
			err = fmt.Errorf("initdb: %w\n%s", runErr, output)
		}
	}
	if err == nil {
		err = c.Start(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, c.Remove())
	}
	return c, nil
}

// Program returns the path of one of PostgreSQL's programs, such as pgbench.
func (c *Cluster) Program(name string) string { return filepath.Join(c.programs, name) }

// PID returns the id of the running server's first process.
func (c *Cluster) PID() int { return c.server.Process.Pid }

func (c *Cluster) command(program string, args ...string) (*exec.Cmd, error) {
	cmd := exec.CommandContext(context.Background(), c.Program(program), args...)
	cmd.Dir = c.folder
	return cmd, unprivileged(cmd)
}

// Start starts a stopped cluster, and waits until it answers.
func (c *Cluster) Start(ctx context.Context) (err error) {
	c.server, err = c.command("postgres", "-D", "data", "-h", "127.0.0.1", "-p", strconv.Itoa(c.port), "-k", "",
		"-c", "max_connections=300", "-c", "shared_buffers="+map[bool]string{true: "1GB", false: "128MB"}[c.durable],
		"-c", "fsync="+strconv.FormatBool(c.durable), "-c", "autovacuum="+strconv.FormatBool(c.durable))
	if err == nil {
		err = c.server.Start()
	}
	if err != nil {
		c.server = nil
		return err
	}
	return await(ctx, c.url("postgres"))
}

func await(ctx context.Context, url string) error {
	for deadline := time.Now().Add(startTimeout); ; time.Sleep(20 * time.Millisecond) {
		if err := execute(ctx, url, "SELECT 1"); err == nil || time.Now().After(deadline) {
			return err
		}
	}
}

// Stop shuts the server down, cutting off its clients.
func (c *Cluster) Stop() error { return c.end(syscall.SIGINT) }

// Crash ends the server without a checkpoint, so that the next Start recovers from the write-ahead log.
func (c *Cluster) Crash() error { return c.end(syscall.SIGQUIT) }

func (c *Cluster) end(signal os.Signal) error {
	if c.server == nil {
		return nil
	}
	server := c.server
	c.server = nil
	return errors.Join(server.Process.Signal(signal), server.Wait())
}

// Backup copies the files of a stopped cluster, and returns a function that puts them back while it
// is stopped again.
func (c *Cluster) Backup() (restore func() error, err error) {
	data, copied := filepath.Join(c.folder, "data"), filepath.Join(c.folder, "backup")
	restore = func() error { return errors.Join(os.RemoveAll(data), os.Rename(copied, data)) }
	// cp keeps the owner, which PostgreSQL insists on.
	return restore, exec.CommandContext(context.Background(), "cp", "-Rp", data, copied).Run()
}

// SetStandby makes a stopped cluster start as a standby that answers reads, or as a primary again.
func (c *Cluster) SetStandby(standby bool) error {
	marker := filepath.Join(c.folder, "data", "standby.signal")
	if standby {
		return os.WriteFile(marker, nil, 0o644)
	}
	return os.Remove(marker)
}

// Remove stops the server and deletes its files.
func (c *Cluster) Remove() error { return errors.Join(c.Crash(), os.RemoveAll(c.folder)) }

func (c *Cluster) url(database string) string {
	return fmt.Sprintf("postgres://postgres@127.0.0.1:%d/%s?sslmode=disable", c.port, database)
}

func execute(ctx context.Context, url, statement string) error {
	db, err := sql.Open("postgres", url)
	if err != nil {
		return err
	}
	_, err = db.ExecContext(ctx, statement)
	return errors.Join(err, db.Close())
}

// NewDatabase creates an empty database and returns its URL. It sorts by a language's rules, as most
// real ones do, so that relying on the database's own order would show.
func (c *Cluster) NewDatabase(ctx context.Context) (string, error) {
	name := fmt.Sprintf("bailiwick_%d", c.databases.Add(1))
	err := execute(ctx, c.url("postgres"), "CREATE DATABASE "+name+" TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en'")
	if err != nil {
		// PostgreSQL before 15, or built without ICU.
		err = execute(ctx, c.url("postgres"), "CREATE DATABASE "+name)
	}
	return c.url(name), err
}

// DropDatabase removes a database that NewDatabase made, and cuts off whoever still uses it.
func (c *Cluster) DropDatabase(ctx context.Context, url string) error {
	name, _, _ := strings.Cut(path.Base(url), "?")
	return execute(ctx, c.url("postgres"), "DROP DATABASE "+name+" WITH (FORCE)")
}
