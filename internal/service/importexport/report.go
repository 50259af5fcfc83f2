package importexport

import (
	"fmt"
	"slices"

	"bailiwick/internal/base/apperr"
)

const (
	// maxListed bounds a report's memory; ProblemCount goes on counting.
	maxListed = 200_000
	maxNotes  = 100
)

// Report says what an import did, or would have done without its problems or in a real run.
type Report struct {
	Applied                     bool
	Created, Updated, Unchanged int
	ProblemCount                int
	Listed                      []Problem
	Notes                       []string
}

// Problem is why a row cannot be imported. Line is zero if it is not about the file.
type Problem struct {
	Line int
	// Column is the header as the file spells it, or "" for the whole row.
	Column string
	Fault  *apperr.Error
}

func (r *Report) add(line int, column string, err error) {
	if r.ProblemCount++; len(r.Listed) < maxListed {
		shown := *apperr.From(err)
		shown.Cause = nil
		r.Listed = append(r.Listed, Problem{line, column, &shown})
	}
}

func (r *Report) notef(format string, args ...any) {
	if len(r.Notes) < maxNotes {
		r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
	} else if len(r.Notes) == maxNotes {
		r.Notes = append(r.Notes, "Further notes are left out.")
	}
}

func (r *Report) sort() {
	slices.SortStableFunc(r.Listed, func(a, b Problem) int { return a.Line - b.Line })
}

// failed is the report of an import that did not get to its end.
func failed(line int, err error) *Report {
	report := &Report{}
	report.add(line, "", err)
	return report
}
