package directory

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// RealmUser is a new account that comes from another identity server.
type RealmUser struct {
	Draft
	KeptID        string
	EmailVerified bool
	Roles         rights.RoleChange
	// AddFactors, if set, gives the new account its second factors.
	AddFactors func(*change.Edit)
}

// CreateRealmUser is CreateUserFrom for such an account.
func (s *Service) CreateRealmUser(ctx context.Context, actor *policy.Actor, u RealmUser) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.CreateUser, ids.Ref{}, func(step *change.Step) error {
		decide := func(given policy.NewUser) policy.Decision { return step.Actor.MayCreateRealmUser(given, u.Roles) }
		edit, err := s.planUser(ctx, step, u.Draft, decide)
		if err != nil {
			return err
		}
		account, err := edit.Account(ctx)
		if err != nil {
			return err
		}
		account.KeptID, account.EmailVerified = u.KeptID, u.EmailVerified && u.Email != ""
		if changeRoles(edit.User(), u.Roles); u.AddFactors != nil {
			u.AddFactors(edit)
		}
		return s.checkRoleCount(u.Roles, len(u.Roles.Add))
	})
}
