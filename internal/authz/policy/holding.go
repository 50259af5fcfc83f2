package policy

import (
	"maps"
	"slices"
)

// This file holds the two rules that keep anybody from climbing: NOT_HELD and TARGET_OUTRANKS.
// Both ask what a set of rights lacks; the answer is a phrase, or "" for nothing.

func (r *rights) lacksGrants(grants Grants, counts func(key string) bool) string {
	// The lowest key is named, so that the same question always gets the same reason.
	missing := ""
	for key, level := range grants {
		if (missing == "" || key < missing) && counts(key) && r.level(key) < level {
			missing = key
		}
	}
	if missing == "" {
		return ""
	}
	return r.snapshot.describe(missing, grants[missing])
}

func anyPermission(string) bool { return true }

func (r *rights) lacksModules(moduleIDs []int) string {
	return phraseIf(!all(moduleIDs, func(id int) bool { return r.accesses(r.snapshot.Module(id)) }), "access to a module")
}

func (r *rights) lacksScope(groupIDs []int) string {
	return phraseIf(!all(groupIDs, r.groupInScope), "scope over a group")
}

// lacksReach is about whole subtrees, as a reachable group brings all below it and a joined one does not.
func (r *rights) lacksReach(groupIDs []int) string {
	held := func(id int) bool { return r.groupInScope(id) || r.subtreeInReach(id) }
	return phraseIf(!all(groupIDs, held), "reach into a group")
}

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

func (a *Actor) notHeldGrants(grants Grants) refusal {
	return notHeld(a.lasting().lacksGrants(grants, anyPermission))
}

// notHeldChanges needs each permission that changes, at the higher of its old and new level.
func (a *Actor) notHeldChanges(old, changes Grants) refusal {
	moved := Grants{}
	for key, level := range changes {
		if level != old[key] {
			moved[key] = max(level, old[key])
		}
	}
	return a.notHeldGrants(moved)
}

// notHeldRole may name a permission, as whoever gets this far with a role sees what it gives.
func (a *Actor) notHeldRole(role *Role) refusal { return a.notHeldGrants(role.Permissions) }

// notHeldGift is notHeldRole for giving the role to user, who is nil if new.
func (a *Actor) notHeldGift(user *User) func(*Role) refusal {
	return func(role *Role) refusal {
		return firstOf(a.notHeldRole(role), a.notHeldPromotion(user, role.Permissions))
	}
}

func (a *Actor) notHeldModules(moduleIDs ...int) refusal {
	return notHeld(a.lasting().lacksModules(moduleIDs))
}

func (a *Actor) notHeldProfile(profile *Profile) refusal {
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

// outrankedBy compares r with all that target has or could get back.
func (r *rights) outrankedBy(target *User, how comparison) refusal {
	everything := how == byAccount && !r.has(AdminCredentials)
	counts := isAdminPermission
	if everything {
		counts = anyPermission
	}
	has := r.snapshot.rightsOf(target, evenDormant)
	lacked := []string{r.lacksScope(target.Managed), r.lacksBypasses(has.bypasses())}
	for _, grants := range has.sources {
		lacked = append(lacked, r.lacksGrants(grants, counts))
	}
	if everything {
		lacked = append(lacked, r.lacksReach(target.Reachable), r.lacksClearance(target.Clearance), r.lacksModules(r.snapshot.modulesGivenTo(target)))
	}
	if phrase, found := find(lacked, func(phrase string) bool { return phrase != "" }); found {
		return refuse(TargetOutranks, "The account has "+phrase+", which the caller lacks or holds only for a time.")
	}
	elsewhere := slices.ContainsFunc(target.Memberships, func(m Membership) bool {
		return m.Kind == Assigned && !r.groupInScope(m.GroupID)
	})
	return refuseIf(how == byAccount && elsewhere, TargetOutranks, "The account also belongs to a group outside the caller's lasting scope.")
}

// modulesGivenTo lists the modules of a user's profile and overrides, even dormant ones.
func (s *Snapshot) modulesGivenTo(user *User) []int {
	given := slices.DeleteFunc(slices.Collect(maps.Keys(user.Overrides)), func(id int) bool { return !user.Overrides[id] })
	if profile := s.Profile(user.ProfileID); profile != nil {
		given = append(given, profile.Modules...)
	}
	return given
}

// MakersPass reports whether an API token that others made for owner still works: each maker,
// dormant rights included, could still take the account over. The answer does not depend on time.
func (s *Snapshot) MakersPass(owner *User, makers []int) bool {
	return all(makers, func(id int) bool {
		maker := s.User(id)
		if maker == nil {
			return false
		}
		if maker.SuperAdmin || owner.SuperAdmin {
			return maker.SuperAdmin
		}
		return !s.rightsOf(maker, evenDormant).outrankedBy(owner, byAccount).applies()
	})
}

// MakersFor returns the makers of a token that the actor makes or rotates for owner. Whoever is
// behind the actor's own token stays on the list, or a token could shed its maker by making or
// rotating one.
func (a *Actor) MakersFor(ownerID int) []int {
	makers := append(Without(slices.Clone(a.Caller.Makers), []int{a.User.ID}), a.User.ID)
	return Without(makers, []int{ownerID})
}
