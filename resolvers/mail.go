package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/service/mail"
)

func (q query) MailTemplates(ctx context.Context) ([]*mail.Template, error) {
	return q.Directory.Mail.Templates(ctx, actorOf(ctx))
}

func (q query) PreviewMailTemplate(ctx context.Context, kind mail.Kind, subject, body *string) (*mail.Preview, error) {
	return q.Directory.Mail.Preview(ctx, actorOf(ctx), kind, subject, body)
}

func (m mutation) UpdateMailTemplate(ctx context.Context, kind mail.Kind, subject, body string) (*model.MailTemplatePayload, error) {
	template, err := m.Directory.Mail.UpdateTemplate(ctx, actorOf(ctx), kind, subject, body)
	return &model.MailTemplatePayload{Template: template}, err
}

func (m mutation) ResetMailTemplate(ctx context.Context, kind mail.Kind) (*model.MailTemplatePayload, error) {
	template, err := m.Directory.Mail.ResetTemplate(ctx, actorOf(ctx), kind)
	return &model.MailTemplatePayload{Template: template}, err
}

func (q query) Outbox(ctx context.Context) (*model.Outbox, error) {
	return q.view(ctx).Outbox(), actorOf(ctx).AdmitOpen()
}

func (m mutation) RetryMail(ctx context.Context, id string) (*model.Done, error) {
	return m.done(ctx)(m.Directory.Mail.Retry(ctx, actorOf(ctx), id))
}

func (m mutation) DiscardMail(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, id)(m.Directory.Mail.Discard(ctx, actorOf(ctx), id))
}
