package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// GroupChange adds groups to one of a user's lists and removes others.
type GroupChange struct {
	Add, Remove []int
	// AsGuest has those of Add in which the user becomes a guest. WithGuests fills it in.
	AsGuest []int
	// ExpiresAt applies to added memberships.
	ExpiresAt timestamp.Time
	// KeepIfHeldAt, if set, leaves the expiry of a membership that the user has at that time as it is.
	KeepIfHeldAt timestamp.Time
}

// unseenGroupChange lets a deleted group be removed from a list, but not added to one.
func (a *Actor) unseenGroupChange(change GroupChange) refusal {
	return firstOf(firstAmong(change.Add, a.unseenLiveGroup).at("add"), firstAmong(change.Remove, a.unseenGroup).at("remove"))
}

func (c GroupChange) kindIn(groupID int) snapshot.MembershipKind {
	if slices.Contains(c.AsGuest, groupID) {
		return snapshot.Guest
	}
	return snapshot.Assigned
}

// NewMemberships returns the groups in which the change really adds or alters a membership.
func (c GroupChange) NewMemberships(user *snapshot.User) []int {
	return slices.DeleteFunc(slices.Clone(c.Add), func(id int) bool {
		m, isMember := user.Membership(id)
		return isMember && m.Kind == c.kindIn(id) && (m.ExpiresAt == c.ExpiresAt || c.KeepIfHeldAt != 0 && m.ActiveAt(c.KeepIfHeldAt))
	})
}

// Applied returns a copy of user with the change made to their memberships.
func (c GroupChange) Applied(user *snapshot.User, source snapshot.Provider) *snapshot.User {
	next := *user
	next.RemoveMemberships(c.Remove...)
	for _, id := range c.NewMemberships(&next) {
		next.SetMembership(snapshot.Membership{GroupID: id, Kind: c.kindIn(id), State: snapshot.Member, ExpiresAt: c.ExpiresAt, Source: source})
	}
	return &next
}

// WithGuests returns the change with AsGuest filled in. Somebody who is a guest in a tenant joins its other groups as one,
// unless the actor can assign them, and the call leaves them no assigned group elsewhere.
func (a *Actor) WithGuests(userID int, change GroupChange) GroupChange {
	s, user := a.Snapshot, a.Snapshot.User(userID)
	change.AsGuest = slices.DeleteFunc(slices.Clone(change.Add), func(id int) bool {
		inSameTenant := func(other int) bool { return s.TenantOf(other) == s.TenantOf(id) }
		if user == nil || !a.isIn(user, snapshot.Guest, inSameTenant) {
			return true
		}
		if m, _ := user.Membership(id); m.Kind == snapshot.Assigned {
			return true
		}
		staysHome := allAssigned(user, func(other int) bool { return inSameTenant(other) || slices.Contains(change.Remove, other) })
		return staysHome && !a.atBothEnds(user, snapshot.Assigned, id)([]need{editUsers}).applies()
	})
	return change
}

// atBothEnds is the place for adding a user to a group, from one of their groups of that kind.
func (a *Actor) atBothEnds(user *snapshot.User, kind snapshot.MembershipKind, groupID int) place {
	return func(needs []need) refusal {
		return twoPlaces.unless(a.holdsAt(needs, 0) || a.isIn(user, kind, func(from int) bool {
			return a.leadsTo(kind, from, groupID) && a.coversBoth(needs[0], from, groupID)
		}))
	}
}

// leadsTo keeps a guest of one tenant from being made a guest of another without being asked.
func (a *Actor) leadsTo(kind snapshot.MembershipKind, from, to int) bool {
	return kind == snapshot.Assigned || a.Snapshot.TenantOf(from) == a.Snapshot.TenantOf(to)
}

// MayChangeUserGroups decides on changing a user's assigned and guest memberships.
func (a *Actor) MayChangeUserGroups(id int, change GroupChange) Decision {
	r, target := a.userRequest(id)
	if r.unseen = firstOf(r.unseen, a.unseenGroupChange(change)); r.unseen.applies() {
		return a.decide(r)
	}
	named := slices.Concat(change.Add, change.Remove)
	onlyAsGuest := len(named) > 0 && len(change.AsGuest) == len(change.Add) && sliceutil.All(change.Remove, func(id int) bool {
		m, _ := target.Membership(id)
		return m.Kind == snapshot.Guest
	})
	if onlyAsGuest {
		r.at = nil
	}
	r.at = append(r.at, sliceutil.Map(named, a.atGroup)...)
	for _, groupID := range change.Add {
		r.at = append(r.at, a.atBothEnds(target, change.kindIn(groupID), groupID))
	}
	r.held = func() refusal { return a.notHeldMemberships(target, change) }
	r.protected = func() refusal { return a.protected(target, a.metByMemberships(target, change)) }
	if onlyAsGuest && len(change.Add) == 0 {
		// A host can always be rid of a guest, whoever they are.
		r.superAdminOnly, r.protected, r.invariant = nil, nil, func() refusal { return a.ownAdministrativeData(id) }
	}
	r.integrity = func() refusal {
		after := change.Applied(target, snapshot.Provider{})
		return firstOf(twoHomes(a.Snapshot, after).at("add"), orphaned(!HasPermanentGroup(a.Snapshot, after, nil)))
	}
	return a.decide(r)
}

func (a *Actor) rolesMovedBy(user *snapshot.User, change GroupChange) []rights.Holding {
	after := change.Applied(user, snapshot.Provider{})
	return rights.MovedByMemberships(rights.State{Snapshot: a.Snapshot, User: user}, rights.State{Snapshot: a.Snapshot, User: after})
}

// metByMemberships returns the protections that a change of a user's groups meets.
func (a *Actor) metByMemberships(user *snapshot.User, change GroupChange) (met snapshot.Protections) {
	leaves := slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool { return slices.Contains(change.Remove, m.GroupID) })
	if leaves || len(change.NewMemberships(user)) > 0 {
		met = snapshot.ProtectAllEdits
	}
	moved := a.rolesMovedBy(user, change)
	if len(moved) == 0 {
		return met
	}
	after := rights.Of(a.Snapshot, change.Applied(user, snapshot.Provider{}), rights.PermanentOnly)
	lost := a.RightsOf(user).ProtectionsLostWith(func(h rights.Holding) bool {
		return slices.ContainsFunc(moved, func(m rights.Holding) bool { return m.Role == h.Role && m.Within == h.Within && m.Via == h.Via })
	})
	return met | snapshot.ProtectRoles | lost&^after.Protections()
}

// notHeldMemberships guards the scope that a new membership gives, and the roles that come and go with memberships.
func (a *Actor) notHeldMemberships(user *snapshot.User, change GroupChange) refusal {
	notHeldScope := func(groupID int) refusal { return a.notHeldUser(user, change, groupID) }
	return firstOf(firstAmong(change.NewMemberships(user), notHeldScope), a.notHeldRolesMoved(user, change))
}

func (a *Actor) notHeldRolesMoved(user *snapshot.User, change GroupChange) refusal {
	if len(change.NewMemberships(user)) == 0 {
		return firstAmong(a.rolesMovedBy(user, change), a.notHeldHolding)
	}
	return firstAmong(a.rolesMovedBy(user, change), a.notHeldGain(user))
}

// notHeldUser guards a new membership, which gives scope over the user until it expires. Somebody
// whose membership in the actor's branch expires cannot be kept there for longer.
func (a *Actor) notHeldUser(user *snapshot.User, change GroupChange, groupID int) refusal {
	held, kind, isSiteWide := a.permanent(), change.kindIn(groupID), !a.lacks([]need{editUsers}).applies()
	lasts := isSiteWide && held.ManagesAll()
	for m := range rights.PlacesOf(a.Snapshot, user, kind, a.Now) {
		covered := isSiteWide && held.GroupInScope(m.GroupID) || coversBothWithin(held, editUsers, m.GroupID, groupID)
		lasts = lasts || covered && a.leadsTo(kind, m.GroupID, groupID) && (m.ExpiresAt == 0 || !change.ExpiresAt.Outlasts(m.ExpiresAt))
	}
	return notHeld(phraseIf(!lasts, "scope over the user"))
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
