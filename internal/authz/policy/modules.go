package policy

import (
	"strings"

	"bailiwick/internal/authz/snapshot"
)

func (a *Actor) moduleRequest(module *snapshot.Module, level snapshot.Level, grantsRights bool) *request {
	r := &request{
		needs: []need{{snapshot.AdminModules, level}},
		invariant: func() refusal {
			return refuseIf(module != nil && module.BuiltIn(), IsBuiltIn, "A built-in module cannot be replaced or deleted.")
		},
	}
	if grantsRights {
		r.needs, r.scope = append(r.needs, flag(snapshot.ManagePermissions)), a.needsAllGroups
	}
	return r
}

// Registration is what the rules need to know of a manifest.
type Registration struct {
	Key string
	// Roles are the keys of the roles that it declares.
	Roles []string
	// HasDefaults is set when it gives any permission to any role.
	HasDefaults bool
}

// MayRegisterModule decides on registering a module, or on upgrading it.
func (a *Actor) MayRegisterModule(manifest Registration) Decision {
	module, level := a.Snapshot.ModuleByKey(manifest.Key), snapshot.CreateAndEdit
	// Naming the lower level to somebody who cannot see the module would give it away.
	if module != nil && a.SeesModule(module) {
		level = snapshot.EditOnly
	}
	r := a.moduleRequest(module, level, manifest.HasDefaults || len(manifest.Roles) > 0)
	r.integrity = func() refusal {
		return firstOf(moduleKeyTaken(a.Snapshot, manifest.Key).at("key"), firstAmong(manifest.Roles, func(key string) refusal {
			if role := a.Snapshot.RoleByKey(key); role != nil && module != nil && role.ModuleID == module.ID {
				return refusal{}
			}
			return roleKeyTaken(a.Snapshot, 0, key).at("roles")
		}))
	}
	return a.decide(r)
}

func moduleKeyTaken(s *snapshot.Snapshot, key string) refusal {
	for module := range s.Modules() {
		switch {
		case module.Key == key && module.DeletedAt != 0:
			return refuse(NameTaken, "A deleted module keeps this key; restore it instead.")
		case module.Key != key && strings.EqualFold(module.Key, key):
			return refuse(NameTaken, "Another module has this key, in other capitals.")
		}
	}
	return refusal{}
}

// MayDeleteModule decides on deleting a module.
func (a *Actor) MayDeleteModule(module *snapshot.Module) Decision {
	r := a.moduleRequest(module, snapshot.FullControl, module != nil && module.GrantsRights)
	r.unseen = a.unseenLiveModule(module)
	return a.decide(r)
}

// MayRestoreModule decides on restoring a module.
func (a *Actor) MayRestoreModule(module *snapshot.Module) Decision {
	r := a.moduleRequest(module, snapshot.FullControl, module != nil && module.GrantsRights)
	r.unseen = a.unseenModule(module)
	r.integrity = func() refusal { return isNotDeleted(module.DeletedAt != 0, "module") }
	return a.decide(r)
}
