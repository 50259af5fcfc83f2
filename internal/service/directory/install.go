package directory

import (
	"context"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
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
	hash, err := s.Hasher.Accept(ctx, password.Account{
		Login: RootLogin, Clearance: snapshot.TopClearance, Base: snapshot.InitialSystem.BasePasswordStrength,
	}, "password", rootPassword)
	if err != nil {
		return false, err
	}
	_, err = s.Runner.Store.Write(ctx, func(tx *db.Tx) error {
		// Another node may have got here first.
		if installed = tx.Snapshot().User(snapshot.RootID) == nil; !installed {
			return nil
		}
		_, err := s.Runner.RunAsSystem(ctx, tx, policy.Caller{}, audit.Install, ids.TheSystem, func(edit *change.Edit) error {
			edit.SaveSystem(snapshot.InitialSystem)
			if err := installModules(ctx, edit); err != nil {
				return err
			}
			if err := installRoles(ctx, edit); err != nil {
				return err
			}
			return installRoot(ctx, edit, hash)
		})
		return err
	})
	return installed && err == nil, err
}

func installModules(ctx context.Context, edit *change.Edit) error {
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
		next := snapshot.Module{Key: module.Key, Name: module.Name, Description: module.Description, Declarations: declared}
		if _, err := edit.SaveModule(ctx, next); err != nil {
			return err
		}
	}
	return nil
}

func installRoles(ctx context.Context, edit *change.Edit) error {
	for _, role := range snapshot.InitialRoles {
		grants := snapshot.Grants{}
		for _, entry := range snapshot.Catalogue {
			if slices.Contains(entry.Roles, role.Key) {
				grants[entry.Key] = snapshot.FullControl
			}
		}
		next := snapshot.Role{Key: role.Key, Name: role.Name, Description: role.Description, Permissions: grants}
		if err := edit.SaveRole(ctx, next); err != nil {
			return err
		}
	}
	return nil
}

func installRoot(ctx context.Context, edit *change.Edit, passwordHash string) error {
	for _, group := range []struct {
		id         int
		name       string
		givesReach bool
	}{{snapshot.AdministratorsID, "Administrators", true}, {snapshot.UsersGroupID, "Users", false}} {
		settings := snapshot.GroupSettings{JoinPolicy: snapshot.Closed, GivesReach: group.givesReach, MembersCanEdit: true}
		if err := edit.SaveGroup(ctx, snapshot.Group{ID: group.id, Name: group.name, GroupSettings: settings}); err != nil {
			return err
		}
	}
	root := snapshot.User{
		ID: snapshot.RootID, Stage: snapshot.Active, SuperAdmin: true, Clearance: snapshot.Clearance{Level: snapshot.TopClearance},
	}
	changeGroups(&root, policy.GroupChange{Add: []int{snapshot.AdministratorsID}}, snapshot.Provider{})
	if err := edit.CreateUser(ctx, root, db.Account{Details: Details{Login: RootLogin}}); err != nil {
		return err
	}
	edit.SetPassword(passwordHash, snapshot.TopClearance)
	return nil
}
