package test

import (
	"encoding/base32"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/totp"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/realmimport"
	. "bailiwick/test/testkit"
)

const (
	sampleRealm    = "../docs/samples/realm.json"
	samplePassword = "sample password"
)

// importRealm returns the report, with single spaces between its words.
func importRealm(w *World, wantStatus int, path string, flags ...string) string {
	w.Helper()
	return strings.Join(strings.Fields(command(w, wantStatus, append([]string{"import", "keycloak", path}, flags...)...)), " ")
}

func realmWith(w *World, members string) string {
	return WriteFile(w, "export.json", `{"realm": "acme", `+members+`}`)
}

func containsAll(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		contains(t, text, part)
	}
}

// heldRoles returns the keys of a user's own roles and of their groups'.
func heldRoles(w *World, login string) []string {
	w.Helper()
	keys := userNamed(w.Root, login, "roleAssignments{role{key}}").Texts("roleAssignments.role.key")
	slices.Sort(keys)
	return slices.Compact(keys)
}

func appCode(w *World, key string, digits otp.Digits, period uint, algorithm otp.Algorithm) string {
	code, err := totp.GenerateCodeCustom(base32.StdEncoding.EncodeToString([]byte(key)), w.Now(),
		totp.ValidateOpts{Period: period, Digits: digits, Algorithm: algorithm})
	Must(w, err)
	return code
}

func challengeOf(w *World, login, password string) string {
	w.Helper()
	reply := w.Anon.Do(signIn+`{outcome challenge}`, login, password)
	Equal(w, reply.Text("outcome"), "SECOND_FACTOR_REQUIRED")
	return reply.Text("challenge")
}

func TestARealmMovesIn(t *testing.T) {
	Scenario(t, func(w *World) {
		logged := logLength(w)
		dry := importRealm(w, 0, sampleRealm, "--dry-run")
		Equal(w, list(logLength(w), fmt.Sprint(rowCount(w, "users"))), list(logged, "1"))
		report := importRealm(w, 0, sampleRealm)
		Equal(w, strings.Replace(dry, `Dry run of the realm "acme", nothing was changed.`, `Imported the realm "acme".`, 1), report)
		containsAll(w, report, "users: 3 created, 0 unchanged, 0 left out groups: 4 created", "roles: 5 created, 0 unchanged, 1 left out",
			`realm role "administrator" is acme-administrator`, `all roles of client "realm-management"`, `Give them what they need. user "lee"`,
			`client "shop": "https://shop.example.test/*"`, `attribute "cost center" is keycloak.cost-center`)

		kim := w.SignInWith("kim", samplePassword)
		userNamed(w.Root, "kim", "email emailVerified lastName locale attributes groups{name parent{name}}").Is(`{
			"email": "kim@example.test", "emailVerified": true, "lastName": "Sørensen", "locale": "nb",
			"attributes": {"keycloak.cost-center": "4711", "keycloak.skills": "sales\nlaw"},
			"groups": [{"name": "North", "parent": {"name": "Sales"}}]}`)
		kim.Send(`mutation($id:ID!,$values:JSON!){setUserAttributes(userId:$id,values:$values){__typename}}`,
			fmt.Sprintf(`{"id": %q, "values": {"keycloak.cost-center": "1"}}`, kim.ID)).Failed(w, "FORBIDDEN")
		Equal(w, heldRoles(w, "kim"), list("acme-shop-refund", "acme-shop-view", "acme-staff"))
		Equal(w, heldRoles(w, "lee"), list("acme-administrator", "acme-manager", "acme-shop-refund", "acme-shop-view", "acme-staff"))
		userNamed(w.Root, "max", "status emailVerified groups{parent{name}}").
			Is(`{"status": "BANNED", "emailVerified": false, "groups": [{"parent": {"name": "Support"}}]}`)

		w.Freeze()
		const seed = "sample seed 01234567"
		w.Anon.Refused("INVALID code", answer, challengeOf(w, "lee", samplePassword), appCode(w, seed, 6, 30, otp.AlgorithmSHA1))
		code := appCode(w, seed, 8, 60, otp.AlgorithmSHA256)
		lee := w.Anon.WithToken(w.Anon.Do(answer, challengeOf(w, "lee", samplePassword), code).Text("token"))
		w.Anon.Refused("INVALID code", answer, challengeOf(w, "lee", samplePassword), code)
		Equal(w, holds(lee, "admin.users") || holds(lee, "admin.access"), false)
		lacks(w, dump(w), base32.StdEncoding.EncodeToString([]byte(seed)))

		snap, err := w.App.Store.Fresh(w.Context())
		Must(w, err)
		Equal(w, snap.RoleByKey("acme-shop-view").Origin, snapshot.RoleOrigin{Realm: "acme", Client: "shop", Name: "view"})
		contains(w, w.Root.Get(`auditEvents(filter:{targetId:%q}){nodes{changes{field after}}}`, kim.ID).String(),
			`{"after":"00000000-0000-4000-8000-000000000001","field":"keptId"}`)
		checkNothingStaged(w, 4)
	})
}

func TestARealmsSecondImportOnlyAdds(t *testing.T) {
	Scenario(t, func(w *World) {
		importRealm(w, 0, sampleRealm)
		kim := w.SignInWith("kim", samplePassword)
		w.Root.Do(`setUserPassword(userId:%q,password:%q){__typename} b:updateUser(id:%[1]q,input:{login:"kim2"})`, kim.ID, Password)
		w.Root.Do(`updateGroup(id:%q,input:{name:"Arctic"})`, userNamed(w.Root, "kim2", "groups{id}").Text("groups.0.id"))
		w.Root.Do(`unbanUser(id:%q)`, userNamed(w.Root, "max", "id").Text("id"))
		logged := logLength(w)
		containsAll(w, importRealm(w, 0, sampleRealm), `stays as it is. user "max"`,
			"users: 0 created, 3 unchanged, 0 left out groups: 0 created, 4 unchanged, 0 left out roles: 0 created, 5 unchanged")
		Equal(w, logLength(w), logged)
		w.SignIn("kim2")

		contains(w, importRealm(w, 0, realmWith(w, `"groups": [{"name": "Sales", "subGroups": [{"name": "North"}]}], "users": [
			{"id": "4", "username": "new", "enabled": true, "groups": ["/Sales/North"], "attributes": {"skills": "none"}}]`)), "users: 1 created")
		userNamed(w.Root, "new", "attributes groups{name}").Is(`{"attributes": {"keycloak.skills": "none"}, "groups": [{"name": "Arctic"}]}`)
	})
}

func TestAKeptIDIsNeverGivenTwice(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		w := Start(t, database)
		export := realmWith(w, `"users": [{"id": "f:ldap:erased-person", "username": "gone"}, {"id": "stays", "username": "here"},
			{"id": "user_1", "username": "pretender"}]`)
		contains(t, importRealm(w, 0, export), `could not be given. user "pretender"`)
		Equal(t, rowCount(w, "users WHERE kept_id IS NOT NULL"), 2)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, userNamed(w.Root, "gone", "id").Text("id"))
		w.Root.Do(`deleteUser(id:%q)`, userNamed(w.Root, "here", "id").Text("id"))
		backup := backUp(t, database)
		lacks(t, unpacked(t, backup), "erased-person")
		copied := Start(t, restored(t, SQLite(t), backup), "--secret-key", secretKeyOf(w))
		for _, node := range []*World{w, copied} {
			containsAll(t, importRealm(node, 0, export), `never given twice. user "gone"`, "users: 0 created, 1 unchanged, 2 left out")
		}
	})
}

func secretKeyOf(w *World) string {
	key, err := os.ReadFile(filepath.Join(w.Database[1], "secret.key"))
	Must(w, err)
	return string(key)
}

func TestARealmMovesIntoATenant(t *testing.T) {
	Scenario(t, func(w *World) {
		tenant := w.Root.Do(`createTenant(input:{name:"Acme"}){group{id}}`).Text("group.id")
		w.Root.Do(`setTenantSuspended(groupId:%q,value:true)`, tenant)
		contains(w, importRealm(w, 1, sampleRealm, "--into=Acme"), "suspended")
		contains(w, importRealm(w, 1, sampleRealm, "--into=Nowhere"), `no group "Nowhere"`)
		w.Root.Do(`setTenantSuspended(groupId:%q,value:false)`, tenant)
		tenantWithDomain(w, "Other", "example.test")
		contains(w, importRealm(w, 0, sampleRealm, "--into=Acme"), `because it is taken. user "kim" user "lee"`)
		Equal(w, heldRoles(w, "kim"), list(tenant+"/acme-shop-refund", tenant+"/acme-shop-view", tenant+"/acme-staff"))
		for _, login := range list("kim", "lee") {
			user := userNamed(w.Root, login, "tenant{id} roles{role{key}} roleAssignments{within{id}}")
			Equal(w, slices.Compact(append(user.Texts("roleAssignments.within.id"), user.Text("tenant.id"))), list(tenant))
			user.At("roles").Is(`[]`)
		}
		contains(w, importRealm(w, 0, sampleRealm, "--into=Acme"), "groups: 0 created, 4 unchanged, 0 left out roles: 0 created, 5 unchanged")
		w.Root.Do(`setTenantSuspended(groupId:%q,value:true){__typename} b:deleteTenant(groupId:%[1]q)`, tenant)
		w.Root.Do(`deleteTenant(groupId:%q,permanent:true)`, tenant)
		Equal(w, []int{rowCount(w, "retired_ids"), rowCount(w, "roles WHERE origin_name <> ''")}, []int{3, 0})
	})
}

func TestARealmsRolesWithinATenantGoToNoOutsider(t *testing.T) {
	w := onSQLite(t)
	tenant := ids.Group.Parse(w.Root.Do(`createTenant(input:{name:"Acme"}){group{id}}`).Text("group.id"))
	snap, err := w.App.Store.Fresh(w.Context())
	Must(w, err)
	root := policy.NewActor(snap, policy.WithoutSession(snapshot.RootID), 1)
	roles := rights.RoleChange{Add: []*snapshot.Role{snap.RoleByKey("administrator")}, Within: tenant}
	Must(w, root.MayCreateRealmUser(policy.NewUser{GroupIDs: []int{tenant}}, roles).Err())
	Equal(w, root.MayCreateRealmUser(policy.NewUser{GroupIDs: []int{ids.Group.Parse("group_2")}}, roles).Rule, policy.TenantBorder)
}

func TestNothingOfARealmMergesWithWhatIsHere(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	w.Root.Do(`createRole(input:{key:"ACME-boss",name:"Boss",permissions:%s})`, Grants("admin.users=FULL_CONTROL"))
	report := importRealm(w, 0, realmWith(w, `
		"roles": {"realm": [{"name": "boss", "composites": {"realm": ["Boss"]}}, {"name": "Boss", "composites": {"realm": ["boss", "支持"]}}]},
		"groups": [{"name": "sales", "realmRoles": ["boss"]}, {"name": "Sales"}, {"name": "a/b"}],
		"users": [
			{"id": "1", "username": "Admin", "enabled": true, "credentials": [{"type": "password", "value": "taken over"}]},
			{"id": "2", "username": "Ann", "email": "seller@example.test", "enabled": true, "groups": ["/sales", "/a/b"]},
			{"id": "3", "username": "bob", "email": "cy@example.test", "enabled": true, "groups": ["/a~/b"]},
			{"id": "4", "username": "cy@example.test", "email": "cy@example.test", "enabled": true},
			{"id": "5", "username": "anN", "enabled": true}]`))
	containsAll(t, report, `and import again. user "Admin" user "anN"`, `because it is taken. user "Ann" user "bob"`,
		`group "/sales" is "sales (acme)" group "/Sales" is "Sales (acme 2)"`, "users: 3 created, 0 unchanged, 2 left out")
	Equal(t, heldRoles(w, "ann"), list("acme", "acme-Boss-2", "acme-boss-3"))
	Equal(t, heldRoles(w, "seller"), list())
	userNamed(w.Root, "cy@example.test", "email").Is(`{"email": "cy@example.test"}`)
	Equal(t, logins(c.Lead, ""), list("lead", "seller"))
	w.SignIn("admin")
}

func TestARealmsReportSaysWhatStaysBehind(t *testing.T) {
	w := onSQLite(t)
	credential := func(kind, secret, data string) string {
		return fmt.Sprintf(`{"type": %q, "secretData": %q, "credentialData": %q}`, kind, secret, data)
	}
	const key = `{"value": "gFMi7AXFNK/MsDBsfe4zHXcBXjfDdm7Kg9VTRJsTQxE=", "salt": "c2FsdA=="}`
	app := func(seed, more string) string {
		return credential("otp", `{"value": "`+seed+`"}`, `{"digits": 6, "period": 30, "algorithm": "HmacSHA512"`+more+`}`)
	}
	report := importRealm(w, 0, WriteFile(t, "master.json", `{"realm": "master", "verifyEmail": true,
		"components": {"org.keycloak.keys.KeyProvider": [{"name": "rsa", "config": {"privateKey": ["very private"]}}],
			"org.keycloak.storage.UserStorageProvider": [{"name": "ldap", "config": {"bindCredential": ["very private"]}}]},
		"clients": [{"clientId": "wiki", "protocol": "saml", "secret": "very private"}], "identityProviders": [{"alias": "google"}],
		"users": [
			{"id": "1", "username": "chief", "enabled": true, "realmRoles": ["admin"], "clientRoles": {"acme-realm": ["manage-users"]},
				"email": "not an address", "firstName": "a\u0000b", "attributes": {"locale": "no such", "photo": "`+strings.Repeat("x", 5000)+`"},
				"credentials": [{"type": "password", "value": "short", "temporary": true}]},
			{"id": "2", "username": "odd", "enabled": true, "email": "odd@example.test", "requiredActions": ["CONFIGURE_TOTP"],
				"federatedIdentities": [{"identityProvider": "google"}], "credentials": [{"type": "webauthn"},
				`+credential("password", key, `{"algorithm": "md4"}`)+`, `+app("x", `, "subType": "hotp"`)+`,
				`+credential("otp", "very private", "")+`]},
			{"id": "3", "username": "slow", "credentials": [
				`+credential("password", key, `{"algorithm": "pbkdf2", "hashIterations": 900000000}`)+`]},
			{"id": "4", "username": "two", "enabled": true, "credentials": [{"type": "password", "value": "short"},
				`+app("first seed", "")+`, `+app("ONSWG33OMQQHGZLFMQ", `, "secretEncoding": "BASE32"`)+`]},
			{"id": "5", "username": "service-account-shop", "serviceAccountClientId": "shop"}, {"id": "6", "username": " "}]}`))
	containsAll(t, report, `realm role "admin" all roles of client "acme-realm"`, `never read. key "rsa"`, `user federation "ldap"`,
		`do not use OpenID Connect. client "wiki"`, `identity provider "google"`, `not a person. user "service-account-shop"`,
		"address is not an address", "first name contains a control", `attribute "locale" is not a language`, `attribute "photo" is longer`,
		`type "webauthn"`, `algorithm "md4"`, `type "hotp"`, "a damaged credential", `required action "CONFIGURE_TOTP"`,
		`to verify. user "slow"`, `confirm their address. user "odd"`, `to sign in. user "odd"`, "login must not be empty",
		"users: 4 created, 0 unchanged, 2 left out", "roles: 0 created")
	lacks(t, report+dump(w), "very private")
	userNamed(w.Root, "chief", "mustChangePassword email").Is(`{"mustChangePassword": true, "email": null}`)
	w.SignInWith("chief", "short")
	for _, seed := range list("first seed", "second seed") {
		w.Anon.Do(answer, challengeOf(w, "two", "short"), appCode(w, seed, 6, 30, otp.AlgorithmSHA512))
		w.Advance(time.Minute)
	}
}

func TestARealmIsReadFromSplitFiles(t *testing.T) {
	w := onSQLite(t)
	folder := t.TempDir()
	write := func(name, content string) { Must(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600)) }
	contains(t, importRealm(w, 1, folder), "holds no realm")
	write("acme-realm.json", `{"realm": "acme", "groups": [{"name": "Team", "realmRoles": ["member"]}]}`)
	write("master-realm.json", `{"realm": "master"}`)
	users := func(n int) string {
		return fmt.Sprintf(`{"realm": "acme", "users": [{"id": "%d", "username": "person%[1]d", "groups": ["/Team"]}]}`, n)
	}
	write("acme-users-0.json", "\uFEFF"+users(0))
	write("acme-users-2.json", users(2))
	contains(t, importRealm(w, 1, folder), `several realms: "acme", "master"`)
	contains(t, importRealm(w, 1, folder, "--realm=other"), `no realm "other"`)
	contains(t, importRealm(w, 1, folder, "--realm=acme"), "acme-users-1.json")
	write("acme-users-1.json", users(1))
	write("acme-federated-users-0.json", `{"realm": "acme", "federatedUsers": [{"id": "f:1:far"}]}`)
	for _, part := range list("acme-realm.json", "acme-users-1.json") {
		contains(t, importRealm(w, 1, filepath.Join(folder, part)), "Give the folder")
	}
	contains(t, importRealm(w, 0, folder, "--realm=acme"), "users: 3 created, 0 unchanged, 1 left out")
	Equal(t, heldRoles(w, "person2"), list("acme-member"))
	all := WriteFile(t, "all.json", `[{"realm": "master"}, {"users": [{"id": "9", "username": "last"}], "realm": "acme"}]`)
	contains(t, importRealm(w, 0, all, "--realm=acme"), "users: 1 created")
}

func TestABadRealmImportsNothing(t *testing.T) {
	w := onSQLite(t)
	const good = `"roles": {"realm": [{"name": "staff"}]}, "users": [{"id": "1", "username": "kim", "attributes": {"a": "b"}}`
	logged := logLength(w)
	for want, members := range map[string]string{
		`user "lee": The export has no group "/Lost"`:             good + `, {"username": "lee", "groups": ["/Lost"]}]`,
		`user "lee": Another user of the export has the same id`:  good + `, {"id": "1", "username": "lee"}]`,
		`line 3: the value at "/users/1/enabled" must be true or`: good + ",\n\n" + `{"enabled": "very private"}` + "\n]",
		"line 2: this is not JSON":                                good + "\n}\n\n",
		"ends too early":                                          good + `, {"username": "`,
		"more follows":                                            good + `]} {"realm": "next"`,
		`group "/A": The export has it twice`:                     good + `], "groups": [{"name": "A"}, {"name": "A"}]`,
		"fits several groups": good + `, {"username": "lee", "groups": ["/a/b"]}],
			"groups": [{"name": "a/b"}, {"name": "a", "subGroups": [{"name": "b"}]}]`,
		"nested more than 100 deep": `"groups": [` + strings.Repeat(`{"name": "g", "subGroups": [`, 101) + strings.Repeat("]}", 101) + "]",
		"exceeded max depth":        `"other": ` + strings.Repeat("[", 1_000_000),
	} {
		report := importRealm(w, 1, realmWith(w, members))
		contains(t, report, want)
		lacks(t, report, "very private")
	}
	contains(t, importRealm(w, 1, WriteFile(t, "other.json", `{"users": []}`)), "not the export of a realm")
	contains(t, importRealm(w, 1, sampleRealm, "--max-realm-bytes=1000"), "max-realm-bytes")
	contains(t, importRealm(w, 1, sampleRealm, "--max-import-rows=2"), "The number of users is over the limit")
	contains(t, importRealm(w, 1, sampleRealm, "--secret-key", strings.Repeat("x", 32)), "the secret key is not the one")
	Equal(t, logLength(w), logged)
	checkNothingStaged(w, 1)
}

func TestOnlyASuperAdminImportsARealm(t *testing.T) {
	w := onSQLite(t)
	chief := w.User("chief", "group_2")
	w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"])`, chief.ID)
	contains(t, importRealm(w, 1, sampleRealm, "--as=chief", "--dry-run"), "Only a super-admin")
	w.Root.Get(`auditEvents(first:1){nodes{action rule}}`).At("nodes.0").Is(`{"action": "importRealm", "rule": "SUPER_ADMIN_ONLY"}`)
	w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, chief.ID)
	importRealm(w, 0, sampleRealm, "--as=chief")
}

func TestARealmIsPlannedAgainIfOneOfItsKeysIsTakenMeanwhile(t *testing.T) {
	Scenario(t, func(w *World) {
		plans := meanwhile(w, func() { w.Root.Do(`createRole(input:{key:"ACME-STAFF",name:"Other"})`) })
		root, err := w.App.AsRoot(w.Context())
		Must(w, err)
		prepared, err := realmimport.Prepare(w.Context(), w.App.Directory, root, realmimport.Options{
			Path: realmWith(w, `"users": [{"id": "1", "username": "kim", "realmRoles": ["staff"]}]`),
		})
		Must(w, err)
		report, err := prepared.Run(w.Context())
		Must(w, err)
		Equal(w, []int{int(plans.Load()), report.Users.Created, prepared.RowsDone(), rowCount(w, "retired_ids")}, []int{2, 1, 1, 0})
		Equal(w, heldRoles(w, "kim"), list("acme-staff-2"))
		checkNothingStaged(w, 2)
	})
}
