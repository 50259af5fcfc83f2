package audit

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/store/db"
)

// Within repeatWindow, this many kinds of failure get an entry with their address. The rest are counted
// on one without. Unknown logins all share the empty target, and so get more.
const (
	addressesPerAccount = 10
	addressesOfUnknown  = 100
)

// AppendFailedSignIn logs a wrong password or code with the address that it came from, or counts it on a
// recent entry that says the same. It is bounded for each account, so that a flood of failures on others
// never hides this one's.
func AppendFailedSignIn(ctx context.Context, tx *db.Tx, entry Entry, address string) error {
	entry.Refused, entry.FailedFrom = true, &address
	return Append(ctx, tx, entry)
}

func chainFailedSignIn(ctx context.Context, tx *db.Tx, entry Entry) error {
	limit := addressesPerAccount
	if entry.Target.Number == 0 {
		limit = addressesOfUnknown
	}
	// The limit keeps this short for a target with a long history.
	latest, err := tx.AuditEntry.Query().Where(auditentry.TargetKind(entry.Target.Kind), auditentry.TargetID(entry.Target.Number)).
		Order(ent.Desc(auditentry.FieldID)).Limit(4 * limit).All(ctx)
	if err != nil {
		return err
	}
	recent := slices.DeleteFunc(latest, func(row *ent.AuditEntry) bool {
		return row.Allowed || row.At <= tx.Now.Add(-repeatWindow) || row.Action != string(entry.Action) || row.ActorID != entry.ActorID
	})
	find := func(changes Changes) int {
		encoded := string(rawjson.Of(append(Changes{}, changes...)))
		return slices.IndexFunc(recent, func(row *ent.AuditEntry) bool { return row.Rule == entry.Rule && row.Changes == encoded })
	}
	entry.Changes.Compare("address", nil, *entry.FailedFrom)
	same := find(entry.Changes)
	if same < 0 && len(recent) >= limit {
		entry.Changes, same = nil, find(nil)
	}
	if same < 0 {
		return insert(ctx, tx, entry)
	}
	return tx.AuditEntry.Update().Where(auditentry.ID(recent[same].ID)).AddOccurrences(1).Exec(ctx)
}
