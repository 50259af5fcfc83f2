package account

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// This file starts synchronisations with LDAP directories, when somebody asks and on their schedule.

const (
	// Each run holds its directory in memory. The limit is by tenant, so that one's hanging server delays no other's.
	syncsPerTenant = 2
	scheduleTick   = time.Minute
	syncHeartbeat  = 15 * time.Second
)

var errTooManySyncs = &apperr.Error{
	Code: apperr.RateLimited, Message: "Too many synchronisations are running. Try again when one is done.", RetryAfter: 10 * time.Second,
}

// syncJobs is the runs on this node.
type syncJobs struct {
	mutex    sync.Mutex
	byTenant map[int]int
	running  sync.WaitGroup
	// ctx ends when they must stop.
	ctx  context.Context
	stop context.CancelFunc
}

func newSyncJobs() *syncJobs {
	j := &syncJobs{byTenant: map[int]int{}}
	j.ctx, j.stop = context.WithCancel(context.Background())
	return j
}

// count changes how many runs a tenant has, unless that would be too many.
func (j *syncJobs) count(tenantID, by int) bool {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	fits := j.byTenant[tenantID]+by <= syncsPerTenant
	if fits {
		j.byTenant[tenantID] += by
	}
	return fits
}

func (j *syncJobs) close() {
	j.stop()
	j.running.Wait()
}

// SyncProvider starts a synchronisation in the background. approvedBans lets so many through that would hold it.
func (s *Service) SyncProvider(
	ctx context.Context, actor *policy.Actor, id string, dryRun bool, approvedBans int,
) (*signin.SyncRun, error) {
	target := s.Providers.SyncTarget(actor, id)
	if err := target.Decision.Err(); err != nil {
		return nil, s.runner.Refuse(ctx, actor, audit.SyncProvider, target.Owner, err)
	}
	p, err := s.Providers.Find(ctx, actor.Snapshot, target.Key)
	switch {
	case err != nil:
		return nil, err
	case p == nil || p.LDAP == nil:
		return nil, policy.Refusal(policy.NotApplicable, "id", "Only an LDAP provider can be synchronised.")
	case !actor.Snapshot.IsInService(p.TenantID()) || !dryRun && !p.IsRunning(actor.Snapshot):
		return nil, policy.Refusal(policy.NotApplicable, "id", "The provider is switched off, or its tenant is suspended.")
	case approvedBans < 0:
		return nil, apperr.Invalidf("approveBans", "approveBans cannot be negative.")
	}
	return s.startSync(p, approvedBans, func() (run *signin.SyncRun, err error) {
		_, err = s.runner.Transact(ctx, actor, audit.SyncProvider, target.Owner, func(w *change.Tx) (err error) {
			if err = s.Providers.SyncTarget(w.Actor, id).Decision.Err(); err == nil {
				run, err = signin.OpenSyncRun(ctx, w.Tx, p.Key, dryRun, 0)
			}
			if err != nil {
				return err
			}
			return w.RecordField(ctx, "sync", nil, map[string]any{"provider": p.Key, "dryRun": dryRun, "approveBans": approvedBans})
		})
		return run, err
	})
}

// SyncOnSchedule starts the runs that fall due, until ctx ends.
func (s *Service) SyncOnSchedule(ctx context.Context) {
	for sleep(ctx, scheduleTick) {
		if err := s.StartDueSyncs(ctx); err != nil && ctx.Err() == nil {
			s.runner.Logger.Warn("a scheduled synchronisation could not be started", "error", err)
		}
	}
}

// StartDueSyncs starts the runs that are due. Any number of nodes may call it at once.
func (s *Service) StartDueSyncs(ctx context.Context) error {
	snap, err := s.store.Fresh(ctx)
	if err != nil {
		return err
	}
	due, failures := s.Providers.DueSyncs(ctx, snap, s.store.Clock.Now())
	for key, gap := range due {
		p, err := s.Providers.Find(ctx, snap, key)
		if p != nil {
			_, err = s.startSync(p, 0, func() (run *signin.SyncRun, err error) {
				_, err = s.store.Write(ctx, func(tx *db.Tx) (err error) {
					run, err = signin.OpenSyncRun(ctx, tx, key, false, gap)
					return err
				})
				return run, err
			})
		}
		if !errors.Is(err, signin.ErrSyncRunning) && !errors.Is(err, errTooManySyncs) {
			failures = errors.Join(failures, err)
		}
	}
	return failures
}

// startSync returns the run as open has stored it.
func (s *Service) startSync(p *signin.Provider, approvedBans int, open func() (*signin.SyncRun, error)) (*signin.SyncRun, error) {
	if !s.syncs.count(p.TenantID(), 1) {
		return nil, errTooManySyncs
	}
	run, err := open()
	if err != nil {
		s.syncs.count(p.TenantID(), -1)
		return nil, err
	}
	job := &synchronisation{Service: s, provider: p, report: *run, approvedBans: approvedBans}
	s.syncs.running.Go(func() {
		err := job.runAlive(s.syncs.ctx)
		// Whoever sees the report can start the next.
		s.syncs.count(p.TenantID(), -1)
		job.finish(err)
	})
	return run, nil
}

// runAlive survives a panic, which a directory's malformed answer must not turn into the end of the process.
func (y *synchronisation) runAlive(ctx context.Context) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = fmt.Errorf("panic: %v\n%s", value, debug.Stack())
		}
	}()
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	id := y.report.ID
	y.syncs.running.Go(func() {
		for sleep(ctx, syncHeartbeat) {
			// The next heartbeat makes up for a lost one.
			_ = y.store.WriteUnlocked(ctx, func(tx *db.Tx) error { return signin.KeepSyncRun(ctx, tx, id) })
		}
	})
	return y.run(ctx)
}

// sleep reports whether the time has passed before ctx ended.
func sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}

func (y *synchronisation) finish(err error) {
	ctx, cancel := context.WithTimeout(context.Background(), syncHeartbeat)
	defer cancel()
	log, report := y.runner.Logger.With("provider", y.provider.Key), &y.report
	if err != nil && y.syncs.ctx.Err() != nil {
		err = signin.ErrSyncInterrupted
	}
	switch {
	case err == nil:
		report.State = signin.SyncDone
	case report.State == signin.SyncHeld:
		report.Stop(signin.SyncHeld, err)
	default:
		report.Stop(signin.SyncFailed, db.Classify(err))
	}
	if err != nil && !report.DryRun {
		log.Warn("a synchronisation was not completed", "state", report.State, "error", err)
		y.Providers.RecordFailure(ctx, y.provider.Stored, nil, err)
	}
	if err := y.store.WriteUnlocked(ctx, func(tx *db.Tx) error { return signin.CloseSyncRun(ctx, tx, report) }); err != nil {
		log.Error("a synchronisation's report could not be stored", "error", err)
	}
}
