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

func (a *Actor) notHeldGrants(grants snapshot.Grants) refusal {
	return notHeld(a.permanent().LacksGrants(grants))
}

// notHeldChanges needs each permission that changes, at the higher of its old and new level.
func (a *Actor) notHeldChanges(old, changes snapshot.Grants) refusal {
	moved := snapshot.Grants{}
	for key, level := range changes {
		if level != old[key] {
			moved[key] = max(level, old[key])
		}
	}
	return a.notHeldGrants(moved)
}

// notHeldRole may name a permission, as whoever gets this far with a role sees what it gives.
func (a *Actor) notHeldRole(role *snapshot.Role) refusal { return a.notHeldGrants(role.Permissions) }

// notHeldAssignment is notHeldRole for giving the role to user, who is nil if new.
func (a *Actor) notHeldAssignment(user *snapshot.User) func(*snapshot.Role) refusal {
	return func(role *snapshot.Role) refusal {
		return firstOf(a.notHeldRole(role), a.notHeldPromotion(user, role.Permissions))
	}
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
	// byRank weighs admin permissions, scope and bypasses: enough to lock somebody out.
	byRank
	// byAccount weighs all that the account holds: enough to take it over.
	byAccount
)

// outrankedBy compares what is held with all that target has or could get back.
func outrankedBy(held *rights.Rights, target *snapshot.User, how comparison) refusal {
	everything := how == byAccount && !held.Has(snapshot.AdminCredentials)
	if lacked := held.LacksRightsOf(target, everything); lacked != "" {
		return refuse(TargetOutranks, "The account has "+lacked+", which the caller lacks or holds only for a time.")
	}
	elsewhere := slices.ContainsFunc(target.Memberships, func(m snapshot.Membership) bool {
		return m.Kind == snapshot.Assigned && !held.GroupInScope(m.GroupID)
	})
	return refuseIf(how == byAccount && elsewhere, TargetOutranks, "The account also belongs to a group outside the caller's lasting scope.")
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
		return !outrankedBy(rights.Of(s, creator, rights.IncludingExpired), owner, byAccount).applies()
	})
}

// CreatorsFor returns the creators of a token that the actor creates or rotates for owner. A token
// that creates another passes its own creators on. Otherwise it could get rid of their restrictions by
// replacing itself.
func (a *Actor) CreatorsFor(ownerID int) []int {
	creatorIDs := append(sliceutil.Without(slices.Clone(a.Caller.CreatorIDs), []int{a.User.ID}), a.User.ID)
	return sliceutil.Without(creatorIDs, []int{ownerID})
}
