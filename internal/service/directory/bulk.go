package directory

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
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
}

// BulkResult is the outcome for one user. Problem is nil if the change was made.
type BulkResult struct {
	ID      string
	Problem *apperr.Error
}

// bulkStep is one single-user mutation, logged under that mutation's name.
type bulkStep struct {
	action string
	run    func(*change.Work) error
}

// BulkUpdateUsers makes the whole change to each user that it may be made to, and none of it to
// the others.
func (s *Service) BulkUpdateUsers(ctx context.Context, actor *policy.Actor, userIDs []string, in BulkUserChange) (change.Result, []BulkResult, error) {
	results := []BulkResult{}
	result, err := s.Runner.Run(ctx, actor, "bulkUpdateUsers", ids.Ref{}, func(w *change.Work) error {
		steps, err := s.bulkSteps(ctx, in)
		if err = apperr.First(w.Actor.AdmitChange(), s.Limits.IDs("ids", len(userIDs)), err); err != nil {
			return err
		}
		for _, id := range userIDs {
			problem, err := w.Item(ctx, func(item *change.Work) error {
				for _, step := range steps {
					if err := item.Step(ctx, step.action, ids.User.Ref(ids.User.Parse(id)), step.run); err != nil {
						return err
					}
				}
				return nil
			})
			if err != nil {
				return err
			}
			results = append(results, BulkResult{id, problem})
		}
		return nil
	})
	return result, results, err
}

// bulkSteps orders the parts so that each finds the user live and still in scope: restoring comes
// first, and leaving groups or being deleted last.
func (s *Service) bulkSteps(ctx context.Context, c BulkUserChange) ([]bulkStep, error) {
	var steps, last []bulkStep
	if c.Action != nil {
		switch *c.Action {
		case "RESTORE":
			steps = append(steps, bulkStep{"restoreUser", func(w *change.Work) error { return s.restore(ctx, w, 0) }})
		case "BAN":
			steps = append(steps, bulkStep{"banUser", func(w *change.Work) error { return s.setBan(ctx, w, true, nil) }})
		case "UNBAN":
			steps = append(steps, bulkStep{"unbanUser", func(w *change.Work) error { return s.setBan(ctx, w, false, nil) }})
		case "APPROVE":
			steps = append(steps, bulkStep{"approveUser", func(w *change.Work) error { return s.approve(ctx, w) }})
		case "DELETE":
			last = append(last, bulkStep{"deleteUser", func(w *change.Work) error { return s.softDelete(ctx, w) }})
		default:
			return nil, apperr.Invalidf("action", "There is no such action.")
		}
	}
	if len(c.AddRoles)+len(c.RemoveRoles) > 0 {
		steps = append(steps, bulkStep{"changeUserRoles", func(w *change.Work) error { return s.changeRoles(ctx, w, c.AddRoles, c.RemoveRoles, nil) }})
	}
	if len(c.AddGroups)+len(c.RemoveGroups) > 0 {
		steps = append(steps, bulkStep{"changeUserGroups", func(w *change.Work) error { return s.changeGroups(ctx, w, c.AddGroups, c.RemoveGroups, nil) }})
	}
	if steps = append(steps, last...); len(steps) == 0 {
		return nil, apperr.Invalidf("change", "The change names nothing to do.")
	}
	return steps, apperr.First(s.Limits.AddRemove(c.AddRoles, c.RemoveRoles), s.Limits.AddRemove(c.AddGroups, c.RemoveGroups))
}
