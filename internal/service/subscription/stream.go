package subscription

import (
	"context"
	"encoding/json"
	"time"

	"bailiwick/ent"
	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
)

const (
	batchSize = 200
	// rightsMaxAge is how long one look at a subscriber's rights serves, however slowly they read.
	rightsMaxAge = 100 * time.Millisecond
	// leftSight stands in for the action, which would tell what is hidden from what is gone.
	leftSight = "leftSight"
)

// Change is one event.
type Change struct {
	Cursor     string
	At         timestamp.Time
	Action     string
	TargetType string
	TargetID   *string
	Visible    bool
}

// Identify returns the subscriber as they are now, or fails once their session has ended.
type Identify func(context.Context) (*policy.Actor, error)

// Stream is one subscription. It is not safe for concurrent use.
type Stream struct {
	feed     *Feed
	identify Identify
	userID   int
	tracker  *capability.VisibilityTracker
	at       position
	// began is where the log ended when the stream was opened. What lies before is caught up on.
	began int
	// reportedGone holds the targets whose leaving has been told during that.
	reportedGone map[ids.Ref]bool
}

// Subscribe opens a stream at the cursor after, or else at the present. Anybody signed in may. The
// caller must Close it.
func (f *Feed) Subscribe(ctx context.Context, actor *policy.Actor, identify Identify, after *string) (*Stream, error) {
	if err := actor.AdmitList(); err != nil {
		return nil, err
	}
	head, err := f.store.ReadLogHead(ctx)
	s := &Stream{
		feed: f, identify: identify, userID: actor.User.ID, at: positionOf(head.Length, head.Hash),
		began: head.Length, reportedGone: map[ids.Ref]bool{},
	}
	if err == nil && after != nil {
		s.at, err = f.cursors.parse(*after)
	}
	if err == nil {
		err = f.acquire(s.userID)
	}
	if err != nil {
		return nil, err
	}
	s.tracker, err = policy.Scan(ctx, actor, func(a *policy.Actor) *capability.VisibilityTracker {
		return capability.NewVisibilityTracker(a, f.externalDecider)
	})
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Close gives the stream's place to another.
func (s *Stream) Close() { s.feed.release(s.userID) }

// Follow passes each change to tell, which may block, and returns why the stream has ended.
func (s *Stream) Follow(ctx context.Context, send func(*Change) error) error {
	for {
		moved := s.feed.nextMove()
		more, err := s.advance(ctx, send)
		if err != nil {
			return err
		} else if more {
			continue
		}
		select {
		case <-moved:
		case <-s.feed.stopped:
			return ErrStopped
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}

// advance reads the entries first and the subscriber second, so that their rights are no older than
// any change that is filtered by them.
func (s *Stream) advance(ctx context.Context, send func(*Change) error) (more bool, err error) {
	entries, err := s.unread(ctx)
	if err != nil {
		return false, err
	}
	actor, err := s.identify(ctx)
	if err == nil {
		err = actor.AdmitList()
	}
	if err != nil {
		return false, err
	}
	for i, checkedAt := 0, time.Now(); i < len(entries); i++ {
		if i > 0 && time.Since(checkedAt) > rightsMaxAge {
			return true, nil
		}
		s.at = positionOf(entries[i].ID, entries[i].Hash)
		if change := s.eventFor(actor, entries[i]); change != nil {
			if err := send(change); err != nil {
				return false, err
			}
		}
	}
	// A full batch, with the stream's own place in it, may have more behind it.
	if isFull := len(entries) >= batchSize-1; isFull || s.tracker.IsSettled() {
		return isFull, nil
	}
	return s.settle(ctx, actor, send)
}

// settle tells what the changes so far have hidden. It waits until the stream has caught up with the actor's
// facts, so that it does not report a target ahead of that target's own entry.
func (s *Stream) settle(ctx context.Context, actor *policy.Actor, send func(*Change) error) (more bool, err error) {
	if head, err := s.feed.store.ReadLogHead(ctx); err != nil || head.Length != s.at.number {
		return true, err
	}
	left, err := policy.Scan(ctx, actor, s.tracker.Settle)
	for i := 0; i < len(left) && err == nil; i++ {
		err = send(s.change(actor.Now, leftSight, left[i], false))
	}
	return false, err
}

// unread returns the next entries, after making sure that they follow on from the stream's place.
func (s *Stream) unread(ctx context.Context) ([]*ent.AuditEntry, error) {
	entries, err := audit.From(ctx, s.feed.store.Client, s.at.number, batchSize)
	switch {
	case err != nil:
		return nil, apperr.DatabaseDown(err)
	case len(entries) == 0:
		head, err := s.feed.store.ReadLogHead(ctx)
		if err == nil && head.Length <= s.at.number && positionOf(head.Length, head.Hash) != s.at {
			err = errCursorLost
		}
		return nil, err
	case positionOf(entries[0].ID, entries[0].Hash) == s.at:
		return entries[1:], nil
	case entries[0].ID == s.at.number+1:
		// The log was pruned up to here, and no further.
		return entries, nil
	}
	return nil, errCursorLost
}

func (s *Stream) eventFor(actor *policy.Actor, entry *ent.AuditEntry) *Change {
	if !audit.IsChange(entry) {
		return nil
	}
	target, missed := entry.TargetKind.Ref(entry.TargetID), entry.ID <= s.began
	if missed && !s.reportedGone[target] {
		s.tracker.AssumeKnown(actor, target, formerGroups(entry))
	}
	visible, left := s.tracker.Observe(actor, target)
	switch {
	case visible && (audit.ShowsAnything(actor, entry) || audit.ChangesOwnShare(actor, entry)):
		return s.change(entry.At, entry.Action, target, true)
	case !left:
		return nil
	case missed:
		s.reportedGone[target] = true
	}
	return s.change(entry.At, leftSight, target, false)
}

func (s *Stream) change(at timestamp.Time, action string, target ids.Ref, visible bool) *Change {
	change := &Change{Cursor: s.feed.cursors.format(s.at), At: at, Action: action, TargetType: target.Kind.TypeName(), Visible: visible}
	if target.Kind != ids.System {
		change.TargetID = new(target.String())
	}
	return change
}

// formerGroups returns the groups that an entry took its user out of, or its group from below.
func formerGroups(entry *ent.AuditEntry) []int {
	var changes audit.Changes
	_ = json.Unmarshal([]byte(entry.Changes), &changes) // an erased entry shows none
	for _, change := range changes {
		var before, after []string
		var parent string
		switch {
		case audit.Action(entry.Action) == audit.MoveGroup && json.Unmarshal(change.Before, &parent) == nil:
			return []int{ids.Group.Parse(parent)}
		case isAssignment(entry) && change.Field == "groups" && json.Unmarshal(change.Before, &before) == nil &&
			json.Unmarshal(change.After, &after) == nil:
			return sliceutil.Without(ids.Group.ParseAll(before), ids.Group.ParseAll(after))
		}
	}
	return nil
}

// isAssignment leaves out the entries about joined memberships, which never put anybody in scope.
func isAssignment(entry *ent.AuditEntry) bool {
	return audit.Action(entry.Action) == audit.ChangeUserGroups || audit.Action(entry.Action) == audit.MapProviderGroups
}
