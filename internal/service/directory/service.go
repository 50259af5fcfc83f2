// Package directory manages users, groups, roles, profiles and modules.
//
// Every change asks the policy, writes and logs in one transaction. It takes public ids, fails with
// a *apperr.Error for bad input or a refusal, and changes nothing when it fails. The policy function
// that it calls says who may make it.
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
)

// Service is the directory.
type Service struct {
	Runner change.Runner
	Limits limits.Limits
	Hasher *password.Hasher
	Mail   *mail.Outbox

	quiet bool
}

// On returns the directory on another runner, such as the one that Runner.Together hands out.
func (s Service) On(runner change.Runner) *Service {
	s.Runner = runner
	return &s
}

// Quietly returns a directory that sends no mail.
func (s Service) Quietly() *Service {
	s.quiet = true
	return &s
}

func (s *Service) send(ctx context.Context, w *change.Work, notice mail.Notice) error {
	if s.quiet {
		return nil
	}
	return s.Mail.Queue(ctx, w.Tx, notice)
}

// onUser runs a change to one account.
func (s *Service) onUser(ctx context.Context, actor *policy.Actor, action, id string, run func(w *change.Work, id int) error) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(id))
	return s.Runner.Run(ctx, actor, action, target, func(w *change.Work) error { return run(w, target.Number) })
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
