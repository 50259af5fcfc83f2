package model

import (
	"fmt"
	"slices"
	"strings"
)

// permissionInput spells one permission, and objects to one that cannot be set.
func (c *call) permissionInput(key string, level int) string {
	c.invalidIf(c.declared[key] == 0 || c.modules.get(moduleOf(key)).deleted)
	if slices.Contains(adminLevels, key) || key == moduleOf(key)+".data" {
		return fmt.Sprintf("[{key:%q,level:%s}]", key, levelNames[level])
	}
	return fmt.Sprintf("[{key:%q,allowed:%t}]", key, level > 0)
}

// promotes meets the rule that a new user administrator is given the default bypasses. u is nil for a new account.
func (c *call) promotes(does bool, u *user) {
	already := u != nil && (u.ownBypasses || c.rightsFor(u, permanentOnly).level("admin.users") >= edit)
	c.mustHold(!does || already || c.defaultBypasses&^c.held.heldBypasses() == 0)
}

func (c *call) setUserPermission(id, key string, level int) {
	c.send(`setUserPermissions(userId:%q,permissions:%s)`, id, c.permissionInput(key, level))
	u := c.liveUser(id)
	c.administers(u, edit)
	if old := u.direct[key]; old != level {
		c.mustHold(c.held.level(key) >= max(old, level))
		c.promotes(key == "admin.users" && level >= edit, u)
		c.meets(u, onRoles|onAllEdits)
		c.effect = func() { put(u.direct, key, level) }
	}
}

func addOrRemove(add bool) string { return map[bool]string{true: "add", false: "remove"}[add] }

// changeGroupList changes the "Managed" or the "Reachable" groups.
func (c *call) changeGroupList(which, id, groupID string, add bool) {
	c.send(`change%sGroups(userId:%q,%s:[%q])`, which, id, addOrRemove(add), groupID)
	u := c.liveUser(id)
	c.administers(u, edit)
	c.mustSee(c.me.seesGroup(groupID) && (!add || c.liveGroup(groupID)))
	groups, held := u.managed, c.held.managesGroup(groupID)
	if which == "Reachable" {
		groups, held = u.reachable, c.held.mayHandOnReach(groupID)
	}
	if groups[groupID] != add {
		c.mustHold(held)
		c.meets(u, onRoles|onAllEdits)
		c.effect = func() { put(groups, groupID, add) }
	}
}

func (c *call) setSuperAdmin(id string, value bool) {
	c.send(`setSuperAdmin(userId:%q,value:%t)`, id, value)
	u := c.liveUser(id)
	c.administers(u, edit)
	c.object("SUPER_ADMIN_ONLY", value)
	c.effect = func() { u.super = value }
}

// setUserClearance leaves the home site out unless setsHome.
func (c *call) setUserClearance(id string, to clearance, setsHome bool) {
	u, home := c.liveUser(id), ""
	if setsHome {
		home = ",homeSite:" + nullable(to.home)
	} else {
		to.home = u.clearance.home
	}
	c.send(`setUserClearance(userId:%q,input:{level:%d,expiresAt:%s%s})`, id, to.level, to.until, home)
	c.administers(u, edit)
	switch site := c.resources.get(to.home); {
	case to.home == "" || to.home == u.clearance.home:
	case !site.exists && strings.HasPrefix(u.clearance.home, "gone "+to.home+" "):
		to.home = u.clearance.home
	case !c.me.views(site) && to.home != c.me.clearance.home:
		c.object("UNSEEN_SITE", true)
		return
	default:
		c.invalidIf(site.parent != "")
	}
	if to != u.clearance {
		c.mustHold(c.held.holdsClearance(u.clearance) && c.held.holdsClearance(to))
		c.meets(u, onRoles|onAllEdits)
		c.effect = func() { u.clearance = to }
	}
}

func (c *call) handsOnModules(modules set) { c.mustHold(all(keys(modules), c.held.hasOwnAccess)) }

// setUserProfile takes the profile away if profileID is empty.
func (c *call) setUserProfile(id, profileID string) {
	if c.send(`clearUserProfile(userId:%q)`, id); profileID != "" {
		c.send(`setUserProfile(userId:%q,profileId:%q)`, id, profileID)
		c.liveProfile(profileID)
	}
	u := c.liveUser(id)
	c.administers(u, edit)
	if u.profile != profileID {
		c.handsOnModules(c.profiles.get(u.profile).modules)
		c.handsOnModules(c.profiles.get(profileID).modules)
		c.meets(u, onAllEdits)
		c.effect = func() { u.profile = profileID }
	}
}

func (u *user) override(module string) string {
	if allowed, overridden := u.overrides[module]; overridden {
		return map[bool]string{true: "ALLOW", false: "DENY"}[allowed]
	}
	return "INHERIT"
}

func (c *call) setUserModuleAccess(id, key, access string) {
	c.send(`setUserModuleAccess(userId:%q,module:%q,access:%s)`, id, key, access)
	u := c.liveUser(id)
	c.liveModule(key)
	c.administers(u, edit)
	if u.override(key) != access {
		// What a tenant has bought can be denied and given back, but not made the user's own.
		c.mustHold(c.held.hasOwnAccess(key) || c.held.accesses(key) && access != "ALLOW" && u.override(key) != "ALLOW")
		c.meets(u, onAllEdits)
		c.effect = func() {
			if u.overrides[key] = access == "ALLOW"; access == "INHERIT" {
				delete(u.overrides, key)
			}
		}
	}
}

// setUserSettings always writes a new value.
func (c *call) setUserSettings(id, key string) {
	c.send(`setUserSettings(userId:%q,module:%q,values:{n:%d})`, id, key, c.serial)
	u := c.liveUser(id)
	c.liveModule(key)
	if c.meets(u, onAllEdits); u == c.me.user {
		c.object("NOT_OWN_MODULE", !c.me.accesses(key))
		return
	}
	c.needs("admin.users", edit)
	c.changesOther(u)
}

func (c *call) setsProtections(id string) *user {
	u := c.liveUser(id)
	c.object("OWN_ADMINISTRATIVE_DATA", c.behind(u))
	c.needs("admin.protections", 1)
	c.changesOther(u)
	return u
}

func (c *call) protectUser(id string, to protections) {
	c.send(`protectUser(userId:%q,protections:%s)`, id, list(to.names()))
	u := c.setsProtections(id)
	c.effect = func() { u.protections = to }
}

// setUserBypasses puts the user back on the defaults unless own.
func (c *call) setUserBypasses(id string, own bool, to protections) {
	if c.send(`setUserBypasses(userId:%q,bypasses:%s)`, id, list(to.names())); !own {
		c.send(`resetUserBypasses(userId:%q)`, id)
		to = 0
	}
	u := c.setsProtections(id)
	after := *u
	after.ownBypasses, after.bypasses = own, to
	changed := c.rightsOf(id, includingExpired).heldBypasses() ^ c.rightsFor(&after, includingExpired).heldBypasses()
	c.mustHold(changed&^c.held.heldBypasses() == 0)
	c.effect = func() { *u = after }
}

func (c *call) protectRole(key string, to protections) {
	c.send(`protectRole(key:%q,protections:%s)`, key, list(to.names()))
	r := c.roles.get(key)
	c.mustSee(c.me.seesRole(key))
	c.needs("admin.protections", 1)
	c.everythingInScope()
	c.applicable(key != "anonymous" && key != "owner")
	c.effect = func() { r.protections = to }
}

func (c *call) updateProtectionSettings(bypasses protections, autoProtect bool) {
	c.send(`updateProtectionSettings(input:{defaultBypasses:%s,autoProtect:%t})`, list(bypasses.names()), autoProtect)
	c.needs("admin.protections", 1)
	c.everythingInScope()
	c.mustHold((bypasses^c.defaultBypasses)&^c.held.heldBypasses() == 0)
	c.effect = func() { c.defaultBypasses, c.autoProtect = bypasses, autoProtect }
}
