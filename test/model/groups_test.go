package model

import (
	"fmt"
	"slices"
	"strings"
)

func (s groupSettings) input() string {
	return fmt.Sprintf("name:%q,joinPolicy:%s,givesReach:%t,autoJoin:%t,private:%t,homepagePublic:%t,membersCanEdit:%t",
		s.name, s.joinPolicy, s.givesReach, s.autoJoin, s.private, s.homepagePublic, s.membersCanEdit)
}

func (c *call) uniqueAmongSiblings(self *group, name, parent string) {
	c.object("NAME_TAKEN", c.groups.any(func(g *group) bool {
		return g != self && !g.deleted && g.parent == parent && strings.EqualFold(g.name, name)
	}))
}

// asParent is for the group above another, or for the top of the tree if id is empty.
func (c *call) asParent(id string) {
	if id != "" {
		c.namesGroup(id)
	}
	c.at(id)
}

func (c *call) affectsEveryNewAccount() {
	c.needs("admin.system", 1)
	c.everythingInScope()
}

func (c *call) createGroup(parent string, s groupSettings, tenant bool) {
	c.send(`createGroup(input:{parentId:%s,isTenant:%t,%s}){made:group{id}}`, nullable(parent), tenant, s.input())
	g := &group{groupSettings: s, id: c.newID("group"), parent: parent, exists: true, tenant: tenant, roles: set{}}
	c.withinBorder(!tenant || c.tenantOf(parent) == "")
	c.needs("admin.groups", create)
	c.asParent(parent)
	if s.autoJoin {
		c.affectsEveryNewAccount()
	}
	c.uniqueAmongSiblings(nil, s.name, parent)
	c.effect = func() { c.groups[g.id] = g }
}

func (c *call) updateGroup(id string, s groupSettings, stale bool) {
	c.send(`updateGroup(id:%q,input:{%s}%s)`, id, s.input(), c.ifVersion(stale))
	g := c.namesGroup(id)
	c.object("BUILT_IN", id == administrators && (s.joinPolicy != "CLOSED" || s.autoJoin))
	c.needs("admin.groups", edit)
	c.at(id)
	if s.autoJoin && !g.autoJoin {
		c.affectsEveryNewAccount()
	}
	c.mustHold(s.givesReach == g.givesReach || c.held.mayHandOnReach(id))
	if s.membersCanEdit && !g.membersCanEdit {
		c.mustHold(!c.resources.any(func(r *resource) bool { return r.groups[id] && !c.held.can(r, "edit") }))
	}
	c.uniqueAmongSiblings(g, s.name, g.parent)
	c.effect = func() { g.groupSettings = s }
}

func (c *call) moveGroup(id, parent string) {
	if c.send(`moveGroup(id:%q,parentId:%q)`, id, parent); parent == "" {
		c.send(`moveGroup(id:%q,toRoot:true)`, id)
	}
	g := c.namesGroup(id)
	c.needs("admin.groups", edit)
	c.asParent(parent)
	c.at(id)
	c.at(g.parent)
	c.inScope(c.me.oneRightCovers("admin.groups", edit, g.parent, parent))
	c.object("BUILT_IN", id == administrators)
	if parent == g.parent {
		return
	}
	c.mustHold(c.held.managesGroup(id) || c.held.levelWithin("admin.groups", id) >= edit)
	c.changesAncestors(g, parent)
	c.withinBorder(c.tenantOf(g.parent) == c.tenantOf(parent))
	c.object("GROUP_CYCLE", slices.Contains(c.lineage(parent), id))
	c.uniqueAmongSiblings(g, g.name, parent)
	c.effect = func() { g.parent = parent }
}

// changesAncestors is for all that a branch gains and loses by moving under parent, and all that others do over it.
func (c *call) changesAncestors(g *group, parent string) {
	left := where(c.lineage(g.parent), func(id string) bool { return !c.under(parent, id) })
	entered := where(c.lineage(parent), func(id string) bool { return !c.under(g.parent, id) })
	for _, h := range c.everyAssignment() {
		if slices.Contains(left, h.within) || slices.Contains(entered, h.within) {
			c.moves(holding{role: h.role, within: g.id})
		}
		if slices.Contains(left, h.via) {
			c.moves(h)
			c.lifts(h.role, g.id)
		} else if slices.Contains(entered, h.via) {
			c.gains(h, nil)
		}
		c.object("ROLE_OUT_OF_PLACE", c.under(h.within, g.id) && slices.Contains(left, c.roles[h.role].owner))
	}
	for _, id := range entered {
		c.mustHold(c.held.managesGroup(g.id) || !c.users.any(func(u *user) bool { return u.managed[id] }))
	}
}

func (w *world) deleteBranch(id string) {
	for _, g := range w.groups {
		if !g.deleted && w.under(g.id, id) {
			g.deleted, g.deletedWith = true, id
		}
	}
}

func (w *world) restoreBranch(id string) {
	with := w.groups.get(id).deletedWith
	for _, g := range w.groups {
		if with != "" && g.deletedWith == with && w.under(g.id, id) {
			g.deleted, g.deletedWith = false, ""
		}
	}
}

// bins is for deleting or restoring a branch. It returns the roles that its members lose or get back.
func (c *call) bins(id string, alter func(*world, string)) (moved []holding) {
	c.needs("admin.groups", full)
	if c.at(id); c.groups.get(id).tenant {
		c.at(c.groups[id].parent)
	}
	after := *c.world
	after.groups = c.groups.clone(func(*group) {})
	alter(&after, id)
	for _, u := range c.users {
		moved = append(moved, rolesMoved(c.world, u, &after, u)...)
	}
	c.effect = func() { alter(c.world, id) }
	return moved
}

func (c *call) deleteGroup(id string) {
	c.send(`deleteGroup(id:%q)`, id)
	c.namesGroup(id)
	doomed := set{id: true}
	c.object("BUILT_IN", id == administrators)
	c.object("DEFAULT_GROUP", c.within(c.defaultGroup, doomed))
	for _, h := range c.bins(id, (*world).deleteBranch) {
		c.moves(h)
		c.lifts(h.role, id)
	}
	c.object("ORPHAN_USER", c.users.any(func(u *user) bool { return !u.deleted && !c.anchored(u.memberships, doomed) }))
}

func (c *call) restorable(top *group) {
	c.applicable(top.deleted)
	c.object("PARENT_DELETED", c.groups.get(top.parent).deleted)
	c.uniqueAmongSiblings(top, top.name, top.parent)
}

func (c *call) restoreGroup(id string) {
	c.send(`restoreGroup(id:%q)`, id)
	top := c.groups.get(id)
	c.mustSee(c.me.seesGroup(id))
	for _, h := range c.bins(id, (*world).restoreBranch) {
		c.gains(h, nil)
	}
	c.restorable(top)
	c.object("OTHER_RESTORE", top.suspended)
}

// standing is a user's membership, unless it has expired.
func (c *call) standing(u *user, groupID string) membership {
	if m := u.memberships[groupID]; c.me.counts(m.until) {
		return m
	}
	return membership{}
}

func (c *call) joinGroup(id string) {
	c.send(`joinGroup(groupId:%q)`, id)
	g, u := c.namesGroup(id), c.me.user
	m, state := c.standing(u, id), "ACTIVE"
	if g.joinPolicy == "MODERATED" && m.state != "INVITED" {
		state = "REQUESTED"
	}
	c.object("JOIN_POLICY", g.joinPolicy == "CLOSED" || g.joinPolicy == "INVITE_ONLY" && m.state != "INVITED" && m.state != "ACTIVE")
	c.object("OUTSIDER", c.me.keptOut(id))
	c.meets(u, onAllEdits)
	if m.state != "ACTIVE" {
		c.effect = func() { u.memberships[id] = membership{state: state} }
	}
}

func (c *call) leaveGroup(id string) {
	c.send(`leaveGroup(groupId:%q)`, id)
	g, u := c.namesGroup(id), c.me.user
	m := c.standing(u, id)
	if m.guest {
		c.variant = "as a guest"
	} else {
		c.object("JOIN_POLICY", m.assigned || m.state == "" || m.state == "ACTIVE" && g.joinPolicy == "CLOSED")
		c.meets(u, onAllEdits)
	}
	after := u.draft()
	delete(after.memberships, id)
	c.effect = func() { c.setMemberships(u, after.memberships) }
}

// manageMember is "inviteToGroup", "approveMembership" or "dismissMembership".
func (c *call) manageMember(name, groupID, id string) {
	c.send(`%s(groupId:%q,userId:%q)`, name, groupID, id)
	g, u := c.namesGroup(groupID), c.liveUser(id)
	m := c.standing(u, groupID)
	c.needs("admin.groups", edit)
	c.at(groupID)
	c.object("JOIN_POLICY", name != "dismissMembership" && c.behind(u))
	c.object("OUTSIDER", name != "dismissMembership" && c.rightsFor(u, present).keptOut(groupID))
	switch name {
	case "inviteToGroup":
		c.object("OUT_OF_REACH", !c.reaches(id) && !c.me.hasAllOver(c.needed, u, false) && !c.me.hasAllOver(c.needed, u, true))
		c.object("JOIN_POLICY", g.joinPolicy != "INVITE_ONLY")
		if m.state != "ACTIVE" {
			c.effect = func() { u.memberships[groupID] = membership{state: "INVITED"} }
		}
	case "approveMembership":
		c.object("JOIN_POLICY", g.joinPolicy != "MODERATED" || m.state != "REQUESTED" && m.state != "ACTIVE")
		if m.state != "ACTIVE" {
			c.effect = func() { u.memberships[groupID] = membership{state: "ACTIVE"} }
		}
	default:
		c.object("JOIN_POLICY", m.given() || m.state == "")
		c.effect = func() { delete(u.memberships, groupID) }
	}
}
