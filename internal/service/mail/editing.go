package mail

import (
	"cmp"
	"context"

	"bailiwick/ent/template"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

// Templates lists the templates, or nil for an actor without admin.system.
func (o *Outbox) Templates(ctx context.Context, actor *policy.Actor) ([]*Template, error) {
	if err := actor.AdmitRead(); err != nil || !actor.SeesSystem() {
		return nil, err
	}
	return loadTemplates(ctx, o.Runner.Store.Client)
}

func (o *Outbox) checked(kind Kind, subject, body string) (*Template, error) {
	checker := o.Limits.Text()
	t := &Template{kind, checker.Name("subject", subject), checker.Prose("body", body), true}
	if t.Body == "" {
		checker.Name("body", "")
	}
	return t, apperr.First(checker.Err, check("subject", t.Subject, t.Variables()), check("body", t.Body, t.Variables()))
}

// UpdateTemplate replaces a template, unless the new one is broken.
func (o *Outbox) UpdateTemplate(ctx context.Context, actor *policy.Actor, kind Kind, subject, body string) (*Template, error) {
	next, problem := o.checked(kind, subject, body)
	return o.replace(ctx, actor, audit.UpdateMailTemplate, kind, func(w *change.Tx) error {
		if problem != nil {
			return problem
		}
		return w.Template.Create().SetKind(string(kind)).SetSubject(next.Subject).SetBody(next.Body).Exec(ctx)
	})
}

// ResetTemplate puts the built-in template back.
func (o *Outbox) ResetTemplate(ctx context.Context, actor *policy.Actor, kind Kind) (*Template, error) {
	return o.replace(ctx, actor, audit.ResetMailTemplate, kind, func(*change.Tx) error { return nil })
}

func (o *Outbox) replace(
	ctx context.Context, actor *policy.Actor, action audit.Action, kind Kind, write func(*change.Tx) error,
) (next *Template, err error) {
	_, err = o.Runner.Transact(ctx, actor, action, ids.TheSystem, func(w *change.Tx) error {
		old, err := loadTemplate(ctx, w.Client, kind)
		if err = apperr.First(w.Actor.MayEditMailTemplates().Err(), err); err != nil {
			return err
		}
		_, err = w.Template.Delete().Where(template.Kind(string(kind))).Exec(ctx)
		if err != nil {
			return err
		}
		if err := write(w); err != nil {
			return err
		}
		if next, err = loadTemplate(ctx, w.Client, kind); err != nil || *next == *old {
			return err
		}
		logged := func(t *Template) any { return map[string]any{"kind": kind, "subject": t.Subject, "body": t.Body} }
		return w.RecordField(ctx, "mailTemplates", logged(old), logged(next))
	})
	return next, err
}

// Preview is a mail as it would be sent.
type Preview struct{ Subject, Body string }

var sampleLinks = map[Kind]*credential.Purpose{
	Welcome: &credential.InvitationLink, Activation: &credential.VerificationLink,
	PasswordRecovery: &credential.ResetLink, EmailChange: &credential.EmailChangeLink,
}

// Preview fills a template, or a draft of its subject or body, with sample values. It is nil for an
// actor without admin.system.
func (o *Outbox) Preview(ctx context.Context, actor *policy.Actor, kind Kind, subject, body *string) (*Preview, error) {
	if err := actor.AdmitRead(); err != nil || !actor.SeesSystem() {
		return nil, err
	}
	saved, err := loadTemplate(ctx, o.Runner.Store.Client, kind)
	if err != nil {
		return nil, err
	}
	draft, err := o.checked(kind, cmp.Or(text.OrEmpty(subject), saved.Subject), cmp.Or(text.OrEmpty(body), saved.Body))
	if err != nil {
		return nil, err
	}
	sample := Notice{
		About: Person{Login: "sample.user", DisplayName: "Sample User", Email: "sample.user@example.org"}, Link: sampleLinks[kind],
		GroupName: "Sample Group",
	}
	m := o.compose(draft, actor.Snapshot.System, sample, "SAMPLE")
	return &Preview{m.Subject, m.Body}, nil
}
