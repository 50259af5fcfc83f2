package change

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// Decided adds steps to a batch that one decision covers whole, such as the deletion of a tenant with its accounts.
type Decided struct {
	runner Runner
	// Actor sees the facts as they were before the first step.
	Actor    *policy.Actor
	decision policy.Decision
}

// BatchDecided is Batch for steps that one decision, about target, covers.
func (r Runner) BatchDecided(
	ctx context.Context, actor *policy.Actor, action audit.Action, target ids.Ref, decide func(*policy.Actor) policy.Decision,
	steps func(Decided) error,
) (Result, error) {
	result, err := r.Batch(ctx, actor, action, func(joined Runner, plan *Plan) error {
		current := plan.Current()
		decision := decide(current)
		if err := decision.Err(); err != nil {
			return joined.Refuse(ctx, current, action, target, err)
		}
		return steps(Decided{joined, current, decision})
	})
	result.Target = target
	return result, err
}

// Step adds one step.
func (d Decided) Step(ctx context.Context, action audit.Action, target ids.Ref, write func(*Edit) error) error {
	_, err := d.runner.Run(ctx, d.Actor, action, target, func(step *Step) error {
		edit, err := step.Authorize(d.decision)
		if err != nil {
			return err
		}
		return write(edit)
	})
	return err
}
