package test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os/exec"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

// client runs a script of the clients folder, and returns what it printed.
func client(t *testing.T, args ...string) string {
	t.Helper()
	script, errs := Node(t, "clients", args...), &Output{}
	script.Stderr = errs
	output, err := script.Output()
	Equal(t, err, nil, string(output), errs)
	return string(output)
}

func TestTheGraphQLOverHTTPAuditPasses(t *testing.T) {
	w := onSQLite(t)
	results := client(t, "audit.js", w.URL)
	Equal(t, matches(`(?m)^((?:error|warn|notice) .*)`, results), nil)
	contains(t, results, "ok MUST ")
	contains(t, results, "ok SHOULD ")
	t.Log(strings.Count(results, "\n"), "audits")
}

func TestApolloClientPagesAndReadsARefusalWithGeneratedTypes(t *testing.T) {
	w := onSQLite(t)
	c, want := w.Company(), list("lead")
	for i := range 7 {
		want = append(want, fmt.Sprint("member", i))
		w.User(want[i+1], c.North)
	}
	client(t, "generate.js", w.URL)
	client(t, "node_modules/typescript/bin/tsc")
	result := JSON(t, client(t, "generated/built/apollo.js", w.URL, c.Lead.Token, c.Seller.ID))
	Equal(t, result.Texts("logins"), append(want, "seller"))
	result.At("pages").Is(`3`)
	result.At("refusal").Is(`{"code":"FORBIDDEN","rule":"NOT_HELD"}`)
}

// The requests are synchronous, so the page is done when it has loaded.
const callingPage = `<!doctype html><body><script>
function call(query, headers) {
  const request = new XMLHttpRequest();
  request.open('POST', new URLSearchParams(location.search).get('api'), false);
  request.withCredentials = true;
  for (const header of Object.entries({'Content-Type': 'application/json', ...headers})) request.setRequestHeader(...header);
  try { request.send(JSON.stringify({query})); return request.responseText; } catch (error) { return error.name; }
}
const given = new URLSearchParams(location.search);
document.body.textContent = [
  call('mutation{createGroup(input:{name:"' + location.port + '"}){__typename}}',
		{Authorization: 'Bearer ' + given.get('token'), 'X-Module': 'home'}),
  call('mutation{signIn(input:{login:"admin",cookie:true,password:"' + given.get('password') + '"}){outcome}}'),
  call('{viewer{user{login}}}'),
].join(' ');
</script>`

func TestOnlyAPageOnAListedOriginCanCallTheAPI(t *testing.T) {
	page := http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprint(w, callingPage) })
	listed, other := httptest.NewServer(page), httptest.NewServer(page)
	t.Cleanup(listed.Close)
	t.Cleanup(other.Close)
	w := onSQLite(t, "--cors-origin", listed.URL)
	chromium := Chromium(t)
	open := func(site *httptest.Server) string {
		given := url.Values{"api": {w.URL + "/graphql"}, "token": {w.Root.Token}, "password": {Password}}
		document, err := exec.CommandContext(t.Context(), chromium, "--headless", "--no-sandbox", "--disable-gpu", "--user-data-dir="+t.TempDir(),
			"--disable-background-networking", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
			"--dump-dom", site.URL+"?"+given.Encode()).Output()
		Must(t, err)
		return string(document)
	}
	contains(t, open(other), "<body>NetworkError NetworkError NetworkError")
	w.Root.Get(`groups{totalCount}`).Is(`{"totalCount":2}`)
	contains(t, open(listed), `{"data":{"viewer":{"user":{"login":"admin"}}}}`)
	w.Root.Get(`groups{totalCount}`).Is(`{"totalCount":3}`)
}
