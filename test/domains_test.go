package test

import (
	"fmt"
	"testing"

	. "bailiwick/test/testkit"
)

const (
	claim = `claimDomain(tenantId:%q,domain:%q){domain{id name recordName recordValue}}`
	prove = `proveDomain(id:%q){domain{proved}}`
)

func TestADomainIsProvedByItsRecord(t *testing.T) {
	dns := StartDNS(t)
	t.Parallel()
	v := newVendor(Start(t, SQLite(t), dns.Flag))
	for _, bad := range list("", "test", "a b.test", "kim@acme.test", "*.acme.test", "192.0.2.1", "https://acme.test") {
		v.ada.Refused("INVALID domain", claim, v.acme, bad)
	}
	v.amy.Refused("PERMISSION_MISSING", claim, v.acme, "acme.test")
	ours, theirs := v.ada.Do(claim, v.acme, " @Bücher.Test. ").At("domain"), v.gus.Do(claim, v.globex, "bücher.test").At("domain")
	id, record := ours.Text("id"), ours.Text("recordName")
	Equal(t, record, "_bailiwick-challenge.xn--bcher-kva.test")
	v.ada.Refused("NAME_TAKEN domain", claim, v.acme, "xn--bcher-kva.test")
	for _, call := range list(prove, `releaseDomain(id:%q)`) {
		v.gus.Refused("NOT_FOUND", call, id)
	}
	v.amy.Get(`group(id:%q){domains{id} canEditSignIn}`, v.acme).Is(`{"domains":null,"canEditSignIn":false}`)
	v.ada.Refused("SUPER_ADMIN_ONLY vouch", `proveDomain(id:%q,vouch:true)`, id)

	contains(t, v.ada.Refused("INVALID", prove, id).Message, "There is no TXT record "+record)
	dns.Publish(record)
	v.ada.Refused("UNAVAILABLE", prove, id)
	dns.Publish(record, theirs.Text("recordValue"))
	contains(t, v.ada.Refused("INVALID", prove, id).Message, "has another value")
	dns.Publish(record, theirs.Text("recordValue"), ours.Text("recordValue"))
	v.ada.Do(prove, id).At("domain.proved").Is(`true`)
	v.gus.Refused("CONFLICT NAME_TAKEN", prove, theirs.Text("id"))
	v.ada.Do(`releaseDomain(id:%q)`, id)
	v.gus.Do(prove, theirs.Text("id"))
	checkConsistent(v.World)
}

func TestAProvedDomainKeepsItsAddressesFromOtherTenants(t *testing.T) {
	onFederation(t, func(f *federation) {
		const create = `createUser(input:{groupIds:[%q],%s})`
		f.gus.Refused("NAME_TAKEN email", create, f.globex, `login:"kim",email:"kim@ACME.test"`)
		for _, login := range list("kim@acme.test", "kim@ａcme.test", "kim@acme.test.") {
			f.Root.Refused("NAME_TAKEN login", create, f.globex, fmt.Sprintf(`login:%q`, login))
		}
		f.gus.Refused("NAME_TAKEN email", `updateUser(id:%q,input:{email:"kim@acme.test"})`, f.gil.ID)
		f.gil.Refused("NAME_TAKEN email", `updateUser(id:%q,input:{email:"kim@acme.test"})`, f.gil.ID)
		provisionerFor(f.gus, "").call(409, "POST", "/Users", scimUser("kim@acme.test", ""))
		contains(f, f.gus.Import("login,email\nkim,kim@acme.test", "").String(), "NAME_TAKEN")
		f.gus.Do(create, f.globex, `login:"sub",email:"kim@mail.acme.test"`)
		f.Root.Do(create, "group_2", `login:"outside",email:"outside@acme.test"`)

		// An invitation waits until Acme has made the account.
		token := f.invite(f.gus, "kim@acme.test", f.globex)
		f.Anon.Get(`invitationLink(token:%q){hasAccount canCreateAccount}`, token).Is(`{"hasAccount":false,"canCreateAccount":false}`)
		f.Anon.Refused("NAME_TAKEN", `acceptInvitation(token:%q,account:{})`, token)
		kim := f.sso.signIn("1", address("kim@acme.test"))
		kim.Do(`acceptInvitation(token:%q)`, token)
		Equal(f, kim.Get(`viewer{tenants{id}}`).Texts("tenants.id"), list(f.acme, f.globex))

		const options = `signInOptions(login:%q){providers{name} password}`
		for _, login := range list("kim@acme.test", " Nobody@Acme.Test ") {
			f.Anon.Get(options, login).Is(`{"providers":[{"name":"Company sign-in"}],"password":true}`)
		}
		f.Anon.Get(options, "ada").Is(`{"providers":[],"password":true}`)
	})
}

func TestASuperAdminReleasesAnEarlierHoldersAddress(t *testing.T) {
	onFederation(t, func(f *federation) {
		const release = `releaseAddress(domainId:%q,userId:%q){user{email}}`
		f.Root.Do(`updateUser(id:%q,input:{login:"gil@late.test",email:"gil@late.test"})`, f.gil.ID)
		f.Root.Do(`updateUser(id:%q,input:{email:"amy@late.test"})`, f.amy.ID)
		domain := f.ada.Do(claim, f.acme, "late.test").Text("domain.id")
		f.Root.Refused("NOT_APPLICABLE domainId", release, domain, f.gil.ID)
		f.Root.Do(`proveDomain(id:%q,vouch:true)`, domain)

		// The domain captures nobody, and the earlier holder can still be edited.
		f.gus.Do(`updateUser(id:%q,input:{firstName:"Sample"})`, f.gil.ID)
		f.sso.refuses("1", address("gil@late.test"), "Another account has")
		const holders = `node(id:%q){... on Domain{otherHolders{id}}}`
		f.ada.Get(holders, domain).At("otherHolders").Is(`null`)
		f.Root.Get(holders, domain).At("otherHolders").Is(`[{"id":%q}]`, f.gil.ID)

		f.gus.Refused("NOT_FOUND domainId", release, domain, f.gil.ID)
		f.staff("reseller", "group_2", f.top, "admin.signIn", "admin.users=FULL_CONTROL").Refused("SUPER_ADMIN_ONLY", release, domain, f.gil.ID)
		f.Root.Refused("NOT_APPLICABLE userId", release, domain, f.amy.ID)
		f.Root.Refused("NOT_APPLICABLE userId", release, domain, f.gus.ID)
		f.Root.Do(release, domain, f.gil.ID).At("user.email").Is(`null`)
		f.Root.Get(holders, domain).At("otherHolders").Is(`[]`)
		f.sso.signIn("1", address("gil@late.test")).Get(`viewer{user{login}}`).At("user.login").Is(`"gil@late.test"`)
	})
}

func TestApplySetsPoliciesAndClaimsDomains(t *testing.T) {
	Scenario(t, func(w *World) {
		const file = "system: {second-factor: optional}\ngroups:\n  Acme: {is-tenant: %t, second-factor: %s, domains: [%s]}\n"
		apply(w, 0, fmt.Sprintf(file, true, "everybody", "Acme.test, b.test"))
		const acme = `group(id:"group_3"){isTenant signInPolicy{secondFactor} domains{name proved}}`
		w.Root.Get(acme).Is(`{"isTenant":true,"signInPolicy":{"secondFactor":"EVERYBODY"},` +
			`"domains":[{"name":"acme.test","proved":false},{"name":"b.test","proved":false}]}`)
		exported, other := configOf(w), emptyLike(w)
		apply(other, 0, exported)
		Equal(w, configOf(other), exported)

		contains(w, apply(w, 0, fmt.Sprintf(file, true, "everybody", "acme.test")), `"b.test" is not in the file`)
		contains(w, apply(w, 1, fmt.Sprintf(file, true, "everybody", "no domain")), "not a mail domain")
		contains(w, apply(w, 1, "groups:\n  Acme: {provider-only: true}\n"), "has signed anybody in")
		apply(w, 0, "groups:\n  Acme: {is-tenant: false, second-factor: optional, domains: []}\n  Administrators:\n  Users:\n", "--prune")
		w.Root.Get(acme).Is(`{"isTenant":false,"signInPolicy":null,"domains":null}`)
	})
}
