package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestANewInstallation(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Get(`viewer{user{id login superAdmin groups{id name}}}`).At("user").
			Is(`{"id":"user_1","login":"admin","superAdmin":true,"groups":[{"id":"group_1","name":"Administrators"}]}`)
		w.Root.Get(`systemSettings{defaultGroup{id givesReach isDefault}}`).At("defaultGroup").
			Is(`{"id":"group_2","givesReach":false,"isDefault":true}`)
		w.Anon.Get(`systemSettings{siteName defaultGroup{id}}`).Is(`{"siteName":"Bailiwick","defaultGroup":null}`)
		Equal(w, w.Anon.Get(`viewer{modules{key}}`).Texts("modules.key"), list("content", "home", "portal"))
		Equal(w, w.Group("First", ""), "group_3")
		plain := w.User("plain", "group_1")
		Equal(w, plain.ID, "user_2")
		Equal(w, plain.Get(`viewer{permissions{key}}`).Texts("permissions.key"),
			list("content.page.view", "portal.changeOwnEmail", "portal.changeOwnIdentities", "portal.changeOwnPassword", "portal.deleteOwnAccount"))
		lacks(w, w.Root.Get(`role(key:"administrator"){permissions{key}}`).String(), "admin.impersonate")
	})
}

func TestLoginsCompareFoldedAndKeepTheirSpelling(t *testing.T) {
	Scenario(t, func(w *World) {
		const create = `createUser(input:{login:%q,email:%q,groupIds:["group_2"],password:%q}){user{login}}`
		w.Root.Do(create, "Straße-Åse", "Åse@Example.test", Password).At("user.login").Is(`"Straße-Åse"`)
		for _, twin := range list("STRASSE-ÅSE", "straße-A\u030Ase", "ｓtraße-åse", " Straße-Åse ", "åse@example.TEST") {
			w.Root.Refused("CONFLICT NAME_TAKEN login", create, twin, "", Password)
			w.SignIn(twin)
		}
		w.Root.Refused("NAME_TAKEN email", create, "other", "ÅSE@example.test", Password)
		w.Root.Do(create, "box@example.test", "box@example.test", Password)
		w.Root.Do(`updateUser(id:"user_1",input:{login:"Admin"}){user{login}}`).At("user.login").Is(`"Admin"`)
		w.Root.Refused("NAME_TAKEN email", `updateUser(id:"user_1",input:{email:"BOX@example.test"})`)
		Equal(w, logins(w.Root, `search:"STRASSE åse"`), list("Straße-Åse"))
		Equal(w, logins(w.Root, `search:"%"`), list())
		Equal(w, logins(w.Root, `search:"a_min"`), list())
		Equal(w, logins(w.Root, `search:"\\"`), list())
	})
}

func TestBadInputNamesItsFieldAndChangesNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		logged := w.Root.Get(`auditEvents{totalCount}`).String()
		for input, want := range map[string]string{
			`login:" "`: "login", `login:"a\u0000b"`: "login", `login:"a\u200Bb"`: "login", `login:"a\nb"`: "login",
			`login:"` + strings.Repeat("é", 256) + `"`:                 "login",
			`login:"` + strings.Repeat("\uFDFA", 255) + `"`:            "login",
			`login:"a" email:"nobody"`:                                 "email",
			`login:"a" email:"A <a@example.test>"`:                     "email",
			`login:"a" firstName:"\u0007"`:                             "firstName",
			`login:"a" locale:"not a locale"`:                          "locale",
			`login:"a" timeZone:"Mars/Olympus"`:                        "timeZone",
			`login:"a" password:"Short1!"`:                             "password WEAK_PASSWORD",
			`login:"a" password:"P@ssw0rd"`:                            "password WEAK_PASSWORD",
			`login:"a" password:"` + strings.Repeat("xY3!", 257) + `"`: "password WEAK_PASSWORD",
			`login:"a" service:true password:"` + Password + `"`:       "password",
			`login:"a" attributes:[1]`:                                 "attributes",
			`login:"a" attributes:{unknown:1}`:                         "attributes",
			`login:"a" roles:["owner"]`:                                "roles",
		} {
			w.Root.Refused("INVALID "+want, `createUser(input:{groupIds:["group_2"] %s})`, input)
		}
		w.Root.Refused("INVALID login", `updateUser(id:"user_1",input:{login:null})`)
		w.Root.Refused("INVALID expiresAt", `changeUserRoles(userId:"user_1",expiresAt:"2030-01-01")`)
		w.Root.Refused("INVALID remove", `changeUserGroups(userId:"user_1",add:["group_2"],remove:["group_2"])`)
		Equal(w, w.Root.Get(`auditEvents{totalCount}`).String(), logged)

		w.Root.Refused("ORPHAN_USER groupIds", `createUser(input:{login:"a",groupIds:[]})`)
		w.Root.Refused("NOT_FOUND groupIds", `createUser(input:{login:"a",groupIds:["user_1"]})`)
		Equal(w, logins(w.Root, ""), list("admin"))
		long := strings.Repeat("\uFDFA", 255)
		w.Root.Do(`createUser(input:{login:%q,firstName:%q,lastName:%q,groupIds:["group_2"]})`, strings.Repeat("é", 255), long, long)
	})
}

func TestAnUpdateKeepsWhatIsLeftOutAndClearsNull(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		const fields = `{user{version firstName lastName displayName email}}`
		c.Lead.Do(`updateUser(id:%q,ifVersion:1,input:{firstName:"Kim",lastName:"Berg"})`+fields, c.Seller.ID).At("user").
			Is(`{"version":2,"firstName":"Kim","lastName":"Berg","displayName":"Kim Berg","email":"seller@example.test"}`)
		c.Lead.Refused("CONFLICT STALE_VERSION", `updateUser(id:%q,ifVersion:1,input:{firstName:"Sam"})`, c.Seller.ID)
		c.Lead.Do(`updateUser(id:%q,input:{firstName:null,email:null})`+fields, c.Seller.ID).At("user").
			Is(`{"version":3,"firstName":null,"lastName":"Berg","displayName":"Berg","email":null}`)
		c.Lead.Do(`updateUser(id:%q,input:{lastName:"Berg"})`+fields, c.Seller.ID).At("user.version").Is(`3`)

		unsent := c.Lead.Send(fmt.Sprintf(`mutation($name:String){updateUser(id:%q,input:{lastName:$name}){user{lastName}}}`, c.Seller.ID), `{}`)
		contains(w, unsent.Body, `"lastName":"Berg"`)
	})
}

func TestDeletingRestoringAndErasingAUser(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		c.Lead.Refused("NOT_APPLICABLE", `restoreUser(id:%q)`, c.Seller.ID)
		c.Lead.Do(`deleteUser(id:%q)`, c.Seller.ID)
		c.Lead.Refused("NOT_FOUND", `updateUser(id:%q,input:{firstName:"Kim"})`, c.Seller.ID)
		w.Anon.Refused("UNAUTHENTICATED", `signIn(input:{login:"seller",password:%q})`, Password)

		successor := w.User("Seller", c.Sales)
		c.Lead.Refused("CONFLICT NAME_TAKEN", `restoreUser(id:%q)`, c.Seller.ID)
		c.Lead.Do(`deleteUser(id:%q,permanent:true)`, successor.ID)
		w.Root.Get(`node(id:%q)`, successor.ID).Is(`null`)

		c.Lead.Do(`deleteGroup(id:%q)`, c.North)
		Equal(w, logins(c.Lead, "deleted:true"), list("seller"))
		c.Lead.Refused("ORPHAN_USER", `restoreUser(id:%q)`, c.Seller.ID)
		c.Lead.Do(`restoreUser(id:%q,groupId:%q){user{deletedAt groups{name}}}`, c.Seller.ID, c.Sales).
			At("user").Is(`{"deletedAt":null,"groups":[{"name":"Sales"}]}`)
		c.Seller.IsSignedOut()
		if next := w.User("next", c.Sales); next.ID == successor.ID {
			w.Fatal("an erased user's id was used again")
		}
		checkConsistent(w)
	})
}

func TestMembershipsAndRolesExpire(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Refused("ORPHAN_USER", `changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Lawyer.ID, c.Legal, w.In(time.Hour))
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Lawyer.ID, c.North, w.In(time.Hour))
		w.Root.Refused("ORPHAN_USER", `changeUserGroups(userId:%q,remove:[%q])`, c.Lawyer.ID, c.Legal)
		w.Root.Do(`changeUserRoles(userId:%q,add:["author"],expiresAt:%q)`, c.Lawyer.ID, w.In(time.Hour))
		w.Root.Do(`changeUserRoles(userId:%q,add:["editor"],expiresAt:"1970-01-01T00:00:00Z")`, c.Seller.ID)
		Equal(w, holds(c.Seller, "content.page.edit"), false)
		Equal(w, logins(c.Lead, `role:"author"`), list("lawyer"))
		Equal(w, holds(c.Lawyer, "content.page.create"), true)

		w.Advance(time.Hour + time.Second)
		Equal(w, logins(c.Lead, ""), list("lead", "seller"))
		Equal(w, holds(c.Lawyer, "content.page.create"), false)
		Equal(w, c.Lawyer.Get(`viewer{user{groups{name}}}`).Texts("user.groups.name"), list("Legal"))
	})
}

func TestUserFilters(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		profile := w.Root.Do(`createProfile(input:{name:"P"}){profile{id}}`).Text("profile.id")
		w.Root.Do(`setUserProfile(userId:%q,profileId:%q)`, c.Lawyer.ID, profile)
		w.Root.Do(`banUser(id:%q,reason:"Left"){user{status banReason}}`, c.Seller.ID).At("user").Is(`{"status":"BANNED","banReason":"Left"}`)
		for filter, want := range map[string]string{
			`ids:[]`: "", `ids:["group_1","user_1","user_01"]`: "admin", `login:"LEAD"`: "lead",
			`login:"lea"`: "", `email:"Lawyer@example.test"`: "lawyer",
			`login:"lead" ids:["user_1"]`: "", `login:"\u0000"`: "", `status:BANNED`: "seller", `superAdmin:true`: "admin", `role:"nothing"`: "",
			fmt.Sprintf(`groupId:%q`, c.Sales):                        "lead seller",
			fmt.Sprintf(`groupId:%q includeSubgroups:false`, c.Sales): "lead",
			fmt.Sprintf(`profileId:%q`, profile):                      "lawyer",
			`profileId:"nonsense"`:                                    "", `groupId:"nonsense"`: "", `search:"example.test L"`: "lawyer lead seller",
		} {
			Equal(w, strings.Join(logins(w.Root, filter), " "), want, filter)
		}
	})
}

func TestPagingInEveryOrderAndDirection(t *testing.T) {
	Scenario(t, func(w *World) {
		for _, input := range list(`login:"Zed" email:"a@example.test" lastName:"Same"`,
			`login:"éva" lastName:"Same"`, `login:"b_b" email:"Z@example.test"`, `login:"bb" lastName:"same"`) {
			w.Root.Do(`createUser(input:{groupIds:["group_2"] password:%q %s})`, Password, input)
		}
		w.SignIn("bb")
		for order, want := range map[string]string{
			"LOGIN ASC": "admin b_b bb Zed éva", "LOGIN DESC": "éva Zed bb b_b admin",
			"EMAIL ASC": "Zed b_b admin éva bb", "EMAIL DESC": "b_b Zed bb éva admin",
			"DISPLAY_NAME ASC": "admin b_b Zed éva bb", "DISPLAY_NAME DESC": "bb éva Zed b_b admin",
			"CREATED_AT ASC": "admin Zed éva b_b bb", "CREATED_AT DESC": "bb b_b éva Zed admin",
			"LAST_SIGN_IN_AT ASC": "admin bb Zed éva b_b", "LAST_SIGN_IN_AT DESC": "bb admin b_b éva Zed",
		} {
			field := "users(orderBy:" + strings.Replace(order, " ", ",direction:", 1)
			for size := 1; size <= 3; size++ {
				Equal(w, walkPages(w.Root, field, "login", size, false), strings.Fields(want), order, size)
				Equal(w, walkPages(w.Root, field, "login", size, true), strings.Fields(want), order, size, "backwards")
			}
		}
		cursor := w.Root.Get(`users(first:1){edges{cursor}}`).Text("edges.0.cursor")
		w.Root.QueryRefused("INVALID after", `users(orderBy:EMAIL,after:%q)`, cursor)
		w.Root.QueryRefused("INVALID after", `groups(after:%q)`, cursor)
		w.Root.QueryRefused("INVALID before", `users(before:"nonsense")`)
		w.Root.QueryRefused("INVALID first", `users(first:-1)`)
		w.Root.QueryRefused("INVALID last", `users(first:1,last:1)`)
		w.Root.Get(`users(first:0){totalCount nodes{id} pageInfo{hasNextPage endCursor}}`).
			Is(`{"totalCount":5,"nodes":[],"pageInfo":{"hasNextPage":true,"endCursor":null}}`)
	})
}

// walkPages collects one field of every node. field is the connection, up to its paging arguments.
func walkPages(c *Client, field, name string, size int, backwards bool) []string {
	c.T.Helper()
	count, from, more, edge := "first", "after", "hasNextPage", "endCursor"
	if backwards {
		count, from, more, edge = "last", "before", "hasPreviousPage", "startCursor"
	}
	all, cursor := list(), "null"
	for {
		page := c.Get(`%s %s:%d,%s:%s){nodes{%s} pageInfo{%s %s}}`, field, count, size, from, cursor, name, more, edge)
		if backwards {
			all = slices.Concat(page.Texts("nodes."+name), all)
		} else {
			all = slices.Concat(all, page.Texts("nodes."+name))
		}
		if page.Text("pageInfo."+more) == "false" {
			return all
		}
		cursor = page.At("pageInfo." + edge).String()
	}
}

// With this many visible users, the set goes to the database as a bitmap.
func TestPagingThroughADenseScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c, want := w.Company(), list()
		for i := range 150 {
			login, group := fmt.Sprintf("m%03d", i), c.Legal
			if i%5 != 0 {
				group, want = c.North, append(want, login)
			}
			w.Root.Do(`createUser(input:{login:%q,groupIds:[%q]})`, login, group)
		}
		w.User("m999", c.Legal)
		Equal(w, walkPages(c.Lead, "users(", "login", 7, false), slices.Concat(list("lead"), want, list("seller")))
		c.Lead.Get(`users(filter:{search:"m0"}){totalCount}`).Is(`{"totalCount":80}`)
	})
}

func TestABulkCallIsWholeForEachUser(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		both := w.User("both", c.North)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, both.ID, c.Sales)
		results := c.Lead.Do(`bulkUpdateUsers(ids:[%q,%q,%q,"user_1",%q],change:{action:BAN,removeGroups:[%q]}){results{ok problem{rule}}}`,
			c.Seller.ID, both.ID, c.Lead.ID, c.Lawyer.ID, c.North)
		results.At("results.problem").
			Is(`[{"rule":"ORPHAN_USER"},null,{"rule":"OWN_ADMINISTRATIVE_DATA"},{"rule":"NOT_FOUND"},{"rule":"NOT_FOUND"}]`)
		c.Seller.IsSignedIn()
		both.IsSignedOut()
		Equal(w, logins(c.Lead, "status:BANNED"), list("both"))
		w.Root.Get(`auditEvents(filter:{action:"banUser",allowed:true}){nodes{targetId}}`).At("nodes.targetId").Is(`[%q]`, both.ID)
		w.Root.Get(`auditEvents(filter:{targetId:%q,allowed:false}){nodes{action rule}}`, c.Seller.ID).
			At("nodes").Is(`[{"action":"changeUserGroups","rule":"ORPHAN_USER"}]`)
		c.Lead.Refused("INVALID change", `bulkUpdateUsers(ids:[],change:{})`)
		for _, action := range list("UNBAN", "APPROVE", "DELETE", "RESTORE") {
			c.Lead.Do(`bulkUpdateUsers(ids:[%q],change:{action:%s}){results{ok}}`, both.ID, action).At("results.ok").Is(`[true]`)
		}
		checkConsistent(w)
	})
}

func TestOneRefusalDoesNotHideTheOtherResults(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		reply := c.Lead.Send(fmt.Sprintf(
			`mutation{a:createGroup(input:{name:"A",parentId:%q}){group{name}} b:banUser(id:%q){user{id}} c:banUser(id:%q){user{status}}}`,
			c.Sales, c.Lawyer.ID, c.Seller.ID), "")
		reply.Failed(w, "NOT_FOUND")
		contains(w, reply.Body, `"data":{"a":{"group":{"name":"A"}},"b":null,"c":{"user":{"status":"BANNED"}}}`)
	})
}

func TestRestoringUnderAnotherLoginAndAddress(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`deleteUser(id:%q)`, c.Seller.ID)
		w.User("seller", c.Legal)
		c.Lead.Refused("NAME_TAKEN login", `restoreUser(id:%q)`, c.Seller.ID)
		c.Lead.Refused("NAME_TAKEN email", `restoreUser(id:%q,login:"first.seller")`, c.Seller.ID)
		c.Lead.Refused("INVALID login", `restoreUser(id:%q,login:"",email:"")`, c.Seller.ID)
		c.Lead.Do(`restoreUser(id:%q,login:"first.seller",email:""){user{login email}}`, c.Seller.ID).
			Is(`{"user":{"login":"first.seller","email":null}}`)
		w.SignIn("first.seller")

		// A new login or address hands the account over, so restoring is no way round the rules for that.
		w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[]})`)
		w.Root.Do(`protectUser(userId:%q,protections:[LOGIN])`, c.Seller.ID)
		w.Root.Do(`deleteUser(id:%q)`, c.Seller.ID)
		c.Lead.Refused("PROTECTED", `restoreUser(id:%q,login:"other")`, c.Seller.ID)
		acting := w.Anon.WithToken(w.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, c.Lead.ID).Text("token"))
		acting.Refused("IMPERSONATING", `restoreUser(id:%q,email:"mine@example.test")`, c.Seller.ID)
		acting.Do(`restoreUser(id:%q)`, c.Seller.ID)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
		w.Root.Do(`deleteUser(id:%q)`, c.Seller.ID)
		c.Lead.Refused("TARGET_OUTRANKS", `restoreUser(id:%q,email:"mine@example.test")`, c.Seller.ID)
		c.Lead.Do(`restoreUser(id:%q,login:"first.seller")`, c.Seller.ID)
		checkConsistent(w)
	})
}

func TestAMembershipSaysWhetherItIsTheLastInScope(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	const memberships = `user(id:%q){memberships{lastInScope}}`
	w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
	c.Lead.Get(memberships, c.Seller.ID).At("memberships.lastInScope").Is(`[true]`)
	w.Root.Get(memberships, c.Seller.ID).At("memberships.lastInScope").Is(`[false,false]`)
	c.Lead.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Sales)
	c.Lead.Get(memberships, c.Seller.ID).At("memberships.lastInScope").Is(`[false,false]`)
}
