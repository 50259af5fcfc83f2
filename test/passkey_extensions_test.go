package test

import (
	"encoding/json"
	"testing"

	"github.com/descope/virtualwebauthn"

	. "bailiwick/test/testkit"
)

func TestAPasskeyMayReportExtensionsThatNobodyAskedFor(t *testing.T) {
	w := onSQLite(t, "--public-url=https://id.example.test")
	user := w.User("user", "group_2")
	site := virtualwebauthn.RelyingParty{ID: "id.example.test", Origin: "https://id.example.test"}
	device := virtualwebauthn.NewAuthenticatorWithOptions(virtualwebauthn.AuthenticatorOptions{UserHandle: []byte(user.ID)})
	key := virtualwebauthn.NewCredential(virtualwebauthn.KeyTypeEC2)
	send := func(c *Client, field string, started Value, response, extensions string) Reply {
		answer := JSON(t, response).Raw.(map[string]any)
		answer["clientExtensionResults"] = json.RawMessage(extensions)
		variables, err := json.Marshal(map[string]any{"c": started.Text("challenge"), "r": answer})
		Must(t, err)
		return c.Send(`mutation($c:String!,$r:JSON!){`+field+`{__typename}}`, string(variables))
	}
	started := user.Do(`startPasskeyRegistration{challenge options}`)
	creation, err := virtualwebauthn.ParseAttestationOptions(started.At("options").String())
	Must(t, err)
	Equal(t, send(user, `finishPasskeyRegistration(challenge:$c,response:$r,name:"Phone")`, started,
		virtualwebauthn.CreateAttestationResponse(site, device, key, *creation), `{"credProps":{"rk":true},"prf":{"enabled":true}}`).Errors, nil)

	signInAt := func(site virtualwebauthn.RelyingParty, extensions string) Reply {
		started := w.Anon.Do(`startPasskeySignIn{challenge options}`)
		request, err := virtualwebauthn.ParseAssertionOptions(started.At("options").String())
		Must(t, err)
		return send(w.Anon, `signInWithPasskey(challenge:$c,response:$r)`, started,
			virtualwebauthn.CreateAssertionResponse(site, device, key, *request), extensions)
	}
	for _, extensions := range list(`{"appid":false}`, `{"credProps":{"rk":true}}`, `{"largeBlob":{},"prf":{}}`, `{"vendor":1}`) {
		Equal(t, signInAt(site, extensions).Errors, nil, extensions)
	}
	// A claim to have used the appid extension does not excuse another site's signature.
	signInAt(virtualwebauthn.RelyingParty{ID: "other.example.test", Origin: site.Origin}, `{"appid":true}`).Failed(t, "UNAUTHENTICATED")
	signInAt(virtualwebauthn.RelyingParty{ID: site.ID, Origin: "https://portal.example.test"}, `{}`).Failed(t, "UNAUTHENTICATED")
	contains(t, w.Logs.String(), "Received: https://portal.example.test")
}
