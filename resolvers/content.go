package resolvers

import (
	"cmp"
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/graph/model"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/content"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

func (q query) Resource(ctx context.Context, key string) (*model.Resource, error) {
	return read(ctx, q, func(s *model.RequestView) *model.Resource {
		return s.Resource(ctx, s.Actor.Snapshot.ResourceByKey(key))
	})
}

func orView(action *snapshot.ResourceAction) snapshot.ResourceAction {
	return cmp.Or(given(action), snapshot.View)
}

func (q query) Resources(ctx context.Context, filter *content.ResourceFilter, action *snapshot.ResourceAction, as *string,
	orderBy *content.ResourceOrder, direction *directory.SortDirection, first *int, after *string,
) (*model.ResourceConnection, error) {
	return q.view(ctx).Resources(q.Content.ResourcesAs(ctx, actorOf(ctx), as, content.Listing{
		Filter: given(filter), Action: orView(action), Order: given(orderBy), Direction: given(direction),
		Page: paging.Request{First: first, After: after},
	}))
}

func (q query) CheckResource(
	ctx context.Context, key string, action *snapshot.ResourceAction, newType, as *string,
) (*model.ResourceDecision, error) {
	decisions, err := q.view(ctx).ResourceDecisions(q.Content.CheckResources(ctx, actorOf(ctx), []string{key}, orView(action), newType, as))
	if decisions == nil {
		return nil, err
	}
	return decisions[0], err
}

func (q query) CheckResources(
	ctx context.Context, keys []string, action *snapshot.ResourceAction, as *string,
) ([]*model.ResourceDecision, error) {
	return q.view(ctx).ResourceDecisions(q.Content.CheckResources(ctx, actorOf(ctx), keys, orView(action), nil, as))
}

func (q query) WhoCanAccess(
	ctx context.Context, key string, action *snapshot.ResourceAction, first *int, after *string,
) (*model.ContactConnection, error) {
	who, err := q.Content.WhoCanAccess(ctx, actorOf(ctx), key, orView(action))
	if who == nil {
		return nil, err
	}
	return q.view(ctx).Contacts(who, nil, paging.Request{First: first, After: after})
}

func (m mutation) resource(ctx context.Context) func(change.Result, error) (*model.ResourcePayload, error) {
	return payload(ctx, m, func(s *model.RequestView, id int) *model.ResourcePayload {
		return &model.ResourcePayload{Resource: s.Resource(ctx, s.Actor.Snapshot.Resource(id))}
	})
}

func (m mutation) CreateResource(ctx context.Context, input content.CreateResourceInput) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.CreateResource(ctx, actorOf(ctx), input))
}

func (m mutation) UpsertResources(ctx context.Context, inputs []*content.CreateResourceInput) (*content.Upserted, error) {
	dropDefaults(ctx, inputs)
	result, counts, err := m.Content.UpsertResources(ctx, actorOf(ctx), inputs)
	return payload(ctx, m, func(*model.RequestView, int) *content.Upserted { return &counts })(result, err)
}

// dropDefaults takes out the values that the schema filled in. Otherwise a sync that only renames a
// page would also make it public again.
func dropDefaults(ctx context.Context, inputs []*content.CreateResourceInput) {
	sent := graphql.GetFieldContext(ctx).Field.ArgumentMap(graphql.GetOperationContext(ctx).Variables)["inputs"]
	for i, item := range graphql.CoerceList(sent) {
		fields, _ := item.(map[string]any)
		if fields["type"] == nil {
			inputs[i].Type = nil
		}
		if fields["clearance"] == nil {
			inputs[i].Clearance = nil
		}
		if fields["public"] == nil {
			inputs[i].Public = nil
		}
	}
}

func (m mutation) UpdateResource(
	ctx context.Context, key string, input content.UpdateResourceInput, ifVersion *int,
) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.UpdateResource(ctx, actorOf(ctx), key, input, ifVersion))
}

func (m mutation) MoveResource(ctx context.Context, key, parent string) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.MoveResource(ctx, actorOf(ctx), key, parent))
}

func (m mutation) DeleteResource(ctx context.Context, key string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Content.DeleteResource(ctx, actorOf(ctx), key))
}

func (m mutation) ChangeResourceAudience(
	ctx context.Context, key string, add, remove []string, public *bool,
) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.ChangeResourceAudience(ctx, actorOf(ctx), key, add, remove, public))
}

func (m mutation) SetResourceGrants(ctx context.Context, key string, grants []*content.ResourceGrantInput) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.SetResourceGrants(ctx, actorOf(ctx), key, grants))
}

func (m mutation) ClearResourceGrants(ctx context.Context, key string) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.ClearResourceGrants(ctx, actorOf(ctx), key))
}

func (m mutation) IssueKey(
	ctx context.Context, resource, holderID string, roles []snapshot.KeyRole, expiresAt *timestamp.Time,
) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.IssueKey(ctx, actorOf(ctx), resource, holderID, roles, expiresAt))
}

func (m mutation) RevokeKey(ctx context.Context, resource, holderID string) (*model.ResourcePayload, error) {
	return m.resource(ctx)(m.Content.RevokeKey(ctx, actorOf(ctx), resource, holderID))
}
