package test

import (
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestALinkCanBeCheckedWithoutUsingIt(t *testing.T) {
	Scenario(t, func(w *World) {
		seller := w.Company().Seller
		w.Root.Do(`setUserClearance(userId:%q,input:{level:9})`, seller.ID)
		w.Anon.Do(`requestPasswordReset(login:"seller")`)
		token := w.OneMail("seller@example.test").Token
		w.Anon.Get(`mailedLink(token:%q){kind login}`, token).Is(`{"kind":"RESET","login":"seller"}`)
		w.Anon.Get(`mailedLink(token:%q)`, token+"x").Is(`null`)

		const middling, strength = "wqzjvkxp", `passwordStrength(password:%q,token:%q,clearance:0){acceptable}`
		w.Anon.Get(`passwordStrength(password:%q){acceptable}`, middling).Is(`{"acceptable":true}`)
		w.Anon.Get(strength, middling, token).Is(`{"acceptable":false}`)
		w.Anon.Refused("WEAK_PASSWORD", `resetPassword(token:%q,newPassword:%q)`, token, middling)
		w.Anon.Get(strength, OtherPassword, token).Is(`{"acceptable":true}`)

		w.Advance(61 * time.Minute)
		w.Anon.Get(`mailedLink(token:%q)`, token).Is(`null`)
		w.Anon.QueryRefused("INVALID token", strength, OtherPassword, token)
	})
}

func TestCancellingAChangeOfAddressEndsItsLink(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		for _, canceller := range []*Client{c.Seller, c.Lead} {
			c.Seller.Do(`updateUser(id:%q,input:{email:"typo@example.test"})`, c.Seller.ID)
			token := w.OneMail("typo@example.test").Token
			w.Anon.Get(`mailedLink(token:%q){kind}`, token).Is(`{"kind":"EMAIL_CHANGE"}`)
			canceller.Do(`cancelEmailChange(userId:%q){user{email pendingEmail}}`, c.Seller.ID).
				Is(`{"user":{"email":"seller@example.test","pendingEmail":null}}`)
			w.Anon.Refused("INVALID token", `verifyEmail(token:%q)`, token)
		}
		w.Root.Get(`auditEvents(filter:{action:"cancelEmailChange"},first:1){totalCount nodes{anonymous changes{field before after}}}`).
			Is(`{"totalCount":2,"nodes":[{"anonymous":false,"changes":[{"field":"pendingEmail","before":"typo@example.test","after":null}]}]}`)
		acting := w.Anon.WithToken(w.Root.Do(`impersonate(userId:%q,reason:"Support"){token}`, c.Seller.ID).Text("token"))
		acting.Refused("IMPERSONATING", `cancelEmailChange(userId:%q)`, c.Seller.ID)

		w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[]})`)
		w.Root.Do(`protectUser(userId:%q,protections:[EMAIL])`, c.Seller.ID)
		c.Lead.Refused("PROTECTED", `cancelEmailChange(userId:%q)`, c.Seller.ID)
		w.Root.Do(`protectUser(userId:%q,protections:[ALL_EDITS])`, c.Seller.ID)
		c.Seller.Do(`cancelEmailChange(userId:%q)`, c.Seller.ID)
	})
}

func TestTheSettingsSayWhatWouldNotWork(t *testing.T) {
	w := onSQLite(t)
	const settings = `systemSettings{approversHaveEmail passkeysAvailable}`
	c := w.Company()
	w.Root.Get(settings).Is(`{"approversHaveEmail":false,"passkeysAvailable":false}`)
	w.Root.Do(`changeManagedGroups(userId:%q,add:["group_2"])`, c.Lead.ID)
	w.Root.Get(settings).At("approversHaveEmail").Is(`true`)
	named := Start(t, w.Database, "--public-url=http://localhost")
	c.Lead.On(named).Get(settings).Is(`{"approversHaveEmail":null,"passkeysAvailable":true}`)
}
