package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

//go:embed switches.go.txt
var switches string

// switchesFolder exists only in the overlay.
const switchesFolder = "internal/base/switches"

var packageClause = regexp.MustCompile(`(?m)^package \w+`)

// insertion puts text into a source file. Of two at one place, the one with the lower rank comes first.
type insertion struct {
	at, rank int
	text     string
}

// writeOverlay writes the sources with a switch around each rule, and returns the file for -overlay.
func writeOverlay(folder string, rules []*rule) (string, error) {
	insertions := map[string][]insertion{}
	for _, r := range rules {
		length := r.to - r.from
		insertions[r.file] = append(insertions[r.file], insertion{r.from, 1<<30 - length, fmt.Sprintf("switches."+r.before, r.number)},
			insertion{r.to, length, r.after})
	}
	sources := map[string]string{switchesFolder + "/switches.go": switches}
	for file, edits := range insertions {
		source, err := os.ReadFile(file)
		if err != nil {
			return "", err
		}
		slices.SortFunc(edits, func(a, b insertion) int { return cmp.Or(b.at-a.at, b.rank-a.rank) })
		for _, edit := range edits {
			source = slices.Insert(source, edit.at, []byte(edit.text)...)
		}
		sources[file] = packageClause.ReplaceAllString(string(source), `$0; import "bailiwick/`+switchesFolder+`"`)
	}
	const hook, file = "err := &apperr.Error{", policyFolder + "decision.go"
	sources[file] = strings.Replace(sources[file], hook, "switches.NoteRefusal(r.reason); "+hook, 1)

	replacements := map[string]string{}
	for file, source := range sources {
		replacements[file] = filepath.Join(folder, strings.ReplaceAll(file, "/", "-"))
		if err := os.WriteFile(replacements[file], []byte(source), 0o600); err != nil {
			return "", err
		}
	}
	encoded, err := json.Marshal(map[string]any{"Replace": replacements})
	if err != nil {
		return "", err
	}
	overlay := filepath.Join(folder, "overlay.json")
	return overlay, os.WriteFile(overlay, encoded, 0o600)
}
