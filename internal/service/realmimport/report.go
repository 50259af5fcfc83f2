package realmimport

import (
	"fmt"

	"bailiwick/internal/base/apperr"
)

// Report says what an import did, or would have done without its problems or in a real run.
type Report struct {
	Realm                string
	Applied              bool
	Users, Groups, Roles Count
	// Notes has all that was left out or changed, by reason.
	Notes []*Note
	// Problems keep the whole realm from being imported.
	Problems []Problem

	byReason map[string]*Note
	noted    map[[2]string]bool
}

// Count is how many things are new, were imported before, and are left out.
type Count struct{ Created, Unchanged, LeftOut int }

// Note is a reason, and the things that it applies to.
type Note struct {
	Reason string
	Things []string
}

// Problem is why a user cannot be imported.
type Problem struct {
	Thing string
	Fault *apperr.Error
}

func (r *Report) note(reason string, things ...string) {
	if r.byReason == nil {
		r.byReason, r.noted = map[string]*Note{}, map[[2]string]bool{}
	}
	note := r.byReason[reason]
	if note == nil {
		note = &Note{Reason: reason}
		r.byReason[reason], r.Notes = note, append(r.Notes, note)
	}
	for _, thing := range things {
		if key := [2]string{reason, thing}; !r.noted[key] {
			r.noted[key], note.Things = true, append(note.Things, thing)
		}
	}
}

// named spells a thing for the report. The quotes keep a name from passing for more of the report.
func named(kind, name string) string { return fmt.Sprintf("%s %.300q", kind, name) }
