package capability

import (
	"cmp"
	"maps"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// Settle returns what the changes observed since the last call have hidden from the actor, beyond their own
// targets. The actor's snapshot must hold no change that has not been observed.
//
// It looks only at what each change can reach, unless one of them has altered the actor's own rights.
func (w *VisibilityTracker) Settle(a *policy.Actor) (left []ids.Ref) {
	seen, changed := w.seen, w.changed
	w.seen, w.changed = []*snapshot.Snapshot{a.Snapshot}, map[ids.Ref]bool{}
	reach := map[ids.Kind]*snapshot.IDSet{ids.Group: {}, ids.Resource: {}, ids.User: {}, ids.Role: {}}
	for target := range changed {
		for _, before := range seen {
			if len(seen) == maxSeen || altersRights(a, before, target) {
				return w.recheckAll(a)
			}
			addReach(reach, before, a.Snapshot, target)
		}
	}
	for _, kind := range slices.Sorted(maps.Keys(reach)) {
		for id := range reach[kind].All() {
			if _, hasLeft := w.look(a, kind.Ref(id)); hasLeft {
				left = append(left, kind.Ref(id))
			}
		}
	}
	return left
}

// IsSettled reports whether Settle would have nothing to do.
func (w *VisibilityTracker) IsSettled() bool { return len(w.changed) == 0 && len(w.seen) == 1 }

// altersRights reports whether a change to target may have altered what the actor holds, and so can reach anything.
func altersRights(a *policy.Actor, before *snapshot.Snapshot, target ids.Ref) bool {
	switch now, id := a.Snapshot, target.Number; target.Kind {
	case ids.User:
		return before.User(id) != now.User(id)
	case ids.Group:
		return groupAltersRights(a, before, id)
	case ids.Role:
		role := cmp.Or(now.Role(id), before.Role(id))
		return role != nil && before.Role(id) != now.Role(id) && (role.Implicit() || a.Rights().HasRoleAnywhere(role) ||
			rights.Of(before, before.User(a.User.ID), rights.IncludingExpired).HasRoleAnywhere(before.Role(id)))
	case ids.Profile:
		isTheirs := a.User.ProfileID == id ||
			slices.ContainsFunc(a.Rights().Tenants(), func(tenant int) bool { return now.Group(tenant).ProfileID == id })
		return isTheirs && before.Profile(id) != now.Profile(id)
	case ids.Module:
		return before.Module(id) != now.Module(id)
	case ids.System:
		return before.System.ViewKeys != now.System.ViewKeys
	}
	return false
}

func groupAltersRights(a *policy.Actor, before *snapshot.Snapshot, id int) bool {
	now := a.Snapshot
	old, next := before.Group(id), now.Group(id)
	if old == nil || next == nil {
		return false
	}
	// A role within a group also decides on the resources of the branches that come and go below it.
	passesRole := old.ParentID != next.ParentID && slices.ContainsFunc(a.Rights().Holdings(), func(h rights.Holding) bool {
		return h.Within != 0 && (now.GroupIsWithin(id, h.Within) != before.GroupIsWithin(id, h.Within) || now.GroupIsWithin(h.Within, id))
	})
	givesOther := isRearranged(old, next) || old.Tenancy != next.Tenancy || !slices.Equal(old.Roles, next.Roles)
	return old.IsTenant != next.IsTenant || passesRole || givesOther && rights.DependsOnBranch(now, a.User, id) ||
		old.DeletedAt != next.DeletedAt && len(now.CarriersWithin(id)) > 0
}

// isRearranged reports whether a group that existed has been moved, deleted or restored, or gives other reach.
func isRearranged(old, next *snapshot.Group) bool {
	return old != nil && next != nil && (old.ParentID != next.ParentID || old.DeletedAt != next.DeletedAt || old.GivesReach != next.GivesReach)
}

// addReach adds what a change to target can hide or show for somebody whose rights stay as they are.
func addReach(reach map[ids.Kind]*snapshot.IDSet, before, now *snapshot.Snapshot, target ids.Ref) {
	addBranch := func(top *snapshot.Resource) {
		if top == nil || reach[ids.Resource].Has(int(top.ID)) {
			return
		}
		reach[ids.Resource].Add(int(top.ID))
		for _, r := range now.Below(top) {
			reach[ids.Resource].Add(int(r.ID))
		}
	}
	switch id := target.Number; target.Kind {
	case ids.Resource:
		// A new title or address is no fact, and reaches nothing.
		if old, next := before.Resource(id), now.Resource(id); old != nil && next != nil && *old != *next {
			addBranch(next)
		}
	case ids.Group:
		old, next := before.Group(id), now.Group(id)
		if old != nil && old.Private != next.Private {
			for r := range now.ResourcesByID(now.GroupResources(id)) {
				addBranch(r)
			}
		}
		if isRearranged(old, next) || old != nil && old.Erased != next.Erased {
			for groupID := range now.Subtrees(id).All() {
				reach[ids.Group].Add(groupID)
				for _, roleID := range now.OwnedRoles(groupID) {
					reach[ids.Role].Add(roleID)
				}
				for _, userID := range now.GroupMembers(groupID) {
					reach[ids.User].Add(userID)
				}
			}
		}
	}
}

func (w *VisibilityTracker) recheckAll(a *policy.Actor) (left []ids.Ref) {
	now := w.allVisible(a)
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
