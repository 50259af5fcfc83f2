package account

import (
	"context"
	"crypto/rand"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const recoveryCodeCount = 10

var (
	errWrongCode        = apperr.Invalidf("code", "That code is wrong, or was used before.")
	errChallengeExpired = apperr.Invalidf("challenge", "This challenge has expired or was used before. Start again.")
)

// Enrolment is a second factor that was added. RecoveryCodes is set if new ones came with it.
type Enrolment struct {
	change.Result
	RecoveryCodes []string
}

func recordFactor(ctx context.Context, w *change.Tx, before, after any) error {
	return w.RecordField(ctx, "secondFactors", before, after)
}

// hasSecondFactor counts recovery codes too, which outlast an authenticator app whose seed was lost with the secret key.
// Sessions cache the answer, so whatever changes it must advance the user's credential epoch.
func hasSecondFactor(ctx context.Context, client *ent.Client, userID int) (bool, error) {
	return client.Factor.Query().Where(factor.UserID(userID)).Exist(ctx)
}

func deleteFactors(ctx context.Context, tx *db.Tx, userID int) error {
	if err := tx.AdvanceCredentialEpoch(ctx, userID); err != nil {
		return err
	}
	_, err := tx.Factor.Delete().Where(factor.UserID(userID)).Exec(ctx)
	return err
}

func loggedFactor(row *ent.Factor) map[string]any {
	return map[string]any{"id": ids.Factor.Format(row.ID), "kind": strings.ToUpper(row.Kind.String())}
}

// addFactor stores a factor of the caller's own, with recovery codes if they have none.
func (s *Service) addFactor(
	ctx context.Context, actor *policy.Actor, action audit.Action, describe func(*change.Tx, *ent.FactorCreate) error,
) (added Enrolment, err error) {
	added.Result, err = s.runner.Transact(ctx, actor, action, self(actor), func(w *change.Tx) error {
		id := actor.Caller.UserID
		if err := w.Actor.MayAddSecondFactor().Err(); err != nil {
			return err
		}
		create := w.Factor.Create().SetUserID(id).SetBoundTo(w.Actor.Caller.BoundTo).SetCreatedAt(w.Now)
		present, err := w.Factor.Query().Where(factor.UserID(id), factor.KindNEQ(factor.KindRecovery)).Count(ctx)
		if err = apperr.First(err, s.limits.List("", "a user's second factors", present+1)); err != nil {
			return err
		}
		if err := describe(w, create); err != nil {
			return err
		}

		row, err := create.Save(ctx)
		if err != nil {
			return err
		}
		hasCodes, err := w.Factor.Query().Where(factor.UserID(id), factor.KindEQ(factor.KindRecovery)).Exist(ctx)
		if err == nil && !hasCodes {
			added.RecoveryCodes, err = issueRecoveryCodes(ctx, w)
		}
		if err == nil && !hasCodes {
			err = w.AdvanceCredentialEpoch(ctx, id)
		}
		if err != nil {
			return err
		}
		return recordFactor(ctx, w, nil, loggedFactor(row))
	})
	if err == nil {
		caller := added.Actor.Caller
		caller.LacksSecondFactor = false
		added.Actor = policy.NewActor(added.Actor.Snapshot, caller, added.Actor.Now)
	}
	return added, err
}

// recoveryHash ignores case and separators, which people do not copy faithfully.
func recoveryHash(code string) string {
	return credential.Hash(strings.ToUpper(strings.NewReplacer("-", "", " ", "").Replace(code)))
}

// issueRecoveryCodes makes codes of 80 bits, which a fast hash keeps safe.
func issueRecoveryCodes(ctx context.Context, w *change.Tx) (codes []string, err error) {
	_, err = w.Factor.Delete().Where(factor.UserID(w.Target.Number), factor.KindEQ(factor.KindRecovery)).Exec(ctx)
	for len(codes) < recoveryCodeCount && err == nil {
		random := rand.Text()
		code := random[:4] + "-" + random[4:8] + "-" + random[8:12] + "-" + random[12:16]
		codes = append(codes, code)
		err = w.Factor.Create().SetUserID(w.Target.Number).SetKind(factor.KindRecovery).
			SetSecret(recoveryHash(code)).SetCreatedAt(w.Now).Exec(ctx)
	}
	return codes, err
}

// RegenerateRecoveryCodes replaces the caller's recovery codes.
func (s *Service) RegenerateRecoveryCodes(ctx context.Context, actor *policy.Actor) (renewed Enrolment, err error) {
	renewed.Result, err = s.runner.Transact(ctx, actor, audit.RegenerateRecoveryCodes, self(actor), func(w *change.Tx) error {
		enrolled, err := w.Factor.Query().Where(factor.UserID(w.Target.Number), factor.KindNEQ(factor.KindRecovery)).Exist(ctx)
		if err = apperr.First(w.Actor.MayChangeSecondFactors(w.Target.Number).Err(), err); err != nil {
			return err
		} else if !enrolled {
			return policy.Refusal(policy.NotApplicable, "", "The account has no second factor to recover from.")
		}
		renewed.RecoveryCodes, err = issueRecoveryCodes(ctx, w)
		if err != nil {
			return err
		}
		return recordFactor(ctx, w, nil, "changed")
	})
	return renewed, err
}

// RemoveSecondFactor removes an authenticator app or a passkey. The recovery codes go with the last.
func (s *Service) RemoveSecondFactor(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	return s.runner.Transact(ctx, actor, audit.RemoveSecondFactor, ids.Ref{}, func(w *change.Tx) error {
		row, err := w.Factor.Query().Where(factor.ID(ids.Factor.Parse(id)), factor.KindNEQ(factor.KindRecovery)).First(ctx)
		if ent.IsNotFound(err) {
			row = &ent.Factor{UserID: ids.Unknown}
		} else if err != nil {
			return err
		}
		w.Target = ids.User.Ref(row.UserID)
		if err := w.Actor.MayChangeSecondFactors(row.UserID).Err(); err != nil {
			return err
		}
		if err := w.Factor.DeleteOneID(row.ID).Exec(ctx); err != nil {
			return err
		}
		remains, err := w.Factor.Query().Where(factor.UserID(row.UserID), factor.KindNEQ(factor.KindRecovery)).Exist(ctx)
		if err == nil && !remains {
			err = deleteFactors(ctx, w.Tx, row.UserID)
		}
		if err == nil && row.Kind == factor.KindPasskey {
			err = s.checkCanSignIn(ctx, w)
		}
		if err != nil {
			return err
		}
		return recordFactor(ctx, w, loggedFactor(row), nil)
	})
}

// ResetSecondFactors removes all of a user's second factors and recovery codes.
func (s *Service) ResetSecondFactors(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(id))
	return s.runner.Transact(ctx, actor, audit.ResetSecondFactors, target, func(w *change.Tx) error {
		if err := w.Actor.MayResetSecondFactors(target.Number).Err(); err != nil {
			return err
		}
		rows, err := w.Factor.Query().Where(factor.UserID(target.Number)).Order(factor.ByID()).All(ctx)
		if err != nil || len(rows) == 0 {
			return err
		}
		logged := []map[string]any{}
		for _, row := range rows {
			if row.Kind != factor.KindRecovery {
				logged = append(logged, loggedFactor(row))
			}
		}
		if err = deleteFactors(ctx, w.Tx, target.Number); err == nil {
			err = s.checkCanSignIn(ctx, w)
		}
		if err != nil {
			return err
		}
		return recordFactor(ctx, w, logged, nil)
	})
}

// withCode runs then if code is a fresh one from the user's authenticator app, or a recovery code.
// Wrong codes have a count of their own, which the right password does not clear.
func (s *Service) withCode(ctx context.Context, userID int, code string, origin Origin, then func(*db.Tx) error) error {
	try := s.codeAttempt(userID, origin)
	if err := try.check(ctx, s.store); err != nil {
		return err
	}
	var right bool
	err := s.store.WriteUnlocked(ctx, func(tx *db.Tx) (err error) {
		// This also keeps one code from being used twice at once.
		if err := tx.LockUser(ctx, userID); err != nil {
			return err
		}
		if right, err = s.useTOTP(ctx, tx, userID, code); err == nil && !right {
			right, err = useRecoveryCode(ctx, tx, userID, code)
		}
		if err != nil {
			return err
		}
		if err := try.record(ctx, tx, right); err != nil {
			return err
		} else if !right {
			return audit.AppendFailedSignIn(ctx, tx, audit.Entry{Action: audit.AnswerChallenge, Target: ids.User.Ref(userID)}, origin.Address)
		}
		return then(tx)
	})
	if err == nil && !right {
		return errWrongCode
	}
	return err
}

func useRecoveryCode(ctx context.Context, tx *db.Tx, userID int, code string) (bool, error) {
	used, err := tx.Factor.Delete().Where(factor.UserID(userID), factor.KindEQ(factor.KindRecovery),
		factor.Secret(recoveryHash(code))).Exec(ctx)
	if err != nil || used == 0 {
		return false, err
	}
	w := change.NewTx(tx, policy.Caller{UserID: userID}, audit.UseRecoveryCode, ids.User.Ref(userID))
	return true, recordFactor(ctx, w, nil, "changed")
}

// AnswerChallenge finishes a sign-in that asked for a second factor.
func (s *Service) AnswerChallenge(ctx context.Context, actor *policy.Actor, challenge, code string, origin Origin) (Session, error) {
	pending, err := credential.FindCode(ctx, s.store.Client, actor.Now, challenge, credential.SecondFactorCode)
	if err = apperr.First(actor.AdmitSignIn(), err); err != nil || pending == nil {
		return Session{}, apperr.First(err, errChallengeExpired)
	}
	begun := pendingSignInOf(pending)
	e := &signInTx{Service: s, origin: origin, remember: begun.Remember}
	err = s.withCode(ctx, pending.UserID, code, origin, func(tx *db.Tx) error {
		if taken, err := credential.TakeCode(ctx, tx, challenge, credential.SecondFactorCode); err != nil || taken == nil {
			return apperr.First(err, errChallengeExpired)
		}
		e.tx = tx
		return e.startSessionOrChallenge(ctx, pending.UserID, begun.Authentication, true)
	})
	return e.session, apperr.First(err, e.refusal)
}

// Factors reads the second factors of those users whose credentials the actor sees.
func (s *Service) Factors(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int][]*ent.Factor, error) {
	rows, err := s.store.Client.Factor.Query().Where(credentialsOf(actor, userIDs)).Order(factor.ByID()).All(ctx)
	return byUser(rows, func(row *ent.Factor) int { return row.UserID }), err
}
