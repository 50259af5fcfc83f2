package directory

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/setting"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// SetUserSettings merges values into a user's own settings for a module.
func (s *Service) SetUserSettings(ctx context.Context, actor *policy.Actor, id, moduleKey string, values rawjson.Value) (change.Result, error) {
	return s.onUser(ctx, actor, "setUserSettings", id, func(w *change.Work, id int) error {
		module := w.Actor.Snapshot.ModuleByKey(moduleKey)
		if err := w.Actor.MaySetUserSettings(id, module).Err(); err != nil {
			return err
		}
		return s.mergeSettings(ctx, w, module, values)
	})
}

// SetProfileSettings merges values into a profile's settings for a module.
func (s *Service) SetProfileSettings(ctx context.Context, actor *policy.Actor, id, moduleKey string, values rawjson.Value) (change.Result, error) {
	return s.onProfile(ctx, actor, "setProfileSettings", id, func(w *change.Work, profile *snapshot.Profile) error {
		module := w.Actor.Snapshot.ModuleByKey(moduleKey)
		if err := w.Actor.MaySetProfileSettings(profile, module).Err(); err != nil {
			return err
		}
		return s.mergeSettings(ctx, w, module, values)
	})
}

// mergeSettings leaves the owner's version alone: a new theme should not make an open form stale.
func (s *Service) mergeSettings(ctx context.Context, w *change.Work, module *snapshot.Module, values rawjson.Value) error {
	patch, err := values.Object("values")
	if err != nil {
		return err
	}
	row, err := w.Setting.Query().Where(setting.OwnerKind(w.Target.Kind), setting.OwnerID(w.Target.Number), setting.ModuleID(module.ID)).First(ctx)
	if ent.IsNotFound(err) {
		row = &ent.Setting{}
	} else if err != nil {
		return err
	}
	next := row.Content.Merge(patch)
	before, after := row.Content.Differences(next)
	if err := s.Limits.Settings("values", len(rawjson.Of(next))); err != nil || len(after) == 0 {
		return err
	}
	if row.ID == 0 {
		err = w.Setting.Create().SetOwnerKind(w.Target.Kind).SetOwnerID(w.Target.Number).SetModuleID(module.ID).SetContent(next).Exec(ctx)
	} else {
		err = w.Setting.Update().Where(setting.ID(row.ID)).SetContent(next).Exec(ctx)
	}
	var changes audit.Changes
	changes.Compare("settings", object{"module": module.Key, "values": before}, object{"module": module.Key, "values": after})
	return apperr.First(err, w.Record(ctx, changes))
}

// Settings reads one module's settings for several users or profiles, which the caller must see.
func (s *Service) Settings(ctx context.Context, kind ids.Kind, owners []int, moduleID int) (map[int]rawjson.Object, error) {
	rows, err := s.Runner.Store.Client.Setting.Query().
		Where(setting.OwnerKind(kind), db.Among(setting.FieldOwnerID, owners), setting.ModuleID(moduleID)).All(ctx)
	found := make(map[int]rawjson.Object, len(rows))
	for _, row := range rows {
		found[row.OwnerID] = row.Content
	}
	return found, err
}
