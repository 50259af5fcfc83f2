package test

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func succeed(t *testing.T, database Database, args ...string) string {
	t.Helper()
	status, stdout, stderr := run(t, slices.Concat(args, database)...)
	Equal(t, status, 0, stderr)
	return stdout
}

func backUp(t *testing.T, database Database) (file string) {
	t.Helper()
	file = filepath.Join(t.TempDir(), "backup.gz")
	succeed(t, database, "backup", file)
	return file
}

func restored(t *testing.T, database Database, file string) Database {
	t.Helper()
	contains(t, succeed(t, database, "restore", file), "Restored")
	return database
}

func unpacked(t *testing.T, file string) string {
	t.Helper()
	content, err := os.ReadFile(file)
	Must(t, err)
	reader, err := gzip.NewReader(bytes.NewReader(content))
	Must(t, err)
	content, err = io.ReadAll(reader)
	Must(t, err)
	return string(content)
}

func packed(t *testing.T, text string) string {
	t.Helper()
	var content strings.Builder
	writer := gzip.NewWriter(&content)
	_, err := io.WriteString(writer, text)
	Must(t, err)
	Must(t, writer.Close())
	return content.String()
}

func TestABackupGoesFromSQLiteToPostgreSQLAndBack(t *testing.T) {
	t.Parallel()
	w, people := startPopulated(t, SQLite(t))
	before := ask(w, "testdata/everything.graphql")
	w.Stop()
	file := backUp(t, w.Database)
	content := unpacked(t, file)
	lacks(t, content, people.Seed)
	for _, empty := range []Database{Postgres(t), SQLite(t)} {
		file = backUp(t, restored(t, empty, file))
		Equal(t, unpacked(t, file), content)
		again := Start(t, empty, sampleKey)
		Equal(t, ask(again, "testdata/everything.graphql").String(), before.String())
		people.checkUsable(again)
	}
}

func TestABackupUnderWriteLoadIsOneInstant(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		w := Start(t, database, sampleKey)
		writes := newLoad(w)
		stop := writes.start(w)
		var files []string
		var acknowledged [][]string
		for range 3 {
			writes.awaitMore(10)
			acknowledged = append(acknowledged, writes.acknowledged())
			files = append(files, backUp(t, database))
		}
		stop()
		for i, other := range []Database{Postgres(t), SQLite(t), Postgres(t)} {
			checkWhole(Start(t, restored(t, other, files[i]), sampleKey), acknowledged[i])
		}
	})
}

func TestARestoreThatFailsLeavesNothing(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		w := Start(t, SQLite(t), sampleKey)
		w.Company()
		file := backUp(t, w.Database)
		text := unpacked(t, file)
		whole := packed(t, text)
		flipped := []byte(whole)
		flipped[len(flipped)-6] ^= 1
		for content, want := range map[string]string{
			"":                          "not a Bailiwick backup",
			"login,email":               "not a Bailiwick backup",
			packed(t, `{"is":"other"}`): "not a Bailiwick backup",
			whole[:len(whole)/2]:        "cut short",
			whole[:len(whole)-1]:        "cut short",
			string(flipped):             "damaged",
			whole + whole:               "damaged",
			packed(t, text[:strings.LastIndex(text, "\n[")]):                "cut short",
			packed(t, strings.Replace(text, `"format":`, `"format":99`, 1)): "upgrade the program",
			packed(t, strings.Replace(text, `"login_key"`, `"other"`, 1)):   "damaged",
			packed(t, strings.Replace(text, `"lawyer"`, `7`, 1)):            "damaged",
			packed(t, strings.ReplaceAll(text, `"lawyer"`, `"seller"`)):     "cannot restore the table users",
		} {
			status, _, stderr := run(t, append(list("restore", WriteFile(t, "backup.gz", content)), database...)...)
			Equal(t, status, 1, want)
			contains(t, stderr, want)
		}
		restored(t, database, file)
		_, _, stderr := run(t, append(list("restore", file), database...)...)
		contains(t, stderr, "the database is in use")
		Equal(t, unpacked(t, backUp(t, database)), text)
	})
}

func TestABackupReplacesOnlyABackup(t *testing.T) {
	w := onSQLite(t)
	file := backUp(t, w.Database)
	w.Group("Later", "")
	succeed(t, w.Database, "backup", file)
	contains(t, unpacked(t, file), "Later")
	Equal(t, unpacked(t, WriteFile(t, "piped.gz", succeed(t, w.Database, "backup", "-"))), unpacked(t, file))

	for want, args := range map[string][]string{
		"left alone":           append(list(filepath.Join(w.Database[1], "bailiwick.db")), w.Database...),
		"not a file":           append(list(w.Database[1]), w.Database...),
		"there is no database": append(list(file), SQLite(t)...),
	} {
		_, _, stderr := run(t, append(list("backup"), args...)...)
		contains(t, stderr, want)
	}
	contains(t, unpacked(t, file), "Later")
	left, err := os.ReadDir(filepath.Dir(file))
	Must(t, err)
	Equal(t, len(left), 1)
}
