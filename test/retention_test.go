package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	. "bailiwick/test/testkit"
)

const keepAWeek, aWeek = "--log-retention-days=7", 7 * 24 * time.Hour

func verified(w *World, flags ...string) (status int, output string) {
	w.Helper()
	status, stdout, stderr := run(w.T, slices.Concat(list("audit", "verify"), w.Database, flags)...)
	return status, stdout + stderr
}

// ageLog leaves three old entries, and two young ones after them.
func ageLog(w *World) {
	w.Helper()
	w.Group("Old", "")
	// This waits for the sweep of the start, which would otherwise prune at some point below.
	Must(w, w.App.Sweep(w.Context()))
	w.Advance(aWeek)
	w.Root = w.SignIn("admin")
	w.Group("Young", "")
}

func TestTheLogIsKeptUnlessToldOtherwise(t *testing.T) {
	Scenario(t, func(w *World) {
		Equal(w, logLength(w), "2")
		w.Advance(1000 * aWeek)
		Must(w, w.App.Sweep(w.Context()))
		Equal(w, rowCount(w, "audit_entries"), 2)
		status, _, stderr := run(w.T, append(list("--log-retention-days=0"), w.Database...)...)
		Equal(w, status, 2)
		contains(w, stderr, "--log-retention-days must be more than zero")
	})
}

func TestAPrunedLogStillVerifies(t *testing.T) {
	Scenario(t, func(w *World) {
		head := func() string {
			_, output := verified(w)
			return "--head=" + strings.TrimSpace(output[strings.Index(output, "head: ")+len("head: "):])
		}
		early := head()
		erased := w.User("erased", "group_2")
		w.Advance(aWeek / 2)
		w.Root = w.SignIn("admin")
		w.Root.Do(`updateUser(id:%q,input:{phone:"1"})`, erased.ID)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, erased.ID)
		late := head()
		w.Advance(aWeek / 2)
		for range 2 {
			Must(w, w.App.Sweep(w.Context()))
		}
		status, output := verified(w, late)
		Equal(w, status, 0, output)
		contains(w, output, "4 entries.\nThe 4 before them were pruned.")
		status, output = verified(w, early)
		Equal(w, status, 1)
		contains(w, output, "among the 4 pruned entries")
		Equal(w, w.SignIn("admin").Get(`auditEvents{nodes{action}}`).Texts("nodes.action"),
			list("signIn", "pruneLog", "deleteUser", "updateUser", "signIn"))

		w.Advance(2 * aWeek)
		Must(w, w.App.Sweep(w.Context()))
		Equal(w, rowCount(w, "audit_entries"), 1)
		checkConsistent(w)
	}, keepAWeek)
}

func TestVerifyFindsTamperingWithAPrunedLog(t *testing.T) {
	for name, test := range map[string]struct{ statement, want string }{
		"a further cut": {`DELETE FROM audit_entries WHERE id = 4`, "audit_4 is missing"},
		"a moved cut": {`UPDATE audit_entries SET changes = '[{"field":"prunedThrough","before":null,"after":{"entry":4,"hash":"'
			|| (SELECT hash FROM audit_entries WHERE id = 4) || '"}}]' WHERE id = 6; DELETE FROM audit_entries WHERE id = 4`, "audit_6 was edited"},
		"a cut past itself": {
			`UPDATE audit_entries SET changes = '[{"after":{"entry":6,"hash":"' || hash || '"}}]' WHERE id = 6`, "audit_6 was edited",
		},
		"a hidden cut": {`UPDATE audit_entries SET action = 'other' WHERE id = 6`, "audit_1 is missing"},
	} {
		t.Run(name, func(t *testing.T) {
			Scenario(t, func(w *World) {
				ageLog(w)
				Must(w, w.App.Sweep(w.Context()))
				execSQL(w, test.statement)
				status, output := verified(w)
				Equal(w, status, 1)
				contains(w, output, test.want)
			}, keepAWeek)
		})
	}
}

func TestPruningKeepsWhatWasTamperedWith(t *testing.T) {
	Scenario(t, func(w *World) {
		ageLog(w)
		execSQL(w, `UPDATE audit_entries SET action = 'other' WHERE id = 2`)
		contains(w, fmt.Sprint(w.App.Sweep(w.Context())), "audit_2 was edited")
		Equal(w, rowCount(w, "audit_entries"), 5)
	}, keepAWeek)
}

func TestPruningWaitsForAWebhook(t *testing.T) {
	Scenario(t, func(w *World) {
		addReceiver(w, "")
		execSQL(w, fmt.Sprint("UPDATE webhooks SET claimed_until = ", w.Now().Add(3*aWeek).UnixMicro()))
		group := w.Group("Awaited", "")
		w.Advance(2 * aWeek)
		Must(w, w.App.Sweep(w.Context()))
		Equal(w, rowCount(w, "audit_entries WHERE action IN ('install', 'createGroup')"), 1)
		execSQL(w, "UPDATE webhooks SET claimed_until = 0")
		Eventually(w, "the change is queued", func() bool { return rowCount(w, "deliveries WHERE target = '"+group+"'") == 1 })
	}, keepAWeek, allowLoopback)
}

func TestPruningGoesInStepsBesideAVerification(t *testing.T) {
	w := onSQLite(t, keepAWeek)
	const entries = 10_500
	_, err := w.App.Store.Write(w.Context(), func(tx *db.Tx) error {
		return audit.Append(w.Context(), tx, slices.Repeat([]audit.Entry{{Action: "filler"}}, entries)...)
	})
	Must(w, err)
	w.Advance(aWeek)
	swept := make(chan error, 1)
	go func() { swept <- w.App.Sweep(w.Context()) }()
	for len(swept) == 0 {
		_, err := audit.Verify(w.Context(), w.App.Store, "")
		Must(w, err)
	}
	Must(w, <-swept)
	log, err := audit.Verify(w.Context(), w.App.Store, "")
	Must(w, err)
	Equal(w, []int{log.Pruned, log.Length}, []int{entries + 2, entries + 4})
}
