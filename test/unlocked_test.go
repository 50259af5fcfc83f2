package test

import (
	"errors"
	"fmt"
	"sync"
	"testing"
	"time"

	"bailiwick/internal/store/audit"
	. "bailiwick/test/testkit"
)

// holdLock takes the write lock behind the nodes' backs, as a long write on another node would.
func holdLock(w *World) (release func()) {
	w.Helper()
	tx, err := rawSQL(w.T, w.Database).BeginTx(w.Context(), nil)
	Must(w, err)
	_, err = tx.ExecContext(w.Context(), "SELECT FROM state FOR UPDATE")
	Must(w, err)
	return func() { Must(w, tx.Rollback()) }
}

func TestSignInsGoOnBesideALongWriteAndTheirEntriesSurviveAKill(t *testing.T) {
	t.Parallel()
	node := Spawn(t, Postgres(t), "--throttle-per-account=2")
	kim, lee := node.User("kim", "group_2"), node.User("lee", "group_2")
	seed, _ := enrolTOTP(node.World, lee)
	before := node.Root.Get(`auditEvents{totalCount}`).Text("totalCount")

	release := holdLock(node.World)
	node.SignIn("kim")
	failSignIns(node.Anon, "kim", 2)
	node.Anon.Refused("RATE_LIMITED", signIn, "kim", Password)
	challenge := node.Anon.Do(`signIn(input:{login:"lee",password:%q}){challenge}`, Password).Text("challenge")
	node.Advance(30 * time.Second)
	node.Anon.Do(`answerChallenge(challenge:%q,code:%q)`, challenge, codeNow(node.World, seed))
	Equal(t, fmt.Sprint(rowCount(node.World, "audit_entries")), before)
	node.Kill()
	release()

	w := Start(t, node.Database)
	w.Root.Get(`auditEvents(first:2,filter:{targetId:%q}){nodes{action allowed occurrences}}`, kim.ID).At("nodes").
		Is(`[{"action":"signIn","allowed":false,"occurrences":2},{"action":"signIn","allowed":true,"occurrences":1}]`)
	checkConsistent(w)
}

func TestAnIdleServerNeverTakesTheLock(t *testing.T) {
	t.Parallel()
	w := Start(t, Postgres(t), allowLoopback, "--log-retention-days=30")
	r := addReceiver(w, `actions:["createUser"]`)
	invite(w, "kim")
	r.hears("createUser user_2")
	w.OneMail("kim@example.test")
	logLength(w)

	before := w.App.Store.LocksTaken()
	w.Advance(13 * time.Hour)
	Must(t, errors.Join(w.App.Sweep(t.Context()), w.App.Webhooks.Sweep(t.Context()), audit.ChainPending(t.Context(), w.App.Store)))
	Equal(t, rowCount(w, "tokens"), 0, "the sweep has worked")
	// Each background job looks for work at least once in this time.
	time.Sleep(6 * time.Second)
	Equal(t, w.App.Store.LocksTaken(), before)
}

func TestABanNeverMissesASessionThatIsBeingOpened(t *testing.T) {
	t.Parallel()
	w := Start(t, Postgres(t))
	other, kim := Start(t, w.Database), w.User("kim", "group_2")
	waitsForRow := func() bool {
		return rowCount(w, "pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'") > 0
	}
	var calls sync.WaitGroup
	var reply Reply
	signInKim := func() { reply = other.Anon.Try("mutation", `signIn(input:{login:"kim",password:%q}){token}`, Password) }
	ban := func() { w.Root.Do(`banUser(id:%q)`, kim.ID) }

	// Both write to tokens after the user's row, so the first stops there, and the second behind it.
	for _, order := range [][2]func(){{signInKim, ban}, {ban, signInKim}} {
		release := holdTable(w, "tokens")
		calls.Go(order[0])
		awaitBlockedWrite(w)
		calls.Go(order[1])
		Eventually(t, "the second waits for the first", waitsForRow)
		release()
		calls.Wait()
		Equal(t, rowCount(w, "tokens WHERE user_id = 2"), 0)
		w.Root.Do(`unbanUser(id:%q)`, kim.ID)
	}
	reply.Failed(t, "ACCOUNT_INACTIVE")
}

func TestSignInsThatWaitForALongWriteHoldUpNoOthers(t *testing.T) {
	t.Parallel()
	w := Start(t, Postgres(t))
	w.User("kim", "group_2")
	w.User("lee", "group_2")
	long, err := rawSQL(t, w.Database).BeginTx(t.Context(), nil)
	Must(t, err)
	_, err = long.ExecContext(t.Context(), "SELECT FROM state FOR UPDATE; SELECT FROM users WHERE login = 'kim' FOR UPDATE")
	Must(t, err)
	var waiting sync.WaitGroup
	for range 4 {
		waiting.Go(func() { w.SignIn("kim") })
	}
	Eventually(t, "they use up the connections", func() bool {
		return rowCount(w, "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock' AND query LIKE '%users%'") >= 2
	})
	w.SignIn("lee")
	Must(t, long.Rollback())
	waiting.Wait()
}

func TestARightGuessWaitsForTheWrongOnesThatAreBeingCounted(t *testing.T) {
	t.Parallel()
	w := Start(t, Postgres(t), "--throttle-per-account=2")
	w.User("kim", "group_2")
	failSignIns(w.Anon, "kim", 1)
	counting, err := rawSQL(t, w.Database).BeginTx(t.Context(), nil)
	Must(t, err)
	_, err = counting.ExecContext(t.Context(), "UPDATE throttles SET failures = failures + 1")
	Must(t, err)
	reply := make(chan Reply)
	go func() { reply <- w.Anon.Try("mutation", signIn, "kim", Password) }()
	Eventually(t, "it waits", func() bool {
		return rowCount(w, "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") > 0
	})
	Must(t, counting.Commit())
	(<-reply).Failed(t, "RATE_LIMITED")
}

func TestSessionsEndOnEveryNodeBesideALongWrite(t *testing.T) {
	t.Parallel()
	w := Start(t, Postgres(t))
	other, kim := Start(t, w.Database), w.User("kim", "group_2")
	second := w.SignIn("kim")
	issued := kim.Do(`createApiToken(input:{name:"script"}){token apiToken{id}}`)
	script := w.Anon.WithToken(issued.Text("token"))
	for _, node := range []*World{w, other} {
		second.On(node).IsSignedIn()
		script.On(node).IsSignedIn()
	}

	release := holdLock(w)
	second.Do(`signOut`)
	w.Root.Do(`revokeApiToken(id:%q)`, issued.Text("apiToken.id"))
	w.Anon.Do(`requestPasswordReset(login:"kim")`)
	for _, node := range []*World{w, other} {
		second.On(node).IsSignedOut()
		script.On(node).IsSignedOut()
		kim.On(node).IsSignedIn()
	}

	// A write that has waited for the lock does not act for a session that has ended meanwhile.
	reply := make(chan Reply)
	go func() { reply <- kim.Try("mutation", `createApiToken(input:{name:"late"}){token}`) }()
	Eventually(t, "it waits", func() bool {
		return rowCount(w, "pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") >= 2
	})
	kim.On(other).Do(`signOut`)
	release()
	(<-reply).Failed(t, "UNAUTHENTICATED")
	w.Root.Get(`auditEvents(first:3){nodes{action}}`).At("nodes.action").Is(`["signOut","revokeApiToken","signOut"]`)
	checkConsistent(w)
}
