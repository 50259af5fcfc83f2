package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

func (c *call) namesResource(key string) *resource {
	r := c.resources.get(key)
	c.mustSee(c.me.views(r))
	return r
}

func (c *call) mustBeAllowed(r *resource, action, kind string) {
	if allowed, rule := c.me.may(r, action, kind); !allowed && r.exists {
		c.object(rule, true)
	}
}

// mustBeAllowedThroughout names no step of the rules for what lies below, which may be out of sight.
func (c *call) mustBeAllowedThroughout(top *resource, action string) {
	c.mustBeAllowed(top, action, top.kind)
	c.object("PERMISSION_MISSING", !all(c.subtree(top), func(r *resource) bool { return r == top || c.me.can(r, action) }))
}

func (c *call) administersContent() bool { return c.me.has("content.administer") }

// reaches is about a user or a group.
func (c *call) reaches(id string) bool {
	return c.me.isSelf(id) || c.me.reachesUser(c.users.get(id)) || c.me.reachesGroup(id)
}

func (c *call) addsAudience(r *resource, groupID string) {
	c.mustSee(c.me.seesGroup(groupID))
	if !r.groups[groupID] {
		c.namesGroup(groupID)
		c.object("OUT_OF_REACH", !c.reaches(groupID))
		c.mustHold(c.held.can(r, "view") && (!c.groups.get(groupID).membersCanEdit || c.held.can(r, "edit")))
	}
}

func (c *call) holdsClearanceAt(r *resource, level int) {
	path := c.path(r)
	c.mustHold(c.held.has("content.administer") ||
		len(path) > 0 && c.held.holdsClearance(clearance{level: level, home: path[len(path)-1].key}))
}

func (c *call) createResource(key, parent, kind, groupID string, level int, public bool) {
	c.send(`createResource(input:{key:%q,title:"New",parent:%s,type:%q,groupIds:%s,clearance:%d,public:%t})`,
		key, nullable(parent), kind, quoted(groupID), level, public)
	// A type that is gone is bad input, and the rest is judged as for a page.
	if c.invalidIf(c.modules.get(moduleOf(kind)).deleted); c.badInput {
		kind = "content.page"
	}
	r := &resource{
		key: key, title: "New", parent: parent, kind: kind, owner: c.me.id, exists: true, public: true,
		groups: set{}, grants: map[string]grant{}, keys: map[string]contentKey{},
	}
	if parent == "" {
		c.needs("content.administer", 1)
	} else {
		c.mustBeAllowed(c.namesResource(parent), "create", kind)
		name, below := strings.CutPrefix(key, parent+"/")
		c.applicable(c.administersContent() || below && !strings.Contains(name, "/"))
	}
	if level > 0 {
		c.mustBeAllowed(r, "configure", kind)
		c.holdsClearanceAt(r, level)
	}
	if groupID != "" || !public {
		c.mustBeAllowed(r, "share", kind)
		c.mustHold(c.held.views(r))
	}
	if groupID != "" {
		c.addsAudience(r, groupID)
	}
	c.object("NAME_TAKEN", c.resources.get(key).exists)
	c.effect = func() {
		c.resources[key], r.public, r.clearance = r, public, level
		put(r.groups, groupID, groupID != "")
	}
}

func (c *call) retitleResource(key, title string, stale bool) {
	c.send(`updateResource(key:%q,input:{title:%q}%s)`, key, title, c.ifVersion(stale))
	r := c.namesResource(key)
	c.mustBeAllowed(r, "edit", r.kind)
	c.effect = func() { r.title = title }
}

func (c *call) setResourceClearance(key string, level int) {
	c.send(`updateResource(key:%q,input:{clearance:%d})`, key, level)
	r := c.namesResource(key)
	if level == r.clearance {
		if !c.me.can(r, "configure") {
			c.mustBeAllowed(r, "edit", r.kind)
		}
		return
	}
	c.mustBeAllowed(r, "configure", r.kind)
	c.holdsClearanceAt(r, max(level, r.clearance))
	c.effect = func() { r.clearance = level }
}

func (c *call) setResourceOwner(key, id string) {
	c.send(`updateResource(key:%q,input:{ownerId:%q})`, key, id)
	r := c.namesResource(key)
	if id == r.owner {
		c.mustSee(c.knows(c.users.get(id)))
		c.mustBeAllowed(r, "edit", r.kind)
		return
	}
	c.liveUser(id)
	c.needs("content.administer", 1)
	c.mustHold(c.held.has("content.administer"))
	c.effect = func() { r.owner = id }
}

// placesResource checks each group in a subtree against the one that its top would lie in.
func (c *call) placesResource(top *resource, own, inherited string) {
	c.applicable(own == "" || inherited == "" || c.under(own, inherited))
	groupID := cmp.Or(own, inherited)
	c.applicable(groupID == "" ||
		all(c.subtree(top), func(r *resource) bool { return r == top || r.group == "" || c.under(r.group, groupID) }))
}

func (c *call) changesResourceGroup() {
	c.needs("content.administer", 1)
	c.mustHold(c.held.has("content.administer"))
}

func (c *call) setResourceGroup(key, groupID string) {
	c.send(`updateResource(key:%q,input:{within:%s})`, key, nullable(groupID))
	r := c.namesResource(key)
	c.mustBeAllowed(r, "edit", r.kind)
	c.mustSee(groupID == "" || c.me.seesGroup(groupID) && (groupID == r.group || c.liveGroup(groupID)))
	if groupID != r.group {
		c.variant = "within a group"
		c.changesResourceGroup()
		c.placesResource(r, groupID, c.groupOf(c.resources.get(r.parent)))
		c.effect = func() { r.group = groupID }
	}
}

func (c *call) moveResource(key, parent string) {
	c.send(`moveResource(key:%q,parent:%q)`, key, parent)
	r, to := c.namesResource(key), c.namesResource(parent)
	c.mustBeAllowed(to, "create", r.kind)
	if r.parent == "" {
		c.needs("content.administer", 1)
	}
	c.mustBeAllowedThroughout(r, "delete")
	c.mustBeAllowedThroughout(r, "share")
	for _, moved := range c.subtree(r) {
		for _, action := range contentActions {
			for _, mover := range []rights{c.me, c.held} {
				byKey := mover.keyAllows(to, func(id string) bool { return mover.isSelf(id) || mover.countsAsMember(id) }, action, c.types[moved.kind])
				c.mustHold(parent == r.parent || !byKey || mover.can(moved, action))
			}
		}
	}
	if r.group == "" && c.groupOf(r) != c.groupOf(to) {
		c.changesResourceGroup()
	}
	c.placesResource(r, r.group, c.groupOf(to))
	c.object("GROUP_CYCLE", slices.Contains(c.path(to), r))
	c.effect = func() { r.parent = parent }
}

func (c *call) deleteResource(key string) {
	c.send(`deleteResource(key:%q)`, key)
	top := c.namesResource(key)
	doomed := c.subtree(top)
	c.mustBeAllowedThroughout(top, "delete")
	c.effect = func() {
		for _, r := range doomed {
			delete(c.resources, r.key)
			// A new site of that key is another site.
			for _, u := range c.users {
				if u.clearance.home == r.key {
					u.clearance.home = fmt.Sprint("gone ", r.key, " ", c.serial)
				}
			}
		}
	}
}

func (c *call) shares(key string) *resource {
	r := c.namesResource(key)
	c.mustBeAllowed(r, "share", r.kind)
	return r
}

func (c *call) changeResourceAudience(key, groupID string, add, public bool) {
	c.send(`changeResourceAudience(key:%q,%s:[%q],public:%t)`, key, addOrRemove(add), groupID, public)
	r := c.shares(key)
	if add {
		c.addsAudience(r, groupID)
	} else {
		c.mustSee(c.me.seesGroup(groupID) || r.groups[groupID] && c.groups[groupID].deleted && c.me.can(r, "share"))
		c.mustHold(!r.groups[groupID] || !c.groups[groupID].membersCanEdit || c.held.can(r, "edit"))
	}
	c.mustHold(public == r.public && add == r.groups[groupID] || c.held.views(r))
	c.effect = func() { r.public = public; put(r.groups, groupID, add) }
}

func isUser(id string) bool { return strings.HasPrefix(id, "#user") }

// isGroup is false for the key of a role that a group owns.
func isGroup(id string) bool { return strings.HasPrefix(id, "#group") && !strings.Contains(id, "/") }

func (c *call) changesGrant(r *resource, holder string, to grant) {
	from := r.grants[holder]
	if from == to {
		return
	}
	empowers := to.edit && !from.edit || to.delete && !from.delete
	if isUser(holder) || isGroup(holder) {
		c.object("OUT_OF_REACH", (!from.view || empowers) && !c.reaches(holder))
	} else if empowers {
		c.needs("portal.reachEverybody", 1)
	}
	c.applicable(holder != "owner")
	c.mustHold(c.held.can(r, "view") && (from.edit == to.edit || c.held.can(r, "edit")) &&
		(from.delete == to.delete || c.held.can(r, "delete")))
}

func (c *call) setResourceGrant(key, holder string, to grant) {
	field := "role"
	if isUser(holder) {
		field = "userId"
	} else if isGroup(holder) {
		field = "groupId"
	}
	c.send(`setResourceGrants(key:%q,grants:[{%s:%q,view:%t,edit:%t,delete:%t}])`, key, field, holder, to.view, to.edit, to.delete)
	r := c.shares(key)
	to.view = to.view || to.edit || to.delete
	if !c.me.can(r, "share") || !r.grants[holder].view || to == r.grants[holder] ||
		to.edit && !r.grants[holder].edit || to.delete && !r.grants[holder].delete {
		c.namesHolder(holder)
	}
	c.changesGrant(r, holder, to)
	c.effect = func() { put(r.grants, holder, to) }
}

func (c *call) clearResourceGrants(key string) {
	c.send(`clearResourceGrants(key:%q)`, key)
	r := c.shares(key)
	for holder := range maps.Keys(r.grants) {
		c.changesGrant(r, holder, grant{})
	}
	c.effect = func() { clear(r.grants) }
}

func (c *call) namesHolder(id string) {
	switch {
	case isUser(id):
		c.liveUser(id)
	case isGroup(id):
		c.namesGroup(id)
	default:
		c.mustSee(c.me.seesRole(id))
	}
}

func (c *call) managesKeys(key string) *resource {
	r := c.namesResource(key)
	c.object("PERMISSION_MISSING", !c.administersContent() && !c.me.hasKeyRole(r, c.me.isSelf, "ADMINISTRATOR"))
	return r
}

// handsOnKey is for giving or taking these roles, and the view that any key gives.
func (c *call) handsOnKey(r *resource, roles []string) {
	c.mustHold(c.held.has("content.administer") ||
		len(c.held.keysAt(r, c.held.isSelf)) > 0 && all(roles, func(role string) bool { return c.held.hasKeyRole(r, c.held.isSelf, role) }))
}

func (c *call) issueKey(key, holder string, to contentKey) {
	c.send(`issueKey(resource:%q,holderId:%q,roles:%s,expiresAt:%s)`, key, holder, list(to.roles), to.until)
	r := c.managesKeys(key)
	c.namesHolder(holder)
	c.object("OUT_OF_REACH", !c.reaches(holder))
	from, had := r.keys[holder]
	changed := where(slices.Concat(from.roles, to.roles), func(role string) bool {
		return from.until != to.until || slices.Contains(from.roles, role) != slices.Contains(to.roles, role)
	})
	if !had || from.until != to.until || len(changed) > 0 {
		c.handsOnKey(r, changed)
		c.effect = func() { r.keys[holder] = to }
	}
}

// revokeKey works even if the holder is out of sight, for those who see that there is a key.
func (c *call) revokeKey(key, holder string) {
	c.send(`revokeKey(resource:%q,holderId:%q)`, key, holder)
	r := c.managesKeys(key)
	if from, had := r.keys[holder]; had && c.me.can(r, "share") {
		c.handsOnKey(r, from.roles)
		c.effect = func() { delete(r.keys, holder) }
	} else {
		c.namesHolder(holder)
	}
}
