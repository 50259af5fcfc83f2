package change

import (
	"context"
	"encoding/json"
	"reflect"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
)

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
	recordFact(e, &e.facts.Modules, &e.pending.Modules, ids.Module.Ref(next.ID), before, &next)
	e.log(ids.Module.Ref(next.ID), compareAll(describeModule(before), describeModule(&next)))
	return next.ID, nil
}

func describeModule(m *snapshot.Module) object {
	if m == nil {
		return nil
	}
	return object{
		"key": m.Key, "name": m.Name, "description": m.Description, "url": m.URL,
		"permissions": m.Permissions, "attributes": m.Attributes, "resourceTypes": m.ResourceTypes, "defaultSettings": m.DefaultSettings,
	}
}
