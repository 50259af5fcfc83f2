package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

func (q query) Module(ctx context.Context, key string) (*model.Module, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Module { return s.Module(s.Actor.Snapshot.ModuleByKey(key)) })
}

func (q query) Modules(ctx context.Context, deleted *bool) ([]*model.Module, error) {
	return read(ctx, q, func(s *model.RequestView) []*model.Module { return s.Modules(s.Actor.Modules(given(deleted))) })
}

func (q query) Profile(ctx context.Context, id string) (*model.Profile, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Profile {
		return s.Profile(s.Actor.Snapshot.Profile(ids.Profile.Parse(id)))
	})
}

func (q query) Profiles(ctx context.Context, deleted *bool) ([]*model.Profile, error) {
	return read(ctx, q, func(s *model.RequestView) []*model.Profile { return s.Profiles(given(deleted)) })
}

func (query) CheckModule(ctx context.Context, key string, as *string) (*policy.Decision, error) {
	return check(ctx, as, func(i policy.Inquiry) policy.Decision { return i.CheckModule(key) })
}

func (q query) WhoCanAccessModule(ctx context.Context, key string, first *int, after *string) (*model.ContactConnection, error) {
	return q.everybody(ctx, first, after, func(i policy.Inquiry) policy.Decision { return i.CheckModule(key) })
}

func (m mutation) module(ctx context.Context) func(change.Result, error) (*model.ModulePayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.ModulePayload {
		return &model.ModulePayload{Module: s.Module(s.Actor.Snapshot.Module(id))}
	})
}

func (m mutation) profile(ctx context.Context) func(change.Result, error) (*model.ProfilePayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.ProfilePayload {
		return &model.ProfilePayload{Profile: s.Profile(s.Actor.Snapshot.Profile(id))}
	})
}

func (m mutation) RegisterModule(ctx context.Context, input directory.ModuleManifest, onlyIfNew *bool) (*model.ModulePayload, error) {
	if given(onlyIfNew) {
		return m.module(ctx)(m.Directory.RegisterNewModule(ctx, actorOf(ctx), input))
	}
	return m.module(ctx)(m.Directory.RegisterModule(ctx, actorOf(ctx), input))
}

func (m mutation) DeleteModule(ctx context.Context, key string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteModule(ctx, actorOf(ctx), key))
}

func (m mutation) RestoreModule(ctx context.Context, key string) (*model.ModulePayload, error) {
	return m.module(ctx)(m.Directory.RestoreModule(ctx, actorOf(ctx), key))
}

func (m mutation) CreateProfile(ctx context.Context, input directory.CreateProfileInput) (*model.ProfilePayload, error) {
	return m.profile(ctx)(m.Directory.CreateProfile(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateProfile(
	ctx context.Context, id string, input directory.UpdateProfileInput, ifVersion *int,
) (*model.ProfilePayload, error) {
	return m.profile(ctx)(m.Directory.UpdateProfile(ctx, actorOf(ctx), id, input, ifVersion))
}

func (m mutation) DeleteProfile(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteProfile(ctx, actorOf(ctx), id))
}

func (m mutation) RestoreProfile(ctx context.Context, id string) (*model.ProfilePayload, error) {
	return m.profile(ctx)(m.Directory.RestoreProfile(ctx, actorOf(ctx), id))
}

func (m mutation) SetUserProfile(ctx context.Context, userID, profileID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserProfile(ctx, actorOf(ctx), userID, &profileID))
}

func (m mutation) ClearUserProfile(ctx context.Context, userID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserProfile(ctx, actorOf(ctx), userID, nil))
}

func (m mutation) SetUserModuleAccess(ctx context.Context, userID, module string, access snapshot.Override) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserModuleAccess(ctx, actorOf(ctx), userID, module, access))
}

func (m mutation) SetProfileSettings(ctx context.Context, profileID, module string, values rawjson.Value) (*model.ProfilePayload, error) {
	return m.profile(ctx)(m.Directory.SetProfileSettings(ctx, actorOf(ctx), profileID, module, values))
}

func (m mutation) SetUserSettings(ctx context.Context, userID, module string, values rawjson.Value) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserSettings(ctx, actorOf(ctx), userID, module, values))
}

func (m mutation) SetUserAttributes(ctx context.Context, userID string, values rawjson.Value) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserAttributes(ctx, actorOf(ctx), userID, values))
}
