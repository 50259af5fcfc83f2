package test

import (
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

const (
	accept      = `acceptInvitation(token:%q)`
	acceptAsNew = `acceptInvitation(token:%q,account:{password:"` + Password + `"})`
)

func TestAnInvitationMakesAnAccountOnce(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.Root.Do(`updateUser(id:%q,input:{firstName:"Ada {{siteUrl}}"})`, v.ada.ID)
		v.ada.Do(`inviteByEmail(input:{email:"new@example.test",groupId:%q,roles:[{role:"reader",within:%[1]q}]})`, v.team)
		mail := v.OneMail("new@example.test")
		Equal(v, mail.Subject, "Ada {{siteUrl}} invites you to Team")
		contains(v, mail.Link, "/invitation?token=")
		v.Anon.Get(`invitationLink(token:%q){email groupName hasAccount canCreateAccount}`, mail.Token).
			Is(`{"email":"new@example.test","groupName":"Team","hasAccount":false,"canCreateAccount":true}`)

		// A slip does not use up the link.
		v.Anon.Refused("WEAK_PASSWORD", `acceptInvitation(token:%q,account:{password:"a"})`, mail.Token)
		v.Anon.Refused("NAME_TAKEN", `acceptInvitation(token:%q,account:{login:"gil"})`, mail.Token)
		v.Anon.Refused("INVALID", `acceptInvitation(token:%q,account:{login:"gil@example.test"})`, mail.Token)
		v.Anon.Do(acceptAsNew, mail.Token)
		v.Anon.Refused("INVALID", acceptAsNew, mail.Token)
		newcomer := v.SignIn("new@example.test")
		newcomer.Get(`viewer{user{emailVerified memberships{kind}}}`).At("user").Is(`{"emailVerified":true,"memberships":[{"kind":"ASSIGNED"}]}`)
		Equal(v, reads(newcomer, v.team), "GRANTED")

		late := v.invite(v.ada, "late@example.test", v.team)
		v.Advance(7 * 24 * time.Hour)
		v.Anon.Get(`invitationLink(token:%q){email}`, late).Is(`null`)
		v.Anon.Refused("INVALID", acceptAsNew, late)
		Must(v, v.App.Sweep(v.Context()))
		Equal(v, rowCount(v.World, "invitations"), 0)
	})
}

// Keycloak's CVE-2026-1529 and CVE-2026-16072 let an inviter read or forge the link.
func TestAnInviterLearnsNeitherTheLinkNorWhetherThereIsAnAccount(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const fields = `{invitation{group{id} roles{role{key}} invitedBy{userId}}}`
		const send = `inviteByEmail(input:{email:%q,groupId:%q})` + fields
		Equal(v, v.ada.Do(send, "gil@example.test", v.team).String(), v.ada.Do(send, "nobody@example.test", v.team).String())
		token := v.OneMail("gil@example.test").Token
		lacks(v, v.Root.Get(`auditEvents{nodes{changes{before after}}}`).String()+v.Logs.String(), token)
		Equal(v, rowCount(v.World, "invitations WHERE hash = '"+token+"'"), 0)
		for _, stranger := range []*Client{v.Anon, v.ada, v.gus} {
			stranger.Refused("INVALID", accept, token)
		}
		v.gil.Refused("INVALID", accept, strings.ToUpper(token))
		v.Anon.WithToken(v.gus.Do(`createApiToken(input:{name:"Theirs",userId:%q}){token}`, v.gil.ID).Text("token")).
			Refused("INVALID", accept, token)
		v.gil.Do(accept, token)
	})
}

func TestAnInvitationIsJudgedAgainAsItsInvitersAct(t *testing.T) {
	onVendor(t, func(v *vendor) {
		deputy := v.User("deputy", v.acme)
		v.ada.Do(give, deputy.ID, "administrator", v.acme)
		first := v.invite(deputy, "new@example.test", v.team, "reader")
		id := v.ada.Get(`invitations{nodes{id}}`).Text("nodes.0.id")
		clerk := v.staff("clerk", v.acme, v.acme, "admin.users=CREATE_AND_EDIT")
		for _, other := range []*Client{clerk, v.gus, v.amy} {
			other.Get(`invitations{totalCount}`).Is(`{"totalCount":0}`)
			other.Get(`node(id:%q){id}`, id).Is(`null`)
			other.Refused("NOT_FOUND", `revokeInvitation(id:%q)`, id)
		}
		v.ada.Do(take, deputy.ID, "administrator", v.acme)
		v.Anon.Refused("INVALID", acceptAsNew, first)

		v.ada.Do(`resendInvitation(id:%q){invitation{invitedBy{userId}}}`, id).At("invitation.invitedBy.userId").Is(`%q`, v.ada.ID)
		second := v.OneMail("new@example.test").Token
		v.Anon.Refused("INVALID", acceptAsNew, first)
		v.ada.Do(`revokeInvitation(id:%q)`, id)
		v.Anon.Refused("INVALID", acceptAsNew, second)

		support := v.User("support", "group_2")
		v.Root.Do(give, support.ID, "administrator", v.top)
		support.Refused("INVALID", accept, v.invite(support, "support@example.test", v.acme, "reader"))
		v.ada.Refused("INVALID", `inviteByEmail(input:{email:"",groupId:%q})`, v.team)
		v.Root.Refused("TENANT_BORDER", `inviteByEmail(input:{email:"a@example.test",groupId:%q,roles:[{role:"reader",within:%q}]})`,
			v.team, v.globex)
	})
}

func TestInvitationsAreRateLimited(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const send = `inviteByEmail(input:{email:"%s@example.test",groupId:%q})`
		for range 5 {
			v.ada.Do(send, "same", v.team)
		}
		v.ada.Refused("RATE_LIMITED", send, "SAME", v.acme)
		v.gus.Do(send, "same", v.globex)
		v.ada.Do(send, "other", v.team)
		v.ada.Refused("RATE_LIMITED", send, "third", v.team)
		v.Root.Do(send, "third", v.team)
		v.Root.Refused("RATE_LIMITED", send, "fourth", v.team)
		v.ada.Get(`invitations{totalCount}`).Is(`{"totalCount":7}`)
	}, "--max-invitations-per-inviter=6", "--max-invitations-per-tenant=7")
}

func TestTheHolderOfALinkCanTakeAnAddressThatWasNeverConfirmed(t *testing.T) {
	onVendor(t, func(v *vendor) {
		squatter := v.gus.Do(`createUser(input:{login:"cfo@example.test",email:"cfo@example.test",groupIds:[%q],password:%q}){user{id}}`,
			v.globex, Password).Text("user.id")
		v.Root.Do(`protectUser(userId:%q,protections:[EMAIL,LOGIN,ALL_EDITS])`, squatter)
		token := v.invite(v.ada, "cfo@example.test", v.team)
		v.Anon.Refused("INVALID", accept, token)
		v.Anon.Do(acceptAsNew, token)
		v.SignIn("cfo@example.test").Get(`viewer{user{tenant{name}}}`).At("user.tenant.name").Is(`"Acme"`)
		left := v.gus.Get(`user(id:%q){login email}`, squatter)
		left.At("email").Is(`null`)
		contains(v, left.Text("login"), "user-")
		v.gus.Get(`auditEvents(first:1,filter:{targetId:%q}){nodes{action}}`, squatter).At("nodes.action").Is(`["releaseAddress"]`)

		// Now it is confirmed.
		v.Anon.Refused("INVALID", acceptAsNew, v.invite(v.gus, "cfo@example.test", v.globex))
	})
}

func TestAHostManagesAGuestsRolesAndNotTheirAccount(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.amy, v.acme)
		v.guest(v.ada, v.gus, v.team, "reader")
		const members = `group(id:%q){members{nodes{kind invitedEmail member{user{id}} roles{role{key}}}}}`
		v.ada.Get(members, v.team).At("members.nodes.1").
			Is(`{"kind":"GUEST","invitedEmail":"gus@example.test","member":{"user":null},"roles":[{"role":{"key":"reader"}}]}`)
		v.amy.Get(members, v.team).At("members.nodes.1").Is(`{"kind":"GUEST","invitedEmail":null,"member":{"user":null},"roles":null}`)
		v.ada.Get(members, v.acme).At("members.nodes.1.kind").Is(`"ASSIGNED"`)
		for _, call := range list(`banUser(id:%q)`, `updateUser(id:%q,input:{phone:"1"})`, `changeUserRoles(userId:%q,add:["reader"])`,
			`sendPasswordReset(userId:%q)`, `protectUser(userId:%q)`, `deleteUser(id:%q)`) {
			v.ada.Refused("OUT_OF_SCOPE", call, v.gus.ID)
		}

		finance := v.Group("Finance", v.acme)
		v.ada.Do(`changeUserGroups(userId:%q,add:[%q],remove:[%q])`, v.gus.ID, finance, v.team)
		v.ada.Do(give, v.gus.ID, "editor", finance)
		v.ada.Get(members, finance).At("members.nodes.0").Is(`{"kind":"GUEST","invitedEmail":"gus@example.test",
			"member":{"user":null},"roles":[{"role":{"key":"reader"}},{"role":{"key":"editor"}}]}`)
		v.staff("clerk", v.acme, v.acme, "admin.users=EDIT_ONLY").Refused("NOT_HELD", takeOutOf, v.gus.ID, finance)
		v.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, v.ada.ID)
		v.Root.Do(`protectUser(userId:%q,protections:[ROLES,ALL_EDITS])`, v.gus.ID)
		v.ada.Do(takeOutOf, v.gus.ID, finance)
		Equal(v, v.rolesOf(v.gus), list("administrator"))

		v.guest(v.ada, v.gil, v.team, "reader")
		v.gil.Do(`leaveGroup(groupId:%q)`, v.team)
		Equal(v, len(v.rolesOf(v.gil)), 0)
	})
}

func TestDormantRolesReviveOnlyForSomebodyWhoHoldsThem(t *testing.T) {
	onVendor(t, func(v *vendor) {
		v.guest(v.ada, v.gil, v.team, "reader")
		v.ada.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, v.gil.ID, v.team, v.In(time.Hour))
		v.ada.Refused("NOT_HELD", addTo, v.gil.ID, v.team)
		v.Advance(time.Hour)
		Equal(v, reads(v.gil, v.team), "NOT_FOUND")
		v.gil.Refused("INVALID", accept, v.invite(v.staff("clerk", v.acme, v.acme, "admin.users=CREATE_AND_EDIT"), "gil@example.test", v.team))
		v.guest(v.ada, v.gil, v.team)
		Equal(v, reads(v.gil, v.team), "GRANTED")
	})
}

// In Entra ID, an account that was merely eligible for a role elsewhere could be reset.
func TestAHomeCanOffboardButNotTakeOverAGuestWhoAdministers(t *testing.T) {
	onVendor(t, func(v *vendor) {
		const setPassword = `setUserPassword(userId:%q,password:"` + Password + `")`
		v.guest(v.ada, v.gil, v.acme, "reader")
		v.gus.Do(setPassword, v.gil.ID)
		v.staff("desk", v.globex, v.globex, "admin.users=EDIT_ONLY", "app.invoices=READ_ONLY").Refused("TARGET_OUTRANKS", setPassword, v.gil.ID)
		v.ada.Do(`changeUserRoles(userId:%q,add:["administrator"],within:%q,expiresAt:%q)`, v.gil.ID, v.acme, v.In(time.Minute))
		v.Advance(time.Minute)
		v.gus.Refused("TARGET_OUTRANKS", setPassword, v.gil.ID)
		v.gus.Do(`sendPasswordReset(userId:%q)`, v.gil.ID)

		v.Root.Do(`protectRole(key:"reader",protections:[STATUS,DELETION])`)
		v.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, v.gus.ID)
		for _, call := range list(`banUser(id:%q)`, `unbanUser(id:%q)`, `deleteUser(id:%q)`,
			`restoreUser(id:%q)`, `deleteUser(id:%q,permanent:true)`) {
			v.gus.Do(call, v.gil.ID)
		}
		Equal(v, rowCount(v.World, "invitations"), 0)

		// A tenant's admin.credentials does not reach what would see beyond the tenant.
		v.Grant(v.amy.ID, "app.invoices=FULL_CONTROL")
		v.ada.Do(setPassword, v.amy.ID)
		for _, permission := range list("content.administer", "portal.reachEverybody") {
			v.Grant(v.amy.ID, permission)
			v.ada.Refused("TARGET_OUTRANKS", setPassword, v.amy.ID)
			v.Grant(v.amy.ID, "-"+permission)
		}
		v.Root.Do(`changeReachableGroups(userId:%q,add:[%q])`, v.amy.ID, v.globex)
		v.ada.Refused("TARGET_OUTRANKS", setPassword, v.amy.ID)
	})
}
