package httpserver

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/store/db"
	"bailiwick/resolvers"
)

// This file runs operations for the two transports that can carry many answers.

// keepAliveEvery is well inside the time after which proxies drop a silent connection.
const keepAliveEvery = 15 * time.Second

// withStreams sends a request for a stream to its transport, and any other to single.
func (s *Server) withStreams(single http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		switch accept := r.Header.Get("Accept"); {
		case strings.EqualFold(r.Header.Get("Upgrade"), "websocket"):
			s.serveSocket(w, r)
		case strings.Contains(accept, eventStream) && !isUpload(r):
			s.serveEvents(w, r)
		default:
			single(w, r)
		}
	}
}

// identifier authenticates a request afresh each time. A cookie that has died ends a stream, where a
// single request would go on as anonymous.
func (s *Server) identifier(r *http.Request) func(context.Context) (*policy.Actor, error) {
	return func(ctx context.Context) (*policy.Actor, error) {
		ctx, cancel := context.WithTimeout(ctx, s.timeout)
		defer cancel()
		actor, _, err := s.authenticate(ctx, r)
		if err == nil && actor.User == nil {
			err = actor.AdmitList()
		}
		return actor, err
	}
}

// begin checks an operation and starts it. Once it has returned, a subscription misses no change.
// next waits for an answer; after the last it gives one without data, whose errors say why.
func (s *Server) begin(ctx context.Context, r *http.Request, params *graphql.RawParams) (next func() reply, errs gqlerror.List) {
	stream := &resolvers.Stream{Identify: s.identifier(r), Ended: make(chan error, 1)}
	actor, err := stream.Identify(ctx)
	if err != nil {
		return nil, gqlerror.List{s.present(ctx, err)}
	}
	ctx = resolvers.WithCall(ctx, &resolvers.Call{Actor: actor, Origin: s.originOfCall(r), Stream: stream})
	operation, errs := s.engine.prepare(ctx, params)
	switch {
	case errs != nil:
		return nil, errs
	case operation.Operation.Operation != ast.Subscription:
		return s.once(ctx, operation), nil
	}
	// A change has only scalars, so there is nothing to count; errors still need their class.
	operation.ResolverMiddleware = func(ctx context.Context, resolve graphql.Resolver) (any, error) {
		value, err := resolve(ctx)
		if err != nil {
			return nil, db.Classify(err)
		}
		return value, nil
	}
	respond, ctx := s.engine.executor.DispatchOperation(ctx, operation)
	return func() reply {
		if response := respond(ctx); response != nil && response.Errors != nil {
			return reply{errors: response.Errors}
		} else if response != nil {
			return reply{data: response.Data}
		}
		select {
		case err := <-stream.Ended:
			return s.rejection(ctx, 0, err)
		case <-ctx.Done():
			return reply{}
		}
	}, nil
}

func (s *Server) once(ctx context.Context, operation *graphql.OperationContext) func() reply {
	return func() (answer reply) {
		if operation != nil {
			ctx, cancel := context.WithTimeout(ctx, s.timeout)
			defer cancel()
			answer, operation = s.engine.execute(ctx, operation), nil
		}
		return answer
	}
}

// passes reports whether a stream has ended for a cause that another try, or another node, may not meet.
func passes(errs gqlerror.List) bool { return len(errs) > 0 && codeOf(errs[0]) == apperr.Unavailable }

// result is an answer in the form that both transports send.
func (a reply) result() any {
	return struct {
		Errors gqlerror.List   `json:"errors,omitempty"`
		Data   json.RawMessage `json:"data,omitempty"`
	}{a.errors, a.data}
}
