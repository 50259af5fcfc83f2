package policy

import (
	"iter"
	"maps"
	"slices"
	"strings"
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
	ProfileID        int
	Status           *Status
	SuperAdmin       *bool
	Protected        *bool
	OwnBypasses      *bool
	// Deleted, if nil, matches both.
	Deleted *bool
}

// Users returns the users whom the actor sees and the filter matches.
func (a *Actor) Users(filter UserFilter) *IDSet {
	search := a.searchFor(filter)
	if search.everybody {
		return setOf(a.Snapshot.Users(), search.keeps)
	}
	return setOf(a.Snapshot.membersOf(search.groups, search.named...), search.keeps)
}

// userSearch is whom to test: everybody, or those named and the members of groups.
type userSearch struct {
	everybody bool
	named     []int
	groups    *IDSet
	keeps     func(*User) bool
}

func (a *Actor) searchFor(filter UserFilter) userSearch {
	var groups *IDSet
	if filter.GroupID != 0 {
		groups = a.groupAndBelow(filter.GroupID, filter.IncludeSubgroups)
	}
	search := userSearch{groups: &IDSet{}, keeps: func(user *User) bool {
		if groups != nil {
			if _, isMember := a.membershipIn(user, groups, filter.GroupID, Member); !isMember {
				return false
			}
		}
		return a.matches(user, filter) && a.SeesUser(user.ID)
	}}
	switch {
	case a.User == nil:
	case filter.IDs != nil:
		search.named = filter.IDs
	case a.userLevel == None:
		search.named = []int{a.User.ID}
	case groups != nil:
		search.groups = groups
	case a.current.managesAll:
		search.everybody = true
	default:
		search.named, search.groups = []int{a.User.ID}, a.current.managed.list()
	}
	return search
}

func (a *Actor) matches(user *User, filter UserFilter) bool {
	if filter.RoleKey != nil {
		role := a.Snapshot.RoleByKey(*filter.RoleKey)
		if role == nil {
			return false
		}
		if assignment, has := user.Assignment(role.ID); !has || !assignment.ExpiresAt.Outlasts(a.Now) {
			return false
		}
	}
	if filter.ProfileID != 0 && (user.ProfileID != filter.ProfileID || !a.SeesProfile(a.Snapshot.Profile(user.ProfileID))) {
		return false
	}
	if filter.Protected != nil && *filter.Protected != (a.ProtectionsOn(user) != 0) ||
		filter.OwnBypasses != nil && (*filter.OwnBypasses != user.OwnBypasses || !a.SeesBypasses(user.ID)) {
		return false
	}
	return is(filter.Status, user.Status()) && is(filter.SuperAdmin, user.SuperAdmin) && is(filter.Deleted, user.Deleted)
}

func is[T comparable](wanted *T, actual T) bool { return wanted == nil || *wanted == actual }

func setOf(candidates iter.Seq[*User], keep func(*User) bool) *IDSet {
	found := &IDSet{}
	for user := range candidates {
		if keep(user) {
			found.Add(user.ID)
		}
	}
	return found
}

// membersOf yields the users named in also, and those with any membership in groups. It goes in
// order of id, which is their order in memory and several times as fast as going group by group.
func (s *Snapshot) membersOf(groups *IDSet, also ...int) iter.Seq[*User] {
	members := &IDSet{}
	for _, id := range also {
		if s.User(id) != nil {
			members.Add(id)
		}
	}
	for groupID := range groups.All() {
		for _, id := range s.members.get(groupID) {
			members.Add(id)
		}
	}
	return func(yield func(*User) bool) {
		for id := range members.All() {
			if !yield(s.User(id)) {
				return
			}
		}
	}
}

// groupAndBelow is empty for a group that the actor does not see.
func (a *Actor) groupAndBelow(id int, includeSubgroups bool) *IDSet {
	groups := &IDSet{}
	if a.SeesGroup(id) {
		if includeSubgroups {
			return a.Snapshot.Subtrees(id)
		}
		groups.Add(id)
	}
	return groups
}

// membershipIn finds the visible membership that puts user into top: a direct one, or else an
// assigned one in another of groups.
func (a *Actor) membershipIn(user *User, groups *IDSet, top int, state MembershipState) (Membership, bool) {
	counts := func(m Membership) bool {
		return m.State == state && m.ExpiresAt.Outlasts(a.Now) && (m.GroupID == top || m.Kind == Assigned) &&
			groups.Has(m.GroupID) && (user.Deleted || a.Snapshot.groupIsLive(m.GroupID)) && a.SeesMembership(user, m)
	}
	if direct, isMember := user.Membership(top); isMember && counts(direct) {
		return direct, true
	}
	return find(user.Memberships, counts)
}

// Members returns the live members of a group that the actor may know of, and a function that
// gives the membership of each.
func (a *Actor) Members(groupID int, includeSubgroups bool, state MembershipState) (*IDSet, func(userID int) Membership) {
	groups := a.groupAndBelow(groupID, includeSubgroups)
	members := setOf(a.Snapshot.membersOf(groups), func(user *User) bool {
		_, isMember := a.membershipIn(user, groups, groupID, state)
		return isMember && !user.Deleted
	})
	return members, func(userID int) Membership {
		m, _ := a.membershipIn(a.Snapshot.User(userID), groups, groupID, state)
		return m
	}
}

// ReachableUsers returns the users in the actor's reach.
func (a *Actor) ReachableUsers() *IDSet {
	groups := &IDSet{}
	for group := range a.Snapshot.Groups() {
		if a.reachesGroup(group.ID) {
			groups.Add(group.ID)
		}
	}
	return setOf(a.Snapshot.membersOf(groups), a.reachesUser)
}

// GroupFilter selects groups. Zero fields match all.
type GroupFilter struct {
	// IDs matches nothing if it is empty but not nil.
	IDs []int
	// Search is folded text that the name must contain.
	Search   string
	ParentID int
	// Roots matches groups by whether the actor sees no parent above them.
	Roots      *bool
	Manageable *bool
	Reachable  *bool
	// Deleted, if nil, matches both.
	Deleted *bool
}

// Groups returns the groups that the actor sees and the filter matches, in no particular order.
func (a *Actor) Groups(filter GroupFilter) []*Group {
	var candidates []*Group
	switch {
	case filter.ParentID != 0 && !a.SeesGroup(filter.ParentID):
	case filter.IDs != nil:
		candidates = collect(filter.IDs, a.Snapshot.Group)
	case filter.ParentID != 0:
		candidates = collect(a.Snapshot.children.get(filter.ParentID), a.Snapshot.Group)
	default:
		candidates = slices.Collect(a.Snapshot.Groups())
	}
	return slices.DeleteFunc(candidates, func(g *Group) bool {
		matches := g != nil && is(filter.Deleted, g.DeletedAt != 0) && strings.Contains(g.NameKey, filter.Search) &&
			(filter.ParentID == 0 || g.ParentID == filter.ParentID) && a.SeesGroup(g.ID) &&
			(filter.Roots == nil || *filter.Roots != a.SeesGroup(g.ParentID)) &&
			(filter.Manageable == nil || *filter.Manageable == a.current.groupInScope(g.ID)) &&
			(filter.Reachable == nil || *filter.Reachable == a.reachesGroup(g.ID))
		return !matches
	})
}

// Roles returns the roles that the actor sees, in order of key.
func (a *Actor) Roles() []*Role {
	return sortedBy(a.Snapshot.Roles(), a.SeesRole, func(r *Role) string { return r.Key })
}

// Profiles returns the live, or the deleted, profiles that the actor sees, in order of name.
func (a *Actor) Profiles(deleted bool) []*Profile {
	keep := func(p *Profile) bool { return (p.DeletedAt != 0) == deleted && a.SeesProfile(p) }
	return sortedBy(a.Snapshot.Profiles(), keep, func(p *Profile) string { return strings.ToLower(p.Name) })
}

// Modules returns the live, or the deleted, modules that the actor sees, in order of key.
func (a *Actor) Modules(deleted bool) []*Module {
	keep := func(m *Module) bool { return (m.DeletedAt != 0) == deleted && a.SeesModule(m) }
	return sortedBy(a.Snapshot.Modules(), keep, func(m *Module) string { return m.Key })
}

// Permissions returns the permissions that the actor sees, of one module or all, in order of key.
func (a *Actor) Permissions(moduleKey *string) []Permission {
	keep := func(p Permission) bool { return is(moduleKey, p.ModuleKey()) && a.SeesPermission(p) }
	return sortedBy(maps.Values(a.Snapshot.permissionByKey), keep, func(p Permission) string { return p.Key })
}

func sortedBy[T any](items iter.Seq[T], keep func(T) bool, key func(T) string) []T {
	list := []T{}
	for item := range items {
		if keep(item) {
			list = append(list, item)
		}
	}
	slices.SortStableFunc(list, func(x, y T) int { return strings.Compare(key(x), key(y)) })
	return list
}
