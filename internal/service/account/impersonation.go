package account

import (
	"context"
	"time"

	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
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
		session, err = startSession(ctx, w.Tx, create, target.Number, Origin{UserAgent: "Impersonation"})
		if err != nil {
			return err
		}
		return w.RecordField(ctx, "reason", nil, reason)
	})
	return session, err
}

// endImpersonation deletes a session whose real user has lost the right, so that it stays ended if
// they get it back.
func (s *Service) endImpersonation(ctx context.Context, caller policy.Caller) {
	_, err := s.store.Write(ctx, func(tx *db.Tx) error {
		_, err := credential.End(ctx, tx, caller.UserID, token.ID(caller.TokenID))
		return err
	})
	if err != nil {
		s.runner.Logger.Warn("could not delete an ended impersonation", "error", err)
	}
}
