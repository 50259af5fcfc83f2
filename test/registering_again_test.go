package test

import (
	"testing"

	. "bailiwick/test/testkit"
)

func TestRegisteringWithAKnownAddressTellsItsOwner(t *testing.T) {
	w := onSQLite(t, noCaptcha)
	w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
	w.User("kim", "group_2")
	for range 7 {
		w.Anon.Do(register, "another", "KIM@example.test", "")
	}
	inbox := w.Inbox("kim@example.test")
	Equal(t, len(inbox), 5, "nobody can flood the inbox")
	contains(t, inbox[0].Body, "belongs to the account kim")
	Equal(t, inbox[0].Link, "")
	w.Anon.Refused("NAME_TAKEN", register, "kim", "kim@example.test", "")
	w.SignIn("kim")
}

func TestRegisteringAgainBeforeConfirmingSendsTheLinkAgain(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true})`)
		w.Anon.Do(register, "kim", "kim@example.test", "")
		w.OneMail("kim@example.test")
		w.Anon.Do(register, "kim", "kim@example.test", "")
		w.Anon.Do(`verifyEmail(token:%q)`, w.OneMail("kim@example.test").Token)
		w.SignIn("kim")

		const otherPassword = `register(input:{login:"lee",email:"lee@example.test",password:"` + OtherPassword + `"})`
		w.Anon.Do(register, "lee", "lee@example.test", "")
		w.Anon.Do(otherPassword)
		w.Anon.Do(otherPassword)
		inbox := w.Inbox("lee@example.test")
		Equal(w, len(inbox), 3)
		w.Anon.Refused("INVALID token", `verifyEmail(token:%q)`, inbox[0].Token)
		w.Anon.Refused("UNAUTHENTICATED", signIn, "lee", OtherPassword)
		w.Anon.Do(reset, inbox[2].Token, Password)
		w.SignIn("lee")
	}, noCaptcha)
}
