package account

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/ent/identity"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/credential"
)

// HasPassword reports whether the caller's own account has a password.
func (s *Service) HasPassword(ctx context.Context, actor *policy.Actor) (bool, error) {
	if actor.User == nil {
		return false, nil
	}
	hash, err := credential.PasswordHash(ctx, s.store.Client, actor.User.ID)
	return hash != "", err
}

// hasWorkingPassword leaves out a password that would not sign the user in.
func (s *Service) hasWorkingPassword(ctx context.Context, client *ent.Client, at *policy.Actor, userID int) (bool, error) {
	stored, err := client.Password.Get(ctx, userID)
	if err != nil {
		return false, ent.MaskNotFound(err)
	}
	covered, err := s.Providers.UnderProviderOnly(ctx, client, at, userID)
	return len(covered) == 0 && at.HonoursBinding(at.Snapshot.User(userID), stored.BoundTo), err
}

// hasWayIn reports whether a user has a password, a passkey, or an identity at a provider that exists.
func (s *Service) hasWayIn(ctx context.Context, client *ent.Client, at *policy.Actor, userID int) (bool, error) {
	hash, err := credential.PasswordHash(ctx, client, userID)
	providers, identityErr := client.Identity.Query().Where(identity.UserID(userID)).Select(identity.FieldProvider).Strings(ctx)
	hasPasskey, passkeyErr := client.Factor.Query().Where(factor.UserID(userID), factor.KindEQ(factor.KindPasskey)).Exist(ctx)
	hasIdentity := slices.ContainsFunc(providers, func(key string) bool { return s.Providers.NameOf(at.Snapshot, key) != "" })
	return hash != "" || hasIdentity || hasPasskey, apperr.First(err, identityErr, passkeyErr)
}

// checkCanSignIn refuses a removal that has left the target user no way to sign in.
func (s *Service) checkCanSignIn(ctx context.Context, w *change.Tx) error {
	hasWayIn, err := s.hasWayIn(ctx, w.Client, w.Actor, w.Target.Number)
	if err == nil && !hasWayIn {
		return policy.Refusal(policy.LastWayIn, "id", "That is the account's last way to sign in; give it a password first.")
	}
	return err
}
