package policy

// CheckSignIn refuses an account that has proved who it is but may not be used.
func CheckSignIn(user *User) error {
	if !user.IsActive() {
		return inactive.err()
	}
	return nil
}

// takeoverRequest starts a request that hands over the account.
func (a *Actor) takeoverRequest(id int, ownNeeds ...need) (*request, *User) {
	r, target := a.personalRequest(id, ownNeeds...)
	r.ownFresh, r.outranks = true, a.compared(target, byAccount)
	return r, target
}

func passwordless(user *User) refusal {
	return refuseIf(user.Service, NotApplicable, "A service user has no password; it works through API tokens.").at("password")
}

// MaySetPassword decides on setting a password without knowing the present one.
func (a *Actor) MaySetPassword(id int) Decision {
	r, target := a.takeoverRequest(id, flag(ChangeOwnPassword))
	r.integrity = func() refusal { return passwordless(target) }
	return a.decide(r)
}

// MayChangeOwnPassword decides on replacing one's password by giving the present one.
func (a *Actor) MayChangeOwnPassword() Decision {
	r := &request{purpose: toRepair, own: true, integrity: func() refusal { return passwordless(a.User) }}
	if a.User != nil && !a.User.MustChangePassword {
		r.ownNeeds = []need{flag(ChangeOwnPassword)}
	}
	return a.decide(r)
}

// MayReauthenticate decides on making the present sign-in fresh again.
func (a *Actor) MayReauthenticate() Decision {
	return a.decide(&request{own: true, integrity: func() refusal {
		return refuseIf(a.Caller.APIToken, FreshSignInNeeded, "An API token never counts as a fresh sign-in.")
	}})
}

// MaySignOut decides on ending one's own sessions.
func (a *Actor) MaySignOut() Decision { return a.decide(&request{purpose: toRepair, own: true}) }

// MayManageIdentities decides on changing the other ways in which a user signs in.
func (a *Actor) MayManageIdentities(id int) Decision {
	r, _ := a.takeoverRequest(id, flag(ChangeOwnIdentities))
	return a.decide(r)
}

// MayImpersonate decides on acting as another user.
func (a *Actor) MayImpersonate(id int) Decision {
	r, target := a.userRequest(id)
	r.needs, r.outranks = []need{flag(AdminImpersonate)}, a.compared(target, byAccount)
	r.integrity = func() refusal { return unusable(target) }
	return a.decide(r)
}

func unusable(user *User) refusal {
	return refuseIf(!user.IsActive(), NotApplicable, "The account is not active.").at("userId")
}

// MayCreateToken decides on making an API token for a user, bound to moduleKey if that is given.
func (a *Actor) MayCreateToken(id int, moduleKey *string) Decision {
	r, target := a.takeoverRequest(id)
	if moduleKey != nil {
		r.unseen = firstOf(r.unseen, a.unseenLiveModule(a.Snapshot.ModuleByKey(*moduleKey)).at("module"))
	}
	r.integrity = func() refusal { return unusable(target) }
	return a.decide(r)
}

// MayRotateToken decides on replacing the secret of ownerID's API token.
func (a *Actor) MayRotateToken(ownerID, tokenID int) Decision {
	r, _ := a.takeoverRequest(ownerID)
	r.unseen = noSuch(!a.SeesCredentials(ownerID), "API token")
	r.ownFresh = tokenID != a.Caller.TokenID
	return a.decide(r)
}

// MayRevoke decides on ending a session or an API token, as what says, of ownerID.
func (a *Actor) MayRevoke(ownerID int, what string) Decision {
	r, _ := a.personalRequest(ownerID)
	r.unseen = noSuch(!a.SeesCredentials(ownerID), what)
	return a.decide(r)
}
