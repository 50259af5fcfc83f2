package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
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

// passwordAccount returns what a user's password is judged against.
func passwordAccount(ctx context.Context, client *ent.Client, snap *snapshot.Snapshot, userID int) (password.Account, error) {
	row, err := client.User.Get(ctx, userID)
	if err != nil {
		return password.Account{}, err
	}
	return password.Account{Login: row.Login, Clearance: row.Clearance, Base: snap.System.BasePasswordStrength}, nil
}

// accepted is a new password's hash, and the clearance that it is strong enough for.
type accepted struct {
	hash      string
	clearance int
}

func (s *Service) accept(ctx context.Context, actor *policy.Actor, userID int, field, next string) (accepted, error) {
	account, err := passwordAccount(ctx, s.store.Client, actor.Snapshot, userID)
	if err != nil {
		return accepted{}, err
	}
	hash, err := s.hasher.Accept(ctx, account, field, next)
	return accepted{hash, account.Clearance}, err
}

// PasswordStrength judges a password for the given login and clearance, or else for the caller's
// own, or for a new account's. Anybody may ask.
func (s *Service) PasswordStrength(ctx context.Context, actor *policy.Actor, candidate string, login *string, clearance *int) (*password.Strength, error) {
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
	return account.Judge(candidate), apperr.First(err, policy.CheckClearanceLevel("clearance", account.Clearance))
}

// proveOwn checks a signed-in caller's password. It is throttled and logged like a sign-in, or a
// stolen session could be used to guess it.
func (s *Service) proveOwn(ctx context.Context, actor *policy.Actor, action, field, given string, origin Origin) (proof, error) {
	p, err := s.prove(ctx, actor.Caller.UserID, "", given, origin)
	if err == nil {
		_, err = s.store.Write(ctx, func(tx *db.Tx) error {
			if err := p.settle(ctx, tx, p.matches); err != nil || p.matches {
				return err
			}
			return audit.AppendRefusal(ctx, tx, audit.Entry{Action: action, ActorID: p.userID, Target: self(actor)})
		})
	}
	if err == nil && !p.matches {
		err = wrongPassword(field)
	}
	return p, err
}

// ChangePassword replaces the caller's password, and ends their other sessions.
func (s *Service) ChangePassword(ctx context.Context, actor *policy.Actor, current, next string, origin Origin) (change.Result, error) {
	const action = "changePassword"
	if err := actor.MayChangeOwnPassword().Err(); err != nil {
		return change.Result{}, s.runner.Refuse(ctx, actor, action, self(actor), err)
	}
	p, err := s.proveOwn(ctx, actor, action, "currentPassword", current, origin)
	if err != nil {
		return change.Result{}, err
	}
	if next == current && actor.User.MustChangePassword {
		return change.Result{}, apperr.Invalidf("newPassword", "The new password must differ from the present one.")
	}
	hash, err := s.accept(ctx, actor, actor.User.ID, "newPassword", next)
	if err != nil {
		return change.Result{}, err
	}
	return s.runner.Run(ctx, actor, action, self(actor), func(w *change.Work) error {
		holds, err := p.stillHolds(ctx, w.Tx)
		if err = apperr.First(err, w.Actor.MayChangeOwnPassword().Err()); err != nil {
			return err
		} else if !holds {
			return wrongPassword("currentPassword")
		}
		return replacePassword(ctx, w, hash, false)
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

// PrepareUserPassword does the hashing of SetUserPassword, so that the rest can join a transaction.
func (s *Service) PrepareUserPassword(ctx context.Context, actor *policy.Actor, id, next string, mustChange bool) (func(change.Runner) (change.Result, error), error) {
	const action = "setUserPassword"
	target := ids.User.Ref(ids.User.Parse(id))
	permitted := func(actor *policy.Actor, client *ent.Client) error {
		if actor.Is(target.Number) && actor.AdmitChange() == nil {
			if present, err := credential.PasswordHash(ctx, client, target.Number); err != nil {
				return err
			} else if present != "" {
				return apperr.Invalidf("userId", "Use changePassword to replace your own password.")
			}
		}
		return actor.MaySetPassword(target.Number).Err()
	}
	if err := permitted(actor, s.store.Client); err != nil {
		return nil, s.runner.Refuse(ctx, actor, action, target, err)
	}
	hash, err := s.accept(ctx, actor, target.Number, "password", next)
	return func(runner change.Runner) (change.Result, error) {
		return runner.Run(ctx, actor, action, target, func(w *change.Work) error {
			if err := permitted(w.Actor, w.Client); err != nil {
				return err
			}
			return replacePassword(ctx, w, hash, mustChange)
		})
	}, err
}

// ResetRoot sets the root's password, and returns the root's login. It is for somebody with access
// to the database, so it asks no policy.
func (s *Service) ResetRoot(ctx context.Context, root *policy.Actor, next string, dropFactors bool) (login string, err error) {
	hash, err := s.accept(ctx, root, snapshot.RootID, "password", next)
	if err != nil {
		return "", err
	}
	_, err = s.store.Write(ctx, func(tx *db.Tx) error {
		row, err := tx.User.Get(ctx, snapshot.RootID)
		if err != nil {
			return err
		}
		login = row.Login
		w, err := change.BySystem(ctx, tx, "resetRoot", ids.User.Ref(snapshot.RootID))
		if err == nil && dropFactors {
			_, err = tx.Factor.Delete().Where(factor.UserID(snapshot.RootID)).Exec(ctx)
			err = apperr.First(err, recordFactor(ctx, w, "all", nil))
		}
		if err != nil {
			return err
		}
		return replacePassword(ctx, w, hash, false)
	})
	return login, err
}

// replacePassword ends the target's links and other sessions and, unless they changed it themselves
// while signed in, their API tokens.
func replacePassword(ctx context.Context, w *change.Work, next accepted, mustChange bool) (err error) {
	id := w.Target.Number
	if w.Actor.Is(id) && w.Actor.Caller.TokenID != 0 {
		_, err = credential.End(ctx, w.Tx, id, token.KindEQ(token.KindSession), token.IDNEQ(w.Actor.Caller.TokenID))
	} else {
		_, err = credential.End(ctx, w.Tx, id)
	}
	var changes audit.Changes
	changes.Secret("password")
	return apperr.First(err,
		credential.SetPasswordHash(ctx, w.Tx, id, next.hash, next.clearance),
		// This also ends any impersonation that the user has begun.
		credential.Changed(ctx, w.Tx, id),
		credential.RevokeCodes(ctx, w.Tx, id),
		credential.ResetThrottle(ctx, w.Tx, accountKey(id)),
		w.User.Update().Where(user.ID(id)).SetMustChangePassword(mustChange).SetPendingEmail("").Exec(ctx),
		directory.SaveUser(ctx, w, changes))
}
