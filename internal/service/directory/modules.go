package directory

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// onModule runs a change to one module. It passes nil for an unknown key.
func (s *Service) onModule(
	ctx context.Context, actor *policy.Actor, action audit.Action, key string, plan func(*change.Step, *snapshot.Module) error,
) (change.Result, error) {
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(step *change.Step) error {
		found := step.Actor.Snapshot.ModuleByKey(key)
		if step.Actor.SeesModule(found) {
			step.Target = ids.Module.Ref(found.ID)
		}
		return plan(step, found)
	})
}

// RegisterModule registers a module, or upgrades it. An upgrade gives new permissions their
// defaults, and puts back nothing that an administrator has changed.
func (s *Service) RegisterModule(ctx context.Context, actor *policy.Actor, manifest ModuleManifest) (change.Result, error) {
	return s.registerModule(ctx, actor, manifest, false)
}

// RegisterNewModule is RegisterModule, but refuses a key that is in use.
func (s *Service) RegisterNewModule(ctx context.Context, actor *policy.Actor, manifest ModuleManifest) (change.Result, error) {
	return s.registerModule(ctx, actor, manifest, true)
}

func (s *Service) registerModule(ctx context.Context, actor *policy.Actor, manifest ModuleManifest, onlyIfNew bool) (change.Result, error) {
	return s.onModule(ctx, actor, audit.RegisterModule, manifest.Key, func(step *change.Step, found *snapshot.Module) error {
		err := s.Limits.IDs("input", len(manifest.Permissions)+len(manifest.Roles)+len(manifest.Attributes)+len(manifest.ResourceTypes))
		if err != nil {
			return err
		}
		manifest := manifest.withTypeFlags()
		edit, err := step.Authorize(step.Actor.MayRegisterModule(manifest.registration()))
		if err != nil {
			return err
		}
		var old snapshot.Module
		if found != nil && onlyIfNew {
			return policy.Refusal(policy.NameTaken, "key", "A module has this key already.")
		} else if found != nil {
			old = *found
		} else if err := s.Limits.List("", "modules", count(step.Actor.Snapshot.Modules())+1); err != nil {
			return err
		}
		next, err := s.upgraded(old, manifest)
		if err != nil {
			return err
		}
		if next.ID, err = edit.SaveModule(ctx, next); err != nil {
			return err
		}
		edit.Advance() // the roles need the module's new permissions
		return s.grantDefaults(ctx, edit, old, next, manifest)
	})
}

// DeleteModule moves a module to the recycle bin. Its permissions and attributes count for nothing until it is restored.
func (s *Service) DeleteModule(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onModule(ctx, actor, audit.DeleteModule, key, func(step *change.Step, found *snapshot.Module) error {
		return setModuleDeleted(ctx, step, step.Actor.MayDeleteModule(found), found, step.Now)
	})
}

// RestoreModule takes a module out of the recycle bin.
func (s *Service) RestoreModule(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onModule(ctx, actor, audit.RestoreModule, key, func(step *change.Step, found *snapshot.Module) error {
		return setModuleDeleted(ctx, step, step.Actor.MayRestoreModule(found), found, 0)
	})
}

func setModuleDeleted(ctx context.Context, step *change.Step, decision policy.Decision, module *snapshot.Module, at timestamp.Time) error {
	edit, err := step.Authorize(decision)
	if err != nil {
		return err
	}
	next := *module
	next.DeletedAt = at
	_, err = edit.SaveModule(ctx, next)
	return err
}
