package account

import (
	"context"
	"time"

	"bailiwick/ent/factor"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// expiredTokensListed is how long an API token's owner can still find out why it has stopped working.
const expiredTokensListed = 30 * 24 * time.Hour

// Sweep deletes what has expired. Nothing depends on it, as expiry is always checked.
func (s *Service) Sweep(ctx context.Context) error {
	_, err := s.store.Write(ctx, func(tx *db.Tx) error {
		done := token.Or(token.KindEQ(token.KindSession), token.ExpiresAtLTE(tx.Now.Add(-expiredTokensListed)))
		_, err := tx.Token.Delete().Where(token.Not(unexpired(tx.Now)), done).Exec(ctx)
		return apperr.First(err, credential.SweepThrottles(ctx, tx), credential.SweepCodes(ctx, tx), mail.Sweep(ctx, tx), dropUnverified(ctx, tx))
	})
	return err
}

// dropUnverified erases the registrations whose address was not confirmed in time.
func dropUnverified(ctx context.Context, tx *db.Tx) error {
	overdue, err := tx.User.Query().Where(user.StageEQ(snapshot.PendingVerification), user.CreatedAtLTE(tx.Now.Add(-credential.VerificationLink.Lifetime))).IDs(ctx)
	if err != nil {
		return err
	}
	for _, id := range overdue {
		w, err := change.BySystem(ctx, tx, "dropRegistration", ids.User.Ref(id))
		if err == nil {
			err = directory.Erase(ctx, w)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// ForgetSecrets deletes all that is sealed with a lost key, so that the next start can take a new
// one. Users keep their recovery codes, so those with an authenticator app still need a second factor.
func (s *Service) ForgetSecrets(ctx context.Context) (apps, letters int, err error) {
	_, err = s.store.Write(ctx, func(tx *db.Tx) error {
		var appsErr, lettersErr error
		apps, appsErr = tx.Factor.Delete().Where(factor.KindEQ(factor.KindTotp)).Exec(ctx)
		letters, lettersErr = tx.Letter.Delete().Exec(ctx)
		return apperr.First(appsErr, lettersErr, tx.SetKeyCheck(ctx, ""), audit.Append(ctx, tx, audit.Entry{Action: "forgetSecrets", Target: ids.System.Ref(1)}))
	})
	return apps, letters, err
}
