package test

import (
	"crypto/tls"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

// The tests here run each node as a process of its own, on one PostgreSQL.

// spawnTogether starts several nodes at once.
func spawnTogether(t *testing.T, count int, database Database, flags ...string) (nodes []*Server) {
	t.Helper()
	for range count {
		nodes = append(nodes, Launch(t, Binary(t), database, flags...))
	}
	for _, node := range nodes {
		node.Ready()
	}
	return nodes
}

// onNodes runs test with two nodes, directly on PostgreSQL and again behind PgBouncer.
func onNodes(t *testing.T, test func(a, b *Server), flags ...string) {
	t.Helper()
	DirectAndPooled(t, func(t *testing.T, database Database) {
		nodes := spawnTogether(t, 2, database, flags...)
		test(nodes[0], nodes[1])
	})
}

func rowCount(w *World, from string) (count int) {
	w.Helper()
	db := rawSQL(w.T, w.Database)
	Must(w, db.QueryRowContext(w.Context(), "SELECT COUNT(*) FROM "+from).Scan(&count))
	Must(w, db.Close())
	return count
}

func verifyLog(w *World) {
	w.Helper()
	succeed(w.T, w.Database, "audit", "verify")
}

func TestProcessesThatStartTogetherMigrateAndSeedOnce(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		nodes, printed := spawnTogether(t, 4, database), ""
		for _, node := range nodes {
			Equal(t, logins(node.Root, ""), list("admin"))
			node.Stop()
			printed += node.Stdout.String()
		}
		Equal(t, strings.Count(printed, "is set up"), 1)
		Equal(t, rowCount(nodes[0].World, "audit_entries WHERE action = 'install'"), 1)
		verifyLog(nodes[0].World)
	})
}

// staleAllows gives a right on the reader, revokes it on the writer, and at once asks the reader.
// Several users do so side by side, so that requests meet reads that are already under way.
func staleAllows(writer, reader *Server, rounds int) int64 {
	const lanes = 10
	var stale atomic.Int64
	var running sync.WaitGroup
	for lane := range lanes {
		user := reader.User(fmt.Sprint("lane", lane), "group_2")
		running.Go(func() {
			for range rounds / lanes {
				reader.Grant(user.ID, "admin.audit")
				Equal(reader, holds(user, "admin.audit"), true, "before the revocation")
				writer.Grant(user.ID, "-admin.audit")
				if holds(user, "admin.audit") {
					stale.Add(1)
				}
			}
		})
	}
	running.Wait()
	return stale.Load()
}

func TestNoNodeAllowsWhatAnotherHasRevoked(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		rounds := Rounds(200, 10_000)
		if strings.HasSuffix(t.Name(), "pgbouncer") {
			rounds = Rounds(200, 500)
		}
		nodes := spawnTogether(t, 2, database)
		Equal(t, staleAllows(nodes[0], nodes[1], rounds), 0)
		verifyLog(nodes[0].World)
	})
}

func TestWithoutTheFreshnessReadANodeDoesAllowWhatWasRevoked(t *testing.T) {
	if !FullLength() {
		t.Skip("this compiles most of the program again; set TEST_FULL=1 to run it")
	}
	t.Parallel()
	database := Postgres(t)
	const read = "latest, err := s.latest(); err != nil"
	broken := BrokenBinary(t, "../internal/store/db/fresh.go", read,
		"latest, err := func() (*version, error) { if v := s.current.Load(); v != nil { return v, nil }; return s.latest() }(); err != nil")
	if staleAllows(Spawn(t, database), Launch(t, broken, database).Ready(), 500) == 0 {
		t.Fatal("the rounds found no stale allow, so they prove nothing")
	}
}

func TestSessionsThrottlesCaptchasAndLinksHoldAcrossNodes(t *testing.T) {
	onNodes(t, func(a, b *Server) {
		user := a.User("user", "group_2")
		token, _ := tokenFor(user, user.ID)
		user.On(b.World).IsSignedIn()
		token.On(b.World).IsSignedIn()
		user.Do(`signOut`)
		user.On(b.World).IsSignedOut()

		link := resetLink(a.World, "user")
		use := func(node *Server) func() Reply {
			return func() Reply { return node.Anon.Try("mutation", reset, link, OtherPassword) }
		}
		Equal(a, race(use(a), use(b)), 1, "uses of one link")
		token.IsSignedOut()
		token.On(b.World).IsSignedOut()

		for _, node := range []*Server{a, b, a, b} {
			node.Anon.Refused("UNAUTHENTICATED", signIn, "user", Password)
		}
		a.Anon.Refused("RATE_LIMITED", signIn, "user", OtherPassword)
		b.Anon.Refused("RATE_LIMITED", signIn, "user", OtherPassword)

		a.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		solved := solveCaptcha(a.World, 0)
		b.Anon.Do(register, "one", "one@example.test", solved)
		a.Anon.Refused("INVALID captcha", register, "two", "two@example.test", solved)
	}, "--throttle-per-account=4", "--captcha-difficulty=200")
}

func TestEachMailIsSentByOneNode(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		certificate, listener := NewCertificate(t), Listen(t, "127.0.0.1:0")
		server := startMailServer(tls.NewListener(listener, certificate.Server), certificate)
		nodes := spawnTogether(t, 3, database, "--smtp-url=smtps://portal:p%40ss@"+listener.Addr().String(), "--smtp-ca-file="+certificate.File)
		const each = 10
		var inviting sync.WaitGroup
		for n, node := range nodes {
			inviting.Go(func() {
				for i := range each {
					invite(node.World, fmt.Sprint("person", n*each+i))
				}
			})
		}
		inviting.Wait()
		server.waitFor(t, len(nodes)*each)
		for _, node := range nodes {
			node.Stop()
		}
		Equal(t, nodes[0].Queued(), 0)
		server.mutex.Lock()
		defer server.mutex.Unlock()
		Equal(t, []int{len(server.received), len(server.tries)}, slices.Repeat([]int{len(nodes) * each}, 2), "mails and their addresses")
	})
}

func TestEachWebhookMessageIsSentByOneNode(t *testing.T) {
	onNodes(t, func(a, b *Server) {
		hook := addReceiver(a.World, `actions:["createGroup"]`)
		for round := range 3 {
			var made []string
			for i, node := range slices.Repeat([]*Server{a, b}, 5) {
				made = append(made, node.Group(fmt.Sprint("Group ", round, i), ""))
			}
			for _, id := range made {
				hook.hears("createGroup " + id)
			}
		}
		a.Stop()
		b.Stop()
		Equal(a, len(hook.messages), 0, "repeats")
	}, allowLoopback)
}

func TestNodesSweepWhatHasExpired(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		// A node whose clock is 40 days behind leaves rows that have run out by now.
		past := Start(t, database)
		past.Advance(-40 * 24 * time.Hour)
		user := past.User("user", "group_2")
		for _, days := range []time.Duration{1, 39, 50} {
			user.Do(`createApiToken(input:{name:"%d days",expiresAt:%q})`, days, past.In(days*24*time.Hour))
		}
		resetLink(past, "user")
		past.Anon.Refused("UNAUTHENTICATED", signIn, "user", OtherPassword)
		Eventually(t, "the mail is sent and gone", func() bool { return past.Queued() == 0 })
		past.Stop()
		execSQL(past, "INSERT INTO letters VALUES (DEFAULT, 1, '', 1, 'rejected', 1, 1, 0, 1)")
		expired := func() (counts []int) {
			for _, rows := range list("tokens WHERE kind = 'session' AND user_id > 1", "tokens WHERE name = '1 days'",
				"codes", "throttles", "letters") {
				counts = append(counts, min(rowCount(past, rows), 1))
			}
			return counts
		}
		Equal(t, expired(), []int{1, 1, 1, 1, 1})
		node := spawnTogether(t, 2, database, keepAWeek)[0]
		Eventually(t, "all is swept", func() bool { return slices.Max(expired()) == 0 })
		Equal(t, node.Root.Get(`user(id:%q){apiTokens{name}}`, user.ID).Texts("apiTokens.name"), list("50 days", "39 days"))
		verifyLog(node.World)
	})
}

func TestNodesOutliveTheirDatabase(t *testing.T) {
	t.Parallel()
	database, cluster := OwnPostgres(t)
	nodes := spawnTogether(t, 2, database)
	user := nodes[0].User("user", "group_2", "admin.audit").On(nodes[1].World)
	for _, end := range []func() error{cluster.Stop, cluster.Crash} {
		nodes[0].Grant(user.ID, "admin.audit")
		Equal(t, holds(user, "admin.audit"), true)
		nodes[0].Grant(user.ID, "-admin.audit")
		Must(t, end())
		for _, node := range nodes {
			lacks(t, user.On(node.World).QueryRefused("UNAVAILABLE", `checkPermission(key:"admin.audit")`).Message, "127.0.0.1")
			node.Root.Refused("UNAVAILABLE", `createGroup(input:{name:"Lost"})`)
			Equal(t, node.Anon.Request("GET", "/readyz", "").Status, 503)
			Equal(t, node.Anon.Request("GET", "/healthz", "").Status, 200)
		}
		Must(t, cluster.Start(t.Context()))
		for _, node := range nodes {
			Equal(t, node.Anon.Request("GET", "/readyz", "").Status, 200)
			Equal(t, holds(user.On(node.World), "admin.audit"), false)
			node.Root.Do(`deleteGroup(id:%q)`, node.Group("After", ""))
		}
	}
	verifyLog(nodes[0].World)
}

func TestNodesDoNotAnswerFromAStandby(t *testing.T) {
	t.Parallel()
	database, cluster := OwnPostgres(t)
	nodes := []*Server{Spawn(t, database), Spawn(t, Pooled(t, cluster, database))}
	restartAs := func(standby bool) {
		Must(t, errors.Join(cluster.Stop(), cluster.SetStandby(standby), cluster.Start(t.Context())))
	}
	restartAs(true)
	for _, node := range nodes {
		Equal(t, rowCount(node.World, "users"), 1)
		node.Root.QueryRefused("UNAVAILABLE", `checkPermission(key:"admin.audit")`)
	}
	restartAs(false)
	for i, node := range nodes {
		node.Group(fmt.Sprint("Promoted ", i), "")
	}
}

func TestNodesCloseConnectionsThatStopResponding(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	link := Relay(t, &database[3])
	node := Spawn(t, database, "--database-stall-timeout=8s")
	Equal(t, logins(node.Root, ""), list("admin"))
	link.Silence()
	Equal(t, node.Anon.Request("GET", "/readyz", "").Status, 503)
	Eventually(t, "the node is ready again", func() bool { return node.Anon.Request("GET", "/readyz", "").Status == 200 })
	Equal(t, logins(node.Root, ""), list("admin"))
	Eventually(t, "it writes again", func() bool {
		return node.Root.Try("mutation", `createGroup(input:{name:"After"}){__typename}`).Errors == nil
	})
}

func TestANodeThatStallsWithTheWriteLockLosesIt(t *testing.T) {
	DirectAndPooled(t, func(t *testing.T, database Database) {
		a, b := Spawn(t, database), Spawn(t, database, "--database-stall-timeout=5s")
		release := holdTable(a.World, "groups")
		stalled := make(chan Reply, 1)
		go func() {
			defer close(stalled)
			stalled <- b.Root.Try("mutation", `createGroup(input:{name:"Stalled"}){__typename}`)
		}()
		awaitBlockedWrite(a.World)
		b.Pause()
		release()
		a.Group("Meanwhile", "")
		b.Resume()
		Equal(t, (<-stalled).Errors[0].Extensions.Code, "UNAVAILABLE")
		b.Group("Stalled", "")
		verifyLog(a.World)
	})
}

func TestAPausedNodeCatchesUpBeforeItAnswers(t *testing.T) {
	onNodes(t, func(a, b *Server) {
		user := a.User("user", "group_2").On(b.World)
		for _, trimmed := range []bool{false, true} {
			a.Grant(user.ID, "admin.audit")
			Equal(a, holds(user, "admin.audit"), true)
			b.Pause()
			a.Grant(user.ID, "-admin.audit")
			if trimmed {
				execSQL(a.World, "DELETE FROM changes")
			}
			a.Group(fmt.Sprint("Meanwhile ", trimmed), "")
			answer := make(chan bool, 1)
			go func() {
				defer close(answer)
				answer <- !holds(user, "admin.audit")
			}()
			b.Resume()
			Equal(a, <-answer, true, "refused, with the change log trimmed:", trimmed)
		}
	})
}

func TestNodesFollowADatabaseThatWentBackInTime(t *testing.T) {
	t.Parallel()
	database, cluster := OwnPostgres(t)
	nodes := spawnTogether(t, 2, database)
	a, b := nodes[0], nodes[1]
	user := a.User("user", "group_2").On(b.World)
	Must(t, cluster.Stop())
	restore, err := cluster.Backup()
	Must(t, err)
	Must(t, cluster.Start(t.Context()))

	a.Grant(user.ID, "admin.audit")
	later := a.SignIn("user").On(b.World)
	Equal(t, holds(later, "admin.audit"), true)
	var reached int
	Must(t, rawSQL(t, database).QueryRowContext(t.Context(), "SELECT revision FROM state").Scan(&reached))

	// One node sleeps through it all, and wakes to the very revision that it knew.
	b.Pause()
	Must(t, cluster.Stop())
	Must(t, restore())
	Must(t, cluster.Start(t.Context()))
	Equal(t, holds(user.On(a.World), "admin.audit"), false)
	for i := 0; rowCount(a.World, fmt.Sprint("state WHERE revision < ", reached)) > 0; i++ {
		a.Group(fmt.Sprint("Again ", i), "")
	}
	b.Resume()
	Equal(t, holds(user, "admin.audit"), false)
	later.IsSignedOut()
	verifyLog(a.World)
}
