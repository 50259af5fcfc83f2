package test

import (
	"fmt"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func TestAnAccountThatIsSwitchedOffElsewhereArrivesBanned(t *testing.T) {
	w := onSQLite(t)
	for i, c := range []struct{ header, off, on string }{
		{"enabled", "false", "true"},
		{"accountEnabled", "False", "True"},
		{"Active", "0", "1"},
		{"Blocked", "true", ""},
		{"suspended", "TRUE", "FALSE"},
		{"Disabled", "yes", "no"},
		{"Block sign in (Yes/No) [accountEnabled] Required", "Yes", "No"},
		{"Anmeldung blockieren (Ja/Nein) [accountEnabled] Erforderlich", "Yes", "No"},
		{"userAccountControl", "514", "512"},
		{"userAccountControl", "0x10202", "66048"},
		{"Status", "DEPROVISIONED", "PASSWORD_EXPIRED"},
		{"user.status", "STAGED", "PROVISIONED"},
		{"Status [READ ONLY],New Status [UPLOAD ONLY]", "Active,Archived", "Active,"},
		{"Enabled,status", "false,active", "true,active"},
		{"blocked,suspended", "true,false", "false,false"},
	} {
		imports(w.Root, "true +2 ~0 =0", fmt.Sprintf("username,%s\noff%d,%s\non%[2]d,%[4]s", c.header, i, c.off, c.on), "").At("notes").Is("[]")
		Equal(t, userNamed(w.Root, fmt.Sprint("off", i), "status").Text("status"), "BANNED", c)
		Equal(t, userNamed(w.Root, fmt.Sprint("on", i), "status").Text("status"), "ACTIVE", c)
	}
	imports(w.Root, "false +0 ~0 =0 2:enabled:INVALID 2:userAccountControl:INVALID", "login,enabled,userAccountControl\nkim,maybe,Normal", "")
}

func TestAnotherSystemsColumnBansButLiftsNoBan(t *testing.T) {
	w := onSQLite(t)
	kim := w.User("kim", "group_2")
	imports(w.Root, "true +0 ~1 =0", "login,enabled\nkim,false", "")
	kim.IsSignedOut()
	imports(w.Root, "true +0 ~0 =1", "login,enabled,blocked,Status [READ ONLY],userAccountControl\nkim,true,false,Active,512", "")
	Equal(t, logins(w.Root, "status:BANNED"), list("kim"))
	Equal(t, w.Root.Import("login,Enabled\nadmin,false", "").Texts("problems.column"), list("Enabled"))
}

func TestUnknownColumnsHeadTheReport(t *testing.T) {
	w := onSQLite(t)
	report := imports(w.Root, "true +1 ~0 =0", "Staff\nlogin,groups,Left the company\nkim,New,yes", "createGroups:true")
	Equal(t, len(report.Texts("notes")), 3)
	Equal(t, report.Text("notes.0"), "These columns are unknown, and were left out: Left the company.")
}

func TestHeadersWithRemarks(t *testing.T) {
	w := onSQLite(t)
	const selection = "login email firstName lastName phone status"
	google := "First Name [Required],Last Name [Required],Email Address [Required],Password [Required]," +
		"Password Hash Function [UPLOAD ONLY],Org Unit Path [Required],New Primary Email [UPLOAD ONLY],Status [READ ONLY]," +
		"Recovery Phone [MUST BE IN THE E.164 FORMAT],Mobile Phone,Manager Email\n" +
		"Kim,Doe,kim@example.test,****,,/,,Suspended,+100,+200,boss@example.test\n"
	imports(w.Root, "true +1 ~0 =0", google, "")
	userNamed(w.Root, "kim@example.test", selection).
		Is(`{"login":"kim@example.test","email":"kim@example.test","firstName":"Kim","lastName":"Doe","phone":"+200","status":"BANNED"}`)
	imports(w.Root, "false +0 ~0 =0 2:Password Hash Function [UPLOAD ONLY]:INVALID",
		strings.Replace(google, "****,", "0cc175b9c0f1b6a831c399e269772661,MD5", 1), "")

	imports(w.Root, "true +1 ~0 =0", "version:v1.0\nName [displayName] Required,User name [userPrincipalName] Required,"+
		"Initial password [passwordProfile] Required,Block sign in (Yes/No) [accountEnabled] Required,First name [givenName],"+
		"Last name [surname],Office phone [telephoneNumber],Mobile phone [mobile]\n"+
		"Lee Poe,lee@example.test,"+Password+",No,Lee,Poe,+300,+400\n", "")
	w.SignIn("lee@example.test").Get(`viewer{user{%s}}`, selection).At("user").
		Is(`{"login":"lee@example.test","email":null,"firstName":"Lee","lastName":"Poe","phone":"+400","status":"ACTIVE"}`)

	imports(w.Root, "true +1 ~0 =0",
		"Login (required),Phone (optional),Phone,Email (manager),Roles [old]\nmax,1,2,boss@example.test,administrator", "").
		At("notes").Is(`["These columns are unknown, and were left out: Phone (optional), Email (manager), Roles [old]."]`)
	userNamed(w.Root, "max", "email phone roles{expiresAt}").Is(`{"email":null,"phone":"2","roles":[]}`)
}

func TestAnAttributeKeepsItsHeaderAgainstAnotherSystemsName(t *testing.T) {
	w := onSQLite(t)
	w.Root.Do(`registerModule(input:{key:"account",name:"Accounting",attributes:[{name:"enabled",label:"E",type:BOOLEAN}]})`)
	imports(w.Root, "true +1 ~0 =0", "login,Account enabled\nkim,no", "")
	userNamed(w.Root, "kim", "status attributes").Is(`{"status":"ACTIVE","attributes":{"account.enabled":false}}`)
}

func TestAnApostropheBeforeEveryTextIsLeftOut(t *testing.T) {
	w := onSQLite(t)
	imports(w.Root, "true +2 ~0 =0", "email,family_name,blocked\n'kim@example.test,''t Hart,true\n'lee@example.test,'Poe,", "").
		At("notes").Is(`["The apostrophe before each text was left out."]`)
	userNamed(w.Root, "kim@example.test", "lastName status").Is(`{"lastName":"'t Hart","status":"BANNED"}`)
	imports(w.Root, "true +0 ~0 =1", "email,family_name\nkim@example.test,'t Hart", "")
}

func TestASpreadsheetsErrorInATextFileIsAProblem(t *testing.T) {
	w := onSQLite(t)
	imports(w.Root, "false +0 ~0 =0 2:last name:INVALID 2:phone:INVALID", "login,last name,phone\nkim,#N/A,#NAME?", "")
	imports(w.Root, "true +1 ~0 =0", "login,last name,phone\nkim,'#N/A,#12", "")
	imports(w.Root, "true +0 ~0 =2", exportOf(w.Root, "csv"), "")
}
