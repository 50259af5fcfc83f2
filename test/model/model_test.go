// Package model compares the server with a small, slow, obvious model of the rules, on random scripts.
// The model follows the manual, and shares no code with internal/authz. See docs/security.md.
package model

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

var (
	firstSeed     = flag.Int("seed", 1, "the first run's seed")
	runs          = flag.Int("runs", Rounds(2, 6), "how many random runs each test makes")
	moves         = flag.Int("moves", 500, "how many random moves a run has")
	historyLength = flag.Int("history", 20, "how many earlier changes a failure lists")
)

func TestMain(m *testing.M) { Main(m) }

// eachSeed runs test for each seed, on SQLite for the odd ones and on PostgreSQL for the even.
func eachSeed(t *testing.T, test func(t *testing.T, seed int, database func(testing.TB) Database)) {
	t.Parallel()
	for seed := *firstSeed; seed < *firstSeed+*runs; seed++ {
		name, database := "sqlite", SQLite
		if seed%2 == 0 {
			name, database = "postgres", Postgres
		}
		t.Run(fmt.Sprintf("%s-%d", name, seed), func(t *testing.T) { test(t, seed, database) })
	}
}

// tally counts the random moves.
type tally struct {
	byOutcome, succeeded, tried map[string]int
	total, changed, open        int
}

func (n *tally) count(s step, got string) {
	if !s.drawn {
		return
	}
	n.total++
	n.byOutcome[got]++
	name := strings.TrimSpace(s.name + " " + s.variant)
	if n.tried[name]++; got == succeeds {
		n.succeeded[name]++
	}
	if s.changed {
		n.changed++
	}
	if len(s.outcomes) > 1 {
		n.open++
	}
}

func TestTheServerAgreesWithTheModel(t *testing.T) {
	n := &tally{byOutcome: map[string]int{}, succeeded: map[string]int{}, tried: map[string]int{}}
	eachSeed(t, func(t *testing.T, seed int, database func(testing.TB) Database) {
		p := newPlayer(t, database(t))
		p.checkPlans()
		compose(t, seed, func(s step) { n.count(s, outcome(p.play(s))) }, func(a *author) {
			a.setStage()
			a.wander(*moves)
		})
	})
	if t.Failed() {
		return
	}
	t.Logf("%d moves, of which %d changed something, and %d had more than one right outcome\n%s\n%s", n.total, n.changed, n.open,
		strings.Join(each(keys(n.byOutcome), func(got string) string { return fmt.Sprintf("%8d %s", n.byOutcome[got], got) }), "\n"),
		strings.Join(each(keys(n.tried), func(name string) string {
			return fmt.Sprintf("%8d of %d %s succeeded", n.succeeded[name], n.tried[name], name)
		}), "\n"))
	if n.total >= 1000 && n.changed < n.total/10 {
		t.Error("too few moves change anything for the runs to show much")
	}
	for _, name := range keys(n.tried) {
		// Accepting an invitation succeeds only as one of its variants.
		if n.tried[name] >= 500 && n.succeeded[name] == 0 && name != "acceptInvitation" {
			t.Errorf("%s never succeeds", name)
		}
	}
}
