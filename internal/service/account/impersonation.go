package account

import (
	"context"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

const impersonationLifetime = time.Hour

// Impersonate starts a session as another user. It is never a fresh sign-in.
func (s *Service) Impersonate(ctx context.Context, actor *policy.Actor, id, reason string) (session Session, err error) {
	target := ids.User.Ref(ids.User.Parse(id))
	_, err = s.runner.Transact(ctx, actor, audit.Impersonate, target, func(w *change.Tx) (err error) {
		check := s.limits.Text()
		reason := check.Name("reason", reason)
		if err := apperr.First(w.Actor.MayImpersonate(target.Number).Err(), check.Err); err != nil {
			return err
		}
		create := w.Token.Create().SetExpiresAt(w.Now.Add(impersonationLifetime)).SetMakers(w.Actor.Caller.CreatorIDs).
			SetImpersonatorID(w.Actor.User.ID).SetImpersonatorEpoch(w.Actor.User.CredentialEpoch)
		// The user can list this session, and where the impersonator sits is not theirs to know.
		session, err = startSession(ctx, w.Tx, create, Origin{UserAgent: "Impersonation"}, policy.Caller{
			UserID: target.Number, LacksSecondFactor: w.Actor.Caller.LacksSecondFactor,
			Authentication: policy.Authentication{
				Method: policy.ByImpersonation, Provider: w.Actor.Caller.Provider, FactorScope: w.Actor.Caller.FactorScope,
				BoundTo: w.Actor.BindingFor(w.Actor.Snapshot.User(target.Number)),
			},
		})
		if err != nil {
			return err
		}
		return w.RecordField(ctx, "reason", nil, reason)
	})
	return session, err
}

// StopImpersonating ends the caller's impersonation, unless that has ended by itself. It returns the session from which the browser
// began it, or nil if there is none or that no longer works.
func (s *Service) StopImpersonating(ctx context.Context, actor *policy.Actor, cookies Cookies) (*Session, error) {
	if actor.User != nil || cookies.Own == "" {
		_, err := s.onOwnSessions(ctx, actor, audit.StopImpersonating, func(w *change.Tx) error {
			if err := w.Actor.MayStopImpersonating().Err(); err != nil {
				return err
			}
			if _, err := credential.End(ctx, w.Tx, actor.Caller.UserID, credential.Untold, token.ID(actor.Caller.TokenID)); err != nil {
				return err
			}
			return w.Record(ctx, nil)
		})
		if err != nil {
			return nil, err
		}
	}
	return s.ownSession(ctx, cookies)
}

// SignOutImpersonator ends the session that a browser has set aside, so that signing out leaves nothing open.
func (s *Service) SignOutImpersonator(ctx context.Context, cookies Cookies) error {
	own, err := s.ownSession(ctx, cookies)
	if own != nil {
		_, err = s.SignOut(ctx, own.Actor, false)
	}
	return err
}

// ownSession finds the session that a browser has set aside. Its secret is the proof, as on any request.
func (s *Service) ownSession(ctx context.Context, cookies Cookies) (*Session, error) {
	actor, err := s.Authenticate(ctx, cookies.Own, nil)
	if err != nil && apperr.From(err).Code != apperr.Unauthenticated {
		return nil, err
	}
	if actor == nil || actor.User == nil || actor.Caller.APIToken {
		return nil, nil
	}
	row, err := s.store.Client.Token.Get(ctx, actor.Caller.TokenID)
	if err != nil {
		return nil, ent.MaskNotFound(err)
	}
	remembered := row.ExpiresAt > row.CreatedAt.Add(s.Settings.SessionLifetime)
	return &Session{Actor: actor, Secret: cookies.Own, ExpiresAt: row.ExpiresAt, Remembered: remembered}, nil
}
