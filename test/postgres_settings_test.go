package test

import (
	"fmt"
	"net/url"
	"strings"
	"sync"
	"testing"

	. "bailiwick/test/testkit"
)

func TestAURLWithSeveralHostsAndLibpqsParameters(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	database[3] = strings.Replace(database[3], "@", "@"+strings.TrimPrefix(closedPort(t), "http://")+",", 1) +
		"&channel_binding=prefer&gssencmode=disable&keepalives=1&keepalives_idle=30&target_session_attrs=read-write"
	w := Start(t, database)
	w.User("kim", "group_2")
	Equal(t, logins(w.Root, ""), list("admin", "kim"))
}

func TestWritesDoNotDependOnTheDatabasesDefaultIsolation(t *testing.T) {
	for _, level := range list("repeatable read", "serializable") {
		t.Run(level, func(t *testing.T) {
			t.Parallel()
			database := Postgres(t)
			address, err := url.Parse(database[3])
			Must(t, err)
			_, err = rawSQL(t, database).ExecContext(t.Context(),
				fmt.Sprintf("ALTER DATABASE %s SET default_transaction_isolation = '%s'", address.Path[1:], level))
			Must(t, err)
			nodes := []*World{Start(t, database), Start(t, database)}
			var writers sync.WaitGroup
			for i := range 40 {
				writers.Go(func() {
					if reply := nodes[i%2].Root.Try("mutation", `createGroup(input:{name:"Group %d"})`, i); reply.Errors != nil {
						t.Error(reply.Body)
					}
				})
			}
			writers.Wait()
			nodes[0].Root.Get(`groups{totalCount}`).At("totalCount").Is("42")
		})
	}
}
