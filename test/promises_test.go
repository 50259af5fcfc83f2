package test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"bailiwick/ent/migrate"
	"bailiwick/internal/app/cli"
	. "bailiwick/test/testkit"
)

// The tests here hold the program to what was released: testdata/released has the schema and the
// flags, and a folder of databases for each stored format.

var keep = flag.Bool("keep", false, "add what is new, and breaks nothing, to testdata/released")

const (
	released = "testdata/released/"
	keepHint = "run: go test ./test -run Released -keep"
)

func save(t *testing.T, file, content string) {
	t.Helper()
	Must(t, os.MkdirAll(filepath.Dir(file), 0o755))
	Must(t, os.WriteFile(file, []byte(content), 0o644))
}

// checkKept makes each addition part of the promise.
func checkKept(t *testing.T, file, current string) {
	t.Helper()
	if *keep {
		save(t, file, current)
	}
	Equal(t, readText(t, file) == current, true, file, "is out of date;", keepHint)
}

func TestTheReleasedSchemaIsNotBroken(t *testing.T) {
	w := onSQLite(t)
	const file = released + "schema.graphql"
	Equal(t, client(t, "breaking.js", w.URL, "../"+file), "")
	wider := WriteFile(t, "wider.graphql", readText(t, file)+"extend type User { shoeSize: Int } extend enum ErrorCode { OTHER }")
	Equal(t, client(t, "breaking.js", w.URL, wider), "OTHER was removed from enum type ErrorCode.\nUser.shoeSize was removed.\n")
	checkKept(t, file, succeed(t, nil, "schema"))
}

func TestTheReleasedFlagsAreAllThere(t *testing.T) {
	var current []string
	for _, command := range cli.Model().Leaves(false) {
		line := list(command.Path() + ":")
		for _, flag := range slices.Concat(command.AllFlags(false)...) {
			line = append(line, flag.Name)
		}
		slices.Sort(line[1:])
		current = append(current, strings.Join(line, " ")+" \n")
	}
	for line := range strings.Lines(readText(t, released+"flags.txt")) {
		command, flags, _ := strings.Cut(line, ":")
		i := slices.IndexFunc(current, func(line string) bool { return strings.HasPrefix(line, command+":") })
		Equal(t, i >= 0, true, "the command", command, "is gone")
		for name := range strings.FieldsSeq(flags) {
			contains(t, current[i], " "+name+" ")
		}
	}
	checkKept(t, released+"flags.txt", strings.ReplaceAll(strings.Join(current, ""), " \n", "\n"))
}

// keptDatabase is what a database held when it was kept.
type keptDatabase struct {
	population
	Rows   map[string]int
	Answer json.RawMessage
}

func keepDatabase(t *testing.T, database Database, file string, copyOut func() string) {
	t.Helper()
	w, people := startPopulated(t, database)
	kept := keptDatabase{people, map[string]int{}, json.RawMessage(ask(w, "testdata/everything.graphql").String())}
	w.Stop()
	for _, table := range migrate.Tables {
		kept.Rows[table.Name] = rowCount(w, `"`+table.Name+`"`)
	}
	encoded, err := json.Marshal(kept)
	Must(t, err)
	save(t, file+".json", string(encoded)+"\n")
	save(t, file+".gz", packed(t, copyOut()))
	save(t, file+".backup.gz", readText(t, backUp(t, database)))
}

func keepFormat(t *testing.T, folder string) {
	t.Helper()
	save(t, folder+"/everything.graphql", readText(t, "testdata/everything.graphql"))
	sqlite := SQLite(t)
	keepDatabase(t, sqlite, folder+"/sqlite", func() string { return readText(t, filepath.Join(sqlite[1], "bailiwick.db")) })
	postgres, cluster := OwnPostgres(t)
	keepDatabase(t, postgres, folder+"/postgres", func() string {
		script, err := exec.CommandContext(t.Context(), cluster.Program("pg_dump"), "--inserts", "--no-owner", postgres[3]).Output()
		Must(t, err)
		return regexp.MustCompile(`(?m)^\\(un)?restrict .*`).ReplaceAllString(string(script), "")
	})
}

func checkKeptDatabase(t *testing.T, database Database, file string) {
	t.Helper()
	var kept keptDatabase
	Must(t, json.Unmarshal([]byte(readText(t, file+".json")), &kept))
	succeed(t, database, "audit", "verify") // which migrates it
	w := &World{T: t, Database: database}
	for table, count := range kept.Rows {
		Equal(t, rowCount(w, `"`+table+`"`), count, "rows of", table)
	}
	w = Start(t, database, sampleKey)
	Equal(t, ask(w, filepath.Join(filepath.Dir(file), "everything.graphql")).String(), JSON(t, string(kept.Answer)).String())
	kept.checkUsable(w)
}

// releasedOpeners make a database from a kept file, which is named without its ending.
var releasedOpeners = map[string]func(t *testing.T, file string) Database{
	"sqlite": func(t *testing.T, file string) Database {
		return Database{"--data", filepath.Dir(WriteFile(t, "bailiwick.db", unpacked(t, file+".gz")))}
	},
	"postgres": func(t *testing.T, file string) Database {
		database := Postgres(t)
		execSQL(&World{T: t, Database: database}, unpacked(t, file+".gz"))
		return database
	},
	"sqlite backup":   func(t *testing.T, file string) Database { return restored(t, Postgres(t), file+".backup.gz") },
	"postgres backup": func(t *testing.T, file string) Database { return restored(t, SQLite(t), file+".backup.gz") },
}

func TestEveryReleasedFormatOpensWhole(t *testing.T) {
	for i := range filesLike(t, "../internal/store/db/migrations/sqlite/*.sql") {
		folder := fmt.Sprint(released, "format-", i+1)
		if _, err := os.Stat(folder); err != nil {
			Equal(t, *keep, true, folder, "is missing;", keepHint)
			keepFormat(t, folder)
		}
		for name, open := range releasedOpeners {
			t.Run(fmt.Sprint(i+1, " ", name), func(t *testing.T) {
				t.Parallel()
				file := folder + "/" + strings.TrimSuffix(name, " backup")
				checkKeptDatabase(t, open(t, file), file)
			})
		}
	}
}
