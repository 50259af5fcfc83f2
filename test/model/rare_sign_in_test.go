package model

import (
	"fmt"

	. "bailiwick/test/testkit"
)

// directory is a provider in a scene, and a domain that its tenant has proved.
type directory struct {
	scene
	id, domain string
}

var running = providerSettings{active: true, createUsers: true}

func (s scene) directoryOf(tenant string, asksSecondFactor bool) directory {
	d := directory{s, s.arrange(with3((*call).createProvider, tenant, running, asksSecondFactor)).creates, s.name() + ".test"}
	if tenant != "" {
		s.arrange(with1((*call).vouchForDomain, s.arrange(with2((*call).claimDomain, tenant, d.domain)).creates))
	}
	return d
}

// visits returns the session of somebody for whom the provider vouches, and their account.
func (d directory) visits(rule, subject string) (session, id string) {
	d.test.Helper()
	v := visit{provider: d.id, subject: subject, email: subject + "@" + d.domain}
	session = d.expectOf("", rule, with1((*call).signInThrough, v)).creates
	return session, d.credentials.get(session).user
}

// isAdmitted makes a harmless call with a credential.
func (s scene) isAdmitted(by, rule string) {
	s.test.Helper()
	s.expectOf(by, rule, with1((*call).resetFeedToken, s.credentials[by].user))
}

func (s scene) signsIn(id, rule string) string {
	s.test.Helper()
	return s.expectOf("", rule, with2((*call).signIn, s.users[id].login, Password)).creates
}

func (s scene) promotions() {
	d := s.directoryOf(s.acme, false)
	for i, promote := range []func(id string) func(*call){
		func(id string) func(*call) { return with2((*call).setSuperAdmin, id, true) },
		func(id string) func(*call) { return with4((*call).changeGroupList, "Managed", id, s.team, true) },
		func(id string) func(*call) {
			return with4((*call).changeUserRole, id, roleIn("payer", s.north), true, 0)
		},
		func(id string) func(*call) { return with3((*call).setUserPermission, id, "admin.audit", 1) },
		func(id string) func(*call) { return with3((*call).setUserPermission, id, "content.administer", 1) },
		func(id string) func(*call) { return with4((*call).changeUserGroups, id, s.bolt, s.acme, 0) },
	} {
		session, id := d.visits(succeeds, fmt.Sprint("p", i))
		s.arrange(promote(id))
		s.isAdmitted(session, "OUTGROWN")
		d.visits("TURNED_AWAY", fmt.Sprint("p", i))
	}
	s.arrange(with1((*call).createUser, newAccount{login: s.name(), email: "robot@" + d.domain, group: s.acme, service: true}))
	d.visits("TURNED_AWAY", "robot")
	s.expectOf("", "TURNED_AWAY", with1((*call).signInThrough, visit{provider: d.id, subject: "x", email: s.users[s.person(s.acme)].email}))
	s.carry(s.reseller, roleIn("payer", s.north))
	d.visits("TURNED_AWAY", "new")
}

func (s scene) boundCredentials() {
	session, admin := s.directoryOf(s.acme, false).visits(succeeds, "admin")
	colleague, hosted := s.person(s.acme), s.person(s.bolt)
	s.arrange(with4((*call).changeUserRole, admin, roleIn("administrator", s.acme), true, 0))
	s.host(admin, s.bolt, roleIn("administrator", s.bolt))
	for _, id := range []string{colleague, hosted, admin} {
		if id != admin {
			s.expectOf(session, succeeds, with4((*call).updateUser, id, "email", s.name()+"@example.test", false))
		}
		s.expectOf(session, succeeds, with2((*call).setUserPassword, id, false))
		byPassword := s.signsIn(id, succeeds)
		token := s.expectOf(byPassword, succeeds, with4((*call).createAPIToken, id, "", false, 0)).creates
		s.arrange(with3((*call).setUserPermission, id, "admin.audit", 1))
		s.isAdmitted(byPassword, "OUTGROWN")
		s.isAdmitted(token, "OUTGROWN")
		s.signsIn(id, "PASSWORD_OUTGROWN")
		s.expect(root, "NOT_APPLICABLE", with1((*call).sendPasswordReset, id))
		s.arrange(with2((*call).setUserPassword, id, false))
		s.signsIn(id, succeeds)
	}
}

func (s scene) whatProvidersGive() {
	d, site := s.directoryOf(s.acme, false), s.directoryOf("", false)
	s.arrange(with4((*call).createRole, "it", s.acme, "admin.signIn", 1))
	s.arrange(with3((*call).setRolePermission, s.acme+"/it", "admin.groups", see))
	it, standIn := s.person(s.acme, roleIn(s.acme+"/it", s.acme)), s.person(s.acme)
	s.arrange(with4((*call).changeUserRole, standIn, roleIn("administrator", s.acme), true, s.now+1))
	s.carry(s.team, roleIn("payer", s.acme))
	set := func(to providerSettings) func(*call) { return with3((*call).updateProvider, d.id, to, false) }
	for _, gives := range []providerSettings{{landing: s.team}, {group: s.team}, {role: roleIn("payer", s.team)}} {
		s.expect(it, "NOT_HELD", set(gives))
	}
	for _, gives := range []providerSettings{
		{landing: s.bolt}, {group: s.north}, {role: roleIn("payer", s.bolt)}, {role: holding{role: "payer"}},
	} {
		s.expect(root, "TENANT_BORDER", set(gives))
	}
	s.expect(standIn, "NOT_HELD", set(running))
	s.expect(it, "SUPER_ADMIN_ONLY", with3((*call).createProvider, "", running, false))
	s.expect(it, "NOT_FOUND", with1((*call).deleteProvider, site.id))
	s.expect(s.person(s.bolt, roleIn("administrator", s.bolt)), "NOT_FOUND", set(running))
	s.arrange(set(providerSettings{active: true, createUsers: true, group: s.team, role: roleIn("guard", s.team)}))
	s.expect(it, "NOT_HELD", set(running))
	s.expectOf("", succeeds, with1((*call).signInThrough, visit{provider: d.id, subject: "staff", staff: true}))
	s.look(s.session(it, false))
	s.expect(root, "TENANT_BORDER", with2((*call).markTenant, s.acme, false))
	s.expect(it, succeeds, with1((*call).deleteProvider, d.id))
	s.expect(root, "TENANT_BORDER", with2((*call).markTenant, s.acme, false))
	s.arrange(with1((*call).deleteProvider, site.id))
}

func (s scene) reservedNames() {
	name := s.name() + ".test"
	earlier := s.arrange(with1((*call).createUser, newAccount{login: s.name(), email: "early@" + name, group: s.bolt})).creates
	first, second := s.arrange(with2((*call).claimDomain, s.acme, name)).creates, s.arrange(with2((*call).claimDomain, s.bolt, name)).creates
	s.expect(s.person(s.acme, roleIn("administrator", s.acme)), "SUPER_ADMIN_ONLY", with1((*call).vouchForDomain, first))
	s.arrange(with1((*call).vouchForDomain, first))
	s.expect(root, "NAME_TAKEN", with1((*call).vouchForDomain, second))
	s.expect(root, "NAME_TAKEN", with2((*call).claimDomain, s.acme, name))
	s.expect(root, "NAME_TAKEN", with4((*call).updateUser, earlier, "login", "desk@"+name, false))
	link := s.arrange(with3((*call).inviteByEmail, "new@"+name, s.bolt, holding{})).link
	s.expect(root, "NAME_TAKEN", with2((*call).acceptInvitation, link, ""))
	s.arrange(with2((*call).deleteUser, earlier, false))
	s.expect(root, "NAME_TAKEN", with3((*call).restoreUser, earlier, "", ""))
	s.arrange(with1((*call).releaseDomain, first))
	s.arrange(with3((*call).restoreUser, earlier, "", ""))
}

func (s scene) secondFactors() {
	const setUp = "SECOND_FACTOR_SETUP_REQUIRED"
	marked, guest := s.directoryOf(s.acme, true).visits(succeeds, "guest")
	site := s.directoryOf("", true)
	chief, member := s.person(s.bolt, roleIn("chief", s.bolt)), s.person(s.bolt)
	s.host(guest, s.bolt, holding{})
	s.arrange(with2((*call).setSignInPolicy, s.acme, signInPolicy{secondFactor: "EVERYBODY"}))
	s.arrange(with2((*call).setSignInPolicy, s.bolt, signInPolicy{secondFactor: "ADMINISTRATORS"}))
	s.isAdmitted(s.session(chief, false), setUp)
	s.isAdmitted(s.session(member, false), succeeds)
	s.isAdmitted(marked, succeeds)
	s.expect(root, "TENANT_BORDER", with2((*call).markTenant, s.bolt, false))
	s.arrange(with2((*call).setSignInPolicy, s.bolt, signInPolicy{secondFactor: "EVERYBODY"}))
	s.isAdmitted(marked, setUp)
	s.expectOf(marked, succeeds, with1((*call).leaveGroup, s.bolt))
	s.isAdmitted(marked, succeeds)

	// Only a session from the site's provider can lift the site's policy.
	operator, id := site.visits(succeeds, "operator")
	s.arrange(with3((*call).setUserPermission, id, "admin.system", 1))
	s.expectOf(operator, succeeds, with2((*call).setSignInPolicy, "", signInPolicy{secondFactor: "EVERYBODY"}))
	s.isAdmitted(s.session(root, false), setUp)
	s.isAdmitted(marked, setUp)
	s.expectOf(operator, succeeds, with2((*call).setSignInPolicy, "", signInPolicy{}))
	s.arrange(with1((*call).deleteProvider, site.id))
}

func (s scene) onlyProviders() {
	d, only := s.directoryOf(s.acme, false), with2((*call).setSignInPolicy, s.acme, signInPolicy{providerOnly: true})
	member, staff := s.person(s.acme), s.person(s.acme, roleIn("payer", s.north))
	early, promoted := s.session(member, false), s.session(staff, false)
	s.expect(root, "NOT_APPLICABLE", only)
	d.visits(succeeds, "first")
	s.arrange(only)
	s.isAdmitted(early, "NO_CREDENTIAL")
	s.signsIn(member, "PROVIDER_ONLY")
	s.expect(root, "NO_RESET_LINK", with1((*call).sendPasswordReset, member))
	s.isAdmitted(promoted, succeeds)
	s.arrange(with4((*call).changeUserRole, staff, roleIn("payer", s.north), false, 0))
	s.isAdmitted(promoted, "PASSWORD_SESSION")
	s.arrange(with1((*call).signInOptions, "anybody@"+d.domain))
	s.expect(root, "LAST_WAY_IN", with1((*call).deleteProvider, d.id))
	s.expect(root, "LAST_WAY_IN", with3((*call).updateProvider, d.id, providerSettings{}, false))
}
