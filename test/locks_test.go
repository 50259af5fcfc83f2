package test

import (
	"slices"
	"testing"

	. "bailiwick/test/testkit"
)

func TestALockGivesTheRefusalThatTheMutationWould(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[]})`)
		w.Root.Do(`protectUser(userId:%q,protections:[LOGIN])`, c.Seller.ID)
		w.Root.Do(`createResource(input:{key:"site",title:"Site"})`)
		seller, sales := `user(id:"`+c.Seller.ID+`")`, `group(id:"`+c.Sales+`")`
		for _, each := range []struct{ item, action, mutation string }{
			{seller, "CHANGE_LOGIN", `updateUser(id:"` + c.Seller.ID + `",input:{login:"other"})`},
			{seller, "SET_SUPER_ADMIN", `setSuperAdmin(userId:"` + c.Seller.ID + `",value:true)`},
			{seller, "PROTECT", `protectUser(userId:"` + c.Seller.ID + `",protections:[EMAIL])`},
			{seller, "IMPERSONATE", `impersonate(userId:"` + c.Seller.ID + `",reason:"Why")`},
			{sales, "DELETE", `deleteGroup(id:"` + c.Sales + `")`},
			{sales, "CHANGE_AUTO_JOIN", `updateGroup(id:"` + c.Sales + `",input:{autoJoin:true})`},
			{`role(key:"author")`, "EDIT", `updateRole(key:"author",input:{name:"Other"})`},
			{`module(key:"home")`, "DELETE", `deleteModule(key:"home")`},
			{`resource(key:"site")`, "EDIT", `updateResource(key:"site",input:{title:"Other"})`},
			{`viewer`, "EDIT_SYSTEM", `updateSystemSettings(input:{siteName:"Other"})`},
		} {
			locks := c.Lead.Get(`%s{locks{action rule}}`, each.item)
			at := slices.Index(locks.Texts("locks.action"), each.action)
			Equal(w, at >= 0, true, each)
			c.Lead.Refused(locks.Texts("locks.rule")[at], "%s", each.mutation)
		}
		for _, item := range list(seller, sales) {
			found := c.Lead.Get(`%s{viewerCan locks{action}}`, item)
			Equal(w, slices.Contains(found.Texts("viewerCan"), "EDIT"), true, item)
			for _, action := range found.Texts("viewerCan") {
				Equal(w, slices.Contains(found.Texts("locks.action"), action), false, item, action)
			}
		}
		w.Root.Get(`viewer{locks{action}}`).At("locks").Is(`[]`)
	})
}

func TestAreasAreWhereTheCallerSeesMore(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	w.Anon.Get(`viewer{areas hasPassword impersonating}`).Is(`{"areas":[],"hasPassword":false,"impersonating":false}`)
	c.Seller.Get(`viewer{areas hasPassword impersonating}`).Is(`{"areas":[],"hasPassword":true,"impersonating":false}`)
	Equal(t, c.Lead.Get(`viewer{areas}`).Texts("areas"), list("USERS", "GROUPS", "ROLES", "PROFILES", "MODULES"))
}

func TestManagersJoinableGroupsAndLogTargetsShowNothingHidden(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Manager("outsider", c.Legal, c.North, "admin.users=READ_ONLY")
		managers := `whoManages(groupId:%q){nodes{user{login}}}`
		Equal(w, w.Root.Get(managers, c.North).Texts("nodes.user.login"), list("lead", "outsider"))
		Equal(w, w.Root.Get(managers, c.Sales).Texts("nodes.user.login"), list("lead"))
		Equal(w, c.Lead.Get(managers, c.North).Texts("nodes.user.login"), list("lead"))
		c.Seller.Get(`whoManages(groupId:%q){totalCount}`, c.North).At("totalCount").Is(`0`)

		Equal(w, w.Root.Get(`whoCanActOnGroup(groupId:%q,action:EDIT){nodes{user{login}}}`, c.North).Texts("nodes.user.login"),
			list("admin", "lead"))
		Equal(w, w.Root.Get(`whoCanAccessModule(key:"admin"){nodes{user{login}}}`).Texts("nodes.user.login"), list("admin", "lead", "outsider"))

		club := w.Root.Do(`createGroup(input:{name:"Club",joinPolicy:OPEN}){group{id}}`).Text("group.id")
		w.Root.Do(`createGroup(input:{name:"Council",joinPolicy:MODERATED})`)
		w.Root.Do(`createGroup(input:{name:"Circle",joinPolicy:INVITE_ONLY})`)
		Equal(w, c.Seller.Get(`joinableGroups{nodes{name}}`).Texts("nodes.name"), list("Club", "Council"))
		Equal(w, c.Seller.Get(`joinableGroups(search:"COUN"){nodes{name}}`).Texts("nodes.name"), list("Council"))
		c.Seller.Do(`joinGroup(groupId:%q)`, club)
		Equal(w, c.Seller.Get(`joinableGroups{nodes{name}}`).Texts("nodes.name"), list("Council"))

		target := `auditEvents(filter:{targetId:%q,action:"createUser"}){nodes{target{...on User{login}}}}`
		w.Root.Get(target, c.Lawyer.ID).At("nodes").Is(`[{"target":{"login":"lawyer"}}]`)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, c.Lawyer.ID)
		w.Root.Get(target, c.Lawyer.ID).At("nodes").Is(`[{"target":null}]`)
	})
}
