package policy

import "slices"

// This file answers "what could I do here?" with the functions that guard the changes. An answer
// leaves out only what depends on input not yet given, such as a name or a destination.

// UserAction is something done to an account.
type UserAction string

// UserActions lists every UserAction.
var UserActions = []UserAction{
	"VIEW", "EDIT", "CHANGE_LOGIN", "CHANGE_EMAIL", "SET_PASSWORD", "MANAGE_IDENTITIES", "CHANGE_STATUS",
	"CHANGE_GROUPS", "CHANGE_RIGHTS", "CHANGE_ROLES", "SET_SUPER_ADMIN", "IMPERSONATE", "DELETE", "RESTORE",
}

var unknownAction = Decision{Rule: NotApplicable, Reason: "There is no such action."}

// MayActOnUser decides on one action on an account.
func (a *Actor) MayActOnUser(id int, action UserAction) Decision {
	switch action {
	case "VIEW":
		return a.MayViewUser(id)
	case "EDIT":
		return a.MayEditUser(id, UserEdit{Other: true})
	case "CHANGE_LOGIN":
		return a.MayEditUser(id, UserEdit{Login: true})
	case "CHANGE_EMAIL":
		return a.MayEditUser(id, UserEdit{Email: true})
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
		r, _ := a.userRequest(id)
		return a.decide(r)
	case "CHANGE_RIGHTS", "CHANGE_ROLES":
		r, _ := a.rightsRequest(id, func(*User) bool { return true })
		if action == "CHANGE_ROLES" {
			r.needs = append(r.needs, flag(AssignRoles))
		}
		return a.decide(r)
	case "SET_SUPER_ADMIN":
		return a.MaySetSuperAdmin(id, true)
	case "IMPERSONATE":
		return a.MayImpersonate(id)
	case "DELETE":
		return a.MayDeleteUser(id, false)
	case "RESTORE":
		r, _ := a.restoreRequest(id)
		return a.decide(r)
	}
	return unknownAction
}

// GroupAction is something done to or in a group.
type GroupAction string

// GroupActions lists every GroupAction.
var GroupActions = []GroupAction{"VIEW", "EDIT", "CREATE_CHILD", "MOVE", "DELETE", "RESTORE", "CREATE_USER", "JOIN", "LEAVE", "MANAGE_MEMBERS"}

// MayActOnGroup decides on one action on a group.
func (a *Actor) MayActOnGroup(id int, action GroupAction) Decision {
	switch action {
	case "VIEW":
		return a.MayViewGroup(id)
	case "JOIN":
		next, d := a.MayJoin(id)
		if d.Allowed && next == a.present(a.User, id).State {
			return Decision{Rule: NotApplicable, Reason: "The caller has joined, or asked to, already.", passed: d.passed}
		}
		return d
	case "LEAVE":
		return a.MayLeave(id)
	case "EDIT", "MANAGE_MEMBERS":
		r, _ := a.groupRequest(id, EditOnly)
		return a.decide(r)
	case "CREATE_CHILD":
		return a.MayCreateGroup(id, "", GroupSettings{})
	case "MOVE":
		r, _ := a.moveRequest(id)
		return a.decide(r)
	case "DELETE":
		return a.MayDeleteGroup(id)
	case "RESTORE":
		return a.MayRestoreGroup(id)
	case "CREATE_USER":
		return a.MayCreateUser(NewUser{GroupIDs: []int{id}, Clearance: a.StartingClearance()})
	}
	return unknownAction
}

// CanOnUser lists what the actor may do to an account.
func (a *Actor) CanOnUser(id int) []UserAction {
	return slices.DeleteFunc(slices.Clone(UserActions), func(action UserAction) bool { return !a.MayActOnUser(id, action).Allowed })
}

// CanOnGroup lists what the actor may do to a group.
func (a *Actor) CanOnGroup(id int) []GroupAction {
	return slices.DeleteFunc(slices.Clone(GroupActions), func(action GroupAction) bool { return !a.MayActOnGroup(id, action).Allowed })
}

// ItemAction is something done to a role, profile or module.
type ItemAction string

type option[T any] struct {
	value    T
	decision Decision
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

// mayAssign decides on giving an item to some user in scope.
func (a *Actor) mayAssign(r *request) Decision {
	r.needs = append(r.needs, need{AdminUsers, EditOnly})
	r.scope = func() refusal { return a.outOfScopeGroup(a.someManagedGroup()) }
	return a.decide(r)
}

// someManagedGroup returns a live group in scope, or failing that any live group.
func (a *Actor) someManagedGroup() int {
	if a.User != nil {
		if id, found := find(a.User.Managed, a.Snapshot.groupIsLive); found {
			return id
		}
	}
	return a.Snapshot.System.DefaultGroupID
}

// CanOnRole lists what the actor may do with a role.
func (a *Actor) CanOnRole(role *Role) []ItemAction { return allowed(a.roleOptions(role)) }

// CanOnProfile lists what the actor may do with a profile.
func (a *Actor) CanOnProfile(profile *Profile) []ItemAction {
	return allowed(a.profileOptions(profile))
}

// CanOnModule lists what the actor may do with a module.
func (a *Actor) CanOnModule(module *Module) []ItemAction { return allowed(a.moduleOptions(module)) }

func (a *Actor) roleOptions(role *Role) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.MayEditRole(role)},
		{"DELETE", a.MayDeleteRole(role)},
		{"ASSIGN", a.mayAssign(&request{
			needs:     []need{flag(AssignRoles)},
			held:      func() refusal { return a.notHeldGift(nil)(role) },
			integrity: func() refusal { return unassignable(role) },
		})},
	}
}

func (a *Actor) profileOptions(profile *Profile) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.decide(a.profileRequest(profile, EditOnly))},
		{"DELETE", a.MayDeleteProfile(profile)},
		{"RESTORE", a.MayRestoreProfile(profile)},
		{"ASSIGN", a.mayAssign(&request{unseen: a.unseenLiveProfile(profile), held: func() refusal { return a.notHeldProfile(profile) }})},
	}
}

func (a *Actor) moduleOptions(module *Module) []option[ItemAction] {
	return []option[ItemAction]{
		{"EDIT", a.MayRegisterModule(Registration{Key: module.Key})},
		{"DELETE", a.MayDeleteModule(module)},
		{"RESTORE", a.MayRestoreModule(module)},
		{"ASSIGN", a.mayAssign(&request{unseen: a.unseenLiveModule(module), held: func() refusal { return a.notHeldModules(module.ID) }})},
	}
}

// ItemKind is something that can be created.
type ItemKind string

// CanCreate lists what the actor may create somewhere.
func (a *Actor) CanCreate() []ItemKind {
	somewhere := a.someManagedGroup()
	return allowed([]option[ItemKind]{
		{"USER", a.MayActOnGroup(somewhere, "CREATE_USER")},
		{"GROUP", a.MayActOnGroup(somewhere, "CREATE_CHILD")},
		{"ROOT_GROUP", a.MayCreateGroup(0, "", GroupSettings{})},
		{"ROLE", a.MayCreateRole("", nil)},
		{"PROFILE", a.MayCreateProfile("", nil)},
		{"MODULE", a.MayRegisterModule(Registration{})},
	})
}
