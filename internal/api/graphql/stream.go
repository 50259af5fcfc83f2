package graphql

import (
	"context"
	"encoding/json"
	"net/http"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/store/db"
	"bailiwick/resolvers"
)

// This file runs operations for the two transports that can carry many answers.

// keepAliveEvery is well inside the time after which proxies drop an idle connection.
const keepAliveEvery = 15 * time.Second

// reauthenticator authenticates a request afresh each time. A cookie that has become invalid ends a stream, where a
// single request would go on as anonymous.
func (h *Handler) reauthenticator(r *http.Request) func(context.Context) (*policy.Actor, error) {
	return func(ctx context.Context) (*policy.Actor, error) {
		ctx, cancel := context.WithTimeout(ctx, h.Timeout)
		defer cancel()
		actor, _, err := h.Auth.Authenticate(ctx, r)
		if err == nil && actor.User == nil {
			err = actor.AdmitList()
		}
		return actor, err
	}
}

// begin checks an operation and starts it. Once it has returned, a subscription misses no change.
// next waits for an answer; after the last it gives one without data, whose errors say why.
func (h *Handler) begin(ctx context.Context, r *http.Request, params *graphql.RawParams) (next func() reply, errs gqlerror.List) {
	stream := &resolvers.Stream{Identify: h.reauthenticator(r), Ended: make(chan error, 1)}
	actor, err := stream.Identify(ctx)
	if err != nil {
		return nil, gqlerror.List{h.presentError(ctx, err)}
	}
	ctx = resolvers.WithCall(ctx, &resolvers.Call{Actor: actor, Origin: h.Auth.Origin(r), Stream: stream})
	operation, errs := h.engine.prepare(ctx, params)
	switch {
	case errs != nil:
		return nil, errs
	case operation.Operation.Operation != ast.Subscription:
		return h.once(ctx, operation, h.Auth.Caller(r, actor)), nil
	}
	// A change has only scalars, so there is nothing to count; errors still need their class.
	operation.ResolverMiddleware = func(ctx context.Context, resolve graphql.Resolver) (any, error) {
		value, err := resolve(ctx)
		if err != nil {
			return nil, db.Classify(err)
		}
		return value, nil
	}
	// A stream lasts, so its work takes turns but has no limit.
	ctx = h.Services.Scheduler.Open(ctx, h.Auth.Caller(r, actor), budget.Limit{})
	respond, ctx := h.engine.executor.DispatchOperation(ctx, operation)
	return func() reply {
		if response := respond(ctx); response != nil && response.Errors != nil {
			return reply{errors: response.Errors}
		} else if response != nil {
			return reply{data: response.Data}
		}
		select {
		case err := <-stream.Ended:
			return h.rejection(ctx, 0, err)
		case <-ctx.Done():
			return reply{}
		}
	}, nil
}

func (h *Handler) once(ctx context.Context, operation *graphql.OperationContext, caller budget.Caller) func() reply {
	return func() (answer reply) {
		if operation != nil {
			ctx, cancel := context.WithTimeout(ctx, h.Timeout)
			defer cancel()
			answer, operation = h.engine.execute(ctx, operation, caller), nil
		}
		return answer
	}
}

// isRetryable reports whether a stream has ended for a cause that another try, or another node, may not meet.
func isRetryable(errs gqlerror.List) bool {
	return len(errs) > 0 && codeOf(errs[0]) == apperr.Unavailable
}

// result is an answer in the form that both transports send.
func (a reply) result() any {
	return struct {
		Errors gqlerror.List   `json:"errors,omitempty"`
		Data   json.RawMessage `json:"data,omitempty"`
	}{a.errors, a.data}
}
