package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

var (
	nestedTenants = refuse(TenantBorder, "Tenants do not nest. Choose a group that is neither in a tenant nor above one.")
	keptOut       = refuse(TenantBorder, "It lies in a tenant, and is only for those who belong to that.")
)

func twoHomes(s *snapshot.Snapshot, user *snapshot.User) refusal {
	return refuseIf(!rights.HasOneHome(s, user), TenantBorder, "An account's assigned groups are all in one tenant, or all outside tenants. "+
		"Invite the person as a guest, or remove all their groups, expired and deleted ones too, in the same call.")
}

// CheckHome refuses a user whose assigned groups lie on both sides of a border. The write path asks it for every change.
func CheckHome(s *snapshot.Snapshot, user *snapshot.User) error { return twoHomes(s, user).err() }

// requireForMarking adds what it takes to make a group a tenant, or no longer one.
func (a *Actor) requireForMarking(r *request, group *snapshot.Group) {
	held, integrity := r.held, r.integrity
	r.at = append(r.at, a.atParent(group.ParentID))
	r.held = func() refusal { return firstOf(held(), a.notHeldProfile(a.Snapshot.Profile(group.ProfileID))) }
	if !group.IsTenant {
		r.protected = func() refusal { return a.protectedInBranch(group.ID) }
	}
	r.integrity = func() refusal {
		if group.IsTenant {
			return firstOf(firstOf(refuseIf(group.Suspended, TenantBorder, "The tenant is suspended. Resume it first."),
				hasOwnSignIn(a.Snapshot, group)).at("isTenant"), integrity())
		}
		return firstOf(a.breaksBorder(group).at("isTenant"), integrity())
	}
}

func hasOwnSignIn(s *snapshot.Snapshot, tenant *snapshot.Group) refusal {
	return refuseIf(len(s.ProvidersOf(tenant.ID))+len(s.DomainsOf(tenant.ID)) > 0 || tenant.SignIn != snapshot.SignInPolicy{}, TenantBorder,
		"The tenant has providers, domains or a sign-in policy. Remove those first.")
}

// protectedInBranch guards marking, after which the branch's accounts can be suspended and erased whatever protects them.
func (a *Actor) protectedInBranch(top int) refusal {
	inside := a.Snapshot.Subtrees(top)
	return firstAmong(slices.Collect(membersOf(a.Snapshot, inside)), func(user *snapshot.User) refusal {
		livesElsewhere := allAssigned(user, func(id int) bool { return !inside.Has(id) })
		return a.checkProtectionsAtHome(user, snapshot.ProtectStatus|snapshot.ProtectDeletion)().unless(livesElsewhere)
	})
}

// breaksBorder says what is in the way of marking a group.
func (a *Actor) breaksBorder(group *snapshot.Group) refusal {
	s := a.Snapshot
	inside := s.Subtrees(group.ID)
	if s.TenantOf(group.ID) != 0 {
		return nestedTenants
	} else if inside.Has(snapshot.AdministratorsID) || inside.Has(s.System.DefaultGroupID) {
		return refuse(TenantBorder, "Neither the built-in administrators' group nor the default group can lie in a tenant.")
	}
	var holders []int
	for id := range inside.All() {
		holders = append(holders, s.HoldersWithin(id)...)
		switch {
		case s.Group(id).IsTenant:
			return nestedTenants
		case slices.ContainsFunc(s.Group(id).Roles, func(role snapshot.Assignment) bool { return !inside.Has(role.Within) }):
			return refuse(TenantBorder, "The group "+ids.Group.Format(id)+" carries a role that counts outside this branch. Take that first.")
		case !sliceutil.All(s.CarriersWithin(id), inside.Has):
			return refuse(TenantBorder, "A group outside this branch carries a role within "+ids.Group.Format(id)+". Take that first.")
		}
	}
	for user := range membersOf(s, inside, holders...) {
		if problem := a.breachBy(user, group.ID, inside); problem != "" {
			who := "Somebody"
			if a.SeesContact(user.ID) {
				who = "The account " + ids.User.Format(user.ID)
			}
			return refuse(TenantBorder, who+problem)
		}
	}
	return refusal{}
}

func (a *Actor) breachBy(user *snapshot.User, top int, inside *snapshot.IDSet) string {
	has := func(kind snapshot.MembershipKind) bool {
		return slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool { return m.Kind == kind && inside.Has(m.GroupID) })
	}
	switch {
	case has(snapshot.Assigned) && !allAssigned(user, inside.Has):
		return " is assigned to groups both in and outside this branch. Remove one side, expired and deleted groups too."
	case rights.IsMemberOf(a.Snapshot, user, top, a.Now):
	case slices.ContainsFunc(rights.Assignments(user), func(role snapshot.Assignment) bool { return inside.Has(role.Within) }):
		return " has a role within this branch, and is no member of it. Take the role first."
	case has(snapshot.Joined):
		return " has joined a group of this branch, or asked or been invited to, and is no member of it. Dismiss them first."
	}
	return ""
}

// tenantRequest is for what is the vendor's to do. It meets no rank and no protection, so nothing in the tenant can prevent it.
func (a *Actor) tenantRequest(id int, needs ...need) (*request, *snapshot.Group) {
	group := a.Snapshot.Group(id)
	r := &request{unseen: a.unseenLiveGroup(id).at("groupId"), needs: needs}
	if group != nil {
		r.at = []place{a.atParent(group.ParentID)}
	}
	r.integrity = func() refusal {
		return refuseIf(!group.IsTenant, NotApplicable, "That group is not a tenant.").at("groupId")
	}
	return r, group
}

// MaySetTenantProfile decides on giving a tenant a profile, or none for zero.
func (a *Actor) MaySetTenantProfile(id, profileID int) Decision {
	r, group := a.tenantRequest(id, editGroups)
	profile := a.Snapshot.Profile(profileID)
	if profileID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenLiveProfile(profile).at("profileId"))
	}
	r.held = func() refusal {
		return firstOf(a.notHeldProfile(a.Snapshot.Profile(group.ProfileID)), a.notHeldProfile(profile)).unless(group.ProfileID == profileID)
	}
	return a.decide(r)
}

// MaySuspendTenant decides on suspending or resuming a tenant.
func (a *Actor) MaySuspendTenant(id int) Decision {
	r, _ := a.tenantRequest(id, editGroups, editUsers)
	return a.decide(r)
}

var controlUsersAndGroups = []need{{snapshot.AdminGroups, snapshot.FullControl}, {snapshot.AdminUsers, snapshot.FullControl}}

// AccountsAtHomeIn returns the users, deleted or not, whose assigned groups are in a tenant.
func AccountsAtHomeIn(s *snapshot.Snapshot, tenantID int) (accounts []*snapshot.User) {
	for user := range membersOf(s, s.Subtrees(tenantID)) {
		if s.HomeOf(user) == tenantID {
			accounts = append(accounts, user)
		}
	}
	return accounts
}

// MayDeleteTenant decides on deleting a tenant with its accounts, or with erase on erasing them, deleted or not.
func (a *Actor) MayDeleteTenant(id int, erase bool) Decision {
	r, group := a.tenantRequest(id, controlUsersAndGroups...)
	if erase {
		a.denyImpersonation(r).unseen = a.unseenGroup(id).at("groupId")
	}
	isTenant := r.integrity
	r.integrity = func() refusal {
		if refused := firstOf(isTenant(), refuseIf(!group.Suspended, TenantBorder, "Suspend the tenant before deleting it.")); refused.applies() {
			return refused
		}
		return firstAmong(AccountsAtHomeIn(a.Snapshot, id), func(user *snapshot.User) refusal {
			return refuseIf((erase || !user.Deleted) && a.RightsOf(user).AdministersOutsideTenants(), TenantBorder,
				"The account "+ids.User.Format(user.ID)+" is at home here and administers outside tenants. Move it, or take those rights, first.")
		})
	}
	return a.decide(r)
}

// MayRestoreTenant decides on restoring a tenant, and the accounts that were deleted with it. It stays suspended.
func (a *Actor) MayRestoreTenant(id int) Decision {
	r, group := a.tenantRequest(id, controlUsersAndGroups...)
	isTenant := r.integrity
	r.unseen = a.unseenGroup(id).at("groupId")
	r.held = func() refusal { return a.notHeldRolesOf(group.ParentID) }
	r.integrity = func() refusal {
		return firstOf(isTenant(), a.unrestorable(group),
			refuseIf(!group.Suspended, NotApplicable, "This tenant was deleted without accounts. Use restoreGroup."))
	}
	return a.decide(r)
}

// MayExportTenant decides on exporting a tenant. The archive holds only what the actor sees.
func (a *Actor) MayExportTenant(id int) Decision {
	r, _ := a.tenantRequest(id, need{snapshot.AdminUsers, snapshot.ReadOnly})
	r.purpose, r.at = toList, []place{a.atGroup(id)}
	return a.decide(r)
}
