package account

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/throttle"
	"bailiwick/ent/token"
	"bailiwick/internal/audit"
	"bailiwick/internal/credential"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/moment"
	"bailiwick/internal/policy"
	"bailiwick/internal/store"
	"bailiwick/internal/work"
)

func self(actor *policy.Actor) ids.Ref { return ids.User.Ref(actor.Caller.UserID) }

func unexpired(now moment.Time) predicate.Token {
	return token.Or(token.ExpiresAt(0), token.ExpiresAtGT(now))
}

// SignOut ends the caller's session, or all of their sessions. API tokens stay.
func (s *Service) SignOut(ctx context.Context, actor *policy.Actor, everywhere bool) (work.Result, error) {
	return s.runner.Run(ctx, actor, "signOut", self(actor), func(w *work.Work) error {
		if err := w.Actor.MaySignOut().Err(); err != nil {
			return err
		}
		which := []predicate.Token{token.KindEQ(token.KindSession)}
		if !everywhere {
			if actor.Caller.APIToken {
				return policy.Refusal(policy.NotApplicable, "everywhere", "An API token has no session to end; revoke it instead.")
			}
			which = append(which, token.ID(actor.Caller.TokenID))
		}
		_, err := credential.End(ctx, w.Tx, actor.Caller.UserID, which...)
		return fault.First(err, w.Record(ctx, nil))
	})
}

// Reauthenticate makes the caller's sign-in fresh again.
func (s *Service) Reauthenticate(ctx context.Context, actor *policy.Actor, password *string, origin Origin) (work.Result, error) {
	const action = "reauthenticate"
	err := actor.MayReauthenticate().Err()
	if err == nil && password == nil {
		err = fault.Invalidf("password", "Give the account's password.")
	}
	if err == nil {
		_, err = s.proveOwn(ctx, actor, "password", *password, origin)
	}
	if err != nil {
		return work.Result{}, s.runner.Refuse(ctx, actor, action, self(actor), err)
	}
	return s.refresh(ctx, actor, action)
}

// refresh marks the caller's session as freshly signed in.
func (s *Service) refresh(ctx context.Context, actor *policy.Actor, action string) (work.Result, error) {
	result, err := s.runner.Run(ctx, actor, action, self(actor), func(w *work.Work) error {
		if err := w.Actor.MayReauthenticate().Err(); err != nil {
			return err
		}
		return fault.First(w.Token.Update().Where(token.ID(actor.Caller.TokenID)).SetAuthenticatedAt(w.Now).Exec(ctx),
			credential.Changed(ctx, w.Tx, actor.Caller.UserID), w.Record(ctx, nil))
	})
	if err == nil {
		caller := result.Actor.Caller
		caller.FreshUntil = result.Actor.Now.Add(policy.FreshSignIn)
		result.Actor = result.Actor.Snapshot.Actor(caller, result.Actor.Now)
	}
	return result, err
}

// RevokeSession ends one session.
func (s *Service) RevokeSession(ctx context.Context, actor *policy.Actor, id string) (work.Result, error) {
	return s.onToken(ctx, actor, "revokeSession", token.KindSession, ids.Session.Parse(id), func(w *work.Work, row *ent.Token) error {
		return revoke(ctx, w, row, "session", "sessions", map[string]any{"id": id})
	})
}

// onToken runs a change to a session or API token, whose owner is the target. It passes a blank row
// for one that the actor does not see, for the policy to refuse.
func (s *Service) onToken(ctx context.Context, actor *policy.Actor, action string, kind token.Kind, id int, change func(*work.Work, *ent.Token) error) (work.Result, error) {
	return s.runner.Run(ctx, actor, action, ids.Ref{}, func(w *work.Work) error {
		row, err := w.Token.Query().Where(token.ID(id), token.KindEQ(kind)).First(ctx)
		if ent.MaskNotFound(err) != nil {
			return err
		}
		if row == nil || !w.Actor.SeesCredentials(row.UserID) {
			return change(w, &ent.Token{UserID: ids.Unknown})
		}
		w.Target = ids.User.Ref(row.UserID)
		return change(w, row)
	})
}

func revoke(ctx context.Context, w *work.Work, row *ent.Token, what, field string, logged any) error {
	if err := w.Actor.MayRevoke(row.UserID, what).Err(); err != nil {
		return err
	}
	var changes audit.Changes
	changes.Compare(field, logged, nil)
	_, err := credential.End(ctx, w.Tx, row.UserID, token.ID(row.ID))
	return fault.First(err, w.Record(ctx, changes))
}

// Tokens reads the API tokens and live sessions, newest first, of those users whose credentials
// the actor sees.
func (s *Service) Tokens(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int][]*ent.Token, error) {
	var seen []int
	for _, id := range userIDs {
		if actor.SeesCredentials(id) {
			seen = append(seen, id)
		}
	}
	rows, err := s.store.Client.Token.Query().Where(store.Among(token.FieldUserID, seen), token.Or(token.KindEQ(token.KindAPI), unexpired(actor.Now))).
		Order(ent.Desc(token.FieldID)).All(ctx)
	found := map[int][]*ent.Token{}
	for _, row := range rows {
		found[row.UserID] = append(found[row.UserID], row)
	}
	return found, err
}

// Sweep deletes expired sessions and throttles. Nothing depends on it, as expiry is always checked.
func (s *Service) Sweep(ctx context.Context) error {
	_, err := s.store.Write(ctx, func(tx *store.Tx) error {
		_, sessionsErr := tx.Token.Delete().Where(token.KindEQ(token.KindSession), token.Not(unexpired(tx.Now))).Exec(ctx)
		_, throttlesErr := tx.Throttle.Delete().Where(throttle.EndsAtLTE(tx.Now)).Exec(ctx)
		return fault.First(sessionsErr, throttlesErr)
	})
	return err
}
