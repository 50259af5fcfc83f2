package importexport

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/db"
)

// run is an import within its transaction. The rows that have no problem are written even after one
// that has, so that later rows are judged as they would be; the transaction is then taken back.
type run struct {
	*Import
	*reader
	directory *directory.Service
	work      *change.Work
	names     names
	hashes    map[int]*hashed
	groups    *grouppath.Index
	paths     map[string]found
	// lines and userLines say where each name and each existing user first came up.
	lines     map[string]int
	userLines map[int]int
	// samePasswords counts the rows that change nothing, though they have a password.
	samePasswords int
	// lost is a failure of the database, which ends the import.
	lost error
}

type found struct {
	groupID int
	err     error
}

// entry is a record on its way through a batch.
type entry struct {
	*record
	// userID is zero for a new account, and created is its row.
	userID          int
	created         *ent.User
	changed, failed bool
}

func userRef(id int) ids.Ref { return ids.User.Ref(id) }

func (r *run) problem(e *entry, header string, err error) {
	if failure := apperr.From(err); failure.Cause != nil {
		r.lost = cmp.Or(r.lost, err)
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
			r.report.notef("The group %.300q is new.", r.groups.Path(groupID))
		}
	}
	r.paths[path] = found{groupID, err}
	return groupID, err
}

// batch goes over the rows in passes, so that each kind of statement runs once for all of them.
func (r *run) batch(ctx context.Context, rows []sheet.Row) error {
	entries := make([]*entry, len(rows))
	for i, row := range rows {
		e := &entry{record: &record{line: row.Line}}
		e.record = r.read(row, func(header string, err error) { r.problem(e, header, err) })
		entries[i] = e
	}
	batch, err := r.directory.Batch(ctx, r.work)
	if err = apperr.First(r.lost, err); err != nil {
		return err
	}
	r.actor = batch.Actor
	entries = slices.DeleteFunc(entries, func(e *entry) bool { return !r.identify(e) })
	users, err := r.rowsOf(ctx, entries)
	if err != nil {
		return err
	}
	for _, e := range entries {
		if e.userID == 0 {
			r.create(ctx, batch, e)
		} else {
			r.update(ctx, batch, e, users[e.userID])
		}
		if err := apperr.First(r.lost, ctx.Err()); err != nil {
			return err
		}
	}
	if err := batch.Write(ctx); err != nil {
		return err
	}
	if r.actor, err = r.work.Current(ctx); err != nil {
		return err
	}
	for _, e := range entries {
		r.finish(ctx, e)
	}
	return r.lost
}

// identify finds out whom a row is about, and reports whether it can go on.
func (r *run) identify(e *entry) bool {
	if slices.Contains(e.unread, loginColumn) || slices.Contains(e.unread, emailColumn) {
		if e.Email = ""; e.Login == "" || slices.Contains(e.unread, loginColumn) {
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

func (r *run) rowsOf(ctx context.Context, entries []*entry) (map[int]*ent.User, error) {
	var matched []int
	for _, e := range entries {
		if e.userID != 0 {
			matched = append(matched, e.userID)
		}
	}
	rows, err := r.work.User.Query().Where(db.Among(user.FieldID, matched)).All(ctx)
	users := make(map[int]*ent.User, len(rows))
	for _, row := range rows {
		users[row.ID] = row
	}
	return users, err
}

// culprits says which column a refusal of a new account is most likely about, if it names none.
var culprits = map[policy.Rule]string{policy.OutOfScope: groupsColumn, policy.NameTaken: emailColumn}

func (r *run) create(ctx context.Context, batch *directory.Batch, e *entry) {
	if slices.Contains(e.unread, groupsColumn) {
		return
	}
	if e.isFooter() {
		r.check(e, loginColumn, apperr.Invalidf("", "The row looks like a total or a note. Remove it; or, if %.50q is a user, name their group.", e.Login))
		return
	}
	e.Login = cmp.Or(e.Login, e.Email)
	homeless := len(e.GroupIDs) == 0
	if homeless {
		e.GroupIDs = []int{r.actor.Snapshot.System.DefaultGroupID}
	}
	passwordErr := r.takeHash(e.record, 0)
	var err error
	if e.created, err = batch.Create(ctx, e.Draft, r.names.isTaken); err == nil {
		r.check(e, passwordColumn, passwordErr)
		return
	}
	failure := *apperr.From(err)
	column := culprits[policy.Rule(failure.Rule)]
	if homeless && (failure.Field == "groupIds" || column == groupsColumn) {
		failure.Reason += " A row without a group goes into the default group; name one that you manage."
	} else if column == "" && failure.Rule != "" {
		column = r.culprit(e, failure.Reason)
	}
	r.check(e, column, &failure)
}

// culprit adds a new account's parts one by one, and returns the column of the one that brings the refusal.
func (r *run) culprit(e *entry, reason string) string {
	asked := policy.NewUser{GroupIDs: e.GroupIDs, Clearance: r.actor.StartingClearance()}
	refused := func() bool { return r.actor.MayCreateUser(asked).Reason == reason }
	if refused() {
		return ""
	} else if asked.Roles = e.Roles; refused() {
		return rolesColumn
	} else if asked.ProfileID = e.ProfileID; refused() {
		return profileColumn
	}
	return clearanceColumn
}

// update makes the changes that have further effects, such as ending sessions, by the single calls,
// and leaves the rest to the batch.
func (r *run) update(ctx context.Context, batch *directory.Batch, e *entry, row *ent.User) {
	target := r.actor.Snapshot.User(row.ID)
	if e.saysService && e.Service != target.Service {
		r.check(e, serviceColumn, apperr.Invalidf("", "Whether an account is a service user is settled when it is created."))
	}
	r.rename(ctx, e, row)
	if (e.password != "" || e.PasswordHash != "") && !slices.Contains(e.unread, hashColumn) {
		column := passwordColumn
		if e.password == "" {
			column = hashColumn
		}
		changed, err := r.setPassword(ctx, e.record, target)
		e.changed = r.check(e, column, err) && changed || e.changed
	}
	if e.Status != "" && e.Status != target.Status() {
		e.changed = true
		r.check(e, statusColumn, r.setStatus(ctx, target, e.Status))
	}
	if e.changed {
		var err error
		if row, err = r.work.User.Get(ctx, row.ID); !r.check(e, "", err) {
			return
		}
	}
	dropUnchanged(e.Attributes, row.Attributes)
	e.changed = batch.Amend(ctx, row, e.Draft, func(field string, err error) {
		if field == "attributes" {
			field = r.mostGuarded(e.Attributes)
		}
		r.check(e, field, err)
	}) || e.changed
}

// mostGuarded picks the attribute to name in a refusal of several: an administrative one, if there is one.
func (r *run) mostGuarded(values rawjson.Object) (key string) {
	for _, key = range slices.Sorted(maps.Keys(values)) {
		if attribute, _ := r.actor.Snapshot.Attribute(key); attribute.Administrative {
			break
		}
	}
	return key
}

// dropUnchanged drops the values that are stored already, as far as a cell can tell.
func dropUnchanged(values, stored rawjson.Object) {
	for key, value := range values {
		if old := stored[key]; len(old) > 0 && (old[0] != '"' && sameNumber(old, value) || sheet.Trim(attributeText(old)) == attributeText(value)) {
			delete(values, key)
		}
	}
}

func (r *run) rename(ctx context.Context, e *entry, row *ent.User) {
	var in directory.UpdateUserInput
	column := ""
	if e.Email != "" && text.Fold(e.Email) != row.EmailKey {
		if directory.MustConfirmEmail(r.actor, row.ID) {
			r.report.notef("Line %d: your own e-mail address stays. Change it in your account, where the new one is confirmed.", e.line)
		} else {
			in.Email, column = graphql.OmittableOf(&e.Email), emailColumn
		}
	}
	if e.Login != "" && text.Fold(e.Login) != row.LoginKey {
		in.Login, column = graphql.OmittableOf(&e.Login), loginColumn
	}
	if column == "" {
		return
	}
	_, err := r.directory.UpdateUser(ctx, r.actor, ids.User.Format(row.ID), in, nil)
	if e.changed = r.check(e, column, err); e.changed && in.Login.IsSet() {
		r.report.notef("Line %d matches %s by e-mail address, and changes their login.", e.line, userRef(row.ID))
	}
}

func (r *run) setStatus(ctx context.Context, target *snapshot.User, next snapshot.Status) (err error) {
	id := ids.User.Format(target.ID)
	switch {
	case next == snapshot.Banned:
		_, err = r.directory.BanUser(ctx, r.actor, id, nil)
		return err
	case next != snapshot.Active && next != target.Stage:
		return apperr.Invalidf("", "An account cannot be put back to waiting.")
	case target.Banned:
		_, err = r.directory.UnbanUser(ctx, r.actor, id)
	}
	if err == nil && next != target.Stage {
		_, err = r.directory.ApproveUser(ctx, r.actor, id)
	}
	return err
}

// finish does what needs the account as the batch has left it, and counts the row.
func (r *run) finish(ctx context.Context, e *entry) {
	if e.created != nil {
		e.userID = e.created.ID
	}
	if e.created != nil && cmp.Or(e.Status, snapshot.Active) != snapshot.Active {
		if err := r.actor.MayChangeStatus(e.userID).Err(); err != nil {
			r.check(e, statusColumn, r.directory.Runner.Refuse(ctx, r.actor, "createUser", ids.Ref{}, err))
		}
	}
	for i := 0; i < len(e.loans) && e.userID != 0 && r.lost == nil; i++ {
		r.lend(ctx, e, e.loans[i])
	}
	switch {
	case e.failed:
	case e.created != nil:
		r.report.Created++
	case e.changed:
		r.report.Updated++
	case e.password != "":
		r.samePasswords++
	default:
		r.report.Unchanged++
	}
}

func (r *run) lend(ctx context.Context, e *entry, l loan) {
	target, id := r.actor.Snapshot.User(e.userID), ids.User.Format(e.userID)
	switch {
	case l.role != nil && len(rights.RoleChange{Add: []*snapshot.Role{l.role}, ExpiresAt: l.until}.Effective(target).Add) > 0:
		_, err := r.directory.ChangeUserRoles(ctx, r.actor, id, []string{l.role.Key}, nil, &l.until)
		e.changed = r.check(e, rolesColumn, err)
	case l.role == nil && len(policy.GroupChange{Add: []int{l.groupID}, ExpiresAt: l.until}.NewMemberships(target)) > 0:
		_, err := r.directory.ChangeUserGroups(ctx, r.actor, id, []string{ids.Group.Format(l.groupID)}, nil, &l.until)
		e.changed = r.check(e, groupsColumn, err)
	}
}
