// Package yamlfile reads YAML files as people save them. Every scalar stays the text that was
// typed, so that 0123, 1e3 or "no" in a password is not turned into something else.
package yamlfile

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxValues bounds what aliases can multiply a small file into.
const maxValues = 100_000

// Entry is one key of a mapping. Its Value is nil, a string, a []any or a Mapping.
type Entry struct {
	Key   string
	Value any
	Line  int
}

// Mapping is a YAML mapping in the file's order.
type Mapping []Entry

// Read reads a file that holds one mapping, or nothing. Errors name the file and the line, and
// quote no values, which may be secret.
func Read(path string) (Mapping, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the file: %w", err)
	}
	mapping, err := parse(content)
	if located, ok := errors.AsType[yaml.Error](err); ok {
		return nil, fmt.Errorf("%s:%d: %s", path, located.GetToken().Position.Line, located.GetMessage())
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return mapping, nil
}

func decode(content []byte) (string, error) {
	decoded, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), content)
	if err != nil || !utf8.Valid(decoded) || bytes.ContainsRune(decoded, 0) {
		return "", errors.New("the file is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8")
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(decoded)), nil
}

func parse(content []byte) (Mapping, error) {
	text, err := decode(content)
	if err != nil {
		return nil, err
	}
	file, err := parser.ParseBytes([]byte(text), 0)
	if err != nil {
		return nil, err
	}
	var found Mapping
	for _, document := range file.Docs {
		value, err := (&reader{anchors: map[string]ast.Node{}}).value(document.Body)
		mapping, isMapping := value.(Mapping)
		switch {
		case err != nil:
			return nil, err
		case value == nil:
		case !isMapping:
			return nil, errors.New("the file must consist of lines of the form key: value")
		case found != nil:
			return nil, errors.New("the file holds more than one YAML document")
		default:
			found = mapping
		}
	}
	return found, nil
}

type reader struct {
	anchors map[string]ast.Node
	values  int
}

func (r *reader) value(node ast.Node) (any, error) {
	if r.values++; r.values > maxValues {
		return nil, fmt.Errorf("the file holds more than %d values once its aliases are written out", maxValues)
	}
	switch node := node.(type) {
	case nil, *ast.NullNode, *ast.CommentGroupNode, *ast.DirectiveNode:
		return nil, nil
	case *ast.StringNode:
		return node.Value, nil
	case *ast.LiteralNode:
		return node.Value.Value, nil
	case *ast.TagNode:
		return r.value(node.Value)
	case *ast.AnchorNode:
		value, err := r.value(node.Value)
		r.anchors[node.Name.String()] = node.Value
		return value, err
	case *ast.AliasNode:
		target, known := r.anchors[node.Value.String()]
		if !known {
			return nil, fmt.Errorf("line %d: the alias has no anchor before it", node.GetToken().Position.Line)
		}
		return r.value(target)
	case *ast.SequenceNode:
		return r.sequence(node)
	case *ast.MappingNode:
		return r.mapping(node)
	}
	return node.GetToken().Value, nil
}

func (r *reader) sequence(node *ast.SequenceNode) (list []any, err error) {
	list = make([]any, len(node.Values))
	for i := 0; i < len(list) && err == nil; i++ {
		list[i], err = r.value(node.Values[i])
	}
	return list, err
}

func (r *reader) mapping(node *ast.MappingNode) (Mapping, error) {
	mapping := Mapping{}
	for _, pair := range node.Values {
		value, err := r.value(pair.Value)
		if err != nil {
			return nil, err
		}
		key := pair.Key.GetToken()
		mapping = append(mapping, Entry{key.Value, value, key.Position.Line})
	}
	return mapping, nil
}
