package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

func (q query) Group(ctx context.Context, id string) (*model.Group, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Group { return s.Group(ids.Group.Parse(id)) })
}

func (q query) Groups(
	ctx context.Context, filter *directory.GroupFilter, first *int, after *string, last *int, before *string,
) (*model.GroupConnection, error) {
	return q.view(ctx).Groups(ctx, given(filter), paging.Request{First: first, After: after, Last: last, Before: before})
}

func (query) CheckGroup(ctx context.Context, id string, action capability.GroupAction, as *string) (*policy.Decision, error) {
	return check(ctx, as, func(i policy.Inquiry) policy.Decision { return capability.CheckGroup(i, ids.Group.Parse(id), action) })
}

func (q query) WhoCanActOnGroup(
	ctx context.Context, groupID string, action capability.GroupAction, first *int, after *string,
) (*model.ContactConnection, error) {
	id := ids.Group.Parse(groupID)
	return q.everybody(ctx, first, after, func(i policy.Inquiry) policy.Decision { return capability.CheckGroup(i, id, action) })
}

func (q query) WhoManages(ctx context.Context, groupID string, first *int, after *string) (*model.ContactConnection, error) {
	actor, id := actorOf(ctx), ids.Group.Parse(groupID)
	if err := actor.AdmitList(); err != nil || !actor.SeesGroup(id) {
		return nil, err
	}
	managers, err := policy.Scan(ctx, actor, func(a *policy.Actor) *snapshot.IDSet { return a.Managers(id) })
	if err != nil {
		return nil, err
	}
	return q.view(ctx).Contacts(managers, nil, paging.Request{First: first, After: after})
}

func (m mutation) group(ctx context.Context) func(change.Result, error) (*model.GroupPayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.GroupPayload {
		return &model.GroupPayload{Group: s.Group(id)}
	})
}

func (m mutation) CreateGroup(ctx context.Context, input directory.CreateGroupInput) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.CreateGroup(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateGroup(
	ctx context.Context, id string, input directory.UpdateGroupInput, ifVersion *int,
) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.UpdateGroup(ctx, actorOf(ctx), id, input, ifVersion))
}

func (m mutation) MoveGroup(ctx context.Context, id string, parentID *string, toRoot *bool) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.MoveGroup(ctx, actorOf(ctx), id, parentID, given(toRoot)))
}

func (m mutation) DeleteGroup(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.DeleteGroup(ctx, actorOf(ctx), id))
}

func (m mutation) RestoreGroup(ctx context.Context, id string) (*model.GroupPayload, error) {
	return m.group(ctx)(m.Directory.RestoreGroup(ctx, actorOf(ctx), id))
}
