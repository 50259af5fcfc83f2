// Package yamlfile reads YAML files as people save them, and writes them. A scalar stays the text
// that was typed until its field asks for a type, so that 0123, 1e3 or "no" in a password is not
// turned into something else.
//
// A struct's fields take their keys from `yaml` tags. A slice of structs with a field tagged
// `yaml:",key"` is a mapping that keeps its order, and a field tagged `yaml:",line"` gets the key's line.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/format/charset"
)

const (
	// maxValues bounds memory, as a value takes far more of it than its text does.
	maxValues = 4_000_000
	maxDepth  = 1000

	oddGapMessage = "a special space follows the colon; YAML takes only a plain one"
	addQuotes     = "put quotes around a value that starts with "
)

// Error is a fault in one line. It quotes no value, which may be secret.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("%d: %s", e.Line, e.Message) }

// In puts the name of a file before an error about it.
func In(path string, err error) error {
	if _, located := errors.AsType[*Error](err); located {
		return fmt.Errorf("%s:%w", path, err)
	}
	return fmt.Errorf("%s: %w", path, err)
}

// Parse reads a file that holds one mapping, or nothing. It fails with an *Error or TOO_LARGE.
func Parse(content []byte, within limits.Limits) (Entry, error) {
	if len(content) > within.MaxUploadBytes {
		return Entry{}, within.UploadExceeded("The size of the file in bytes")
	}
	text, err := charset.Unicode(content)
	if unreadable, ok := errors.AsType[*charset.Error](err); ok {
		return Entry{}, &Error{unreadable.Line, unreadable.Message}
	}
	top, err := onlyDocument(text)
	if err == nil {
		_, err = (&expander{within, map[*yaml.Node]*extent{}}).expand(top)
	}
	return Entry{Line: 1, value: top}, err
}

// These match spaces that only look like an indent or a key's gap, as text copied from a web page has.
var (
	oddIndent = regexp.MustCompile(`^[\p{Zs}\x{200B}\x{FEFF}]`)
	oddGap    = regexp.MustCompile(`^[^:#]*:[^\P{Zs} ]`)
)

func onlyDocument(text string) (*yaml.Node, error) {
	loader, err := yaml.NewLoader(strings.NewReader(text))
	found := &yaml.Node{Kind: yaml.MappingNode}
	for seen := false; err == nil; {
		var document yaml.Node
		switch err = loader.Load(&document); {
		case err != nil || len(document.Content) == 0 || isNull(document.Content[0]):
		case document.Content[0].Kind != yaml.MappingNode:
			return nil, &Error{document.Content[0].Line, "the file must consist of lines of the form key: value"}
		case seen:
			return nil, &Error{document.Content[0].Line, "the file holds more than one YAML document"}
		default:
			found, seen = document.Content[0], true
		}
	}
	if errors.Is(err, io.EOF) {
		return found, nil
	}
	return nil, explain(text, err)
}

func explain(text string, err error) error {
	failure, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return &Error{1, "the file is not YAML"}
	}
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	line := min(max(failure.Mark.Line, 1), len(lines))
	// A key without its gap is text, and may be found wrong only in the next line.
	from := max(line-2, 0)
	gap := slices.IndexFunc(lines[from:line], oddGap.MatchString)
	switch rest := strings.TrimLeft(lines[line-1], " "); {
	case strings.HasPrefix(failure.Message, "unknown anchor"):
		return &Error{line, "the alias has no anchor before it; " + addQuotes + "*"}
	case strings.HasPrefix(rest, "\t") || oddIndent.MatchString(rest):
		return &Error{line, "the line is indented with a tab or a special space; YAML takes only plain spaces"}
	case gap >= 0:
		return &Error{from + gap + 1, oddGapMessage}
	case strings.Contains(failure.Message, "cannot start any token"):
		return &Error{line, "this is not YAML; " + addQuotes + "@, % or `"}
	case failure.Stage == yaml.ReaderStage:
		at := slices.IndexFunc(lines, func(line string) bool { return strings.ContainsFunc(line, isControl) })
		return &Error{max(at+1, 1), "the line holds a control character"}
	case strings.Contains(failure.Message, "escape") || strings.Contains(failure.Message, "hexadecimal"):
		return &Error{line, `a backslash starts an escape within "double quotes"; use 'single quotes'`}
	case failure.ContextMsg != "" && failure.ContextMark.Line > 0 && failure.ContextMark.Line != line:
		return &Error{line, fmt.Sprintf("%s, %s that starts in line %d", failure.Message, failure.ContextMsg, failure.ContextMark.Line)}
	}
	return &Error{line, failure.Message}
}

func isControl(r rune) bool { return r < ' ' && r != '\t' || r >= 0x7f && r <= 0x9f && r != 0x85 }

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.ShortTag() == "!!null" }

// extent is what a node comes to with its aliases written out.
type extent struct{ bytes, values, depth int }

// expander replaces aliases by the nodes that they name, and merge keys by their entries. It measures
// each anchor once, so its time grows with the file and not with what the file stands for.
type expander struct {
	limits limits.Limits
	// anchors holds nil for one that is still being read.
	anchors map[*yaml.Node]*extent
}

func (x *expander) expand(node *yaml.Node) (extent, error) {
	if known, seen := x.anchors[node]; known != nil {
		return *known, nil
	} else if seen {
		return extent{}, &Error{node.Line, "the anchor is used inside itself"}
	}
	switch {
	case node.Style&yaml.TaggedStyle != 0 && !slices.Contains(plainTags, node.ShortTag()):
		return extent{}, &Error{node.Line, "tags have no meaning here; " + addQuotes + "!"}
	case node.Anchor != "" && isNull(node) && node.Value == "":
		return extent{}, &Error{node.Line, "the anchor has no value; " + addQuotes + "&"}
	case node.Anchor != "":
		x.anchors[node] = nil
	}
	total := extent{len(node.Value) + 1, 1, 1}
	for i, child := range node.Content {
		if child.Kind == yaml.AliasNode {
			node.Content[i] = child.Alias
		}
		part, err := x.expand(node.Content[i])
		total = extent{total.bytes + part.bytes, total.values + part.values, max(total.depth, part.depth+1)}
		if err = apperr.First(err, x.check(total)); err != nil {
			return total, err
		}
	}
	if node.Anchor != "" {
		x.anchors[node] = &total
	}
	if node.Kind == yaml.MappingNode {
		return total, settleKeys(node)
	}
	return total, nil
}

var plainTags = []string{"!!str", "!!int", "!!float", "!!bool", "!!null", "!!map", "!!seq"}

func (x *expander) check(e extent) error {
	switch {
	case e.bytes > x.limits.MaxUploadBytes:
		return x.limits.UploadExceeded("The size of the file in bytes, with its aliases written out,")
	case e.values > maxValues:
		return apperr.New(apperr.TooLarge, "file", "The file holds more than %d values, with its aliases written out.", maxValues)
	case e.depth > maxDepth:
		return apperr.New(apperr.TooLarge, "file", "The file nests more than %d deep.", maxDepth)
	}
	return nil
}

// settleKeys refuses a key that is there twice, and adds the merged entries that are not there yet.
func settleKeys(mapping *yaml.Node) error {
	var own, merged []*yaml.Node
	lines := map[string]int{}
	for pair := range slices.Chunk(mapping.Content, 2) {
		key, sources := pair[0], pair[1:]
		switch first := lines[key.Value]; {
		case key.Kind != yaml.ScalarNode:
			return &Error{key.Line, "a key must be plain text; " + addQuotes + "[ or {"}
		case key.Style == 0 && oddIndent.MatchString(key.Value):
			return &Error{key.Line, "the line is indented with a special space; YAML takes only plain spaces"}
		case key.Style == 0 && oddGap.MatchString(key.Value):
			return &Error{key.Line, oddGapMessage}
		case key.Style != 0 || key.Value != "<<":
			if first != 0 {
				return &Error{key.Line, fmt.Sprintf("%.100s: it is set twice, first in line %d", key.Value, first)}
			}
			own, lines[key.Value] = append(own, pair...), key.Line
			continue
		case pair[1].Kind == yaml.SequenceNode:
			sources = pair[1].Content
		}
		for _, source := range sources {
			if source.Kind != yaml.MappingNode {
				return &Error{key.Line, "<< takes a mapping, or a list of them"}
			}
			merged = append(merged, source.Content...)
		}
	}
	for pair := range slices.Chunk(merged, 2) {
		if lines[pair[0].Value] == 0 {
			own, lines[pair[0].Value] = append(own, pair...), pair[0].Line
		}
	}
	mapping.Content = own
	return nil
}
