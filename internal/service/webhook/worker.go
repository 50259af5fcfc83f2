package webhook

import (
	"context"
	"net/http"
	"sync"
	"time"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/delivery"
	"bailiwick/ent/webhook"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const (
	pollInterval = 500 * time.Millisecond
	// A round sends up to sentAtOnce messages, and begins none after roundLength. leaseDuration outlasts
	// it, so that two nodes never post to one webhook at once.
	sentAtOnce    = 100
	roundLength   = 10 * time.Second
	leaseDuration = 2 * time.Minute
	// pauseWhileDown follows a failure of the receiver, which then costs one attempt, not one for each message.
	pauseWhileDown = 5 * time.Second
	stuckAfter     = 3 * 24 * time.Hour
	keepFor        = 30 * 24 * time.Hour
	sweepEvery     = time.Hour
)

// retries is the wait after each failed attempt: about three days in all.
var retries = []time.Duration{
	5 * time.Second, 5 * time.Minute, 30 * time.Minute, 2 * time.Hour, 5 * time.Hour, 10 * time.Hour,
	14 * time.Hour, 20 * time.Hour, 24 * time.Hour,
}

// Deliver sends messages until ctx ends, to each webhook apart from the others. It holds no lock while
// it talks to a receiver.
func (s *Service) Deliver(ctx context.Context) {
	var rounds sync.WaitGroup
	defer rounds.Wait()
	var busy sync.Map
	for looks, sweeps := time.Tick(pollInterval), time.Tick(sweepEvery); ; {
		select {
		case <-ctx.Done():
			return
		case <-sweeps:
			s.warn(ctx, s.Sweep(ctx))
			continue
		case <-looks:
		}
		now := s.runner.Store.Clock.Now()
		free, err := s.runner.Store.Client.Webhook.Query().Where(webhook.Active(true), webhook.ClaimedUntilLTE(now)).IDs(ctx)
		s.warn(ctx, err)
		for _, id := range free {
			if _, taken := busy.LoadOrStore(id, true); !taken {
				rounds.Go(func() {
					defer busy.Delete(id)
					s.warn(ctx, s.serve(ctx, id))
				})
			}
		}
	}
}

func (s *Service) warn(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil {
		s.runner.Logger.Warn("could not work through the webhooks", "error", err)
	}
}

// hasWork only reads, so that an idle webhook causes no write.
func (s *Service) hasWork(ctx context.Context, id int) (bool, error) {
	client := s.runner.Store
	head, err := client.ReadLogHead(ctx)
	behind, behindErr := client.Client.Webhook.Query().Where(webhook.ID(id), webhook.LogPositionLT(head.Length)).Exist(ctx)
	due, dueErr := dueFor(client.Client, id, client.Clock.Now()).Exist(ctx)
	return behind || due, apperr.First(err, behindErr, dueErr)
}

// serve runs rounds for one webhook for as long as they are full.
func (s *Service) serve(ctx context.Context, id int) error {
	more, err := s.hasWork(ctx, id)
	for more && err == nil && ctx.Err() == nil {
		var hook *ent.Webhook
		var due []*ent.Delivery
		if hook, due, err = s.claim(ctx, id); err != nil || len(due) == 0 {
			return err
		}
		outcomes := s.sendInOrder(ctx, hook, due)
		// What was sent is recorded even during a shutdown, lest it be repeated.
		settling, cancel := context.WithTimeout(context.WithoutCancel(ctx), leaseDuration)
		err = s.runner.Store.WriteUnlocked(settling, func(tx *db.Tx) error { return recordOutcomes(settling, tx, hook, outcomes) })
		cancel()
		more = len(due) == sentAtOnce
	}
	return err
}

func (s *Service) claim(ctx context.Context, id int) (hook *ent.Webhook, due []*ent.Delivery, err error) {
	err = s.runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		// Other nodes and an edit of the webhook wait for this transaction.
		hook, err = tx.Webhook.Query().Where(webhook.ID(id), webhook.Active(true), webhook.ClaimedUntilLTE(tx.Now), db.ForUpdate).First(ctx)
		if err != nil {
			return ent.MaskNotFound(err)
		}
		position, err := catchUp(ctx, tx, hook)
		if err == nil {
			due, err = dueFor(tx.Client, id, tx.Now).Order(untriedFirst, delivery.ByDueAt(), delivery.ByID()).Limit(sentAtOnce).All(ctx)
		}
		update := tx.Webhook.Update().Where(webhook.ID(id)).SetLogPosition(position)
		if len(due) > 0 {
			update.SetClaimedUntil(tx.Now.Add(leaseDuration))
		}
		if err != nil {
			return err
		}
		return update.Exec(ctx)
	})
	return hook, due, err
}

// untriedFirst keeps the retries of bad messages from delaying new ones.
func untriedFirst(s *sql.Selector) { s.OrderExpr(sql.Expr(s.C(delivery.FieldAttempts) + " > 0")) }

// sendInOrder goes on past a message that the receiver rejects, and stops if it is down.
func (s *Service) sendInOrder(ctx context.Context, hook *ent.Webhook, due []*ent.Delivery) (outcomes []outcome) {
	for began := time.Now(); len(outcomes) < len(due) && time.Since(began) < roundLength && ctx.Err() == nil; {
		sent := s.send(ctx, hook, due[len(outcomes)])
		if sent.problem != "" && ctx.Err() != nil {
			break
		}
		if outcomes = append(outcomes, sent); sent.problem != "" {
			s.runner.Logger.Warn("a webhook's message was not delivered", "webhook", ids.Webhook.Format(hook.ID), "error", sent.problem)
		}
		if sent.receiverIsDown() {
			break
		}
	}
	return outcomes
}

func recordOutcomes(ctx context.Context, tx *db.Tx, hook *ent.Webhook, outcomes []outcome) error {
	// The webhook's row comes first, as it does when the webhook is deleted; the other order could deadlock.
	if _, err := tx.Webhook.Query().Where(webhook.ID(hook.ID), db.ForUpdate).IDs(ctx); err != nil {
		return err
	}
	release := tx.Webhook.Update().Where(webhook.ID(hook.ID)).SetClaimedUntil(0)
	delivered, isGone := map[int][]int{}, false
	var gaveUp *ent.Delivery
	attempted := func(rows []int, status int) *ent.DeliveryUpdate {
		return tx.Delivery.Update().Where(db.Among(delivery.FieldID, rows)).AddAttempts(1).
			SetLastAttemptAt(tx.Now).SetLastStatus(status).SetDueAt(0)
	}
	for _, o := range outcomes {
		if o.problem == "" {
			delivered[o.status] = append(delivered[o.status], o.row.ID)
			continue
		}
		givesUp := o.row.Attempts >= len(retries)
		update := attempted([]int{o.row.ID}, o.status).SetLastError(o.problem)
		if givesUp {
			update.SetState(string(Failed))
		} else {
			update.SetDueAt(tx.Now.Add(retries[o.row.Attempts]))
		}
		if err := update.Exec(ctx); err != nil {
			return err
		}
		if o.receiverIsDown() {
			release.SetClaimedUntil(tx.Now.Add(pauseWhileDown))
		}
		if isGone = isGone || o.status == http.StatusGone; givesUp {
			gaveUp = o.row
		}
	}
	for status, rows := range delivered {
		if err := attempted(rows, status).SetLastError("").SetState(string(Delivered)).Exec(ctx); err != nil {
			return err
		}
	}
	stuck, err := isStuck(ctx, tx, hook, gaveUp)
	if err == nil && (isGone || stuck) {
		release.SetActive(false)
		err = logPause(ctx, tx, hook)
	}
	if err != nil {
		return err
	}
	return release.Exec(ctx)
}

// isStuck reports whether the receiver has taken nothing for days, while a backlog
// has built up in the log. An active webhook would keep that from being pruned for ever.
func isStuck(ctx context.Context, tx *db.Tx, hook *ent.Webhook, gaveUp *ent.Delivery) (bool, error) {
	if gaveUp == nil || tx.Log.Length-hook.LogPosition < maxPending {
		return false, nil
	}
	tookAny, err := tx.Delivery.Query().Where(delivery.WebhookID(hook.ID), delivery.State(string(Delivered)),
		delivery.LastAttemptAtGTE(tx.Now.Add(-stuckAfter))).Exist(ctx)
	return !tookAny, err
}

func logPause(ctx context.Context, tx *db.Tx, hook *ent.Webhook) error {
	entry, paused := audit.Entry{Action: audit.PauseWebhook, Target: ids.TheSystem}, logged(hook)
	paused["active"] = false
	entry.Changes.Compare("webhooks", logged(hook), paused)
	return audit.Append(ctx, tx, entry)
}
