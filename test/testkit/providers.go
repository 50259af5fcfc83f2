package testkit

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/oauth2-proxy/mockoidc"
)

const sampleDN = "uid=sample,ou=people," + SlapdBase

// sampleDirectory has "sample" in team, in staff, which is in team again; and in eight more groups,
// which is more than one search returns. Both branches hold a referral, to a server of the test's own.
func sampleDirectory(referTo string) string {
	entries := []string{"dn: " + SlapdBase + "\nobjectClass: domain\ndc: example"}
	for _, unit := range []string{"people", "groups"} {
		entries = append(entries, fmt.Sprintf("dn: ou=%s,%s\nobjectClass: organizationalUnit\nou: %[1]s", unit, SlapdBase),
			fmt.Sprintf("dn: ou=far,ou=%s,%s\nobjectClass: referral\nobjectClass: extensibleObject\nou: far\nref: ldap://%s/ou=far",
				unit, SlapdBase, referTo))
	}
	for _, uid := range []string{"sample", "admin", "reader"} {
		entries = append(entries, fmt.Sprintf("dn: uid=%s,ou=people,%s\nobjectClass: inetOrgPerson\nuid: %[1]s\n"+
			"cn: %[1]s\nsn: Person\ngivenName: Sample\nmail: %[1]s@corp.example.test\nuserPassword: %[3]s", uid, SlapdBase, OtherPassword))
	}
	group := func(name string, members ...string) {
		entries = append(entries, fmt.Sprintf("dn: cn=%s,ou=groups,%s\nobjectClass: groupOfNames\ncn: %[1]s\nmember: %[3]s",
			name, SlapdBase, strings.Join(members, "\nmember: ")))
	}
	for i := range 8 {
		group(fmt.Sprint("filler", i), sampleDN)
	}
	group("team", sampleDN, "cn=staff,ou=groups,"+SlapdBase)
	group("staff", "cn=team,ou=groups,"+SlapdBase)
	return strings.Join(entries, "\n\n") + "\n"
}

// LDAPProvider is the setting for a sample slapd. It maps staff to group_3, author and editor.
func LDAPProvider(key, address, caFile string) string {
	return fmt.Sprintf(`
  - key: %s
    create-users: true
    ca-file: %q
    ldap:
      url: %s
      bind-dn: uid=reader,ou=people,%[4]s
      bind-password: "%[5]s"
      user-base: ou=people,%[4]s
      group-base: ou=groups,%[4]s
    mappings:
      - from: CN=Staff, OU=groups, %[4]s
        groups: [group_3]
        roles: [author, editor]`, key, caFile, address, SlapdBase, OtherPassword)
}

// StartOIDC runs an OpenID Connect provider until the test ends.
func StartOIDC(t testing.TB, middleware ...func(http.Handler) http.Handler) *mockoidc.MockOIDC {
	t.Helper()
	server, err := mockoidc.NewServer(nil)
	Must(t, err)
	for _, wrap := range middleware {
		Must(t, server.AddMiddleware(wrap))
	}
	Must(t, server.Start(Listen(t, "127.0.0.1:0"), nil))
	t.Cleanup(func() { _ = server.Server.Close() })
	return server
}

// OIDCProvider is the setting for such a server, with more lines. It maps writers to author.
func OIDCProvider(key string, server *mockoidc.MockOIDC, more string) string {
	return fmt.Sprintf(`
  - key: %s
    %s
    oidc: {issuer: %q, client-id: %q, client-secret: %q, scopes: [email, profile, groups]}
    mappings: [{from: writers, roles: author}]`, key, more, server.Issuer(), server.ClientID, server.ClientSecret)
}

// WithProviders returns the flag for a settings file with these providers.
func WithProviders(t testing.TB, providers ...string) string {
	t.Helper()
	return "--config=" + WriteFile(t, "settings.yaml", "providers:"+strings.Join(providers, ""))
}
