package account

import (
	"context"

	"bailiwick/internal/authz/policy"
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
