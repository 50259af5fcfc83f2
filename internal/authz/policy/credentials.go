package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
)

// CheckSignIn refuses an account that has proved who it is but may not be used.
func CheckSignIn(s *snapshot.Snapshot, userID int, now timestamp.Time) error {
	user := s.User(userID)
	if user == nil || user.Deleted {
		return inactive.err()
	} else if user.IsActive() {
		return suspended.unless(!rights.Of(s, user, now).IsSuspended()).err()
	}
	refused := apperr.From(refuse(AccountInactive, inactiveReasons[user.Status()]).err())
	refused.Status = string(user.Status())
	return refused
}

var inactiveReasons = map[snapshot.Status]string{
	snapshot.Banned:              "An administrator has locked this account.",
	snapshot.PendingVerification: "This account's e-mail address is not confirmed yet.",
	snapshot.PendingApproval:     "This account is waiting for an administrator's approval.",
}

func (a *Actor) impersonating() refusal {
	return refuseIf(a.Caller.ImpersonatorID != 0, Impersonating, "This cannot be done while acting as somebody else.")
}

// denyImpersonation makes a request one that an impersonator cannot make.
func (a *Actor) denyImpersonation(r *request) *request {
	binding := r.invariant
	r.invariant = func() refusal {
		if binding == nil {
			return a.impersonating()
		}
		return firstOf(a.impersonating(), binding())
	}
	return r
}

// takeoverRequest starts a request that hands over the account, and so gets round its password.
func (a *Actor) takeoverRequest(id int, ownNeeds ...need) (*request, *snapshot.User) {
	r, target := a.personalRequest(id, ownNeeds...)
	r.ownFresh, r.outranks = true, a.checkRank(r, target, byAccount)
	r.protected = a.checkProtections(target, snapshot.ProtectPassword|snapshot.ProtectAllEdits)
	return a.guardTakeover(r, id), target
}

// guardTakeover is denyImpersonation, and also keeps whoever created the caller's token from using it to get at
// their own account without a fresh sign-in.
func (a *Actor) guardTakeover(r *request, id int) *request {
	binding := a.denyImpersonation(r).invariant
	r.invariant = func() refusal {
		return firstOf(binding(), refuseIf(slices.Contains(a.Caller.CreatorIDs, id), OwnAdministrativeData,
			"A token cannot take over the account of its maker."))
	}
	return r
}

func passwordless(user *snapshot.User) refusal {
	return refuseIf(user.Service, NotApplicable, "A service user has no password; it works through API tokens.").at("password")
}

// MaySetPassword decides on setting a password without knowing the present one.
func (a *Actor) MaySetPassword(id int) Decision {
	r, target := a.takeoverRequest(id, flag(snapshot.ChangeOwnPassword))
	if r.own {
		r.protected = nil
	}
	r.integrity = func() refusal { return passwordless(target) }
	return a.decide(r)
}

// MayUnlockUser decides on forgetting a user's failed sign-ins. Whoever may do that can guess the password
// without end, so it takes what setting one takes, and nobody does it for themselves.
func (a *Actor) MayUnlockUser(id int) Decision {
	r, _ := a.takeoverRequest(id)
	r.integrity = func() refusal {
		return refuseIf(a.Is(id), OwnAdministrativeData, "Nobody lifts the lock on their own account.")
	}
	return a.decide(r)
}

// MayChangeOwnPassword decides on replacing one's password by giving the present one.
func (a *Actor) MayChangeOwnPassword() Decision {
	r := &request{purpose: toChangeWithPasswordDue, own: true, integrity: func() refusal { return passwordless(a.User) }}
	if a.User != nil && !a.User.MustChangePassword {
		r.purpose, r.ownNeeds = toChange, []need{flag(snapshot.ChangeOwnPassword)}
	}
	return a.decide(a.denyImpersonation(r))
}

// MaySendReset decides on mailing a reset link to the address on file. That hands nothing to the
// sender, so the target's rights are not compared.
func (a *Actor) MaySendReset(id int) Decision {
	r, _ := a.personalRequest(id, flag(snapshot.ChangeOwnPassword))
	r.protected = nil
	return a.decide(r)
}

// MayCancelEmailChange decides on dropping an address that is not yet confirmed. That hands nothing to anybody, so users need
// no fresh sign-in for it, and no protection keeps them from it.
func (a *Actor) MayCancelEmailChange(id int) Decision {
	r, target := a.personalRequest(id)
	if r.protected = nil; !r.own {
		r.protected = a.checkProtections(target, snapshot.ProtectEmail|snapshot.ProtectAllEdits)
	}
	return a.decide(a.denyImpersonation(r))
}

// Allows reports whether a user has one of the portal.changeOwn… flags. It is for what the user
// does by a link or through a provider, without a session.
func (a *Actor) Allows(user *snapshot.User, ownFlag string) bool {
	return user != nil && !user.Deleted && !user.Service && a.RightsOf(user).Has(ownFlag)
}

// MayRegister decides on creating an account for oneself.
func (a *Actor) MayRegister() error {
	return firstOf(a.admit(toChangeAnonymously),
		refuseIf(!a.Snapshot.System.RegistrationOpen, RegistrationClosed, "Registration is closed.")).err()
}

// MayReauthenticate decides on making the present sign-in fresh again.
func (a *Actor) MayReauthenticate() Decision {
	return a.decide(a.denyImpersonation(&request{purpose: toChangeWithFactorDue, own: true, integrity: func() refusal {
		return refuseIf(a.Caller.APIToken, FreshSignInNeeded, "An API token never counts as a fresh sign-in.")
	}}))
}

// MaySignOut decides on ending one's own session, or all of them.
func (a *Actor) MaySignOut(everywhere bool) Decision {
	r := &request{purpose: toChangeWithPasswordDue, own: true}
	if everywhere {
		a.denyImpersonation(r)
	}
	return a.decide(r)
}

func (a *Actor) identityRequest(id int) *request {
	r, target := a.takeoverRequest(id, flag(snapshot.ChangeOwnIdentities))
	if r.protected = nil; !r.own {
		r.protected = a.checkProtections(target, snapshot.ProtectIdentities)
	}
	return r
}

// MayManageIdentities decides on changing the providers through which a user signs in.
func (a *Actor) MayManageIdentities(id int) Decision { return a.decide(a.identityRequest(id)) }

// MayUnlinkIdentity decides on removing one of ownerID's identities, and with it the roles that its
// provider gave.
func (a *Actor) MayUnlinkIdentity(ownerID int, mapped []snapshot.Assignment) Decision {
	r, owner := a.identityRequest(ownerID), a.Snapshot.User(ownerID)
	r.protected = func() refusal {
		met := a.RightsOf(owner).ProtectionsLostWith(func(h rights.Holding) bool {
			return h.Via == 0 && slices.ContainsFunc(mapped, snapshot.Assignment{RoleID: h.Role.ID, Within: h.Within}.IsSameRole)
		})
		if !r.own {
			if met |= snapshot.ProtectIdentities; len(mapped) > 0 {
				met |= snapshot.ProtectRoles | snapshot.ProtectAllEdits
			}
		}
		return a.protected(owner, met)
	}
	r.unseen = firstOf(notFound(!a.SeesCredentials(ownerID), "identity"), r.unseen)
	return a.decide(r)
}

// MayAddSecondFactor decides on adding a second factor of one's own. No protection blocks one that a policy asks for.
func (a *Actor) MayAddSecondFactor() Decision {
	r, _ := a.takeoverRequest(a.Caller.UserID)
	if r.purpose = toChangeWithFactorDue; a.mustSetUpFactor {
		r.protected = nil
	}
	return a.decide(r)
}

// MayChangeSecondFactors decides on removing a second factor of ownerID's, or replacing their recovery codes.
func (a *Actor) MayChangeSecondFactors(ownerID int) Decision {
	r, _ := a.takeoverRequest(ownerID)
	r.unseen = firstOf(notFound(!a.SeesCredentials(ownerID), "second factor"), r.unseen)
	return a.decide(r)
}

// MayResetSecondFactors decides on removing all of a user's second factors.
func (a *Actor) MayResetSecondFactors(id int) Decision {
	r, _ := a.takeoverRequest(id)
	return a.decide(r)
}

// MayImpersonate decides on acting as another user.
func (a *Actor) MayImpersonate(id int) Decision {
	r, target := a.takeoverRequest(id)
	r.own, r.needs = false, []need{flag(snapshot.AdminImpersonate)}
	r.integrity = func() refusal { return a.unusable(target) }
	return a.decide(r)
}

// MayStopImpersonating decides on ending the caller's impersonation.
func (a *Actor) MayStopImpersonating() Decision {
	return a.decide(&request{purpose: toChangeWithPasswordDue, own: true, integrity: func() refusal {
		return refuseIf(a.Caller.ImpersonatorID == 0, NotApplicable, "The caller is not acting as somebody else.")
	}})
}

// ImpersonationIsValid reports whether the real user behind the actor could still begin it, and has
// had none of their own sessions or tokens ended since.
func (a *Actor) ImpersonationIsValid() bool {
	if a.Caller.ImpersonatorID == 0 {
		return true
	}
	caller := WithoutSession(a.Caller.ImpersonatorID)
	caller.LacksSecondFactor, caller.FactorScope = a.Caller.LacksSecondFactor, a.Caller.FactorScope
	impersonator := NewActor(a.Snapshot, caller, a.Now)
	return impersonator.MayImpersonate(a.Caller.UserID).Allowed && impersonator.User.CredentialEpoch == a.Caller.ImpersonatorEpoch
}

func (a *Actor) unusable(user *snapshot.User) refusal {
	return refuseIf(!user.IsActive() || a.RightsOf(user).IsSuspended(), NotApplicable, "The account is not active.").at("userId")
}

// MayCreateToken decides on making an API token for a user, bound to moduleKey if that is given.
// Those who land in its landing group get the roles that this carries.
func (a *Actor) MayCreateToken(id int, moduleKey *string, landingGroupID int) Decision {
	r, target := a.takeoverRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenOptionalGroup(landingGroupID).at("landingGroupId"))
	if moduleKey != nil {
		r.unseen = firstOf(r.unseen, a.unseenLiveModule(a.Snapshot.ModuleByKey(*moduleKey)).at("module"))
	}
	r.held = func() refusal { return a.notHeldRolesOf(landingGroupID).at("landingGroupId") }
	// One's own token skips the step for what is held.
	r.integrity = func() refusal { return firstOf(r.held(), a.unusable(target)) }
	return a.decide(r)
}

// MayRotateToken decides on replacing the secret of ownerID's API token.
func (a *Actor) MayRotateToken(ownerID, tokenID int) Decision {
	r, _ := a.takeoverRequest(ownerID)
	r.unseen = notFound(!a.SeesCredentials(ownerID), "API token")
	if tokenID == a.Caller.TokenID {
		r.ownFresh, r.protected = false, nil
	}
	return a.decide(r)
}

// MayRevoke decides on ending a session, or else an API token, of ownerID's. No protection keeps
// users from shutting out somebody who has got hold of theirs.
func (a *Actor) MayRevoke(ownerID int, session bool) Decision {
	r, target := a.personalRequest(ownerID)
	what := "session"
	if !session {
		what, r.protected = "API token", a.checkProtections(target, snapshot.ProtectPassword|snapshot.ProtectAllEdits)
	}
	if r.own {
		r.protected = nil
	}
	r.unseen = notFound(!a.SeesCredentials(ownerID), what)
	return a.decide(a.denyImpersonation(r))
}
