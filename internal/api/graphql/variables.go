package graphql

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"

	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/base/apperr"
)

// coerceVariables applies the GraphQL specification's input coercion. gqlparser's own is looser: it
// lets "flag" through for the enum value FLAG, which would then be stored as it was spelled.
func coerceVariables(schema *ast.Schema, operation *ast.OperationDefinition, sent map[string]any) (map[string]any, error) {
	variables := make(map[string]any, len(operation.VariableDefinitions))
	var problems error
	for _, definition := range operation.VariableDefinitions {
		var err error
		switch value, isSent := sent[definition.Variable]; {
		case !isSent && definition.DefaultValue != nil:
			variables[definition.Variable], err = definition.DefaultValue.Value(nil)
		case isSent || definition.Type.NonNull:
			variables[definition.Variable], err = coerce(schema, definition.Type, definition.Variable, value)
			// A default lets a nullable variable stand where null may not.
			if value == nil && definition.DefaultValue != nil && requiredIn(operation.SelectionSet, definition.Variable) {
				err = apperr.Invalidf(definition.Variable, "%s cannot be null.", definition.Variable)
			}
		}
		problems = apperr.First(problems, apperr.At(err, definition.Variable))
	}
	return variables, problems
}

func coerce(schema *ast.Schema, expected *ast.Type, field string, value any) (any, error) {
	if value == nil {
		if expected.NonNull {
			return nil, badValue(field, "%s is required.", field)
		}
		return nil, nil
	}
	if expected.Elem != nil {
		return coerceList(schema, expected.Elem, field, value)
	}
	var fits bool
	switch definition := schema.Types[expected.NamedType]; definition.Kind {
	case ast.InputObject:
		if object, isObject := value.(map[string]any); isObject {
			return object, coerceObject(schema, definition, object)
		}
	case ast.Enum:
		name, _ := value.(string)
		fits = definition.EnumValues.ForName(name) != nil
	default:
		value, fits = coerceScalar(definition.Name, value)
	}
	if !fits {
		return nil, badValue(field, "%s is not a valid %s.", field, expected.NamedType)
	}
	return value, nil
}

func coerceList(schema *ast.Schema, expected *ast.Type, field string, value any) (list []any, problems error) {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	for i := 0; i < len(list) && !apperr.IsFull(problems); i++ {
		var err error
		if list[i], err = coerce(schema, expected, field, list[i]); err != nil {
			problems = apperr.First(problems, apperr.At(err, i))
		}
	}
	return list, problems
}

func coerceObject(schema *ast.Schema, definition *ast.Definition, object map[string]any) (problems error) {
	for name := range object {
		if definition.Fields.ForName(name) == nil && !apperr.IsFull(problems) {
			problems = apperr.First(problems, apperr.At(badValue(name, "%s has no field %.100q.", definition.Name, name), name))
		}
	}
	for _, field := range definition.Fields {
		if value, isSent := object[field.Name]; isSent || field.Type.NonNull && field.DefaultValue == nil {
			var err error
			if object[field.Name], err = coerce(schema, field.Type, field.Name, value); err != nil {
				problems = apperr.First(problems, apperr.At(err, field.Name))
			}
		}
	}
	return problems
}

// badValue has an empty path, which each caller extends on the way out.
func badValue(field, format string, args ...any) error {
	failure := apperr.New(apperr.Invalid, field, format, args...)
	failure.Path = []any{}
	return failure
}

// coerceScalar leaves the schema's own scalars to check their values themselves.
func coerceScalar(name string, value any) (coerced any, fits bool) {
	number, isNumber := value.(json.Number)
	_, isString := value.(string)
	switch name {
	case "Int":
		parsed, err := strconv.ParseFloat(number.String(), 64)
		return int64(parsed), isNumber && err == nil && parsed == math.Trunc(parsed) && parsed >= math.MinInt32 && parsed <= math.MaxInt32
	case "Float":
		return value, isNumber
	case "String":
		return value, isString
	case "ID":
		_, err := number.Int64()
		return value, isString || err == nil
	case "Boolean":
		_, fits = value.(bool)
		return value, fits
	}
	return value, true
}

func requiredIn(selections ast.SelectionSet, variable string) bool {
	return slices.ContainsFunc(selections, func(selection ast.Selection) bool {
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			return requiredIn(selection.SelectionSet, variable)
		case *ast.FragmentSpread:
			return requiredIn(selection.Definition.SelectionSet, variable)
		case *ast.Field:
			return requiredIn(selection.SelectionSet, variable) ||
				slices.ContainsFunc(selection.Arguments, func(a *ast.Argument) bool { return requires(a.Value, variable) })
		}
		return false
	})
}

func requires(value *ast.Value, variable string) bool {
	if value.Kind == ast.Variable {
		return value.Raw == variable && value.ExpectedType != nil && value.ExpectedType.NonNull
	}
	return slices.ContainsFunc(value.Children, func(child *ast.ChildValue) bool { return requires(child.Value, variable) })
}
