package policy

import (
	"cmp"
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// SeesSignIn reports whether the actor may read a tenant's providers and domains, or for zero the site's stored providers.
func (a *Actor) SeesSignIn(tenantID int) bool {
	if tenantID == 0 {
		return a.current.SuperAdmin()
	}
	group := a.Snapshot.Group(tenantID)
	return group != nil && group.IsTenant && !group.Erased && a.holdsAt([]need{flag(snapshot.AdminSignIn)}, tenantID)
}

// signInRequest is for changing how a tenant, or for zero the site, signs in. Whoever may do that can sign in as its people for
// as long as they like, so rights that expire are not enough.
func (a *Actor) signInRequest(tenantID int) *request {
	if tenantID == 0 {
		return a.denyImpersonation(&request{superAdminOnly: func() refusal {
			return refuse(SuperAdminOnly, "A provider without a tenant is trusted with the whole site, so it takes a super-admin.")
		}})
	}
	return a.denyImpersonation(&request{
		unseen: a.unseenLiveGroup(tenantID).at("tenantId"),
		needs:  []need{flag(snapshot.AdminSignIn)},
		at:     []place{a.atGroup(tenantID)},
		held:   func() refusal { return a.notHeldGrants(snapshot.Grants{snapshot.AdminSignIn: snapshot.Set}, tenantID) },
		integrity: func() refusal {
			return refuseIf(!a.Snapshot.Group(tenantID).IsTenant, NotApplicable, "That group is not a tenant.").at("tenantId")
		},
	})
}

// MayEditSignIn decides on changing anything of how a tenant, or for zero the site, signs in.
func (a *Actor) MayEditSignIn(tenantID int) Decision { return a.decide(a.signInRequest(tenantID)) }

// ownedSignInRequest is for a provider or a domain, which exists only to those who see its tenant's.
func (a *Actor) ownedSignInRequest(exists bool, tenantID int, what string) *request {
	r := a.signInRequest(tenantID)
	r.unseen = notFound(!exists || !a.SeesSignIn(tenantID), what)
	return r
}

func (a *Actor) providerRequest(p *snapshot.StoredProvider) *request {
	return a.ownedSignInRequest(p != nil, cmp.Or(p, &snapshot.StoredProvider{}).TenantID, "provider")
}

// MayUseProvider decides on testing a stored provider, synchronising with it, or ending its provisioning.
func (a *Actor) MayUseProvider(p *snapshot.StoredProvider) Decision {
	return a.decide(a.providerRequest(p))
}

// MayCreateProvider decides on adding a provider.
func (a *Actor) MayCreateProvider(next *snapshot.StoredProvider) Decision {
	return a.decide(a.requireForGiving(a.signInRequest(next.TenantID), nil, next))
}

// MayUpdateProvider decides on changing a provider. siteHasOthers says whether the settings file has any.
func (a *Actor) MayUpdateProvider(old, next *snapshot.StoredProvider, siteHasOthers bool) Decision {
	r := a.providerRequest(old)
	if !r.unseen.applies() {
		a.requireForGiving(r, old, next).andIntegrity(func() refusal {
			return a.lastProvider(old, siteHasOthers).at("active").unless(next.Active)
		})
	}
	return a.decide(r)
}

// MayDeleteProvider decides on removing a provider.
func (a *Actor) MayDeleteProvider(p *snapshot.StoredProvider, siteHasOthers bool) Decision {
	r := a.providerRequest(p)
	r.andIntegrity(func() refusal { return a.lastProvider(p, siteHasOthers) })
	return a.decide(r)
}

func (a *Actor) lastProvider(p *snapshot.StoredProvider, siteHasOthers bool) refusal {
	hasOthers := p.TenantID == 0 && siteHasOthers ||
		slices.ContainsFunc(a.Snapshot.ProvidersOf(p.TenantID), func(other *snapshot.StoredProvider) bool { return other.Active && other != p })
	return refuseIf(p.Active && !hasOthers && a.Snapshot.SignInPolicy(p.TenantID).ProviderOnly, LastWayIn,
		"People here sign in only through a provider, and this is the last one. Switch providerOnly off first.")
}

// MaySetUpSCIM decides on making the token of a tenant's own directory, and its service user.
func (a *Actor) MaySetUpSCIM(p *snapshot.StoredProvider) Decision {
	r := a.providerRequest(p)
	r.unseen = r.unseen.at("providerId")
	r.andHeld(func() refusal { return a.notHeldRolesOf(p.TenantID) })
	r.andIntegrity(func() refusal {
		return firstOf(
			refuseIf(p.TenantID == 0, NotApplicable, "This is the site's provider. Use createApiToken with its providerId."),
			refuseIf(!a.Snapshot.IsInService(p.TenantID), TenantBorder, "The tenant is suspended or deleted.")).at("providerId")
	})
	return a.decide(r)
}

// mapped is one group or role that a mapping gives.
type mapped struct {
	from    string
	groupID int
	role    snapshot.Assignment
}

func mappedBy(p *snapshot.StoredProvider) map[mapped]bool {
	all := map[mapped]bool{}
	for i := 0; p != nil && i < len(p.Mappings); i++ {
		m := p.Mappings[i]
		for _, id := range m.GroupIDs {
			all[mapped{from: m.From, groupID: id}] = true
		}
		for _, role := range m.Roles {
			all[mapped{from: m.From, role: role}] = true
		}
	}
	return all
}

// mappedOnlyBy returns, in the order of its mappings, the groups and the roles that p gives to somebody to whom other does not.
func (a *Actor) mappedOnlyBy(p, other *snapshot.StoredProvider) (groupIDs []int, roles []rights.Holding) {
	shared := mappedBy(other)
	for i := 0; p != nil && i < len(p.Mappings); i++ {
		m := p.Mappings[i]
		for _, id := range m.GroupIDs {
			if !shared[mapped{from: m.From, groupID: id}] {
				groupIDs = append(groupIDs, id)
			}
		}
		for _, role := range m.Roles {
			if !shared[mapped{from: m.From, role: role}] {
				roles = append(roles, rights.Holding{Role: a.Snapshot.Role(role.RoleID), Within: role.Within})
			}
		}
	}
	return groupIDs, roles
}

// requireForGiving adds what it takes to save a provider's landing group and mappings: all that they newly give, or no longer do.
func (a *Actor) requireForGiving(r *request, old, next *snapshot.StoredProvider) *request {
	s := a.Snapshot
	groups, roles := a.mappedOnlyBy(next, old)
	lostGroups, lostRoles := a.mappedOnlyBy(old, next)
	isNewLanding := old == nil || old.LandingGroupID != next.LandingGroupID
	r.unseen = firstOf(r.unseen, a.unseenOptionalGroup(next.LandingGroupID).unless(!isNewLanding).at("landingGroupId"),
		firstOf(firstAmong(groups, a.unseenLiveGroup), firstAmong(roles, func(h rights.Holding) refusal {
			return firstOf(a.unseenOptionalGroup(h.Within), a.unseenRole(h.Role))
		})).at("mappings"))
	crosses := func(groupID int) refusal {
		return refuseIf(next.TenantID != 0 && s.TenantOf(groupID) != next.TenantID, TenantBorder,
			"A tenant's provider gives only groups in that tenant, and roles within it.")
	}
	r.andHeld(func() refusal {
		notHeldRole := func(h rights.Holding) refusal {
			if h.Role == nil {
				return refusal{} // it has been deleted since it was mapped
			}
			return a.notHeldRoleChange(nil, rights.RoleChange{Add: []*snapshot.Role{h.Role}, Within: h.Within})
		}
		return firstOf(a.notHeldRolesOf(LandingGroupOf(s, next)).unless(!isNewLanding).at("landingGroupId"),
			firstOf(firstAmong(slices.Concat(groups, lostGroups), a.notHeldRolesOf),
				firstAmong(slices.Concat(roles, lostRoles), notHeldRole)).at("mappings"))
	})
	r.andIntegrity(func() refusal {
		return firstOf(crosses(LandingGroupOf(s, next)).at("landingGroupId"),
			firstOf(firstAmong(groups, crosses), firstAmong(roles, func(h rights.Holding) refusal {
				return firstOf(crosses(h.Within), a.unassignableWithin(h.Within)(h.Role))
			})).at("mappings"))
	})
	return r
}

// LandingGroupOf returns the group for a provider's new accounts. p is nil for one in the settings file.
func LandingGroupOf(s *snapshot.Snapshot, p *snapshot.StoredProvider) int {
	switch {
	case p == nil:
		return s.System.DefaultGroupID
	case s.GroupIsLive(p.LandingGroupID):
		return p.LandingGroupID
	}
	return cmp.Or(p.TenantID, s.System.DefaultGroupID)
}
