package model

import (
	"cmp"
	"slices"
	"strings"
)

// confinedTo returns the tenant in which all of a user's rights lie, if there is one. It reads the facts, and no rule.
func (r rights) confinedTo() string {
	home := r.homeOf(r.user)
	inside := func(id string) bool { return r.under(id, home) }
	if home == "" || r.super || !all(keys(r.managed), inside) || !all(keys(r.reachable), inside) ||
		!all(keys(r.memberships), func(id string) bool { return inside(id) || !r.memberships[id].given() && r.tenantOf(id) == "" }) ||
		r.holds(func(h holding) bool { return h.within != "" && !inside(h.within) }) {
		return ""
	}
	for key := range r.declared {
		if (isAdmin(key) && key != "admin.access" || key == "content.administer" || key == "portal.reachEverybody") && r.has(key) {
			return ""
		}
	}
	return home
}

// only is what lies at the groups that pass a test: they, their roles, resources and invitations, the accounts at
// home there, and everybody's memberships, roles and managed groups there.
func (w *world) only(keep func(groupID string) bool) *world {
	part := w.clone()
	keepOnly(part.groups, keep)
	keepOnly(part.roles, func(key string) bool { return keep(w.roles[key].owner) })
	keepOnly(part.resources, func(key string) bool { return keep(w.groupOf(w.resources[key])) })
	keepOnly(part.invitations, func(id string) bool { return keep(w.invitations[id].group) })
	keepOnly(part.providers, func(id string) bool { return keep(w.providers[id].tenant) })
	keepOnly(part.domains, func(id string) bool { return keep(w.domains[id].tenant) })
	keepOnly(part.credentials, func(id string) bool { return keep(w.homeOf(w.users.get(w.credentials[id].user))) })
	for id, u := range part.users {
		keepOnly(u.memberships, keep)
		keepOnly(u.roles, func(assigned string) bool { return keep(holdingOf(assigned, "").within) })
		if keep(w.homeOf(w.users[id])) {
			continue
		}
		keepOnly(u.managed, keep)
		part.users[id] = &user{memberships: u.memberships, roles: u.roles, managed: u.managed}
		if len(u.memberships)+len(u.roles)+len(u.managed) == 0 {
			delete(part.users, id)
		}
	}
	part.invited = nil
	return part
}

// changesAcrossBorder checks the second invariant on a call that has just happened: somebody whose rights all lie
// within one tenant has changed nothing in another. Nor has a tenant's provider, nor anything outside tenants.
func changesAcrossBorder(before *world, c *call) []string {
	own := before.rightsOf(cmp.Or(c.onBehalfOf, c.me.id), present).confinedTo()
	if c.provider != nil {
		own = c.provider.tenant
	}
	if own == "" || c.name == "signIn" {
		return nil
	}
	var parts [2]*world
	for i, w := range []*world{before, c.world} {
		parts[i] = w.only(func(id string) bool { return (w.tenantOf(id) != "" || c.provider != nil) && w.tenantOf(id) != own })
		for id, u := range parts[i].users {
			if c.provider != nil && c.homeOf(c.users.get(id)) == own {
				// Its own people join the groups that everybody joins.
				delete(parts[i].users, id)
			}
			// These are the limits: an invitation confirms or releases an address, and a home can erase a guest.
			if c.name == "acceptInvitation" {
				u.email, u.confirmed, u.addressBoundTo = "", false, ""
			} else if c.users[id] == nil && before.homeOf(before.users[id]) == own {
				delete(parts[i].users, id)
			}
			// What others have named can be deleted by its owner.
			u.clearance.home = ""
		}
		for _, r := range parts[i].resources {
			keepOnly(r.grants, func(holder string) bool { return !strings.Contains(holder, "/") })
		}
		if c.name == "deleteRole" {
			parts[i].invitations = nil
		}
	}
	changed := differing(parts[0], parts[1])
	if len(changed) == 0 {
		return nil
	}
	return each(changed, func(name string) string { return "changes " + name })
}

// powerFromProviders checks the invariant for providers: nothing that has come from a tenant's provider works for an account with power
// outside the tenant, but as a guest. The server is held to the same whenever such a credential is used.
func (w *world) powerFromProviders() (held []string) {
	for _, id := range w.credentials.ids(func(cr *credential) bool { return cr.boundTo != "" && !cr.ended && !w.outgrown(cr) }) {
		cr := w.credentials[id]
		r := w.rightsOf(cr.user, present)
		outside := w.homeOf(r.user) != cr.boundTo || r.holds(func(h holding) bool { return h.within != "" && w.tenantOf(h.within) == "" })
		for _, key := range slices.Concat(adminLevels, adminFlags, []string{"admin.impersonate", "content.administer"}) {
			outside = outside || key != "admin.access" && r.has(key)
		}
		if outside || len(r.managed) > 0 {
			held = append(held, "a provider holds "+cr.user)
		}
	}
	return held
}

// seenAcrossBorder checks the rest of the second: such a user sees nothing in another tenant, but for the names of those who
// have come out of it. The server is held to the same sight by lookAround.
func (r rights) seenAcrossBorder() (seen []string) {
	own := r.confinedTo()
	if own == "" {
		return nil
	}
	foreign := func(id string) bool { return r.tenantOf(id) != "" && r.tenantOf(id) != own }
	for _, name := range slices.Concat(
		r.groups.ids(func(g *group) bool { return foreign(g.id) && r.seesGroup(g.id) }),
		r.world.roles.ids(func(role *role) bool { return foreign(role.owner) && r.seesRole(role.key) }),
		r.resources.ids(func(res *resource) bool { return foreign(r.groupOf(res)) && r.views(res) }),
		r.invitations.ids(func(in *invitation) bool { return foreign(in.group) && r.seesInvitation(in) }),
		r.providers.ids(func(p *provider) bool { return p.tenant != own && r.seesProvider(p) }),
		r.domains.ids(func(d *domain) bool { return d.tenant != own && r.seesDomain(d) }),
		r.users.ids(func(u *user) bool {
			return foreign(r.homeOf(u)) && (r.seesUser(u) || all(keys(u.memberships), foreign) && r.seesContact(u))
		}),
	) {
		seen = append(seen, "sees "+name)
	}
	return seen
}
