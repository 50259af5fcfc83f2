package test

import (
	"fmt"
	"testing"

	. "bailiwick/test/testkit"
)

func setUpSCIM(f *federation) provisioner {
	f.Helper()
	made := f.ada.Do(`setUpScim(providerId:%q){url token}`, f.sso.id)
	Equal(f, made.Text("url"), f.App.Accounts.Origins[0]+"/scim/v2")
	return provisioner{f.Anon.WithToken(made.Text("token")).With("Content-Type", "application/scim+json")}
}

func (p provisioner) person(login, more string, args ...any) string {
	p.T.Helper()
	return p.call(201, "POST", "/Users", scimUser(login, fmt.Sprintf(more, args...))).Text("id")
}

const (
	setActive     = `{"op":"replace","path":"active","value":%t}`
	setExternalID = `{"op":"replace","path":"externalId","value":%q}`
	workAddress   = `,"emails":[{"value":%q,"primary":true}]`
)

func TestSCIMAndSingleSignOnMakeOneAccount(t *testing.T) {
	onFederation(t, func(f *federation) {
		profile := f.Root.Do(`createProfile(input:{name:"Basic",modules:["app"]}){profile{id}}`).Text("profile.id")
		f.Root.Do(`updateSystemSettings(input:{defaultProfileId:%q})`, profile)
		f.ada.Do(changeProvider, f.sso.id, fmt.Sprintf(`landingGroupId:%q,oidc:{issuer:%q,clientId:%q,clientSecret:"",externalIdClaim:"oid"}`,
			f.team, f.sso.server.Issuer(), f.sso.server.ClientID))
		directory := setUpSCIM(f)
		byID := directory.person("kim", `,"externalId":"o1","password":%q`+workAddress, Password, "kim@elsewhere.test")
		byAddress, byLogin := directory.person("lee", workAddress, "lee@elsewhere.test"), directory.person("max", "")
		f.ada.Get(`user(id:%q){groups{id} profile{id}}`, byID).Is(`{"groups":[{"id":%q}],"profile":{"id":%q}}`, f.team, profile)
		Equal(f, f.sso.signIn("1", `"oid":"o1",`+address("lee@elsewhere.test")).ID, byID)
		Equal(f, f.sso.signIn("2", address("lee@elsewhere.test")).ID, byAddress)
		Equal(f, f.sso.signIn("3", `"preferred_username":"MAX"`).ID, byLogin)
		f.sso.refuses("4", `"oid":"o1",`+address("kim@elsewhere.test"), "Another account has")

		directory.patch(200, byID, `{"op":"replace","path":"password","value":%q}`, Password)
		f.Anon.Refused("UNAUTHENTICATED", signIn, "kim", Password)
		f.Anon.Do(`requestPasswordReset(login:"kim")`)
		Equal(f, len(f.Inbox("kim@elsewhere.test")), 0)
		f.ada.Do(`sendPasswordReset(userId:%q)`, byID)
		f.Anon.Do(`resetPassword(token:%q,newPassword:%q)`, f.OneMail("kim@elsewhere.test").Token, Password)
		f.SignIn("kim").IsSignedIn()
		f.Anon.Do(`requestPasswordReset(login:"kim")`)
		Equal(f, len(f.Inbox("kim@elsewhere.test")), 0)

		// An existing account becomes the provider's once the directory has updated it.
		f.sso.refuses("5", address("amy@example.test"), "Another account has")
		directory.patch(200, f.amy.ID, setExternalID, "o5")
		Equal(f, f.sso.signIn("5", `"oid":"o5"`).ID, f.amy.ID)

		promoted := directory.person("promoted", `,"externalId":"o6"`)
		f.Grant(promoted, "admin.audit")
		f.sso.refuses("6", `"oid":"o6"`, "No account here is linked")
	})
}

func TestATenantsSCIMTokenOffboardsEverybodyAndDoesNothingElse(t *testing.T) {
	onFederation(t, func(f *federation) {
		replaced, directory := setUpSCIM(f), setUpSCIM(f)
		replaced.call(401, "GET", "/Users", "")
		contains(f, f.Anon.WithToken(directory.Token).QueryRefused("UNAUTHENTICATED", `viewer`).Message, "only at /scim/v2")
		Equal(f, directory.Request("GET", "/export/users.csv", "").Status, 401)
		directory.call(404, "GET", "/Users/"+f.gus.ID, "")

		// The token has the tenant's rights, and its user none.
		service := f.ada.Get(`users(filter:{search:"scim"}){nodes{id roleAssignments{role{key}} apiTokens{id provider}}}`).At("nodes")
		service.At("roleAssignments").Is(`[[]]`)
		service.At("0.apiTokens.provider").Is(`[%q]`, f.sso.key)
		f.ada.Refused("NOT_APPLICABLE", `rotateApiToken(id:%q)`, service.Text("0.apiTokens.0.id"))
		provisionerFor(f.ada, fmt.Sprintf("userId:%q", service.Text("0.id"))).call(403, "GET", "/Users", "")
		readers := directory.group("Readers")
		f.Root.Do(carry, readers, "reader", f.acme)
		directory.patch(204, readers, `{"op":"add","path":"members","value":%s}`, memberList(f.amy.ID))
		f.ada.Get(`group(id:%q){parent{id}}`, readers).At("parent.id").Is(`%q`, f.acme)

		f.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[]})`)
		f.Root.Do(`setUserBypasses(userId:%q,bypasses:[LOGIN])`, f.ada.ID)
		f.Root.Do(`protectUser(userId:%q,protections:[STATUS,ALL_EDITS])`, f.ada.ID)
		directory.patch(200, f.ada.ID, setActive, false)
		f.ada.IsSignedOut()
		f.Root.Do(`deleteUser(id:%q,permanent:true)`, f.ada.ID)
		f.Grant(f.amy.ID, "admin.system")
		directory.patch(403, f.amy.ID, setActive, false)

		f.Root.Do(suspend, f.acme, true)
		directory.call(401, "GET", "/Users", "")
		f.Root.Refused("TENANT_BORDER", `setUpScim(providerId:%q)`, f.sso.id)
		f.Root.Do(suspend, f.acme, false)
		directory.person("kim", "")
		f.Root.Do(`stopScim(providerId:%q){provider{scim{url}}}`, f.sso.id).At("provider.scim").Is(`null`)
		directory.call(401, "GET", "/Users", "")
		f.Root.Refused("NOT_APPLICABLE providerId", `setUpScim(providerId:%q)`, f.Root.Do(newProvider, "").Text("provider.id"))

		// Its service user gets the roles that the groups above carry.
		f.Root.Do(carry, f.top, "reader", f.top)
		above := f.staff("reseller", "group_2", f.top, "admin.signIn")
		above.Refused("NOT_HELD", `setUpScim(providerId:%q)`, f.sso.id)
	})
}

func TestOnlyWhoeverMayEditAProviderSaysWhoGetsItsAccounts(t *testing.T) {
	onFederation(t, func(f *federation) {
		helper := f.staff("helper", f.acme, f.acme, "admin.users=FULL_CONTROL")
		named := fmt.Sprintf("providerId:%q", f.sso.id)
		helper.Refused("NOT_FOUND providerId", `createApiToken(input:{name:"SCIM",%s})`, named)
		directory := provisionerFor(f.ada, named)
		chief := directory.person("chief", `,"externalId":"1"`)
		f.Root.Do(give, chief, "administrator", f.acme)
		provisionerFor(helper, "").patch(200, chief, setExternalID, "helper")
		if f.sso.signIn("helper", "").ID == chief {
			f.Fatal("an externalId that another token had set led to the account")
		}

		vendors := provisionerFor(f.Root, named)
		f.Root.Do(suspend, f.acme, true)
		vendors.call(401, "GET", "/Users", "")
		f.Root.Do(suspend, f.acme, false)
		f.Root.Do(take, f.ada.ID, "administrator", f.acme)
		f.Root.Do(give, f.ada.ID, "helper-role", f.acme)
		directory.call(403, "GET", "/Users", "")
		f.ada.Refused("NOT_FOUND", `rotateApiToken(id:%q)`, f.ada.Get(`viewer{user{apiTokens{id}}}`).Text("user.apiTokens.0.id"))
	})
}

func TestSCIMAndTheSettingsFilesProviders(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		server := StartOIDC(t)
		w := Start(t, database, WithProviders(t, OIDCProvider("plain", server, "create-users: true"),
			OIDCProvider("trusted", server, "trust-email: true")))
		plain, trusted := storedSSO{w: w, server: server, key: "plain"}, storedSSO{w: w, server: server, key: "trusted"}
		c, verified := w.Company(), `,"email_verified":true`
		c.Lead.Refused("SUPER_ADMIN_ONLY", `createApiToken(input:{name:"SCIM",providerId:"plain"})`)
		w.Root.Refused("NOT_FOUND providerId", `createApiToken(input:{name:"SCIM",providerId:"other"})`)
		kim := provisionerFor(w.Root, `providerId:"plain"`).person("kim", `,"externalId":"1"`)
		Equal(t, plain.signIn("1", "").ID, kim)

		lee := provisionerFor(w.Root, "").person("lee", workAddress, "lee@example.test")
		plain.refuses("2", address("lee@example.test"), "Another account has")
		trusted.refuses("2", address("lee@example.test"), "No account here is linked")
		Equal(t, trusted.signIn("2", address("lee@example.test")+verified).ID, lee)
		// These have a way in of their own, and have not confirmed their address.
		trusted.refuses("3", address("lee@example.test")+verified, "No account here is linked")
		trusted.refuses("3", address("seller@example.test")+verified, "No account here is linked")

		// Without refresh-profile, names stay.
		plain.signIn("1", `"family_name":"Roe"`).Get(`viewer{user{lastName}}`).At("user.lastName").Is(`null`)
	})
}
