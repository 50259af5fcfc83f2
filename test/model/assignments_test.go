package model

import (
	"fmt"
	"slices"
)

// moves is for a role that somebody gains or loses.
func (c *call) moves(h holding) {
	c.mustHold(c.held.hasAllWithin(c.roles.get(h.role).permissions, h.within))
}

// gains is for a role that goes to u, who is nil for all of a group and for a new account.
func (c *call) gains(h holding, u *user) {
	c.moves(h)
	c.promotes(c.roles.get(h.role).permissions["admin.users"] >= edit, u)
}

// leadsInto is for whatever brings people into a group.
func (c *call) leadsInto(groupID string) {
	for _, h := range c.carriedInto(groupID) {
		c.gains(h, nil)
	}
}

// lifts is for a role that a whole branch loses. Bypasses count only where the caller administers users.
func (c *call) lifts(role, groupID string) {
	met := c.roles.get(role).protections
	if max(c.me.level("admin.users"), c.me.levelWithin("admin.users", groupID)) >= edit {
		met &^= c.me.heldBypasses()
	}
	c.object("PROTECTED", met != 0)
}

func (w *world) outOfPlace(h holding) bool {
	owner := w.roles.get(h.role).owner
	return owner != "" && !w.under(h.within, owner)
}

// namesAssignment lets a role be taken in a deleted group.
func (c *call) namesAssignment(h holding, give bool) {
	c.mustSee(c.me.seesRole(h.role) && (h.within == "" || c.me.seesGroup(h.within) && (!give || c.liveGroup(h.within))))
	c.needs("admin.assignRoles", 1)
	c.applicable(!isImplicit(h.role) && !c.outOfPlace(h))
	if h.within != "" {
		c.at(h.within)
	}
}

// handsOnRole is for giving or taking a role by name.
func (c *call) handsOnRole(h holding, give bool, u *user) {
	if c.outOfPlace(h) {
		return
	}
	if c.moves(h); give {
		c.gains(h, u)
	}
	// A role that gives no more than everybody has can still open resources.
	anybody := c.rightsFor(newUser("", ""), permanentOnly)
	if h.within == "" && !isImplicit(h.role) && anybody.hasAll(c.roles.get(h.role).permissions) {
		c.mustHold(c.me.has("admin.assignRoles") || c.held.hasRole(h.role))
	}
}

// loses meets each protection that the account has only through those roles, or through others that expire.
func (c *call) loses(u *user, isLost func(holding) bool) {
	kept, lost := c.rightsFor(u, permanentOnly), protections(0)
	kept.holdings = slices.DeleteFunc(kept.holdings, isLost)
	for _, h := range where(c.rightsFor(u, present).holdings, isLost) {
		lost |= c.roles[h.role].protections
	}
	c.meets(u, lost&^kept.effectiveProtections())
}

func (c *call) changeUserRole(id string, h holding, give bool, until hour) {
	c.send(`changeUserRoles(userId:%q,%s:[%q],within:%s,expiresAt:%s)`, id, addOrRemove(give), h.role, nullable(h.within), until)
	u, assigned := c.liveUser(id), assignment(h.role, h.within)
	if c.administers(u, edit); h.within != "" {
		c.variant, c.places = "within a group", nil
		c.where(func() bool { return c.me.hasAllOver(c.needed, u, false) || c.me.hasAllOver(c.needed, u, true) })
	}
	c.namesAssignment(h, give)
	c.withinBorder(!give || !c.rightsFor(u, present).keptOut(h.within))
	old, had := u.roles[assigned]
	if give == had && (!give || old == until) {
		return
	}
	c.handsOnRole(h, give, u)
	c.meets(u, onRoles|onAllEdits)
	if !give || until != 0 {
		c.loses(u, func(other holding) bool { return other == h })
	}
	c.effect = func() {
		if u.roles[assigned] = until; !give {
			delete(u.roles, assigned)
		}
	}
}

// changeUserRoleInBulk keeps the expiry of a role that the user has, unless another is given.
func (c *call) changeUserRoleInBulk(id string, h holding, give bool, until hour) {
	change := fmt.Sprintf("%sRoles:[%q],within:%s,expiresAt:%s", addOrRemove(give), h.role, nullable(h.within), until)
	if old := c.users.get(id).roles[assignment(h.role, h.within)]; give && until == 0 && c.me.counts(old) {
		until = old
	}
	c.changeUserRole(id, h, give, until)
	c.inBulk(id, "%s", change)
}

func (c *call) changeGroupRole(id string, h holding, give bool) {
	c.send(`changeGroupRoles(groupId:%q,%s:[%q],within:%s)`, id, addOrRemove(give), h.role, nullable(h.within))
	g, assigned := c.namesGroup(id), assignment(h.role, h.within)
	c.needs("admin.groups", edit)
	c.at(id)
	c.namesAssignment(h, give)
	c.withinBorder(!give || c.tenantOf(id) == c.tenantOf(h.within))
	if g.roles[assigned] == give {
		return
	}
	if c.handsOnRole(h, give, nil); !give {
		c.lifts(h.role, id)
	}
	c.effect = func() { put(g.roles, assigned, give) }
}
