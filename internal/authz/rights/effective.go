package rights

import (
	"maps"
	"slices"

	"bailiwick/internal/authz/snapshot"
)

// PermissionGrant is a permission that somebody has, and where it comes from.
type PermissionGrant struct {
	Key string
	// Level is nil for a flag.
	Level    *snapshot.Level
	Direct   bool
	ViaRoles []string
	Sources  []PermissionSource
}

// PermissionSource is one way in which a user has a permission.
type PermissionSource struct {
	// Role is nil for a direct permission, and Level for a flag.
	Role  *string
	Level *snapshot.Level
}

func grantOf(s *snapshot.Snapshot, key string, level snapshot.Level) (PermissionGrant, bool) {
	permission, live := s.Permission(key)
	grant := PermissionGrant{Key: key, ViaRoles: []string{}, Sources: []PermissionSource{}}
	if permission.Kind == snapshot.LevelKind {
		grant.Level = &level
	}
	return grant, live && level > snapshot.None
}

// List returns the grants of live modules in order of key. direct marks them as a user's own.
func List(s *snapshot.Snapshot, grants snapshot.Grants, direct bool) []PermissionGrant {
	list := []PermissionGrant{}
	for _, key := range slices.Sorted(maps.Keys(grants)) {
		if grant, ok := grantOf(s, key, grants[key]); ok {
			grant.Direct = direct
			list = append(list, grant)
		}
	}
	return list
}

// Effective returns every permission that the user has site-wide, with its sources, in order of key.
func (r *Rights) Effective() []PermissionGrant {
	return r.effective(slices.Collect(r.sources), func(s source, key string) snapshot.Level { return levelIn(s.grants, key) })
}

// EffectiveAt is Effective for what the user can use at a group.
func (r *Rights) EffectiveAt(groupID int) []PermissionGrant {
	sources := slices.Collect(r.sources)
	for _, h := range r.holdings {
		if r.snap.GroupIsWithin(groupID, h.Within) {
			sources = append(sources, source{h, h.Role.Permissions})
		}
	}
	isKeptOut := r.IsKeptOut(groupID)
	return r.effective(sources, func(s source, key string) snapshot.Level {
		switch {
		case isKeptOut && snapshot.IsModulePermission(key):
		case s.Within != 0:
			return s.level(key)
		case r.siteWideCountsAt(key, groupID):
			return levelIn(s.grants, key)
		}
		return snapshot.None
	})
}

func (r *Rights) effective(sources []source, levelOf func(source, string) snapshot.Level) []PermissionGrant {
	levels := snapshot.Grants{}
	if r.SuperAdmin() {
		for permission := range r.snap.Permissions() {
			levels[permission.Key] = snapshot.FullControl
		}
	}
	for _, s := range sources {
		for _, key := range append(slices.Collect(maps.Keys(s.grants)), snapshot.AdminAccess) {
			levels[key] = max(levels[key], levelOf(s, key))
		}
	}
	list := List(r.snap, levels, false)
	for _, s := range sources {
		for i := range list {
			if level := levelOf(s, list[i].Key); level > snapshot.None {
				list[i].addSource(s.Role, level)
			}
		}
	}
	return list
}

func (g *PermissionGrant) addSource(role *snapshot.Role, level snapshot.Level) {
	var source PermissionSource
	if g.Level != nil {
		source.Level = &level
	}
	switch {
	case role == nil:
		g.Direct = true
	case slices.Contains(g.ViaRoles, role.Key):
		return // it is held in several ways
	default:
		g.ViaRoles, source.Role = append(g.ViaRoles, role.Key), &role.Key
	}
	g.Sources = append(g.Sources, source)
}
