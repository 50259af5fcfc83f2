package audit

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/authz/policy"
)

// sessionActions are logged, but change nothing that a follower could have a copy of.
var sessionActions = []string{"signIn", "signOut", "reauthenticate", "impersonate"}

// ownActions are the changes that are logged under a name that no mutation has.
var ownActions = []string{"install", "resetRoot", "forgetSecrets", "mapProviderGroups", "dropRegistration", "useRecoveryCode", "pauseWebhook", "pruneLog"}

// namelessMutations log no change under their own name: they change nothing yet, or log each part as
// another mutation.
var namelessMutations = []string{
	"answerChallenge", "bulkUpdateUsers", "finishProviderSignIn", "importUsers", "pingWebhook", "redeliverWebhook", "requestPasswordReset",
	"resendVerification", "signInWithPasskey", "startPasskeyRegistration", "startPasskeySignIn", "startTotp",
}

// ChangeActions returns every action that a follower can be told of, given the schema's mutations.
func ChangeActions(mutations []string) []string {
	return slices.DeleteFunc(slices.Concat(mutations, ownActions), func(action string) bool {
		return slices.Contains(sessionActions, action) || slices.Contains(namelessMutations, action)
	})
}

// IsChange reports whether an entry is one that subscriptions and webhooks tell of.
func IsChange(entry *ent.AuditEntry) bool {
	return entry.Allowed && entry.TargetKind != "" && !slices.Contains(sessionActions, entry.Action)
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
