package model

import (
	"fmt"
	"slices"
	"strings"
)

// holdersInScope is for a change to a role or profile, which touches all who have it.
func (c *call) holdersInScope(has func(*user) bool) {
	c.inScope(!c.users.any(func(u *user) bool { return has(u) && u != c.me.user && !c.me.managesUser(u) }))
}

func (u *user) wasGiven(role string) bool {
	return slices.ContainsFunc(u.assignments(), func(h holding) bool { return h.role == role })
}

func (w *world) assignmentsOf(role string) []holding {
	return where(w.everyAssignment(), func(h holding) bool { return h.role == role })
}

func (c *call) changesRole(key string, level int) *role {
	r := c.roles.get(key)
	c.mustSee(c.me.seesRole(key))
	if c.needs("admin.roles", level); r.owner != "" {
		c.variant = "owned"
		c.at(r.owner)
		return r
	}
	c.holdersInScope(func(u *user) bool { return u.wasGiven(key) })
	for _, h := range c.assignmentsOf(key) {
		c.inScope((h.via == "" || c.me.managesGroup(h.via)) && (h.within == "" || c.me.managesGroup(h.within)))
	}
	if isImplicit(key) || key == "administrator" {
		c.everythingInScope()
	}
	return r
}

func (c *call) createRole(name, owner, permission string, level int) {
	key := name
	if owner != "" {
		key, c.variant = owner+"/"+name, "owned"
		c.asParent(owner)
		c.invalidIf(level > 0 && !countsWithinGroup(permission))
	}
	r, permissions := &role{key: key, name: name, owner: owner, exists: true, permissions: levels{}}, "[]"
	if level > 0 {
		permissions = c.permissionInput(permission, level)
	}
	if level > 0 && c.declared[permission] > 0 && !c.modules.get(moduleOf(permission)).deleted {
		r.permissions[permission] = level
		c.needs("admin.managePermissions", 1)
	}
	c.send(`createRole(input:{key:%q,name:%[1]q,ownerId:%s,permissions:%s})`, name, nullable(owner), permissions)
	c.needs("admin.roles", create)
	c.mustHold(c.held.hasAllWithin(r.permissions, owner))
	c.object("NAME_TAKEN", c.roles.get(key).exists)
	c.effect = func() { c.roles[key] = r }
}

func (c *call) updateRole(key, name string, stale bool) {
	c.send(`updateRole(key:%q,input:{name:%q}%s)`, key, name, c.ifVersion(stale))
	r := c.changesRole(key, edit)
	c.effect = func() { r.name = name }
}

func (c *call) setRolePermission(key, permission string, level int) {
	c.send(`setRolePermissions(key:%q,permissions:%s)`, key, c.permissionInput(permission, level))
	r := c.changesRole(key, edit)
	c.needs("admin.managePermissions", 1)
	c.invalidIf(level > 0 && isImplicit(key) &&
		(isAdmin(permission) || permission == "content.administer" || key == "anonymous" && moduleOf(permission) == "portal"))
	c.invalidIf(level > 0 && r.owner != "" && !countsWithinGroup(permission))
	if old := r.permissions[permission]; old != level {
		c.mustHold(c.held.hasAllWithin(levels{permission: max(old, level)}, r.owner))
		promotes := permission == "admin.users" && old < edit && level >= edit
		for _, u := range c.users {
			c.promotes(promotes && u.wasGiven(key), u)
		}
		c.promotes(promotes && slices.ContainsFunc(c.assignmentsOf(key), func(h holding) bool { return h.via != "" }), nil)
		c.effect = func() { put(r.permissions, permission, level) }
	}
}

func (c *call) deleteRole(key string) {
	c.send(`deleteRole(key:%q)`, key)
	r := c.changesRole(key, full)
	c.object("BUILT_IN", key == "administrator" || isImplicit(key))
	c.moves(holding{role: key, within: r.owner})
	for _, u := range c.users {
		if u.wasGiven(key) {
			c.meets(u, onRoles|onAllEdits)
			c.loses(u, func(h holding) bool { return h.role == key })
		}
	}
	for _, h := range c.assignmentsOf(key) {
		if h.via != "" {
			c.lifts(key, h.via)
		}
	}
	c.effect = func() { c.removeRole(key) }
}

// removeRole leaves grants and invitations that name it, but a new role of that key does not get them.
func (c *call) removeRole(key string) {
	delete(c.roles, key)
	gone, isOther := fmt.Sprint("gone ", key, " ", c.serial), func(assigned string) bool { return holdingOf(assigned, "").role != key }
	for _, u := range c.users {
		keepOnly(u.roles, isOther)
	}
	for _, g := range c.groups {
		keepOnly(g.roles, isOther)
	}
	for _, in := range c.invitations {
		if in.role.role == key {
			in.role.role = gone
		}
	}
	for _, p := range c.providers {
		if p.role.role == key {
			p.role = holding{}
		}
	}
	for _, res := range c.resources {
		if g, found := res.grants[key]; found {
			res.grants[gone] = g
			delete(res.grants, key)
		}
	}
}

func (c *call) liveProfile(id string) *profile {
	p := c.profiles.get(id)
	c.mustSee(c.me.seesProfile(id) && !p.deleted)
	return p
}

func (c *call) changesProfile(id string, level int) {
	c.needs("admin.profiles", level)
	c.holdersInScope(func(u *user) bool { return u.profile == id })
	c.inScope(!c.groups.any(func(g *group) bool { return g.profile == id && !c.me.managesGroup(g.id) }))
}

func (c *call) uniqueProfileName(self *profile) {
	c.object("NAME_TAKEN", c.profiles.any(func(p *profile) bool { return p != self && !p.deleted && strings.EqualFold(p.name, self.name) }))
}

func (c *call) createProfile(name, module string) {
	c.send(`createProfile(input:{name:%q,modules:[%q]}){made:profile{id}}`, name, module)
	p := &profile{id: c.newID("profile"), name: name, exists: true, modules: set{module: true}}
	c.liveModule(module)
	c.needs("admin.profiles", create)
	c.handsOnModules(p.modules)
	c.uniqueProfileName(p)
	c.effect = func() { c.profiles[p.id] = p }
}

func (c *call) updateProfile(id, module string, add, stale bool) {
	c.send(`updateProfile(id:%q,input:{%sModules:[%q]}%s)`, id, addOrRemove(add), module, c.ifVersion(stale))
	p := c.liveProfile(id)
	c.mustSee(c.me.seesModule(module) && (!add || !c.modules.get(module).deleted))
	c.changesProfile(id, edit)
	if p.modules[module] != add {
		c.mustHold(c.held.hasOwnAccess(module))
		c.effect = func() { put(p.modules, module, add) }
	}
}

func (c *call) setProfileSettings(id, module string) {
	c.send(`setProfileSettings(profileId:%q,module:%q,values:{n:%d})`, id, module, c.serial)
	c.liveProfile(id)
	c.liveModule(module)
	c.changesProfile(id, edit)
}

// binProfile is "delete" or "restore".
func (c *call) binProfile(verb, id string) {
	c.send(`%sProfile(id:%q)`, verb, id)
	p := c.profiles.get(id)
	c.mustSee(c.me.seesProfile(id) && (verb == "restore" || !p.deleted))
	c.changesProfile(id, full)
	c.handsOnModules(p.modules)
	if verb == "restore" {
		c.applicable(p.deleted)
		c.uniqueProfileName(p)
	}
	c.effect = func() { p.deleted = verb == "delete" }
}

func (c *call) liveModule(key string) {
	c.mustSee(c.me.seesModule(key) && !c.modules.get(key).deleted)
}

func (c *call) changesModule(key string, level int, touchesRoles bool) {
	c.object("BUILT_IN", key == "admin" || slices.Contains(openModules, key))
	c.needs("admin.modules", level)
	if touchesRoles {
		c.needs("admin.managePermissions", 1)
		c.everythingInScope()
	}
}

// manifest declares the level permission "data", and perhaps more.
type manifest struct {
	key string
	// flag is one more permission, which defaultRole starts with.
	flag, defaultRole string
	// withRole declares the role "<key>Clerk"; withTypes, two resource types that anybody may view.
	withRole, withTypes bool
}

func (c *call) registerModule(in manifest) {
	m, clerk := c.modules.get(in.key), in.key+"Clerk"
	declares, defaults := levels{in.key + ".data": full}, map[string]string{}
	permissions, more := []string{`{name:"data",kind:LEVEL}`}, ""
	if in.flag != "" {
		declares[in.key+"."+in.flag] = 1
		put(defaults, in.key+"."+in.flag, in.defaultRole)
		roles := each(where([]string{in.defaultRole}, func(key string) bool { return key != "" }), func(key string) string {
			return fmt.Sprintf("{role:%q}", key)
		})
		permissions = append(permissions, fmt.Sprintf(`{name:%q,kind:FLAG,defaults:%s}`, in.flag, list(roles)))
	}
	if in.withRole {
		more = fmt.Sprintf(`,roles:[{key:%q,name:%[1]q,permissions:[{key:"%s.data",level:EDIT_ONLY}]}]`, clerk, in.key)
		c.object("NAME_TAKEN", c.roles.get(clerk).exists && c.roles[clerk].madeBy != in.key)
	}
	types := map[string]string{}
	if in.withTypes {
		const open = `defaults:[{role:"anonymous",actions:[VIEW]}]`
		more += `,resourceTypes:[{name:"skin",kind:DESIGN,` + open + `},{name:"note",kind:CONTRIBUTED,` + open + `}]`
		types = map[string]string{in.key + ".skin": "DESIGN", in.key + ".note": "CONTRIBUTED"}
		for kind := range types {
			for _, action := range contentActions {
				declares[kind+"."+action] = 1
			}
			defaults[kind+".view"] = "anonymous"
		}
	}
	c.send(`registerModule(input:{key:%q,name:"Module",permissions:%s%s})`, in.key, list(permissions), more)
	touchesRoles := in.withRole || len(defaults) > 0
	c.changesModule(in.key, map[bool]int{true: edit, false: create}[m.exists], touchesRoles)
	c.object("NAME_TAKEN", m.deleted)
	c.effect = func() {
		m.key, m.exists, m.touchesRoles, c.modules[in.key] = in.key, true, m.touchesRoles || touchesRoles, m
		for key, level := range declares {
			if c.declared[key] == 0 {
				c.declared[key], c.roles["administrator"].permissions[key] = level, level
				if r := c.roles[defaults[key]]; r != nil {
					r.permissions[key] = 1
				}
			}
		}
		if in.withRole && !m.declaredRole {
			m.declaredRole = true
			c.roles[clerk] = &role{key: clerk, name: clerk, exists: true, madeBy: in.key, permissions: levels{in.key + ".data": edit}}
		}
		for key, kind := range types {
			c.types[key] = kind
		}
	}
}

// binModule is "delete" or "restore".
func (c *call) binModule(verb, key string) {
	c.send(`%sModule(key:%q)`, verb, key)
	m := c.modules.get(key)
	c.mustSee(c.me.seesModule(key) && (verb == "restore" || !m.deleted))
	c.changesModule(key, full, m.touchesRoles)
	c.applicable(m.deleted == (verb == "restore"))
	c.effect = func() { m.deleted = verb == "delete" }
}

func (c *call) changesSystem(input string, args ...any) {
	c.send(`updateSystemSettings(input:{%s})`, fmt.Sprintf(input, args...))
	c.needs("admin.system", 1)
}

func (c *call) chooseDefaultGroup(id string) {
	c.changesSystem("defaultGroupId:%q", id)
	c.namesGroup(id)
	if id != c.defaultGroup {
		c.everythingInScope()
		c.leadsInto(id)
		c.withinBorder(c.tenantOf(id) == "")
		c.effect = func() { c.defaultGroup = id }
	}
}

func (c *call) chooseDefaultProfile(id string) {
	if c.changesSystem("defaultProfileId:%s", nullable(id)); id != "" {
		c.liveProfile(id)
	}
	if id != c.defaultProfile {
		c.everythingInScope()
		c.handsOnModules(c.profiles.get(id).modules)
		c.effect = func() { c.defaultProfile = id }
	}
}

func (c *call) setRegistration(open, approval bool) {
	c.changesSystem("registrationOpen:%t,requireApproval:%t,requireEmailVerification:false", open, approval)
	if open && (!c.registrationOpen || c.requireApproval && !approval) {
		c.handsOnModules(c.profiles.get(c.defaultProfile).modules)
		c.leadsInto(c.defaultGroup)
	}
	c.effect = func() { c.registrationOpen, c.requireApproval = open, approval }
}

func (c *call) setViewKeys(on bool) {
	c.changesSystem("viewKeys:%t", on)
	c.effect = func() { c.viewKeys = on }
}
