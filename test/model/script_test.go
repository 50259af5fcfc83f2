package model

import (
	"fmt"
	"runtime/debug"
	"slices"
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
	// waits lets an hour pass, in place of a request.
	waits bool
	// reloads compares the server's snapshot with one loaded afresh, in place of a request.
	reloads bool
	// drawn is false for the steps that set the stage or check it.
	drawn bool
	// changed says that the call changed the world.
	changed bool
	// climbs is how the call broke the invariant.
	climbs []string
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

// compose runs write on a new installation, with the dice that a seed gives.
func compose(test testing.TB, seed int, perform func(step), write func(*author)) {
	rapid.Custom(func(t *rapid.T) bool {
		// rapid would swallow a panic, and start again with other dice.
		defer func() {
			if problem := recover(); problem != nil {
				test.Fatalf("%v\n%s", problem, debug.Stack())
			}
		}()
		a := &author{t: t, world: installed(), serial: 10, perform: perform, tried: map[string]int{}}
		a.credentials[rootSession] = &credential{id: rootSession, user: root, since: 1, until: 13}
		write(a)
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
			c.climbs = climbs(before, c)
		}
	} else {
		c.happen()
	}
	a.perform(c.step)
	return c
}

func (a *author) do(by string, does func(*call)) *call { return a.play(a.judge(a.move(by, does))) }

// session returns a working session of the user's, for which it may have to sign in.
func (a *author) session(id string, fresh bool) string {
	u := a.users[id]
	working := a.credentials.ids(func(cr *credential) bool {
		return cr.user == id && !cr.token && cr.impersonator == "" && a.works(cr) && (!fresh || cr.since == a.now)
	})
	if len(working) > 0 {
		return working[0]
	}
	if !u.active() || u.service {
		return ""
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
	a.asRoot(with3((*call).createRole, "red", "admin.users", edit))
	a.asRoot(with3((*call).createRole, "green", "pay.run", 1))
	a.asRoot(with2((*call).setRegistration, d.oneIn(2), true))
	var groups []string
	for i, above := range []int{-1, -1, 0, 0, 1, 2, 2, 4} {
		parent, settings := "", d.groupSettings()
		if settings.name = fmt.Sprint("Team ", i); above >= 0 {
			parent = groups[above]
		}
		groups = append(groups, a.asRoot(with2((*call).createGroup, parent, settings)).creates)
	}
	var users []string
	for i := range 10 {
		n := newAccount{
			login: fmt.Sprint("kim", i), group: pick(d, groups[:7]...), profile: maybe(d, 2, d.profile()), clearance: maybe(d, 2, d.below(7)),
		}
		users = append(users, a.asRoot(with1((*call).createUser, n)).creates)
	}
	for _, id := range users[:5] {
		a.makeAdministrator(d, id, pick(d, groups[0], groups[0], groups[1], groups[2]))
	}
	a.asRoot(with4((*call).changeUserRole, users[0], "administrator", true, 0))
	a.asRoot(with4((*call).changeUserRole, users[1], "administrator", true, hour(3+d.below(8))))
	a.asRoot(with4((*call).changeUserRole, users[5], pick(d, "editor", "author"), true, d.expiry()))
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

// caller picks who makes a move: mostly somebody with the permission, by any of their credentials.
func (a *author) caller(permission string) string {
	d := a.dice("")
	if d.oneIn(25) {
		return pick(d, "", pick(d, keys(a.credentials)...))
	}
	id := d.prefer(a.users.ids((*user).active), root, func(id string) bool {
		return (!a.users[id].super || d.oneIn(4)) && (permission == "" || a.rightsOf(id, present).has(permission))
	})
	others := a.credentials.ids(func(cr *credential) bool {
		return cr.user == id && (cr.token || cr.impersonator != "") && !cr.ended && (cr.until == 0 || a.now < cr.until)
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
	tally := func(c *call) string { return fmt.Sprint(c.name, c.outcomes) }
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
	a.perform(step{waits: true})
}

// wander draws moves, while time passes and people look around.
func (a *author) wander(moves int) {
	for i := 1; i <= moves; i++ {
		if a.drawMove(); i%40 == 0 {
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
