package test

import (
	"archive/zip"
	"io"
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

func hasApp(c *Client) bool {
	return c.Get(`checkModule(key:"app"){allowed}`).Text("allowed") == "true"
}

func TestATenantUsesWhatItHasBoughtAndCannotKeepIt(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const buy, override = `setTenantProfile(groupId:%q,profileId:%q)`, `setUserModuleAccess(userId:%q,module:"app",access:%s)`
		plan := v.Root.Do(`createProfile(input:{name:"Plan",modules:["app"]}){profile{id}}`).Text("profile.id")
		reseller := v.staff("reseller", "group_2", v.top, "admin.groups=EDIT_ONLY", "admin.users=READ_ONLY")
		v.ada.Refused("OUT_OF_SCOPE", buy, v.acme, plan)
		reseller.Refused("NOT_HELD", buy, v.acme, plan)
		v.Root.Refused("INVALID", buy, v.team, plan)
		v.Root.Do(buy, v.acme, plan)
		Equal(v, []bool{hasApp(v.amy), hasApp(v.gil)}, []bool{true, false})
		v.guest(v.ada, v.gil, v.team)
		Equal(v, hasApp(v.gil), true)
		v.Manager("designer", "group_2", v.globex, "admin.profiles=EDIT_ONLY").
			Refused("OUT_OF_SCOPE", `updateProfile(id:%q,input:{name:"A"})`, plan)

		v.ada.Do(override, v.amy.ID, "DENY")
		Equal(v, hasApp(v.amy), false)
		v.ada.Do(override, v.amy.ID, "INHERIT")
		v.ada.Refused("NOT_HELD", override, v.amy.ID, "ALLOW")
		v.ada.Refused("NOT_HELD", `setUserProfile(userId:%q,profileId:%q)`, v.amy.ID, plan)
		v.Root.Do(`setTenantProfile(groupId:%q)`, v.acme)
		Equal(v, hasApp(v.amy), false)
	})
}

func TestSuspendingShutsOutATenantAndLosesNothing(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gil, v.acme, "reader")
		v.guest(v.gus, v.amy, v.globex, "reader")
		operator := v.User("operator", v.acme, "admin.audit")
		v.Root.Do(`protectUser(userId:%q,protections:[STATUS,ALL_EDITS])`, v.ada.ID)
		v.ada.Refused("OUT_OF_SCOPE", suspend, v.acme, true)
		v.staff("groups-only", "group_2", v.top, "admin.groups=EDIT_ONLY").Refused("PERMISSION_MISSING", suspend, v.acme, true)
		v.staff("billing", "group_2", v.top, "admin.groups=EDIT_ONLY", "admin.users=EDIT_ONLY").Do(suspend, v.acme, true)

		v.Anon.Refused("ACCOUNT_INACTIVE", signIn, "ada", Password)
		v.amy.Try("query", `viewer{id}`).Failed(v, "ACCOUNT_INACTIVE")
		v.Root.Get(`checkPermission(key:"app.invoices",within:%q,as:%q){rule}`, v.globex, v.amy.ID).Is(`{"rule":"ACCOUNT_INACTIVE"}`)
		Equal(v, list(reads(v.gil, v.acme), reads(operator, v.acme)), list("TENANT_BORDER", "TENANT_BORDER"))
		v.gil.Get(`viewer{tenants{name}}`).At("tenants.name").Is(`["Globex"]`)

		v.Root.Do(suspend, v.acme, false)
		Equal(v, list(reads(v.gil, v.acme), reads(v.amy, v.globex), reads(v.ada, v.team)), list("GRANTED", "GRANTED", "GRANTED"))
	})
}

func TestATenantIsDeletedRestoredAndErasedAsOne(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const remove, restore = `deleteTenant(groupId:%q,permanent:%t)`, `restoreTenant(groupId:%q)`
		v.guest(v.ada, v.gil, v.team, "reader")
		v.ada.Do(`createRole(input:{key:"secret",name:"Secret project",ownerId:%q})`, v.team)
		v.invite(v.ada, "pending@example.test", v.team)
		v.Root.Do(`createResource(input:{key:"page",title:"Page",within:%q,groupIds:[%[1]q]})`, v.team)
		v.ada.Do(`deleteUser(id:%q)`, v.User("gone", v.team).ID)
		operator := v.User("operator", v.acme, "admin.audit")
		support := v.staff("support", "group_2", v.top, "admin.groups=FULL_CONTROL", "admin.users=FULL_CONTROL")
		support.Refused("CONFLICT", remove, v.acme, false)
		support.Do(suspend, v.acme, true)
		contains(v, support.Refused("CONFLICT", remove, v.acme, false).Message, operator.ID)
		v.Grant(operator.ID, "-admin.audit")

		support.Do(remove, v.acme, false)
		Equal(v, logins(support, ""), list("gil", "gus", "support"))
		v.Root.Refused("INVALID", `restoreGroup(id:%q)`, v.acme)
		squatter := v.User("amy", v.globex)
		contains(v, support.Refused("NAME_TAKEN", restore, v.acme).Message, v.amy.ID)
		Equal(v, logins(support, "deleted:true"), list("ada", "amy", "gone", "operator"))
		v.Root.Do(`deleteUser(id:%q,permanent:true)`, squatter.ID)
		support.Do(restore, v.acme)
		Equal(v, logins(support, "deleted:true"), list("gone"))
		support.Do(suspend, v.acme, false)
		Equal(v, list(reads(v.SignIn("ada"), v.team), reads(v.gil, v.team)), list("GRANTED", "GRANTED"))
		checkConsistent(v.World)

		support.Do(suspend, v.acme, true)
		support.Do(remove, v.acme, true)
		v.Root.Refused("NOT_FOUND", restore, v.acme)
		Equal(v, []int{len(logins(v.Root, "deleted:true")), len(v.rolesOf(v.gil)), rowCount(v.World, "invitations")}, []int{0, 0, 0})
		v.Root.Get(`groups(filter:{deleted:true}){totalCount}`).Is(`{"totalCount":0}`)
		v.gil.Get(`checkResource(key:"page"){rule}`).Is(`{"rule":"TENANT_BORDER"}`)
		everything := v.Root.Get(`auditEvents(first:500){nodes{targetName changes{before after}}}`).String()
		for _, word := range list("Acme", "Team", "Secret project", "ada@") {
			lacks(v, everything, word)
		}
		addTenant(v.World, "Acme", v.top)
	})
}

func TestCreatingATenantIsAllOrNothing(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const create = `createTenant(input:{name:"Initech",parentId:%q,administratorEmail:%q})`
		v.staff("sales", "group_2", v.top, "admin.groups=CREATE_AND_EDIT").Refused("PERMISSION_MISSING", create, v.top, "it@example.test")
		Equal(v, v.Root.Refused("INVALID", create, v.top, "no address").Extensions.Field, "administratorEmail")
		v.Root.Get(`groups(filter:{isTenant:true}){totalCount}`).Is(`{"totalCount":2}`)
		v.Root.Do(create, v.top, "it@example.test")
		v.Anon.Do(`acceptInvitation(token:%q,account:{password:%q})`, v.OneMail("it@example.test").Token, Password)
		v.SignIn("it@example.test").Get(`viewer{administers{name}}`).At("administers.name").Is(`["Initech"]`)
	})
}

func TestATenantsArchiveHoldsNothingOfAnother(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.ada.Do(`createRole(input:{key:"billing",name:"Billing",ownerId:%q,permissions:%s})`, v.acme, Grants("app.invoices=EDIT_ONLY"))
		v.ada.Do(carry, v.team, v.acme+"/billing", v.acme)
		v.Root.Do(`updateUser(id:%q,input:{lastName:"Guest",phone:"555-0100"})`, v.gil.ID)
		v.guest(v.ada, v.gil, v.team, "reader")
		v.guest(v.gus, v.amy, v.globex, "reader")
		path := "/export/tenants/" + v.acme + ".zip"
		Equal(v, []int{v.gus.Request("GET", path, "").Status, v.amy.Request("GET", path, "").Status}, []int{404, 403})

		body := v.ada.Request("GET", path, "").Body
		archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
		Must(v, err)
		files := map[string]string{}
		for _, file := range archive.File {
			opened, err := file.Open()
			Must(v, err)
			content, err := io.ReadAll(opened)
			Must(v, err)
			files[file.Name] = string(content)
			for _, secret := range list("Globex", `"`+v.globex+`"`, `"`+v.gus.ID+`"`, "555-0100") {
				lacks(v, string(content), secret)
			}
		}
		JSON(v, files["users.json"]).At("roles").Is(`[["administrator@Acme"],[]]`)
		JSON(v, files["guests.json"]).Is(`[{"id":%q,"displayName":"Guest","invitedEmail":"gil@example.test",
			"groups":["Acme/Team"],"roles":["reader@Acme/Team"]}]`, v.gil.ID)
		JSON(v, files["groups.json"]).At("roles").Is(`[[],["billing@Acme"]]`)
		JSON(v, files["roles.json"]).At("0.permissions").Is(`{"app.invoices":"EDIT_ONLY"}`)
		Equal(v, strings.Count(files["log.jsonl"], "\n"), len(v.ada.Get(`auditEvents(first:500){nodes{id}}`).Texts("nodes.id")))
	})
}

func TestMarkingABranchIsNoWayPastItsProtections(t *testing.T) {
	onVendor(t, func(v *vendor) {
		branch := v.Group("Branch", v.top)
		seller, kept := v.staff("seller", v.top, v.top, "admin.users=FULL_CONTROL", "admin.groups=FULL_CONTROL"), v.User("kept", branch)
		v.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, seller.ID)
		for _, protection := range list("STATUS", "DELETION") {
			v.Root.Do(`protectUser(userId:%q,protections:[%s])`, kept.ID, protection)
			seller.Refused("PROTECTED", mark, branch, true)
		}
		v.Root.Do(`protectUser(userId:%q,protections:[ROLES])`, kept.ID)
		seller.Do(mark, branch, true)
	})
}

func TestAnAccountWithTwoHomesIsRefusedByItsField(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.Root.Refused("TENANT_BORDER groupIds", `createUser(input:{login:"both",groupIds:%q})`, list(v.team, v.globex))
	})
}

func TestAHostLearnsOfAGuestsModulesOnlyWhatItHasBought(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gil, v.team)
		v.Root.Do(`setUserModuleAccess(userId:%q,module:"app",access:ALLOW)`, v.gil.ID)
		profile := v.Root.Do(`createProfile(input:{name:"Bought",modules:["app"]}){profile{id}}`).Text("profile.id")
		const ask = `checkModule(key:"app",as:%q){allowed}`
		v.Root.Do(`setTenantProfile(groupId:%q,profileId:%q)`, v.acme, profile)
		v.ada.Get(ask, v.gil.ID).Is(`{"allowed":true}`)
		v.Root.Do(`deleteProfile(id:%q)`, profile)
		v.ada.Get(ask, v.gil.ID).Is(`{"allowed":false}`)
	})
}
