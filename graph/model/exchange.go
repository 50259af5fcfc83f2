package model

import (
	"io"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/importexport"
	"bailiwick/internal/store/paging"
)

// Upload is a file that is still on its way. It is received only if a service asks for it.
type Upload struct {
	Receive func() ([]byte, error)
}

// UnmarshalGQL takes what the multipart transport has put among the variables.
func (u *Upload) UnmarshalGQL(value any) error {
	sent, isFile := value.(Upload)
	if *u = sent; !isFile {
		return apperr.Invalidf("file", "A file must be sent in a multipart request.")
	}
	return nil
}

// MarshalGQL is never called, as no field returns a file.
func (Upload) MarshalGQL(w io.Writer) { _, _ = io.WriteString(w, "null") }

// ProblemOf describes a failure, or returns nil for none.
func ProblemOf(failure *apperr.Error) *Problem {
	if failure == nil {
		return nil
	}
	return &Problem{
		Code: failure.Code, Rule: (*policy.Rule)(text.Optional(failure.Rule)), Field: text.Optional(failure.Field),
		Message: failure.Message, Reason: text.Optional(failure.Reason),
	}
}

// Problem is why one item of a bulk call or an import failed.
type Problem struct {
	Code          apperr.Code
	Rule          *policy.Rule
	Message       string
	Field, Reason *string
}

// ImportJob is an import that runs in the background.
type ImportJob struct {
	ID                  string
	RowsDone, RowsTotal int
	Report              *ImportReport
}

// ImportJob describes a job that the service has given to the actor.
func (s *Services) ImportJob(job *importexport.Job) *ImportJob {
	if job == nil {
		return nil
	}
	shown := &ImportJob{ID: job.ID, RowsDone: job.RowsDone, RowsTotal: job.RowsTotal}
	if job.Report != nil {
		shown.Report = &ImportReport{job.Report, s.Directory.Limits}
	}
	return shown
}

// ImportReport is what an import did.
type ImportReport struct {
	*importexport.Report
	limits limits.Limits
}

// ImportProblem is why a row cannot be imported.
type ImportProblem struct {
	Line    int
	Column  *string
	Problem *Problem
}

func (r *ImportReport) Problems(first, offset *int) ([]*ImportProblem, error) {
	size, skipped := min(paging.DefaultSize, r.limits.MaxPageSize), 0
	if first != nil {
		size = *first
	}
	if offset != nil {
		skipped = *offset
	}
	switch {
	case size < 0:
		return nil, apperr.Invalidf("first", "first cannot be negative.")
	case skipped < 0:
		return nil, apperr.Invalidf("offset", "offset cannot be negative.")
	case size > r.limits.MaxPageSize:
		return nil, limits.Exceeded("first", "The size of the page", "max-page-size", r.limits.MaxPageSize)
	}
	rest := r.Listed[min(skipped, len(r.Listed)):]
	return visible(rest[:min(size, len(rest))], func(p importexport.Problem) *ImportProblem {
		return &ImportProblem{p.Line, text.Optional(p.Column), ProblemOf(p.Fault)}
	}), nil
}
