package snapshot

import (
	"iter"
	"maps"
	"slices"
	"strings"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// placeIndex finds what is tied to a group. It has no list for a role that many tenants use, which each
// of their writes would have to copy.
type placeIndex struct {
	// holders and carriers have the users and the groups that were given a role within each group.
	// Carriers of site-wide roles are at zero.
	holders, carriers table[[]int]
	managers          table[[]int]
	// discoverable has, at zero, the groups that show themselves to strangers.
	discoverable table[[]int]
	// ownedRoles has the roles without an owner at zero. roleOwners also has deleted roles.
	ownedRoles table[[]int]
	roleOwners table[int]
	// These let a site without any skip the walks up the tree.
	tenants, carryingGroups, tenantsAskingFactor int
}

func (s *Snapshot) indexPlaces(u Update) placeIndex {
	x := s.places
	x.holders = reindex(x.holders, s.users, u.users, func(user *User) []int {
		return slices.DeleteFunc(placesOf(user.Roles), func(within int) bool { return within == 0 })
	})
	x.managers = reindex(x.managers, s.users, u.users, func(user *User) []int { return user.Managed })
	if len(u.Groups) > 0 {
		x.carriers = reindex(x.carriers, s.groups, maps.All(u.Groups), func(g *Group) []int { return placesOf(g.Roles) })
		x.discoverable = reindex(x.discoverable, s.groups, maps.All(u.Groups), func(g *Group) []int {
			if g.HomepagePublic || g.AcceptsJoins() {
				return []int{0}
			}
			return nil
		})
	}
	for id, next := range u.Groups {
		x.count(s.Group(id), -1)
		x.count(next, 1)
	}
	if len(u.Roles) > 0 {
		x.ownedRoles = reindex(x.ownedRoles, s.roles, u.liveRoles, func(r *Role) []int { return []int{r.OwnerID} })
		owners := map[int]int{}
		for id, role := range u.Roles {
			if role != nil && role.OwnerID != 0 {
				owners[id] = role.OwnerID
			}
		}
		x.roleOwners = x.roleOwners.with(maps.All(owners))
	}
	return x
}

func (x *placeIndex) count(g *Group, step int) {
	if g != nil && g.IsTenant {
		x.tenants += step
	}
	if g != nil && len(g.Roles) > 0 {
		x.carryingGroups += step
	}
	if g != nil && g.SignIn.SecondFactor != FactorOptional {
		x.tenantsAskingFactor += step
	}
}

func placesOf(roles []Assignment) []int {
	places := sliceutil.Map(roles, func(a Assignment) int { return a.Within })
	slices.Sort(places)
	return slices.Compact(places)
}

// Line yields a group and then those above it.
func (s *Snapshot) Line(id int) iter.Seq[*Group] {
	return func(yield func(*Group) bool) {
		for g := s.Group(id); g != nil && yield(g); {
			g = s.Group(g.ParentID)
		}
	}
}

// HasTenants reports whether any group is a tenant.
func (s *Snapshot) HasTenants() bool { return s.places.tenants > 0 }

// HasCarriedRoles reports whether any group carries a role.
func (s *Snapshot) HasCarriedRoles() bool { return s.places.carryingGroups > 0 }

// TenantOf returns the tenant that a group is or lies in, or zero.
func (s *Snapshot) TenantOf(groupID int) int {
	if s.HasTenants() {
		for g := range s.Line(groupID) {
			if g.IsTenant {
				return g.ID
			}
		}
	}
	return 0
}

// HomeOf returns the tenant that has a user's assigned groups, or zero.
func (s *Snapshot) HomeOf(user *User) int {
	for _, m := range user.Memberships {
		if m.Kind == Assigned {
			return s.TenantOf(m.GroupID)
		}
	}
	return 0
}

// HoldersWithin returns the users who were given a role within this very group, even if it has expired.
func (s *Snapshot) HoldersWithin(groupID int) []int { return s.indexed().places.holders.get(groupID) }

// CarriersWithin returns the groups that carry a role within this very group, or for zero a site-wide one.
func (s *Snapshot) CarriersWithin(groupID int) []int { return s.places.carriers.get(groupID) }

// GroupManagers returns the users who have this very group among their managed groups.
func (s *Snapshot) GroupManagers(groupID int) []int { return s.indexed().places.managers.get(groupID) }

// DiscoverableGroups returns the groups that have a public home page, or that people can ask to join.
func (s *Snapshot) DiscoverableGroups() []int { return s.places.discoverable.get(0) }

// OwnedRoles returns the roles that a group owns, or for zero those without an owner.
func (s *Snapshot) OwnedRoles(groupID int) []int { return s.places.ownedRoles.get(groupID) }

// RoleOwner returns the group that owns a role, or that did until it was deleted, or zero.
func (s *Snapshot) RoleOwner(roleID int) int { return s.places.roleOwners.get(roleID) }

// OwnedRoleIDLimit returns a number above the id of every role that has or had an owner.
func (s *Snapshot) OwnedRoleIDLimit() int { return len(s.places.roleOwners.chunks) * chunkSize }

// OwnedRoleKey returns the key of a role that has this name among its owner's, who may be nobody.
func OwnedRoleKey(ownerID int, name string) string {
	if ownerID == 0 {
		return name
	}
	return ids.Group.Format(ownerID) + "/" + name
}

// LocalKey returns a role's key without its owner's id.
func (r *Role) LocalKey() string { return r.Key[strings.IndexByte(r.Key, '/')+1:] }
