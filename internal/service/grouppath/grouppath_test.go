package grouppath

import (
	"testing"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
)

// chain indexes groups 1, 2 and so on, each below the one before, as the root sees them.
func chain(names ...string) *Index {
	update := snapshot.Update{
		Groups: map[int]*snapshot.Group{}, Users: []*snapshot.User{{ID: snapshot.RootID, Stage: snapshot.Active, SuperAdmin: true}},
	}
	for i, name := range names {
		update.Groups[i+1] = &snapshot.Group{ID: i + 1, ParentID: i, Name: name, NameKey: text.Fold(name)}
	}
	return New(policy.NewActor((&snapshot.Snapshot{}).Apply(update), policy.WithoutSession(snapshot.RootID), 1))
}

func FuzzEveryGroupIsFoundByItsPath(f *testing.F) {
	for _, name := range []string{"Sales", "R/D", `a\`, `\/`, "a|b", "#group_2", `\#x`, `\(`, "／"} {
		f.Add(name, name)
	}
	f.Fuzz(func(t *testing.T, top, below string) {
		check := text.Checker{MaxLength: 255}
		names := []string{check.Name("", top), check.Name("", below)}
		if check.Err != nil {
			return
		}
		x := chain(names...)
		listed := Split(x.Path(1)+"|"+x.Path(2), '|')
		if len(listed) != len(names) {
			t.Fatalf("%q is listed as %q", names, listed)
		}
		for i, path := range listed {
			if id, err := x.Existing(path); id != i+1 || Name(path) != names[i] {
				t.Fatalf("%q: %q leads to %d and is named %q, %v", names, path, id, Name(path), err)
			}
		}
	})
}

func FuzzAnyPathLeadsToAGroupOrSaysWhatIsMissing(f *testing.F) {
	for _, path := range []string{" sales / NORTH/", "Sales/New/North", "#group_2/x", "#group_99999999999999999999", "/", `\`} {
		f.Add(path)
	}
	x := chain("Sales", "North")
	f.Fuzz(func(t *testing.T, path string) {
		id, missing, err := x.Find(path)
		switch last := text.Fold(Name(path)); {
		case err != nil:
		case len(missing) > 0 && text.Fold(missing[len(missing)-1]) == last:
		case len(missing) > 0 || id == 0 || last != "" && last != x.actor.Snapshot.Group(id).NameKey:
			t.Fatalf("%q leads to %d, and %q is missing", path, id, missing)
		}
	})
}
