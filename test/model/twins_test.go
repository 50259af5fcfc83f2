package model

import (
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

// exceptions lists the answers that may depend on what the caller cannot see: a call, and its outcome in
// either directory. Each is in docs/security.md.
var exceptions = regexp.MustCompile(`^(` + strings.Join([]string{
	`.* NAME_TAKEN`,
	`.* TARGET_OUTRANKS`,
	`(changeUserGroups|bulkUpdateUsers|restoreUser|deleteGroup|checkGroup) .*ORPHAN_USER`,
	`(deleteGroup|checkGroup) .*DEFAULT_GROUP`,
	`(\w+Role|\w+Profile|setRolePermissions|setProfileSettings) .*(OUT_OF_SCOPE|NOT_HELD)`,
	`(setUserPermissions|changeUserRoles|bulkUpdateUsers|createUser) .*NOT_HELD`,
	`deleteRole .*PROTECTED`,
	`(updateGroup|moveResource|updateSystemSettings) .*NOT_HELD`,
	`(deleteResource|moveResource) .*PERMISSION_MISSING`,
	`(setUserPermissions|setRolePermissions|createRole|checkPermission) INVALID`,
	`(impersonate|protectUser|\w+UserBypasses|checkUser) .*(TARGET_IS_SUPER_ADMIN|NOT_HELD|PROTECTED|NOT_APPLICABLE)`,
	`changeResourceAudience (OK|.*NOT_HELD)`,
	`(changeUserGroups|changeUserRoles|bulkUpdateUsers) .*(TARGET_IS_SUPER_ADMIN|NOT_HELD|PROTECTED)`,
	`moveGroup .*(NOT_HELD|ROLE_OUT_OF_PLACE)`,
	`(updateGroup|deleteTenant) .*TENANT_BORDER`,
	`(inviteByEmail|resendInvitation) RATE_LIMITED`,
	`signIn .*`,
}, "|") + `)$`)

// twins are two directories that look the same to one observer.
type twins struct {
	*testing.T
	authors [2]*author
	players [2]*player
	// replies are to the latest step in each.
	replies [2]Reply
	// observer is a session, or empty for the anonymous caller.
	observer string
	// touched names all that has ever differed.
	touched set
	// strict leaves all that the observer sees untouched. Otherwise its hidden links may differ too.
	strict bool
	// otherTenant, if set, is the only place in which the two differ.
	otherTenant string
	*twinTally
}

type twinTally struct{ rounds, hidden, compared, excepted int }

func TestWhatIsUnseenChangesNoAnswer(t *testing.T) { compareTwins(t, (*twins).chooseObserver) }

// TestAnotherTenantChangesNoAnswer does not rely on the model's sight: any change inside the other tenant will do.
func TestAnotherTenantChangesNoAnswer(t *testing.T) { compareTwins(t, (*twins).chooseTenants) }

func compareTwins(t *testing.T, choose func(*twins, *author, map[string]string)) {
	n := &twinTally{}
	eachSeed(t, func(t *testing.T, seed int, database func(testing.TB) Database) {
		w := &twins{
			T: t, players: [2]*player{newPlayer(t, database(t)), newPlayer(t, database(t))}, touched: set{}, strict: seed%4 < 2, twinTally: n,
		}
		compose(t, seed, func(s step) { w.players[0].play(s); w.players[1].play(s) }, func(a *author) {
			a.setStage()
			a.wander(*moves / 10)
			w.fork(a, choose)
			for range *moves / 100 {
				n.rounds++
				w.vary(8)
				for range 25 {
					w.compareQuery()
					w.compareMutation()
				}
				w.compareExports()
			}
		})
	})
	t.Logf("%d hidden changes, %d answers the same, %d exceptions", n.hidden, n.compared, n.excepted)
	if !t.Failed() && n.hidden < n.rounds {
		t.Error("too little is hidden for the runs to show much")
	}
}

// fork chooses the observer, and gives each directory a model of its own. Everybody signs in first, as
// that can be seen.
func (w *twins) fork(a *author, choose func(*twins, *author, map[string]string)) {
	sessions := map[string]string{}
	for _, id := range a.users.ids(func(u *user) bool { return !u.mustChange }) {
		put(sessions, id, a.session(id, true))
	}
	choose(w, a, sessions)
	for i := range w.authors {
		w.authors[i] = &author{t: a.t, world: a.clone(), serial: (i + 1) * 100_000, perform: func(s step) { w.replies[i] = w.players[i].play(s) }}
	}
}

func (w *twins) chooseObserver(a *author, sessions map[string]string) {
	d := a.dice("")
	candidates := where(keys(sessions), func(id string) bool {
		r := a.rightsOf(id, present)
		return !r.hasAnywhere("admin.checkAccess") && !r.has("admin.manageAllGroups")
	})
	w.observer = sessions[d.prefer(candidates, "", func(id string) bool {
		return a.rightsOf(id, present).hasAnywhere("admin.access") || d.oneIn(4)
	})]
}

// chooseTenants picks a tenant's administrator, and a tenant that they have nothing to do with.
func (w *twins) chooseTenants(a *author, sessions map[string]string) {
	d := a.dice("")
	id := pick(d, where(keys(sessions), func(id string) bool {
		r := a.rightsOf(id, present)
		return r.confinedTo() != "" && r.hasAnywhere("admin.users")
	})...)
	w.observer = sessions[id]
	w.otherTenant = pick(d, a.groups.ids(func(g *group) bool { return g.tenant && !g.deleted && g.id != a.homeOf(a.users.get(id)) })...)
	if id == "" || w.otherTenant == "" {
		w.Skip("this history leaves no two tenants to compare")
	}
}

// outside is a world without the other tenant. Of its people who have come out of it, the names remain.
func (w *twins) outside(whole *world) *world {
	part := whole.only(func(id string) bool { return !whole.under(id, w.otherTenant) })
	for id, u := range part.users {
		u.login, u.deleted = whole.users[id].login, whole.users[id].deleted
	}
	return part
}

// showsOfGuests is what an administrator learns of another tenant through guests, as docs/security.md says: what their own
// people gain there, and whatever decides what their guests may do here.
func (r rights) showsOfGuests() []string {
	return each(r.users.ids(r.seesContact), func(id string) string {
		u := r.rightsOf(id, present)
		switch {
		case r.seesUser(u.user):
			return fmt.Sprint(where(keys(r.modules), u.accesses), u.effectiveProtections(), u.heldBypasses())
		case slices.ContainsFunc(r.groupsOf(u.user, true), r.administersGroup):
			return fmt.Sprint(r.usable(u.user), u.mustChange, u.super, u.direct, u.managed, u.reachable, u.clearance, u.overrides)
		}
		return ""
	})
}

// protectionsSeen includes those that come through a hidden group: a user shows all that would block a change.
func (r rights) protectionsSeen() []protections {
	return each(r.users.ids(r.seesUser), func(id string) protections { return r.rightsOf(id, present).effectiveProtections() })
}

func (w *twins) observerIn(in *world) rights {
	return in.rightsOf(in.credentials.get(w.observer).user, present)
}

func (w *twins) alike(a, b *world) bool {
	look := move{by: w.observer, does: (*call).lookAround}
	if w.otherTenant != "" {
		return b.groups[w.otherTenant].tenant && w.observerIn(b).confinedTo() != "" && same(w.outside(a), w.outside(b)) &&
			slices.Equal(w.observerIn(a).showsOfGuests(), w.observerIn(b).showsOfGuests())
	}
	if w.strict && slices.ContainsFunc(slices.Concat(differing(a, b), keys(w.touched)), w.observerIn(b).sees) ||
		!same(w.observerIn(a).seenPart(), w.observerIn(b).seenPart()) ||
		!slices.Equal(w.observerIn(a).protectionsSeen(), w.observerIn(b).protectionsSeen()) {
		return false
	}
	left, right := a.judge(look), b.judge(look)
	return left.succeeds() && right.succeeds() && slices.Equal(facts(left.answer), facts(right.answer))
}

// rehearse makes a move in a copy of a world.
func rehearse(in *world, m move) *call {
	c := in.clone().judge(m)
	c.happen()
	return c
}

func (w *twins) noteDifferences() {
	for _, name := range differing(w.authors[0].world, w.authors[1].world) {
		w.touched[name] = true
	}
}

// vary has others make changes in the second directory that the observer cannot see.
func (w *twins) vary(changes int) {
	a := w.authors[1]
	for tries := changes * 40; changes > 0 && tries > 0; tries-- {
		d, k := a.dice(""), pick(a.dice(""), weighted...)
		others := a.credentials.ids(func(cr *credential) bool { return !cr.token && cr.user != w.observerIn(a.world).id && a.works(cr) })
		by := d.prefer(others, "", func(id string) bool { return a.users[a.credentials[id].user].super })
		d = a.dice(by)
		if w.otherTenant != "" {
			d.favourites = set{}
			for _, name := range differing(a.world, w.outside(a.world)) {
				d.favourites[name] = true
			}
		}
		m := a.move(by, k.draw(d))
		if !a.judge(m).succeeds() {
			continue
		}
		if after := rehearse(a.world, m).world; !same(after, a.world) && w.alike(w.authors[0].world, after) {
			a.play(a.judge(m))
			w.noteDifferences()
			w.hidden, changes = w.hidden+1, changes-1
		}
	}
}

// dice draws from either directory, with a liking for what differs.
func (w *twins) dice() dice {
	d := pick(w.authors[0].dice(""), w.authors[:]...).dice(w.observer)
	d.favourites = w.touched
	return d
}

// compareMutation has the observer try the same move in both. One that would bring a difference into
// sight, such as joining a group, is left out.
func (w *twins) compareMutation() {
	d, a, b := w.dice(), w.authors[0], w.authors[1]
	m := a.move(w.observer, pick(d, weighted...).draw(d))
	left, right := rehearse(a.world, m), rehearse(b.world, m)
	switch {
	// Whoever holds an invitation's link reads that mailbox, and may know about its account. A provider's visitor is somebody else.
	case left.query || left.text != right.text || left.name == "acceptInvitation" || left.visit != nil:
	case !slices.Equal(left.outcomes, right.outcomes):
		w.except(left.name, left.text, slices.Concat(left.outcomes, right.outcomes),
			fmt.Sprint("the rules say ", left.outcomes, " and ", right.outcomes))
	case !left.succeeds() || w.alike(left.world, right.world):
		a.play(a.judge(m))
		b.play(b.judge(m))
		w.noteDifferences()
		w.compare(left.name, left.text, outcome(w.replies[0]))
	}
}

func (w *twins) compareQuery() {
	d := w.dice()
	text := drawProbe(d)
	// The log tells that something seen has changed, even if not how. whoCanManage foretells TARGET_OUTRANKS without naming it.
	tellsOfChanges := strings.Contains(text, "audit") || strings.HasPrefix(text, "whoCanManage")
	if tellsOfChanges && slices.ContainsFunc(keys(w.touched), func(name string) bool {
		return d.me.sees(name) || w.otherTenant == "" && d.me.covers("admin.audit", name)
	}) {
		return
	}
	// Anybody learns how a domain's people sign in, but nothing of an account.
	if login := strings.Split(text+`"`, `"`)[1]; strings.HasPrefix(text, "signInOptions") &&
		!slices.Equal(facts(w.authors[0].optionsFor(login)), facts(w.authors[1].optionsFor(login))) {
		return
	}
	name, outcomes := text[:strings.IndexAny(text, "({")], []string{}
	for i, p := range w.players {
		w.replies[i] = p.send(step{by: w.observer, text: text, query: true})
		if outcomes = append(outcomes, outcome(w.replies[i])); w.replies[i].Status != 200 || w.replies[i].Data == nil && outcomes[i] == invalid {
			w.Fatalf("%s is no query: %s", text, w.replies[i].Body)
		}
		if decision, _ := w.replies[i].Data[name].(object); decision["rule"] != nil {
			outcomes[i] = fmt.Sprint(decision["rule"])
		}
	}
	w.compare(name, text, outcomes...)
}

func (w *twins) compareExports() {
	var sheets [2]string
	for i, p := range w.players {
		reply := p.Anon.WithToken(p.secrets[w.observer]).Request(http.MethodGet, "/export/users.csv", "")
		sheets[i] = fmt.Sprint(reply.Status, chance.ReplaceAllString(reply.Body, "*"))
	}
	Equal(w, sheets[0], sheets[1], "the export")
	w.compared++
}

// chance matches what two servers never share: secrets, times, and the numbers of new rows.
var chance = regexp.MustCompile(`\bbw[a-z]_[\w-]+|` + serverID.String())

func (w *twins) compare(name, text string, outcomes ...string) {
	var bodies [2]string
	var answers [2]object
	for i, p := range w.players {
		Must(w, json.Unmarshal([]byte(p.masked(w.replies[i].Body)), &answers[i]))
		encoded, err := json.Marshal(p.toModel(answers[i]))
		Must(w, err)
		Must(w, json.Unmarshal(chance.ReplaceAll(encoded, []byte("*")), &answers[i]))
		// Fields are resolved side by side, so only the errors have no order.
		answers[i]["errors"] = facts(answers[i]["errors"])
		bodies[i] = fmt.Sprint(answers[i])
	}
	if bodies[0] == bodies[1] {
		w.compared++
		return
	}
	// Two successes have no excuse for differing.
	outcomes = where(outcomes, func(got string) bool { return got != succeeds })
	w.except(name, text, outcomes, "the answers differ, if only in order\n"+difference("first",
		facts(answers[0]), "second", facts(answers[1])))
}

func (w *twins) except(name, text string, outcomes []string, problem string) {
	if !slices.ContainsFunc(outcomes, func(got string) bool { return exceptions.MatchString(name + " " + got) }) {
		w.Fatalf("%.200s\n%s\nhidden: %s\nobserver: %+v\n%s", text, problem, keys(w.touched),
			*w.observerIn(w.authors[1].world).user, history(w.players[1].past, text+problem))
	}
	w.excepted++
}
