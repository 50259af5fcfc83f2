package test

import (
	"fmt"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

const (
	setPolicy     = `setSignInPolicy(tenantId:%q,input:{%s})`
	setSitePolicy = `setSignInPolicy(input:{%s})`
	setupRequired = "SECOND_FACTOR_SETUP_REQUIRED"
)

// mustSetUp returns those of the callers who are asked for a second factor, as their positions.
func mustSetUp(callers ...*Client) string {
	marks := ""
	for _, c := range callers {
		c.T.Helper()
		isAsked := c.Get(`viewer{mustSetUpSecondFactor}`).Text("mustSetUpSecondFactor") == "true"
		Equal(c.T, outcomeOf(c.Try("query", `roles`), "ok") == setupRequired, isAsked)
		marks += map[bool]string{true: "x", false: "-"}[isAsked]
	}
	return marks
}

func TestWhoMaySetASignInPolicy(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.amy.Refused("PERMISSION_MISSING", setPolicy, v.acme, "secondFactor:EVERYBODY")
		v.gus.Refused("NOT_FOUND", setPolicy, v.acme, "secondFactor:EVERYBODY")
		v.ada.Refused("NOT_APPLICABLE tenantId", setPolicy, v.team, "secondFactor:EVERYBODY")
		v.ada.Refused("PERMISSION_MISSING", setSitePolicy, "secondFactor:EVERYBODY")
		operator := v.User("operator", "group_2", "admin.system")
		asOperator := v.Anon.WithToken(v.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, operator.ID).Text("token"))
		asOperator.Refused("IMPERSONATING", setSitePolicy, "secondFactor:OPTIONAL")
		operator.Do(setSitePolicy, "secondFactor:OPTIONAL")
		v.ada.Get(`systemSettings{signInPolicy{secondFactor}}`).At("signInPolicy").Is(`null`)

		v.Root.Do(`updateGroup(id:%q,input:{givesReach:true})`, v.top)
		const policy = `group(id:%q){signInPolicy{secondFactor providerOnly}}`
		v.User("neighbour", v.top).Get(policy, v.acme).At("signInPolicy").Is(`null`)
		v.ada.Do(setPolicy, v.acme, "secondFactor:ADMINISTRATORS")
		v.amy.Get(policy, v.acme).At("signInPolicy").Is(`{"secondFactor":"ADMINISTRATORS","providerOnly":false}`)
		lastChanges(v.Root, "setSignInPolicy").Is(`[{"field":"secondFactor","before":"OPTIONAL","after":"ADMINISTRATORS"}]`)
	})
}

func TestTheStrictestSecondFactorPolicyCounts(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gus, v.team)
		token := v.amy.WithToken(v.amy.Do(`createApiToken(input:{name:"Own"}){token}`).Text("token"))
		robot := v.Root.Do(`createUser(input:{login:"robot",service:true,groupIds:[%q]}){user{id}}`, v.acme).Text("user.id")
		service := v.Anon.WithToken(v.Root.Do(`createApiToken(input:{name:"Robot",userId:%q}){token}`, robot).Text("token"))
		auditor, staff := v.User("auditor", v.acme, "admin.audit"), v.User("staff", "group_2", "admin.audit")
		enrolTOTP(v.World, v.Root)
		for _, c := range []struct{ acme, site, want string }{
			{"ADMINISTRATORS", "OPTIONAL", "xx------"},
			{"EVERYBODY", "OPTIONAL", "xxxxx---"},
			{"OPTIONAL", "ADMINISTRATORS", "xx--x-x-"},
			{"ADMINISTRATORS", "EVERYBODY", "xxxxxxx-"},
			{"OPTIONAL", "OPTIONAL", "--------"},
		} {
			v.Root.Do(setPolicy, v.acme, "secondFactor:"+c.acme)
			v.Root.Do(setSitePolicy, "secondFactor:"+c.site)
			Equal(v, mustSetUp(v.ada, auditor, v.amy, token, v.gus, v.gil, staff, service), c.want, c)
		}
	})
}

func TestSomebodyWhoMustHaveASecondFactorCanOnlySetOneUp(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gil, v.team)
		v.Root.Do(`protectUser(userId:%q,protections:[PASSWORD,ALL_EDITS])`, v.amy.ID)
		v.amy.Refused("PROTECTED", `startTotp`)
		asAmy := v.Anon.WithToken(v.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, v.amy.ID).Text("token"))
		newcomer := v.User("newcomer", v.team)
		v.Root.Do(give, v.ada.ID, v.role("support", "admin.impersonate"), v.acme)
		byAda := v.Anon.WithToken(v.ada.Do(`impersonate(userId:%q,reason:"Support"){token}`, newcomer.ID).Text("token"))
		v.ada.Do(setPolicy, v.acme, "secondFactor:EVERYBODY")
		Equal(v, mustSetUp(asAmy), "-")
		byAda.IsSignedOut()

		v.gil.Get(`viewer{hostsRequiringSecondFactor{id}}`).At("hostsRequiringSecondFactor.id").Is(`[%q]`, v.acme)
		v.gil.Do(`leaveGroup(groupId:%q)`, v.team)
		Equal(v, mustSetUp(v.gil), "-")

		v.Anon.Do(signIn+`{outcome}`, "amy", Password).At("outcome").Is(`%q`, setupRequired)
		v.amy.Get(`viewer{hostsRequiringSecondFactor{id}}`).At("hostsRequiringSecondFactor").Is(`[]`)
		const change = `changePassword(currentPassword:%q,newPassword:%q)`
		v.amy.Refused(setupRequired, change, Password, OtherPassword)
		v.amy.Refused(setupRequired, `createApiToken(input:{name:"Own"})`)
		v.SignIn("amy").Do(`signOut`)
		otherTab := v.SignIn("amy")
		Equal(v, mustSetUp(otherTab), "x")
		v.Advance(20 * time.Minute)
		v.amy.Refused("FRESH_SIGN_IN", `startTotp`)
		v.amy.Do(`reauthenticate(password:%q)`, Password)
		enrolTOTP(v.World, v.amy)
		Equal(v, mustSetUp(v.amy, otherTab), "--")
		v.Root.Do(`reauthenticate(password:%q)`, Password)
		v.Root.Do(`resetSecondFactors(userId:%q)`, v.amy.ID)
		Equal(v, mustSetUp(v.amy, otherTab), "xx")

		// A password that is due comes first.
		v.Root.Do(`setUserPassword(userId:%q,password:%q,mustChange:true)`, newcomer.ID, Password)
		newcomer = v.SignIn("newcomer")
		newcomer.Refused("PASSWORD_CHANGE_REQUIRED", `startTotp`)
		newcomer.Do(change, Password, OtherPassword)
		enrolTOTP(v.World, newcomer)
		newcomer.Do(`removeSecondFactor(id:%q)`, newcomer.Get(`viewer{user{secondFactors{id}}}`).Text("user.secondFactors.0.id"))
		Equal(v, mustSetUp(newcomer), "x")
	})
}

func TestAProvidersOwnSecondFactor(t *testing.T) {
	onFederation(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, `asksSecondFactor:true,trustedDomains:["acme.test"]`)
		unmarked := f.sso.signIn("1", address("kim@acme.test"))
		f.ada.Do(changeProvider, f.sso.id, "asksSecondFactor:true")
		marked, bySite := f.sso.signIn("1", ""), site.signIn("1", address("kim@acme.test"))
		token := f.Anon.WithToken(marked.Do(`createApiToken(input:{name:"Own"}){token}`).Text("token"))
		f.guest(f.gus, marked, f.globex)
		enrolTOTP(f.World, f.Root)
		f.Root.Do(setPolicy, f.acme, "secondFactor:EVERYBODY")
		Equal(f, mustSetUp(unmarked, marked, token, bySite), "x---")
		f.Root.Do(setPolicy, f.globex, "secondFactor:EVERYBODY")
		Equal(f, mustSetUp(marked, token, bySite), "xx-")
		f.Root.Do(setPolicy, f.globex, "secondFactor:OPTIONAL")
		f.Root.Do(setSitePolicy, "secondFactor:EVERYBODY")
		Equal(f, mustSetUp(marked, token, bySite), "xx-")
	})
}

func TestProviderOnly(t *testing.T) {
	onLocalhost(t, func(f *federation) {
		f.ada.Refused("NOT_APPLICABLE providerOnly", setPolicy, f.acme, "providerOnly:true")
		proveDomain(f.World, f.acme, "example.test")
		ada := f.sso.signIn("1", address("ada@example.test"))
		f.guest(ada, f.gil, f.team)
		auditor, keyholder := f.User("auditor", f.acme, "admin.audit"), f.SignIn("amy")
		token := f.amy.WithToken(f.amy.Do(`createApiToken(input:{name:"Own"}){token}`).Text("token"))
		f.Root.Do(`sendPasswordReset(userId:%q)`, f.amy.ID)
		link, withPasskey := f.OneMail("amy@example.test").Token, addPasskey(f.World, keyholder)
		ada.Get(`viewer{user{sessions{method provider}}}`).At("user.sessions").
			Is(`[{"method":"PROVIDER","provider":%q},{"method":"PASSWORD","provider":null}]`, f.sso.key)

		ada.Do(setPolicy, f.acme, "providerOnly:true")
		f.ada.IsSignedOut()
		for _, untouched := range []*Client{ada, token, auditor, f.gil, f.SignIn("auditor"), f.SignIn("gil")} {
			untouched.IsSignedIn()
		}
		f.Anon.Refused("UNAUTHENTICATED", signIn, "ada", OtherPassword)
		f.Anon.Refused("FORBIDDEN PROVIDER_ONLY", signIn, "ada", Password)
		withPasskey().Failed(f, "PROVIDER_ONLY")
		f.Anon.Refused("PROVIDER_ONLY", `resetPassword(token:%q,newPassword:%q)`, link, OtherPassword)
		ada.Refused("PROVIDER_ONLY", `sendPasswordReset(userId:%q)`, f.amy.ID)
		f.Anon.Do(`requestPasswordReset(login:"amy")`)
		Equal(f, len(f.Inbox("amy@example.test")), 0)
		contains(f, ada.Refused("INVALID", `reauthenticate(password:%q)`, Password).Message, "sign in again")
		f.Anon.Get(`signInOptions(login:"a@acme.test"){password}`).Is(`{"password":false}`)

		// It reaches whoever comes under it later.
		f.Grant(auditor.ID, "-admin.audit")
		auditor.IsSignedOut()

		ada.Refused("CONFLICT LAST_WAY_IN", `deleteProvider(id:%q)`, f.sso.id)
		ada.Refused("LAST_WAY_IN active", changeProvider, f.sso.id, "active:false")
		spare := ada.Do(newProvider, fmt.Sprintf("tenantId:%q,active:false", f.acme)).Text("provider.id")
		ada.Refused("LAST_WAY_IN", `deleteProvider(id:%q)`, f.sso.id)
		ada.Do(changeProvider, spare, "active:true")
		ada.Do(`deleteProvider(id:%q)`, spare)

		ada.Do(setPolicy, f.acme, "providerOnly:false")
		f.amy.IsSignedOut()
		auditor.IsSignedOut()
		f.SignIn("ada").IsSignedIn()
	})
}

func TestTheSitesProviderOnlyLeavesTenantsAndSuperAdminsAlone(t *testing.T) {
	onVendor(t, func(v *vendor) {
		sso := connectSSO(v.World, v.Root, StartOIDC(v.T), `trustedDomains:["example.test"],allowedDomains:["example.test"]`)
		staff, contractor := v.User("staff", "group_2"), v.User("contractor", "group_2")
		v.Root.Do(`updateUser(id:%q,input:{email:"contractor@elsewhere.test"})`, contractor.ID)
		sso.signIn("1", address("staff@example.test"))
		v.Root.Do(setSitePolicy, "providerOnly:true")
		staff.IsSignedOut()
		v.Anon.Refused("PROVIDER_ONLY", signIn, "staff", Password)
		for _, login := range list("admin", "amy", "contractor") {
			v.SignIn(login).IsSignedIn()
		}
		v.Root.Refused("LAST_WAY_IN", `deleteProvider(id:%q)`, sso.id)
		v.Root.Do(changeProvider, sso.id, "allowedDomains:[]")
		contractor.IsSignedOut()
		v.Root.IsSignedIn()
	}, allowProviders)
}
