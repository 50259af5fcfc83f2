package policy

import (
	"cmp"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// MayProvision decides on using SCIM at all. Each change then meets its own rules.
func (a *Actor) MayProvision() Decision {
	return a.decide(&request{
		purpose: toList, needs: []need{{snapshot.AdminUsers, snapshot.ReadOnly}}, at: []place{anywhere},
		invariant: func() refusal { return refuseIf(!a.Caller.APIToken, NotSignedIn, "SCIM takes an API token.") },
		// Whoever sets an account's externalId for a provider says who gets that account.
		integrity: func() refusal {
			key := a.Caller.ProvisionsFor
			return refuseIf(key != "" && !a.Caller.SCIMOnly && !a.MayProvisionFor(key).Allowed, PermissionMissing,
				"This token names a provider that its user may no longer edit.")
		},
	})
}

// MayProvisionFor decides on an API token naming a provider, stored or not, that exists.
func (a *Actor) MayProvisionFor(key string) Decision {
	r := a.signInRequest(0)
	if snapshot.IsStoredProviderKey(key) {
		r = a.providerRequest(a.Snapshot.StoredProviderByKey(key))
	}
	r.purpose, r.unseen = toList, r.unseen.at("providerId")
	return a.decide(r)
}

// isDirectoryOf reports whether the caller is the own directory of a tenant whose provider may sign the user in. It must be able
// to offboard all of those, so no rank or protection stops a deactivation, nor the details that come in the same request.
func (a *Actor) isDirectoryOf(user *snapshot.User) bool {
	return a.Caller.SCIMOnly && a.RightsOf(user).IsConfinedTo(a.Caller.BoundTo)
}

// withTokenRights gives the token of a tenant's own directory all of that tenant, with which its provider is trusted anyway.
func (a *Actor) withTokenRights(held *rights.Rights) *rights.Rights {
	if a.Caller.SCIMOnly && a.User != nil {
		held.AddAllWithin(a.Caller.BoundTo)
	}
	return held
}

// LandingGroup is where the actor's provisioning puts users who have no other group.
func (a *Actor) LandingGroup() int {
	if p := a.Snapshot.StoredProviderByKey(a.Caller.ProvisionsFor); p != nil {
		return cmp.Or(a.Caller.LandingGroupID, LandingGroupOf(a.Snapshot, p))
	}
	return cmp.Or(a.Caller.LandingGroupID, a.DefaultGroup())
}

// DefaultGroup is the site's. For somebody who administers only within other groups, such as a tenant, it is the first of those.
func (a *Actor) DefaultGroup() int {
	defaultGroup := a.Snapshot.System.DefaultGroupID
	if places := a.current.PlacesWith(editUsers.key, editUsers.level); len(places) > 0 && !a.holdsAt([]need{editUsers}, defaultGroup) {
		return places[0]
	}
	return defaultGroup
}

// ProvisionedParent is where it puts new groups: at the top if they may, and else at the top of the
// branch that holds the landing group, or of the first that they manage. It stays inside the landing group's tenant.
func (a *Actor) ProvisionedParent() (parentID int) {
	if a.current.ManagesAll() {
		return a.Snapshot.TenantOf(a.LandingGroup())
	}
	isManaged := func(g *snapshot.Group) bool {
		return g != nil && g.DeletedAt == 0 && a.current.Administered().Contains(g.ID)
	}
	for g := a.Snapshot.Group(a.LandingGroup()); isManaged(g); g = a.Snapshot.Group(g.ParentID) {
		if parentID = g.ID; g.IsTenant {
			break
		}
	}
	return cmp.Or(parentID, a.firstAdministered())
}

// SeesAllUsers reports whether no user is hidden from the actor, who may therefore know that an id is nobody's.
func (a *Actor) SeesAllUsers() bool {
	return a.current.UserScope().All
}

// AssignedMembers returns the live users whom the actor sees and who are assigned to the group itself.
func (a *Actor) AssignedMembers(groupID int) *snapshot.IDSet {
	return a.setOf(membersOf(a.Snapshot, a.groupAndBelow(groupID, false)), func(user *snapshot.User) bool {
		m := a.currentMembership(user, groupID)
		return m.Kind == snapshot.Assigned && !user.Deleted && a.SeesUser(user.ID)
	})
}
