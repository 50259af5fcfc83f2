package audit

import (
	"maps"
	"slices"
	"testing"
)

func TestEveryDeclaredFieldSaysWhoMayReadIt(t *testing.T) {
	used := map[string]bool{}
	for action, declaration := range declared {
		for _, field := range declaration.fields {
			if used[field] = true; !HasVisibility(field) {
				t.Errorf("%s logs %s, which fields.go does not list", action, field)
			}
		}
	}
	for _, field := range slices.AppendSeq(slices.Clone(unguarded), maps.Keys(guards)) {
		if !used[field] {
			t.Errorf("fields.go lists %s, which no action logs", field)
		}
	}
}
