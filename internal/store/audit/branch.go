package audit

import (
	"context"
	"math"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/ent/predicate"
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
	about := []predicate.AuditEntry{aboutGuests, untargeted(policy.LogVisibility{Targets: targets})}
	for kind, set := range targets {
		about = append(about, auditentry.And(auditentry.TargetKind(kind), db.InSet(auditentry.FieldTargetID, set)))
	}
	// The ids are found in one pass, as each page would otherwise make its own.
	found, err := budget.Query(ctx, math.MaxInt, r.Store.Client.AuditEntry.Query().Where(auditentry.Or(about...)).Order(auditentry.ByID()).IDs)
	if err != nil {
		return err
	}
	for page := range slices.Chunk(found, maxChunk) {
		rows, err := r.Store.Client.AuditEntry.Query().Where(db.Among(auditentry.FieldID, page)).Order(auditentry.ByID()).All(ctx)
		for i := 0; i < len(rows) && err == nil; i++ {
			err = r.useIfInBranch(actor, targets, rows[i], use)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (r Reader) useIfInBranch(
	actor *policy.Actor, targets map[ids.Kind]*snapshot.IDSet, row *ent.AuditEntry, use func(*ent.AuditEntry, Changes) error,
) error {
	isOutside := row.GuestGroups != "" && !targets[ids.User].Has(row.TargetID) &&
		!slices.ContainsFunc(ids.Group.ParseAll(strings.Fields(row.GuestGroups)), targets[ids.Group].Has)
	if isOutside || !r.shows(actor, row) {
		return nil
	}
	changes, err := ChangesFor(actor, row)
	if err != nil {
		return err
	}
	return use(row, changes)
}
