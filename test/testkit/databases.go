// Package testkit starts the whole program inside a test, and talks to it as a client would.
package testkit

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"testing"

	"bailiwick/test/storekit"
	"bailiwick/test/testkit/pgcluster"
)

// Missing skips a test whose tool is not installed. With TEST_NO_SKIPS set, it fails the test.
func Missing(t testing.TB, what error) {
	t.Helper()
	storekit.Missing(t, what)
}

// FullLength reports whether TEST_FULL is set, which runs each long test at its full length.
func FullLength() bool { return os.Getenv("TEST_FULL") != "" }

// Heavy skips a test that needs a large program, unless TEST_HEAVY is set. CI leaves those out on purpose, so
// TEST_NO_SKIPS does not fail this skip.
func Heavy(t testing.TB) {
	t.Helper()
	if os.Getenv("TEST_HEAVY") == "" {
		t.Skip("set TEST_HEAVY=1 to run this test")
	}
}

// Rounds returns how often a long test repeats: a few times, or with TEST_FULL set the full number.
func Rounds(few, full int) int {
	if FullLength() {
		return full
	}
	return few
}

// Main runs a package's tests, and then removes the PostgreSQL and the binary that they shared.
func Main(m *testing.M) {
	// Many tests only wait for a timeout, and would leave the processors idle. A flag still overrides this.
	if err := flag.Set("test.parallel", strconv.Itoa(2*runtime.GOMAXPROCS(0))); err != nil {
		panic(err)
	}
	// The heap is small, so at the default rate much of the time goes to collecting it.
	debug.SetGCPercent(400)
	status := storekit.Run(m)
	if err := os.RemoveAll(built.folder); err != nil {
		fmt.Println("removing the binary:", err)
	}
	os.Exit(status)
}

// Started returns a cluster that pgcluster.New made, or ends the test.
func Started(t testing.TB, cluster *pgcluster.Cluster, err error) *pgcluster.Cluster {
	t.Helper()
	if errors.Is(err, pgcluster.ErrNotInstalled) {
		Missing(t, err)
	}
	Must(t, err)
	return cluster
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	storekit.Must(t, err)
}

// Database is the flags that name an empty database.
type Database []string

// SQLite returns an empty SQLite database.
func SQLite(t testing.TB) Database { return Database{"--data", t.TempDir()} }

// Postgres returns an empty PostgreSQL database.
func Postgres(t testing.TB) Database {
	t.Helper()
	cluster := storekit.Cluster(t)
	url, err := cluster.NewDatabase(t.Context())
	Must(t, err)
	// Files that are deleted soon never reach the disk.
	t.Cleanup(func() { Must(t, cluster.DropDatabase(context.Background(), url)) })
	return append(SQLite(t), "--database", url)
}

// OwnPostgres returns an empty database on a PostgreSQL that is the test's alone to stop and start.
func OwnPostgres(t testing.TB) (Database, *pgcluster.Cluster) {
	t.Helper()
	cluster, err := pgcluster.New(context.Background(), false)
	Started(t, cluster, err)
	t.Cleanup(func() { Must(t, cluster.Remove()) })
	url, err := cluster.NewDatabase(t.Context())
	Must(t, err)
	return append(SQLite(t), "--database", url), cluster
}

// PooledPostgres returns an empty PostgreSQL database behind a PgBouncer in transaction mode.
func PooledPostgres(t testing.TB) Database {
	t.Helper()
	database := Postgres(t)
	return Pooled(t, storekit.Cluster(t), database)
}

// Pooled returns one of a cluster's databases behind a PgBouncer of its own.
func Pooled(t testing.TB, cluster *pgcluster.Cluster, database Database) Database {
	t.Helper()
	pooled, stop, err := cluster.Pooled(t.Context(), database[3])
	if errors.Is(err, pgcluster.ErrNoBouncer) {
		Missing(t, err)
	}
	Must(t, err)
	t.Cleanup(func() { Must(t, stop()) })
	return append(database[:3:3], pooled)
}

// OnEachDatabase runs test once with an empty database of each kind.
func OnEachDatabase(t *testing.T, test func(*testing.T, Database)) {
	t.Helper()
	onEach(t, map[string]func(testing.TB) Database{"sqlite": SQLite, "postgres": Postgres}, test)
}

// DirectAndPooled runs test on PostgreSQL, and again behind PgBouncer.
func DirectAndPooled(t *testing.T, test func(*testing.T, Database)) {
	t.Helper()
	onEach(t, map[string]func(testing.TB) Database{"direct": Postgres, "pgbouncer": PooledPostgres}, test)
}

func onEach(t *testing.T, databases map[string]func(testing.TB) Database, test func(*testing.T, Database)) {
	t.Helper()
	t.Parallel()
	for name, database := range databases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, database(t))
		})
	}
}

// Scenario runs test against a new installation on each database, served with these flags. A database on PostgreSQL
// is slow to set up, so only a fixed quarter of the scenarios get one, unless TEST_NO_SKIPS or TEST_FULL is set.
func Scenario(t *testing.T, test func(*World), flags ...string) {
	t.Helper()
	sampled := func(t testing.TB) Database {
		if crc32.ChecksumIEEE([]byte(t.Name()))%4 != 0 && os.Getenv("TEST_NO_SKIPS") == "" && !FullLength() {
			t.Skip("set TEST_NO_SKIPS=1 to run every scenario on PostgreSQL too")
		}
		return Postgres(t)
	}
	onEach(t, map[string]func(testing.TB) Database{"sqlite": SQLite, "postgres": sampled}, func(t *testing.T, database Database) {
		test(Start(t, database, flags...))
	})
}
