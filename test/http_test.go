package test

import (
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

// onSQLite is for behaviour that never reaches the database.
func onSQLite(t *testing.T, flags ...string) *World {
	t.Helper()
	t.Parallel()
	return Start(t, SQLite(t), flags...)
}

func TestEverythingInTheSchemaIsDescribed(t *testing.T) {
	check := func(description string, name ...string) {
		if description == "" && !strings.Contains(strings.Join(name, "."), "__") {
			t.Errorf("%s has no description", strings.Join(name, "."))
		}
	}
	for name, definition := range graphql.Schema().Types {
		check(definition.Description, name)
		for _, value := range definition.EnumValues {
			check(value.Description, name, value.Name)
		}
		for _, field := range definition.Fields {
			check(field.Description, name, field.Name)
			for _, argument := range field.Arguments {
				check(argument.Description, name, field.Name, argument.Name)
			}
		}
		if definition.Kind == ast.Object && name == "Mutation" {
			for _, field := range definition.Fields {
				Equal(t, field.Type.NonNull, false, field.Name, "must be nullable")
			}
		}
	}
}

func TestGraphQLOverHTTP(t *testing.T) {
	w := onSQLite(t)
	const modern, plain = "application/graphql-response+json", "application/json"
	for _, test := range []struct {
		body          string
		plain, modern int
	}{
		{`{"query":"{__typename}","variables":null,"operationName":null,"extensions":{"a":1}}`, 200, 200},
		{`{"query":"{users{totalCount}}"}`, 200, 200},
		{`{"query":"{"}`, 200, 400},
		{`{"query":""}`, 200, 400},
		{`{"query":"{nothing}"}`, 200, 400},
		{`{"query":"{...@defer{__typename}}"}`, 200, 400},
		{`{"query":"subscription{__typename}"}`, 200, 400},
		{`{"query":"query A{__typename} query B{__typename}"}`, 200, 400},
		{`{"query":"query($id:ID!){node(id:$id){id}}"}`, 200, 400},
		{`{"query":1}`, 400, 400}, {`{}`, 400, 400}, {``, 400, 400}, {`[]`, 400, 400}, {`{"query":"{__typename}"}x`, 400, 400},
		{`{"query":"{__typename}","variables":[]}`, 400, 400},
		{"{\"query\":\"{node(id:\\\"\xe9\\\"){id}}\"}", 400, 400},
	} {
		for mediaType, want := range map[string]int{plain: test.plain, modern: test.modern} {
			reply := w.Anon.With("Accept", mediaType).Request("POST", "/graphql", test.body)
			Equal(t, reply.Status, want, test.body, mediaType, reply.Body)
			Equal(t, reply.Header.Get("Content-Type"), mediaType+"; charset=utf-8")
			if test.modern != 200 {
				reply.Failed(t, "INVALID")
				lacks(t, reply.Body, `"data"`)
			}
		}
	}
	get := func(query string) Reply { return w.Root.Request("GET", "/graphql?query="+url.QueryEscape(query), "") }
	contains(t, get(`{viewer{user{id}}}`).Body, "user_1")
	Equal(t, get(`mutation{signOut{ok}}`).Status, 405)
	Equal(t, w.Root.Request("PUT", "/graphql", "").Status, 405)
	Equal(t, w.Root.With("Content-Type", "text/plain").Send(`{__typename}`, "").Status, 415)
	Equal(t, w.Root.With("Accept", "text/xml").Send(`{__typename}`, "").Status, 406)
	Equal(t, w.Anon.WithToken("nonsense").With("Accept", modern).Send(`{__typename}`, "").Status, 401)
	w.Anon.With("Authorization", "Basic YTpi").IsSignedOut()
	w.Anon.With("Authorization", "Bearer").IsSignedOut()
}

func TestVariablesAreCoercedStrictly(t *testing.T) {
	w := onSQLite(t)
	const register = `mutation($m:ModuleManifest!){registerModule(input:$m){module{permissions{kind}}}}`
	w.Root.Send(register, `{"m":{"key":"k","name":"N","permissions":[{"name":"p","kind":"flag"}]}}`).Failed(t, "INVALID kind")
	w.Root.Send(register, `{"m":{"key":"k","name":7}}`).Failed(t, "INVALID name")
	w.Root.Send(register, `{"m":{"key":"k"}}`).Failed(t, "INVALID name")
	w.Root.Send(register, `{"m":{"key":"k","name":"N","extra":1}}`).Failed(t, "INVALID extra")
	contains(t, w.Root.Send(register, `{"m":{"key":"k","name":"N","permissions":{"name":"p","kind":"FLAG"}}}`).Body, `[{"kind":"FLAG"}]`)
	for _, size := range list(`"1"`, `1.5`, `4294967296`) {
		w.Root.Send(`query($n:Int){users(first:$n){totalCount}}`, `{"n":`+size+`}`).Failed(t, "INVALID n")
	}
	w.Root.Send(`query($id:ID="user_1"){user(id:$id){id}}`, `{"id":null}`).Failed(t, "INVALID")
}

func TestLimits(t *testing.T) {
	w := onSQLite(t, "--max-list-items=7")
	tooLarge := func(reply Reply, limit string) {
		t.Helper()
		contains(t, reply.Failed(t, "TOO_LARGE").Message, limit)
	}
	nested := func(depth int) string {
		return `{group(id:"group_1"){` + strings.Repeat("parent{", depth-2) + "id" + strings.Repeat("}", depth)
	}
	aliases := func(count int, field string) (query string) {
		for i := range count {
			query += fmt.Sprintf("a%d:%s ", i, field)
		}
		return "{" + query + "}"
	}
	doubling := "{...F0}fragment F40 on Query{__typename}"
	for i := range 40 {
		doubling += fmt.Sprintf("fragment F%d on Query{...F%d ...F%[2]d}", i, i+1)
	}
	Equal(t, w.Root.Send(nested(15), "").Errors, nil)
	Equal(t, w.Anon.Send(introspection.Query, "").Errors, nil)
	tooLarge(w.Root.Send(nested(16), ""), "max-query-depth")
	tooLarge(w.Root.Send(`{__typename} #`+strings.Repeat("x", 1<<20), ""), "max-body-bytes")
	tooLarge(w.Root.Send(aliases(3001, "__typename"), ""), "max-query-fields")
	tooLarge(w.Root.Send(strings.Repeat("{a", 200_000), ""), "max-query-depth")
	tooLarge(w.Root.Send("{"+strings.Repeat("a ", 200_000)+"}", ""), "max-query-fields")
	tooLarge(w.Root.Send(doubling, ""), "repeats")
	tooLarge(w.Root.Send(aliases(600, "users(first:500){nodes{id}}"), ""), "max-query-cost")
	tooLarge(w.Root.Send(`query($n:Int){groups(first:$n){nodes{children(first:$n){nodes{id name}}}}}`, `{"n":500}`), "max-query-cost")
	tooLarge(w.Root.Try("query", `users(first:501)`), "max-page-size")
	tooLarge(w.Root.Try("mutation", `bulkUpdateUsers(ids:[%s],change:{action:BAN})`, strings.Repeat(`"user_9" `, 1001)), "max-ids")
	w.Root.Do(`createRole(input:{key:"seventh",name:"R"})`)
	tooLarge(w.Root.Try("mutation", `createRole(input:{key:"eighth",name:"R"})`), "max-list-items")
	w.Root.Send(`{...A}fragment A on Query{...A}`, "").Failed(t, "INVALID")
}

func cookieOf(t *testing.T, reply Reply) *http.Cookie {
	t.Helper()
	cookie, err := http.ParseSetCookie(reply.Header.Get("Set-Cookie"))
	Must(t, err)
	return cookie
}

func TestCookies(t *testing.T) {
	w := onSQLite(t, "--cors-origin=https://portal.example.test")
	const withCookie = `signIn(input:{login:"admin",password:%q,cookie:true,remember:%t}){token}`
	reply := w.Anon.Try("mutation", withCookie, Password, false)
	contains(t, reply.Body, `"token":null`)
	cookie := cookieOf(t, reply)
	Equal(t, []any{cookie.HttpOnly, cookie.SameSite, cookie.Secure, cookie.MaxAge}, []any{true, http.SameSiteLaxMode, false, 0})
	Equal(t, cookieOf(t, w.Anon.Try("mutation", withCookie, Password, true)).MaxAge, 14*24*3600)
	Equal(t, cookieOf(t, w.Anon.With("X-Forwarded-Proto", "https").Try("mutation", withCookie, Password, false)).Secure, false)

	browser := w.Anon.With("Cookie", cookie.Name+"="+cookie.Value)
	browser.IsSignedIn()
	browser.With("Origin", w.URL).IsSignedIn()
	browser.With("Origin", "https://portal.example.test").With("Sec-Fetch-Site", "same-site").IsSignedIn()
	for _, foreign := range []*Client{
		browser.With("Origin", "https://evil.example.test"), browser.With("Origin", "null"),
		browser.With("Sec-Fetch-Site", "cross-site"), browser.With("Sec-Fetch-Site", "same-site"),
	} {
		foreign.Refused("NOT_SIGNED_IN", `signOut`)
	}

	Equal(t, cookieOf(t, browser.Try("mutation", `signOut`)).MaxAge, -1)
	dead := browser.Try("query", `viewer{user{id}}`)
	contains(t, dead.Body, `"user":null`)
	Equal(t, cookieOf(t, dead).MaxAge, -1)
	contains(t, cookieOf(t, browser.Try("mutation", withCookie, Password, false)).Value, "bws_")

	secure := Start(t, w.Database, "--public-url=https://id.example.test")
	Equal(t, cookieOf(t, secure.Anon.Try("mutation", withCookie, Password, false)).Secure, true)
}

func TestCORSAllowsOnlyListedOrigins(t *testing.T) {
	closed := onSQLite(t)
	open := Start(t, closed.Database, "--cors-origin=https://Portal.example.test:443/")
	preflight := func(w *World, origin string) http.Header {
		return w.Anon.With("Origin", origin).With("Access-Control-Request-Method", "POST").
			With("Access-Control-Request-Headers", "authorization,content-type,x-module").Request("OPTIONS", "/graphql", "").Header
	}
	const allowed = "Access-Control-Allow-Origin"
	Equal(t, preflight(closed, "https://portal.example.test").Get(allowed), "")
	Equal(t, preflight(open, "https://evil.example.test").Get(allowed), "")
	Equal(t, preflight(open, "https://portal.example.test").Get(allowed), "https://portal.example.test")
	Equal(t, preflight(open, "https://portal.example.test").Get("Access-Control-Allow-Credentials"), "true")
}

func TestForwardedAddressesAreBelievedOnlyFromListedProxies(t *testing.T) {
	direct := onSQLite(t)
	for w, want := range map[*World]string{
		direct: "127.0.0.1", Start(t, direct.Database, "--trusted-proxy=127.0.0.0/8,192.0.2.1"): "203.0.113.5",
	} {
		w.Anon.With("X-Forwarded-For", "198.51.100.1, 203.0.113.5, 192.0.2.1").
			Do(signIn+`{viewer{user{sessions{address}}}}`, "admin", Password).At("viewer.user.sessions.0.address").Is("%q", want)
	}
}

func TestMetricsHaveAListenerOfTheirOwn(t *testing.T) {
	w := onSQLite(t, "--metrics-listen=127.0.0.1:0")
	w.Anon.Refused("NOT_SIGNED_IN", `signOut`)
	Equal(t, w.Anon.Request("GET", "/metrics", "").Status, 404)
	scraper := *w.Anon
	scraper.URL = w.MetricsURL
	contains(t, scraper.Request("GET", "/metrics", "").Body, `bailiwick_errors_total{code="UNAUTHENTICATED"} 1`)
}

func TestTheExplorerComesFromTheBinary(t *testing.T) {
	w := onSQLite(t)
	page := w.Anon.Request("GET", "/explorer/", "")
	contains(t, page.Header.Get("Content-Security-Policy"), "default-src 'self'")
	lacks(t, page.Body, "https:")
	assets := regexp.MustCompile(`"\./(assets/[^"]+)"`).FindAllStringSubmatch(page.Body, -1)
	Equal(t, len(assets) >= 2, true, page.Body)
	for _, asset := range assets {
		Equal(t, w.Anon.Request("GET", "/explorer/"+asset[1], "").Status, 200)
	}
}
