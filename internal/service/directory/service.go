// Package directory manages users, groups, roles, profiles and modules.
//
// Each method that changes something plans one step of package change. It takes public ids, fails with
// an *apperr.Error for bad input or a refusal, and changes nothing when it fails. The policy function
// that it passes to Authorize says who may call it.
package directory

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Service is the directory.
type Service struct {
	Runner change.Runner
	Limits limits.Limits
	Hasher *password.Hasher
	Mail   *mail.Outbox

	withoutMail, forProvider bool
}

// WithRunner returns the directory on another runner, such as the one that a batch hands out.
func (s Service) WithRunner(runner change.Runner) *Service {
	s.Runner = runner
	return &s
}

// WithoutMail returns a directory that sends no mail.
func (s Service) WithoutMail() *Service {
	s.withoutMail = true
	return &s
}

// ForProvider returns a directory whose new accounts are as a provider's first sign-in would make them: they get the default
// profile, and are not invited to choose a password.
func (s Service) ForProvider() *Service {
	s.forProvider = true
	return &s
}

// send queues a mail when the edit is committed.
func (s *Service) send(edit *change.Edit, notice mail.Notice) {
	if !s.withoutMail {
		edit.OnCommitFor(notice.About.ID, func(ctx context.Context, tx *db.Tx) error { return s.Mail.Queue(ctx, tx, notice) })
	}
}

// onUser runs a step about one account.
func (s *Service) onUser(
	ctx context.Context, actor *policy.Actor, action audit.Action, id string, plan func(step *change.Step, id int) error,
) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(step *change.Step) error { return plan(step, target.Number) })
}

// patched returns the value that an update leaves in a text field. Null clears it.
func patched(current string, field string, sent graphql.Omittable[*string], check func(field, value string) string) string {
	if value, isSet := sent.ValueOK(); isSet && text.OrEmpty(value) != current {
		return check(field, text.OrEmpty(value))
	}
	return current
}

// required returns the value that an update leaves in a field that cannot be null.
func required[T any](current T, field string, sent graphql.Omittable[*T]) (T, error) {
	value, isSet := sent.ValueOK()
	switch {
	case !isSet:
		return current, nil
	case value == nil:
		return current, apperr.Invalidf(field, "%s cannot be null.", field)
	}
	return *value, nil
}

// patch is required for a value that is changed in place.
func patch[T any](value *T, field string, sent graphql.Omittable[*T]) (err error) {
	*value, err = required(*value, field, sent)
	return err
}

// lookUp finds each distinct key. The result holds nil for an unknown one, for the policy to refuse.
func lookUp[T any](keys []string, byKey func(string) *T) []*T {
	var found []*T
	for _, key := range keys {
		if item := byKey(key); !slices.Contains(found, item) {
			found = append(found, item)
		}
	}
	return found
}

func count[T any](items func(yield func(T) bool)) (n int) {
	for range items {
		n++
	}
	return n
}
