// Package importexport imports users from spreadsheets and LDIF, and exports them. It holds no rule: every change
// is made by the directory, and every value shown is one that the policy lets the caller see.
package importexport

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const (
	// rowsPerRead is how many rows have their accounts read at once.
	rowsPerRead = 2000
	// rowsUnderLock is the size up to which an import is quick enough to be planned and written under the lock.
	rowsUnderLock = 500
)

// Service imports and exports.
type Service struct {
	Directory *directory.Service
	scheduler *budget.Scheduler
	jobs      jobs
}

// Options says how to import.
type Options struct {
	DryRun, CreateGroups, SendMail bool
	// Encoding, Sheet and DateOrder settle what a file leaves open.
	Encoding, Sheet string
	DateOrder       DateOrder
}

// Import is a file that has been read, and can be run once.
type Import struct {
	service *Service
	owner   *policy.Actor
	options Options
	file    []byte
	// table is nil if the file cannot be read, and once its rows are planned.
	table  *sheet.Table
	rows   int
	header layout
	report *Report
	// A row counts as one step, and its password as another.
	stepsDone, steps atomic.Int64
}

// Prepare reads a file for somebody who may import. A file that cannot be read is no error here, but
// the report's one problem; one past a limit is TOO_LARGE.
func (s *Service) Prepare(ctx context.Context, actor *policy.Actor, content func() ([]byte, error), options Options) (*Import, error) {
	if err := s.admit(ctx, actor); err != nil {
		return nil, err
	}
	file, err := content()
	if err != nil {
		return nil, err
	}
	i := &Import{service: s, owner: actor, options: options, file: file}
	if err := i.parse(); err != nil {
		return nil, err
	}
	if i.table != nil {
		i.rows = len(i.table.Rows)
	}
	return i, nil
}

// parse reads the file, and starts the report afresh.
func (i *Import) parse() (err error) {
	known := headerNamesFor(i.owner)
	i.table, err = sheet.Read(i.file, sheet.Options{
		Encoding: i.options.Encoding, Sheet: i.options.Sheet, Limits: i.service.Directory.Limits, Score: known.score, FromLDIF: readLDIF,
	})
	switch unreadable, isUnreadable := errors.AsType[*sheet.Error](err); {
	case isUnreadable:
		i.report = failed(unreadable.Line, apperr.Invalidf("file", "%s", unreadable.Message))
	case errors.Is(err, sheet.ErrNoHeader):
		i.report = failed(1, apperr.Invalidf("file", "The file has no header: none of its first rows has a column named login or email."))
	case err != nil:
		return err
	default:
		i.table.RemoveApostrophes(slices.Index(sliceutil.Map(i.table.Header.Cells, known.meaning), emailColumn))
		i.report = &Report{Notes: i.table.Notes}
		i.header = known.layoutOf(i.table, i.report)
	}
	return nil
}

func (s *Service) admit(ctx context.Context, actor *policy.Actor) error {
	if err := actor.MayImportUsers().Err(); err != nil {
		return s.Directory.Runner.Refuse(ctx, actor, audit.ImportUsers, ids.Ref{}, err)
	}
	return nil
}

// Rows returns the number of rows below the header.
func (i *Import) Rows() int { return i.rows }

// RowsDone says how far Run has come. It may be called at any time.
func (i *Import) RowsDone() int {
	return int(i.stepsDone.Load() * int64(i.Rows()) / max(i.steps.Load(), 1))
}

// Run imports all rows as one Change, or none. It fails only if it cannot get to the file's end.
func (i *Import) Run(ctx context.Context) (*Report, error) {
	return i.run(ctx, func(context.Context, *db.Tx) error { return nil })
}

// run calls committing last in the transaction, if that is to be kept.
func (i *Import) run(ctx context.Context, committing change.Effect) (*Report, error) {
	if i.table == nil {
		return i.report, nil
	}
	passwords := int64(0)
	for _, row := range i.table.Rows {
		if row.Cell(slices.Index(i.header.columns, passwordColumn)) != "" {
			passwords++
		}
	}
	i.steps.Store(int64(i.Rows()) + passwords)
	hashes, err := i.hashPasswords(ctx, i.newReader(), func() { i.stepsDone.Add(1) })
	if err != nil {
		return nil, err
	}
	steps := func(joined change.Runner, plan *change.Plan) error {
		i.stepsDone.Store(passwords)
		return i.plan(ctx, joined, plan, hashes, committing)
	}
	switch runner := i.service.Directory.Runner; {
	case i.options.DryRun:
		_, err = runner.DryRun(ctx, i.owner, audit.ImportUsers, steps)
	case i.Rows() > rowsUnderLock:
		err = runner.LongBatch(ctx, i.owner, audit.ImportUsers, steps)
	default:
		_, err = runner.Batch(ctx, i.owner, audit.ImportUsers, steps)
	}
	if err != nil {
		return nil, err
	}
	i.stepsDone.Store(i.steps.Load())
	return i.report, nil
}

func (i *Import) newReader() *reader {
	return &reader{
		layout: i.header, limits: i.service.Directory.Limits, actor: i.owner, zones: map[string]string{},
		valueFormat: valueFormat{i.options.DateOrder, i.table.DecimalComma || i.header.hasDecimalComma(i.owner, i.table.Rows)},
	}
}

// plan adds all rows to a plan. It runs again if the directory changes before a long import is committed.
func (i *Import) plan(
	ctx context.Context, joined change.Runner, plan *change.Plan, hashes map[int]*hashed, committing change.Effect,
) error {
	if i.table == nil {
		if err := i.parse(); err != nil {
			return err
		}
	}
	r := &run{
		Import: i, reader: i.newReader(), directory: i.service.Directory.WithRunner(joined), plan: plan, hashes: hashes,
		lines: map[string]int{}, userLines: map[int]int{}, paths: map[string]found{},
	}
	if r.actor = plan.Current(); !i.options.SendMail {
		r.directory = r.directory.WithoutMail()
	}
	var err error
	stopped := budget.Run(ctx, func(work *budget.Work) {
		r.work = work
		err = r.all(ctx)
	})
	// The commit needs the memory.
	if i.table = nil; stopped != nil || err != nil {
		return cmp.Or(stopped, err)
	}
	if i.report.sort(); i.options.DryRun || i.report.ProblemCount > 0 {
		// Or a run that leaves no trace would tell whether a guess at a password is right.
		i.report.Updated += r.samePasswords
		return change.ErrDiscard
	}
	i.report.Applied, i.report.Unchanged = true, i.report.Unchanged+r.samePasswords
	return r.atCommit(ctx, committing)
}

func (r *run) all(ctx context.Context) error {
	if err := r.actor.MayImportUsers().Err(); err != nil {
		return err
	}
	r.groups = grouppath.New(r.actor)
	r.group = func(path string) (int, error) { return r.findGroup(ctx, path) }
	var holders []db.NameHolder
	for rows := range slices.Chunk(r.table.Rows, rowsPerRead) {
		more, err := r.plan.LoadNames(ctx, r.nameKeys(rows))
		if holders = append(holders, more...); err != nil || !r.work.Pause() {
			return err
		}
	}
	r.names = namesOf(holders)
	for rows := range slices.Chunk(r.table.Rows, rowsPerRead) {
		if err := r.planRows(ctx, rows); err != nil {
			return err
		}
		r.stepsDone.Add(int64(len(rows)))
	}
	return nil
}

func (r *run) atCommit(ctx context.Context, effect change.Effect) error {
	_, err := r.directory.Runner.Run(ctx, r.actor, audit.ImportUsers, ids.Ref{}, func(step *change.Step) error {
		edit, err := step.Authorize(step.Actor.MayImportUsers())
		if err == nil {
			edit.OnCommit(effect)
		}
		return err
	})
	return err
}
