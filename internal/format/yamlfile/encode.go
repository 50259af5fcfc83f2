package yamlfile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"bailiwick/internal/base/rawjson"
)

// Write writes a struct so that Decode reads it back. It leaves out nil pointers, slices and maps.
func Write(out io.Writer, value any) error {
	dumper, err := yaml.NewDumper(out, yaml.WithLineWidth(-1))
	if err != nil {
		return err
	}
	if err := dumper.Dump(nodeOf(reflect.ValueOf(value))); err != nil {
		return err
	}
	return dumper.Close()
}

// Leaf is a value that Write puts on one line, and the keys that lead to it.
type Leaf struct{ Path, Text string }

// Leaves lists all that Write would write, for comparing.
func Leaves(value any) []Leaf { return leaves(nil, "", nodeOf(reflect.ValueOf(value))) }

func leaves(found []Leaf, path string, node *yaml.Node) []Leaf {
	if node.Kind != yaml.MappingNode || node.Style == yaml.FlowStyle {
		return append(found, Leaf{path, inline(node)})
	}
	for pair := range slices.Chunk(node.Content, 2) {
		found = leaves(found, strings.TrimPrefix(path+" > "+inline(pair[0]), " > "), pair[1])
	}
	return found
}

func inline(node *yaml.Node) string {
	var parts []string
	switch {
	case node.Kind == yaml.SequenceNode:
		for _, item := range node.Content {
			parts = append(parts, inline(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case node.Kind == yaml.MappingNode:
		for pair := range slices.Chunk(node.Content, 2) {
			parts = append(parts, inline(pair[0])+": "+inline(pair[1]))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case node.Style != 0:
		return strconv.Quote(node.Value)
	}
	return node.Value
}

var (
	// safe matches the text that needs no quotes in any YAML, unless it is reserved.
	safe     = regexp.MustCompile(`^[\pL/][\pL\pM\pN ./_()'-]*$`)
	reserved = regexp.MustCompile(`^(?i:true|false|null|yes|no|on|off|y|n)$| $`)
)

func plain(text string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: text} }

func textNode(text string) *yaml.Node {
	node := plain(text)
	if !safe.MatchString(text) || reserved.MatchString(text) {
		node.Style = yaml.DoubleQuotedStyle
	}
	return node
}

// nodeOf returns nil for what is left out.
func nodeOf(value reflect.Value) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	add := func(key string, value reflect.Value) {
		if node := nodeOf(value); node != nil {
			mapping.Content = append(mapping.Content, textNode(key), node)
		}
	}
	switch t := value.Type(); {
	case t == jsonType:
		return jsonNode(value.Bytes())
	case t.Kind() == reflect.Bool || t.Kind() == reflect.Int:
		return plain(fmt.Sprint(value))
	case t.Kind() == reflect.String:
		if _, isEnum := value.Interface().(Enum); isEnum {
			return plain(value.String())
		}
		return textNode(value.String())
	case t.Kind() == reflect.Struct:
		fields, keys := fieldsOf(t)
		for i, field := range fields {
			add(keys[i], value.FieldByIndex(field.Index))
		}
	case value.IsNil():
		return nil
	case t.Kind() == reflect.Pointer:
		return nodeOf(value.Elem())
	case t.Kind() == reflect.Map:
		for _, key := range slices.SortedFunc(value.Seq(), func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) }) {
			add(key.String(), value.MapIndex(key))
		}
	case isKeyed(t):
		for _, item := range value.Seq2() {
			add(item.FieldByIndex(tagged(t.Elem(), keyTag)).String(), item)
		}
	default:
		list := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
		for _, item := range value.Seq2() {
			list.Content = append(list.Content, nodeOf(item))
		}
		return list
	}
	return mapping
}

func jsonNode(encoded rawjson.Value) *yaml.Node {
	var value any
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	_ = decoder.Decode(&value) // a Value is JSON, or else empty for null
	return dataNode(value)
}

func dataNode(value any) *yaml.Node {
	node := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	switch value := value.(type) {
	case nil:
		return plain("null")
	case string:
		return textNode(value)
	case []any:
		for _, item := range value {
			node.Content = append(node.Content, dataNode(item))
		}
	case map[string]any:
		node.Kind = yaml.MappingNode
		for _, key := range slices.Sorted(maps.Keys(value)) {
			node.Content = append(node.Content, textNode(key), dataNode(value[key]))
		}
	default:
		return plain(fmt.Sprint(value))
	}
	return node
}
