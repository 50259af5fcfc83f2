package authzen

import (
	"context"
	"iter"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
)

// Decider is the logic that can be replaced.
type Decider interface {
	// Decide answers each question. Where it cannot, the answer is no.
	Decide(ctx context.Context, questions []policy.Question) []policy.Decision
	// Permitted returns the candidates with which the subject may do action, as Decide would.
	Permitted(
		ctx context.Context, subject *policy.Actor, candidates iter.Seq[*snapshot.Resource], many bool, action snapshot.ResourceAction,
	) (*snapshot.IDSet, error)
	// Who returns the users for whom the answer to a question is yes.
	Who(ctx context.Context, asker *policy.Actor, question policy.Question) (*snapshot.IDSet, error)
	// Guard prepares a rule for a change. The function that it returns runs under the write lock, and
	// so calls no other server.
	Guard(ctx context.Context, actor *policy.Actor, rule Rule) func(*policy.Actor) policy.Decision
}

// Rule decides on a change, with an evaluator's answers about resources.
type Rule func(actor *policy.Actor, evaluate policy.Evaluator) policy.Decision

// BuiltIn is the rules of package policy.
type BuiltIn struct{}

// Decide implements Decider.
func (BuiltIn) Decide(_ context.Context, questions []policy.Question) []policy.Decision {
	return policy.Evaluate(questions)
}

// Permitted implements Decider.
func (BuiltIn) Permitted(
	ctx context.Context, subject *policy.Actor, candidates iter.Seq[*snapshot.Resource], many bool, action snapshot.ResourceAction,
) (*snapshot.IDSet, error) {
	return policy.Scan(ctx, subject, func(a *policy.Actor) *snapshot.IDSet { return a.Permitted(candidates, many, action) })
}

// Who implements Decider.
func (BuiltIn) Who(ctx context.Context, asker *policy.Actor, question policy.Question) (*snapshot.IDSet, error) {
	return asker.Who(ctx, func(about policy.Inquiry) policy.Decision {
		question.Subject = about.Subject()
		if question.Place() == 0 && !about.MayAskSiteWide() {
			return policy.Decision{}
		}
		return policy.Evaluate([]policy.Question{question})[0]
	})
}

// Guard implements Decider.
func (BuiltIn) Guard(_ context.Context, _ *policy.Actor, rule Rule) func(*policy.Actor) policy.Decision {
	return func(actor *policy.Actor) policy.Decision { return rule(actor, policy.Evaluate) }
}
