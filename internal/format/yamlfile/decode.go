package yamlfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"bailiwick/internal/base/rawjson"
)

// Entry is one key of a mapping with its value, or a whole file.
type Entry struct {
	Key   string
	Line  int
	value *yaml.Node
}

// Enum is a string type that has only some values. "true" and "false" may be among them.
type Enum interface{ Choices() []string }

var separators = strings.NewReplacer("-", "", "_", "", " ", "")

// squeeze is the spelling in which keys and choices compare.
func squeeze(name string) string { return separators.Replace(strings.ToLower(name)) }

// Is reports whether the key is name, in any case and with any or no separators.
func (e Entry) Is(name string) bool { return squeeze(e.Key) == squeeze(name) }

// Errorf returns an error about the entry.
func (e Entry) Errorf(format string, args ...any) error {
	return &Error{e.Line, fmt.Sprintf("%.100s: %s", e.Key, fmt.Sprintf(format, args...))}
}

// IsEmpty reports whether the key has no value, or a list without items.
func (e Entry) IsEmpty() bool {
	return isNull(e.value) || e.value.Kind == yaml.SequenceNode && len(e.value.Content) == 0
}

// Entries returns the entries of a mapping in the file's order.
func (e Entry) Entries() (entries []Entry, err error) {
	if e.value.Kind != yaml.MappingNode && !e.IsEmpty() {
		return nil, e.Errorf("it must consist of lines of the form key: value, indented below it")
	}
	for pair := range slices.Chunk(e.value.Content, 2) {
		entries = append(entries, Entry{pair[0].Value, pair[0].Line, pair[1]})
	}
	return entries, nil
}

// Decode stores the entry's value. An unknown key is an error. A key without a value stands for empty
// text or an empty collection, which a pointer, slice or map tells from a key that is left out.
func (e Entry) Decode(into any) error { return e.assign(reflect.ValueOf(into).Elem()) }

var jsonType = reflect.TypeFor[rawjson.Value]()

func (e Entry) assign(target reflect.Value) error {
	switch t := target.Type(); {
	case t == jsonType:
		value, err := e.json()
		target.SetBytes(rawjson.Of(value))
		return err
	case t.Kind() == reflect.Pointer:
		target.Set(reflect.New(t.Elem()))
		return e.assign(target.Elem())
	case t.Kind() == reflect.Struct:
		return e.assignFields(target)
	case t.Kind() == reflect.Map || isKeyed(t):
		return e.assignEntries(target)
	case t.Kind() == reflect.Slice:
		return e.assignItems(target)
	case e.value.Kind == yaml.SequenceNode:
		return e.Errorf("it takes one value, not a list; %s[", addQuotes)
	case e.value.Kind == yaml.MappingNode:
		return e.Errorf("it takes one plain value; %s{ or holds a colon", addQuotes)
	}
	if err := assignScalar(target, e.value); err != nil {
		return e.Errorf("%v", err)
	}
	return nil
}

var truths = map[string]string{
	"true": "true", "yes": "true", "on": "true", "1": "true", "false": "false", "no": "false", "off": "false", "0": "false",
}

func assignScalar(target reflect.Value, node *yaml.Node) error {
	text := node.Value
	if isNull(node) {
		text = ""
	}
	switch enum, isEnum := target.Interface().(Enum); {
	case target.Kind() == reflect.Bool:
		truth := truths[squeeze(text)]
		if target.SetBool(truth == "true"); truth == "" || strings.Contains(text, "-") {
			return errors.New("it must be true or false")
		}
	case target.Kind() == reflect.Int:
		number, err := strconv.Atoi(strings.TrimSpace(text))
		if target.SetInt(int64(number)); err != nil {
			return errors.New("it must be a whole number")
		}
	case isEnum:
		choices := enum.Choices()
		i := slices.IndexFunc(choices, func(choice string) bool {
			return squeeze(choice) == squeeze(text) || choice == truths[strings.ToLower(text)]
		})
		if i < 0 {
			return errors.New("it must be one of " + strings.Join(choices, ", "))
		}
		target.SetString(choices[i])
	default:
		target.SetString(text)
	}
	return nil
}

// assignItems takes a lone value for a list of one.
func (e Entry) assignItems(target reflect.Value) error {
	items := e.value.Content
	if e.value.Kind != yaml.SequenceNode && !isNull(e.value) {
		items = []*yaml.Node{e.value}
	}
	target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
	for i, item := range items {
		if err := (Entry{e.Key, item.Line, item}).assign(target.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (e Entry) assignEntries(target reflect.Value) error {
	entries, err := e.Entries()
	t := target.Type()
	if t.Kind() == reflect.Map {
		target.Set(reflect.MakeMap(t))
	} else {
		target.Set(reflect.MakeSlice(t, len(entries), len(entries)))
	}
	for i := 0; i < len(entries) && err == nil; i++ {
		if t.Kind() == reflect.Slice {
			err = entries[i].assign(target.Index(i))
			continue
		}
		value := reflect.New(t.Elem()).Elem()
		err = entries[i].assign(value)
		target.SetMapIndex(reflect.ValueOf(entries[i].Key), value)
	}
	return err
}

const keyTag, lineTag = ",key", ",line"

// tagged returns the index of a struct's field with this tag, or nil.
func tagged(t reflect.Type, tag string) []int {
	for field := range t.Fields() {
		if field.Tag.Get("yaml") == tag {
			return field.Index
		}
	}
	return nil
}

func isKeyed(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Struct && tagged(t.Elem(), keyTag) != nil
}

// fieldsOf returns the fields of a struct that have keys, and those keys.
func fieldsOf(t reflect.Type) (fields []reflect.StructField, keys []string) {
	for field := range t.Fields() {
		if key := field.Tag.Get("yaml"); key != "" && key[0] != ',' {
			fields, keys = append(fields, field), append(keys, key)
		}
	}
	return fields, keys
}

func (e Entry) assignFields(target reflect.Value) error {
	for tag, value := range map[string]any{keyTag: strings.TrimSpace(e.Key), lineTag: e.Line} {
		if index := tagged(target.Type(), tag); index != nil {
			target.FieldByIndex(index).Set(reflect.ValueOf(value))
		}
	}
	entries, err := e.Entries()
	fields, keys := fieldsOf(target.Type())
	seen := make([]bool, len(keys))
	for _, entry := range entries {
		i := slices.IndexFunc(keys, entry.Is)
		switch {
		case i < 0:
			return entry.Errorf("there is no such key here; there are %s", strings.Join(keys, ", "))
		case seen[i]:
			return entry.Errorf("it is set twice")
		}
		seen[i] = true
		if err := entry.assign(target.FieldByIndex(fields[i].Index)); err != nil {
			return err
		}
	}
	return err
}

var (
	jsonNumber = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$`)
	// doubtful matches what some YAML reads as a number or a truth, and some as text.
	doubtful = regexp.MustCompile(`^(?i:yes|no|on|off|[+-]?(0x[\da-f_]+|0[ob][\d_]+|\.inf|\.nan|(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(e[+-]?\d+)?))$`)
)

// json returns free-form data. No field says what type a scalar has there, so its spelling must.
func (e Entry) json() (_ any, err error) {
	switch node := e.value; {
	case node.Kind == yaml.SequenceNode:
		list := make([]any, len(node.Content))
		for i := 0; i < len(list) && err == nil; i++ {
			list[i], err = Entry{e.Key, node.Content[i].Line, node.Content[i]}.json()
		}
		return list, err
	case node.Kind == yaml.MappingNode:
		entries, err := e.Entries()
		object := make(map[string]any, len(entries))
		for i := 0; i < len(entries) && err == nil; i++ {
			object[entries[i].Key], err = entries[i].json()
		}
		return object, err
	case isNull(node):
		return nil, nil
	case node.Style != 0 && node.ShortTag() == "!!str":
	case node.ShortTag() == "!!bool":
		return strings.EqualFold(node.Value, "true"), nil
	case jsonNumber.MatchString(node.Value):
		return json.Number(node.Value), nil
	case doubtful.MatchString(node.Value):
		return nil, e.Errorf("the value could be read two ways; put quotes around text, and write others as true, false, 12 or 0.5")
	}
	return e.value.Value, nil
}
