package importexport

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/audit"
)

// run is an import being planned. It calls the directory as the single mutations would, for what differs.
// It goes on after a problem, so that the report has them all; the plan is then discarded.
type run struct {
	*Import
	*reader
	directory *directory.Service
	plan      *change.Plan
	work      *budget.Work
	names     names
	hashes    map[int]*hashed
	groups    *grouppath.Index
	paths     map[string]found
	// lines and userLines say where each name and each existing user first came up.
	lines     map[string]int
	userLines map[int]int
	// samePasswords counts the rows that change nothing, though they have a password.
	samePasswords int
	// fatal is a failure of the database, which ends the import.
	fatal error
}

type found struct {
	groupID int
	err     error
}

// entry is a record being planned.
type entry struct {
	*record
	// userID is zero for a new account, until that is created.
	userID                   int
	created, changed, failed bool
}

func userRef(id int) ids.Ref { return ids.User.Ref(id) }

func (r *run) problem(e *entry, header string, err error) {
	if failure := apperr.From(err); failure.Cause != nil {
		r.fatal = cmp.Or(r.fatal, err)
	}
	e.failed = true
	r.report.add(e.line, header, err)
}

// check reports an error under the column that it names, or else the given one.
func (r *run) check(e *entry, column string, err error) bool {
	if err != nil {
		r.problem(e, r.headerOf(apperr.From(err).Field, column), err)
	}
	return err == nil
}

func (r *run) findGroup(ctx context.Context, path string) (int, error) {
	if known, isKnown := r.paths[path]; isKnown {
		return known.groupID, known.err
	}
	groupID, missing, err := r.groups.Find(path)
	if len(missing) > 0 && !r.options.CreateGroups {
		err = grouppath.NotFound(path, "The import can also create missing groups.")
	} else if err == nil && len(missing) > 0 {
		if groupID, err = r.directory.CreateGroups(ctx, r.actor, r.groups, groupID, missing); err == nil {
			r.actor = r.plan.Current()
			r.report.notef("The group %.300q is new.", r.groups.Path(groupID))
		}
	}
	r.paths[path] = found{groupID, err}
	return groupID, err
}

// planRows reads the rows first, so that one statement can read the accounts of all of them.
func (r *run) planRows(ctx context.Context, rows []sheet.Row) error {
	entries := make([]*entry, len(rows))
	for i, row := range rows {
		if !r.work.Continue() {
			return ctx.Err()
		}
		e := &entry{record: &record{line: row.Line}}
		e.record = r.read(row, func(header string, err error) { r.problem(e, header, err) })
		entries[i] = e
	}
	if r.fatal != nil {
		return r.fatal
	}
	r.actor = r.plan.Current()
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return !r.identify(e) })
	existing := sliceutil.Without(sliceutil.Map(entries, func(e *entry) int { return e.userID }), []int{0})
	if err := r.plan.LoadAccounts(ctx, existing); err != nil {
		return err
	}
	for e := range budget.Steps(r.work, slices.Values(entries)) {
		if e.userID == 0 {
			r.create(ctx, e)
		} else {
			r.update(ctx, e)
		}
		if r.finish(ctx, e); r.fatal != nil {
			return r.fatal
		}
	}
	return nil
}

// reportCall reports the outcome of a call to the directory under column, and notes that the row changes something.
func (r *run) reportCall(e *entry, column string) func(change.Result, error) bool {
	return func(result change.Result, err error) bool {
		r.actor, e.changed = cmp.Or(result.Actor, r.actor), true
		return r.check(e, column, err)
	}
}

// identify finds out whom a row is about, and reports whether it can go on.
func (r *run) identify(e *entry) bool {
	if slices.Contains(e.badColumns, loginColumn) || slices.Contains(e.badColumns, emailColumn) {
		if e.Email = ""; e.Login == "" || slices.Contains(e.badColumns, loginColumn) {
			return false
		}
	}
	if e.Login == "" && e.Email == "" {
		r.problem(e, r.headerOf(loginColumn, emailColumn), apperr.Invalidf("", "The row has neither a login nor an e-mail address."))
		return false
	}
	repeated := func(column string, line int) bool {
		return r.check(e, column, policy.Refusal(policy.NameTaken, "", fmt.Sprintf("Line %d has the same user, login or e-mail address.", line)))
	}
	for _, name := range [][2]string{{loginColumn, e.Login}, {emailColumn, e.Email}} {
		key := text.Fold(name[1])
		if first := cmp.Or(r.lines[key], e.line); first != e.line {
			return repeated(name[0], first)
		} else if key != "" {
			r.lines[key] = e.line
		}
	}
	if e.userID = r.names.match(r.actor, e.Login, e.Email); e.userID != 0 {
		if first := r.userLines[e.userID]; first != 0 {
			return repeated(emailColumn, first)
		}
		r.userLines[e.userID] = e.line
	}
	return true
}

// columnByRule says which column a refusal of a new account is most likely about, if it names none.
var columnByRule = map[policy.Rule]string{policy.OutOfScope: groupsColumn, policy.NameTaken: emailColumn}

func (r *run) create(ctx context.Context, e *entry) {
	if slices.Contains(e.badColumns, groupsColumn) {
		return
	}
	if e.isFooter() {
		r.check(e, loginColumn, apperr.Invalidf("",
			"The row looks like a total or a note. Remove it; or, if %.50q is a user, name their group.", e.Login))
		return
	}
	e.Login = cmp.Or(e.Login, e.Email)
	hasNoGroup := len(e.GroupIDs) == 0
	if hasNoGroup {
		e.GroupIDs = []int{r.actor.DefaultGroup()}
	}
	passwordErr := r.takeHash(e.record, 0)
	result, err := r.directory.CreateUserFrom(ctx, r.actor, e.Draft)
	if err == nil {
		r.actor, e.userID, e.created = result.Actor, result.Target.Number, true
		r.check(e, passwordColumn, passwordErr)
		return
	}
	failure := *apperr.From(err)
	column := columnByRule[policy.Rule(failure.Rule)]
	if hasNoGroup && (failure.Field == "groupIds" || column == groupsColumn) {
		failure.Reason += " A row without a group goes into the default group; name one that you manage."
	} else if column == "" && failure.Rule != "" {
		column = r.refusedColumn(e, failure.Reason)
	}
	r.check(e, column, &failure)
}

// refusedColumn adds a new account's parts one by one, and returns the column of the one that brings the refusal.
func (r *run) refusedColumn(e *entry, reason string) string {
	asked := policy.NewUser{GroupIDs: e.GroupIDs, Clearance: r.actor.StartingClearance()}
	refused := func() bool { return r.actor.MayCreateUser(asked).Reason == reason }
	if refused() {
		return ""
	} else if asked.Roles = sliceutil.Map(e.RoleKeys, r.actor.Snapshot.RoleByKey); refused() {
		return rolesColumn
	} else if asked.ProfileID = e.ProfileID; refused() {
		return profileColumn
	}
	return clearanceColumn
}

// finish does what needs the account to exist, and counts the row.
func (r *run) finish(ctx context.Context, e *entry) {
	if e.created && cmp.Or(e.Status, snapshot.Active) != snapshot.Active {
		if err := r.actor.MayChangeStatus(e.userID).Err(); err != nil {
			r.check(e, statusColumn, r.directory.Runner.Refuse(ctx, r.actor, audit.CreateUser, ids.Ref{}, err))
		}
	}
	for i := 0; i < len(e.separate) && e.userID != 0 && r.fatal == nil; i++ {
		r.giveSeparately(ctx, e, e.separate[i])
	}
	switch {
	case e.failed:
	case e.created:
		r.report.Created++
	case e.changed:
		r.report.Updated++
	case e.password != "":
		r.samePasswords++
	default:
		r.report.Unchanged++
	}
}

func (r *run) giveSeparately(ctx context.Context, e *entry, l listItem) {
	target, id := r.actor.Snapshot.User(e.userID), ids.User.Format(e.userID)
	expiry := directory.KeepUnlessGiven(l.until.Optional())
	if l.role == nil {
		if len(policy.GroupChange{Add: []int{l.groupID}, ExpiresAt: l.until}.NewMemberships(target)) > 0 {
			r.reportCall(e, groupsColumn)(r.directory.ChangeUserGroups(ctx, r.actor, id, []string{ids.Group.Format(l.groupID)}, nil, expiry))
		}
		return
	}
	roles := rights.RoleChange{Add: []*snapshot.Role{l.role}, Within: l.groupID, ExpiresAt: l.until}
	if expiry.Keep {
		roles.KeepIfHeldAt = r.actor.Now
	}
	if len(roles.Effective(target).Add) > 0 {
		r.reportCall(e, rolesColumn)(r.directory.ChangeUserRoles(ctx, r.actor, id, []string{l.role.Key},
			nil, ids.Group.Optional(l.groupID), expiry))
	}
}
