package policy

import (
	"iter"
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// SeesUser reports whether the actor may read the account.
func (a *Actor) SeesUser(id int) bool {
	user := a.Snapshot.User(id)
	return user != nil && (a.Is(id) || a.administersUser(user))
}

func (a *Actor) administersUser(user *snapshot.User) bool {
	if a.userLevel == snapshot.None {
		return false
	}
	scope := a.current.UserScope()
	return scope.All || a.isIn(user, snapshot.Assigned, scope.Contains)
}

// SeesUserOnlyThrough reports whether the actor would lose sight of an account if its membership of a group ended.
func (a *Actor) SeesUserOnlyThrough(userID, groupID int) bool {
	if a.Is(userID) || !a.SeesUser(userID) {
		return false
	}
	without := *a.Snapshot.User(userID)
	without.RemoveMemberships(groupID)
	return !a.administersUser(&without)
}

// SeesContact reports whether the actor may know the person's name.
func (a *Actor) SeesContact(id int) bool {
	user := a.Snapshot.User(id)
	if user == nil || a.User == nil {
		return false
	}
	return a.SeesUser(id) || id == a.Caller.ImpersonatorID ||
		slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool { return a.showsMember(user, m) })
}

// showsMember reports whether a membership, by itself, makes its member known to the actor.
func (a *Actor) showsMember(user *snapshot.User, m snapshot.Membership) bool {
	if user.Deleted || !m.ExpiresAt.Outlasts(a.Now) || !a.Snapshot.GroupIsLive(m.GroupID) {
		return false
	}
	if a.current.Administered().Contains(m.GroupID) {
		return true
	}
	return m.State == snapshot.Member && a.current.GroupInReach(m.GroupID) && !a.isDormant(user, m)
}

// isDormant reports whether a membership was joined in a tenant that its member no longer belongs to.
func (a *Actor) isDormant(user *snapshot.User, m snapshot.Membership) bool {
	return !m.Kind.IsGiven() && a.Snapshot.TenantOf(m.GroupID) != 0 && a.RightsOf(user).IsKeptOut(m.GroupID)
}

// SeesMembership reports whether the actor may know that user has this membership.
func (a *Actor) SeesMembership(user *snapshot.User, m snapshot.Membership) bool {
	return a.SeesGroup(m.GroupID) && (a.SeesUser(user.ID) || a.showsMember(user, m))
}

// SeesGroup reports whether the actor may know of the group.
func (a *Actor) SeesGroup(id int) bool {
	group := a.Snapshot.Group(id)
	switch {
	case group == nil || group.Erased:
		return false
	case a.User != nil && a.current.GroupScope().Contains(id):
		return true
	case group.DeletedAt != 0:
		return false
	}
	m := a.currentMembership(a.User, id)
	mayJoin := a.User != nil && group.AcceptsJoins()
	if (group.HomepagePublic || mayJoin || group.IsTenant || m.State != "") && !a.current.IsKeptOut(id) {
		return true
	}
	return m.Kind.IsGiven() || a.User != nil && a.current.GroupInReach(id) ||
		slices.ContainsFunc(a.current.Holdings(), func(h rights.Holding) bool { return h.Within == id || h.Via == id })
}

// groupsToTest yields at least the groups for which SeesGroup holds, without passing over all for somebody who sees few.
func (a *Actor) groupsToTest() iter.Seq[*snapshot.Group] {
	s, found := a.Snapshot, &snapshot.IDSet{}
	named := slices.Concat(s.DiscoverableGroups(), a.current.Tenants())
	if a.User != nil {
		scope := a.current.GroupScope()
		reached, reachesAll := a.current.ReachedSubtrees()
		if scope.All || reachesAll {
			return s.Groups()
		}
		named = slices.AppendSeq(slices.AppendSeq(named, scope.Groups().All()), reached.All())
		for _, m := range a.User.Memberships {
			named = append(named, m.GroupID)
		}
		for _, h := range a.current.Holdings() {
			named = append(named, h.Within, h.Via)
		}
	}
	for _, id := range named {
		found.Add(id)
	}
	return func(yield func(*snapshot.Group) bool) {
		for id := range found.All() {
			if group := s.Group(id); group != nil && !yield(group) {
				return
			}
		}
	}
}

// SeesRole reports whether the actor may know the role's key and name.
func (a *Actor) SeesRole(role *snapshot.Role) bool {
	if role == nil || a.User == nil {
		return false
	}
	return role.OwnerID == 0 || a.SeesRolesOf(role.OwnerID) ||
		slices.ContainsFunc(a.current.Holdings(), func(h rights.Holding) bool { return h.Role == role })
}

// SeesRolesOf reports whether the actor sees all the roles that a group owns.
func (a *Actor) SeesRolesOf(ownerID int) bool {
	s := a.Snapshot
	if a.User == nil || !s.GroupIsLive(ownerID) {
		return false
	}
	return a.current.AdministersNear(ownerID) || slices.ContainsFunc(a.User.Memberships, func(m snapshot.Membership) bool {
		return m.ActiveAt(a.Now) && s.GroupIsLive(m.GroupID) && s.GroupIsWithin(m.GroupID, ownerID) &&
			(m.Kind.IsGiven() || !a.current.IsKeptOut(m.GroupID))
	})
}

// SeesHolding reports whether the actor may know of a role in its place, given that they may know of its holder's roles.
func (a *Actor) SeesHolding(h rights.Holding) bool {
	return a.SeesRole(h.Role) && (h.Within == 0 || a.SeesGroup(h.Within)) && (h.Via == 0 || a.SeesGroup(h.Via))
}

// SeesRolesOfMember reports whether the actor may know a member's roles in a group's tenant.
func (a *Actor) SeesRolesOfMember(userID, groupID int) bool {
	return a.SeesUser(userID) || a.current.UserScope().Contains(groupID)
}

// SeesCarriedRoles reports whether the actor may know which roles a group carries: they administer it, or hold those.
func (a *Actor) SeesCarriedRoles(groupID int) bool {
	return a.User != nil && (a.current.GroupScope().Contains(groupID) || rights.IsMemberOf(a.Snapshot, a.User, groupID, a.Now))
}

// SeesRolePermissions reports whether the actor may know what the role gives. It is nil if it has been deleted.
func (a *Actor) SeesRolePermissions(role *snapshot.Role) bool {
	switch {
	case a.User == nil:
		return false
	case role != nil && a.current.HasRoleAnywhere(role):
		return true
	}
	worksWithRoles := a.userLevel >= snapshot.ReadOnly || a.current.HasAnywhere(snapshot.AdminRoles)
	return worksWithRoles && (role == nil || role.OwnerID == 0 || a.current.AdministersNear(role.OwnerID))
}

// SeesProfile reports whether the actor may know of the profile.
func (a *Actor) SeesProfile(profile *snapshot.Profile) bool {
	if profile == nil || a.User == nil {
		return false
	}
	isTheirs := a.User.ProfileID == profile.ID ||
		slices.ContainsFunc(a.current.Tenants(), func(id int) bool { return a.Snapshot.Group(id).ProfileID == profile.ID })
	return a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminProfiles) || profile.DeletedAt == 0 && isTheirs
}

// SeesModule reports whether the actor may know of the module.
func (a *Actor) SeesModule(module *snapshot.Module) bool {
	return module != nil && (a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminModules) || a.accesses(module))
}

// SeesPermission reports whether a permission is listed for the actor: it belongs to a module that
// they see, they have it, or they work with roles.
func (a *Actor) SeesPermission(p snapshot.Permission) bool {
	return a.SeesModule(a.Snapshot.ModuleByKey(p.ModuleKey())) || a.current.HasAnywhere(snapshot.AdminRoles) || a.current.HasAnywhere(p.Key)
}

// SeesCredentials reports whether the actor may list the user's sessions and tokens.
func (a *Actor) SeesCredentials(userID int) bool {
	user := a.Snapshot.User(userID)
	return a.Is(userID) || user != nil && a.holdsOver([]need{editUsers}, user, snapshot.Assigned)
}

// SeesSystem reports whether the actor may read the guarded system settings.
func (a *Actor) SeesSystem() bool { return a.has(snapshot.AdminSystem) }

func (a *Actor) reachesUser(user *snapshot.User) bool {
	return !user.Deleted && slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool {
		return m.ActiveAt(a.Now) && a.reachesGroup(m.GroupID) && !a.isDormant(user, m)
	})
}

func (a *Actor) reachesGroup(id int) bool {
	return a.Snapshot.GroupIsLive(id) && a.current.GroupInReach(id)
}

// The refusals of step two. What is unseen gets the very words of what does not exist.

func notFound(missing bool, what string) refusal {
	if missing {
		return refuse(NotFound, "There is no such "+what+".")
	}
	return refusal{}
}

func isDeleted(deleted bool, what string) refusal {
	if deleted {
		return refuse(NotFound, "That "+what+" is deleted; restore it first.")
	}
	return refusal{}
}

func isNotDeleted(deleted bool, what string) refusal {
	if !deleted {
		return refuse(NotApplicable, "That "+what+" is not deleted.")
	}
	return refusal{}
}

func (a *Actor) unseenGroup(id int) refusal { return notFound(!a.SeesGroup(id), "group") }

func (a *Actor) unseenLiveGroup(id int) refusal {
	return firstOf(a.unseenGroup(id), isDeleted(!a.Snapshot.GroupIsLive(id), "group"))
}

// unseenOptionalGroup lets "no group" pass.
func (a *Actor) unseenOptionalGroup(id int) refusal {
	if id == 0 {
		return refusal{}
	}
	return a.unseenLiveGroup(id)
}

func (a *Actor) unseenRole(role *snapshot.Role) refusal { return notFound(!a.SeesRole(role), "role") }

func (a *Actor) unseenProfile(profile *snapshot.Profile) refusal {
	return notFound(!a.SeesProfile(profile), "profile")
}

func (a *Actor) unseenLiveProfile(profile *snapshot.Profile) refusal {
	return firstOf(a.unseenProfile(profile), isDeleted(profile != nil && profile.DeletedAt != 0, "profile"))
}

func (a *Actor) unseenModule(module *snapshot.Module) refusal {
	return notFound(!a.SeesModule(module), "module")
}

func (a *Actor) unseenLiveModule(module *snapshot.Module) refusal {
	return firstOf(a.unseenModule(module), isDeleted(module != nil && module.DeletedAt != 0, "module"))
}
