package capability

import (
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// This file answers "why can't I?" ahead of time, so that a front end can explain a disabled control
// without knowing a rule.

// LockedAction is something that can be refused ahead of time.
type LockedAction string

// DeniedAction is a refused action.
type DeniedAction struct {
	Action LockedAction
	Rule   policy.Rule
	Reason string
}

func refused[T ~string](options []option[T]) []DeniedAction {
	denied := []DeniedAction{}
	for _, o := range options {
		if !o.decision.Allowed {
			denied = append(denied, DeniedAction{LockedAction(o.value), o.decision.Rule, o.decision.Reason})
		}
	}
	return denied
}

// DeniedOnUser lists what the actor may not do to an account.
func DeniedOnUser(a *policy.Actor, id int) []DeniedAction {
	options := []option[UserAction]{
		{"ERASE", a.MayDeleteUser(id, true)},
		{"EDIT_ADMINISTRATIVE_ATTRIBUTES", a.MayEditUser(id, policy.UserEdit{Other: true, Administrative: true})},
		{"SEND_RESET", a.MaySendReset(id)},
		{"CANCEL_EMAIL_CHANGE", a.MayCancelEmailChange(id)},
		{"MANAGE_SECOND_FACTORS", a.MayResetSecondFactors(id)},
		{"CREATE_TOKEN", a.MayCreateToken(id, nil, 0)},
		{"REVOKE_TOKEN", a.MayRevoke(id, false)},
		{"REVOKE_SESSION", a.MayRevoke(id, true)},
		{"RESET_FEEDS", a.MayResetFeedToken(id)},
		{"PROTECT", a.MayProtectUser(id)},
	}
	for _, action := range UserActions {
		options = append(options, option[UserAction]{action, DecideOnUser(a, id, action)})
	}
	return refused(options)
}

// DeniedOnGroup lists what the actor may not do to or in a group.
func DeniedOnGroup(a *policy.Actor, group *snapshot.Group) []DeniedAction {
	flipped := func(flip func(*snapshot.Group)) policy.Decision {
		next := *group
		flip(&next)
		return a.MayEditGroup(group.ID, next)
	}
	options := []option[GroupAction]{
		{"ASSIGN", a.MayAssignGroup(group.ID)},
		{"MOVE_TO_TOP", a.MayMoveGroup(group.ID, 0)},
		{"CHANGE_AUTO_JOIN", flipped(func(g *snapshot.Group) { g.AutoJoin = !g.AutoJoin })},
		{"CHANGE_GIVES_REACH", flipped(func(g *snapshot.Group) { g.GivesReach = !g.GivesReach })},
		{"CHANGE_MEMBERS_CAN_EDIT", flipped(func(g *snapshot.Group) { g.MembersCanEdit = !g.MembersCanEdit })},
		{"CHANGE_IS_TENANT", flipped(func(g *snapshot.Group) { g.IsTenant = !g.IsTenant })},
		{"CREATE_TENANT", a.MayCreateGroup(snapshot.Group{ParentID: group.ID, Tenancy: snapshot.Tenancy{IsTenant: true}})},
		{"CHANGE_GROUP_ROLES", a.MayChangeGroupRoles(group.ID, rights.RoleChange{Within: group.ID})},
		{"CREATE_OWNED_ROLE", a.MayCreateRole(snapshot.Role{OwnerID: group.ID})},
		{"INVITE_BY_EMAIL", a.MayInviteByEmail(policy.Invitation{GroupID: group.ID})},
		{"HAND_OVER", a.MayAssignRole(a.Snapshot.RoleByKey(snapshot.AdministratorRole), group.ID)},
		{"SET_TENANT_PROFILE", a.MaySetTenantProfile(group.ID, group.ProfileID)},
		{"SUSPEND_TENANT", a.MaySuspendTenant(group.ID)},
		{"DELETE_TENANT", a.MayDeleteTenant(group.ID, false)},
		{"ERASE_TENANT", a.MayDeleteTenant(group.ID, true)},
		{"RESTORE_TENANT", a.MayRestoreTenant(group.ID)},
		{"EXPORT_TENANT", a.MayExportTenant(group.ID)},
	}
	for _, action := range GroupActions {
		options = append(options, option[GroupAction]{action, DecideOnGroup(a, group.ID, action)})
	}
	return refused(options)
}

// DeniedOnRole lists what the actor may not do with a role.
func DeniedOnRole(a *policy.Actor, role *snapshot.Role) []DeniedAction {
	return refused(append(roleOptions(a, role), []option[ItemAction]{
		{"SET_PERMISSIONS", a.MaySetRolePermissions(role, nil)},
		{"PROTECT", a.MayProtectRole(role)},
	}...))
}

// DeniedOnProfile lists what the actor may not do with a profile.
func DeniedOnProfile(a *policy.Actor, profile *snapshot.Profile) []DeniedAction {
	return refused(profileOptions(a, profile))
}

// DeniedOnModule lists what the actor may not do with a module.
func DeniedOnModule(a *policy.Actor, module *snapshot.Module) []DeniedAction {
	return refused(moduleOptions(a, module))
}

// DeniedOnResource lists what the actor may not do with a resource.
func DeniedOnResource(a *policy.Actor, evaluate policy.Evaluator, r *snapshot.Resource) []DeniedAction {
	unchanged := policy.ResourceChange{Old: r, Next: r}
	return refused([]option[LockedAction]{
		{"EDIT", a.MayChangeResource(evaluate, unchanged, snapshot.Edit)},
		{"CONFIGURE", a.MayChangeResource(evaluate, unchanged, snapshot.Configure)},
		{"SHARE", a.MayChangeResource(evaluate, unchanged, snapshot.Share)},
		{"DELETE", a.MayDeleteResource(evaluate, r)},
		{"CHANGE_OWNER", a.MaySyncResources()},
		{"MANAGE_KEYS", a.MaySetKey(evaluate, r, snapshot.Holder{UserID: a.Caller.UserID}, nil)},
	})
}

// DeniedOnSystem lists what the actor may not do to the installation as a whole.
func DeniedOnSystem(a *policy.Actor) []DeniedAction {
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
func Areas(a *policy.Actor) []Area {
	sees := func(yes bool) policy.Decision { return policy.Decision{Allowed: yes} }
	anywhere := a.Rights().HasAnywhere
	return allowed([]option[Area]{
		{"USERS", sees(anywhere(snapshot.AdminUsers))},
		{"GROUPS", sees(anywhere(snapshot.AdminGroups) || anywhere(snapshot.AdminUsers))},
		{"ROLES", sees(anywhere(snapshot.AdminRoles) || anywhere(snapshot.AdminUsers))},
		{"PROFILES", sees(a.Rights().Has(snapshot.AdminProfiles) || a.Rights().Has(snapshot.AdminUsers))},
		{"MODULES", sees(a.Rights().Has(snapshot.AdminModules) || a.Rights().Has(snapshot.AdminUsers))},
		{"PROTECTIONS", sees(a.SeesProtectionSettings())},
		{"LOG", a.MayReadLog()},
		{"SYSTEM", sees(a.SeesSystem())},
		{"WEBHOOKS", a.MayReadWebhooks()},
		{"SIGN_IN", sees(anywhere(snapshot.AdminSignIn) || a.SeesSystem())},
	})
}
