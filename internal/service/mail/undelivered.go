package mail

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/letter"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/paging"
)

var newestFirst = paging.Order{List: "mail", Column: letter.FieldID, Numeric: true, Descending: true}

func failedOnce(client *ent.Client) *ent.LetterQuery {
	return client.Letter.Query().Where(letter.AttemptsGT(0))
}

// IsFailing reports whether some mail waits for another attempt, or nil if the actor may not know.
func (o *Outbox) IsFailing(ctx context.Context, actor *policy.Actor) (*bool, error) {
	if actor.AdmitRead() != nil || !actor.SeesMailFailures() {
		return nil, nil
	}
	failing, err := failedOnce(o.Runner.Store.Client).Where(letter.RejectedAt(0)).Exist(ctx)
	return &failing, err
}

// Undelivered lists the mail that has failed at least once, or nil if the actor may not read it.
func (o *Outbox) Undelivered(actor *policy.Actor, page paging.Request) (*paging.List[*ent.Letter], error) {
	window, err := page.Window(newestFirst, o.Limits)
	if err != nil || !actor.MayReadOutbox().Allowed {
		return nil, err
	}
	client := o.Runner.Store.Client
	return &paging.List[*ent.Letter]{
		Count: failedOnce(client).Count,
		Page: func(ctx context.Context) (paging.Page[*ent.Letter], error) {
			rows, err := failedOnce(client).Where(window.Select).All(ctx)
			return paging.Cut(window, rows, func(row *ent.Letter) paging.Position {
				return paging.Position{Number: new(int64(row.ID)), ID: row.ID}
			}), err
		},
	}, nil
}

// Find returns one mail of that list, or nil.
func (o *Outbox) Find(ctx context.Context, actor *policy.Actor, id int) (*ent.Letter, error) {
	if !actor.MayReadOutbox().Allowed {
		return nil, nil
	}
	row, err := failedOnce(o.Runner.Store.Client).Where(letter.ID(id)).First(ctx)
	return row, ent.MaskNotFound(err)
}

// Heading returns a mail's recipient and subject. Both are empty if it cannot be opened, which its last error says.
func (o *Outbox) Heading(row *ent.Letter) (to, subject string) {
	var m Message
	_ = o.Key.Open(sealedAs, row.Content, &m)
	return m.To, m.Subject
}

// Retry makes an undelivered mail due now.
func (o *Outbox) Retry(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return o.onUndelivered(ctx, actor, audit.RetryMail, id, func(w *change.Tx, row *ent.Letter) error {
		w.AfterCommit(o.wakeSender)
		return w.Letter.UpdateOneID(row.ID).SetRejectedAt(0).SetDueAt(w.Now).Exec(ctx)
	})
}

// Discard deletes an undelivered mail.
func (o *Outbox) Discard(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return o.onUndelivered(ctx, actor, audit.DiscardMail, id, func(w *change.Tx, row *ent.Letter) error {
		return w.Letter.DeleteOneID(row.ID).Exec(ctx)
	})
}

func (o *Outbox) onUndelivered(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, write func(*change.Tx, *ent.Letter) error,
) (change.Result, error) {
	return o.Runner.Transact(ctx, actor, action, ids.TheSystem, func(w *change.Tx) error {
		if err := w.Actor.MayChangeOutbox().Err(); err != nil {
			return err
		}
		row, err := failedOnce(w.Client).Where(letter.ID(ids.Mail.Parse(id))).First(ctx)
		if ent.IsNotFound(err) {
			return policy.Refusal(policy.NotFound, "id", "There is no such mail. It may have been delivered meanwhile.")
		} else if err != nil {
			return err
		}
		if err := write(w, row); err != nil {
			return err
		}
		return w.RecordField(ctx, "mail", nil, id)
	})
}
