// Package model holds the schema's output types. Each value carries the RequestView that it was made in,
// and the constructors are the only way to get one: they return nil for what the actor does not
// see, so no edge of the graph can skip the visibility check.
package model

import (
	"context"
	"sync"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/content"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/importexport"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/service/subscription"
	"bailiwick/internal/service/webhook"
	"bailiwick/internal/store/audit"
)

// Services are what the schema reads from and writes through.
type Services struct {
	Directory  *directory.Service
	Accounts   *account.Service
	Federation *signin.Service
	Content    *content.Service
	Log        audit.Reader
	Events     *subscription.Feed
	Webhooks   *webhook.Service
	Transfer   *importexport.Service
	Scheduler  *budget.Scheduler
}

// RequestView is one actor's view for the length of one root field, with what has been read for it.
type RequestView struct {
	*Services
	Actor *policy.Actor

	// contacts and accounts list the users that the answer holds or refers to so far.
	contacts, accounts pendingIDs
	rows               batch[*ent.User]
	tokens             batch[[]*ent.Token]
	identities         batch[[]*ent.Identity]
	factors            batch[[]*ent.Factor]
	locks              batch[timestamp.Time]
	// guests lists the members of the guest memberships in the answer.
	guests   pendingIDs
	accepted batch[[]*ent.Invitation]
	// listed does the same for resources.
	listed pendingIDs
	// groups and shownResources are the parents of nested lists.
	groups, shownResources pendingIDs
	accountsWithGroups     int
	resources              batch[*ent.Resource]
	// These have the names of deleted things that the log mentions.
	loggedRoles              pendingIDs
	roleNames, resourceNames batch[string]

	providers   pendingIDs
	connections batch[signin.Connection]
	lastSignIns batch[timestamp.Time]
	syncRuns    batch[[]*signin.SyncRun]
	failures    batch[[]*ent.ProviderFailure]
	scimTokens  batch[*ent.Token]

	webhooks      pendingIDs
	webhookHealth batch[*webhook.Health]
	nested        sync.Map // *ast.Field to a *batch of that field's connections
	settings      sync.Map // settingsKey to *batch[rawjson.Object]
}

type settingsKey struct {
	kind     ids.Kind
	moduleID int
}

func (s *RequestView) row(ctx context.Context, userID int) (*ent.User, error) {
	return s.rows.load(ctx, userID, &s.contacts, s.Directory.Rows)
}

func (s *RequestView) settingsOf(ctx context.Context, owner ids.Ref, moduleID int) (rawjson.Object, error) {
	shared, _ := s.settings.LoadOrStore(settingsKey{owner.Kind, moduleID}, &batch[rawjson.Object]{})
	others := &s.accounts
	if owner.Kind == ids.Profile {
		others = &pendingIDs{}
		for profile := range s.Actor.Snapshot.Profiles() {
			others.add(profile.ID)
		}
	}
	read := func(ctx context.Context, owners []int) (map[int]rawjson.Object, error) {
		return s.Directory.Settings(ctx, owner.Kind, owners, moduleID)
	}
	return shared.(*batch[rawjson.Object]).load(ctx, owner.Number, others, read)
}

// visible converts each item, and leaves out those that convert to nil.
func visible[T, V any](items []T, convert func(T) *V) []*V {
	shown := make([]*V, 0, len(items))
	for _, item := range items {
		if value := convert(item); value != nil {
			shown = append(shown, value)
		}
	}
	return shown
}
