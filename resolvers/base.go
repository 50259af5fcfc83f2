package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/paging"
)

func (q query) Node(ctx context.Context, id string) (model.Node, error) {
	if err := actorOf(ctx).AdmitRead(); err != nil {
		return nil, err
	}
	return q.view(ctx).Node(ctx, id)
}

func (q query) Viewer(ctx context.Context) (*model.Viewer, error) {
	return q.view(ctx).Viewer(), actorOf(ctx).AdmitOpen()
}

func (q query) SystemSettings(ctx context.Context) (*model.SystemSettings, error) {
	return read(ctx, q, func(s *model.RequestView) *model.SystemSettings { return s.SystemSettings() })
}

func (m mutation) UpdateSystemSettings(ctx context.Context, input directory.SystemSettingsInput) (*model.SystemSettingsPayload, error) {
	return payload(ctx, m, func(s *model.RequestView, _ int) *model.SystemSettingsPayload {
		return &model.SystemSettingsPayload{Settings: s.SystemSettings()}
	})(m.Directory.UpdateSystemSettings(ctx, actorOf(ctx), input))
}

func (q query) AuditEvents(ctx context.Context, filter *audit.Filter, first *int, after *string) (*model.AuditConnection, error) {
	return q.view(ctx).AuditEvents(ctx, given(filter), paging.Request{First: first, After: after})
}
