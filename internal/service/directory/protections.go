package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// ProtectUser replaces a user's own protections; nil stands for the default ones.
func (s *Service) ProtectUser(
	ctx context.Context, actor *policy.Actor, id string, protections []snapshot.Protection,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ProtectUser, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MayProtectUser(id))
		if err != nil {
			return err
		}
		next := snapshot.ProtectionsOf(protections)
		if protections == nil {
			next = step.Actor.Snapshot.System.DefaultProtections
		}
		edit.User().Protections = next
		return nil
	})
}

// ProtectRole replaces the protections that a role gives to its users.
func (s *Service) ProtectRole(
	ctx context.Context, actor *policy.Actor, key string, protections []snapshot.Protection,
) (change.Result, error) {
	return s.onRole(ctx, actor, audit.ProtectRole, key, func(step *change.Step, old *snapshot.Role) error {
		edit, err := step.Authorize(step.Actor.MayProtectRole(old))
		if err != nil {
			return err
		}
		next := *old
		next.Protections = snapshot.ProtectionsOf(protections)
		return edit.SaveRole(ctx, next)
	})
}

// SetUserBypasses gives a user a list of bypasses of their own, which may be empty.
func (s *Service) SetUserBypasses(
	ctx context.Context, actor *policy.Actor, id string, bypasses []snapshot.Protection,
) (change.Result, error) {
	return s.setBypasses(ctx, actor, audit.SetUserBypasses, id, new(snapshot.ProtectionsOf(bypasses)))
}

// ResetUserBypasses puts a user back on the default list.
func (s *Service) ResetUserBypasses(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.setBypasses(ctx, actor, audit.ResetUserBypasses, id, nil)
}

func (s *Service) setBypasses(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, own *snapshot.Protections,
) (change.Result, error) {
	return s.onUser(ctx, actor, action, id, func(step *change.Step, id int) error {
		edit, err := step.Authorize(step.Actor.MaySetBypasses(id, own))
		if err != nil {
			return err
		}
		user := edit.User()
		if user.OwnBypasses, user.Bypasses = own != nil, 0; own != nil {
			user.Bypasses = *own
		}
		return nil
	})
}

// ProtectionSettingsInput changes the defaults for protections.
type ProtectionSettingsInput struct {
	DefaultProtections graphql.Omittable[[]snapshot.Protection]
	DefaultBypasses    graphql.Omittable[[]snapshot.Protection]
	AutoProtect        graphql.Omittable[*bool]
}

// UpdateProtectionSettings changes the defaults for protections.
func (s *Service) UpdateProtectionSettings(ctx context.Context, actor *policy.Actor, in ProtectionSettingsInput) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.UpdateProtectionSettings, ids.TheSystem, func(step *change.Step) error {
		next := step.Actor.Snapshot.System
		err := apperr.First(
			patchSet(&next.DefaultProtections, "defaultProtections", in.DefaultProtections),
			patchSet(&next.DefaultBypasses, "defaultBypasses", in.DefaultBypasses),
			patch(&next.AutoProtect, "autoProtect", in.AutoProtect))
		edit, err := step.Authorize(step.Actor.MayEditProtectionSettings(next), err)
		if err != nil {
			return err
		}
		edit.SaveSystem(next)
		return nil
	})
}

func patchSet(set *snapshot.Protections, field string, sent graphql.Omittable[[]snapshot.Protection]) error {
	switch names, isSet := sent.ValueOK(); {
	case isSet && names == nil:
		return apperr.Invalidf(field, "%s cannot be null; give an empty list for none.", field)
	case isSet:
		*set = snapshot.ProtectionsOf(names)
	}
	return nil
}
