package rights

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// BelongsTo reports whether the user has an assigned or guest membership in a tenant that is not suspended.
func (r *Rights) BelongsTo(tenantID int) bool {
	return r.user != nil && !r.snap.Group(tenantID).Suspended && IsMemberOf(r.snap, r.user, tenantID, r.horizon)
}

// IsMemberOf reports whether a user has an assigned or guest membership, in a live group at or below top, that outlasts horizon.
func IsMemberOf(snap *snapshot.Snapshot, user *snapshot.User, top int, horizon timestamp.Time) bool {
	until, isMember := MemberUntil(snap, user, top)
	return isMember && until.Outlasts(horizon)
}

// MemberUntil returns when the last of those memberships ends, or has ended.
func MemberUntil(snap *snapshot.Snapshot, user *snapshot.User, top int) (until timestamp.Time, isMember bool) {
	for _, m := range user.Memberships {
		if m.Kind.IsGiven() && snap.GroupIsLive(m.GroupID) && snap.GroupIsWithin(m.GroupID, top) {
			if m.ExpiresAt == 0 {
				return 0, true
			}
			until, isMember = max(until, m.ExpiresAt), true
		}
	}
	return until, isMember
}

// isOutsiderAt reports whether a group lies in a tenant that the user does not belong to.
func (r *Rights) isOutsiderAt(groupID int) bool {
	tenant := r.snap.TenantOf(groupID)
	return tenant != 0 && !r.BelongsTo(tenant)
}

// IsKeptOut reports whether a tenant's border keeps the user from using what is at a group. The border limits
// use and not holding, so it plays no part in what can be given or is compared.
func (r *Rights) IsKeptOut(groupID int) bool {
	return r.horizon != PermanentOnly && r.horizon != IncludingExpired && r.isOutsiderAt(groupID)
}

// Tenants returns those that the user belongs to.
func (r *Rights) Tenants() (tenantIDs []int) {
	for i := 0; r.user != nil && r.snap.HasTenants() && i < len(r.user.Memberships); i++ {
		if id := r.snap.TenantOf(r.user.Memberships[i].GroupID); id != 0 && !slices.Contains(tenantIDs, id) && r.BelongsTo(id) {
			tenantIDs = append(tenantIDs, id)
		}
	}
	return tenantIDs
}

// IsSuspended reports whether the account is inactive because its home is suspended.
func (r *Rights) IsSuspended() bool {
	if r.user == nil || !r.snap.HasTenants() {
		return false
	}
	home := r.snap.HomeOf(r.user)
	return home != 0 && r.snap.Group(home).Suspended && !r.AdministersOutsideTenants()
}

// AdministersOutsideTenants reports whether the user is a super-admin, has an administrative permission site-wide,
// or has a branch permission within a group outside tenants.
func (r *Rights) AdministersOutsideTenants() bool {
	for source := range r.sources {
		for key := range source.grants {
			if snapshot.IsAdminPermission(key) && key != snapshot.AdminAccess {
				return true
			}
		}
	}
	return r.SuperAdmin() || slices.ContainsFunc(r.holdings, func(h Holding) bool {
		return h.Within != 0 && r.snap.TenantOf(h.Within) == 0 && hasBranchPermission(h.Role.Permissions)
	})
}

// HasOneHome reports whether a user's assigned groups, expired and deleted ones too, are all in one tenant or all outside.
func HasOneHome(snap *snapshot.Snapshot, user *snapshot.User) bool {
	home := snap.HomeOf(user)
	return sliceutil.All(user.Memberships, func(m snapshot.Membership) bool {
		return m.Kind != snapshot.Assigned || snap.TenantOf(m.GroupID) == home
	})
}

// LeaveTenants takes from after the roles and the joined memberships in each tenant where it has lost the last membership.
func LeaveTenants(snap *snapshot.Snapshot, before, after *snapshot.User, now timestamp.Time) {
	for i := 0; snap.HasTenants() && i < len(before.Memberships); i++ {
		m := before.Memberships[i]
		if kept, _ := after.Membership(m.GroupID); m.Kind.IsGiven() && !kept.Kind.IsGiven() {
			if tenant := snap.TenantOf(m.GroupID); tenant != 0 && !IsMemberOf(snap, after, tenant, now) {
				RemoveRightsIn(snap, after, tenant)
			}
		}
	}
}

// RemoveRightsIn takes a user's roles and joined memberships at and below a group.
func RemoveRightsIn(snap *snapshot.Snapshot, user *snapshot.User, top int) {
	user.RemoveRoles(func(a snapshot.Assignment) bool { return snap.GroupIsWithin(a.Within, top) })
	for _, m := range user.Memberships {
		if m.Kind == snapshot.Joined && snap.GroupIsWithin(m.GroupID, top) {
			user.RemoveMemberships(m.GroupID)
		}
	}
}

// WithoutBorder returns a user as they must be once a tenant is no longer one, so that nothing revives or lasts longer:
// their roles there end with their belonging.
func WithoutBorder(snap *snapshot.Snapshot, user snapshot.User, tenantID int, now timestamp.Time) *snapshot.User {
	until, isMember := MemberUntil(snap, &user, tenantID)
	if !isMember || !until.Outlasts(now) {
		RemoveRightsIn(snap, &user, tenantID)
	}
	user.Roles = slices.Clone(user.Roles)
	for i, a := range user.Roles {
		if until != 0 && a.ExpiresAt.Outlasts(until) && snap.GroupIsWithin(a.Within, tenantID) {
			user.Roles[i].ExpiresAt = until
		}
	}
	return &user
}

// State is a user in a snapshot, before or after a change.
type State struct {
	Snapshot *snapshot.Snapshot
	User     *snapshot.User
}

// MovedByMemberships returns the roles that a user gains, loses, or holds for another time, by the difference in
// their memberships: those that groups carry, and their own within each tenant whose belonging changes.
func MovedByMemberships(before, after State) (moved []Holding) {
	snap := before.Snapshot
	if !snap.HasCarriedRoles() && !snap.HasTenants() {
		return nil
	}
	var seen []int
	for _, m := range slices.Concat(before.User.Memberships, after.User.Memberships) {
		for g := range snap.Line(m.GroupID) {
			if len(g.Roles) == 0 && !g.IsTenant || slices.Contains(seen, g.ID) {
				continue
			}
			seen = append(seen, g.ID)
			oldEnd, was := MemberUntil(snap, before.User, g.ID)
			if newEnd, is := MemberUntil(after.Snapshot, after.User, g.ID); oldEnd == newEnd && was == is {
				continue
			}
			moved = append(moved, AsHoldings(snap, g.Roles, g.ID)...)
			for _, h := range AsHoldings(snap, before.User.Roles, 0) {
				if g.IsTenant && snap.GroupIsWithin(h.Within, g.ID) {
					moved = append(moved, h)
				}
			}
		}
	}
	return moved
}

// MovedByBranch is MovedByMemberships for all members of a branch, if alter is done to each of its groups.
func MovedByBranch(snap *snapshot.Snapshot, top int, alter func(*snapshot.Group)) (moved []Holding) {
	if !snap.HasCarriedRoles() && !snap.HasTenants() {
		return nil
	}
	altered, members := map[int]*snapshot.Group{}, &snapshot.IDSet{}
	for id := range snap.Subtrees(top).All() {
		altered[id] = new(*snap.Group(id))
		alter(altered[id])
		for _, userID := range snap.GroupMembers(id) {
			members.Add(userID)
		}
	}
	after, known := snap.Apply(snapshot.Update{Groups: altered}), map[Holding]bool{}
	for id := range members.All() {
		for _, h := range MovedByMemberships(State{snap, snap.User(id)}, State{after, snap.User(id)}) {
			if h.ExpiresAt = 0; !known[h] {
				known[h], moved = true, append(moved, h)
			}
		}
	}
	return moved
}
