package policy

import (
	"slices"

	"bailiwick/internal/base/timestamp"
)

// Protection names one kind of change that an account can be shielded from.
type Protection string

// Protections is a set of them. Its bits are stored.
type Protections uint8

// The protections.
const (
	ProtectLogin Protections = 1 << iota
	ProtectEmail
	ProtectPassword
	ProtectStatus
	ProtectRoles
	ProtectDeletion
	ProtectIdentities
	ProtectAllEdits

	AllProtections Protections = 0xff
)

var protectionNames = []Protection{"LOGIN", "EMAIL", "PASSWORD", "STATUS", "ROLES", "DELETION", "IDENTITIES", "ALL_EDITS"}

// ProtectionsOf makes a set.
func ProtectionsOf(names []Protection) Protections {
	return Protections(bitsOf(protectionNames, names))
}

// Names lists the set.
func (p Protections) Names() []Protection { return namesOf(protectionNames, uint8(p)) }

// ProtectionsOn returns a user's own protections and those of their roles.
func (a *Actor) ProtectionsOn(user *User) Protections { return a.protectionsAt(a.Now, user, nil) }

func (a *Actor) protectionsAt(horizon timestamp.Time, user *User, without []*Role) Protections {
	set := user.Protections
	if everybody := a.Snapshot.RoleByKey(AuthenticatedRole); everybody != nil {
		set |= everybody.Protections
	}
	for _, assignment := range user.Roles {
		if role := a.Snapshot.Role(assignment.RoleID); assignment.ExpiresAt.Outlasts(horizon) && !slices.Contains(without, role) {
			set |= role.Protections
		}
	}
	return set
}

// lostWith returns the protections that a user has through these roles, and would not keep for good
// without them. If a role that expires counted as keeping one, giving it would lift the protection.
func (a *Actor) lostWith(user *User, roles ...*Role) (lost Protections) {
	for _, role := range roles {
		if assignment, has := user.Assignment(role.ID); has && assignment.ExpiresAt.Outlasts(a.Now) {
			lost |= role.Protections
		}
	}
	return lost &^ a.protectionsAt(forGood, user, roles)
}

// protected refuses a change that meets one of the user's protections which the actor cannot bypass.
func (a *Actor) protected(user *User, met Protections) refusal {
	blocking := met & a.ProtectionsOn(user)
	if a.userLevel >= EditOnly {
		blocking &^= a.current.bypasses()
	}
	if blocking == 0 {
		return refusal{}
	}
	if !a.SeesUser(user.ID) {
		return refuse(Protected, "An account that this would change is protected.")
	}
	return refuse(Protected, "The account has the protection "+string(blocking.Names()[0])+", which the caller cannot bypass.")
}

// meeting makes a request meet these protections of its target.
func (a *Actor) meeting(target *User, met Protections) func() refusal {
	return func() refusal { return a.protected(target, met) }
}

// meetingIf is meeting for a call that may turn out to change nothing.
func (a *Actor) meetingIf(changes func() bool, target *User, met Protections) func() refusal {
	return func() refusal {
		if !changes() {
			return refusal{}
		}
		return a.protected(target, met)
	}
}

// bypasses are the user's own list if they have one, else the default list for a user administrator.
func (r *rights) bypasses() Protections {
	switch {
	case r.superAdmin():
		return AllProtections
	case r.user != nil && r.user.OwnBypasses:
		return r.user.Bypasses
	case r.level(AdminUsers) >= EditOnly:
		return r.snapshot.System.DefaultBypasses
	}
	return 0
}

// BypassesOf returns the bypasses that a user has now.
func (a *Actor) BypassesOf(user *User) Protections {
	return a.Snapshot.rightsOf(user, a.Now).bypasses()
}

func (r *rights) lacksBypasses(wanted Protections) string {
	return phraseIf(wanted&^r.bypasses() != 0, "a bypass")
}

// notHeldPromotion guards grants that would make a user administrator of user, who then gets the
// default bypasses. A nil user is a new one.
func (a *Actor) notHeldPromotion(user *User, grants Grants) refusal {
	if grants[AdminUsers] < EditOnly || user != nil && (user.OwnBypasses || a.Snapshot.rightsOf(user, forGood).level(AdminUsers) >= EditOnly) {
		return refusal{}
	}
	return notHeld(a.lasting().lacksBypasses(a.Snapshot.System.DefaultBypasses))
}

// protectionRequest is not itself blocked by protections, so that a lock-out can be undone.
func (a *Actor) protectionRequest(id int) (*request, *User) {
	r, target := a.userRequest(id)
	r.needs, r.protected = []need{flag(AdminProtections)}, nil
	return r, target
}

// MayProtectUser decides on setting a user's own protections.
func (a *Actor) MayProtectUser(id int) Decision {
	r, _ := a.protectionRequest(id)
	return a.decide(r)
}

// MaySetBypasses decides on giving a user a list of their own or, for nil, the default one.
func (a *Actor) MaySetBypasses(id int, own *Protections) Decision {
	r, target := a.protectionRequest(id)
	r.held = func() refusal {
		next := *target
		if next.OwnBypasses = own != nil; own != nil {
			next.Bypasses = *own
		}
		moved := a.Snapshot.rightsOf(target, evenDormant).bypasses() ^ a.Snapshot.rightsOf(&next, evenDormant).bypasses()
		return notHeld(a.lasting().lacksBypasses(moved))
	}
	return a.decide(r)
}

// MayProtectRole decides on setting a role's protections.
func (a *Actor) MayProtectRole(role *Role) Decision {
	return a.decide(&request{
		unseen: a.unseenRole(role),
		needs:  []need{flag(AdminProtections)},
		scope:  a.needsAllGroups,
		integrity: func() refusal {
			return refuseIf(role.Implicit() && role.Key != AuthenticatedRole, NotApplicable, "No account has the role "+role.Key+", so it can protect none.").at("key")
		},
	})
}

// MayEditProtectionSettings decides on changing the defaults to next's.
func (a *Actor) MayEditProtectionSettings(next System) Decision {
	return a.decide(&request{
		needs: []need{flag(AdminProtections)},
		scope: a.needsAllGroups,
		held: func() refusal {
			return notHeld(a.lasting().lacksBypasses(next.DefaultBypasses ^ a.Snapshot.System.DefaultBypasses))
		},
	})
}

// SeesProtectionSettings reports whether the actor may read the defaults.
func (a *Actor) SeesProtectionSettings() bool { return a.has(AdminProtections) }

// SeesBypasses reports whether the actor may read a user's bypasses.
func (a *Actor) SeesBypasses(userID int) bool { return a.Is(userID) || a.has(AdminProtections) }
