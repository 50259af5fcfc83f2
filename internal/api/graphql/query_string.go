package graphql

import (
	"context"
	"encoding/json"
	"errors"
	"net/url"
	"strconv"
	"strings"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/graph"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/directory"
)

// UserFilterFrom reads a UserFilter from a query string with a parameter for each field. A list repeats its parameter,
// and an input object is JSON. It refuses what it does not understand, as a filter that is left out would match more.
func UserFilterFrom(ctx context.Context, parameters url.Values) (filter directory.UserFilter, err error) {
	schema := Schema()
	definition, object := schema.Types["UserFilter"], map[string]any{}
	for name, given := range parameters {
		switch field := definition.Fields.ForName(name); {
		case field == nil:
			return filter, apperr.Invalidf(name, "There is no parameter %.50q.", name)
		case field.Type.Elem != nil:
			object[name] = sliceutil.Map(given, func(text string) any { return valueOf(schema, field.Type, text) })
		case len(given) > 1:
			return filter, apperr.Invalidf(name, "%.50q is given twice.", name)
		default:
			object[name] = valueOf(schema, field.Type, given[0])
		}
	}
	if err := coerceObject(schema, definition, object); err != nil {
		return filter, err
	}
	filter, err = graph.UserFilterOf(ctx, object)
	if located, ok := errors.AsType[*gqlerror.Error](err); ok {
		return filter, apperr.Invalidf(lastName(located.Path, 0), "%s: %s", located.Path, located.Message)
	}
	return filter, err
}

// valueOf gives a parameter the type that it would have as a variable. What does not parse stays text, which coercion refuses.
func valueOf(schema *ast.Schema, expected *ast.Type, text string) any {
	switch name := expected.Name(); {
	case name == "Boolean":
		if truth, err := strconv.ParseBool(text); err == nil {
			return truth
		}
	case name == "Int" || name == "Float" || name == "JSON" || schema.Types[name].Kind == ast.InputObject:
		var value any
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		if json.Valid([]byte(text)) && decoder.Decode(&value) == nil && value != nil {
			return value
		}
	}
	return text
}
