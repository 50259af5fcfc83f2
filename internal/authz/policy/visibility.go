package policy

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// SeesUser reports whether the actor may read the account.
func (a *Actor) SeesUser(id int) bool {
	user := a.Snapshot.User(id)
	return user != nil && (a.Is(id) || a.userLevel >= snapshot.ReadOnly && a.userInScope(user))
}

// SeesUserOnlyThrough reports whether the actor would lose sight of an account if its membership of a group ended.
func (a *Actor) SeesUserOnlyThrough(userID, groupID int) bool {
	if a.Is(userID) || !a.SeesUser(userID) {
		return false
	}
	without := *a.Snapshot.User(userID)
	without.RemoveMemberships(groupID)
	return !a.userInScope(&without)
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
	return a.current.GroupInScope(m.GroupID) || m.State == snapshot.Member && a.current.GroupInReach(m.GroupID)
}

// SeesMembership reports whether the actor may know that user has this membership.
func (a *Actor) SeesMembership(user *snapshot.User, m snapshot.Membership) bool {
	return a.SeesGroup(m.GroupID) && (a.SeesUser(user.ID) || a.showsMember(user, m))
}

// SeesGroup reports whether the actor may know of the group.
func (a *Actor) SeesGroup(id int) bool {
	group := a.Snapshot.Group(id)
	if group == nil || a.User == nil {
		return group != nil && group.DeletedAt == 0 && group.HomepagePublic
	}
	if a.current.GroupInScope(id) && (a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminGroups)) {
		return true
	}
	discoverable := group.HomepagePublic || group.JoinPolicy == snapshot.Open || group.JoinPolicy == snapshot.Moderated
	return group.DeletedAt == 0 && (discoverable || a.currentMembership(a.User, id).State != "" || a.current.GroupInReach(id))
}

// SeesRole reports whether the actor may know the role's key and name.
func (a *Actor) SeesRole(role *snapshot.Role) bool { return role != nil && a.User != nil }

// SeesRolePermissions reports whether the actor may know what the role gives.
func (a *Actor) SeesRolePermissions(role *snapshot.Role) bool {
	if a.User == nil {
		return false
	}
	if a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminRoles) {
		return true
	}
	return role != nil && a.current.HasRole(role.Key)
}

// SeesProfile reports whether the actor may know of the profile.
func (a *Actor) SeesProfile(profile *snapshot.Profile) bool {
	if profile == nil || a.User == nil {
		return false
	}
	return a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminProfiles) || profile.DeletedAt == 0 && a.User.ProfileID == profile.ID
}

// SeesModule reports whether the actor may know of the module.
func (a *Actor) SeesModule(module *snapshot.Module) bool {
	return module != nil && (a.userLevel >= snapshot.ReadOnly || a.has(snapshot.AdminModules) || a.accesses(module))
}

// SeesPermission reports whether a permission is listed for the actor: it belongs to a module that
// they see, they have it, or they work with roles.
func (a *Actor) SeesPermission(p snapshot.Permission) bool {
	return a.SeesModule(a.Snapshot.ModuleByKey(p.ModuleKey())) || a.has(snapshot.AdminRoles) || a.has(p.Key)
}

// SeesCredentials reports whether the actor may list the user's sessions and tokens.
func (a *Actor) SeesCredentials(userID int) bool {
	return a.Is(userID) || a.userLevel >= snapshot.EditOnly && a.SeesUser(userID)
}

// SeesSystem reports whether the actor may read the guarded system settings.
func (a *Actor) SeesSystem() bool { return a.has(snapshot.AdminSystem) }

// SeesWholeLog reports whether a reader of the log sees every entry, not only those about what
// they see.
func (a *Actor) SeesWholeLog() bool { return a.has(snapshot.AdminAudit) && a.current.ManagesAll() }

// SeesLogAbout reports whether a reader of the log sees the entries about one thing.
func (a *Actor) SeesLogAbout(target ids.Ref) bool {
	switch s, id := a.Snapshot, target.Number; target.Kind {
	case ids.User:
		return a.SeesUser(id)
	case ids.Group:
		return a.SeesGroup(id)
	case ids.Profile:
		return a.SeesProfile(s.Profile(id))
	case ids.Module:
		return a.SeesModule(s.Module(id))
	case ids.Resource:
		return a.MayWithResource(id, snapshot.View)
	}
	return target.Kind == ids.Role || target.Kind == ids.System && a.SeesSystem()
}

// LogVisibility is what a reader's log entries may be about.
type LogVisibility struct {
	Targets    map[ids.Kind]*snapshot.IDSet
	WholeKinds []ids.Kind
}

// LogVisibility lists all but the resources for which SeesLogAbout holds. Roles count even once deleted, as anybody could see them.
func (a *Actor) LogVisibility() LogVisibility {
	visibility := LogVisibility{
		Targets:    map[ids.Kind]*snapshot.IDSet{ids.User: a.Users(UserFilter{}), ids.Group: {}, ids.Profile: {}, ids.Module: {}},
		WholeKinds: []ids.Kind{ids.Role},
	}
	if a.SeesSystem() {
		visibility.WholeKinds = append(visibility.WholeKinds, ids.System)
	}
	for _, group := range a.Groups(GroupFilter{}) {
		visibility.Targets[ids.Group].Add(group.ID)
	}
	for _, deleted := range []bool{false, true} {
		for _, profile := range a.Profiles(deleted) {
			visibility.Targets[ids.Profile].Add(profile.ID)
		}
		for _, module := range a.Modules(deleted) {
			visibility.Targets[ids.Module].Add(module.ID)
		}
	}
	return visibility
}

func (a *Actor) reachesUser(user *snapshot.User) bool {
	return !user.Deleted && slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool {
		return m.ActiveAt(a.Now) && a.reachesGroup(m.GroupID)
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
