package audit

import (
	"context"
	"encoding/json"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// IsChange reports whether an entry is one that subscriptions and webhooks tell of.
func IsChange(entry *ent.AuditEntry) bool {
	declaration, known := declared[Action(entry.Action)]
	// An action that a newer node has logged is passed on rather than lost.
	return entry.Allowed && entry.TargetKind != "" && (declaration.isEvent || !known)
}

// From returns up to limit entries, oldest first, beginning with number first. Writes are serial, so
// no entry can turn up later in between.
func From(ctx context.Context, client *ent.Client, first, limit int) ([]*ent.AuditEntry, error) {
	return client.AuditEntry.Query().Where(auditentry.IDGTE(first)).Order(auditentry.ByID()).Limit(limit).All(ctx)
}

// ShowsAnything reports whether an entry about a target that the actor sees is for them: it is not if
// all that it changed is hidden from them.
func ShowsAnything(actor *policy.Actor, entry *ent.AuditEntry) bool {
	shown, err := ChangesFor(actor, entry)
	return err == nil && (len(shown) > 0 || entry.Changes == "" || entry.Changes == "[]")
}

// ChangesOwnShare reports whether an entry gives or takes a grant or a key that the actor holds. The entry may be hidden from
// them, but what they may do with the resource is not.
func ChangesOwnShare(actor *policy.Actor, entry *ent.AuditEntry) bool {
	var changes Changes
	if entry.TargetKind != ids.Resource || json.Unmarshal([]byte(entry.Changes), &changes) != nil {
		return false
	}
	held := func(id string) bool {
		switch ref := ids.Parse(id); ref.Kind {
		case ids.User:
			return actor.Is(ref.Number)
		case ids.Group:
			return actor.Holds(snapshot.Holder{GroupID: ref.Number}, entry.TargetID)
		case ids.Role:
			return actor.Holds(snapshot.Holder{RoleID: ref.Number}, entry.TargetID)
		}
		return false
	}
	return slices.ContainsFunc(changes, func(change Change) bool {
		if change.Field != "grants" && change.Field != "contentKeys" {
			return false
		}
		before, after := guards[change.Field].narrow(change.Before, held), guards[change.Field].narrow(change.After, held)
		return !before.Equal(after) && (!isNothing(before) || !isNothing(after))
	})
}
