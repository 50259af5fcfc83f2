package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// userRequest starts a request about one account, with the rules that every such change meets.
// As it stands, it is an administrative edit of a live user.
func (a *Actor) userRequest(id int) (*request, *snapshot.User) {
	target := a.Snapshot.User(id)
	r := &request{needs: []need{editUsers}, at: []place{a.atUser(target)}}
	if r.unseen = notFound(!a.SeesContact(id), "user"); !r.unseen.applies() {
		r.unseen = isDeleted(target.Deleted, "user")
	}
	r.invariant = func() refusal {
		return firstOf(refuseIf(id == snapshot.RootID && !a.Is(id), RootAccount, "Only the root changes the root's account."),
			a.ownAdministrativeData(id).unless(r.own))
	}
	r.superAdminOnly = func() refusal {
		return refuseIf(target.SuperAdmin, TargetIsSuperAdmin, "Only a super-admin changes a super-admin.")
	}
	r.protected = a.checkProtections(target, snapshot.ProtectAllEdits)
	return r, target
}

func (a *Actor) ownAdministrativeData(id int) refusal {
	return refuseIf(a.Is(id) || id == a.Caller.ImpersonatorID, OwnAdministrativeData, "Nobody changes their own administrative data.")
}

// personalRequest is userRequest for what users may also do to themselves.
func (a *Actor) personalRequest(id int, ownNeeds ...need) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.own, r.ownNeeds = a.Is(id), ownNeeds
	return r, target
}

func (a *Actor) checkRank(r *request, target *snapshot.User, how comparison) func() refusal {
	if how == noComparison {
		return nil
	}
	return func() refusal {
		held, n := a.permanent(), r.needs[0]
		outranked := outrankedBy(held, target, how, func(id int) bool {
			return held.GroupInScope(id) && a.current.Level(n.key) >= n.level || held.LevelWithin(n.key, id) >= n.level
		})
		if outranked.applies() && !a.SeesUser(target.ID) {
			outranked.reason = "The account has rights that the caller lacks or holds only for a time."
		}
		return outranked
	}
}

// MayViewUser decides on reading an account.
func (a *Actor) MayViewUser(id int) Decision {
	return a.decide(&request{
		purpose: toList,
		unseen:  notFound(!a.SeesContact(id), "user"),
		own:     a.Is(id),
		needs:   []need{{snapshot.AdminUsers, snapshot.ReadOnly}},
		at:      []place{a.atUser(a.Snapshot.User(id))},
	})
}

// NewUser is what an account is given at its creation.
type NewUser struct {
	GroupIDs  []int
	Roles     []*snapshot.Role
	ProfileID int
	Clearance snapshot.Clearance
}

// MayCreateUser decides on creating an account.
func (a *Actor) MayCreateUser(user NewUser) Decision {
	profile := a.Snapshot.Profile(user.ProfileID)
	r := &request{
		unseen: firstOf(firstAmong(user.GroupIDs, a.unseenLiveGroup).at("groupIds"), firstAmong(user.Roles, a.unseenRole).at("roles")),
		needs:  []need{{snapshot.AdminUsers, snapshot.CreateAndEdit}},
		at:     append(sliceutil.Map(user.GroupIDs, a.atGroup), anywhere),
		held: func() refusal {
			return firstOf(a.notHeldRoleChange(nil, rights.RoleChange{Add: user.Roles}), firstAmong(user.GroupIDs, a.notHeldRolesOf),
				a.notHeldProfile(profile), a.notHeldClearance(a.StartingClearance(), user.Clearance))
		},
		integrity: func() refusal {
			added := GroupChange{Add: user.GroupIDs}.Applied(&snapshot.User{}, snapshot.Provider{})
			return firstOf(firstAmong(user.Roles, a.unassignableWithin(0)).at("roles"), twoHomes(a.Snapshot, added).at("groupIds"),
				orphaned(len(user.GroupIDs) == 0).at("groupIds"))
		},
	}
	if user.ProfileID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenLiveProfile(profile).at("profileId"))
	}
	if len(user.Roles) > 0 {
		r.needs = append(r.needs, flag(snapshot.AssignRoles))
	}
	return a.decide(r)
}

// UserEdit says which of the fields with rules of their own really change.
type UserEdit struct {
	Login, Email bool
	// Other is set when any other detail or attribute changes.
	Other bool
	// Administrative is set when an administrative attribute changes.
	Administrative bool
}

// protections returns those that somebody else's change of the login or the address meets.
func (e UserEdit) protections() (met snapshot.Protections) {
	if e.Login {
		met |= snapshot.ProtectLogin | snapshot.ProtectAllEdits
	}
	if e.Email {
		met |= snapshot.ProtectEmail | snapshot.ProtectPassword | snapshot.ProtectAllEdits
	}
	return met
}

// MayEditUser decides on changing an account's details or attributes.
func (a *Actor) MayEditUser(id int, edit UserEdit) Decision {
	r, target := a.personalRequest(id)
	r.own = r.own && !edit.Administrative
	met := edit.protections()
	if edit.Login {
		r.ownNeeds = append(r.ownNeeds, flag(snapshot.ChangeOwnLogin))
	}
	if edit.Email {
		r.ownNeeds, r.ownFresh = append(r.ownNeeds, flag(snapshot.ChangeOwnEmail)), true
	}
	if edit.Login || edit.Email {
		a.guardTakeover(r, id).outranks = a.checkRank(r, target, byAccount)
	}
	if r.own {
		met = 0
	}
	if edit.Other && !a.isDirectoryOf(target) {
		met |= snapshot.ProtectAllEdits
	}
	r.protected = a.checkProtections(target, met)
	return a.decide(r)
}

// MaySetUserSettings decides on changing a user's settings for one module.
func (a *Actor) MaySetUserSettings(id int, module *snapshot.Module) Decision {
	r, _ := a.personalRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenLiveModule(module).at("module"))
	r.integrity = func() refusal {
		return refuseIf(r.own && !a.accesses(module), ModuleAccess, "Users change their settings only in modules that they can access.")
	}
	return a.decide(r)
}

// MayChangeStatus decides on banning, unbanning or approving.
func (a *Actor) MayChangeStatus(id int) Decision {
	r, target := a.userRequest(id)
	r.outranks, r.protected = a.checkRank(r, target, byRank), a.checkProtectionsAtHome(target, snapshot.ProtectStatus|snapshot.ProtectAllEdits)
	if a.isDirectoryOf(target) {
		r.outranks, r.protected = nil, nil
	}
	return a.decide(r)
}

// MayRejectUser decides on turning down a registration, which deletes the account.
func (a *Actor) MayRejectUser(id int) Decision {
	r, target := a.userRequest(id)
	r.outranks, r.protected = a.checkRank(r, target, byRank), a.checkProtectionsAtHome(target, snapshot.ProtectStatus|snapshot.ProtectDeletion)
	r.integrity = func() refusal {
		return refuseIf(target.Stage == snapshot.Active, NotApplicable, "The account is not waiting for approval.").at("id")
	}
	return a.decide(r)
}

// MayDeleteUser decides on deleting an account, or with erase on erasing it, deleted or not.
func (a *Actor) MayDeleteUser(id int, erase bool) Decision {
	r, target := a.personalRequest(id, flag(snapshot.DeleteOwnAccount))
	r.ownFresh, r.needs = true, []need{{snapshot.AdminUsers, snapshot.FullControl}}
	r.invariant = func() refusal {
		return refuseIf(id == snapshot.RootID, RootAccount, "The root's account cannot be deleted.")
	}
	r.outranks, r.protected = a.checkRank(r, target, byRank), a.checkProtectionsAtHome(target, snapshot.ProtectDeletion)
	if r.own || erase || id == a.Caller.ImpersonatorID {
		a.denyImpersonation(r)
	}
	if erase {
		r.unseen, r.outranks = notFound(!a.SeesContact(id), "user"), a.checkRank(r, target, byAccountAtHome)
	}
	return a.decide(r)
}

func (a *Actor) restoreRequest(id int) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.unseen, r.needs = notFound(!a.SeesContact(id), "user"), []need{{snapshot.AdminUsers, snapshot.FullControl}}
	r.outranks, r.protected = a.checkRank(r, target, byRank), a.checkProtectionsAtHome(target, snapshot.ProtectAllEdits)
	r.integrity = func() refusal { return isNotDeleted(target.Deleted, "user") }
	return r, target
}

// MayRestoreUser decides on restoring an account, also into groupID unless that is zero. A new login or address meets
// the rules of MayEditUser.
func (a *Actor) MayRestoreUser(id, groupID int, renamed UserEdit) Decision {
	r, target := a.restoreRequest(id)
	if renamed.Login || renamed.Email {
		a.guardTakeover(r, id).outranks = a.checkRank(r, target, byAccount)
		r.protected = a.checkProtections(target, renamed.protections())
	}
	var change GroupChange
	if groupID != 0 {
		change.Add = []int{groupID}
		r.unseen = firstOf(r.unseen, a.unseenLiveGroup(groupID).at("groupId"))
		r.at = append(r.at, a.atGroup(groupID), a.atBothEnds(target, snapshot.Assigned, groupID))
		r.held = func() refusal { return a.notHeldMemberships(target, change) }
	}
	r.integrity = func() refusal {
		hasNoGroup := groupID == 0 && !HasPermanentGroup(a.Snapshot, target, nil)
		return firstOf(isNotDeleted(target.Deleted, "user"), twoHomes(a.Snapshot, change.Applied(target, snapshot.Provider{})).at("groupId"),
			orphaned(hasNoGroup).at("groupId"))
	}
	return a.decide(r)
}

// MaySetSuperAdmin decides on giving or taking the super-admin flag.
func (a *Actor) MaySetSuperAdmin(id int, value bool) Decision {
	r, _ := a.userRequest(id)
	// Anybody but a super-admin gets this far only with a call that changes nothing.
	r.protected = nil
	targetTier := r.superAdminOnly
	r.superAdminOnly = func() refusal {
		return firstOf(targetTier(), refuseIf(value, SuperAdminOnly, "Only a super-admin makes a super-admin."))
	}
	return a.decide(r)
}
