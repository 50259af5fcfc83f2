package account

import (
	"context"
	"slices"
	"sync/atomic"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/credential"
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
	switch {
	case err == nil && caller.ImpersonatorID == 0:
		s.activity.record(known, now)
	case err != nil && caller.ImpersonatorID != 0:
		s.endImpersonation(ctx, caller)
	}
	return actor, err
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
	known.lastUsed.Store(int64(row.LastUsedAt))
	s.tokens.Add(hash, known)
	return known, nil
}

func callerOf(row *ent.Token, snap *snapshot.Snapshot) policy.Caller {
	caller := policy.Caller{
		UserID: row.UserID, TokenID: row.ID, TokenHash: row.Hash, APIToken: row.Kind == token.KindAPI, ReadOnly: row.ReadOnly,
		LandingGroupID: row.LandingGroupID, CreatorIDs: row.Makers, ImpersonatorID: row.ImpersonatorID, ImpersonatorEpoch: row.ImpersonatorEpoch,
		Epoch: snap.User(row.UserID).CredentialEpoch, Generation: snap.Generation, RequiresAs: row.RequiresAs,
	}
	if row.Module != "" {
		caller.Modules = []string{row.Module}
	}
	if !caller.APIToken {
		caller.FreshUntil = row.AuthenticatedAt.Add(policy.FreshSignIn)
	}
	return caller
}
