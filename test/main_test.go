// Package test drives the whole program over HTTP, on both databases.
package test

import (
	"database/sql"
	"path/filepath"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func TestMain(m *testing.M) { Main(m) }

// rawSQL opens a node's database behind its back.
func rawSQL(t *testing.T, database Database) *sql.DB {
	t.Helper()
	driver, source := "sqlite", filepath.Join(database[1], "bailiwick.db")+"?_pragma=busy_timeout(10000)"
	if isPostgres(database) {
		driver, source = "postgres", database[3]
	}
	db, err := sql.Open(driver, source)
	Must(t, err)
	t.Cleanup(func() { Must(t, db.Close()) })
	return db
}

func isPostgres(database Database) bool { return len(database) > 2 }

func execSQL(w *World, statement string) {
	w.Helper()
	_, err := rawSQL(w.T, w.Database).ExecContext(w.Context(), statement)
	Must(w, err)
}

func contains(t testing.TB, text, part string) {
	t.Helper()
	if !strings.Contains(text, part) {
		t.Fatalf("%q is not in: %s", part, text)
	}
}

func lacks(t testing.TB, text, part string) {
	t.Helper()
	if strings.Contains(text, part) {
		t.Fatalf("%q should not be in: %.2000s", part, text)
	}
}

func logins(c *Client, filter string) []string {
	c.T.Helper()
	return c.Get(`users(filter:{%s}){nodes{login}}`, filter).Texts("nodes.login")
}

func holds(c *Client, key string) bool {
	c.T.Helper()
	return c.Get(`checkPermission(key:%q){allowed}`, key).Text("allowed") == "true"
}

func accesses(c *Client, key string) bool {
	c.T.Helper()
	return c.Get(`checkModule(key:%q){allowed}`, key).Text("allowed") == "true"
}

func list(items ...string) []string { return append([]string{}, items...) }
