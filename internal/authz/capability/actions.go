// Package capability says what a screen should offer, and why not. It guards nothing: each answer comes
// from the policy function that guards the call, and leaves out only what depends on input not yet
// given, such as a name or a destination.
package capability

import (
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
)

// UserAction is something done to an account.
type UserAction string

// UserActions lists every UserAction.
var UserActions = []UserAction{
	"VIEW", "EDIT", "CHANGE_LOGIN", "CHANGE_EMAIL", "SET_PASSWORD", "MANAGE_IDENTITIES", "CHANGE_STATUS",
	"CHANGE_GROUPS", "CHANGE_RIGHTS", "CHANGE_ROLES", "SET_SUPER_ADMIN", "IMPERSONATE", "DELETE", "RESTORE",
}

var unknownAction = policy.Decision{Rule: policy.NotApplicable, Reason: "There is no such action."}

// DecideOnUser decides on one action on an account.
func DecideOnUser(a *policy.Actor, id int, action UserAction) policy.Decision {
	switch action {
	case "VIEW":
		return a.MayViewUser(id)
	case "EDIT":
		return a.MayEditUser(id, policy.UserEdit{Other: true})
	case "CHANGE_LOGIN":
		return a.MayEditUser(id, policy.UserEdit{Login: true})
	case "CHANGE_EMAIL":
		return a.MayEditUser(id, policy.UserEdit{Email: true})
	case "SET_PASSWORD":
		if a.Is(id) {
			return a.MayChangeOwnPassword()
		}
		return a.MaySetPassword(id)
	case "MANAGE_IDENTITIES":
		return a.MayManageIdentities(id)
	case "CHANGE_STATUS":
		return a.MayChangeStatus(id)
	case "CHANGE_GROUPS":
		return a.MayChangeSomeGroups(id)
	case "CHANGE_RIGHTS":
		return a.MayChangeSomeRights(id)
	case "CHANGE_ROLES":
		return a.MayChangeSomeRoles(id)
	case "SET_SUPER_ADMIN":
		return a.MaySetSuperAdmin(id, true)
	case "IMPERSONATE":
		return a.MayImpersonate(id)
	case "DELETE":
		return a.MayDeleteUser(id, false)
	case "RESTORE":
		return a.MayRestoreUserSomewhere(id)
	}
	return unknownAction
}

// GroupAction is something done to or in a group.
type GroupAction string

// GroupActions lists every GroupAction.
var GroupActions = []GroupAction{
	"VIEW", "EDIT", "CREATE_CHILD", "MOVE", "DELETE", "RESTORE", "CREATE_USER", "JOIN", "LEAVE", "MANAGE_MEMBERS",
}

// DecideOnGroup decides on one action on a group.
func DecideOnGroup(a *policy.Actor, id int, action GroupAction) policy.Decision {
	switch action {
	case "VIEW":
		return a.MayViewGroup(id)
	case "JOIN":
		return a.MayJoinAsNewMember(id)
	case "LEAVE":
		return a.MayLeave(id)
	case "EDIT", "MANAGE_MEMBERS":
		return a.MayManageGroup(id)
	case "CREATE_CHILD":
		return a.MayCreateGroup(snapshot.Group{ParentID: id})
	case "MOVE":
		return a.MayMoveGroupSomewhere(id)
	case "DELETE":
		return a.MayDeleteGroup(id)
	case "RESTORE":
		return a.MayRestoreGroup(id)
	case "CREATE_USER":
		return a.MayCreateUser(policy.NewUser{GroupIDs: []int{id}, Clearance: a.StartingClearance()})
	}
	return unknownAction
}

// AllowedOnUser lists what the actor may do to an account.
func AllowedOnUser(a *policy.Actor, id int) []UserAction {
	return slices.DeleteFunc(slices.Clone(UserActions), func(action UserAction) bool { return !DecideOnUser(a, id, action).Allowed })
}

// AllowedOnGroup lists what the actor may do to a group.
func AllowedOnGroup(a *policy.Actor, id int) []GroupAction {
	return slices.DeleteFunc(slices.Clone(GroupActions), func(action GroupAction) bool { return !DecideOnGroup(a, id, action).Allowed })
}

// ItemAction is something done to a role, profile or module.
type ItemAction string

type option[T any] struct {
	value    T
	decision policy.Decision
}

func allowed[T any](options []option[T]) []T {
	values := []T{}
	for _, o := range options {
		if o.decision.Allowed {
			values = append(values, o.value)
		}
	}
	return values
}

// AllowedOnRole lists what the actor may do with a role.
func AllowedOnRole(a *policy.Actor, role *snapshot.Role) []ItemAction {
	return allowed(roleOptions(a, role))
}

// AllowedOnProfile lists what the actor may do with a profile.
func AllowedOnProfile(a *policy.Actor, profile *snapshot.Profile) []ItemAction {
	return allowed(profileOptions(a, profile))
}

// AllowedOnModule lists what the actor may do with a module.
func AllowedOnModule(a *policy.Actor, module *snapshot.Module) []ItemAction {
	return allowed(moduleOptions(a, module))
}

func roleOptions(a *policy.Actor, role *snapshot.Role) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.MayEditRole(role)},
		{"DELETE", a.MayDeleteRole(role)},
		{"ASSIGN", a.MayAssignRole(role, role.OwnerID)},
	}
}

func profileOptions(a *policy.Actor, profile *snapshot.Profile) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.MayManageProfile(profile)},
		{"DELETE", a.MayDeleteProfile(profile)},
		{"RESTORE", a.MayRestoreProfile(profile)},
		{"ASSIGN", a.MayAssignProfile(profile)},
	}
}

func moduleOptions(a *policy.Actor, module *snapshot.Module) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.MayRegisterModule(policy.Registration{Key: module.Key})},
		{"DELETE", a.MayDeleteModule(module)},
		{"RESTORE", a.MayRestoreModule(module)},
		{"ASSIGN", a.MayAssignModule(module)},
	}
}

// ItemKind is something that can be created.
type ItemKind string

// Creatable lists what the actor may create somewhere.
func Creatable(a *policy.Actor) []ItemKind {
	somewhere := func(action GroupAction) (d policy.Decision) {
		for _, id := range a.AdministeredTops() {
			if d = DecideOnGroup(a, id, action); d.Allowed {
				break
			}
		}
		return d
	}
	return allowed([]option[ItemKind]{
		{"USER", somewhere("CREATE_USER")},
		{"GROUP", somewhere("CREATE_CHILD")},
		{"ROOT_GROUP", a.MayCreateGroup(snapshot.Group{})},
		{"ROLE", a.MayCreateRole(snapshot.Role{})},
		{"PROFILE", a.MayCreateProfile("", nil)},
		{"MODULE", a.MayRegisterModule(policy.Registration{})},
	})
}

// CheckUser decides on an inquiry's subject acting on an account.
func CheckUser(q policy.Inquiry, id int, action UserAction) policy.Decision {
	return DecideOnUser(q.Subject(), q.UserTarget(id), action)
}

// CheckGroup decides on an inquiry's subject acting on a group.
func CheckGroup(q policy.Inquiry, id int, action GroupAction) policy.Decision {
	return DecideOnGroup(q.Subject(), q.GroupTarget(id), action)
}
