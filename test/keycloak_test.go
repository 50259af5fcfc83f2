package test

import (
	"fmt"
	"html"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/pquerna/otp"

	"bailiwick/internal/base/rawjson"
	. "bailiwick/test/testkit"
)

// keycloakRealm has nested groups, composite roles with a cycle, and unusual settings for authenticator apps.
const keycloakRealm = `{
	"realm": "acme", "enabled": true, "otpPolicyType": "totp", "otpPolicyDigits": 8, "otpPolicyPeriod": 60,
	"otpPolicyAlgorithm": "HmacSHA256", "otpPolicyLookAheadWindow": 1, "clients": [{"clientId": "shop"}],
	"roles": {
		"realm": [
			{"name": "staff"}, {"name": "administrator", "composite": true, "composites": {"realm": ["manager"]}}, {"name": "auditor"},
			{"name": "manager", "composite": true, "composites": {"realm": ["staff", "administrator"], "client": {"shop": ["refund"]}}}],
		"client": {"shop": [
			{"name": "view"}, {"name": "staff"},
			{"name": "refund", "composite": true, "composites": {"client": {"shop": ["view"]}, "realm": ["auditor"]}}]}},
	"groups": [
		{"name": "Sales", "realmRoles": ["staff"], "subGroups": [
			{"name": "North", "clientRoles": {"shop": ["staff"]}, "subGroups": [{"name": "Oslo/Bergen", "clientRoles": {"shop": ["refund"]}}]}]},
		{"name": "Support", "subGroups": [{"name": "North", "realmRoles": ["auditor"]}]}]}`

// keycloakPeople have their passwords hashed with each of Keycloak's algorithms.
var keycloakPeople = []struct{ login, algorithm, more string }{
	{"kim", "argon2", `"groups": ["/Sales/North"]`},
	{"lee", "argon2", `"requiredActions": ["CONFIGURE_TOTP"]`},
	{"max", "pbkdf2-sha512", `"groups": ["/Sales/North/Oslo/Bergen"]`},
	{"noa", "pbkdf2-sha256", `"groups": ["/Sales", "/Support/North"]`},
	{"oli", "pbkdf2", `"groups": ["/Support"]`},
}

const keycloakPassword = "blåbær " + OtherPassword

var (
	firstForm   = regexp.MustCompile(`(?is)<form[^>]* action="([^"]+)"`)
	hiddenInput = regexp.MustCompile(`(?i)<input type="hidden"[^>]* name="(\w+)" value="([^"]*)"`)
)

func hiddenFields(page Reply) url.Values {
	fields := url.Values{}
	for _, input := range hiddenInput.FindAllStringSubmatch(page.Body, -1) {
		fields.Set(input[1], html.UnescapeString(input[2]))
	}
	return fields
}

// submit posts a page's first form, with these names and values.
func submit(b *Client, page Reply, filled ...string) Reply {
	b.T.Helper()
	form, fields := firstForm.FindStringSubmatch(page.Body), hiddenFields(page)
	if form == nil {
		b.T.Fatal("there is no form in", page.Status, page.Body)
	}
	for pair := range slices.Chunk(filled, 2) {
		fields.Set(pair[0], pair[1])
	}
	there := b.With("Content-Type", "application/x-www-form-urlencoded")
	there.URL = ""
	return there.Request("POST", html.UnescapeString(form[1]), fields.Encode())
}

// signInAtKeycloak returns a browser, and the page that follows the password.
func signInAtKeycloak(w *World, key, login string) (*Client, Reply) {
	w.Helper()
	b := browser(w, "")
	return b, submit(b, b.Request("GET", "/auth/"+key+"/start?return=/back", ""), "username", login, "password", keycloakPassword)
}

func fillKeycloak(t *testing.T, k *Keycloak) (userIDs map[string]string) {
	k.Admin("POST", "", keycloakRealm)
	userIDs = map[string]string{}
	for _, p := range keycloakPeople {
		k.Admin("PUT", "/acme", fmt.Sprintf(`{"passwordPolicy": "hashAlgorithm(%s)"}`, p.algorithm))
		k.Admin("POST", "/acme/users", fmt.Sprintf(`{"username": %q, "email": "%[1]s@acme.example.test", "emailVerified": true, "enabled": true,
			"firstName": "Sample", "lastName": "Person", "credentials": [{"type": "password", "value": %q}], %s}`,
			p.login, keycloakPassword, p.more))
		userIDs[p.login] = JSON(t, k.Admin("GET", "/acme/users?exact=true&username="+p.login, "")).Text("0.id")
	}
	k.Admin("PUT", "/acme", `{"passwordPolicy": "hashAlgorithm(argon2)"}`)
	k.Admin("POST", "/acme/users/"+userIDs["lee"]+"/role-mappings/realm", "["+k.Admin("GET", "/acme/roles/manager", "")+"]")
	return userIDs
}

// keycloakRoles returns the realm roles, and the roles of the client "shop", that Keycloak says a user has.
func keycloakRoles(t *testing.T, k *Keycloak, userID string) (roles []string) {
	shop := JSON(t, k.Admin("GET", "/acme/clients?clientId=shop", "")).Text("0.id")
	for client, path := range map[string]string{"": "realm", "shop": "clients/" + shop} {
		for _, name := range JSON(t, k.Admin("GET", "/acme/users/"+userID+"/role-mappings/"+path+"/composite", "")).Texts("name") {
			roles = append(roles, client+":"+name)
		}
	}
	slices.Sort(roles)
	return roles
}

// One test does all, since Keycloak takes long to start.
func TestARealKeycloak(t *testing.T) {
	k := StartKeycloak(t)
	userIDs := fillKeycloak(t, k)
	issuer := k.URL + "/realms/acme"
	const whoIsThis, kim = `viewer{user{email firstName groups{name}}}`,
		`{"email": "kim@acme.example.test", "firstName": "Sample", "groups": [{"name": "Northerners"}]}`
	// connect starts a site with a tenant that maps one of Keycloak's groups.
	connect := func(settings string) (w *World, id, key string) {
		w = Start(t, SQLite(t), providersOnLoopback)
		tenant := tenantWithDomain(w, "Acme", "acme.example.test")
		id, key = tenantProvider(w, tenant, `%s,mappings:[{from:"/Sales/North",groupIds:[%q]}]`, settings, w.Group("Northerners", tenant))
		return w, id, key
	}

	// As an OpenID provider. There, Lee sets up an authenticator app.
	w, _, key := connect(fmt.Sprintf(`oidc:{issuer:%q,clientId:"bailiwick",clientSecret:%q}`, issuer, OtherPassword))
	k.Admin("POST", "/acme/clients", fmt.Sprintf(`{"clientId": "bailiwick", "secret": %q, "redirectUris": [%q], "protocolMappers": [
		{"name": "groups", "protocol": "openid-connect", "protocolMapper": "oidc-group-membership-mapper",
			"config": {"claim.name": "groups", "full.path": "true", "id.token.claim": "true"}}]}`, OtherPassword, w.URL+"/auth/"+key+"/callback"))
	b, _ := signInAtKeycloak(w, key, "kim")
	b.Get(whoIsThis).At("user").Is(kim)
	b, page := signInAtKeycloak(w, key, "lee")
	seed := hiddenFields(page).Get("totpSecret")
	submit(b, page, "totp", appCode(w, seed, 8, 60, otp.AlgorithmSHA256), "userLabel", "Phone")
	b.Get(whoIsThis).At("user.email").Is(`"lee@acme.example.test"`)

	// As a SAML provider, whose client is made from this server's metadata.
	w, id, key := connect(fmt.Sprintf(`saml:{metadataUrl:%q}`, issuer+"/protocol/saml/descriptor"))
	metadata := w.Anon.Request("GET", "/auth/"+key+"/metadata", "").Body
	client := JSON(t, k.Admin("POST", "/acme/client-description-converter", metadata)).Raw.(map[string]any)
	client["attributes"].(map[string]any)["saml.client.signature"] = "false" // this server signs no request
	client["protocolMappers"] = rawjson.Value(`[
		{"name": "email", "protocol": "saml", "protocolMapper": "saml-user-property-mapper",
			"config": {"user.attribute": "email", "attribute.name": "email"}},
		{"name": "first name", "protocol": "saml", "protocolMapper": "saml-user-property-mapper",
			"config": {"user.attribute": "firstName", "attribute.name": "firstName"}},
		{"name": "groups", "protocol": "saml", "protocolMapper": "saml-group-membership-mapper",
			"config": {"attribute.name": "groups", "full.path": "true"}}]`)
	k.Admin("POST", "/acme/clients", string(rawjson.Of(client)))
	for range 2 {
		b, page = signInAtKeycloak(w, key, "kim")
		if end := submit(b, page); end.Status != 303 {
			t.Errorf("SAML: %d %s\n%s", end.Status, end.Body, failuresOf(w, id))
			break
		}
		b.Get(whoIsThis).At("user").Is(kim)
		Equal(t, rowCount(w, "users"), 2)
	}

	// Moving in.
	reported := map[string][]string{}
	for login, id := range userIDs {
		reported[login] = keycloakRoles(t, k, id)
	}
	export := k.Export()
	w = Start(t, SQLite(t))
	containsAll(t, importRealm(w, 0, export, "--realm=acme"),
		"users: 5 created, 0 unchanged, 0 left out groups: 5 created", `key "rsa-generated"`)
	snap, err := w.App.Store.Fresh(t.Context())
	Must(t, err)
	for _, p := range keycloakPeople {
		var roles []string
		for _, key := range heldRoles(w, p.login) {
			roles = append(roles, snap.RoleByKey(key).Origin.Client+":"+snap.RoleByKey(key).Origin.Name)
		}
		slices.Sort(roles)
		Equal(t, roles, reported[p.login], p.login)
		Equal(t, rowCount(w, fmt.Sprintf("users u JOIN passwords p ON p.id = u.id WHERE login = '%s' AND kept_id = '%s' AND hash LIKE '$%s%%'",
			p.login, userIDs[p.login], p.algorithm)), 1, p.login)
		if p.login != "lee" {
			w.SignInWith(p.login, keycloakPassword).IsSignedIn()
		}
	}
	Equal(t, strings.Join(reported["lee"], " "), ":administrator :auditor :default-roles-acme :manager :offline_access :staff "+
		":uma_authorization shop:refund shop:view")
	w.Anon.Do(answer, challengeOf(w, "lee", keycloakPassword), appCode(w, seed, 8, 60, otp.AlgorithmSHA256))
	contains(t, importRealm(w, 0, export, "--realm=acme"), "users: 0 created, 5 unchanged")
	containsAll(t, importRealm(w, 0, export, "--realm=master", "--dry-run"), `realm role "admin"`, `all roles of client "acme-realm"`)
}
