package db

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"time"

	"entgo.io/ent/dialect"
	_ "modernc.org/sqlite" // the driver

	"bailiwick/internal/base/budget"
)

// sqliteBusyTimeout is how long a write waits for that of another process.
const sqliteBusyTimeout = 30 * time.Second

// signInsPerCommit is how many writes of WriteUnlocked may wait for the writer together. More would save syncs,
// but would all be ahead of the next caller. One caller gets half, as all would keep the processors too busy for checks.
const signInsPerCommit = 4

// sqliteSettings makes a commit durable, and a deleted row really gone.
var sqliteSettings = fmt.Sprintf("?_pragma=busy_timeout(%d)&_pragma=foreign_keys(1)&_pragma=synchronous(FULL)"+
	"&_pragma=secure_delete(1)&_pragma=temp_store(MEMORY)", sqliteBusyTimeout.Milliseconds())

// Reads are bound by the processor, so they need few connections. Each has a page cache of its own,
// which any write empties and the system's cache repeats, so that is kept to 256 KiB.
const (
	sqliteReaders  = 6
	readerSettings = "&_pragma=query_only(1)&_pragma=cache_size(-256)"
)

func (s *Store) openSQLite(ctx context.Context, options Options) error {
	s.dialect, s.unlockedQueue = dialect.SQLite, budget.NewSharedQueue(signInsPerCommit)
	path, err := filepath.Abs(filepath.Join(options.DataDir, "bailiwick.db"))
	if err != nil {
		return err
	}
	if err := prepareFile(path, options.MustExist); err != nil {
		return err
	}
	s.path = path
	source := "file:" + (&url.URL{Path: filepath.ToSlash(path)}).EscapedPath() + sqliteSettings
	// An immediate transaction takes the write lock at BEGIN, before anything is decided.
	if s.writers, err = sql.Open("sqlite", source+"&_txlock=immediate"); err != nil {
		return err
	}
	s.writers.SetMaxOpenConns(1)
	if err := useWriteAheadLog(ctx, s.writers); err != nil {
		return cmp.Or(checkWritable(path), fmt.Errorf("cannot open the database %s: %w", path, err))
	}
	if s.readers, err = sql.Open("sqlite", source+readerSettings); err != nil {
		return err
	}
	s.readers.SetMaxOpenConns(sqliteReaders)
	s.readers.SetMaxIdleConns(sqliteReaders)
	s.heads, err = sql.Open("sqlite", source+readerSettings)
	return err
}

// prepareFile creates the database file itself, since SQLite would let everybody read it.
func prepareFile(path string, mustExist bool) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	} else if mustExist {
		return fmt.Errorf("there is no database at %s; name yours with --data or --database", path)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return fmt.Errorf("cannot create the data folder: %w", err)
	}
	file, err := os.OpenFile(path, os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		return fmt.Errorf("cannot create the database: %w", err)
	}
	return file.Close()
}

// checkWritable finds at the start what SQLite would report only at the first write: it opens a file that it
// may not write for reading alone.
func checkWritable(path string) error {
	for _, file := range []string{path, path + "-wal", path + "-shm"} {
		// Opening and closing the file would drop this process's locks on it.
		if err := mayWrite(file); err != nil && !errors.Is(err, os.ErrNotExist) {
			return fmt.Errorf("cannot write to %s: %w; the data folder must be writable", file, err)
		}
	}
	folder := filepath.Dir(path)
	if err := mayWrite(folder); err != nil && !errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("cannot write to the data folder %s: %w", folder, err)
	}
	return nil
}

// ReopenWriter drops the connection for writes, which stays read-only if the files were when it was opened.
func (s *Store) ReopenWriter() {
	s.writers.SetMaxIdleConns(0)
	s.writers.SetMaxIdleConns(1)
}

// useWriteAheadLog retries, because this switch ignores the busy timeout when two programs create
// the database at once.
func useWriteAheadLog(ctx context.Context, pool *sql.DB) error {
	for deadline := time.Now().Add(connectTimeout); ; time.Sleep(10 * time.Millisecond) {
		_, err := pool.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		if sqliteCode(err) != sqliteBusy || time.Now().After(deadline) {
			return err
		}
	}
}
