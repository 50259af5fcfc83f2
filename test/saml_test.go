package test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"

	. "bailiwick/test/testkit"
)

const providersOnLoopback = "--provider-allow=127.0.0.0/8"

// samlify is test/clients/saml-provider.js.
type samlify struct {
	*Client
	signer Certificate
}

func startSamlify(t *testing.T) samlify {
	return samlify{&Client{T: t, URL: NodeServer(t, "saml-provider.js", FreePort(t)), HTTP: &http.Client{}}, NewRSACertificate(t)}
}

func (s samlify) ask(path string, order any) string {
	s.T.Helper()
	body, err := json.Marshal(order)
	Must(s.T, err)
	reply := s.Request("POST", path, string(body))
	Equal(s.T, reply.Status, 200, reply.Body)
	return reply.Body
}

type keyFiles struct{ File, KeyFile string }

func (s samlify) metadata(signers ...Certificate) string {
	var files []keyFiles
	for _, signer := range signers {
		files = append(files, keyFiles{signer.File, signer.KeyFile})
	}
	return s.ask("/metadata", files)
}

// samlOrder says how a response is to differ from a good one.
type samlOrder struct {
	Signer            keyFiles
	Metadata, Address string
	Sign              string
	SHA1, Encrypt     bool
	AgeSeconds        int
	Tags              map[string]string
	Attributes        map[string][]string
}

// samlVisit is a browser that has been to the provider, and holds its form.
type samlVisit struct {
	*Client
	key, response, relayState string
}

// visit starts a sign-in at a provider's route, such as "start?return=/back".
func (s samlify) visit(b *Client, key, route string, order samlOrder) samlVisit {
	s.T.Helper()
	sent := b.Request("GET", "/auth/"+key+"/"+route, "")
	Equal(s.T, sent.Status, 302, sent.Body)
	return s.answer(b, key, sent.Header.Get("Location"), order)
}

func (s samlify) answer(b *Client, key, request string, order samlOrder) samlVisit {
	s.T.Helper()
	address, err := url.Parse(request)
	Must(s.T, err)
	order.Address, order.Metadata = request, b.Request("GET", "/auth/"+key+"/metadata", "").Body
	if order.Signer.File == "" {
		order.Signer = keyFiles{s.signer.File, s.signer.KeyFile}
	}
	return samlVisit{b, key, s.ask("/respond", order), address.Query().Get("RelayState")}
}

func (s samlify) signIn(w *World, key string, order samlOrder) samlVisit {
	s.T.Helper()
	return s.visit(browser(w, "/sso"), key, "start?return=/back", order)
}

func (v samlVisit) post() Reply {
	v.T.Helper()
	form := url.Values{"SAMLResponse": {base64.StdEncoding.EncodeToString([]byte(v.response))}, "RelayState": {v.relayState}}
	return v.With("Content-Type", "application/x-www-form-urlencoded").Request("POST", "/auth/"+v.key+"/acs", form.Encode())
}

// finish posts the form, which must sign somebody in, and returns the selected fields of their user.
func (v samlVisit) finish(fields string) Value {
	v.T.Helper()
	reply := v.post()
	Equal(v.T, reply.Status, 303, reply.Body)
	return v.Get(`viewer{user{%s}}`, fields).At("user")
}

// isRefused posts the form, which must sign nobody in, and say why.
func (v samlVisit) isRefused(why string) {
	v.T.Helper()
	reply := v.post()
	Equal(v.T, reply.Status, 400, why, reply.Body)
	contains(v.T, reply.Body, why)
	v.Get(`viewer{user{id}}`).At("user").Is(`null`)
}

func topTenant(w *World, name string) string {
	return w.Root.Do(`createGroup(input:{name:%q,isTenant:true}){group{id}}`, name).Text("group.id")
}

func userByLogin(w *World, login, fields string) Value {
	w.Helper()
	return w.Root.Get(`users(filter:{login:%q}){nodes{%s}}`, login, fields).At("nodes.0")
}

// tenantWithDomain creates a tenant that has proved a domain.
func tenantWithDomain(w *World, name, domain string) (id string) {
	id = topTenant(w, name)
	w.Root.Do(`proveDomain(id:%q,vouch:true)`, w.Root.Do(`claimDomain(tenantId:%q,domain:%q){domain{id}}`, id, domain).Text("domain.id"))
	return id
}

// tenantProvider gives a tenant a provider that creates accounts.
func tenantProvider(w *World, tenant, input string, args ...any) (id, key string) {
	w.Helper()
	made := w.Root.Do(`createProvider(input:{name:"Company",tenantId:%q,createUsers:true,%s}){provider{id key}}`,
		tenant, fmt.Sprintf(input, args...))
	return made.Text("provider.id"), made.Text("provider.key")
}

func failuresOf(w *World, providerID string) string {
	return w.Root.Get(`storedProvider(id:%q){failures{message detail}}`, providerID).String()
}

func TestSAMLThroughABrowser(t *testing.T) {
	t.Parallel()
	provider, w := StartSimpleSAML(t), Start(t, SQLite(t), providersOnLoopback)
	id, key := tenantProvider(w, tenantWithDomain(w, "Corp", "corp.example.test"), `saml:{}`)
	contains(t, w.Root.Do(`testProvider(id:%q){problem}`, id).Text("problem"), "not set up yet")
	provider.Trust(t, w.Anon.Request("GET", "/auth/"+key+"/metadata", "").Body)
	w.Root.Do(`updateProvider(id:%q,input:{active:true,saml:{metadataUrl:%q}})`, id, provider.MetadataURL)

	fromThere := url.Values{"spentityid": {w.URL + "/auth/" + key + "/metadata"}, "RelayState": {"/healthz"}}
	command := Node(t, "clients", "saml-browser.js", Chromium(t), w.URL, "sample", OtherPassword,
		w.URL+"/auth/"+key+"/start?return=/readyz", provider.URL+"/saml2/idp/SSOService.php?"+fromThere.Encode())
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	JSON(t, string(output)).Is(`[{"path":"/readyz","user":{"login":"sample"}},{"path":"/healthz","user":{"login":"sample"}}]`)
	userByLogin(w, "sample", "email firstName lastName").
		Is(`{"email":"sample@corp.example.test","firstName":"Sample","lastName":"Person"}`)
}

var (
	signatureElement = regexp.MustCompile(`(?s)<ds:Signature.*</ds:Signature>`)
	assertionElement = regexp.MustCompile(`(?s)<saml:Assertion.*</saml:Assertion>`)
)

func TestAnOddSAMLResponseSignsNobodyIn(t *testing.T) {
	t.Parallel()
	provider, w := startSamlify(t), Start(t, SQLite(t))
	// Both tenants trust one certificate, as two customers of one directory service may.
	metadata, stranger := provider.metadata(provider.signer), NewRSACertificate(t)
	id, key := tenantProvider(w, topTenant(w, "Acme"), `saml:{metadata:%q}`, metadata)
	otherID, other := tenantProvider(w, topTenant(w, "Globex"), `saml:{metadata:%q}`, metadata)
	tag := func(name, value string) samlOrder { return samlOrder{Tags: map[string]string{name: value}} }
	alter := func(response string) string { return strings.Replace(response, ">sample<", ">admin<", 1) }
	// wrap puts an altered copy of the assertion, with or without the signature, in place of the signed one.
	wrap := func(arrange func(signed, forged string) string) func(string) string {
		return func(response string) string {
			signed := assertionElement.FindString(response)
			return strings.Replace(response, signed, arrange(signed, alter(signed)), 1)
		}
	}
	bare := func(assertion string) string { return signatureElement.ReplaceAllString(assertion, "") }
	for _, c := range []struct {
		why    string
		order  samlOrder
		change func(response string) string
	}{
		{"is not signed", samlOrder{Sign: "nothing"}, nil},
		{"may have been altered", samlOrder{}, alter},
		{"may have been altered", samlOrder{Sign: "response"}, alter},
		{"more than one assertion", samlOrder{}, wrap(func(signed, forged string) string { return bare(forged) + signed })},
		{"more than one assertion", samlOrder{}, wrap(func(signed, forged string) string { return signed + bare(forged) })},
		{"is not signed", samlOrder{}, wrap(func(signed, forged string) string {
			return "<samlp:Extensions>" + signed + "</samlp:Extensions>" + bare(forged)
		})},
		{"may have been altered", samlOrder{}, wrap(func(signed, forged string) string {
			return strings.Replace(forged, "</ds:Signature>", "<ds:Object>"+bare(signed)+"</ds:Object></ds:Signature>", 1)
		})},
		{"metadata does not list", samlOrder{Signer: keyFiles{stranger.File, stranger.KeyFile}}, nil},
		{"SHA-1", samlOrder{SHA1: true}, nil},
		{"is encrypted", samlOrder{Encrypt: true}, nil},
		{"has expired", samlOrder{AgeSeconds: 600}, nil},
		{"not valid yet", samlOrder{AgeSeconds: -3600}, nil},
		{"another audience", tag("Audience", w.URL+"/auth/"+other+"/metadata"), nil},
		{"another address", tag("SubjectRecipient", w.URL+"/auth/"+other+"/acs"), nil},
		{"another issuer", tag("Issuer", "urn:example:other"), nil},
		{"does not answer", tag("InResponseTo", "_another"), nil},
		{"does not answer", tag("InResponseTo", ""), nil},
		{"transient", tag("NameIDFormat", "urn:oasis:names:tc:SAML:2.0:nameid-format:transient"), nil},
		{"lacks a part", tag("AuthnStatement", ""), nil},
		{"cancelled or refused", tag("StatusCode", "urn:oasis:names:tc:SAML:2.0:status:Responder"), nil},
		{"cannot be read", samlOrder{}, func(response string) string { return "<!DOCTYPE r>" + response }},
		{"cannot be read", samlOrder{}, func(string) string { return strings.Repeat("<a>", 50_000) }},
		{"is larger than", samlOrder{}, func(response string) string { return response + strings.Repeat(" ", 400_000) }},
	} {
		v := provider.signIn(w, key, c.order)
		if c.change != nil {
			v.response = c.change(v.response)
		}
		v.isRefused(c.why)
		contains(t, w.Root.Get(`storedProvider(id:%q){failures{message}}`, id).Text("failures.0.message"), c.why)
	}
	Equal(t, failuresOf(w, otherID), `{"failures":[]}`)

	forAcme, atGlobex := provider.signIn(w, key, samlOrder{}), provider.signIn(w, other, samlOrder{})
	atGlobex.response, atGlobex.relayState = forAcme.response, forAcme.relayState
	atGlobex.isRefused("another address")
	contains(t, failuresOf(w, otherID), "another address")

	// A good response counts only in the browser that asked for it.
	forAcme.Client = browser(w, "")
	forAcme.isRefused("another browser")
	Equal(t, logins(w.Root, ""), list("admin"))

	// A comment splits a text without breaking its signature, and must not cut the NameID short.
	v := provider.signIn(w, key, tag("NameID", "sample.other"))
	v.response = strings.Replace(v.response, ">sample.other<", ">sample<!---->.other<", 1)
	v.finish(`identities{subject}`).Is(`{"identities":[{"subject":"sample.other"}]}`)
}

func TestASAMLResponseWorksOnceOnAllNodes(t *testing.T) {
	t.Parallel()
	provider, database := startSamlify(t), Postgres(t)
	a := Start(t, database)
	b := Start(t, database, "--public-url="+a.URL)
	id, key := tenantProvider(a, topTenant(a, "Acme"), `saml:{metadata:%q}`, provider.metadata(provider.signer))
	for _, part := range list("assertion", "response") {
		v := provider.signIn(a, key, samlOrder{Sign: part})
		v.URL = b.URL
		v.finish(`identities{subject}`).Is(`{"identities":[{"subject":"sample"}]}`)
		for _, node := range []*World{a, b} {
			v.Client = browser(node, "")
			v.isRefused("was used before")
		}
	}
	a.Root.Get(`storedProvider(id:%q){failures{count}}`, id).Is(`{"failures":[{"count":4}]}`)

	// The code that stands for the response works only in its own flow.
	first, second := provider.signIn(a, key, samlOrder{}), provider.signIn(a, key, samlOrder{})
	first.Client, second.HTTP.CheckRedirect = browser(a, "callback"), nil
	callback := first.post().Header.Get("Location")
	state := func(v samlVisit) string { return strings.TrimPrefix(v.relayState, "bailiwick-") }
	stolen := strings.Replace(callback, state(first), state(second), 1)
	contains(t, second.Request("GET", stolen, "").Body, "has expired")
	second.Get(`viewer{user{id}}`).At("user").Is(`null`)
}

func TestASignInThatASAMLProviderStartsIsStartedAgain(t *testing.T) {
	t.Parallel()
	provider, w := startSamlify(t), Start(t, SQLite(t))
	id, key := tenantProvider(w, topTenant(w, "Acme"), `saml:{metadata:%q}`, provider.metadata(provider.signer))
	unasked := provider.signIn(w, key, samlOrder{Tags: map[string]string{"InResponseTo": ""}})
	unasked.Client, unasked.relayState = browser(w, "/sso"), "/back"
	for round := range 2 {
		request := unasked.post().Header.Get("Location")
		contains(t, request, provider.URL+"/sso?SAMLRequest=")
		Equal(t, len(logins(w.Root, "")), 1+round, "the unasked response has made an account")
		Equal(t, provider.answer(unasked.Client, key, request, samlOrder{}).post().Header.Get("Location"), w.URL+"/back")
	}
	unasked.IsSignedIn()

	// A provider that ignores the request would send the browser round and round.
	unasked.Client, unasked.relayState = browser(w, "/sso"), "https://elsewhere.example.test/"
	Equal(t, unasked.post().Status, 302)
	unasked.isRefused("does not answer")
	contains(t, failuresOf(w, id), "does not answer")
}

func TestSAMLAttributesUnderTheirUsualNames(t *testing.T) {
	t.Parallel()
	provider, w := startSamlify(t), Start(t, SQLite(t))
	tenant, metadata := tenantWithDomain(w, "Acme", "acme.example.test"), provider.metadata(provider.signer)
	staff := w.Group("Staff", tenant)
	id, key := tenantProvider(w, tenant, `saml:{metadata:%q},mappings:[{from:"staff",groupIds:[%q]}]`, metadata, staff)
	const soap = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/"
	const entraGroups = "http://schemas.microsoft.com/ws/2008/06/identity/claims/groups"
	many := list("staff")
	for i := range 800 {
		many = append(many, fmt.Sprint("group ", i))
	}
	as := func(nameID string, attributes map[string][]string) samlOrder {
		return samlOrder{Tags: map[string]string{"NameID": nameID}, Attributes: attributes}
	}
	for name, names := range map[string][4]string{
		"entra": {soap + "emailaddress", soap + "givenname", soap + "surname", entraGroups},
		"adfs":  {soap + "emailaddress", soap + "givenname", soap + "surname", "http://schemas.xmlsoap.org/claims/Group"},
		"oids":  {"urn:oid:0.9.2342.19200300.100.1.3", "urn:oid:2.5.4.42", "urn:oid:2.5.4.4", "urn:oid:1.3.6.1.4.1.5923.1.5.1.1"},
		"okta":  {"email", "FirstName", "lastName", "groups"},
	} {
		address := name + "@acme.example.test"
		provider.signIn(w, key, as(name, map[string][]string{names[0]: {address}, names[1]: {"Zoë"}, names[2]: {name}, names[3]: many})).
			finish(`email firstName lastName groups{id}`).
			Is(`{"email":%q,"firstName":"Zoë","lastName":%q,"groups":[{"id":%q}]}`, address, name, staff)
	}
	provider.signIn(w, key, samlOrder{Tags: map[string]string{
		"NameID": "bare@acme.example.test", "NameIDFormat": "urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress",
	}}).finish(`email`).Is(`{"email":"bare@acme.example.test"}`)
	overage := map[string][]string{"http://schemas.microsoft.com/claims/groups.link": {"https://graph.example.test"}}
	provider.signIn(w, key, as("entra", overage)).isRefused("too many groups")

	w.Root.Do(`updateProvider(id:%q,input:{active:false,saml:{metadata:%q,emailAttribute:"work",externalIdAttribute:"oid",
		groupsAttribute:"teams"}})`, id, metadata)
	trial := func(order samlOrder) Value {
		route := strings.TrimPrefix(w.Root.Get(`storedProvider(id:%q){trialUrl}`, id).Text("trialUrl"), w.URL+"/auth/"+key+"/")
		end := provider.visit(browser(w, "/sso").WithToken(w.Root.Token), key, route+"&return=/back", order).post()
		_, code, _ := strings.Cut(end.Header.Get("Location"), "#trial=")
		return w.Root.Get(`providerTrial(code:%q){outcome problem person{externalId email groups claims} groups{id}}`, code)
	}
	said := map[string][]string{"work": {"new@acme.example.test"}, "email": {"x@example.test"}, "oid": {"7"}, "teams": {"staff", "b"}}
	trial(as("new", said)).
		Is(`{"outcome":"CREATE","problem":null,"groups":[{"id":%q}],"person":{"externalId":"7","email":"new@acme.example.test",
			"groups":["staff","b"],"claims":{"NameID":"new","work":"new@acme.example.test","email":"x@example.test","oid":"7",
			"teams":["staff","b"]}}}`, staff)
	failed := trial(samlOrder{SHA1: true})
	Equal(t, failed.Text("outcome"), "FAILED")
	contains(t, failed.Text("problem"), "SHA-1")
}

func TestASAMLProviderInTheFileFollowsANewCertificate(t *testing.T) {
	t.Parallel()
	provider, next, last := startSamlify(t), NewRSACertificate(t), NewRSACertificate(t)
	var published atomic.Value
	var fetches atomic.Int32
	published.Store(provider.metadata(provider.signer))
	host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fetches.Add(1)
		_, _ = io.WriteString(w, published.Load().(string))
	}))
	t.Cleanup(host.Close)
	w := Start(t, SQLite(t), WithProviders(t, fmt.Sprintf(`
  - key: corp
    create-users: true
    trusted-domains: [corp.example.test]
    saml: {metadata-url: %q}
    mappings: [{from: writers, roles: author}]`, host.URL)))
	contains(t, w.Anon.Request("GET", "/auth/corp/metadata", "").Body, w.URL+"/auth/corp/acs")
	Equal(t, fetches.Load(), 0)
	signedBy := func(signer Certificate) samlVisit {
		return provider.signIn(w, "corp", samlOrder{
			Signer:     keyFiles{signer.File, signer.KeyFile},
			Attributes: map[string][]string{"uid": {"sample"}, "mail": {"sample@corp.example.test"}, "groups": {"writers"}},
		})
	}
	const want = `{"login":"sample","email":"sample@corp.example.test","roles":[{"role":{"key":"author"}}]}`
	signedBy(provider.signer).finish(`login email roles{role{key}}`).Is(want)

	published.Store(provider.metadata(provider.signer, next))
	signedBy(next).finish(`login email roles{role{key}}`).Is(want)
	signedBy(provider.signer).finish(`login`).Is(`{"login":"sample"}`)
	Equal(t, fetches.Load(), 2)
	// Another unknown certificate within the minute causes no fetch. A slow machine may have let one minute pass.
	for range 3 {
		signedBy(last).isRefused("metadata does not list")
	}
	if fetches.Load() > 3 {
		t.Fatal("the metadata was fetched", fetches.Load(), "times")
	}
}

func TestSAMLMetadataThatCannotBeUsed(t *testing.T) {
	t.Parallel()
	provider, w := startSamlify(t), Start(t, SQLite(t), providersOnLoopback, "--max-body-bytes=4000000")
	tenant, good := topTenant(w, "Acme"), provider.metadata(provider.signer)
	inList := func(entities string) string {
		return `<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">` + entities + `</EntitiesDescriptor>`
	}
	_, key := tenantProvider(w, tenant, `saml:{metadata:%q}`, "\ufeff"+inList(good))
	for why, metadata := range map[string]string{
		"not XML":                "https://idp.example.test/metadata",
		"DOCTYPE":                "<!DOCTYPE html><html></html>",
		"not SAML metadata":      "<html></html>",
		"nested more than 32":    strings.Repeat("<a>", 100_000),
		"more than 5000":         "<a>" + strings.Repeat("<b/>", 6000) + "</a>",
		"larger than":            good + "<!--" + strings.Repeat("x", 1<<20) + "-->",
		"describes 0":            w.Anon.Request("GET", "/auth/"+key+"/metadata", "").Body,
		"describes 2":            inList(good + good),
		"no signing certificate": strings.ReplaceAll(good, `use="signing"`, `use="encryption"`),
		"cannot be read":         strings.Replace(good, "MII", "", 1),
		"an https address":       strings.ReplaceAll(good, provider.URL, "http://idp.example.test"),
	} {
		pasted := w.Root.Send(`mutation($m:String){createProvider(input:{name:"Odd",saml:{metadata:$m}}){__typename}}`,
			Value{Raw: map[string]any{"m": metadata}}.String())
		contains(t, pasted.Failed(t, "INVALID").Message, why)
		host := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, metadata) }))
		id, _ := tenantProvider(w, tenant, `saml:{metadataUrl:%q}`, host.URL)
		contains(t, w.Root.Do(`testProvider(id:%q){detail}`, id).Text("detail"), why)
		host.Close()
	}

	// Without --provider-allow, even the test's own server is out of reach.
	strict := Start(t, SQLite(t))
	strict.Root.Refused("INVALID", `createProvider(input:{name:"Odd",saml:{metadataUrl:%q}})`, provider.URL)
	id, _ := tenantProvider(strict, topTenant(strict, "Acme"), `saml:{metadataUrl:%q}`,
		strings.Replace(provider.URL, "http://127.0.0.1", "https://localhost", 1))
	contains(t, strict.Root.Do(`testProvider(id:%q){detail}`, id).Text("detail"), "--provider-allow")
}
