package mail

import (
	"context"
	"errors"
	"sync"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/letter"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/db"
)

const (
	// pollInterval is how soon a node takes up mail that another left behind.
	pollInterval = 5 * time.Second
	// An attempt renews its lease while it lasts, so that two nodes never send one mail at once.
	leaseDuration = 2 * time.Minute
	// shutdownGrace is how long an attempt may go on once the node is stopping.
	shutdownGrace = 30 * time.Second
	// retryFor outlasts every link that a mail can hold.
	retryFor     = 14 * 24 * time.Hour
	firstRetry   = 5 * time.Second
	longestRetry = 15 * time.Minute
	keepRejected = 30 * 24 * time.Hour
)

// Sender hands one message to the outside world.
type Sender interface {
	Send(ctx context.Context, m Message) error
	// Destination says where that is, without any secret.
	Destination() (transport Transport, place string)
}

// ErrRejected marks a message that the receiving server will never take.
var ErrRejected = errors.New("the mail server rejected the message for good")

// Deliver sends the outbox's mail until ctx ends. It holds no lock while it talks to the sender, and
// tries again for as long as a failure may pass.
func (o *Outbox) Deliver(ctx context.Context) {
	// A restart often follows a corrected setting, so it does not wait out earlier failures.
	err := o.Runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		return tx.Letter.Update().Where(db.NotLocked(letter.Table, letter.DueAtGT(tx.Now))).SetDueAt(tx.Now).Exec(ctx)
	})
	for ticks := time.Tick(pollInterval); ctx.Err() == nil; {
		for found := true; found && err == nil && ctx.Err() == nil; {
			found, err = o.deliverNext(ctx)
		}
		if err != nil && ctx.Err() == nil {
			o.Runner.Logger.Warn("could not work through the outbox", "error", err)
		}
		select {
		case <-ctx.Done():
		case <-ticks:
		case <-o.Queued:
		}
		err = nil
	}
}

func (o *Outbox) deliverNext(ctx context.Context) (found bool, err error) {
	store := o.Runner.Store
	now := store.Clock.Now()
	isFree := letter.And(letter.RejectedAt(0), letter.DueAtLTE(now), letter.ClaimedUntilLTE(now))
	row, err := store.Client.Letter.Query().Where(isFree, db.NotStaged(ids.User, letter.FieldUserID)).
		Order(letter.ByDueAt(), letter.ByID()).First(ctx)
	if err != nil {
		return false, ent.MaskNotFound(err)
	}
	var claimed int
	err = store.WriteUnlocked(ctx, func(tx *db.Tx) (err error) {
		claimed, err = tx.Letter.Update().Where(letter.ID(row.ID), isFree).SetClaimedUntil(tx.Now.Add(leaseDuration)).Save(ctx)
		return err
	})
	if err != nil || claimed == 0 {
		return true, err
	}
	// An attempt that has begun is finished and recorded even during a shutdown, lest it be repeated.
	failure := o.attempt(ctx, row)
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), leaseDuration)
	defer cancel()
	err = o.Runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error { return settle(ctx, tx, row, failure) })
	return true, err
}

func (o *Outbox) attempt(serving context.Context, row *ent.Letter) error {
	ctx, cancel := context.WithCancel(context.WithoutCancel(serving))
	var renewing sync.WaitGroup
	defer renewing.Wait()
	defer cancel()
	defer context.AfterFunc(serving, func() { time.AfterFunc(shutdownGrace, cancel) })()
	renewing.Go(func() { o.renewLease(ctx, row.ID) })
	var m Message
	err := o.Key.Open(sealedAs, row.Content, &m)
	if err == nil {
		err = o.Sender.Send(ctx, m)
	}
	if err != nil {
		o.Runner.Logger.Warn("a mail was not sent", "mail", row.ID, "attempt", row.Attempts+1, "retry",
			!errors.Is(err, ErrRejected), "error", err)
	}
	return err
}

func (o *Outbox) renewLease(ctx context.Context, id int) {
	for ticks := time.Tick(leaseDuration / 4); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		// The next renewal makes up for one that fails.
		_ = o.Runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
			return tx.Letter.Update().Where(letter.ID(id)).SetClaimedUntil(tx.Now.Add(leaseDuration)).Exec(ctx)
		})
	}
}

func settle(ctx context.Context, tx *db.Tx, row *ent.Letter, failure error) error {
	if failure == nil {
		_, err := tx.Letter.Delete().Where(letter.ID(row.ID)).Exec(ctx)
		return err
	}
	update := tx.Letter.Update().Where(letter.ID(row.ID)).AddAttempts(1).SetClaimedUntil(0).
		SetLastError(text.Clip(text.Storable(failure.Error()), 1000)).SetDueAt(tx.Now.Add(min(firstRetry<<min(row.Attempts, 10), longestRetry)))
	if errors.Is(failure, ErrRejected) || row.CreatedAt.Add(retryFor) < tx.Now {
		update.SetRejectedAt(tx.Now)
	}
	return update.Exec(ctx)
}

// Sweep deletes the mail that was rejected long ago.
func Sweep(ctx context.Context, tx *db.Tx) error {
	_, err := tx.Letter.Delete().Where(db.NotLocked(letter.Table, letter.RejectedAtGT(0), letter.RejectedAtLT(tx.Now.Add(-keepRejected)))).
		Exec(ctx)
	return err
}
