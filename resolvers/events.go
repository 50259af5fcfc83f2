package resolvers

import (
	"cmp"
	"context"

	"bailiwick/graph"
	"bailiwick/graph/model"
	"bailiwick/internal/service/subscription"
	"bailiwick/internal/service/webhook"
)

type subscriptions Root

// Subscription returns the resolver of subscriptions.
func (r Root) Subscription() graph.SubscriptionResolver { return subscriptions(r) }

// Stream is what a subscription and its transport have to tell each other.
type Stream struct {
	Identify subscription.Identify
	// Ended receives why the subscription is over. It needs room for one.
	Ended chan error
}

func (s subscriptions) Changes(ctx context.Context, after *string) (<-chan *subscription.Change, error) {
	call := callOf(ctx)
	stream, err := s.Events.Subscribe(ctx, call.Actor, call.Stream.Identify, after)
	if err != nil {
		return nil, err
	}
	changes := make(chan *subscription.Change)
	go func() {
		defer close(changes)
		defer stream.Close()
		call.Stream.Ended <- stream.Follow(ctx, func(change *subscription.Change) error {
			select {
			case changes <- change:
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	}()
	return changes, nil
}

func (q query) Webhooks(ctx context.Context) ([]*model.Webhook, error) {
	rows, err := q.Services.Webhooks.List(ctx, actorOf(ctx))
	return q.view(ctx).WebhookList(rows), err
}

func (q query) Webhook(ctx context.Context, id string) (*model.Webhook, error) {
	row, err := q.Services.Webhooks.Find(ctx, actorOf(ctx), id)
	return q.view(ctx).Webhook(row), err
}

func (m mutation) webhook(ctx context.Context) func(webhook.Changed, error) (*model.WebhookPayload, error) {
	return func(changed webhook.Changed, err error) (*model.WebhookPayload, error) {
		return payload(ctx, m, func(view *model.RequestView, _ int) *model.WebhookPayload {
			return &model.WebhookPayload{Webhook: view.Webhook(changed.Row)}
		})(changed.Result, err)
	}
}

func (m mutation) webhookSecret(ctx context.Context) func(webhook.Changed, error) (*model.WebhookSecretPayload, error) {
	return func(changed webhook.Changed, err error) (*model.WebhookSecretPayload, error) {
		return payload(ctx, m, func(view *model.RequestView, _ int) *model.WebhookSecretPayload {
			return &model.WebhookSecretPayload{Webhook: view.Webhook(changed.Row), Secret: changed.Secret}
		})(changed.Result, err)
	}
}

func (m mutation) CreateWebhook(ctx context.Context, input webhook.CreateInput) (*model.WebhookSecretPayload, error) {
	return m.webhookSecret(ctx)(m.Webhooks.Create(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateWebhook(ctx context.Context, id string, input webhook.UpdateInput) (*model.WebhookPayload, error) {
	return m.webhook(ctx)(m.Webhooks.Update(ctx, actorOf(ctx), id, input))
}

func (m mutation) RotateWebhookSecret(ctx context.Context, id string, overlapHours *int) (*model.WebhookSecretPayload, error) {
	overlap := *cmp.Or(overlapHours, new(webhook.DefaultOverlapHours))
	return m.webhookSecret(ctx)(m.Webhooks.RotateSecret(ctx, actorOf(ctx), id, overlap))
}

func (m mutation) DeleteWebhook(ctx context.Context, id string) (*model.DeletedPayload, error) {
	changed, err := m.Webhooks.Delete(ctx, actorOf(ctx), id)
	return m.deleted(ctx, id)(changed.Result, err)
}

func (m mutation) PingWebhook(ctx context.Context, id string) (*model.WebhookPayload, error) {
	return m.webhook(ctx)(m.Webhooks.Ping(ctx, actorOf(ctx), id))
}

func (m mutation) RedeliverWebhook(ctx context.Context, deliveryID string) (*model.WebhookPayload, error) {
	return m.webhook(ctx)(m.Webhooks.Redeliver(ctx, actorOf(ctx), deliveryID))
}
