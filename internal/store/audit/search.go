package audit

import (
	"context"
	"maps"
	"math"
	"slices"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/ent/predicate"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

// search finds the entries that match a filter and that one reader sees.
type search struct {
	Reader
	actor *policy.Actor
	where []predicate.AuditEntry
	// isIndexed is set if an index leads straight to the entries that match.
	isIndexed bool
}

func (s *search) query() *ent.AuditEntryQuery {
	return s.Store.Client.AuditEntry.Query().Where(s.where...)
}

// count has to pass over all that matches.
func (s *search) count(ctx context.Context) (int, error) {
	query := s.query()
	if !s.actor.SeesWholeLog() {
		visible, err := s.visibility(ctx)
		if err == nil {
			err = s.addResources(ctx, visible)
		}
		var about predicate.AuditEntry
		if err == nil {
			about, err = s.about(ctx, visible, s.actor.SeesLogOfGuestsIn)
		}
		if err != nil {
			return 0, err
		}
		query.Where(about)
	}
	return budget.Query(ctx, math.MaxInt, query.Count)
}

// about matches the entries about what is visible, and those about guests in the groups that hasGuests accepts.
func (s *search) about(ctx context.Context, visible policy.LogVisibility, hasGuests func(groupID int) bool) (predicate.AuditEntry, error) {
	lists, err := budget.Query(ctx, math.MaxInt, s.query().Where(aboutGuests).Unique(true).Select(auditentry.FieldGuestGroups).Strings)
	lists = slices.DeleteFunc(lists, func(list string) bool { return !anyGuestGroup(list, hasGuests) })
	about := append(allBut(visible), untargeted(visible), auditentry.And(aboutGuests, db.AmongTexts(auditentry.FieldGuestGroups, lists)))
	for _, kind := range slices.Sorted(maps.Keys(visible.Targets)) {
		about = append(about, auditentry.And(auditentry.TargetKind(kind), db.InSet(auditentry.FieldTargetID, visible.Targets[kind])))
	}
	return auditentry.Or(about...), err
}

func (s *search) visibility(ctx context.Context) (policy.LogVisibility, error) {
	return policy.Scan(ctx, s.actor, (*policy.Actor).LogVisibility)
}

func (s *search) addResources(ctx context.Context, visible policy.LogVisibility) (err error) {
	if !s.ExternalDecider {
		visible.Targets[ids.Resource], err = policy.Scan(ctx, s.actor, (*policy.Actor).LoggedResources)
	}
	return err
}

// literal is for the condition of a partial index, which no parameter matches.
func literal(condition string) predicate.AuditEntry {
	return func(s *sql.Selector) { s.Where(sql.ExprP(condition)) }
}

var aboutGuests = literal("guest_groups <> ''")

func allBut(visible policy.LogVisibility) (about []predicate.AuditEntry) {
	for _, kind := range slices.Sorted(maps.Keys(visible.AllBut)) {
		hidden := db.InSet(auditentry.FieldTargetID, visible.AllBut[kind])
		about = append(about, auditentry.And(auditentry.TargetKind(kind), auditentry.Not(hidden)))
	}
	return about
}

func untargeted(visible policy.LogVisibility) predicate.AuditEntry {
	return auditentry.And(auditentry.TargetKind(""), auditentry.TargetID(0), auditentry.RuleNEQ(string(policy.NotFound)),
		db.InSet(auditentry.FieldActorID, visible.Targets[ids.User]))
}
