// Package webhook tells other servers of changes, in the form of Standard Webhooks. The log is its
// outbox, so a change and its message stand or fall together, and no write waits for a receiver.
package webhook

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"net/http"
	"net/url"
	"slices"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/webhook"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/secrets"
)

const (
	sealedAs = "webhook secret"
	// DefaultOverlapHours is how long a replaced secret goes on signing.
	DefaultOverlapHours = 24
	maxOverlapHours     = 30 * 24
)

// Service manages webhooks and sends their messages.
type Service struct {
	runner change.Runner
	limits limits.Limits
	key    *secrets.Key
	client *http.Client
	// actions are those that a webhook can ask for.
	actions []string
}

// New checks the settings.
func New(runner change.Runner, limit limits.Limits, key *secrets.Key, settings Settings) (*Service, error) {
	client, err := settings.client()
	return &Service{runner, limit, key, client, audit.Events()}, err
}

// List returns the webhooks, or nil if the actor may not read them.
func (s *Service) List(ctx context.Context, actor *policy.Actor) ([]*ent.Webhook, error) {
	if err := actor.AdmitRead(); err != nil || !actor.MayReadWebhooks().Allowed {
		return nil, err
	}
	rows, err := s.runner.Store.Client.Webhook.Query().Order(webhook.ByID()).All(ctx)
	return append([]*ent.Webhook{}, rows...), err
}

// Find returns one webhook, or nil.
func (s *Service) Find(ctx context.Context, actor *policy.Actor, id string) (*ent.Webhook, error) {
	if err := actor.AdmitRead(); err != nil || !actor.MayReadWebhooks().Allowed {
		return nil, err
	}
	row, err := s.runner.Store.Client.Webhook.Get(ctx, ids.Webhook.Parse(id))
	return row, ent.MaskNotFound(err)
}

// Changed is a webhook after a change, with its secret if that is new.
type Changed struct {
	change.Result
	Row    *ent.Webhook
	Secret string
}

// run logs under the system settings, as a webhook is part of them.
func (s *Service) run(
	ctx context.Context, actor *policy.Actor, action audit.Action, run func(*change.Tx, *Changed) error,
) (changed Changed, err error) {
	changed.Result, err = s.runner.Transact(ctx, actor, action, ids.TheSystem, func(w *change.Tx) error {
		if err := w.Actor.MayChangeWebhooks().Err(); err != nil {
			return err
		}
		return run(w, &changed)
	})
	return changed, err
}

func (s *Service) onWebhook(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, run func(*change.Tx, *Changed) error,
) (Changed, error) {
	return s.run(ctx, actor, action, func(w *change.Tx, c *Changed) (err error) {
		if c.Row, err = w.Webhook.Get(ctx, ids.Webhook.Parse(id)); ent.IsNotFound(err) {
			return policy.Refusal(policy.NotFound, "id", "There is no such webhook.")
		} else if err != nil {
			return err
		}
		return run(w, c)
	})
}

// logged leaves out all of the address but its origin, since many receivers keep a secret in the rest.
func logged(row *ent.Webhook) map[string]any {
	address, _ := url.Parse(row.URL) // it was checked on the way in
	return map[string]any{
		"id": ids.Webhook.Format(row.ID), "origin": address.Scheme + "://" + address.Host,
		"description": text.Optional(row.Description), "actions": row.Actions, "active": row.Active,
	}
}

func record(ctx context.Context, w *change.Tx, before, after any) error {
	var changes audit.Changes
	if changes.Compare("webhooks", before, after); len(changes) == 0 {
		return nil
	}
	return w.Record(ctx, changes)
}

func (s *Service) check(address, description string, actions []string) ([]string, error) {
	check := s.limits.Text()
	check.Link("url", address)
	check.Line("description", description)
	err := apperr.First(check.Err, s.limits.IDs("actions", len(actions)))
	if u, parseErr := url.Parse(address); parseErr != nil || u.Scheme != "http" && u.Scheme != "https" || u.Hostname() == "" {
		err = apperr.First(err, apperr.Invalidf("url", "url must be an address such as https://portal.example.org/hooks."))
	}
	for i, action := range actions {
		if !apperr.IsFull(err) && !slices.Contains(s.actions, action) {
			const unknown = "No change is logged as %.100q. Name the mutation that makes a single change, such as createUser."
			err = apperr.First(err, apperr.At(apperr.Invalidf("actions", unknown, action), "actions", i))
		}
	}
	return append([]string{}, slices.Compact(slices.Sorted(slices.Values(actions)))...), err
}

func (s *Service) newSecret() (secret, sealed string) {
	var random [32]byte
	rand.Read(random[:])
	secret = "whsec_" + base64.StdEncoding.EncodeToString(random[:])
	return secret, s.key.Seal(sealedAs, secret)
}

// CreateInput describes a new webhook.
type CreateInput struct {
	URL         string
	Description *string
	Actions     []string
}

// Create adds a webhook, which is told of the changes after this one.
func (s *Service) Create(ctx context.Context, actor *policy.Actor, in CreateInput) (Changed, error) {
	return s.run(ctx, actor, audit.CreateWebhook, func(w *change.Tx, c *Changed) error {
		actions, problem := s.check(in.URL, text.OrEmpty(in.Description), in.Actions)
		present, err := w.Webhook.Query().Count(ctx)
		if err = apperr.First(problem, err, s.limits.List("", "webhooks", present+1)); err != nil {
			return err
		}
		secret, sealed := s.newSecret()
		c.Secret = secret
		c.Row, err = w.Webhook.Create().SetURL(in.URL).SetNillableDescription(in.Description).SetActions(actions).SetActive(true).
			SetSecret(sealed).SetLogPosition(0).SetCreatedAt(w.Now).Save(ctx)
		if err == nil {
			err = record(ctx, w, nil, logged(c.Row))
		}
		if err != nil {
			return err
		}
		// Only now is the position of that entry known, as pending ones are chained before it.
		return w.Webhook.UpdateOneID(c.Row.ID).SetLogPosition(w.Log.Length).Exec(ctx)
	})
}

// UpdateInput changes a webhook.
type UpdateInput struct {
	URL, Description graphql.Omittable[*string]
	Actions          graphql.Omittable[[]string]
	Active           graphql.Omittable[*bool]
}

// Update changes a webhook. What is pending goes to its new address.
func (s *Service) Update(ctx context.Context, actor *policy.Actor, id string, in UpdateInput) (Changed, error) {
	return s.onWebhook(ctx, actor, audit.UpdateWebhook, id, func(w *change.Tx, c *Changed) (err error) {
		old, next := c.Row, *c.Row
		if value, isSet := in.URL.ValueOK(); isSet {
			next.URL = text.OrEmpty(value)
		}
		if value, isSet := in.Description.ValueOK(); isSet {
			next.Description = text.OrEmpty(value)
		}
		if value, isSet := in.Actions.ValueOK(); isSet {
			next.Actions = value
		}
		if value, isSet := in.Active.ValueOK(); isSet && value == nil {
			return apperr.Invalidf("active", "active cannot be null.")
		} else if isSet {
			next.Active = *value
		}
		if next.Actions, err = s.check(next.URL, next.Description, next.Actions); err != nil {
			return err
		}
		after := logged(&next)
		if next.URL != old.URL {
			after["url"] = "changed"
		}
		c.Row = &next
		if err := record(ctx, w, logged(old), after); err != nil {
			return err
		}
		return w.Webhook.UpdateOneID(old.ID).SetURL(next.URL).SetDescription(next.Description).
			SetActions(next.Actions).SetActive(next.Active).Exec(ctx)
	})
}

// RotateSecret replaces a webhook's secret. For overlapHours, messages are also signed with the old one,
// so that the receiver can change over without refusing any.
func (s *Service) RotateSecret(ctx context.Context, actor *policy.Actor, id string, overlapHours int) (Changed, error) {
	return s.onWebhook(ctx, actor, audit.RotateWebhookSecret, id, func(w *change.Tx, c *Changed) (err error) {
		if overlapHours < 0 || overlapHours > maxOverlapHours {
			return apperr.Invalidf("overlapHours", "The overlap must be between 0 and %d hours.", maxOverlapHours)
		}
		secret, sealed := s.newSecret()
		c.Secret = secret
		update := w.Webhook.UpdateOneID(c.Row.ID).SetSecret(sealed).SetPreviousSecret("").SetPreviousSecretUntil(0)
		if overlapHours > 0 {
			update.SetPreviousSecret(c.Row.Secret).SetPreviousSecretUntil(w.Now.Add(time.Duration(overlapHours) * time.Hour))
		}
		if c.Row, err = update.Save(ctx); err != nil {
			return err
		}
		return record(ctx, w, nil, map[string]any{"id": id, "secret": "changed"})
	})
}

// Delete removes a webhook and its deliveries.
func (s *Service) Delete(ctx context.Context, actor *policy.Actor, id string) (Changed, error) {
	return s.onWebhook(ctx, actor, audit.DeleteWebhook, id, func(w *change.Tx, c *Changed) error {
		if err := w.Webhook.DeleteOneID(c.Row.ID).Exec(ctx); err != nil {
			return err
		}
		return record(ctx, w, logged(c.Row), nil)
	})
}
