package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

func wrongPassword(field string) error {
	return apperr.Invalidf(field, "That is not the account's password.")
}

// passwordAccount returns what a user's password is checked against.
func passwordAccount(ctx context.Context, client *ent.Client, snap *snapshot.Snapshot, userID int) (password.Account, error) {
	row, err := client.User.Get(ctx, userID)
	if err != nil {
		return password.Account{}, err
	}
	return password.Account{Login: row.Login, Clearance: row.Clearance, Base: snap.System.BasePasswordStrength}, nil
}

// newPassword is a new password's hash, and the clearance that it is strong enough for.
type newPassword struct {
	hash      string
	clearance int
}

func (s *Service) hashNewPassword(ctx context.Context, actor *policy.Actor, userID int, field, next string) (newPassword, error) {
	account, err := passwordAccount(ctx, s.store.Client, actor.Snapshot, userID)
	if err != nil {
		return newPassword{}, err
	}
	hash, err := s.hasher.Accept(ctx, account, field, next)
	return newPassword{hash, account.Clearance}, err
}

// PasswordStrength rates a password for the given login and clearance, or else for the caller's
// own, or for a new account's. Anybody may ask.
func (s *Service) PasswordStrength(
	ctx context.Context, actor *policy.Actor, candidate string, login *string, clearance *int,
) (*password.Strength, error) {
	err := actor.AdmitOpen()
	account := password.Account{Clearance: snapshot.BasicClearance, Base: actor.Snapshot.System.BasePasswordStrength}
	if err == nil && actor.User != nil {
		account, err = passwordAccount(ctx, s.store.Client, actor.Snapshot, actor.User.ID)
	}
	if login != nil {
		account.Login = *login
	}
	if clearance != nil {
		account.Clearance = *clearance
	}
	return account.Rate(candidate), apperr.First(err, policy.CheckClearanceLevel("clearance", account.Clearance))
}

// checkOwnPassword checks a signed-in caller's password. It is throttled and logged like a sign-in, or a
// stolen session could be used to guess it.
func (s *Service) checkOwnPassword(
	ctx context.Context, actor *policy.Actor, action audit.Action, field, given string, origin Origin,
) (passwordCheck, error) {
	p, err := s.checkPassword(ctx, actor.Caller.UserID, "", given, origin)
	if err == nil {
		err = s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
			if err := p.record(ctx, tx, p.matches); err != nil || p.matches {
				return err
			}
			return audit.AppendFailedSignIn(ctx, tx, audit.Entry{Action: action, ActorID: p.userID, Target: self(actor)}, origin.Address)
		})
	}
	if err == nil && !p.matches {
		err = wrongPassword(field)
	}
	return p, err
}

// ChangePassword replaces the caller's password, and ends their other sessions.
func (s *Service) ChangePassword(ctx context.Context, actor *policy.Actor, current, next string, origin Origin) (change.Result, error) {
	action := audit.ChangePassword
	if err := actor.MayChangeOwnPassword().Err(); err != nil {
		return change.Result{}, s.runner.Refuse(ctx, actor, action, self(actor), err)
	}
	p, err := s.checkOwnPassword(ctx, actor, action, "currentPassword", current, origin)
	if err != nil {
		return change.Result{}, err
	}
	if password.Same(next, current) && actor.User.MustChangePassword {
		return change.Result{}, apperr.Invalidf("newPassword", "The new password must differ from the present one.")
	}
	hash, err := s.hashNewPassword(ctx, actor, actor.User.ID, "newPassword", next)
	if err != nil {
		return change.Result{}, err
	}
	return s.runner.Run(ctx, actor, action, self(actor), func(step *change.Step) error {
		edit, err := step.Authorize(step.Actor.MayChangeOwnPassword())
		if err != nil {
			return err
		}
		stored, err := StoredPasswordHash(ctx, step.Plan, p.userID)
		if err != nil {
			return err
		}
		if stored != p.hash {
			return wrongPassword("currentPassword")
		}
		return replacePassword(ctx, edit, hash, false)
	})
}

// SetUserPassword sets another user's password, which ends their sessions and API tokens, or one's
// own first password.
func (s *Service) SetUserPassword(ctx context.Context, actor *policy.Actor, id, next string, mustChange bool) (change.Result, error) {
	set, err := s.PrepareUserPassword(ctx, actor, id, next, mustChange)
	if err != nil {
		return change.Result{}, err
	}
	return set(s.runner)
}

// PrepareUserPassword does the hashing of SetUserPassword, so that the rest can join a batch.
func (s *Service) PrepareUserPassword(
	ctx context.Context, actor *policy.Actor, id, next string, mustChange bool,
) (func(change.Runner) (change.Result, error), error) {
	action, target := audit.SetUserPassword, ids.User.Ref(ids.User.Parse(id))
	stored, err := credential.PasswordHash(ctx, s.store.Client, target.Number)
	if err = apperr.First(err, refuseOwnReplacement(actor, target.Number, stored), actor.MaySetPassword(target.Number).Err()); err != nil {
		return nil, s.runner.Refuse(ctx, actor, action, target, err)
	}
	hash, err := s.hashNewPassword(ctx, actor, target.Number, "password", next)
	return func(runner change.Runner) (change.Result, error) {
		return runner.Run(ctx, actor, action, target, func(step *change.Step) error {
			stored, err := StoredPasswordHash(ctx, step.Plan, target.Number)
			if err = apperr.First(err, refuseOwnReplacement(step.Actor, target.Number, stored)); err != nil {
				return err
			}
			edit, err := step.Authorize(step.Actor.MaySetPassword(target.Number))
			if err != nil {
				return err
			}
			return replacePassword(ctx, edit, hash, mustChange)
		})
	}, err
}

// refuseOwnReplacement lets users set their first password, but not replace one without giving it.
func refuseOwnReplacement(actor *policy.Actor, userID int, storedHash string) error {
	if actor.Is(userID) && actor.AdmitChange() == nil && storedHash != "" {
		return apperr.Invalidf("userId", "Use changePassword to replace your own password.")
	}
	return nil
}

// StoredPasswordHash reads for a plan the hash that a user had before it, or "".
func StoredPasswordHash(ctx context.Context, plan *change.Plan, userID int) (string, error) {
	return change.Read(ctx, plan, func(ctx context.Context, client *ent.Client) (string, error) {
		return credential.PasswordHash(ctx, client, userID)
	})
}

// ResetRoot sets the root's password, and returns the root's login. It is for somebody with access
// to the database, so it asks no policy.
func (s *Service) ResetRoot(ctx context.Context, root *policy.Actor, next string, dropFactors bool) (login string, err error) {
	hash, err := s.hashNewPassword(ctx, root, snapshot.RootID, "password", next)
	if err != nil {
		return "", err
	}
	_, err = s.store.Write(ctx, func(tx *db.Tx) error {
		if err := tx.LockUser(ctx, snapshot.RootID); err != nil {
			return err
		}
		row, err := tx.User.Get(ctx, snapshot.RootID)
		if err != nil {
			return err
		}
		login = row.Login
		w := change.NewTx(tx, policy.Caller{}, audit.ResetRoot, ids.User.Ref(snapshot.RootID))
		if dropFactors {
			if err := deleteFactors(ctx, tx, snapshot.RootID); err != nil {
				return err
			}
			if err := recordFactor(ctx, w, "all", nil); err != nil {
				return err
			}
		}
		_, err = s.runner.RunAsSystem(ctx, tx, policy.Caller{}, w.Action, w.Target, func(edit *change.Edit) error {
			return replacePassword(ctx, edit, hash, false)
		})
		return err
	})
	return login, err
}

// forgetOldPassword ends any impersonation that users have begun, and stops counting the guesses at their passwords.
var forgetOldPassword = db.Deferrable("forget old password", func(ctx context.Context, tx *db.Tx, userIDs []int, _ struct{}) error {
	if err := tx.AdvanceCredentialEpoch(ctx, userIDs...); err != nil {
		return err
	}
	var keys []string
	for _, id := range userIDs {
		keys = append(keys, accountKey(id), knownKey(id))
	}
	return credential.ResetThrottle(ctx, tx, keys...)
})

// replacePassword ends the target's links and other sessions and, unless they changed it themselves
// while signed in, their API tokens.
func replacePassword(ctx context.Context, edit *change.Edit, next newPassword, mustChange bool) error {
	account, err := edit.Account(ctx)
	if err != nil {
		return err
	}
	id, tokenID := account.ID, edit.Actor.Caller.TokenID
	edit.SetPassword(next.hash, next.clearance)
	edit.User().MustChangePassword, account.PendingEmail = mustChange, ""
	if edit.Actor.Is(id) && tokenID != 0 {
		directory.EndCredentials(edit, credential.PasswordChanged, token.KindEQ(token.KindSession), token.IDNEQ(tokenID))
	} else {
		directory.EndCredentials(edit, credential.PasswordChanged)
	}
	directory.RevokeCodes(edit)
	edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error { return forgetOldPassword(ctx, tx, id, struct{}{}) })
	return nil
}
