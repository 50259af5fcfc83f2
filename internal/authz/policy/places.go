package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// This file says where a request's permissions must be held. Rights from two places never combine, so each
// place takes all of them at one group.

// place refuses a caller who does not have all the needs there.
type place func(needs []need) refusal

// anywhere is the place of a call whose items are each judged by themselves.
func anywhere([]need) refusal { return refusal{} }

// misplaced checks a request's places. One that names none takes its permissions site-wide.
func (a *Actor) misplaced(r *request) refusal {
	if len(r.at) == 0 {
		return refuseIf(a.lacks(r.needs).applies(), OutOfScope, "This concerns the whole site, so a role within a group is not enough.")
	}
	return firstAmong(r.at, func(at place) refusal { return at(r.needs) })
}

func (a *Actor) holdsAt(needs []need, groupID int) bool {
	return sliceutil.All(needs, func(n need) bool { return a.current.LevelAt(n.key, groupID) >= n.level })
}

// holdsOver reports whether the needs are met at one of a user's groups of this kind.
func (a *Actor) holdsOver(needs []need, user *snapshot.User, kind snapshot.MembershipKind) bool {
	for m := range rights.PlacesOf(a.Snapshot, user, kind, a.Now) {
		if a.holdsAt(needs, m.GroupID) {
			return true
		}
	}
	return a.holdsAt(needs, 0)
}

// isIn reports whether one of a user's groups of this kind passes a test.
func (a *Actor) isIn(user *snapshot.User, kind snapshot.MembershipKind, contains func(groupID int) bool) bool {
	for m := range rights.PlacesOf(a.Snapshot, user, kind, a.Now) {
		if contains(m.GroupID) {
			return true
		}
	}
	return false
}

// userInScope reports whether a user is in the actor's managed scope.
func (a *Actor) userInScope(user *snapshot.User) bool {
	return a.current.ManagesAll() || a.isIn(user, snapshot.Assigned, a.current.GroupInScope)
}

var userOutOfScope = refuse(OutOfScope, "The user is outside the caller's scope.")

func (a *Actor) atUser(user *snapshot.User) place {
	return func(needs []need) refusal { return userOutOfScope.unless(a.holdsOver(needs, user, snapshot.Assigned)) }
}

func (a *Actor) atUserOrGuest(user *snapshot.User) place {
	return func(needs []need) refusal {
		return userOutOfScope.unless(a.holdsOver(needs, user, snapshot.Assigned) || a.holdsOver(needs, user, snapshot.Guest))
	}
}

func (a *Actor) atGroup(id int) place {
	return func(needs []need) refusal {
		return refuseIf(!a.holdsAt(needs, id), OutOfScope, "The group is outside the caller's scope.")
	}
}

// atParent takes zero for the top of the tree.
func (a *Actor) atParent(id int) place {
	return func(needs []need) refusal {
		if id == 0 {
			return refuseIf(!a.holdsAt(needs, 0), OutOfScope, "The top of the tree takes "+snapshot.ManageAllGroups+".")
		}
		return refuseIf(!a.holdsAt(needs, id), OutOfScope, "The parent group is outside the caller's scope.")
	}
}

// coversBoth reports whether one right covers two groups: the managed scope, or the permission within one group above both.
func (a *Actor) coversBoth(n need, x, y int) bool {
	return a.current.Level(n.key) >= n.level && a.current.GroupInScope(x) && a.current.GroupInScope(y) || coversBothWithin(a.current, n, x, y)
}

func coversBothWithin(held *rights.Rights, n need, x, y int) bool {
	snap := held.Snapshot()
	return slices.ContainsFunc(held.PlacesWith(n.key, n.level), func(top int) bool {
		return snap.GroupIsWithin(x, top) && snap.GroupIsWithin(y, top)
	})
}

var twoPlaces = refuse(OutOfScope, "This takes one right that covers both ends. Rights in two places do not combine.")

// coversWithin reports whether a role within a group gives a flag over a user, a group, an owned role or a resource.
func (a *Actor) coversWithin(key string, target ids.Ref) bool {
	s, covers := a.Snapshot, a.coveredGroups(key)
	switch id := target.Number; {
	case !a.current.HasRolesWithinGroups():
	case target.Kind == ids.User:
		return s.User(id) != nil && a.isIn(s.User(id), snapshot.Assigned, covers)
	case target.Kind == ids.Group:
		return covers(id) && !s.Group(id).Erased
	case target.Kind == ids.Role:
		return covers(s.RoleOwner(id))
	case target.Kind == ids.Resource:
		return covers(s.GroupOfResource(s.Resource(id)))
	}
	return false
}

func (a *Actor) coveredGroups(key string) func(groupID int) bool {
	return func(groupID int) bool { return a.current.LevelWithin(key, groupID) > snapshot.None }
}
