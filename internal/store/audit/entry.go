// Package audit is the hash-chained log of changes, sign-ins and refusals.
package audit

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

const (
	// repeatWindow is how long a repeated refusal is counted on its first entry.
	repeatWindow = time.Hour
	// distinctRefusals is how many entries one actor's refusals get in that time before they stop
	// naming their target.
	distinctRefusals = 100
)

// Change is one field's value before and after.
type Change struct {
	Field  string        `json:"field"`
	Before rawjson.Value `json:"before"`
	After  rawjson.Value `json:"after"`
}

// Changes collects the fields that differ.
type Changes []Change

// Compare adds a field if its two values differ. The empty string counts as null.
func (c *Changes) Compare(field string, before, after any) {
	encode := func(value any) rawjson.Value {
		if value == "" {
			return nil
		}
		return rawjson.Of(value)
	}
	if change := (Change{field, encode(before), encode(after)}); !change.Before.Equal(change.After) {
		*c = append(*c, change)
	}
}

// Secret adds a field whose values must not be kept.
func (c *Changes) Secret(field string) { c.Compare(field, nil, "changed") }

// Entry is what to log. Personal data goes only into the Changes of an entry whose Target is that
// person, which is where erasure looks for it. Pending entries are stored under these names.
type Entry struct {
	Action         Action
	ActorID        int
	ImpersonatorID int
	Target         ids.Ref
	Refused        bool
	Rule           string
	Changes        Changes
	// Describe, if set, gives Changes only when the entry is written, which saves a large import much memory.
	Describe func() Changes `json:"-"`
	// GuestGroups are those in which the entry changes a guest's memberships or roles. Their auditors see that part.
	GuestGroups []int `json:",omitempty"`
	// Erases blanks the values of all earlier entries about Target.
	Erases bool
	// At is set only for an entry that was pending. FailedFrom is the address of a failed sign-in.
	At         timestamp.Time
	FailedFrom *string
}

var columns = []string{
	auditentry.FieldID, auditentry.FieldAt, auditentry.FieldAction, auditentry.FieldActorID, auditentry.FieldImpersonatorID,
	auditentry.FieldTargetKind, auditentry.FieldTargetID, auditentry.FieldAllowed, auditentry.FieldRule, auditentry.FieldErases,
	auditentry.FieldChanges, auditentry.FieldSalt, auditentry.FieldDigest, auditentry.FieldHash, auditentry.FieldOccurrences,
	auditentry.FieldGuestGroups,
}

// entriesPerInsert bounds the memory that logging a large change takes at one time.
const entriesPerInsert = 2000

// Append logs entries as part of the transaction that makes the change. A refusal that repeats a recent one
// is counted on that. An unlocked transaction leaves its entries pending, and they are chained later.
func Append(ctx context.Context, tx *db.Tx, entries ...Entry) error {
	switch {
	case len(entries) == 0:
		return nil
	case tx.NeedLock() != nil:
		return addPending(ctx, tx, "", entries)
	}
	if err := chainEarlier(ctx, tx, entries); err != nil {
		return err
	}
	return chain(ctx, tx, entries)
}

// chain inserts in bulk up to each refusal or erasure, as those look at the entries before them.
func chain(ctx context.Context, tx *db.Tx, entries []Entry) (err error) {
	for len(entries) > 0 && err == nil {
		count := 1
		switch {
		case entries[0].FailedFrom != nil:
			err = chainFailedSignIn(ctx, tx, entries[0])
		case entries[0].Refused:
			err = chainRefusal(ctx, tx, entries[0])
		default:
			for count < min(len(entries), entriesPerInsert) && !entries[count].Refused && !entries[count].Erases {
				count++
			}
			err = insert(ctx, tx, entries[:count]...)
		}
		entries = entries[count:]
	}
	return err
}

// described returns the entry with its values, which must be fields of its action.
func (e Entry) described() (Entry, error) {
	if e.Describe != nil {
		e.Changes, e.Describe = e.Describe(), nil
	}
	return e, e.Action.CheckFields(e.Changes)
}

func insert(ctx context.Context, tx *db.Tx, entries ...Entry) error {
	rows := make([][]any, len(entries))
	for i, entry := range entries {
		entry, err := entry.described()
		if err != nil {
			return err
		}
		if entry.Erases {
			err := tx.AuditEntry.Update().Where(auditentry.TargetKind(entry.Target.Kind), auditentry.TargetID(entry.Target.Number)).
				SetChanges("").SetSalt("").Exec(ctx)
			if err != nil {
				return err
			}
		}
		r := &ent.AuditEntry{
			ID: tx.Log.Length + 1, At: cmp.Or(entry.At, tx.Now), Action: string(entry.Action),
			ActorID: entry.ActorID, ImpersonatorID: entry.ImpersonatorID,
			TargetKind: entry.Target.Kind, TargetID: entry.Target.Number, Allowed: !entry.Refused, Rule: entry.Rule, Erases: entry.Erases,
			Changes: string(rawjson.Of(append(Changes{}, entry.Changes...))), Salt: rand.Text(),
		}
		r.Digest = digestOf(r)
		tx.Log = db.LogHead{Length: r.ID, Hash: hashOf(r, tx.Log.Hash)}
		rows[i] = []any{
			r.ID, int64(r.At), r.Action, r.ActorID, r.ImpersonatorID, string(r.TargetKind), r.TargetID,
			r.Allowed, r.Rule, r.Erases, r.Changes, r.Salt, r.Digest, tx.Log.Hash, 1, strings.Join(ids.Group.FormatAll(entry.GuestGroups), " "),
		}
	}
	return tx.Insert(ctx, auditentry.Table, columns, rows)
}

// AppendRefusal logs a refusal, or counts it on a recent entry that says the same.
func AppendRefusal(ctx context.Context, tx *db.Tx, entry Entry) error {
	entry.Refused = true
	return Append(ctx, tx, entry)
}

func chainRefusal(ctx context.Context, tx *db.Tx, entry Entry) error {
	recent := tx.AuditEntry.Query().Where(auditentry.ActorID(entry.ActorID), auditentry.Allowed(false),
		auditentry.AtGT(tx.Now.Add(-repeatWindow)))
	distinct, err := recent.Clone().Limit(distinctRefusals).IDs(ctx)
	if err != nil {
		return err
	}
	if len(distinct) >= distinctRefusals {
		entry.Target = ids.Ref{}
	}
	same, err := recent.Where(auditentry.Action(string(entry.Action)), auditentry.Rule(entry.Rule),
		auditentry.ImpersonatorID(entry.ImpersonatorID),
		auditentry.TargetKind(entry.Target.Kind), auditentry.TargetID(entry.Target.Number)).FirstID(ctx)
	if ent.IsNotFound(err) {
		return insert(ctx, tx, entry)
	} else if err != nil {
		return err
	}
	return tx.AuditEntry.Update().Where(auditentry.ID(same)).AddOccurrences(1).Exec(ctx)
}

// digestOf salts the values, so that they cannot be guessed from the digest once erased.
func digestOf(row *ent.AuditEntry) string { return sum(row.Salt, row.Changes) }

// hashOf is part of the stored format: changing it would fail every existing log.
func hashOf(row *ent.AuditEntry, previous string) string {
	return sum(previous, row.ID, int64(row.At), row.Action, row.ActorID, row.ImpersonatorID, row.TargetKind, row.TargetID,
		row.Allowed, row.Rule, row.Erases, row.Digest)
}

func sum(parts ...any) string {
	digest := sha256.Sum256(rawjson.Of(parts))
	return hex.EncodeToString(digest[:])
}
