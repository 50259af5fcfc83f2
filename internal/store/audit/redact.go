package audit

import (
	"encoding/json"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
)

// guard is how one logged field is narrowed to what its reader sees. A value is an item or a list
// of items; an item is a name, or an object that holds the name under key. With several keys, the names are joined
// by spaces.
type guard struct {
	sees visibility
	key  string
}

// ChangesFor returns an entry's changes without what the actor does not see.
func ChangesFor(actor *policy.Actor, entry *ent.AuditEntry) (Changes, error) {
	stored, shown := Changes{}, Changes{}
	if entry.Changes == "" {
		return shown, nil
	}
	if err := json.Unmarshal([]byte(entry.Changes), &stored); err != nil || actor.SeesWholeLog() {
		return stored, err
	}
	target := entry.TargetKind.Ref(entry.TargetID)
	isHost := entry.GuestGroups != "" && !actor.SeesOrSaw(target) && !actor.SeesLogAbout(target)
	for _, change := range stored {
		g, guarded := guards[change.Field]
		if isHost {
			g, guarded = guestGuards[change.Field]
		}
		if !guarded {
			g.sees = always
		}
		if guarded || !isHost && HasVisibility(change.Field) {
			narrow := func(value rawjson.Value) rawjson.Value {
				return g.narrow(value, func(name string) bool { return g.sees(actor, entry, name) })
			}
			// A list that is hidden whole must not show by turning from null to empty.
			if before, after := narrow(change.Before), narrow(change.After); !isNothing(before) || !isNothing(after) || g.sees(actor, entry, "") {
				shown.Compare(change.Field, before, after)
			}
		}
	}
	return shown, nil
}

func isNothing(value rawjson.Value) bool { return value.IsNull() || string(value) == "[]" }

func (g guard) narrow(value rawjson.Value, sees func(name string) bool) rawjson.Value {
	hidden := func(item rawjson.Value) bool {
		parts := []rawjson.Value{item}
		if object, err := item.Object(""); err == nil {
			parts = sliceutil.Map(strings.Split(g.key, " "), func(key string) rawjson.Value { return object[key] })
		}
		return !sees(strings.Join(sliceutil.Map(parts, func(part rawjson.Value) (name string) {
			_ = json.Unmarshal(part, &name) // an item without a name is judged by the entry alone
			return name
		}), " "))
	}
	var items []rawjson.Value
	switch {
	case value.IsNull():
		return nil
	case json.Unmarshal(value, &items) == nil:
		return rawjson.Of(slices.DeleteFunc(items, hidden))
	case hidden(value):
		return nil
	}
	return value
}
