package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// onRole runs a change to one role. It passes nil for an unknown key, for the policy to refuse.
func (s *Service) onRole(
	ctx context.Context, actor *policy.Actor, action audit.Action, key string, plan func(*change.Step, *snapshot.Role) error,
) (change.Result, error) {
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(step *change.Step) error {
		found := step.Actor.Snapshot.RoleByKey(key)
		if found != nil {
			step.Target = ids.Role.Ref(found.ID)
		}
		return plan(step, found)
	})
}

// CreateRoleInput describes a new role.
type CreateRoleInput struct {
	Key         string
	Name        string
	Description *string
	Permissions []*PermissionInput
	OwnerID     *string
}

func (s *Service) readRole(in CreateRoleInput, declared func(key string) (snapshot.Permission, bool)) (snapshot.Role, error) {
	check, ownerID := s.Limits.Text(), ids.Group.ParseOptional(in.OwnerID)
	grants, err := s.readGrants(in.Permissions, declared)
	read := snapshot.Role{
		Key:         snapshot.OwnedRoleKey(ownerID, check.Key("key", in.Key)),
		OwnerID:     ownerID,
		Name:        check.Name("name", in.Name),
		Description: check.Prose("description", text.OrEmpty(in.Description)),
		Permissions: snapshot.Grants{}.With(grants),
	}
	return read, apperr.First(check.Err, err)
}

// CreateRole creates a role.
func (s *Service) CreateRole(ctx context.Context, actor *policy.Actor, in CreateRoleInput) (change.Result, error) {
	return s.CreateRoleWithOrigin(ctx, actor, in, snapshot.RoleOrigin{})
}

// CreateRoleWithOrigin is CreateRole for the import of a realm.
func (s *Service) CreateRoleWithOrigin(
	ctx context.Context, actor *policy.Actor, in CreateRoleInput, origin snapshot.RoleOrigin,
) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.CreateRole, ids.Ref{}, func(step *change.Step) error {
		snap := step.Actor.Snapshot
		next, err := s.readRole(in, snap.Permission)
		next.Origin = origin
		edit, err := step.Authorize(step.Actor.MayCreateRole(next), err, s.Limits.List("", "roles", len(snap.OwnedRoles(next.OwnerID))+1))
		if err != nil {
			return err
		}
		if next.OwnerID != 0 {
			if err := policy.CheckRoleGrants(&next, "permissions", next.Permissions); err != nil {
				return err
			}
		}
		return edit.SaveRole(ctx, next)
	})
}

// UpdateRoleInput changes a role's details.
type UpdateRoleInput struct {
	Name        graphql.Omittable[*string]
	Description graphql.Omittable[*string]
}

// UpdateRole changes a role's details.
func (s *Service) UpdateRole(
	ctx context.Context, actor *policy.Actor, key string, in UpdateRoleInput, ifVersion *int,
) (change.Result, error) {
	return s.onRole(ctx, actor, audit.UpdateRole, key, func(step *change.Step, old *snapshot.Role) error {
		edit, err := step.Authorize(step.Actor.MayEditRole(old))
		if err != nil {
			return err
		}
		next, check := *old, s.Limits.Text()
		next.Name = patched(old.Name, "name", in.Name, check.Name)
		next.Description = patched(old.Description, "description", in.Description, check.Prose)
		if err := apperr.First(check.Err, policy.CheckVersion(old.Version, ifVersion)); err != nil {
			return err
		}
		return edit.SaveRole(ctx, next)
	})
}

// SetRolePermissions changes the listed permissions of a role, and leaves the rest.
func (s *Service) SetRolePermissions(
	ctx context.Context, actor *policy.Actor, key string, permissions []*PermissionInput,
) (change.Result, error) {
	return s.onRole(ctx, actor, audit.SetRolePermissions, key, func(step *change.Step, old *snapshot.Role) error {
		changes, err := s.readGrants(permissions, step.Actor.Snapshot.Permission)
		edit, err := step.Authorize(step.Actor.MaySetRolePermissions(old, changes), err)
		if err != nil {
			return err
		}
		if err := policy.CheckRoleGrants(old, "permissions", changes); err != nil {
			return err
		}
		next := *old
		next.Permissions = old.Permissions.With(changes)
		return edit.SaveRole(ctx, next)
	})
}

// DeleteRole deletes a role permanently, and takes it from all who have it.
func (s *Service) DeleteRole(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onRole(ctx, actor, audit.DeleteRole, key, func(step *change.Step, old *snapshot.Role) error {
		edit, err := step.Authorize(step.Actor.MayDeleteRole(old))
		if err != nil {
			return err
		}
		edit.DeleteRole(old)
		return nil
	})
}
