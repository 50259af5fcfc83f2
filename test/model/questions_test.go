package model

import (
	"fmt"
	"strings"
)

// inquiry is the caller asking about a subject.
type inquiry struct {
	subject rights
	// onlyCovered is set if nothing but admin.checkAccess within a group permits it, and guest if the subject is a guest there.
	permitted, onlyCovered, guest bool
}

// about is the caller unless as names somebody.
func (c *call) about(as string) inquiry {
	if as == "" {
		return inquiry{subject: c.me, permitted: true}
	}
	q, u := inquiry{subject: c.rightsOf(as, present)}, c.users.get(as)
	if q.permitted = u.exists && (c.me.seesUser(u) || c.me.has("admin.checkAccess")); !q.permitted {
		q.onlyCovered, q.guest = true, !c.me.coversWithin("admin.checkAccess", u, false)
		q.permitted = !q.guest || !u.deleted && c.me.coversWithin("admin.checkAccess", u, true)
	}
	return q
}

func (r rights) checksAccessAt(groupID string) bool {
	return r.has("admin.checkAccess") || r.levelWithin("admin.checkAccess", groupID) > 0
}

// answers tells a host no more than that their guest's rights allow it.
func (c *call) answers(q inquiry, allowed bool, rule string) {
	if q.guest && rule == "SUPER_ADMIN" {
		rule = "GRANTED"
	}
	c.query, c.answer = true, object{c.name: guarded(q.permitted, object{"allowed": allowed, "rule": rule})}
}

func (c *call) checkResource(key, action, childType, as string) {
	c.send(`checkResource(key:%q,action:%s,type:%q,as:%s){allowed rule}`, key, strings.ToUpper(action), childType, nullable(as))
	c.invalidIf(c.modules[moduleOf(childType)].deleted)
	r, q := c.resources.get(key), c.about(as)
	allowed, rule := q.subject.may(r, action, map[bool]string{true: childType, false: r.kind}[action == "create"])
	switch {
	case !r.exists || as != "" && as != c.me.id && !c.me.checksAccessAt(c.groupOf(r)) && (q.onlyCovered || !c.me.views(r)):
		allowed, rule = false, "NOT_FOUND"
	case as != "" && !c.usable(q.subject.user):
		allowed, rule = false, "ACCOUNT_INACTIVE"
	}
	c.answers(q, allowed, rule)
}

// mayUse decides on a permission at a group, or site-wide if within is empty.
func (r rights) mayUse(key string, level int, within string) (allowed bool, rule string) {
	switch {
	case r.exists && !r.usable(r.user):
		return false, "ACCOUNT_INACTIVE"
	case r.super:
		return true, "SUPER_ADMIN"
	case isModulePermission(key) && r.keptOut(within):
		return false, "TENANT_BORDER"
	case r.hasAllAt(levels{key: level}, within) || within == "" && r.level(key) >= level:
		return true, "GRANTED"
	}
	return false, "PERMISSION_MISSING"
}

func (c *call) permissionArguments(key string, level int, within string) string {
	c.invalidIf(c.declared[key] == 0 || c.modules.get(moduleOf(key)).deleted)
	if c.declared[key] == full {
		return fmt.Sprintf("key:%q,level:%s,within:%s", key, levelNames[level], nullable(within))
	}
	return fmt.Sprintf("key:%q,within:%s", key, nullable(within))
}

func (c *call) mayAskAt(q inquiry, within string) bool {
	return within == "" || c.liveGroup(within) && (c.me.checksAccessAt(within) || !q.onlyCovered && c.me.seesGroup(within))
}

func (c *call) checkPermission(key string, level int, within, as string) {
	c.send(`checkPermission(%s,as:%s){allowed rule}`, c.permissionArguments(key, level, within), nullable(as))
	q := c.about(as)
	q.permitted = q.permitted && (within != "" || !q.guest)
	allowed, rule := q.subject.mayUse(key, level, within)
	if !c.mayAskAt(q, within) {
		allowed, rule = false, "NOT_FOUND"
	}
	c.answers(q, allowed, rule)
}

func (c *call) whoHolds(key string, level int, within string) {
	c.send(`whoHolds(%s,first:500){totalCount nodes{userId}}`, c.permissionArguments(key, level, within))
	c.object("NOT_SIGNED_IN", !c.me.exists)
	c.mustSee(c.mayAskAt(c.about(""), within))
	c.needs("admin.checkAccess", 1)
	c.where(func() bool { return within == "" || c.me.checksAccessAt(within) })
	holders := c.users.ids(func(u *user) bool {
		allowed, _ := c.rightsFor(u, present).mayUse(key, level, within)
		return allowed && (c.me.has("admin.checkAccess") || c.me.coversWithin("admin.checkAccess", u, false) ||
			within != "" && c.me.coversWithin("admin.checkAccess", u, true))
	})
	c.query, c.answer = true, object{c.name: page(each(holders, named("userId")))}
}
