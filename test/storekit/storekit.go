// Package storekit gives unit tests a store on each database, without the rest of the program.
package storekit

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"testing"
	"time"

	"bailiwick/internal/store/db"
	"bailiwick/test/testkit/pgcluster"
)

// Missing skips a test whose tool is not installed. With TEST_NO_SKIPS set, it fails the test.
func Missing(t testing.TB, what error) {
	t.Helper()
	if os.Getenv("TEST_NO_SKIPS") != "" {
		t.Fatal(what)
	}
	t.Skip(what)
}

// Must ends the test on an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var shared struct {
	once    sync.Once
	cluster *pgcluster.Cluster
	err     error
}

// Cluster returns the PostgreSQL that a package's tests share.
func Cluster(t testing.TB) *pgcluster.Cluster {
	t.Helper()
	shared.once.Do(func() { shared.cluster, shared.err = pgcluster.New(context.Background(), false) })
	if errors.Is(shared.err, pgcluster.ErrNotInstalled) {
		Missing(t, shared.err)
	}
	Must(t, shared.err)
	return shared.cluster
}

// Run runs a package's tests, removes the PostgreSQL that they shared, and returns the exit status.
func Run(m *testing.M) int {
	status := m.Run()
	if shared.cluster != nil {
		if err := shared.cluster.Remove(); err != nil {
			fmt.Println("stopping PostgreSQL:", err)
		}
	}
	return status
}

// OnEachDatabase runs test once with an empty database of each kind. Each call of open gives another node on it.
func OnEachDatabase(t *testing.T, test func(t *testing.T, open func() *db.Store)) {
	t.Helper()
	for _, kind := range []string{"sqlite", "postgres"} {
		t.Run(kind, func(t *testing.T) {
			options := db.Options{DataDir: t.TempDir(), Connections: 4, StallTimeout: time.Minute}
			if kind == "postgres" {
				var err error
				options.URL, err = Cluster(t).NewDatabase(t.Context())
				Must(t, err)
			}
			test(t, func() *db.Store {
				store, err := db.Open(t.Context(), options)
				Must(t, err)
				t.Cleanup(func() { Must(t, store.Close()) })
				return store
			})
		})
	}
}

// Write commits one write, or ends the test.
func Write(t testing.TB, store *db.Store, write func(*db.Tx) error) {
	t.Helper()
	_, err := store.Write(t.Context(), write)
	Must(t, err)
}

// Equal compares two values by how they print.
func Equal(t testing.TB, what string, got, want any) {
	t.Helper()
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}
