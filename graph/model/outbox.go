package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/paging"
)

// Outbox says where mail goes.
type Outbox struct{ view *RequestView }

// Outbox shows the outbox.
func (s *RequestView) Outbox() *Outbox { return &Outbox{s} }

func (o *Outbox) Transport() mail.Transport {
	transport, _ := o.view.Directory.Mail.Sender.Destination()
	return transport
}

func (o *Outbox) Destination() *string {
	if !o.view.Actor.SeesSystem() {
		return nil
	}
	_, place := o.view.Directory.Mail.Sender.Destination()
	return &place
}

func (o *Outbox) Failing(ctx context.Context) (*bool, error) {
	return o.view.Directory.Mail.IsFailing(ctx, o.view.Actor)
}

func (o *Outbox) Undelivered(first *int, after *string) (*QueuedMailConnection, error) {
	list, err := o.view.Directory.Mail.Undelivered(o.view.Actor, paging.Request{First: first, After: after})
	if list == nil {
		return nil, err
	}
	return connect(*list, err, o.view.queuedMail)
}

// QueuedMail is a mail that has not been delivered.
type QueuedMail struct {
	ID, To, Subject string
	CreatedAt       timestamp.Time
	Attempts        int
	LastError       *string
	NextAttemptAt   *timestamp.Time
}

type (
	QueuedMailConnection = Connection[*QueuedMail]
	QueuedMailEdge       = Edge[*QueuedMail]
)

func (s *RequestView) queuedMail(row *ent.Letter) *QueuedMail {
	if row == nil {
		return nil
	}
	shown := &QueuedMail{
		ID: ids.Mail.Format(row.ID), CreatedAt: row.CreatedAt, Attempts: row.Attempts, LastError: text.Optional(row.LastError),
	}
	if shown.To, shown.Subject = s.Directory.Mail.Heading(row); row.RejectedAt == 0 {
		shown.NextAttemptAt = &row.DueAt
	}
	return shown
}
