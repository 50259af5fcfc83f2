package model

import (
	"slices"
	"strings"

	"bailiwick/test/testkit"
)

func (w *world) works(cr *credential) bool {
	if cr.ended || cr.until != 0 && w.now >= cr.until {
		return false
	}
	if cr.impersonator == "" {
		return true
	}
	again := w.supposing(cr.impersonator)
	again.impersonate(cr.user)
	again.admit()
	return again.wouldPass() && w.makersCover(cr) && !w.lacksSecondFactor(cr)
}

func (w *world) makersCover(cr *credential) bool {
	return all(cr.makers, func(id string) bool {
		maker := w.rightsOf(id, includingExpired)
		return maker.exists && maker.coversAccount(w.rightsOf(cr.user, includingExpired), func(groupID string) bool {
			return maker.managesGroup(groupID) || maker.levelWithin("admin.users", groupID) >= edit
		})
	})
}

// end ends some of a user's credentials, and with them any impersonation by that user.
func (w *world) end(u *user, which func(*credential) bool) {
	for _, cr := range w.credentials {
		cr.ended = cr.ended || cr.user == u.id && which(cr) || cr.impersonator == u.id
	}
}

// endEach is end for the credentials of any user.
func (w *world) endEach(which func(*credential) bool) {
	for _, id := range w.credentials.ids(func(cr *credential) bool { return !cr.ended && which(cr) }) {
		w.end(w.users.get(w.credentials[id].user), func(cr *credential) bool { return cr.id == id })
	}
}

func none(*credential) bool { return false }

func (w *world) endAll(u *user) { w.end(u, func(*credential) bool { return true }) }

func (c *call) signIn(login, password string) {
	c.send(`signIn(input:{login:%q,password:%q,remember:true}){token}`, login, password)
	found := c.users.ids(func(u *user) bool { return !u.deleted && strings.EqualFold(u.login, login) && u.password == password })
	u := c.users.get(strings.Join(found, ""))
	c.object("WRONG_PASSWORD", !u.exists)
	c.object("ACCOUNT_INACTIVE", !c.usable(u))
	c.object("PASSWORD_OUTGROWN", !c.inReachOf(u.passwordBoundTo, u))
	c.object("PROVIDER_ONLY", c.providerOnly(u))
	cr := &credential{id: c.newID("session"), user: u.id, since: c.now, until: c.now + 14*24, byPassword: true, boundTo: u.passwordBoundTo}
	c.effect = func() { c.credentials[cr.id] = cr }
}

func (c *call) signOut() {
	c.send(`signOut(everywhere:true)`)
	c.notImpersonating()
	c.effect = func() { c.end(c.me.user, func(cr *credential) bool { return !cr.token }) }
}

func (c *call) changePassword() {
	u, next := c.me.user, testkit.OtherPassword
	if u.password == next {
		next = testkit.Password
	}
	c.send(`changePassword(currentPassword:%q,newPassword:%q)`, u.password, next)
	c.notImpersonating()
	if !u.mustChange {
		c.needs("portal.changeOwnPassword", 1)
	}
	c.applicable(!u.service)
	c.invalidIf(!u.service && u.password == "") // somebody who has none can only give a wrong one
	c.effect = func() { c.setsOwnPassword(next) }
}

func (c *call) setsOwnPassword(password string) {
	u := c.me.user
	u.password, u.mustChange, u.passwordBoundTo = password, false, c.by.boundTo
	c.end(u, func(cr *credential) bool { return !cr.token && cr != c.by })
}

// takesCredentials is what setting a password or making a token for somebody else meets.
func (c *call) takesCredentials(u *user) {
	c.needs("admin.users", edit)
	c.changesOther(u)
	c.takeOver(u)
	c.meets(u, onPassword|onAllEdits)
}

func (c *call) setUserPassword(id string, mustChange bool) {
	c.send(`setUserPassword(userId:%q,password:%q,mustChange:%t)`, id, testkit.Password, mustChange)
	u := c.liveUser(id)
	c.notImpersonating()
	if u == c.me.user {
		c.needs("portal.changeOwnPassword", 1)
		c.needsFreshSignIn()
		c.invalidIf(u.password != "" || u.service)
		c.variant, c.effect = "as a first one", func() { c.setsOwnPassword(testkit.Password) }
		return
	}
	c.takesCredentials(u)
	c.applicable(!u.service)
	c.effect = func() {
		u.password, u.mustChange, u.passwordBoundTo = testkit.Password, mustChange, c.binds(c.homeOf(u))
		c.endAll(u)
	}
}

// mints returns the makers of a token that the caller makes or rotates for u.
func (c *call) mints(u *user) []string {
	if c.notImpersonating(); u == c.me.user {
		c.needsFreshSignIn()
		c.meets(u, onPassword|onAllEdits)
		return nil
	}
	c.takesCredentials(u)
	return append(slices.Clone(c.by.makers), c.me.id)
}

func (c *call) createAPIToken(id, module string, readOnly bool, until hour) {
	c.send(`createApiToken(input:{name:"t",userId:%q,module:%s,readOnly:%t,expiresAt:%s}){token made:apiToken{id}}`,
		id, nullable(module), readOnly, until)
	u := c.liveUser(id)
	if module != "" {
		c.liveModule(module)
	}
	cr := &credential{id: c.newID("token"), user: id, token: true, module: module, readOnly: readOnly, until: until, makers: c.mints(u)}
	c.applicable(c.usable(u))
	c.effect = func() { c.credentials[cr.id] = c.passesOn(cr) }
}

// passesOn binds a credential as the caller's is bound. A provider's second factor stays with the person who gave it.
func (c *call) passesOn(cr *credential) *credential {
	if cr.boundTo, cr.secondFactor = c.binds(c.homeOf(c.users.get(cr.user))), (providerMark{}); cr.user == c.me.id || cr.impersonator != "" {
		cr.secondFactor = c.by.secondFactor
	}
	return cr
}

func (c *call) namesToken(id string) (*credential, *user) {
	cr := c.credentials.get(id)
	u := c.users.get(cr.user)
	c.mustSee(!cr.ended && c.me.seesCredentials(u))
	return cr, u
}

func (c *call) rotateAPIToken(id string) {
	c.send(`rotateApiToken(id:%q){token}`, id)
	c.creates = id
	if cr, u := c.namesToken(id); cr != c.by {
		makers := c.mints(u)
		c.effect = func() { c.passesOn(cr).makers = makers; c.end(u, none) }
	} else {
		c.effect = func() { c.end(u, none) }
	}
}

func (c *call) revokeAPIToken(id string) {
	c.send(`revokeApiToken(id:%q)`, id)
	cr, u := c.namesToken(id)
	if c.notImpersonating(); u != c.me.user {
		c.changesOther(u)
		c.meets(u, onPassword|onAllEdits)
	}
	c.effect = func() { c.end(u, func(other *credential) bool { return other == cr }) }
}

func (c *call) impersonate(id string) {
	c.send(`impersonate(userId:%q,reason:"To help"){token}`, id)
	u := c.liveUser(id)
	c.notImpersonating()
	c.object("OWN_ADMINISTRATIVE_DATA", u == c.me.user)
	c.needs("admin.impersonate", 1)
	c.changesOther(u)
	c.takeOver(u)
	c.meets(u, onPassword|onAllEdits)
	c.applicable(c.usable(u))
	cr := &credential{id: c.newID("session"), user: id, impersonator: c.me.id, makers: c.by.makers, openedBy: c.by.openedBy, until: c.now + 1}
	c.effect = func() { c.credentials[cr.id] = c.passesOn(cr) }
}

func (c *call) resetSecondFactors(id string) {
	c.send(`resetSecondFactors(userId:%q)`, id)
	c.mints(c.liveUser(id))
}

// changesPersonal is for what hands nothing over, and so meets no protection.
func (c *call) changesPersonal(u *user) {
	if u != c.me.user {
		c.needs("admin.users", edit)
		c.changesOther(u)
	}
}

func (c *call) sendPasswordReset(id string) {
	c.send(`sendPasswordReset(userId:%q)`, id)
	u := c.liveUser(id)
	if c.changesPersonal(u); u == c.me.user {
		c.needs("portal.changeOwnPassword", 1)
	}
	c.applicable(u.email != "" && u.password != "" && c.rightsOf(id, present).has("portal.changeOwnPassword"))
	c.applicable(c.inReachOf(u.addressBoundTo, u))
	c.object("NO_RESET_LINK", c.providerOnly(u))
}

func (c *call) resetFeedToken(id string) {
	c.send(`resetFeedToken(userId:%q)`, id)
	c.notImpersonating()
	c.changesPersonal(c.liveUser(id))
}
