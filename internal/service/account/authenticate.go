package account

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// cachedToken is a session or API token as it was at the epoch that its caller records.
type cachedToken struct {
	caller    policy.Caller
	expiresAt timestamp.Time
	lastUsed  atomic.Int64
}

// Authenticate returns the actor that a secret stands for, or an anonymous one for no secret, with
// facts as fresh as the call. modules are the keys that the request is bound to. A secret that is
// no good is UNAUTHENTICATED.
func (s *Service) Authenticate(ctx context.Context, secret string, modules []string) (*policy.Actor, error) {
	actor, err := s.AuthenticateForSCIM(ctx, secret, modules)
	if err == nil && actor.Caller.SCIMOnly {
		return nil, policy.ErrSCIMOnly
	}
	return actor, err
}

// AuthenticateForSCIM is Authenticate, and also takes the token of a tenant's own directory.
func (s *Service) AuthenticateForSCIM(ctx context.Context, secret string, modules []string) (*policy.Actor, error) {
	snap, err := s.store.Fresh(ctx)
	if err != nil {
		return nil, err
	}
	now := s.store.Clock.Now()
	if secret == "" {
		return policy.NewActor(snap, policy.Caller{Modules: modules}, now), nil
	}
	known, err := s.findToken(ctx, snap, credential.Hash(secret))
	if err != nil {
		return nil, err
	}
	if !known.expiresAt.Outlasts(now) {
		return nil, credential.ErrInvalidToken
	}
	caller := known.caller
	caller.Modules = slices.Concat(caller.Modules, modules)
	actor, err := credential.Admit(policy.NewActor(snap, caller, now))
	if err == nil && caller.UsedOwnCredentials() {
		err = s.Providers.CheckOwnCredentials(ctx, s.store.Client, actor, caller.UserID)
	}
	switch {
	case err == nil && caller.ImpersonatorID == 0:
		s.activity.record(known, now)
	case errors.Is(err, policy.ErrProviderOnly):
		// The account has come under the policy since that ended such sessions, as by a move.
		s.endSession(ctx, caller, credential.Revoked)
		return nil, credential.ErrInvalidToken
	case err != nil && caller.ImpersonatorID != 0:
		s.endSession(ctx, caller, credential.ImpersonationEnded)
	}
	return actor, err
}

// endSession deletes a session that a rule has refused, so that it stays ended once the rule no longer applies.
func (s *Service) endSession(ctx context.Context, caller policy.Caller, why credential.EndReason) {
	err := s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		if err := tx.LockUser(ctx, caller.UserID); err != nil {
			return err
		}
		_, err := credential.End(ctx, tx, caller.UserID, why, token.ID(caller.TokenID))
		return err
	})
	if err != nil {
		s.runner.Logger.Warn("could not delete an ended session", "error", err)
	}
}

// findToken trusts its cache for as long as the snapshot shows that none of the user's tokens has ended.
func (s *Service) findToken(ctx context.Context, snap *snapshot.Snapshot, hash string) (*cachedToken, error) {
	if known, cached := s.tokens.Get(hash); cached {
		user := snap.User(known.caller.UserID)
		if user != nil && user.CredentialEpoch == known.caller.Epoch && snap.Generation == known.caller.Generation {
			return known, nil
		}
		s.tokens.Remove(hash)
	}
	// The row is read after the snapshot, so it is at least as new as the epoch that it is filed under.
	row, err := s.store.Client.Token.Query().Where(token.Hash(hash)).First(ctx)
	if ent.MaskNotFound(err) != nil {
		return nil, err
	}
	if row == nil || snap.User(row.UserID) == nil {
		return nil, credential.ErrInvalidToken
	}
	known := &cachedToken{caller: callerOf(row, snap), expiresAt: row.ExpiresAt}
	if person := snap.User(cmp.Or(row.ImpersonatorID, row.UserID)); person != nil && !person.Service {
		hasFactor, err := hasSecondFactor(ctx, s.store.Client, person.ID)
		if known.caller.LacksSecondFactor = !hasFactor; err != nil {
			return nil, err
		}
	}
	known.lastUsed.Store(int64(row.LastUsedAt))
	s.tokens.Add(hash, known)
	return known, nil
}

func callerOf(row *ent.Token, snap *snapshot.Snapshot) policy.Caller {
	caller := policy.Caller{
		UserID: row.UserID, TokenID: row.ID, TokenHash: row.Hash, APIToken: row.Kind == token.KindAPI, ReadOnly: row.ReadOnly,
		LandingGroupID: row.LandingGroupID, CreatorIDs: row.Makers, ImpersonatorID: row.ImpersonatorID, ImpersonatorEpoch: row.ImpersonatorEpoch,
		Epoch: snap.User(row.UserID).CredentialEpoch, Generation: snap.Generation, RequiresAs: row.RequiresAs, SCIMOnly: row.ScimOnly,
		Authentication: policy.Authentication{Method: policy.SignInMethod(row.Method), BoundTo: row.BoundTo, FactorScope: row.FactorScope},
	}
	if row.Module != "" {
		caller.Modules = []string{row.Module}
	}
	if caller.APIToken {
		caller.ProvisionsFor = row.Provider
	} else {
		caller.Provider, caller.FreshUntil = row.Provider, row.AuthenticatedAt.Add(policy.FreshSignIn)
	}
	return caller
}
