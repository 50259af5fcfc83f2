package policy

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// userRequest starts a request about one account, with the rules that every such change meets.
// As it stands, it is an administrative edit of a live user.
func (a *Actor) userRequest(id int) (*request, *snapshot.User) {
	target := a.Snapshot.User(id)
	r := &request{needs: []need{{snapshot.AdminUsers, snapshot.EditOnly}}}
	if r.unseen = notFound(!a.SeesContact(id), "user"); !r.unseen.applies() {
		r.unseen = isDeleted(target.Deleted, "user")
	}
	r.invariant = func() refusal {
		return firstOf(
			refuseIf(id == snapshot.RootID && !a.Is(id), RootAccount, "Only the root changes the root's account."),
			refuseIf((a.Is(id) || id == a.Caller.ImpersonatorID) && !r.own, OwnAdministrativeData, "Nobody changes their own administrative data."))
	}
	r.scope = func() refusal { return a.outOfScopeUser(target) }
	r.superAdminOnly = func() refusal {
		return refuseIf(target.SuperAdmin, TargetIsSuperAdmin, "Only a super-admin changes a super-admin.")
	}
	r.protected = a.checkProtections(target, snapshot.ProtectAllEdits)
	return r, target
}

// personalRequest is userRequest for what users may also do to themselves.
func (a *Actor) personalRequest(id int, ownNeeds ...need) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.own, r.ownNeeds = a.Is(id), ownNeeds
	return r, target
}

func (a *Actor) checkRank(target *snapshot.User, how comparison) func() refusal {
	if how == noComparison {
		return nil
	}
	return func() refusal {
		outranked := outrankedBy(a.permanent(), target, how)
		if outranked.applies() && !a.SeesUser(target.ID) {
			outranked.reason = "The account has rights that the caller lacks or holds only for a time."
		}
		return outranked
	}
}

func (a *Actor) outOfScopeUser(user *snapshot.User) refusal {
	return refuseIf(!a.userInScope(user), OutOfScope, "The user is outside the caller's scope.")
}

func (a *Actor) outOfScopeGroup(id int) refusal {
	return refuseIf(!a.current.GroupInScope(id), OutOfScope, "The group is outside the caller's scope.")
}

// MayViewUser decides on reading an account.
func (a *Actor) MayViewUser(id int) Decision {
	return a.decide(&request{
		purpose: toList,
		unseen:  notFound(!a.SeesContact(id), "user"),
		own:     a.Is(id),
		needs:   []need{{snapshot.AdminUsers, snapshot.ReadOnly}},
		scope:   func() refusal { return a.outOfScopeUser(a.Snapshot.User(id)) },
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
		scope:  func() refusal { return firstAmong(user.GroupIDs, a.outOfScopeGroup) },
		held: func() refusal {
			return firstOf(firstAmong(user.Roles, a.notHeldAssignment(nil)), a.notHeldProfile(profile),
				a.notHeldClearance(a.StartingClearance(), user.Clearance))
		},
		integrity: func() refusal {
			return firstOf(firstAmong(user.Roles, unassignable).at("roles"), orphaned(len(user.GroupIDs) == 0).at("groupIds"))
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
		a.guardTakeover(r, id).outranks = a.checkRank(target, byAccount)
	}
	if r.own {
		met = 0
	}
	if edit.Other {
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
	r.outranks, r.protected = a.checkRank(target, byRank), a.checkProtections(target, snapshot.ProtectStatus|snapshot.ProtectAllEdits)
	return a.decide(r)
}

// MayRejectUser decides on turning down a registration, which deletes the account.
func (a *Actor) MayRejectUser(id int) Decision {
	r, target := a.userRequest(id)
	r.outranks, r.protected = a.checkRank(target, byRank), a.checkProtections(target, snapshot.ProtectStatus|snapshot.ProtectDeletion)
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
	r.outranks, r.protected = a.checkRank(target, byRank), a.checkProtections(target, snapshot.ProtectDeletion)
	if r.own || erase || id == a.Caller.ImpersonatorID {
		a.denyImpersonation(r)
	}
	if erase {
		r.unseen, r.outranks = notFound(!a.SeesContact(id), "user"), a.checkRank(target, byAccount)
	}
	return a.decide(r)
}

func (a *Actor) restoreRequest(id int) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.unseen, r.needs = notFound(!a.SeesContact(id), "user"), []need{{snapshot.AdminUsers, snapshot.FullControl}}
	r.outranks = a.checkRank(target, byRank)
	r.integrity = func() refusal { return isNotDeleted(target.Deleted, "user") }
	return r, target
}

// MayRestoreUser decides on restoring an account, also into groupID unless that is zero. A new login or address meets
// the rules of MayEditUser.
func (a *Actor) MayRestoreUser(id, groupID int, renamed UserEdit) Decision {
	r, target := a.restoreRequest(id)
	if renamed.Login || renamed.Email {
		a.guardTakeover(r, id).outranks = a.checkRank(target, byAccount)
		r.protected = a.checkProtections(target, renamed.protections())
	}
	if groupID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenLiveGroup(groupID).at("groupId"))
		r.scope = func() refusal { return firstOf(a.outOfScopeUser(target), a.outOfScopeGroup(groupID)) }
		r.held = func() refusal { return a.notHeldUser(target, GroupChange{Add: []int{groupID}}) }
	}
	r.integrity = func() refusal {
		hasNoGroup := groupID == 0 && !HasPermanentGroup(a.Snapshot, target, nil)
		return firstOf(isNotDeleted(target.Deleted, "user"), orphaned(hasNoGroup).at("groupId"))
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

// GroupChange adds groups to one of a user's lists and removes others.
type GroupChange struct {
	Add, Remove []int
	// ExpiresAt applies to added memberships.
	ExpiresAt timestamp.Time
	// KeepIfHeldAt, if set, leaves the expiry of a membership that the user has at that time as it is.
	KeepIfHeldAt timestamp.Time
}

// unseenGroupChange lets a deleted group be removed from a list, but not added to one.
func (a *Actor) unseenGroupChange(change GroupChange) refusal {
	return firstOf(firstAmong(change.Add, a.unseenLiveGroup).at("add"), firstAmong(change.Remove, a.unseenGroup).at("remove"))
}

// NewMemberships returns the groups in which the change really adds or alters a membership.
func (c GroupChange) NewMemberships(user *snapshot.User) []int {
	return slices.DeleteFunc(slices.Clone(c.Add), func(id int) bool {
		m, isMember := user.Membership(id)
		return isMember && m.Kind == snapshot.Assigned && (m.ExpiresAt == c.ExpiresAt || c.KeepIfHeldAt != 0 && m.ActiveAt(c.KeepIfHeldAt))
	})
}

// MayChangeUserGroups decides on changing a user's assigned memberships.
func (a *Actor) MayChangeUserGroups(id int, change GroupChange) Decision {
	r, target := a.userRequest(id)
	r.unseen = firstOf(r.unseen, a.unseenGroupChange(change))
	named := slices.Concat(change.Add, change.Remove)
	r.scope = func() refusal { return firstOf(a.outOfScopeUser(target), firstAmong(named, a.outOfScopeGroup)) }
	r.held = func() refusal { return a.notHeldUser(target, change) }
	r.protected = a.checkProtectionsIf(func() bool {
		leaves := slices.ContainsFunc(target.Memberships, func(m snapshot.Membership) bool { return slices.Contains(change.Remove, m.GroupID) })
		return leaves || len(change.NewMemberships(target)) > 0
	}, target, snapshot.ProtectAllEdits)
	r.integrity = func() refusal {
		gainsPermanentGroup := len(change.Add) > 0 && change.ExpiresAt == 0
		return orphaned(!gainsPermanentGroup && !HasPermanentGroup(a.Snapshot, target, named))
	}
	return a.decide(r)
}

// notHeldUser guards a new membership, which gives scope over the user until it expires. Somebody
// whose membership in the actor's branch expires cannot be kept there for longer.
func (a *Actor) notHeldUser(user *snapshot.User, change GroupChange) refusal {
	if len(change.NewMemberships(user)) == 0 {
		return refusal{}
	}
	inScope, until := a.permanent().ScopeOver(user, a.Now)
	return notHeld(phraseIf(!inScope || until != 0 && change.ExpiresAt.Outlasts(until), "scope over the user"))
}

// HasPermanentGroup reports whether the user has a permanent assigned membership in a live group other than these.
func HasPermanentGroup(s *snapshot.Snapshot, user *snapshot.User, leaving []int) bool {
	return keepsPermanentGroup(s, user, func(id int) bool { return !slices.Contains(leaving, id) })
}

// keepsPermanentGroup reports whether the user has a permanent assigned membership in a live group that stays.
func keepsPermanentGroup(s *snapshot.Snapshot, user *snapshot.User, stays func(groupID int) bool) bool {
	return slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool {
		return m.Kind == snapshot.Assigned && m.ExpiresAt == 0 && s.GroupIsLive(m.GroupID) && stays(m.GroupID)
	})
}

func orphaned(applies bool) refusal {
	return refuseIf(applies, OrphanUser, "A user would be left without a lasting membership of a live group.")
}
