// Package realmimport brings in the people, groups and roles of a Keycloak realm. It only adds: whatever is here
// already stays as it is, also if an earlier import made it. Every change is made by the directory.
package realmimport

import (
	"context"
	"fmt"
	"strings"
	"sync/atomic"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/secrets"
)

// Options says what to import, and where.
type Options struct {
	// Path is a file or a folder. Realm chooses among several in it.
	Path, Realm string
	// Into is the path of the group that gets the realm's groups and owns its roles, if any.
	Into   string
	DryRun bool
	// Key loads what seals authenticator apps. It is called only for a realm that has one.
	Key func() (*secrets.Key, error)
}

// Import is an export that has been read, and can be run once.
type Import struct {
	service *directory.Service
	owner   *policy.Actor
	options Options
	intoID  int
	key     *secrets.Key
	// realm is nil once it is planned.
	realm *keycloak.Realm
	users int
	done  atomic.Int64
	// hashes has those of clear passwords, by login and password, so that a second plan need not make them again.
	hashes map[[2]string]string
}

// Prepare reads an export for somebody who may import it.
func Prepare(ctx context.Context, service *directory.Service, actor *policy.Actor, options Options) (*Import, error) {
	i := &Import{service: service, owner: actor, options: options, hashes: map[[2]string]string{}}
	err := actor.MayImportRealm(0).Err()
	if err == nil && strings.TrimSpace(options.Into) != "" {
		i.intoID, err = grouppath.New(actor).Existing(options.Into)
	}
	if err != nil {
		return nil, service.Runner.Refuse(ctx, actor, audit.ImportRealm, ids.Ref{}, err)
	}
	if err := i.read(); err != nil {
		return nil, err
	}
	i.users = len(i.realm.Users)
	return i, nil
}

func (i *Import) read() (err error) {
	if i.realm, err = keycloak.Read(i.options.Path, i.options.Realm, i.service.Limits); err != nil {
		return err
	}
	check := i.service.Limits.Text()
	if check.Name("The realm's name", i.realm.Name); check.Err != nil {
		return check.Err
	}
	for n := 0; n < len(i.realm.Users) && i.key == nil && err == nil; n++ {
		if len(i.realm.Users[n].Authenticators) > 0 {
			i.key, err = i.options.Key()
		}
	}
	return err
}

// Rows returns the number of users in the export.
func (i *Import) Rows() int { return i.users }

// RowsDone says how far Run has come. It may be called at any time.
func (i *Import) RowsDone() int { return int(i.done.Load()) }

// Run imports the realm as one Change, or nothing of it.
func (i *Import) Run(ctx context.Context) (report *Report, err error) {
	// This runs again if the directory changes before the commit.
	steps := func(joined change.Runner, plan *change.Plan) error {
		if i.realm == nil {
			if err := i.read(); err != nil {
				return err
			}
		}
		report = &Report{Realm: i.realm.Name}
		r := &run{Import: i, directory: i.service.WithRunner(joined).WithoutMail(), plan: plan, report: report}
		err := r.all(ctx)
		// The commit needs the memory.
		if i.realm = nil; err != nil {
			return err
		}
		report.Applied = !i.options.DryRun && len(report.Problems) == 0
		if !report.Applied || report.Users.Created+report.Groups.Created+report.Roles.Created == 0 {
			return change.ErrDiscard
		}
		return nil
	}
	if i.options.DryRun {
		_, err = i.service.Runner.DryRun(ctx, i.owner, audit.ImportRealm, steps)
	} else {
		err = i.service.Runner.LongBatch(ctx, i.owner, audit.ImportRealm, steps)
	}
	return report, err
}

// run is an import being planned.
type run struct {
	*Import
	directory *directory.Service
	plan      *change.Plan
	report    *Report
	roles     map[keycloak.RoleName]*role
	// groups has the groups' ids by their paths in the export.
	groups map[string]int
	// attributes has the keys of attributes by their names in the export.
	attributes map[string]string
	// checked has what is left of each value of an attribute that has a field of its own.
	checked map[[2]string]string
	// loginsWithAt has the export's folded logins that could be somebody's address.
	loginsWithAt map[string]bool
}

func (r *run) all(ctx context.Context) error {
	r.done.Store(0)
	if err := r.plan.Current().MayImportRealm(r.intoID).Err(); err != nil {
		return err
	}
	for _, part := range []func(context.Context) error{r.planRoles, r.planGroups, r.planUsers} {
		if err := part(ctx); err != nil {
			return err
		}
	}
	r.noteTheRest()
	return nil
}

// about says which thing of the export an error is about.
func about(thing string, err error) error {
	if err == nil || apperr.From(err).Cause != nil {
		return err
	}
	return fmt.Errorf("nothing was imported: %s: %w", thing, err)
}
