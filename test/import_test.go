package test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func sample(t *testing.T, name string) string {
	t.Helper()
	return readText(t, "../docs/samples/"+name)
}

// summary spells a report's outcome, and then each problem as line:column:rule or code.
func summary(report Value) string {
	parts := list(report.Text("applied"), "+"+report.Text("created"), "~"+report.Text("updated"), "="+report.Text("unchanged"))
	for i := range report.Texts("problems.line") {
		p := report.At(fmt.Sprint("problems.", i))
		cause := p.Text("problem.rule")
		if p.At("problem.rule").Raw == nil {
			cause = p.Text("problem.code")
		}
		parts = append(parts, p.Text("line")+":"+strings.TrimPrefix(p.Text("column"), "<nil>")+":"+cause)
	}
	return strings.Join(parts, " ")
}

func imports(c *Client, want, content, arguments string) Value {
	c.T.Helper()
	report := c.Import(content, arguments)
	Equal(c.T, summary(report), want, report)
	return report
}

func exportOf(c *Client, file string) string {
	c.T.Helper()
	reply := c.Request(http.MethodGet, "/export/users."+file, "")
	Equal(c.T, reply.Status, http.StatusOK, reply.Body)
	return reply.Body
}

func userNamed(c *Client, login, selection string) Value {
	c.T.Helper()
	return c.Get(`users(filter:{login:%q}){nodes{%s}}`, login, selection).At("nodes.0")
}

// command runs the program on a node's database, and returns what it printed.
func command(w *World, wantStatus int, args ...string) string {
	w.Helper()
	status, stdout, stderr := run(w.T, slices.Concat(args, w.Database, CheapHashing)...)
	Equal(w, status, wantStatus, stdout, stderr)
	return stdout + stderr
}

func logLength(w *World) string { return w.Root.Get(`auditEvents{totalCount}`).Text("totalCount") }

func TestImportingTheSample(t *testing.T) {
	Scenario(t, func(w *World) {
		file, before := sample(w.T, "users.csv"), logLength(w)
		imports(w.Root, "false +1 ~0 =0 2:groups:NOT_FOUND 3:groups:NOT_FOUND", file, "")
		dry := imports(w.Root, "false +3 ~0 =0", file, "createGroups:true dryRun:true")
		Equal(w, []any{logins(w.Root, ""), logLength(w), w.Root.Get(`groups{totalCount}`).Text("totalCount")}, []any{list("admin"), before, "2"})

		imports(w.Root, "true +3 ~0 =0", file, "createGroups:true").At("notes").Is("%s", dry.At("notes"))
		userNamed(w.Root, "sample.one", "lastName phone timeZone groups{name} roles{role{key}}").
			Is(`{"lastName":"Öne","phone":"+47 0000 0001","timeZone":"Europe/Oslo","groups":[{"name":"North"}],"roles":[{"role":{"key":"author"}}]}`)
		userNamed(w.Root, "sample.three", "lastName status groups{name}").
			Is(`{"lastName":"Three, Jr.","status":"BANNED","groups":[{"name":"Users"}]}`)
		contains(w, exportOf(w.Root, "csv"), "Sales/North|Support (until 2099-12-31T00:00:00Z)")
		w.Root.Get(`auditEvents(filter:{action:"createUser"}){totalCount}`).At("totalCount").Is("3")

		before = logLength(w)
		imports(w.Root, "true +0 ~0 =3", file, "")
		Equal(w, logLength(w), before)
		imports(w.Root, "true +0 ~1 =1", "E-Mail;Surname;Group;Shoe size\nONE@example.org;New;Support;42\ntwo@example.org;;;", "").
			At("notes").Is(`["These columns are unknown, and were left out: Shoe size."]`)
		userNamed(w.Root, "sample.one", "firstName lastName groups{name}").
			Is(`{"firstName":"Sample","lastName":"New","groups":[{"name":"North"},{"name":"Support"}]}`)
		checkConsistent(w)
	})
}

func TestAnImportListsEveryProblemAndKeepsNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		const file = "Staff list\n\nUsername,E-mail,Expires,Role,Status,Password\n" +
			"good,good@example.test\n" +
			"bad,not an address,01/02/2090,nothing\n" +
			"GOOD,\n" +
			",,,,active\n" +
			"weak,,,,sleepy,abc\n" +
			"long,,,,,,more\n"
		report := imports(w.Root, "false +1 ~0 =0 5:E-mail:INVALID 5:Expires:INVALID 5:Role:NOT_FOUND 6:Username:NAME_TAKEN 7:Username:INVALID "+
			"8:Status:INVALID 8:Password:WEAK_PASSWORD 9:column G:INVALID", file, "")
		contains(w, report.Text("problems.1.problem.message"), "could be read two ways")
		Equal(w, logins(w.Root, ""), list("admin"))

		job := w.Root.StartImport(file, "dryRun:true")
		w.Root.Report(job).Is("%s", report)
		w.Root.Get(`importJob(id:%q){rowsDone rowsTotal report{problemCount problems(first:2,offset:3){line}}}`, job).
			Is(`{"rowsDone":6,"rowsTotal":6,"report":{"problemCount":8,"problems":[{"line":6},{"line":7}]}}`)
		w.Root.QueryRefused("TOO_LARGE", `importJob(id:%q){report{problems(first:501){line}}}`, job)
		imports(w.Root, "false +0 ~0 =0 1::INVALID", "name\nKim", "")
	})
}

func TestImportedPasswordsAndMail(t *testing.T) {
	Scenario(t, func(w *World) {
		file := "login,email,password\nkim,kim@example.test," + Password + "\nlee,lee@example.test,\n"
		imports(w.Root, "true +2 ~0 =0", file, "")
		kim := w.SignIn("kim")
		imports(w.Root, "true +0 ~0 =2", file, "")
		for _, guess := range list(Password, OtherPassword) {
			imports(w.Root, "false +0 ~1 =0", "login,password\nkim,"+guess, "dryRun:true")
			imports(w.Root, "false +0 ~1 =0 3:password:WEAK_PASSWORD", "login,password\nkim,"+guess+"\nlee,short", "")
		}
		kim.IsSignedIn()
		imports(w.Root, "true +0 ~1 =0", "login,password\nkim,"+OtherPassword, "")
		kim.IsSignedOut()
		w.SignInWith("kim", OtherPassword)
		lacks(w, w.Root.Get(`auditEvents{nodes{changes{field before after}}}`).String(), "argon2")

		imports(w.Root, "true +1 ~0 =0", "email\nnew@example.test", "sendMail:true")
		w.Anon.Do(`resetPassword(token:%q,newPassword:%q)`, w.OneMail("new@example.test").Token, Password)
		w.SignIn("new@example.test")
		Equal(w, len(w.Inbox("lee@example.test"))+len(w.Inbox("kim@example.test")), 0)
	})
}

func TestADelegatesImportAndExportStayInScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		before := exportOf(w.Root, "csv")
		for row, problem := range map[string]string{
			"new,,Legal":                       "groups:NOT_FOUND",
			"new,,#" + c.Legal:                 "groups:NOT_FOUND",
			"new":                              "groups:NOT_FOUND",
			"seller,,Legal":                    "groups:NOT_FOUND",
			"lawyer,,Sales":                    "login:NAME_TAKEN",
			"new,lawyer@example.test,Sales":    "email:NAME_TAKEN",
			"seller,lawyer@example.test":       "email:NAME_TAKEN",
			"new,,Sales,administrator":         "roles:PERMISSION_MISSING",
			"seller,,,administrator":           "roles:PERMISSION_MISSING",
			"lead,,Sales/North":                "groups:OWN_ADMINISTRATIVE_DATA",
			"lawyer,,Sales,," + OtherPassword:  "login:NAME_TAKEN",
			"lead,,,," + OtherPassword:         "password:INVALID",
			"new,,Sales,,,5":                   "clearance:NOT_HELD",
			"seller,,,,,5":                     "clearance:NOT_HELD",
			"seller,,Legal (until 2099-01-01)": "groups:NOT_FOUND",
		} {
			if got := summary(c.Lead.Import("login,email,groups,roles,password,clearance\n"+row, "")); got != "false +0 ~0 =0 2:"+problem {
				w.Errorf("%s: got %s, wanted %s", row, got, problem)
			}
		}
		imports(c.Lead, "false +0 ~0 =0 2:groups:OUT_OF_SCOPE", "login,groups\nnew,Legal/Mine", "createGroups:true")
		Equal(w, exportOf(w.Root, "csv"), before)
		contains(w, w.Root.Get(`auditEvents(filter:{actorId:%q,targetId:%q}){nodes{action rule}}`, c.Lead.ID, c.Seller.ID).String(),
			`{"action":"changeUserRoles","rule":"PERMISSION_MISSING"}`)

		job := c.Lead.StartImport("login,groups\nnew,Sales/South", "createGroups:true")
		Equal(w, summary(c.Lead.Report(job)), "true +1 ~0 =0")
		w.Root.Get(`importJob(id:%q){id}`, job).Is("null")
		contains(w, w.Root.Get(`auditEvents(filter:{actorId:%q,action:"createUser"}){nodes{changes{after}}}`, c.Lead.ID).String(), `"new"`)

		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, w.User("both", c.North).ID, c.Legal)
		for _, seen := range list(exportOf(c.Lead, "csv"), exportOf(c.Lead, "json"), command(w, 0, "export", "users", "--as=LEAD")) {
			contains(w, seen, "seller@example.test")
			for _, unseen := range list("lawyer", "Legal", "admin") {
				lacks(w, seen, unseen)
			}
		}
		Equal(w, exportOf(c.Lead, "json?groupId="+c.Legal), "[\n]\n")
		Equal(w, strings.Count(exportOf(c.Seller, "csv"), "\n"), 2)
		contains(w, command(w, 1, "import", "users", WriteFile(w.T, "users.csv", "login,groups\nnew2,Legal"), "--as=lead"),
			`line 2, column "groups": There is no group "Legal"`)
		contains(w, command(w, 1, "import", "users", WriteFile(w.T, "users.csv", "login\nnew2"), "--as=seller"), "admin.users")
		contains(w, command(w, 1, "export", "users", "--as=nobody"), `no user with the login "nobody"`)
		checkConsistent(w)
	})
}

func TestProtectionsBindAnImport(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[],defaultProtections:[EMAIL],autoProtect:true})`)
		w.Root.Do(`protectUser(userId:%q,protections:[ALL_EDITS])`, c.Seller.ID)
		imports(c.Lead, "false +0 ~0 =0 2:email:PROTECTED 2:password:PROTECTED 2:status:PROTECTED 2:phone:PROTECTED 2:groups:PROTECTED",
			"login,email,password,status,phone,groups\nseller,other@example.test,"+OtherPassword+",banned,1,Sales", "")
		imports(c.Lead, "true +1 ~0 =1", "login,email,groups\nseller,seller@example.test,Sales/North\nnew,new@example.test,Sales", "")
		imports(c.Lead, "false +0 ~0 =0 2:email:PROTECTED", "login,email\nnew,other@example.test", "")
	})
}

func TestAnExportImportsIntoAnEmptyInstallationUnchanged(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		w := Start(t, database)
		c := w.Company()
		const module = `registerModule(input:{key:"hr",name:"HR",attributes:[
			{name:"number",label:"N",type:TEXT},{name:"share",label:"S",type:NUMBER},
			{name:"since",label:"D",type:DATE},{name:"remote",label:"R",type:BOOLEAN},{name:"note",label:"T",type:TEXT}]})`
		w.Root.Do(module)
		w.Root.Do(`setUserProfile(userId:%q,profileId:%q)`, c.Lawyer.ID,
			w.Root.Do(`createProfile(input:{name:"Staff"}){profile{id}}`).Text("profile.id"))
		w.Root.Do(`updateUser(id:"user_1",input:{firstName:"Root"})`)
		w.Root.Do(`updateUser(id:%q,input:{firstName:"=1+1",lastName:"'@Ødegård, \"Jr\"",phone:"+47 `+
			`0012",locale:"nb-NO",timeZone:"Europe/Oslo"})`, c.Seller.ID)
		w.Root.Do(`updateUser(id:%q,input:{firstName:"_x0041_",lastName:"1.2E+15",phone:"0012"})`, c.Lawyer.ID)
		w.Root.Send(`mutation($v:JSON!){setUserAttributes(userId:"`+c.Seller.ID+`",values:$v){__typename}}`,
			`{"v":{"hr.number":"00123456789012345678","hr.share":-1.234,"hr.since":"2020-02-01","hr.remote":false,"hr.note":"one\ntwo;\t<&>"}}`)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Seller.ID, w.Group(`R/D | \ (until never)`, c.Legal), w.In(time.Hour))
		w.Root.Do(`changeUserRoles(userId:%q,add:["author"],expiresAt:%q)`, c.Seller.ID, w.In(time.Hour))
		w.Root.Do(`setUserClearance(userId:%q,input:{level:3,expiresAt:%q})`, c.Lawyer.ID, w.In(time.Hour))
		w.Root.Do(`banUser(id:%q)`, c.Lawyer.ID)
		w.Root.Do(`createUser(input:{login:"-robot",service:true,groupIds:[%q]})`, c.Legal)
		want := exportOf(w.Root, "json")
		contains(t, want, `"hr.number":"00123456789012345678"`)
		contains(t, exportOf(w.Root, "csv"), `,'=1+1,`)

		for _, format := range list("csv", "csv?bom=true", "xlsx") {
			file := exportOf(w.Root, format)
			imports(w.Root, "true +0 ~0 =5", file, "")
			other := emptyLike(w)
			other.Root.Do(module)
			other.Root.Do(`createProfile(input:{name:"Staff"})`)
			contains(t, command(other, 0, "import", "users", WriteFile(t, "users", file), "--create-groups"),
				"Imported: 4 created, 1 updated, 0 unchanged.")
			Equal(t, command(other, 0, "export", "users", "--format=json"), want)
			other.Stop()
		}
	})
}

func TestAJobIsPolledFromAnyNode(t *testing.T) {
	Scenario(t, func(w *World) {
		other := Start(w.T, w.Database)
		job := w.Root.StartImport("login\nkim", "")
		Equal(w, summary(w.Root.On(other).Report(job)), "true +1 ~0 =0")
		Equal(w, logins(w.Root.On(other), ""), list("admin", "kim"))
		other.Advance(25 * time.Hour)
		other.SignIn("admin").Get(`importJob(id:%q){id}`, job).Is("null")
	})
}

func TestUploadsAndDownloadsNeedACallerAndKeepToTheLimits(t *testing.T) {
	w := onSQLite(t, "--max-upload-bytes=2000", "--max-import-rows=3")
	w.Anon.TryImport("login\nkim", "").Failed(t, "NOT_SIGNED_IN")
	w.Anon.Upload(`mutation{signIn(input:{login:"admin",password:"`+Password+`"}){token}}`, "").Failed(t, "NOT_SIGNED_IN")
	browser := w.Anon.With("Cookie", "bailiwick_session="+w.Root.Token)
	for header, value := range map[string]string{"Origin": "https://elsewhere.test", "Sec-Fetch-Site": "same-site"} {
		browser.With(header, value).TryImport("login\nkim", "").Failed(t, "NOT_SIGNED_IN")
		Equal(t, browser.With(header, value).Request(http.MethodGet, "/export/users.csv", "").Status, http.StatusUnauthorized)
	}
	imports(browser.With("Origin", w.URL), "true +1 ~0 =0", "login\nkim", "")
	reader := w.Anon.WithToken(w.Root.Do(`createApiToken(input:{name:"Reader",readOnly:true}){token}`).Text("token"))
	reader.TryImport("login\nlee", "").Failed(t, "READ_ONLY_TOKEN")

	contains(t, w.Root.TryImport("login\n"+strings.Repeat("x", 2000), "").Failed(t, "TOO_LARGE").Message, "max-upload-bytes")
	contains(t, w.Root.TryImport("login\na\nb\nc\nd", "").Failed(t, "TOO_LARGE").Message, "max-import-rows")
	contains(t, w.Root.TryImport(exportOf(w.Root, "xlsx"), "").Failed(t, "TOO_LARGE").Message, "max-upload-bytes")
	w.Root.Refused("INVALID", `importUsers(file:"login")`)
	w.Root.With("Content-Type", "multipart/form-data; boundary=x").Request(http.MethodPost, "/graphql", "--x--").Failed(t, "INVALID")

	download := reader.Request(http.MethodGet, "/export/users.csv?search=KI&status=ACTIVE", "")
	Equal(t, download.Header.Get("Content-Disposition"), `attachment; filename="users.csv"`)
	Equal(t, strings.Split(download.Body, "\n")[1:], list("kim,,,,,,,Users,,,ACTIVE,1,", ""))
	for _, query := range list("group=x", "status=sleepy", "superAdmin=perhaps", "role=a&role=b", "search=%zz") {
		Equal(t, w.Root.Request(http.MethodGet, "/export/users.csv?"+query, "").Status, http.StatusBadRequest, query)
	}
}

func TestAnImportThatIsKilledHalfwayLeavesNothing(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		const rows = 60_000
		server := Spawn(t, database)
		server.Company()
		state := func(w *World) []string { return list(exportOf(w.Root, "json"), configOf(w)) }
		file := []byte("login,last name,groups\nseller,Changed,Legal\n")
		for i := range rows - 1 {
			file = fmt.Appendf(file, "user%d,,New/Team %d\n", i, i%5)
		}
		before, job := state(server.World), server.Root.StartImport(string(file), "createGroups:true")
		Eventually(t, "some rows are written", func() bool { return server.Root.Get(`importJob(id:%q){rowsDone}`, job).Text("rowsDone") != "0" })
		// Reads go on meanwhile, and see none of it.
		Equal(t, logins(server.Root, ""), list("admin", "lawyer", "lead", "seller"))
		server.Kill()

		w := Start(t, database)
		w.Root.Get(`auditEvents(filter:{action:"createUser"}){totalCount}`).At("totalCount").Is("3")
		Equal(t, state(w), before)
		w.Advance(3 * time.Minute)
		Equal(t, summary(w.Root.Report(job)), "false +0 ~0 =0 0::UNAVAILABLE")
		imports(w.Root, "true +1 ~0 =0", "login,groups\nuser0,New/Team 0", "createGroups:true")
		checkConsistent(w)
	})
}

func TestWhatCouldBeMisreadIsAProblem(t *testing.T) {
	w := onSQLite(t)
	w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"pay",label:"P",type:NUMBER}]})`)
	imports(w.Root, "false +1 ~0 =0 3:login:INVALID 4:login:INVALID 5:login:INVALID",
		"login,hr.pay\nkim,5\nTotal,5\nPrinted on Monday\n```", "")
	imports(w.Root, "false +1 ~0 =0 3:hr.pay:INVALID", "login\thr.pay\nkim\t0,5\nlee\t12.000", "")
	imports(w.Root, "false +0 ~0 =0 2:phone:INVALID 2:hr.pay:INVALID", "login,phone,hr.pay\nkim,4.71235E+09,1.23457E+11", "")
	imports(w.Root, "true +2 ~0 =0", "login,groups,hr.pay\nTotal,Users,1.2345E+03\nlee,,12.000", "")
	userNamed(w.Root, "total", "attributes").Is(`{"attributes":{"hr.pay":1.2345E+03}}`)
	userNamed(w.Root, "lee", "attributes").Is(`{"attributes":{"hr.pay":12.000}}`)
}

func TestManyRowsKeepTheirText(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"note",label:"N",type:TEXT}]})`)
		file := "login,first name,last name,hr.note,roles\n"
		for i := range 600 {
			file += fmt.Sprintf("user%d,\\N,\\.,\"a\tb\nc\\\",author\n", i)
		}
		imports(w.Root, "false +600 ~0 =0", file, "dryRun:true")
		imports(w.Root, "true +600 ~0 =0", file, "")
		userNamed(w.Root, "user599", "email firstName lastName attributes roles{role{key}}").
			Is(`{"email":null,"firstName":"\\N","lastName":"\\.","attributes":{"hr.note":"a\tb\nc\\"},"roles":[{"role":{"key":"author"}}]}`)
		imports(w.Root, "true +0 ~600 =0", strings.ReplaceAll(file, `\N`, "Kim"), "")
		imports(w.Root, "true +0 ~0 =601", exportOf(w.Root, "xlsx"), "")
		checkConsistent(w)
	})
}

func TestARefusedAttributeNamesItsColumn(t *testing.T) {
	w := onSQLite(t)
	w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"grade",label:"G",type:TEXT,administrative:true},` +
		`{name:"motto",label:"M",type:TEXT}]})`)
	imports(w.Root, "false +0 ~0 =0 2:HR grade:OWN_ADMINISTRATIVE_DATA", "login,HR motto,HR grade\nadmin,Onward,A", "")
}

func TestARowMayAddMoreGroupsThanOneCallTakes(t *testing.T) {
	w := Start(t, SQLite(t), "--max-ids=2")
	kim := w.User("kim", "group_2")
	imports(w.Root, "true +0 ~1 =0", "login,groups\nkim,A|B|C", "createGroups:true")
	Equal(t, w.Root.Get(`user(id:%q){groups{name}}`, kim.ID).Texts("groups.name"), list("Users", "A", "B", "C"))
}
