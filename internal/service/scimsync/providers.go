package scimsync

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// This file ties accounts to the provider that a token names, which attaches them at their first sign-in.

// namesProvider is also the test for ignoring a password, which for such an account is a directory's placeholder.
func namesProvider(actor *policy.Actor) bool { return actor.Caller.ProvisionsFor != "" }

func mayEditExtra(userID int) func(*policy.Actor) policy.Decision {
	return func(actor *policy.Actor) policy.Decision {
		return actor.MayEditUser(userID, policy.UserEdit{Other: true, Administrative: true})
	}
}

// claim makes an account that a request has updated the token's provider's. An externalId says who gets the account,
// so one that any other token sets is no longer that provider's.
func (c request) claim(ctx context.Context, target ids.Ref, old User, externalID string) error {
	next := c.Actor.Caller.ProvisionsFor
	if next == old.provider || next == "" && externalID == old.ExternalID {
		return nil
	}
	// A protection must not stop the deactivation that comes with the same request.
	if decision := mayEditExtra(target.Number)(c.plan.Current()); decision.Allowed {
		return c.setProvider(ctx, target, old.provider, next, decision)
	}
	return nil
}

func (c request) setProvider(ctx context.Context, target ids.Ref, old, next string, decision policy.Decision) error {
	_, err := c.directory.Runner.Run(ctx, c.Actor, audit.UpdateUser, target, func(step *change.Step) error {
		edit, err := step.Authorize(decision)
		if err == nil {
			edit.Log("provider", old, next)
			updateRow(edit, func(row *ent.ProvisionUpdateOne) { row.SetProvider(next) })
		}
		return err
	})
	return err
}
