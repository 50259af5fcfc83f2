package directory

import (
	"context"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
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
	snap, err := s.Runner.Store.Fresh(ctx)
	if err != nil || snap.User(snapshot.RootID) != nil {
		return false, err
	}
	hash, err := s.Hasher.Accept(ctx, password.Account{Login: RootLogin, Clearance: snapshot.TopClearance, Base: snapshot.InitialSystem.BasePasswordStrength}, "password", rootPassword)
	if err != nil {
		return false, err
	}
	_, err = s.Runner.Store.Write(ctx, func(tx *db.Tx) error {
		// Another node may have got here first.
		snap, err := tx.Snapshot(ctx)
		if err != nil || snap.User(snapshot.RootID) != nil {
			return err
		}
		installed = true
		return apperr.First(installModules(ctx, tx), installRoles(ctx, tx), installRoot(ctx, tx, hash),
			tx.SetSystem(ctx, snapshot.InitialSystem),
			audit.Append(ctx, tx, audit.Entry{Action: "install", Target: systemRef}))
	})
	return installed && err == nil, err
}

func installModules(ctx context.Context, tx *db.Tx) error {
	for _, module := range snapshot.BuiltInModules {
		var declared snapshot.Declarations
		for _, entry := range snapshot.Catalogue {
			permission := snapshot.Permission{Key: entry.Key, Kind: entry.Kind, Description: &entry.Description}
			if permission.ModuleKey() == module.Key {
				declared.Permissions = append(declared.Permissions, permission)
			}
		}
		if owner, _, _ := strings.Cut(snapshot.PageType, "."); owner == module.Key {
			declared.ResourceTypes = []snapshot.ResourceType{{Key: snapshot.PageType, Kind: snapshot.Editorial, PageLike: true}}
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
	for _, role := range snapshot.InitialRoles {
		grants := snapshot.Grants{}
		for _, entry := range snapshot.Catalogue {
			if slices.Contains(entry.Roles, role.Key) {
				grants[entry.Key] = snapshot.FullControl
			}
		}
		if _, err := insertRole(ctx, tx, snapshot.Role{Key: role.Key, Name: role.Name, Description: role.Description, Permissions: grants}); err != nil {
			return err
		}
	}
	return nil
}

func installRoot(ctx context.Context, tx *db.Tx, passwordHash string) error {
	tx.Touch(ids.Group, snapshot.AdministratorsID, snapshot.UsersGroupID)
	tx.Touch(ids.User, snapshot.RootID)
	root := tx.User.Create().SetID(snapshot.RootID).SetSuperAdmin(true).SetClearance(snapshot.TopClearance).SetCreatedAt(tx.Now).SetUpdatedAt(tx.Now)
	Details{Login: RootLogin}.WriteTo(root.Mutation())
	return apperr.First(
		tx.Group.Create().SetID(snapshot.AdministratorsID).SetName("Administrators").SetCreatedAt(tx.Now).Exec(ctx),
		tx.Group.Create().SetID(snapshot.UsersGroupID).SetName("Users").SetGivesReach(false).SetCreatedAt(tx.Now).Exec(ctx),
		root.Exec(ctx),
		tx.Membership.Create().SetUserID(snapshot.RootID).SetGroupID(snapshot.AdministratorsID).Exec(ctx),
		credential.SetPasswordHash(ctx, tx, snapshot.RootID, passwordHash, snapshot.TopClearance))
}
