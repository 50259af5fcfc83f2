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

// Effective returns every permission that the user has, with its sources, in order of key.
func (r *Rights) Effective() []PermissionGrant {
	levels := snapshot.Grants{snapshot.AdminAccess: r.Level(snapshot.AdminAccess)}
	if r.SuperAdmin() {
		for permission := range r.snap.Permissions() {
			levels[permission.Key] = snapshot.FullControl
		}
	}
	for _, grants := range r.sources {
		for key, level := range grants {
			levels[key] = max(levels[key], level)
		}
	}
	list := List(r.snap, levels, false)
	for roleKey, grants := range r.sources {
		for i := range list {
			if level := levelIn(grants, list[i].Key); level > snapshot.None {
				list[i].addSource(roleKey, level)
			}
		}
	}
	return list
}

func (g *PermissionGrant) addSource(roleKey string, level snapshot.Level) {
	var source PermissionSource
	if g.Level != nil {
		source.Level = &level
	}
	if roleKey == "" {
		g.Direct = true
	} else {
		g.ViaRoles, source.Role = append(g.ViaRoles, roleKey), &roleKey
	}
	g.Sources = append(g.Sources, source)
}
