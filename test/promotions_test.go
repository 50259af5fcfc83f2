package test

import (
	"testing"

	. "bailiwick/test/testkit"
)

func TestABoundIdentityChangesNothingOfAPromotedAccount(t *testing.T) {
	onFederation(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, `mappings:[{from:"writers",siteRoles:["author"]}]`)
		kim := f.sso.signIn("1", "")
		site.send(kim, "link=true", "2", "")
		f.Grant(kim.ID, "admin.audit")
		site.refuses("2", `"groups":["writers"]`, outOfReach)
		f.Root.Get(`user(id:%q){roles{role{key}}}`, kim.ID).At("roles").Is(`[]`)
	})
}

func TestAnAddressThatABoundSessionAskedForIsNotConfirmedAfterAPromotion(t *testing.T) {
	onFederation(t, func(f *federation) {
		kim := f.sso.signIn("1", address("kim@acme.test"))
		kim.Do(`updateUser(id:%q,input:{email:"other@elsewhere.test"})`, kim.ID)
		link := f.OneMail("other@elsewhere.test").Token
		f.Grant(kim.ID, "admin.audit")
		f.Anon.Refused("INVALID token", `verifyEmail(token:%q)`, link)
		f.Root.Get(`user(id:%q){email}`, kim.ID).At("email").Is(`"kim@acme.test"`)
	})
}

func TestAnIdentityThatComesByALoginFromABoundSessionIsBound(t *testing.T) {
	onFederation(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, `trustedDomains:["partner.test"]`)
		kim := f.sso.signIn("1", "")
		f.Root.Do(give, kim.ID, "administrator", f.acme)
		lee := f.Root.Do(`createUser(input:{login:"lee",groupIds:[%q]}){user{id}}`, f.acme).Text("user.id")
		kim.Do(`updateUser(id:%q,input:{login:"kim@partner.test"})`, lee)
		asLee := site.signIn("2", address("kim@partner.test"))
		Equal(f, asLee.ID, lee)
		f.Grant(lee, "admin.audit")
		isNobody(asLee)
		site.refuses("2", address("kim@partner.test"), outOfReach)
	})
}

func TestABoundAddressAttachesNoProvisionedAccountAfterAPromotion(t *testing.T) {
	onFederation(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, `landingGroupId:%q`, f.acme)
		kim := f.sso.signIn("1", "")
		f.Root.Do(give, kim.ID, "administrator", f.acme)
		lee := provisionerFor(f.Root, `providerId:"`+site.id+`"`).person("lee", "")
		kim.Do(`updateUser(id:%q,input:{email:"kim@elsewhere.test"})`, lee)
		f.Grant(lee, "admin.audit")
		site.refuses("2", address("kim@elsewhere.test"), "No account here")
		f.Root.Get(`user(id:%q){identities{id}}`, lee).At("identities").Is(`[]`)
	})
}

func TestAProviderLeavesNoAccountBehindThatItMayNotSignIn(t *testing.T) {
	onFederation(t, func(f *federation) {
		f.Root.Do(carry, f.top, "reader", f.top)
		before := logins(f.Root, "")
		f.sso.refuses("1", address("kim@acme.test"), outOfReach)
		Equal(f, logins(f.Root, ""), before)
	})
}

func TestAVendorsTokenForATenantsProviderCanRotateItself(t *testing.T) {
	onFederation(t, func(f *federation) {
		made := f.Root.Do(`createApiToken(input:{name:"SCIM",providerId:%q}){token apiToken{id}}`, f.sso.id)
		rotated := f.Anon.WithToken(made.Text("token")).Do(`rotateApiToken(id:%q){token}`, made.Text("apiToken.id"))
		f.Anon.WithToken(rotated.Text("token")).IsSignedIn()
	})
}

func TestTheRecycleBinKeepsNoAddressFromAProvedDomain(t *testing.T) {
	onFederation(t, func(f *federation) {
		f.gus.Do(`updateUser(id:%q,input:{email:"chief@late.test"})`, f.gil.ID)
		f.gus.Do(`deleteUser(id:%q)`, f.gil.ID)
		proveDomain(f.World, f.acme, "late.test")
		f.gus.Refused("NAME_TAKEN email", `restoreUser(id:%q)`, f.gil.ID)
		f.gus.Do(`restoreUser(id:%q,email:"gil@example.test")`, f.gil.ID)
	})
}
