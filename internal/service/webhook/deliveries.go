package webhook

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/delivery"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/paging"
)

// State says how far a delivery has come.
type State string

// The states.
const (
	Pending   State = "PENDING"
	Delivered State = "DELIVERED"
	Failed    State = "FAILED"
)

// Payload returns a message's body. It holds no values, so an erasure has nothing to find in it.
func Payload(row *ent.Delivery) rawjson.Value {
	target, data := ids.Parse(row.Target), map[string]any{"targetId": row.Target}
	if target.Kind == ids.System {
		data["targetId"] = nil
	}
	data["targetType"] = target.Kind.TypeName()
	return rawjson.Of(map[string]any{"type": row.Action, "timestamp": row.HappenedAt, "data": data})
}

// Ping queues a message that tells of nothing.
func (s *Service) Ping(ctx context.Context, actor *policy.Actor, id string) (Changed, error) {
	return s.onWebhook(ctx, actor, audit.PingWebhook, id, func(w *change.Tx, c *Changed) error {
		return queue(ctx, w.Tx, c.Row.ID, &ent.AuditEntry{Action: "ping", TargetKind: ids.Webhook, TargetID: c.Row.ID, At: w.Now})
	})
}

// Redeliver makes a delivery due now, with all its attempts before it again.
func (s *Service) Redeliver(ctx context.Context, actor *policy.Actor, deliveryID string) (Changed, error) {
	return s.run(ctx, actor, audit.RedeliverWebhook, func(w *change.Tx, c *Changed) error {
		row, err := w.Delivery.UpdateOneID(ids.Delivery.Parse(deliveryID)).SetState(string(Pending)).SetAttempts(0).SetDueAt(w.Now).Save(ctx)
		if ent.IsNotFound(err) {
			return policy.Refusal(policy.NotFound, "deliveryId", "There is no such delivery.")
		} else if err == nil {
			c.Row, err = w.Webhook.Get(ctx, row.WebhookID)
		}
		return err
	})
}

var newestFirst = paging.Order{List: "deliveries", Column: delivery.FieldID, Numeric: true, Descending: true}

// Deliveries lists each webhook's messages, newest first. All the lists share their statements.
func (s *Service) Deliveries(
	actor *policy.Actor, webhookIDs []int, state *State, page paging.Request,
) (map[int]paging.List[*ent.Delivery], error) {
	window, err := page.Window(newestFirst, s.limits)
	if err = apperr.First(actor.MayReadWebhooks().Err(), err); err != nil {
		return nil, err
	}
	shared := &deliveryPages{client: s.runner.Store.Client, webhookIDs: webhookIDs, window: window}
	if state != nil {
		shared.filter = append(shared.filter, delivery.State(string(*state)))
	}
	lists := make(map[int]paging.List[*ent.Delivery], len(webhookIDs))
	for _, id := range webhookIDs {
		lists[id] = shared.listOf(id)
	}
	return lists, nil
}

// FindDelivery returns one delivery, or nil.
func (s *Service) FindDelivery(ctx context.Context, actor *policy.Actor, id int) (*ent.Delivery, error) {
	if !actor.MayReadWebhooks().Allowed {
		return nil, nil
	}
	row, err := s.runner.Store.Client.Delivery.Get(ctx, id)
	return row, ent.MaskNotFound(err)
}
