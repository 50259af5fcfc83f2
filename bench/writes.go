package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"bailiwick/internal/base/ids"
)

const (
	writeQuery = `mutation($id:ID!,$phone:String!){updateUser(id:$id,input:{phone:$phone}){user{id}}}`
	// One write in this many is outside the caller's scope, and is refused and logged as such.
	refusedEvery = 10

	pgbenchTables = `CREATE TABLE turn (id BIGINT PRIMARY KEY); INSERT INTO turn VALUES (1);
		CREATE TABLE people (id BIGINT PRIMARY KEY, phone TEXT NOT NULL); INSERT INTO people SELECT generate_series(1, %d), '';
		CREATE TABLE history (id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, person BIGINT NOT NULL, phone TEXT NOT NULL); ANALYZE`
	pgbenchScript = `\set person random(1, %d)
\set phone random(1, 1000000000)
BEGIN;
SELECT id FROM turn WHERE id = 1 FOR UPDATE;
UPDATE people SET phone = :phone WHERE id = :person;
INSERT INTO history (person, phone) VALUES (:person, :phone);
COMMIT;
`
)

// writeCalls gives random users a phone number that is new each time, so that no write is a no-op.
// It counts those that must succeed.
func writeCalls(directory sample, allowed *atomic.Int64) func(int) call {
	random, pairs := rand.New(rand.NewPCG(11, 12)), make([][2]int, distinctCalls)
	for i := range pairs {
		pairs[i][0], pairs[i][1] = directory.pair(random, i%refusedEvery != 0)
	}
	return func(n int) call {
		delegate, user := pairs[n%len(pairs)][0], ids.User.Format(firstUser+pairs[n%len(pairs)][1])
		// NOT_FOUND if the user is unseen, and OUT_OF_SCOPE if they are only in reach.
		want := `"rule":"`
		if n%refusedEvery != 0 {
			want = `{"data":{"updateUser":{"user":{"id":"` + user + `"}}}}`
			allowed.Add(1)
		}
		return newCall(sessionOf(firstUser+delegate), writeQuery, map[string]any{"id": user, "phone": strconv.Itoa(n)}, want)
	}
}

func (b *bench) measureWrites(ctx context.Context) error {
	return b.servingAll(ctx, func(servers []*process) error {
		var contenders []contender
		if !b.tenTimes {
			baseline, err := b.preparePgbench(ctx)
			if err != nil {
				return err
			}
			contenders = append(contenders, baseline)
		}
		allowed := make([]atomic.Int64, len(b.sites))
		for i, at := range b.sites {
			contenders = append(contenders, loaded(at.name, servers[i], writeCalls(at.directory, &allowed[i])))
		}
		if err := b.alternate(ctx, writeWork, contenders); err != nil {
			return err
		}
		for i, s := range servers {
			var data struct{ AuditEvents struct{ TotalCount int64 } }
			err := s.ask(ctx, sessionOf(rootID), `{auditEvents(filter:{action:"updateUser",allowed:true}){totalCount}}`, &data)
			if logged := data.AuditEvents.TotalCount; err != nil || logged != allowed[i].Load() {
				return errors.Join(err, fmt.Errorf("%d writes succeeded, but the log has %d", allowed[i].Load(), logged))
			}
		}
		return nil
	})
}

// preparePgbench gives it tables of its own on the same server, and prepared statements.
func (b *bench) preparePgbench(ctx context.Context) (contender, error) {
	script, logs := filepath.Join(b.folder, "write.sql"), filepath.Join(b.folder, "pgbench")
	url, err := b.cluster.NewDatabase(ctx)
	if err == nil {
		err = errors.Join(os.WriteFile(script, fmt.Appendf(nil, pgbenchScript, b.users), 0o600),
			runTool(exec.CommandContext(ctx, b.cluster.Program("psql"), "--no-psqlrc", "--command", fmt.Sprintf(pgbenchTables, b.users), url)))
	}
	return contender{name: pgbenchName, run: func(ctx context.Context, length time.Duration) (timing, error) {
		tool := exec.CommandContext(ctx, b.cluster.Program("pgbench"), "--no-vacuum", "--protocol=prepared", fmt.Sprint("--client=", connections),
			fmt.Sprint("--time=", int(length.Seconds())), "--file="+script, "--log", "--log-prefix="+logs, url)
		if err := runTool(tool); err != nil {
			return timing{}, err
		}
		return readPgbenchLog(fmt.Sprint(logs, ".", tool.Process.Pid))
	}}, err
}

// readPgbenchLog times the run from its first transaction to its last, which leaves out connecting.
func readPgbenchLog(path string) (measured timing, err error) {
	content, err := os.ReadFile(path)
	var began time.Time
	for entry := range strings.Lines(string(content)) {
		var client, number, micros, script, endSeconds, endMicros int64
		if _, err := fmt.Sscan(entry, &client, &number, &micros, &script, &endSeconds, &endMicros); err != nil {
			return measured, fmt.Errorf("reading pgbench's log: %w", err)
		}
		took, ended := time.Duration(micros)*time.Microsecond, time.Unix(endSeconds, endMicros*1000)
		if began.IsZero() {
			began = ended.Add(-took)
		}
		measured = timing{ended.Sub(began), append(measured.took, took)}
	}
	return measured, err
}
