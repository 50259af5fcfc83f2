// Package content registers a portal's resources, shares them, and says who may do what with them.
// Its changes follow the conventions of package directory.
package content

import (
	"context"
	"slices"
	"strings"
	"unicode"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/authzen"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
)

// maxKeyBytes keeps a key inside one PostgreSQL index entry.
const maxKeyBytes = 1024

// Service manages resources. Key and PublicURL are needed only for feeds.
type Service struct {
	Runner    change.Runner
	Limits    limits.Limits
	Decider   authzen.Decider
	Key       *secrets.Key
	PublicURL string
}

// checkKey trims nothing: the portal will ask with the very key that it registered.
func checkKey(key string) error {
	if key == "" || len(key) > maxKeyBytes || key != strings.TrimSpace(key) || key != text.Storable(key) ||
		strings.ContainsFunc(key, unicode.IsControl) {
		return apperr.Invalidf("key", "A key has 1 to 1,024 bytes, no control characters, and no space at either end.")
	}
	return nil
}

// checkNewKey refuses a key that looks like a parent's with the child's name left out. Stored keys of that form go on working.
func checkNewKey(key string) error {
	if strings.HasSuffix(key, "/") {
		return apperr.Invalidf("key", "A key cannot end in a slash. Add a name after it.")
	}
	return nil
}

// factsOf returns nil for a resource that does not exist, for the policy to refuse.
func factsOf(r *db.Resource) *snapshot.Resource {
	if r.Key == "" {
		return nil
	}
	return &r.Resource
}

// setSharing keeps nil for what is empty, as loading does.
func setSharing(r *db.Resource, sharing snapshot.Sharing) {
	sharing = snapshot.Sharing{Groups: slices.Concat(sharing.Groups), Grants: slices.Concat(sharing.Grants), Keys: slices.Concat(sharing.Keys)}
	if r.Sharing = nil; len(sharing.Groups)+len(sharing.Grants)+len(sharing.Keys) > 0 {
		r.Sharing = &sharing
	}
}

// proposal works out what a call makes of a resource, and decides on that. A zero resource is one that
// does not exist. problem is bad input, which is reported only if the decision allows.
type proposal func(
	actor *policy.Actor, evaluate policy.Evaluator, old db.Resource,
) (next db.Resource, decision policy.Decision, problem error)

// onResource runs a step that creates, changes or deletes the resource with this key.
func (s *Service) onResource(
	ctx context.Context, actor *policy.Actor, action audit.Action, key string, propose proposal,
) (change.Result, error) {
	if err := actor.AdmitChange(); err != nil {
		return change.Result{}, s.Runner.Refuse(ctx, actor, action, ids.Ref{}, err)
	}
	// An external decider is asked before the write lock is taken, so the proposal is made twice.
	stored, err := db.ReadResources(ctx, s.Runner.Store.Client, actor.Snapshot, idsOf(actor.Snapshot, key))
	if err != nil {
		return change.Result{}, err
	}
	var old, next db.Resource
	var problem error
	decide := s.Decider.Guard(ctx, actor, func(actor *policy.Actor, evaluate policy.Evaluator) (decision policy.Decision) {
		old = withKey(actor.Snapshot, stored, key)
		next, decision, problem = propose(actor, evaluate, old)
		return decision
	})
	return s.Runner.Run(ctx, actor, action, ids.Ref{}, func(step *change.Step) (err error) {
		if stored, err = step.ReadResources(ctx, idsOf(step.Actor.Snapshot, key)); err != nil {
			return err
		}
		decision := decide(step.Actor)
		step.Target = ids.Resource.Ref(int(withKey(step.Actor.Snapshot, stored, key).ID))
		edit, err := step.Authorize(decision, problem)
		if err != nil {
			return err
		}
		if next.Key == "" {
			return edit.DeleteResource(ctx, old)
		}
		step.Target.Number, _, err = edit.SaveResource(ctx, old, next)
		return err
	})
}

// idsOf returns the ids of those of the keys that name a resource.
func idsOf(snap *snapshot.Snapshot, keys ...string) (found []int) {
	for _, key := range keys {
		if r := snap.ResourceByKey(key); r != nil {
			found = append(found, int(r.ID))
		}
	}
	return found
}

// withKey picks from stored the resource that has a key, or else returns the zero value.
func withKey(snap *snapshot.Snapshot, stored map[int]db.Resource, key string) db.Resource {
	if r := snap.ResourceByKey(key); r != nil {
		return stored[int(r.ID)]
	}
	return db.Resource{}
}
