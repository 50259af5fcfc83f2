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
	// tx is nil in a dry run.
	tx     *db.Tx
	stored storedRows

	// snap is base with all steps so far, but for what is pending.
	base, snap *snapshot.Snapshot
	pending    db.Facts

	users     deltas[int, snapshot.User]
	groups    deltas[int, snapshot.Group]
	roles     deltas[int, snapshot.Role]
	profiles  deltas[int, snapshot.Profile]
	modules   deltas[int, snapshot.Module]
	resources deltas[int, db.Resource]
	system    deltas[int, snapshot.System]
	accounts  deltas[int, db.Account]
	settings  deltas[db.SettingsKey, db.Settings]
	passwords map[int]db.Password
	edits     map[int]int
	// claimed has the user to whom a step last gave each folded login or address.
	claimed map[string]int

	entries []audit.Entry
	effects []Effect
	// refusals are logged even if the change is not committed.
	refusals []audit.Entry

	// undo takes back what the open calls of atomically have done, last first.
	undo  []func()
	depth int
}

func newPlan(store *db.Store, tx *db.Tx, actor *policy.Actor) *Plan {
	return &Plan{Now: actor.Now, caller: actor.Caller, store: store, tx: tx, base: actor.Snapshot, snap: actor.Snapshot}
}

// Current returns the caller, looking at the facts with the steps so far.
func (p *Plan) Current() *policy.Actor { return policy.NewActor(p.snapshot(), p.caller, p.Now) }

func (p *Plan) snapshot() *snapshot.Snapshot {
	p.snap, p.pending = p.snap.ApplyLazily(p.pending.Update()), db.Facts{}
	return p.snap
}

// atomically leaves the plan as it was if part fails.
func (p *Plan) atomically(part func() error) error {
	snap, entries, effects, undo := p.snapshot(), len(p.entries), len(p.effects), len(p.undo)
	p.depth++
	err := part()
	if p.depth--; err != nil {
		for _, takeBack := range slices.Backward(p.undo[undo:]) {
			takeBack()
		}
		p.snap, p.pending = snap, db.Facts{}
		p.entries, p.effects, p.undo = p.entries[:entries], p.effects[:effects], p.undo[:undo]
	}
	if p.depth == 0 {
		p.undo = p.undo[:0]
	}
	return err
}

// change ends the plan.
func (p *Plan) change() *Change {
	c := &Change{
		ID: rand.Text(), At: p.Now, ActorID: p.caller.UserID, ImpersonatorID: p.caller.ImpersonatorID,
		Entries: p.entries, effects: p.effects, base: p.base, reads: p.stored.reads, plannedIn: p.tx,
	}
	c.Facts = db.Facts{
		Users: p.users.net(), Groups: p.groups.net(), Roles: p.roles.net(), Profiles: p.profiles.net(),
		Modules: p.modules.net(), Resources: p.resources.net(), System: p.system.net(),
	}
	// Nothing personal is kept of a user who is erased.
	isErased := func(id int) bool {
		user, changed := p.users.latest(id)
		return changed && user == nil
	}
	maps.DeleteFunc(p.edits, func(id, _ int) bool { return isErased(id) })
	c.Personal = db.PersonalData{
		Edits:     p.edits,
		Accounts:  slices.DeleteFunc(p.accounts.net(), func(d db.Delta[db.Account]) bool { return isErased(d.After.ID) }),
		Passwords: slices.DeleteFunc(slices.Collect(maps.Values(p.passwords)), func(next db.Password) bool { return isErased(next.UserID) }),
		Settings: slices.DeleteFunc(p.settings.net(), func(d db.Delta[db.Settings]) bool {
			return d.After.Owner.Kind == ids.User && isErased(d.After.Owner.Number)
		}),
	}
	return c
}

// deltas is the net change to things of one kind: each as it was before the first step, and after the last.
type deltas[K comparable, T any] struct {
	list  []db.Delta[T]
	index map[K]int
}

// latest returns a thing as the steps have left it, if any has changed it.
func (d *deltas[K, T]) latest(key K) (_ *T, changed bool) {
	at, changed := d.index[key]
	if !changed {
		return nil, false
	}
	return d.list[at].After, true
}

func (d *deltas[K, T]) record(p *Plan, key K, delta db.Delta[T]) {
	if at, known := d.index[key]; known {
		previous := d.list[at].After
		d.list[at].After = delta.After
		p.undo = append(p.undo, func() { d.list[at].After = previous })
		return
	}
	setEntry(p, &d.index, key, len(d.list))
	d.list = append(d.list, delta)
	p.undo = append(p.undo, func() { d.list = d.list[:len(d.list)-1] })
}

// net leaves out what was created and then deleted.
func (d *deltas[K, T]) net() []db.Delta[T] {
	return slices.DeleteFunc(slices.Clone(d.list), func(delta db.Delta[T]) bool { return delta == db.Delta[T]{} })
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
