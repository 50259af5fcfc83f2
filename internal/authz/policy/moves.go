package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// moveRequest covers what a move takes wherever it goes.
func (a *Actor) moveRequest(id int) (*request, *snapshot.Group) {
	r, group := a.groupRequest(id, snapshot.EditOnly)
	r.invariant = func() refusal { return administratorsGroup(id) }
	if group != nil {
		r.at = append(r.at, a.atParent(group.ParentID))
	}
	r.held = func() refusal {
		if a.permanent().LevelWithin(editGroups.key, id) >= editGroups.level {
			return refusal{}
		}
		return notHeld(a.permanent().LacksScope([]int{id}))
	}
	return r, group
}

// move is the groups that a branch is no longer below, and those that it comes below.
type move struct {
	group         *snapshot.Group
	left, entered []int
}

func newMove(s *snapshot.Snapshot, group *snapshot.Group, parentID int) move {
	only := func(from, other int) (line []int) {
		for g := range s.Line(from) {
			if !s.GroupIsWithin(other, g.ID) {
				line = append(line, g.ID)
			}
		}
		return line
	}
	return move{group, only(group.ParentID, parentID), only(parentID, group.ParentID)}
}

// MayMoveGroup decides on moving a group under parentID, or to the top for zero.
func (a *Actor) MayMoveGroup(id, parentID int) Decision {
	r, group := a.moveRequest(id)
	if r.unseen = firstOf(r.unseen, a.unseenOptionalGroup(parentID).at("parentId")); r.unseen.applies() {
		return a.decide(r)
	}
	s, m, hasScope := a.Snapshot, newMove(a.Snapshot, group, parentID), r.held
	r.at = append(r.at, a.atParent(parentID), func([]need) refusal {
		return twoPlaces.unless(a.coversBoth(editGroups, group.ParentID, parentID))
	})
	if r.held = nil; group.ParentID != parentID {
		r.held = func() refusal { return firstOf(hasScope(), a.notHeldMove(m)) }
	}
	r.protected = func() refusal {
		return firstAmong(carriedByEach(s, m.left), func(h rights.Holding) refusal { return a.liftsProtections(h.Role, id) })
	}
	r.integrity = func() refusal {
		return firstOf(
			refuseIf(s.GroupIsWithin(parentID, id), GroupCycle, "A group cannot be moved below itself.").at("parentId"),
			refuseIf(s.TenantOf(group.ParentID) != s.TenantOf(parentID), TenantBorder,
				"No group moves into or out of a tenant. Create a group there, and move the people.").at("parentId"),
			strandedRole(s, m).at("parentId"), siblingNamed(s, parentID, group.Name, id))
	}
	return a.decide(r)
}

func carriedByEach(s *snapshot.Snapshot, groupIDs []int) (carried []rights.Holding) {
	for _, id := range groupIDs {
		carried = append(carried, rights.AsHoldings(s, s.Group(id).Roles, id)...)
	}
	return carried
}

// notHeldMove guards what others gain or lose over the branch, and what its members gain or lose from the groups above.
func (a *Actor) notHeldMove(m move) refusal {
	s, id := a.Snapshot, m.group.ID
	overBranch := func(groupIDs []int) (over []rights.Holding) {
		for _, above := range groupIDs {
			for _, h := range rights.GivenWithin(s, above) {
				over = append(over, rights.Holding{Role: h.Role, Within: id})
			}
		}
		return over
	}
	getsManager := slices.ContainsFunc(m.entered, func(above int) bool { return len(s.GroupManagers(above)) > 0 })
	return firstOf(
		notHeld(phraseIf(getsManager && !a.permanent().GroupInScope(id), "scope over a group")),
		firstAmong(overBranch(slices.Concat(m.left, m.entered)), a.notHeldHolding),
		firstAmong(carriedByEach(s, m.left), a.notHeldHolding), firstAmong(carriedByEach(s, m.entered), a.notHeldGain(nil)))
}

// strandedRole refuses to take a branch away from the owner of a role that is given within it.
func strandedRole(s *snapshot.Snapshot, m move) refusal {
	if !slices.ContainsFunc(m.left, func(id int) bool { return len(s.OwnedRoles(id)) > 0 }) {
		return refusal{}
	}
	for id := range s.Subtrees(m.group.ID).All() {
		if slices.ContainsFunc(rights.GivenWithin(s, id), func(h rights.Holding) bool { return slices.Contains(m.left, h.Role.OwnerID) }) {
			return refuse(RoleOutOfPlace, "A role that belongs to a group above is given within this branch. Take it away before the move.")
		}
	}
	return refusal{}
}
