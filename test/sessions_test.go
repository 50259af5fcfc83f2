package test

import (
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

const signIn = `signIn(input:{login:%q,password:%q})`

func TestFailedSignInsAllLookAlike(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		w.Root.Do(`createUser(input:{login:"robot",service:true,groupIds:["group_2"]})`)
		wrong := w.Anon.Try("mutation", signIn, "lead", OtherPassword)
		wrong.Failed(w, "UNAUTHENTICATED")
		for login, password := range map[string]string{"nobody": Password, "lawyer": Password, "seller": OtherPassword, "robot": "", "": ""} {
			Equal(w, w.Anon.Try("mutation", signIn, login, password).Body, wrong.Body, login)
		}
		w.Anon.Refused("FORBIDDEN ACCOUNT_INACTIVE", signIn, "seller", Password)
		w.SignIn("LEAD@example.test")
		stored := dump(w)
		contains(w, stored, "$argon2id$")
		for _, secret := range list(Password, c.Lead.Token, "nobody") {
			lacks(w, stored, secret)
		}
	})
}

func TestThrottling(t *testing.T) {
	Scenario(t, func(w *World) {
		other := Start(w.T, w.Database, "--throttle-per-account=3")
		from := func(address string) *Client { return w.Anon.With("X-Forwarded-For", "198.51.100.9, "+address) }
		for range 10 {
			w.SignIn("admin")
		}
		for _, login := range list("admin", "nobody") {
			for i := range 3 {
				from(fmt.Sprint("192.0.2.", i)).Refused("UNAUTHENTICATED", signIn, login, OtherPassword)
			}
			if wait := other.Anon.Refused("RATE_LIMITED", signIn, login, Password).Extensions.RetryAfter; wait < 890 || wait > 901 {
				w.Fatalf("retryAfter is %d", wait)
			}
		}
		w.Root.Refused("RATE_LIMITED", `reauthenticate(password:%q)`, Password)
		w.Advance(15 * time.Minute)
		w.SignIn("admin")

		for i := range 5 {
			from(fmt.Sprint("2001:db8::", i)).Refused("UNAUTHENTICATED", signIn, fmt.Sprint("guess", i), Password)
		}
		from("2001:db8::99").Refused("RATE_LIMITED", signIn, "admin", Password)
		from("192.0.2.77").Do(signIn, "admin", Password)
	}, "--throttle-per-account=3", "--throttle-per-address=5", "--trusted-proxy=127.0.0.1")
}

func TestGuessesSentAtOnceGetNoMoreAnswers(t *testing.T) {
	Scenario(t, func(w *World) {
		replies := make([]string, 30)
		var guesses sync.WaitGroup
		for i := range replies {
			guesses.Go(func() { replies[i] = w.Anon.Try("mutation", signIn, "admin", OtherPassword).Errors[0].Extensions.Code })
		}
		guesses.Wait()
		Equal(w, strings.Count(fmt.Sprint(replies), "UNAUTHENTICATED"), 10)
	})
}

func TestSessionsExpire(t *testing.T) {
	Scenario(t, func(w *World) {
		remembered := w.Anon.WithToken(w.Anon.Do(`signIn(input:{login:"admin",password:%q,remember:true}){token}`, Password).Text("token"))
		token := w.Anon.WithToken(w.Root.Do(`createApiToken(input:{name:"t",expiresAt:%q}){token}`, w.In(20*24*time.Hour)).Text("token"))
		w.Root.Refused("INVALID expiresAt", `createApiToken(input:{name:"t",expiresAt:%q})`, w.In(-time.Hour))
		w.Advance(12 * time.Hour)
		w.Root.IsSignedOut()
		Must(w, w.App.Accounts.Sweep(w.Context()))
		remembered.Get(`viewer{user{sessions{current}}}`).At("user.sessions").Is(`[{"current":true}]`)
		w.Advance(14 * 24 * time.Hour)
		remembered.IsSignedOut()
		token.IsSignedIn()
		w.Advance(6 * 24 * time.Hour)
		token.IsSignedOut()
	})
}

func TestWhatEndsSessionsAndTokens(t *testing.T) {
	Scenario(t, func(w *World) {
		for i, test := range []struct {
			change                string
			byRoot                bool
			session, other, token bool
		}{
			{`signOut`, false, false, true, true},
			{`signOut(everywhere:true)`, false, false, false, true},
			{`changePassword(currentPassword:"` + Password + `",newPassword:"` + OtherPassword + `")`, false, true, false, true},
			{`setUserPassword(userId:"#",password:"` + OtherPassword + `")`, true, false, false, false},
			{`banUser(id:"#"){__typename} b:unbanUser(id:"#")`, true, false, false, false},
			{`deleteUser(id:"#"){id} b:restoreUser(id:"#")`, true, false, false, false},
		} {
			login := fmt.Sprint("user", i)
			session, other := w.User(login, "group_2"), w.SignIn(login)
			token, _ := tokenFor(session, session.ID)
			other.IsSignedIn()
			token.IsSignedIn()
			actor := map[bool]*Client{true: w.Root, false: session}[test.byRoot]
			actor.Do("%s", strings.ReplaceAll(test.change, `"#"`, `"`+session.ID+`"`))
			alive := func(c *Client) bool { return c.Try("query", "viewer").Errors == nil }
			Equal(w, []bool{alive(session), alive(other), alive(token)}, []bool{test.session, test.other, test.token}, test.change)
		}
		w.Root.Send(`mutation{signOut{ok} createGroup(input:{name:"Late"}){group{id}}}`, "").Failed(w, "UNAUTHENTICATED")
		checkConsistent(w)
	})
}

func TestChangingOnesOwnPassword(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		const change = `changePassword(currentPassword:%q,newPassword:%q)`
		user.Refused("INVALID currentPassword", change, OtherPassword, OtherPassword)
		user.Refused("INVALID WEAK_PASSWORD newPassword", change, Password, "PASSWORD1")
		user.Refused("INVALID", `setUserPassword(userId:%q,password:%q)`, user.ID, OtherPassword)
		w.Root.Do(`setRolePermissions(key:"authenticated",permissions:%s)`, Grants("-portal.changeOwnPassword"))
		user.Refused("PERMISSION_MISSING", change, Password, OtherPassword)

		w.Root.Do(`setUserPassword(userId:%q,password:%q,mustChange:true)`, user.ID, Password)
		w.Anon.Do(signIn+`{outcome}`, "user", Password).Is(`{"outcome":"PASSWORD_CHANGE_REQUIRED"}`)
		user = w.SignIn("user")
		user.QueryRefused("PASSWORD_CHANGE_REQUIRED", `users`)
		user.QueryRefused("PASSWORD_CHANGE_REQUIRED", `checkPermission(key:"admin.audit")`)
		user.Refused("PASSWORD_CHANGE_REQUIRED", `updateUser(id:%q,input:{})`, user.ID)
		user.Refused("INVALID newPassword", change, Password, Password)
		user.Do(change, Password, OtherPassword)
		Equal(w, logins(user, ""), list("user"))
	})
}

func TestSensitiveChangesTakeAFreshSignIn(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		token, id := tokenFor(user, user.ID)
		w.Advance(15 * time.Minute)
		sensitive := list(`updateUser(id:%q,input:{email:"new@example.test"})`, `createApiToken(input:{name:"t",userId:%q})`, `deleteUser(id:%q)`)
		for _, change := range sensitive {
			user.Refused("FORBIDDEN FRESH_SIGN_IN", change, user.ID)
			token.Refused("FRESH_SIGN_IN", change, user.ID)
		}
		w.Root.Refused("FRESH_SIGN_IN", `createApiToken(input:{name:"t"})`)
		token.Refused("FRESH_SIGN_IN", `reauthenticate(password:%q)`, Password)
		user.Refused("FRESH_SIGN_IN", `rotateApiToken(id:%q)`, id)
		token.WithToken(token.Do(`rotateApiToken(id:%q){token}`, id).Text("token")).IsSignedIn()
		token.IsSignedOut()
		user.Refused("INVALID password", `reauthenticate(password:%q)`, OtherPassword)
		user.Do(`reauthenticate(password:%q)`, Password)
		for _, change := range sensitive {
			user.Do(change, user.ID)
		}
	})
}

func TestAServiceUsersTokenBoundToAModule(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`registerModule(input:{key:"pay",name:"Pay"})`)
		robot := w.Root.Do(`createUser(input:{login:"robot",service:true,groupIds:["group_2"]}){user{id}}`).Text("user.id")
		w.Root.Refused("INVALID password", `setUserPassword(userId:%q,password:%q)`, robot, Password)
		made := w.Root.Do(`createApiToken(input:{name:"t",userId:%q,module:"pay"}){token apiToken{id lastUsedAt}}`, robot)
		token := w.Anon.WithToken(made.Text("token"))
		token.With("X-Module", "home").QueryRefused("MODULE_ACCESS", `viewer`)
		w.Root.Do(`setUserModuleAccess(userId:%q,module:"pay",access:ALLOW)`, robot)
		token.IsSignedIn()
		w.App.Accounts.Close() // waits for the sighting to be written
		lacks(w, w.Root.Get(`user(id:%q){lastSeenAt apiTokens{lastUsedAt}}`, robot).String(), "null")
		w.Root.Do(`revokeApiToken(id:%q)`, made.Text("apiToken.id"))
		token.IsSignedOut()
	})
}

func TestHashesFollowTheSettingAtSignIn(t *testing.T) {
	Scenario(t, func(w *World) {
		bcrypt := Start(w.T, w.Database, "--password-hash=bcrypt", "--bcrypt-cost=4")
		lacks(w, dump(w), "$argon2id$")
		long := strings.Repeat(Password, 6)
		bcrypt.Root.Do(`changePassword(currentPassword:%q,newPassword:%q)`, Password, long+"a")
		bcrypt.Anon.Refused("UNAUTHENTICATED", signIn, "admin", long+"b")
		w.SignInWith("admin", long+"a")
		contains(w, dump(w), "$argon2id$")
	})
}
