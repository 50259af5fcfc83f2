package policy

import "slices"

// This file answers "why can't I?" ahead of time, so that a front end can explain a disabled control
// without knowing a rule. Like the answers in actions.go, these come from the functions that guard the changes.

// LockedAction is something that can be refused ahead of time.
type LockedAction string

// Lock is a refused action.
type Lock struct {
	Action LockedAction
	Rule   Rule
	Reason string
}

func refused[T ~string](options []option[T]) []Lock {
	locks := []Lock{}
	for _, o := range options {
		if !o.decision.Allowed {
			locks = append(locks, Lock{LockedAction(o.value), o.decision.Rule, o.decision.Reason})
		}
	}
	return locks
}

// LocksOnUser lists what the actor may not do to an account.
func (a *Actor) LocksOnUser(id int) []Lock {
	options := []option[UserAction]{
		{"ERASE", a.MayDeleteUser(id, true)},
		{"EDIT_ADMINISTRATIVE_ATTRIBUTES", a.MayEditUser(id, UserEdit{Other: true, Administrative: true})},
		{"SEND_RESET", a.MaySendReset(id)},
		{"MANAGE_SECOND_FACTORS", a.MayResetSecondFactors(id)},
		{"CREATE_TOKEN", a.MayCreateToken(id, nil, 0)},
		{"REVOKE_TOKEN", a.MayRevoke(id, false)},
		{"REVOKE_SESSION", a.MayRevoke(id, true)},
		{"RESET_FEEDS", a.MayResetFeedToken(id)},
		{"PROTECT", a.MayProtectUser(id)},
	}
	for _, action := range UserActions {
		options = append(options, option[UserAction]{action, a.MayActOnUser(id, action)})
	}
	return refused(options)
}

// LocksOnGroup lists what the actor may not do to or in a group.
func (a *Actor) LocksOnGroup(group *Group) []Lock {
	flipped := func(flip func(*Group)) Decision {
		next := *group
		flip(&next)
		return a.MayEditGroup(group.ID, next)
	}
	options := []option[GroupAction]{
		{"ASSIGN", a.mayAssign(&request{unseen: a.unseenLiveGroup(group.ID), held: func() refusal { return a.outOfScopeGroup(group.ID) }})},
		{"MOVE_TO_TOP", a.MayMoveGroup(group.ID, 0)},
		{"CHANGE_AUTO_JOIN", flipped(func(g *Group) { g.AutoJoin = !g.AutoJoin })},
		{"CHANGE_GIVES_REACH", flipped(func(g *Group) { g.GivesReach = !g.GivesReach })},
		{"CHANGE_MEMBERS_CAN_EDIT", flipped(func(g *Group) { g.MembersCanEdit = !g.MembersCanEdit })},
	}
	for _, action := range GroupActions {
		options = append(options, option[GroupAction]{action, a.MayActOnGroup(group.ID, action)})
	}
	return refused(options)
}

// LocksOnRole lists what the actor may not do with a role.
func (a *Actor) LocksOnRole(role *Role) []Lock {
	return refused(append(a.roleOptions(role), []option[ItemAction]{
		{"SET_PERMISSIONS", a.MaySetRolePermissions(role, nil)},
		{"PROTECT", a.MayProtectRole(role)},
	}...))
}

// LocksOnProfile lists what the actor may not do with a profile.
func (a *Actor) LocksOnProfile(profile *Profile) []Lock { return refused(a.profileOptions(profile)) }

// LocksOnModule lists what the actor may not do with a module.
func (a *Actor) LocksOnModule(module *Module) []Lock { return refused(a.moduleOptions(module)) }

// LocksOnResource lists what the actor may not do with a resource.
func (a *Actor) LocksOnResource(judge Judge, r *Resource) []Lock {
	unchanged := ResourceChange{Old: r, Next: r}
	return refused([]option[LockedAction]{
		{"EDIT", a.MayChangeResource(judge, unchanged, Edit)},
		{"CONFIGURE", a.MayChangeResource(judge, unchanged, Configure)},
		{"SHARE", a.MayChangeResource(judge, unchanged, Share)},
		{"DELETE", a.MayDeleteResource(judge, r)},
		{"CHANGE_OWNER", a.MaySyncResources()},
		{"MANAGE_KEYS", a.MaySetKey(judge, r, Holder{UserID: a.Caller.UserID}, nil)},
	})
}

// Locks lists what the actor may not do to the installation as a whole.
func (a *Actor) Locks() []Lock {
	system := a.Snapshot.System
	otherDefault := system
	otherDefault.DefaultGroupID = 0
	return refused([]option[LockedAction]{
		{"EDIT_SYSTEM", a.MayEditSystem(system, 0, 0)},
		{"CHOOSE_DEFAULTS", a.MayEditSystem(otherDefault, 0, 0)},
		{"EDIT_PROTECTION_SETTINGS", a.MayEditProtectionSettings(system)},
		{"IMPORT_USERS", a.MayImportUsers()},
		{"EDIT_WEBHOOKS", a.MayChangeWebhooks()},
		{"ASK_WHO", a.MayAskWho()},
		{"CREATE_SITE", a.MaySyncResources()},
	})
}

// Area is a part of administration.
type Area string

// Areas lists where the actor has more to see than any signed-in user.
func (a *Actor) Areas() []Area {
	sees := func(yes bool) Decision { return Decision{Allowed: yes} }
	return allowed([]option[Area]{
		{"USERS", sees(a.has(AdminUsers))},
		{"GROUPS", sees(a.has(AdminGroups) || a.has(AdminUsers))},
		{"ROLES", sees(a.has(AdminRoles) || a.has(AdminUsers))},
		{"PROFILES", sees(a.has(AdminProfiles) || a.has(AdminUsers))},
		{"MODULES", sees(a.has(AdminModules) || a.has(AdminUsers))},
		{"PROTECTIONS", sees(a.SeesProtectionSettings())},
		{"LOG", a.MayReadLog()},
		{"SYSTEM", sees(a.SeesSystem())},
		{"WEBHOOKS", a.MayReadWebhooks()},
	})
}

// Managers returns those of the users whom the actor sees who were handed this group, or one above it.
func (a *Actor) Managers(groupID int) *IDSet {
	found, line := &IDSet{}, []int{groupID}
	for _, above := range a.Snapshot.Ancestors(a.Snapshot.Group(groupID)) {
		line = append(line, above.ID)
	}
	inLine := func(id int) bool { return slices.Contains(line, id) }
	for user := range a.Snapshot.Users() {
		if !user.Deleted && slices.ContainsFunc(user.Managed, inLine) && a.SeesUser(user.ID) {
			found.Add(user.ID)
		}
	}
	return found
}
