package yamlfile

import (
	"reflect"
	"strconv"
)

type object = map[string]any

// Schema returns the JSON Schema of the files that decode into a T, for editors. It knows only the
// usual spelling of each key and choice. Descriptions come from `help` tags.
func Schema[T any](title string) map[string]any {
	schema := schemaOf(reflect.TypeFor[T]())
	schema["$schema"], schema["title"] = "http://json-schema.org/draft-07/schema#", title
	return schema
}

func schemaOf(t reflect.Type) object {
	orEmpty := func(kind string) []string { return []string{kind, "null"} }
	switch {
	case t == jsonType:
		return object{}
	case t.Kind() == reflect.Pointer:
		return schemaOf(t.Elem())
	case t.Kind() == reflect.Bool:
		return object{"type": "boolean"}
	case t.Kind() == reflect.Int:
		return object{"type": "integer"}
	case t.Kind() == reflect.Map || isKeyed(t):
		return object{"type": orEmpty("object"), "additionalProperties": schemaOf(t.Elem())}
	case t.Kind() == reflect.Slice:
		return object{"type": orEmpty("array"), "items": schemaOf(t.Elem())}
	case t.Kind() == reflect.Struct:
		properties := object{}
		fields, keys := fieldsOf(t)
		for i, field := range fields {
			property := schemaOf(field.Type)
			property["description"], properties[keys[i]] = field.Tag.Get("help"), property
		}
		return object{"type": orEmpty("object"), "properties": properties, "additionalProperties": false}
	}
	enum, isEnum := reflect.Zero(t).Interface().(Enum)
	if !isEnum {
		return object{"type": orEmpty("string")}
	}
	var values []any
	for _, choice := range enum.Choices() {
		if truth, err := strconv.ParseBool(choice); err == nil {
			values = append(values, truth)
		} else {
			values = append(values, choice)
		}
	}
	return object{"enum": values}
}
