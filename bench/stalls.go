package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"maps"
	"net"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/app/server"
	"bailiwick/internal/base/sliceutil"
)

const (
	signInPause = 50 * time.Millisecond
	// signInsPerSecond, times the length of a round, is how many sign-ins a row has at least. The p99 of fewer than some
	// hundreds is just the longest.
	signInsPerSecond = 100
	aliases          = 600
	subscribers      = 50
	// writtenUsers is how many users the writer beside an import changes.
	writtenUsers = 100
)

// clientAddress is where the client signs in from. The server tells anonymous callers apart only by address.
var clientAddress = &net.TCPAddr{IP: net.IPv4(127, 0, 0, 2)}

func signInCall(login string) call {
	signIn := newCall("", fmt.Sprintf(`mutation{signIn(input:{login:%q,password:%q}){outcome}}`, login, password), nil, "SIGNED_IN")
	signIn.request = bytes.Replace(signIn.request, []byte("Authorization: Bearer \r\n"), nil, 1)
	return signIn
}

// stall is one kind of heavy use, and what a client beside it met. Times are in milliseconds.
type stall struct {
	Work          string  `json:"work"`
	Name          string  `json:"name"`
	Outcome       string  `json:"outcome"`
	CheckP99      float64 `json:"checkP99Ms"`
	SignInP99     float64 `json:"signInP99Ms"`
	LongestSignIn float64 `json:"longestSignInMs"`
}

// stallRun is the part stalls on one site.
type stallRun struct {
	*bench
	at     *site
	server *process
	checks []call
	// idle is what the client meets when it is alone.
	idle stall
	// worst has each result so far, over all sites.
	worst map[string]result
	// signInsDue counts down as the client signs in.
	signInsDue  atomic.Int64
	importsMade int
}

// stallRow is one kind of heavy use that --rows can name.
type stallRow struct {
	name    string
	measure func(*stallRun, context.Context) error
}

// stallRows run on a server with default settings, and cheapHashRows on one whose hash costs next to nothing.
var (
	stallRows = []stallRow{
		{"aliases", (*stallRun).manyAliases},
		{"subscribers", (*stallRun).manySubscribers},
		{"log", (*stallRun).readTheLog},
		{"dry-run", (*stallRun).importDryRun},
		{"import", (*stallRun).importForReal},
		{"changes", (*stallRun).importChanges},
	}
	cheapHashRows = []stallRow{{"signins", (*stallRun).manySignIns}}
)

func stallRowNames() []string {
	return sliceutil.Map(slices.Concat(stallRows, cheapHashRows), func(row stallRow) string { return row.name })
}

// measureStalls puts each kind of heavy use beside a client that keeps checking and signing in.
func (b *bench) measureStalls(ctx context.Context) error {
	worst := map[string]result{}
	for _, at := range b.sites {
		r := &stallRun{bench: b, at: at, checks: decisionCalls(at.directory), worst: worst}
		if err := r.seed(ctx); err != nil {
			return err
		}
		err := r.on(ctx, at.flags, stallRows)
		if err == nil {
			// Or the sign-ins would be measured beside PostgreSQL's tidying up after the import.
			err = onDatabase(ctx, at.flags, func(*server.App) error { return nil })
		}
		if err == nil {
			err = r.on(ctx, append(at.flags, "--argon2-memory=8", "--argon2-passes=1"), cheapHashRows)
		}
		if err != nil {
			return fmt.Errorf("on %s: %w", at.name, err)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(worst)) {
		b.report.results = append(b.report.results, worst[key])
	}
	return nil
}

// on starts a server, measures it idle, and then beside each of the rows that were chosen.
func (r *stallRun) on(ctx context.Context, flags []string, rows []stallRow) error {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row stallRow) bool { return !slices.Contains(r.rows, row.name) })
	if len(rows) == 0 {
		return nil
	}
	return serving(ctx, r.program, flags, func(s *process) (err error) {
		r.server = s
		// This reads each session, and renews each password's hash.
		if _, err = r.beside(ctx, "", func() (string, error) { time.Sleep(2 * r.round); return "", nil }); err != nil {
			return err
		}
		r.idle, err = r.beside(ctx, "idle", func() (string, error) {
			_, err := r.keepWorking(ctx, signInPause, func(int) error { return nil })
			return "", err
		})
		r.report.Stalls = append(r.report.Stalls, r.idle)
		for i := 0; i < len(rows) && err == nil; i++ {
			err = rows[i].measure(r, ctx)
		}
		return err
	})
}

// note keeps the worse of a result's values on the sites.
func (r *stallRun) note(key string, value float64, bound string, limit float64) {
	if old, known := r.worst[key]; !known || (value > old.value) == (bound == atMost) {
		r.worst[key] = result{key, value, bound, limit}
	}
}

// scenario runs work beside the client, and compares what that met with the idle server.
func (r *stallRun) scenario(ctx context.Context, name string, work func() (outcome string, err error)) error {
	log.Printf("  %s: %s", r.at.name, name)
	measured, err := r.beside(ctx, name, work)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	r.report.Stalls = append(r.report.Stalls, measured)
	r.note("checkP99VsIdle", measured.CheckP99/r.idle.CheckP99, atMost, 5)
	r.note("signInP99VsIdle", measured.SignInP99/r.idle.SignInP99, atMost, 5)
	return nil
}

func (r *stallRun) beside(ctx context.Context, name string, work func() (string, error)) (stall, error) {
	var client errgroup.Group
	var checks, signIns []time.Duration
	own, err := dialFrom(ctx, r.server, clientAddress)
	if err != nil {
		return stall{}, err
	}
	running, done := context.WithCancel(ctx)
	client.Go(func() (err error) {
		checks, err = keepDeciding(running, r.server, r.checks[:len(r.at.directory.manages)])
		return err
	})
	r.signInsDue.Store(int64(signInsPerSecond * r.round.Seconds()))
	client.Go(func() (err error) {
		defer r.signInsDue.Store(0)
		signIns, err = keepDoing(running, signInPause, func(n int) error {
			defer r.signInsDue.Add(-1)
			return own.send(signInCall(r.at.directory.people[n%10].Login))
		})
		return err
	})
	outcome, err := work()
	done()
	if err = errors.Join(err, client.Wait(), own.Close()); err != nil {
		return stall{}, err
	}
	return stall{name, r.at.name, outcome, p99(checks), p99(signIns), milliseconds(slices.Max(signIns))}, nil
}

// keepDoing times one call after another, and at least one, until ctx ends.
func keepDoing(ctx context.Context, pause time.Duration, do func(n int) error) (took []time.Duration, err error) {
	for n := 0; err == nil && (n == 0 || ctx.Err() == nil); n++ {
		began := time.Now()
		err = do(n)
		took = append(took, time.Since(began))
		time.Sleep(pause)
	}
	return took, err
}

// keepWorking is keepDoing for two rounds and, beside the client, until that has signed in often enough.
func (r *stallRun) keepWorking(ctx context.Context, pause time.Duration, do func(n int) error) ([]time.Duration, error) {
	ctx, done := context.WithCancel(ctx)
	defer done()
	began := time.Now()
	return keepDoing(ctx, pause, func(n int) error {
		err := do(n)
		if time.Since(began) >= 2*r.round && r.signInsDue.Load() <= 0 {
			done()
		}
		return err
	})
}

func p99(took []time.Duration) float64 {
	return milliseconds(slices.Sorted(slices.Values(took))[len(took)*99/100])
}

func stallTable(stalls []stall) string {
	var rows [][]string
	for _, s := range stalls {
		rows = append(rows, []string{s.Work, s.Name, s.Outcome, rounded(s.CheckP99), rounded(s.SignInP99), rounded(s.LongestSignIn)})
	}
	return table(rows, "Beside", "On", "Outcome", "Checks' p99 ms", "Sign-ins' p99 ms", "Longest sign-in ms")
}
