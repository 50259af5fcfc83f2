package test

import (
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/go-ldap/ldap/v3"
	"github.com/oauth2-proxy/mockoidc"

	"bailiwick/internal/app/cli"
	"bailiwick/internal/base/netconf"
	"bailiwick/internal/external/idp"
	. "bailiwick/test/testkit"
)

const ldapLogin = `signIn(input:{provider:%q,login:%q,password:%q}){token viewer{user{id}}}`

// browser keeps cookies, and follows redirects until one leads to /back, or stopAt is part of one.
func browser(w *World, stopAt string) *Client {
	jar, err := cookiejar.New(nil)
	Must(w, err)
	return &Client{T: w.T, URL: w.URL, HTTP: &http.Client{Jar: jar, CheckRedirect: func(r *http.Request, _ []*http.Request) error {
		if r.URL.Path == "/back" || stopAt != "" && strings.Contains(r.URL.Path, stopAt) {
			return http.ErrUseLastResponse
		}
		return nil
	}}}
}

func visit(b *Client, server *mockoidc.MockOIDC, key, options string, person mockoidc.MockUser) Reply {
	server.QueueUser(&person)
	return b.Request("GET", "/auth/"+key+"/start?return=/back&"+options, "")
}

const whoAmI = `viewer{user{login email groups{id} roles{role{key}}}}`

func TestPasswordOIDCAndLDAPOnOneServer(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		slapd, oidc := StartSlapd(t), StartOIDC(t)
		w := Start(t, database, WithProviders(t, LDAPProvider("corp", slapd.StartTLS, slapd.CAFile),
			OIDCProvider("sso", oidc, "create-users: yes")))
		w.Anon.Get(`providers{key startUrl}`).Is(`[{"key":"corp","startUrl":null},{"key":"sso","startUrl":%q}]`, w.URL+"/auth/sso/start")
		w.Group("Staff", "")

		w.SignIn("admin").IsSignedIn()
		w.Anon.WithToken(w.Anon.Do(ldapLogin, "corp", "sample", OtherPassword).Text("token")).Get(whoAmI).At("user").
			Is(`{"login":"sample","email":"sample@corp.example.test","groups":[{"id":"group_3"}],"roles":[{"role":{"key":"author"}},` +
				`{"role":{"key":"editor"}}]}`)
		b := browser(w, "")
		visit(b, oidc, "sso", "", mockoidc.MockUser{
			Subject: "1", PreferredUsername: "sample", Email: "web@example.test", EmailVerified: true, Groups: list("writers"),
		})
		b.Get(whoAmI).At("user").
			Is(`{"login":"sample-2","email":"web@example.test","groups":[{"id":"group_2"}],"roles":[{"role":{"key":"author"}}]}`)

		// Unlinking takes the mapped role, so it meets what that role protects.
		self := b.Get(`viewer{user{id identities{id}}}`).At("user")
		b.Do(`setUserPassword(userId:%q,password:%q)`, self.Text("id"), Password)
		w.Root.Do(`protectRole(key:"author",protections:[DELETION])`)
		b.Refused("PROTECTED", `unlinkIdentity(id:%q)`, self.Text("identities.0.id"))
		w.Root.Do(`protectRole(key:"author",protections:[])`)
		b.Do(`unlinkIdentity(id:%q){user{roles{expiresAt}}}`, self.Text("identities.0.id")).At("user.roles").Is(`[]`)
		checkConsistent(w)
	})
}

func TestLDAP(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		slapd := StartSlapd(t)
		w := Start(t, database, WithProviders(t, LDAPProvider("corp", slapd.TLS, slapd.CAFile), LDAPProvider("untrusted", slapd.StartTLS, "")))
		w.Group("Staff", "")
		for _, pair := range [][2]string{
			{"sample", ""}, {"sample", Password}, {"nobody", OtherPassword}, {"s*", OtherPassword}, {"x)(uid=sample", OtherPassword},
		} {
			w.Anon.Refused("UNAUTHENTICATED", ldapLogin, "corp", pair[0], pair[1])
		}
		w.Anon.Refused("UNAVAILABLE", ldapLogin, "untrusted", "sample", OtherPassword)
		w.Anon.Refused("INVALID provider", ldapLogin, "other", "sample", OtherPassword)
		if w.Anon.Do(ldapLogin, "corp", "admin", OtherPassword).Text("viewer.user.id") == "user_1" {
			t.Fatal("an identity was attached by its login")
		}

		first := w.Anon.Do(ldapLogin, "corp", "sample", OtherPassword)
		sample, id := w.Anon.WithToken(first.Text("token")), first.Text("viewer.user.id")
		w.Root.Do(`changeUserRoles(userId:%q,remove:["editor"]){user{id}} b:changeUserRoles(userId:%[1]q,add:["editor"])`, id)
		trusted, err := netconf.TLSConfig("127.0.0.1", slapd.CAFile)
		Must(t, err)
		admin, err := ldap.DialURL(slapd.TLS, ldap.DialWithTLSConfig(trusted))
		Must(t, err)
		Must(t, admin.Bind(SlapdAdmin, Password))
		Must(t, admin.Del(ldap.NewDelRequest("cn=staff,ou=groups,"+SlapdBase, nil)))
		Must(t, admin.Close())
		// No protection keeps what the provider no longer gives.
		w.Root.Do(`protectUser(userId:%q,protections:[ROLES,ALL_EDITS])`, id)
		Equal(t, w.Anon.Do(ldapLogin, "corp", "SAMPLE", OtherPassword).Text("viewer.user.id"), id)
		sample.Get(`viewer{user{groups{id} roles{role{key}}}}`).At("user").Is(`{"groups":[{"id":"group_2"}],"roles":[{"role":{"key":"editor"}}]}`)
		w.Root.Do(`protectUser(userId:%q,protections:[])`, id)

		w.Root.Refused("NOT_APPLICABLE", `sendPasswordReset(userId:%q)`, id)
		identity := sample.Get(`viewer{user{identities{id}}}`).Text("user.identities.0.id")
		sample.Refused("CONFLICT LAST_WAY_IN", `unlinkIdentity(id:%q)`, identity)
		const link = `linkIdentity(provider:"corp",login:"sample",password:%q)`
		local := w.User("local", "group_2")
		local.Refused("NAME_TAKEN", link, OtherPassword)
		sample.Do(`setUserPassword(userId:%q,password:%q)`, id, Password)
		sample.Do(`unlinkIdentity(id:%q)`, identity)
		local.Refused("INVALID password", link, Password)
		local.Do(link, OtherPassword)
		Equal(t, w.Anon.Do(ldapLogin, "corp", "sample", OtherPassword).Text("viewer.user.id"), local.ID)
		w.Root.Do(`banUser(id:%q)`, local.ID)
		w.Anon.Refused("ACCOUNT_INACTIVE", ldapLogin, "corp", "sample", OtherPassword)
		checkConsistent(w)
	})
}

func TestAnIdentityIsAttachedByEmailOnlyWhenEverybodyVouches(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		trusted, other := StartOIDC(t), StartOIDC(t)
		w := Start(t, database, WithProviders(t, OIDCProvider("trusted", trusted, "trust-email: true"),
			OIDCProvider("other", other, "create-users: true")))
		confirm := func(login string) {
			w.Anon.Do(`resendVerification(email:"%s@example.test")`, login)
			w.Anon.Do(`verifyEmail(token:%q)`, w.OneMail(login+"@example.test").Token)
		}
		arrives := func(server *mockoidc.MockOIDC, key, login string, verified bool) string {
			b := browser(w, "")
			visit(b, server, key, "", mockoidc.MockUser{
				Subject: login, PreferredUsername: login, Email: login + "@example.test", EmailVerified: verified,
			})
			return b.Get(`viewer{user{login email}}`).At("user").String()
		}
		w.User("kim", "group_2")
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, w.User("boss", "group_2").ID)
		confirm("boss")
		Equal(t, arrives(trusted, "trusted", "boss", true), "null")
		Equal(t, arrives(trusted, "trusted", "kim", true), "null")
		confirm("kim")
		Equal(t, arrives(trusted, "trusted", "kim", false), "null")
		Equal(t, arrives(other, "other", "kim", true), "null")
		Equal(t, arrives(other, "other", "kim", false), `{"email":null,"login":"kim-2"}`)
		Equal(t, arrives(trusted, "trusted", "kim", true), `{"email":"kim@example.test","login":"kim"}`)
	})
}

func TestTheOIDCRoundTrip(t *testing.T) {
	t.Parallel()
	oidc := StartOIDC(t)
	w := Start(t, SQLite(t), WithProviders(t, OIDCProvider("sso", oidc, "create-users: true")))
	person := mockoidc.MockUser{Subject: "1", PreferredUsername: "web"}
	for _, elsewhere := range list("https://evil.example.test/", "//evil.example.test", "javascript:alert(1)") {
		Equal(t, w.Anon.Request("GET", "/auth/sso/start?return="+url.QueryEscape(elsewhere), "").Status, 400)
	}
	outward := visit(browser(w, "authorize"), oidc, "sso", "", person).Header.Get("Location")
	for _, parameter := range list("code_challenge_method=S256", "nonce=", "state=") {
		contains(t, outward, parameter)
	}
	oidc.UserQueue.Pop()

	b := browser(w, "callback")
	callback := strings.TrimPrefix(visit(b, oidc, "sso", "", person).Header.Get("Location"), w.URL)
	contains(t, browser(w, "").Request("GET", callback, "").Body, "another browser")
	contains(t, b.Request("GET", strings.Replace(callback, "state=", "state=x", 1), "").Body, "another browser")
	Equal(t, b.Request("GET", callback, "").Header.Get("Location"), w.URL+"/back")
	b.IsSignedIn()
	Equal(t, b.Request("GET", callback, "").Status, 400)

	_, code, _ := strings.Cut(visit(browser(w, ""), oidc, "sso", "cookie=false", person).Header.Get("Location"), "#code=")
	w.Anon.WithToken(w.Anon.Do(`finishProviderSignIn(code:%q){token}`, code).Text("token")).IsSignedIn()
	w.Anon.Refused("INVALID", `finishProviderSignIn(code:%q)`, code)

	_, recovery := enrolTOTP(w, b)
	second := browser(w, "")
	_, challenge, _ := strings.Cut(visit(second, oidc, "sso", "", person).Header.Get("Location"), "#challenge=")
	second.Get(`viewer{user{id}}`).Is(`{"user":null}`)
	second.Do(answer, challenge, recovery[0])

	w.User("local", "group_2")
	local, own := browser(w, ""), mockoidc.MockUser{Subject: "2"}
	local.Do(`signIn(input:{login:"local",password:%q,cookie:true})`, Password)
	Equal(t, local.With("Sec-Fetch-Site", "cross-site").Request("GET", "/auth/sso/start?link=true", "").Status, 400)
	visit(local, oidc, "sso", "link=true", own)
	again := browser(w, "")
	visit(again, oidc, "sso", "", own)
	again.Get(`viewer{user{login}}`).At("user.login").Is(`"local"`)
}

func TestOIDCKeyRotationAndClockSkew(t *testing.T) {
	t.Parallel()
	oidc := StartOIDC(t)
	w := Start(t, SQLite(t), WithProviders(t, OIDCProvider("sso", oidc, "create-users: true")))
	signsIn := func() bool {
		return visit(browser(w, ""), oidc, "sso", "", mockoidc.MockUser{Subject: "1", Email: "web@example.test"}).Status == http.StatusSeeOther
	}
	Equal(t, signsIn(), true)
	rotated, err := mockoidc.RandomKeypair(2048)
	Must(t, err)
	oidc.Keypair = rotated
	Equal(t, signsIn(), true, "after a new key")
	// Its tokens last ten minutes.
	for ahead, want := range map[time.Duration]bool{
		2 * time.Minute: true, 10 * time.Minute: false, -630 * time.Second: true, -12 * time.Minute: false,
	} {
		oidc.FastForward(ahead)
		Equal(t, signsIn(), want, "with the provider's clock ahead by", ahead)
		oidc.FastForward(-ahead)
	}
}

func TestHangingProvidersStopNothingElse(t *testing.T) {
	ldapPort, oidcPort := Listen(t, "127.0.0.1:0"), Listen(t, "127.0.0.1:0")
	w := onSQLite(t, WithProviders(t, LDAPProvider("corp", "ldap://"+ldapPort.Addr().String(), ""),
		fmt.Sprintf("\n  - {key: sso, oidc: {issuer: \"http://%s\", client-id: x}}", oidcPort.Addr())))
	replies := make(chan Reply, 2)
	go func() { replies <- w.Anon.Try("mutation", ldapLogin, "corp", "sample", OtherPassword) }()
	go func() { replies <- w.Anon.Request("GET", "/auth/sso/start", "") }()
	for _, port := range []net.Listener{ldapPort, oidcPort} {
		connection, err := port.Accept()
		Must(t, err)
		t.Cleanup(func() { _ = connection.Close() })
	}
	w.SignIn("admin").Do(`createGroup(input:{name:"Meanwhile"})`)
	for range 2 {
		contains(t, (<-replies).Body, "The identity provider is not available")
	}
}

func TestTheManualsProviderSettingsAreValid(t *testing.T) {
	var examples [][][]byte
	for _, name := range list("providers", "saml", "ldap") {
		page, err := os.ReadFile("../docs/" + name + ".md")
		Must(t, err)
		found := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(page, -1)
		Equal(t, len(found) > 0, true, "examples in", name)
		examples = append(examples, found...)
	}
	for _, example := range examples {
		options, _, err := cli.Settings("--config", writeFile(t, string(example[1])))
		Must(t, err)
		set, err := idp.NewSet(options.Outside.Providers, "https://id.example.test", slog.Default())
		Must(t, err)
		Equal(t, len(set), 1)
	}
}
