// Package credential keeps the rows that prove who a caller is: sessions, API tokens and password
// hashes. It decides nothing; its callers ask the policy first.
package credential

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"

	"bailiwick/ent"
	"bailiwick/ent/password"
	"bailiwick/ent/predicate"
	"bailiwick/ent/token"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

// NewSecret returns a random secret and the hash to store for it. The prefix lets people and
// scanners recognise a leaked one.
func NewSecret(prefix string) (secret, hash string) {
	var random [32]byte
	rand.Read(random[:])
	secret = prefix + "_" + base64.RawURLEncoding.EncodeToString(random[:])
	return secret, Hash(secret)
}

// Hash returns the stored form of a secret. It can be fast, as secrets are too long to guess.
func Hash(secret string) string {
	digest := sha256.Sum256([]byte(secret))
	return hex.EncodeToString(digest[:])
}

// ErrDead answers a session or token that is unknown, expired or ended.
var ErrDead = policy.Refusal(policy.NotSignedIn, "", "The session or token is unknown, has expired or was ended.")

// Admit places the holder of a live token in the snapshot, or refuses them.
func Admit(actor *policy.Actor) (*policy.Actor, error) {
	switch {
	case actor.User == nil || !actor.User.IsActive() || !actor.ImpersonationHolds():
		return nil, ErrDead
	case !policy.MakersPass(actor.Snapshot, actor.User, actor.Caller.Makers):
		const reason = "The account now has rights that the maker of this API token lacks."
		return nil, &apperr.Error{Code: apperr.Unauthenticated, Message: reason, Reason: reason, Rule: string(policy.TargetOutranks)}
	}
	return actor, nil
}

// Confirm places caller in the transaction's snapshot, unless their token has ended since the
// request began.
func Confirm(ctx context.Context, tx *db.Tx, caller policy.Caller) (*policy.Actor, error) {
	snap, err := tx.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	actor := policy.NewActor(snap, caller, tx.Now)
	if caller.TokenID == 0 {
		return actor, nil
	}
	if actor.User != nil && (actor.User.CredentialEpoch != caller.Epoch || snap.Generation != caller.Generation) {
		alive, err := tx.Token.Query().Where(token.ID(caller.TokenID), token.Hash(caller.TokenHash)).Exist(ctx)
		if err != nil {
			return nil, err
		} else if !alive {
			return nil, ErrDead
		}
	}
	return Admit(actor)
}

// End deletes those of a user's sessions and tokens that match, and returns how many there were.
// With no condition it ends their token for feeds too.
func End(ctx context.Context, tx *db.Tx, userID int, which ...predicate.Token) (int, error) {
	ended, err := tx.Token.Delete().Where(token.UserID(userID)).Where(which...).Exec(ctx)
	if err == nil && len(which) == 0 {
		err = EndFeeds(ctx, tx, userID)
	}
	if err != nil || ended == 0 {
		return 0, err
	}
	return ended, Changed(ctx, tx, userID)
}

// EndFeeds revokes the user's token for feeds.
func EndFeeds(ctx context.Context, tx *db.Tx, userID int) error {
	return tx.User.Update().Where(user.ID(userID)).AddFeedEpoch(1).Exec(ctx)
}

// Changed makes every node drop what it has cached of the user's sessions and tokens.
func Changed(ctx context.Context, tx *db.Tx, userID int) error {
	tx.Touch(ids.User, userID)
	return tx.User.Update().Where(user.ID(userID)).AddCredentialEpoch(1).Exec(ctx)
}

// PasswordHash returns the user's password hash, or "" if they have no password.
func PasswordHash(ctx context.Context, client *ent.Client, userID int) (string, error) {
	row, err := client.Password.Get(ctx, userID)
	if err != nil {
		return "", ent.MaskNotFound(err)
	}
	return row.Hash, nil
}

// SetPasswordHash stores the hash of a password that is strong enough for clearance.
func SetPasswordHash(ctx context.Context, tx *db.Tx, userID int, hash string, clearance int) error {
	replaced, err := tx.Password.Update().Where(password.ID(userID)).SetHash(hash).SetClearance(clearance).Save(ctx)
	if err != nil || replaced > 0 {
		return err
	}
	return tx.Password.Create().SetID(userID).SetHash(hash).SetClearance(clearance).Exec(ctx)
}
