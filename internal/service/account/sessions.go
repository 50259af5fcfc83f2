package account

import (
	"context"
	"slices"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

func self(actor *policy.Actor) ids.Ref { return ids.User.Ref(actor.Caller.UserID) }

func unexpired(now timestamp.Time) predicate.Token {
	return token.Or(token.ExpiresAt(0), token.ExpiresAtGT(now))
}

// onOwnSessions runs a change to the caller's sessions, without the write lock.
func (s *Service) onOwnSessions(
	ctx context.Context, actor *policy.Actor, action audit.Action, write func(*change.Tx) error,
) (change.Result, error) {
	return s.runner.TransactUnlocked(ctx, actor, action, self(actor), func(w *change.Tx) error {
		if err := w.LockUser(ctx, actor.Caller.UserID); err != nil {
			return err
		}
		return write(w)
	})
}

// SignOut ends the caller's session, or all of their sessions. API tokens stay.
func (s *Service) SignOut(ctx context.Context, actor *policy.Actor, everywhere bool) (change.Result, error) {
	return s.onOwnSessions(ctx, actor, audit.SignOut, func(w *change.Tx) error {
		if err := w.Actor.MaySignOut(everywhere).Err(); err != nil {
			return err
		}
		which, why := []predicate.Token{token.KindEQ(token.KindSession)}, credential.Revoked
		if !everywhere {
			if actor.Caller.APIToken {
				return policy.Refusal(policy.NotApplicable, "everywhere", "An API token has no session to end; revoke it instead.")
			}
			which, why = append(which, token.ID(actor.Caller.TokenID)), credential.Untold
		}
		ending, err := w.Token.Query().Where(token.UserID(actor.Caller.UserID), unexpired(w.Now)).Where(which...).Order(token.ByID()).IDs(ctx)
		if err != nil {
			return err
		}
		var logged []map[string]any
		for _, id := range ending {
			logged = append(logged, map[string]any{"id": ids.Session.Format(id)})
		}
		if _, err := credential.End(ctx, w.Tx, actor.Caller.UserID, why, which...); err != nil {
			return err
		}
		return w.RecordField(ctx, "sessions", logged, nil)
	})
}

// Reauthenticate makes the caller's sign-in fresh again. It takes the password if the account has
// one, and a code if it has a second factor.
func (s *Service) Reauthenticate(ctx context.Context, actor *policy.Actor, password, code *string, origin Origin) (change.Result, error) {
	action := audit.Reauthenticate
	if err := actor.MayReauthenticate().Err(); err != nil {
		return change.Result{}, s.runner.Refuse(ctx, actor, action, self(actor), err)
	}
	hasPassword, err := s.hasWorkingPassword(ctx, s.store.Client, actor, actor.User.ID)
	hasFactor, factorErr := hasSecondFactor(ctx, s.store.Client, actor.User.ID)
	switch err = apperr.First(err, factorErr); {
	case err != nil:
	case !hasPassword && !hasFactor:
		err = apperr.Invalidf("password", "The account has no password or code to give; sign in again instead.")
	case hasPassword && password == nil:
		err = apperr.Invalidf("password", "Give the account's password.")
	case hasFactor && code == nil:
		err = apperr.Invalidf("code", "Give a code from the authenticator app or a recovery code, or sign in again.")
	case hasPassword:
		_, err = s.checkOwnPassword(ctx, actor, action, "password", *password, origin)
	}
	if err == nil && hasFactor {
		err = s.withCode(ctx, actor.User.ID, *code, origin, func(*db.Tx) error { return nil })
	}
	if err != nil {
		return change.Result{}, err
	}
	return s.refresh(ctx, actor, action)
}

// refresh marks the caller's session as freshly signed in.
func (s *Service) refresh(ctx context.Context, actor *policy.Actor, action audit.Action) (change.Result, error) {
	result, err := s.onOwnSessions(ctx, actor, action, func(w *change.Tx) error {
		if err := w.Actor.MayReauthenticate().Err(); err != nil {
			return err
		}
		if err := w.Token.Update().Where(token.ID(actor.Caller.TokenID)).SetAuthenticatedAt(w.Now).Exec(ctx); err != nil {
			return err
		}
		if err := w.AdvanceCredentialEpoch(ctx, actor.Caller.UserID); err != nil {
			return err
		}
		return w.Record(ctx, nil)
	})
	if err == nil {
		caller := result.Actor.Caller
		caller.FreshUntil = result.Actor.Now.Add(policy.FreshSignIn)
		result.Actor = policy.NewActor(result.Actor.Snapshot, caller, result.Actor.Now)
	}
	return result, err
}

// RevokeSession ends one session.
func (s *Service) RevokeSession(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	write := func(w *change.Tx, row *ent.Token) error {
		return revoke(ctx, w, row, true, "sessions", map[string]any{"id": id})
	}
	return s.runner.TransactUnlocked(ctx, actor, audit.RevokeSession, ids.Ref{}, onToken(ctx, token.KindSession, ids.Session.Parse(id), write))
}

// onToken makes a change to a session or API token, whose owner is the target. It passes a blank row
// for one that the actor does not see, for the policy to refuse.
func onToken(ctx context.Context, kind token.Kind, id int, run func(*change.Tx, *ent.Token) error) func(*change.Tx) error {
	return func(w *change.Tx) error {
		query := w.Token.Query().Where(token.ID(id), token.KindEQ(kind))
		row, err := query.Clone().First(ctx)
		if row != nil && w.Actor.SeesCredentials(row.UserID) {
			// Somebody else may end it while this waits.
			if err = w.LockUser(ctx, row.UserID); err == nil {
				row, err = query.First(ctx)
			}
		}
		if ent.MaskNotFound(err) != nil {
			return err
		}
		if row == nil || !w.Actor.SeesCredentials(row.UserID) {
			return run(w, &ent.Token{UserID: ids.Unknown})
		}
		w.Target = ids.User.Ref(row.UserID)
		return run(w, row)
	}
}

func revoke(ctx context.Context, w *change.Tx, row *ent.Token, isSession bool, field string, logged any) error {
	if err := w.Actor.MayRevoke(row.UserID, isSession).Err(); err != nil {
		return err
	}
	if _, err := credential.End(ctx, w.Tx, row.UserID, credential.Revoked, token.ID(row.ID)); err != nil {
		return err
	}
	return w.RecordField(ctx, field, logged, nil)
}

// Tokens reads the API tokens and live sessions, newest first, of those users whose credentials
// the actor sees.
func (s *Service) Tokens(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int][]*ent.Token, error) {
	rows, err := s.store.Client.Token.Query().Where(credentialsOf(actor, userIDs),
		token.Or(token.KindEQ(token.KindAPI), unexpired(actor.Now))).
		Order(ent.Desc(token.FieldID)).All(ctx)
	return byUser(rows, func(row *ent.Token) int { return row.UserID }), err
}

// credentialsOf matches the rows of those users whose credentials the actor sees.
func credentialsOf(actor *policy.Actor, userIDs []int) func(*sql.Selector) {
	return db.Among(token.FieldUserID, slices.DeleteFunc(slices.Clone(userIDs), func(id int) bool { return !actor.SeesCredentials(id) }))
}

func byUser[Row any](rows []Row, userOf func(Row) int) map[int][]Row {
	grouped := map[int][]Row{}
	for _, row := range rows {
		grouped[userOf(row)] = append(grouped[userOf(row)], row)
	}
	return grouped
}
