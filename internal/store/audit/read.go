package audit

import (
	"context"
	"maps"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/ent/predicate"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// Filter selects entries. Since is inclusive and Until is not.
type Filter struct {
	ActorID  *string
	TargetID *string
	Action   *string
	Allowed  *bool
	Since    *timestamp.Time
	Until    *timestamp.Time
}

// Reader reads the log as far as an actor may.
type Reader struct {
	DB     *ent.Client
	Limits limits.Limits
	// ExternalDecider is set when an external decider says who views a resource. Entries about
	// resources are then only for those who see the whole log.
	ExternalDecider bool
}

var newestFirst = paging.Order{List: "audit", Column: auditentry.FieldID, Numeric: true, Descending: true}

// List returns the entries that the actor sees, newest first. It takes admin.audit.
func (r Reader) List(actor *policy.Actor, filter Filter, page paging.Request) (list paging.List[*ent.AuditEntry], err error) {
	if err := actor.MayReadLog().Err(); err != nil {
		return list, err
	}
	window, err := page.Window(newestFirst, r.Limits)
	query := r.DB.AuditEntry.Query().Where(filter.conditions(actor)...).Where(r.visibleTo(actor)...)
	list.Count = query.Clone().Count
	list.Page = func(ctx context.Context) (paging.Page[*ent.AuditEntry], error) {
		rows, err := query.Where(window.Select).All(ctx)
		return paging.Cut(window, rows, func(row *ent.AuditEntry) paging.Position {
			return paging.Position{Number: new(int64(row.ID)), ID: row.ID}
		}), err
	}
	return list, err
}

// Find returns one entry, or nil if the actor does not see it.
func (r Reader) Find(ctx context.Context, actor *policy.Actor, id int) (*ent.AuditEntry, error) {
	if !actor.MayReadLog().Allowed {
		return nil, nil
	}
	row, err := r.DB.AuditEntry.Query().Where(auditentry.ID(id)).Where(r.visibleTo(actor)...).First(ctx)
	return row, ent.MaskNotFound(err)
}

func (f Filter) conditions(actor *policy.Actor) (where []predicate.AuditEntry) {
	if f.ActorID != nil {
		id := ids.User.Parse(*f.ActorID)
		if !actor.SeesWholeLog() && !actor.SeesContact(id) {
			id = ids.Unknown
		}
		where = append(where, auditentry.ActorID(id))
	}
	if f.TargetID != nil {
		target := ids.Parse(text.Storable(*f.TargetID))
		where = append(where, auditentry.TargetKind(target.Kind), auditentry.TargetID(target.Number))
	}
	if f.Action != nil {
		where = append(where, auditentry.Action(text.Storable(*f.Action)))
	}
	if f.Allowed != nil {
		where = append(where, auditentry.Allowed(*f.Allowed))
	}
	if f.Since != nil {
		where = append(where, auditentry.AtGTE(*f.Since))
	}
	if f.Until != nil {
		where = append(where, auditentry.AtLT(*f.Until))
	}
	return where
}

// visibleTo keeps the entries about what the actor sees. An entry without a target, such as a
// refused creation, is about whoever acted; but not a NOT_FOUND, as showing those would tell
// the missing from the unseen.
func (r Reader) visibleTo(actor *policy.Actor) []predicate.AuditEntry {
	if actor.SeesWholeLog() {
		return nil
	}
	visible := actor.LogVisibility()
	if !r.ExternalDecider {
		visible.Targets[ids.Resource] = actor.Permitted(actor.Snapshot.Resources(), true, snapshot.View)
	}
	about := []predicate.AuditEntry{
		auditentry.TargetKindIn(visible.WholeKinds...),
		auditentry.And(auditentry.TargetKind(""), auditentry.RuleNEQ(string(policy.NotFound)),
			db.InSet(auditentry.FieldActorID, visible.Targets[ids.User])),
	}
	for _, kind := range slices.Sorted(maps.Keys(visible.Targets)) {
		about = append(about, auditentry.And(auditentry.TargetKind(kind), db.InSet(auditentry.FieldTargetID, visible.Targets[kind])))
	}
	return []predicate.AuditEntry{auditentry.Or(about...)}
}
