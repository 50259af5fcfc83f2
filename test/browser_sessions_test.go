package test

import (
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

// browserOf signs in by cookie, and keeps cookies as a browser does.
func browserOf(w *World, login string) *Client {
	w.Helper()
	jar, err := cookiejar.New(nil)
	Must(w, err)
	browser := *w.Anon
	browser.HTTP = &http.Client{Transport: w.Anon.HTTP.Transport, Jar: jar}
	browser.Do(`signIn(input:{login:%q,password:%q,cookie:true})`, login, Password)
	return &browser
}

// sessionCookies counts the browser's cookies that hold a session.
func sessionCookies(w *World, browser *Client) int {
	address, err := url.Parse(w.URL)
	Must(w, err)
	return len(slices.DeleteFunc(browser.HTTP.Jar.Cookies(address), func(c *http.Cookie) bool { return !strings.HasPrefix(c.Value, "bws_") }))
}

func signedInAs(c *Client) string { return c.Get(`viewer{user{login}}`).At("user").String() }

func TestABrowserLearnsOnceWhyItsSessionHasEnded(t *testing.T) {
	Scenario(t, func(w *World) {
		for reason, end := range map[string]func(user *Client){
			"REVOKED":          func(user *Client) { user.Do(`signOut(everywhere:true)`) },
			"PASSWORD_CHANGED": func(user *Client) { w.Root.Do(`setUserPassword(userId:%q,password:%q)`, user.ID, OtherPassword) },
			"BANNED":           func(user *Client) { w.Root.Do(`banUser(id:%q)`, user.ID) },
			"DELETED":          func(user *Client) { w.Root.Do(`deleteUser(id:%q)`, user.ID) },
			"UNKNOWN":          func(user *Client) { w.Root.Do(`deleteUser(id:%q,permanent:true)`, user.ID) },
		} {
			user := w.User(reason, "group_2")
			browser := browserOf(w, reason)
			browser.Get(`endedSession`).Is(`null`)
			end(user)
			browser.Get(`endedSession{reason}`).Is(`{"reason":%q}`, reason)
			browser.Get(`endedSession`).Is(`null`)
		}
		browser := browserOf(w, "admin")
		w.Advance(13 * time.Hour)
		browser.Get(`endedSession{reason}`).Is(`{"reason":"EXPIRED"}`)
	})
}

func TestARequestThatExpectsAUserRunsAsNobodyElse(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	browser := browserOf(w, "lead")
	page := browser.With("X-Expected-User", c.Lead.ID)
	page.IsSignedIn()
	browser.Do(`signIn(input:{login:"admin",password:%q,cookie:true})`, Password)
	page.Refused("UNAUTHENTICATED", `createGroup(input:{name:"Stray"})`)
	Equal(t, page.Request(http.MethodGet, "/export/users.csv", "").Status, http.StatusUnauthorized)
	browser.Do(`signOut`)
	page.QueryRefused("UNAUTHENTICATED", `viewer`)
}

func TestAnImpersonationReturnsToItsOwnSession(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.impersonate")
		const impersonate, lead = `impersonate(userId:%q,reason:"Support",cookie:true)`, `{"login":"lead"}`
		sessionsOf := func(user *Client) int {
			return len(w.Root.Get(`user(id:%q){sessions{id}}`, user.ID).Texts("sessions.id"))
		}
		browser := browserOf(w, "lead")
		browser.Refused("NOT_APPLICABLE", `stopImpersonating`)

		browser.Do(impersonate, c.Seller.ID)
		Equal(w, signedInAs(browser), `{"login":"seller"}`)
		browser.Do(`stopImpersonating`)
		Equal(w, []any{signedInAs(browser), sessionsOf(c.Seller), sessionsOf(c.Lead), sessionCookies(w, browser)}, []any{lead, 1, 2, 1})
		w.Root.Get(`auditEvents(filter:{action:"stopImpersonating"}){nodes{impersonator{userId}}}`).
			At("nodes.impersonator.userId").Is(`[%q]`, c.Lead.ID)

		// One that has run out does not turn into the real user's session by itself.
		browser.Do(impersonate, c.Seller.ID)
		w.Advance(61 * time.Minute)
		Equal(w, signedInAs(browser), "null")
		browser.Get(`endedSession{reason}`).Is(`{"reason":"IMPERSONATION_ENDED"}`)
		browser.Do(`stopImpersonating`)
		Equal(w, signedInAs(browser), lead)

		browser.Do(impersonate, c.Seller.ID)
		browser.Do(`signOut`)
		Equal(w, []any{signedInAs(browser), sessionsOf(c.Lead), sessionCookies(w, browser)}, []any{"null", 1, 0})

		browser = browserOf(w, "lead")
		browser.Do(impersonate, c.Seller.ID)
		w.Root.Do(`banUser(id:%q)`, c.Lead.ID)
		browser.Do(`stopImpersonating`)
		Equal(w, []any{signedInAs(browser), sessionCookies(w, browser)}, []any{"null", 0})
	})
}

func TestAnImpersonationsTokenLeadsToNoOtherSession(t *testing.T) {
	w := onSQLite(t)
	seller := w.Company().Seller
	w.Root.Do(`setUserPassword(userId:%q,password:%q,mustChange:true)`, seller.ID, OtherPassword)
	acting := w.Anon.WithToken(w.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, seller.ID).Text("token"))
	reply := acting.Try("mutation", `stopImpersonating{ok}`)
	contains(t, reply.Body, `"ok":true`)
	Equal(t, reply.Header.Get("Set-Cookie"), "")
	acting.IsSignedOut()
	w.Root.IsSignedIn()
}

func TestOnlyTheRightPasswordTellsWhyAnAccountCannotSignIn(t *testing.T) {
	w := onSQLite(t, "--captcha=none")
	w.Root.Do(`banUser(id:%q)`, w.User("banned", "group_2").ID)
	const register = `register(input:{login:%q,email:"%[1]s@example.test",password:%q})`
	w.Root.Do(`updateSystemSettings(input:{registrationOpen:true,requireApproval:true})`)
	w.Anon.Do(register, "unconfirmed", Password)
	w.Anon.Do(register, "waiting", Password)
	w.Anon.Do(`verifyEmail(token:%q)`, w.OneMail("waiting@example.test").Token)

	const signIn = `signIn(input:{login:%q,password:%q})`
	for login, status := range map[string]string{"banned": "BANNED", "unconfirmed": "PENDING_VERIFICATION", "waiting": "PENDING_APPROVAL"} {
		Equal(t, w.Anon.Try("mutation", signIn, login, OtherPassword).Body, w.Anon.Try("mutation", signIn, "nobody", OtherPassword).Body)
		reply := w.Anon.Try("mutation", signIn, login, Password)
		reply.Failed(t, "FORBIDDEN ACCOUNT_INACTIVE")
		contains(t, reply.Body, `"status":"`+status+`"`)
	}
}
