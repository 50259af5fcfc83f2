package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"bailiwick/internal/authz/capability"
	. "bailiwick/test/testkit"
)

func TestTheUnseenAnswersAsTheMissing(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.audit")
		session := c.Lawyer.Get(`viewer{user{sessions{id}}}`).Text("user.sessions.0.id")
		profile := w.Root.Do(`createProfile(input:{name:"P"}){profile{id}}`).Text("profile.id")
		w.Root.Do(`registerModule(input:{key:"secret",name:"S"})`)
		same := func(caller *Client, operation, hidden, missing string, calls ...string) {
			for _, call := range calls {
				Equal(w, caller.Try(operation, call, hidden).Body, caller.Try(operation, call, missing).Body, call)
			}
		}
		same(c.Lead, "query", c.Lawyer.ID, "user_999", `user(id:%q)`, `node(id:%q)`, `users(filter:{ids:[%q]}){totalCount}`,
			`checkUser(id:%q,action:VIEW){allowed rule reason trace}`, `checkReach(id:%q){rule reason trace}`, `checkModule(key:"home",as:%q)`,
			`auditEvents(filter:{targetId:%q}){totalCount}`, `auditEvents(filter:{actorId:%q}){totalCount}`)
		same(c.Lead, "mutation", c.Lawyer.ID, "user_999", `updateUser(id:%q,ifVersion:9,input:{login:"lawyer"})`,
			`updateUser(id:%q,input:{login:null})`,
			`restoreUser(id:%q)`, `setUserAttributes(userId:%q,values:{a:1})`, `setUserPassword(userId:%q,password:"x")`,
			`deleteUser(id:%q,permanent:true)`)
		same(c.Lead, "query", c.Legal, "group_999", `group(id:%q)`, `users(filter:{groupId:%q}){totalCount}`,
			`checkGroup(id:%q,action:DELETE){rule reason trace}`)
		same(c.Lead, "mutation", c.Legal, "group_999", `updateGroup(id:%q,ifVersion:9,input:{name:null})`, `restoreGroup(id:%q)`,
			`changeUserGroups(userId:"`+c.Seller.ID+`",remove:[%q])`)
		same(c.Lead, "mutation", "group_2", "group_999", `deleteGroup(id:%q)`, `updateSystemSettings(input:{defaultGroupId:%q})`)
		same(c.Lead, "mutation", session, "session_999", `revokeSession(id:%q)`)
		same(c.Seller, "query", "secret", "nothing", `module(key:%q)`, `checkModule(key:%q){rule reason trace}`,
			`permissions(module:%q)`, `viewer{user{settings(module:%q)}}`)
		same(c.Seller, "mutation", "secret", "nothing", `registerModule(input:{key:%q,name:"N"})`, `deleteModule(key:%q)`,
			`setUserSettings(userId:"`+c.Seller.ID+`",module:%q,values:{})`, `createApiToken(input:{name:"t",module:%q})`)
		same(c.Seller, "mutation", profile, "profile_999", `updateProfile(id:%q,ifVersion:9,input:{name:null})`, `restoreProfile(id:%q)`)
	})
}

func TestEdgesDoNotLeadToWhatIsHidden(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		for _, change := range list("changeUserGroups", "changeManagedGroups", "changeReachableGroups") {
			w.Root.Do(`%s(userId:%q,add:[%q])`, change, c.Seller.ID, c.Legal)
		}
		c.Lead.Get(`user(id:%q){groups{name} memberships{group{name}} managedGroups{name} reachableGroups{name} createdBy{userId}}`, c.Seller.ID).
			Is(`{"groups":[{"name":"North"}],"memberships":[{"group":{"name":"North"}}],"managedGroups":[],"reachableGroups":[],"createdBy":null}`)
		c.Seller.Get(`reachableUsers{nodes{displayName user{login}}}`).At("nodes").
			Is(`[{"displayName":"lawyer","user":null},{"displayName":"seller","user":{"login":"seller"}}]`)
	})
}

func TestGuardedFields(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		reader := w.Manager("reader", "group_2", c.Sales, "admin.users=READ_ONLY")
		reader.Get(`user(id:%q){sessions{id} apiTokens{id}}`, c.Seller.ID).Is(`{"sessions":null,"apiTokens":null}`)
		c.Lead.Get(`user(id:%q){sessions{current} apiTokens{id}}`, c.Seller.ID).Is(`{"sessions":[{"current":false}],"apiTokens":[]}`)
		c.Seller.Get(`role(key:"author"){name permissions{key}}`).Is(`{"name":"Author","permissions":null}`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["author"])`, c.Seller.ID)
		c.Seller.Get(`role(key:"author"){permissions{key}}`).At("permissions.key").Is(`["admin.access","content.page.create"]`)
		c.Lead.Get(`systemSettings{defaultGroup{id}}`).Is(`{"defaultGroup":null}`)
		masker := w.Manager("masker", "group_2", c.Sales, "admin.impersonate")
		lacks(w, masker.Get(`checkUser(id:%q,action:IMPERSONATE){rule reason}`, c.Lead.ID).String(), "admin.")
		// Scope gives no reach.
		reader.Get(`checkReach(id:%q){allowed rule}`, c.Seller.ID).Is(`{"allowed":false,"rule":"OUT_OF_REACH"}`)
	})
}

func TestAskingAboutSomebodyElse(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		backEnd := w.User("backend", "group_2", "admin.checkAccess")
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
		const reach = `checkReach(id:%q,as:%q){allowed rule}`
		c.Lawyer.Get(reach, c.Lawyer.ID, c.Seller.ID).Is(`null`)
		c.Lead.Get(reach, c.Lawyer.ID, c.Seller.ID).Is(`{"allowed":false,"rule":"NOT_FOUND"}`)
		backEnd.Get(reach, c.Lawyer.ID, c.Seller.ID).Is(`{"allowed":true,"rule":"GRANTED"}`)
		backEnd.Get(reach, c.Lawyer.ID, "user_999").Is(`null`)
		w.Anon.Get(`checkPermission(key:"content.page.view",as:"anonymous"){allowed}`).Is(`{"allowed":true}`)

		const level = `checkPermission(key:"admin.users",level:%s,as:%q){allowed rule}`
		w.Grant(c.Seller.ID, "admin.users=EDIT_ONLY")
		backEnd.Get(level, "null", c.Seller.ID).At("allowed").Is(`true`)
		backEnd.Get(level, "CREATE_AND_EDIT", c.Seller.ID).Is(`{"allowed":false,"rule":"PERMISSION_MISSING"}`)
		backEnd.QueryRefused("INVALID key", `checkPermission(key:"no.such")`)
		backEnd.QueryRefused("INVALID level", `checkPermission(key:"admin.audit",level:READ_ONLY)`)
		backEnd.Get(`whoHolds(key:"admin.users"){nodes{displayName}}`).At("nodes.displayName").Is(`["admin","lead","seller"]`)
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		backEnd.Get(level, "null", c.Seller.ID).Is(`{"allowed":false,"rule":"ACCOUNT_INACTIVE"}`)
		backEnd.Get(`whoHolds(key:"admin.users"){totalCount}`).Is(`{"totalCount":2}`)
	})
}

func TestChecksListsAndMutationsAgree(t *testing.T) {
	// Each of these would succeed without changing anything that a later one depends on.
	mutations := map[string]string{
		"EDIT": `updateUser(id:%q,input:{})`, "CHANGE_STATUS": `unbanUser(id:%q)`, "CHANGE_GROUPS": `changeUserGroups(userId:%q)`,
		"CHANGE_RIGHTS": `changeManagedGroups(userId:%q)`, "CHANGE_ROLES": `changeUserRoles(userId:%q)`, "RESTORE": `restoreUser(id:%q)`,
		"CHANGE_LOGIN": `updateUser(id:%q,input:{login:"renamed#"})`,
	}
	Scenario(t, func(w *World) {
		c := w.Company()
		boss, desk := w.User("boss", c.North), w.Manager("desk", c.North, c.Sales, "admin.users=EDIT_ONLY", "admin.assignRoles")
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, boss.ID)
		people, renames := []*Client{w.Root, c.Lead, c.Seller, c.Lawyer, boss, desk}, 0
		for _, target := range people {
			for _, action := range capability.UserActions {
				who := w.Root.Get(`whoCanManage(userId:%q,action:%s){nodes{userId}}`, target.ID, action).Texts("nodes.userId")
				for _, actor := range people {
					about := fmt.Sprint(actor.ID, " ", action, " ", target.ID)
					decision := actor.Get(`checkUser(id:%q,action:%s){allowed rule}`, target.ID, action)
					allowed := decision.Text("allowed") == "true"
					Equal(w, slices.Contains(who, actor.ID), allowed, about)
					Equal(w, strings.Contains(actor.Get(`user(id:%q){viewerCan}`, target.ID).String(), `"`+string(action)+`"`), allowed, about)
					if call, found := mutations[string(action)]; found {
						renames++
						reply := actor.Try("mutation", strings.Replace(call, "#", fmt.Sprint(renames), 1), target.ID)
						if Equal(w, reply.Errors == nil, allowed, about, reply.Body); !allowed {
							reply.Failed(w, decision.Text("rule"))
						}
					}
				}
			}
		}
		c.Lead.Get(`group(id:%q){viewerCan}`, c.Sales).At("viewerCan").Is(`["VIEW","EDIT","CREATE_CHILD","CREATE_USER","MANAGE_MEMBERS"]`)
		c.Lead.Get(`viewer{canCreate}`).At("canCreate").Is(`["USER","GROUP"]`)
		w.Root.Get(`viewer{canCreate}`).At("canCreate").Is(`["USER","GROUP","ROOT_GROUP","ROLE","PROFILE","MODULE"]`)
		c.Seller.Get(`viewer{canCreate}`).At("canCreate").Is(`[]`)
	})
}

func TestAnUnseenOwnerCannotBeGuessed(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Seller.ID, "content.page.edit")
		w.Root.Do(`createResource(input:{key:"site",title:"Site",ownerId:%q})`, c.Lawyer.ID)
		const guess = `updateResource(key:"site",input:{ownerId:%q})`
		Equal(w, c.Seller.Try("mutation", guess, c.Lawyer.ID).Body, c.Seller.Try("mutation", guess, "user_999").Body)
		w.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, c.Seller.ID, c.Legal)
		c.Seller.Do(guess, c.Lawyer.ID)
	})
}

func TestOnlyWhoMayShareCanTellWhoIsOnAResource(t *testing.T) {
	Scenario(t, func(w *World) {
		c, gone := w.Company(), w.Group("Gone", "")
		w.Root.Do(`createResource(input:{key:"site",title:"Site",groupIds:[%q]})`, gone)
		w.Root.Do(`deleteGroup(id:%q)`, gone)
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[EDITOR])`, c.Lawyer.ID)
		w.Root.Do(`setResourceGrants(key:"site",grants:[{userId:%q,view:true},{role:"authenticated",view:true}])`, c.Lawyer.ID)
		removals := []struct{ call, hidden, missing string }{
			{`revokeKey(resource:"site",holderId:%q)`, c.Lawyer.ID, "user_999"},
			{`setResourceGrants(key:"site",grants:[{userId:%q}])`, c.Lawyer.ID, "user_999"},
			{`changeResourceAudience(key:"site",remove:[%q])`, gone, "group_999"},
		}
		for _, r := range removals {
			Equal(w, c.Seller.Refused("NOT_FOUND", r.call, r.hidden), c.Seller.Refused("NOT_FOUND", r.call, r.missing), r.call)
		}
		for _, field := range list("add", "remove") {
			c.Seller.Refused("NOT_FOUND "+field, `changeResourceAudience(key:"site",%s:[%q])`, field, gone)
			c.Seller.Refused("NOT_FOUND "+field, `changeResourceAudience(key:"site",%s:["group_999"])`, field)
		}
		w.Root.Do(`issueKey(resource:"site",holderId:%q,roles:[ADMINISTRATOR,EDITOR])`, c.Seller.ID)
		for _, r := range removals {
			c.Seller.Do(r.call, r.hidden)
		}
	})
}
