package directory

import (
	"context"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// SetSuperAdmin gives or takes the super-admin flag.
func (s *Service) SetSuperAdmin(ctx context.Context, actor *policy.Actor, id string, value bool) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetSuperAdmin, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MaySetSuperAdmin(id, value))
		if err != nil {
			return err
		}
		edit.User().SuperAdmin = value
		return nil
	})
}

// ChangeManagedGroups changes a user's scope.
func (s *Service) ChangeManagedGroups(ctx context.Context, actor *policy.Actor, id string, add, remove []string) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ChangeManagedGroups, id, func(step *change.Step, id int) error {
		groups, err := s.groupChange(add, remove)
		if err != nil {
			return err
		}
		edit, err := step.Authorize(step.Actor.MayChangeManagedGroups(id, groups))
		if err != nil {
			return err
		}
		return s.editGroupList(&edit.User().Managed, groups, "a user's managed groups")
	})
}

// ChangeReachableGroups changes a user's reach.
func (s *Service) ChangeReachableGroups(ctx context.Context, actor *policy.Actor, id string, add, remove []string) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ChangeReachableGroups, id, func(step *change.Step, id int) error {
		groups, err := s.groupChange(add, remove)
		if err != nil {
			return err
		}
		edit, err := step.Authorize(step.Actor.MayChangeReachableGroups(id, groups))
		if err != nil {
			return err
		}
		return s.editGroupList(&edit.User().Reachable, groups, "a user's reachable groups")
	})
}

func (s *Service) editGroupList(list *[]int, groups policy.GroupChange, what string) error {
	if err := s.checkGrowth(*list, groups, what); err != nil {
		return err
	}
	*list = sliceutil.Edit(*list, groups.Add, groups.Remove)
	return nil
}

// SetUserPermissions changes the listed direct permissions of a user, and leaves the rest.
func (s *Service) SetUserPermissions(
	ctx context.Context, actor *policy.Actor, id string, permissions []*PermissionInput,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetUserPermissions, id, func(step *change.Step, id int) error {
		changes, err := s.readGrants(permissions, step.Actor.Snapshot.Permission)
		edit, err := step.Authorize(step.Actor.MaySetUserPermissions(id, changes), err)
		if err != nil {
			return err
		}
		edit.User().SetPermissions(changes)
		return nil
	})
}

// ChangeUserRoles gives and takes roles, within a group if that is given.
func (s *Service) ChangeUserRoles(
	ctx context.Context, actor *policy.Actor, id string, add, remove []string, within *string, expiry Expiry,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ChangeUserRoles, id, func(step *change.Step, id int) error {
		roles, err := s.roleChange(step.Actor.Snapshot, add, remove, within)
		if err != nil {
			return err
		}
		roles.ExpiresAt, roles.KeepIfHeldAt = expiry.resolve(step.Now)
		edit, err := step.Authorize(step.Actor.MayChangeUserRoles(id, roles))
		if err != nil {
			return err
		}
		changeRoles(edit.User(), roles)
		return s.checkRoleCount(roles, len(rights.Assignments(edit.User())))
	})
}

func (s *Service) roleChange(snap *snapshot.Snapshot, add, remove []string, within *string) (rights.RoleChange, error) {
	if err := s.Limits.AddRemove(add, remove); err != nil {
		return rights.RoleChange{}, err
	}
	return rights.RoleChange{
		Add: lookUp(add, snap.RoleByKey), Remove: lookUp(remove, snap.RoleByKey), Within: ids.Group.ParseOptional(within),
	}, nil
}

// checkRoleCount lets a list that is already over the limit shrink.
func (s *Service) checkRoleCount(roles rights.RoleChange, count int) error {
	if len(roles.Add) == 0 {
		return nil
	}
	return s.Limits.List("add", "the roles of one user or group", count)
}

// ChangeGroupRoles changes the roles that a group carries for its members.
func (s *Service) ChangeGroupRoles(
	ctx context.Context, actor *policy.Actor, id string, add, remove []string, within *string,
) (change.Result, error) {
	return s.onGroup(ctx, actor, audit.ChangeGroupRoles, id, func(step *change.Step, next snapshot.Group) error {
		roles, err := s.roleChange(step.Actor.Snapshot, add, remove, within)
		if err != nil {
			return err
		}
		edit, err := step.Authorize(step.Actor.MayChangeGroupRoles(next.ID, roles))
		if err != nil {
			return err
		}
		roles = roles.EffectiveOn(&next)
		for _, role := range roles.Remove {
			next.RemoveRoles(roles.Assignment(role).IsSameRole)
		}
		next.Roles = slices.Concat(next.Roles, sliceutil.Map(roles.Add, roles.Assignment))
		return apperr.First(s.checkRoleCount(roles, len(next.Roles)), edit.SaveGroup(ctx, next))
	})
}

func changeRoles(user *snapshot.User, roles rights.RoleChange) {
	roles = roles.Effective(user)
	for _, role := range roles.Remove {
		user.RemoveRoles(roles.Assignment(role).IsSameRole)
	}
	for _, role := range roles.Add {
		user.SetRole(roles.Assignment(role))
	}
}

// SetUserProfile gives a user a profile, or with a nil profileID takes theirs away.
func (s *Service) SetUserProfile(ctx context.Context, actor *policy.Actor, id string, profileID *string) (change.Result, error) {
	action, profile := audit.SetUserProfile, ids.Profile.ParseOptional(profileID)
	if profileID == nil {
		action = audit.ClearUserProfile
	}
	return s.onUser(ctx, actor, action, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MaySetUserProfile(id, profile))
		if err != nil {
			return err
		}
		edit.User().ProfileID = profile
		return nil
	})
}

// SetUserModuleAccess overrides what a user's profile says about one module.
func (s *Service) SetUserModuleAccess(
	ctx context.Context, actor *policy.Actor, id, moduleKey string, access snapshot.Override,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetUserModuleAccess, id, func(step *change.Step, id int) error {
		module := step.Actor.Snapshot.ModuleByKey(moduleKey)
		edit, err := step.Authorize(step.Actor.MaySetModuleAccess(id, module, access))
		if err != nil {
			return err
		}
		if access != snapshot.Allow && access != snapshot.Deny && access != snapshot.Inherit {
			return apperr.Invalidf("access", "access must be ALLOW, DENY or INHERIT.")
		}
		edit.User().SetOverride(module.ID, access)
		return nil
	})
}
