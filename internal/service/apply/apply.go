package apply

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
)

// Options says how to apply a file.
type Options struct{ DryRun, Prune bool }

// Report says what a file changed, or would in a real run. With any problem, it has only those.
type Report struct {
	Changes  []Change
	Notes    []string
	Problems []Problem
}

// Problem is why one item cannot be made to match. Line is zero for one that was to be pruned.
type Problem struct {
	Line int
	Item string
	Err  *apperr.Error
}

// run is a file being applied. It calls the directory only for what differs, so that nobody needs the
// right to change what stays. It goes on after a problem, to find the others.
type run struct {
	Options
	directory *directory.Service
	plan      *change.Plan
	// actor sees the facts with the changes so far.
	actor  *policy.Actor
	report Report
	// lines says where each item that exists is listed.
	lines map[identity]int
	// fatal is a failure of the database, which ends the run.
	fatal error
}

// Apply makes all of the file's changes as one Change, or none.
func Apply(ctx context.Context, service *directory.Service, actor *policy.Actor, file *File, options Options) (*Report, error) {
	r := &run{}
	steps := func(joined change.Runner, plan *change.Plan) error {
		r = &run{Options: options, lines: map[identity]int{}, directory: service.WithRunner(joined), plan: plan, actor: plan.Current()}
		return r.planFile(ctx, file)
	}
	var err error
	if options.DryRun {
		_, err = service.Runner.DryRun(ctx, actor, audit.Apply, steps)
	} else {
		err = service.Runner.PlanAhead(ctx, actor, audit.Apply, steps)
	}
	return &r.report, err
}

// planFile plans what differs, and fills in the report.
func (r *run) planFile(ctx context.Context, file *File) error {
	if err := r.actor.AdmitList(); err != nil {
		return err
	}
	settings, err := r.plan.ReadProfileSettings(ctx)
	if err != nil {
		return err
	}
	before := describe(r.actor, settings)
	if r.all(ctx, file); r.fatal != nil {
		return r.fatal
	} else if r.report.Problems != nil {
		slices.SortStableFunc(r.report.Problems, func(a, b Problem) int { return a.Line - b.Line })
		r.report.Notes = nil
		return change.ErrDiscard
	}
	if settings, err = r.plan.ReadProfileSettings(ctx); err == nil {
		r.report.Changes = difference(before, describe(r.actor, settings))
	}
	return err
}

// all goes from what others name to what names them. Modules are pruned first, so that a file cannot
// rely on one that it deletes; the rest last, when the system settings no longer name them.
func (r *run) all(ctx context.Context, file *File) {
	r.modules(ctx, file.Modules)
	r.pruneModules(ctx, file.Modules)
	r.roles(ctx, file.Roles)
	r.profiles(ctx, file.Profiles)
	r.groups(ctx, file.Groups)
	if file.System != nil {
		r.try(file.System.Line, "system", func() error { return r.system(ctx, file.System) })
	}
	if file.Protections != nil {
		r.try(file.Protections.Line, "protections", func() error { return r.protections(ctx, file.Protections) })
	}
	r.pruneGroups(ctx, file.Groups)
	r.pruneProfiles(ctx, file.Profiles)
	r.pruneRoles(ctx, file.Roles, 0)
}

// try makes one item match, and notes its problem.
func (r *run) try(line int, item string, match func() error) {
	if r.fatal != nil {
		return
	}
	if err := match(); err != nil && apperr.From(err).Cause != nil {
		r.fatal = err
	} else if err != nil {
		r.report.Problems = append(r.report.Problems, Problem{line, item, apperr.From(err)})
	}
}

// track takes the outcome of a call to the directory.
func (r *run) track(result change.Result, err error) error {
	r.actor = cmp.Or(result.Actor, r.actor)
	return err
}

// claim refuses a second entry for one item, which another spelling of its name makes possible.
func (r *run) claim(kind string, id, line int) error {
	if first, isListed := r.lines[identity{kind, id}]; isListed {
		return apperr.Invalidf("", "Line %d is about the same %s.", first, kind)
	}
	r.lines[identity{kind, id}] = line
	return nil
}

// prune deletes an item that the file does not list, or says that it stays. After a problem it does
// neither, as the item may be one that the file failed to name.
func (r *run) prune(kind string, id int, name string, remove func() (change.Result, error)) {
	_, isListed := r.lines[identity{kind, id}]
	switch {
	case isListed || slices.ContainsFunc(r.report.Problems, func(p Problem) bool { return p.Line > 0 }):
	case r.Prune:
		r.try(0, "deleting "+label(kind, name), func() error { return r.track(remove()) })
	default:
		r.notef("The %s is not in the file; only --prune deletes it.", label(kind, name))
	}
}

func (r *run) notef(format string, args ...any) {
	r.report.Notes = append(r.report.Notes, fmt.Sprintf(format, args...))
}

// fieldIfDiffers returns the field of an update that brings a value to the wanted one, and notes if it is needed.
func fieldIfDiffers[T comparable](needed *bool, wanted, present *T) (field graphql.Omittable[*T]) {
	if !differs(wanted, present) {
		return field
	}
	*needed = true
	return graphql.OmittableOf(wanted)
}

// patchTo returns the patch that makes wanted of present.
func patchTo(wanted, present rawjson.Object) rawjson.Object {
	_, patch := present.Differences(wanted)
	return patch
}

// keyed finds an item by its key, or else by that key in another case.
func keyed[T any](items func(func(*T) bool), keyOf func(*T) string, key string) (found *T) {
	for item := range items {
		if keyOf(item) == key {
			return item
		} else if strings.EqualFold(keyOf(item), key) {
			found = item
		}
	}
	return found
}
