package db

import (
	"bytes"
	"context"
	"encoding/base64"
	"encoding/gob"
	"errors"

	"entgo.io/ent/dialect"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
)

// A staged change cannot hide what it does to existing users, so it stores that in the table staged_edits. Publishing
// commits it to those edits, and names it in state.applying. From then on any node applies them, a part to a transaction.
// Unlocked writes run in between. All others wait, so none decides on half a change, and none can make a part fail.

// errApplying ends a write that has to wait for the edits of a published change.
var errApplying = errors.New("a staged change is being applied")

// stagedEdits is a row of staged_edits. It is stored as gob, which unlike JSON keeps every value of a fact.
type stagedEdits struct {
	Users    []Delta[snapshot.User]
	Personal PersonalData
	Calls    []deferredCall
}

// EditStride is how many parts should take turns over the same users. PostgreSQL then finds room for most new rows on
// their page, where the part before has left old ones, and need not update each index. SQLite would only write each page again.
func (s *Store) EditStride() int {
	if s.dialect == dialect.Postgres {
		return 8
	}
	return 1
}

// StageEdits stores a part that changes existing users, and the writes of its effects, which must all be Deferrable.
// No name may pass from one of its users to anybody else.
func (tx *Tx) StageEdits(ctx context.Context, changeID string, part Diff, effects func(*Tx) error) error {
	if err := tx.keepStaging(ctx, changeID); err != nil {
		return err
	}
	calls, err := tx.deferCalls(effects)
	if err != nil {
		return err
	}
	var encoded bytes.Buffer
	if err := gob.NewEncoder(&encoded).Encode(stagedEdits{part.Facts.Users, part.Personal, calls}); err != nil {
		return err
	}
	row := []any{changeID, base64.StdEncoding.EncodeToString(encoded.Bytes())}
	return tx.insert(ctx, "staged_edits", []string{"change_id", "content"}, [][]any{row}, "")
}

// ApplyStaged returns once all edits of the changes that were published before the call are applied.
func (s *Store) ApplyStaged(ctx context.Context) error {
	var changeID string
	if err := oneRow(ctx, s.Client, "SELECT applying FROM state", &changeID); err != nil || changeID == "" {
		return err
	}
	// With one caller at work on each node, an unlocked write on SQLite queues behind one part at most.
	select {
	case s.applyLock <- struct{}{}:
		defer func() { <-s.applyLock }()
	case <-ctx.Done():
		return notApplied(ctx.Err())
	}
	for more := true; more; {
		_, err := s.writeNow(ctx, false, func(tx *Tx) (err error) {
			if more = tx.applying == changeID; more {
				more, err = tx.applyPart(ctx)
			}
			return err
		})
		if err != nil {
			return notApplied(err)
		}
	}
	return nil
}

func notApplied(cause error) error {
	return &apperr.Error{Code: apperr.Unavailable, Message: "An import is committed, but is not yet applied to all its users.", Cause: cause}
}

func (tx *Tx) applyPart(ctx context.Context) (more bool, err error) {
	const take = "DELETE FROM staged_edits WHERE id = (SELECT MIN(id) FROM staged_edits WHERE change_id = $1) RETURNING content"
	var content []byte
	if err := EachRow(ctx, tx.Client, take, []any{tx.applying}, []any{&content}, func() error { return nil }); err != nil {
		return false, err
	} else if content == nil {
		_, err := tx.unguarded.ExecContext(ctx, "UPDATE state SET applying = ''")
		return false, err
	}
	var part stagedEdits
	if err := gob.NewDecoder(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(content))).Decode(&part); err != nil {
		return false, err
	}
	if err := tx.writeRows(ctx, Diff{Facts{Users: part.Users}, part.Personal}); err != nil {
		return false, err
	}
	// The facts are read back as on any other node, since sessions may have ended after they were staged.
	userIDs := sliceutil.Map(part.Users, func(user Delta[snapshot.User]) int { return user.After.ID })
	update, err := tx.store.load(ctx, tx.unguarded, touched{ids.User: userIDs})
	if err != nil {
		return false, err
	}
	tx.apply(update)
	return true, tx.runCalls(ctx, part.Calls)
}
