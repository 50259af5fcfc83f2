package test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/descope/virtualwebauthn"
	"github.com/pquerna/otp/totp"

	. "bailiwick/test/testkit"
)

func codeNow(w *World, seed string) string {
	code, err := totp.GenerateCode(seed, w.Now())
	Must(w, err)
	return code
}

func enrolTOTP(w *World, c *Client) (seed string, recoveryCodes []string) {
	w.Helper()
	setup := c.Do(`startTotp{challenge secret}`)
	seed = setup.Text("secret")
	return seed, c.Do(`confirmTotp(challenge:%q,code:%q){recoveryCodes}`, setup.Text("challenge"), codeNow(w, seed)).Texts("recoveryCodes")
}

const answer = `answerChallenge(challenge:%q,code:%q){token}`

func userChallenge(w *World) string {
	w.Helper()
	reply := w.Anon.Do(signIn+`{outcome token challenge viewer{__typename}}`, "user", Password)
	Equal(w, list(reply.Text("outcome"), reply.Text("token"), reply.Text("viewer")), list("SECOND_FACTOR_REQUIRED", "<nil>", "<nil>"))
	return reply.Text("challenge")
}

func TestAnAuthenticatorApp(t *testing.T) {
	Scenario(t, func(w *World) {
		user, other := w.User("user", "group_2"), w.User("other", "group_2")
		setup := user.Do(`startTotp{challenge secret uri}`)
		contains(w, setup.Text("uri"), "otpauth://totp/Bailiwick:user?")
		user.Refused("INVALID code", `confirmTotp(challenge:%q,code:"x")`, setup.Text("challenge"))
		other.Refused("INVALID challenge", `confirmTotp(challenge:%q,code:%q)`, setup.Text("challenge"), codeNow(w, setup.Text("secret")))
		w.SignIn("user")

		seed, recovery := enrolTOTP(w, user)
		lacks(w, dump(w), seed)
		w.Advance(time.Minute)
		challenge, code := userChallenge(w), codeNow(w, seed)
		w.Anon.WithToken(challenge).IsSignedOut()
		w.Anon.WithToken(w.Anon.Do(answer, challenge, code).Text("token")).IsSignedIn()
		w.Anon.Refused("INVALID challenge", answer, challenge, recovery[0])
		w.Anon.Refused("INVALID code", answer, userChallenge(w), code)
		w.Anon.Do(answer, userChallenge(w), strings.ToLower(recovery[0]))
		w.Anon.Refused("INVALID code", answer, userChallenge(w), recovery[0])
		user.Get(`viewer{user{recoveryCodesLeft secondFactors{kind}}}`).At("user").Is(`{"recoveryCodesLeft":9,"secondFactors":[{"kind":"TOTP"}]}`)

		challenge = userChallenge(w)
		w.Advance(16 * time.Minute)
		w.Anon.Refused("INVALID challenge", answer, challenge, codeNow(w, seed))
		user.Refused("FRESH_SIGN_IN", `regenerateRecoveryCodes`)
		user.Refused("INVALID code", `reauthenticate(password:%q)`, Password)
		user.Do(`reauthenticate(password:%q,code:%q)`, Password, codeNow(w, seed))
		user.Do(`regenerateRecoveryCodes`)
		w.Anon.Refused("INVALID code", answer, userChallenge(w), recovery[1])
		user.Do(`removeSecondFactor(id:%q)`, user.Get(`viewer{user{secondFactors{id}}}`).Text("user.secondFactors.0.id"))
		w.SignIn("user").IsSignedIn()
		checkConsistent(w)
	})
}

func TestTheRightPasswordDoesNotBuyMoreGuessesAtACode(t *testing.T) {
	Scenario(t, func(w *World) {
		_, recovery := enrolTOTP(w, w.User("user", "group_2"))
		for range 10 {
			w.Anon.Refused("INVALID code", answer, userChallenge(w), "wrong")
		}
		w.Anon.Refused("RATE_LIMITED", answer, userChallenge(w), recovery[0])
	})
}

func TestPasskeys(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		site := virtualwebauthn.RelyingParty{ID: "id.example.test", Origin: "https://id.example.test"}
		device := virtualwebauthn.NewAuthenticatorWithOptions(virtualwebauthn.AuthenticatorOptions{UserHandle: []byte(user.ID)})
		key := virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)
		send := func(c *Client, field, challenge, response string) Reply {
			variables, err := json.Marshal(map[string]any{"c": challenge, "r": json.RawMessage(response)})
			Must(w, err)
			return c.Send(`mutation($c:String!,$r:JSON!){result:`+field+`}`, string(variables))
		}
		started := user.Do(`startPasskeyRegistration{challenge options}`)
		creation, err := virtualwebauthn.ParseAttestationOptions(started.At("options").String())
		Must(w, err)
		const finish = `finishPasskeyRegistration(challenge:$c,response:$r,name:"Laptop"){recoveryCodes}`
		lookalike := virtualwebauthn.RelyingParty{ID: site.ID, Origin: "https://id.example.evil.test"}
		send(user, finish, started.Text("challenge"), virtualwebauthn.CreateAttestationResponse(lookalike, device, key, *creation)).
			Failed(w, "INVALID response")
		Equal(w, send(user, finish, started.Text("challenge"), virtualwebauthn.CreateAttestationResponse(site, device, key, *creation)).Errors,
			nil)
		userChallenge(w)

		const signInWith = `signInWithPasskey(challenge:$c,response:$r){viewer{user{login}}}`
		assert := func(
			site virtualwebauthn.RelyingParty, device virtualwebauthn.Authenticator, key virtualwebauthn.Credential,
		) (challenge, response string) {
			started := w.Anon.Do(`startPasskeySignIn{challenge options}`)
			request, err := virtualwebauthn.ParseAssertionOptions(started.At("options").String())
			Must(w, err)
			return started.Text("challenge"), virtualwebauthn.CreateAssertionResponse(site, device, key, *request)
		}
		refused := func(want, challenge, response string) { send(w.Anon, signInWith, challenge, response).Failed(w, want) }
		wrong := func(challenge, response string) { refused("UNAUTHENTICATED", challenge, response) }
		key.Counter = 5
		challenge, response := assert(site, device, key)
		contains(w, send(w.Anon, signInWith, challenge, response).Body, `"login":"user"`)
		refused("INVALID challenge", challenge, response)
		wrong(assert(site, device, key)) // the counter has not moved on
		key.Counter++
		wrong(assert(lookalike, device, key))
		wrong(assert(site, device, virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)))
		for _, options := range []virtualwebauthn.AuthenticatorOptions{
			{UserHandle: []byte(user.ID), UserNotVerified: true}, {UserHandle: []byte("user_1")},
		} {
			wrong(assert(site, virtualwebauthn.NewAuthenticatorWithOptions(options), key))
		}
		w.Root.Do(`banUser(id:%q)`, user.ID)
		challenge, response = assert(site, device, key)
		refused("ACCOUNT_INACTIVE", challenge, response)
	}, "--public-url=https://id.example.test")
}

func TestAWrongOrMissingKeyIsAClearError(t *testing.T) {
	Scenario(t, func(w *World) {
		seed, recovery := enrolTOTP(w, w.Root)
		w.Stop()
		path := filepath.Join(w.Database[1], "secret.key")
		key, err := os.ReadFile(path)
		Must(w, err)
		Must(w, os.Remove(path))
		serve := slices.Concat(list("--listen=127.0.0.1:0"), w.Database)
		_, _, stderr := run(w.T, serve...)
		contains(w, stderr, "secret.key is missing")
		_, _, stderr = run(w.T, append(serve, "--secret-key="+strings.Repeat("x", 32))...)
		contains(w, stderr, "is not the one")

		signInBy := func(p *Process, code string) {
			p.Client.Do(answer, p.Client.Do(signIn+`{challenge}`, "admin", Password).Text("challenge"), code)
			Equal(w, p.Stop(), 0)
		}
		w.Advance(30 * time.Second)
		signInBy(Command(w.T, slices.Concat(w.Database, CheapHashing, list("--secret-key="+string(key)))...), codeNow(w, seed))
		status, _, _ := run(w.T, append(list("forget-secrets", "--yes"), w.Database...)...)
		Equal(w, status, 0)
		signInBy(Command(w.T, slices.Concat(w.Database, CheapHashing)...), recovery[0])

		status, _, _ = run(w.T, slices.Concat(list("reset-root", "--remove-second-factors", "--root-password", Password),
			w.Database, CheapHashing)...)
		Equal(w, status, 0)
		Start(w.T, w.Database).Root.IsSignedIn()
	})
}
