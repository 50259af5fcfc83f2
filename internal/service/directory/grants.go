package directory

import (
	"context"

	"bailiwick/ent/grant"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
)

// grantRow identifies one row of the grants table.
type grantRow struct {
	userID     int
	kind       grant.Kind
	targetID   int
	permission string
}

func (g grantRow) remove(ctx context.Context, w *change.Work) error {
	_, err := w.Grant.Delete().Where(grant.UserID(g.userID), grant.KindEQ(g.kind), grant.TargetID(g.targetID), grant.Permission(g.permission)).Exec(ctx)
	return err
}

func (g grantRow) put(ctx context.Context, w *change.Work, level snapshot.Level, expiresAt timestamp.Time) error {
	return apperr.First(g.remove(ctx, w), w.Grant.Create().SetUserID(g.userID).SetKind(g.kind).SetTargetID(g.targetID).
		SetPermission(g.permission).SetLevel(level).SetExpiresAt(expiresAt).Exec(ctx))
}

// SetSuperAdmin gives or takes the super-admin flag.
func (s *Service) SetSuperAdmin(ctx context.Context, actor *policy.Actor, id string, value bool) (change.Result, error) {
	return s.onUser(ctx, actor, "setSuperAdmin", id, func(w *change.Work, id int) error {
		if err := w.Actor.MaySetSuperAdmin(id, value).Err(); err != nil {
			return err
		}
		return apperr.First(userRow(w).SetSuperAdmin(value).Exec(ctx), SaveUser(ctx, w, nil))
	})
}

// ChangeManagedGroups changes a user's scope.
func (s *Service) ChangeManagedGroups(ctx context.Context, actor *policy.Actor, id string, add, remove []string) (change.Result, error) {
	return s.onUser(ctx, actor, "changeManagedGroups", id, func(w *change.Work, id int) error {
		change, err := s.groupChange(add, remove, nil)
		if err != nil {
			return err
		}
		if err := w.Actor.MayChangeManagedGroups(id, change).Err(); err != nil {
			return err
		}
		return s.writeGroupGrants(ctx, w, grant.KindManaged, w.Actor.Snapshot.User(id).Managed, change)
	})
}

// ChangeReachableGroups changes a user's reach.
func (s *Service) ChangeReachableGroups(ctx context.Context, actor *policy.Actor, id string, add, remove []string) (change.Result, error) {
	return s.onUser(ctx, actor, "changeReachableGroups", id, func(w *change.Work, id int) error {
		change, err := s.groupChange(add, remove, nil)
		if err != nil {
			return err
		}
		if err := w.Actor.MayChangeReachableGroups(id, change).Err(); err != nil {
			return err
		}
		return s.writeGroupGrants(ctx, w, grant.KindReachable, w.Actor.Snapshot.User(id).Reachable, change)
	})
}

func (s *Service) writeGroupGrants(ctx context.Context, w *change.Work, kind grant.Kind, present []int, change policy.GroupChange) (err error) {
	if err := s.checkGrowth(present, change, "a user's "+string(kind)+" groups"); err != nil {
		return err
	}
	for _, groupID := range change.Remove {
		err = apperr.First(err, grantRow{userID: w.Target.Number, kind: kind, targetID: groupID}.remove(ctx, w))
	}
	for _, groupID := range sliceutil.Without(change.Add, present) {
		err = apperr.First(err, grantRow{userID: w.Target.Number, kind: kind, targetID: groupID}.put(ctx, w, snapshot.Set, 0))
	}
	return apperr.First(err, SaveUser(ctx, w, nil))
}

// SetUserPermissions changes the listed direct permissions of a user, and leaves the rest.
func (s *Service) SetUserPermissions(ctx context.Context, actor *policy.Actor, id string, permissions []*PermissionInput) (change.Result, error) {
	return s.onUser(ctx, actor, "setUserPermissions", id, func(w *change.Work, id int) error {
		changes, err := s.readGrants(permissions, w.Actor.Snapshot.Permission)
		if err = apperr.First(w.Actor.MaySetUserPermissions(id, changes).Err(), err); err != nil {
			return err
		}
		for key, level := range changes {
			if row := (grantRow{userID: id, kind: grant.KindPermission, permission: key}); level == snapshot.None {
				err = apperr.First(err, row.remove(ctx, w))
			} else {
				err = apperr.First(err, row.put(ctx, w, level, 0))
			}
		}
		return apperr.First(err, SaveUser(ctx, w, nil))
	})
}

// ChangeUserRoles gives and takes roles. Giving a role again replaces its expiry.
func (s *Service) ChangeUserRoles(ctx context.Context, actor *policy.Actor, id string, add, remove []string, expiresAt *timestamp.Time) (change.Result, error) {
	return s.onUser(ctx, actor, "changeUserRoles", id, func(w *change.Work, _ int) error {
		return s.changeRoles(ctx, w, add, remove, expiresAt)
	})
}

func (s *Service) changeRoles(ctx context.Context, w *change.Work, add, remove []string, expiresAt *timestamp.Time) error {
	if err := s.Limits.AddRemove(add, remove); err != nil {
		return err
	}
	snap := w.Actor.Snapshot
	change := rights.RoleChange{Add: lookUp(add, snap.RoleByKey), Remove: lookUp(remove, snap.RoleByKey), ExpiresAt: timestamp.OrNever(expiresAt)}
	if err := w.Actor.MayChangeUserRoles(w.Target.Number, change).Err(); err != nil {
		return err
	}
	return apperr.First(writeRoles(ctx, w, snap.User(w.Target.Number), change), SaveUser(ctx, w, nil))
}

func writeRoles(ctx context.Context, w *change.Work, target *snapshot.User, change rights.RoleChange) (err error) {
	change = change.Effective(target)
	for _, role := range change.Remove {
		err = apperr.First(err, grantRow{userID: target.ID, kind: grant.KindRole, targetID: role.ID}.remove(ctx, w))
	}
	for _, role := range change.Add {
		err = apperr.First(err, grantRow{userID: target.ID, kind: grant.KindRole, targetID: role.ID}.put(ctx, w, snapshot.Set, change.ExpiresAt))
	}
	return err
}

// SetUserProfile gives a user a profile, or with a nil profileID takes theirs away.
func (s *Service) SetUserProfile(ctx context.Context, actor *policy.Actor, id string, profileID *string) (change.Result, error) {
	action, profile := "setUserProfile", ids.Profile.ParseOptional(profileID)
	if profileID == nil {
		action = "clearUserProfile"
	}
	return s.onUser(ctx, actor, action, id, func(w *change.Work, id int) error {
		if err := w.Actor.MaySetUserProfile(id, profile).Err(); err != nil {
			return err
		}
		update := userRow(w)
		if profile == 0 {
			update.ClearProfileID()
		} else {
			update.SetProfileID(profile)
		}
		return apperr.First(update.Exec(ctx), SaveUser(ctx, w, nil))
	})
}

// SetUserModuleAccess overrides what a user's profile says about one module.
func (s *Service) SetUserModuleAccess(ctx context.Context, actor *policy.Actor, id, moduleKey string, access snapshot.Override) (change.Result, error) {
	return s.onUser(ctx, actor, "setUserModuleAccess", id, func(w *change.Work, id int) (err error) {
		module := w.Actor.Snapshot.ModuleByKey(moduleKey)
		if err := w.Actor.MaySetModuleAccess(id, module, access).Err(); err != nil {
			return err
		}
		switch row := (grantRow{userID: id, kind: grant.KindModule, targetID: module.ID}); access {
		case snapshot.Allow:
			err = row.put(ctx, w, snapshot.Set, 0)
		case snapshot.Deny:
			err = row.put(ctx, w, snapshot.None, 0)
		case snapshot.Inherit:
			err = row.remove(ctx, w)
		default:
			return apperr.Invalidf("access", "access must be ALLOW, DENY or INHERIT.")
		}
		return apperr.First(err, SaveUser(ctx, w, nil))
	})
}
