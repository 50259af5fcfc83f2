package db

import (
	"context"
	"time"

	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
)

// These columns of users follow sessions and tokens. They give no rights, and so are no part of a Diff.

// AdvanceCredentialEpoch makes every node drop what it has cached of a user's sessions and tokens.
func (tx *Tx) AdvanceCredentialEpoch(ctx context.Context, userID int) error {
	if err := tx.NeedLock(); err != nil {
		return err
	}
	if err := tx.unguarded.User.Update().Where(user.ID(userID)).AddCredentialEpoch(1).Exec(ctx); err != nil {
		return err
	}
	if old := tx.snapshot.User(userID); old != nil {
		next := *old
		next.CredentialEpoch++
		tx.apply(snapshot.Update{Users: []*snapshot.User{&next}})
	}
	return nil
}

// AdvanceFeedEpoch revokes a user's token for feeds.
func (tx *Tx) AdvanceFeedEpoch(ctx context.Context, userID int) error {
	return tx.unguarded.User.Update().Where(user.ID(userID)).AddFeedEpoch(1).Exec(ctx)
}

// MarkSignedIn records a user's latest sign-in, which also counts as being seen.
func (tx *Tx) MarkSignedIn(ctx context.Context, userID int) error {
	return tx.unguarded.User.Update().Where(user.ID(userID)).SetLastSignInAt(tx.Now).SetLastSeenAt(tx.Now).Exec(ctx)
}

// MarkSeen records that users were seen now, unless they were seen within interval.
func (tx *Tx) MarkSeen(ctx context.Context, userIDs []int, interval time.Duration) error {
	due := user.LastSeenAtLTE(tx.Now.Add(-interval))
	return tx.unguarded.User.Update().Where(NotLocked(user.Table, Among(user.FieldID, userIDs), due)).SetLastSeenAt(tx.Now).Exec(ctx)
}
