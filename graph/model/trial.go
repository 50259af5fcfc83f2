package model

import (
	"context"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/directory"
)

// ProviderTrial shows a trial that the service has given to the actor.
func (s *RequestView) ProviderTrial(ctx context.Context, trial *account.Trial) (*ProviderTrial, error) {
	if trial == nil {
		return nil, nil
	}
	roles := sliceutil.Map(trial.Mapped.RoleKeys, func(name string) rights.Holding { return directory.MappedRole(s.Actor.Snapshot, name) })
	shown := &ProviderTrial{
		Outcome: trial.Outcome, Problem: text.Optional(trial.Problem), Detail: text.Optional(trial.Detail),
		Groups: visible(trial.Mapped.GroupIDs, s.Group), Roles: visible(roles, s.roleAssignment),
	}
	if p := trial.Person; p != nil {
		shown.Person = &TrialPerson{
			Subject: p.Subject, ExternalID: text.Optional(p.ExternalID), Login: text.Optional(p.Login), Email: text.Optional(p.Email),
			EmailTrusted: trial.EmailTrusted, FirstName: text.Optional(p.FirstName), LastName: text.Optional(p.LastName),
			Groups: p.Groups, Claims: rawjson.Of(p.Claims),
		}
	}
	var err error
	shown.Account, err = s.User(ctx, trial.UserID)
	return shown, err
}
