package test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/oauth2-proxy/mockoidc"

	"bailiwick/internal/base/apperr"
	. "bailiwick/test/testkit"
)

const (
	allowProviders = "--provider-allow=127.0.0.1"
	changeProvider = `updateProvider(id:%q,input:{%s})`
	// newProvider needs no server, as nothing is fetched until it is used.
	newProvider = `createProvider(input:{name:"Sample",oidc:{issuer:"https://sso.example.test",clientId:"a",clientSecret:"b"},%s})` +
		`{provider{id}}`
)

// storedSSO is a stored OpenID Connect provider, and the server behind it.
type storedSSO struct {
	w       *World
	server  *mockoidc.MockOIDC
	id, key string
}

// connectSSO adds a provider that creates accounts. more has further fields of its input.
func connectSSO(w *World, by *Client, server *mockoidc.MockOIDC, more string, args ...any) storedSSO {
	w.Helper()
	made := by.Do(`createProvider(input:{name:"Company sign-in",createUsers:true,oidc:{issuer:%q,clientId:%q,clientSecret:%q} %s})`+
		`{provider{id key}}`, server.Issuer(), server.ClientID, server.ClientSecret, fmt.Sprintf(more, args...))
	return storedSSO{w, server, made.Text("provider.id"), made.Text("provider.key")}
}

// send takes a browser through the provider, which vouches for subject with these claims.
func (s storedSSO) send(b *Client, options, subject, claims string) Reply {
	s.w.Helper()
	s.server.QueueUser(claimant{subject: subject, token: claims})
	return b.Request("GET", "/auth/"+s.key+"/start?return=/back&"+options, "")
}

// signIn returns the browser of somebody who must get in.
func (s storedSSO) signIn(subject, claims string) *Client {
	s.w.Helper()
	b := browser(s.w, "")
	reply := s.send(b, "", subject, claims)
	Equal(s.w, reply.Status, http.StatusSeeOther, subject, claims, reply.Body)
	b.ID = b.Get(`viewer{user{id}}`).Text("user.id")
	return b
}

// refuses checks that nobody gets in, and that the page gives this reason.
func (s storedSSO) refuses(subject, claims, reason string) {
	s.w.Helper()
	b := browser(s.w, "")
	contains(s.w, s.send(b, "", subject, claims).Body, reason)
	isNobody(b)
}

// isStopped checks that a sign-in cannot even begin.
func (s storedSSO) isStopped() {
	s.w.Helper()
	contains(s.w, browser(s.w, "").Request("GET", "/auth/"+s.key+"/start", "").Body, "There is no such provider")
}

func isNobody(b *Client) {
	b.T.Helper()
	b.Get(`viewer{user{id}}`).Is(`{"user":null}`)
}

func address(email string) string { return fmt.Sprintf(`"email":%q`, email) }

// federation is the vendor, where Acme has a provider and has proved acme.test.
type federation struct {
	*vendor
	sso    storedSSO
	domain string
}

func newFederation(w *World) *federation {
	w.Helper()
	f := &federation{vendor: newVendor(w)}
	f.sso, f.domain = connectSSO(w, f.ada, StartOIDC(w.T), `tenantId:%q`, f.acme), proveDomain(w, f.acme, "acme.test")
	return f
}

func onFederation(t *testing.T, test func(*federation)) {
	t.Helper()
	Scenario(t, func(w *World) {
		test(newFederation(w))
		checkConsistent(w)
	}, allowProviders)
}

func proveDomain(w *World, tenant, name string) string {
	w.Helper()
	id := w.Root.Do(`claimDomain(tenantId:%q,domain:%q){domain{id}}`, tenant, name).Text("domain.id")
	w.Root.Do(`proveDomain(id:%q,vouch:true)`, id)
	return id
}

func TestWhoMayChangeAProvider(t *testing.T) {
	onVendor(t, func(v *vendor) {
		tenant := fmt.Sprintf("tenantId:%q", v.acme)
		v.ada.Refused("SUPER_ADMIN_ONLY", newProvider, "")
		v.gus.Refused("NOT_FOUND tenantId", newProvider, tenant)
		v.amy.Refused("PERMISSION_MISSING", newProvider, tenant)
		v.staff("lead", v.team, v.team, "admin.signIn").Refused("OUT_OF_SCOPE", newProvider, tenant)
		v.ada.Refused("NOT_APPLICABLE tenantId", newProvider, fmt.Sprintf("tenantId:%q", v.team))
		standIn := v.User("stand-in", v.acme)
		v.Root.Do(`changeUserRoles(userId:%q,add:["administrator"],within:%q,expiresAt:%q)`, standIn.ID, v.acme, v.In(time.Hour))
		standIn.Refused("NOT_HELD", newProvider, tenant)
		asAda := v.Anon.WithToken(v.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, v.ada.ID).Text("token"))
		asAda.Refused("IMPERSONATING", newProvider, tenant)

		id, site := v.ada.Do(newProvider, tenant).Text("provider.id"), v.Root.Do(newProvider, "").Text("provider.id")
		for _, stranger := range []*Client{v.gus, v.amy} {
			for _, call := range list(`deleteProvider(id:%q)`, `testProvider(id:%q)`, `setUpScim(providerId:%q)`, `stopScim(providerId:%q)`,
				`updateProvider(id:%q,input:{name:"Mine"})`, `createApiToken(input:{name:"SCIM",providerId:%q})`) {
				Equal(v, stranger.Refused("NOT_FOUND", call, id).Message, stranger.Refused("NOT_FOUND", call, "provider_99").Message, call)
			}
			stranger.Get(`storedProviders(tenantId:%q){id}`, v.acme).Is(`null`)
			stranger.Get(`node(id:%q){id}`, id).Is(`null`)
		}
		v.ada.Refused("NOT_FOUND", `deleteProvider(id:%q)`, site)
		v.ada.Get(`storedProviders{id}`).Is(`null`)
		v.ada.Get(`storedProviders(tenantId:%q){id tenant{id} landingGroup{id}}`, v.acme).
			Is(`[{"id":%q,"tenant":{"id":%q},"landingGroup":{"id":%[2]q}}]`, id, v.acme)
		Equal(v, len(v.Anon.Get(`providers{key}`).Texts("key")), 1, "only the site's is listed")
		v.ada.Refused("STALE_VERSION", `updateProvider(id:%q,input:{name:"Other"},ifVersion:7)`, id)
		v.ada.Do(`updateProvider(id:%q,input:{name:"Sample"},ifVersion:1){provider{version}}`, id).At("provider.version").Is(`1`)
	})
}

func TestAProvidersSettingsAreChecked(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const create = `createProvider(input:{name:"Sample",tenantId:%q,%s})`
		oidc := func(issuer string) string {
			return fmt.Sprintf(`oidc:{issuer:%q,clientId:"a",clientSecret:"b"}`, issuer)
		}
		good := oidc("https://sso.example.test")
		for input, want := range map[string]string{
			``: "INVALID", good + ` saml:{}`: "INVALID", oidc("http://sso.example.test"): "INVALID issuer", oidc("file:///x"): "INVALID issuer",
			oidc("https://127.0.0.1"): "INVALID issuer", `ldap:{url:"ldaps://127.0.0.1",userBase:"dc=x"}`: "INVALID url",
			`saml:{metadataUrl:"https://127.0.0.1/m"}`: "INVALID metadataUrl", `saml:{} active:true`: "INVALID active",
			good + ` caCertificate:"/etc/ssl/cert.pem"`: "INVALID caCertificate", good + ` trustEmail:true`: "INVALID trustEmail",
			good + ` trustedDomains:["example.test"]`: "INVALID trustedDomains", good + ` mappings:[{from:" "}]`: "INVALID from",
		} {
			v.ada.Refused(want, create, v.acme, input)
		}
		v.ada.Do(create+`{provider{active}}`, v.acme, `saml:{}`).At("provider.active").Is(`false`)

		// A name is judged by what it resolves to.
		server := httptest.NewTLSServer(http.NotFoundHandler())
		defer server.Close()
		id := v.ada.Do(create+`{provider{id}}`, v.acme, oidc(strings.Replace(server.URL, "127.0.0.1", "localhost", 1))).Text("provider.id")
		detail := v.ada.Do(`testProvider(id:%q){detail}`, id).Text("detail")
		contains(v, detail, "not public; the operator can allow it with --provider-allow")
		lacks(v, detail, "127.0.0.1")

		v.ada.Refused("INVALID saml", changeProvider, id, `saml:{}`)
		v.ada.Refused("INVALID clientSecret", changeProvider, id, `oidc:{issuer:"https://other.example.test",clientId:"a",clientSecret:""}`)
	})
}

func TestAProvidersSecretIsSealedAndKept(t *testing.T) {
	onFederation(t, func(f *federation) {
		server := f.sso.server
		lacks(f, dump(f.World), server.ClientSecret)
		contains(f, lastChanges(f.ada, "createProvider").String(), server.Issuer())
		f.ada.Do(changeProvider, f.sso.id, fmt.Sprintf(`oidc:{issuer:" %s ",clientId:%q,clientSecret:"",loginClaim:"upn"}`,
			server.Issuer(), server.ClientID))
		f.sso.signIn("1", `"upn":"kim"`).Get(`viewer{user{login}}`).At("user.login").Is(`"kim"`)
		f.ada.Do(changeProvider, f.sso.id, fmt.Sprintf(`oidc:{issuer:%q,clientId:%q,clientSecret:"wrong"}`, server.Issuer(), server.ClientID))
		contains(f, lastChanges(f.ada, "updateProvider").String(), `"secret":"changed"`)
		f.sso.refuses("1", "", "did not vouch")
		contains(f, f.ada.Get(`storedProvider(id:%q){failures{detail}}`, f.sso.id).String(), "invalid_client")
	})
}

func TestMappingsGiveOnlyWhatTheirAuthorHoldsInTheTenant(t *testing.T) {
	onFederation(t, func(f *federation) {
		mapping := func(gives string, args ...any) string {
			return `mappings:[{from:"staff",` + fmt.Sprintf(gives, args...) + `}]`
		}
		readers, it := f.Group("Readers", f.acme), f.staff("it", f.acme, f.acme, "admin.signIn", "admin.groups=READ_ONLY")
		f.Root.Do(carry, readers, "reader", f.acme)
		readerRole := mapping(`roles:[{role:"reader",within:%q}]`, f.team)
		for input, want := range map[string]string{
			readerRole: "NOT_HELD mappings", mapping(`groupIds:[%q]`, readers): "NOT_HELD mappings",
			fmt.Sprintf(`landingGroupId:%q`, readers): "NOT_HELD landingGroupId", mapping(`siteRoles:["administrator"]`): "NOT_HELD",
			mapping(`groupIds:[%q]`, f.globex): "NOT_FOUND mappings", fmt.Sprintf(`landingGroupId:%q`, f.globex): "NOT_FOUND landingGroupId",
			mapping(`roles:[{role:"none",within:%q}]`, f.acme): "NOT_FOUND", mapping(`roles:[{role:"reader",within:%q}]`, f.globex): "NOT_FOUND",
		} {
			it.Refused(want, changeProvider, f.sso.id, input)
		}
		for _, input := range list(mapping(`groupIds:[%q]`, f.globex), mapping(`groupIds:["group_2"]`), mapping(`siteRoles:["reader"]`),
			mapping(`roles:[{role:"reader",within:%q}]`, f.top), `landingGroupId:"group_2"`) {
			f.Root.Refused("TENANT_BORDER", changeProvider, f.sso.id, input)
		}
		f.Root.Refused("NOT_APPLICABLE", changeProvider, f.sso.id, mapping(`roles:[{role:"owner",within:%q}]`, f.acme))

		// What somebody else has mapped can stay, but taking it away is like giving it.
		f.Root.Do(changeProvider, f.sso.id, readerRole)
		it.Do(changeProvider, f.sso.id, readerRole+fmt.Sprintf(` name:"Renamed" landingGroupId:%q`, f.team))
		it.Refused("NOT_HELD", changeProvider, f.sso.id, `mappings:[]`)

		sales := f.Group("Sales", f.acme)
		f.Root.Do(changeProvider, f.sso.id, mapping(`groupIds:[%q],roles:[{role:"reader",within:%q}]`, sales, f.team))
		const rights = `viewer{user{groups{id} roleAssignments{role{key} within{id}}}}`
		f.sso.signIn("1", `"groups":["staff"]`).Get(rights).At("user").
			Is(`{"groups":[{"id":%q}],"roleAssignments":[{"role":{"key":"reader"},"within":{"id":%q}}]}`, sales, f.team)
		f.sso.signIn("1", `"groups":[]`).Get(rights).At("user").Is(`{"groups":[{"id":%q}],"roleAssignments":[]}`, f.team)

		// A later role of the same key is another role.
		f.Root.Do(`deleteRole(key:"reader")`)
		f.role("reader", "app.invoices=FULL_CONTROL")
		f.sso.signIn("1", `"groups":["staff"]`).Get(rights).At("user.roleAssignments").Is(`[]`)
	})
}

func TestATenantsProviderGetsNobodyElsesAccount(t *testing.T) {
	onFederation(t, func(f *federation) {
		f.Root.Do(`updateUser(id:"user_1",input:{email:"root@example.test"})`)
		f.Root.Do(`verifyEmail(token:%q)`, f.OneMail("root@example.test").Token)
		proveDomain(f.World, f.globex, "globex.test")
		for _, email := range list("root@example.test", "gus@example.test", "amy@example.test") {
			f.sso.refuses("1", address(email)+`,"email_verified":true`, "Another account has that e-mail address")
		}
		f.sso.refuses("1", address("new@globex.test")+`,"email_verified":true`, "another organisation has proved")
		// Even its own domain gives it none who is at home elsewhere.
		proveDomain(f.World, f.acme, "example.test")
		f.sso.refuses("1", address("root@example.test"), "Another account has that e-mail address")
		f.sso.refuses("1", address("gus@example.test"), "Another account has that e-mail address")
		Equal(f, f.sso.signIn("2", address("AMY@example.test")).ID, f.amy.ID)
		f.ada.Get(`storedProvider(id:%q){failures{person count}}`, f.sso.id).At("failures.0").Is(`{"person":"gus@example.test","count":2}`)

		const who = `viewer{user{login email emailVerified tenant{id}}}`
		f.sso.signIn("3", address("kim@elsewhere.test")+`,"email_verified":true`).Get(who).At("user").
			Is(`{"login":"kim","email":null,"emailVerified":false,"tenant":{"id":%q}}`, f.acme)
		kim := f.sso.signIn("4", address("kim@acme.test"))
		kim.Get(who).At("user").Is(`{"login":"kim@acme.test","email":"kim@acme.test","emailVerified":true,"tenant":{"id":%q}}`, f.acme)

		// The same issuer and subject are somebody else at another tenant.
		other := connectSSO(f.World, f.gus, f.sso.server, `tenantId:%q`, f.globex)
		other.signIn("4", "").Get(who).At("user.tenant.id").Is(`%q`, f.globex)
		cookie := browser(f.World, "")
		cookie.Do(`signIn(input:{login:"gil",password:%q,cookie:true})`, Password)
		contains(f, f.sso.send(cookie, "link=true", "5", "").Body, "only accounts that are at home in its organisation")
	})
}

func TestNamesAndTrustedAddressesFollowTheProvider(t *testing.T) {
	onFederation(t, func(f *federation) {
		const who = `viewer{user{login email lastName}}`
		f.sso.signIn("1", address("kim@acme.test")+`,"family_name":"Doe"`)
		f.sso.signIn("1", address("kim.roe@acme.test")+`,"family_name":"Roe"`).Get(who).At("user").
			Is(`{"login":"kim.roe@acme.test","email":"kim.roe@acme.test","lastName":"Roe"}`)
		f.sso.signIn("2", address("lee@acme.test"))
		for _, email := range list("lee@acme.test", "kim@elsewhere.test") {
			f.sso.signIn("1", address(email)+`,"email_verified":true`).Get(who).At("user").
				Is(`{"login":"kim.roe@acme.test","email":"kim.roe@acme.test","lastName":"Roe"}`)
		}
		contains(f, f.ada.Get(`storedProvider(id:%q){failures{message}}`, f.sso.id).String(), "which another account has")
	})
}

func TestTheSitesStoredProvider(t *testing.T) {
	Scenario(t, func(w *World) {
		sso := connectSSO(w, w.Root, StartOIDC(w.T), `trustedDomains:["@Example.test"],allowedDomains:["example.test","partner.test"],`+
			`mappings:[{from:"writers",siteRoles:["author"]}]`)
		user, super := w.User("user", "group_2"), w.User("super", "group_2")
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, super.ID)
		w.Root.Do(`createUser(input:{login:"robot",email:"robot@example.test",service:true,groupIds:["group_2"]})`)
		in := sso.signIn("1", address("user@example.test")+`,"groups":["writers"]`)
		in.Get(`viewer{user{id emailVerified roles{role{key}}}}`).At("user").
			Is(`{"id":%q,"emailVerified":true,"roles":[{"role":{"key":"author"}}]}`, user.ID)
		sso.refuses("2", address("super@example.test"), "Another account has")
		sso.refuses("2", address("robot@example.test"), "Another account has")
		sso.refuses("2", address("kim@other.test")+`,"email_verified":true`, "certain domains")
		sso.refuses("2", address("kim@partner.test"), "certain domains")
		sso.signIn("2", address("kim@partner.test")+`,"email_verified":true`)
		for login, want := range map[string]string{"kim": `[%q]`, "kim@partner.test": `[%q]`, "kim@other.test": `[]%.0s`} {
			w.Anon.Get(`signInOptions(login:%q){providers{key}}`, login).At("providers.key").Is(want, sso.key)
		}
	}, allowProviders)
}

func TestAProviderStopsAtOnceOnEveryNode(t *testing.T) {
	t.Parallel()
	database := Postgres(t)
	f := newFederation(Start(t, database, allowProviders, sampleKey))
	other := f.sso
	other.w = Start(t, database, allowProviders, sampleKey)
	for _, stop := range []struct {
		off, on      string
		sessionsKept int
	}{
		{fmt.Sprintf(changeProvider, f.sso.id, "active:false"), fmt.Sprintf(changeProvider, f.sso.id, "active:true"), 0},
		{fmt.Sprintf(suspend, f.acme, true), fmt.Sprintf(suspend, f.acme, false), 1},
	} {
		kim := other.signIn("1", "")
		f.Root.Do("%s", stop.off)
		isNobody(kim)
		other.isStopped()
		other.w.Anon.Get(`signInOptions(login:"kim@acme.test"){providers{key}}`).At("providers").Is(`[]`)
		f.Root.Do("%s", stop.on)
		Equal(t, len(f.Root.Get(`user(id:%q){sessions{id}}`, kim.ID).Texts("sessions.id")), stop.sessionsKept)
	}
	checkConsistent(other.w)
}

func TestASignInInProgressStopsWithItsProvider(t *testing.T) {
	onFederation(t, func(f *federation) {
		enrolled := f.sso.signIn("1", "")
		seed, _ := enrolTOTP(f.World, enrolled)
		_, challenge, _ := strings.Cut(f.sso.send(browser(f.World, ""), "", "1", "").Header.Get("Location"), "#challenge=")
		halfway := browser(f.World, "callback")
		callback := f.sso.send(halfway, "", "2", "").Header.Get("Location")
		f.ada.Do(changeProvider, f.sso.id, "active:false")
		f.Advance(time.Minute)
		contains(f, f.Anon.Refused("UNAUTHENTICATED", answer, challenge, codeNow(f.World, seed)).Message, "switched off")
		contains(f, halfway.Request("GET", strings.TrimPrefix(callback, f.URL), "").Body, "switched off")
	})
}

func TestDeletingAProviderTakesAlongWhatDependsOnIt(t *testing.T) {
	onFederation(t, func(f *federation) {
		f.ada.Do(changeProvider, f.sso.id, fmt.Sprintf(`mappings:[{from:"it",groupIds:[%q],roles:[{role:"administrator",within:%q}]}]`,
			f.team, f.acme))
		kim, directory := f.sso.signIn("1", `"groups":["it"]`), setUpSCIM(f)
		f.Root.Refused("TENANT_BORDER isTenant", mark, f.acme, false)
		f.ada.Do(`deleteProvider(id:%q)`, f.sso.id)
		isNobody(kim)
		f.sso.isStopped()
		directory.call(401, "GET", "/Users", "")
		f.ada.Get(`user(id:%q){groups{id} roleAssignments{role{key}} identities{id}}`, kim.ID).
			Is(`{"groups":[{"id":%q}],"roleAssignments":[],"identities":[]}`, f.acme)
		Equal(f, logins(f.ada, `search:"scim"`), list())

		f.Root.Refused("TENANT_BORDER", mark, f.acme, false)
		f.ada.Do(`releaseDomain(id:%q)`, f.domain)
		f.ada.Do(setPolicy, f.acme, "secondFactor:ADMINISTRATORS")
		f.Root.Refused("TENANT_BORDER", mark, f.acme, false)
		f.Root.Do(setPolicy, f.acme, "secondFactor:OPTIONAL")
		f.Root.Do(mark, f.acme, false)

		f.gus.Do(newProvider, fmt.Sprintf("tenantId:%q", f.globex))
		proveDomain(f.World, f.globex, "globex.test")
		f.Root.Do(suspend, f.globex, true)
		f.Root.Do(`deleteTenant(groupId:%q,permanent:true)`, f.globex)
		lacks(f, dump(f.World), "globex.test")
		lacks(f, dump(f.World), "sso.example.test")
	})
}

func TestATrialShowsWhatArrivedAndCreatesNothing(t *testing.T) {
	onFederation(t, func(f *federation) {
		f.ada.Do(changeProvider, f.sso.id, fmt.Sprintf(`active:false,mappings:[{from:"it",groupIds:[%q]}]`, f.team))
		f.ada.Do(`testProvider(id:%q){outcome problem}`, f.sso.id).Is(`{"outcome":"REACHABLE","problem":null}`)
		f.ada.Refused("INVALID login", `testProvider(id:%q,login:"kim")`, f.sso.id)
		f.Root.Do(`updateUser(id:%q,input:{email:"amy@acme.test"})`, f.amy.ID)
		signedIn := func(login string) *Client {
			b := browser(f.World, "")
			b.Do(`signIn(input:{login:%q,password:%q,cookie:true})`, login, Password)
			return b
		}
		ada, users := signedIn("ada"), logins(f.Root, "")
		var code string
		trial := func(claims, selection string) Value {
			_, code, _ = strings.Cut(f.sso.send(ada, "trial=true", "1", claims).Header.Get("Location"), "#trial=")
			return ada.Get(`providerTrial(code:%q){%s}`, code, selection)
		}
		trial(address("kim@acme.test")+`,"groups":["it","other"]`, `outcome person{subject emailTrusted groups} groups{id}`).
			Is(`{"outcome":"CREATE","person":{"subject":"1","emailTrusted":true,"groups":["it","other"]},"groups":[{"id":%q}]}`, f.team)
		trial(address("amy@acme.test"), `outcome account{login}`).Is(`{"outcome":"ATTACH","account":{"login":"amy"}}`)
		trial(address("gus@example.test"), `outcome account{login}`).Is(`{"outcome":"FAILED","account":null}`)
		contains(f, trial(`"department":"Sales"`, `person{claims}`).String(), `"department":"Sales"`)
		Equal(f, logins(f.Root, ""), users)
		ada.Get(`viewer{user{login identities{id}}}`).At("user").Is(`{"login":"ada","identities":[]}`)
		f.Root.Get(`providerTrial(code:%q){outcome}`, code).Is(`null`)
		f.Root.Do(take, f.ada.ID, "administrator", f.acme)
		ada.Get(`providerTrial(code:%q){outcome}`, code).Is(`null`)
		for _, stranger := range []*Client{signedIn("gus"), browser(f.World, "")} {
			Equal(f, stranger.Request("GET", "/auth/"+f.sso.key+"/start?trial=true", "").Status, http.StatusBadRequest)
		}
	})
}

func TestAProviderThatHangsDelaysNobodyElse(t *testing.T) {
	onFederation(t, func(f *federation) {
		asked, release := make(chan struct{}), make(chan struct{})
		stuck := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			asked <- struct{}{}
			<-release
			http.Error(w, "down for repairs", http.StatusServiceUnavailable)
		}))
		defer stuck.Close()
		made := f.gus.Do(`createProvider(input:{name:"Stuck",tenantId:%q,oidc:{issuer:%q,clientId:"a",clientSecret:"b"}}){provider{id key}}`,
			f.globex, stuck.URL)
		status := make(chan int)
		go func() { status <- f.Anon.Request("GET", "/auth/"+made.Text("provider.key")+"/start", "").Status }()
		<-asked
		f.sso.signIn("1", "")
		f.gus.Do(changeProvider, made.Text("provider.id"), `name:"Still stuck"`)
		close(release)
		Equal(f, <-status, http.StatusServiceUnavailable)
		contains(f, f.gus.Get(`storedProvider(id:%q){failures{message}}`, made.Text("provider.id")).String(), "not available")
	})
}

func TestAProvidersFailuresAreBoundedAndExpire(t *testing.T) {
	t.Parallel()
	f := newFederation(Start(t, SQLite(t), allowProviders))
	stored := f.App.Federation
	root, err := f.App.AsRoot(t.Context())
	Must(t, err)
	for i := range 105 {
		stored.RecordFailure(t.Context(), root.Snapshot.StoredProviderByKey(f.sso.key), nil, apperr.Invalidf("", "Failure %d.", i))
	}
	f.ada.Get(`storedProvider(id:%q){failures{message}}`, f.sso.id).At("failures.0.message").Is(`"Failure 104."`)
	Equal(t, rowCount(f.World, "provider_failures"), 100)
	f.Advance(31 * 24 * time.Hour)
	Must(t, f.App.Sweep(t.Context()))
	Equal(t, rowCount(f.World, "provider_failures"), 0)
}
