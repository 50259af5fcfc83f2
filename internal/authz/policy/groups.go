package policy

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
)

func (a *Actor) groupRequest(id int, level snapshot.Level) (*request, *snapshot.Group) {
	return &request{
		unseen: a.unseenLiveGroup(id),
		needs:  []need{{snapshot.AdminGroups, level}},
		scope:  func() refusal { return a.outOfScopeGroup(id) },
	}, a.Snapshot.Group(id)
}

func (a *Actor) outOfScopeParent(id int) refusal {
	if id == 0 {
		return refuseIf(!a.current.ManagesAll(), OutOfScope, "The top of the tree takes "+snapshot.ManageAllGroups+".")
	}
	return refuseIf(!a.current.GroupInScope(id), OutOfScope, "The parent group is outside the caller's scope.")
}

// siblingNamed refuses a name that a live group under parentID, other than exceptID, has or appears to have.
func siblingNamed(s *snapshot.Snapshot, parentID int, name string, exceptID int) refusal {
	var present string
	if group := s.Group(exceptID); group != nil && group.DeletedAt == 0 && group.ParentID == parentID {
		present = group.Name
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

// MayCreateGroup decides on creating a group under parentID, or at the top for zero.
func (a *Actor) MayCreateGroup(parentID int, name string, settings snapshot.GroupSettings) Decision {
	return a.decide(a.requireForAutoJoin(settings.AutoJoin, &request{
		unseen:    a.unseenOptionalGroup(parentID).at("parentId"),
		needs:     []need{{snapshot.AdminGroups, snapshot.CreateAndEdit}},
		scope:     func() refusal { return a.outOfScopeParent(parentID) },
		integrity: func() refusal { return siblingNamed(a.Snapshot, parentID, name, 0) },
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

// moveRequest covers what a move takes wherever it goes.
func (a *Actor) moveRequest(id int) (*request, *snapshot.Group) {
	r, group := a.groupRequest(id, snapshot.EditOnly)
	r.invariant = func() refusal { return administratorsGroup(id) }
	r.scope = func() refusal { return firstOf(a.outOfScopeGroup(id), a.outOfScopeParent(group.ParentID)) }
	r.held = func() refusal { return notHeld(a.permanent().LacksScope([]int{id})) }
	return r, group
}

// MayMoveGroup decides on moving a group under parentID, or to the top for zero.
func (a *Actor) MayMoveGroup(id, parentID int) Decision {
	r, group := a.moveRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenOptionalGroup(parentID).at("parentId"))
	mayLeave := r.scope
	r.scope = func() refusal { return firstOf(mayLeave(), a.outOfScopeParent(parentID)) }
	if group != nil && group.ParentID == parentID {
		r.held = nil
	}
	r.integrity = func() refusal {
		return firstOf(
			refuseIf(a.Snapshot.GroupIsWithin(parentID, id), GroupCycle, "A group cannot be moved below itself.").at("parentId"),
			siblingNamed(a.Snapshot, parentID, group.Name, id))
	}
	return a.decide(r)
}

// MayDeleteGroup decides on deleting a group and all below it.
func (a *Actor) MayDeleteGroup(id int) Decision {
	r, _ := a.groupRequest(id, snapshot.FullControl)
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
	r, group := a.groupRequest(id, snapshot.FullControl)
	r.unseen = a.unseenGroup(id)
	r.integrity = func() refusal {
		parentGone := group.ParentID != 0 && !a.Snapshot.GroupIsLive(group.ParentID)
		return firstOf(
			isNotDeleted(group.DeletedAt != 0, "group"),
			refuseIf(parentGone, ParentDeleted, "The group above it is deleted; restore that first."),
			siblingNamed(a.Snapshot, group.ParentID, group.Name, id))
	}
	return a.decide(r)
}
