package test

import (
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	configuration "bailiwick/internal/service/apply"
	. "bailiwick/test/testkit"
)

// longFile has enough rows to be staged.
func longFile(header, row string) string {
	var file strings.Builder
	for i := range 600 {
		fmt.Fprintf(&file, row+"\n", i)
	}
	return header + "\n" + file.String()
}

// meanwhile runs each of writes between one plan of a long import and its rows, and returns the number of plans.
func meanwhile(w *World, writes ...func()) *atomic.Int32 {
	plans := &atomic.Int32{}
	w.AfterLongPlan.Store(new(func() {
		if n := int(plans.Add(1)); n <= len(writes) {
			writes[n-1]()
		}
	}))
	return plans
}

func checkNothingStaged(w *World, users int) {
	w.Helper()
	Equal(w, []int{rowCount(w, "users"), rowCount(w, "staged_ranges"), rowCount(w, "staged_edits")}, []int{users, 0, 0})
	checkConsistent(w)
}

func TestALongImportGoesOnBesideOtherWrites(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		plans := meanwhile(w, func() {
			w.User("newcomer", w.Group("Elsewhere", ""))
			touch(w, c.Lawyer.ID)
			w.SignIn("lead")
		})
		file := longFile("login,password hash,groups", "person%d,,Sales/Team %[1]d|Sales") + "seller,,Sales\n" +
			fmt.Sprintf("last,%q,Sales\n", argon2Of(Password))
		imports(c.Lead, "true +601 ~1 =0", file, "createGroups:true")
		Equal(w, plans.Load(), 1)
		last := w.SignIn("last")
		w.Root.Get(`auditEvents(filter:{targetId:%q}){nodes{action}}`, last.ID).At("nodes.action").Is(`["signIn","createUser"]`)
		Eventually(w, "the log is whole", func() bool { return rowCount(w, "audit_entries WHERE action = 'createUser'") == 605 })
		checkNothingStaged(w, 606)
		// Ids that were reserved and not used are given out again, where nobody has come in between.
		meanwhile(w)
		imports(w.Root, "false +600 ~0 =0 602:email:INVALID", longFile("login,email", "other%d,")+"bad,x\n", "")
		Equal(w, w.User("next", "group_2").ID, "user_607")
	})
}

func TestARightThatIsRevokedWhileAnImportIsPlannedStopsIt(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		w := Start(t, database)
		w.Freeze()
		c, other := w.Company(), Start(t, database)
		root := w.Root.On(other)
		root.Do(`createRole(input:{key:"hr",name:"HR",permissions:%s})`, Grants("admin.users=FULL_CONTROL"))
		w.Grant(c.Lead.ID, "admin.users=NONE")
		for name, revoke := range map[string]func(){
			"scope":  func() { root.Do(`changeManagedGroups(userId:%q,remove:[%q])`, c.Lead.ID, c.Sales) },
			"role":   func() { root.Do(`setRolePermissions(key:"hr",permissions:%s)`, Grants("admin.users=READ_ONLY")) },
			"group":  func() { root.Do(`moveGroup(id:%q,parentId:%q)`, c.North, c.Legal) },
			"expiry": func() { w.Advance(2 * time.Second) },
			"ban":    func() { root.Do(`banUser(id:%q)`, c.Lead.ID) },
		} {
			root.Do(`unbanUser(id:%q){__typename} b:changeManagedGroups(userId:%[1]q,add:[%q]){__typename} c:moveGroup(id:%q,parentId:%[2]q)`,
				c.Lead.ID, c.Sales, c.North)
			w.Root.Do(`setRolePermissions(key:"hr",permissions:%s){__typename} b:changeUserRoles(userId:%q,add:["hr"],expiresAt:%q)`,
				Grants("admin.users=FULL_CONTROL"), c.Lead.ID, w.In(2*time.Second))
			plans := meanwhile(w, revoke)
			w.SignIn("lead").StartImport(longFile("login,groups", "person%d,Sales/North"), "")
			Eventually(t, "the import ends", func() bool { return rowCount(w, "import_jobs WHERE report = ''") == 0 })
			Equal(t, plans.Load() > 0, true, name)
			checkNothingStaged(w, 4)
		}
	})
}

func TestALongImportIsPlannedAgainIfItsRowsChangeMeanwhile(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		for prefix, takeName := range map[string]string{"person": `login:"person7"`, "other": `login:"somebody",email:"other@example.test"`} {
			meanwhile(w, func() { w.Root.Do(`createUser(input:{%s,groupIds:[%q]})`, takeName, c.Legal) })
			report := c.Lead.Import(longFile("login,groups", prefix+"%d,Sales/North")+prefix+"@example.test,Sales/North\n", "")
			contains(w, summary(report), "NAME_TAKEN")
		}
		checkNothingStaged(w, 6)

		// An edit of a user whom it changes too is never lost. In the end the import takes the lock.
		edit := func() { touch(w, c.Seller.ID) }
		plans := meanwhile(w, edit, edit, func() { w.Grant(c.Seller.ID, "admin.audit") })
		imports(w.Root, "true +600 ~1 =0", longFile("login,roles", "member%d,")+"seller,author\n", "")
		Equal(w, plans.Load(), 3)
		userNamed(w.Root, "seller", "roles{role{key}} directPermissions{key}").
			Is(`{"roles":[{"role":{"key":"author"}}],"directPermissions":[{"key":"admin.audit"}]}`)
		checkNothingStaged(w, 606)
	})
}

func TestTheRowsOfAnImportThatWasCutOffAreUnseenAndThenDeleted(t *testing.T) {
	t.Parallel()
	node := Spawn(t, Postgres(t))
	release := holdTable(node.World, "changes") // which only the last step writes
	node.Root.StartImport(longFile("login,email,groups", "person%d,p%[1]d@example.test,New"), "createGroups:true sendMail:true")
	Eventually(t, "the rows are staged", func() bool { return rowCount(node.World, "users") == 601 })
	node.Kill()
	release()

	w := Start(t, node.Database)
	w.Root.Get(`users{totalCount}`).Is(`{"totalCount":1}`)
	w.Root.Get(`groups{totalCount}`).Is(`{"totalCount":2}`)
	w.Anon.Do(`requestPasswordReset(login:"person1")`)
	// Mail goes out in order, so the sender has passed over the import's by the time that this is sent.
	invite(w, "kim")
	Eventually(t, "later mail is sent", func() bool { return rowCount(w, "letters WHERE user_id > 601") == 0 })
	Equal(t, w.Queued(), 600)
	w.Root.Get(`auditEvents(filter:{action:"createUser"}){totalCount}`).Is(`{"totalCount":1}`)
	checkConsistent(w)

	w.Advance(time.Minute)
	imports(w.Root, "true +600 ~0 =0", longFile("login", "person%d"), "")
	checkNothingStaged(w, 602)
	Equal(t, []int{rowCount(w, `"groups"`), w.Queued()}, []int{2, 0})
}

func TestTheLogOfALongImportsChangesIsWrittenAheadAndCountsOnlyOnceItIsPublished(t *testing.T) {
	t.Parallel()
	node := Spawn(t, Postgres(t))
	imports(node.Root, "true +600 ~0 =0", longFile("login", "person%d"), "")
	file := longFile("login,phone,roles", "person%d,%[1]d,author") + "newcomer,,\n"
	release := holdTable(node.World, "changes")
	node.Root.StartImport(file, "")
	Eventually(t, "the entries are staged", func() bool { return rowCount(node.World, "pending_entries WHERE change_id > ''") == 4 })
	node.Kill()
	release()

	w := Start(t, node.Database)
	const logged = `auditEvents(filter:{action:"updateUser"}){totalCount}`
	w.Root.Get(logged).Is(`{"totalCount":0}`)
	Equal(t, rowCount(w, "users WHERE phone > ''"), 0)
	w.Advance(time.Minute)
	imports(w.Root, "true +1 ~600 =0", file, "")
	w.Root.Get(logged).Is(`{"totalCount":600}`)
	w.Root.Get(`auditEvents(filter:{targetId:"user_601"}){nodes{action}}`).At("nodes.action").
		Is(`["changeUserRoles","updateUser","createUser"]`)
	checkNothingStaged(w, 602)
}

func TestALongImportMailsItsUsersOnceTheyExist(t *testing.T) {
	Scenario(t, func(w *World) {
		imports(w.Root, "true +601 ~0 =0", longFile("login,email", "person%d,")+"last,last@example.test\n", "sendMail:true")
		w.Anon.Do(`resetPassword(token:%q,newPassword:%q)`, w.OneMail("last@example.test").Token, Password)
		w.SignIn("last")
	})
}

func TestApplyPlansWithoutTheLockAndAgainIfTheDirectoryHasChanged(t *testing.T) {
	Scenario(t, func(w *World) {
		run := func(content string) {
			file, err := configuration.Read([]byte(content), w.App.Directory.Limits)
			Must(w, err)
			root, err := w.App.Accounts.Authenticate(w.Context(), w.Root.Token, nil)
			Must(w, err)
			report, err := configuration.Apply(w.Context(), w.App.Directory, root, file, configuration.Options{})
			Must(w, err)
			Equal(w, len(report.Changes), 1)
		}
		plans := meanwhile(w, func() { w.Group("Sales", "") })
		run("groups:\n  Sales: {}\n  Legal: {}\n")
		Equal(w, plans.Load(), 1)
		w.Root.Get(`groups(filter:{search:"Sales"}){totalCount}`).At("totalCount").Is(`1`)
		run("groups:\n  Support: {}\n")
		w.Root.Get(`groups{totalCount}`).At("totalCount").Is(`5`)
		checkConsistent(w)
	})
}
