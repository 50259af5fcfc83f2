package signin

import (
	"context"
	"encoding/json"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/provider"
	"bailiwick/ent/syncrun"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// This file keeps the record of synchronisations with LDAP directories. A provider has at most one open row, which its node
// keeps alive; that is what makes one node run it. Package account does the work.

const (
	syncRunsKept, syncLinesKept = 20, 300
	// A run whose node has not been heard of for syncTimeout counts as failed.
	syncTimeout = 2 * time.Minute
)

var (
	// ErrSyncRunning refuses a second run beside the first.
	ErrSyncRunning = apperr.New(apperr.Conflict, "id", "A synchronisation with this provider is under way. Try again when it is done.")
	// ErrSyncInterrupted ends a run whose node has stopped or stalled.
	ErrSyncInterrupted = apperr.New(apperr.Unavailable, "", "The server stopped before the synchronisation was done. The next does the rest.")
)

// SyncState is the API's SyncState.
type SyncState string

// The states.
const (
	SyncRunning SyncState = "RUNNING"
	SyncDone    SyncState = "DONE"
	SyncHeld    SyncState = "HELD"
	SyncFailed  SyncState = "FAILED"
)

// SyncRun is the report of one synchronisation. It is stored as JSON.
type SyncRun struct {
	ID         int `json:"-"`
	State      SyncState
	DryRun     bool
	StartedAt  timestamp.Time
	FinishedAt *timestamp.Time

	Read, Created, Updated, Banned, Unbanned, Unchanged, Skipped int

	Problem *string
	Lines   []*SyncLine
}

// SyncLine is what a run did about one person.
type SyncLine struct{ Person, Message string }

// AddLine drops those past the first few hundred.
func (r *SyncRun) AddLine(person, message string) {
	if len(r.Lines) < syncLinesKept {
		r.Lines = append(r.Lines, &SyncLine{clip(person), clip(message)})
	}
}

// Stop ends a run with a problem.
func (r *SyncRun) Stop(state SyncState, problem error) {
	message, detail := Explain(problem)
	if detail != "" {
		message += " The cause: " + detail
	}
	r.State, r.Problem = state, &message
}

// SyncTarget names a provider, as syncProvider does.
type SyncTarget struct {
	Key string
	// Owner is what a run is logged about.
	Owner ids.Ref
	// IsSeen says whether the actor may read its runs, and Decision whether they may start one.
	IsSeen   bool
	Decision policy.Decision
}

// SyncTarget takes a stored provider's id, or the key of one in the settings file.
func (s *Service) SyncTarget(actor *policy.Actor, id string) SyncTarget {
	if s.configured.ByKey(id) != nil {
		return SyncTarget{id, ownerRef(0), actor.SeesSignIn(0), actor.MayEditSignIn(0)}
	}
	p, owner := providerNamed(actor.Snapshot, id)
	target := SyncTarget{Owner: owner, Decision: actor.MayUseProvider(p)}
	if p != nil {
		target.Key, target.IsSeen = p.Key, actor.SeesSignIn(p.TenantID)
	}
	return target
}

// OpenSyncRun takes the provider's one place. With a gap, it also fails if a real run has begun within that time.
func OpenSyncRun(ctx context.Context, tx *db.Tx, key string, dryRun bool, gap time.Duration) (*SyncRun, error) {
	ofThis := syncrun.Provider(key)
	err := tx.SyncRun.Update().Where(ofThis, syncrun.IsOpen(true), syncrun.AliveAtLT(tx.Now.Add(-syncTimeout))).SetIsOpen(false).Exec(ctx)
	if err != nil {
		return nil, err
	}
	inTheWay := syncrun.IsOpen(true)
	if gap > 0 {
		inTheWay = syncrun.Or(inTheWay, syncrun.And(syncrun.DryRun(false), syncrun.StartedAtGT(tx.Now.Add(-gap))))
	}
	if isTaken, err := tx.SyncRun.Query().Where(ofThis, inTheWay).Exist(ctx); err != nil || isTaken {
		return nil, apperr.First(err, ErrSyncRunning)
	}
	run := &SyncRun{State: SyncRunning, DryRun: dryRun, StartedAt: tx.Now}
	row, err := tx.SyncRun.Create().SetProvider(key).SetIsOpen(true).SetDryRun(dryRun).SetStartedAt(tx.Now).SetAliveAt(tx.Now).
		SetReport(string(rawjson.Of(run))).Save(ctx)
	if ent.IsConstraintError(err) {
		return nil, ErrSyncRunning
	} else if err != nil {
		return nil, err
	}
	run.ID = row.ID
	old, err := tx.SyncRun.Query().Where(ofThis).Order(ent.Desc(syncrun.FieldID)).Offset(syncRunsKept).Limit(syncRunsKept).IDs(ctx)
	if err == nil && len(old) > 0 {
		_, err = tx.SyncRun.Delete().Where(syncrun.IDIn(old...)).Exec(ctx)
	}
	return run, err
}

// KeepSyncRun says that a run's node is alive. It fails once the run has lost its place, so that two never write.
func KeepSyncRun(ctx context.Context, tx *db.Tx, id int) error {
	kept, err := tx.SyncRun.Update().Where(syncrun.ID(id), syncrun.IsOpen(true)).SetAliveAt(tx.Now).Save(ctx)
	if err == nil && kept == 0 {
		return ErrSyncInterrupted
	}
	return err
}

// CloseSyncRun stores a run's report, and frees its place.
func CloseSyncRun(ctx context.Context, tx *db.Tx, run *SyncRun) error {
	run.FinishedAt = new(tx.Now)
	return tx.SyncRun.Update().Where(syncrun.ID(run.ID)).SetIsOpen(false).SetReport(string(rawjson.Of(run))).Exec(ctx)
}

// SyncRuns reads a provider's latest runs, newest first. It returns nil to an actor who may not see them.
func (s *Service) SyncRuns(ctx context.Context, actor *policy.Actor, id string) ([]*SyncRun, error) {
	target := s.SyncTarget(actor, id)
	if err := actor.AdmitRead(); err != nil || !target.IsSeen {
		return nil, err
	}
	found, err := s.readSyncRuns(ctx, actor.Now, target.Key)
	return append([]*SyncRun{}, found[target.Key]...), err
}

// StoredSyncRuns is SyncRuns for many stored providers at once. The caller checks who may see them.
func (s *Service) StoredSyncRuns(ctx context.Context, actor *policy.Actor, providerIDs []int) (map[int][]*SyncRun, error) {
	byKey, err := s.readSyncRuns(ctx, actor.Now, keysOf(actor.Snapshot, providerIDs)...)
	found := make(map[int][]*SyncRun, len(byKey))
	for key, runs := range byKey {
		found[actor.Snapshot.StoredProviderByKey(key).ID] = runs
	}
	return found, err
}

func (s *Service) readSyncRuns(ctx context.Context, now timestamp.Time, keys ...string) (map[string][]*SyncRun, error) {
	rows, err := s.Directory.Runner.Store.Client.SyncRun.Query().
		Where(syncrun.ProviderIn(keys...), syncrun.StartedAtGT(now.Add(-failureLifetime))).Order(ent.Desc(syncrun.FieldID)).All(ctx)
	found := map[string][]*SyncRun{}
	for i := 0; i < len(rows) && err == nil; i++ {
		row, run := rows[i], &SyncRun{}
		if err = json.Unmarshal([]byte(row.Report), run); run.State == SyncRunning && row.AliveAt < now.Add(-syncTimeout) {
			run.Stop(SyncFailed, ErrSyncInterrupted)
			run.FinishedAt = &row.AliveAt
		}
		found[row.Provider] = append(found[row.Provider], run)
	}
	return found, err
}

// DueSyncs returns the time between runs of each running provider whose next one is due, by key.
func (s *Service) DueSyncs(ctx context.Context, snap *snapshot.Snapshot, now timestamp.Time) (map[string]time.Duration, error) {
	client, due := s.Directory.Runner.Store.Client, map[string]time.Duration{}
	for _, p := range s.configured {
		if p.LDAP != nil && p.LDAP.SyncEveryMinutes > 0 {
			due[p.Key] = time.Duration(p.LDAP.SyncEveryMinutes) * time.Minute
		}
	}
	stored, err := client.Provider.Query().Where(provider.KindEQ(snapshot.LDAP)).IDs(ctx)
	if err != nil || len(stored)+len(due) == 0 {
		return nil, err
	}
	connections, err := s.Connections(ctx, stored)
	if err != nil {
		return nil, err
	}
	for id, c := range connections {
		if p := snap.StoredProvider(id); p != nil && isRunning(snap, p) && c.LDAP.SyncEveryMinutes > 0 {
			due[p.Key] = time.Duration(c.LDAP.SyncEveryMinutes) * time.Minute
		}
	}
	runs, err := client.SyncRun.Query().Where(syncrun.DryRun(false)).Select(syncrun.FieldProvider, syncrun.FieldStartedAt).All(ctx)
	for _, run := range runs {
		if run.StartedAt > now.Add(-due[run.Provider]) {
			delete(due, run.Provider)
		}
	}
	return due, err
}

// SweepSyncRuns deletes those that are too old, since they name people.
func SweepSyncRuns(ctx context.Context, tx *db.Tx) error {
	_, err := tx.SyncRun.Delete().Where(db.NotLocked(syncrun.Table, syncrun.StartedAtLTE(tx.Now.Add(-failureLifetime)))).Exec(ctx)
	return err
}
