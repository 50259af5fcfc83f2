package yamlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// Name is the spelling in which keys compare: lower case, with "-" for "_".
func (e Entry) Name() string {
	return strings.ToLower(strings.ReplaceAll(strings.TrimSpace(e.Key), "_", "-"))
}

// lineError is a fault in one entry.
type lineError struct {
	Entry
	cause error
}

func (e lineError) Error() string { return fmt.Sprintf("%d: %s: %v", e.Line, e.Key, e.cause) }

// At says which entry err is about, unless it already names one further in.
func (e Entry) At(err error) error {
	if _, located := errors.AsType[lineError](err); err == nil || located {
		return err
	}
	return lineError{e, err}
}

// Decode stores the entry's value in a string, a bool, a slice, or a struct whose fields have yaml
// tags. An unknown key is an error.
func (e Entry) Decode(into any) error { return e.At(assign(reflect.ValueOf(into).Elem(), e.Value)) }

func assign(target reflect.Value, value any) error {
	if value == nil {
		return nil
	}
	text, isText := value.(string)
	switch target.Kind() {
	case reflect.Slice:
		list, isList := value.([]any)
		if !isList {
			list = []any{value}
		}
		target.Set(reflect.MakeSlice(target.Type(), len(list), len(list)))
		for i, item := range list {
			if err := assign(target.Index(i), item); err != nil {
				return err
			}
		}
	case reflect.Struct:
		return assignFields(target, value)
	case reflect.Bool:
		truth, known := map[string]bool{"true": true, "yes": true, "on": true, "false": false, "no": false, "off": false}[strings.ToLower(text)]
		if !known {
			return errors.New("it must be true or false")
		}
		target.SetBool(truth)
	default:
		if !isText {
			return errors.New("it takes one plain value; put quotes around one that starts with [ or {")
		}
		target.SetString(text)
	}
	return nil
}

func assignFields(target reflect.Value, value any) error {
	mapping, isMapping := value.(Mapping)
	if !isMapping {
		return errors.New("it must consist of lines of the form key: value")
	}
	fields := map[string]reflect.Value{}
	for i := range target.NumField() {
		fields[target.Type().Field(i).Tag.Get("yaml")] = target.Field(i)
	}
	for _, entry := range mapping {
		field, known := fields[entry.Name()]
		if !known {
			return entry.At(errors.New("there is no such setting here, or it is set twice"))
		}
		delete(fields, entry.Name())
		if err := entry.At(assign(field, entry.Value)); err != nil {
			return err
		}
	}
	return nil
}
