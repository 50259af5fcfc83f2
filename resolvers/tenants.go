package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

func (m mutation) ChangeGroupRoles(ctx context.Context, groupID string, add, remove []string, within *string) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.ChangeGroupRoles(ctx, actorOf(ctx), groupID, add, remove, within))
}

func (m mutation) CreateTenant(ctx context.Context, input directory.CreateTenantInput) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.CreateTenant(ctx, actorOf(ctx), input))
}

func (m mutation) SetTenantProfile(ctx context.Context, groupID string, profileID *string) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.SetTenantProfile(ctx, actorOf(ctx), groupID, profileID))
}

func (m mutation) SetTenantSuspended(ctx context.Context, groupID string, value bool) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.SetTenantSuspended(ctx, actorOf(ctx), groupID, value))
}

func (m mutation) DeleteTenant(ctx context.Context, groupID string, permanent *bool) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteTenant(ctx, actorOf(ctx), groupID, given(permanent)))
}

func (m mutation) RestoreTenant(ctx context.Context, groupID string) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.RestoreTenant(ctx, actorOf(ctx), groupID))
}

func (q query) Invitations(ctx context.Context, groupID *string, first *int, after *string) (*model.InvitationConnection, error) {
	return q.view(ctx).Invitations(ctx, groupID, paging.Request{First: first, After: after})
}

func (q query) InvitationLink(ctx context.Context, token string) (*account.InvitationLink, error) {
	return q.Accounts.InvitationLink(ctx, actorOf(ctx), token)
}

func (m mutation) invitation(ctx context.Context) func(directory.Invited, error) (*model.InvitationPayload, error) {
	return func(invited directory.Invited, err error) (*model.InvitationPayload, error) {
		return payload(ctx, m, func(s *model.RequestView, _ int) *model.InvitationPayload {
			return &model.InvitationPayload{Invitation: s.Invitation(invited.Row)}
		})(invited.Result, err)
	}
}

func (m mutation) InviteByEmail(ctx context.Context, input directory.InviteByEmailInput) (*model.InvitationPayload, error) {
	return m.invitation(ctx)(m.Directory.InviteByEmail(ctx, actorOf(ctx), input))
}

func (m mutation) ResendInvitation(ctx context.Context, id string) (*model.InvitationPayload, error) {
	return m.invitation(ctx)(m.Directory.ResendInvitation(ctx, actorOf(ctx), id))
}

func (m mutation) RevokeInvitation(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, id)(m.Directory.RevokeInvitation(ctx, actorOf(ctx), id))
}

func (m mutation) AcceptInvitation(ctx context.Context, token string, newAccount *account.NewAccountInput) (*model.Done, error) {
	return m.done(ctx)(m.Accounts.AcceptInvitation(ctx, actorOf(ctx), token, newAccount))
}
