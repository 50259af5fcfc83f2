package directory

import (
	"context"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// BulkUserAction is a change of state for many users.
type BulkUserAction string

// BulkUserChange is what to do to each user.
type BulkUserChange struct {
	Action       *BulkUserAction
	AddGroups    []string
	RemoveGroups []string
	AddRoles     []string
	RemoveRoles  []string
	// Within is the group that the roles are given or taken within.
	Within    *string
	ExpiresAt *timestamp.Time
}

// BulkResult is the outcome for one user. Problem is nil if the change was made.
type BulkResult struct {
	ID string
	// Changed is false if the user was already as the call would leave them.
	Changed bool
	Problem *apperr.Error
}

// BulkUpdateUsers makes the whole change to each user that it may be made to, and none of it to
// the others.
func (s *Service) BulkUpdateUsers(
	ctx context.Context, actor *policy.Actor, userIDs []string, in BulkUserChange,
) (change.Result, []BulkResult, error) {
	results := []BulkResult{}
	result, err := s.Runner.Batch(ctx, actor, audit.BulkUpdateUsers, func(joined change.Runner, plan *change.Plan) error {
		calls, err := s.WithRunner(joined).bulkCalls(ctx, actor, in)
		if err = apperr.First(plan.Current().AdmitChange(), s.Limits.IDs("ids", len(userIDs)), err); err != nil {
			return err
		}
		for _, id := range userIDs {
			edits := plan.UserEdits(ids.User.Parse(id))
			problem, err := plan.Item(func() error {
				for _, call := range calls {
					if _, err := call(id); err != nil {
						return err
					}
				}
				return nil
			})
			if err != nil {
				return err
			}
			results = append(results, BulkResult{id, plan.UserEdits(ids.User.Parse(id)) > edits, problem})
		}
		return nil
	})
	return result, results, err
}

// bulkCall is a mutation of a single user.
type bulkCall func(id string) (change.Result, error)

// bulkCalls orders the parts so that each finds the user live and still in scope: restoring comes
// first, and leaving groups or being deleted last.
func (s *Service) bulkCalls(ctx context.Context, actor *policy.Actor, c BulkUserChange) ([]bulkCall, error) {
	var calls, last []bulkCall
	if c.Action != nil {
		switch *c.Action {
		case "RESTORE":
			calls = append(calls, func(id string) (change.Result, error) { return s.RestoreUser(ctx, actor, id, nil) })
		case "BAN":
			calls = append(calls, func(id string) (change.Result, error) { return s.BanUser(ctx, actor, id, nil) })
		case "UNBAN":
			calls = append(calls, func(id string) (change.Result, error) { return s.UnbanUser(ctx, actor, id) })
		case "APPROVE":
			calls = append(calls, func(id string) (change.Result, error) { return s.ApproveUser(ctx, actor, id) })
		case "DELETE":
			last = append(last, func(id string) (change.Result, error) { return s.DeleteUser(ctx, actor, id, false) })
		default:
			return nil, apperr.Invalidf("action", "There is no such action.")
		}
	}
	rolesAt := len(calls)
	if len(c.AddRoles)+len(c.RemoveRoles) > 0 {
		calls = append(calls, func(id string) (change.Result, error) {
			return s.ChangeUserRoles(ctx, actor, id, c.AddRoles, c.RemoveRoles, c.Within, KeepUnlessGiven(c.ExpiresAt))
		})
	}
	if len(c.AddGroups)+len(c.RemoveGroups) > 0 {
		calls = append(calls, func(id string) (change.Result, error) {
			return s.ChangeUserGroups(ctx, actor, id, c.AddGroups, c.RemoveGroups, KeepUnlessGiven(c.ExpiresAt))
		})
	}
	// A role within a tenant needs the membership first.
	if c.Within != nil && len(c.AddRoles) > 0 && len(c.AddGroups) > 0 {
		slices.Reverse(calls[rolesAt:])
	}
	if c.ExpiresAt != nil && len(c.AddRoles)+len(c.AddGroups) == 0 {
		return nil, apperr.Invalidf("expiresAt", "An expiry needs roles or groups to add.")
	}
	if c.Within != nil && len(c.AddRoles)+len(c.RemoveRoles) == 0 {
		return nil, apperr.Invalidf("within", "within needs roles to give or take.")
	}
	if calls = append(calls, last...); len(calls) == 0 {
		return nil, apperr.Invalidf("change", "The change names nothing to do.")
	}
	return calls, apperr.First(s.Limits.AddRemove(c.AddRoles, c.RemoveRoles), s.Limits.AddRemove(c.AddGroups, c.RemoveGroups))
}
