package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// onProfile runs a change to one profile. It passes nil for an unknown id, for the policy to refuse.
func (s *Service) onProfile(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, plan func(*change.Step, *snapshot.Profile) error,
) (change.Result, error) {
	target := ids.Profile.Ref(ids.Profile.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(step *change.Step) error {
		return plan(step, step.Actor.Snapshot.Profile(target.Number))
	})
}

func (s *Service) checkRoomForProfile(step *change.Step) error {
	live := 1
	for p := range step.Actor.Snapshot.Profiles() {
		if p.DeletedAt == 0 {
			live++
		}
	}
	return s.Limits.List("", "profiles", live)
}

// CreateProfileInput describes a new profile.
type CreateProfileInput struct {
	Name        string
	Description *string
	Modules     []string
}

// CreateProfile creates a profile.
func (s *Service) CreateProfile(ctx context.Context, actor *policy.Actor, in CreateProfileInput) (change.Result, error) {
	return s.Runner.Run(ctx, actor, audit.CreateProfile, ids.Ref{}, func(step *change.Step) error {
		if err := s.Limits.IDs("modules", len(in.Modules)); err != nil {
			return err
		}
		modules, check := lookUp(in.Modules, step.Actor.Snapshot.ModuleByKey), s.Limits.Text()
		next := snapshot.Profile{Name: check.Name("name", in.Name), Description: check.Prose("description", text.OrEmpty(in.Description))}
		edit, err := step.Authorize(step.Actor.MayCreateProfile(next.Name, modules), check.Err, s.checkRoomForProfile(step))
		if err != nil {
			return err
		}
		next.Modules = policy.ModuleIDs(modules)
		return edit.SaveProfile(ctx, next)
	})
}

// UpdateProfileInput changes a profile.
type UpdateProfileInput struct {
	Name          graphql.Omittable[*string]
	Description   graphql.Omittable[*string]
	AddModules    []string
	RemoveModules []string
}

// UpdateProfile changes a profile's details and modules.
func (s *Service) UpdateProfile(
	ctx context.Context, actor *policy.Actor, id string, in UpdateProfileInput, ifVersion *int,
) (change.Result, error) {
	return s.onProfile(ctx, actor, audit.UpdateProfile, id, func(step *change.Step, old *snapshot.Profile) error {
		if err := s.Limits.AddRemove(in.AddModules, in.RemoveModules); err != nil {
			return err
		}
		var next snapshot.Profile
		if old != nil {
			next = *old
		}
		snap, check := step.Actor.Snapshot, s.Limits.Text()
		next.Name = patched(next.Name, "name", in.Name, check.Name)
		next.Description = patched(next.Description, "description", in.Description, check.Prose)
		add, remove := lookUp(in.AddModules, snap.ModuleByKey), lookUp(in.RemoveModules, snap.ModuleByKey)
		edit, err := step.Authorize(step.Actor.MayEditProfile(old, next.Name, add, remove), check.Err,
			policy.CheckVersion(next.Version, ifVersion))
		if err != nil {
			return err
		}
		next.Modules = sliceutil.Edit(old.Modules, policy.ModuleIDs(add), policy.ModuleIDs(remove))
		return edit.SaveProfile(ctx, next)
	})
}

// DeleteProfile moves a profile to the recycle bin. Its users keep it, but get nothing from it.
func (s *Service) DeleteProfile(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onProfile(ctx, actor, audit.DeleteProfile, id, func(step *change.Step, old *snapshot.Profile) error {
		edit, err := step.Authorize(step.Actor.MayDeleteProfile(old))
		if err != nil {
			return err
		}
		next := *old
		next.DeletedAt = step.Now
		return edit.SaveProfile(ctx, next)
	})
}

// RestoreProfile takes a profile out of the recycle bin.
func (s *Service) RestoreProfile(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onProfile(ctx, actor, audit.RestoreProfile, id, func(step *change.Step, old *snapshot.Profile) error {
		edit, err := step.Authorize(step.Actor.MayRestoreProfile(old), s.checkRoomForProfile(step))
		if err != nil {
			return err
		}
		next := *old
		next.DeletedAt = 0
		return edit.SaveProfile(ctx, next)
	})
}
