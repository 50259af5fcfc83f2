package policy

import (
	"iter"
	"slices"
	"strings"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
)

// Each list here tests its items with the same Sees… function that guards a single item. The
// indexes only narrow down whom to test.

// UserFilter selects users by their facts. Zero fields match all.
type UserFilter struct {
	// IDs matches nothing if it is empty but not nil.
	IDs              []int
	GroupID          int
	IncludeSubgroups bool
	RoleKey          *string
	// RoleWithin is where the role was given. Without a RoleKey it matches any role there.
	RoleWithin  int
	ProfileID   int
	Status      *snapshot.Status
	SuperAdmin  *bool
	Protected   *bool
	OwnBypasses *bool
	Service     *bool
	// ByCredentials is set if IDs were chosen by their credentials, which not everybody who sees a user may know.
	ByCredentials bool
	// Deleted, if nil, matches both.
	Deleted *bool
}

// Users returns the users whom the actor sees and the filter matches.
func (a *Actor) Users(filter UserFilter) *snapshot.IDSet {
	search := a.searchFor(filter)
	if search.everybody {
		return a.setOf(a.Snapshot.Users(), search.keeps)
	}
	return a.setOf(membersOf(a.Snapshot, search.groups, search.named...), search.keeps)
}

// userSearch is whom to test: everybody, or those named and the members of groups.
type userSearch struct {
	everybody bool
	named     []int
	groups    *snapshot.IDSet
	keeps     func(*snapshot.User) bool
}

func (a *Actor) searchFor(filter UserFilter) userSearch {
	var groups *snapshot.IDSet
	if filter.GroupID != 0 {
		groups = a.groupAndBelow(filter.GroupID, filter.IncludeSubgroups)
	}
	search := userSearch{groups: &snapshot.IDSet{}, keeps: func(user *snapshot.User) bool {
		if groups != nil {
			if _, isMember := a.membershipIn(user, groups, filter.GroupID, snapshot.Member); !isMember {
				return false
			}
		}
		return a.matches(user, filter) && a.SeesUser(user.ID)
	}}
	switch {
	case a.User == nil:
	case filter.IDs != nil:
		search.named = filter.IDs
	case a.userLevel == snapshot.None:
		search.named = []int{a.User.ID}
	case groups != nil:
		search.groups = groups
	case a.current.UserScope().All:
		search.everybody = true
	default:
		search.named, search.groups = []int{a.User.ID}, a.current.UserScope().Groups()
	}
	return search
}

func (a *Actor) matches(user *snapshot.User, filter UserFilter) bool {
	if (filter.RoleKey != nil || filter.RoleWithin != 0) && !a.wasGiven(user, filter.RoleKey, filter.RoleWithin) {
		return false
	}
	if filter.ProfileID != 0 && (user.ProfileID != filter.ProfileID || !a.SeesProfile(a.Snapshot.Profile(user.ProfileID))) {
		return false
	}
	if filter.Protected != nil && *filter.Protected != (a.ProtectionsOn(user) != 0) ||
		filter.OwnBypasses != nil && (*filter.OwnBypasses != user.OwnBypasses || !a.SeesBypasses(user.ID)) {
		return false
	}
	if filter.ByCredentials && !a.SeesCredentials(user.ID) {
		return false
	}
	return is(filter.Service, user.Service) && is(filter.Status, user.Status()) &&
		is(filter.SuperAdmin, user.SuperAdmin) && is(filter.Deleted, user.Deleted)
}

func (a *Actor) wasGiven(user *snapshot.User, roleKey *string, within int) bool {
	var role *snapshot.Role
	if roleKey != nil {
		if role = a.Snapshot.RoleByKey(*roleKey); !a.SeesRole(role) {
			return false
		}
	}
	return rights.IsAssigned(user, role, within, a.Now) && (within == 0 || a.SeesGroup(within))
}

func is[T comparable](wanted *T, actual T) bool { return wanted == nil || *wanted == actual }

func (a *Actor) setOf(candidates iter.Seq[*snapshot.User], keep func(*snapshot.User) bool) *snapshot.IDSet {
	found := &snapshot.IDSet{}
	for user := range budget.Steps(a.work, candidates) {
		if keep(user) {
			found.Add(user.ID)
		}
	}
	return found
}

// membersOf yields the users named in also, and those with any membership in groups. It goes in
// order of id, which is their order in memory and several times as fast as going group by group.
func membersOf(s *snapshot.Snapshot, groups *snapshot.IDSet, also ...int) iter.Seq[*snapshot.User] {
	members := memberIDs(s, groups, also...)
	return func(yield func(*snapshot.User) bool) {
		for id := range members.All() {
			if !yield(s.User(id)) {
				return
			}
		}
	}
}

func memberIDs(s *snapshot.Snapshot, groups *snapshot.IDSet, also ...int) *snapshot.IDSet {
	members := &snapshot.IDSet{}
	for _, id := range also {
		if s.User(id) != nil {
			members.Add(id)
		}
	}
	addMembers(members, s, groups)
	return members
}

func addMembers(to *snapshot.IDSet, s *snapshot.Snapshot, groups *snapshot.IDSet) {
	for groupID := range groups.All() {
		for _, id := range s.GroupMembers(groupID) {
			to.Add(id)
		}
	}
}

// groupAndBelow is empty for a group that the actor does not see.
func (a *Actor) groupAndBelow(id int, includeSubgroups bool) *snapshot.IDSet {
	groups := &snapshot.IDSet{}
	if a.SeesGroup(id) {
		if includeSubgroups {
			return a.Snapshot.Subtrees(id)
		}
		groups.Add(id)
	}
	return groups
}

// membershipIn finds the visible membership that puts user into top: a direct one, or else an
// assigned or guest one in another of groups.
func (a *Actor) membershipIn(
	user *snapshot.User, groups *snapshot.IDSet, top int, state snapshot.MembershipState,
) (snapshot.Membership, bool) {
	counts := func(m snapshot.Membership) bool {
		return m.State == state && m.ExpiresAt.Outlasts(a.Now) && (m.GroupID == top || m.Kind.IsGiven()) &&
			groups.Has(m.GroupID) && (user.Deleted || a.Snapshot.GroupIsLive(m.GroupID)) && a.SeesMembership(user, m)
	}
	if direct, isMember := user.Membership(top); isMember && counts(direct) {
		return direct, true
	}
	return sliceutil.Find(user.Memberships, counts)
}

// Members returns the live members of a group that the actor may know of, and a function that
// gives the membership of each.
func (a *Actor) Members(
	groupID int, includeSubgroups bool, state snapshot.MembershipState,
) (*snapshot.IDSet, func(userID int) snapshot.Membership) {
	groups := a.groupAndBelow(groupID, includeSubgroups)
	members := a.setOf(membersOf(a.Snapshot, groups), func(user *snapshot.User) bool {
		_, isMember := a.membershipIn(user, groups, groupID, state)
		return isMember && !user.Deleted
	})
	return members, func(userID int) snapshot.Membership {
		m, _ := a.membershipIn(a.Snapshot.User(userID), groups, groupID, state)
		return m
	}
}

// ReachableUsers returns the users in the actor's reach.
func (a *Actor) ReachableUsers() *snapshot.IDSet {
	groups := &snapshot.IDSet{}
	for group := range a.groupsToTest() {
		if a.reachesGroup(group.ID) {
			groups.Add(group.ID)
		}
	}
	return a.setOf(membersOf(a.Snapshot, groups), a.reachesUser)
}

// GroupFilter selects groups. Zero fields match all.
type GroupFilter struct {
	// IDs matches nothing if it is empty but not nil.
	IDs []int
	// Search is folded text that the name must contain.
	Search   string
	ParentID int
	// Within matches a group and those below it, and makes that group a root.
	Within int
	// Roots matches groups by whether the actor sees no parent above them.
	Roots      *bool
	Manageable *bool
	Reachable  *bool
	IsTenant   *bool
	// Deleted, if nil, matches both.
	Deleted *bool
	// Keep, if set, is a further test.
	Keep func(*snapshot.Group) bool
}

// Groups returns the groups that the actor sees and the filter matches, in no particular order.
func (a *Actor) Groups(filter GroupFilter) []*snapshot.Group {
	var candidates []*snapshot.Group
	switch {
	case filter.ParentID != 0 && !a.SeesGroup(filter.ParentID), filter.Within != 0 && !a.SeesGroup(filter.Within):
	case filter.IDs != nil:
		candidates = sliceutil.Map(filter.IDs, a.Snapshot.Group)
	case filter.ParentID != 0:
		candidates = sliceutil.Map(a.Snapshot.ChildGroups(filter.ParentID), a.Snapshot.Group)
	default:
		candidates = slices.Collect(a.groupsToTest())
	}
	return slices.DeleteFunc(candidates, func(g *snapshot.Group) bool {
		matches := a.work.Continue() && g != nil && is(filter.Deleted, g.DeletedAt != 0) && is(filter.IsTenant, g.IsTenant) &&
			strings.Contains(g.SearchKey, filter.Search) &&
			(filter.ParentID == 0 || g.ParentID == filter.ParentID) && a.SeesGroup(g.ID) &&
			(filter.Within == 0 || a.Snapshot.GroupIsWithin(g.ID, filter.Within)) &&
			(filter.Roots == nil || *filter.Roots == (g.ID == filter.Within || !a.SeesGroup(g.ParentID))) &&
			(filter.Manageable == nil || *filter.Manageable == a.current.Administered().Contains(g.ID)) &&
			(filter.Reachable == nil || *filter.Reachable == a.reachesGroup(g.ID)) && (filter.Keep == nil || filter.Keep(g))
		return !matches
	})
}

// RoleFilter selects roles. Zero fields match all.
type RoleFilter struct {
	OwnerID int
	// Within matches the roles that can be given within a group.
	Within int
	// SiteWide matches the roles without an owner.
	SiteWide bool
}

// Roles returns the roles that the actor sees and the filter matches, in order of key.
func (a *Actor) Roles(filter RoleFilter) []*snapshot.Role {
	s, candidates := a.Snapshot, a.Snapshot.Roles()
	var owners []int
	switch {
	case filter.OwnerID != 0 && !a.SeesGroup(filter.OwnerID), filter.Within != 0 && !a.SeesGroup(filter.Within):
		return []*snapshot.Role{}
	case filter.SiteWide || filter.OwnerID != 0:
		owners = []int{filter.OwnerID}
	case filter.Within != 0:
		owners = append(sliceutil.Map(slices.Collect(s.Line(filter.Within)), func(g *snapshot.Group) int { return g.ID }), 0)
	}
	if owners != nil {
		candidates = slices.Values(sliceutil.Map(slices.Concat(sliceutil.Map(owners, s.OwnedRoles)...), s.Role))
	}
	return sliceutil.SortedBy(budget.Steps(a.work, candidates), func(r *snapshot.Role) bool {
		return (!filter.SiteWide || r.OwnerID == 0) && (filter.Within == 0 || r.OwnerID == 0 || s.GroupIsWithin(filter.Within, r.OwnerID)) &&
			a.SeesRole(r)
	}, func(r *snapshot.Role) string { return r.Key })
}

// Profiles returns the live, or the deleted, profiles that the actor sees, in order of name.
func (a *Actor) Profiles(deleted bool) []*snapshot.Profile {
	keep := func(p *snapshot.Profile) bool { return (p.DeletedAt != 0) == deleted && a.SeesProfile(p) }
	return sliceutil.SortedBy(a.Snapshot.Profiles(), keep, func(p *snapshot.Profile) string { return text.SearchKey(p.Name) })
}

// Modules returns the live, or the deleted, modules that the actor sees, in order of key.
func (a *Actor) Modules(deleted bool) []*snapshot.Module {
	keep := func(m *snapshot.Module) bool { return (m.DeletedAt != 0) == deleted && a.SeesModule(m) }
	return sliceutil.SortedBy(a.Snapshot.Modules(), keep, func(m *snapshot.Module) string { return m.Key })
}

// Permissions returns the permissions that the actor sees, of one module or all, in order of key.
func (a *Actor) Permissions(moduleKey *string) []snapshot.Permission {
	keep := func(p snapshot.Permission) bool { return is(moduleKey, p.ModuleKey()) && a.SeesPermission(p) }
	return sliceutil.SortedBy(a.Snapshot.Permissions(), keep, func(p snapshot.Permission) string { return p.Key })
}

// Grantable returns the permissions that the actor holds permanently, and so may give to others: within a
// group, or for zero site-wide.
func (a *Actor) Grantable(within int) ([]rights.PermissionGrant, error) {
	if a.User == nil {
		return []rights.PermissionGrant{}, nil
	}
	list, err := a.permissionsIn(a.permanent(), within)
	return slices.DeleteFunc(list, func(g rights.PermissionGrant) bool { return within != 0 && !snapshot.CountsWithinGroup(g.Key) }), err
}

// PermissionsOf returns what a user whom the actor sees has at a group, or for zero site-wide.
func (a *Actor) PermissionsOf(user *snapshot.User, within int) ([]rights.PermissionGrant, error) {
	return a.permissionsIn(a.RightsOf(user), within)
}

func (a *Actor) permissionsIn(held *rights.Rights, within int) ([]rights.PermissionGrant, error) {
	if within == 0 {
		return held.Effective(), nil
	} else if unseen := a.unseenLiveGroup(within); unseen.applies() {
		return nil, unseen.at("within").err()
	}
	return held.EffectiveAt(within), nil
}

// ModulesOf returns the modules that a user can access, of those that the actor sees.
func (a *Actor) ModulesOf(user *snapshot.User) []*snapshot.Module {
	held := a.RightsOf(user)
	return slices.DeleteFunc(a.Modules(false), func(module *snapshot.Module) bool { return !held.Accesses(module) })
}

// Managers returns those of the users whom the actor sees who were handed this group, or one above it: as a managed
// group, or by a role within it that manages users or groups.
func (a *Actor) Managers(groupID int) *snapshot.IDSet {
	s, carriers := a.Snapshot, []int{}
	var named []int
	for g := range s.Line(groupID) {
		named, carriers = slices.Concat(named, s.GroupManagers(g.ID), s.HoldersWithin(g.ID)), append(carriers, s.CarriersWithin(g.ID)...)
	}
	return a.setOf(membersOf(s, s.Subtrees(carriers...), named...), func(user *snapshot.User) bool {
		held := a.RightsOf(user)
		isManaged := slices.ContainsFunc(user.Managed, func(top int) bool { return s.GroupIsWithin(groupID, top) })
		hasRole := held.AdministersWithin(groupID)
		isKnown := a.SeesUser(user.ID) || hasRole && a.current.UserScope().Contains(groupID) &&
			a.isIn(user, snapshot.Guest, a.current.UserScope().Contains)
		return !user.Deleted && (isManaged || hasRole) && isKnown
	})
}
