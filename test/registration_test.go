package test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/altcha-org/altcha-lib-go"

	. "bailiwick/test/testkit"
)

const (
	register  = `register(input:{login:%q,email:%q,password:"` + Password + `",captcha:%q})`
	noCaptcha = "--captcha=none"
)

func TestRegisteringStepByStep(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Anon.Refused("FORBIDDEN", register, "new", "new@example.test", "")
		w.Company()
		w.Manager("gatekeeper", "group_1", "group_2", "admin.users=EDIT_ONLY")
		profile := w.Root.Do(`createProfile(input:{name:"P"}){profile{id}}`).Text("profile.id")
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true,requireApproval:true,defaultProfileId:%q})`, profile)
		w.Root.Do(`updateProtectionSettings(input:{autoProtect:true})`)
		w.Anon.With("X-Forwarded-Host", "evil.example.test").Do(register, "new", "new@example.test", "")
		w.Anon.Refused("ACCOUNT_INACTIVE", signIn, "new", Password)
		activation := w.OneMail("new@example.test")
		contains(w, activation.Link, w.URL+"/verify-email?token=")
		lacks(w, dump(w), activation.Token)

		user := w.Root.Get(`users(filter:{login:"new"}){nodes{id}}`).Text("nodes.0.id")
		w.Root.Refused("NOT_APPLICABLE", `approveUser(id:%q)`, user)
		w.Root.Do(`banUser(id:%q){user{id}} b:unbanUser(id:%[1]q)`, user)
		w.Inbox("new@example.test")
		page := strings.TrimPrefix(activation.Link, w.URL)
		Equal(w, w.Anon.Request("GET", page, "").Status, http.StatusOK, "opening the link does not use it up")
		w.Anon.Refused("INVALID token", `verifyEmail(token:%q)`, activation.Token+"x")
		w.Anon.Refused("INVALID token", `resetPassword(token:%q,newPassword:%q)`, activation.Token, OtherPassword)
		w.Anon.Do(`verifyEmail(token:%q)`, activation.Token)
		w.Anon.Refused("INVALID token", `verifyEmail(token:%q)`, activation.Token)
		contains(w, w.OneMail("new@example.test").Body, "once an administrator")
		contains(w, w.OneMail("gatekeeper@example.test").Subject, "new is waiting")
		Equal(w, len(w.Inbox("lead@example.test")), 0)
		w.Anon.Refused("ACCOUNT_INACTIVE", signIn, "new", Password)

		w.Root.Do(`approveUser(id:%q){user{status emailVerified groups{id} profile{id} clearance{level} protections}}`, user).At("user").
			Is(`{"status":"ACTIVE","emailVerified":true,"groups":[{"id":"group_2"}],"profile":{"id":%q},`+
				`"clearance":{"level":1},"protections":["STATUS","DELETION"]}`, profile)
		contains(w, w.OneMail("new@example.test").Subject, "approved")
		w.SignIn("new")

		w.Root.Do(`updateSystemSettings(input:{requireEmailVerification:false})`)
		w.Anon.Do(register, "second", "second@example.test", "")
		w.Root.Do(`rejectUser(id:%q)`, w.Root.Get(`users(filter:{status:PENDING_APPROVAL}){nodes{id}}`).Text("nodes.0.id"))
		contains(w, w.Inbox("second@example.test")[1].Body, "not approved")
		w.Anon.Refused("UNAUTHENTICATED", signIn, "second", Password)
		checkConsistent(w)
	}, noCaptcha)
}

func TestAnswersDoNotTellWhoHasAnAccount(t *testing.T) {
	Scenario(t, func(w *World) {
		w.User("known", "group_2")
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		for _, call := range list(fmt.Sprintf(register, "known", "#", ""),
			fmt.Sprintf(register, "#", "other@example.test", ""), fmt.Sprintf(register, "#", "#", ""),
			`requestPasswordReset(login:"#")`, `resendVerification(email:"#")`) {
			try := func(address string) string {
				return w.Anon.Try("mutation", "%s", strings.ReplaceAll(call, `"#"`, `"`+address+`"`)).Body
			}
			Equal(w, try("known@example.test"), try("unknown@example.test"), call)
		}
		w.Anon.Do(register, "twin", "KNOWN@example.test", "")
		Equal(w, logins(w.Root, ""), list("admin", "known", "unknown@example.test"))
		for range 10 {
			w.Anon.Do(`requestPasswordReset(login:"known")`)
		}
		Equal(w, len(w.Inbox("known@example.test")), 5)
		w.Root.Do(`sendPasswordReset(userId:"user_2")`)

		// A login that is an address gets the notice, as the form says that mail is on its way.
		w.Root.Do(`createUser(input:{login:"lee@example.test",groupIds:["group_2"]})`)
		w.Anon.Do(register, "lee2", "lee@example.test", "")
		contains(w, w.OneMail("lee@example.test").Subject, "already have an account")
	}, noCaptcha)
}

func TestRegisteringAnothersAddressFirstGainsNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		const address = "owner@example.test"
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		w.Anon.Do(register, address, address, "")
		impostors := w.OneMail(address).Token
		w.Anon.Do(`register(input:{login:%q,email:%[1]q,password:%q})`, address, OtherPassword)
		w.Anon.Refused("INVALID", `verifyEmail(token:%q)`, impostors)
		w.Anon.Do(reset, w.OneMail(address).Token, OtherPassword)
		w.Anon.Refused("UNAUTHENTICATED", signIn, address, Password)
		w.SignInWith(address, OtherPassword)
	}, noCaptcha)
}

func TestAnUnverifiedRegistrationIsDroppedAfterAWeek(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		w.Anon.Do(register, "slow", "slow@example.test", "")
		w.Inbox("slow@example.test")
		w.Advance(6 * 24 * time.Hour)
		w.Anon.Do(`resendVerification(email:"slow@example.test")`)
		later := w.OneMail("slow@example.test")
		contains(w, later.Body, "within 7 days of the first registration:")
		w.Advance(24 * time.Hour)
		w.Anon.Refused("INVALID", `verifyEmail(token:%q)`, later.Token)
		Must(w, w.App.Accounts.Sweep(w.Context()))
		lacks(w, dump(w), "slow")
		checkConsistent(w)
	}, noCaptcha)
}

func TestOpeningRegistrationGivesTheDefaultProfile(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`registerModule(input:{key:"pay",name:"Pay"})`)
		profile := w.Root.Do(`createProfile(input:{name:"P",modules:["pay"]}){profile{id}}`).Text("profile.id")
		operator := w.User("operator", "group_2", "admin.system", "admin.profiles=READ_ONLY")
		const choose = `updateSystemSettings(input:{defaultProfileId:%q})`
		operator.Refused("OUT_OF_SCOPE", choose, profile)
		w.Grant(operator.ID, "admin.manageAllGroups")
		operator.Refused("NOT_HELD", choose, profile)
		w.Root.Do(choose, profile)
		operator.Refused("NOT_HELD", `updateSystemSettings(input:{registrationOpen:true})`)
	})
}

func solveCaptcha(w *World, offBy int) string {
	var c altcha.Challenge
	Must(w, json.Unmarshal([]byte(w.Anon.Get(`captcha{challenge}`).At("challenge").String()), &c))
	solution, err := altcha.SolveChallenge(c.Challenge, c.Salt, altcha.Algorithm(c.Algorithm), int(c.MaxNumber), 0, nil)
	Must(w, err)
	payload, err := json.Marshal(altcha.Payload{
		Algorithm: c.Algorithm, Challenge: c.Challenge, Number: int64(solution.Number + offBy), Salt: c.Salt, Signature: c.Signature,
	})
	Must(w, err)
	return base64.StdEncoding.EncodeToString(payload)
}

func TestAProofOfWorkIsGoodOnceOnAnyNode(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		solved, late := solveCaptcha(w, 0), solveCaptcha(w, 0)
		for _, bad := range list("", "nonsense", solveCaptcha(w, 1)) {
			w.Anon.Refused("INVALID captcha", register, "a", "a@example.test", bad)
		}
		Start(w.T, w.Database).Anon.Do(register, "a", "a@example.test", solved)
		w.Anon.Refused("INVALID captcha", register, "b", "b@example.test", solved)
		w.Advance(21 * time.Minute)
		w.Anon.Refused("INVALID captcha", register, "b", "b@example.test", late)
	}, "--captcha-difficulty=200")
}

func TestACaptchaService(t *testing.T) {
	service := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = fmt.Fprintf(w, `{"success":%t}`, r.PostFormValue("secret") == "private" && r.PostFormValue("response") == "human")
	}))
	w := onSQLite(t, "--captcha=turnstile", "--captcha-site-key=public", "--captcha-secret=private", "--captcha-verify-url="+service.URL)
	w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
	w.Anon.Get(`captcha{provider challenge}`).Is(`{"provider":"turnstile","challenge":{"siteKey":"public"}}`)
	w.Anon.Refused("INVALID captcha", register, "a", "a@example.test", "robot")
	w.Anon.Do(register, "a", "a@example.test", "human")
	service.Close()
	w.Anon.Refused("UNAVAILABLE", register, "b", "b@example.test", "human")
}

const reset = `resetPassword(token:%q,newPassword:%q)`

func resetLink(w *World, login string) string {
	w.Helper()
	w.Inbox(login + "@example.test")
	w.Anon.Do(`requestPasswordReset(login:%q)`, login)
	return w.OneMail(login + "@example.test").Token
}

func TestResettingAPassword(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		token, _ := tokenFor(user, user.ID)
		enrolTOTP(w, user)
		link, spare := resetLink(w, "user"), resetLink(w, "user")
		w.Anon.Refused("WEAK_PASSWORD newPassword", reset, link, "password")
		w.Anon.Do(reset, link, OtherPassword)
		w.Anon.Refused("INVALID token", reset, link, Password)
		w.Anon.Refused("INVALID token", reset, spare, Password)
		user.IsSignedOut()
		token.IsSignedOut()
		w.Anon.Do(signIn+`{outcome token}`, "user", OtherPassword).Is(`{"outcome":"SECOND_FACTOR_REQUIRED","token":null}`)

		w.Root.Do(`banUser(id:%q)`, user.ID)
		w.Anon.Do(reset, resetLink(w, "user"), Password)
		w.Anon.Refused("ACCOUNT_INACTIVE", signIn, "user", Password)
		checkConsistent(w)
	})
}

func TestWhatKillsALink(t *testing.T) {
	Scenario(t, func(w *World) {
		for i, change := range list(`updateUser(id:%q,input:{email:null})`,
			`setUserPassword(userId:%q,password:"`+OtherPassword+`")`, `deleteUser(id:%[1]q){id} b:restoreUser(id:%[1]q)`) {
			user := w.User(fmt.Sprint("user", i), "group_2")
			link := resetLink(w, fmt.Sprint("user", i))
			w.Root.Do(change, user.ID)
			w.Anon.Refused("INVALID token", reset, link, Password)
		}
		user := w.User("user", "group_2")
		link := resetLink(w, "user")
		w.Advance(time.Hour)
		w.Anon.Refused("INVALID token", reset, link, Password)
		link = resetLink(w, "user")
		w.Root.Do(`setRolePermissions(key:"authenticated",permissions:%s)`, Grants("-portal.changeOwnPassword"))
		w.Anon.Refused("INVALID token", reset, link, Password)
		w.Root.Refused("NOT_APPLICABLE", `sendPasswordReset(userId:%q)`, user.ID)
	})
}

func TestAnInvitedUserChoosesAPassword(t *testing.T) {
	Scenario(t, func(w *World) {
		id := w.Root.Do(`createUser(input:{login:"guest",email:"guest@example.test",groupIds:["group_2"]}){user{id status}}`).Text("user.id")
		invitation := w.OneMail("guest@example.test")
		w.Root.Do(`sendPasswordReset(userId:%q)`, id)
		page := w.Anon.Request("GET", strings.TrimPrefix(invitation.Link, w.URL), "")
		Equal(w, list(page.Header.Get("Referrer-Policy"), page.Header.Get("Cache-Control")), list("no-referrer", "no-store"))
		w.Anon.Refused("WEAK_PASSWORD", `resetPassword(token:%q,newPassword:"short")`, invitation.Token)
		w.Anon.Do(`resetPassword(token:%q,newPassword:%q)`, invitation.Token, Password)
		w.SignIn("guest").Get(`viewer{user{emailVerified}}`).At("user.emailVerified").Is(`true`)
	})
}

func TestOnesOwnNewAddressCountsOnceConfirmed(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		const change = `updateUser(id:%q,input:{email:%q}){user{email pendingEmail}}`
		user.Do(change, user.ID, "typo@example.test").At("user").Is(`{"email":"user@example.test","pendingEmail":"typo@example.test"}`)
		user.Do(change, user.ID, "taken@example.test")
		w.Anon.Refused("INVALID", `verifyEmail(token:%q)`, w.OneMail("typo@example.test").Token)
		w.User("taken", "group_2")
		w.Anon.Refused("NAME_TAKEN", `verifyEmail(token:%q)`, w.OneMail("taken@example.test").Token)

		user.Do(change, user.ID, "new@example.test")
		w.Anon.Do(`verifyEmail(token:%q)`, w.OneMail("new@example.test").Token)
		user.Get(`viewer{user{email pendingEmail emailVerified}}`).At("user").
			Is(`{"email":"new@example.test","pendingEmail":null,"emailVerified":true}`)
		contains(w, w.OneMail("user@example.test").Body, "no longer uses")
		w.Root.Do(`updateUser(id:%q,input:{email:"set@example.test"}){user{email emailVerified}}`, user.ID).
			At("user").Is(`{"email":"set@example.test","emailVerified":false}`)
		checkConsistent(w)
	})
}

func TestAnImportedHashIsReplacedAtSignIn(t *testing.T) {
	Scenario(t, func(w *World) {
		const create = `createUser(input:{login:"old",groupIds:["group_2"],passwordHash:%q})`
		w.Root.Refused("INVALID passwordHash", create, "old secret")
		w.Root.Do(create, "{SSHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW")
		w.Anon.Refused("UNAUTHENTICATED", signIn, "old", Password)
		w.Anon.Do(signIn+`{outcome}`, "old", "old secret").Is(`{"outcome":"SIGNED_IN"}`)
		lacks(w, dump(w), "SSHA")
		w.SignInWith("old", "old secret")
		w.Root.Do(`createUser(input:{login:"high",groupIds:["group_2"],clearance:{level:9},` +
			`passwordHash:"{SSHA}ICi2o30ikWr3eKw0dp5HhbFOf4pwYvvW"})`)
		w.Anon.Do(signIn+`{outcome}`, "high", "old secret").Is(`{"outcome":"PASSWORD_CHANGE_REQUIRED"}`)
	})
}

func TestPersonalData(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		seed, _ := enrolTOTP(w, c.Lead)
		c.Lead.Do(`setUserSettings(userId:%q,module:"home",values:{theme:"dark"})`, c.Lead.ID)
		c.Lead.Do(`updateUser(id:%q,input:{lastName:"Other-Person"})`, c.Seller.ID)
		data := c.Lead.Get(`viewer{personalData}`).At("personalData")
		data.At("settings").Is(`{"home":{"theme":"dark"}}`)
		data.At("sessions.0.address").Is(`"127.0.0.1"`)
		data.At("managedGroups").Is(`[%q]`, c.Sales)
		contains(w, data.At("log").String(), "updateUser")
		for _, secret := range list(seed, "argon2", "Other-Person") {
			lacks(w, data.String(), secret)
		}
		w.Anon.Get(`viewer{personalData}`).Is(`{"personalData":null}`)
	})
}
