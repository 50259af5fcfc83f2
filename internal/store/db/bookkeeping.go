package db

import (
	"context"
	"time"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
)

// These columns of users follow sessions and tokens. They give no rights, and so are no part of a Diff.

// AdvanceCredentialEpoch makes every node drop what it has cached of users' sessions and tokens.
func (tx *Tx) AdvanceCredentialEpoch(ctx context.Context, userIDs ...int) error {
	advance := sql.Dialect(tx.store.dialect).Update(user.Table).Add(user.FieldCredentialEpoch, 1).
		FromSelect(tx.rowsAmong(user.Table, userIDs)).Returning(user.FieldID, user.FieldCredentialEpoch)
	statement, args := advance.Query()
	var id, epoch int
	var update snapshot.Update
	err := EachRow(ctx, tx.unguarded, statement, args, []any{&id, &epoch}, func() error {
		if old := tx.snapshot.User(id); old != nil {
			next := *old
			next.CredentialEpoch = epoch
			update.Users = append(update.Users, &next)
		}
		return nil
	})
	tx.apply(update)
	return err
}

// recordCredentialChange tells all nodes whose epochs an unlocked transaction has moved. It comes last, since
// such transactions take turns from here to their commit.
func (tx *Tx) recordCredentialChange(ctx context.Context) error {
	if len(tx.changed) == 0 {
		return nil
	}
	const insert = "INSERT INTO credential_changes (revision, previous_stamp, touched) " +
		"SELECT credential_revision + 1, credential_stamp, $1 FROM credential_state FOR UPDATE RETURNING revision"
	var revision int64
	if err := EachRow(ctx, tx.unguarded, insert, []any{jsonText(tx.changed)}, []any{&revision}, func() error { return nil }); err != nil {
		return err
	}
	const update = "UPDATE credential_state SET credential_revision = $1, credential_stamp = $2"
	if _, err := tx.unguarded.ExecContext(ctx, update, revision, randomStamp()); err != nil {
		return err
	}
	return trimChanges(ctx, tx.unguarded, "credential_changes", revision)
}

// AdvanceFeedEpoch revokes users' tokens for feeds.
func (tx *Tx) AdvanceFeedEpoch(ctx context.Context, userIDs ...int) error {
	return tx.unguarded.User.Update().Where(Among(user.FieldID, userIDs)).AddFeedEpoch(1).Exec(ctx)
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
