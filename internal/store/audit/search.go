package audit

import (
	"context"
	"fmt"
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
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

const (
	// fewUsers is the size of a scope up to which looking up each user's entries beats walking the log.
	fewUsers = 400
	// lazyRounds is how often resources are judged entry by entry, before all of them are judged at once.
	lazyRounds = 4
	maxChunk   = 4000
	// shortWalk is the number of entries up to which walking the log beats working out what the reader sees.
	shortWalk = 1500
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
		var guests []*ent.AuditEntry
		if err == nil {
			guests, err = budget.Query(ctx, math.MaxInt, s.query().Where(aboutGuests).Select(auditentry.FieldGuestGroups).All)
		}
		if err != nil {
			return 0, err
		}
		guests = slices.DeleteFunc(guests, func(row *ent.AuditEntry) bool { return !showsGuest(s.actor, row) })
		about := append(allBut(visible), untargeted(visible),
			db.Among(auditentry.FieldID, sliceutil.Map(guests, func(row *ent.AuditEntry) int { return row.ID })))
		for _, kind := range slices.Sorted(maps.Keys(visible.Targets)) {
			about = append(about, auditentry.And(auditentry.TargetKind(kind), db.InSet(auditentry.FieldTargetID, visible.Targets[kind])))
		}
		query.Where(auditentry.Or(about...))
	}
	return budget.Query(ctx, math.MaxInt, query.Count)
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

// page reads candidates newest first, and keeps those that the reader sees. It starts with the plain end of
// the log, which is enough for somebody who sees much of it. For the others it narrows the candidates, round
// by round, to what they see: that takes longer to work out, but then passes over little else.
func (s *search) page(ctx context.Context, window paging.Window) ([]*ent.AuditEntry, error) {
	if s.actor.SeesWholeLog() {
		rows := 0
		if len(s.where) > 0 && !s.isIndexed {
			rows = math.MaxInt // a rare action or an early date may lie anywhere
		}
		return budget.Query(ctx, rows, s.query().Where(window.Select).All)
	}
	after, wanted, _ := window.Onward()
	before := math.MaxInt
	if after != nil {
		before = after.ID
	}
	var found []int
	var visible policy.LogVisibility
	for round, size, walked := 0, 3*wanted, 0; len(found) < wanted; {
		query, err := s.query().Where(auditentry.IDLT(before)), error(nil)
		if round > 0 && !s.isIndexed {
			switch round {
			case 1:
				visible, err = s.visibility(ctx)
				size = wanted - len(found)
			case lazyRounds:
				err = s.addResources(ctx, visible)
			}
			if err != nil {
				return nil, err
			}
			query = s.Store.Client.AuditEntry.Query().Where(s.newestAbout(visible, before, size))
		}
		candidates, err := budget.Query(ctx, size, query.Order(ent.Desc(auditentry.FieldID)).Limit(size).
			Select(auditentry.FieldTargetKind, auditentry.FieldTargetID, auditentry.FieldActorID, auditentry.FieldRule,
				auditentry.FieldGuestGroups).All)
		if err != nil {
			return nil, err
		}
		for _, row := range candidates {
			if before = row.ID; len(found) < wanted && s.shows(s.actor, row) {
				found = append(found, row.ID)
			}
		}
		if len(candidates) < size {
			break
		}
		// At the rate so far, the page is full after this many more entries.
		walked += size
		if more := walked * (wanted - len(found)) / max(len(found), 1); round == 0 && len(found) > 0 && walked+more <= shortWalk {
			size = more + more/4 + 1
		} else {
			round, size = round+1, min(4*size, maxChunk)
		}
	}
	return s.Store.Client.AuditEntry.Query().Where(db.Among(auditentry.FieldID, found)).Order(ent.Desc(auditentry.FieldID)).All(ctx)
}

// newestAbout matches at least the newest size entries before an id that are about what is visible, or about
// any resource while those are not worked out. Each kind is searched by itself, as no index serves them all.
func (s *search) newestAbout(visible policy.LogVisibility, before, size int) predicate.AuditEntry {
	return func(outer *sql.Selector) {
		var branches []*sql.Selector
		// Ordering by "id + 0" keeps the database from walking the whole log in the hope of a match.
		add := func(order string, about ...predicate.AuditEntry) {
			branch := sql.Dialect(outer.Dialect()).Select(auditentry.FieldID).From(sql.Table(auditentry.Table))
			for _, condition := range slices.Concat(s.where, about) {
				condition(branch)
			}
			branch.Where(sql.ExprP(fmt.Sprint(order, " < ", before))).OrderExpr(sql.Raw(order + " DESC")).Limit(size)
			branches = append(branches, sql.Dialect(outer.Dialect()).Select(auditentry.FieldID).From(branch.As("newest")))
		}
		for _, about := range allBut(visible) {
			add("id + 0", about)
		}
		add("id", aboutGuests)
		add("id", untargeted(visible))
		for _, kind := range slices.Sorted(maps.Keys(visible.Targets)) {
			switch set := visible.Targets[kind]; {
			case kind == ids.Resource || set.Len() == 0:
			case kind == ids.User && set.Len() > fewUsers:
				add("id", literal("target_kind || '' = 'user'"), db.InBitmap(auditentry.FieldTargetID, set))
			default:
				add("id + 0", auditentry.TargetKind(kind), db.Among(auditentry.FieldTargetID, slices.Collect(set.All())))
			}
		}
		if resources := literal("target_kind = 'resource'"); visible.Targets[ids.Resource] != nil {
			add("id", resources, db.InBitmap(auditentry.FieldTargetID, visible.Targets[ids.Resource]))
		} else if !s.ExternalDecider {
			add("id", resources)
		}
		for _, branch := range branches[1:] {
			branches[0].UnionAll(branch)
		}
		outer.Where(sql.In(outer.C(auditentry.FieldID), branches[0]))
	}
}
