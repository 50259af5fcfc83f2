package audit

import (
	"context"
	"encoding/json"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/ent/webhook"
	"bailiwick/internal/store/db"
)

const (
	prunedField = "prunedThrough"
	// pruneBatchSize bounds how long one step holds up the other writes.
	pruneBatchSize = 10_000
)

// prunePoint is the last entry that is gone. The entry that records it is part of the chain, so the chain's
// start can no more be moved unnoticed than its end.
type prunePoint struct {
	Length int    `json:"entry"`
	Hash   string `json:"hash"`
}

// Prune deletes the entries older than keep from the start of the log, and logs that it did.
func Prune(ctx context.Context, store *db.Store, keep time.Duration) (err error) {
	// Most sweeps find nothing, and need not take the lock.
	oldest, err := store.Client.AuditEntry.Query().Order(auditentry.ByID()).First(ctx)
	if err != nil || oldest.At >= store.Clock.Now().Add(-keep) {
		return ent.MaskNotFound(err)
	}
	for pruned := pruneBatchSize; pruned == pruneBatchSize && err == nil; {
		_, err = store.Write(ctx, func(tx *db.Tx) (err error) {
			pruned, err = pruneSome(ctx, tx, keep)
			return err
		})
	}
	return err
}

func pruneSome(ctx context.Context, tx *db.Tx, keep time.Duration) (pruned int, err error) {
	start, err := lastPrunePoint(ctx, tx.Client)
	if err != nil {
		return 0, err
	}
	end, err := prunableThrough(ctx, tx, min(start.Length+pruneBatchSize, tx.Log.Length), keep)
	if err != nil || end <= start.Length {
		return 0, err
	}
	rows, err := tx.AuditEntry.Query().Where(auditentry.IDLTE(end)).Order(auditentry.ByID()).All(ctx)
	// Pruning must not wipe out the traces of tampering.
	chain := newChainWalk(start, "")
	for i := 0; i < len(rows) && err == nil; i++ {
		err = chain.follow(rows[i])
	}
	if err == nil && chain.head.Length != end {
		err = broken(chain.head.Length+1, "is missing")
	}
	if err != nil {
		return 0, err
	}
	entry := Entry{Action: PruneLog}
	entry.Changes.Compare(prunedField, nil, prunePoint(chain.head))
	pruned, err = tx.AuditEntry.Delete().Where(auditentry.IDLTE(end)).Exec(ctx)
	if err != nil {
		return 0, err
	}
	return pruned, Append(ctx, tx, entry)
}

// prunableThrough stops short of the first entry that is too recent, or that a webhook has yet to take up.
func prunableThrough(ctx context.Context, tx *db.Tx, limit int, keep time.Duration) (int, error) {
	behind, err := tx.Webhook.Query().Where(webhook.Active(true)).Order(webhook.ByLogPosition()).First(ctx)
	if err == nil {
		limit = min(limit, behind.LogPosition)
	} else if !ent.IsNotFound(err) {
		return 0, err
	}
	young, err := tx.AuditEntry.Query().Where(auditentry.IDLTE(limit), auditentry.AtGTE(tx.Now.Add(-keep))).
		Order(auditentry.ByID()).FirstID(ctx)
	if ent.IsNotFound(err) {
		return limit, nil
	}
	return young - 1, err
}

// lastPrunePoint returns where the log begins, which is zero if it was never pruned.
func lastPrunePoint(ctx context.Context, client *ent.Client) (db.LogHead, error) {
	row, err := client.AuditEntry.Query().Where(auditentry.TargetKind(""), auditentry.TargetID(0),
		auditentry.Allowed(true), auditentry.Action(string(PruneLog))).
		Order(ent.Desc(auditentry.FieldID)).First(ctx)
	if err != nil {
		return db.LogHead{}, ent.MaskNotFound(err)
	}
	var changes []struct{ After prunePoint }
	// The walk must come by this entry, or nothing would vouch for it.
	if json.Unmarshal([]byte(row.Changes), &changes) != nil || len(changes) != 1 || changes[0].After.Length >= row.ID {
		return db.LogHead{}, broken(row.ID, "was edited")
	}
	return db.LogHead(changes[0].After), nil
}
