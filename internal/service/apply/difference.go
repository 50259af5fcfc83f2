package apply

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bailiwick/internal/format/yamlfile"
)

// Verb is the sign that says what became of an item or a value.
type Verb string

// The verbs.
const (
	Added   Verb = "+"
	Changed Verb = "~"
	Deleted Verb = "-"
)

// Change is what became of one item.
type Change struct {
	Verb Verb
	Item string
	// Details has a line for each value that differs.
	Details []string
}

func (c Change) String() string {
	return strings.Join(append([]string{string(c.Verb) + " " + c.Item}, c.Details...), "\n    ") + "\n"
}

// item is one thing that a file describes.
type item struct {
	identity
	name  string
	value any
}

// identity stays the same when a name changes.
type identity struct {
	kind string
	id   int
}

func label(kind, name string) string {
	if name == "" {
		return kind
	}
	return kind + " " + strconv.Quote(name)
}

func (f *File) items() []item {
	items := []item{{identity{kind: "system"}, "", f.System}}
	if f.Protections != nil {
		items = append(items, item{identity{kind: "protections"}, "", f.Protections})
	}
	for _, m := range f.Modules {
		items = append(items, item{identity{"module", m.id}, m.Key, m})
	}
	for _, r := range f.Roles {
		items = append(items, item{identity{"role", r.id}, r.Key, r})
	}
	for _, p := range f.Profiles {
		items = append(items, item{identity{"profile", p.id}, p.Name, p})
	}
	for _, g := range f.Groups {
		items = append(items, item{identity{"group", g.id}, g.Path, g})
	}
	return items
}

// difference compares what there was with what there is, so it also shows what the file only brings
// along, such as the administrators' share of a new permission.
func difference(before, after *File) (changes []Change) {
	earlier, gone := before.items(), map[identity]item{}
	for _, old := range earlier {
		gone[old.identity] = old
	}
	for _, now := range after.items() {
		old, existed := gone[now.identity]
		delete(gone, now.identity)
		change := Change{Verb: Added, Item: label(now.kind, now.name)}
		if existed {
			change.Verb, change.Details = Changed, compare(yamlfile.Leaves(old.value), yamlfile.Leaves(now.value))
		} else {
			change.Details = compare(nil, slices.DeleteFunc(yamlfile.Leaves(now.value), isBlank))
		}
		if existed && old.name != now.name {
			change.Item += fmt.Sprintf(", was %q", old.name)
		}
		if !existed || old.name != now.name || change.Details != nil {
			changes = append(changes, change)
		}
	}
	for _, old := range earlier {
		if _, isGone := gone[old.identity]; isGone {
			changes = append(changes, Change{Verb: Deleted, Item: label(old.kind, old.name)})
		}
	}
	return changes
}

// isBlank matches a field of a new item that says nothing. A setting says something whatever its value.
func isBlank(leaf yamlfile.Leaf) bool {
	return slices.Contains([]string{`""`, "[]", "false"}, leaf.Text) && !strings.Contains(leaf.Path, "settings > ")
}

func compare(before, after []yamlfile.Leaf) (lines []string) {
	gone := map[string]string{}
	for _, leaf := range before {
		gone[leaf.Path] = leaf.Text
	}
	for _, leaf := range after {
		if old, existed := gone[leaf.Path]; !existed {
			lines = append(lines, fmt.Sprintf("%s %s: %s", Added, leaf.Path, leaf.Text))
		} else if old != leaf.Text {
			lines = append(lines, fmt.Sprintf("%s %s: %s -> %s", Changed, leaf.Path, old, leaf.Text))
		}
		delete(gone, leaf.Path)
	}
	for _, leaf := range before {
		if _, isGone := gone[leaf.Path]; isGone {
			lines = append(lines, fmt.Sprintf("%s %s: %s", Deleted, leaf.Path, leaf.Text))
		}
	}
	return lines
}
