package yamlfile

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
)

type colour string

func (colour) Choices() []string { return []string{"DARK_RED", "BLUE"} }

type thing struct {
	Name  string  `yaml:",key"`
	Count *int    `yaml:"count"`
	Label *string `yaml:"label"`
}

type file struct {
	LongText string         `yaml:"long-text"`
	Truth    *bool          `yaml:"truth"`
	Colours  []colour       `yaml:"colours"`
	Things   []thing        `yaml:"things"`
	Data     rawjson.Object `yaml:"data"`
}

func read(content string) (f file, err error) {
	document, err := Parse([]byte(content), limits.Limits{MaxUploadBytes: 1 << 20})
	if err == nil {
		err = document.Decode(&f)
	}
	return f, err
}

func TestSpellingsReadLikeTheCleanFile(t *testing.T) {
	const clean = "long-text: 0123\ntruth: true\ncolours: [DARK_RED]\nthings:\n  Ø:\n    count: 10\n    label: no\n"
	want := file{LongText: "0123", Truth: new(true), Colours: []colour{"DARK_RED"}, Things: []thing{{"Ø", new(10), new("no")}}}
	for _, change := range [][2]string{
		{"", ""}, {"\n", "\r\n"}, {"\n", "\r"}, {"\n", "  \n\n"}, {"long-", "\uFEFFlong-"},
		{"long-", "---\n# note\nlong-"}, {"no\n", "no\n...\n"}, {"no\n", "no\n---\n"},
		{"long-text", "longText"}, {"long-text", "LONG_TEXT"}, {"true", "Yes"}, {"true", `"true"`},
		{"[DARK_RED]", "dark-red"}, {"10", "010"}, {"0123", "!!str 0123"},
		{"count: 10", "<<: {count: 10, label: other}"}, {": 10", ":\t10"},
	} {
		if got, err := read(strings.ReplaceAll(clean, change[0], change[1])); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %s, %v", change, rawjson.Of(got), err)
		}
	}
}

func TestAFaultNamesItsLineAndCause(t *testing.T) {
	for content, want := range map[string]string{
		"things:\n\ta:":                      "2: the line is indented with a tab",
		"things:\n\u00a0\u00a0a:":            "2: the line is indented with a special space",
		"things:\n  a:\n  b:\n c:":           "4: did not find expected key",
		"things:\n  a:\n  a:":                "3: a: it is set twice, first in line 2",
		"truth: true\nTruth: false":          "2: Truth: it is set twice",
		"things:\n  a:\u00a0x\n  b: 1":       "2: a special space follows the colon",
		"```yaml\ntruth: true":               "1: this is not YAML",
		"truth:":                             "1: truth: it must be true or false",
		"truth: -1":                          "1: truth: it must be true or false",
		"colours:\n- BLUE\n- GREEN":          "3: colours: it must be one of DARK_RED, BLUE",
		"things: {a: {count: 1.5}}":          "1: count: it must be a whole number",
		"\nlong-text: \"C:\\Users\\secret\"": "2: a backslash starts an escape",
		"\nlong-text: secret\x07":            "2: the line holds a control character",
		"\nlong-text: secr\xe9t":             "2: The file is not UTF-8",
		"long-text: {secret}":                "1: long-text: it takes one plain value",
		"long-text: !secret x":               "1: tags have no meaning",
		"truth: true\n---\ntruth: false":     "3: the file holds more than one",
		"data: &a {b: *a}":                   "1: the anchor is used inside itself",
		"data: {zip: 0150}":                  "1: zip: the value could be read two ways",
		"data: {phone: +4712}":               "1: phone: the value could be read two ways",
		"data: {language: no}":               "1: language: the value could be read two ways",
	} {
		if _, err := read(content); err == nil || !strings.HasPrefix(err.Error(), want) || strings.Contains(err.Error(), "secr") {
			t.Errorf("%q: got %v, wanted %s", content, err, want)
		}
	}
}

func TestMergesAndNestingAreBounded(t *testing.T) {
	merges := "a0: &a0 {x: y}\n"
	for i := 1; i < 60; i++ {
		merges += fmt.Sprintf("a%d: &a%d {<<: [*a%d, *a%[3]d]}\n", i, i, i-1)
	}
	for _, content := range []string{merges, "data: " + strings.Repeat("[", 2000) + strings.Repeat("]", 2000)} {
		if _, err := read(content); err == nil || apperr.From(err).Code != apperr.TooLarge {
			t.Errorf("%.30q: got %v", content, err)
		}
	}
}

func readsBack(t *testing.T, f file) {
	t.Helper()
	var written strings.Builder
	if err := Write(&written, f); err != nil {
		t.Fatal(err)
	}
	if got, err := read(written.String()); err != nil || !reflect.DeepEqual(got, f) {
		t.Fatalf("%s was written as\n%s\nand read as %s, %v", rawjson.Of(f), &written, rawjson.Of(got), err)
	}
}

func FuzzAnyTextReadsBack(f *testing.F) {
	for _, text := range []string{"", "null", "<<", "1e3", " a\n\tb ", "a #b", "\u2028\uFEFF\x00", "it's", "é\u0085"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if utf8.ValidString(text) && len(text) < 10_000 {
			readsBack(t, file{
				LongText: text, Things: []thing{{Name: strings.TrimSpace(text), Label: &text}},
				Data: rawjson.Object{text: rawjson.Of(map[string]any{text: []any{text}})},
			})
		}
	})
}

func FuzzWhatIsReadWritesBack(f *testing.F) {
	f.Add("things: {a: &x {count: 1}, b: {<<: *x}}\ndata:\n  k: [1.50, ~, 'no', {a: true}]\ncolours: blue\nlong-text: |\n  x\n")
	f.Fuzz(func(t *testing.T, content string) {
		got, err := read(content)
		names := map[string]bool{}
		for _, item := range got.Things {
			names[item.Name] = true
		}
		// Two keys may differ only in the spaces around them.
		if err == nil && len(names) == len(got.Things) && len(rawjson.Of(got)) < 100_000 {
			readsBack(t, got)
		}
	})
}
