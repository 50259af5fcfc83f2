package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
)

const maxBaseStrength = 100

var systemRef = ids.System.Ref(1)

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
	return s.Runner.Run(ctx, actor, "updateSystemSettings", systemRef, func(w *change.Work) error {
		next, check := w.Actor.Snapshot.System, s.Limits.Text()
		next.SiteName = patched(next.SiteName, "siteName", in.SiteName, check.Name)
		err := apperr.First(check.Err,
			patch(new(""), "defaultGroupId", in.DefaultGroupID),
			patch(&next.ViewKeys, "viewKeys", in.ViewKeys),
			patch(&next.RegistrationOpen, "registrationOpen", in.RegistrationOpen),
			patch(&next.RequireEmailVerification, "requireEmailVerification", in.RequireEmailVerification),
			patch(&next.RequireApproval, "requireApproval", in.RequireApproval),
			patch(&next.BasePasswordStrength, "basePasswordStrength", in.BasePasswordStrength))
		if next.BasePasswordStrength < 0 || next.BasePasswordStrength > maxBaseStrength {
			err = apperr.Invalidf("basePasswordStrength", "basePasswordStrength is a number from 0 to %d.", maxBaseStrength)
		}
		groupID, profileID := ids.Group.ParseOptional(in.DefaultGroupID.Value()), ids.Profile.ParseOptional(in.DefaultProfileID.Value())
		if groupID != 0 {
			next.DefaultGroupID = groupID
		}
		if in.DefaultProfileID.IsSet() {
			next.DefaultProfileID = profileID
		}
		if err = apperr.First(w.Actor.MayEditSystem(next, groupID, profileID).Err(), err); err != nil {
			return err
		}
		return saveSystem(ctx, w, next)
	})
}

func saveSystem(ctx context.Context, w *change.Work, next snapshot.System) error {
	old := w.Actor.Snapshot.System
	if next == old {
		return nil
	}
	return apperr.First(w.SetSystem(ctx, next), w.Record(ctx, compareAll(loggedSystem(old), loggedSystem(next))))
}

func loggedSystem(s snapshot.System) object {
	return object{
		"siteName": s.SiteName, "defaultGroup": ids.Group.Format(s.DefaultGroupID), "defaultProfile": optionalID(ids.Profile, s.DefaultProfileID),
		"registrationOpen": s.RegistrationOpen, "requireEmailVerification": s.RequireEmailVerification, "requireApproval": s.RequireApproval,
		"basePasswordStrength": s.BasePasswordStrength, "viewKeys": s.ViewKeys,
		"defaultProtections": s.DefaultProtections.Names(), "defaultBypasses": s.DefaultBypasses.Names(), "autoProtect": s.AutoProtect,
	}
}
