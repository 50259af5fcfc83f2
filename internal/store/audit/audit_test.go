package audit_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"bailiwick/ent"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	. "bailiwick/test/storekit"
)

func TestMain(m *testing.M) { os.Exit(Run(m)) }

func renamed(userID int, login string) audit.Entry {
	entry := audit.Entry{Action: audit.UpdateUser, ActorID: 1, Target: ids.User.Ref(userID)}
	entry.Changes.Compare("login", nil, login)
	return entry
}

func appendAll(t *testing.T, store *db.Store, entries ...audit.Entry) {
	t.Helper()
	Write(t, store, func(tx *db.Tx) error { return audit.Append(t.Context(), tx, entries...) })
}

func stored(t *testing.T, store *db.Store, pick func(*ent.AuditEntry) any) []any {
	t.Helper()
	rows, err := audit.From(t.Context(), store.Client, 0, 100)
	Must(t, err)
	return sliceutil.Map(rows, pick)
}

func TestVerifyNamesTheFirstEntryThatWasTamperedWith(t *testing.T) {
	for statement, want := range map[string]string{
		"SELECT 1": "<nil>",
		"UPDATE audit_entries SET actor_id = 5 WHERE id = 2":            "audit_2 was edited",
		"UPDATE audit_entries SET changes = '[]' WHERE id = 2":          "audit_2 was edited",
		"UPDATE audit_entries SET changes = '', salt = '' WHERE id = 2": "audit_2 lost its values without an erasure",
		"DELETE FROM audit_entries WHERE id = 3":                        "audit_3 is missing",
	} {
		OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
			store := open()
			appendAll(t, store, renamed(1, "a"), renamed(2, "b"))
			appendAll(t, store, renamed(3, "c"))
			Write(t, store, func(tx *db.Tx) error {
				_, err := tx.ExecContext(t.Context(), statement)
				return err
			})
			_, err := audit.Verify(t.Context(), store, "")
			Equal(t, statement, strings.TrimPrefix(fmt.Sprint(err), "the log is broken: "), want)
		})
	}
}

func TestAnErasureBlanksOnlyItsTargetAndKeepsTheChain(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store := open()
		appendAll(t, store, renamed(1, "kept"), renamed(2, "erased"))
		appendAll(t, store, audit.Entry{Action: audit.DeleteUser, Target: ids.User.Ref(2), Erases: true})
		Equal(t, "values", stored(t, store, func(row *ent.AuditEntry) any { return row.Changes }),
			`[[{"field":"login","before":null,"after":"kept"}]  []]`)
		verified, err := audit.Verify(t.Context(), store, "")
		Equal(t, "the chain", []any{verified.Length, err}, "[3 <nil>]")
	})
}

func TestARepeatedRefusalIsCountedOnOneEntry(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		store := open()
		for _, userID := range []int{2, 3, 2, 2} {
			Write(t, store, func(tx *db.Tx) error {
				return audit.AppendRefusal(t.Context(), tx, audit.Entry{Action: audit.BanUser, ActorID: 1, Target: ids.User.Ref(userID)})
			})
		}
		Equal(t, "occurrences", stored(t, store, func(row *ent.AuditEntry) any { return row.Occurrences }), "[3 1]")
	})
}

func TestAFieldThatTheActionDoesNotDeclareIsRefused(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, open func() *db.Store) {
		entry := renamed(1, "a")
		entry.Action = audit.ChangeUserRoles
		_, err := open().Write(t.Context(), func(tx *db.Tx) error { return audit.Append(t.Context(), tx, entry) })
		Equal(t, "the error", err, "the action changeUserRoles changes login, which it does not declare")
	})
}

func TestOnlyAllowedEventsWithATargetAreChanges(t *testing.T) {
	for _, c := range []struct {
		entry ent.AuditEntry
		want  bool
	}{
		{ent.AuditEntry{Action: "banUser", Allowed: true, TargetKind: ids.User}, true},
		{ent.AuditEntry{Action: "ofANewerRelease", Allowed: true, TargetKind: ids.User}, true},
		{ent.AuditEntry{Action: "banUser", TargetKind: ids.User}, false},
		{ent.AuditEntry{Action: "signIn", Allowed: true, TargetKind: ids.User}, false},
		{ent.AuditEntry{Action: "pruneLog", Allowed: true}, false},
	} {
		Equal(t, c.entry.Action, audit.IsChange(&c.entry), c.want)
	}
}
