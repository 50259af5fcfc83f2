package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/app/server"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// seed adds three resources and ten log entries for each user, and lets the delegates read the log.
func (r *stallRun) seed(ctx context.Context) error {
	log.Printf("  %s: seeding resources and the log", r.at.name)
	directory, random := r.at.directory, rand.New(rand.NewPCG(7, 8))
	content := newTree(3 * len(directory.people))
	err := serving(ctx, r.program, r.at.flags, func(s *process) error {
		const grant = `mutation($ids:[ID!]!){
			createRole(input:{key:"auditor",name:"Auditor",permissions:[{key:"admin.audit",allowed:true}]}){__typename}
			bulkUpdateUsers(ids:$ids,change:{addRoles:["auditor"]}){__typename}}`
		delegates := sliceutil.Map(directory.manages[:min(len(directory.manages), 1000)], func(d int) string {
			return ids.User.Format(firstUser + d)
		})
		return errors.Join(measureUpserts(ctx, s, content), s.askWith(ctx, sessionOf(rootID), grant, map[string]any{"ids": delegates}, nil))
	})
	if err != nil {
		return err
	}
	return onDatabase(ctx, r.at.flags, func(a *server.App) (err error) {
		entries := make([]audit.Entry, len(directory.people))
		for n := 0; n < 7 && err == nil; n++ {
			for i := range entries {
				entries[i] = audit.Entry{
					Action: audit.UpdateUser, ActorID: firstUser + random.IntN(len(directory.manages)),
					Target: ids.User.Ref(firstUser + random.IntN(len(directory.people))),
				}
				entries[i].Changes.Compare("phone", nil, fmt.Sprint(i))
			}
			_, err = a.Store.Write(ctx, func(tx *db.Tx) error { return audit.Append(ctx, tx, entries...) })
		}
		return err
	})
}

// manyAliases sends one anonymous request after another, each with hundreds of lists of all resources.
func (r *stallRun) manyAliases(ctx context.Context) error {
	var query strings.Builder
	for i := range aliases {
		fmt.Fprintf(&query, "aVeryLongAliasToFillTheRequestUp%d:resources{totalCount} ", i)
	}
	requests := func() ([]time.Duration, error) {
		return r.keepWorking(ctx, 0, func(int) error {
			err := r.server.ask(ctx, "", "{"+query.String()+"}", nil)
			if err != nil && !strings.Contains(err.Error(), "max-anonymous-work-time") {
				return err
			}
			return nil
		})
	}
	// Each of the client's sign-ins takes 19 MB for its hash, so memory is measured without them.
	before := r.server.resetPeak()
	if _, err := requests(); err != nil {
		return err
	}
	growth := r.server.megabytes("VmHWM") - before
	r.note("aliasesMB", float64(growth), atMost, 50)
	return r.scenario(ctx, "anonymous aliases", func() (string, error) {
		took, err := requests()
		longest := slices.Max(took).Seconds()
		r.note("aliasesSeconds", longest, atMost, 1)
		return fmt.Sprintf("at most %s s, +%d MB", rounded(longest), growth), err
	})
}

// manySubscribers edits a group high in the tree, while delegates listen.
func (r *stallRun) manySubscribers(ctx context.Context) error {
	var told atomic.Int64
	for i := range subscribers {
		l, err := r.server.subscribe(ctx, sessionOf(firstUser+i))
		if err != nil {
			return err
		}
		defer func() { _ = l.Close() }()
		go func() {
			for event, err := "", error(nil); err == nil; event, err = l.replies.ReadString('\n') {
				if strings.Contains(event, "updateGroup") {
					told.Add(1)
				}
			}
		}()
	}
	edits := func() ([]time.Duration, error) {
		return r.keepWorking(ctx, 500*time.Millisecond, func(n int) error {
			const edit = `mutation{updateGroup(id:%q,input:{description:"%d",private:%t}){__typename}}`
			return r.server.ask(ctx, sessionOf(rootID), fmt.Sprintf(edit, ids.Group.Format(firstGroup+10), time.Now().UnixNano(), n%2 == 0), nil)
		})
	}
	// The client's own requests would count as the subscribers' work, so this is measured without them.
	before := r.server.processorTime()
	made, err := edits()
	if err != nil || told.Load() < int64(len(made)) {
		return errors.Join(err, errors.New("the subscribers were not told"))
	}
	each := milliseconds(r.server.processorTime()-before) / float64(len(made))
	r.note("groupEditCpuMs", each, atMost, 50)
	return r.scenario(ctx, "50 subscribers", func() (string, error) {
		_, err := edits()
		return rounded(each) + " ms of processor time an edit", err
	})
}

// readTheLog compares first pages with the root's unfiltered one. The delegates have scopes of four sizes.
func (r *stallRun) readTheLog(ctx context.Context) error {
	const page = `{auditEvents(filter:{%s}){nodes{id at action allowed actor{displayName} targetId changes{field before after}}}}`
	directory := r.at.directory
	readers := []call{
		newCall(sessionOf(rootID), fmt.Sprintf(page, ""), nil, `"id":"audit_`),
		newCall(sessionOf(rootID), fmt.Sprintf(page, fmt.Sprintf("actorId:%q", ids.User.Format(firstUser+len(directory.manages)-1))),
			nil, "phone"),
	}
	for _, share := range []int{2, 20, 100, 1000} {
		delegate := max(slices.IndexFunc(directory.manages, func(d int) bool {
			return len(directory.scope(d)) <= len(directory.people)/share
		}), 0)
		readers = append(readers, newCall(sessionOf(firstUser+delegate), fmt.Sprintf(page, ""), nil, `"id":"audit_`))
	}
	return r.scenario(ctx, "reading the log", func() (string, error) {
		l, err := dial(ctx, r.server)
		if err != nil {
			return "", err
		}
		took, err := r.keepWorking(ctx, 0, func(n int) error { return l.send(readers[n%len(readers)]) })
		if err = errors.Join(err, l.Close()); err != nil {
			return "", err
		}
		medians := make([]float64, len(readers))
		for reader := range readers {
			var own []time.Duration
			for n := reader; n < len(took); n += len(readers) {
				own = append(own, took[n])
			}
			medians[reader] = milliseconds(median(own))
		}
		r.note("logByActorVsRoot", medians[1]/medians[0], atMost, 3)
		r.note("logOfDelegateVsRoot", slices.Max(medians[2:])/medians[0], atMost, 3)
		shown := sliceutil.Map(medians, rounded)
		return fmt.Sprintf("root %s ms, by actor %s, delegates %s", shown[0], shown[1], strings.Join(shown[2:], ", ")), nil
	})
}

func (r *stallRun) importDryRun(ctx context.Context) error {
	return r.imports(ctx, "an import's dry run", "dryRunLongestWriteMs", 250, importReport{Created: len(r.at.directory.people)},
		func(tag string) []byte { return newUsersCSV(r.at.directory, tag) })
}

func (r *stallRun) importForReal(ctx context.Context) error {
	return r.imports(ctx, "an import", "importLongestWriteMs", 2000, importReport{Applied: true, Created: len(r.at.directory.people)},
		func(tag string) []byte { return newUsersCSV(r.at.directory, tag) })
}

// importChanges gives the existing users a new phone number.
func (r *stallRun) importChanges(ctx context.Context) error {
	people := r.at.directory.people[:len(r.at.directory.people)-2*writtenUsers]
	// This is a fifth of the 20 seconds for which an import that is all under the lock holds other writes, at best.
	const longestHoldMs = 4000
	err := r.imports(ctx, "an import that changes every user", "changingImportLongestWriteMs", longestHoldMs,
		importReport{Applied: true, Updated: len(people)}, func(string) []byte {
			file := []byte("login,phone\n")
			for i, person := range people {
				file = fmt.Appendf(file, "%s,+%d %08d\n", person.Login, r.importsMade, i)
			}
			return file
		})
	if err == nil {
		// One long wait would not show in the p99.
		longest := r.report.Stalls[len(r.report.Stalls)-1].LongestSignIn
		r.note("changingImportLongestSignInVsIdle", longest/r.idle.LongestSignIn, atMost, 5)
	}
	return err
}

// imports is a scenario of one import after another, and notes the longest write beside them under key.
func (r *stallRun) imports(ctx context.Context, name, key string, limit float64, want importReport, file func(tag string) []byte) error {
	return r.scenario(ctx, name, func() (string, error) {
		var slowest, longestWrite float64
		_, err := r.keepWorking(ctx, 0, func(int) error {
			r.importsMade++
			tag := fmt.Sprint("new", r.importsMade)
			seconds, held, err := r.importBesideWrites(ctx, tag, file(tag), want)
			slowest, longestWrite = max(slowest, seconds), max(longestWrite, held)
			return err
		})
		r.note(key, longestWrite, atMost, limit)
		return fmt.Sprintf("%s s; the longest write %s ms", rounded(slowest), rounded(longestWrite)), err
	})
}

// importBesideWrites imports a file while somebody creates groups and changes the rights of the last few users.
func (r *stallRun) importBesideWrites(
	ctx context.Context, tag string, file []byte, want importReport,
) (seconds, longestWriteMs float64, err error) {
	var writer errgroup.Group
	var took []time.Duration
	people := len(r.at.directory.people)
	running, done := context.WithCancel(ctx)
	writer.Go(func() (err error) {
		took, err = keepDoing(running, signInPause, func(n int) error {
			write := fmt.Sprintf(`mutation{setUserClearance(userId:%q,input:{level:%d}){__typename}}`,
				ids.User.Format(people-n%writtenUsers), 2+n/writtenUsers%2)
			if n%10 == 0 {
				write = fmt.Sprintf(`mutation{createGroup(input:{name:"%s %d"}){__typename}}`, tag, n)
			}
			return r.server.ask(ctx, sessionOf(rootID), write, nil)
		})
		return err
	})
	began := time.Now()
	err = r.server.importFile(ctx, file, want)
	seconds = time.Since(began).Seconds()
	// The import's log entries are chained after its report.
	time.Sleep(r.round)
	done()
	err = errors.Join(err, writer.Wait())
	return seconds, milliseconds(slices.Max(took)), err
}

// manySignIns keeps every connection signing in, on a server whose hash costs next to nothing.
func (r *stallRun) manySignIns(ctx context.Context) error {
	var calls []call
	for _, person := range r.at.directory.people[:len(r.at.directory.manages)] {
		calls = append(calls, signInCall(person.Login))
	}
	load := loaded("", r.server, inTurn(calls[len(calls)*9/10:]))
	// The first round replaces the costly hashes.
	if _, err := load.run(ctx, r.round); err != nil {
		return err
	}
	return r.scenario(ctx, "sign-ins with a cheap hash", func() (string, error) {
		made, began := 0, time.Now()
		_, err := r.keepWorking(ctx, 0, func(int) error {
			measured, err := load.run(ctx, r.round)
			made += len(measured.took)
			return err
		})
		rate := float64(made) / time.Since(began).Seconds()
		r.note("cheapSignInsPerSecond", rate, atLeast, 600)
		return rounded(rate) + " a second", err
	})
}
