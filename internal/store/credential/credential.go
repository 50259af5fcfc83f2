// Package credential keeps the rows that prove who a caller is: sessions, API tokens, password hashes and
// one-time codes, and the throttles on guessing them. It decides nothing; its callers ask the policy first.
package credential

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"

	"bailiwick/ent"
	"bailiwick/ent/predicate"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/db"
)

// APITokenPrefix starts the secret of every API token.
const APITokenPrefix = "bwt"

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

// ErrInvalidToken answers a session or token that is unknown, expired or ended.
var ErrInvalidToken = policy.Refusal(policy.NotSignedIn, "", "The session or token is unknown, has expired or was ended.")

// Admit places the holder of a live token in the snapshot, or refuses them.
func Admit(actor *policy.Actor) (*policy.Actor, error) {
	switch {
	case actor.User == nil || !actor.User.IsActive() || !actor.ImpersonationIsValid():
		return nil, ErrInvalidToken
	case actor.Rights().IsSuspended():
		// The token stays, and works again once the tenant is resumed.
		refused := *apperr.From(policy.CheckSignIn(actor.Snapshot, actor.User.ID, actor.Now))
		refused.Code, refused.Message = apperr.Unauthenticated, refused.Reason
		return nil, &refused
	case !policy.CreatorsStillQualify(actor.Snapshot, actor.User, actor.Caller.CreatorIDs):
		const reason = "The account now has rights that the maker of this API token lacks."
		return nil, &apperr.Error{Code: apperr.Unauthenticated, Message: reason, Reason: reason, Rule: string(policy.TargetOutranks)}
	}
	if err := actor.CheckAuthentication(); err != nil {
		return nil, err
	}
	return actor, nil
}

// Confirm is Admit for a caller who was authenticated against an older snapshot than the actor's. It
// refuses them if their token has ended since.
func Confirm(ctx context.Context, client *ent.Client, actor *policy.Actor) (*policy.Actor, error) {
	caller := actor.Caller
	if caller.TokenID == 0 {
		return actor, nil
	}
	if actor.User != nil && (actor.User.CredentialEpoch != caller.Epoch || actor.Snapshot.Generation != caller.Generation) {
		alive, err := client.Token.Query().Where(token.ID(caller.TokenID), token.Hash(caller.TokenHash)).Exist(ctx)
		if err != nil {
			return nil, err
		} else if !alive {
			return nil, ErrInvalidToken
		}
	}
	return Admit(actor)
}

// End deletes those of a user's sessions and tokens that match, and returns how many there were.
// With no condition it ends their token for feeds too.
func End(ctx context.Context, tx *db.Tx, userID int, why EndReason, which ...predicate.Token) (int, error) {
	if err := recordEnds(ctx, tx, userID, why, which); err != nil {
		return 0, err
	}
	ended, err := tx.Token.Delete().Where(token.UserID(userID)).Where(which...).Exec(ctx)
	if err == nil && len(which) == 0 {
		err = tx.AdvanceFeedEpoch(ctx, userID)
	}
	if err != nil || ended == 0 {
		return 0, err
	}
	return ended, tx.AdvanceCredentialEpoch(ctx, userID)
}

// EndAll is End without a condition, in a form that a staged change can store.
var EndAll = db.Deferrable("end credentials", func(ctx context.Context, tx *db.Tx, userIDs []int, why EndReason) error {
	if len(userIDs) == 1 {
		_, err := End(ctx, tx, userIDs[0], why)
		return err
	}
	// Of many users, most have nothing to end.
	holders, err := tx.Token.Query().Where(db.Among(token.FieldUserID, userIDs)).Unique(true).Select(token.FieldUserID).Ints(ctx)
	for i := 0; i < len(holders) && err == nil; i++ {
		_, err = End(ctx, tx, holders[i], why)
	}
	if others := sliceutil.Without(userIDs, holders); err == nil && len(others) > 0 {
		err = tx.AdvanceFeedEpoch(ctx, others...)
	}
	return err
})

// EndMatching deletes the sessions and tokens that match, whoever's they are. It records no reason.
func EndMatching(ctx context.Context, tx *db.Tx, which ...predicate.Token) error {
	owners, err := tx.Token.Query().Where(which...).Unique(true).Select(token.FieldUserID).Ints(ctx)
	if err != nil || len(owners) == 0 {
		return err
	}
	// The users' rows come first, as in every other change to their tokens.
	if err := tx.AdvanceCredentialEpoch(ctx, owners...); err != nil {
		return err
	}
	_, err = tx.Token.Delete().Where(db.Among(token.FieldUserID, owners)).Where(which...).Exec(ctx)
	return err
}

// PasswordHash returns the user's password hash, or "" if they have no password.
func PasswordHash(ctx context.Context, client *ent.Client, userID int) (string, error) {
	row, err := client.Password.Get(ctx, userID)
	if err != nil {
		return "", ent.MaskNotFound(err)
	}
	return row.Hash, nil
}
