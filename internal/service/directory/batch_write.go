package directory

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/grant"
	"bailiwick/ent/membership"
	"bailiwick/ent/migrate"
	"bailiwick/ent/password"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/audit"
)

// userColumn ties a column of the users table to its field of ent.User.
type userColumn struct {
	field    int
	nullable bool
}

// userColumns follows ent's description of the table, so that a new column needs no change here.
var userColumns, userColumnNames = func() (columns []userColumn, names []string) {
	fields := reflect.VisibleFields(reflect.TypeFor[ent.User]())
	for _, column := range migrate.UsersColumns {
		i := slices.IndexFunc(fields, func(f reflect.StructField) bool {
			name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			return name == column.Name
		})
		columns, names = append(columns, userColumn{fields[i].Index[0], column.Nullable}), append(names, column.Name)
	}
	return columns, names
}()

// amendedColumns are those that Amend may change.
var amendedColumns = []string{
	user.FieldVersion, user.FieldUpdatedAt, user.FieldFirstName, user.FieldLastName, user.FieldNameKey, user.FieldSearchText, user.FieldPhone,
	user.FieldLocale, user.FieldTimeZone, user.FieldAttributes, user.FieldProfileID,
	user.FieldClearance, user.FieldClearanceExpiresAt, user.FieldHomeSiteID, user.FieldHomeSite,
}

// userValues returns the rows' values from column first on. The id is column zero.
func userValues(list []pending, first int) [][]any {
	rows := make([][]any, len(list))
	for i, p := range list {
		fields := reflect.ValueOf(p.row).Elem()
		rows[i] = make([]any, len(userColumns)-first)
		for j, column := range userColumns[first:] {
			switch field := fields.Field(column.field); {
			case column.nullable && field.IsZero():
			case field.Kind() == reflect.Map:
				rows[i][j] = string(rawjson.Of(field.Interface()))
			default:
				rows[i][j] = field.Interface()
			}
		}
	}
	return rows
}

// Write stores and logs the batch, and invites its new users who have an address and no password.
func (b *Batch) Write(ctx context.Context) error {
	w, all := b.work, slices.Concat(b.created, b.amended)
	before, err := w.Snapshot(ctx)
	if err != nil {
		return err
	}
	if err := w.Rewrite(ctx, user.Table, userColumnNames, userValues(b.amended, 0), amendedColumns...); err != nil {
		return err
	}
	if err := b.insertUsers(ctx); err != nil {
		return err
	}
	if err := b.writeRights(ctx, before, all); err != nil {
		return err
	}
	after, err := w.Snapshot(ctx)
	if err != nil {
		return err
	}
	var entries []audit.Entry
	for i, p := range all {
		entries = append(entries, b.entries(p, i < len(b.created), compareAll(Facts(before, p.row.ID), Facts(after, p.row.ID)))...)
	}
	err = audit.Append(ctx, w.Tx, entries...)
	for _, p := range b.created {
		if err == nil && p.row.Invited && after.User(p.row.ID).IsActive() {
			err = b.service.invite(ctx, w, PersonOf(p.row))
		}
	}
	return err
}

// insertUsers relies on the write lock: the ids above the last one are those of its own rows, in order.
func (b *Batch) insertUsers(ctx context.Context) error {
	if len(b.created) == 0 {
		return nil
	}
	last, err := b.work.User.Query().Order(ent.Desc(user.FieldID)).FirstID(ctx)
	if err == nil {
		err = b.work.Insert(ctx, user.Table, userColumnNames[1:], userValues(b.created, 1))
	}
	if err != nil {
		return err
	}
	given, err := b.work.User.Query().Where(user.IDGT(last)).Order(ent.Asc(user.FieldID)).IDs(ctx)
	if err != nil || len(given) != len(b.created) {
		return apperr.First(err, fmt.Errorf("%d users were inserted, and %d ids came back", len(b.created), len(given)))
	}
	for i, p := range b.created {
		p.row.ID = given[i]
	}
	return nil
}

var (
	membershipColumns = []string{membership.FieldUserID, membership.FieldGroupID, membership.FieldKind, membership.FieldState, membership.FieldExpiresAt, membership.FieldSource}
	grantColumns      = []string{grant.FieldUserID, grant.FieldKind, grant.FieldTargetID, grant.FieldPermission, grant.FieldLevel, grant.FieldExpiresAt, grant.FieldSource}
	passwordColumns   = []string{password.FieldID, password.FieldHash, password.FieldClearance}
)

// writeRights inserts in bulk. A membership or role that is there on other terms is changed singly.
func (b *Batch) writeRights(ctx context.Context, before *snapshot.Snapshot, all []pending) (err error) {
	var memberships, grants, passwords [][]any
	w, joined := b.work, autoJoinGroups(before)
	for _, p := range all {
		id, target := p.row.ID, before.User(p.row.ID)
		if w.Touch(ids.User, id); target == nil {
			target = &snapshot.User{ID: id}
			if p.draft.PasswordHash != "" {
				passwords = append(passwords, []any{id, p.draft.PasswordHash, p.draft.StrongEnoughFor})
			}
		}
		for _, groupID := range p.draft.GroupIDs {
			if _, isMember := target.Membership(groupID); isMember {
				err = apperr.First(err, writeMemberships(ctx, w, target, policy.GroupChange{Add: []int{groupID}}))
			} else {
				memberships = append(memberships, []any{id, groupID, snapshot.Assigned, snapshot.Member, 0, ""})
			}
		}
		if before.User(id) == nil {
			for _, groupID := range sliceutil.Without(joined, p.draft.GroupIDs) {
				memberships = append(memberships, []any{id, groupID, snapshot.Joined, snapshot.Member, 0, ""})
			}
		}
		for _, role := range p.draft.Roles {
			if _, has := target.Assignment(role.ID); has {
				err = apperr.First(err, writeRoles(ctx, w, target, rights.RoleChange{Add: []*snapshot.Role{role}}))
			} else {
				grants = append(grants, []any{id, grant.KindRole, role.ID, "", snapshot.Set, 0, ""})
			}
		}
	}
	return apperr.First(err, w.Insert(ctx, membership.Table, membershipColumns, memberships),
		w.Insert(ctx, grant.Table, grantColumns, grants), w.Insert(ctx, password.Table, passwordColumns, passwords))
}
