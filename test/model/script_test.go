package model

import (
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// step is one request, and what the model expects of it.
type step struct {
	by, header, name, text string
	query                  bool
	// outcomes lists what the rules allow; more than one only where they leave the choice open.
	outcomes []string
	// answer, if not nil, is the data that a success must return.
	answer any
	// creates names the id or secret in the answer.
	creates string
	// link names the token in the invitation that goes to mailTo.
	link, mailTo string
	// visit, if set, goes through a provider in place of a call. newAccount names the account that it creates.
	visit      *visit
	newAccount string
	// variant tells apart the cases of one mutation that the runs must all reach.
	variant string
	// waits lets an hour pass, in place of a request.
	waits bool
	// reloads compares the server's snapshot with one loaded afresh, in place of a request.
	reloads bool
	// drawn is false for the steps that set the stage or check it.
	drawn bool
	// changed says that the call changed the world.
	changed bool
	// climbs and crossings say how the call broke the invariants.
	climbs, crossings []string
	// callerInfo describes the caller, for a failure's message.
	callerInfo string
}

// rootSession is the session that the test kit starts with.
const rootSession = "#session1"

// author writes a script by playing it on the model. It hands each step on, and reads no answer.
type author struct {
	t *rapid.T
	*world
	serial  int
	perform func(step)
	// tried counts outcomes by mutation, so that rare ones can be preferred.
	tried map[string]int
}

// newAuthor starts on a new installation. Without t it has no dice.
func newAuthor(t *rapid.T, perform func(step)) *author {
	a := &author{t: t, world: installed(), serial: 10, perform: perform, tried: map[string]int{}}
	a.credentials[rootSession] = &credential{id: rootSession, user: root, since: 1, until: 13, byPassword: true}
	return a
}

// compose runs write on a new installation, with the dice that a seed gives.
func compose(test testing.TB, seed int, perform func(step), write func(*author)) {
	rapid.Custom(func(t *rapid.T) bool {
		// rapid would swallow a panic, and start again with other dice.
		defer func() {
			if problem := recover(); problem != nil {
				test.Fatalf("%v\n%s", problem, debug.Stack())
			}
		}()
		write(newAuthor(t, perform))
		return true
	}).Example(seed)
}

func (a *author) dice(by string) dice {
	return dice{t: a.t, world: a.world, me: a.rightsOf(a.credentials.get(by).user, present)}
}

func (a *author) move(by string, does func(*call)) move {
	a.serial++
	return move{by: by, serial: a.serial, does: does}
}

// play makes a judged call, and adds it to the script.
func (a *author) play(c *call) *call {
	c.callerInfo = fmt.Sprintf("hour %d, %+v\nby %+v", int(a.now), *c.by, *c.me.user)
	if c.succeeds() && !c.query {
		before := a.clone()
		c.happen()
		if c.changed = !same(before, a.world); c.changed || c.takesOver != nil {
			c.climbs, c.crossings = climbs(before, c), append(changesAcrossBorder(before, c), a.powerFromProviders()...)
		}
	} else {
		c.happen()
	}
	c.crossings = append(c.crossings, a.rightsOf(c.me.id, present).seenAcrossBorder()...)
	a.perform(c.step)
	return c
}

func (a *author) do(by string, does func(*call)) *call { return a.play(a.judge(a.move(by, does))) }

// session returns a working session of the user's, for which it may have to sign in.
func (a *author) session(id string, fresh bool) string {
	u := a.users[id]
	working := a.credentials.ids(func(cr *credential) bool {
		return cr.user == id && !cr.token && cr.impersonator == "" && a.works(cr) && (!fresh || cr.since == a.now) &&
			!a.outgrown(cr) && !a.stoppedByProviderOnly(cr)
	})
	if len(working) > 0 {
		return working[0]
	}
	if !a.usable(u) || u.service {
		return ""
	}
	if u.password == "" || a.providerOnly(u) || !a.inReachOf(u.passwordBoundTo, u) {
		return a.sessionThroughProvider(u)
	}
	return a.do("", with2((*call).signIn, u.login, u.password)).creates
}

func (a *author) asRoot(does func(*call)) *call { return a.do(a.session(root, false), does) }

// setStage has the root build a small directory in which rights are spread unevenly.
func (a *author) setStage() {
	d := a.dice(rootSession)
	a.asRoot(with1((*call).registerModule, manifest{key: "wiki", withTypes: true, withRole: true}))
	a.asRoot(with1((*call).registerModule, manifest{key: "pay", flag: "run"}))
	a.asRoot(with2((*call).createProfile, "Profile 0", "pay"))
	a.asRoot(with2((*call).createProfile, "Profile 1", "wiki"))
	a.asRoot(with4((*call).createRole, "red", "", "admin.users", edit))
	a.asRoot(with4((*call).createRole, "green", "", "pay.run", 1))
	a.asRoot(with2((*call).setRegistration, d.oneIn(2), true))
	var groups []string
	for i, above := range []int{-1, -1, 0, 0, 1, 2, 2, 4} {
		parent, settings := "", d.groupSettings()
		if settings.name = fmt.Sprint("Team ", i); above >= 0 {
			parent = groups[above]
		}
		groups = append(groups, a.asRoot(with3((*call).createGroup, parent, settings, false)).creates)
	}
	var users []string
	for i := range 10 {
		n := newAccount{
			login: fmt.Sprint("kim", i), email: fmt.Sprint("kim", i, "@example.test"), group: pick(d, groups[:7]...),
			profile: maybe(d, 2, d.profile()), clearance: maybe(d, 2, d.below(7)),
		}
		users = append(users, a.asRoot(with1((*call).createUser, n)).creates)
	}
	for _, id := range users[:5] {
		a.makeAdministrator(d, id, pick(d, groups[0], groups[0], groups[1], groups[2]))
	}
	a.asRoot(with4((*call).changeUserRole, users[0], holding{role: "administrator"}, true, 0))
	a.asRoot(with4((*call).changeUserRole, users[1], holding{role: "administrator"}, true, hour(3+d.below(8))))
	a.asRoot(with4((*call).changeUserRole, users[5], holding{role: pick(d, "editor", "author")}, true, d.expiry()))
	a.asRoot(with2((*call).setSuperAdmin, users[9], d.oneIn(2)))
	a.asRoot(with2((*call).updateProtectionSettings, d.protections(), false))
	a.asRoot(with2((*call).protectRole, "green", d.protections()))
	for _, place := range [][2]string{{"a", ""}, {"b", ""}, {"a/0", "a"}, {"a/1", "a"}, {"a/0/0", "a/0"}, {"b/0", "b"}, {"b/0/0", "b/0"}} {
		a.asRoot(func(c *call) {
			c.createResource(place[0], place[1], d.resourceType(), maybe(d, 4, pick(d, groups...)), maybe(d, 5, d.below(4)), d.oneIn(2))
		})
		a.asRoot(with2((*call).setResourceOwner, place[0], pick(d, users...)))
		key := d.contentKey()
		if d.oneIn(2) && !slices.Contains(key.roles, "ADMINISTRATOR") {
			key.roles = append(key.roles, "ADMINISTRATOR")
		}
		a.asRoot(with3((*call).issueKey, place[0], pick(d, pick(d, groups...), pick(d, users...), pick(d, users...)), key))
		a.asRoot(with2((*call).protectUser, pick(d, users...), maybe(d, 2, d.protections())))
	}
	a.placeRights(d, groups, users)
}

// placeRights adds roles within groups, and two tenants, each with its administrators, a provider, a role, a site and a guest.
func (a *author) placeRights(d dice, groups, users []string) {
	a.asRoot(with4((*call).createRole, "blue", "", "admin.users", full))
	for _, key := range []string{"admin.groups", "admin.roles", "admin.assignRoles", "admin.managePermissions", "admin.impersonate"} {
		a.asRoot(with3((*call).setRolePermission, "blue", key, a.declared[key]))
	}
	a.asRoot(with4((*call).changeUserRole, users[6], holding{role: pick(d, "administrator", "blue"), within: groups[0]}, true, 0))
	a.asRoot(with4((*call).changeUserRole, pick(d, users[2:9]...), holding{role: "blue", within: pick(d, groups[:3]...)}, true, d.expiry()))
	a.asRoot(with3((*call).changeGroupRole, pick(d, groups[2:]...), holding{role: "green", within: maybe(d, 2, groups[0])}, true))
	guest := pick(d, users[5:9]...)
	for i, parent := range []string{groups[0], pick(d, "", groups[0], groups[1])} {
		settings := d.groupSettings()
		settings.name = fmt.Sprint("Customer ", i)
		tenant := a.asRoot(with3((*call).createGroup, parent, settings, true)).creates
		team := a.asRoot(with3((*call).createGroup, tenant, d.groupSettings(), false)).creates
		a.asRoot(with4((*call).createRole, "red", tenant, pick(d, "pay.run", "content.page.edit", "admin.audit"), 1))
		a.asRoot(with3((*call).changeGroupRole, team, holding{role: tenant + "/red", within: pick(d, tenant, team)}, true))
		var people []string
		mailDomain := fmt.Sprint("d", i, ".test")
		for j, groupID := range []string{tenant, pick(d, tenant, team), team} {
			login := fmt.Sprint("sam", 3*i+j)
			n := newAccount{login: login, email: login + "@" + []string{mailDomain, "example.test", mailDomain}[j], group: groupID}
			people = append(people, a.asRoot(with1((*call).createUser, n)).creates)
		}
		a.asRoot(with4((*call).changeUserRole, people[0], holding{role: "administrator", within: tenant}, true, 0))
		a.asRoot(with4((*call).changeUserRole, people[1], holding{role: "blue", within: pick(d, tenant, team)}, true, d.expiry()))
		a.connect(tenant, mailDomain, a.users.get(people[0]).email)
		site := fmt.Sprint("t", i)
		a.asRoot(func(c *call) { c.createResource(site, "", "content.page", "", 0, true) })
		a.asRoot(with2((*call).setResourceGroup, site, tenant))
		// The dice may have made an account that was refused.
		if invited := a.users[guest]; invited != nil {
			link := a.asRoot(with3((*call).inviteByEmail, invited.email, pick(d, tenant, team), holding{})).link
			a.do(a.session(guest, false), with2((*call).acceptInvitation, link, ""))
		}
		guest = pick(d, people...)
	}
}

func (a *author) makeAdministrator(d dice, id, groupID string) {
	a.asRoot(with4((*call).changeGroupList, "Managed", id, groupID, true))
	gifts := levels{"admin.impersonate": 1}
	for _, key := range adminLevels {
		gifts[key] = pick(d, 0, edit, create, full, full, full)
	}
	for _, key := range adminFlags {
		rare := key == "admin.manageAllGroups" || key == "admin.accessAllModules" || key == "admin.credentials" || key == "admin.checkAccess"
		gifts[key] = map[bool]int{true: maybe(d, 6, 1), false: pick(d, 0, 1, 1)}[rare]
	}
	for _, key := range keys(gifts) {
		if gifts[key] > 0 && !d.oneIn(10) {
			a.asRoot(with3((*call).setUserPermission, id, key, gifts[key]))
		}
	}
}

// isFit is for a kind of move's permission, or for one of the words that stand in for it.
func isFit(r rights, permission string) bool {
	switch permission {
	case "":
		return true
	case superAdmin:
		return r.super
	case invited:
		return r.invitations.any(func(in *invitation) bool { return r.isPending(in) && strings.EqualFold(in.email, r.email) })
	case vendor:
		return r.groups.any(func(g *group) bool { return g.tenant && !g.erased && r.levelAt("admin.groups", g.parent) >= edit })
	}
	return r.hasAnywhere(permission)
}

// caller picks who makes a move: mostly somebody with the permission, by any of their credentials.
func (a *author) caller(permission string) string {
	d := a.dice("")
	if d.oneIn(25) {
		return pick(d, "", pick(d, keys(a.credentials)...))
	}
	id := d.prefer(a.users.ids(a.usable), root, func(id string) bool {
		return (!a.users[id].super || permission == superAdmin || d.oneIn(4)) && isFit(a.rightsOf(id, present), permission) &&
			(!a.lacksSecondFactor(&credential{user: id}) || d.oneIn(3))
	})
	others := a.credentials.ids(func(cr *credential) bool {
		return cr.user == id && (cr.token || cr.impersonator != "" || cr.boundTo != "") && !cr.ended && (cr.until == 0 || a.now < cr.until)
	})
	if len(others) > 0 && d.oneIn(2) {
		return pick(d, others...)
	}
	by := a.session(id, d.oneIn(30))
	if by != "" && a.users[id].mustChange && d.oneIn(2) {
		a.do(by, (*call).changePassword)
	}
	return by
}

var weighted = func() (list []kind) {
	for _, k := range kinds {
		list = append(list, slices.Repeat([]kind{k}, k.weight)...)
	}
	return list
}()

// drawMove draws a few moves of one kind and caller. It keeps the one whose outcome has been the
// rarest, with a bias to success, which keeps the directory changing.
func (a *author) drawMove() {
	k := pick(a.dice(""), weighted...)
	by := a.caller(k.permission)
	d := a.dice(by)
	var best *call
	tally := func(c *call) string { return fmt.Sprint(c.name, c.variant, c.outcomes) }
	cost := func(c *call) int { return a.tried[tally(c)] * map[bool]int{true: 1, false: 4}[c.succeeds()] }
	for range 4 {
		m := a.move(by, k.draw(d))
		m.header = maybe(d, 150, d.module())
		if c := a.judge(m); best == nil || cost(c) < cost(best) {
			best = c
		}
	}
	a.tried[tally(best)]++
	best.drawn = true
	a.play(best)
}

func (a *author) wait() {
	a.now++
	clear(a.invited)
	a.perform(step{waits: true})
}

// wander draws moves, while time passes and people look around.
func (a *author) wander(moves int) {
	for i := 1; i <= moves; i++ {
		if a.drawMove(); i%40 == 0 {
			a.relaxPolicies()
			a.wait()
		}
		if i%20 == 0 {
			a.look(a.caller(""))
		}
		if i%100 == 0 || i == moves {
			a.look(a.session(root, false))
			a.perform(step{reloads: true})
		}
	}
}

func (a *author) look(by string) {
	if c := a.judge(a.move(by, (*call).lookAround)); c.succeeds() {
		a.play(c)
	}
}
