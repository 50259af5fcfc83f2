package capability

import (
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// maxSeen bounds the snapshots that a subscriber who cannot keep up holds on to.
const maxSeen = 32

// VisibilityTracker remembers what one subscriber can see, so that they are told once when something is hidden from them. It is
// not safe for concurrent use.
type VisibilityTracker struct {
	// externalDecider is set when an external decider says who views a resource. As in the log,
	// resources are then only for those who see all of it.
	externalDecider bool
	known           map[ids.Kind]*snapshot.IDSet
	// seen has the snapshots that known was made from since it was last complete, and changed the targets
	// observed since then that can reach others.
	seen    []*snapshot.Snapshot
	changed map[ids.Ref]bool
}

// NewVisibilityTracker starts from all that the actor sees now.
func NewVisibilityTracker(a *policy.Actor, externalDecider bool) *VisibilityTracker {
	w := &VisibilityTracker{externalDecider: externalDecider, seen: []*snapshot.Snapshot{a.Snapshot}, changed: map[ids.Ref]bool{}}
	w.known = w.allVisible(a)
	return w
}

func (w *VisibilityTracker) allVisible(a *policy.Actor) map[ids.Kind]*snapshot.IDSet {
	sets := a.Visible()
	sets[ids.Role], sets[ids.Resource], sets[ids.System] = &snapshot.IDSet{}, &snapshot.IDSet{}, &snapshot.IDSet{}
	for _, role := range a.Roles(policy.RoleFilter{}) {
		sets[ids.Role].Add(role.ID)
	}
	if a.SeesSystem() {
		sets[ids.System].Add(1)
	}
	if !w.externalDecider {
		sets[ids.Resource] = a.Permitted(a.Snapshot.Resources(), true, snapshot.View)
	} else if a.SeesWholeLog() {
		for r := range a.Snapshot.Resources() {
			sets[ids.Resource].Add(int(r.ID))
		}
	}
	return sets
}

func (w *VisibilityTracker) sees(a *policy.Actor, target ids.Ref) bool {
	switch s, id := a.Snapshot, target.Number; target.Kind {
	case ids.User:
		return a.SeesUser(id)
	case ids.Group:
		return a.SeesGroup(id)
	case ids.Role:
		return a.SeesRole(s.Role(id))
	case ids.Profile:
		return a.SeesProfile(s.Profile(id))
	case ids.Module:
		return a.SeesModule(s.Module(id))
	case ids.Resource:
		if w.externalDecider {
			return s.Resource(id) != nil && a.SeesWholeLog()
		}
		return a.MayWithResource(id, snapshot.View)
	}
	return target.Kind == ids.System && a.SeesSystem()
}

// Observe takes note of a change to target: the actor sees it, or has just stopped seeing it, or neither.
func (w *VisibilityTracker) Observe(a *policy.Actor, target ids.Ref) (visible, left bool) {
	if len(w.seen) < maxSeen && w.seen[len(w.seen)-1] != a.Snapshot {
		w.seen = append(w.seen, a.Snapshot)
	}
	if target.Kind != ids.User || a.Is(target.Number) {
		w.changed[target] = true
	}
	return w.look(a, target)
}

func (w *VisibilityTracker) look(a *policy.Actor, target ids.Ref) (visible, left bool) {
	known := w.known[target.Kind]
	switch {
	case w.sees(a, target):
		known.Add(target.Number)
		return true, false
	case known == nil || !known.Has(target.Number):
		return false, false
	}
	known.Remove(target.Number)
	return false, true
}

// AssumeKnown counts target as known if the actor evidently saw it before tracking began: it is of a
// kind that they see all of, or it lay in one of formerGroups, and that is in their scope.
func (w *VisibilityTracker) AssumeKnown(a *policy.Actor, target ids.Ref, formerGroups []int) {
	wasIn := func(scope *rights.Scope) bool { return scope.All || slices.ContainsFunc(formerGroups, scope.Contains) }
	saw := false
	switch target.Kind {
	case ids.Role:
		saw = a.SeesOrSaw(target)
	case ids.User:
		saw = wasIn(a.Rights().UserScope())
	case ids.Group:
		saw = wasIn(a.Rights().GroupScope())
	case ids.Resource:
		saw = a.SeesWholeLog() || !w.externalDecider && a.Rights().Has(snapshot.AdministerContent)
	}
	if saw {
		w.known[target.Kind].Add(target.Number)
	}
}
