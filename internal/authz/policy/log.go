package policy

import (
	"cmp"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
)

// This file says what a reader of the log sees. admin.audit held site-wide shows the entries about all that the reader sees
// by site-wide rights. Held within a group, it shows those about what lies there.

// SeesWholeLog reports whether a reader of the log sees every entry.
func (a *Actor) SeesWholeLog() bool { return a.has(snapshot.AdminAudit) && a.current.ManagesAll() }

// SeesLogAbout reports whether a reader of the log sees the entries about one thing.
func (a *Actor) SeesLogAbout(target ids.Ref) bool {
	return a.coversWithin(snapshot.AdminAudit, target) || a.has(snapshot.AdminAudit) && a.siteWide().SeesOrSaw(target)
}

// SeesLogOfGuestsIn reports whether a reader sees the entries about guests' memberships and roles in a group.
func (a *Actor) SeesLogOfGuestsIn(groupID int) bool {
	return a.current.LevelAt(snapshot.AdminAudit, groupID) > snapshot.None && a.current.GroupScope().Contains(groupID)
}

// SeesOrSaw reports whether the actor sees a thing. A deleted role counts if they would see it.
func (a *Actor) SeesOrSaw(target ids.Ref) bool {
	switch s, id := a.Snapshot, target.Number; target.Kind {
	case ids.User:
		return a.SeesUser(id)
	case ids.Group:
		return a.SeesGroup(id)
	case ids.Role:
		return s.RoleOwner(id) == 0 || a.SeesRolesOf(s.RoleOwner(id)) || a.SeesRole(s.Role(id))
	case ids.Profile:
		return a.SeesProfile(s.Profile(id))
	case ids.Module:
		return a.SeesModule(s.Module(id))
	case ids.Resource:
		return a.MayWithResource(id, snapshot.View)
	}
	return target.Kind == ids.System && a.SeesSystem()
}

// Visible lists the users, groups, profiles and modules that the actor sees.
func (a *Actor) Visible() map[ids.Kind]*snapshot.IDSet {
	sets := map[ids.Kind]*snapshot.IDSet{ids.User: a.Users(UserFilter{}), ids.Group: {}, ids.Profile: {}, ids.Module: {}}
	for _, group := range a.Groups(GroupFilter{}) {
		sets[ids.Group].Add(group.ID)
	}
	for _, deleted := range []bool{false, true} {
		for _, profile := range a.Profiles(deleted) {
			sets[ids.Profile].Add(profile.ID)
		}
		for _, module := range a.Modules(deleted) {
			sets[ids.Module].Add(module.ID)
		}
	}
	return sets
}

// LogVisibility is what a reader's log entries may be about.
type LogVisibility struct {
	Targets map[ids.Kind]*snapshot.IDSet
	// AllBut has the kinds that are seen but for some ids. The ids of deleted roles are not known otherwise.
	AllBut map[ids.Kind]*snapshot.IDSet
}

// LogVisibility lists all but the resources for which SeesLogAbout holds.
func (a *Actor) LogVisibility() LogVisibility {
	s, visible := a.Snapshot, LogVisibility{map[ids.Kind]*snapshot.IDSet{ids.User: {}, ids.Group: {}}, map[ids.Kind]*snapshot.IDSet{}}
	isSiteWide, roles := a.has(snapshot.AdminAudit), &snapshot.IDSet{}
	for id := range s.OwnedRoleIDLimit() {
		if a.work.Continue() && s.RoleOwner(id) != 0 && a.SeesLogAbout(ids.Role.Ref(id)) != isSiteWide {
			roles.Add(id)
		}
	}
	if visible.Targets[ids.Role] = roles; isSiteWide {
		visible.Targets, visible.AllBut[ids.Role] = a.siteWide().Visible(), roles
		if a.SeesSystem() {
			visible.AllBut[ids.System] = &snapshot.IDSet{}
		}
	}
	covered := a.current.ScopeWithin(snapshot.AdminAudit).Groups()
	for id := range covered.All() {
		if !s.Group(id).Erased {
			visible.Targets[ids.Group].Add(id)
		}
	}
	for user := range budget.Steps(a.work, membersOf(s, covered)) {
		if a.isIn(user, snapshot.Assigned, covered.Has) {
			visible.Targets[ids.User].Add(user.ID)
		}
	}
	return visible
}

// LogCandidates is far quicker than LogVisibility, and has at least its users. It is nil if they may be anybody.
func (a *Actor) LogCandidates() *snapshot.IDSet {
	search := a.siteWide().searchFor(UserFilter{})
	if search.everybody {
		return nil
	}
	users := memberIDs(a.Snapshot, a.current.ScopeWithin(snapshot.AdminAudit).Groups(), search.named...)
	addMembers(users, a.Snapshot, search.groups)
	return users
}

// LoggedResources lists// LoggedResources lists the resources for which SeesLogAbout holds.
func (a *Actor) LoggedResources() *snapshot.IDSet {
	found := &snapshot.IDSet{}
	if a.has(snapshot.AdminAudit) {
		found = a.siteWide().Permitted(a.Snapshot.Resources(), true, snapshot.View)
	}
	if covered := a.current.ScopeWithin(snapshot.AdminAudit).Groups(); covered.Len() > 0 {
		for r := range budget.Steps(a.work, a.Snapshot.Resources()) {
			if covered.Has(a.Snapshot.GroupOfResource(r)) {
				found.Add(int(r.ID))
			}
		}
	}
	return found
}

// IsInUnseenTenant reports whether a thing lies in a tenant that the actor does not see.
func (a *Actor) IsInUnseenTenant(target ids.Ref) bool {
	var tenant int
	switch s, id := a.Snapshot, target.Number; target.Kind {
	case ids.User:
		tenant = s.HomeOf(cmp.Or(s.User(id), &snapshot.User{}))
	case ids.Group:
		tenant = s.TenantOf(id)
	case ids.Role:
		tenant = s.TenantOf(s.RoleOwner(id))
	case ids.Resource:
		tenant = s.TenantOf(s.GroupOfResource(s.Resource(id)))
	}
	return tenant != 0 && !a.SeesGroup(tenant)
}

// ContentsOf lists the groups, accounts, owned roles and resources at and below a group, whether or not the actor sees them.
func (a *Actor) ContentsOf(top int) map[ids.Kind]*snapshot.IDSet {
	s, groups := a.Snapshot, a.Snapshot.Subtrees(top)
	sets := map[ids.Kind]*snapshot.IDSet{ids.Group: groups, ids.Role: {}, ids.Resource: {}}
	sets[ids.User] = a.setOf(membersOf(s, groups), func(user *snapshot.User) bool { return a.isIn(user, snapshot.Assigned, groups.Has) })
	for id := range s.OwnedRoleIDLimit() {
		if groups.Has(s.RoleOwner(id)) {
			sets[ids.Role].Add(id)
		}
	}
	for r := range budget.Steps(a.work, s.Resources()) {
		if groups.Has(s.GroupOfResource(r)) {
			sets[ids.Resource].Add(int(r.ID))
		}
	}
	return sets
}
