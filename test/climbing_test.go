package test

import (
	"fmt"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestTheOrderOfTheRules(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		const ban = `banUser(id:%q)`
		readOnly := c.Lead.WithToken(c.Lead.Do(`createApiToken(input:{name:"r",readOnly:true}){token}`).Text("token"))
		w.Anon.With("X-Module", "nothing").Refused("UNAUTHENTICATED NOT_SIGNED_IN", ban, "user_999")
		readOnly.With("X-Module", "nothing").Refused("FORBIDDEN MODULE_ACCESS", ban, "user_999")
		readOnly.Refused("FORBIDDEN READ_ONLY_TOKEN", ban, "user_999")
		c.Seller.Refused("NOT_FOUND", ban, "user_1")

		for _, id := range list(c.Seller.ID, c.Lead.ID) {
			w.Root.Do(`changeReachableGroups(userId:%q,add:["group_1",%q])`, id, c.Legal)
		}
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, c.Lawyer.ID)
		c.Seller.Refused("ROOT_ACCOUNT", ban, "user_1")
		c.Seller.Refused("OWN_ADMINISTRATIVE_DATA", ban, c.Seller.ID)
		w.Root.Refused("OWN_ADMINISTRATIVE_DATA", `changeUserRoles(userId:"user_1",add:["author"])`)
		c.Seller.Refused("PERMISSION_MISSING", ban, c.Lawyer.ID)
		c.Lead.Refused("OUT_OF_SCOPE", ban, c.Lawyer.ID)
		c.Lead.Refused("OUT_OF_SCOPE", `updateUser(id:%q,input:{})`, c.Lawyer.ID)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Lawyer.ID, c.North)
		refusal := c.Lead.Refused("TARGET_IS_SUPER_ADMIN", `setUserPermissions(userId:%q,permissions:%s)`, c.Lawyer.ID, Grants("admin.audit"))
		Equal(w, refusal.Message,
			"You are not allowed to perform this operation. Please contact the site administrator if you think this is an error.")
		Equal(w, refusal.Extensions.Reason, "Only a super-admin changes a super-admin.")
	})
}

func TestOnlyWhatIsHeldIsGivenOrTaken(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.assignRoles", "admin.managePermissions", "admin.roles=FULL_CONTROL",
			"admin.profiles=FULL_CONTROL", "admin.modules=READ_ONLY")
		w.Root.Do(`registerModule(input:{key:"payroll",name:"Payroll"})`)
		w.Root.Do(`createRole(input:{key:"high",name:"High",permissions:%s})`, Grants("admin.system"))
		profile := w.Root.Do(`createProfile(input:{name:"Pay",modules:["payroll"]}){profile{id}}`).Text("profile.id")
		empty := c.Lead.Do(`createProfile(input:{name:"Empty"}){profile{id}}`).Text("profile.id")
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Lead.ID, c.Legal)

		user := fmt.Sprintf("userId:%q,", c.Seller.ID)
		for _, step := range []struct{ give, take string }{
			{
				`setUserPermissions(` + user + `permissions:` + Grants("admin.modules=EDIT_ONLY") + `)`,
				`setUserPermissions(` + user + `permissions:` + Grants("admin.modules=READ_ONLY") + `)`,
			},
			{`changeUserRoles(` + user + `add:["high"])`, `changeUserRoles(` + user + `remove:["high"])`},
			{`changeManagedGroups(` + user + `add:["` + c.Legal + `"])`, `changeManagedGroups(` + user + `remove:["` + c.Legal + `"])`},
			{`setUserModuleAccess(` + user + `module:"payroll",access:DENY)`, `setUserModuleAccess(` + user + `module:"payroll",access:INHERIT)`},
			{`setUserProfile(` + user + `profileId:"` + profile + `")`, `clearUserProfile(` + user + `)`},
			{`updateProfile(id:"` + empty + `",input:{addModules:["payroll"]})`, `deleteProfile(id:"` + empty + `")`},
			{`setRolePermissions(key:"high",permissions:` + Grants("admin.audit") + `)`, `deleteRole(key:"high")`},
		} {
			c.Lead.Refused("FORBIDDEN NOT_HELD", "%s", step.give)
			w.Root.Do("%s", step.give)
			c.Lead.Do("%s", step.give) // it changes nothing now
			c.Lead.Refused("FORBIDDEN NOT_HELD", "%s", step.take)
		}
		c.Lead.Refused("NOT_HELD", `createUser(input:{login:"a",groupIds:[%q],roles:["high"]})`, c.North)
		c.Lead.Refused("NOT_HELD", `createUser(input:{login:"a",groupIds:[%q],profileId:%q})`, c.North, profile)
		c.Lead.Refused("NOT_HELD", `createRole(input:{key:"mine",name:"Mine",permissions:%s})`, Grants("admin.system"))
		c.Lead.Refused("NOT_HELD", `createProfile(input:{name:"Mine",modules:["payroll"]})`)
		c.Lead.Do(`changeReachableGroups(`+user+`add:[%q])`, c.Legal)
		c.Lead.Do(`setUserPermissions(`+user+`permissions:%s)`, Grants("admin.access"))
	})
}

func TestTemporaryRightsAreUsedButNotGiven(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		stand := w.Manager("standin", "group_2", c.North)
		w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"],expiresAt:%q)`, stand.ID, w.In(time.Hour))
		stand.Do(`updateUser(id:%q,input:{firstName:"Kim"})`, c.Lawyer.ID)
		stand.Refused("NOT_HELD", `changeUserRoles(userId:%q,add:["administrator"])`, c.Seller.ID)
		stand.Refused("NOT_HELD", `setRolePermissions(key:"author",permissions:%s)`, Grants("admin.audit"))
		stand.Refused("NOT_HELD", `changeManagedGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
		stand.Refused("NOT_HELD", `changeReachableGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
		stand.Refused("NOT_HELD", `moveGroup(id:%q,parentId:%q)`, c.Legal, c.North)
		stand.Refused("NOT_HELD", `changeUserGroups(userId:%q,add:[%q])`, c.Lawyer.ID, c.North)
		stand.Refused("TARGET_OUTRANKS", `setUserPassword(userId:%q,password:%q)`, c.Lawyer.ID, OtherPassword)
		stand.Refused("TARGET_OUTRANKS", `banUser(id:%q)`, c.Lead.ID)
		w.Root.Do(`changeUserRoles(userId:%q,add:["editor"])`, c.Seller.ID)
		w.Grant(stand.ID, "admin.access")
		stand.Refused("TARGET_OUTRANKS", `createApiToken(input:{name:"t",userId:%q})`, c.Seller.ID)
		w.Grant(stand.ID, "-admin.access")
		lacks(w, stand.Get(`viewer{grantable{key}}`).String(), "admin.")
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		stand.Refused("NOT_HELD", `restoreUser(id:%q,groupId:%q)`, c.Lawyer.ID, c.North)
	})
}

func TestAnExpiringMemberCannotBeKept(t *testing.T) {
	Scenario(t, func(w *World) {
		c, end := w.Company(), w.In(time.Hour)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Lawyer.ID, c.North, end)
		c.Lead.Refused("NOT_HELD", `changeUserGroups(userId:%q,add:[%q])`, c.Lawyer.ID, c.North)
		c.Lead.Refused("NOT_HELD", `changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Lawyer.ID, c.Sales, w.In(2*time.Hour))
		c.Lead.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, c.Lawyer.ID, c.Sales, end)
		c.Lead.Do(`changeUserGroups(userId:%q,remove:[%q,%q]){user{id}}`, c.Lawyer.ID, c.North, c.Sales).Is(`{"user":null}`)
	})
}

func TestEveryWayOfTakingOverComparesAllThatTheTargetHas(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		desk := w.Manager("desk", "group_2", c.Sales, "admin.users=FULL_CONTROL", "admin.credentials")
		w.Root.Do(`registerModule(input:{key:"pay",name:"Pay",permissions:[{name:"run",kind:FLAG}]})`)
		w.Root.Do(`registerModule(input:{key:"old",name:"Old",permissions:[{name:"run",kind:FLAG}],` +
			`roles:[{key:"old",name:"Old",permissions:[{key:"run",allowed:true}]}]})`)
		w.Root.Do(`deleteModule(key:"old")`)
		w.Root.Do(`createRole(input:{key:"high",name:"High",permissions:%s})`, Grants("admin.audit"))
		profile := w.Root.Do(`createProfile(input:{name:"Pay",modules:["pay"]}){profile{id}}`).Text("profile.id")

		for i, test := range []struct {
			gift           string
			ordinary, rank bool
		}{
			{`setUserPermissions(userId:%[1]q,permissions:` + Grants("pay.run") + `)`, true, false},
			{`setUserModuleAccess(userId:%[1]q,module:"pay",access:ALLOW)`, true, false},
			{`setUserProfile(userId:%[1]q,profileId:"` + profile + `"){__typename} b:deleteProfile(id:"` + profile + `")`, true, false},
			{`changeUserRoles(userId:%[1]q,add:["old"])`, true, false},
			{`changeReachableGroups(userId:%[1]q,add:["` + c.Legal + `"])`, true, false},
			{`changeUserGroups(userId:%[1]q,add:["` + c.Legal + `"])`, false, false},
			{`changeManagedGroups(userId:%[1]q,add:["` + c.Legal + `"])`, false, true},
			{`changeUserRoles(userId:%[1]q,add:["high"],expiresAt:"2001-01-01T00:00:00Z")`, false, true},
		} {
			target := w.User(fmt.Sprint("target", i), c.North)
			w.Root.Do(test.gift, target.ID)
			c.Lead.Do(`updateUser(id:%q,input:{firstName:"Kim",login:"target%d"})`, target.ID, i)
			if test.rank {
				c.Lead.Refused("TARGET_OUTRANKS", `banUser(id:%q)`, target.ID)
				c.Lead.Refused("TARGET_OUTRANKS", `deleteUser(id:%q)`, target.ID)
			} else {
				c.Lead.Do(`banUser(id:%q)`, target.ID)
				c.Lead.Do(`unbanUser(id:%q)`, target.ID)
			}
			for _, takeover := range list(
				`setUserPassword(userId:%q,password:"`+OtherPassword+`")`, `updateUser(id:%q,input:{login:"mine"})`,
				`updateUser(id:%q,input:{email:"mine@example.test"})`, `createApiToken(input:{name:"t",userId:%q})`, `deleteUser(id:%q,permanent:true)`,
			) {
				c.Lead.Refused("TARGET_OUTRANKS", takeover, target.ID)
				if test.ordinary {
					desk.Do(takeover, target.ID)
				} else {
					desk.Refused("TARGET_OUTRANKS", takeover, target.ID)
				}
			}
		}
	})
}

func tokenFor(maker *Client, userID string) (*Client, string) {
	maker.T.Helper()
	reply := maker.Do(`createApiToken(input:{name:"t",userId:%q}){token apiToken{id}}`, userID)
	return maker.WithToken(reply.Text("token")), reply.Text("apiToken.id")
}

func TestATokenMadeForAnotherNeverOutranksItsCreator(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		token, id := tokenFor(c.Lead, c.Seller.ID)
		// Rotating itself must not make it the seller's own.
		token = token.WithToken(token.Do(`rotateApiToken(id:%q){token}`, id).Text("token"))
		w.Grant(c.Seller.ID, "admin.audit")
		token.QueryRefused("UNAUTHENTICATED TARGET_OUTRANKS", `viewer`)
		w.Grant(c.Seller.ID, "-admin.audit")
		w.Root.Do(`banUser(id:%q)`, c.Lead.ID)
		token.IsSignedIn()
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, c.Seller.ID)
		token.IsSignedOut()
		token.WithToken(c.Seller.Do(`rotateApiToken(id:%q){token}`, id).Text("token")).IsSignedIn()
	})
}

func TestATokenCannotDropItsCreatorThroughASecondAccount(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		deputy := w.Manager("deputy", c.Sales, c.North, "admin.users=EDIT_ONLY")
		asDeputy, _ := tokenFor(c.Lead, deputy.ID)
		asSeller, _ := tokenFor(asDeputy, c.Seller.ID)
		asSeller.IsSignedIn()
		asDeputy.Refused("OWN_ADMINISTRATIVE_DATA", `setUserPassword(userId:%q,password:%q)`, c.Lead.ID, OtherPassword)
		w.Grant(deputy.ID, "admin.system")
		w.Grant(c.Seller.ID, "admin.system")
		asSeller.IsSignedOut()
	})
}

func TestRolesAndProfilesNeedTheirHoldersInScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.roles=FULL_CONTROL")
		c.Lead.Refused("PERMISSION_MISSING", `createRole(input:{key:"team",name:"Team",permissions:%s})`, Grants("admin.access"))
		c.Lead.Do(`createRole(input:{key:"team",name:"Team"})`)
		c.Lead.Refused("NAME_TAKEN key", `createRole(input:{key:"Team",name:"Team"})`)
		c.Lead.Refused("INVALID key", `createRole(input:{key:"1st",name:"Team"})`)
		c.Lead.Refused("OUT_OF_SCOPE", `updateRole(key:"authenticated",input:{name:"All"})`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["team"])`, c.Seller.ID)
		c.Lead.Get(`role(key:"team"){viewerCan}`).Is(`{"viewerCan":["EDIT","DELETE"]}`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["team"])`, c.Lawyer.ID)
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		c.Lead.Refused("OUT_OF_SCOPE", `deleteRole(key:"team")`)

		w.Root.Do(`deleteRole(key:"team")`)
		w.Root.Do(`createRole(input:{key:"team",name:"Team",permissions:%s})`, Grants("admin.audit"))
		c.Seller.Get(`viewer{user{roles{role{key}}}}`).At("user.roles").Is(`[]`)
		checkConsistent(w)
	})
}

func TestImplicitRolesCannotMakeEverybodyAnAdministrator(t *testing.T) {
	Scenario(t, func(w *World) {
		const set = `setRolePermissions(key:%q,permissions:%s)`
		for _, role := range list("anonymous", "authenticated", "owner") {
			for _, permission := range list("admin.access", "admin.users=READ_ONLY", "content.administer") {
				w.Root.Refused("INVALID permissions", set, role, Grants(permission))
			}
			w.Root.Refused("BUILT_IN", `deleteRole(key:%q)`, role)
		}
		w.Root.Refused("INVALID", set, "anonymous", Grants("portal.reachEverybody"))
		for _, malformed := range list("admin.users", "admin.audit=READ_ONLY", "no.such") {
			w.Root.Refused("INVALID permissions", set, "author", Grants(malformed))
		}
		plain := w.User("plain", "group_2")
		Equal(w, holds(plain, "content.page.edit"), false)
		w.Root.Do(set, "authenticated", Grants("-portal.deleteOwnAccount"))
		plain.Refused("PERMISSION_MISSING", `deleteUser(id:%q)`, plain.ID)
	})
}

func TestLettingMembersEditTakesEditOnTheGroupsResources(t *testing.T) {
	Scenario(t, func(w *World) {
		team := w.Group("Team", "")
		head := w.Manager("head", team, team, "admin.groups=FULL_CONTROL")
		const toggle = `updateGroup(id:%q,input:{membersCanEdit:%t})`
		head.Do(toggle, team, false)
		w.Root.Do(`createResource(input:{key:"site",title:"Site",groupIds:[%q]})`, team)
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[ADMINISTRATOR])`, head.ID)
		head.Refused("FORBIDDEN NOT_HELD", toggle, team, true)
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[EDITOR])`, head.ID)
		head.Do(toggle, team, true)
	})
}

func TestAJoinedGroupGivesNoReachToPassOn(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		club := w.Root.Do(`createGroup(input:{name:"Club",joinPolicy:OPEN}){group{id}}`).Text("group.id")
		w.Group("Board", club)
		c.Lead.Do(`joinGroup(groupId:%q)`, club)
		// Seller would reach the board too, which Lead does not.
		c.Lead.Refused("NOT_HELD", `changeReachableGroups(userId:%q,add:[%q])`, c.Seller.ID, club)
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Seller.ID, club)
		c.Lead.Refused("TARGET_OUTRANKS", `setUserPassword(userId:%q,password:%q)`, c.Seller.ID, OtherPassword)
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Lead.ID, club)
		c.Lead.Do(`changeReachableGroups(userId:%q,remove:[%q])`, c.Seller.ID, club)
	})
}

func TestAnExpiringRoleDoesNotStandInForAProtectingOne(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.assignRoles")
		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, c.Lead.ID)
		for _, key := range list("kept", "spare") {
			w.Root.Do(`createRole(input:{key:%q,name:%[1]q})`, key)
			w.Root.Do(`protectRole(key:%q,protections:[DELETION])`, key)
		}
		const take = `changeUserRoles(userId:%q,remove:["kept"])`
		w.Root.Do(`changeUserRoles(userId:%q,add:["kept"])`, c.Seller.ID)
		c.Lead.Do(`changeUserRoles(userId:%q,add:["spare"],expiresAt:%q)`, c.Seller.ID, w.In(time.Hour))
		c.Lead.Refused("PROTECTED", take, c.Seller.ID)
		c.Lead.Do(`changeUserRoles(userId:%q,add:["spare"])`, c.Seller.ID)
		c.Lead.Do(take, c.Seller.ID)
	})
}

func TestAValueSentAgainMeetsNoRuleOfItsOwn(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`createResource(input:{key:"site",title:"Site"})`)
		w.Root.Do(`createResource(input:{key:"site/a",parent:"site",title:"A"})`)
		w.Grant(c.Seller.ID, "content.page.configure")
		for range 2 {
			c.Seller.Do(`updateResource(key:"site/a",input:{clearance:1})`)
		}
		c.Seller.Refused("PERMISSION_MISSING", `updateResource(key:"site/a",input:{title:"B",clearance:1})`)

		// The group's key would allow editing, but for the grant.
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[ADMINISTRATOR,EDITOR])`, c.Legal)
		w.Root.Do(`setResourceGrants(key:"site/a",grants:[{userId:%q,delete:true}])`, c.Lawyer.ID)
		c.Lawyer.Do(`moveResource(key:"site/a",parent:"site")`)

		w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"],expiresAt:%q)`, c.Lead.ID, w.In(time.Hour))
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		c.Lead.Do(`restoreUser(id:%q,groupId:%q)`, c.Lawyer.ID, c.Legal)

		w.Root.Do(`protectUser(userId:%q,protections:[ALL_EDITS])`, c.Seller.ID)
		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, c.Lead.ID)
		c.Lead.Do(`setSuperAdmin(userId:%q,value:false)`, c.Seller.ID)
	})
}
