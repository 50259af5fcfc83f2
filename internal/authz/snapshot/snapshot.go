package snapshot

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// Snapshot is every fact that decisions need, at one revision. It is immutable, so any number of
// requests can read it while a write prepares the next. The zero value is empty.
type Snapshot struct {
	// Generation moves when a node loads everything afresh; nothing cached before then holds.
	Generation int64
	System     System

	users     table[*User]
	groups    table[*Group]
	roles     table[*Role]
	profiles  table[*Profile]
	modules   table[*Module]
	resources resourceIndex
	signIn    signInIndex
	// unindexed is set only by ApplyLazily.
	unindexed *unindexed

	members        table[[]int] // by group
	children       table[[]int] // by parent; 0 holds the root groups
	autoJoin       table[[]int] // has one list, at 0
	roleHolders    table[[]int]
	profileHolders table[[]int]
	loginPrefixes  table[uint64]
	places         placeIndex

	roleByKey                map[string]*Role
	moduleByKey              map[string]*Module
	permissionByKey          map[string]Permission
	anonymous, authenticated *Role
	owner                    Grants
}

// Update replaces facts by id; a nil fact is removed.
type Update struct {
	// Users is a list, best in order of id: going through a million in a map's order misses the
	// processor's cache at each one. ErasedUsers are removed.
	Users       []*User
	ErasedUsers []int
	Groups      map[int]*Group
	Roles       map[int]*Role
	Profiles    map[int]*Profile
	Modules     map[int]*Module
	Providers   map[int]*StoredProvider
	Domains     map[int]*Domain
	// Resources comes in batches, so that a million need not be copied as they are gathered. One
	// without a key is removed.
	Resources [][]Resource
	System    *System
}

func (u Update) users(yield func(int, *User) bool) {
	for _, user := range u.Users {
		if !yield(user.ID, user) {
			return
		}
	}
	for _, id := range u.ErasedUsers {
		if !yield(id, nil) {
			return
		}
	}
}

func (u Update) liveRoles(yield func(int, *Role) bool) {
	for id, role := range u.Roles {
		if role != nil && role.Deleted {
			role = nil
		}
		if !yield(id, role) {
			return
		}
	}
}

// Apply returns the snapshot after u, and leaves s as it is.
func (s *Snapshot) Apply(u Update) *Snapshot {
	s = s.indexed()
	next := *s
	next.members = reindex(s.members, s.users, u.users, func(user *User) []int {
		return sliceutil.Map(user.Memberships, func(m Membership) int { return m.GroupID })
	})
	next.roleHolders = reindex(s.roleHolders, s.users, u.users, func(user *User) []int {
		return sliceutil.Map(except(user.Roles, func(a Assignment) bool { return a.Within != 0 }), func(a Assignment) int { return a.RoleID })
	})
	next.places = s.indexPlaces(u)
	next.profileHolders = reindex(s.profileHolders, s.users, u.users, func(user *User) []int {
		if user.ProfileID == 0 {
			return nil
		}
		return []int{user.ProfileID}
	})
	next.loginPrefixes = withLoginPrefixes(s.loginPrefixes, u.users)
	next.children = reindex(s.children, s.groups, maps.All(u.Groups), func(g *Group) []int { return []int{g.ParentID} })
	next.autoJoin = reindex(s.autoJoin, s.groups, maps.All(u.Groups), func(g *Group) []int {
		if !g.AutoJoin || g.DeletedAt != 0 {
			return nil
		}
		return []int{0}
	})
	next.users, next.groups = s.users.with(u.users), s.groups.with(maps.All(u.Groups))
	next.roles = s.roles.with(u.liveRoles)
	next.profiles, next.modules = s.profiles.with(maps.All(u.Profiles)), s.modules.with(maps.All(u.Modules))
	for id, role := range u.Roles {
		if role = cmp.Or(role, s.Role(id)); role != nil && role.OwnerID == 0 {
			next.indexRoles()
			break
		}
	}
	if len(u.Modules) > 0 {
		next.indexModules()
		next.indexTypes()
	}
	if len(u.Resources) > 0 {
		next.resources = next.resources.apply(u.Resources)
	}
	if next.signIn = s.signIn.apply(u); u.System != nil {
		next.System = *u.System
	}
	return &next
}

func (s *Snapshot) indexRoles() {
	s.roleByKey = map[string]*Role{}
	for _, id := range s.OwnedRoles(0) {
		role := s.Role(id)
		s.roleByKey[role.Key] = role
		switch role.Key {
		case AnonymousRole:
			s.anonymous = role
		case OwnerRole:
			s.owner = role.Permissions
		case AuthenticatedRole:
			s.authenticated = role
		}
	}
}

func (s *Snapshot) indexModules() {
	s.moduleByKey, s.permissionByKey = map[string]*Module{}, map[string]Permission{}
	for module := range s.Modules() {
		s.moduleByKey[module.Key] = module
		for _, permission := range module.Permissions {
			if module.DeletedAt == 0 {
				s.permissionByKey[permission.Key] = permission
			}
		}
	}
}

// User returns a user, deleted or not, or nil. Like the other lookups, it ignores who may see what.
func (s *Snapshot) User(id int) *User {
	if s.unindexed != nil {
		if user := s.unindexed.find(id); user != nil {
			return user
		}
	}
	return s.users.get(id)
}

// Group returns a group, or nil.
func (s *Snapshot) Group(id int) *Group { return s.groups.get(id) }

// Role returns a role, or nil.
func (s *Snapshot) Role(id int) *Role { return s.roles.get(id) }

// RoleByKey returns a role, or nil.
func (s *Snapshot) RoleByKey(key string) *Role {
	owner, _, isOwned := strings.Cut(key, "/")
	if !isOwned {
		return s.roleByKey[key]
	}
	id, _ := sliceutil.Find(s.OwnedRoles(ids.Group.Parse(owner)), func(id int) bool { return s.Role(id).Key == key })
	return s.Role(id)
}

// Profile returns a profile, or nil.
func (s *Snapshot) Profile(id int) *Profile { return s.profiles.get(id) }

// Module returns a module, or nil.
func (s *Snapshot) Module(id int) *Module { return s.modules.get(id) }

// ModuleByKey returns a module, or nil.
func (s *Snapshot) ModuleByKey(key string) *Module { return s.moduleByKey[key] }

// Has reports whether ref names something.
func (s *Snapshot) Has(ref ids.Ref) bool {
	switch id := ref.Number; ref.Kind {
	case ids.User:
		return s.User(id) != nil
	case ids.Group:
		return s.Group(id) != nil
	case ids.Role:
		return s.Role(id) != nil
	case ids.Profile:
		return s.Profile(id) != nil
	case ids.Resource:
		return s.Resource(id) != nil
	case ids.Module:
		return s.Module(id) != nil
	}
	return ref.Kind == ids.System
}

// Permission returns a permission of a live module.
func (s *Snapshot) Permission(key string) (Permission, bool) {
	permission, ok := s.permissionByKey[key]
	return permission, ok
}

// Attribute returns an attribute of a live module.
func (s *Snapshot) Attribute(key string) (Attribute, bool) {
	module := s.ModuleByKey(ModuleKeyOf(key))
	if module == nil || module.DeletedAt != 0 {
		return Attribute{}, false
	}
	return sliceutil.Find(module.Attributes, func(a Attribute) bool { return a.Key == key })
}

// Users yields every user in order of id.
func (s *Snapshot) Users() iter.Seq[*User] { return rows(s.indexed().users) }

// Groups yields every group in order of id.
func (s *Snapshot) Groups() iter.Seq[*Group] { return rows(s.groups) }

// Roles yields every role in order of id.
func (s *Snapshot) Roles() iter.Seq[*Role] { return rows(s.roles) }

// Profiles yields every profile in order of id.
func (s *Snapshot) Profiles() iter.Seq[*Profile] { return rows(s.profiles) }

// Modules yields every module in order of id.
func (s *Snapshot) Modules() iter.Seq[*Module] { return rows(s.modules) }

// RoleHolders returns the users who were given a role site-wide, even if it has expired.
func (s *Snapshot) RoleHolders(roleID int) []int { return s.indexed().roleHolders.get(roleID) }

// ProfileHolders returns the users who have a profile.
func (s *Snapshot) ProfileHolders(profileID int) []int {
	return s.indexed().profileHolders.get(profileID)
}

// GroupMembers returns the users with a membership of any kind or state in the group itself.
func (s *Snapshot) GroupMembers(groupID int) []int { return s.indexed().members.get(groupID) }

// ChildGroups returns the groups directly below a group, or for zero those at the top.
func (s *Snapshot) ChildGroups(parentID int) []int { return s.children.get(parentID) }

// AutoJoinGroups returns the live groups that each new account joins.
func (s *Snapshot) AutoJoinGroups() []int { return s.autoJoin.get(0) }

// UserIDLimit returns a number above every user's id.
func (s *Snapshot) UserIDLimit() int { return len(s.indexed().users.chunks) * chunkSize }

// Permissions yields the permissions of live modules, in no particular order.
func (s *Snapshot) Permissions() iter.Seq[Permission] { return maps.Values(s.permissionByKey) }

// AnonymousRole returns the role that everybody has. It is nil before the first start.
func (s *Snapshot) AnonymousRole() *Role { return s.anonymous }

// AuthenticatedRole returns the role that everybody has who is signed in.
func (s *Snapshot) AuthenticatedRole() *Role { return s.authenticated }

// OwnerGrants returns the permissions of the role owner.
func (s *Snapshot) OwnerGrants() Grants { return s.owner }

// Ancestors returns the groups above g, top first.
func (s *Snapshot) Ancestors(g *Group) []*Group {
	var above []*Group
	for g = s.Group(g.ParentID); g != nil; g = s.Group(g.ParentID) {
		above = append(above, g)
	}
	slices.Reverse(above)
	return above
}

// Subtrees returns the given groups and all below them, deleted or not.
func (s *Snapshot) Subtrees(tops ...int) *IDSet {
	found := &IDSet{}
	for pending := slices.Clone(tops); len(pending) > 0; {
		id := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if s.Group(id) != nil && !found.Has(id) {
			found.Add(id)
			pending = append(pending, s.children.get(id)...)
		}
	}
	return found
}

// GroupIsLive reports whether a group exists and is not deleted.
func (s *Snapshot) GroupIsLive(id int) bool {
	group := s.Group(id)
	return group != nil && group.DeletedAt == 0
}

// GroupIsWithin reports whether group id is top or lies below it.
func (s *Snapshot) GroupIsWithin(id, top int) bool {
	for g := range s.Line(id) {
		if g.ID == top {
			return true
		}
	}
	return false
}
