package rights

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// Holding is one way in which a user has a role.
type Holding struct {
	Role *snapshot.Role
	// Within is zero for a site-wide role. Via is the group that carries it, or zero if it was given to the user.
	Within, Via int
	// ExpiresAt is that of the assignment, or of the membership through which it comes.
	ExpiresAt timestamp.Time
}

// findHoldings lists the roles that count at the horizon: the user's own, and then their groups'.
func (r *Rights) findHoldings() {
	r.holdings = r.room[:0]
	for _, a := range r.user.Roles {
		if r.Counts(a.ExpiresAt) {
			r.addHolding(a, 0, a.ExpiresAt)
		}
	}
	if !r.snap.HasCarriedRoles() {
		return
	}
	for _, m := range r.user.Memberships {
		if !m.Kind.IsGiven() || !r.Counts(m.ExpiresAt) || !r.groupCounts(m.GroupID) {
			continue
		}
		for carrier := range r.snap.Line(m.GroupID) {
			for _, a := range carrier.Roles {
				r.addHolding(a, carrier.ID, m.ExpiresAt)
			}
		}
	}
}

func (r *Rights) addHolding(a snapshot.Assignment, via int, expiresAt timestamp.Time) {
	next := Holding{r.snap.Role(a.RoleID), a.Within, via, expiresAt}
	// A role's owner lies at or above its place, so it is live if that is.
	if next.Role == nil || a.Within != 0 && (!r.groupCounts(a.Within) || r.horizon != IncludingExpired && r.isOutsiderAt(a.Within)) {
		return
	}
	for i := 0; via != 0 && i < len(r.holdings); i++ {
		if h := &r.holdings[i]; h.Role == next.Role && h.Within == next.Within && h.Via == via {
			h.ExpiresAt = later(h.ExpiresAt, expiresAt)
			return
		}
	}
	r.holdings, r.hasPlaced = append(r.holdings, next), r.hasPlaced || a.Within != 0
}

// later returns the later of two expiries, of which zero is never.
func later(x, y timestamp.Time) timestamp.Time {
	if x == 0 || y == 0 {
		return 0
	}
	return max(x, y)
}

func (r *Rights) groupCounts(id int) bool {
	return r.horizon == IncludingExpired || r.snap.GroupIsLive(id)
}

// Holdings returns the roles that count, but for the implicit ones. The caller must not change the list.
func (r *Rights) Holdings() []Holding { return r.holdings }

// HasRolesWithinGroups reports whether any of them is not site-wide.
func (r *Rights) HasRolesWithinGroups() bool { return r.hasPlaced }

// only returns the rights without the holdings that fail a test.
func (r *Rights) only(keep func(Holding) bool) *Rights {
	if sliceutil.All(r.holdings, keep) {
		return r
	}
	narrowed := Of(r.snap, r.user, r.horizon)
	narrowed.holdings = slices.DeleteFunc(narrowed.holdings, func(h Holding) bool { return !keep(h) })
	narrowed.hasPlaced = slices.ContainsFunc(narrowed.holdings, func(h Holding) bool { return h.Within != 0 })
	return narrowed
}

// SiteWide returns the rights without the roles within groups. They are kept, as the log asks for each entry.
func (r *Rights) SiteWide() *Rights {
	if r.siteWide.Load() == nil {
		r.siteWide.Store(r.only(func(h Holding) bool { return h.Within == 0 }))
	}
	return r.siteWide.Load()
}

// AtHome returns the rights without the roles within tenants other than the user's home.
func (r *Rights) AtHome() *Rights {
	return r.only(func(h Holding) bool {
		tenant := r.snap.TenantOf(h.Within)
		return tenant == 0 || tenant == r.snap.HomeOf(r.user)
	})
}

// Listed returns what a page shows of a user's roles: all that were given to them, expired or not, and those
// that their groups give them now.
func Listed(snap *snapshot.Snapshot, user *snapshot.User, now timestamp.Time) []Holding {
	listed := AsHoldings(snap, user.Roles, 0)
	for _, h := range Of(snap, user, now).holdings {
		if h.Via != 0 {
			listed = append(listed, h)
		}
	}
	return listed
}

// AsHoldings looks up the roles of assignments, and leaves out those that have been deleted since.
func AsHoldings(snap *snapshot.Snapshot, assignments []snapshot.Assignment, via int) (list []Holding) {
	for _, a := range assignments {
		if role := snap.Role(a.RoleID); role != nil {
			list = append(list, Holding{role, a.Within, via, a.ExpiresAt})
		}
	}
	return list
}

// CarriedBy returns the roles that being assigned to a group gives: its own, and those of the groups above.
func CarriedBy(snap *snapshot.Snapshot, groupID int) (carried []Holding) {
	for g := range snap.Line(groupID) {
		carried = append(carried, AsHoldings(snap, g.Roles, g.ID)...)
	}
	return carried
}

// GivenWithin returns each role that some user or group has within this very group, even if it has expired.
func GivenWithin(snap *snapshot.Snapshot, groupID int) (given []Holding) {
	add := func(assignments []snapshot.Assignment) {
		for _, a := range assignments {
			if h := (Holding{Role: snap.Role(a.RoleID), Within: groupID}); a.Within == groupID && !slices.Contains(given, h) {
				given = append(given, h)
			}
		}
	}
	for _, id := range snap.HoldersWithin(groupID) {
		add(snap.User(id).Roles)
	}
	for _, id := range snap.CarriersWithin(groupID) {
		add(snap.Group(id).Roles)
	}
	return given
}

// RoleUse is who has been given a role, expired or not, and where.
type RoleUse struct {
	Users, Groups, Places snapshot.IDSet
}

// UseOf finds all assignments of a role.
func UseOf(snap *snapshot.Snapshot, role *snapshot.Role) *RoleUse {
	use := &RoleUse{}
	for _, id := range snap.RoleHolders(role.ID) {
		use.Users.Add(id)
	}
	search := func(place int) {
		matches := snapshot.Assignment{RoleID: role.ID, Within: place}.IsSameRole
		found := false
		for _, id := range snap.HoldersWithin(place) {
			if slices.ContainsFunc(snap.User(id).Roles, matches) {
				use.Users.Add(id)
				found = true
			}
		}
		for _, id := range snap.CarriersWithin(place) {
			if slices.ContainsFunc(snap.Group(id).Roles, matches) {
				use.Groups.Add(id)
				found = true
			}
		}
		if found && place != 0 {
			use.Places.Add(place)
		}
	}
	if role.OwnerID != 0 {
		for id := range snap.Subtrees(role.OwnerID).All() {
			search(id)
		}
		return use
	}
	search(0)
	for group := range snap.Groups() {
		search(group.ID)
	}
	return use
}
