package testkit

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"testing"
)

// Value is a piece of an answer.
type Value struct {
	t   testing.TB
	Raw any
}

// JSON decodes any JSON text.
func JSON(t testing.TB, text string) Value {
	t.Helper()
	v, decoder := Value{t: t}, json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	Must(t, decoder.Decode(&v.Raw))
	return v
}

// At follows a dotted path. On a list, a number picks an item and a name is followed in each item.
func (v Value) At(path string) Value {
	v.t.Helper()
	for step := range strings.SplitSeq(path, ".") {
		v.Raw = v.step(v.Raw, step)
	}
	return v
}

func (v Value) step(from any, step string) any {
	v.t.Helper()
	switch from := from.(type) {
	case map[string]any:
		if value, found := from[step]; found {
			return value
		}
	case []any:
		if index, err := strconv.Atoi(step); err == nil && index < len(from) {
			return from[index]
		}
		picked := []any{}
		for _, item := range from {
			picked = append(picked, v.step(item, step))
		}
		return picked
	}
	v.t.Fatalf("there is no %q in %v", step, from)
	return nil
}

// Text returns the scalar at path.
func (v Value) Text(path string) string {
	v.t.Helper()
	return fmt.Sprint(v.At(path).Raw)
}

// Texts returns the list of scalars at path.
func (v Value) Texts(path string) []string {
	v.t.Helper()
	texts := []string{}
	for _, item := range v.At(path).Raw.([]any) {
		texts = append(texts, fmt.Sprint(item))
	}
	return texts
}

func (v Value) String() string {
	encoded, _ := json.Marshal(v.Raw)
	return string(encoded)
}

// Is checks the value against JSON, given as a format.
func (v Value) Is(format string, args ...any) {
	v.t.Helper()
	want := JSON(v.t, fmt.Sprintf(format, args...)).Raw
	if !reflect.DeepEqual(v.Raw, want) {
		v.t.Fatalf("\n got %s\nwant %s", v, Value{Raw: want})
	}
}

// Equal ends the test if got and want differ.
func Equal[T any](t testing.TB, got, want T, about ...any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s\n got %+v\nwant %+v", fmt.Sprintln(about...), got, want)
	}
}
