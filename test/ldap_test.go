package test

import (
	"fmt"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func TestAPosixGroupListsLogins(t *testing.T) {
	t.Parallel()
	slapd := StartSlapd(t,
		"dn: cn=unix,ou=groups,"+SlapdBase+"\nobjectClass: posixGroup\ncn: unix\ngidNumber: 5000\nmemberUid: sample",
		"dn: cn=above,ou=groups,"+SlapdBase+"\nobjectClass: groupOfNames\ncn: above\nmember: cn=unix,ou=groups,"+SlapdBase)
	provider := func(key, groupFilter, mapped string) string {
		return strings.NewReplacer(
			"user-base:", "user-filter: (|(uid={login})(mail={login}))\n      group-filter: "+groupFilter+"\n      user-base:",
			"CN=Staff", "cn="+mapped,
		).Replace(LDAPProvider(key, slapd.TLS, slapd.CAFile))
	}
	for groupFilter, mapped := range map[string]string{"(memberUid={login})": "unix", "(|(member={dn})(memberUid={login}))": "above"} {
		w := Start(t, SQLite(t), WithProviders(t, provider("corp", groupFilter, mapped)))
		for typed, want := range map[string][]string{
			"SAMPLE": list("author", "editor"), "sample@corp.example.test": list("author", "editor"), "reader": list(),
		} {
			token := w.Anon.Do(ldapLogin, "corp", typed, OtherPassword).Text("token")
			Equal(t, w.Anon.WithToken(token).Get(whoAmI).Texts("user.roles.role.key"), want, groupFilter, typed)
		}
	}
}

func TestABindThatIsRefusedIsNoOutage(t *testing.T) {
	t.Parallel()
	outcomes := map[int]string{19: "UNAUTHENTICATED", 50: "UNAUTHENTICATED", 53: "UNAUTHENTICATED", 51: "UNAVAILABLE"}
	var entries []string
	for result := range outcomes {
		entries = append(entries, fmt.Sprintf("dn: uid=result%d,ou=people,%s\nobjectClass: inetOrgPerson\nobjectClass: errAuxObject\n"+
			"uid: result%[1]d\ncn: Sample\nsn: Person\nuserPassword: %[3]s\nerrCode: %[1]d\nerrOp: bind", result, SlapdBase, OtherPassword))
	}
	slapd := StartSlapd(t, entries...)
	w := Start(t, SQLite(t), WithProviders(t, LDAPProvider("corp", slapd.TLS, slapd.CAFile),
		strings.Replace(LDAPProvider("stale", slapd.TLS, slapd.CAFile), OtherPassword, "an old password", 1)))
	for result, want := range outcomes {
		w.Anon.Refused(want, ldapLogin, "corp", fmt.Sprint("result", result), OtherPassword)
	}
	contains(t, w.Logs.String(), "Constraint Violation")
	w.Anon.Refused("UNAVAILABLE", ldapLogin, "stale", "sample", OtherPassword)
	contains(t, w.Logs.String(), "binding as the bind-dn")
}
