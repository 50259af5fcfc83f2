package change

import (
	"context"
	"encoding/json"
	"reflect"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/db"
)

// Each Save… method takes a thing as it is to be. One that the snapshot lacks is created, and gets its
// id. One that is as it was is left alone. The methods set the version themselves.

// SaveGroup creates or changes a group.
func (e *Edit) SaveGroup(ctx context.Context, next snapshot.Group) error {
	before := e.Actor.Snapshot.Group(next.ID)
	next.Name = strings.Clone(next.Name) // or the snapshot could hold on to a whole imported file
	if next.NameKey = text.Fold(next.Name); before != nil && *before == next {
		return nil
	}
	if before == nil {
		next.CreatedBy, next.CreatedAt = e.caller.UserID, e.Now
	}
	if err := e.assignID(ctx, ids.Group, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.groups, &e.pending.Groups, next.ID, before, &next)
	e.log(ids.Group.Ref(next.ID), compareAll(describeGroup(before), describeGroup(&next)))
	return nil
}

// SaveRole creates or changes a role.
func (e *Edit) SaveRole(ctx context.Context, next snapshot.Role) error {
	snap := e.Actor.Snapshot
	before := snap.Role(next.ID)
	if reflect.DeepEqual(before, &next) {
		return nil
	}
	if err := e.assignID(ctx, ids.Role, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.roles, &e.pending.Roles, next.ID, before, &next)
	e.log(ids.Role.Ref(next.ID), compareAll(describeRole(snap, before), describeRole(snap, &next)))
	return nil
}

// DeleteRole deletes a role permanently. Its holders are part of the change, but get no entries of their own.
func (e *Edit) DeleteRole(role *snapshot.Role) {
	snap := e.Actor.Snapshot
	for _, id := range snap.RoleHolders(role.ID) {
		holder := *snap.User(id)
		holder.RemoveRole(role.ID)
		recordFact(e, &e.users, &e.pending.Users, id, snap.User(id), &holder)
	}
	recordFact(e, &e.roles, &e.pending.Roles, role.ID, role, nil)
	e.log(ids.Role.Ref(role.ID), compareAll(describeRole(snap, role), describeRole(snap, nil)))
}

// SaveProfile creates or changes a profile.
func (e *Edit) SaveProfile(ctx context.Context, next snapshot.Profile) error {
	snap := e.Actor.Snapshot
	before := snap.Profile(next.ID)
	changes := compareAll(describeProfile(snap, before), describeProfile(snap, &next))
	if len(changes) == 0 && before.DeletedAt == next.DeletedAt {
		return nil
	}
	if err := e.assignID(ctx, ids.Profile, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.profiles, &e.pending.Profiles, next.ID, before, &next)
	e.log(ids.Profile.Ref(next.ID), changes)
	return nil
}

// SaveModule creates or changes a module, and returns its id.
func (e *Edit) SaveModule(ctx context.Context, next snapshot.Module) (int, error) {
	// The declarations are stored as JSON, and the snapshot must have them as they will load.
	encoded := rawjson.Of(next.Declarations)
	next.Declarations = snapshot.Declarations{}
	if err := json.Unmarshal(encoded, &next.Declarations); err != nil {
		return 0, err
	}
	before := e.Actor.Snapshot.Module(next.ID)
	if reflect.DeepEqual(before, &next) {
		return next.ID, nil
	}
	if err := e.assignID(ctx, ids.Module, &next.ID); err != nil {
		return 0, err
	}
	recordFact(e, &e.modules, &e.pending.Modules, next.ID, before, &next)
	e.log(ids.Module.Ref(next.ID), compareAll(describeModule(before), describeModule(&next)))
	return next.ID, nil
}

// SaveSystem changes the system settings.
func (e *Edit) SaveSystem(next snapshot.System) {
	if before := e.Actor.Snapshot.System; before != next {
		recordFact(e, &e.system, &e.pending.System, 1, &before, &next)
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
	e.settings.record(e.Plan, key, db.Delta[db.Settings]{
		Before: &db.Settings{SettingsKey: key, Content: before}, After: &db.Settings{SettingsKey: key, Content: next},
	})
	e.Log("settings", object{"module": module.Key, "values": removed}, object{"module": module.Key, "values": added})
}
