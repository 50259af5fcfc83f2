package test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

const addPhones = "person%d,+46 %[1]d,author"

// people makes the users of longFile, who can sign in.
func people(w *World) {
	w.Helper()
	file := longFile("login,email,password hash", `person%d,p%[1]d@example.test,"`+argon2Of(Password)+`"`)
	imports(w.Root, "true +600 ~0 =0", file, "")
}

// failLastPart has the database refuse the last row of addPhones, until release is called.
func failLastPart(w *World) (release func()) {
	execSQL(w, "CREATE UNIQUE INDEX obstacle ON users (phone) WHERE phone = '+46 599'; UPDATE users SET phone = '+46 599' WHERE id = 1")
	return func() { execSQL(w, "DROP INDEX obstacle") }
}

func awaitLastPart(w *World) {
	w.Helper()
	Eventually(w, "all but the last part is applied", func() bool {
		return rowCount(w, "staged_edits") == 1 && rowCount(w, "state WHERE applying > ''") == 1
	})
}

func checkPhonesAdded(w *World) {
	w.Helper()
	userNamed(w.Root, "person599", "phone version roles{role{key}}").Is(`{"phone":"+46 599","version":3,"roles":[{"role":{"key":"author"}}]}`)
	Equal(w, rowCount(w, "users WHERE phone > '' AND version = 3 AND id > 1"), 600)
	Eventually(w, "the log is whole", func() bool { return rowCount(w, "audit_entries WHERE action = 'updateUser'") == 600 })
	checkNothingStaged(w, 601)
	verifyLog(w)
}

func TestSignInsGoOnBetweenThePartsOfAnImportAndOtherWritesDoNot(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		key := "--secret-key=" + strings.Repeat("0123456789abcdef", 2)
		w := Start(t, database, key)
		people(w)
		release := failLastPart(w)
		job := w.Root.StartImport(longFile("login,phone,roles", addPhones), "")
		awaitLastPart(w)

		w.SignIn("person0")
		ended, kept := w.SignIn("person599"), w.SignIn("person599")
		ended.Do(`signOut`)
		// Nothing may take the import for done, or build on half of it.
		w.Root.QueryRefused("UNAVAILABLE", `importJob(id:%q){report{applied}}`, job)
		w.Root.Refused("UNAVAILABLE", `createGroup(input:{name:"Early"})`)
		Equal(t, []int{rowCount(w, `"groups"`), rowCount(w, "audit_entries WHERE action = 'updateUser'")}, []int{2, 0})
		backup := backUp(t, database)

		release()
		w.Root.Do(`changeUserRoles(userId:"user_600",remove:["author"]){__typename} b:changeUserRoles(userId:"user_600",add:["author"])`)
		userNamed(w.Root, "person598", "version").Is(`{"version":5}`)
		Equal(t, summary(w.Root.Report(job)), "true +0 ~600 =0")
		ended.IsSignedOut()
		kept.IsSignedIn()
		checkNothingStaged(w, 601)

		checkPhonesAdded(Start(t, restored(t, SQLite(t), backup), key))
	})
}

func TestAnImportThatIsKilledAfterItsCommitIsFinishedByTheNextStart(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		node := Spawn(t, database)
		people(node.World)
		release := failLastPart(node.World)
		job := node.Root.StartImport(longFile("login,phone,roles", addPhones), "")
		awaitLastPart(node.World)
		node.Kill()
		release()

		w := Start(t, database)
		checkPhonesAdded(w)
		Equal(t, summary(w.Root.Report(job)), "true +0 ~600 =0")
	})
}

func TestANodeFinishesTheImportOfOneThatDiesWithinAPart(t *testing.T) {
	t.Parallel()
	node := Spawn(t, Postgres(t))
	people(node.World)
	w := Start(t, node.Database)
	release := holdTable(w, "codes") // which only the last row writes, for its new address
	node.Root.StartImport(strings.TrimSuffix(longFile("login,phone,roles,email", addPhones+","), "\n")+"new@example.test\n", "")
	awaitLastPart(w)
	w.SignIn("person0")
	node.Kill()
	release()

	Eventually(t, "the last part is applied", func() bool { return rowCount(w, "users WHERE phone > ''") == 600 })
	w.SignIn("new@example.test")
	checkNothingStaged(w, 601)
}

func TestALongImportEndsSessionsAndMailsThoseWhomItChanges(t *testing.T) {
	Scenario(t, func(w *World) {
		people(w)
		banned, rekeyed, leaver, kept := w.SignIn("person1"), w.SignIn("person300"), w.SignIn("person4"), w.SignIn("person4")
		w.Anon.Do(`requestPasswordReset(login:"person599")`)
		w.OneMail("p599@example.test")
		cells := map[int]string{
			1: "banned,,", 2: "banned,,", 300: fmt.Sprintf(",%q,", argon2Of("another "+Password)), 599: ",,new@example.test",
			// An address passes to somebody in an earlier part.
			598: ",,old@example.test", 3: ",,p598@example.test",
		}
		file := "login,roles,status,password hash,email\n"
		for i := 599; i >= 0; i-- {
			file += fmt.Sprintf("person%d,author,%s\n", i, cmp.Or(cells[i], ",,"))
		}
		// The end of a session does not outdate the plan.
		plans := meanwhile(w, func() { leaver.Do(`signOut`) })
		imports(w.Root, "true +0 ~600 =0", file, "sendMail:true")
		Equal(w, plans.Load(), 1)

		for _, ended := range []*Client{banned, rekeyed, leaver} {
			ended.IsSignedOut()
		}
		kept.IsSignedIn()
		w.SignInWith("person300", "another "+Password)
		Equal(w, w.SignIn("p598@example.test").ID, "user_5")
		Equal(w, rowCount(w, "codes WHERE user_id = 601"), 0)
		Equal(w, rowCount(w, "users WHERE feed_epoch > 0"), 3)
		w.OneMail("p1@example.test")
		w.OneMail("p2@example.test")
		checkNothingStaged(w, 601)
	})
}

func TestLongImportsAreStagedOneAtATime(t *testing.T) {
	Scenario(t, func(w *World) {
		people(w)
		// The second is planned before the first is published, and creates a user with an address that the first gives to another.
		var second string
		planned := make(chan struct{})
		meanwhile(w, func() {
			second = w.Root.StartImport(longFile("login,email", "other%d,")+"taker,wanted@example.test\n", "")
			<-planned
		}, func() { close(planned) })
		first := w.Root.Import(strings.TrimSuffix(longFile("login,phone,email", "person%d,%[1]d,"), "\n")+"wanted@example.test\n", "")
		reports := summary(first) + summary(w.Root.Report(second))
		contains(w, reports, "true")
		Equal(w, rowCount(w, "users WHERE email = 'wanted@example.test'"), 1, reports)
		checkNothingStaged(w, rowCount(w, "users"))
	})
}
