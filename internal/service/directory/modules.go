package directory

import (
	"context"

	"bailiwick/ent/module"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
)

// onModule runs a change to one module. It passes nil for an unknown key.
func (s *Service) onModule(ctx context.Context, actor *policy.Actor, action, key string, run func(*change.Work, *snapshot.Module) error) (change.Result, error) {
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(w *change.Work) error {
		found := w.Actor.Snapshot.ModuleByKey(key)
		if w.Actor.SeesModule(found) {
			w.Target = ids.Module.Ref(found.ID)
		}
		return run(w, found)
	})
}

// RegisterModule registers a module, or upgrades it. An upgrade gives new permissions their
// defaults, and puts back nothing that an administrator has changed.
func (s *Service) RegisterModule(ctx context.Context, actor *policy.Actor, manifest ModuleManifest) (change.Result, error) {
	return s.onModule(ctx, actor, "registerModule", manifest.Key, func(w *change.Work, found *snapshot.Module) error {
		err := s.Limits.IDs("input", len(manifest.Permissions)+len(manifest.Roles)+len(manifest.Attributes)+len(manifest.ResourceTypes))
		if err != nil {
			return err
		}
		manifest := manifest.withTypeFlags()
		if err := w.Actor.MayRegisterModule(manifest.registration()).Err(); err != nil {
			return err
		}
		var old snapshot.Module
		if found != nil {
			old = *found
		} else if err := s.Limits.List("", "modules", count(w.Actor.Snapshot.Modules())+1); err != nil {
			return err
		}
		next, err := s.upgraded(old, manifest)
		if err != nil {
			return err
		}
		if next.ID, err = saveModule(ctx, w, found, next); err != nil {
			return err
		}
		return s.grantDefaults(ctx, w, old, next, manifest)
	})
}

func saveModule(ctx context.Context, w *change.Work, old *snapshot.Module, next snapshot.Module) (int, error) {
	if old == nil {
		row, err := w.Module.Create().SetKey(next.Key).SetName(next.Name).SetDeclarations(next.Declarations).Save(ctx)
		if err != nil {
			return 0, err
		}
		next.ID = row.ID
	}
	w.Target = ids.Module.Ref(next.ID)
	w.Touch(ids.Module, next.ID)
	err := w.Module.Update().Where(module.ID(next.ID)).SetName(next.Name).SetDescription(next.Description).SetURL(next.URL).
		SetDeclarations(next.Declarations).Exec(ctx)
	if changes := compareAll(loggedModule(old), loggedModule(&next)); err == nil && len(changes) > 0 {
		err = w.Record(ctx, changes)
	}
	return next.ID, err
}

// DeleteModule moves a module to the recycle bin. Its permissions and attributes lie dormant.
func (s *Service) DeleteModule(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onModule(ctx, actor, "deleteModule", key, func(w *change.Work, found *snapshot.Module) error {
		return setModuleDeleted(ctx, w, w.Actor.MayDeleteModule(found), w.Now)
	})
}

// RestoreModule takes a module out of the recycle bin.
func (s *Service) RestoreModule(ctx context.Context, actor *policy.Actor, key string) (change.Result, error) {
	return s.onModule(ctx, actor, "restoreModule", key, func(w *change.Work, found *snapshot.Module) error {
		return setModuleDeleted(ctx, w, w.Actor.MayRestoreModule(found), 0)
	})
}

func setModuleDeleted(ctx context.Context, w *change.Work, decision policy.Decision, at timestamp.Time) error {
	if !decision.Allowed {
		return decision.Err()
	}
	w.Touch(ids.Module, w.Target.Number)
	return apperr.First(w.Module.Update().Where(module.ID(w.Target.Number)).SetDeletedAt(at).Exec(ctx), w.Record(ctx, nil))
}
