package test

import (
	"fmt"
	"net/url"
	"regexp"
	"testing"

	. "bailiwick/test/testkit"
)

var formOfPage = regexp.MustCompile(`(?s)<form[^>]* action="([^"]+)".*name="prompt" value="(\w+)"`)

func TestATenantSignsInThroughARealOpenIDProvider(t *testing.T) {
	t.Parallel()
	w, port := Start(t, SQLite(t), providersOnLoopback), FreePort(t)
	tenant := tenantWithDomain(w, "Acme", "acme.example.test")
	staff := w.Group("Staff", tenant)
	id, key := tenantProvider(w, tenant, `oidc:{issuer:%q,clientId:"bailiwick",clientSecret:%q},mappings:[{from:"staff",groupIds:[%q]}]`,
		fmt.Sprint("http://127.0.0.1:", port), OtherPassword, staff)
	NodeServer(t, "openid-provider.js", port, OtherPassword, w.URL+"/auth/"+key+"/callback")
	w.Root.Do(`testProvider(id:%q){outcome}`, id).Is(`{"outcome":"REACHABLE"}`)

	// signIn fills in the provider's pages: the login, and then the consent.
	signIn := func(login string) (*Client, Reply) {
		b := browser(w, "")
		page := b.Request("GET", "/auth/"+key+"/start?return=/back", "")
		for range 2 {
			form := formOfPage.FindStringSubmatch(page.Body)
			if form == nil {
				t.Fatal("there is no form in", page.Body)
			}
			there := b.With("Content-Type", "application/x-www-form-urlencoded")
			there.URL = ""
			page = there.Request("POST", form[1], url.Values{"prompt": {form[2]}, "login": {login}, "password": {"any"}}.Encode())
		}
		return b, page
	}
	for range 2 {
		b, _ := signIn("sample@acme.example.test")
		b.Get(`viewer{user{id email firstName groups{id}}}`).At("user").
			Is(`{"id":"user_2","email":"sample@acme.example.test","firstName":"Sample","groups":[{"id":%q}]}`, staff)
	}

	w.Root.Do(`updateProvider(id:%q,input:{oidc:{issuer:"http://127.0.0.1:%d",clientId:"bailiwick",clientSecret:"an old one"}})`, id, port)
	_, end := signIn("sample@acme.example.test")
	Equal(t, end.Status, 400)
	contains(t, failuresOf(w, id), "invalid_client")
}
