package model

import (
	"maps"
	"slices"
)

func (w *world) tenantOf(id string) string {
	for g := w.groups[id]; g != nil; g = w.groups[g.parent] {
		if g.tenant {
			return g.id
		}
	}
	return ""
}

// assignedGroups includes the expired and the deleted.
func (u *user) assignedGroups() []string {
	return where(keys(u.memberships), func(id string) bool { return u.memberships[id].assigned })
}

func (w *world) homeOf(u *user) string {
	if assigned := u.assignedGroups(); len(assigned) > 0 {
		return w.tenantOf(assigned[0])
	}
	return ""
}

func (w *world) hasOneHome(u *user) bool {
	return all(u.assignedGroups(), func(id string) bool { return w.tenantOf(id) == w.homeOf(u) })
}

// memberUntil says when a user's last assigned or guest membership in a branch ends, or has ended.
func (w *world) memberUntil(u *user, top string) (until hour, isMember bool) {
	for id, m := range u.memberships {
		if m.given() && w.liveGroup(id) && w.under(id, top) && (!isMember || m.until.outlasts(until)) {
			until, isMember = m.until, true
		}
	}
	return until, isMember
}

func (w *world) isInBranch(u *user, top string) bool {
	until, isMember := w.memberUntil(u, top)
	return isMember && until.outlasts(w.now)
}

func (r rights) belongsTo(tenant string) bool {
	until, isMember := r.memberUntil(r.user, tenant)
	return isMember && r.counts(until) && !r.groups[tenant].suspended
}

func (r rights) tenants() []string {
	return r.groups.ids(func(g *group) bool { return g.tenant && r.belongsTo(g.id) })
}

func (r rights) outsiderAt(groupID string) bool {
	tenant := r.tenantOf(groupID)
	return tenant != "" && !r.belongsTo(tenant)
}

// keptOut limits use, and not holding.
func (r rights) keptOut(groupID string) bool {
	return r.tense == present && r.outsiderAt(groupID) && !slices.Contains(r.waived, "TENANT_BORDER")
}

func (r rights) administersOutsideTenants() bool {
	return slices.ContainsFunc(keys(r.declared), func(key string) bool { return isAdmin(key) && key != "admin.access" && r.has(key) }) ||
		r.holds(func(h holding) bool {
			return h.within != "" && r.tenantOf(h.within) == "" && r.world.roles[h.role].administers()
		})
}

func (r rights) isSuspended() bool {
	return r.groups.get(r.homeOf(r.user)).suspended && !r.administersOutsideTenants()
}

func (w *world) usable(u *user) bool { return u.active() && !w.rightsFor(u, present).isSuspended() }

// atHome leaves out the roles within tenants other than the user's home.
func (r rights) atHome() rights {
	r.holdings = where(r.holdings, func(h holding) bool { return r.tenantOf(h.within) == "" || r.tenantOf(h.within) == r.homeOf(r.user) })
	return r
}

// removeRightsIn takes a user's roles and joined memberships in a branch.
func (w *world) removeRightsIn(u *user, top string) {
	keepOnly(u.roles, func(assigned string) bool { return !w.under(holdingOf(assigned, "").within, top) })
	keepOnly(u.memberships, func(id string) bool { return u.memberships[id].given() || !w.under(id, top) })
}

// setMemberships also takes what the user had in each tenant whose last membership goes.
func (w *world) setMemberships(u *user, to map[string]membership) {
	from := u.memberships
	u.memberships = maps.Clone(to)
	for id, m := range from {
		if tenant := w.tenantOf(id); tenant != "" && m.given() && !to[id].given() && !w.isInBranch(u, tenant) {
			w.removeRightsIn(u, tenant)
		}
	}
}

// rolesMoved lists the roles that a user gains, loses or has for another time, as their memberships or the groups change.
func rolesMoved(before *world, was *user, after *world, is *user) (moved []holding) {
	for _, g := range before.groups {
		oldEnd, wasMember := before.memberUntil(was, g.id)
		if newEnd, isMember := after.memberUntil(is, g.id); oldEnd != newEnd || wasMember != isMember {
			moved = slices.Concat(moved, g.carried(),
				where(was.assignments(), func(h holding) bool { return g.tenant && before.under(h.within, g.id) }))
		}
	}
	return moved
}

// crossesBorderOf says whether anything is in the way of making a group a tenant.
func (w *world) crossesBorderOf(top string) bool {
	inside := func(id string) bool { return w.under(id, top) }
	return w.tenantOf(top) != "" || inside(administrators) || inside(w.defaultGroup) ||
		w.groups.any(func(g *group) bool {
			return g.tenant && inside(g.id) || !all(g.carried(), func(h holding) bool { return inside(h.within) == inside(g.id) })
		}) ||
		w.users.any(func(u *user) bool {
			joined := slices.ContainsFunc(keys(u.memberships), func(id string) bool { return inside(id) && !u.memberships[id].given() })
			hasRole := slices.ContainsFunc(u.assignments(), func(h holding) bool { return inside(h.within) })
			return slices.ContainsFunc(u.assignedGroups(), inside) && !all(u.assignedGroups(), inside) ||
				(joined || hasRole) && !w.isInBranch(u, top)
		})
}
