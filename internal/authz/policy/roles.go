package policy

import (
	"slices"
	"strings"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
)

// outOfScopeHolders refuses a change that would reach a user, other than the actor, out of scope.
func (a *Actor) outOfScopeHolders(holders []int, what string) refusal {
	inScope := a.current.ManagesAll() || sliceutil.All(holders, func(id int) bool { return a.Is(id) || a.userInScope(a.Snapshot.User(id)) })
	return refuseIf(!inScope, OutOfScope, "Somebody outside the caller's scope has this "+what+".")
}

func (a *Actor) roleRequest(role *snapshot.Role, level snapshot.Level) *request {
	r := &request{unseen: a.unseenRole(role), needs: []need{{snapshot.AdminRoles, level}}}
	if role != nil && role.OwnerID != 0 {
		r.at = []place{a.atGroup(role.OwnerID)}
		return r
	}
	r.scope = func() refusal {
		if role.BuiltIn() || a.current.ManagesAll() {
			return a.needsAllGroups()
		}
		use := rights.UseOf(a.Snapshot, role)
		groupsInScope := sliceutil.All(slices.AppendSeq(slices.Collect(use.Groups.All()), use.Places.All()), a.current.GroupInScope)
		return firstOf(a.outOfScopeHolders(slices.Collect(use.Users.All()), "role"),
			refuseIf(!groupsInScope, OutOfScope, "This role is given to, or within, a group outside the caller's scope."))
	}
	return r
}

func (a *Actor) amongHolders(use *rights.RoleUse, check func(holder *snapshot.User) refusal) refusal {
	return firstAmong(slices.Collect(use.Users.All()), func(id int) refusal { return check(a.Snapshot.User(id)) })
}

// roleKeyTaken ignores case, so that no role can pass for another of its owner's.
func roleKeyTaken(s *snapshot.Snapshot, ownerID int, key string) refusal {
	for _, id := range s.OwnedRoles(ownerID) {
		if role := s.Role(id); strings.EqualFold(role.Key, key) {
			return refuse(NameTaken, "There is already a role with the key "+role.Key+".")
		}
	}
	return refusal{}
}

// MayCreateRole decides on creating a role.
func (a *Actor) MayCreateRole(next snapshot.Role) Decision {
	r := &request{
		unseen:    a.unseenOptionalGroup(next.OwnerID).at("ownerId"),
		needs:     []need{{snapshot.AdminRoles, snapshot.CreateAndEdit}},
		held:      func() refusal { return a.notHeldGrants(next.Permissions, next.OwnerID) },
		integrity: func() refusal { return roleKeyTaken(a.Snapshot, next.OwnerID, next.Key).at("key") },
	}
	if next.OwnerID != 0 {
		r.at = []place{a.atGroup(next.OwnerID)}
	}
	if len(next.Permissions) > 0 {
		r.needs = append(r.needs, flag(snapshot.ManagePermissions))
	}
	return a.decide(r)
}

// MayEditRole decides on changing a role's name or description.
func (a *Actor) MayEditRole(role *snapshot.Role) Decision {
	return a.decide(a.roleRequest(role, snapshot.EditOnly))
}

// MaySetRolePermissions decides on changing what a role gives.
func (a *Actor) MaySetRolePermissions(role *snapshot.Role, changes snapshot.Grants) Decision {
	r := a.roleRequest(role, snapshot.EditOnly)
	r.needs = append(r.needs, flag(snapshot.ManagePermissions))
	r.held = func() refusal {
		refused := a.notHeldChanges(role.Permissions, changes, role.OwnerID)
		if refused.applies() || role.Permissions[snapshot.AdminUsers] >= snapshot.EditOnly || changes[snapshot.AdminUsers] < snapshot.EditOnly {
			return refused
		}
		use := rights.UseOf(a.Snapshot, role)
		return firstOf(a.amongHolders(use, func(holder *snapshot.User) refusal { return a.notHeldPromotion(holder, changes) }),
			a.notHeldPromotion(nil, changes).unless(use.Groups.Len() == 0))
	}
	return a.decide(r)
}

// MayDeleteRole decides on deleting a role, which takes it from all who have it.
func (a *Actor) MayDeleteRole(role *snapshot.Role) Decision {
	r := a.roleRequest(role, snapshot.FullControl)
	r.invariant = func() refusal { return refuseIf(role.BuiltIn(), IsBuiltIn, "A built-in role cannot be deleted.") }
	r.held = func() refusal { return a.notHeldGrants(role.Permissions, role.OwnerID) }
	r.protected = func() refusal {
		use := rights.UseOf(a.Snapshot, role)
		return firstOf(a.amongHolders(use, func(holder *snapshot.User) refusal {
			lost := a.RightsOf(holder).ProtectionsLostWith(func(h rights.Holding) bool { return h.Role == role })
			return a.protected(holder, snapshot.ProtectRoles|snapshot.ProtectAllEdits|lost)
		}), firstAmong(slices.Collect(use.Groups.All()), func(id int) refusal { return a.liftsProtections(role, id) }))
	}
	return a.decide(r)
}

// CheckRoleGrants refuses grants that would make administrators, or account holders, of everybody, and site permissions
// in a role that a group owns.
func CheckRoleGrants(r *snapshot.Role, field string, grants snapshot.Grants) error {
	for key, level := range grants {
		if level > snapshot.None && r.OwnerID != 0 && !snapshot.CountsWithinGroup(key) {
			return apperr.Invalidf(field, "%s applies to the whole site, so a role that a group owns cannot carry it. Leave it out.", key)
		}
		powerful := r.Implicit() && (snapshot.IsAdminPermission(key) || key == snapshot.AdministerContent)
		needsAccount := r.Key == snapshot.AnonymousRole && snapshot.ModuleKeyOf(key) == snapshot.PortalModule
		if level > snapshot.None && (powerful || needsAccount) {
			return apperr.Invalidf(field, "The role %s cannot carry %s, as anybody can come to have that role.", r.Key, key)
		}
	}
	return nil
}
