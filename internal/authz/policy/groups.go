package policy

import (
	"slices"
	"sync"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
)

func (a *Actor) groupRequest(id int, level snapshot.Level) (*request, *snapshot.Group) {
	return &request{
		unseen: a.unseenLiveGroup(id),
		needs:  []need{{snapshot.AdminGroups, level}},
		at:     []place{a.atGroup(id)},
	}, a.Snapshot.Group(id)
}

// siblingNamed refuses a name that a live group under parentID, other than exceptID, has or appears to have.
func siblingNamed(s *snapshot.Snapshot, parentID int, name string, exceptID int) refusal {
	var present string
	if group := s.Group(exceptID); group != nil && group.DeletedAt == 0 && group.ParentID == parentID {
		present = group.Name
	}
	if present != "" && name == present {
		return refusal{} // a tenant can have thousands of siblings, so spare its other edits the search
	}
	key, clashes := text.SearchKey(name), clashesWith(name, present)
	taken := slices.ContainsFunc(s.ChildGroups(parentID), func(id int) bool {
		sibling := s.Group(id)
		return id != exceptID && sibling.DeletedAt == 0 && sibling.SearchKey == key && clashes(sibling.Name)
	})
	return refuseIf(taken, NameTaken, "Another group in that place has this name.").at("name")
}

// clashesWith returns a test for whether another name rules this one out. A new name must look different,
// while one that stays as and where it was stored need only be different.
func clashesWith(name, present string) func(other string) bool {
	normalise := text.Appearance
	if name == present {
		normalise = text.Fold
	}
	key := normalise(name)
	return func(other string) bool { return normalise(other) == key }
}

func administratorsGroup(id int) refusal {
	return refuseIf(id == snapshot.AdministratorsID, IsBuiltIn, "The built-in administrators' group cannot be moved or deleted.")
}

// MayViewGroup decides on reading a group.
func (a *Actor) MayViewGroup(id int) Decision {
	return a.decide(&request{purpose: toList, unseen: a.unseenGroup(id)})
}

// MayCreateGroup decides on creating a group, whose parent is zero at the top.
func (a *Actor) MayCreateGroup(next snapshot.Group) Decision {
	return a.decide(a.requireForAutoJoin(next.AutoJoin, &request{
		unseen: a.unseenOptionalGroup(next.ParentID).at("parentId"),
		needs:  []need{{snapshot.AdminGroups, snapshot.CreateAndEdit}},
		at:     []place{a.atParent(next.ParentID)},
		integrity: func() refusal {
			return firstOf(nestedTenants.unless(!next.IsTenant || a.Snapshot.TenantOf(next.ParentID) == 0).at("isTenant"),
				siblingNamed(a.Snapshot, next.ParentID, next.Name, 0))
		},
	}))
}

// MayEditGroup decides on giving a group these details.
func (a *Actor) MayEditGroup(id int, next snapshot.Group) Decision {
	r, group := a.groupRequest(id, snapshot.EditOnly)
	r.held = func() refusal {
		if next.MembersCanEdit && !group.MembersCanEdit && !a.editsAllOf(id) {
			return notHeld("edit on the group's resources")
		}
		if next.GivesReach == group.GivesReach {
			return refusal{}
		}
		return notHeld(a.permanent().LacksReach([]int{id}))
	}
	r.invariant = func() refusal {
		return refuseIf(id == snapshot.AdministratorsID && (next.JoinPolicy != snapshot.Closed || next.AutoJoin),
			IsBuiltIn, "The built-in administrators' group cannot be opened.")
	}
	r.integrity = func() refusal { return siblingNamed(a.Snapshot, group.ParentID, next.Name, id) }
	if group != nil && next.IsTenant != group.IsTenant {
		a.requireForMarking(r, group)
	}
	return a.decide(a.requireForAutoJoin(group != nil && next.AutoJoin && !group.AutoJoin, r))
}

// editsAllOf reports whether the actor may edit all of a group's resources, permanently. Without it, a
// manager could add the group to a resource while membersCanEdit is off, and then turn it on.
func (a *Actor) editsAllOf(groupID int) bool {
	e := newEvaluator(a.permanent())
	return sliceutil.All(a.Snapshot.GroupResources(groupID), func(id int32) bool {
		return e.explain(a.Snapshot.Resource(int(id)), snapshot.Edit, nil).Allowed
	})
}

// requireForAutoJoin adds what it takes to make every new account join a group.
func (a *Actor) requireForAutoJoin(applies bool, r *request) *request {
	if applies {
		r.needs, r.scope = append(r.needs, flag(snapshot.AdminSystem)), a.needsAllGroups
	}
	return r
}

// binRequest covers what deleting and restoring a branch have in common. alter does that to one of its groups.
func (a *Actor) binRequest(id int, alter func(*snapshot.Group)) *request {
	r, group := a.groupRequest(id, snapshot.FullControl)
	if group != nil && group.IsTenant {
		r.at = append(r.at, a.atParent(group.ParentID))
	}
	moved := sync.OnceValue(func() []rights.Holding { return rights.MovedByBranch(a.Snapshot, id, alter) })
	r.held = func() refusal {
		if group.DeletedAt != 0 {
			return firstAmong(moved(), a.notHeldGain(nil))
		}
		return firstAmong(moved(), a.notHeldHolding)
	}
	r.protected = func() refusal {
		return firstAmong(moved(), func(h rights.Holding) refusal { return a.liftsProtections(h.Role, id).unless(group.DeletedAt != 0) })
	}
	return r
}

// MayDeleteGroup decides on deleting a group and all below it.
func (a *Actor) MayDeleteGroup(id int) Decision {
	r := a.binRequest(id, func(g *snapshot.Group) { g.DeletedAt = a.Now })
	r.invariant = func() refusal {
		holdsDefault := a.Snapshot.GroupIsWithin(a.Snapshot.System.DefaultGroupID, id)
		return firstOf(administratorsGroup(id), refuseIf(holdsDefault, DefaultGroup,
			"The default group, and the groups above it, cannot be deleted."))
	}
	r.integrity = func() refusal { return orphaned(deletionOrphans(a.Snapshot, id)) }
	return a.decide(r)
}

func deletionOrphans(s *snapshot.Snapshot, id int) bool {
	going := s.Subtrees(id)
	stays := func(groupID int) bool { return !going.Has(groupID) }
	for groupID := range going.All() {
		for _, userID := range s.GroupMembers(groupID) {
			if user := s.User(userID); !user.Deleted && !keepsPermanentGroup(s, user, stays) {
				return true
			}
		}
	}
	return false
}

// MayRestoreGroup decides on restoring a group and what was deleted with it.
func (a *Actor) MayRestoreGroup(id int) Decision {
	group := a.Snapshot.Group(id)
	r := a.binRequest(id, func(g *snapshot.Group) {
		if g.DeletedWith == group.DeletedWith {
			g.DeletedAt = 0
		}
	})
	r.unseen = a.unseenGroup(id)
	r.integrity = func() refusal {
		return firstOf(a.unrestorable(group), refuseIf(group.Suspended, NotApplicable,
			"This is a suspended tenant. Use restoreTenant, which also brings back its accounts."))
	}
	return a.decide(r)
}

func (a *Actor) unrestorable(group *snapshot.Group) refusal {
	parentGone := group.ParentID != 0 && !a.Snapshot.GroupIsLive(group.ParentID)
	return firstOf(
		isNotDeleted(group.DeletedAt != 0, "group"),
		refuseIf(parentGone, ParentDeleted, "The group above it is deleted; restore that first."),
		siblingNamed(a.Snapshot, group.ParentID, group.Name, group.ID))
}
