package test

import (
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestManagersListRequestsAcrossTheirGroups(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:MODERATED")
		w.Root.Do(`updateGroup(id:%q,input:{joinPolicy:MODERATED})`, c.North)
		c.Seller.Do(joiningJoin, club)
		w.Advance(time.Minute)
		c.Lawyer.Do(joiningJoin, c.North)
		w.Advance(time.Minute)
		asked := c.Lawyer.Do(`joinGroup(groupId:%q){membership{pendingSince}}`, club).Text("membership.pendingSince")
		c.Lawyer.Do(joiningJoin, club)

		const requests = `joinRequests{nodes{pendingSince group{name} member{displayName user{id}}}}`
		Equal(w, w.Root.Get(requests).Texts("nodes.group.name"), list("Club", "North", "Club"))
		Equal(w, host.Get(requests).Texts("nodes.member.displayName"), list("seller", "lawyer"))
		host.Get(requests).At("nodes.1").Is(`{"pendingSince":%q,"group":{"name":"Club"},"member":{"displayName":"lawyer","user":null}}`, asked)
		Equal(w, c.Lead.Get(requests).Texts("nodes.group.name"), list("North"))
		c.Seller.Get(requests).At("nodes").Is(`[]`)
		cursor := host.Get(`joinRequests(first:1){pageInfo{endCursor}}`).Text("pageInfo.endCursor")
		host.Get(`joinRequests(after:%q){nodes{member{displayName}}}`, cursor).At("nodes.member.displayName").Is(`["lawyer"]`)
		checkConsistent(w)

		host.Do(`approveMembership(groupId:%q,userId:%q){membership{pendingSince}}`, club, c.Lawyer.ID).Is(`{"membership":{"pendingSince":null}}`)
		Equal(w, host.Get(requests).Texts("nodes.member.displayName"), list("seller"))
	})
}

func TestBothSidesOfARequestAreToldByMail(t *testing.T) {
	Scenario(t, func(w *World) {
		c, club, host := joiningClub(w, "joinPolicy:MODERATED")
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, w.User("super", "group_2").ID)
		w.Root.Refused("INVALID body", `updateMailTemplate(kind:JOIN_REQUEST,subject:"S",body:"{{email}}")`)

		c.Lawyer.Do(joiningJoin, club)
		Equal(w, w.OneMail("host@example.test").Subject, "lawyer asks to join Club")
		host.Do(joiningDismiss, club, c.Lawyer.ID)
		contains(w, w.OneMail("lawyer@example.test").Body, "was declined")
		c.Lawyer.Do(joiningJoin, club)
		host.Do(joiningApprove, club, c.Lawyer.ID)
		Equal(w, w.OneMail("lawyer@example.test").Subject, "You are a member of Club")
		for range 5 {
			c.Lawyer.Do(joiningLeave, club)
			c.Lawyer.Do(joiningJoin, club)
		}
		Equal(w, len(w.Inbox("host@example.test")), 2, "of the three in a day")
		for _, untold := range list("lawyer", "lead", "super") {
			Equal(w, len(w.Inbox(untold+"@example.test")), 0, untold)
		}

		w.Root.Do(`banUser(id:%q)`, host.ID)
		c.Seller.Do(joiningJoin, club)
		Equal(w, w.OneMail("super@example.test").Subject, "seller asks to join Club")
		w.Root.Do(`updateGroup(id:%q,input:{joinPolicy:INVITE_ONLY})`, club)
		w.Root.Do(joiningInvite, club, c.Lead.ID)
		Equal(w, w.OneMail("lead@example.test").Subject, "You are invited to Club")
	})
}
