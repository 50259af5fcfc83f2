package test

import (
	"fmt"
	"testing"

	. "bailiwick/test/testkit"
)

func TestAUsersHistoryShowsWhatADeletionTookFromThem(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		latest := func(want string, args ...any) {
			w.Helper()
			w.Root.Get(`auditEvents(first:1,filter:{targetId:%q}){nodes{action changes{field before after}}}`, c.Seller.ID).
				At("nodes.0").Is(want, args...)
		}
		const entry = `{"action":%q,"changes":[{"field":%q,"before":%s,"after":%s},{"field":"cause","before":null,"after":%q}]}`
		w.Root.Do(`createRole(input:{key:"clerk",name:"Clerk"}){role{id}} b:changeUserRoles(userId:%q,add:["clerk"])`, c.Seller.ID)
		w.Root.Do(`deleteRole(key:"clerk")`)
		latest(entry, "changeUserRoles", "roles", `[{"role":"clerk","expiresAt":null}]`, `[]`, "deleteRole")

		w.Root.Do(`changeUserGroups(userId:%q,add:[%q]){user{id}} b:deleteGroup(id:%q)`, c.Seller.ID, c.Sales, c.North)
		latest(entry, "changeUserGroups", "groups", `["`+c.North+`"]`, `[]`, "deleteGroup")
		w.Root.Do(`restoreGroup(id:%q)`, c.North)
		latest(entry, "changeUserGroups", "groups", `[]`, `["`+c.North+`"]`, "restoreGroup")

		profile := w.Root.Do(`createProfile(input:{name:"Staff"}){profile{id}}`).Text("profile.id")
		w.Root.Do(`setUserProfile(userId:%q,profileId:%q){user{id}} b:deleteProfile(id:%[2]q)`, c.Seller.ID, profile)
		latest(entry, "clearUserProfile", "profile", `"`+profile+`"`, `null`, "deleteProfile")
		checkConsistent(w)
	})
}

func TestDeletedThingsKeepTheirNamesInTheLog(t *testing.T) {
	Scenario(t, func(w *World) {
		group, person := w.Group("Old team", ""), w.User("leaver", "group_2")
		w.Root.Do(`createRole(input:{key:"clerk",name:"Clerk"}){role{id}} b:updateRole(key:"clerk",input:{name:"Senior clerk"})`)
		w.Root.Do(`createResource(input:{key:"/a",title:"Top"}){resource{id}} b:createResource(input:{key:"/a/b",title:"Below",parent:"/a"})`)
		w.Root.Do(`deleteRole(key:"clerk"){id} b:deleteResource(key:"/a"){id} c:deleteGroup(id:%q){id} d:deleteUser(id:%q,permanent:true)`,
			group, person.ID)
		for action, want := range map[string]string{
			"createRole": `["Senior clerk"]`, "createResource": `["Below","Top"]`, "createGroup": `["Old team"]`, "createUser": `[null]`,
		} {
			w.Root.Get(`auditEvents(filter:{action:%q}){nodes{targetName}}`, action).At("nodes.targetName").Is("%s", want)
		}
	})
}

func TestEachAccountsFailedSignInsStayFindable(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		fail := func(login string, host int) {
			w.Anon.With("X-Forwarded-For", fmt.Sprint("192.0.2.", host)).Refused("UNAUTHENTICATED", signIn, login, OtherPassword)
		}
		for host := range 110 {
			fail(fmt.Sprint("guess", host), host)
		}
		for host := range 14 {
			fail("seller", host)
		}
		fail("seller", 0)
		const failures = `auditEvents(filter:{targetId:%q,allowed:false}){nodes{occurrences changes{after}}}`
		entries := w.Root.Get(failures, c.Seller.ID).At("nodes")
		entries.At("occurrences").Is(`[4,1,1,1,1,1,1,1,1,1,2]`)
		entries.At("10.changes").Is(`[{"after":"192.0.2.0"}]`)
		entries.At("0.changes").Is(`[]`)
		w.Root.Get(`auditEvents(filter:{allowed:false}){totalCount}`).Is(`{"totalCount":112}`)

		w.Grant(c.Lead.ID, "admin.audit", "admin.users=READ_ONLY")
		lacks(w, c.Lead.Get(failures, c.Seller.ID).String(), "192.0.2.")
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, c.Seller.ID)
		lacks(w, w.Root.Get(failures, c.Seller.ID).String(), "192.0.2.")
		checkConsistent(w)
	}, "--trusted-proxy=127.0.0.1", "--throttle-per-account=50")
}
