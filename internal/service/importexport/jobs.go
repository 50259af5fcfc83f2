package importexport

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
	"time"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/db"
)

const (
	// Each job holds its file in memory.
	jobsPerNode, jobsPerUser = 4, 2
	// A running job writes a heartbeat. If that stops for heartbeatTimeout, its node is assumed to have died.
	heartbeatInterval = 500 * time.Millisecond
	heartbeatTimeout  = 2 * time.Minute
	// reportLifetime is short, as a report quotes cells.
	reportLifetime = 24 * time.Hour
	// shutdownGrace is how long running jobs get to finish when the node stops.
	shutdownGrace = time.Minute
)

var errInterrupted = apperr.New(apperr.Unavailable, "", "The server stopped before the import was done. Nothing was imported.")

// Job is an import that runs in the background. Report is nil until it is done.
type Job struct {
	ID                  string
	RowsDone, RowsTotal int
	Report              *Report
}

// jobs is those that run on this node. The table import_jobs has all, for any node to answer from.
type jobs struct {
	mutex   sync.Mutex
	byUser  map[int]int
	count   int
	running sync.Map // a job's number to its *Import
	done    sync.WaitGroup
	closing atomic.Bool
	// ctx ends when the jobs must stop.
	ctx  context.Context
	stop context.CancelFunc
}

// New returns the service, which must be closed.
func New(directory *directory.Service, scheduler *budget.Scheduler) *Service {
	s := &Service{Directory: directory, scheduler: scheduler, jobs: jobs{byUser: map[int]int{}}}
	s.jobs.ctx, s.jobs.stop = context.WithCancel(context.Background())
	return s
}

// Close lets the running jobs finish, for a time.
func (s *Service) Close() {
	s.jobs.closing.Store(true)
	defer s.jobs.stop()
	defer time.AfterFunc(shutdownGrace, s.jobs.stop).Stop()
	s.jobs.done.Wait()
}

func (j *jobs) reserve(userID int) (release func(), err error) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.count >= jobsPerNode || j.byUser[userID] >= jobsPerUser {
		return nil, &apperr.Error{
			Code: apperr.RateLimited, Message: "Too many imports are running. Try again when one is done.", RetryAfter: 10 * time.Second,
		}
	}
	j.count, j.byUser[userID] = j.count+1, j.byUser[userID]+1
	return sync.OnceFunc(func() {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		j.count, j.byUser[userID] = j.count-1, j.byUser[userID]-1
	}), nil
}

// Start reads a file as Prepare does, and imports it in the background.
func (s *Service) Start(ctx context.Context, actor *policy.Actor, content func() ([]byte, error), options Options) (job *Job, err error) {
	if err := s.admit(ctx, actor); err != nil {
		return nil, err
	}
	release, err := s.jobs.reserve(actor.User.ID)
	if err != nil {
		return nil, err
	}
	defer func() {
		if job == nil {
			release()
		}
	}()
	i, err := s.Prepare(ctx, actor, content, options)
	if err != nil {
		return nil, err
	}
	var id int
	err = s.store().WriteUnlocked(ctx, func(tx *db.Tx) error {
		const insert = "INSERT INTO import_jobs (user_id, rows_done, rows_total, alive_at, report) VALUES ($1, 0, $2, $3, '') RETURNING id"
		_, err := scan(ctx, tx.Client, insert, []any{actor.User.ID, i.Rows(), tx.Now}, &id)
		return err
	})
	if err != nil {
		return nil, err
	}
	s.jobs.running.Store(id, i)
	s.jobs.done.Go(func() {
		defer s.jobs.running.Delete(id)
		s.runJob(id, i, release)
	})
	return &Job{ID: ids.ImportJob.Format(id), RowsTotal: i.Rows()}, nil
}

// runJob frees the job's place before its report shows, so that whoever sees that can start the next.
func (s *Service) runJob(id int, i *Import, release func()) {
	ctx, stopHeartbeat := context.WithCancel(s.scheduler.Open(s.jobs.ctx, budget.Caller{UserID: i.owner.Caller.UserID}, budget.Limit{}))
	defer stopHeartbeat()
	s.jobs.done.Go(func() { s.keepAlive(ctx, id, i) })
	report, err := func() (report *Report, err error) {
		defer func() {
			if value := recover(); value != nil {
				err = fmt.Errorf("panic: %v\n%s", value, debug.Stack())
			}
		}()
		// The report is committed with the rows, so neither can be there without the other.
		return i.run(ctx, func(ctx context.Context, tx *db.Tx) error {
			release()
			return closeJob(ctx, tx, id, i.report)
		})
	}()
	release()
	if ctx.Err() != nil && err != nil {
		report = failed(0, errInterrupted)
	} else if err != nil {
		failure := *db.Classify(err)
		if failure.Code == apperr.Unavailable {
			failure.Message += " Nothing was imported."
		}
		if report = failed(0, &failure); failure.Cause != nil {
			s.Directory.Runner.Logger.Error("an import failed", "code", failure.Code, "job", id, "error", failure.Cause)
		}
	}
	if !report.Applied {
		s.storeReport(id, report)
	}
}

// storeReport waits for a database that is away, as that is often why the import has failed. It gives up
// when the node stops.
func (s *Service) storeReport(id int, report *Report) {
	for {
		ctx, cancel := context.WithTimeout(context.Background(), heartbeatTimeout)
		err := s.failJob(ctx, id, report)
		if cancel(); err == nil {
			return
		}
		if db.Classify(err).Code != apperr.Unavailable || s.jobs.closing.Load() {
			s.Directory.Runner.Logger.Error("an import's report could not be stored", "job", id, "error", err)
			return
		}
		time.Sleep(heartbeatInterval)
	}
}

func (s *Service) keepAlive(ctx context.Context, id int, i *Import) {
	for ticks := time.Tick(heartbeatInterval); ; {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		// The next heartbeat makes up for a lost one.
		_ = s.store().ExecBestEffort(ctx, "UPDATE import_jobs SET rows_done = $1, alive_at = $2 WHERE id = $3 AND report = ''",
			i.RowsDone(), s.store().Clock.Now(), id)
	}
}

// closeJob stores a job's report, or fails with errInterrupted if it has one. A job that has timed
// out can therefore never commit.
func closeJob(ctx context.Context, tx *db.Tx, id int, report *Report) error {
	const update = "UPDATE import_jobs SET report = $1, alive_at = $2 WHERE id = $3 AND report = '' RETURNING id"
	wasOpen, err := scan(ctx, tx.Client, update, []any{string(rawjson.Of(report)), tx.Now, id}, &id)
	if err == nil && !wasOpen {
		return errInterrupted
	}
	return err
}

// failJob closes a job that has imported nothing, unless it is closed.
func (s *Service) failJob(ctx context.Context, id int, report *Report) error {
	err := s.store().WriteUnlocked(ctx, func(tx *db.Tx) error { return closeJob(ctx, tx, id, report) })
	if errors.Is(err, errInterrupted) {
		return nil
	}
	return err
}

// Job returns a job to whoever started it, and nil to anybody else.
func (s *Service) Job(ctx context.Context, actor *policy.Actor, id string) (*Job, error) {
	if err := actor.AdmitRead(); err != nil {
		return nil, err
	}
	var (
		number, job = ids.ImportJob.Parse(id), &Job{ID: id}
		ownerID     int
		aliveAt     timestamp.Time
		report      []byte
	)
	const query = "SELECT user_id, rows_done, rows_total, alive_at, report FROM import_jobs WHERE id = $1 AND alive_at > $2"
	exists, err := scan(ctx, s.store().Client, query, []any{number, actor.Now.Add(-reportLifetime)},
		&ownerID, &job.RowsDone, &job.RowsTotal, &aliveAt, &report)
	local, isLocal := s.jobs.running.Load(number)
	switch {
	case err != nil || !exists || !actor.SeesImport(ownerID):
		return nil, err
	case len(report) > 0:
		job.RowsDone = job.RowsTotal
		if err := json.Unmarshal(report, &job.Report); err != nil || !job.Report.Applied {
			return job, err
		}
		// The report is committed before all edits of existing users are applied.
		return job, s.store().ApplyStaged(ctx)
	case isLocal:
		job.RowsDone = local.(*Import).RowsDone()
	case aliveAt.Add(heartbeatTimeout) < actor.Now:
		if err := s.failJob(ctx, number, failed(0, errInterrupted)); err != nil {
			return nil, err
		}
		return s.Job(ctx, actor, id)
	}
	return job, nil
}

// Sweep deletes the jobs that have expired.
func (s *Service) Sweep(ctx context.Context) error {
	err := s.store().WriteUnlocked(ctx, func(tx *db.Tx) error {
		_, err := tx.ExecContext(ctx, "DELETE FROM import_jobs WHERE alive_at <= $1", tx.Now.Add(-reportLifetime))
		return err
	})
	return err
}

// scan runs a statement that returns one row or none.
func scan(ctx context.Context, client *ent.Client, statement string, args []any, columns ...any) (found bool, err error) {
	rows, err := client.QueryContext(ctx, statement, args...)
	if err != nil {
		return false, err
	}
	if found = rows.Next(); found {
		err = rows.Scan(columns...)
	}
	return found, errors.Join(err, rows.Err(), rows.Close())
}
