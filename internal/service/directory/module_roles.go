package directory

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// grantDefaults creates the manifest's new roles and hands out its new permissions.
func (s *Service) grantDefaults(ctx context.Context, edit *change.Edit, old, next snapshot.Module, manifest ModuleManifest) error {
	snap := edit.Actor.Snapshot
	plan := rolePlan{snapshot: snap, old: old, roles: map[string]*snapshot.Role{}}
	var problems error
	for i, declared := range manifest.Roles {
		role, err := s.readRole(declared, func(key string) (snapshot.Permission, bool) {
			if !strings.Contains(key, ".") {
				key = next.Key + "." + key
			}
			return snap.Permission(key)
		})
		if declared.OwnerID != nil {
			err = apperr.Invalidf("ownerId", "A module's roles have no owner.")
		}
		if role.ModuleID = next.ID; err == nil {
			err = plan.declare(role, next.Key)
		}
		problems = apperr.First(problems, apperr.At(err, "roles", i))
	}
	if problems != nil {
		return problems
	}
	for i, declared := range manifest.Permissions {
		if err := plan.giveDefaults(next.Key+"."+declared.Name, declared); err != nil {
			return apperr.At(err, "permissions", i)
		}
	}
	total := len(snap.OwnedRoles(0))
	for _, key := range slices.Sorted(maps.Keys(plan.roles)) {
		if snap.RoleByKey(key) == nil {
			total++
			if err := s.Limits.List("roles", "roles", total); err != nil {
				return err
			}
		}
		if err := edit.SaveRole(ctx, *plan.roles[key]); err != nil {
			return err
		}
	}
	return nil
}

// rolePlan works out the roles as a registration leaves them.
type rolePlan struct {
	snapshot *snapshot.Snapshot
	old      snapshot.Module
	roles    map[string]*snapshot.Role
}

func (p *rolePlan) declare(role snapshot.Role, moduleKey string) error {
	for key := range role.Permissions {
		if !strings.HasPrefix(key, moduleKey+".") {
			return apperr.Invalidf("roles", "A manifest grants only its own permissions, and %s is not one.", key)
		}
	}
	if !slices.Contains(p.old.Roles, role.Key) {
		p.roles[role.Key] = &role
		return nil
	}
	for key, level := range role.Permissions {
		if err := p.give(role.Key, key, level); err != nil {
			return err
		}
	}
	return nil
}

func (p *rolePlan) giveDefaults(key string, declared PermissionDefinition) error {
	for _, given := range declared.Defaults {
		level := snapshot.Set
		if (declared.Kind == snapshot.LevelKind) != (given.Level != nil) {
			return apperr.Invalidf("permissions", "A default for %s needs a level if it is a level permission, and takes none if it is a flag.", key)
		} else if given.Level != nil {
			level = *given.Level
		}
		if err := p.give(given.Role, key, level); err != nil {
			return err
		}
	}
	return p.give(snapshot.AdministratorRole, key, snapshot.FullControl)
}

// give grants a permission to a role if either of them is new.
func (p *rolePlan) give(roleKey, key string, level snapshot.Level) error {
	planned, present := p.roles[roleKey], p.snapshot.RoleByKey(roleKey)
	if present != nil && present.OwnerID != 0 {
		present = nil // a manifest does not reach into a group's own roles
	}
	isOld := slices.ContainsFunc(p.old.Permissions, func(permission snapshot.Permission) bool { return permission.Key == key })
	switch {
	case isOld && (planned == nil || present != nil):
		return nil
	case planned != nil:
	case present != nil:
		planned = new(*present)
		p.roles[roleKey] = planned
	case slices.Contains(p.old.Roles, roleKey):
		return nil // an administrator deleted it
	default:
		return policy.Refusal(policy.NotFound, "permissions",
			fmt.Sprintf("A default of %s names the role %.100q, which does not exist.", key, roleKey))
	}
	planned.Permissions = planned.Permissions.With(snapshot.Grants{key: max(level, planned.Permissions[key])})
	return nil
}

// RecreateModuleRole creates again, without permissions, a role that a module has declared and an
// administrator has deleted. A registration would leave it deleted.
func (s *Service) RecreateModuleRole(
	ctx context.Context, actor *policy.Actor, moduleKey string, in CreateRoleInput,
) (change.Result, error) {
	return s.onModule(ctx, actor, audit.CreateRole, moduleKey, func(step *change.Step, owner *snapshot.Module) error {
		snap := step.Actor.Snapshot
		next, err := s.readRole(CreateRoleInput{Key: in.Key, Name: in.Name, Description: in.Description}, snap.Permission)
		if err := step.Actor.MayRegisterModule(policy.Registration{Key: moduleKey, Roles: []string{next.Key}}).Err(); err != nil {
			return err
		}
		edit, err := step.Authorize(step.Actor.MayCreateRole(next), err, s.Limits.List("", "roles", len(snap.OwnedRoles(0))+1))
		if err != nil {
			return err
		}
		if owner == nil || !slices.Contains(owner.Roles, next.Key) {
			return apperr.Invalidf("key", "The module has never declared this role.")
		}
		next.ModuleID, step.Target = owner.ID, ids.Ref{}
		return edit.SaveRole(ctx, next)
	})
}
