// Package resolvers connects the schema's root fields to the services. Each decodes its arguments,
// calls one function and encodes the result; none holds a rule.
package resolvers

import (
	"cmp"
	"context"

	"bailiwick/graph"
	"bailiwick/graph/model"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/change"
)

// Root is the schema's resolver.
type Root struct{ *model.Services }

type (
	query    Root
	mutation Root
)

// Query returns the resolver of queries.
func (r Root) Query() graph.QueryResolver { return query(r) }

// Mutation returns the resolver of mutations.
func (r Root) Mutation() graph.MutationResolver { return mutation(r) }

// Call is the state of one request.
type Call struct {
	// Actor moves on with each mutation, so that the next one starts from its outcome.
	Actor  *policy.Actor
	Origin account.Origin
	// Sent holds the request's cookies.
	Sent account.Cookies
	// Cookie is set by a sign-in that asks for one, and SignedOut by signing out.
	Cookie    *account.Session
	SignedOut bool
	// Stream is set by a transport that can carry a subscription.
	Stream *Stream
}

type callKey struct{}

// WithCall attaches the request's state. Resolvers fail without it.
func WithCall(ctx context.Context, call *Call) context.Context {
	return context.WithValue(ctx, callKey{}, call)
}

func callOf(ctx context.Context) *Call { return ctx.Value(callKey{}).(*Call) }

func actorOf(ctx context.Context) *policy.Actor { return callOf(ctx).Actor }

// view is for queries whose service admits the caller itself.
func (q query) view(ctx context.Context) *model.RequestView {
	return &model.RequestView{Services: q.Services, Actor: actorOf(ctx)}
}

// read answers a query that anonymous callers may try.
func read[T any](ctx context.Context, q query, answer func(*model.RequestView) T) (none T, err error) {
	view := q.view(ctx)
	if err := view.Actor.AdmitRead(); err != nil {
		return none, err
	}
	return answer(view), nil
}

// check answers a check… query, or gives null if the caller may not ask about as.
func check(ctx context.Context, as *string, decide func(policy.Inquiry) policy.Decision) (*policy.Decision, error) {
	actor := actorOf(ctx)
	if err := actor.AdmitRead(); err != nil {
		return nil, err
	}
	inquiry, permitted, err := actor.About(as)
	if !permitted {
		return nil, err
	}
	return new(inquiry.Answer(decide(inquiry))), nil
}

// payload returns a function that turns a service's outcome into a mutation's payload.
func payload[P any](
	ctx context.Context, m mutation, encode func(view *model.RequestView, target int) *P,
) func(change.Result, error) (*P, error) {
	return func(result change.Result, err error) (*P, error) {
		if err != nil {
			return nil, err
		}
		callOf(ctx).Actor = result.Actor
		return encode(&model.RequestView{Services: m.Services, Actor: result.Actor}, result.Target.Number), nil
	}
}

func (m mutation) done(ctx context.Context) func(change.Result, error) (*model.Done, error) {
	return payload(ctx, m, func(*model.RequestView, int) *model.Done { return &model.Done{Ok: true} })
}

// deleted names the result's target, or id if the deleted thing is not the target.
func (m mutation) deleted(ctx context.Context, id string) func(change.Result, error) (*model.DeletedPayload, error) {
	return func(result change.Result, err error) (*model.DeletedPayload, error) {
		return payload(ctx, m, func(*model.RequestView, int) *model.DeletedPayload {
			return &model.DeletedPayload{ID: cmp.Or(id, result.Target.String())}
		})(result, err)
	}
}

// given reads an argument for which null means the zero value.
func given[T any](argument *T) (value T) {
	if argument != nil {
		value = *argument
	}
	return value
}
