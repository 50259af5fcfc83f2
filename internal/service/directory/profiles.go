package directory

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/profile"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
)

// onProfile runs a change to one profile. It passes nil for an unknown id, for the policy to refuse.
func (s *Service) onProfile(ctx context.Context, actor *policy.Actor, action, id string, run func(*change.Work, *snapshot.Profile) error) (change.Result, error) {
	target := ids.Profile.Ref(ids.Profile.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(w *change.Work) error { return run(w, w.Actor.Snapshot.Profile(target.Number)) })
}

func editProfile(w *change.Work) *ent.ProfileUpdate {
	w.Touch(ids.Profile, w.Target.Number)
	return w.Profile.Update().Where(profile.ID(w.Target.Number)).AddVersion(1)
}

func (s *Service) checkRoomForProfile(w *change.Work) error {
	live := 1
	for p := range w.Actor.Snapshot.Profiles() {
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
	return s.Runner.Run(ctx, actor, "createProfile", ids.Ref{}, func(w *change.Work) error {
		if err := s.Limits.IDs("modules", len(in.Modules)); err != nil {
			return err
		}
		modules, check := lookUp(in.Modules, w.Actor.Snapshot.ModuleByKey), s.Limits.Text()
		next := snapshot.Profile{Name: check.Name("name", in.Name), Description: check.Prose("description", text.OrEmpty(in.Description))}
		if err := apperr.First(w.Actor.MayCreateProfile(next.Name, modules).Err(), check.Err, s.checkRoomForProfile(w)); err != nil {
			return err
		}
		next.Modules = policy.ModuleIDs(modules)
		row, err := w.Profile.Create().SetName(next.Name).SetDescription(next.Description).SetModules(next.Modules).Save(ctx)
		if err != nil {
			return err
		}
		w.Target = ids.Profile.Ref(row.ID)
		w.Touch(ids.Profile, row.ID)
		return w.Record(ctx, compareAll(nil, loggedProfile(w.Actor.Snapshot, &next)))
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
func (s *Service) UpdateProfile(ctx context.Context, actor *policy.Actor, id string, in UpdateProfileInput, ifVersion *int) (change.Result, error) {
	return s.onProfile(ctx, actor, "updateProfile", id, func(w *change.Work, old *snapshot.Profile) error {
		if err := s.Limits.AddRemove(in.AddModules, in.RemoveModules); err != nil {
			return err
		}
		var next snapshot.Profile
		if old != nil {
			next = *old
		}
		snap, check := w.Actor.Snapshot, s.Limits.Text()
		next.Name = patched(next.Name, "name", in.Name, check.Name)
		next.Description = patched(next.Description, "description", in.Description, check.Prose)
		add, remove := lookUp(in.AddModules, snap.ModuleByKey), lookUp(in.RemoveModules, snap.ModuleByKey)
		if err := apperr.First(w.Actor.MayEditProfile(old, next.Name, add, remove).Err(), check.Err, policy.CheckVersion(next.Version, ifVersion)); err != nil {
			return err
		}
		next.Modules = slices.Concat(sliceutil.Without(old.Modules, policy.ModuleIDs(remove)), sliceutil.Without(policy.ModuleIDs(add), old.Modules))
		changes := compareAll(loggedProfile(snap, old), loggedProfile(snap, &next))
		if len(changes) == 0 {
			return nil
		}
		return apperr.First(editProfile(w).SetName(next.Name).SetDescription(next.Description).SetModules(next.Modules).Exec(ctx), w.Record(ctx, changes))
	})
}

// DeleteProfile moves a profile to the recycle bin. Its users keep it, but get nothing from it.
func (s *Service) DeleteProfile(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onProfile(ctx, actor, "deleteProfile", id, func(w *change.Work, old *snapshot.Profile) error {
		if err := w.Actor.MayDeleteProfile(old).Err(); err != nil {
			return err
		}
		return apperr.First(editProfile(w).SetDeletedAt(w.Now).Exec(ctx), w.Record(ctx, nil))
	})
}

// RestoreProfile takes a profile out of the recycle bin.
func (s *Service) RestoreProfile(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.onProfile(ctx, actor, "restoreProfile", id, func(w *change.Work, old *snapshot.Profile) error {
		if err := apperr.First(w.Actor.MayRestoreProfile(old).Err(), s.checkRoomForProfile(w)); err != nil {
			return err
		}
		return apperr.First(editProfile(w).SetDeletedAt(0).Exec(ctx), w.Record(ctx, nil))
	})
}
