package test

import (
	"fmt"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

// vendor is Customers, with the tenants Acme and Globex. Ada and Gus administer them. Amy is in Acme's Team, and Gil in Globex.
// The role reader reads app.invoices.
type vendor struct {
	*World
	top, acme, globex, team string
	ada, gus, amy, gil      *Client
}

func addTenant(w *World, name, parent string) string {
	w.Helper()
	return w.Root.Do(`createGroup(input:{name:%q,parentId:%q,isTenant:true}){group{id}}`, name, parent).Text("group.id")
}

func newVendor(w *World) *vendor {
	w.Helper()
	w.Root.Do(`registerModule(input:{key:"app",name:"App",permissions:[{name:"invoices",kind:LEVEL}]})`)
	v := &vendor{World: w, top: w.Group("Customers", "")}
	v.role("reader", "app.invoices=READ_ONLY")
	v.acme, v.globex = addTenant(w, "Acme", v.top), addTenant(w, "Globex", v.top)
	v.team = w.Group("Team", v.acme)
	v.ada, v.gus, v.amy, v.gil = w.User("ada", v.acme), w.User("gus", v.globex), w.User("amy", v.team), w.User("gil", v.globex)
	w.Root.Do(give, v.ada.ID, "administrator", v.acme)
	w.Root.Do(give, v.gus.ID, "administrator", v.globex)
	return v
}

func onVendor(t *testing.T, test func(v *vendor), flags ...string) {
	t.Helper()
	Scenario(t, func(w *World) {
		test(newVendor(w))
		checkConsistent(w)
	}, flags...)
}

const (
	give      = `changeUserRoles(userId:%q,add:[%q],within:%q)`
	take      = `changeUserRoles(userId:%q,remove:[%q],within:%q)`
	carry     = `changeGroupRoles(groupId:%q,add:[%q],within:%q)`
	addTo     = `changeUserGroups(userId:%q,add:[%q])`
	takeOutOf = `changeUserGroups(userId:%q,remove:[%q])`
	suspend   = `setTenantSuspended(groupId:%q,value:%t)`
	mark      = `updateGroup(id:%q,input:{isTenant:%t})`
)

func (v *vendor) role(key string, permissions ...string) string {
	v.Helper()
	v.Root.Do(`createRole(input:{key:%q,name:%[1]q,permissions:%s})`, key, Grants(permissions...))
	return key
}

// staff makes somebody in group who has a new role with these permissions within another.
func (v *vendor) staff(login, group, within string, permissions ...string) *Client {
	v.Helper()
	client := v.User(login, group)
	v.Root.Do(give, client.ID, v.role(login+"-role", permissions...), within)
	return client
}

// guest has the host invite somebody with roles within the group, and has them accept.
func (v *vendor) guest(host, guest *Client, group string, roles ...string) {
	v.Helper()
	guest.Do(`acceptInvitation(token:%q)`, v.invite(host, guest.Get(`viewer{user{email}}`).Text("user.email"), group, roles...))
}

func (v *vendor) invite(host *Client, address, group string, roles ...string) (token string) {
	v.Helper()
	given := ""
	for _, role := range roles {
		given += fmt.Sprintf("{role:%q,within:%q}", role, group)
	}
	v.Inbox(address)
	host.Do(`inviteByEmail(input:{email:%q,groupId:%q,roles:[%s]})`, address, group, given)
	return v.OneMail(address).Token
}

// reads gives the rule that decides on reading invoices within a group.
func reads(c *Client, within string) string {
	c.T.Helper()
	return c.Get(`checkPermission(key:"app.invoices",within:%q){rule}`, within).Text("rule")
}

func (v *vendor) rolesOf(user *Client) []string {
	v.Helper()
	return v.Root.Get(`user(id:%q){roleAssignments{role{key}}}`, user.ID).Texts("roleAssignments.role.key")
}

func TestARoleWithinAGroupCountsThereAndNowhereElse(t *testing.T) {
	onVendor(t, func(v *vendor) {
		Equal(v, logins(v.ada, ""), list("ada", "amy"))
		Equal(v, list(reads(v.ada, v.team), reads(v.ada, v.globex), reads(v.ada, v.top)), list("GRANTED", "NOT_FOUND", "NOT_FOUND"))
		v.ada.Get(`checkPermission(key:"app.invoices"){rule}`).Is(`{"rule":"PERMISSION_MISSING"}`)
		v.ada.Get(`viewer{user{roles{role{key}} tenant{name}} tenants{name} modules{key} grantable{key} areas}`).Is(`{
			"user":{"roles":[],"tenant":{"name":"Acme"}},"tenants":[{"name":"Acme"}],"areas":["USERS","GROUPS","ROLES","LOG","SIGN_IN"],
			"modules":[{"key":"admin"},{"key":"content"},{"key":"home"},{"key":"portal"}],"grantable":%s}`,
			v.amy.Get(`viewer{grantable{key}}`).At("grantable"))
		here := v.ada.Get(`viewer{grantable(within:%q){key}}`, v.team).String()
		contains(v, here, "admin.users")
		lacks(v, here, "admin.system")
		v.ada.QueryRefused("NOT_FOUND", `viewer{permissions(within:%q){key}}`, v.globex)

		v.ada.Refused("PERMISSION_MISSING", `updateSystemSettings(input:{siteName:"Mine"})`)
		v.ada.Refused("OUT_OF_SCOPE", `createRole(input:{key:"mine",name:"Mine"})`)
		v.ada.Refused("OUT_OF_SCOPE", `protectRole(key:"reader",protections:[LOGIN])`)
		v.ada.Refused("NOT_HELD", `changeUserRoles(userId:%q,add:["reader"])`, v.amy.ID)
		v.ada.Refused("NOT_HELD", `changeUserRoles(userId:%q,add:[%q])`, v.amy.ID, v.role("empty"))
		v.ada.Refused("NOT_HELD", `changeManagedGroups(userId:%q,add:[%q])`, v.amy.ID, v.team)
		v.ada.Refused("NOT_HELD", `setUserPermissions(userId:%q,permissions:%s)`, v.amy.ID, Grants("admin.access"))
		v.ada.Refused("NOT_HELD", `setUserModuleAccess(userId:%q,module:"admin",access:ALLOW)`, v.amy.ID)

		// Each place has its own end.
		v.ada.Do(`changeUserRoles(userId:%q,add:["reader"],within:%q,expiresAt:%q)`, v.amy.ID, v.acme, v.In(time.Hour))
		v.ada.Do(`bulkUpdateUsers(ids:[%q],change:{addRoles:["reader"],within:%q})`, v.amy.ID, v.team)
		Equal(v, logins(v.ada, fmt.Sprintf(`role:"reader",roleWithin:%q`, v.team)), list("amy"))
		Equal(v, len(logins(v.ada, `role:"reader"`)), 0)
		v.Advance(time.Hour)
		Equal(v, list(reads(v.amy, v.acme), reads(v.amy, v.team)), list("PERMISSION_MISSING", "GRANTED"))
	})
}

func TestRightsFromTwoPlacesNeverCombine(t *testing.T) {
	onVendor(t, func(v *vendor) {
		north, south := v.Group("North", ""), v.Group("South", "")
		desk, nora, sam := v.Group("Desk", north), v.User("nora", north), v.User("sam", south)
		head := v.staff("head", "group_2", north, "admin.users=FULL_CONTROL", "admin.groups=FULL_CONTROL", "admin.assignRoles")
		v.Root.Do(give, head.ID, v.role("clerk", "admin.users=EDIT_ONLY", "admin.groups=EDIT_ONLY"), south)
		head.Do(`updateUser(id:%q,input:{phone:"1"})`, sam.ID)
		head.Refused("OUT_OF_SCOPE", `deleteUser(id:%q)`, sam.ID)
		head.Refused("OUT_OF_SCOPE", give, sam.ID, "clerk", north)
		head.Refused("OUT_OF_SCOPE", give, nora.ID, "clerk", south)
		head.Refused("OUT_OF_SCOPE", addTo, sam.ID, north)
		head.Refused("OUT_OF_SCOPE", `moveGroup(id:%q,parentId:%q)`, desk, south)
		head.Refused("PERMISSION_MISSING", `impersonate(userId:%q,reason:"Why")`, sam.ID)

		// Nor does a site-wide permission count outside the managed scope.
		v.Grant(head.ID, "admin.audit")
		head.Get(`auditEvents(filter:{targetId:%q}){totalCount}`, sam.ID).Is(`{"totalCount":0}`)
	})
}

// Keycloak's CVE-2026-94000 let a user manager join a group that carried an admin role.
func TestWhateverGivesAGroupsRolesTakesHoldingThem(t *testing.T) {
	onVendor(t, func(v *vendor) {
		finance := v.Group("Finance", v.acme)
		desk, spare := v.Group("Desk", finance), v.Group("Spare", v.acme)
		v.ada.Do(carry, finance, "reader", v.acme)
		v.ada.Do(`updateGroup(id:%q,input:{joinPolicy:OPEN})`, finance)
		v.amy.Do(`joinGroup(groupId:%q)`, finance)
		Equal(v, reads(v.amy, v.acme), "PERMISSION_MISSING")

		clerk := v.staff("clerk", v.acme, v.acme, "admin.users=FULL_CONTROL", "admin.groups=FULL_CONTROL")
		clerk.Refused("NOT_HELD", addTo, v.amy.ID, desk)
		clerk.Refused("NOT_HELD", `createUser(input:{login:"new",groupIds:[%q]})`, desk)
		clerk.Refused("NOT_HELD", `inviteByEmail(input:{email:"new@example.test",groupId:%q})`, desk)
		clerk.Refused("NOT_HELD", `moveGroup(id:%q,parentId:%q)`, spare, finance)
		clerk.Refused("NOT_HELD", `createApiToken(input:{name:"SCIM",landingGroupId:%q})`, desk)
		contains(v, summary(clerk.Import("login,groups\namy,Acme/Finance\n", "")), "NOT_HELD")
		provisionerFor(clerk, "").patch(403, desk, `{"op":"add","path":"members","value":%s}`, memberList(v.amy.ID))

		v.ada.Do(addTo, v.amy.ID, desk)
		v.amy.Get(`viewer{user{roleAssignments{role{key} within{name} via{name}}}}`).At("user.roleAssignments").
			Is(`[{"role":{"key":"reader"},"within":{"name":"Acme"},"via":{"name":"Finance"}}]`)
		clerk.Refused("NOT_HELD", takeOutOf, v.amy.ID, desk)
		clerk.Refused("NOT_HELD", `deleteGroup(id:%q)`, desk)
		clerk.Refused("NOT_HELD", `moveGroup(id:%q,parentId:%q)`, desk, spare)
		v.ada.Do(`deleteGroup(id:%q)`, desk)
		Equal(v, reads(v.amy, v.acme), "PERMISSION_MISSING")
		clerk.Refused("NOT_HELD", `restoreGroup(id:%q)`, desk)

		staff := v.Group("Staff", "")
		v.Root.Do(`changeGroupRoles(groupId:%q,add:["reader"])`, staff)
		operator := v.User("operator", "group_2", "admin.system", "admin.manageAllGroups", "admin.groups=READ_ONLY")
		operator.Refused("NOT_HELD", `updateSystemSettings(input:{defaultGroupId:%q})`, staff)
		v.Root.Do(`updateSystemSettings(input:{defaultGroupId:%q})`, staff)
		operator.Refused("NOT_HELD", `updateSystemSettings(input:{registrationOpen:true})`)
	})
}

func TestARoleThroughAnExpiringMembershipCannotBeHandedOn(t *testing.T) {
	onVendor(t, func(v *vendor) {
		admins, bob := v.Group("Admins", v.acme), v.User("bob", v.team)
		v.ada.Do(carry, admins, "administrator", v.acme)
		v.ada.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, v.amy.ID, admins, v.In(time.Hour))
		v.amy.Do(`updateUser(id:%q,input:{phone:"1"})`, bob.ID)
		v.amy.Refused("NOT_HELD", give, bob.ID, "reader", v.acme)
		v.amy.Refused("NOT_HELD", carry, v.team, "administrator", v.acme)

		v.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, v.ada.ID)
		v.Root.Do(`protectUser(userId:%q,protections:[ROLES])`, bob.ID)
		finance := v.Group("Finance", v.acme)
		v.ada.Do(addTo, bob.ID, finance)
		v.ada.Do(carry, finance, "reader", v.acme)
		v.ada.Refused("PROTECTED", takeOutOf, bob.ID, finance)
	})
}

// Keycloak's CVE-2026-9099 moved a strong group under one's own, and then reset its passwords.
func TestAMoveIsJudgedByWhatItMakesManageable(t *testing.T) {
	onVendor(t, func(v *vendor) {
		office := v.Group("Office", "")
		strong, own, managed := v.Group("Strong", office), v.Group("Own", office), v.Group("Managed", office)
		mover := v.staff("mover", "group_2", office, "admin.groups=EDIT_ONLY")
		v.Root.Do(give, mover.ID, "administrator", own)
		mover.Refused("NOT_HELD", `moveGroup(id:%q,parentId:%q)`, strong, own)
		mover.Do(`moveGroup(id:%q,parentId:%q)`, strong, managed)
		mover.Do(`moveGroup(id:%q,parentId:%q)`, strong, office)
		v.Manager("manager", "group_2", managed)
		mover.Refused("NOT_HELD", `moveGroup(id:%q,parentId:%q)`, strong, managed)
	})
}

func TestAGroupsOwnRolesAreItsAlone(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const create = `createRole(input:{key:%q,name:"Billing",ownerId:%q,permissions:%s})`
		key, other := v.team+"/billing", v.Group("Other", v.acme)
		v.ada.Do(create, "billing", v.team, Grants("app.invoices=EDIT_ONLY"))
		v.gus.Do(create, "billing", v.globex, Grants())
		v.ada.Refused("NAME_TAKEN", create, "Billing", v.team, Grants())
		v.Root.Refused("INVALID", create, "site", v.team, Grants("admin.system"))
		v.ada.Refused("INVALID", `setRolePermissions(key:%q,permissions:%s)`, key, Grants("content.administer"))
		v.ada.Refused("INVALID", give, v.amy.ID, key, v.acme)
		v.ada.Refused("INVALID", `changeUserRoles(userId:%q,add:[%q])`, v.amy.ID, key)
		v.gus.Refused("NOT_FOUND", `deleteRole(key:%q)`, key)
		lacks(v, v.gus.Get(`roles{key}`).String(), key)
		contains(v, v.amy.Get(`roles{key}`).String(), key)
		Equal(v, v.Root.Get(`roles(ownerId:%q){key}`, v.team).Texts("key"), list(key))
		lacks(v, v.Root.Get(`roles(within:%q){key}`, v.acme).String(), "/")

		desk := v.Group("Desk", v.team)
		v.ada.Do(give, v.amy.ID, key, desk)
		v.ada.Do(carry, other, key, desk)
		v.ada.Refused("ROLE_OUT_OF_PLACE", `moveGroup(id:%q,parentId:%q)`, desk, other)
		v.ada.Do(`deleteRole(key:%q)`, key)
		Equal(v, len(v.rolesOf(v.amy)), 0)
		v.ada.Get(`group(id:%q){roles{role{key}}}`, other).Is(`{"roles":[]}`)
		v.ada.Get(`auditEvents(filter:{action:"deleteRole",allowed:true}){totalCount nodes{targetName}}`).
			Is(`{"totalCount":1,"nodes":[{"targetName":"Billing"}]}`)
		v.gus.Get(`auditEvents(filter:{action:"deleteRole"}){totalCount nodes{id}}`).Is(`{"totalCount":0,"nodes":[]}`)

		// A role of the same key is another role, and nobody has it.
		v.ada.Do(create, "billing", v.team, Grants("app.invoices=EDIT_ONLY"))
		Equal(v, len(v.rolesOf(v.amy)), 0)
	})
}

func TestEditingASitesRoleTakesEveryPlaceWhereItIsHeld(t *testing.T) {
	onVendor(t, func(v *vendor) {
		editor := v.Manager("editor", "group_2", v.acme, "admin.roles=FULL_CONTROL")
		const rename = `updateRole(key:%q,input:{name:"Other"})`
		v.ada.Do(give, v.amy.ID, "reader", v.team)
		editor.Do(rename, "reader")
		v.Root.Do(give, v.amy.ID, "reader", v.top)
		editor.Refused("OUT_OF_SCOPE", rename, "reader")
		v.Root.Do(take, v.amy.ID, "reader", v.top)
		v.gus.Do(carry, v.globex, "reader", v.globex)
		editor.Refused("OUT_OF_SCOPE", rename, "reader")

		v.Root.Do(take, v.gus.ID, "administrator", v.globex)
		editor.Refused("OUT_OF_SCOPE", rename, "administrator")
	})
}

func TestTheBorderBindsSuperAdminsToo(t *testing.T) {
	onVendor(t, func(v *vendor) {
		refused := func(call string, args ...any) {
			v.Helper()
			Equal(v, v.Root.Refused("TENANT_BORDER", call, args...).Extensions.Code, "CONFLICT")
		}
		refused(`createGroup(input:{name:"Inner",parentId:%q,isTenant:true})`, v.team)
		refused(`moveGroup(id:%q,parentId:%q)`, v.team, v.globex)
		refused(`moveGroup(id:%q,parentId:%q)`, v.globex, v.team)
		refused(`moveGroup(id:%q,toRoot:true)`, v.team)
		refused(`updateSystemSettings(input:{defaultGroupId:%q})`, v.team)
		refused(`createUser(input:{login:"both",groupIds:[%q,"group_2"]})`, v.team)
		refused(addTo, v.gil.ID, v.team)
		refused(give, v.gil.ID, "reader", v.team)
		refused(carry, v.top, "reader", v.team)
		refused(carry, v.team, "reader", v.top)
		refused(`changeGroupRoles(groupId:%q,add:["reader"])`, v.team)
		for _, group := range list(v.top, v.team, "group_1", "group_2") {
			refused(mark, group, true)
		}
		v.ada.Refused("OUT_OF_SCOPE", mark, v.acme, false)
		v.ada.Refused("OUT_OF_SCOPE", `deleteGroup(id:%q)`, v.acme)

		v.ada.Do(`updateGroup(id:%q,input:{joinPolicy:OPEN,homepagePublic:true})`, v.team)
		v.gil.Refused("NOT_FOUND", `joinGroup(groupId:%q)`, v.team)
		v.Anon.Get(`group(id:%q){id}`, v.team).Is(`null`)
		refused(`joinGroup(groupId:%q)`, v.team)
		v.Root.Do(`updateGroup(id:%q,input:{joinPolicy:INVITE_ONLY,autoJoin:true})`, v.team)
		refused(`inviteToGroup(groupId:%q,userId:%q)`, v.team, v.gil.ID)
		v.User("new", v.globex).Get(`viewer{user{groups{name}}}`).At("user.groups.name").Is(`["Globex"]`)
		v.User("newer", v.acme).Get(`viewer{user{groups{name}}}`).At("user.groups.name").Is(`["Acme","Team"]`)

		// One call moves an account whole, and its roles stay behind.
		v.Root.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, v.gus.ID, v.acme, v.globex)
		Equal(v, len(v.rolesOf(v.gus)), 0)
	})
}

func TestMarkingSaysWhatIsInTheWay(t *testing.T) {
	onVendor(t, func(v *vendor) {
		initech := v.Group("Initech", v.top)
		ian, outsider := v.User("ian", initech), v.User("outsider", "group_2")
		blocked := func(words string) {
			v.Helper()
			contains(v, v.Root.Refused("TENANT_BORDER", mark, initech, true).Message, words)
		}
		v.Root.Do(addTo, ian.ID, "group_2")
		blocked(ian.ID + " is assigned to groups both in and outside")
		v.Root.Do(takeOutOf, ian.ID, "group_2")
		v.Root.Do(give, outsider.ID, "reader", initech)
		blocked(outsider.ID + " has a role within")
		v.Root.Do(take, outsider.ID, "reader", initech)
		v.Root.Do(`updateGroup(id:%q,input:{joinPolicy:OPEN})`, initech)
		outsider.Do(`joinGroup(groupId:%q)`, initech)
		blocked(outsider.ID + " has joined")
		outsider.Do(`leaveGroup(groupId:%q)`, initech)
		v.Root.Do(carry, initech, "reader", v.top)
		blocked("carries a role that counts outside")
		v.Root.Do(`changeGroupRoles(groupId:%q,remove:["reader"],within:%q)`, initech, v.top)
		v.Root.Do(carry, "group_2", "reader", initech)
		blocked("A group outside this branch")
		v.Root.Do(`changeGroupRoles(groupId:"group_2",remove:["reader"],within:%q)`, initech)
		v.Root.Do(mark, initech, true)
	})
}

func TestUnmarkingRevivesAndExtendsNoRole(t *testing.T) {
	onVendor(t, func(v *vendor) {
		for guest, lasts := range map[*Client]time.Duration{v.gil: time.Hour, v.gus: 3 * time.Hour} {
			v.guest(v.ada, guest, v.acme, "reader")
			v.ada.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, guest.ID, v.acme, v.In(lasts))
		}
		v.Advance(2 * time.Hour)
		Equal(v, v.rolesOf(v.gil), list("reader"))
		v.Root.Do(suspend, v.acme, true)
		v.Root.Refused("TENANT_BORDER", mark, v.acme, false)
		v.Root.Do(suspend, v.acme, false)
		v.Root.Do(mark, v.acme, false)
		Equal(v, len(v.rolesOf(v.gil)), 0)
		Equal(v, reads(v.gus, v.acme), "GRANTED")
		v.Advance(time.Hour)
		Equal(v, reads(v.gus, v.acme), "NOT_FOUND")
	})
}

func TestResourcesInATenantAreOnlyForThoseWhoBelong(t *testing.T) {
	onVendor(t, func(v *vendor) {
		may := func(c *Client, key, action string) string {
			return c.Get(`checkResource(key:%q,action:%s){rule}`, key, action).Text("rule")
		}
		v.Root.Do(`upsertResources(inputs:[{key:"site",title:"Site"},{key:"acme",title:"Acme",parent:"site",within:%q,ownerId:%q},`+
			`{key:"acme/page",title:"Page",parent:"acme"},{key:"acme/team",title:"Team",parent:"acme",within:%q}])`, v.acme, v.gil.ID, v.team)
		v.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[EDITOR])`, v.gil.ID)
		support := v.User("support", "group_2")
		v.Root.Do(give, support.ID, "administrator", v.top)
		for _, outsider := range []*Client{v.gil, v.Anon, support} {
			Equal(v, may(outsider, "acme/page", "VIEW"), "TENANT_BORDER")
			outsider.Get(`resources{nodes{key}}`).At("nodes.key").Is(`["site"]`)
		}
		Equal(v, reads(support, v.acme), "TENANT_BORDER")
		support.Get(`checkPermission(key:"admin.users",within:%q){rule}`, v.acme).Is(`{"rule":"GRANTED"}`)
		support.Do(give, v.amy.ID, "editor", v.team)
		Equal(v, list(may(v.amy, "acme/team", "EDIT"), may(v.amy, "acme/page", "EDIT")), list("GRANTED", "PERMISSION_MISSING"))
		Equal(v, may(v.User("webmaster", "group_2", "content.administer"), "acme", "EDIT"), "GRANTED")
		v.Root.Get(`resources(filter:{within:%q}){nodes{key within{name} withinInherited}}`, v.acme).At("nodes").Is(`[
			{"key":"acme","within":{"name":"Acme"},"withinInherited":false},{"key":"acme/page","within":{"name":"Acme"},"withinInherited":true},
			{"key":"acme/team","within":{"name":"Team"},"withinInherited":false}]`)

		v.ada.Do(`setResourceGrants(key:"acme/page",grants:[{groupId:%q,edit:true}])`, v.acme)
		Equal(v, may(v.amy, "acme/page", "EDIT"), "RESOURCE_GRANT")
		v.Root.Do(`setResourceGrants(key:"acme/page",grants:[{groupId:%q},{role:"editor",view:true},{role:"administrator",view:true}])`, v.acme)
		v.amy.Get(`checkResource(key:"acme/page"){allowed}`).Is(`{"allowed":false}`)
		v.ada.Get(`checkResource(key:"acme/page"){allowed}`).Is(`{"allowed":true}`)

		v.Root.Do(`clearResourceGrants(key:"acme/page")`)
		const place = `updateResource(key:%q,input:{within:%q})`
		v.ada.Refused("PERMISSION_MISSING", place, "acme/page", v.team)
		v.ada.Refused("PERMISSION_MISSING", `moveResource(key:"acme/page",parent:"acme/team")`)
		v.Root.Refused("INVALID", place, "acme/page", v.globex)
		v.Root.Refused("INVALID", place, "site", v.globex)
		v.Root.Refused("INVALID", `createResource(input:{key:"stray",title:"Stray",parent:"acme",within:%q})`, v.top)
		v.Root.Refused("INVALID", `upsertResources(inputs:[{key:"a",title:"A",within:%q},{key:"b",title:"B",parent:"a",within:%q}])`,
			v.acme, v.globex)
		v.Root.QueryRefused("INVALID", `checkPermission(key:"app.invoices",resource:"acme",within:%q){rule}`, v.acme)
	})
}
