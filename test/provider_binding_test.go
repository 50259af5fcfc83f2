package test

import (
	"encoding/json"
	"fmt"
	"net/url"
	"testing"
	"time"

	"github.com/descope/virtualwebauthn"

	. "bailiwick/test/testkit"
)

const outOfReach = "no longer that organisation"

func TestPromotingAnAccountDoesNotPromoteItsProvider(t *testing.T) {
	onFederation(t, func(f *federation) {
		kim := f.sso.signIn("1", "")
		permission := func(grant string) string { return `setUserPermissions(userId:%q,permissions:` + Grants(grant) + `)` }
		move := func(from, to string) string {
			return fmt.Sprintf(`changeUserGroups(userId:%%q,remove:[%q],add:[%q])`, from, to)
		}
		for _, promotion := range [][2]string{
			{`setSuperAdmin(userId:%q,value:true)`, `setSuperAdmin(userId:%q,value:false)`},
			{`changeManagedGroups(userId:%q,add:["` + f.team + `"])`, `changeManagedGroups(userId:%q,remove:["` + f.team + `"])`},
			{`changeUserRoles(userId:%q,add:["reader"],within:"group_2")`, `changeUserRoles(userId:%q,remove:["reader"],within:"group_2")`},
			{permission("admin.audit"), permission("-admin.audit")},
			{permission("content.administer"), permission("-content.administer")},
			{move(f.acme, f.globex), move(f.globex, f.acme)},
		} {
			f.Root.Do(promotion[0], kim.ID)
			isNobody(kim)
			f.sso.refuses("1", "", outOfReach)
			f.Root.Do(promotion[1], kim.ID)
			kim = f.sso.signIn("1", "")
		}
		// These are the stated limit: the provider gets them.
		f.Grant(kim.ID, "admin.access", "app.invoices=FULL_CONTROL")
		f.Root.Do(give, kim.ID, "administrator", f.acme)
		kim.IsSignedIn()
	})
}

func addPasskey(w *World, owner *Client) (signIn func() Reply) {
	site := virtualwebauthn.RelyingParty{ID: "localhost", Origin: w.App.Accounts.Origins[0]}
	device := virtualwebauthn.NewAuthenticatorWithOptions(virtualwebauthn.AuthenticatorOptions{UserHandle: []byte(owner.ID)})
	key := virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)
	send := func(c *Client, field string, started Value, response string) Reply {
		variables, err := json.Marshal(map[string]any{"c": started.Text("challenge"), "r": json.RawMessage(response)})
		Must(w, err)
		return c.Send(`mutation($c:String!,$r:JSON!){result:`+field+`}`, string(variables))
	}
	started := owner.Do(`startPasskeyRegistration{challenge options}`)
	creation, err := virtualwebauthn.ParseAttestationOptions(started.At("options").String())
	Must(w, err)
	Equal(w, send(owner, `finishPasskeyRegistration(challenge:$c,response:$r,name:"Laptop"){__typename}`, started,
		virtualwebauthn.CreateAttestationResponse(site, device, key, *creation)).Errors, nil)
	return func() Reply {
		started := w.Anon.Do(`startPasskeySignIn{challenge options}`)
		request, err := virtualwebauthn.ParseAssertionOptions(started.At("options").String())
		Must(w, err)
		return send(w.Anon, `signInWithPasskey(challenge:$c,response:$r){outcome}`, started,
			virtualwebauthn.CreateAssertionResponse(site, device, key, *request))
	}
}

// onLocalhost is onFederation on a server whose address takes passkeys.
func onLocalhost(t *testing.T, test func(*federation)) {
	t.Helper()
	OnEachDatabase(t, func(t *testing.T, database Database) {
		port := FreePort(t)
		w := Start(t, database, allowProviders, fmt.Sprint("--listen=127.0.0.1:", port), fmt.Sprint("--public-url=http://localhost:", port))
		w.URL = w.App.Accounts.Origins[0]
		test(newFederation(w))
	})
}

func TestWhatAProvidersSessionMakesIsBoundLikeIt(t *testing.T) {
	onLocalhost(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, "")
		kim := f.sso.signIn("1", address("kim@acme.test"))
		kim.Do(`setUserPassword(userId:%q,password:%q)`, kim.ID, Password)
		byPassword := f.SignIn("kim@acme.test")
		token := f.Anon.WithToken(byPassword.Do(`createApiToken(input:{name:"Second hand"}){token}`).Text("token"))
		site.send(kim, "link=true", "2", "")
		byIdentity := site.signIn("2", "")
		f.Root.Do(`updateGroup(id:%q,input:{feedEnabled:true})`, f.acme)
		feed, err := url.Parse(kim.Get(`group(id:%q){feedUrl}`, f.acme).Text("feedUrl"))
		Must(f, err)
		Equal(f, f.Anon.Request("GET", feed.RequestURI(), "").Status, 200)
		withPasskey := addPasskey(f.World, kim)
		Equal(f, withPasskey().Errors, nil)

		f.Grant(kim.ID, "admin.audit")
		byPassword.IsSignedOut()
		token.IsSignedOut()
		isNobody(byIdentity)
		site.refuses("2", "", outOfReach)
		Equal(f, f.Anon.Request("GET", feed.RequestURI(), "").Status, 401)
		f.Anon.Refused("UNAUTHENTICATED TENANT_BORDER", signIn, "kim@acme.test", Password)
		withPasskey().Failed(f, "UNAUTHENTICATED TENANT_BORDER")

		// What the site's administrator gives is not bound.
		f.Root.Do(`setUserPassword(userId:%q,password:%q)`, kim.ID, OtherPassword)
		f.Root.Do(`resetSecondFactors(userId:%q)`, kim.ID)
		f.SignInWith("kim@acme.test", OtherPassword).IsSignedIn()
	})
}

func TestWhatAProvidersSessionGivesToOthersIsBoundToo(t *testing.T) {
	onFederation(t, func(f *federation) {
		kim := f.sso.signIn("1", address("kim@acme.test"))
		f.Root.Do(give, kim.ID, "administrator", f.acme)
		f.Root.Do(give, kim.ID, f.role("support", "admin.impersonate"), f.acme)
		kim.Do(`setUserPassword(userId:%q,password:%q)`, f.amy.ID, OtherPassword)
		kim.Do(`updateUser(id:%q,input:{email:"kims.other@elsewhere.test"})`, f.amy.ID)
		asAmy := f.Anon.WithToken(kim.Do(`impersonate(userId:%q,reason:"Support"){token}`, f.amy.ID).Text("token"))
		f.SignInWith("amy", OtherPassword)
		f.Root.Do(give, f.amy.ID, "reader", f.top)
		f.Anon.Refused("TENANT_BORDER", signIn, "amy", OtherPassword)
		f.Root.Refused("NOT_APPLICABLE", `sendPasswordReset(userId:%q)`, f.amy.ID)
		asAmy.IsSignedOut()

		// A guest who administers Globex binds its people to Globex, where they can sign in.
		f.guest(f.gus, kim, f.globex, "administrator")
		kim.Do(`createUser(input:{login:"new",password:%q,groupIds:[%q]})`, Password, f.globex)
		f.Grant(f.SignIn("new").ID, "admin.audit")
		f.Anon.Refused("TENANT_BORDER", signIn, "new", Password)
	})
}

func TestAnAddressFromAProviderGetsNoLinkOnceTheAccountIsOutOfItsReach(t *testing.T) {
	onFederation(t, func(f *federation) {
		site := connectSSO(f.World, f.Root, f.sso.server, `trustedDomains:["acme.test","elsewhere.test"]`)
		kim := f.sso.signIn("1", address("kim@acme.test"))
		kim.Do(`updateUser(id:%q,input:{email:"kim@elsewhere.test"})`, kim.ID)
		f.Anon.Do(`verifyEmail(token:%q)`, f.OneMail("kim@elsewhere.test").Token)
		f.Root.Do(`setUserPassword(userId:%q,password:%q)`, kim.ID, Password)
		link := func() string {
			f.Advance(20 * time.Minute)
			f.Anon.Do(`requestPasswordReset(login:"kim@elsewhere.test")`)
			return f.OneMail("kim@elsewhere.test").Token
		}
		const reset = `resetPassword(token:%q,newPassword:%q)`
		f.Anon.Do(reset, link(), OtherPassword)
		early := link()

		f.Grant(kim.ID, "admin.audit")
		f.Anon.Refused("TENANT_BORDER", signIn, "kim@elsewhere.test", OtherPassword)
		f.Anon.Get(`mailedLink(token:%q){kind}`, early).Is(`null`)
		f.Anon.Refused("INVALID token", reset, early, Password)
		f.Anon.Do(`requestPasswordReset(login:"kim@elsewhere.test")`)
		Equal(f, len(f.Inbox("kim@elsewhere.test")), 0)
		site.refuses("2", address("kim@elsewhere.test"), "Another account has")

		// An identity that came by that address earlier is bound like it.
		f.Grant(kim.ID, "-admin.audit")
		site.signIn("2", address("kim@elsewhere.test"))
		f.Grant(kim.ID, "admin.audit")
		site.refuses("2", "", outOfReach)

		f.Root.Do(`updateUser(id:%q,input:{email:"kim@example.test"})`, kim.ID)
		f.Root.Do(`sendPasswordReset(userId:%q)`, kim.ID)
		f.Anon.Do(reset, f.OneMail("kim@example.test").Token, Password)
		f.SignIn("kim@example.test").IsSignedIn()
	})
}
