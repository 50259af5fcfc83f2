package graphql

import (
	"cmp"
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/base/apperr"
)

// problem is an item of an error's extensions.problems.
type problem struct {
	// Path starts at an argument of the field that failed or, if nothing was executed, at a variable.
	Path    []any  `json:"path"`
	Message string `json:"message"`
	Rule    string `json:"rule,omitempty"`
}

// problemsOf lists all that is wrong with an input. errorPath is the error's own path.
func problemsOf(ctx context.Context, failure *apperr.Error, errorPath ast.Path) (list []problem) {
	field := graphql.GetFieldContext(ctx)
	for _, found := range failure.Problems() {
		path := found.FullPath()
		switch {
		case field == nil:
		case len(errorPath) > len(field.Path()):
			// gqlgen extends the field's path by the argument that it could not read.
			path = nil
			for _, element := range errorPath[len(field.Path()):] {
				path = append(path, element)
			}
		case len(path) > 0:
			path = fromArgument(field.Field.Field, path)
		}
		list = append(list, problem{append([]any{}, path...), cmp.Or(found.Reason, found.Message), found.Rule})
	}
	return list
}

// fromArgument puts the argument's name before a path that starts inside an input object.
func fromArgument(field *ast.Field, path []any) []any {
	name, _ := path[0].(string)
	if field.Definition.Arguments.ForName(name) != nil {
		return path
	}
	for _, argument := range field.Arguments {
		if input := argument.Value.Definition; input != nil && input.Fields.ForName(name) != nil {
			return slices.Concat([]any{argument.Name}, path)
		}
	}
	return path
}
