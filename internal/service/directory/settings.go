package directory

import (
	"context"

	"bailiwick/ent/setting"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// SetUserSettings merges values into a user's own settings for a module.
func (s *Service) SetUserSettings(
	ctx context.Context, actor *policy.Actor, id, moduleKey string, values rawjson.Value,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetUserSettings, id, func(step *change.Step, id int) error {
		module := step.Actor.Snapshot.ModuleByKey(moduleKey)
		edit, err := step.Authorize(step.Actor.MaySetUserSettings(id, module))
		if err != nil {
			return err
		}
		return s.mergeSettings(ctx, edit, module, values)
	})
}

// SetProfileSettings merges values into a profile's settings for a module.
func (s *Service) SetProfileSettings(
	ctx context.Context, actor *policy.Actor, id, moduleKey string, values rawjson.Value,
) (change.Result, error) {
	return s.onProfile(ctx, actor, audit.SetProfileSettings, id, func(step *change.Step, profile *snapshot.Profile) error {
		module := step.Actor.Snapshot.ModuleByKey(moduleKey)
		edit, err := step.Authorize(step.Actor.MaySetProfileSettings(profile, module))
		if err != nil {
			return err
		}
		return s.mergeSettings(ctx, edit, module, values)
	})
}

func (s *Service) mergeSettings(ctx context.Context, edit *change.Edit, module *snapshot.Module, values rawjson.Value) error {
	patch, err := values.Object("values")
	if err != nil {
		return err
	}
	old, err := edit.ReadSettings(ctx, db.SettingsKey{Owner: edit.Target, ModuleID: module.ID})
	if err != nil {
		return err
	}
	next := old.Merge(patch)
	edit.SaveSettings(module, old, next)
	return s.Limits.Settings("values", len(rawjson.Of(next)))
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
