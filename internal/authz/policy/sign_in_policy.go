package policy

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
)

// PoliciesAskingSecondFactor returns the tenants, and zero for the site, whose policy asks for a second factor that the caller lacks.
func (a *Actor) PoliciesAskingSecondFactor() []int {
	if !a.Caller.LacksSecondFactor || a.Caller.FactorScope == WholeSite || a.User == nil || !a.Snapshot.AnyPolicyAsksSecondFactor() {
		return nil
	}
	return slices.DeleteFunc(append(a.current.Tenants(), 0), func(tenantID int) bool {
		asked := a.Snapshot.SignInPolicy(tenantID).SecondFactor
		applies := asked == snapshot.FactorForEverybody || asked == snapshot.FactorForAdministrators && a.current.IsAdministrator(tenantID)
		return !applies || tenantID != 0 && tenantID == a.Caller.FactorScope
	})
}

// MustSetUpSecondFactor reports whether the caller can do little else until they have one.
func (a *Actor) MustSetUpSecondFactor() bool { return a.mustSetUpFactor }

// ErrProviderOnly refuses a password, a passkey or a reset link.
var ErrProviderOnly = Refusal(ProviderOnly, "", "This account signs in only through its organisation's provider.")

// IsUnderProviderOnly reports whether the policy of a user's home lets them in only through a provider. For the site's, the
// caller must still ask whether any provider takes the user's address.
func (a *Actor) IsUnderProviderOnly(user *snapshot.User) bool {
	home := a.Snapshot.HomeOf(user)
	return a.Snapshot.SignInPolicy(home).ProviderOnly && !user.Service && !user.SuperAdmin && a.HonoursBinding(user, home)
}

// MaySetSignInPolicy decides on giving a tenant, or for zero the site, a policy. hasWorked says whether one of its providers has
// signed somebody in.
func (a *Actor) MaySetSignInPolicy(tenantID int, next snapshot.SignInPolicy, hasWorked bool) Decision {
	r := a.signInRequest(tenantID)
	if tenantID == 0 {
		r = a.denyImpersonation(&request{needs: []need{flag(snapshot.AdminSystem)}})
	}
	r.andIntegrity(func() refusal {
		return refuseIf(next.ProviderOnly && !a.Snapshot.SignInPolicy(tenantID).ProviderOnly && !hasWorked, NotApplicable,
			"No active provider here has signed anybody in yet, so this could lock everybody out. Sign in through one first.").at("providerOnly")
	})
	return a.decide(r)
}

// SeesSignInPolicy reports whether the actor may read a tenant's policy.
func (a *Actor) SeesSignInPolicy(tenantID int) bool {
	return a.User != nil && (a.current.BelongsTo(tenantID) || a.current.GroupScope().Contains(tenantID) || a.SeesSignIn(tenantID))
}
