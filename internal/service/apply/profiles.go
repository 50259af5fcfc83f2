package apply

import (
	"context"
	"maps"
	"slices"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

func (r *run) profiles(ctx context.Context, wanted []profile) {
	var present []profile
	r.try(0, "profiles", func() error {
		settings, err := r.plan.ReadProfileSettings(ctx)
		present = describeProfiles(r.actor, settings)
		return err
	})
	byName := map[string]profile{}
	for _, p := range present {
		byName[text.Fold(p.Name)] = p
	}
	for _, p := range wanted {
		old, exists := byName[text.Fold(p.Name)]
		if !exists && p.Was != nil {
			old = byName[text.Fold(*p.Was)]
			delete(byName, text.Fold(*p.Was))
		}
		r.try(p.Line, label("profile", p.Name), func() error { return r.profile(ctx, p, old) })
	}
}

// profile creates the profile if present is blank.
func (r *run) profile(ctx context.Context, wanted, present profile) error {
	var modules []string
	for _, key := range wanted.Modules {
		found, err := r.liveModule(key)
		if err != nil {
			return err
		}
		modules = append(modules, found.Key)
	}
	if present.id == 0 {
		created, err := r.directory.CreateProfile(ctx, r.actor, directory.CreateProfileInput{
			Name: wanted.Name, Description: wanted.Description, Modules: modules,
		})
		if err := r.track(created, err); err != nil {
			return err
		}
		present = profile{
			id: created.Target.Number, Name: wanted.Name,
			Description: &r.actor.Snapshot.Profile(created.Target.Number).Description, Modules: modules,
		}
	}
	needed := false
	in := directory.UpdateProfileInput{
		Name: fieldIfDiffers(&needed, &wanted.Name, &present.Name), Description: fieldIfDiffers(&needed, wanted.Description, present.Description),
	}
	if wanted.Modules != nil {
		in.AddModules, in.RemoveModules = without(modules, present.Modules), without(present.Modules, modules)
	}
	err := r.claim("profile", present.id, wanted.Line)
	if err == nil && (needed || len(in.AddModules)+len(in.RemoveModules) > 0) {
		err = r.track(r.directory.UpdateProfile(ctx, r.actor, ids.Profile.Format(present.id), in, nil))
	}
	if err == nil && wanted.Settings != nil {
		err = r.profileSettings(ctx, wanted.Settings, present)
	}
	return err
}

func without(keys, others []string) []string {
	return slices.DeleteFunc(slices.Clone(keys), func(key string) bool { return slices.Contains(others, key) })
}

func (r *run) profileSettings(ctx context.Context, wanted map[string]rawjson.Object, present profile) error {
	next := map[string]rawjson.Object{}
	for key := range present.Settings {
		next[key] = nil
	}
	for _, key := range slices.Sorted(maps.Keys(wanted)) {
		found, err := r.liveModule(key)
		if err != nil {
			return err
		} else if next[found.Key] != nil {
			return apperr.Invalidf("", "The settings of %s are listed twice.", found.Key)
		}
		next[found.Key] = wanted[key]
	}
	for _, key := range slices.Sorted(maps.Keys(next)) {
		if patch := patchTo(next[key], present.Settings[key]); len(patch) > 0 {
			if err := r.track(r.directory.SetProfileSettings(ctx, r.actor, ids.Profile.Format(present.id), key, rawjson.Of(patch))); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *run) pruneProfiles(ctx context.Context, section []profile) {
	for _, p := range r.actor.Profiles(false) {
		if section != nil && p.ID != r.actor.Snapshot.System.DefaultProfileID {
			r.prune("profile", p.ID, p.Name, func() (change.Result, error) {
				return r.directory.DeleteProfile(ctx, r.actor, ids.Profile.Format(p.ID))
			})
		}
	}
}
