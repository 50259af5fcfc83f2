package account

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/ent/predicate"
	"bailiwick/ent/provision"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/signin"
)

// This file finds the account of somebody whom a provider vouches for. It writes nothing, so a trial shares it.

var (
	errNoAccount = apperr.New(apperr.Unauthenticated, "",
		"No account here is linked to that identity. Sign in another way and link it, or ask an administrator.")
	errAddressInUse = policy.Refusal(policy.NameTaken, "email",
		"Another account has that e-mail address. Sign in to it, and link this identity.")
	errForeignDomain = policy.Refusal(policy.NameTaken, "email", "That e-mail address is in a domain that another organisation has proved.")
	errWrongDomain   = apperr.New(apperr.Unauthenticated, "", "This provider signs in only people with a verified address in certain domains.")
)

// match is the account that a person gets. With neither an identity nor a user, a new one is to be made.
type match struct {
	// identity is set if it is linked already.
	identity *ent.Identity
	userID   int
	// boundTo is for a new identity: one that comes by an address is bound as that is.
	boundTo int
}

// matcher reads through one client, and judges by the facts that at sees.
type matcher struct {
	*Service
	client   *ent.Client
	at       *policy.Actor
	provider *signin.Provider
	person   *idp.Person
}

// isRefusal tells an answer to the person from a failure of the database or of the provider.
func isRefusal(err error) bool { return err != nil && apperr.From(err).Cause == nil }

// checkAllowed refuses somebody outside the domains to which a provider is limited.
func checkAllowed(snap *snapshot.Snapshot, p *signin.Provider, person *idp.Person) error {
	isVouchedFor := person.EmailVerified || p.IsTrustedWith(snap, person.Email)
	if len(p.AllowedDomains) == 0 || isVouchedFor && slices.Contains(p.AllowedDomains, text.DomainOf(person.Email)) {
		return nil
	}
	return cmp.Or[error](person.EmailUnknown, errWrongDomain)
}

// match tries the identity, then the accounts that SCIM keeps for the provider, and then the address. A refusal
// comes with the user that it is about, if that identity is linked.
func (m matcher) match(ctx context.Context) (found match, err error) {
	if found.identity, err = findIdentity(ctx, m.client, m.provider, m.person); found.identity != nil {
		found.userID = found.identity.UserID
	}
	switch err = apperr.First(err, checkAllowed(m.at.Snapshot, m.provider, m.person)); {
	case err == nil && found.identity != nil && !m.at.HonoursBinding(m.at.Snapshot.User(found.userID), found.identity.BoundTo):
		return found, policy.ErrOutOfProvidersReach
	case err != nil || found.identity != nil:
		return found, err
	case m.person.EmailUnknown != nil && !m.provider.IsTrustedWith(m.at.Snapshot, m.person.Email):
		// Going on could make a second account, or one that never gets its address.
		return found, m.person.EmailUnknown
	}
	holder, err := m.holderOf(ctx, m.person.Email)
	if err != nil {
		return found, err
	}
	if found, err = m.provisioned(ctx, holder); err != nil || found.userID != 0 {
		return found, err
	}
	return m.byAddress(ctx, holder)
}

// holderOf returns the live user who has a name as their address or their login, or nil.
func (m matcher) holderOf(ctx context.Context, name string) (*ent.User, error) {
	if name == "" {
		return nil, nil
	}
	row, err := m.client.User.Query().Where(directory.HasLoginOrEmail(text.Storable(name))).First(ctx)
	return row, ent.MaskNotFound(err)
}

// provisioned finds an account that SCIM keeps for the provider, and that has no identity there yet.
func (m matcher) provisioned(ctx context.Context, holder *ent.User) (match, error) {
	namesake, err := m.holderOf(ctx, m.person.Login)
	var ways []predicate.Provision
	if m.person.ExternalID != "" {
		ways = append(ways, provision.ExternalID(text.Storable(m.person.ExternalID)))
	}
	for _, row := range []*ent.User{holder, namesake} {
		if row != nil {
			ways = append(ways, provision.UserID(row.ID))
		}
	}
	for i := 0; i < len(ways) && err == nil; i++ {
		var userIDs []int
		userIDs, err = m.client.Provision.Query().Where(ways[i], provision.Provider(m.provider.Key)).Select(provision.FieldUserID).Ints(ctx)
		for _, id := range userIDs {
			if account := m.at.Snapshot.User(id); account == nil || account.Deleted {
				continue
			}
			if isLinked, err := m.client.Identity.Query().Where(identity.UserID(id), identity.Provider(m.provider.Key)).Exist(ctx); err != nil {
				return match{}, err
			} else if isLinked {
				continue
			}
			boundTo, err := m.client.User.Query().Where(user.ID(id)).Select(user.FieldEmailBoundTo).Int(ctx)
			if m.person.ExternalID != "" && i == 0 {
				boundTo = 0
			}
			account, how := m.at.Snapshot.User(id), policy.Attachment{TenantID: m.provider.TenantID(), IsProvisioned: true}
			if err != nil || !m.at.MayAttach(account, how) || !m.at.HonoursBinding(account, boundTo) {
				return match{}, apperr.First(err, errNoAccount)
			}
			return match{userID: id, boundTo: boundTo}, nil
		}
	}
	return match{}, err
}

// byAddress attaches the account that has the asserted address, or else says whether a new one may be made.
func (m matcher) byAddress(ctx context.Context, holder *ent.User) (_ match, err error) {
	p, snap := m.provider, m.at.Snapshot
	isDomainTrusted := p.IsTrustedWith(snap, m.person.Email)
	if holder != nil {
		hasAddress := holder.EmailKey == text.Fold(m.person.Email)
		how := policy.Attachment{
			TenantID: p.TenantID(), IsDomainTrusted: isDomainTrusted && (hasAddress || holder.Email == ""),
			IsAddressTrusted: hasAddress && p.TrustEmail && m.person.EmailVerified, OwnerConfirmed: holder.EmailVerified,
		}
		if how.HasWayIn, err = m.hasWayIn(ctx, m.client, m.at, holder.ID); err != nil {
			return match{}, err
		}
		if account := snap.User(holder.ID); m.at.MayAttach(account, how) && m.at.HonoursBinding(account, holder.EmailBoundTo) {
			return match{userID: holder.ID, boundTo: holder.EmailBoundTo}, nil
		}
	}
	// One in the settings file ignores an address that it does not stand behind, unless SCIM made the account that has it.
	isInUse := holder != nil && (p.Stored != nil || m.person.EmailVerified || isDomainTrusted)
	if holder != nil && !isInUse {
		isInUse, err = m.client.Provision.Query().Where(provision.UserID(holder.ID)).Exist(ctx)
	}
	switch {
	case err != nil:
	case !p.CreateUsers:
		err = errNoAccount
	case isInUse:
		err = errAddressInUse
	case policy.IsReserved(snap, m.person.Email, snap.TenantOf(policy.LandingGroupOf(snap, p.Stored))):
		err = errForeignDomain
	case !m.at.HonoursBinding(new(directory.DefaultUser(snap, snapshot.ProviderOf(p.Key))), p.TenantID()):
		// The groups above a tenant can carry roles that put every new account out of reach.
		err = policy.ErrOutOfProvidersReach
	}
	return match{}, err
}

// standsBehindAddress reports whether a new account gets the person's address. A tenant's provider says what it likes,
// so only the tenant's domains count.
func (m matcher) standsBehindAddress() bool {
	return m.provider.IsTrustedWith(m.at.Snapshot, m.person.Email) || m.provider.TenantID() == 0 && m.person.EmailVerified
}

// details leaves out what would not pass as input. An address that the provider does not stand behind
// is left out too, as a login as well, or anybody could take it from its owner.
func (m matcher) details() directory.Details {
	clean := func(check func(*text.Checker, string, string) string, value string) string {
		checker := m.limits.Text()
		if value = check(checker, "", value); checker.Err != nil {
			return ""
		}
		return value
	}
	person := m.person
	details := directory.Details{
		FirstName: clean((*text.Checker).Line, person.FirstName), LastName: clean((*text.Checker).Line, person.LastName),
	}
	if m.standsBehindAddress() {
		details.Email = clean((*text.Checker).Email, person.Email)
	}
	login := cmp.Or(person.Login, person.Email)
	if checkLoginShape(directory.Details{Login: login, Email: details.Email}) != nil {
		login, _, _ = strings.Cut(text.Fold(login), "@")
	}
	details.Login = cmp.Or(clean((*text.Checker).Login, login), "user")
	return details
}

// checkAccount refuses an account that the provider has matched, but may not sign in.
func (m matcher) checkAccount(userID int) error {
	snap := m.at.Snapshot
	switch account := snap.User(userID); {
	case account == nil || account.Deleted:
		return errNoAccount
	case !m.at.HonoursBinding(account, m.provider.TenantID()):
		return policy.ErrOutOfProvidersReach
	case m.person.GroupsUnknown != nil && directory.HasMappedRights(snap, account, m.provider.Key):
		// Taking the mapped rights would be a guess, and keeping them would let somebody hold on to them by joining many groups.
		return m.person.GroupsUnknown
	}
	return nil
}
