package test

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

const sampleLDIF = "../docs/samples/users.ldif"

func TestLDIFImports(t *testing.T) {
	Scenario(t, func(w *World) {
		contains(w, command(w, 1, "import", "users", sampleLDIF), `line 7, column "groups": There is no group "Teams/Sales"`)
		containsAll(w, command(w, 0, "import", "users", sampleLDIF, "--create-groups"), "Imported: 2 created", "left out: cn.")
		const selection = "email firstName lastName phone locale status groups{name}"
		userNamed(w.Root, "kim", selection).Is(`{"email": "kim@example.test", "firstName": "Kim", "lastName": "Sørensen",
			"phone": "+47 00000001", "locale": "nb", "status": "ACTIVE", "groups": [{"name": "Sales"}, {"name": "Staff"}]}`)
		userNamed(w.Root, "lee", selection).Is(`{"email": "lee@example.test", "firstName": "Lée", "lastName": "Sample",
			"phone": null, "locale": null, "status": "BANNED", "groups": [{"name": "Staff"}]}`)
		content, err := os.ReadFile(sampleLDIF)
		Must(w, err)
		for _, end := range list("\n", "\r\n", "\r", " \n") {
			imports(w.Root, "true +0 ~0 =2", "\uFEFF"+strings.NewReplacer("\n ", "", "\n", end).Replace(string(content)), "")
		}
		w.SignInWith("kim", "old secret")
	})
}

func TestWhatLdapsearchWritesImports(t *testing.T) {
	w, slapd := onSQLite(t), StartSlapd(t)
	if _, err := exec.LookPath("ldapsearch"); err != nil {
		Missing(t, fmt.Errorf("on Debian or Ubuntu: apt-get install ldap-utils: %w", err))
	}
	search := func(more ...string) string {
		tool := exec.CommandContext(t.Context(), "ldapsearch",
			append(list("-x", "-H", slapd.TLS, "-D", SlapdAdmin, "-w", Password, "-b", SlapdBase), more...)...)
		tool.Env = append(os.Environ(), "LDAPTLS_CACERT="+slapd.CAFile)
		output, _ := tool.Output() // it fails at a size limit, after writing that down
		return string(output)
	}
	contains(t, w.Root.Import(search("-z", "4"), "").String(), "Size limit exceeded")
	imports(w.Root, "true +2 ~0 =0", search("-E", "pr=4/noprompt", "(!(uid=admin))"), "createGroups:true")
	w.SignInWith("sample", OtherPassword)
	Equal(t, len(userNamed(w.Root, "sample", "groups{name}").Texts("groups.name")), 10)
}

func TestActiveDirectorysAndPOSIXEntriesImport(t *testing.T) {
	w := onSQLite(t)
	report := imports(w.Root, "true +4 ~0 =0", `
dn: CN=Doe\, Ann,OU=Staff,DC=example,DC=test
changetype: add
objectClass: user
sAMAccountName: ann
sn: #N/A
userAccountControl: 514
memberOf: CN=R/D | Labs,OU=Groups,DC=example,DC=test
objectGUID:: AP8A/w==
thumbnailPhoto:< file:///photo.jpg

dn: CN=PC1,DC=example,DC=test
objectClass: user
objectClass: computer
sAMAccountName: PC1$

dn: uid=bob,dc=example,dc=test
uid: bob
mail: bob@example.test
mail: robert@example.test
userPassword: {SASL}bob@EXAMPLE.TEST

dn: uid=cy,dc=example,dc=test
uid: cy
userPassword: {crypt}!$6$salt$locked

dn: uid=di,dc=example,dc=test
uid: di
userPassword: $2y$04$abcdefghijklmnopqrstuuYBeWYOyKCtRowAxBan3M4MFY8ThdJNy

dn: cn=wheel,dc=example,dc=test
memberUid: bob
uniqueMember: UID=Cy, DC=example, DC=test#'01'B
`, "createGroups:true")
	containsAll(t, report.String(), "left out: objectguid, thumbnailphoto.", "the first was taken: mail.", "get none: 2.")
	userNamed(w.Root, "ann", "lastName groups{name parent{name}}").
		Is(`{"lastName": "#N/A", "groups": [{"name": "R/D | Labs", "parent": {"name": "Groups"}}]}`)
	Equal(t, logins(w.Root, "status:BANNED"), list("ann", "cy"))
	for _, login := range list("bob", "cy") {
		userNamed(w.Root, login, "groups{name}").At("groups.name").Is(`["wheel"]`)
	}
	w.SignInWith("di", "old secret")
	Equal(t, rowCount(w, "passwords"), 2)
}

func TestBadLDIFImportsNothing(t *testing.T) {
	w := onSQLite(t, "--max-upload-bytes=20000")
	const person = "dn: uid=kim,dc=test\nuid: kim\n"
	for rest, want := range map[string]string{
		"very private":                      `line 3: This line is not of the form`,
		"userPassword:: very private!":      "line 3: Two colons",
		"\nmail: kim@example.test":          "line 4: This line belongs to no entry",
		"changetype: modify":                "line 3: This is a change",
		"member;range=0-1499: uid=a":        "line 3: Active Directory has given only some",
		"memberOf: nonsense":                `line 1: "nonsense" is not a distinguished name`,
		"mail:< file:///address.txt":        "by a URL, which is never read",
		"objectClass: device":               "None of the file's entries is a person",
		"userPassword: {MD5}very private":   `line 1, column "password hash"`,
		"userPassword: $1$salt$veryprivate": `line 1, column "password hash"`,
		"\n" + person:                       "Line 1 has the same user",
	} {
		report := command(w, 1, "import", "users", WriteFile(t, "users.ldif", person+rest))
		contains(t, report, want)
		lacks(t, report, "private")
	}
	var nested strings.Builder
	for i := range 100 {
		fmt.Fprintf(&nested, "dn: uid=p%d\nuid: p%[1]d\nmemberOf: cn=group0\n\ndn: cn=group%d\nmember: cn=group%[1]d\n\n", i, i+1)
	}
	w.Root.TryImport(nested.String(), "").Failed(t, "TOO_LARGE")
	Equal(t, rowCount(w, "users"), 1)
}
