package policy

import (
	"cmp"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
)

// IsReserved reports whether an address or a login lies in a domain that keeps it from accounts at home in this tenant.
// Accounts outside tenants can have any.
func IsReserved(s *snapshot.Snapshot, name string, homeID int) bool {
	if homeID == 0 || !s.HasProvedDomains() {
		return false
	}
	// Names are unique once folded, so one that only folds into the domain would take the place of one in it.
	return slices.ContainsFunc([]string{name, text.Fold(name)}, func(spelling string) bool {
		owner := s.TenantOfDomain(text.DomainOf(spelling))
		return owner != 0 && owner != homeID
	})
}

// CheckDomain refuses a user's new address or login if it is reserved. The write path asks it for every change.
func CheckDomain(s *snapshot.Snapshot, user *snapshot.User, field, name string) error {
	return refuseIf(IsReserved(s, name, s.HomeOf(user)), NameTaken,
		"Another organisation has proved that mail domain, and makes the accounts in it. Once it has, invite the person as a guest.").
		at(field).err()
}

// MayClaimDomain decides on claiming a domain. Whether another tenant has it is told only to somebody who can prove it.
func (a *Actor) MayClaimDomain(tenantID int, name string) Decision {
	r := a.signInRequest(tenantID)
	r.andIntegrity(func() refusal {
		isClaimed := slices.ContainsFunc(a.Snapshot.DomainsOf(tenantID), func(d *snapshot.Domain) bool { return d.Name == name })
		return refuseIf(isClaimed, NameTaken, "The tenant has claimed this domain already.").at("domain")
	})
	return a.decide(r)
}

func (a *Actor) domainRequest(d *snapshot.Domain) *request {
	return a.ownedSignInRequest(d != nil, cmp.Or(d, &snapshot.Domain{}).TenantID, "domain")
}

// MayChangeDomain decides on releasing a domain, and on looking for its record.
func (a *Actor) MayChangeDomain(d *snapshot.Domain) Decision { return a.decide(a.domainRequest(d)) }

// MayProveDomain decides on marking a domain as proved, once its record is found or with vouch without.
func (a *Actor) MayProveDomain(d *snapshot.Domain, vouch bool) Decision {
	r := a.domainRequest(d)
	r.superAdminOnly = func() refusal {
		return refuseIf(vouch, SuperAdminOnly, "Only a super-admin vouches for a domain. Publish its TXT record instead.").at("vouch")
	}
	r.andIntegrity(func() refusal {
		owner := a.Snapshot.TenantOfDomain(d.Name)
		return refuseIf(owner != 0 && owner != d.TenantID, NameTaken, "Another tenant has proved this domain, and must release it first.")
	})
	return a.decide(r)
}

// MayReleaseAddress decides on taking an address in a proved domain from an account that is at home elsewhere.
func (a *Actor) MayReleaseAddress(d *snapshot.Domain, userID int) Decision {
	r, target := a.userRequest(userID)
	r.unseen = firstOf(a.domainRequest(d).unseen.at("domainId"), r.unseen.at("userId"))
	r.superAdminOnly = func() refusal { return refuse(SuperAdminOnly, "Only a super-admin takes an address from an account.") }
	r.integrity = func() refusal {
		return firstOf(refuseIf(!d.Proved, NotApplicable, "The domain is not proved.").at("domainId"),
			refuseIf(a.Snapshot.HomeOf(target) == d.TenantID, NotApplicable, "The account is at home in the domain's tenant.").at("userId"))
	}
	return a.decide(a.denyImpersonation(r))
}
