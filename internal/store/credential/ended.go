package credential

import (
	"context"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/code"
	"bailiwick/ent/predicate"
	"bailiwick/ent/token"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// EndReason says why a session has ended. It is stored, and is the API's SessionEndReason.
type EndReason string

// The reasons.
const (
	// Untold is for an end that the session's holder has asked for, or that concerns no session. Nothing is stored.
	Untold             EndReason = ""
	Expired            EndReason = "EXPIRED"
	Revoked            EndReason = "REVOKED"
	PasswordChanged    EndReason = "PASSWORD_CHANGED"
	AccountBanned      EndReason = "BANNED"
	AccountDeleted     EndReason = "DELETED"
	ImpersonationEnded EndReason = "IMPERSONATION_ENDED"
	UnknownEnd         EndReason = "UNKNOWN"
)

const (
	endedPurpose = "ended session"
	// maxEndsRecorded bounds the rows that ending one user's sessions writes.
	maxEndsRecorded = 20
	// endKept is how long after a session would have expired its browser can still learn why it ended.
	endKept = 24 * time.Hour
)

func endedHash(tokenHash string) string { return Hash(endedPurpose + " " + tokenHash) }

// recordEnds keeps the reason for the live sessions that match. The rows name no user, and only a session's secret finds one.
func recordEnds(ctx context.Context, tx *db.Tx, userID int, why EndReason, which []predicate.Token) error {
	if why == Untold {
		return nil
	}
	sessions, err := tx.Token.Query().Where(token.UserID(userID), token.KindEQ(token.KindSession), token.ExpiresAtGT(tx.Now)).
		Where(which...).Order(ent.Desc(token.FieldLastUsedAt)).Limit(maxEndsRecorded).All(ctx)
	for i := 0; i < len(sessions) && err == nil; i++ {
		err = tx.Code.Create().SetHash(endedHash(sessions[i].Hash)).SetPurpose(endedPurpose).SetPayload(string(why)).
			SetExpiresAt(sessions[i].ExpiresAt.Add(endKept)).Exec(ctx)
	}
	return err
}

// WhyEnded says why the session with this secret no longer works.
func WhyEnded(ctx context.Context, client *ent.Client, now timestamp.Time, secret string) (EndReason, error) {
	hash := Hash(secret)
	recorded, err := client.Code.Query().Where(code.Hash(endedHash(hash)), code.Purpose(endedPurpose)).First(ctx)
	if recorded != nil {
		return EndReason(recorded.Payload), nil
	} else if !ent.IsNotFound(err) {
		return UnknownEnd, err
	}
	expired, err := client.Token.Query().Where(token.Hash(hash), token.KindEQ(token.KindSession), token.ExpiresAtLTE(now)).Exist(ctx)
	if expired {
		return Expired, nil
	}
	return UnknownEnd, err
}
