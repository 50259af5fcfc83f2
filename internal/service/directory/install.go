package directory

import (
	"context"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// RootLogin is the login that the root starts with.
const RootLogin = "admin"

// Install writes what a new installation starts with, and reports whether this call did so. It is
// the "first start" system actor: on a database that has a root it does nothing.
func (s *Service) Install(ctx context.Context, rootPassword string) (installed bool, err error) {
	snapshot, err := s.Runner.Store.Fresh(ctx)
	if err != nil || snapshot.User(policy.RootID) != nil {
		return false, err
	}
	hash, err := s.Hasher.Accept(ctx, password.Account{Login: RootLogin, Clearance: policy.TopClearance, Base: policy.InitialSystem.BasePasswordStrength}, "password", rootPassword)
	if err != nil {
		return false, err
	}
	_, err = s.Runner.Store.Write(ctx, func(tx *db.Tx) error {
		// Another node may have got here first.
		snapshot, err := tx.Snapshot(ctx)
		if err != nil || snapshot.User(policy.RootID) != nil {
			return err
		}
		installed = true
		return apperr.First(installModules(ctx, tx), installRoles(ctx, tx), installRoot(ctx, tx, hash),
			tx.SetSystem(ctx, policy.InitialSystem),
			audit.Append(ctx, tx, audit.Entry{Action: "install", Target: systemRef}))
	})
	return installed && err == nil, err
}

func installModules(ctx context.Context, tx *db.Tx) error {
	for _, module := range policy.BuiltInModules {
		var declared policy.Declarations
		for _, entry := range policy.Catalogue {
			permission := policy.Permission{Key: entry.Key, Kind: entry.Kind, Description: &entry.Description}
			if permission.ModuleKey() == module.Key {
				declared.Permissions = append(declared.Permissions, permission)
			}
		}
		if owner, _, _ := strings.Cut(policy.PageType, "."); owner == module.Key {
			declared.ResourceTypes = []policy.ResourceType{{Key: policy.PageType, Kind: policy.Editorial, PageLike: true}}
		}
		row, err := tx.Module.Create().SetKey(module.Key).SetName(module.Name).SetDescription(module.Description).
			SetDeclarations(declared).Save(ctx)
		if err != nil {
			return err
		}
		tx.Touch(ids.Module, row.ID)
	}
	return nil
}

func installRoles(ctx context.Context, tx *db.Tx) error {
	for _, role := range policy.InitialRoles {
		grants := policy.Grants{}
		for _, entry := range policy.Catalogue {
			if slices.Contains(entry.Roles, role.Key) {
				grants[entry.Key] = policy.FullControl
			}
		}
		if _, err := insertRole(ctx, tx, policy.Role{Key: role.Key, Name: role.Name, Description: role.Description, Permissions: grants}); err != nil {
			return err
		}
	}
	return nil
}

func installRoot(ctx context.Context, tx *db.Tx, passwordHash string) error {
	tx.Touch(ids.Group, policy.AdministratorsID, policy.UsersGroupID)
	tx.Touch(ids.User, policy.RootID)
	root := tx.User.Create().SetID(policy.RootID).SetSuperAdmin(true).SetClearance(policy.TopClearance).SetCreatedAt(tx.Now).SetUpdatedAt(tx.Now)
	Details{Login: RootLogin}.WriteTo(root.Mutation())
	return apperr.First(
		tx.Group.Create().SetID(policy.AdministratorsID).SetName("Administrators").SetCreatedAt(tx.Now).Exec(ctx),
		tx.Group.Create().SetID(policy.UsersGroupID).SetName("Users").SetGivesReach(false).SetCreatedAt(tx.Now).Exec(ctx),
		root.Exec(ctx),
		tx.Membership.Create().SetUserID(policy.RootID).SetGroupID(policy.AdministratorsID).Exec(ctx),
		credential.SetPasswordHash(ctx, tx, policy.RootID, passwordHash, policy.TopClearance))
}
