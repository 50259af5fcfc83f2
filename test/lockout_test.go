package test

import (
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

const signInFromDevice = `signIn(input:{login:%q,password:%q,deviceToken:%q}){deviceToken}`

func failSignIns(c *Client, login string, count int) {
	c.T.Helper()
	for range count {
		c.Refused("UNAUTHENTICATED", signIn, login, OtherPassword)
	}
}

func TestAKnownBrowserGetsPastAStrangersGuesses(t *testing.T) {
	Scenario(t, func(w *World) {
		const withCookie = `signIn(input:{login:%q,password:%q,cookie:true})`
		w.User("colleague", "group_2")
		own, colleagues := browser(w, ""), browser(w, "")
		own.Do(withCookie, "admin", Password)
		own.Do(`signOut`)
		colleagues.Do(withCookie, "colleague", Password)

		failSignIns(w.Anon, "admin", 3)
		own.Do(withCookie, "ADMIN", Password)
		own.Do(`reauthenticate(password:%q)`, Password)
		// Neither the owner's sign-in nor another account's cookie gives a stranger further guesses.
		w.Anon.Refused("RATE_LIMITED", signIn, "admin", Password)
		colleagues.Refused("RATE_LIMITED", signIn, "admin", Password)

		// The whole office shares this address.
		failSignIns(w.Anon, "somebody", 2)
		w.Anon.Refused("RATE_LIMITED", signIn, "colleague", Password)
		colleagues.Do(withCookie, "colleague", Password)

		failSignIns(own, "admin", 3)
		own.Refused("RATE_LIMITED", signIn, "admin", Password)
	}, "--throttle-per-account=3", "--throttle-per-address=5")
}

func TestMoreDevicesGiveNoMoreGuesses(t *testing.T) {
	w := onSQLite(t, "--throttle-per-account=2")
	w.User("kim", "group_2")
	first := w.Anon.Do(signInFromDevice, "admin", Password, "").Text("deviceToken")
	second := w.Anon.Do(signInFromDevice, "admin", Password, "").Text("deviceToken")
	shared := w.Anon.Do(signInFromDevice, "kim", Password, first).Text("deviceToken")
	failSignIns(w.Anon, "admin", 2)
	w.Anon.Refused("RATE_LIMITED", signInFromDevice, "admin", Password, first[:len(first)-2])
	w.Anon.Do(signInFromDevice, "admin", Password, shared)
	w.Anon.Refused("UNAUTHENTICATED", signInFromDevice, "admin", OtherPassword, first)
	w.Anon.Refused("UNAUTHENTICATED", signInFromDevice, "admin", OtherPassword, first)
	w.Anon.Refused("RATE_LIMITED", signInFromDevice, "admin", Password, second)

	w.Advance(366 * 24 * time.Hour)
	failSignIns(w.Anon, "admin", 2)
	w.Anon.Refused("RATE_LIMITED", signInFromDevice, "admin", Password, second)
}

func TestAnAdministratorLiftsALock(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		failSignIns(w.Anon, "seller", 2)
		w.Anon.Refused("RATE_LIMITED", signIn, "seller", Password)
		lacks(w, userNamed(c.Lead, "seller", "lockedUntil").String(), "null")
		c.Seller.Refused("OWN_ADMINISTRATIVE_DATA", `unlockUser(id:%q)`, c.Seller.ID)
		c.Lead.Do(`unlockUser(id:%q){user{lockedUntil}}`, c.Seller.ID).At("user.lockedUntil").Is(`null`)
		lastChanges(w.Root, "unlockUser").At("field").Is(`["lockedUntil"]`)
		w.SignIn("seller")

		// Or the lead could guess on and on at the password of somebody with more rights.
		w.Grant(c.Seller.ID, "admin.system")
		c.Lead.Refused("TARGET_OUTRANKS", `unlockUser(id:%q)`, c.Seller.ID)

		failSignIns(w.Anon, "lawyer", 1)
		w.Anon.Refused("RATE_LIMITED", signIn, "lawyer", Password)
		w.Root.Refused("INVALID address", `unlockAddress(address:"the office")`)
		w.Root.Do(`unlockAddress(address:"127.0.0.1")`)
		w.SignIn("lawyer")
		checkConsistent(w)
	}, "--throttle-per-account=2", "--throttle-per-address=3")
}
