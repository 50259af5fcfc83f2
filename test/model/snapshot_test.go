package model

import (
	"fmt"
	"reflect"
	"slices"

	. "bailiwick/test/testkit"
)

// checkSnapshot compares the snapshot that the server has kept up with one loaded afresh: every field,
// the indexes included.
func (p *player) checkSnapshot() {
	kept, err := p.App.Store.Fresh(p.Context())
	Must(p, err)
	loaded, err := p.App.Store.LoadAfresh()
	Must(p, err)
	if lines := difference("kept", contents("", reflect.ValueOf(kept)), "loaded", contents("", reflect.ValueOf(loaded))); lines != "" {
		p.Fatalf("after step %d, the snapshots differ\n%s", len(p.past), lines)
	}
}

// contents spells out a value, private fields included. Empty and absent are the same.
func contents(path string, v reflect.Value) (lines []string) {
	switch kind := v.Kind(); {
	case v.IsZero() || path == ".Generation":
	case kind == reflect.Pointer || kind == reflect.Interface:
		return contents(path, v.Elem())
	case kind == reflect.Struct:
		for field, value := range v.Fields() {
			lines = append(lines, contents(path+"."+field.Name, value)...)
		}
	case kind == reflect.Map:
		for key, value := range v.Seq2() {
			entry := fmt.Sprintf("%s[%v]", path, key)
			lines = append(append(lines, entry), contents(entry, value)...)
		}
	case kind == reflect.Slice || kind == reflect.Array:
		for i := range v.Len() {
			if item := v.Index(i); item.Kind() == reflect.Int32 {
				// The resources' indexes promise no order.
				lines = append(lines, fmt.Sprint(path, " has ", item))
			} else if !item.IsZero() {
				lines = append(lines, contents(fmt.Sprintf("%s[%d]", path, i), item)...)
			}
		}
	default:
		lines = append(lines, fmt.Sprint(path, " = ", v))
	}
	return lines
}

// newestUser is the id of somebody who has just registered, which no answer tells.
func (p *player) newestUser() string {
	snapshot, err := p.App.Store.Fresh(p.Context())
	Must(p, err)
	users := slices.Collect(snapshot.Users())
	return fmt.Sprint("user_", users[len(users)-1].ID)
}
