package test

import (
	"testing"
	"time"

	"bailiwick/internal/authz/policy"
	. "bailiwick/test/testkit"
)

// These tests hold the rules that the random runs in test/model seldom or never reach.

func TestChecksNameTheirRule(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`createResource(input:{key:"site",title:"Site"})`)
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Lead.ID, c.Legal)
		reader := w.Manager("reader", "group_2", c.Sales, "admin.groups=READ_ONLY")
		refuses := func(asker *Client, rule, check string, args ...any) {
			w.Helper()
			asker.Get(check+`{allowed rule}`, args...).Is(`{"allowed":false,"rule":%q}`, rule)
		}
		refuses(w.Anon, "NOT_SIGNED_IN", `checkReach(id:%q)`, c.Sales)
		refuses(c.Seller, "NOT_FOUND", `checkReach(id:%q)`, c.Legal)
		refuses(reader, "OUT_OF_REACH", `checkReach(id:%q)`, c.Sales)
		refuses(c.Seller, "MODULE_ACCESS", `checkModule(key:"admin")`)
		refuses(c.Seller, "PERMISSION_MISSING", `checkPermission(key:"admin.audit")`)
		refuses(c.Seller, "NOT_FOUND", `checkGroup(id:%q,action:VIEW)`, c.Legal)
		refuses(reader, "PERMISSION_MISSING", `checkUser(id:%q,action:VIEW)`, c.Seller.ID)
		refuses(c.Lead, "OUT_OF_SCOPE", `checkUser(id:%q,action:VIEW)`, c.Lawyer.ID)

		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		refuses(w.Root, "ACCOUNT_INACTIVE", `checkModule(key:"home",as:%q)`, c.Seller.ID)
		refuses(w.Root, "ACCOUNT_INACTIVE", `checkResource(key:"site",as:%q)`, c.Seller.ID)
		w.Root.Get(`resources(as:%q){totalCount}`, c.Seller.ID).Is(`{"totalCount":0}`)
	})
}

func TestADecisionThatNoRuleMadeRefuses(t *testing.T) {
	if (policy.Decision{}).Err() == nil {
		t.Fatal("it allows")
	}
}

func TestTheFirstStepHoldsForOpenCalls(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		w.Anon.With("X-Module", "admin").Refused("MODULE_ACCESS", `register(input:{login:"new",email:"new@example.test",password:%q})`, Password)
		w.Root.Do(`setUserPassword(userId:%q,password:%q,mustChange:true)`, c.Seller.ID, Password)
		w.SignIn("seller").Get(`viewer{user{groups{resources{totalCount}}}}`).At("user.groups").Is(`[{"resources":null}]`)
	}, "--captcha=none")
}

func TestEveryIdInTheInputMustBeSeen(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.assignRoles")
		c.Lead.Refused("NOT_FOUND landingGroupId", `createApiToken(input:{name:"t",landingGroupId:%q})`, c.Legal)
		c.Lead.Refused("NOT_FOUND remove", `changeUserRoles(userId:%q,remove:["nobody"])`, c.Seller.ID)
		c.Seller.Get(`groups(filter:{parentId:%q}){totalCount}`, c.Sales).Is(`{"totalCount":0}`)

		// Lead knows Lawyer by name, but not their ways of signing in.
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Lead.ID, c.Legal)
		enrolTOTP(w, c.Lawyer)
		execSQL(w, `INSERT INTO identities (user_id, provider, issuer, subject, created_at) SELECT id, 'p', `+
			`'i', 's', 1 FROM users WHERE login = 'lawyer'`)
		own := c.Lawyer.Get(`viewer{user{secondFactors{id} identities{id}}}`)
		c.Lead.Refused("NOT_FOUND", `removeSecondFactor(id:%q)`, own.Text("user.secondFactors.0.id"))
		c.Lead.Refused("NOT_FOUND", `unlinkIdentity(id:%q)`, own.Text("user.identities.0.id"))
	})
}

func TestScopeHoldsForRestoringAndForReadingWebhooks(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Lead.ID, c.Legal)
		c.Lead.Do(`deleteUser(id:%q)`, c.Seller.ID)
		c.Lead.Refused("OUT_OF_SCOPE", `restoreUser(id:%q,groupId:%q)`, c.Seller.ID, c.Legal)
		w.Grant(c.Lead.ID, "admin.system")
		c.Lead.Get(`webhooks{id}`).Is(`null`)
		w.Root.Get(`webhooks{id}`).Is(`[]`)
	})
}

func TestAnExpiredRoleStillOutranks(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"],expiresAt:%q)`, c.Seller.ID, w.In(time.Hour))
		w.Advance(2 * time.Hour)
		c.Lead.Refused("TARGET_OUTRANKS", `banUser(id:%q)`, c.Seller.ID)
	})
}

func TestBypassesServeOnlyUserAdministrators(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		w.Root.Do(`protectUser(userId:%q,protections:[DELETION])`, user.ID)
		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[DELETION])`, user.ID)
		user.Refused("PROTECTED", `deleteUser(id:%q)`, user.ID)
		w.Grant(user.ID, "admin.users=EDIT_ONLY")
		user.Do(`deleteUser(id:%q)`, user.ID)
	})
}

func TestAServiceUserHasNoPasswordToChange(t *testing.T) {
	Scenario(t, func(w *World) {
		robot, _ := tokenFor(w.Root, w.Root.Do(`createUser(input:{login:"robot",groupIds:["group_2"],service:true}){user{id}}`).Text("user.id"))
		robot.Refused("NOT_APPLICABLE", `changePassword(currentPassword:"",newPassword:%q)`, Password)
	})
}

func TestProfileNamesStayUnique(t *testing.T) {
	Scenario(t, func(w *World) {
		create := func(name string) string {
			return w.Root.Do(`createProfile(input:{name:%q}){profile{id}}`, name).Text("profile.id")
		}
		first, second := create("One"), create("Two")
		const rename = `updateProfile(id:%q,input:{name:"ONE"})`
		w.Root.Refused("NAME_TAKEN", rename, second)
		w.Root.Do(`deleteProfile(id:%q)`, first)
		w.Root.Do(rename, second)
		w.Root.Refused("NAME_TAKEN", `restoreProfile(id:%q)`, first)
	})
}

func TestMovingTakesDeleteAndShareOnAllThatMoves(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`registerModule(input:{key:"cms",name:"CMS",resourceTypes:[{name:"memo"}]})`)
		w.Root.Do(`upsertResources(inputs:[{key:"s",title:"S"},{key:"t",title:"T"},
			{key:"s/a",parent:"s",title:"A"},{key:"s/a/m",parent:"s/a",title:"M",type:"cms.memo"}])`)
		needed := list("content.page.delete", "content.page.share", "cms.memo.delete", "cms.memo.share", "content.page.create")
		mover := w.User("mover", "group_2", append(list("cms.memo.view"), needed...)...)
		const move = `moveResource(key:"s/a",parent:"t")`
		for _, permission := range needed {
			w.Grant(mover.ID, "-"+permission)
			mover.Refused("PERMISSION_MISSING", move)
			w.Grant(mover.ID, permission)
		}
		mover.Do(move)
	})
}

func TestAViewThatExpiresCannotBeGranted(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`createResource(input:{key:"site",title:"Site",clearance:9})`)
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[ADMINISTRATOR],expiresAt:%q)`, c.Lead.ID, w.In(time.Hour))
		c.Lead.Refused("NOT_HELD", `setResourceGrants(key:"site",grants:[{userId:%q,view:true}])`, c.Seller.ID)
	})
}

func TestASubscriptionTellsOnlyOfResourcesInView(t *testing.T) {
	Scenario(t, func(w *World) {
		user := w.User("user", "group_2")
		create := func(key string, clearance int) string {
			return w.Root.Do(`createResource(input:{key:%q,title:"T",clearance:%d}){resource{id}}`, key, clearance).Text("resource.id")
		}
		changes := follow(user, "")
		create("shut", 9)
		changes.hears("createResource " + create("open", 0))
	})
}
