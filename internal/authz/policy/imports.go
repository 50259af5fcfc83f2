package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// MayImportUsers decides on starting an import. Each row then meets the rules of what it changes.
func (a *Actor) MayImportUsers() Decision {
	return a.decide(&request{needs: []need{editUsers}, at: []place{anywhere}})
}

// realmRequest takes a super-admin, since an imported id decides whom applications take somebody for.
func (a *Actor) realmRequest(intoID int) *request {
	return &request{
		unseen:         a.unseenOptionalGroup(intoID),
		superAdminOnly: func() refusal { return refuse(SuperAdminOnly, "Only a super-admin imports a realm.") },
		integrity: func() refusal {
			tenant := a.Snapshot.Group(a.Snapshot.TenantOf(intoID))
			return refuseIf(tenant != nil && tenant.Suspended, TenantBorder, "The tenant is suspended. Resume it first.")
		},
	}
}

// MayImportRealm decides on importing another identity server's people below a group, or for zero at the top.
func (a *Actor) MayImportRealm(intoID int) Decision { return a.decide(a.realmRequest(intoID)) }

// MayCreateRealmUser decides on creating one of those people, with roles that may be within a group.
func (a *Actor) MayCreateRealmUser(user NewUser, roles rights.RoleChange) Decision {
	if created := a.MayCreateUser(user); !created.Allowed {
		return created
	}
	r, tenant := a.realmRequest(roles.Within), a.Snapshot.TenantOf(roles.Within)
	r.unseen = firstOf(r.unseen, a.unseenRoleChange(roles))
	integrity := r.integrity
	r.integrity = func() refusal {
		return firstOf(integrity(), a.unassignableChange(roles), refuseIf(tenant != 0 && tenant != a.Snapshot.TenantOf(user.GroupIDs[0]),
			TenantBorder, "A role within a tenant goes only to those who belong to it."))
	}
	return a.decide(r)
}

// SeesImport reports whether the actor may read an import's progress and report, which tell what
// its owner saw.
func (a *Actor) SeesImport(ownerID int) bool {
	return a.Is(ownerID) && a.userLevel >= snapshot.ReadOnly
}
