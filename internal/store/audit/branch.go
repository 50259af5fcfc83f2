package audit

import (
	"context"
	"math"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

// EachInBranch passes on, oldest first, the entries that the actor sees about the accounts, groups, roles, resources and guests
// at and below a group. Somebody who may not read the log gets none.
func (r Reader) EachInBranch(ctx context.Context, actor *policy.Actor, top int, use func(*ent.AuditEntry, Changes) error) error {
	if !actor.MayReadLog().Allowed {
		return nil
	}
	AwaitPending(ctx, r.Store)
	targets, err := policy.Scan(ctx, actor, func(a *policy.Actor) map[ids.Kind]*snapshot.IDSet { return a.ContentsOf(top) })
	if err != nil {
		return err
	}
	about, err := (&search{Reader: r}).about(ctx, policy.LogVisibility{Targets: targets}, targets[ids.Group].Has)
	if err != nil {
		return err
	}
	// The ids are found in one pass, as each page would otherwise make its own.
	found, err := budget.Query(ctx, math.MaxInt, r.Store.Client.AuditEntry.Query().Where(about).Order(auditentry.ByID()).IDs)
	if err != nil {
		return err
	}
	for page := range slices.Chunk(found, maxChunk) {
		rows, err := r.Store.Client.AuditEntry.Query().Where(db.Among(auditentry.FieldID, page)).Order(auditentry.ByID()).All(ctx)
		for i := 0; i < len(rows) && err == nil; i++ {
			err = r.useIfShown(actor, rows[i], use)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r Reader) useIfShown(actor *policy.Actor, row *ent.AuditEntry, use func(*ent.AuditEntry, Changes) error) error {
	if !r.shows(actor, row) {
		return nil
	}
	changes, err := ChangesFor(actor, row)
	if err != nil {
		return err
	}
	return use(row, changes)
}
