package account

import (
	"context"
	"time"

	"bailiwick/ent/factor"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/mail"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// expiredTokensListed is how long an API token's owner can still find out why it has stopped working.
const expiredTokensListed = 30 * 24 * time.Hour

// Sweep deletes what has expired. Nothing depends on it, as expiry is always checked.
func (s *Service) Sweep(ctx context.Context) error {
	err := s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		done := token.Or(token.KindEQ(token.KindSession), token.ExpiresAtLTE(tx.Now.Add(-expiredTokensListed)))
		_, err := tx.Token.Delete().Where(db.NotLocked(token.Table, token.Not(unexpired(tx.Now)), done)).Exec(ctx)
		sweeps := []change.Effect{
			credential.SweepThrottles, credential.SweepCodes, mail.Sweep, directory.SweepInvitations, signin.SweepFailures,
			signin.SweepSyncRuns, s.dropUnverified,
		}
		for _, sweep := range sweeps {
			if err == nil {
				err = sweep(ctx, tx)
			}
		}
		return err
	})
	return err
}

// dropUnverified erases the registrations whose address was not confirmed in time.
func (s *Service) dropUnverified(ctx context.Context, tx *db.Tx) error {
	overdue, err := tx.User.Query().Where(user.StageEQ(snapshot.PendingVerification),
		user.CreatedAtLTE(tx.Now.Add(-credential.VerificationLink.Lifetime)), db.NotStaged(ids.User, user.FieldID)).IDs(ctx)
	if err != nil || len(overdue) == 0 {
		return err
	} else if err := tx.NeedLock(); err != nil {
		return err
	}
	for _, id := range overdue {
		_, err := s.runner.RunAsSystem(ctx, tx, policy.Caller{}, audit.DropRegistration, ids.User.Ref(id), func(edit *change.Edit) error {
			edit.EraseUser()
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// ForgetSecrets deletes all that is sealed with a lost key, so that the next start can take a new
// one. Users keep their recovery codes, so those with an authenticator app still need a second factor.
func (s *Service) ForgetSecrets(ctx context.Context) (apps, letters int, err error) {
	_, err = s.store.Write(ctx, func(tx *db.Tx) (err error) {
		if apps, err = tx.Factor.Delete().Where(factor.KindEQ(factor.KindTotp)).Exec(ctx); err != nil {
			return err
		}
		if letters, err = tx.Letter.Delete().Exec(ctx); err != nil {
			return err
		}
		if err := tx.ProviderConnection.Update().SetSecret("").Exec(ctx); err != nil {
			return err
		}
		if err := tx.SetKeyCheck(ctx, ""); err != nil {
			return err
		}
		return audit.Append(ctx, tx, audit.Entry{Action: audit.ForgetSecrets, Target: ids.TheSystem})
	})
	return apps, letters, err
}
