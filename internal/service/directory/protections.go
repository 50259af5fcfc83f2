package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/change"
)

// ProtectUser replaces a user's own protections; nil stands for the default ones.
func (s *Service) ProtectUser(ctx context.Context, actor *policy.Actor, id string, protections []snapshot.Protection) (change.Result, error) {
	return s.onUser(ctx, actor, "protectUser", id, func(w *change.Work, id int) error {
		if err := w.Actor.MayProtectUser(id).Err(); err != nil {
			return err
		}
		next := snapshot.ProtectionsOf(protections)
		if protections == nil {
			next = w.Actor.Snapshot.System.DefaultProtections
		}
		return apperr.First(userRow(w).SetProtections(next).Exec(ctx), SaveUser(ctx, w, nil))
	})
}

// ProtectRole replaces the protections that a role gives to its users.
func (s *Service) ProtectRole(ctx context.Context, actor *policy.Actor, key string, protections []snapshot.Protection) (change.Result, error) {
	return s.onRole(ctx, actor, "protectRole", key, func(w *change.Work, old *snapshot.Role) error {
		if err := w.Actor.MayProtectRole(old).Err(); err != nil {
			return err
		}
		next := *old
		next.Protections = snapshot.ProtectionsOf(protections)
		return saveRole(ctx, w, w.Actor.Snapshot, old, next)
	})
}

// SetUserBypasses gives a user a list of bypasses of their own, which may be empty.
func (s *Service) SetUserBypasses(ctx context.Context, actor *policy.Actor, id string, bypasses []snapshot.Protection) (change.Result, error) {
	return s.setBypasses(ctx, actor, "setUserBypasses", id, new(snapshot.ProtectionsOf(bypasses)))
}

// ResetUserBypasses puts a user back on the default list.
func (s *Service) ResetUserBypasses(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.setBypasses(ctx, actor, "resetUserBypasses", id, nil)
}

func (s *Service) setBypasses(ctx context.Context, actor *policy.Actor, action, id string, own *snapshot.Protections) (change.Result, error) {
	return s.onUser(ctx, actor, action, id, func(w *change.Work, id int) error {
		if err := w.Actor.MaySetBypasses(id, own).Err(); err != nil {
			return err
		}
		return apperr.First(userRow(w).SetOwnBypasses(own != nil).SetBypasses(0).SetNillableBypasses(own).Exec(ctx), SaveUser(ctx, w, nil))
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
	return s.Runner.Run(ctx, actor, "updateProtectionSettings", systemRef, func(w *change.Work) error {
		next := w.Actor.Snapshot.System
		err := apperr.First(
			patchSet(&next.DefaultProtections, "defaultProtections", in.DefaultProtections),
			patchSet(&next.DefaultBypasses, "defaultBypasses", in.DefaultBypasses),
			patch(&next.AutoProtect, "autoProtect", in.AutoProtect))
		if err = apperr.First(w.Actor.MayEditProtectionSettings(next).Err(), err); err != nil {
			return err
		}
		return saveSystem(ctx, w, next)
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
