package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent/grant"
	"bailiwick/ent/role"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
)

// onRole runs a change to one role. It passes nil for an unknown key, for the policy to refuse.
func (s *Service) onRole(ctx context.Context, actor *policy.Actor, action, key string, run func(*change.Work, *snapshot.Role) error) (change.Result, error) {
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(w *change.Work) error {
		found := w.Actor.Snapshot.RoleByKey(key)
		if found != nil {
			w.Target = ids.Role.Ref(found.ID)
		}
		return run(w, found)
	})
}

// CreateRoleInput describes a new role.
type CreateRoleInput struct {
	Key         string
	Name        string
	Description *string
	Permissions []*PermissionInput
}

func (s *Service) readRole(in CreateRoleInput, declared func(key string) (snapshot.Permission, bool)) (snapshot.Role, error) {
	check := s.Limits.Text()
	grants, err := s.readGrants(in.Permissions, declared)
	read := snapshot.Role{
		Key:         check.Key("key", in.Key),
		Name:        check.Name("name", in.Name),
		Description: check.Prose("description", text.OrEmpty(in.Description)),
		Permissions: snapshot.Grants{}.With(grants),
	}
	return read, apperr.First(check.Err, err)
}

// CreateRole creates a role.
func (s *Service) CreateRole(ctx context.Context, actor *policy.Actor, in CreateRoleInput) (change.Result, error) {
	return s.Runner.Run(ctx, actor, "createRole", ids.Ref{}, func(w *change.Work) error {
		snap := w.Actor.Snapshot
		next, err := s.readRole(in, snap.Permission)
		err = apperr.First(w.Actor.MayCreateRole(next.Key, next.Permissions).Err(), err, s.Limits.List("", "roles", count(snap.Roles())+1))
		if err != nil {
			return err
		}
		return saveRole(ctx, w, snap, nil, next)
	})
}

func insertRole(ctx context.Context, tx *db.Tx, r snapshot.Role) (int, error) {
	row, err := tx.Role.Create().SetKey(r.Key).SetName(r.Name).SetDescription(r.Description).SetModuleID(r.ModuleID).
		SetPermissions(r.Permissions).Save(ctx)
	if err != nil {
		return 0, err
	}
	tx.Touch(ids.Role, row.ID)
	return row.ID, nil
}

// saveRole creates or updates a role, which becomes the work's target. snapshot must know the
// role's permissions.
func saveRole(ctx context.Context, w *change.Work, snap *snapshot.Snapshot, old *snapshot.Role, next snapshot.Role) (err error) {
	changes := compareAll(loggedRole(snap, old), loggedRole(snap, &next))
	switch {
	case len(changes) == 0:
		return nil
	case old == nil:
		next.ID, err = insertRole(ctx, w.Tx, next)
	default:
		w.Touch(ids.Role, old.ID)
		err = w.Role.Update().Where(role.ID(old.ID)).AddVersion(1).SetName(next.Name).SetDescription(next.Description).
			SetPermissions(next.Permissions).SetProtections(next.Protections).Exec(ctx)
	}
	w.Target = ids.Role.Ref(next.ID)
	return apperr.First(err, w.Record(ctx, changes))
}

// UpdateRoleInput changes a role's details.
type UpdateRoleInput struct {
	Name        graphql.Omittable[*string]
	Description graphql.Omittable[*string]
}

// UpdateRole changes a role's details.
func (s *Service) UpdateRole(ctx context.Context, actor *policy.Actor, key string, in UpdateRoleInput, ifVersion *int) (change.Result, error) {
	return s.onRole(ctx, actor, "updateRole", key, func(w *change.Work, old *snapshot.Role) error {
		if err := w.Actor.MayEditRole(old).Err(); err != nil {
			return err
		}
		next, check := *old, s.Limits.Text()
		next.Name = patched(old.Name, "name", in.Name, check.Name)
		next.Description = patched(old.Description, "description", in.Description, check.Prose)
		if err := apperr.First(check.Err, policy.CheckVersion(old.Version, ifVersion)); err != nil {
			return err
		}
		return saveRole(ctx, w, w.Actor.Snapshot, old, next)
	})
}

// SetRolePermissions changes the listed permissions of a role, and leaves the rest.
func (s *Service) SetRolePermissions(ctx context.Context, actor *policy.Actor, key string, permissions []*PermissionInput) (change.Result, error) {
	return s.onRole(ctx, actor, "setRolePermissions", key, func(w *change.Work, old *snapshot.Role) error {
		changes, err := s.readGrants(permissions, w.Actor.Snapshot.Permission)
		if err = apperr.First(w.Actor.MaySetRolePermissions(old, changes).Err(), err); err != nil {
			return err
		}
		if err := policy.CheckRoleGrants(old, "permissions", changes); err != nil {
			return err
		}
		next := *old
		next.Permissions = old.Permissions.With(changes)
		return saveRole(ctx, w, w.Actor.Snapshot, old, next)
	})
}

// DeleteRole deletes a role for good, and takes it from all who have it.
func (s *Service) DeleteRole(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onRole(ctx, actor, "deleteRole", key, func(w *change.Work, old *snapshot.Role) error {
		if err := w.Actor.MayDeleteRole(old).Err(); err != nil {
			return err
		}
		snap := w.Actor.Snapshot
		w.Touch(ids.Role, old.ID)
		w.Touch(ids.User, snap.RoleHolders(old.ID)...)
		_, err := w.Grant.Delete().Where(grant.KindEQ(grant.KindRole), grant.TargetID(old.ID)).Exec(ctx)
		return apperr.First(err, w.Role.DeleteOneID(old.ID).Exec(ctx), w.Record(ctx, compareAll(loggedRole(snap, old), loggedRole(snap, nil))))
	})
}
