package account

import (
	"context"

	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// passwordCheck is a password that was checked outside the write lock.
type passwordCheck struct {
	attempt
	userID  int
	hash    string
	matches bool
}

// checkPassword throttles an unknown login like a known one, and takes as long over it, so that it gives
// neither away.
func (s *Service) checkPassword(ctx context.Context, userID int, login, password string, origin Origin) (p passwordCheck, err error) {
	key := accountKey(userID)
	if userID == 0 {
		key = loginKey("", login)
	}
	p = passwordCheck{attempt: s.passwordAttempt(key, userID, origin), userID: userID}
	if err := p.check(ctx, s.store); err != nil {
		return p, err
	}
	if p.hash, err = credential.PasswordHash(ctx, s.store.Client, userID); err != nil {
		return p, err
	}
	p.matches, err = s.hasher.Verify(ctx, p.hash, password)
	return p, err
}

// isStillValid reports whether the password was right, and has not been replaced since.
func (p passwordCheck) isStillValid(ctx context.Context, tx *db.Tx) (bool, error) {
	if err := tx.LockUser(ctx, p.userID); err != nil {
		return false, err
	}
	stored, err := credential.PasswordHash(ctx, tx.Client, p.userID)
	return p.matches && stored == p.hash, err
}

// rehash replaces a hash of an older kind. If another request got there first, the password is
// checked against the hash that it left.
func (s *Service) rehash(ctx context.Context, p passwordCheck, password string) (passwordCheck, error) {
	renewed, err := s.hasher.Hash(ctx, password)
	if err != nil {
		return p, err
	}
	var stored string
	err = s.store.WriteUnlocked(ctx, func(tx *db.Tx) (err error) {
		if err := tx.LockUser(ctx, p.userID); err != nil {
			return err
		}
		if stored, err = credential.PasswordHash(ctx, tx.Client, p.userID); err != nil || stored != p.hash {
			return err
		}
		stored = renewed
		return tx.Password.UpdateOneID(p.userID).SetHash(renewed).Exec(ctx)
	})
	if p.hash = stored; err == nil && stored != renewed {
		p.matches, err = s.hasher.Verify(ctx, stored, password)
	}
	return p, err
}
