package policy

import (
	"maps"
	"slices"
)

// PermissionGrant is a permission that somebody has, and where it comes from.
type PermissionGrant struct {
	Key string
	// Level is nil for a flag.
	Level    *Level
	Direct   bool
	ViaRoles []string
}

func (s *Snapshot) grant(key string, level Level) (PermissionGrant, bool) {
	permission, live := s.Permission(key)
	grant := PermissionGrant{Key: key, ViaRoles: []string{}}
	if permission.Kind == LevelKind {
		grant.Level = &level
	}
	return grant, live && level > None
}

// Listed returns the grants of live modules in order of key. direct marks them as a user's own.
func (s *Snapshot) Listed(grants Grants, direct bool) []PermissionGrant {
	list := []PermissionGrant{}
	for _, key := range slices.Sorted(maps.Keys(grants)) {
		if grant, ok := s.grant(key, grants[key]); ok {
			grant.Direct = direct
			list = append(list, grant)
		}
	}
	return list
}

func (r *rights) effective() []PermissionGrant {
	levels := Grants{AdminAccess: r.level(AdminAccess)}
	if r.superAdmin() {
		for key := range r.snapshot.permissionByKey {
			levels[key] = FullControl
		}
	}
	for _, grants := range r.sources {
		for key, level := range grants {
			levels[key] = max(levels[key], level)
		}
	}
	list := r.snapshot.Listed(levels, false)
	for roleKey, grants := range r.sources {
		for i := range list {
			switch grant := &list[i]; {
			case grants.level(grant.Key) == None:
			case roleKey == "":
				grant.Direct = true
			default:
				grant.ViaRoles = append(grant.ViaRoles, roleKey)
			}
		}
	}
	return list
}

// PermissionsOf returns the effective permissions of a user; nil is an anonymous caller.
func (a *Actor) PermissionsOf(user *User) []PermissionGrant {
	return a.Snapshot.rightsOf(user, a.Now).effective()
}

// Grantable returns the permissions that the actor holds for good, and so may hand on.
func (a *Actor) Grantable() []PermissionGrant {
	if a.User == nil {
		return []PermissionGrant{}
	}
	return a.lasting().effective()
}

// ModulesOf returns the modules that a user can access, of those that the actor sees.
func (a *Actor) ModulesOf(user *User) []*Module {
	held := a.Snapshot.rightsOf(user, a.Now)
	return slices.DeleteFunc(a.Modules(false), func(module *Module) bool { return !held.accesses(module) })
}
