package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

func (q query) Permissions(ctx context.Context, module *string) ([]*snapshot.Permission, error) {
	return read(ctx, q, func(s *model.RequestView) []*snapshot.Permission {
		list := []*snapshot.Permission{}
		for _, permission := range s.Actor.Permissions(module) {
			list = append(list, &permission)
		}
		return list
	})
}

func (q query) Role(ctx context.Context, key string) (*model.Role, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Role { return s.Role(s.Actor.Snapshot.RoleByKey(key)) })
}

func (q query) Roles(ctx context.Context, ownerID, within *string, siteWide *bool) ([]*model.Role, error) {
	if err := actorOf(ctx).AdmitRead(); err != nil {
		return nil, err
	}
	return q.view(ctx).Roles(ctx, policy.RoleFilter{
		OwnerID: ids.Group.ParseOptional(ownerID), Within: ids.Group.ParseOptional(within), SiteWide: given(siteWide),
	})
}

func (q query) CheckPermission(
	ctx context.Context, key string, level *snapshot.Level, resource, within, as *string,
) (*policy.Decision, error) {
	return q.Content.CheckPermission(ctx, actorOf(ctx), key, level, resource, within, as)
}

func (q query) WhoHolds(
	ctx context.Context, key string, level *snapshot.Level, within *string, first *int, after *string,
) (*model.ContactConnection, error) {
	who, err := q.Content.WhoHolds(ctx, actorOf(ctx), key, level, within)
	if err != nil {
		return nil, err
	}
	return q.view(ctx).Contacts(who, nil, paging.Request{First: first, After: after})
}

func (m mutation) role(ctx context.Context) func(change.Result, error) (*model.RolePayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.RolePayload {
		return &model.RolePayload{Role: s.Role(s.Actor.Snapshot.Role(id))}
	})
}

func (m mutation) SetUserPermissions(
	ctx context.Context, userID string, permissions []*directory.PermissionInput,
) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserPermissions(ctx, actorOf(ctx), userID, permissions))
}

func (m mutation) SetRolePermissions(
	ctx context.Context, key string, permissions []*directory.PermissionInput,
) (*model.RolePayload, error) {
	return m.role(ctx)(m.Directory.SetRolePermissions(ctx, actorOf(ctx), key, permissions))
}

func (m mutation) ChangeUserRoles(
	ctx context.Context, userID string, add, remove []string, expiresAt *timestamp.Time, within *string,
) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ChangeUserRoles(ctx, actorOf(ctx), userID, add, remove, within, directory.Expiry{At: expiresAt}))
}

func (m mutation) CreateRole(ctx context.Context, input directory.CreateRoleInput) (*model.RolePayload, error) {
	return m.role(ctx)(m.Directory.CreateRole(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateRole(ctx context.Context, key string, input directory.UpdateRoleInput, ifVersion *int) (*model.RolePayload, error) {
	return m.role(ctx)(m.Directory.UpdateRole(ctx, actorOf(ctx), key, input, ifVersion))
}

func (m mutation) DeleteRole(ctx context.Context, key string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteRole(ctx, actorOf(ctx), key))
}
