package graphql

import (
	"slices"

	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

const (
	// introspectionDepth fits the standard introspection query, whatever the depth limit is.
	introspectionDepth = 30
	// maxValueDepth bounds the nesting of a literal argument.
	maxValueDepth = 64
	// maxRepeats bounds how often a query repeats one name side by side: validation compares every pair.
	maxRepeats = 100
)

// shape measures a query that is parsed but not yet validated.
type shape struct {
	document *ast.QueryDocument
	limits   limits.Limits
	fields   int
}

// checkShape refuses a query that is too deep or too long with its fragments written out.
func checkShape(document *ast.QueryDocument, limit limits.Limits) error {
	if len(document.Operations) == 0 {
		return apperr.Invalidf("query", "The query has no operation.")
	}
	s := &shape{document: document, limits: limit}
	for _, operation := range document.Operations {
		s.fields += len(operation.VariableDefinitions)
		for _, variable := range operation.VariableDefinitions {
			if err := checkLiteral(variable.Variable, variable.DefaultValue, maxValueDepth); err != nil {
				return err
			}
		}
		if err := s.walk(operation.SelectionSet, limit.MaxQueryDepth, map[string]int{}, nil); err != nil {
			return err
		}
	}
	// Validation also reads the fragments that nothing uses.
	s.fields = 0
	for _, fragment := range document.Fragments {
		if err := s.walk(fragment.SelectionSet, max(limit.MaxQueryDepth, introspectionDepth),
			map[string]int{}, []string{fragment.Name}); err != nil {
			return err
		}
	}
	return nil
}

func (s *shape) walk(selections ast.SelectionSet, depthLeft int, names map[string]int, within []string) (err error) {
	for _, selection := range selections {
		if s.fields++; s.fields > s.limits.MaxQueryFields {
			return limits.Exceeded("query", "The number of fields in the query", "max-query-fields", s.limits.MaxQueryFields)
		}
		switch selection := selection.(type) {
		case *ast.Field:
			err = s.field(selection, depthLeft, names, within)
		case *ast.InlineFragment:
			err = s.walk(selection.SelectionSet, depthLeft, names, within)
		case *ast.FragmentSpread:
			if slices.Contains(within, selection.Name) {
				return apperr.Invalidf("query", "The fragment %s contains itself.", selection.Name)
			}
			if fragment := s.document.Fragments.ForName(selection.Name); fragment != nil {
				err = s.walk(fragment.SelectionSet, depthLeft, names, append(within, selection.Name))
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *shape) field(field *ast.Field, depthLeft int, names map[string]int, within []string) error {
	if field.Name == "__schema" || field.Name == "__type" {
		depthLeft = introspectionDepth
	}
	if depthLeft == 0 {
		return limits.Exceeded("query", "The depth of the query", "max-query-depth", s.limits.MaxQueryDepth)
	}
	if names[field.Alias]++; names[field.Alias] > maxRepeats {
		return apperr.New(apperr.TooLarge, "query", "The query repeats the field %s more than %d times in one place.", field.Alias, maxRepeats)
	}
	for _, argument := range field.Arguments {
		if err := checkLiteral(argument.Name, argument.Value, maxValueDepth); err != nil {
			return err
		}
	}
	if len(field.SelectionSet) == 0 {
		return nil
	}
	return s.walk(field.SelectionSet, depthLeft-1, map[string]int{}, within)
}

// checkLiteral refuses the numbers that gqlparser would panic on when it reads the arguments.
func checkLiteral(argument string, value *ast.Value, depthLeft int) error {
	if value == nil {
		return nil
	}
	if depthLeft == 0 {
		return apperr.New(apperr.TooLarge, argument, "A value is nested more than %d deep.", maxValueDepth)
	}
	if value.Kind == ast.IntValue || value.Kind == ast.FloatValue {
		if _, err := value.Value(nil); err != nil {
			return apperr.Invalidf(argument, "The number %.40s is too large for a literal; send it in a variable.", value.Raw)
		}
	}
	for _, child := range value.Children {
		if err := checkLiteral(argument, child.Value, depthLeft-1); err != nil {
			return err
		}
	}
	return nil
}
