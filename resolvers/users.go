package resolvers

import (
	"cmp"
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

func (q query) User(ctx context.Context, id string) (*model.User, error) {
	if err := actorOf(ctx).AdmitRead(); err != nil {
		return nil, err
	}
	return q.view(ctx).User(ctx, ids.User.Parse(id))
}

func (q query) UserID(ctx context.Context, login string) (*string, error) {
	return q.Directory.FindID(ctx, actorOf(ctx), login)
}

func (q query) Contact(ctx context.Context, userID string) (*model.Contact, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Contact { return s.Contact(ids.User.Parse(userID)) })
}

func (q query) Users(ctx context.Context, filter *directory.UserFilter, orderBy *directory.UserOrder, direction *directory.SortDirection,
	first *int, after *string, last *int, before *string,
) (*model.UserConnection, error) {
	page := paging.Request{First: first, After: after, Last: last, Before: before}
	return q.view(ctx).Users(ctx, given(filter), cmp.Or(given(orderBy), "LOGIN"), given(direction), page)
}

func (q query) ReachableUsers(ctx context.Context, search *string, first *int, after *string) (*model.ContactConnection, error) {
	if err := actorOf(ctx).AdmitList(); err != nil {
		return nil, err
	}
	reachable, err := policy.Scan(ctx, actorOf(ctx), (*policy.Actor).ReachableUsers)
	if err != nil {
		return nil, err
	}
	return q.view(ctx).Contacts(reachable, search, paging.Request{First: first, After: after})
}

func (query) CheckUser(ctx context.Context, id string, action capability.UserAction, as *string) (*policy.Decision, error) {
	return check(ctx, as, func(i policy.Inquiry) policy.Decision { return capability.CheckUser(i, ids.User.Parse(id), action) })
}

func (query) CheckReach(ctx context.Context, id string, as *string) (*policy.Decision, error) {
	return check(ctx, as, func(i policy.Inquiry) policy.Decision { return i.CheckReach(ids.Parse(id)) })
}

func (q query) WhoCanManage(
	ctx context.Context, userID string, action capability.UserAction, first *int, after *string,
) (*model.ContactConnection, error) {
	actor, id := actorOf(ctx), ids.User.Parse(userID)
	who, err := actor.Who(ctx, func(i policy.Inquiry) policy.Decision { return capability.CheckUser(i, id, action) })
	if err != nil || !actor.MayAskAbout(id) {
		return nil, err
	}
	return q.view(ctx).Contacts(who, nil, paging.Request{First: first, After: after})
}

// everybody lists the users for whom a check allows.
func (q query) everybody(
	ctx context.Context, first *int, after *string, check func(policy.Inquiry) policy.Decision,
) (*model.ContactConnection, error) {
	who, err := actorOf(ctx).Who(ctx, check)
	if err != nil {
		return nil, err
	}
	return q.view(ctx).Contacts(who, nil, paging.Request{First: first, After: after})
}

func (m mutation) user(ctx context.Context) func(change.Result, error) (*model.UserPayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.UserPayload { return s.UserPayload(id) })
}

func (m mutation) CreateUser(ctx context.Context, input directory.CreateUserInput) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.CreateUser(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateUser(ctx context.Context, id string, input directory.UpdateUserInput, ifVersion *int) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.UpdateUser(ctx, actorOf(ctx), id, input, ifVersion))
}

func (m mutation) DeleteUser(ctx context.Context, id string, permanent *bool) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteUser(ctx, actorOf(ctx), id, given(permanent)))
}

func (m mutation) RestoreUser(ctx context.Context, id string, groupID, login, email *string) (*model.UserPayload, error) {
	changes := directory.Restoration{GroupID: groupID, Login: login, Email: email}
	return m.user(ctx)(m.Directory.RestoreUserWith(ctx, actorOf(ctx), id, changes))
}

func (m mutation) BanUser(ctx context.Context, id string, reason *string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.BanUser(ctx, actorOf(ctx), id, reason))
}

func (m mutation) UnbanUser(ctx context.Context, id string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.UnbanUser(ctx, actorOf(ctx), id))
}

func (m mutation) UnlockUser(ctx context.Context, id string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.UnlockUser(ctx, actorOf(ctx), id))
}

func (m mutation) UnlockAddress(ctx context.Context, address string) (*model.Done, error) {
	return m.done(ctx)(m.Accounts.UnlockAddress(ctx, actorOf(ctx), address))
}

func (m mutation) SetSuperAdmin(ctx context.Context, userID string, value bool) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetSuperAdmin(ctx, actorOf(ctx), userID, value))
}

func (m mutation) ChangeUserGroups(
	ctx context.Context, userID string, add, remove []string, expiresAt *timestamp.Time,
) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ChangeUserGroups(ctx, actorOf(ctx), userID, add, remove, directory.Expiry{At: expiresAt}))
}

func (m mutation) ChangeManagedGroups(ctx context.Context, userID string, add, remove []string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ChangeManagedGroups(ctx, actorOf(ctx), userID, add, remove))
}

func (m mutation) ChangeReachableGroups(ctx context.Context, userID string, add, remove []string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ChangeReachableGroups(ctx, actorOf(ctx), userID, add, remove))
}

func (m mutation) BulkUpdateUsers(ctx context.Context, userIDs []string, change directory.BulkUserChange) (*model.BulkPayload, error) {
	result, items, err := m.Directory.BulkUpdateUsers(ctx, actorOf(ctx), userIDs, change)
	return payload(ctx, m, func(view *model.RequestView, _ int) *model.BulkPayload {
		return &model.BulkPayload{Results: sliceutil.Map(items, view.BulkResult)}
	})(result, err)
}
