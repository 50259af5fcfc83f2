package model

import "slices"

func (c *call) withinBorder(stays bool) { c.object("TENANT_BORDER", !stays) }

func (c *call) markTenant(id string, value bool) {
	c.send(`updateGroup(id:%q,input:{isTenant:%t})`, id, value)
	g := c.namesGroup(id)
	c.needs("admin.groups", edit)
	if c.at(id); g.tenant == value {
		return
	}
	c.at(g.parent)
	if c.variant = "marking"; value {
		for _, u := range c.users {
			if slices.ContainsFunc(u.assignedGroups(), func(group string) bool { return c.under(group, id) }) {
				c.meetsAtHome(u, onStatus|onDeletion)
			}
		}
		c.withinBorder(!c.crossesBorderOf(id))
		c.effect = func() { g.tenant = true }
		return
	}
	c.variant = "unmarking"
	c.handsOnModules(c.profiles.get(g.profile).modules)
	c.withinBorder(!g.suspended && g.policy == signInPolicy{} && !c.providers.any(func(p *provider) bool { return p.tenant == id }) &&
		!c.domains.any(func(d *domain) bool { return d.tenant == id }))
	c.effect = func() {
		g.tenant, g.profile = false, ""
		for _, u := range c.users {
			if !c.isInBranch(u, id) {
				c.removeRightsIn(u, id)
			}
			end, _ := c.memberUntil(u, id)
			for assigned, until := range u.roles {
				if c.under(holdingOf(assigned, "").within, id) && until.outlasts(end) {
					u.roles[assigned] = end
				}
			}
		}
	}
}

// asVendor is for the calls that take their permissions at a tenant's parent.
func (c *call) asVendor(id string, deletedToo bool, groupsLevel, usersLevel int) *group {
	g := c.groups.get(id)
	c.mustSee(c.me.seesGroup(id) && (deletedToo || !g.deleted))
	c.needs("admin.groups", groupsLevel)
	c.needs("admin.users", usersLevel)
	c.at(g.parent)
	c.applicable(g.tenant)
	return g
}

func (c *call) setTenantProfile(id, profileID string) {
	if c.send(`setTenantProfile(groupId:%q,profileId:%s)`, id, nullable(profileID)); profileID != "" {
		c.liveProfile(profileID)
	}
	if g := c.asVendor(id, false, edit, 0); g.profile != profileID {
		c.handsOnModules(c.profiles.get(g.profile).modules)
		c.handsOnModules(c.profiles.get(profileID).modules)
		c.effect = func() { g.profile = profileID }
	}
}

func (c *call) setTenantSuspended(id string, value bool) {
	c.send(`setTenantSuspended(groupId:%q,value:%t)`, id, value)
	g := c.asVendor(id, false, edit, edit)
	c.effect = func() { g.suspended = value }
}

func (w *world) accountsIn(tenant string) []*user {
	return each(w.users.ids(func(u *user) bool { return w.homeOf(u) == tenant }), w.users.get)
}

func (c *call) deleteTenant(id string, permanent bool) {
	c.send(`deleteTenant(groupId:%q,permanent:%t)`, id, permanent)
	g := c.asVendor(id, permanent, full, full)
	accounts := where(c.accountsIn(id), func(u *user) bool { return permanent || !u.deleted })
	c.withinBorder(g.suspended && !slices.ContainsFunc(accounts, func(u *user) bool {
		return c.rightsFor(u, present).administersOutsideTenants()
	}))
	c.effect = func() {
		for _, u := range accounts {
			u.deleted, u.deletedWith = true, id
			c.endAll(u)
		}
		c.deleteBranch(id)
	}
	if permanent {
		c.variant = "erasing"
		c.notImpersonating()
		c.effect = func() { c.eraseTenant(id, accounts) }
	}
}

func (c *call) eraseTenant(id string, accounts []*user) {
	for _, u := range accounts {
		c.endAll(u)
		delete(c.users, u.id)
	}
	for _, u := range c.users {
		c.removeRightsIn(u, id)
		keepOnly(u.memberships, func(groupID string) bool { return !c.under(groupID, id) })
	}
	for _, key := range c.roles.ids(func(r *role) bool { return c.under(r.owner, id) }) {
		c.removeRole(key)
	}
	keepOnly(c.providers, func(p string) bool { return c.providers[p].tenant != id })
	keepOnly(c.domains, func(d string) bool { return c.domains[d].tenant != id })
	for _, in := range c.invitations {
		in.ended = in.ended || c.under(in.group, id)
	}
	for _, g := range c.groups {
		if c.under(g.id, id) {
			g.erased, g.deleted, g.deletedWith, g.profile, g.roles, g.policy = true, true, "", "", set{}, signInPolicy{}
			g.groupSettings = groupSettings{name: "Erased", joinPolicy: "CLOSED", private: g.private}
		}
	}
}

func (c *call) restoreTenant(id string) {
	c.send(`restoreTenant(groupId:%q)`, id)
	g := c.asVendor(id, true, full, full)
	c.leadsInto(g.parent)
	c.restorable(g)
	c.object("OTHER_RESTORE", !g.suspended)
	accounts := where(c.accountsIn(id), func(u *user) bool { return u.deletedWith == id })
	c.object("NAME_TAKEN", slices.ContainsFunc(accounts, func(u *user) bool { return c.nameTaken(u.login, u) || c.nameTaken(u.email, u) }))
	c.effect = func() {
		c.restoreBranch(id)
		for _, u := range accounts {
			u.deleted, u.deletedWith = false, ""
		}
	}
}
