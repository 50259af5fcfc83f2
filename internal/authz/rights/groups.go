package rights

import (
	"iter"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// ManagesAll reports whether every group is in scope.
func (r *Rights) ManagesAll() bool { return r.managesAll }

// GroupInScope reports whether the user manages a group, or one above it.
func (r *Rights) GroupInScope(id int) bool { return r.managesAll || r.managed.Contains(id) }

// ManagedGroups returns the groups in scope, leaving ManagesAll aside. The caller must not change the set.
func (r *Rights) ManagedGroups() *snapshot.IDSet { return r.managed.List() }

// FirstManagedGroup returns the first live group that the user was given to manage, or zero.
func (r *Rights) FirstManagedGroup() (id int) {
	if r.user != nil {
		id, _ = sliceutil.Find(r.user.Managed, r.snap.GroupIsLive)
	}
	return id
}

// PlacesOf yields the memberships through which a user is administered at now: the assigned ones, or else those as a guest.
func PlacesOf(
	snap *snapshot.Snapshot, user *snapshot.User, kind snapshot.MembershipKind, now timestamp.Time,
) iter.Seq[snapshot.Membership] {
	return func(yield func(snapshot.Membership) bool) {
		for _, m := range user.Memberships {
			if m.Kind == kind && m.ActiveAt(now) && (user.Deleted || snap.GroupIsLive(m.GroupID)) && !yield(m) {
				return
			}
		}
	}
}

// GroupInReach reports whether the user can find a group and its members. It ignores whether the group is deleted.
func (r *Rights) GroupInReach(id int) bool {
	return r.subtreeInReach(id) || slices.Contains(r.reachJoined, id)
}

func (r *Rights) subtreeInReach(id int) bool {
	r.reachOnce.Do(r.findReach)
	return r.reachesAll || r.reachTrees.Contains(id)
}

// ReachedSubtrees returns the groups in reach, but for joined ones, unless all are. The caller must not change the set.
func (r *Rights) ReachedSubtrees() (groups *snapshot.IDSet, all bool) {
	r.reachOnce.Do(r.findReach)
	return r.reachTrees.List(), r.reachesAll
}

func (r *Rights) findReach() {
	if r.user == nil {
		return
	}
	r.reachesAll = r.Has(snapshot.ReachEverybody)
	tops := slices.Clone(r.user.Reachable)
	for _, m := range r.user.Memberships {
		switch group := r.snap.Group(m.GroupID); {
		case group == nil || !group.GivesReach || !m.ActiveAt(r.horizon):
		case m.Kind.IsGiven():
			tops = append(tops, m.GroupID)
		case !r.isOutsiderAt(m.GroupID):
			r.reachJoined = append(r.reachJoined, m.GroupID)
		}
	}
	r.reachTrees.Init(r.snap, tops)
}

// Memberships returns the live groups that the user counts as a member of. An assigned or guest membership
// counts for the groups above too.
func (r *Rights) Memberships() *snapshot.IDSet {
	groups := &snapshot.IDSet{}
	if r.user == nil {
		return groups
	}
	for _, m := range r.user.Memberships {
		if !m.ActiveAt(r.horizon) || !r.snap.GroupIsLive(m.GroupID) || m.Kind == snapshot.Joined && r.isOutsiderAt(m.GroupID) {
			continue
		}
		groups.Add(m.GroupID)
		for g := r.snap.Group(m.GroupID); m.Kind.IsGiven() && g != nil; g = r.snap.Group(g.ParentID) {
			groups.Add(g.ID)
		}
	}
	return groups
}

// DependsOnBranch reports whether any of a user's memberships, roles, managed or reachable groups lies at or below top.
func DependsOnBranch(snap *snapshot.Snapshot, user *snapshot.User, top int) bool {
	within := func(id int) bool { return snap.GroupIsWithin(id, top) }
	return slices.ContainsFunc(user.Managed, within) || slices.ContainsFunc(user.Reachable, within) ||
		slices.ContainsFunc(user.Roles, func(a snapshot.Assignment) bool { return within(a.Within) }) ||
		slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool { return within(m.GroupID) })
}
