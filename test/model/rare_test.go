package model

import (
	"fmt"
	"slices"
	"testing"

	. "bailiwick/test/testkit"
)

// scene is a directory for the cases that random moves seldom reach: a reseller above the tenants acme and
// bolt, a team in acme, and the branches north and south outside tenants.
type scene struct {
	*author
	test                                     *testing.T
	reseller, acme, bolt, team, north, south string
}

func TestRareCasesAgreeWithTheModel(t *testing.T) {
	t.Parallel()
	p := newPlayer(t, SQLite(t))
	a := newAuthor(nil, func(s step) { p.play(s) })
	a.asRoot(with1((*call).registerModule, manifest{key: "pay", flag: "run"}))
	a.asRoot(with4((*call).createRole, "payer", "", "pay.run", 1))
	a.asRoot(with4((*call).createRole, "guard", "", "", 0))
	a.asRoot(with2((*call).protectRole, "guard", onStatus))
	a.asRoot(with4((*call).createRole, "chief", "", "admin.users", full))
	a.asRoot(with4((*call).createRole, "planner", "", "admin.groups", full))
	for _, key := range []string{"admin.groups", "admin.roles", "admin.assignRoles", "admin.managePermissions"} {
		a.asRoot(with3((*call).setRolePermission, "chief", key, a.declared[key]))
		a.asRoot(with3((*call).setRolePermission, "planner", key, a.declared[key]))
	}
	for _, play := range []func(scene){
		scene.formerGuest, scene.bypassesStayInTheirPlace, scene.rolesOfGroups, scene.movingGroups, scene.guestOfAnother,
		scene.helpDesk, scene.drawingBorders, scene.customersEnd, scene.expiringView, scene.ownIdentities, scene.invitationLimits,
		scene.promotions, scene.boundCredentials, scene.whatProvidersGive, scene.reservedNames, scene.secondFactors, scene.onlyProviders,
	} {
		s := scene{author: a, test: t}
		s.reseller, s.north, s.south = s.group("", false), s.group("", false), s.group("", false)
		s.acme, s.bolt = s.group(s.reseller, true), s.group(s.reseller, true)
		s.team = s.group(s.acme, false)
		play(s)
	}
	a.look(a.session(root, false))
}

// expect makes a call as a user. The model must name this rule, and the server must agree with the model.
func (s scene) expect(id, rule string, does func(*call)) *call {
	s.test.Helper()
	return s.expectOf(s.session(id, false), rule, does)
}

// expectOf is expect for one credential.
func (s scene) expectOf(by, rule string, does func(*call)) *call {
	s.test.Helper()
	if rule != succeeds && rule != invalid {
		rule = spell(rule)
	}
	c := s.do(by, does)
	if !slices.Equal(c.outcomes, []string{rule}) {
		s.test.Fatalf("%s: the model says %q, and not %q", c.text, c.outcomes, rule)
	}
	return c
}

func (s scene) arrange(does func(*call)) *call {
	s.test.Helper()
	return s.expect(root, succeeds, does)
}

func (s scene) name() string { return fmt.Sprint("name", s.serial) }

func (s scene) group(parent string, tenant bool) string {
	return s.arrange(with3((*call).createGroup, parent, groupSettings{name: s.name(), joinPolicy: "OPEN", givesReach: true}, tenant)).creates
}

func (s scene) person(groupID string, roles ...holding) string {
	id := s.arrange(with1((*call).createUser, newAccount{login: s.name(), email: s.name() + "@example.test", group: groupID})).creates
	for _, h := range roles {
		s.arrange(with4((*call).changeUserRole, id, h, true, 0))
	}
	return id
}

func (s scene) host(guest, groupID string, h holding) {
	link := s.arrange(with3((*call).inviteByEmail, s.users[guest].email, groupID, h)).link
	s.expect(guest, succeeds, with2((*call).acceptInvitation, link, ""))
}

func (s scene) carry(groupID string, h holding) {
	s.arrange(with3((*call).changeGroupRole, groupID, h, true))
}

func roleIn(role, within string) holding { return holding{role: role, within: within} }

func (s scene) formerGuest() {
	guest, colleague, chief := s.person(s.north), s.person(s.acme), s.person(s.acme, roleIn("chief", s.acme))
	s.host(guest, s.acme, roleIn("payer", s.team))
	s.expect(guest, succeeds, with1((*call).joinGroup, s.team))
	s.expect(chief, "NOT_HELD", with4((*call).changeUserGroups, guest, s.acme, "", s.now+1))
	s.arrange(with4((*call).changeUserGroups, guest, s.acme, "", s.now+1))
	s.wait()
	for _, id := range []string{guest, colleague, chief} {
		s.look(s.session(id, false))
	}
	s.arrange(with4((*call).checkPermission, "pay.run", 1, s.team, guest))
	link := s.expect(chief, succeeds, with3((*call).inviteByEmail, s.users[guest].email, s.acme, holding{})).link
	s.expect(guest, invalid, with2((*call).acceptInvitation, link, ""))
	s.arrange(with2((*call).markTenant, s.acme, false))
}

func (s scene) bypassesStayInTheirPlace() {
	upper, other := s.group(s.south, false), s.group(s.south, false)
	lower := s.group(upper, false)
	planner := s.person(s.north, roleIn("chief", s.north), roleIn("planner", s.south))
	s.arrange(with4((*call).createRole, "guard", s.south, "", 0))
	s.arrange(with2((*call).protectRole, s.south+"/guard", onStatus))
	s.carry(upper, roleIn(s.south+"/guard", upper))
	s.arrange(with4((*call).changeUserGroups, s.person(s.south), lower, "", 0))
	s.expect(planner, "PROTECTED", with3((*call).changeGroupRole, upper, roleIn(s.south+"/guard", upper), false))
	s.expect(planner, "PROTECTED", with2((*call).moveGroup, lower, other))
	s.expect(planner, "PROTECTED", with1((*call).deleteGroup, lower))
	s.expect(planner, "PROTECTED", with1((*call).deleteRole, s.south+"/guard"))
	s.expect(s.person(s.north, roleIn("chief", s.south)), succeeds, with2((*call).moveGroup, lower, other))
}

func (s scene) rolesOfGroups() {
	paid, plain := s.group(s.north, false), s.group(s.north, false)
	chief, member := s.person(s.north, roleIn("chief", s.north)), s.person(s.north)
	s.carry(paid, roleIn("payer", s.north))
	s.expect(chief, "NOT_HELD", with4((*call).changeUserGroups, member, paid, "", 0))
	s.expect(chief, "NOT_HELD", with1((*call).createUser, newAccount{login: s.name(), group: paid}))
	s.expect(chief, "NOT_HELD", with3((*call).inviteByEmail, "new@example.test", paid, holding{}))
	s.expect(chief, "NOT_HELD", with2((*call).moveGroup, plain, paid))
	s.expect(chief, "NOT_HELD", with4((*call).changeUserRole, member, holding{role: "guard"}, true, 0))
	s.arrange(with4((*call).changeUserGroups, member, paid, "", 0))
	s.expect(chief, "NOT_HELD", with4((*call).changeUserGroups, member, "", paid, 0))
	s.expect(chief, "NOT_HELD", with1((*call).deleteGroup, paid))
	s.arrange(with1((*call).deleteGroup, paid))
	s.expect(chief, "NOT_HELD", with1((*call).restoreGroup, paid))
}

func (s scene) movingGroups() {
	owner, managed, paid := s.group(s.north, false), s.group(s.north, false), s.group(s.north, false)
	moved, loose := s.group(owner, false), s.group(s.north, false)
	chief, member := s.person(s.north, roleIn("chief", s.north), roleIn("chief", s.south)), s.person(s.north, roleIn("payer", paid))
	s.arrange(with4((*call).createRole, "own", owner, "", 0))
	s.arrange(with4((*call).changeUserRole, member, roleIn(owner+"/own", moved), true, 0))
	s.arrange(with4((*call).changeGroupList, "Managed", member, managed, true))
	s.expect(chief, "ROLE_OUT_OF_PLACE", with2((*call).moveGroup, moved, s.north))
	s.expect(chief, "NOT_HELD", with2((*call).moveGroup, loose, managed))
	s.expect(chief, "NOT_HELD", with2((*call).moveGroup, loose, paid))
	s.expect(chief, "OUT_OF_SCOPE", with2((*call).moveGroup, loose, s.south))
	s.expect(chief, "OUT_OF_SCOPE", with4((*call).changeUserGroups, member, s.south, "", 0))
	s.expect(root, "TENANT_BORDER", with2((*call).moveGroup, loose, s.acme))
}

func (s scene) guestOfAnother() {
	home, host := s.person(s.bolt, roleIn("administrator", s.bolt)), s.person(s.acme, roleIn("administrator", s.acme))
	guest := s.person(s.bolt)
	s.host(guest, s.team, roleIn("chief", s.acme))
	s.expect(host, succeeds, with4((*call).changeUserRole, guest, roleIn("guard", s.acme), true, 0))
	s.expect(host, "OUT_OF_SCOPE", with2((*call).changeStatus, "ban", guest))
	s.host(home, s.team, holding{})
	s.expect(home, "NOT_HELD", with4((*call).changeGroupList, "Reachable", guest, s.team, true))
	s.expect(home, succeeds, with1((*call).leaveGroup, s.team))
	s.arrange(with3((*call).setUserBypasses, home, true, 0))
	s.expect(home, "TARGET_OUTRANKS", with2((*call).setUserPassword, guest, false))
	s.look(s.session(home, false))
	s.expect(home, succeeds, with2((*call).changeStatus, "ban", guest))
	s.expect(home, succeeds, with2((*call).deleteUser, guest, true))
}

func (s scene) helpDesk() {
	desk := s.person(s.acme, roleIn("administrator", s.acme))
	for key, rule := range map[string]string{"pay.run": succeeds, "content.administer": "TARGET_OUTRANKS"} {
		target := s.person(s.team)
		s.arrange(with3((*call).setUserPermission, target, key, 1))
		s.expect(desk, rule, with2((*call).setUserPassword, target, false))
	}
	target := s.person(s.team)
	s.arrange(with4((*call).changeGroupList, "Reachable", target, s.north, true))
	s.expect(desk, "TARGET_OUTRANKS", with2((*call).setUserPassword, target, false))
}

func (s scene) drawingBorders() {
	outsider := s.person(s.north)
	for _, cross := range []func(groupID string){
		func(id string) { s.group(id, true) },
		func(id string) { s.carry(id, holding{role: "payer"}) },
		func(id string) { s.carry(s.south, roleIn("payer", id)) },
		func(id string) { s.arrange(with4((*call).changeUserGroups, outsider, id, "", 0)) },
		func(id string) { s.arrange(with4((*call).changeUserRole, outsider, roleIn("payer", id), true, 0)) },
		func(id string) { s.expect(outsider, succeeds, with1((*call).joinGroup, id)) },
	} {
		id := s.group("", false)
		cross(id)
		s.expect(root, "TENANT_BORDER", with2((*call).markTenant, id, true))
	}
	s.expect(root, "TENANT_BORDER", with2((*call).markTenant, everybody, true))
	s.expect(root, "TENANT_BORDER", with2((*call).markTenant, s.team, true))
	s.expect(root, "TENANT_BORDER", with1((*call).chooseDefaultGroup, s.team))
	s.expect(root, "OUTSIDER", with1((*call).joinGroup, s.team))
	s.expect(s.person(s.acme, roleIn("administrator", s.acme)), "OUT_OF_SCOPE", with2((*call).markTenant, s.acme, false))
	s.host(outsider, s.acme, roleIn("payer", s.team))
	s.arrange(with4((*call).changeUserGroups, outsider, s.acme, "", s.now+2))
	s.arrange(with2((*call).markTenant, s.acme, false))
	s.look(s.session(outsider, false))
}

func (s scene) customersEnd() {
	seller, staff, member := s.person(s.north, roleIn("chief", s.reseller)), s.person(s.acme, roleIn("chief", s.south)), s.person(s.team)
	s.expect(seller, "TENANT_BORDER", with2((*call).deleteTenant, s.acme, false))
	session := s.session(member, false)
	s.expect(seller, succeeds, with2((*call).setTenantSuspended, s.acme, true))
	s.do(session, with1((*call).joinGroup, s.acme))
	s.do("", with2((*call).signIn, s.users[member].login, Password))
	s.look(s.session(staff, false))
	s.expect(seller, "TENANT_BORDER", with3((*call).inviteByEmail, "new@example.test", s.team, holding{}))
	s.expect(seller, "TENANT_BORDER", with2((*call).markTenant, s.acme, false))
	s.expect(seller, "TENANT_BORDER", with2((*call).deleteTenant, s.acme, false))
	s.arrange(with4((*call).changeUserRole, staff, roleIn("chief", s.south), false, 0))
	s.expect(seller, succeeds, with2((*call).deleteTenant, s.acme, false))
	s.expect(seller, "OTHER_RESTORE", with1((*call).restoreGroup, s.acme))
	s.carry(s.reseller, holding{role: "payer"})
	s.expect(seller, "NOT_HELD", with1((*call).restoreTenant, s.acme))
	namesake := s.arrange(with1((*call).createUser, newAccount{login: s.users[member].login, group: s.north})).creates
	s.expect(root, "NAME_TAKEN", with1((*call).restoreTenant, s.acme))
	s.arrange(with2((*call).deleteUser, namesake, true))
	s.arrange(with1((*call).restoreTenant, s.acme))
	s.expect(seller, succeeds, with2((*call).deleteTenant, s.acme, true))
	s.arrange(with1((*call).deleteGroup, s.bolt))
	s.expect(root, "OTHER_RESTORE", with1((*call).restoreTenant, s.bolt))
}

func (s scene) expiringView() {
	sharer := s.person(s.north)
	s.arrange(func(c *call) { c.createResource("secret", "", "content.page", "", 5, true) })
	s.arrange(with3((*call).issueKey, "secret", sharer, contentKey{[]string{"ADMINISTRATOR"}, s.now + 1}))
	s.expect(sharer, "NOT_HELD", with4((*call).changeResourceAudience, "secret", s.north, false, false))
}

func (s scene) ownIdentities() {
	id := s.person(s.north)
	for _, level := range []int{0, 1} {
		s.arrange(with3((*call).setRolePermission, "authenticated", "portal.changeOwnIdentities", level))
		s.expect(id, succeeds, func(c *call) {
			c.send(`checkUser(id:%q,action:MANAGE_IDENTITIES){allowed}`, id)
			c.query, c.answer = true, object{c.name: object{"allowed": c.me.has("portal.changeOwnIdentities")}}
		})
	}
}

func (s scene) invitationLimits() {
	invite, link := with3((*call).inviteByEmail, "late@example.test", s.team, holding{}), ""
	for range invitationsPerAddress {
		link = s.arrange(invite).link
	}
	s.expect(root, "RATE_LIMITED", invite)
	s.arrange(with3((*call).inviteByEmail, "late@example.test", s.bolt, holding{}))
	s.expect(root, "TENANT_BORDER", with3((*call).inviteByEmail, "new@example.test", s.bolt, roleIn("payer", s.acme)))
	for range invitationHours {
		s.wait()
	}
	s.expect(root, invalid, with2((*call).acceptInvitation, link, ""))
}
