package test

import (
	"fmt"
	"strings"
	"testing"

	"bailiwick/internal/external/authzen"
	. "bailiwick/test/testkit"
)

// Keycloak's CVE-2026-14613 and CVE-2026-2366 leaked a role's groups, and a user's organisations.
func TestNoReverseListingShowsAnotherTenant(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.gus.Do(`createRole(input:{key:"billing",name:"Billing",ownerId:%q,permissions:%s})`, v.globex, Grants("app.invoices=EDIT_ONLY"))
		v.guest(v.gus, v.amy, v.globex, v.globex+"/billing")
		v.guest(v.ada, v.gil, v.team, "reader")
		v.Root.Do(`updateUser(id:%q,input:{phone:"555-0100"})`, v.gil.ID)
		v.gus.Do(give, v.gil.ID, "editor", v.globex)
		v.gus.Refused("NOT_FOUND", `banUser(id:%q)`, v.ada.ID)
		v.ada.Get(`user(id:%q){memberships{group{name}} roleAssignments{role{key}}}`, v.amy.ID).
			Is(`{"memberships":[{"group":{"name":"Team"}}],"roleAssignments":[]}`)
		Equal(v, len(logins(v.ada, fmt.Sprintf(`roleWithin:%q`, v.globex))), 0)

		log := v.ada.Get(`auditEvents(first:500){totalCount nodes{id action allowed changes{field before after}}}`)
		Equal(v, log.Text("totalCount"), fmt.Sprint(len(log.Texts("nodes.id"))))
		for _, secret := range list(v.globex, "555-0100", "editor", "banUser", "gil@") {
			lacks(v, log.String(), secret)
		}
		v.ada.Do(takeOutOf, v.gil.ID, v.team)
		v.ada.Get(`auditEvents(filter:{targetId:%q}){nodes{action changes{field}}}`, v.gil.ID).At("nodes").Is(`[
			{"action":"changeUserGroups","changes":%s},{"action":"acceptInvitation","changes":%[1]s}]`,
			`[{"field":"groups"},{"field":"memberships"},{"field":"roles"}]`)
	})
}

func TestCheckAccessWithinAGroupCoversThatGroupAlone(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gus, v.team, "reader")
		v.Root.Do(`upsertResources(inputs:[{key:"ours",title:"A",within:%q},{key:"theirs",title:"B",within:%q}])`, v.acme, v.globex)
		backEnd := v.staff("backend", v.acme, v.acme, "admin.checkAccess")
		const ask = `checkPermission(key:"app.invoices",as:%q %s){rule}`
		within := func(group string) string { return fmt.Sprintf("within:%q", group) }
		backEnd.Get(ask, v.gus.ID, within(v.team)).Is(`{"rule":"GRANTED"}`)
		backEnd.Get(ask, v.gus.ID, within(v.globex)).Is(`{"rule":"NOT_FOUND"}`)
		backEnd.Get(ask, v.gus.ID, `resource:"theirs"`).Is(`{"rule":"NOT_FOUND"}`)
		backEnd.Get(ask, v.gus.ID, "").Is(`null`)
		backEnd.Get(ask, v.gil.ID, within(v.team)).Is(`null`)
		backEnd.Get(ask, v.amy.ID, "").Is(`{"rule":"PERMISSION_MISSING"}`)
		backEnd.Get(`resources(as:%q){nodes{key}}`, v.gus.ID).At("nodes.key").Is(`["ours"]`)
		backEnd.Get(`checkUser(id:%q,action:EDIT,as:%q){rule}`, v.gil.ID, v.gus.ID).Is(`{"rule":"NOT_FOUND"}`)

		const who = `whoHolds(key:%q %s){nodes{displayName}}`
		backEnd.Get(who, "app.invoices", within(v.team)).At("nodes.displayName").Is(`["ada","gus"]`)
		backEnd.Get(who, "content.page.view", "").At("nodes.displayName").Is(`["ada","amy","backend"]`)
		backEnd.QueryRefused("NOT_FOUND", who, "app.invoices", within(v.globex))
		backEnd.Get(`whoCanAccess(key:"ours"){totalCount}`).Is(`{"totalCount":4}`)
		backEnd.Get(`whoCanAccess(key:"theirs"){totalCount}`).Is(`null`)
		backEnd.Get(`whoCanManage(userId:%q,action:EDIT){totalCount}`, v.gil.ID).Is(`null`)
		v.ada.Get(`whoManages(groupId:%q){nodes{displayName}}`, v.team).At("nodes.displayName").Is(`["ada"]`)

		question := strings.Replace(authzenQuestion(v.gus.ID, "has", "permission", "app.invoices"), `"app.invoices"`,
			fmt.Sprintf(`"app.invoices","properties":{"within":%q}`, v.team), 1)
		Equal(v, *authzenAsk(backEnd, authzen.EvaluationPath, question).Decision, true)
	})
}

func TestAnOutsideDeciderCannotOpenTheBorder(t *testing.T) {
	t.Parallel()
	point := startAuthzenPoint(t)
	v := newVendor(Start(t, SQLite(t), "--decider-url", point.URL, "--decider-timeout=1m"))
	v.Root.Do(`createResource(input:{key:"page",title:"Page",within:%q})`, v.team)
	v.gil.Get(`checkResource(key:"page"){rule}`).Is(`{"rule":"TENANT_BORDER"}`)
	v.Root.Get(`checkPermission(key:"app.invoices",within:%q,as:%q){rule}`, v.team, v.gil.ID).Is(`{"rule":"TENANT_BORDER"}`)
	Equal(t, point.heard.String(), "")
	Equal(t, reads(v.ada, v.team), "EXTERNAL_DECIDER")
	contains(t, point.heard.String(), fmt.Sprintf(`"tenant":%q,"within":%q`, v.acme, v.team))
	contains(t, point.heard.String(), `"administrator"`)
}

func TestImportsAndExportsKnowRolesWithinAGroup(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.ada.Do(`createRole(input:{key:"billing",name:"Billing",ownerId:%q})`, v.acme)
		const file = "login,groups,roles\namy,,reader@Acme/Team (until 2099-01-31)|Billing@Acme\nbob,,reader @ Acme/New\n"
		imports(v.ada, "true +1 ~1 =0", file, "createGroups:true")
		exported := v.ada.Request("GET", "/export/users.csv", "").Body
		contains(v, exported, "billing@Acme|reader@Acme/Team (until 2099-01-31")
		contains(v, exported, ",Acme,reader@Acme/New,")
		imports(v.ada, "true +0 ~0 =3", exported, "")
		imports(v.ada, "true +0 ~0 =1", "login,roles\namy,reader@Acme/Team\n", "")
		imports(v.ada, "false +0 ~0 =0 2:roles:NOT_FOUND", "login,roles\namy,reader@Globex\n", "")
		imports(v.ada, "false +0 ~0 =0 2:roles:NOT_HELD", "login,roles\namy,reader\n", "")
		contains(v, summary(v.Root.Import("login,groups\namy,Customers/Globex\n", "")), "TENANT_BORDER")
	})
}

func TestATenantProvisionsItselfBySCIM(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gil, v.team)
		scim := provisionerFor(v.ada, "")
		bob := scim.user("bob")
		sales := scim.group("Sales", bob)
		Equal(v, groupNames(v.World, bob), list("Acme", "Sales"))
		v.ada.Get(`group(id:%q){parent{name}}`, sales).At("parent.name").Is(`"Acme"`)
		scim.get("/Users").At("Resources.userName").Is(`["ada","amy","bob"]`)
		scim.hasMembers(v.team, v.amy.ID)
		scim.call(404, "GET", "/Groups/"+v.globex, "")
		scim.patch(400, sales, `{"op":"add","path":"members","value":%s}`, memberList(v.gus.ID))
	})
}

func TestApplyDescribesTenantsAndTheirRoles(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const file = `
profiles:
  Plan: {modules: [app]}
groups:
  Customers/Initech:
    is-tenant: true
    profile: Plan
    suspended: true
    own-roles:
      billing: {permissions: {app.invoices: EDIT_ONLY}}
  Customers/Initech/Finance:
    roles: [billing@Customers/Initech, reader@Customers/Initech/Finance]
  Staff:
    roles: [author, administrator@Customers]
`
		apply(v.World, 0, file)
		v.Root.Get(`groups(filter:{search:"Finance"}){nodes{tenant{suspended profile{name}} roles{role{name} within{name}}}}`).At("nodes.0").Is(`{
			"tenant":{"suspended":true,"profile":{"name":"Plan"}},
			"roles":[{"role":{"name":"billing"},"within":{"name":"Initech"}},{"role":{"name":"reader"},"within":{"name":"Finance"}}]}`)
		other := emptyLike(v.World)
		apply(other, 0, configOf(v.World))
		Equal(v, configOf(other), configOf(v.World))

		contains(v, apply(v.World, 1, "groups:\n  Staff: {is-tenant: true}\n"), "TENANT_BORDER")
		contains(v, apply(v.World, 1, "groups:\n  Staff: {roles: [billing@Customers]}\n"), "NOT_FOUND")
		apply(v.World, 0,
			"groups:\n  Staff: {is-tenant: true, roles: [reader@Staff]}\n  Customers/Initech: {is-tenant: false, suspended: false}\n")
		v.Root.Get(`groups(filter:{isTenant:true}){nodes{name}}`).At("nodes.name").Is(`["Acme","Globex","Staff"]`)
	})
}

func TestASubscriberHearsOnlyOfTheirTenant(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.Root.Do(`createResource(input:{key:"page",title:"Page",within:%q})`, v.acme)
		v.guest(v.ada, v.gil, v.team)
		ada, gil := follow(v.ada, ""), follow(v.gil, "")
		v.gus.Do(`createRole(input:{key:"billing",name:"Billing",ownerId:%q})`, v.globex)
		gil.hears("createRole role_8")
		v.ada.Do(carry, v.team, "reader", v.acme)
		ada.hears("changeGroupRoles " + v.team)
		gil.hears("changeGroupRoles " + v.team)
		v.Root.Do(suspend, v.acme, true)
		ada.hears("UNAUTHENTICATED")
		gil.hears("leftSight "+v.acme+"!", "leftSight resource_1!")
	})
}

func TestAMappingKeepsToTheBorder(t *testing.T) {
	t.Parallel()
	provider := StartOIDC(t)
	// Customers, Acme, Globex and Team are the groups 3 to 6.
	mapping := `roles: [reader@group_4, editor@group_5], groups: [group_6, group_5]`
	settings := strings.Replace(OIDCProvider("sso", provider, "create-users: true"), "roles: author", mapping, 1)
	s := &sso{World: Start(t, SQLite(t), WithProviders(t, settings)), provider: provider}
	newVendor(s.World)
	const rights = "groups{name} roleAssignments{role{key} within{name}}"
	s.user(claimant{"1", `"groups":["writers"]`, ``}, rights).
		Is(`{"groups":[{"name":"Team"}],"roleAssignments":[{"role":{"key":"reader"},"within":{"name":"Acme"}}]}`)
	contains(t, s.Logs.String(), "across a tenant's border")
	s.user(claimant{"1", `"groups":[]`, ``}, rights).Is(`{"groups":[{"name":"Users"}],"roleAssignments":[]}`)
}

func TestARoleOfALargeGroupWritesNoRowForAMember(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.ada.Import(longFile("login,groups", "person%d,Acme/Team"), "")
		rows := func() []int {
			return []int{rowCount(v.World, "grants"), rowCount(v.World, "users WHERE version > 1"), rowCount(v.World, "audit_entries")}
		}
		Eventually(v, "the import is logged", func() bool { return rowCount(v.World, "pending_entries") == 0 })
		before := rows()
		v.ada.Do(carry, v.team, "reader", v.acme)
		Equal(v, rows(), []int{before[0], before[1], before[2] + 1})
		v.ada.Get(`whoHolds(key:"app.invoices",within:%q){totalCount}`, v.acme).Is(`{"totalCount":602}`)
	})
}

func TestListsNarrowToOneTenantAndToItsGuests(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gus, v.team)
		const groups = `groups(filter:{within:%q %s}){nodes{name}}`
		v.gus.Get(groups, v.acme, "").At("nodes.name").Is(`["Acme","Team"]`)
		v.Root.Get(groups, v.acme, "roots:true").At("nodes.name").Is(`["Acme"]`)
		v.gil.Get(groups, v.acme, "").At("nodes").Is(`[]`)
		const members = `group(id:%q){members(kind:%s){nodes{kind}}}`
		v.ada.Get(members, v.team, "GUEST").At("members.nodes.kind").Is(`["GUEST"]`)
		v.ada.Get(members, v.team, "ASSIGNED").At("members.nodes.kind").Is(`["ASSIGNED"]`)
	})
}
