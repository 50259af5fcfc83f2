package webhook

import (
	"context"
	"crypto/rand"
	"net/http"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/delivery"
	"bailiwick/ent/webhook"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// A webhook's messages wait in the log, which costs nothing, and become rows only shortly before they are sent.

const (
	// maxPending bounds a webhook's rows that wait for another attempt, and maxFinished those that are done.
	maxPending  = 5000
	maxFinished = 10_000
)

// queuedAtOnce keeps the write lock short when a webhook has much to catch up on.
const queuedAtOnce = 500

var deliveryColumns = []string{
	delivery.FieldWebhookID, delivery.FieldMessageID, delivery.FieldAction, delivery.FieldTarget,
	delivery.FieldHappenedAt, delivery.FieldState,
	delivery.FieldAttempts, delivery.FieldLastStatus, delivery.FieldLastError, delivery.FieldLastAttemptAt, delivery.FieldDueAt,
}

func queue(ctx context.Context, tx *db.Tx, webhookID int, entries ...*ent.AuditEntry) error {
	rows := make([][]any, len(entries))
	for i, entry := range entries {
		target := entry.TargetKind.Format(entry.TargetID)
		rows[i] = []any{webhookID, "msg_" + rand.Text(), entry.Action, target, int64(entry.At), string(Pending), 0, 0, "", 0, int64(tx.Now)}
	}
	return tx.Insert(ctx, delivery.Table, deliveryColumns, rows)
}

func pendingFor(client *ent.Client, webhookID int) *ent.DeliveryQuery {
	return client.Delivery.Query().Where(delivery.WebhookID(webhookID), delivery.State(string(Pending)))
}

func dueFor(client *ent.Client, webhookID int, now timestamp.Time) *ent.DeliveryQuery {
	return pendingFor(client, webhookID).Where(delivery.DueAtLTE(now))
}

// catchUp turns the next entries of the log into deliveries, if there is need and room, and returns the
// webhook's new position.
func catchUp(ctx context.Context, tx *db.Tx, hook *ent.Webhook) (position int, err error) {
	untried, err := pendingFor(tx.Client, hook.ID).Where(delivery.Attempts(0)).Count(ctx)
	if err != nil || untried >= sentAtOnce || hook.LogPosition >= tx.Log.Length {
		return hook.LogPosition, err
	}
	room, err := makeRoom(ctx, tx, hook.ID)
	if err != nil || room <= 0 {
		return hook.LogPosition, err
	}
	entries, err := audit.From(ctx, tx.Client, hook.LogPosition+1, min(room, queuedAtOnce))
	if err != nil || len(entries) == 0 {
		return tx.Log.Length, err
	}
	position = entries[len(entries)-1].ID
	return position, queue(ctx, tx, hook.ID, slices.DeleteFunc(entries, func(entry *ent.AuditEntry) bool {
		return !audit.IsChange(entry) || len(hook.Actions) > 0 && !slices.Contains(hook.Actions, entry.Action)
	})...)
}

// makeRoom returns how many more deliveries fit. In a full queue it first gives up the oldest of those
// that the receiver has called bad, so that they keep no other waiting.
func makeRoom(ctx context.Context, tx *db.Tx, webhookID int) (int, error) {
	pending, err := pendingFor(tx.Client, webhookID).Count(ctx)
	if err != nil || pending < maxPending {
		return maxPending - pending, err
	}
	rejected, err := pendingFor(tx.Client, webhookID).
		Where(delivery.LastStatusIn(http.StatusBadRequest, http.StatusConflict, http.StatusUnprocessableEntity)).
		Order(delivery.ByID()).Limit(queuedAtOnce).IDs(ctx)
	if err == nil && len(rejected) > 0 {
		err = tx.Delivery.Update().Where(db.Among(delivery.FieldID, rejected)).SetState(string(Failed)).SetDueAt(0).Exec(ctx)
	}
	return maxPending - pending + len(rejected), err
}

// trimFinished deletes a webhook's oldest finished deliveries beyond maxFinished.
func trimFinished(ctx context.Context, tx *db.Tx, webhookID int) error {
	finished := delivery.And(delivery.WebhookID(webhookID), delivery.StateNEQ(string(Pending)))
	last, err := tx.Delivery.Query().Where(finished).Order(ent.Desc(delivery.FieldID)).Offset(maxFinished).FirstID(ctx)
	if err == nil {
		_, err = tx.Delivery.Delete().Where(db.NotLocked(delivery.Table, finished, delivery.IDLTE(last))).Exec(ctx)
	}
	return ent.MaskNotFound(err)
}

// Sweep deletes the deliveries that ended long ago or are too many, and the secrets whose overlap is over.
func (s *Service) Sweep(ctx context.Context) error {
	err := s.runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		old := db.NotLocked(delivery.Table, delivery.StateNEQ(string(Pending)), delivery.LastAttemptAtLT(tx.Now.Add(-keepFor)))
		_, err := tx.Delivery.Delete().Where(old).Exec(ctx)
		if err != nil {
			return err
		}
		hooks, err := tx.Webhook.Query().IDs(ctx)
		for i := 0; i < len(hooks) && err == nil; i++ {
			err = trimFinished(ctx, tx, hooks[i])
		}
		if err != nil {
			return err
		}
		return tx.Webhook.Update().Where(db.NotLocked(webhook.Table, webhook.PreviousSecretNEQ(""), webhook.PreviousSecretUntilLTE(tx.Now))).
			SetPreviousSecret("").SetPreviousSecretUntil(0).Exec(ctx)
	})
	return err
}
