package test

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/netconf"
	. "bailiwick/test/testkit"
)

// directoryAdmin changes a directory under the server's feet.
type directoryAdmin struct {
	t *testing.T
	*ldap.Conn
}

func bindTo(t *testing.T, address, caFile, name string) directoryAdmin {
	trusted, err := netconf.TLSConfig("127.0.0.1", caFile)
	Must(t, err)
	conn, err := ldap.DialURL(address, ldap.DialWithTLSConfig(trusted))
	Must(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	Must(t, conn.Bind(name, Password))
	return directoryAdmin{t, conn}
}

func (d directoryAdmin) set(dn, attribute string, values ...string) {
	d.t.Helper()
	request := ldap.NewModifyRequest(dn, nil)
	request.Replace(attribute, values)
	Must(d.t, d.Modify(request))
}

func (d directoryAdmin) add(dn string, attributes map[string][]string) {
	d.t.Helper()
	request := ldap.NewAddRequest(dn, nil)
	for name, values := range attributes {
		request.Attribute(name, values)
	}
	Must(d.t, d.Add(request))
}

const (
	staffBase = "ou=staff," + SlapdBase
	crewDN    = "cn=crew,ou=groups," + SlapdBase
)

func staffDN(n int) string { return fmt.Sprintf("uid=p%d,%s", n, staffBase) }

// staffEntries has people from p0 on. p0 and p1 are in deck, which is in crew.
func staffEntries(count int) []string {
	entries := list("dn: "+staffBase+"\nobjectClass: organizationalUnit",
		"dn: cn=deck,ou=groups,"+SlapdBase+"\nobjectClass: groupOfNames\nmember: "+strings.ToUpper(staffDN(0))+"\nmember: "+staffDN(1),
		"dn: "+crewDN+"\nobjectClass: groupOfNames\nmember: cn=deck,ou=groups,"+SlapdBase+"\nmember: "+crewDN)
	for i := range count {
		entries = append(entries, fmt.Sprintf("dn: %s\nobjectClass: inetOrgPerson\ncn: Sample\nsn: Person\nmail: p%d@corp.example.test\n"+
			"employeeType: active\nuserPassword: %s", staffDN(i), i, OtherPassword))
	}
	return entries
}

// synced is a tenant whose provider follows a slapd. People leave by losing their employeeType.
type synced struct {
	*World
	admin                 directoryAdmin
	slapd                 Slapd
	tenant, crew, id, key string
}

func readCA(t *testing.T, file string) string {
	certificate, err := os.ReadFile(file)
	Must(t, err)
	return string(certificate)
}

func newSynced(w *World, people int) *synced {
	s := &synced{World: w, slapd: StartSlapd(w.T, staffEntries(people)...), tenant: tenantWithDomain(w, "Corp", "corp.example.test")}
	s.admin, s.crew = bindTo(w.T, s.slapd.TLS, s.slapd.CAFile, SlapdAdmin), w.Group("Crew", s.tenant)
	s.id, s.key = tenantProvider(w, s.tenant, `caCertificate:%q,mappings:[{from:%q,groupIds:[%q]}],%s`,
		readCA(w.T, s.slapd.CAFile), crewDN, s.crew, s.settings(staffBase, ""))
	return s
}

func (s *synced) settings(base, more string) string {
	return fmt.Sprintf(`ldap:{url:%q,userBase:%q,userFilter:"(&(uid={login})(!(employeeType=left)))",groupBase:"ou=groups,%s" %s}`,
		s.slapd.TLS, base, SlapdBase, more)
}

func (s *synced) configure(base, more string) {
	s.Root.Do(`updateProvider(id:%q,input:{%s})`, s.id, s.settings(base, more))
}

func (s *synced) user(login, fields string) Value {
	return userByLogin(s.World, login, fields)
}

// syncOutcome is a run's state, and the counts that are not zero.
type syncOutcome struct {
	summary string
	Value
}

func awaitSync(w *World, id string) (run syncOutcome) {
	w.Helper()
	Eventually(w, "the synchronisation ends", func() bool {
		run.Value = w.Root.Get(`syncRuns(providerId:%q){state problem created updated banned unbanned unchanged skipped
			lines{person message}}`, id).At("0")
		return run.Text("state") != "RUNNING"
	})
	run.summary = run.Text("state")
	for _, count := range list("created", "updated", "banned", "unbanned", "unchanged", "skipped") {
		if run.Text(count) != "0" {
			run.summary += " " + count + "=" + run.Text(count)
		}
	}
	return run
}

// synchronise runs syncProvider with more arguments, and checks the summary.
func synchronise(w *World, id, arguments, want string) Value {
	w.Helper()
	w.Root.Do(`syncProvider(id:%q %s){state}`, id, arguments).Is(`{"state":"RUNNING"}`)
	run := awaitSync(w, id)
	Equal(w, run.summary, want, run.Value)
	return run.Value
}

func (s *synced) sync(arguments, want string) Value {
	s.Helper()
	return synchronise(s.World, s.id, arguments, want)
}

func TestASynchronisationFollowsTheDirectory(t *testing.T) {
	Scenario(t, func(w *World) {
		s := newSynced(w, 20)
		known := w.Root.Do(`createUser(input:{login:"known",email:"p2@corp.example.test",groupIds:[%q]}){user{id}}`, s.tenant).Text("user.id")
		w.Root.Do(`createUser(input:{login:"outsider",email:"p3@corp.example.test",groupIds:["group_2"]})`)
		s.sync("dryRun:true", "DONE created=18 updated=1 skipped=1").At("lines.0").
			Is(`{"person":"p2","message":"Attached to an existing account."}`)
		Equal(t, logins(w.Root, ""), list("admin", "known", "outsider"))
		s.sync("", "DONE created=18 updated=1 skipped=1").At("lines.19.person").Is(`"p3"`)
		s.user("p0", "email groups{id}").Is(`{"email":"p0@corp.example.test","groups":[{"id":%q}]}`, s.crew)
		Equal(t, w.Anon.Do(ldapLogin, s.key, "p2", OtherPassword).Text("viewer.user.id"), known)
		leaver := w.Anon.WithToken(w.Anon.Do(ldapLogin, s.key, "p4", OtherPassword).Text("token"))
		// The sign-ins have agreed with the synchronisation.
		w.Anon.Do(ldapLogin, s.key, "p0", OtherPassword)
		s.sync("", "DONE unchanged=19 skipped=1")

		s.admin.set("cn=deck,ou=groups,"+SlapdBase, "member", staffDN(1))
		s.admin.set(staffDN(1), "sn", "Married")
		s.admin.set(staffDN(4), "employeeType", "left")
		s.sync("dryRun:true", "DONE updated=2 banned=1 unchanged=16 skipped=1")
		leaver.IsSignedIn()
		s.sync("", "DONE updated=2 banned=1 unchanged=16 skipped=1").At("lines.0").
			Is(`{"person":"p4","message":"Banned. The entry is gone from the directory."}`)
		leaver.IsSignedOut()
		s.user("p0", "groups{id}").Is(`{"groups":[{"id":%q}]}`, s.tenant)
		s.user("p1", "lastName").Is(`{"lastName":"Married"}`)
		w.Root.Get(`auditEvents(filter:{action:"banUser"}){nodes{actor{id}}}`).Is(`{"nodes":[{"actor":null}]}`)

		// It lifts its own ban, but not one that a person has made, or has made their own.
		w.Root.Do(`banUser(id:%q)`, s.user("p5", "id").Text("id"))
		s.admin.set(staffDN(4), "employeeType", "active")
		s.admin.set(staffDN(6), "employeeType", "left")
		s.sync("", "DONE banned=1 unbanned=1 unchanged=17 skipped=1")
		w.Anon.Do(ldapLogin, s.key, "p4", OtherPassword)
		w.Root.Do(`banUser(id:%q)`, s.user("p6", "id").Text("id"))
		s.admin.set(staffDN(6), "employeeType", "active")
		s.sync("", "DONE unchanged=19 skipped=1")
		Equal(t, logins(w.Root, "status:BANNED"), list("p5", "p6"))

		// A newcomer who is given a leaver's address does not get the leaver's account.
		Must(t, s.admin.Del(ldap.NewDelRequest(staffDN(7), nil)))
		s.admin.add(staffDN(70), map[string][]string{
			"objectClass": {"inetOrgPerson"}, "cn": {"New"}, "sn": {"New"}, "mail": {"p7@corp.example.test"},
		})
		contains(t, s.sync("", "DONE banned=1 unchanged=18 skipped=2").String(), "belongs to another entry")
		checkConsistent(w)
	}, providersOnLoopback)
}

func TestASynchronisationThatCannotBeTrustedChangesNothing(t *testing.T) {
	t.Parallel()
	s := newSynced(Start(t, SQLite(t), providersOnLoopback), 10)
	s.sync("", "DONE created=10")
	s.admin.set(staffDN(0), "sn", "Married")
	isUntouched := func() {
		t.Helper()
		Equal(t, logins(s.Root, "status:BANNED"), list())
		s.user("p0", "lastName").Is(`{"lastName":"Person"}`)
	}
	for _, c := range [][3]string{
		{"Size Limit Exceeded", staffBase, fmt.Sprintf(`bindDn:"uid=admin,ou=people,%s",bindPassword:%q`, SlapdBase, OtherPassword)},
		{"Invalid Credentials", staffBase, fmt.Sprintf(`bindDn:%q,bindPassword:"an old one"`, staffDN(0))},
		{"No Such Object", "ou=moved," + SlapdBase, ""},
		{"have the same sn", staffBase, `idAttribute:"sn"`},
		{"each alternative", staffBase, `groupFilter:"(&(member={dn})(owner={dn}))"`},
	} {
		s.configure(c[1], c[2])
		contains(t, s.sync("", "FAILED").Text("problem"), c[0])
		contains(t, failuresOf(s.World, s.id), c[0])
		isUntouched()
	}

	s.configure(staffBase, "")
	s.admin.set(staffDN(8), "employeeType", "left")
	s.admin.set(staffDN(9), "employeeType", "left")
	contains(t, s.sync("", "HELD updated=1 banned=2 unchanged=7").Text("problem"), "2 of 10")
	s.admin.set(staffDN(7), "employeeType", "left")
	s.sync("approveBans:2", "HELD updated=1 banned=3 unchanged=6")
	isUntouched()

	// Those who are missing may have moved to the other server.
	s.configure(staffBase, "syncMaxBanPercent:100")
	s.sync("dryRun:true", "DONE updated=1 banned=3 unchanged=6")
	s.admin.add("ou=far,"+staffBase,
		map[string][]string{"objectClass": {"referral", "extensibleObject"}, "ref": {s.slapd.StartTLS + "/ou=far"}})
	contains(t, s.sync("", "HELD updated=1 banned=3 unchanged=6").Text("problem"), "refers to another server")
	isUntouched()
	s.sync("approveBans:3", "DONE updated=1 banned=3 unchanged=6")
	s.sync("", "DONE unchanged=7")

	s.Root.Do(`updateProvider(id:%q,input:{mappings:[{from:"cn=crew,ou=far",groupIds:[%q]}]})`, s.id, s.crew)
	contains(t, s.sync("", "FAILED").Text("problem"), "on another server")
	s.user("p0", "groups{id}").Is(`{"groups":[{"id":%q}]}`, s.crew)
}

func TestATenantsSynchronisationStaysInTheTenant(t *testing.T) {
	t.Parallel()
	s := newSynced(Start(t, SQLite(t), providersOnLoopback), 4)
	s.configure(staffBase, "syncMaxBanPercent:100,syncEveryMinutes:5")
	s.sync("", "DONE created=4")
	other := topTenant(s.World, "Other")
	stranger := s.User("stranger", other)
	s.Root.Do(give, stranger.ID, "administrator", other)
	stranger.Refused("NOT_FOUND", `syncProvider(id:%q)`, s.id)
	stranger.Get(`syncRuns(providerId:%q){state}`, s.id).Is(`null`)

	// With a right over the whole site, they are no longer the tenant's to change.
	for _, login := range list("p0", "p2") {
		s.Grant(s.user(login, "id").Text("id"), "content.administer")
	}
	s.admin.set(staffDN(0), "sn", "Married")
	s.admin.set(staffDN(2), "employeeType", "left")
	s.sync("", "DONE unchanged=2 skipped=1")
	s.user("p0", "lastName").Is(`{"lastName":"Person"}`)

	s.admin.set(staffDN(3), "employeeType", "left")
	s.Root.Do(suspend, s.tenant, true)
	s.Root.Refused("NOT_APPLICABLE", `syncProvider(id:%q,dryRun:true)`, s.id)
	s.Advance(6 * time.Minute)
	Must(t, s.App.Accounts.StartDueSyncs(t.Context()))
	Equal(t, awaitSync(s.World, s.id).summary, "DONE unchanged=2 skipped=1")
	s.Root.Do(suspend, s.tenant, false)
	Must(t, s.App.Accounts.StartDueSyncs(t.Context()))
	Equal(t, awaitSync(s.World, s.id).summary, "DONE banned=1 unchanged=1 skipped=1")
	Equal(t, logins(s.Root, "status:BANNED"), list("p3"))
	s.Root.Do(`deleteProvider(id:%q)`, s.id)
	Equal(t, rowCount(s.World, "sync_runs"), 0)
}

func TestOneNodeRunsAScheduledSynchronisation(t *testing.T) {
	t.Parallel()
	slapd, database := StartSlapd(t, "dn: cn=unix,ou=groups,"+SlapdBase+"\nobjectClass: posixGroup\ngidNumber: 5000\nmemberUid: reader",
		"dn: cn=outer,ou=groups,"+SlapdBase+"\nobjectClass: groupOfNames\nmember: cn=unix,ou=groups,"+SlapdBase+
			"\nmember: cn=staff,ou=groups,"+SlapdBase), Postgres(t)
	settings := WithProviders(t, strings.NewReplacer("CN=Staff", "cn=outer", "user-base:", "sync-every-minutes: 60\n      "+
		"group-filter: (|(&(objectClass=groupOfNames)(member={dn}))(memberUid={login}))\n      user-base:").
		Replace(LDAPProvider("corp", slapd.StartTLS, slapd.CAFile)))
	nodes := []*World{Start(t, database, settings), Start(t, database, settings)}
	w := nodes[0]
	w.Group("Staff", "")
	for _, step := range []struct {
		after      time.Duration
		runs       int
		lastResult string
	}{{0, 1, "DONE created=3"}, {30 * time.Minute, 1, "DONE created=3"}, {31 * time.Minute, 2, "DONE unchanged=3"}} {
		var ticks sync.WaitGroup
		for _, node := range nodes {
			node.Advance(step.after)
		}
		for _, node := range nodes {
			ticks.Go(func() { Must(t, node.App.Accounts.StartDueSyncs(t.Context())) })
		}
		ticks.Wait()
		Equal(t, awaitSync(w, "corp").summary, step.lastResult)
		Equal(t, rowCount(w, "sync_runs"), step.runs)
	}
	Equal(t, logins(w.Root, `groupId:"group_3"`), list("reader", "sample"))
	w.User("plain", "group_2").Refused("SUPER_ADMIN_ONLY", `syncProvider(id:"corp")`)

	// The run of a node that has died holds the place only for a while.
	execSQL(w, `UPDATE sync_runs SET is_open = TRUE, report = '{"State":"RUNNING"}' WHERE id = (SELECT MAX(id) FROM sync_runs)`)
	w.Root.Refused("CONFLICT", `syncProvider(id:"corp")`)
	w.Advance(3 * time.Minute)
	contains(t, awaitSync(w, "corp").Text("problem"), "stopped before")

	// The root is never banned.
	w.Root = w.SignIn("admin")
	w.Root.Do(`deleteUser(id:%q,permanent:true)`, userByLogin(w, "sample", "id").Text("id"))
	w.Root.Do(`linkIdentity(provider:"corp",login:"sample",password:%q)`, OtherPassword)
	Must(t, bindTo(t, slapd.TLS, slapd.CAFile, SlapdAdmin).Del(ldap.NewDelRequest("uid=sample,ou=people,"+SlapdBase, nil)))
	synchronise(w, "corp", "approveBans:1", "DONE unchanged=2")
	w.Root.IsSignedIn()
}

func TestASynchronisationOfUnchangedPeopleWritesNoAccount(t *testing.T) {
	t.Parallel()
	people := Rounds(600, 10_000)
	s := newSynced(Start(t, SQLite(t), providersOnLoopback), people)
	s.Root.Do(`syncProvider(id:%q)`, s.id)
	// Waiting in steps lets a slow machine take longer than one wait allows.
	for enough := 0; enough < people; enough += 500 {
		Eventually(t, "more accounts exist", func() bool { return rowCount(s.World, "identities") > enough })
	}
	Equal(t, awaitSync(s.World, s.id).summary, fmt.Sprint("DONE created=", people))
	written := func() (state [3]int) {
		const query = `SELECT SUM(version), MAX(updated_at), (SELECT COUNT(*) FROM audit_entries WHERE target_kind = 'user') FROM users`
		Must(t, rawSQL(t, s.Database).QueryRowContext(t.Context(), query).Scan(&state[0], &state[1], &state[2]))
		return state
	}
	before := written()
	s.sync("", fmt.Sprint("DONE unchanged=", people))
	Equal(t, written(), before)
}

func TestLookingUpOneLogin(t *testing.T) {
	t.Parallel()
	s := newSynced(Start(t, SQLite(t), providersOnLoopback), 2)
	const lookUp = `testProvider(id:%q,login:%q){outcome problem groups{id} person{login groups claims}}`
	found := s.Root.Do(lookUp, s.id, "P0")
	Equal(t, found.Text("outcome")+found.Text("groups.0.id"), "CREATE"+s.crew)
	found.At("person.groups").Is(`["cn=deck,ou=groups,%s",%q]`, SlapdBase, crewDN)
	Equal(t, found.Text("person.claims.dn")+" "+found.Text("person.claims.mail"), staffDN(0)+" p0@corp.example.test")
	lacks(t, found.String(), "assword")
	contains(t, s.Root.Do(lookUp, s.id, "p*").Text("problem"), "no entry")
	Equal(t, logins(s.Root, ""), list("admin"))
	s.configure("ou=moved,"+SlapdBase, "")
	contains(t, s.Root.Do(`testProvider(id:%q){detail}`, s.id).Text("detail"), "ou=moved")

	for field, settings := range map[string]string{
		"url":               `url:"https://127.0.0.1",userBase:"o=a"`,
		"userBase":          `url:"ldaps://127.0.0.1",userBase:"people"`,
		"userFilter":        `url:"ldaps://127.0.0.1",userBase:"o=a",groupBase:"o=a",userFilter:"(uid=x)"`,
		"groupBase":         `url:"ldaps://127.0.0.1",userBase:"o=a"`,
		"groupFilter":       `url:"ldaps://127.0.0.1",userBase:"o=a",groupBase:"o=a",groupFilter:"(!(member={dn}))",syncEveryMinutes:5`,
		"syncEveryMinutes":  `url:"ldaps://127.0.0.1",userBase:"o=a",groupBase:"o=a",syncEveryMinutes:1`,
		"syncMaxBanPercent": `url:"ldaps://127.0.0.1",userBase:"o=a",groupBase:"o=a",syncMaxBanPercent:101`,
	} {
		contains(t, s.Root.Refused("INVALID", `updateProvider(id:%q,input:{ldap:{%s}})`, s.id, settings).Extensions.Field, field)
	}
}
