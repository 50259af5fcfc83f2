package apply

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

func (r *run) roles(ctx context.Context, wanted []role) {
	for _, item := range wanted {
		r.try(item.Line, label("role", item.Key), func() error { return r.role(ctx, item, 0) })
	}
}

// rolesOf returns the roles that a group owns, or for zero those without an owner.
func rolesOf(actor *policy.Actor, ownerID int) []*snapshot.Role {
	return actor.Roles(policy.RoleFilter{OwnerID: ownerID, SiteWide: ownerID == 0})
}

func (r *run) role(ctx context.Context, wanted role, ownerID int) error {
	found := keyed(slices.Values(rolesOf(r.actor, ownerID)), (*snapshot.Role).LocalKey, wanted.Key)
	if found == nil {
		if err := r.createRole(ctx, wanted, ownerID); err != nil {
			return err
		}
		found = r.actor.Snapshot.RoleByKey(snapshot.OwnedRoleKey(ownerID, wanted.Key))
	}
	present, needed := describeRole(r.actor, found), false
	details := directory.UpdateRoleInput{
		Name: fieldIfDiffers(&needed, wanted.Name, present.Name), Description: fieldIfDiffers(&needed, wanted.Description, present.Description),
	}
	permissions, err := r.permissionChanges(wanted.Permissions, present.Permissions)
	if err = apperr.First(r.claim("role", found.ID, wanted.Line), err); err == nil && needed {
		err = r.track(r.directory.UpdateRole(ctx, r.actor, found.Key, details, nil))
	}
	if err == nil && wanted.Permissions != nil && present.Permissions == nil {
		err = policy.Refusal(policy.PermissionMissing, "", "Seeing this role's permissions takes "+snapshot.AdminRoles+".")
	}
	if err == nil && len(permissions) > 0 {
		err = r.track(r.directory.SetRolePermissions(ctx, r.actor, found.Key, permissions))
	}
	if err == nil && protectionsDiffer(wanted.Protections, present.Protections) {
		err = r.track(r.directory.ProtectRole(ctx, r.actor, found.Key, wanted.Protections))
	}
	return err
}

// createRole declares a module's role by a manifest, as the module could not register it again otherwise.
func (r *run) createRole(ctx context.Context, wanted role, ownerID int) error {
	in := directory.CreateRoleInput{
		Key: wanted.Key, Name: *cmp.Or(wanted.Name, &wanted.Key), Description: wanted.Description, OwnerID: ids.Group.Optional(ownerID),
	}
	if text.OrEmpty(wanted.Module) == "" {
		return r.track(r.directory.CreateRole(ctx, r.actor, in))
	}
	owner, err := r.liveModule(*wanted.Module)
	if err != nil {
		return err
	}
	if slices.Contains(owner.Roles, wanted.Key) {
		return r.track(r.directory.RecreateModuleRole(ctx, r.actor, owner.Key, in))
	}
	return r.track(r.directory.RegisterModule(ctx, r.actor, directory.ModuleManifest{
		Key: owner.Key, Name: owner.Name, Roles: []directory.CreateRoleInput{in},
	}))
}

func (r *run) permissionKeyed(key string) (snapshot.Permission, bool) {
	if declared, known := r.actor.Snapshot.Permission(key); known {
		return declared, true
	}
	return named(r.actor.Permissions(nil), key, func(p snapshot.Permission) string { return p.Key })
}

// permissionChanges returns what makes wanted the whole of a role's permissions, unless it is left out.
func (r *run) permissionChanges(wanted, present map[string]grant) (changes []*directory.PermissionInput, err error) {
	if wanted == nil {
		return nil, nil
	}
	next := map[string]grant{}
	for _, key := range slices.Sorted(maps.Keys(wanted)) {
		declared, known := r.permissionKeyed(key)
		given, isFlag := wanted[key], declared.Kind == snapshot.FlagKind
		switch _, repeated := next[declared.Key]; {
		case !known:
			return nil, policy.UnknownPermission("permissions", key)
		case repeated:
			return nil, apperr.Invalidf("", "%s is listed twice.", declared.Key)
		case given == "false" || given == grant(snapshot.None.String()):
			given = ""
		case isFlag && given != "true":
			return nil, apperr.Invalidf("", "%s is a flag: write true or false.", declared.Key)
		case !isFlag && given == "true":
			return nil, apperr.Invalidf("", "%s has levels: write one, such as READ_ONLY.", declared.Key)
		}
		next[declared.Key] = given
	}
	for key := range present {
		if _, isListed := next[key]; !isListed {
			next[key] = ""
		}
	}
	for _, key := range slices.Sorted(maps.Keys(next)) {
		change := &directory.PermissionInput{Key: key}
		if declared, _ := r.actor.Snapshot.Permission(key); declared.Kind == snapshot.FlagKind {
			change.Allowed = new(next[key] != "")
		} else {
			change.Level, _ = snapshot.LevelNamed(cmp.Or(string(next[key]), snapshot.None.String()))
		}
		if next[key] != present[key] {
			changes = append(changes, change)
		}
	}
	return changes, nil
}

func (r *run) pruneRoles(ctx context.Context, section []role, ownerID int) {
	for _, item := range rolesOf(r.actor, ownerID) {
		if section != nil && !item.BuiltIn() {
			r.prune("role", item.ID, item.Key, func() (change.Result, error) { return r.directory.DeleteRole(ctx, r.actor, item.Key) })
		}
	}
}
