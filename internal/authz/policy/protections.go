package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// ProtectionsOn returns a user's own protections and those of their roles.
func (a *Actor) ProtectionsOn(user *snapshot.User) snapshot.Protections {
	return a.RightsOf(user).Protections()
}

// protected refuses a change that meets one of the user's protections which the actor cannot bypass.
func (a *Actor) protected(user *snapshot.User, met snapshot.Protections) refusal {
	return a.blockedBy(user, met&a.ProtectionsOn(user))
}

func (a *Actor) blockedBy(user *snapshot.User, blocking snapshot.Protections) refusal {
	edits := []need{editUsers}
	if blocking != 0 && (!a.lacks(edits).applies() || !a.atUserOrGuest(user)(edits).applies()) {
		blocking &^= a.current.Bypasses()
	}
	if blocking == 0 {
		return refusal{}
	}
	if !a.SeesUser(user.ID) {
		return refuse(Protected, "An account that this would change is protected.")
	}
	return refuse(Protected, "The account has the protection "+string(blocking.Names()[0])+", which the caller cannot bypass.")
}

// checkProtections refuses a request that one of these protections of its target blocks.
func (a *Actor) checkProtections(target *snapshot.User, met snapshot.Protections) func() refusal {
	return func() refusal { return a.protected(target, met) }
}

// checkProtectionsAtHome is checkProtections for offboarding, which no role within another tenant can block.
func (a *Actor) checkProtectionsAtHome(target *snapshot.User, met snapshot.Protections) func() refusal {
	return func() refusal { return a.blockedBy(target, met&a.RightsOf(target).AtHome().Protections()) }
}

// liftsProtections guards taking a role from a whole group, whose members would lose its protections. As for one
// account, bypasses count only where the actor administers users.
func (a *Actor) liftsProtections(role *snapshot.Role, groupID int) refusal {
	blocking := role.Protections
	if max(a.current.Level(snapshot.AdminUsers), a.current.LevelWithin(snapshot.AdminUsers, groupID)) >= snapshot.EditOnly {
		blocking &^= a.current.Bypasses()
	}
	return refuseIf(blocking != 0, Protected, "This takes away a role whose protections the caller cannot bypass.")
}

// checkProtectionsIf is checkProtections for a call that may turn out to change nothing.
func (a *Actor) checkProtectionsIf(changes func() bool, target *snapshot.User, met snapshot.Protections) func() refusal {
	return func() refusal {
		if !changes() {
			return refusal{}
		}
		return a.protected(target, met)
	}
}

// notHeldPromotion guards grants that would make a user administrator of user, who then gets the
// default bypasses. A nil user is a new one.
func (a *Actor) notHeldPromotion(user *snapshot.User, grants snapshot.Grants) refusal {
	if grants[snapshot.AdminUsers] < snapshot.EditOnly ||
		user != nil && (user.OwnBypasses || rights.Of(a.Snapshot, user, rights.PermanentOnly).Level(snapshot.AdminUsers) >= snapshot.EditOnly) {
		return refusal{}
	}
	return notHeld(a.permanent().LacksBypasses(a.Snapshot.System.DefaultBypasses))
}

// protectionRequest is not itself blocked by protections, so that a lock-out can be undone.
func (a *Actor) protectionRequest(id int) (*request, *snapshot.User) {
	r, target := a.userRequest(id)
	r.needs, r.protected = []need{flag(snapshot.AdminProtections)}, nil
	return r, target
}

// MayProtectUser decides on setting a user's own protections.
func (a *Actor) MayProtectUser(id int) Decision {
	r, _ := a.protectionRequest(id)
	return a.decide(r)
}

// MaySetBypasses decides on giving a user a list of their own or, for nil, the default one.
func (a *Actor) MaySetBypasses(id int, own *snapshot.Protections) Decision {
	r, target := a.protectionRequest(id)
	r.held = func() refusal {
		next := *target
		if next.OwnBypasses = own != nil; own != nil {
			next.Bypasses = *own
		}
		moved := rights.Of(a.Snapshot, target, rights.IncludingExpired).Bypasses() ^ rights.Of(a.Snapshot,
			&next, rights.IncludingExpired).Bypasses()
		return notHeld(a.permanent().LacksBypasses(moved))
	}
	return a.decide(r)
}

// MayProtectRole decides on setting a role's protections.
func (a *Actor) MayProtectRole(role *snapshot.Role) Decision {
	return a.decide(&request{
		unseen: a.unseenRole(role),
		needs:  []need{flag(snapshot.AdminProtections)},
		scope:  a.needsAllGroups,
		integrity: func() refusal {
			return refuseIf(role.Implicit() && role.Key != snapshot.AuthenticatedRole, NotApplicable,
				"No account has the role "+role.Key+", so it can protect none.").at("key")
		},
	})
}

// MayEditProtectionSettings decides on changing the defaults to next's.
func (a *Actor) MayEditProtectionSettings(next snapshot.System) Decision {
	return a.decide(&request{
		needs: []need{flag(snapshot.AdminProtections)},
		scope: a.needsAllGroups,
		held: func() refusal {
			return notHeld(a.permanent().LacksBypasses(next.DefaultBypasses ^ a.Snapshot.System.DefaultBypasses))
		},
	})
}

// SeesProtectionSettings reports whether the actor may read the defaults.
func (a *Actor) SeesProtectionSettings() bool { return a.has(snapshot.AdminProtections) }

// SeesBypasses reports whether the actor may read a user's bypasses.
func (a *Actor) SeesBypasses(userID int) bool {
	return a.Is(userID) || a.has(snapshot.AdminProtections) || a.coversWithin(snapshot.AdminProtections, ids.User.Ref(userID))
}
