package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/service/directory"
)

func (q query) ProtectionSettings(ctx context.Context) (*model.ProtectionSettings, error) {
	return read(ctx, q, func(s *model.RequestView) *model.ProtectionSettings { return s.ProtectionSettings() })
}

func (m mutation) ProtectUser(ctx context.Context, userID string, protections []snapshot.Protection) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ProtectUser(ctx, actorOf(ctx), userID, protections))
}

func (m mutation) ProtectRole(ctx context.Context, key string, protections []snapshot.Protection) (*model.RolePayload, error) {
	return m.role(ctx)(m.Directory.ProtectRole(ctx, actorOf(ctx), key, protections))
}

func (m mutation) SetUserBypasses(ctx context.Context, userID string, bypasses []snapshot.Protection) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserBypasses(ctx, actorOf(ctx), userID, bypasses))
}

func (m mutation) ResetUserBypasses(ctx context.Context, userID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ResetUserBypasses(ctx, actorOf(ctx), userID))
}

func (m mutation) UpdateProtectionSettings(
	ctx context.Context, input directory.ProtectionSettingsInput,
) (*model.ProtectionSettingsPayload, error) {
	return payload(ctx, m, func(s *model.RequestView, _ int) *model.ProtectionSettingsPayload {
		return &model.ProtectionSettingsPayload{Settings: s.ProtectionSettings()}
	})(m.Directory.UpdateProtectionSettings(ctx, actorOf(ctx), input))
}
