package test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"

	. "bailiwick/test/testkit"
)

// claimant is a person whose ID token and userinfo hold the members of two JSON objects.
type claimant struct{ subject, token, userinfo string }

func (c claimant) ID() string { return c.subject }

func (c claimant) Userinfo([]string) ([]byte, error) {
	return []byte(strings.TrimSuffix(fmt.Sprintf(`{"sub":%q,%s`, c.subject, c.userinfo), ",") + "}"), nil
}

func (c claimant) Claims(_ []string, base *mockoidc.IDTokenClaims) (jwt.Claims, error) {
	var claims jwt.MapClaims
	registered, err := json.Marshal(base)
	if err == nil {
		err = json.Unmarshal(registered, &claims)
	}
	if err == nil {
		err = json.Unmarshal([]byte("{"+c.token+"}"), &claims)
	}
	return claims, err
}

// sso is a node with one provider, which maps writers to the role author.
type sso struct {
	*World
	provider *mockoidc.MockOIDC
	// userinfoStatus, if not zero, is all that the userinfo endpoint answers.
	userinfoStatus atomic.Int64
}

func startSSO(t *testing.T, oidcSettings string) *sso {
	t.Helper()
	t.Parallel()
	s := &sso{}
	s.provider = StartOIDC(t, func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if status := s.userinfoStatus.Load(); status != 0 && r.URL.Path == mockoidc.UserinfoEndpoint {
				http.Error(w, "refused: "+r.Header.Get("Authorization"), int(status))
			} else {
				next.ServeHTTP(w, r)
			}
		})
	})
	settings := strings.Replace(OIDCProvider("sso", s.provider, "create-users: true"), "scopes:", oidcSettings+" scopes:", 1)
	s.World = Start(t, SQLite(t), WithProviders(t, settings))
	return s
}

// arrive returns the callback's reply, and the user whom it has signed in, or null.
func (s *sso) arrive(person claimant, selection string) (Reply, Value) {
	s.Helper()
	b := browser(s.World, "")
	s.provider.QueueUser(person)
	reply := b.Request("GET", "/auth/sso/start?return=/back", "")
	return reply, b.Get(`viewer{user{%s}}`, selection).At("user")
}

func (s *sso) user(person claimant, selection string) Value {
	s.Helper()
	reply, user := s.arrive(person, selection)
	Equal(s, reply.Status, http.StatusSeeOther, person, reply.Body)
	return user
}

func (s *sso) roles(person claimant) []string {
	s.Helper()
	return s.user(person, "roles{role{key}}").Texts("roles.role.key")
}

func TestUserinfoFillsInWhatTheIDTokenLacks(t *testing.T) {
	s := startSSO(t, "")
	s.user(claimant{"1", `"email":"kim@example.test","given_name":"Kim"`,
		`"email":"KIM@example.test","email_verified":true,"given_name":"Other","family_name":"Doe","groups":["writers"]`,
	}, "email firstName lastName roles{role{key}}").
		Is(`{"email":"kim@example.test","firstName":"Kim","lastName":"Doe","roles":[{"role":{"key":"author"}}]}`)
}

func TestAnAddressIsVerifiedOnlyByTheClaimsThatCarryIt(t *testing.T) {
	s := startSSO(t, "")
	for i, c := range []struct {
		token, userinfo string
		verified        bool
	}{
		{`MINE,"xms_edov":true`, `MINE`, true},
		{`MINE,"xms_edov":"1"`, ``, true},
		{``, `MINE,"email_verified":"true"`, true},
		{`MINE,"xms_edov":false`, ``, false},
		{`MINE,"xms_edov":true,"email_verified":false`, ``, false},
		{`MINE,"email_verified":false`, `MINE,"email_verified":true`, false},
		{`MINE`, `"email":"other@example.test","email_verified":true`, false},
		{`MINE`, `"email_verified":true`, false},
		{`"email_verified":true,"xms_edov":true`, `MINE`, false},
		{`MINE`, `MINE,"email_verified":true,"sub":"somebody else"`, false},
	} {
		mine := strings.NewReplacer("MINE", fmt.Sprintf(`"email":"user%d@example.test"`, i))
		user := s.user(claimant{fmt.Sprint(i), mine.Replace(c.token), mine.Replace(c.userinfo)}, "email")
		Equal(t, user.At("email").Raw != nil, c.verified, c)
	}
}

func TestAFailingUserinfoEndpoint(t *testing.T) {
	s := startSSO(t, "")
	lean := claimant{"1", `"email":"kim@example.test"`, `"email":"kim@example.test","email_verified":true,"groups":["writers"]`}
	s.userinfoStatus.Store(http.StatusUnauthorized)
	Equal(t, s.roles(claimant{"2", `"groups":"writers"`, ``}), list("author"))
	Equal(t, s.roles(claimant{"2", ``, ``}), list(), "AD FS leaves out an empty claim")

	s.userinfoStatus.Store(http.StatusBadGateway)
	reply, _ := s.arrive(lean, "id")
	Equal(t, reply.Status, http.StatusServiceUnavailable, "an outage makes no account without its address")
	s.userinfoStatus.Store(0)
	Equal(t, s.roles(lean), list("author"))

	s.userinfoStatus.Store(http.StatusTooManyRequests)
	reply, _ = s.arrive(lean, "id")
	Equal(t, reply.Status, http.StatusServiceUnavailable)
	Equal(t, len(logins(s.Root, `role:"author"`)), 1, "an outage takes no role")
	Equal(t, s.roles(claimant{"1", `"groups":["writers"]`, ``}), list("author"))
	contains(t, s.Logs.String(), "it answered 502")
	lacks(t, s.Logs.String(), "Bearer")
}

func TestANestedGroupsClaim(t *testing.T) {
	s := startSSO(t, "groups-claim: realm_access.roles, login-claim: account.name,")
	s.user(claimant{"1", `"realm_access":{"roles":["writers"]},"account":{"name":"kim"}`, ``}, "login roles{role{key}}").
		Is(`{"login":"kim","roles":[{"role":{"key":"author"}}]}`)
	lacks(t, s.Logs.String(), "groups claim")
	Equal(t, s.roles(claimant{"1", `"roles":["writers"]`, ``}), list())
	contains(t, s.Logs.String(), "the groups claim is missing")
}

func TestAListOfGroupsInOneTextNeedsItsSeparator(t *testing.T) {
	person := claimant{"1", `"groups":"former writers"`, ``}
	t.Run("without", func(t *testing.T) {
		s := startSSO(t, "")
		Equal(t, s.roles(person), list())
		contains(t, s.Logs.String(), "set groups-separator")
	})
	t.Run("with", func(t *testing.T) { Equal(t, startSSO(t, `groups-separator: " ",`).roles(person), list("author")) })
}

func TestGroupsThatCannotBeLearnedNeitherGiveNorTakeRights(t *testing.T) {
	s := startSSO(t, "")
	Equal(t, s.roles(claimant{"holder", `"preferred_username":"kim","groups":["writers"]`, ``}), list("author"))
	for claims, reason := range map[string]string{
		`"_claim_names":{"groups":"src1"},"_claim_sources":{"src1":{"endpoint":"https://graph.example.test/groups"}}`: "too many groups",
		`"hasgroups":true`: "too many groups",
		`"groups":[true]`:  "cannot be read",
	} {
		reply, user := s.arrive(claimant{"holder", claims, ``}, "id")
		contains(t, reply.Body, reason)
		user.Is("null")
		Equal(t, logins(s.Root, `role:"author"`), list("kim"))
		Equal(t, s.roles(claimant{"somebody without mapped rights", claims, ``}), list())
	}
	contains(t, s.Logs.String(), "send only those that are assigned")
	contains(t, s.Logs.String(), "the groups claim cannot be read")
}

func TestAMappingKeepsTheEndThatAnAdministratorSet(t *testing.T) {
	t.Parallel()
	provider := StartOIDC(t)
	settings := strings.Replace(OIDCProvider("sso", provider, "create-users: true"), "roles: author", "roles: author, groups: group_3", 1)
	s := &sso{World: Start(t, SQLite(t), WithProviders(t, settings)), provider: provider}
	s.Group("Staff", "")
	const ends = "roles{expiresAt} memberships{group{id} expiresAt}"
	outsider, writer := claimant{"1", `"groups":[]`, ``}, claimant{"1", `"groups":["writers"]`, ``}
	id := s.user(outsider, "id").Text("id")
	s.Root.Do(`changeUserRoles(userId:%q,add:["author"],expiresAt:"2099-01-31T00:00:00Z")`, id)
	s.Root.Do(`changeUserGroups(userId:%q,add:["group_3"],expiresAt:"2099-01-31T00:00:00Z")`, id)
	want := s.Root.Get(`user(id:%q){%s}`, id, ends)
	Equal(t, strings.Count(want.String(), "2099-01-31"), 2)
	for _, person := range []claimant{writer, outsider, writer} {
		s.user(person, ends).Is("%s", want)
	}
}

func TestAProvidersErrorReachesTheOperator(t *testing.T) {
	s := startSSO(t, "")
	b := browser(s.World, "authorize")
	outward, err := url.Parse(b.Request("GET", "/auth/sso/start", "").Header.Get("Location"))
	Must(t, err)
	callback := "/auth/sso/callback?state=" + outward.Query().Get("state")
	page := b.Request("GET", callback+"&error=invalid_scope&error_description=No+scope+named+groups", "").Body
	contains(t, page, "invalid_scope")
	lacks(t, page, "No scope named")
	contains(t, s.Logs.String(), "No scope named groups")
	lacks(t, b.Request("GET", callback+"&error=Call+this+number", "").Body, "this number")
}

func TestAWrongIssuerIsExplained(t *testing.T) {
	discovery := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		issuer := strings.Replace(strings.TrimSuffix(r.URL.Path, "/.well-known/openid-configuration"), "common", "{tenantid}", 1)
		_, _ = fmt.Fprintf(w, `{"issuer":"http://%s%s/"}`, r.Host, issuer)
	}))
	t.Cleanup(discovery.Close)
	const provider = "\n  - {key: %s, oidc: {issuer: \"%s/%[1]s/v2.0\", client-id: x}}"
	w := onSQLite(t, WithProviders(t, fmt.Sprintf(provider, "common", discovery.URL), fmt.Sprintf(provider, "slash", discovery.URL)))
	for key, advice := range map[string]string{"common": "your tenant's id", "slash": "set issuer to exactly that"} {
		contains(t, w.Anon.Request("GET", "/auth/"+key+"/start", "").Body, "not set up correctly")
		contains(t, w.Logs.String(), advice)
	}
}

func TestSeveralTabsSignInAtOnce(t *testing.T) {
	s := startSSO(t, "")
	b := browser(s.World, "callback")
	var callbacks []string
	for range 30 {
		reply := visit(b, s.provider, "sso", "", mockoidc.MockUser{Subject: "1"})
		callbacks = append(callbacks, strings.TrimPrefix(reply.Header.Get("Location"), s.URL))
	}
	address, err := url.Parse(s.URL + "/auth/sso/callback")
	Must(t, err)
	if size := len(fmt.Sprint(b.HTTP.Jar.Cookies(address))); size > 4200 {
		t.Fatalf("the unfinished flows take %d bytes of cookies", size)
	}
	Equal(t, b.Request("GET", callbacks[0], "").Status, http.StatusBadRequest)
	for _, tab := range []int{26, 29, 27} {
		Equal(t, b.Request("GET", callbacks[tab], "").Status, http.StatusSeeOther, tab)
		b.IsSignedIn()
	}
}
