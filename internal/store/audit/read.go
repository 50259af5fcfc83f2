package audit

import (
	"context"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/ent/predicate"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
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
	Store  *db.Store
	Limits limits.Limits
	// ExternalDecider is set when an external decider says who views a resource. Entries about
	// resources are then only for those who see the whole log.
	ExternalDecider bool
}

var newestFirst = paging.Order{List: "audit", Column: auditentry.FieldID, Numeric: true, Descending: true}

// List returns the entries that the actor sees, newest first. It takes admin.audit.
func (r Reader) List(
	ctx context.Context, actor *policy.Actor, filter Filter, page paging.Request,
) (list paging.List[*ent.AuditEntry], err error) {
	window, err := page.Window(newestFirst, r.Limits)
	if err = apperr.First(actor.MayReadLog().Err(), err); err != nil {
		return list, err
	}
	AwaitPending(ctx, r.Store)
	found := &search{Reader: r, actor: actor, where: filter.conditions(actor), isIndexed: filter.ActorID != nil || filter.TargetID != nil}
	list.Count = found.count
	list.Page = func(ctx context.Context) (paging.Page[*ent.AuditEntry], error) {
		rows, err := found.page(ctx, window)
		return paging.Cut(window, rows, func(row *ent.AuditEntry) paging.Position {
			return paging.Position{Number: new(int64(row.ID)), ID: row.ID}
		}), err
	}
	return list, nil
}

// Find returns one entry, or nil if the actor does not see it.
func (r Reader) Find(ctx context.Context, actor *policy.Actor, id int) (*ent.AuditEntry, error) {
	if !actor.MayReadLog().Allowed {
		return nil, nil
	}
	row, err := r.Store.Client.AuditEntry.Get(ctx, id)
	if err != nil || !r.shows(actor, row) {
		return nil, ent.MaskNotFound(err)
	}
	return row, nil
}

// shows reports whether an entry is about what the actor sees. An entry without a target, such as a
// refused creation, is about whoever acted; but not a NOT_FOUND, as showing those would tell
// the missing from the unseen.
func (r Reader) shows(actor *policy.Actor, row *ent.AuditEntry) bool {
	switch {
	case actor.SeesWholeLog():
		return true
	case row.TargetKind == "":
		return row.Rule != string(policy.NotFound) && actor.SeesLogAbout(ids.User.Ref(row.ActorID))
	case anyGuestGroup(row.GuestGroups, actor.SeesLogOfGuestsIn):
		return true
	}
	return (row.TargetKind != ids.Resource || !r.ExternalDecider) && actor.SeesLogAbout(row.TargetKind.Ref(row.TargetID))
}

// anyGuestGroup reports whether one of the groups in which an entry changes a guest's memberships or roles is accepted.
func anyGuestGroup(list string, accepts func(groupID int) bool) bool {
	return list != "" && slices.ContainsFunc(ids.Group.ParseAll(strings.Fields(list)), accepts)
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
