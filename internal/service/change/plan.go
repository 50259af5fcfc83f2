package change

import (
	"crypto/rand"
	"maps"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Plan gathers steps into a Change. Each step sees the facts as the steps before it would leave them.
// It is not safe for concurrent use.
type Plan struct {
	Now timestamp.Time

	caller policy.Caller
	store  *db.Store
	// tx is nil in a plan that is made without the lock.
	tx     *db.Tx
	stored storedRows
	// reserved is set in a plan that is to be staged.
	reserved *reservations

	// snap is base with all steps so far, but for what is pending.
	base, snap *snapshot.Snapshot
	pending    db.Facts
	// catalog is the oldest snapshot that has the same roles and modules as snap. Log entries keep it, so
	// that they do not keep a snapshot each.
	catalog *snapshot.Snapshot

	// facts, accounts and settings have each thing as it was before the first step, and after the last.
	// The maps say where each is in its list.
	facts      db.Facts
	factAt     map[ids.Ref]int
	accounts   []db.Delta[db.Account]
	accountAt  map[int]int
	settings   []db.Delta[db.Settings]
	settingsAt map[db.SettingsKey]int
	passwords  map[int]db.Password
	edits      map[int]int
	// claimed has the user to whom a step last gave each folded login or address.
	claimed map[string]int

	entries []audit.Entry
	effects []plannedEffect
	// refusals are logged even if the change is not committed.
	refusals []audit.Entry

	// undo takes back what the open calls of atomically have done, last first.
	undo  []func()
	depth int
}

func newPlan(store *db.Store, tx *db.Tx, actor *policy.Actor) *Plan {
	return &Plan{
		Now: actor.Now, caller: actor.Caller, store: store, tx: tx, base: actor.Snapshot, snap: actor.Snapshot,
		catalog: actor.Snapshot,
	}
}

// Current returns the caller, looking at the facts with the steps so far.
func (p *Plan) Current() *policy.Actor { return policy.NewActor(p.snapshot(), p.caller, p.Now) }

// UserEdits returns how many of the steps so far have changed a user.
func (p *Plan) UserEdits(userID int) int { return p.edits[userID] }

func (p *Plan) snapshot() *snapshot.Snapshot {
	if p.snap = p.snap.ApplyLazily(p.pending.Update()); len(p.pending.Roles)+len(p.pending.Modules) > 0 {
		p.catalog = p.snap
	}
	p.pending = db.Facts{}
	return p.snap
}

// atomically leaves the plan as it was if part fails.
func (p *Plan) atomically(part func() error) error {
	snap, entries, effects, undo := p.snapshot(), len(p.entries), len(p.effects), len(p.undo)
	catalog := p.catalog
	p.depth++
	err := part()
	if p.depth--; err != nil {
		for _, takeBack := range slices.Backward(p.undo[undo:]) {
			takeBack()
		}
		p.snap, p.catalog, p.pending = snap, catalog, db.Facts{}
		p.entries, p.effects, p.undo = p.entries[:entries], p.effects[:effects], p.undo[:undo]
	}
	if p.depth == 0 {
		p.undo = p.undo[:0]
	}
	return err
}

// change ends the plan, which must not be used again.
func (p *Plan) change() *Change {
	c := &Change{
		ID: rand.Text(), At: p.Now, ActorID: p.caller.UserID, ImpersonatorID: p.caller.ImpersonatorID,
		Entries: p.entries, effects: p.effects, base: p.base, reads: p.stored.reads, plannedIn: p.tx,
	}
	// Nothing personal is kept of a user who is erased.
	isErased := func(id int) bool {
		user, changed := p.latestUser(id)
		return changed && user == nil
	}
	maps.DeleteFunc(p.edits, func(id, _ int) bool { return isErased(id) })
	c.Personal = db.PersonalData{
		Edits:     p.edits,
		Accounts:  slices.DeleteFunc(p.accounts, func(d db.Delta[db.Account]) bool { return isErased(d.After.ID) }),
		Passwords: slices.DeleteFunc(slices.Collect(maps.Values(p.passwords)), func(next db.Password) bool { return isErased(next.UserID) }),
		Settings: slices.DeleteFunc(p.settings, func(d db.Delta[db.Settings]) bool {
			return d.After.Owner.Kind == ids.User && isErased(d.After.Owner.Number)
		}),
	}
	if p.reserved != nil {
		c.claimed = p.claimed
	}
	c.Facts = p.facts
	c.Facts.Compact()
	// The commit does not need the plan's lookups, which are large after an import.
	*p = Plan{tx: p.tx, refusals: p.refusals}
	return c
}

// latest returns a thing as the steps have left it, if any has changed it.
func latest[K comparable, T any](list []db.Delta[T], positions map[K]int, key K) (_ *T, changed bool) {
	at, changed := positions[key]
	if !changed {
		return nil, false
	}
	return list[at].After, true
}

func (p *Plan) latestUser(id int) (_ *snapshot.User, changed bool) {
	return latest(p.facts.Users, p.factAt, ids.User.Ref(id))
}

// record adds a delta to one of the plan's lists, or joins it to the one that is there for the same thing.
func record[K comparable, T any](p *Plan, list *[]db.Delta[T], positions *map[K]int, key K, delta db.Delta[T]) {
	if at, known := (*positions)[key]; known {
		previous := (*list)[at].After
		(*list)[at].After = delta.After
		p.undo = append(p.undo, func() { (*list)[at].After = previous })
		return
	}
	setEntry(p, positions, key, len(*list))
	*list = append(*list, delta)
	p.undo = append(p.undo, func() { *list = (*list)[:len(*list)-1] })
}

// setEntry sets a key of one of the plan's maps, in a way that atomically can take back.
func setEntry[K comparable, V any](p *Plan, entries *map[K]V, key K, value V) {
	if *entries == nil {
		*entries = map[K]V{}
	}
	previous, had := (*entries)[key]
	(*entries)[key] = value
	p.undo = append(p.undo, func() {
		if (*entries)[key] = previous; !had {
			delete(*entries, key)
		}
	})
}
