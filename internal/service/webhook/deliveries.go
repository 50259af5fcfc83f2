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

// Deliveries lists a webhook's deliveries, newest first.
func (s *Service) Deliveries(
	actor *policy.Actor, webhookID int, state *State, page paging.Request,
) (list paging.List[*ent.Delivery], err error) {
	window, err := page.Window(newestFirst, s.limits)
	query := s.runner.Store.Client.Delivery.Query().Where(delivery.WebhookID(webhookID))
	if state != nil {
		query.Where(delivery.State(string(*state)))
	}
	list.Count = query.Clone().Count
	list.Page = func(ctx context.Context) (paging.Page[*ent.Delivery], error) {
		rows, err := query.Where(window.Select).All(ctx)
		return paging.Cut(window, rows, func(row *ent.Delivery) paging.Position {
			return paging.Position{Number: new(int64(row.ID)), ID: row.ID}
		}), err
	}
	return list, apperr.First(actor.MayReadWebhooks().Err(), err)
}

// FindDelivery returns one delivery, or nil.
func (s *Service) FindDelivery(ctx context.Context, actor *policy.Actor, id int) (*ent.Delivery, error) {
	if !actor.MayReadWebhooks().Allowed {
		return nil, nil
	}
	row, err := s.runner.Store.Client.Delivery.Get(ctx, id)
	return row, ent.MaskNotFound(err)
}
