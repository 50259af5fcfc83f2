package capability

import (
	"maps"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// Watch remembers what one subscriber has had in sight, so that what leaves it is told once. It is
// not safe for concurrent use.
type Watch struct {
	// resourcesElsewhere is set when an outside decider says who views a resource. As in the log,
	// resources are then only for those who see all of it.
	resourcesElsewhere bool
	known              map[ids.Kind]*snapshot.IDSet
}

// NewWatch starts from all that the actor sees now.
func NewWatch(a *policy.Actor, resourcesElsewhere bool) *Watch {
	w := &Watch{resourcesElsewhere: resourcesElsewhere}
	w.known = w.sight(a)
	return w
}

func (w *Watch) sight(a *policy.Actor) map[ids.Kind]*snapshot.IDSet {
	sets := a.LogSight().Targets
	sets[ids.Role], sets[ids.Resource], sets[ids.System] = &snapshot.IDSet{}, &snapshot.IDSet{}, &snapshot.IDSet{}
	for _, role := range a.Roles() {
		sets[ids.Role].Add(role.ID)
	}
	if a.SeesSystem() {
		sets[ids.System].Add(1)
	}
	if !w.resourcesElsewhere {
		sets[ids.Resource] = a.Permitted(a.Snapshot.Resources(), true, snapshot.View)
	} else if a.SeesWholeLog() {
		for r := range a.Snapshot.Resources() {
			sets[ids.Resource].Add(int(r.ID))
		}
	}
	return sets
}

func (w *Watch) sees(a *policy.Actor, target ids.Ref) bool {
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
		if w.resourcesElsewhere {
			return s.Resource(id) != nil && a.SeesWholeLog()
		}
		return a.MayWithResource(id, snapshot.View)
	}
	return target.Kind == ids.System && a.SeesSystem()
}

// Note judges a change to target: the actor sees it, or has just lost sight of it, or neither.
func (w *Watch) Note(a *policy.Actor, target ids.Ref) (visible, left bool) {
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

// Recall counts target as known if the actor evidently saw it before this watch began: it is of a
// kind that they see all of, or it lay in one of formerGroups, and that is in their scope.
func (w *Watch) Recall(a *policy.Actor, target ids.Ref, formerGroups []int) {
	wasInScope, saw := a.Rights().ManagesAll() || slices.ContainsFunc(formerGroups, a.Rights().GroupInScope), false
	switch target.Kind {
	case ids.Role:
		saw = true
	case ids.User:
		saw = wasInScope && a.Rights().Level(snapshot.AdminUsers) >= snapshot.ReadOnly
	case ids.Group:
		saw = wasInScope && (a.Rights().Level(snapshot.AdminUsers) >= snapshot.ReadOnly || a.Rights().Has(snapshot.AdminGroups))
	case ids.Resource:
		saw = a.SeesWholeLog() || !w.resourcesElsewhere && a.Rights().Has(snapshot.AdministerContent)
	}
	if saw {
		w.known[target.Kind].Add(target.Number)
	}
}

// AffectsOthers reports whether a change to target can take other things out of the actor's sight.
func AffectsOthers(a *policy.Actor, target ids.Ref) bool {
	if r := a.Snapshot.Resource(target.Number); target.Kind == ids.Resource {
		return r == nil || len(a.Snapshot.ChildResources(r.ID)) > 0
	}
	return target.Kind != ids.User || a.Is(target.Number)
}

// Review returns all that was known and is out of sight now. It costs as much as listing everything.
func (w *Watch) Review(a *policy.Actor) (left []ids.Ref) {
	now := w.sight(a)
	for _, kind := range slices.Sorted(maps.Keys(now)) {
		for id := range w.known[kind].All() {
			if !now[kind].Has(id) {
				left = append(left, kind.Ref(id))
			}
		}
	}
	w.known = now
	return left
}
