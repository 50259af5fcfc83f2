package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	. "bailiwick/test/testkit"
)

// addIdentity links a user to a provider that is not configured, and returns the identity's id.
func addIdentity(w *World, userID string) string {
	execSQL(w, fmt.Sprintf(`INSERT INTO identities (user_id, provider, issuer, subject, created_at) VALUES (%d, 'old', 'old', '%s', 1)`,
		ids.User.Parse(userID), userID))
	return w.Root.Get(`user(id:%q){identities{id}}`, userID).Text("identities.0.id")
}

// ways lists each way of changing an account, the protections that block it, and what users get when
// they try it on themselves: "free" if no protection applies, "bound" if they do, or a rule. In a
// call, @ is the user, and # makes a name unique.
var ways = []struct{ call, blockedBy, own, action string }{
	{`updateUser(id:@,input:{login:"new#"})`, "LOGIN ALL_EDITS", "free", "CHANGE_LOGIN"},
	{`updateUser(id:@,input:{email:"new#@example.test"})`, "EMAIL PASSWORD ALL_EDITS", "free", "CHANGE_EMAIL"},
	{`updateUser(id:@,input:{firstName:"New"})`, "ALL_EDITS", "bound", "EDIT"},
	{`updateUser(id:@,input:{firstName:null})`, "", "free", ""},
	{`setUserAttributes(userId:@,values:$attributes)`, "ALL_EDITS", "bound", ""},
	{`setUserSettings(userId:@,module:"home",values:{a:1})`, "ALL_EDITS", "bound", ""},
	{`setUserPassword(userId:@,password:"` + OtherPassword + `")`, "PASSWORD ALL_EDITS", "INVALID", ""},
	{`createApiToken(input:{name:"t",userId:@})`, "PASSWORD ALL_EDITS", "bound", ""},
	{`rotateApiToken(id:TOKEN)`, "PASSWORD ALL_EDITS", "bound", ""},
	{`revokeApiToken(id:TOKEN)`, "PASSWORD ALL_EDITS", "free", ""},
	{`removeSecondFactor(id:FACTOR)`, "PASSWORD ALL_EDITS", "bound", ""},
	{`resetSecondFactors(userId:@)`, "PASSWORD ALL_EDITS", "bound", ""},
	{`impersonate(userId:@,reason:"Test")`, "PASSWORD ALL_EDITS", ownData, "IMPERSONATE"},
	{`sendPasswordReset(userId:@)`, "", "free", ""},
	{`unlinkIdentity(id:IDENTITY)`, "IDENTITIES", "free", "MANAGE_IDENTITIES"},
	{`banUser(id:@)`, "STATUS ALL_EDITS", ownData, "CHANGE_STATUS"},
	{`unbanUser(id:@)`, "STATUS ALL_EDITS", ownData, ""},
	{`approveUser(id:@)`, "STATUS ALL_EDITS", ownData, ""},
	{`bulkUpdateUsers(ids:[@],change:{action:BAN}){results{problem{rule}}}`, "STATUS ALL_EDITS", ownData, ""},
	{`changeUserRoles(userId:@,add:["spare"])`, "ROLES ALL_EDITS", ownData, "CHANGE_ROLES"},
	{`bulkUpdateUsers(ids:[@],change:{addRoles:["spare"]}){results{problem{rule}}}`, "ROLES ALL_EDITS", ownData, ""},
	{`setUserPermissions(userId:@,permissions:[{key:"admin.access",allowed:true}])`, "ROLES ALL_EDITS", ownData, "CHANGE_RIGHTS"},
	{`changeManagedGroups(userId:@,add:[GROUP])`, "ROLES ALL_EDITS", ownData, ""},
	{`changeReachableGroups(userId:@,add:[GROUP])`, "ROLES ALL_EDITS", ownData, ""},
	{`setUserClearance(userId:@,input:{level:0})`, "ROLES ALL_EDITS", ownData, ""},
	{`changeUserGroups(userId:@,add:[GROUP])`, "ALL_EDITS", ownData, "CHANGE_GROUPS"},
	{`bulkUpdateUsers(ids:[@],change:{addGroups:[GROUP]}){results{problem{rule}}}`, "ALL_EDITS", ownData, ""},
	{`setUserProfile(userId:@,profileId:"profile_1")`, "ALL_EDITS", ownData, ""},
	{`setUserModuleAccess(userId:@,module:"admin",access:ALLOW)`, "ALL_EDITS", ownData, ""},
	{`deleteUser(id:@)`, "DELETION", "bound", "DELETE"},
	{`deleteUser(id:@,permanent:true)`, "DELETION", "bound", ""},
	{`bulkUpdateUsers(ids:[@],change:{action:DELETE}){results{problem{rule}}}`, "DELETION", "bound", ""},
	{`protectUser(userId:@,protections:[])`, "", ownData, ""},
}

const ownData = "OWN_ADMINISTRATIVE_DATA"

func TestEachProtectionAgainstEachWayOfChanging(t *testing.T) {
	t.Parallel()
	for _, protection := range snapshot.AllProtections.Names() {
		t.Run(string(protection), func(t *testing.T) {
			Scenario(t, func(w *World) { tryEachWay(w, protection) })
		})
	}
}

func tryEachWay(w *World, protection snapshot.Protection) {
	c := w.Company()
	w.Root.Do(`createRole(input:{key:"spare",name:"Spare"})`)
	w.Root.Do(`createProfile(input:{name:"P"})`)
	w.Root.Do(`registerModule(input:{key:"m",name:"M",attributes:[{name:"a",label:"A",type:TEXT}]})`)
	w.Root.Do(`setRolePermissions(key:"authenticated",permissions:%s)`, Grants("portal.changeOwnLogin"))
	rights := list("admin.users=FULL_CONTROL", "admin.assignRoles", "admin.impersonate", "admin.protections")
	bypassing, bound, super := w.Manager("bypassing", "group_2", c.Sales, rights...),
		w.Manager("bound", "group_2", c.Sales, rights...), w.User("super", "group_2")
	w.Root.Do(`setUserBypasses(userId:%q,bypasses:[%s])`, bypassing.ID, protection)
	w.Root.Do(`setUserBypasses(userId:%q,bypasses:%s)`, bound.ID,
		(snapshot.AllProtections &^ snapshot.ProtectionsOf([]snapshot.Protection{protection})).Names())
	w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, super.ID)

	made := 0
	for _, way := range ways {
		blocked := map[bool]string{true: "PROTECTED", false: "ok"}[slices.Contains(strings.Fields(way.blockedBy), string(protection))]
		own := map[string]string{"free": "ok", "bound": blocked, ownData: ownData, "INVALID": "INVALID"}[way.own]
		for actor, want := range map[*Client]string{bypassing: "ok", bound: blocked, nil: own, super: "ok"} {
			made++
			target := w.User(fmt.Sprint("target", made), c.North)
			fill := list(":@", fmt.Sprintf(":%q", target.ID), "[@", fmt.Sprintf("[%q", target.ID), "new#",
				fmt.Sprint("new", made), "GROUP", fmt.Sprintf("%q", c.Sales))
			switch {
			case strings.Contains(way.call, "TOKEN"):
				_, id := tokenFor(target, target.ID)
				fill = append(fill, "TOKEN", `"`+id+`"`)
			case strings.Contains(way.call, "FACTOR"):
				enrolTOTP(w, target)
				fill = append(fill, "FACTOR", target.Get(`viewer{user{secondFactors{id}}}`).At("user.secondFactors.0.id").String())
			case strings.Contains(way.call, "IDENTITY"):
				fill = append(fill, "IDENTITY", `"`+addIdentity(w, target.ID)+`"`)
			}
			if actor == nil && way.own == ownData {
				// They must see what they name, or it would not be found.
				w.Grant(target.ID, "portal.reachEverybody", "admin.profiles=READ_ONLY")
			}
			w.Root.Do(`protectUser(userId:%q,protections:[%s])`, target.ID, protection)
			if actor == nil {
				actor = target
			}
			if way.action != "" {
				Equal(w, slices.Contains(actor.Get(`user(id:%q){viewerCan}`, target.ID).Texts("viewerCan"), way.action),
					want == "ok", way.action, actor.ID)
			}
			operation := "mutation"
			if strings.Contains(way.call, "$") {
				operation = `mutation($attributes:JSON!)`
			}
			call := strings.NewReplacer(fill...).Replace(way.call)
			if !strings.HasSuffix(call, "}") {
				call += "{__typename}"
			}
			if reply := actor.Send(operation+"{result:"+call+"}", `{"attributes":{"m.a":"x"}}`); outcomeOf(reply, want) != want {
				w.Errorf("%s by %s: wanted %s, got %s", way.call, actor.ID, want, reply.Body)
			}
		}
	}
}

func TestARoleCannotBeTakenToShedItsProtections(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.assignRoles", "admin.roles=FULL_CONTROL")
		w.Root.Do(`createRole(input:{key:"vital",name:"Vital"})`)
		w.Root.Do(`protectRole(key:"vital",protections:[DELETION])`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["vital"])`, c.Seller.ID)
		w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[ROLES]})`)
		c.Lead.Get(`users(filter:{protected:true}){nodes{protections effectiveProtections}}`).At("nodes").
			Is(`[{"protections":[],"effectiveProtections":["DELETION"]}]`)
		c.Lead.Refused("PROTECTED", `changeUserRoles(userId:%q,remove:["vital"])`, c.Seller.ID)
		c.Lead.Refused("PROTECTED", `changeUserRoles(userId:%q,add:["vital"],expiresAt:%q)`, c.Seller.ID, w.In(time.Second))
		c.Lead.Refused("PROTECTED", `deleteRole(key:"vital")`)
		w.Root.Do(`protectRole(key:"authenticated",protections:[DELETION])`)
		c.Lead.Do(`deleteRole(key:"vital")`)
		c.Lead.Refused("PROTECTED", `deleteUser(id:%q)`, c.Seller.ID)
		w.Root.Refused("INVALID", `protectRole(key:"owner",protections:[DELETION])`)
		checkConsistent(w)
	})
}

func TestBypassesAreGivenOnlyByThoseWhoHoldThem(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.protections", "admin.assignRoles", "admin.roles=FULL_CONTROL",
			"admin.managePermissions", "admin.manageAllGroups")
		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[STATUS])`, c.Lead.ID)
		administers, peer := Grants("admin.users=EDIT_ONLY"), w.Manager("peer", c.North, c.North, "admin.users=EDIT_ONLY")
		c.Lead.Do(`createRole(input:{key:"admins",name:"A",permissions:%s})`, administers)
		c.Lead.Do(`createRole(input:{key:"later",name:"L"})`)
		c.Lead.Do(`changeUserRoles(userId:%q,add:["later"])`, c.Seller.ID)

		c.Lead.Refused("NOT_HELD", `setUserBypasses(userId:%q,bypasses:[ROLES])`, c.Seller.ID)
		c.Lead.Refused("NOT_HELD", `setUserBypasses(userId:%q,bypasses:[])`, peer.ID)
		c.Lead.Refused("NOT_HELD", `updateProtectionSettings(input:{defaultBypasses:[]})`)
		c.Lead.Refused("NOT_HELD", `setUserPermissions(userId:%q,permissions:%s)`, c.Seller.ID, administers)
		c.Lead.Refused("NOT_HELD", `changeUserRoles(userId:%q,add:["admins"])`, c.Seller.ID)
		c.Lead.Refused("NOT_HELD", `createUser(input:{login:"a",groupIds:[%q],roles:["admins"]})`, c.North)
		c.Lead.Refused("NOT_HELD", `setRolePermissions(key:"later",permissions:%s)`, administers)
		c.Lead.Refused("TARGET_OUTRANKS", `banUser(id:%q)`, peer.ID)

		c.Lead.Do(`setUserBypasses(userId:%q,bypasses:[STATUS]){user{bypasses{own}}}`, c.Seller.ID).At("user.bypasses.own").Is(`true`)
		c.Lead.Do(`setUserPermissions(userId:%q,permissions:%s)`, c.Seller.ID, administers)
		c.Lead.Refused("NOT_HELD", `resetUserBypasses(userId:%q)`, c.Seller.ID)
		peer.Get(`user(id:%q){bypasses{own}}`, c.Seller.ID).Is(`{"bypasses":null}`)
		Equal(w, logins(peer, "ownBypasses:true"), list())
		Equal(w, logins(c.Lead, "ownBypasses:true"), list("lead", "seller"))
	})
}

func TestClearance(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		const set = `setUserClearance(userId:%q,input:{%s})`
		w.Root.Refused("INVALID level", set, c.Lead.ID, "level:10")
		w.Root.Refused("INVALID level", set, c.Lead.ID, "level:null")
		w.Root.Do(set, c.Lead.ID, "level:3")
		c.Lead.Do(set, c.Seller.ID, "level:3")
		c.Lead.Refused("NOT_HELD", set, c.Seller.ID, "level:4")
		c.Lead.Refused("NOT_HELD", `createUser(input:{login:"a",groupIds:[%q],clearance:{level:4}})`, c.North)

		w.Root.Do(set, c.Seller.ID, fmt.Sprintf("level:5,expiresAt:%q", w.In(time.Hour)))
		Equal(w, accesses(c.Seller, "admin"), true)
		w.Advance(2 * time.Hour)
		Equal(w, accesses(c.Seller, "admin"), false)
		c.Seller.Get(`viewer{user{clearance{level effectiveLevel executive}}}`).At("user.clearance").
			Is(`{"level":5,"effectiveLevel":1,"executive":false}`)
		c.Lead.Refused("NOT_HELD", set, c.Seller.ID, "expiresAt:null")
		c.Lead.Refused("TARGET_OUTRANKS", `setUserPassword(userId:%q,password:%q)`, c.Seller.ID, OtherPassword)

		w.Root.Do(set, c.Lead.ID, fmt.Sprintf("level:9,expiresAt:%q", w.In(time.Hour)))
		c.Lead.Refused("NOT_HELD", set, c.Seller.ID, "level:2")
		w.Grant(c.Lead.ID, "content.administer")
		c.Lead.Do(set, c.Seller.ID, "level:9")
		checkConsistent(w)
	})
}

func TestPasswordsMustScoreTheAccountsClearance(t *testing.T) {
	Scenario(t, func(w *World) {
		const middling = "xkqzvmtbr" // scores 4
		w.Root.Refused("WEAK_PASSWORD password", `createUser(input:{login:"a",groupIds:["group_2"],password:%q,clearance:{level:5}})`, middling)
		id := w.Root.Do(`createUser(input:{login:"kim",groupIds:["group_2"],password:%q}){user{id}}`, middling).Text("user.id")
		for _, step := range []struct{ level, outcome string }{{"4", "SIGNED_IN"}, {"5", "PASSWORD_CHANGE_REQUIRED"}} {
			w.Root.Do(`setUserClearance(userId:%q,input:{level:%s})`, id, step.level)
			w.Anon.Do(signIn+`{outcome}`, "kim", middling).At("outcome").Is("%q", step.outcome)
		}
		kim := w.SignInWith("kim", middling)
		kim.Get(`passwordStrength(password:"xkqzvkimtbr"){score required acceptable}`).Is(`{"score":3,"required":5,"acceptable":false}`)
		kim.Refused("WEAK_PASSWORD", `changePassword(currentPassword:%q,newPassword:"zqkxvmtbr")`, middling)
		w.Root.Do(`updateSystemSettings(input:{basePasswordStrength:4})`)
		kim.Do(`changePassword(currentPassword:%q,newPassword:"zqkxvmtbr")`, middling)
	})
}

func TestImpersonation(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Grant(c.Lead.ID, "admin.impersonate")
		deputy := w.Manager("deputy", c.North, c.Sales, "admin.users=FULL_CONTROL", "admin.impersonate")
		become := func() *Client {
			return w.Anon.WithToken(c.Lead.Do(`impersonate(userId:%q,reason:"Ticket 7"){token}`, deputy.ID).Text("token"))
		}
		masked := become()
		masked.Get(`viewer{user{login} impersonator{displayName}}`).Is(`{"user":{"login":"deputy"},"impersonator":{"displayName":"lead"}}`)
		masked.Do(`updateUser(id:%q,input:{firstName:"Kim"})`, c.Seller.ID)
		w.Root.Get(`auditEvents(first:1){nodes{actor{userId} impersonator{userId}}}`).At("nodes.0").
			Is(`{"actor":{"userId":%q},"impersonator":{"userId":%q}}`, deputy.ID, c.Lead.ID)
		for _, call := range list(`updateUser(id:%q,input:{email:"x@example.test"})`,
			`createApiToken(input:{name:"t",userId:%q})`, `deleteUser(id:%q)`, `resetSecondFactors(userId:%q)`) {
			masked.Refused("IMPERSONATING", call, deputy.ID)
		}
		masked.Refused("IMPERSONATING", `changePassword(currentPassword:%q,newPassword:%q)`, Password, OtherPassword)
		masked.Refused("IMPERSONATING", `impersonate(userId:%q,reason:"Further")`, c.Seller.ID)
		masked.Refused("OWN_ADMINISTRATIVE_DATA", `changeManagedGroups(userId:%q,add:[%q])`, c.Lead.ID, c.North)
		masked.Refused("OWN_ADMINISTRATIVE_DATA", `updateUser(id:%q,input:{phone:"555 0100"})`, c.Lead.ID)
		masked.Refused("OWN_ADMINISTRATIVE_DATA", `setUserSettings(userId:%q,module:"home",values:{a:1})`, c.Lead.ID)
		c.Lead.Refused("INVALID reason", `impersonate(userId:%q,reason:" ")`, deputy.ID)

		w.Grant(deputy.ID, "admin.system")
		masked.IsSignedOut()
		w.Grant(deputy.ID, "-admin.system")
		masked.IsSignedOut()
		masked = become()
		w.Advance(time.Hour)
		masked.IsSignedOut()
		masked = become()
		w.Root.Do(`setUserPassword(userId:%q,password:%q)`, c.Lead.ID, OtherPassword)
		masked.IsSignedOut()
		checkConsistent(w)
	})
}
