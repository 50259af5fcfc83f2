package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

const maxBaseStrength = 100

// SystemSettingsInput changes the system settings.
type SystemSettingsInput struct {
	SiteName                 graphql.Omittable[*string]
	DefaultGroupID           graphql.Omittable[*string]
	DefaultProfileID         graphql.Omittable[*string]
	ViewKeys                 graphql.Omittable[*bool]
	RegistrationOpen         graphql.Omittable[*bool]
	RequireEmailVerification graphql.Omittable[*bool]
	RequireApproval          graphql.Omittable[*bool]
	BasePasswordStrength     graphql.Omittable[*int]
}

// UpdateSystemSettings changes the system settings.
func (s *Service) UpdateSystemSettings(ctx context.Context, actor *policy.Actor, in SystemSettingsInput) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.UpdateSystemSettings, ids.TheSystem, func(step *change.Step) error {
		next, check := step.Actor.Snapshot.System, s.Limits.Text()
		next.SiteName = patched(next.SiteName, "siteName", in.SiteName, check.Name)
		err := apperr.First(check.Err,
			patch(new(""), "defaultGroupId", in.DefaultGroupID),
			patch(&next.ViewKeys, "viewKeys", in.ViewKeys),
			patch(&next.RegistrationOpen, "registrationOpen", in.RegistrationOpen),
			patch(&next.RequireEmailVerification, "requireEmailVerification", in.RequireEmailVerification),
			patch(&next.RequireApproval, "requireApproval", in.RequireApproval),
			patch(&next.BasePasswordStrength, "basePasswordStrength", in.BasePasswordStrength))
		if next.BasePasswordStrength < 0 || next.BasePasswordStrength > maxBaseStrength {
			err = apperr.First(err, apperr.Invalidf("basePasswordStrength", "basePasswordStrength is a number from 0 to %d.", maxBaseStrength))
		}
		groupID, profileID := ids.Group.ParseOptional(in.DefaultGroupID.Value()), ids.Profile.ParseOptional(in.DefaultProfileID.Value())
		if groupID != 0 {
			next.DefaultGroupID = groupID
		}
		if in.DefaultProfileID.IsSet() {
			next.DefaultProfileID = profileID
		}
		edit, err := step.Authorize(step.Actor.MayEditSystem(next, groupID, profileID), err)
		if err != nil {
			return err
		}
		edit.SaveSystem(next)
		return nil
	})
}
