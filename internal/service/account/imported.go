package account

import (
	"context"

	"bailiwick/ent/factor"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
)

// MayImportPassword refuses to let an import set, or compare, the password of an existing user.
func MayImportPassword(actor *policy.Actor, userID int) error {
	if actor.Is(userID) {
		return apperr.Invalidf("password", "An import does not set your own password.")
	}
	return actor.MaySetPassword(userID).Err()
}

// ImportPassword is SetUserPassword for a hash that is at hand, of a password strong enough for clearance.
func ImportPassword(ctx context.Context, runner change.Runner, actor *policy.Actor, userID int, hash string, clearance int) error {
	_, err := runner.Run(ctx, actor, audit.SetUserPassword, ids.User.Ref(userID), func(step *change.Step) error {
		edit, err := step.Authorize(step.Actor.MaySetPassword(userID), MayImportPassword(step.Actor, userID))
		if err != nil {
			return err
		}
		return replacePassword(ctx, edit, newPassword{hash, clearance}, false)
	})
	return err
}

// ImportApp gives the user whom edit creates an authenticator app.
func ImportApp(edit *change.Edit, key *secrets.Key, name string, app AuthenticatorApp) {
	id := edit.Target.Number
	edit.Log("secondFactors", nil, map[string]any{"kind": "TOTP"})
	edit.OnCommitFor(id, func(ctx context.Context, tx *db.Tx) error {
		return tx.Factor.Create().SetUserID(id).SetKind(factor.KindTotp).SetName(name).SetSecret(key.Seal(seedOf(id), app)).
			SetCreatedAt(tx.Now).Exec(ctx)
	})
}
