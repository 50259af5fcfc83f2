package graphql

import (
	"cmp"
	"context"
	"reflect"
	"strings"
	"sync/atomic"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// A field costs 1. These cost more, since each runs a query, or a check of every user.
const (
	connectionCost = 100
	whoCost        = 10_000
)

func costExceeded(limit limits.Limits) error {
	return limits.Exceeded("query", "The cost of the query", "max-query-cost", limit.MaxQueryCost)
}

// checkCost refuses an operation whose pages, if full, would cost too much.
func checkCost(operation *ast.OperationDefinition, variables map[string]any, limit limits.Limits) error {
	if costOf(operation.SelectionSet, 1, variables, limit) > limit.MaxQueryCost {
		return costExceeded(limit)
	}
	return nil
}

// costOf stops counting just past the limit, so that nested pages cannot overflow it.
func costOf(selections ast.SelectionSet, pageSize int, variables map[string]any, limit limits.Limits) (cost int) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			cost += costOf(selection.SelectionSet, pageSize, variables, limit)
		case *ast.FragmentSpread:
			cost += costOf(selection.Definition.SelectionSet, pageSize, variables, limit)
		case *ast.Field:
			own, repeats, childPage := 1, 1, 1
			if selection.Name == "nodes" || selection.Name == "edges" {
				repeats = pageSize
			}
			if strings.HasSuffix(selection.Definition.Type.Name(), "Connection") {
				own, childPage = connectionCost, pageSizeOf(selection, variables, limit)
			}
			if strings.HasPrefix(selection.Name, "who") {
				own = whoCost
			}
			cost += own + repeats*costOf(selection.SelectionSet, childPage, variables, limit)
		}
	}
	return min(cost, limit.MaxQueryCost+1)
}

// pageSizeOf leaves a size that is out of range for the list itself to refuse.
func pageSizeOf(field *ast.Field, variables map[string]any, limit limits.Limits) int {
	for _, name := range []string{"first", "last"} {
		if argument := field.Arguments.ForName(name); argument != nil {
			value, _ := argument.Value.Value(variables)
			if size, err := graphql.UnmarshalInt(value); value != nil && err == nil {
				return min(max(size, 0), limit.MaxPageSize)
			}
		}
	}
	return min(paging.DefaultSize, limit.MaxPageSize)
}

// costBudget counts the values that an answer really holds. Plain lists have no page size, so
// checkCost cannot know what nesting them will cost.
type costBudget struct {
	limits limits.Limits
	// externalDecider is set if decisions on resources wait for another server, which is no work here.
	externalDecider bool
	spent           atomic.Int64
}

func (a *costBudget) exceeded() bool { return a.spent.Load() > int64(a.limits.MaxQueryCost) }

// resolve runs every field. It also classifies the field's error, so that whatever reaches the
// presenter unclassified is known to come from gqlgen.
func (a *costBudget) resolve(ctx context.Context, next graphql.Resolver) (any, error) {
	if a.exceeded() {
		return nil, costExceeded(a.limits)
	}
	result, err := a.measured(ctx, next)
	if err != nil {
		return nil, db.Classify(err)
	}
	list := reflect.ValueOf(result)
	if list.Kind() != reflect.Slice || list.Len() == 0 {
		return result, nil
	}
	if selections := graphql.GetFieldContext(ctx).Field.Selections; len(selections) > 0 {
		if a.spent.Add(int64(list.Len() * fieldCount(selections))); a.exceeded() {
			return nil, costExceeded(a.limits)
		}
	}
	return result, nil
}

// measured runs a field's resolver, and counts its time if it makes decisions that can pass over a whole
// branch, as one on deleting a group does. Lists count their own.
func (a *costBudget) measured(ctx context.Context, next graphql.Resolver) (result any, err error) {
	switch field := graphql.GetFieldContext(ctx); field.Field.Name {
	case "viewerCan", "locks", "checkResources", "creatableTypes", "checkGroup", "canCreate", "passwordStrength":
		if !a.externalDecider || field.Object != "Resource" && field.Field.Name != "checkResources" {
			stopped := budget.RunBrief(ctx, func() { result, err = next(ctx) })
			return result, cmp.Or(stopped, err)
		}
	}
	return next(ctx)
}

// fieldCount counts the fields of one item, down to the lists within it, which count for themselves.
func fieldCount(selections ast.SelectionSet) (fields int) {
	for _, selection := range selections {
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			fields += fieldCount(selection.SelectionSet)
		case *ast.FragmentSpread:
			fields += fieldCount(selection.Definition.SelectionSet)
		case *ast.Field:
			if fields++; selection.Definition.Type.Elem == nil {
				fields += fieldCount(selection.SelectionSet)
			}
		}
	}
	return fields
}
