package policy

import (
	"cmp"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

// This file keeps a tenant's provider within its tenant. It may sign in only accounts that are confined to the tenant, and
// all that comes from such a sign-in is bound to it: it works only while the account is still confined.

// SignInMethod says how a session was opened. It is the API's SignInMethod, and empty where it is not known.
type SignInMethod string

// The methods.
const (
	ByPassword      SignInMethod = "PASSWORD"
	ByPasskey       SignInMethod = "PASSKEY"
	ByProvider      SignInMethod = "PROVIDER"
	ByImpersonation SignInMethod = "IMPERSONATION"
)

// WholeSite is the FactorScope of a sign-in through one of the site's providers.
const WholeSite = -1

// Authentication is how a caller proved who they are.
type Authentication struct {
	Method SignInMethod `json:",omitempty"`
	// Provider is the key of the one that opened the session.
	Provider string `json:",omitempty"`
	// BoundTo is the tenant whose provider is behind the session, or behind the password or token that was used.
	BoundTo int `json:",omitempty"`
	// FactorScope is the tenant whose policy the provider's own second factor satisfies, or WholeSite, or zero.
	FactorScope int `json:",omitempty"`
}

func unauthenticated(rule Rule, reason string) error {
	return &apperr.Error{Code: apperr.Unauthenticated, Message: reason, Reason: reason, Rule: string(rule)}
}

var (
	// ErrOutOfProvidersReach refuses a sign-in, a session or a token that is bound to a tenant.
	ErrOutOfProvidersReach = unauthenticated(TenantBorder, "This way in comes from an organisation's own provider, and the account is "+
		"no longer that organisation's alone: it has moved, or has rights beyond it. Sign in another way, or ask the site's administrator.")
	// ErrProviderStopped refuses what goes through a provider that is switched off or removed, or whose tenant is.
	ErrProviderStopped = unauthenticated(NotSignedIn, "The provider is switched off or removed, or its organisation is suspended.")
	// ErrSCIMOnly refuses the token of a tenant's own directory on any other route.
	ErrSCIMOnly = unauthenticated(NotSignedIn, "This token works only at /scim/v2.")
)

// UsedOwnCredentials reports whether the caller has a session from a password or a passkey, or from means that were not recorded.
func (c *Caller) UsedOwnCredentials() bool {
	return !c.APIToken && c.ImpersonatorID == 0 && c.Method != ByProvider
}

// HonoursBinding reports whether something that is bound to a tenant, or for zero to none, works for a user.
func (a *Actor) HonoursBinding(user *snapshot.User, tenantID int) bool {
	return tenantID == 0 || a.RightsOf(user).IsConfinedTo(tenantID)
}

// CheckAuthentication refuses a caller whose way in no longer counts. It runs at a sign-in, and on each request.
func (a *Actor) CheckAuthentication() error {
	s, caller := a.Snapshot, &a.Caller
	if key := cmp.Or(caller.Provider, caller.ProvisionsFor); snapshot.IsStoredProviderKey(key) {
		if p := s.StoredProviderByKey(key); p == nil || !s.IsInService(p.TenantID) || !p.Active && !caller.APIToken {
			return ErrProviderStopped
		}
	}
	if caller.BoundTo != 0 && !a.current.IsConfinedTo(caller.BoundTo) {
		return ErrOutOfProvidersReach
	}
	return nil
}

// BindingFor returns the tenant to which a credential or an address is bound that the actor gives to a user, or zero.
// A guest who administers another tenant binds its people to that one, or what they set there could never work.
func (a *Actor) BindingFor(user *snapshot.User) int {
	tenantID := a.Caller.BoundTo
	if p := a.Snapshot.StoredProviderByKey(a.Caller.ProvisionsFor); p != nil {
		tenantID = cmp.Or(tenantID, p.TenantID)
	}
	if tenantID == 0 {
		return 0
	}
	return cmp.Or(a.Snapshot.HomeOf(user), tenantID)
}

// Attachment is what is known of an account and of a new identity that may be the same person's.
type Attachment struct {
	// TenantID is the provider's.
	TenantID int
	// IsProvisioned is set if SCIM has made or updated the account for this provider.
	IsProvisioned bool
	// IsDomainTrusted is set if the provider is trusted with the domain of the address that both have.
	IsDomainTrusted bool
	// IsAddressTrusted is set if it is trusted with the addresses that it has verified, and this is one.
	IsAddressTrusted bool
	// OwnerConfirmed is set if the account has proved the address, and HasWayIn if it can sign in by any means.
	OwnerConfirmed, HasWayIn bool
}

// MayAttach reports whether a provider's identity may join an existing account, without its owner signing in first.
func (a *Actor) MayAttach(user *snapshot.User, how Attachment) bool {
	if user == nil || user.Deleted || user.Service || user.SuperAdmin || !a.HonoursBinding(user, how.TenantID) {
		return false
	}
	return how.IsProvisioned || how.IsDomainTrusted ||
		how.IsAddressTrusted && (!how.HasWayIn || how.OwnerConfirmed && a.Allows(user, snapshot.ChangeOwnIdentities))
}

// CheckProviderBan refuses to let the directory of a tenant's provider, or for zero the site's, ban or unban an account.
func (a *Actor) CheckProviderBan(user *snapshot.User, tenantID int) error {
	if user.ID == snapshot.RootID {
		return Refusal(NotApplicable, "", "The root is never banned.")
	} else if !a.HonoursBinding(user, tenantID) {
		return ErrOutOfProvidersReach
	}
	return nil
}
