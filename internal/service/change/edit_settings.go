package change

import (
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/store/db"
)

// SaveSystem changes the system settings.
func (e *Edit) SaveSystem(next snapshot.System) {
	if before := e.Actor.Snapshot.System; before != next {
		recordFact(e, &e.facts.System, &e.pending.System, ids.TheSystem, &before, &next)
		e.log(ids.TheSystem, compareAll(describeSystem(before), describeSystem(next)))
	}
}

// SaveSettings replaces the target's settings for a module, which were before. It leaves the target's
// version alone: a new theme should not make an open form stale.
func (e *Edit) SaveSettings(module *snapshot.Module, before, next rawjson.Object) {
	removed, added := before.Differences(next)
	if len(added) == 0 {
		return
	}
	key := db.SettingsKey{Owner: e.Target, ModuleID: module.ID}
	record(e.Plan, &e.settings, &e.settingsAt, key, db.Delta[db.Settings]{
		Before: &db.Settings{SettingsKey: key, Content: before}, After: &db.Settings{SettingsKey: key, Content: next},
	})
	e.Log("settings", object{"module": module.Key, "values": removed}, object{"module": module.Key, "values": added})
}

func describeSystem(s snapshot.System) object {
	return object{
		"siteName": s.SiteName, "defaultGroup": ids.Group.Format(s.DefaultGroupID), "defaultProfile": optionalID(ids.Profile, s.DefaultProfileID),
		"registrationOpen": s.RegistrationOpen, "requireEmailVerification": s.RequireEmailVerification, "requireApproval": s.RequireApproval,
		"basePasswordStrength": s.BasePasswordStrength, "viewKeys": s.ViewKeys,
		"defaultProtections": s.DefaultProtections.Names(), "defaultBypasses": s.DefaultBypasses.Names(), "autoProtect": s.AutoProtect,
		"secondFactor": s.SignIn.SecondFactor.Name(), "providerOnly": s.SignIn.ProviderOnly,
	}
}
