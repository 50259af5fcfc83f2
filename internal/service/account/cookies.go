package account

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/store/credential"
)

// Cookies holds the secrets that a browser has sent, whether or not they still work.
type Cookies struct {
	Session string
	// Own is the session from which the browser began an impersonation.
	Own string
}

// EndedSession says why a browser is no longer signed in.
type EndedSession struct{ Reason credential.EndReason }

// EndedSession is nil for a caller who is signed in, or has sent no cookie.
func (s *Service) EndedSession(ctx context.Context, actor *policy.Actor, cookies Cookies) (*EndedSession, error) {
	if err := actor.AdmitOpen(); err != nil || actor.User != nil || cookies == (Cookies{}) {
		return nil, err
	}
	if cookies.Own != "" {
		return &EndedSession{credential.ImpersonationEnded}, nil
	}
	reason, err := credential.WhyEnded(ctx, s.store.Client, actor.Now, cookies.Session)
	return &EndedSession{reason}, err
}
