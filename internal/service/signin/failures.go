package signin

import (
	"cmp"
	"context"
	"regexp"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/providerfailure"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/store/db"
)

const (
	failuresKept    = 100
	failureLifetime = 30 * 24 * time.Hour
	failureTimeout  = 5 * time.Second
	maxFailureText  = 1000
)

// ownNetwork matches where a network error names the server's resolver, its own address, or what a name resolved to.
var ownNetwork = regexp.MustCompile(`\b(dial|read|write) (tcp|udp)( \S+)?: | on \S+:53\b`)

// Explain words a failure for a provider's administrators: what happened, and its technical cause.
func Explain(err error) (message, detail string) {
	failure := apperr.From(err)
	if failure.Cause != nil && failure.Code != apperr.Internal {
		detail = ownNetwork.ReplaceAllString(failure.Cause.Error(), "")
	}
	return clip(cmp.Or(failure.Reason, failure.Message)), clip(detail)
}

func clip(s string) string { return text.Clip(text.Storable(s), maxFailureText) }

// RecordFailure keeps, for its administrators, what a stored provider has refused or got wrong. p is nil for one in the settings
// file, whose operator reads the server's log. person is nil if the provider has named nobody.
func (s *Service) RecordFailure(ctx context.Context, p *snapshot.StoredProvider, person *idp.Person, failure error) {
	if p == nil || failure == nil {
		return
	}
	message, detail := Explain(failure)
	who := ""
	if person != nil {
		who = clip(cmp.Or(person.Email, person.Login, person.Subject))
	}
	// A provider that hangs has used up the request's time.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), failureTimeout)
	defer cancel()
	err := s.Directory.Runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		ofThis := providerfailure.ProviderID(p.ID)
		repeated, err := tx.ProviderFailure.Update().AddOccurrences(1).SetAt(tx.Now).
			Where(ofThis, providerfailure.Person(who), providerfailure.Message(message), providerfailure.Detail(detail)).Save(ctx)
		if err != nil || repeated > 0 || tx.Snapshot().StoredProvider(p.ID) == nil {
			return err
		}
		old, err := tx.ProviderFailure.Query().Where(ofThis).Order(newestFirst).Offset(failuresKept - 1).Limit(failuresKept).IDs(ctx)
		if err == nil && len(old) > 0 {
			_, err = tx.ProviderFailure.Delete().Where(db.NotLocked(providerfailure.Table, db.Among(providerfailure.FieldID, old))).Exec(ctx)
		}
		if err != nil {
			return err
		}
		return tx.ProviderFailure.Create().SetProviderID(p.ID).SetPerson(who).SetMessage(message).SetDetail(detail).SetAt(tx.Now).Exec(ctx)
	})
	if err != nil {
		s.Directory.Runner.Logger.Warn("a provider's failure could not be recorded", "provider", p.Key, "error", err)
	}
}

var newestFirst = ent.Desc(providerfailure.FieldAt, providerfailure.FieldID)

// Failures reads providers' recent failures, newest first. The caller checks who may see them.
func (s *Service) Failures(ctx context.Context, now timestamp.Time, providerIDs []int) (map[int][]*ent.ProviderFailure, error) {
	rows, err := s.Directory.Runner.Store.Client.ProviderFailure.Query().
		Where(db.Among(providerfailure.FieldProviderID, providerIDs), providerfailure.AtGT(now.Add(-failureLifetime))).Order(newestFirst).All(ctx)
	found := map[int][]*ent.ProviderFailure{}
	for _, row := range rows {
		if len(found[row.ProviderID]) < failuresKept {
			found[row.ProviderID] = append(found[row.ProviderID], row)
		}
	}
	return found, err
}

// SweepFailures deletes those that are too old, since they name people.
func SweepFailures(ctx context.Context, tx *db.Tx) error {
	isOld := providerfailure.AtLTE(tx.Now.Add(-failureLifetime))
	_, err := tx.ProviderFailure.Delete().Where(db.NotLocked(providerfailure.Table, isOld)).Exec(ctx)
	return err
}
