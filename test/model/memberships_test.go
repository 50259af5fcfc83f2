package model

import (
	"fmt"
	"maps"
	"slices"
)

// draft is a copy of a user, for trying out other memberships.
func (u *user) draft() *user {
	copied := *u
	copied.memberships = map[string]membership{}
	maps.Copy(copied.memberships, u.memberships)
	return &copied
}

// startsFrom lists the groups from which a user can be added to another. A guest stays in their tenant.
func (w *world) startsFrom(u *user, groupID string, asGuest bool) []string {
	return where(w.groupsOf(u, asGuest), func(id string) bool { return !asGuest || w.tenantOf(id) == w.tenantOf(groupID) })
}

func (c *call) coversBothEnds(u *user, groupID string, asGuest bool, level int) bool {
	return c.me.levelAt("admin.users", "") >= level || slices.ContainsFunc(c.startsFrom(u, groupID, asGuest), func(from string) bool {
		return c.me.oneRightCovers("admin.users", level, from, groupID)
	})
}

// adds gives after a membership. That hands the user to the group's administrators, so the caller must have
// them for at least as long.
func (c *call) adds(u, after *user, groupID string, asGuest bool, until hour) {
	c.namesGroup(groupID)
	c.at(groupID)
	c.inScope(c.coversBothEnds(u, groupID, asGuest, c.needed["admin.users"]))
	after.memberships[groupID] = membership{assigned: !asGuest, guest: asGuest, state: "ACTIVE", until: until}
	siteWide := c.me.level("admin.users") >= edit
	c.mustHold(after.memberships[groupID] == u.memberships[groupID] || siteWide && c.held.has("admin.manageAllGroups") ||
		slices.ContainsFunc(c.startsFrom(u, groupID, asGuest), func(from string) bool {
			return !until.outlasts(u.memberships[from].until) &&
				(siteWide && c.held.managesGroup(from) || c.held.oneRoleCovers("admin.users", edit, from, groupID))
		}))
}

// movesRoles is for the roles that come and go with memberships.
func (c *call) movesRoles(u, after *user) []holding {
	moved := rolesMoved(c.world, u, c.world, after)
	added := !all(keys(after.memberships), func(id string) bool { return after.memberships[id] == u.memberships[id] })
	for _, h := range moved {
		if c.moves(h); added {
			c.gains(h, u)
		}
	}
	return moved
}

// staysGuest says whether adding a guest to another group makes them a guest there too. It does, unless that can be their home.
func (c *call) staysGuest(u *user, add, remove string) bool {
	canBeHome := all(u.assignedGroups(), func(id string) bool { return id == remove || c.tenantOf(id) == c.tenantOf(add) })
	return len(c.startsFrom(u, add, true)) > 0 && !u.memberships[add].assigned && (!canBeHome || !c.coversBothEnds(u, add, false, edit))
}

func (c *call) changeUserGroups(id, add, remove string, until hour) {
	c.send(`changeUserGroups(userId:%q,add:%s,remove:%s,expiresAt:%s)`, id, quoted(add), quoted(remove), until)
	c.invalidIf(add != "" && add == remove)
	u := c.liveUser(id)
	c.changeMemberships(u, add, remove, add != "" && c.staysGuest(u, add, remove), until)
}

func (c *call) changeMemberships(u *user, add, remove string, asGuest bool, until hour) {
	onlyAsGuest := (add == "" || asGuest) && (remove == "" || u.memberships[remove].guest)
	removesGuest := onlyAsGuest && add == ""
	if removesGuest {
		c.object("OWN_ADMINISTRATIVE_DATA", c.behind(u))
		c.needs("admin.users", edit)
	} else {
		c.administers(u, edit)
	}
	if onlyAsGuest {
		c.variant, c.places = "of a guest", nil
	}
	after := u.draft()
	if add != "" {
		c.adds(u, after, add, asGuest, until)
	}
	if remove != "" {
		c.mustSee(c.me.seesGroup(remove))
		c.at(remove)
		delete(after.memberships, remove)
	}
	if c.homeOf(after) != c.homeOf(u) {
		c.variant = "to another home"
	}
	moved := c.movesRoles(u, after)
	if !removesGuest && !maps.Equal(after.memberships, u.memberships) {
		c.meets(u, onAllEdits)
	}
	if !removesGuest && len(moved) > 0 {
		var lost protections
		for _, h := range where(c.rightsFor(u, present).holdings, func(h holding) bool { return slices.Contains(moved, h) }) {
			lost |= c.roles[h.role].protections
		}
		c.meets(u, onRoles|lost&^c.rightsFor(after, permanentOnly).effectiveProtections())
	}
	c.withinBorder(c.hasOneHome(after))
	c.object("ORPHAN_USER", !c.anchored(after.memberships, nil))
	c.effect = func() { c.setMemberships(u, after.memberships) }
}

// changeUserGroupsInBulk keeps the expiry of a membership that the user has.
func (c *call) changeUserGroupsInBulk(id, add, remove string) {
	u, until := c.users.get(id), hour(0)
	if m := c.standing(u, add); m.given() && m.guest == c.staysGuest(u, add, remove) {
		until = m.until
	}
	c.changeUserGroups(id, add, remove, until)
	c.inBulk(id, "%s", fmt.Sprintf("addGroups:%s,removeGroups:%s", quoted(add), quoted(remove)))
}
