package main

import (
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

// fixture is the site in front of a real server, and a browser that visits it.
type fixture struct {
	*World
	site    *site
	token   string
	member  *Client
	browser *Client
}

func start(t *testing.T) fixture {
	t.Helper()
	t.Parallel()
	w := Start(t, SQLite(t))
	group := w.Group("Sample", "")
	service := w.Root.Do(`createUser(input:{login:"sample-site",service:true,groupIds:[%q]}){user{id}}`, group).Text("user.id")
	w.Grant(service, "content.administer")
	token := w.Root.Do(`createApiToken(input:{name:"site",userId:%q}){token}`, service).Text("token")
	// Sharing the server's log puts the site under its check for secrets.
	s := &site{api: w.URL + "/graphql", logger: slog.New(slog.NewTextHandler(w.Logs, nil))}
	Must(t, s.register(t.Context(), token))
	server := httptest.NewServer(s.handler())
	t.Cleanup(server.Close)
	t.Cleanup(httpClient.CloseIdleConnections)
	jar, err := cookiejar.New(nil)
	Must(t, err)
	return fixture{w, s, token, w.User("sample-member", group), &Client{T: t, URL: server.URL, HTTP: &http.Client{Jar: jar}}}
}

func (f fixture) get(path string) Reply { return f.browser.Request(http.MethodGet, path, "") }

func (f fixture) signIn(path, password string) Reply {
	form := url.Values{"login": {"sample-member"}, "password": {password}}
	return f.browser.With("Content-Type", "application/x-www-form-urlencoded").Request(http.MethodPost, path, form.Encode())
}

// shows checks a reply's status, whose text it holds, and its menu.
func (f fixture) shows(reply Reply, status int, path, menu string) {
	f.Helper()
	Equal(f, reply.Status, status, reply.Body)
	for _, p := range pages {
		Equal(f, strings.Contains(reply.Body, p.text), p.path == path, p.path, reply.Body)
	}
	var titles []string
	for _, link := range regexp.MustCompile(`· <a [^>]+>([^<]+)`).FindAllStringSubmatch(reply.Body, -1) {
		titles = append(titles, link[1])
	}
	Equal(f, strings.Join(titles, " "), menu)
}

func TestPagesAndTheMenuFollowTheVisitor(t *testing.T) {
	f := start(t)
	f.shows(f.get("/"), http.StatusOK, "/", "News")
	refused := f.get("/forum")
	f.shows(refused, http.StatusForbidden, "", "News")
	Equal(t, strings.Contains(refused.Body, `<form method="post" action="/forum">`), true, refused.Body)

	f.shows(f.signIn("/forum", OtherPassword), http.StatusForbidden, "", "")
	f.shows(f.signIn("/forum", Password), http.StatusOK, "/forum", "Forum News")
	f.shows(f.get("/board"), http.StatusForbidden, "", "Forum News")
	f.Root.Do(`setUserClearance(userId:%q,input:{level:5})`, f.member.ID)
	f.shows(f.get("/board"), http.StatusOK, "/board", "Board Forum News")
}

func TestSigningOutEndsTheSession(t *testing.T) {
	f := start(t)
	f.signIn("/", Password)
	address, err := url.Parse(f.browser.URL)
	Must(t, err)
	session := f.Anon.WithToken(f.browser.HTTP.Jar.Cookies(address)[0].Value)
	f.browser.With("Sec-Fetch-Site", "cross-site").Request(http.MethodPost, "/sign-out", "")
	session.IsSignedIn()
	f.shows(f.browser.Request(http.MethodPost, "/sign-out", ""), http.StatusOK, "/", "News")
	session.IsSignedOut()
}

func TestAnEndedSessionCountsAsAnonymous(t *testing.T) {
	f := start(t)
	f.shows(f.signIn("/news", Password), http.StatusOK, "/news", "Forum News")
	f.member.Do(`signOut(everywhere:true)`)
	f.shows(f.get("/news"), http.StatusOK, "/news", "News")
}

func TestRegisteringAgainKeepsARestriction(t *testing.T) {
	f := start(t)
	f.Root.Do(`changeResourceAudience(key:"sample-site/news",add:[%q],public:false)`, f.Group("Staff", ""))
	Must(t, f.site.register(t.Context(), f.token))
	f.shows(f.get("/news"), http.StatusForbidden, "", "")
	Equal(t, codeOf(f.site.register(t.Context(), f.member.Token)), "FORBIDDEN")
}

func TestTheSiteFailsClosed(t *testing.T) {
	f := start(t)
	f.Root.Do(`deleteResource(key:"sample-site/news")`)
	f.shows(f.get("/news"), http.StatusNotFound, "", "")
	f.shows(f.signIn("/forum", Password), http.StatusOK, "/forum", "Forum")
	f.Stop()
	for _, p := range pages {
		f.shows(f.get(p.path), http.StatusServiceUnavailable, "", "")
	}
	f.shows(f.signIn("/", Password), http.StatusServiceUnavailable, "", "")
}
