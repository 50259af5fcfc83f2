package model

import "slices"

func (r rights) seesUser(u *user) bool {
	return u.exists && (u == r.user || r.hasAllOver(levels{"admin.users": see}, u, false))
}

// knowsThrough says whether u's place in a group, by itself, makes them known.
func (r rights) knowsThrough(u *user, groupID string) bool {
	m := u.memberships[groupID]
	return u.live() && m.state != "" && r.liveGroup(groupID) && r.counts(m.until) &&
		(r.administersGroup(groupID) || r.reachesGroup(groupID) && r.rightsFor(u, present).memberOf(groupID))
}

func (r rights) seesContact(u *user) bool {
	for id := range u.memberships {
		if r.knowsThrough(u, id) {
			return true
		}
	}
	return r.seesUser(u)
}

func (r rights) seesAsAdministrator(id string) bool {
	return r.levelAt("admin.groups", id) > 0 || r.levelAt("admin.users", id) > 0 ||
		r.levelWithin("admin.audit", id) > 0 || r.levelWithin("admin.checkAccess", id) > 0
}

func (r rights) seesGroup(id string) bool {
	g, m := r.groups.get(id), r.memberships[id]
	if g.exists && !g.erased && r.seesAsAdministrator(id) {
		return true
	}
	joinable := g.joinPolicy == "OPEN" || g.joinPolicy == "MODERATED" || m.state != "" && r.counts(m.until)
	return r.liveGroup(id) && (r.reachesGroup(id) || m.given() && r.counts(m.until) ||
		r.holds(func(h holding) bool { return h.within == id || h.via == id }) ||
		!r.keptOut(id) && (g.homepagePublic || r.exists && (joinable || g.tenant)))
}

func (r rights) seesProfile(id string) bool {
	p := r.profiles.get(id)
	own := r.profile == id || slices.ContainsFunc(r.tenants(), func(tenant string) bool { return r.groups[tenant].profile == id })
	return p.exists && (r.has("admin.profiles") || r.hasAnywhere("admin.users") || own && !p.deleted)
}

func (r rights) seesModule(key string) bool {
	return r.modules.get(key).exists && (r.has("admin.modules") || r.hasAnywhere("admin.users") || r.accesses(key))
}

func (r rights) hasRoleAnywhere(key string) bool {
	return r.hasRole(key) || r.holds(func(h holding) bool { return h.role == key })
}

func (r rights) seesRole(key string) bool {
	role := r.world.roles.get(key)
	isMember := func(id string) bool { return r.under(id, role.owner) && r.memberOf(id) }
	return r.exists && role.exists && (role.owner == "" || r.hasRoleAnywhere(key) ||
		r.liveGroup(role.owner) && (slices.ContainsFunc(keys(r.memberships), isMember) || r.administersNear(role.owner)))
}

func (r rights) seesPermissionsOf(key string) bool {
	owner := r.world.roles.get(key).owner
	return r.hasRoleAnywhere(key) ||
		(r.hasAnywhere("admin.roles") || r.hasAnywhere("admin.users")) && (owner == "" || r.administersNear(owner))
}

func (r rights) seesHolding(h holding) bool {
	return r.seesRole(h.role) && (h.within == "" || r.seesGroup(h.within)) && (h.via == "" || r.seesGroup(h.via))
}

func (r rights) seesRolesCarriedBy(id string) bool {
	return r.seesAsAdministrator(id) || r.isInBranch(r.user, id)
}

func (r rights) seesCredentials(u *user) bool {
	return u.exists && u == r.user || r.hasAllOver(levels{"admin.users": edit}, u, false)
}

func (r rights) seesBypasses(u *user) bool {
	return u == r.user || r.has("admin.protections") || r.coversWithin("admin.protections", u, false)
}
