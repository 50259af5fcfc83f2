package audit

import (
	"context"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/authz/policy"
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
