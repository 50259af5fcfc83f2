package test

import (
	"fmt"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func TestActiveDirectory(t *testing.T) {
	t.Parallel()
	samba := StartSamba(t)
	admin, w := bindTo(t, samba.TLS, samba.CAFile, SambaAdmin), Start(t, SQLite(t), providersOnLoopback)
	// More than one page of people, and more than one range of members.
	const people, enabled, disabled = 1100, "544", "546"
	dn := func(name string) string { return "CN=" + name + ",CN=Users," + SlapdBase }
	var members []string
	for i := range people {
		name := fmt.Sprint("p", i)
		person := map[string][]string{
			"objectClass": {"user"}, "sAMAccountName": {name}, "mail": {name + "@corp.example.test"}, "userAccountControl": {enabled},
		}
		if i == 0 {
			// The password is quoted, in UTF-16.
			person["unicodePwd"] = list(strings.Join(strings.Split(`"`+OtherPassword+`"`, ""), "\x00") + "\x00")
		}
		admin.add(dn(name), person)
		members = append(members, dn(name))
	}
	admin.add(dn("Large"), map[string][]string{"objectClass": {"group"}, "member": members})
	admin.add(dn("Outer"), map[string][]string{"objectClass": {"group"}, "member": {dn("Large")}})

	tenant := tenantWithDomain(w, "Corp", "corp.example.test")
	crew := w.Group("Crew", tenant)
	settings := func(groupFilter string) string {
		return fmt.Sprintf(`ldap:{url:%q,bindDn:%q,bindPassword:%q,userBase:%[4]q,groupBase:%[4]q,groupFilter:%[5]q,idAttribute:"objectGUID",
			loginAttribute:"sAMAccountName",userFilter:"(&(objectCategory=person)(objectClass=user)(mail=*)(sAMAccountName={login}))"}`,
			samba.TLS, SambaAdmin, Password, SlapdBase, groupFilter)
	}
	id, key := tenantProvider(w, tenant, `caCertificate:%q,mappings:[{from:%q,groupIds:[%q]}],%s`,
		readCA(t, samba.CAFile), dn("Outer"), crew, settings("(&(objectClass=group)(member={dn}))"))
	synchronise(w, id, "", "DONE created=1100")
	w.Root.Get(`users(filter:{groupId:%q}){totalCount}`, crew).Is(`{"totalCount":1100}`)
	first := w.Anon.WithToken(w.Anon.Do(ldapLogin, key, "P0", OtherPassword).Text("token"))
	first.Get(`viewer{user{login groups{id}}}`).At("user").Is(`{"login":"p0","groups":[{"id":%q}]}`, crew)
	w.Root.Do(`updateProvider(id:%q,input:{%s})`, id, settings("(member:1.2.840.113556.1.4.1941:={dn})"))
	synchronise(w, id, "", "DONE unchanged=1100")

	admin.set(dn("p0"), "userAccountControl", disabled)
	admin.set(dn("p1"), "accountExpires", "130000000000000000") // in 2012
	// The domain's referrals to its own partitions do not hold up the ban of somebody who is missing.
	admin.set(dn("p2"), "mail")
	contains(t, w.Root.Do(`testProvider(id:%q,login:"p0"){problem}`, id).Text("problem"), "disabled")
	w.Anon.Refused("UNAUTHENTICATED", ldapLogin, key, "p0", OtherPassword)
	synchronise(w, id, "", "DONE banned=3 unchanged=1097")
	first.IsSignedOut()
	admin.set(dn("p0"), "userAccountControl", enabled)
	synchronise(w, id, "", "DONE unbanned=1 unchanged=1098")
	w.Anon.Do(ldapLogin, key, "p0", OtherPassword)
}
