package model

import (
	"fmt"
	"slices"
	"strings"

	"bailiwick/test/testkit"
)

func (w *world) nameTaken(name string, by *user) bool {
	return name != "" && w.users.any(func(u *user) bool {
		return u != by && !u.deleted && (strings.EqualFold(u.login, name) || strings.EqualFold(u.email, name))
	})
}

// anchored says whether the memberships include one that keeps a user from being an orphan.
func (w *world) anchored(memberships map[string]membership, doomed set) bool {
	return slices.ContainsFunc(keys(memberships), func(id string) bool {
		return memberships[id].assigned && memberships[id].until == 0 && w.liveGroup(id) && !w.within(id, doomed)
	})
}

func (w *world) welcome(u *user, groupID string) {
	for _, g := range w.groups {
		if tenant := w.tenantOf(g.id); g.autoJoin && !g.deleted && (tenant == "" || tenant == w.tenantOf(groupID)) {
			u.memberships[g.id] = membership{state: "ACTIVE"}
		}
	}
	u.memberships[groupID] = membership{assigned: true, state: "ACTIVE"}
	if w.autoProtect {
		u.protections = w.defaultProtections
	}
	w.users[u.id] = u
}

// newAccount is the input of createUser. A clearance of 0 is left out.
type newAccount struct {
	login, email, group, role, profile string
	clearance                          int
	service                            bool
}

func (c *call) createUser(n newAccount) {
	u := newUser(c.newID("user"), n.login)
	more := "service:true"
	if u.service = n.service; !n.service {
		u.password, more = testkit.Password, fmt.Sprintf("password:%q", testkit.Password)
	}
	u.email, u.clearance.home = n.email, c.me.clearance.home
	if n.clearance > 0 {
		u.clearance.level, more = n.clearance, more+fmt.Sprintf(",clearance:{level:%d}", n.clearance)
		c.mustHold(n.clearance == 1 || c.held.holdsClearance(u.clearance))
	}
	c.send(`createUser(input:{login:%q,email:%s,groupIds:[%q],roles:%s,profileId:%s,%s}){made:user{id}}`,
		n.login, nullable(n.email), n.group, quoted(n.role), nullable(n.profile), more)
	c.namesGroup(n.group)
	c.needs("admin.users", create)
	c.at(n.group)
	c.leadsInto(n.group)
	if n.role != "" {
		c.namesAssignment(holding{role: n.role}, true)
		c.handsOnRole(holding{role: n.role}, true, nil)
		u.roles[n.role] = 0
	}
	if u.profile = n.profile; n.profile != "" {
		c.handsOnModules(c.liveProfile(n.profile).modules)
	}
	c.object("NAME_TAKEN", c.nameTaken(n.login, nil) || c.nameTaken(n.email, nil) || c.reserved(c.tenantOf(n.group), n.login, n.email))
	u.addressBoundTo = c.binds(c.tenantOf(n.group))
	u.passwordBoundTo = maybeIf(!n.service, u.addressBoundTo)
	c.effect = func() { c.welcome(u, n.group) }
}

func (c *call) register(login string) {
	u := newUser(c.newID("user"), login)
	u.email, u.password = fmt.Sprint("new", c.serial, "@example.test"), testkit.Password
	c.send(`register(input:{login:%q,email:%q,password:%q})`, login, u.email, u.password)
	c.object("REGISTRATION_CLOSED", !c.registrationOpen)
	c.object("NAME_TAKEN", c.nameTaken(login, nil))
	u.pending = c.requireApproval
	if !c.profiles.get(c.defaultProfile).deleted {
		u.profile = c.defaultProfile
	}
	c.effect = func() { c.welcome(u, c.defaultGroup) }
}

// updateUser changes the "login", "email" or "phone".
func (c *call) updateUser(id, field, value string, stale bool) {
	c.send(`updateUser(id:%q,input:{%s:%q}%s)`, id, field, value, c.ifVersion(stale))
	u := c.liveUser(id)
	stored := map[string]*string{"login": &u.login, "email": &u.email, "phone": &u.phone}[field]
	changes, own := *stored != value, u == c.me.user
	if !own {
		c.needs("admin.users", edit)
		c.changesOther(u)
	}
	if !changes {
		return
	}
	c.effect = func() {
		u.confirmed = u.confirmed && (field != "email" || strings.EqualFold(*stored, value))
		if *stored = value; field == "email" || field == "login" && c.by.boundTo != "" {
			u.addressBoundTo = c.binds(c.homeOf(u))
		}
	}
	switch {
	case field == "phone":
		c.meets(u, onAllEdits)
		return
	case own && field == "email":
		c.needs("portal.changeOwnEmail", 1)
		c.needsFreshSignIn()
		c.effect = nil // until it is confirmed
	case own:
		c.needs("portal.changeOwnLogin", 1)
	default:
		c.takeOver(u)
		c.meets(u, onAllEdits|map[string]protections{"login": onLogin, "email": onEmail | onPassword}[field])
	}
	c.notImpersonating()
	c.object("NAME_TAKEN", c.nameTaken(value, u) || !strings.EqualFold(*stored, value) && c.reserved(c.homeOf(u), value))
}

func (c *call) ifVersion(stale bool) string {
	if c.object("STALE_VERSION", stale); stale {
		return ",ifVersion:99999"
	}
	return ""
}

func (c *call) comparesRank(u *user) {
	c.object("TARGET_OUTRANKS", !c.held.coversRank(c.rightsFor(u, includingExpired).atHome()))
}

// changeStatus is "ban", "unban", "approve" or "reject".
func (c *call) changeStatus(verb, id string) {
	c.send(`%sUser(id:%q)`, verb, id)
	u := c.liveUser(id)
	c.administers(u, edit)
	c.comparesRank(u)
	met := onStatus | onAllEdits
	switch verb {
	case "ban":
		c.effect = func() { u.banned = true; c.endAll(u) }
	case "unban":
		c.effect = func() { u.banned = false }
	case "approve":
		c.applicable(!u.banned)
		c.effect = func() { u.pending = false }
	case "reject":
		met = onStatus | onDeletion
		c.applicable(u.pending)
		c.effect = func() { u.deleted = true }
	}
	c.meetsAtHome(u, met)
}

func (c *call) deleteUser(id string, permanent bool) {
	c.send(`deleteUser(id:%q,permanent:%t)`, id, permanent)
	u := c.users.get(id)
	c.mustSee(c.knows(u) && (permanent || !u.deleted))
	c.object("ROOT_ACCOUNT", id == root)
	if permanent || c.behind(u) {
		c.notImpersonating()
	}
	if u == c.me.user {
		c.needs("portal.deleteOwnAccount", 1)
		c.needsFreshSignIn()
	} else {
		c.administers(u, full)
		c.comparesRank(u)
		if permanent {
			c.comparesAccount(c.rightsFor(u, includingExpired).atHome())
		}
	}
	c.meetsAtHome(u, onDeletion)
	c.effect = func() {
		u.deleted = true
		if c.endAll(u); permanent {
			delete(c.users, id)
		}
	}
}

// restoreUser also gives the user a login, unless that is empty.
func (c *call) restoreUser(id, groupID, login string) {
	c.send(`restoreUser(id:%q,groupId:%s,login:%s)`, id, nullable(groupID), nullable(login))
	u := c.users.get(id)
	c.mustSee(c.knows(u))
	c.administers(u, full)
	c.comparesRank(u)
	c.meetsAtHome(u, onAllEdits)
	if login == "" {
		login = u.login
	} else if login != u.login {
		c.takeOver(u)
		c.meets(u, onLogin|onAllEdits)
		c.notImpersonating()
	}
	after := u.draft()
	if groupID != "" && u.exists {
		c.adds(u, after, groupID, false, 0)
		c.movesRoles(u, after)
	}
	c.applicable(u.deleted)
	c.withinBorder(c.hasOneHome(after))
	c.object("ORPHAN_USER", !c.anchored(after.memberships, nil))
	c.object("NAME_TAKEN", u.deleted && (c.nameTaken(login, u) || c.nameTaken(u.email, u) || c.reserved(c.homeOf(after), login, u.email)))
	c.effect = func() {
		if login != u.login && c.by.boundTo != "" {
			u.addressBoundTo = c.binds(c.homeOf(after))
		}
		u.deleted, u.deletedWith, u.memberships, u.login = false, "", after.memberships, login
	}
}

// inBulk makes the same change through bulkUpdateUsers.
func (c *call) inBulk(id, change string, args ...any) {
	c.send(`bulkUpdateUsers(ids:[%q],change:{%s}){results{problem{code rule reason}}}`, id, fmt.Sprintf(change, args...))
}
