// Package rawjson carries callers' JSON without reinterpreting it, so long numbers survive.
package rawjson

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"

	"bailiwick/internal/base/apperr"
)

// Value is encoded JSON with sorted keys. It is the API's JSON scalar; nil is null.
type Value []byte

// Object is a JSON object whose values stay encoded.
type Object map[string]Value

// Of encodes a value that the program built. It panics on a type that JSON cannot hold.
func Of(value any) Value {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return encoded
}

// IsNull reports whether the value is null or absent.
func (v Value) IsNull() bool { return len(v) == 0 || string(v) == "null" }

// Equal compares two values.
func (v Value) Equal(other Value) bool {
	return v.IsNull() && other.IsNull() || bytes.Equal(v, other)
}

// Object decodes the value of an input field that must be an object. Null is an empty one.
func (v Value) Object(field string) (Object, error) {
	object := Object{}
	if !v.IsNull() && json.Unmarshal(v, &object) != nil {
		return nil, apperr.Invalidf(field, "%s must be a JSON object.", field)
	}
	return object, nil
}

// MarshalJSON writes the value as it is.
func (v Value) MarshalJSON() ([]byte, error) {
	if len(v) == 0 {
		return []byte("null"), nil
	}
	return v, nil
}

// UnmarshalJSON keeps a copy of the encoded value.
func (v *Value) UnmarshalJSON(encoded []byte) error {
	*v = bytes.Clone(encoded)
	return nil
}

// MarshalGQL writes the JSON scalar.
func (v Value) MarshalGQL(w io.Writer) {
	encoded, _ := v.MarshalJSON()
	_, _ = w.Write(encoded)
}

// UnmarshalGQL reads the JSON scalar.
func (v *Value) UnmarshalGQL(value any) (err error) {
	if *v, err = json.Marshal(withEmptyLists(value)); err != nil {
		return apperr.Invalidf("", "This value cannot be written as JSON.")
	}
	return nil
}

// withEmptyLists mends gqlparser's reading of the literal [] as a nil slice, which would encode as null.
func withEmptyLists(value any) any {
	switch value := value.(type) {
	case []any:
		list := make([]any, len(value))
		for i, item := range value {
			list[i] = withEmptyLists(item)
		}
		return list
	case map[string]any:
		object := make(map[string]any, len(value))
		for key, item := range value {
			object[key] = withEmptyLists(item)
		}
		return object
	}
	return value
}

// Merge returns o with patch laid over it by top-level key. A null in patch drops that key.
func (o Object) Merge(patch Object) Object {
	merged := make(Object, len(o)+len(patch))
	maps.Copy(merged, o)
	for key, value := range patch {
		if value.IsNull() {
			delete(merged, key)
		} else {
			merged[key] = value
		}
	}
	return merged
}

// Differences returns the two sides of each key whose value differs in next.
func (o Object) Differences(next Object) (before, after Object) {
	before, after = Object{}, Object{}
	for _, side := range []Object{o, next} {
		for key := range side {
			if !o[key].Equal(next[key]) {
				before[key], after[key] = o[key], next[key]
			}
		}
	}
	return before, after
}
