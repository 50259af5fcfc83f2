package webhook

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/delivery"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// Health says how a webhook's deliveries are going. It is the API's WebhookHealth.
type Health struct {
	Retrying, Failed int
	FailingSince     *timestamp.Time
	LastError        *string
}

// Health sums up the deliveries of webhooks that the actor has been given.
func (s *Service) Health(ctx context.Context, webhookIDs []int) (map[int]*Health, error) {
	all := map[int]*Health{}
	for _, id := range webhookIDs {
		all[id] = &Health{}
	}
	troubled := s.runner.Store.Client.Delivery.Query().
		Where(db.Among(delivery.FieldWebhookID, webhookIDs), delivery.StateIn(string(Pending), string(Failed)), delivery.AttemptsGT(0))
	var groups []struct {
		WebhookID int            `json:"webhook_id"`
		State     State          `json:"state"`
		LastError string         `json:"last_error"`
		Count     int            `json:"count"`
		Oldest    timestamp.Time `json:"min"`
		Latest    timestamp.Time `json:"max"`
	}
	err := troubled.GroupBy(delivery.FieldWebhookID, delivery.FieldState, delivery.FieldLastError).
		Aggregate(ent.Count(), ent.Min(delivery.FieldHappenedAt), ent.Max(delivery.FieldLastAttemptAt)).Scan(ctx, &groups)
	latest := map[int]timestamp.Time{}
	for _, group := range groups {
		health := all[group.WebhookID]
		if group.Latest > latest[group.WebhookID] {
			latest[group.WebhookID], health.LastError = group.Latest, text.Optional(group.LastError)
		}
		if group.State == Failed {
			health.Failed += group.Count
			continue
		}
		if health.Retrying += group.Count; health.FailingSince == nil || group.Oldest < *health.FailingSince {
			health.FailingSince = &group.Oldest
		}
	}
	return all, err
}
