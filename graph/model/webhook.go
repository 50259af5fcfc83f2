package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/webhook"
	"bailiwick/internal/store/paging"
)

// Webhook is an address that is told of changes.
type Webhook struct {
	view *RequestView
	row  *ent.Webhook
}

// Webhook describes a row that the service has given to the actor.
func (s *RequestView) Webhook(row *ent.Webhook) *Webhook {
	if row == nil {
		return nil
	}
	s.webhooks.add(row.ID)
	return &Webhook{s, row}
}

// WebhookList does the same for a list, which is nil if it was refused.
func (s *RequestView) WebhookList(rows []*ent.Webhook) []*Webhook {
	if rows == nil {
		return nil
	}
	return visible(rows, s.Webhook)
}

func (w *Webhook) ID() string                { return ids.Webhook.Format(w.row.ID) }
func (w *Webhook) URL() string               { return w.row.URL }
func (w *Webhook) Description() *string      { return text.Optional(w.row.Description) }
func (w *Webhook) Actions() []string         { return w.row.Actions }
func (w *Webhook) Active() bool              { return w.row.Active }
func (w *Webhook) CreatedAt() timestamp.Time { return w.row.CreatedAt }

func (w *Webhook) PreviousSecretUntil() *timestamp.Time {
	if w.row.PreviousSecretUntil <= w.view.Actor.Now {
		return nil
	}
	return &w.row.PreviousSecretUntil
}

func (w *Webhook) Health(ctx context.Context) (*webhook.Health, error) {
	return w.view.webhookHealth.load(ctx, w.row.ID, &w.view.webhooks, w.view.Webhooks.Health)
}

func (w *Webhook) Deliveries(
	ctx context.Context, state *webhook.State, first *int, after *string, last *int, before *string,
) (*WebhookDeliveryConnection, error) {
	view, page := w.view, paging.Request{First: first, After: after, Last: last, Before: before}
	return nested(ctx, view, w.row.ID, &view.webhooks, func(_ context.Context, webhookIDs []int) (map[int]*WebhookDeliveryConnection, error) {
		lists, err := view.Webhooks.Deliveries(view.Actor, webhookIDs, state, page)
		connections := make(map[int]*WebhookDeliveryConnection, len(lists))
		for id, list := range lists {
			connections[id], _ = connect(list, nil, webhookDelivery)
		}
		return connections, err
	})
}

// WebhookDelivery is one message to one webhook.
type WebhookDelivery struct{ row *ent.Delivery }

func webhookDelivery(row *ent.Delivery) *WebhookDelivery {
	if row == nil {
		return nil
	}
	return &WebhookDelivery{row}
}

type (
	WebhookDeliveryConnection = Connection[*WebhookDelivery]
	WebhookDeliveryEdge       = Edge[*WebhookDelivery]
)

func (d *WebhookDelivery) ID() string                     { return ids.Delivery.Format(d.row.ID) }
func (d *WebhookDelivery) MessageID() string              { return d.row.MessageID }
func (d *WebhookDelivery) Action() string                 { return d.row.Action }
func (d *WebhookDelivery) Payload() rawjson.Value         { return webhook.Payload(d.row) }
func (d *WebhookDelivery) At() timestamp.Time             { return d.row.HappenedAt }
func (d *WebhookDelivery) State() webhook.State           { return webhook.State(d.row.State) }
func (d *WebhookDelivery) Attempts() int                  { return d.row.Attempts }
func (d *WebhookDelivery) LastAttemptAt() *timestamp.Time { return d.row.LastAttemptAt.Optional() }
func (d *WebhookDelivery) LastError() *string             { return text.Optional(d.row.LastError) }
func (d *WebhookDelivery) NextAttemptAt() *timestamp.Time { return d.row.DueAt.Optional() }

func (d *WebhookDelivery) LastStatus() *int {
	if d.row.LastStatus == 0 {
		return nil
	}
	return &d.row.LastStatus
}
