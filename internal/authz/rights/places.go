package rights

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// LevelAt returns the level of a permission at a group. Zero is the top of the tree, above all groups.
func (r *Rights) LevelAt(key string, groupID int) snapshot.Level {
	level := r.LevelWithin(key, groupID)
	if r.siteWideCountsAt(key, groupID) {
		level = max(level, r.Level(key))
	}
	return level
}

func (r *Rights) siteWideCountsAt(key string, groupID int) bool {
	return !snapshot.IsBranchPermission(key) || r.GroupInScope(groupID)
}

// LevelWithin is LevelAt from the roles within groups alone.
func (r *Rights) LevelWithin(key string, groupID int) (highest snapshot.Level) {
	for i := 0; r.hasPlaced && i < len(r.holdings); i++ {
		if level := r.holdings[i].level(key); level > highest && r.snap.GroupIsWithin(groupID, r.holdings[i].Within) {
			highest = level
		}
	}
	return highest
}

// level is what a role within a group gives there. It is None for a site-wide role.
func (h Holding) level(key string) snapshot.Level {
	if h.Within == 0 {
		return snapshot.None
	}
	if key == snapshot.AdminAccess && hasBranchPermission(h.Role.Permissions) {
		return snapshot.Set
	}
	if level := h.Role.Permissions[key]; level > snapshot.None && snapshot.CountsWithinGroup(key) {
		return level
	}
	return snapshot.None
}

func hasBranchPermission(grants snapshot.Grants) bool {
	for key := range grants {
		if snapshot.IsBranchPermission(key) {
			return true
		}
	}
	return false
}

// LevelAnywhere returns the highest level of a permission, site-wide or within any group.
func (r *Rights) LevelAnywhere(key string) snapshot.Level {
	highest := r.Level(key)
	for _, h := range r.holdings {
		highest = max(highest, h.level(key))
	}
	return highest
}

// HasAnywhere reports whether a permission is held at any level, in any place.
func (r *Rights) HasAnywhere(key string) bool { return r.LevelAnywhere(key) > snapshot.None }

// PlacesWith returns the groups within which a role gives a permission at this level.
func (r *Rights) PlacesWith(key string, level snapshot.Level) (groupIDs []int) {
	for _, h := range r.holdings {
		if h.level(key) >= level {
			groupIDs = append(groupIDs, h.Within)
		}
	}
	return groupIDs
}

// SourceAt is Source for the level at a group.
func (r *Rights) SourceAt(key string, level snapshot.Level, groupID int) (source Holding, found bool) {
	if r.siteWideCountsAt(key, groupID) {
		if source, found = r.Source(key, level); found {
			return source, true
		}
	}
	return sliceutil.Find(r.holdings, func(h Holding) bool { return h.level(key) >= level && r.snap.GroupIsWithin(groupID, h.Within) })
}

// Scope is the groups at which somebody has some right: all of them, or those in some branches.
type Scope struct {
	All    bool
	forest snapshot.Forest
}

// Contains reports whether a group is in the scope.
func (s *Scope) Contains(groupID int) bool { return s.All || s.forest.Contains(groupID) }

// Groups lists the scope, leaving All aside. The caller must not change the set.
func (s *Scope) Groups() *snapshot.IDSet { return s.forest.List() }

// ScopeOf returns where any of some branch permissions is held, at any level.
func (r *Rights) ScopeOf(keys ...string) *Scope {
	return r.scope(slices.ContainsFunc(keys, r.Has), func(h Holding) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return h.level(key) > snapshot.None })
	})
}

// ScopeWithin is ScopeOf for the roles within groups alone.
func (r *Rights) ScopeWithin(key string) *Scope {
	return r.scope(false, func(h Holding) bool { return h.level(key) > snapshot.None })
}

func (r *Rights) scope(managed bool, counts func(Holding) bool) *Scope {
	var tops []int
	if managed && r.user != nil {
		tops = slices.Clone(r.user.Managed)
	}
	for _, h := range r.holdings {
		if h.Within != 0 && counts(h) {
			tops = append(tops, h.Within)
		}
	}
	scope := &Scope{All: managed && r.managesAll}
	scope.forest.Init(r.snap, tops)
	return scope
}

// scopes are those that lists ask about for each item.
type scopes struct{ users, groups, administered *Scope }

func (r *Rights) knownScopes() *scopes {
	r.scopesOnce.Do(func() {
		showsGroups := func(h Holding) bool {
			return slices.ContainsFunc([]string{snapshot.AdminUsers, snapshot.AdminGroups, snapshot.AdminAudit, snapshot.CheckAccess},
				func(key string) bool { return h.level(key) > snapshot.None })
		}
		r.scopes = scopes{
			users:        r.ScopeOf(snapshot.AdminUsers),
			groups:       r.scope(r.Has(snapshot.AdminUsers) || r.Has(snapshot.AdminGroups), showsGroups),
			administered: r.scope(true, func(h Holding) bool { return hasBranchPermission(h.Role.Permissions) }),
		}
	})
	return &r.scopes
}

// UserScope returns where the user has admin.users, and so sees the accounts.
func (r *Rights) UserScope() *Scope { return r.knownScopes().users }

// GroupScope returns the groups that the user sees as an administrator.
func (r *Rights) GroupScope() *Scope { return r.knownScopes().groups }

// Administered returns the managed scope, and the branches within which a role gives any branch permission.
func (r *Rights) Administered() *Scope { return r.knownScopes().administered }

// AdministersNear reports whether the user has a branch permission at a group, above it or below it.
func (r *Rights) AdministersNear(groupID int) bool {
	isNear := func(id int) bool { return r.snap.GroupIsWithin(groupID, id) || r.snap.GroupIsWithin(id, groupID) }
	if r.SuperAdmin() || slices.ContainsFunc(r.holdings, func(h Holding) bool {
		return h.Within != 0 && isNear(h.Within) && hasBranchPermission(h.Role.Permissions)
	}) {
		return true
	}
	if r.user == nil || !r.managesAll && !slices.ContainsFunc(r.user.Managed, isNear) {
		return false
	}
	for source := range r.sources {
		if hasBranchPermission(source.grants) {
			return true
		}
	}
	return false
}

// AdministeredPlaces returns the groups within which a role gives any branch permission.
func (r *Rights) AdministeredPlaces() (groupIDs []int) {
	for _, h := range r.holdings {
		if h.Within != 0 && !slices.Contains(groupIDs, h.Within) && hasBranchPermission(h.Role.Permissions) {
			groupIDs = append(groupIDs, h.Within)
		}
	}
	return groupIDs
}
