package graphql

import (
	"context"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/executor"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/parser"
	"github.com/vektah/gqlparser/v2/validator"
	"github.com/vektah/gqlparser/v2/validator/rules"

	"bailiwick/graph"
	"bailiwick/graph/model"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/limits"
	"bailiwick/resolvers"
)

// Together these bound the memory of the query cache.
const (
	cachedQueries      = 500
	longestCachedQuery = 4096
)

// tokensPerField leaves room for arguments, while keeping a parser from nesting without end.
const tokensPerField = 30

// Schema returns the schema as it is served.
func Schema() *ast.Schema {
	schema := *graph.NewExecutableSchema(graph.Config{}).Schema()
	// gqlparser declares @defer for every schema, but each request here gets one whole answer.
	schema.Directives = maps.Clone(schema.Directives)
	delete(schema.Directives, "defer")
	return &schema
}

// engine checks and runs GraphQL operations, whatever they arrive by.
type engine struct {
	schema       *ast.Schema
	executor     *executor.Executor
	documents    *lru.Cache[string, *ast.QueryDocument]
	limits       limits.Limits
	services     *model.Services
	presentError graphql.ErrorPresenterFunc
}

func newEngine(services *model.Services, limit limits.Limits, present graphql.ErrorPresenterFunc) *engine {
	e := &engine{schema: Schema(), limits: limit, services: services, presentError: present}
	e.documents, _ = lru.New[string, *ast.QueryDocument](cachedQueries) // fails only for a size below 1
	e.executor = executor.New(graph.NewExecutableSchema(graph.Config{Schema: e.schema, Resolvers: resolvers.Root{Services: services}}))
	e.executor.SetErrorPresenter(present)
	e.executor.SetRecoverFunc(recoverPanic)
	return e
}

func recoverPanic(_ context.Context, value any) error {
	return apperr.From(fmt.Errorf("panic: %v\n%s", value, debug.Stack()))
}

// prepare does all that comes before execution. The limits come first, as validating an oversized
// query is itself slow.
func (e *engine) prepare(ctx context.Context, params *graphql.RawParams) (*graphql.OperationContext, gqlerror.List) {
	operation, errs := e.plan(params)
	var presented gqlerror.List
	for _, err := range errs[:min(len(errs), maxRequestErrors)] {
		presented = append(presented, e.presentError(ctx, err))
	}
	return operation, presented
}

const maxRequestErrors = 20

func (e *engine) plan(params *graphql.RawParams) (*graphql.OperationContext, []error) {
	document, errs := e.document(params.Query)
	if errs != nil {
		return nil, errs
	}
	operation := document.Operations.ForName(params.OperationName)
	if operation == nil {
		return nil, []error{apperr.Invalidf("operationName", "operationName must name one of the query's operations.")}
	}
	variables, err := coerceVariables(e.schema, operation, params.Variables)
	if err == nil {
		err = checkCost(operation, variables, e.limits)
	}
	if err != nil {
		return nil, []error{err}
	}
	return &graphql.OperationContext{
		RawQuery: params.Query, OperationName: params.OperationName, Doc: document, Operation: operation, Variables: variables,
		RecoverFunc:            recoverPanic,
		RootResolverMiddleware: func(ctx context.Context, next graphql.RootResolver) graphql.Marshaler { return next(ctx) },
	}, nil
}

func (e *engine) document(query string) (*ast.QueryDocument, []error) {
	if document, cached := e.documents.Get(query); cached {
		return document, nil
	}
	tokenLimit := e.limits.MaxQueryFields * tokensPerField
	document, err := parser.ParseQueryWithTokenLimit(&ast.Source{Input: query}, tokenLimit)
	if err != nil && strings.Contains(err.Error(), "exceeded token limit") {
		err = limits.Exceeded("query", "The number of tokens in the query", "30 times max-query-fields", tokenLimit)
	} else if err != nil && strings.Contains(err.Error(), "exceeded maximum nesting depth") {
		err = limits.Exceeded("query", "The depth of the query", "max-query-depth", e.limits.MaxQueryDepth)
	}
	if err == nil {
		err = checkShape(document, e.limits)
	}
	if err != nil {
		return nil, []error{err}
	}
	var errs []error
	for _, err := range validator.ValidateWithRules(e.schema, document, rules.NewDefaultRules()) {
		errs = append(errs, err)
	}
	if errs == nil && len(query) <= longestCachedQuery {
		e.documents.Add(query, document)
	}
	return document, errs
}

func (e *engine) execute(ctx context.Context, operation *graphql.OperationContext, caller budget.Caller) reply {
	values := &costBudget{limits: e.limits, externalDecider: e.services.Log.ExternalDecider}
	operation.ResolverMiddleware = values.resolve
	ctx = e.services.Scheduler.Open(ctx, caller, e.limits.Work(caller.UserID))
	respond, ctx := e.executor.DispatchOperation(ctx, operation)
	response := respond(ctx)
	switch {
	case response == nil:
		return reply{errors: gqlerror.List{e.presentError(ctx, apperr.DatabaseDown(ctx.Err()))}}
	case values.exceeded():
		// Every field that was still to come has failed alike.
		response.Errors = append(slices.DeleteFunc(response.Errors, func(err *gqlerror.Error) bool { return codeOf(err) == apperr.TooLarge }),
			e.presentError(ctx, costExceeded(e.limits)))
	}
	if response.Data == nil {
		response.Data = []byte("null")
	}
	return reply{data: response.Data, errors: response.Errors}
}
