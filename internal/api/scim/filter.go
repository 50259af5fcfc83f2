package scim

import (
	"encoding/json"
	"slices"
	"strings"
	"time"

	scimerrors "github.com/elimity-com/scim/errors"
	"github.com/elimity-com/scim/schema"
	"github.com/scim2/filter-parser/v2"

	"bailiwick/internal/base/text"
)

// The library's own matching misses the parts of a list's items, and lets an unknown list pass.

type matcher func(document) bool

func badFilter(detail string) error { return problem(scimerrors.ScimTypeInvalidFilter, detail) }

// compile refuses all that it could not evaluate, before any resource is looked at.
func (k kind) compile(expression filter.Expression) (matcher, error) {
	switch e := expression.(type) {
	case *filter.LogicalExpression:
		left, err := k.compile(e.Left)
		if err != nil {
			return nil, err
		}
		right, err := k.compile(e.Right)
		if e.Operator == filter.AND {
			return func(d document) bool { return left(d) && right(d) }, err
		}
		return func(d document) bool { return left(d) || right(d) }, err
	case *filter.NotExpression:
		inner, err := k.compile(e.Expression)
		return func(d document) bool { return !inner(d) }, err
	case *filter.ValuePath:
		at, found := k.locate(e.AttributePath)
		if !found {
			return nil, badFilter("There is no attribute " + e.AttributePath.String() + ".")
		}
		inner, err := at.within().compile(e.ValueFilter)
		return anyItem(at, inner), err
	case *filter.AttributeExpression:
		return k.compileComparison(*e)
	}
	return nil, badFilter("The filter cannot be run.")
}

func anyItem(at location, matches matcher) matcher {
	return func(d document) bool {
		return slices.ContainsFunc(at.values(d), func(value any) bool {
			item, isComplex := value.(document)
			return isComplex && matches(item)
		})
	}
}

func (k kind) compileComparison(e filter.AttributeExpression) (matcher, error) {
	at, found := k.locate(e.AttributePath)
	part := e.AttributePath.SubAttributeName()
	switch {
	case !found || at.attribute.Name() == "password" || part != "" && !at.attribute.HasSubAttributes():
		return nil, badFilter("There is no attribute " + e.AttributePath.String() + " to filter by.")
	case e.Operator == filter.NE:
		e.Operator = filter.EQ
		return k.compile(&filter.NotExpression{Expression: &e})
	case e.Operator == filter.EQ && e.CompareValue == nil:
		e.Operator = filter.PR
		return k.compile(&filter.NotExpression{Expression: &e})
	case e.Operator == filter.PR && part == "":
		return func(d document) bool { return len(at.values(d)) > 0 }, nil
	case at.attribute.HasSubAttributes():
		if e.AttributePath = (filter.AttributePath{AttributeName: part}); part == "" {
			e.AttributePath.AttributeName = "value"
		}
		inner, err := at.within().compileComparison(e)
		return anyItem(at, inner), err
	}
	holds, err := comparison(at.attribute, e.Operator, literal(e.CompareValue))
	return func(d document) bool { return slices.ContainsFunc(at.values(d), holds) }, err
}

// literal undoes a string's escapes, which the parser leaves in.
func literal(value any) any {
	if escaped, isText := value.(string); isText {
		_ = json.Unmarshal([]byte(`"`+escaped+`"`), &value) // the parser has checked them
	}
	return value
}

var orderings = map[filter.CompareOperator]func(int) bool{
	filter.EQ: func(c int) bool { return c == 0 },
	filter.GT: func(c int) bool { return c > 0 }, filter.GE: func(c int) bool { return c >= 0 },
	filter.LT: func(c int) bool { return c < 0 }, filter.LE: func(c int) bool { return c <= 0 },
}

var containments = map[filter.CompareOperator]func(whole, part string) bool{
	filter.CO: strings.Contains, filter.SW: strings.HasPrefix, filter.EW: strings.HasSuffix,
}

func comparison(attribute schema.CoreAttribute, operator filter.CompareOperator, wanted any) (func(any) bool, error) {
	written, isText := wanted.(string)
	ordered, contains := orderings[operator], containments[operator]
	switch attribute.AttributeType() {
	case "boolean":
		if flag, invalid := attribute.ValidateSingular(wanted); invalid == nil && operator == filter.EQ {
			return func(value any) bool { return value == flag }, nil
		}
	case "dateTime":
		if instant, err := time.Parse(time.RFC3339Nano, written); err == nil && ordered != nil {
			return func(value any) bool {
				at, isTime := value.(time.Time)
				return isTime && ordered(at.Compare(instant))
			}, nil
		}
	default:
		fold := text.Fold
		if attribute.CaseExact() {
			fold = func(s string) string { return s }
		}
		if written = fold(written); isText {
			return func(value any) bool {
				have, _ := value.(string)
				return contains != nil && contains(fold(have), written) || ordered != nil && ordered(strings.Compare(fold(have), written))
			}, nil
		}
	}
	return nil, badFilter(attribute.Name() + " cannot be compared in that way.")
}

// equalities returns the values that a filter demands, by their paths in lower case. Whatever it
// matches has them all.
func equalities(expression filter.Expression) map[string]any {
	found := map[string]any{}
	var collect func(prefix string, expression filter.Expression)
	collect = func(prefix string, expression filter.Expression) {
		switch e := expression.(type) {
		case *filter.LogicalExpression:
			if e.Operator == filter.AND {
				collect(prefix, e.Left)
				collect(prefix, e.Right)
			}
		case *filter.ValuePath:
			collect(e.AttributePath.AttributeName+".", e.ValueFilter)
		case *filter.AttributeExpression:
			if path := e.AttributePath; e.Operator == filter.EQ {
				path.URIPrefix = nil
				found[strings.ToLower(prefix+path.String())] = literal(e.CompareValue)
			}
		}
	}
	collect("", expression)
	return found
}
