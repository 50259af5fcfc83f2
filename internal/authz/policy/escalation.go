package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// This file holds the two rules that keep anybody from climbing: NOT_HELD and TARGET_OUTRANKS.

func phraseIf(lacking bool, phrase string) string {
	if lacking {
		return phrase
	}
	return ""
}

func notHeld(lacked string) refusal {
	if lacked == "" {
		return refusal{}
	}
	return refuse(NotHeld, "This gives or takes "+lacked+", which the caller lacks or holds only for a time.")
}

// notHeldGrants needs permissions at a group, or for zero site-wide.
func (a *Actor) notHeldGrants(grants snapshot.Grants, within int) refusal {
	return notHeld(a.permanent().LacksGrantsAt(grants, within))
}

// notHeldChanges needs each permission that changes, at the higher of its old and new level.
func (a *Actor) notHeldChanges(old, changes snapshot.Grants, within int) refusal {
	moved := snapshot.Grants{}
	for key, level := range changes {
		if level != old[key] {
			moved[key] = max(level, old[key])
		}
	}
	return a.notHeldGrants(moved, within)
}

// notHeldHolding may name a permission, as whoever gets this far may know that the role gives something that they lack.
func (a *Actor) notHeldHolding(h rights.Holding) refusal {
	return a.notHeldGrants(h.Role.Permissions, h.Within)
}

// notHeldGain is notHeldHolding for a role that user gains, who is nil if new or not known.
func (a *Actor) notHeldGain(user *snapshot.User) func(rights.Holding) refusal {
	return func(h rights.Holding) refusal {
		return firstOf(a.notHeldHolding(h), a.notHeldPromotion(user, h.Role.Permissions))
	}
}

// notHeldRolesOf guards whatever leads people into a group, who then get the roles that it and those above carry.
func (a *Actor) notHeldRolesOf(groupID int) refusal {
	return firstAmong(rights.CarriedBy(a.Snapshot, groupID), a.notHeldGain(nil))
}

// notHeldRoleChange guards giving and taking roles. A role out of its place is left to the check of integrity.
func (a *Actor) notHeldRoleChange(user *snapshot.User, change rights.RoleChange) refusal {
	check := func(guard func(rights.Holding) refusal) func(*snapshot.Role) refusal {
		return func(role *snapshot.Role) refusal {
			h := rights.Holding{Role: role, Within: change.Within}
			if a.outOfPlace(h).applies() {
				return refusal{}
			}
			return firstOf(guard(h), a.notHeldSiteWide(h))
		}
	}
	return firstOf(firstAmong(change.Add, check(a.notHeldGain(user))), firstAmong(change.Remove, check(a.notHeldHolding)))
}

// notHeldSiteWide guards a site-wide role that has no permission beyond everybody's. It can still open resources, so
// somebody who assigns roles only within a group must have it themselves.
func (a *Actor) notHeldSiteWide(h rights.Holding) refusal {
	if h.Within != 0 || a.has(snapshot.AssignRoles) || h.Role.Implicit() {
		return refusal{}
	}
	provesNothing := rights.Of(a.Snapshot, &snapshot.User{}, a.Now).LacksGrants(h.Role.Permissions) == ""
	return notHeld(phraseIf(provesNothing && !a.permanent().HasRoleAt(h.Role, 0), "a site-wide role"))
}

func (a *Actor) notHeldModules(moduleIDs ...int) refusal {
	return notHeld(a.permanent().LacksModules(moduleIDs))
}

func (a *Actor) notHeldProfile(profile *snapshot.Profile) refusal {
	if profile == nil {
		return refusal{}
	}
	return a.notHeldModules(profile.Modules...)
}

// comparison says how much of a target is weighed against the actor.
type comparison uint8

const (
	noComparison comparison = iota
	// byRank weighs admin permissions, scope and bypasses: enough to lock somebody out. It leaves out rights within
	// other tenants than the account's home, which must always be able to offboard its people.
	byRank
	// byAccountAtHome weighs all that the account holds, but for those rights: enough to erase it.
	byAccountAtHome
	// byAccount weighs all that the account holds: enough to take it over.
	byAccount
)

// outrankedBy compares what is held with all that target has or could get back. administers says which groups
// are in the holder's lasting scope.
func outrankedBy(held *rights.Rights, target *snapshot.User, how comparison, administers func(groupID int) bool) refusal {
	has, depth := rights.Of(held.Snapshot(), target, rights.IncludingExpired), rights.Rank
	if how != byAccount {
		has = has.AtHome()
	}
	switch {
	case how == byRank, held.Has(snapshot.AdminCredentials) && allAssigned(target, held.GroupInScope):
	case allAssigned(target, func(id int) bool { return held.LevelAt(snapshot.AdminCredentials, id) > snapshot.None }):
		depth = rights.RankAndReach
	default:
		depth = rights.Everything
	}
	if lacked := held.LacksRightsOf(has, depth); lacked != "" {
		return refuse(TargetOutranks, "The account has "+lacked+", which the caller lacks or holds only for a time.")
	}
	elsewhere := how != byRank && !allAssigned(target, administers)
	return refuseIf(elsewhere, TargetOutranks, "The account also belongs to a group outside the caller's lasting scope.")
}

// allAssigned reports whether all of a user's assigned groups pass a test, expired and deleted ones too.
func allAssigned(user *snapshot.User, passes func(groupID int) bool) bool {
	return sliceutil.All(user.Memberships, func(m snapshot.Membership) bool { return m.Kind != snapshot.Assigned || passes(m.GroupID) })
}

// CreatorsStillQualify reports whether an API token that others made for owner still works: each creator,
// expired rights included, could still take the account over. The answer does not depend on time.
func CreatorsStillQualify(s *snapshot.Snapshot, owner *snapshot.User, creatorIDs []int) bool {
	return sliceutil.All(creatorIDs, func(id int) bool {
		creator := s.User(id)
		if creator == nil {
			return false
		}
		if creator.SuperAdmin || owner.SuperAdmin {
			return creator.SuperAdmin
		}
		held := rights.Of(s, creator, rights.IncludingExpired)
		return !outrankedBy(held, owner, byAccount, func(id int) bool {
			return held.GroupInScope(id) || held.LevelWithin(snapshot.AdminUsers, id) >= snapshot.EditOnly
		}).applies()
	})
}

// CreatorsFor returns the creators of a token that the actor creates or rotates for owner. A token
// that creates another passes its own creators on. Otherwise it could get rid of their restrictions by
// replacing itself.
func (a *Actor) CreatorsFor(ownerID int) []int {
	creatorIDs := append(sliceutil.Without(slices.Clone(a.Caller.CreatorIDs), []int{a.User.ID}), a.User.ID)
	return sliceutil.Without(creatorIDs, []int{ownerID})
}
