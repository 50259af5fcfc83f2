package importexport

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/db"
)

// update plans a row that is about an existing user. An empty cell changes nothing, and only what
// differs meets a rule.
func (r *run) update(ctx context.Context, e *entry) {
	target := r.actor.Snapshot.User(e.userID)
	stored, err := r.plan.ReadAccount(ctx, e.userID)
	if !r.check(e, "", err) {
		return
	}
	if e.hasServiceCell && e.Service != target.Service {
		r.check(e, serviceColumn, apperr.Invalidf("", "Whether an account is a service user is settled when it is created."))
	}
	r.rename(ctx, e, stored)
	if (e.password != "" || e.PasswordHash != "") && !slices.Contains(e.badColumns, hashColumn) {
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
	r.updateDetails(ctx, e, stored)
	r.updateRights(ctx, e, target)
}

func (r *run) updateDetails(ctx context.Context, e *entry, stored db.Account) {
	if strings.EqualFold(e.Locale, stored.Locale) {
		e.Locale = ""
	}
	// A refusal is reported under the first column that differs.
	id, first := ids.User.Format(e.userID), ""
	ifDiffers := func(column string, next *string, present string) (field graphql.Omittable[*string]) {
		if *next != "" && *next != present {
			field, first = graphql.OmittableOf(next), cmp.Or(first, column)
		}
		return field
	}
	in := directory.UpdateUserInput{
		FirstName: ifDiffers(firstNameColumn, &e.FirstName, stored.FirstName),
		LastName:  ifDiffers(lastNameColumn, &e.LastName, stored.LastName),
		Phone:     ifDiffers(phoneColumn, &e.Phone, stored.Phone),
		Locale:    ifDiffers(localeColumn, &e.Locale, stored.Locale),
		TimeZone:  ifDiffers(timeZoneColumn, &e.TimeZone, stored.TimeZone),
	}
	if first != "" {
		r.reportCall(e, first)(r.directory.UpdateUser(ctx, r.actor, id, in, nil))
	}
	if dropUnchanged(e.Attributes, stored.Attributes); len(e.Attributes) > 0 {
		r.reportCall(e, r.mostGuarded(e.Attributes))(r.directory.SetUserAttributes(ctx, r.actor, id, rawjson.Of(e.Attributes)))
	}
}

// updateRights gives roles last, as their protections could block the rest of the row. A role or group
// without a date keeps the end that the user has for it.
func (r *run) updateRights(ctx context.Context, e *entry, target *snapshot.User) {
	id := ids.User.Format(e.userID)
	if next, err := e.Clearance.ApplyTo(r.actor, target.Clearance); next != target.Clearance || err != nil {
		r.reportCall(e, clearanceColumn)(r.directory.SetUserClearance(ctx, r.actor, id, e.Clearance))
	}
	// A cell may list more than one call takes.
	perCall := r.limits.MaxIDs
	for added := range slices.Chunk(policy.GroupChange{Add: e.GroupIDs, KeepIfHeldAt: r.actor.Now}.NewMemberships(target), perCall) {
		r.reportCall(e, groupsColumn)(r.directory.ChangeUserGroups(ctx, r.actor, id, ids.Group.FormatAll(added), nil, directory.Expiry{}))
	}
	if e.ProfileID != 0 && e.ProfileID != target.ProfileID {
		r.reportCall(e, profileColumn)(r.directory.SetUserProfile(ctx, r.actor, id, new(ids.Profile.Format(e.ProfileID))))
	}
	roles := rights.RoleChange{Add: sliceutil.Map(e.RoleKeys, r.actor.Snapshot.RoleByKey), KeepIfHeldAt: r.actor.Now}
	for added := range slices.Chunk(roles.Effective(target).Add, perCall) {
		keys := sliceutil.Map(added, func(role *snapshot.Role) string { return role.Key })
		r.reportCall(e, rolesColumn)(r.directory.ChangeUserRoles(ctx, r.actor, id, keys, nil, nil, directory.Expiry{}))
	}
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
		if old := stored[key]; len(old) > 0 && (old.Equal(value) ||
			old[0] != '"' && sameNumber(old, value) ||
			sheet.Trim(attributeText(old)) == attributeText(value)) {
			delete(values, key)
		}
	}
}

func (r *run) rename(ctx context.Context, e *entry, stored db.Account) {
	var in directory.UpdateUserInput
	column := ""
	if e.Email != "" && text.Fold(e.Email) != text.Fold(stored.Email) {
		if directory.MustConfirmEmail(r.actor, e.userID) {
			r.report.notef("Line %d: your own e-mail address stays. Change it in your account, where the new one is confirmed.", e.line)
		} else {
			in.Email, column = graphql.OmittableOf(&e.Email), emailColumn
		}
	}
	if e.Login != "" && text.Fold(e.Login) != text.Fold(stored.Login) {
		in.Login, column = graphql.OmittableOf(&e.Login), loginColumn
	}
	if column == "" {
		return
	}
	if r.reportCall(e, column)(r.directory.UpdateUser(ctx, r.actor, ids.User.Format(e.userID), in, nil)) && in.Login.IsSet() {
		r.report.notef("Line %d matches %s by e-mail address, and changes their login.", e.line, userRef(e.userID))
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
