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
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

const (
	// fewUsers is the size of a scope up to which looking up each user's entries beats walking the log.
	fewUsers = 400
	// lazyRounds is how often resources are judged entry by entry, before all of them are judged at once.
	lazyRounds = 3
	maxChunk   = 4000
	// longestWalk is how many entries the database passes over, before working out all that the reader sees pays.
	longestWalk = 30_000
)

// pageSearch is a page being filled, newest first.
type pageSearch struct {
	*search
	wanted int
	found  []int
	// before is the id from which on all entries have been judged. isExhausted is set if no other matches.
	before      int
	isExhausted bool
}

// page reads candidates, and keeps those that the reader sees. It starts with the plain end of the log, which is enough
// for somebody who sees much of it. Each further way takes longer to work out, but passes over less.
func (s *search) page(ctx context.Context, window paging.Window) ([]*ent.AuditEntry, error) {
	if s.actor.SeesWholeLog() {
		rows := 0
		if len(s.where) > 0 && !s.isIndexed {
			rows = math.MaxInt // a rare action or an early date may lie anywhere
		}
		return budget.Query(ctx, rows, s.query().Where(window.Select).All)
	}
	after, wanted, _ := window.Onward()
	p := &pageSearch{search: s, wanted: wanted, before: math.MaxInt}
	if after != nil {
		p.before = after.ID
	}
	for _, way := range []func(context.Context) error{p.fromEnd, p.fromScope, p.fromVisible} {
		if p.isDone() {
			break
		} else if err := way(ctx); err != nil {
			return nil, err
		}
	}
	return s.Store.Client.AuditEntry.Query().Where(db.Among(auditentry.FieldID, p.found)).Order(ent.Desc(auditentry.FieldID)).All(ctx)
}

func (p *pageSearch) missing() int { return p.wanted - len(p.found) }
func (p *pageSearch) isDone() bool { return p.isExhausted || p.missing() == 0 }

// fromEnd goes on until it is done if an index leads to the entries that match.
func (p *pageSearch) fromEnd(ctx context.Context) (err error) {
	for size := 3 * p.wanted; ; size = min(4*size, maxChunk) {
		if p.isExhausted, err = p.judge(ctx, size, 1, p.where...); err != nil || p.isDone() || !p.isIndexed {
			return err
		}
	}
}

// fromScope has the database pass over the entries about users who are in none of the reader's groups.
func (p *pageSearch) fromScope(ctx context.Context) error {
	users, err := policy.Scan(ctx, p.actor, (*policy.Actor).LogCandidates)
	if err != nil || users == nil || users.Len() <= fewUsers {
		return err
	}
	oldest := p.before - longestWalk
	where := append(slices.Clip(p.where), auditentry.IDGTE(oldest),
		auditentry.Or(db.InBitmap(auditentry.FieldTargetID, users), auditentry.TargetKindNEQ(ids.User), aboutGuests))
	for round, size := 0, p.missing()*5/4+1; round < 2 && !p.isDone(); round, size = round+1, min(4*size, maxChunk) {
		if wereAll, err := p.judge(ctx, size, p.actor.Snapshot.UserIDLimit()/users.Len(), where...); err != nil || wereAll {
			p.before = oldest
			return err
		}
	}
	return nil
}

// fromVisible has the database look up the entries about all that the reader sees.
func (p *pageSearch) fromVisible(ctx context.Context) error {
	visible, err := p.visibility(ctx)
	for round, size := 0, p.missing(); err == nil && !p.isDone(); round, size = round+1, min(4*size, maxChunk) {
		if round == lazyRounds {
			err = p.addResources(ctx, visible)
		}
		if err == nil {
			p.isExhausted, err = p.judge(ctx, size, 1, p.newestAbout(visible, p.before, size))
		}
	}
	return err
}

// judge keeps what the reader sees of the next entries that match, and reports whether there were fewer than limit. The
// database passes over about rarity entries for each.
func (p *pageSearch) judge(ctx context.Context, limit, rarity int, where ...predicate.AuditEntry) (wereAll bool, err error) {
	next := p.Store.Select(auditentry.Table, auditentry.FieldID, auditentry.FieldTargetKind, auditentry.FieldTargetID,
		auditentry.FieldActorID, auditentry.FieldRule, auditentry.FieldGuestGroups).OrderBy(sql.Desc(auditentry.FieldID)).Limit(limit)
	for _, condition := range append(slices.Clip(where), auditentry.IDLT(p.before)) {
		condition(next)
	}
	// One row serves for all, as making an entity of each would take most of the time.
	var row ent.AuditEntry
	columns := []any{&row.ID, (*string)(&row.TargetKind), &row.TargetID, &row.ActorID, &row.Rule, &row.GuestGroups}
	query, args := next.Query()
	count, err := budget.Query(ctx, limit*rarity, func(ctx context.Context) (count int, err error) {
		err = db.EachRow(ctx, p.Store.Client, query, args, columns, func() error {
			if count, p.before = count+1, row.ID; p.missing() > 0 && p.shows(p.actor, &row) {
				p.found = append(p.found, row.ID)
			}
			return nil
		})
		return count, err
	})
	return count < limit, err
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
