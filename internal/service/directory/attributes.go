package directory

import (
	"context"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// SetUserAttributes sets the listed attributes of a user. A null value clears one.
func (s *Service) SetUserAttributes(ctx context.Context, actor *policy.Actor, id string, values rawjson.Value) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetUserAttributes, id, func(step *change.Step, id int) error {
		old, err := accountOrBlank(ctx, step, id)
		if err != nil {
			return err
		}
		next, administrative, err := s.patchAttributes(step.Actor.Snapshot, "values", old.Attributes, values)
		_, differing := old.Attributes.Differences(next)
		edit, err := step.Authorize(step.Actor.MayEditUser(id, policy.UserEdit{Other: len(differing) > 0, Administrative: administrative}), err)
		if err != nil || len(differing) == 0 {
			return err
		}
		account, err := edit.Account(ctx)
		if err == nil {
			account.Attributes = next
		}
		return err
	})
}

// patchAttributes checks values and lays them over old. It reports whether an administrative
// attribute changes.
func (s *Service) patchAttributes(
	snap *snapshot.Snapshot, field string, old rawjson.Object, values rawjson.Value,
) (next rawjson.Object, administrative bool, err error) {
	patch, err := values.Object(field)
	if err != nil {
		return nil, false, err
	}
	return s.mergeAttributes(snap, field, old, patch)
}

func (s *Service) mergeAttributes(
	snap *snapshot.Snapshot, field string, old, patch rawjson.Object,
) (next rawjson.Object, administrative bool, err error) {
	for _, key := range slices.Sorted(maps.Keys(patch)) {
		attribute, known := snap.Attribute(key)
		if apperr.IsFull(err) {
			break
		} else if !known {
			err = apperr.First(err, apperr.At(apperr.Invalidf(field, "There is no attribute %.300q.", key), field, text.Clip(key, 300)))
		} else if expected := s.mismatch(attribute, patch[key]); expected != "" {
			err = apperr.First(err, apperr.At(apperr.Invalidf(field, "%s must be %s.", key, expected), field, key))
		}
		administrative = administrative || attribute.Administrative && !old[key].Equal(patch[key])
	}
	if err != nil {
		return nil, false, err
	}
	next = old.Merge(patch)
	return next, administrative, s.Limits.Settings(field, len(rawjson.Of(next)))
}

// mismatch says what a value should have been, or "" if it suits the attribute.
func (s *Service) mismatch(attribute snapshot.Attribute, value rawjson.Value) string {
	var decoded any
	if json.Unmarshal(value, &decoded) == nil && decoded == nil {
		return ""
	}
	spelled, suits := decoded.(string)
	var expected string
	switch attribute.Type {
	case snapshot.NumberAttribute:
		_, suits = decoded.(float64)
		expected = "a number"
	case snapshot.BooleanAttribute:
		_, suits = decoded.(bool)
		expected = "true or false"
	case snapshot.DateAttribute:
		_, err := time.Parse(time.DateOnly, spelled)
		suits, expected = err == nil, "a date such as 2030-01-31"
	case snapshot.ChoiceAttribute:
		suits, expected = slices.Contains(attribute.Choices, spelled), "one of its choices"
	default:
		check := s.Limits.Text()
		check.Prose(attribute.Key, spelled)
		suits, expected = suits && check.Err == nil, "text of at most 4,000 characters, without control characters"
	}
	if suits {
		return ""
	}
	return expected
}

// LiveAttributes returns the values whose modules are not deleted.
func LiveAttributes(snap *snapshot.Snapshot, stored rawjson.Object) rawjson.Object {
	live := rawjson.Object{}
	for key, value := range stored {
		if _, known := snap.Attribute(key); known {
			live[key] = value
		}
	}
	return live
}
