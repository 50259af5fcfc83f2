package model

import (
	"cmp"
	"net/http"
	"net/http/cookiejar"
	"regexp"
	"strings"

	"github.com/oauth2-proxy/mockoidc"

	. "bailiwick/test/testkit"
)

// mockSettings lead to the player's own OpenID Connect server, which stands behind every provider.
const mockSettings = `issuer:"#issuer0",clientId:"#client0",clientSecret:"#secret0",scopes:["email","profile","groups"]`

var pageText = regexp.MustCompile(`<noscript>.*`)

func (p *player) startOIDC() {
	p.oidc, p.providerKeys = StartOIDC(p.T), map[string]string{}
	p.ids["#issuer0"], p.ids["#client0"], p.ids["#secret0"] = p.oidc.Issuer(), p.oidc.ClientID, p.oidc.ClientSecret
}

// masked hides what is this server's own in its providers' settings.
func (p *player) masked(text string) string {
	pairs := []string{p.oidc.Issuer(), "*", p.oidc.ClientID, "*", p.URL, "*"}
	for _, key := range p.providerKeys {
		pairs = append(pairs, key, "*")
	}
	return strings.NewReplacer(pairs...).Replace(text)
}

// browse takes a visitor through a provider. The page that turns one away becomes an error.
func (p *player) browse(s step) Reply {
	jar, err := cookiejar.New(nil)
	Must(p, err)
	browser := *p.Anon
	browser.HTTP = &http.Client{Transport: p.Anon.HTTP.Transport, Jar: jar, CheckRedirect: func(r *http.Request, _ []*http.Request) error {
		return map[bool]error{true: http.ErrUseLastResponse}[r.URL.Path == "/back"]
	}}
	v := s.visit
	p.oidc.UserQueue.Queue = nil
	p.oidc.QueueUser(&mockoidc.MockUser{
		Subject: v.subject, Email: v.email, EmailVerified: true, PreferredUsername: v.login, Groups: []string{"all", maybeIf(v.staff, "staff")},
	})
	key := cmp.Or(p.providerKeys[v.provider], "none")
	page := browser.Request(http.MethodGet, "/auth/"+key+"/start?return=/back&cookie=false&remember=true", "")
	_, code, _ := strings.Cut(page.Header.Get("Location"), "#code=")
	reply := page
	if code != "" {
		reply = browser.Try("mutation", `finishProviderSignIn(code:%q){token viewer{user{id}}}`, code)
	}
	if code == "" || reply.Errors != nil {
		refusal := Error{Message: cmp.Or(pageText.FindString(reply.Body), reply.Body)}
		refusal.Extensions.Code = map[bool]string{true: "TURNED_AWAY", false: "INTERNAL"}[page.Status < http.StatusInternalServerError]
		return Reply{Errors: []Error{refusal}}
	}
	result := reply.Data["result"].(object)
	if p.secrets[s.creates] = result["token"].(string); s.newAccount != "" {
		p.learn(s.newAccount, p.newestUser())
	}
	delete(result, "token")
	return reply
}
