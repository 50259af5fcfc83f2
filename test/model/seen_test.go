package model

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
)

// seenPart is a world without all that one user cannot see. Two worlds with the same seen part must
// give that user the same answers.
func (r rights) seenPart() *world {
	w := r.clone()
	for id, u := range w.users {
		r.hideOfUser(w, r.users[id], u)
	}
	maps.DeleteFunc(w.credentials, func(_ string, cr *credential) bool { return !r.seesUser(r.users.get(cr.user)) })
	keepOnly(w.invitations, func(id string) bool { return r.seesInvitation(r.invitations[id]) })
	keepOnly(w.providers, func(id string) bool { return r.seesProvider(r.providers[id]) })
	keepOnly(w.domains, func(id string) bool { return r.seesDomain(r.domains[id]) })
	w.invited = nil
	for id, g := range w.groups {
		keepOnly(g.roles, func(assigned string) bool { return r.seesRolesCarriedBy(id) && r.seesHolding(holdingOf(assigned, id)) })
		if !r.seesPolicyOf(id) {
			g.policy = signInPolicy{}
		}
		if g.parent, g.deletedWith = outline(r.lineage(g.parent), r.seesGroup), ""; !r.seesGroup(id) {
			delete(w.groups, id)
		}
	}
	views := func(key string) bool { return r.views(r.resources[key]) }
	for key, res := range w.resources {
		res.parent = outline(each(r.path(r.resources.get(res.parent)), func(above *resource) string { return above.key }), views)
		keepOnly(res.groups, r.seesGroup)
		if !r.seesGroup(res.group) {
			res.group = ""
		}
		if !r.seesContact(r.users.get(res.owner)) {
			res.owner = ""
		}
		if !r.can(r.resources[key], "share") {
			res.grants = nil
			keepOnly(res.keys, r.isSelf)
		}
	}
	keepOnly(w.resources, views)
	for key, role := range w.roles {
		if !r.seesPermissionsOf(key) {
			role.permissions, role.protections = nil, 0
		}
	}
	for _, p := range w.profiles {
		keepOnly(p.modules, r.seesModule)
	}
	keepOnly(w.roles, r.seesRole)
	keepOnly(w.profiles, r.seesProfile)
	keepOnly(w.modules, r.seesModule)
	keepOnly(w.declared, func(key string) bool {
		return r.seesModule(moduleOf(key)) || r.hasAnywhere("admin.roles") || r.hasAnywhere(key)
	})
	r.hideSettings(&w.settings)
	return w
}

func (r rights) hideOfUser(w *world, whole, u *user) {
	keepOnly(u.roles, func(assigned string) bool { return whole == r.user || r.seesHolding(holdingOf(assigned, "")) })
	switch {
	case whole == r.user:
	case r.seesUser(whole):
		keepOnly(u.memberships, r.seesGroup)
		keepOnly(u.managed, r.seesGroup)
		keepOnly(u.reachable, r.seesGroup)
		if !r.seesBypasses(whole) {
			u.bypasses, u.ownBypasses = 0, false
		}
	case r.seesContact(whole):
		keepOnly(u.memberships, func(id string) bool { return r.knowsThrough(whole, id) })
		keepOnly(u.roles, func(assigned string) bool {
			return slices.ContainsFunc(keys(u.memberships), func(id string) bool {
				return r.levelAt("admin.users", id) > 0 && r.under(holdingOf(assigned, "").within, cmp.Or(r.tenantOf(id), id))
			})
		})
		*u = user{login: u.login, memberships: u.memberships, roles: u.roles}
	default:
		delete(w.users, u.id)
	}
}

func (r rights) hideSettings(s *settings) {
	if !r.seesGroup(s.defaultGroup) {
		s.defaultGroup = ""
	}
	if !r.has("admin.system") || !r.seesProfile(s.defaultProfile) {
		s.defaultProfile = ""
	}
	if !r.has("admin.system") {
		s.requireApproval, s.viewKeys, s.sitePolicy = false, false, signInPolicy{}
	}
	if !r.has("admin.protections") {
		s.defaultProtections, s.defaultBypasses, s.autoProtect = 0, 0, false
	}
}

func keepOnly[M ~map[string]V, V any](m M, keep func(string) bool) {
	maps.DeleteFunc(m, func(key string, _ V) bool { return !keep(key) })
}

// outline tells those of a thing's ancestors that are seen, and whether its parent is one of them.
func outline(above []string, sees func(string) bool) string {
	return fmt.Sprint(len(above) > 0 && sees(above[0]), where(above, sees))
}

// sees is about anything that differing names.
func (r rights) sees(name string) bool {
	return r.seesUser(r.users.get(name)) || r.seesGroup(name) || r.seesProfile(name) || r.seesModule(name) ||
		r.seesRole(name) || r.seesInvitation(r.invitations.get(name)) || r.views(r.resources.get(name)) ||
		r.seesProvider(r.providers.get(name)) || r.seesDomain(r.domains.get(name)) ||
		name == "roles" && r.exists || name == "settings" && r.has("admin.system")
}

// covers is for what admin.audit or admin.checkAccess within a group tells of, although it is not seen.
func (r rights) covers(key, name string) bool {
	u := r.users.get(name)
	return r.coversWithin(key, u, false) || r.coversWithin(key, u, true) || r.levelWithin(key, r.groupOf(r.resources.get(name))) > 0 ||
		r.levelWithin(key, strings.Split(name, "/")[0]) > 0
}

// differing names the things in which two worlds differ.
func differing(a, b *world) []string {
	names := slices.Concat(a.users.differing(b.users), a.groups.differing(b.groups), a.profiles.differing(b.profiles),
		a.modules.differing(b.modules), a.resources.differing(b.resources))
	for _, id := range a.invitations.differing(b.invitations) {
		names = append(names, id, a.invitations.get(id).group, b.invitations.get(id).group)
	}
	for _, id := range a.providers.differing(b.providers) {
		names = append(names, id, a.providers.get(id).tenant, b.providers.get(id).tenant)
	}
	for _, id := range a.domains.differing(b.domains) {
		names = append(names, id, a.domains.get(id).tenant, b.domains.get(id).tenant)
	}
	for _, id := range a.credentials.differing(b.credentials) {
		names = append(names, a.credentials.get(id).user, b.credentials.get(id).user)
	}
	if roles := a.roles.differing(b.roles); len(roles) > 0 {
		names = append(names, roles...)
		if !all(roles, func(key string) bool { return strings.Contains(key, "/") }) {
			names = append(names, "roles")
		}
	}
	if a.settings != b.settings {
		names = append(names, "settings")
	}
	return where(names, func(name string) bool { return name != "" })
}

func (t table[T]) differing(other table[T]) []string {
	return where(slices.Concat(keys(t), keys(other)), func(id string) bool { return !reflect.DeepEqual(t[id], other[id]) })
}
