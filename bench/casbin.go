package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime/debug"
	"time"

	"github.com/casbin/casbin/v2"
	"github.com/casbin/casbin/v2/model"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
)

// Each role has ten users and one permission, which ten roles share.
const usersPerRole, rolesPerPermission = 10, 10

func roleKey(role int) string { return fmt.Sprint("role", role) }

// measureCasbin gives Casbin and the product's snapshot the same rules: one for each role, and one
// for each user. Both are asked on one goroutine, in this process.
func (b *bench) measureCasbin(ctx context.Context) (err error) {
	if b.tenTimes {
		return nil
	}
	defer debug.FreeOSMemory()
	a, err := open(ctx, b.sites[0].flags)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	root, err := a.AsRoot(ctx)
	if err != nil {
		return err
	}
	people := b.sites[0].directory.people
	permissions := make([]string, (len(people)-1)/usersPerRole/rolesPerPermission+1)
	for i := range permissions {
		permissions[i] = fmt.Sprint("data.read", i)
	}
	snap := withRoles(root.Snapshot, len(people), permissions)
	asking := func(name string, check func(user int, permission string) (bool, error)) contender {
		random := rand.New(rand.NewPCG(7, 8))
		return contender{name: name, run: func(_ context.Context, length time.Duration) (measured timing, err error) {
			for began := time.Now(); measured.elapsed < length; {
				user, holds := random.IntN(len(people)), len(measured.took)%2 == 0
				permission := user / usersPerRole / rolesPerPermission
				if !holds {
					permission = (permission + 1 + random.IntN(len(permissions)-1)) % len(permissions)
				}
				if allowed, err := check(user, permissions[permission]); err != nil || allowed != holds {
					return measured, errors.Join(err, fmt.Errorf("a wrong answer on %s", permissions[permission]))
				}
				now := time.Since(began)
				measured.took, measured.elapsed = append(measured.took, now-measured.elapsed), now
			}
			return measured, ctx.Err()
		}}
	}
	var contenders []contender
	for _, peer := range []struct{ name, matcher string }{{casbinName, roleFirst}, {tunedCasbinName, permissionFirst}} {
		enforcer, err := newEnforcer(b.sites[0].directory, permissions, peer.matcher)
		if err != nil {
			return err
		}
		contenders = append(contenders, asking(peer.name, func(user int, permission string) (bool, error) {
			return enforcer.Enforce(people[user].Login, permission)
		}))
	}
	return b.alternate(ctx, checkWork, append(contenders,
		asking(inProcessName, func(user int, permission string) (bool, error) {
			decision, err := a.Content.CheckPermission(ctx, policy.NewActor(snap, policy.WithoutSession(firstUser+user), root.Now),
				permission, nil, nil, nil, nil)
			return err == nil && decision.Allowed, err
		})))
}

func withRoles(base *snapshot.Snapshot, users int, permissions []string) *snapshot.Snapshot {
	// These ids lie past those of the built-in modules and roles.
	const moduleID, firstRole = 1000, 1000
	module := &snapshot.Module{ID: moduleID, Key: "data"}
	for _, key := range permissions {
		module.Permissions = append(module.Permissions, snapshot.Permission{Key: key, Kind: snapshot.FlagKind})
	}
	update := snapshot.Update{Modules: map[int]*snapshot.Module{moduleID: module}, Roles: map[int]*snapshot.Role{}}
	for i := range users {
		role, user := i/usersPerRole, *base.User(firstUser + i)
		user.Roles = []snapshot.Assignment{{RoleID: firstRole + role}}
		update.Users = append(update.Users, &user)
		update.Roles[firstRole+role] = &snapshot.Role{
			ID: firstRole + role, Key: roleKey(role), Permissions: snapshot.Grants{permissions[role/rolesPerPermission]: snapshot.Set},
		}
	}
	return base.Apply(update)
}

// Casbin's own RBAC model looks up the role first. The other order is faster, so it has a ratio too.
const (
	roleFirst       = "g(r.user, p.role) && r.permission == p.permission"
	permissionFirst = "r.permission == p.permission && g(r.user, p.role)"
	tunedCasbinName = "Casbin, permission first"
)

func newEnforcer(directory sample, permissions []string, matcher string) (*casbin.Enforcer, error) {
	rbac := model.NewModel()
	rbac.AddDef("r", "r", "user, permission")
	rbac.AddDef("p", "p", "role, permission")
	rbac.AddDef("g", "g", "_, _")
	rbac.AddDef("e", "e", "some(where (p.eft == allow))")
	rbac.AddDef("m", "m", matcher)
	enforcer, err := casbin.NewEnforcer(rbac)
	if err != nil {
		return nil, err
	}
	var grants, assignments [][]string
	for i, person := range directory.people {
		role := i / usersPerRole
		if assignments = append(assignments, []string{person.Login, roleKey(role)}); i%usersPerRole == 0 {
			grants = append(grants, []string{roleKey(role), permissions[role/rolesPerPermission]})
		}
	}
	_, grantsErr := enforcer.AddPolicies(grants)
	_, assignmentsErr := enforcer.AddGroupingPolicies(assignments)
	return enforcer, errors.Join(grantsErr, assignmentsErr)
}
