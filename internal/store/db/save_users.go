package db

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"bailiwick/ent/grant"
	"bailiwick/ent/password"
	"bailiwick/ent/setting"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// userParts is what a diff says of one side of a user's row. Either part is nil if it does not change.
type userParts struct {
	id      int
	facts   *snapshot.User
	account *Account
	edits   int
	isNew   bool
	// keepsNames is set on both sides if the login, the address and the name stay.
	keepsNames bool
	// isParked is set on the side before, once parkNames has altered the row.
	isParked bool
}

func (tx *Tx) saveUsers(ctx context.Context, d Diff) error {
	deltas := userDeltas(d)
	var erased []int
	for _, u := range deltas {
		if u.After == nil {
			erased = append(erased, u.Before.id)
		}
	}
	// Foreign keys take along all else that an erased user has.
	if len(erased) > 0 {
		tx.erases = true
		if err := tx.retireKeptIDs(ctx, erased); err != nil {
			return err
		}
		if _, err := tx.unguarded.Setting.Delete().Where(setting.OwnerKind(ids.User), Among(setting.FieldOwnerID, erased)).Exec(ctx); err != nil {
			return err
		}
	}
	if err := tx.parkNames(ctx, deltas); err != nil {
		return err
	}
	return saveRows(ctx, tx, ids.User, deltas, func(u *userParts) row { return userRow(u, tx.Now) })
}

// userDeltas joins the facts, the accounts and the edits by user, in order of id.
func userDeltas(d Diff) []Delta[userParts] {
	byID := make(map[int]Delta[userParts], len(d.Personal.Edits))
	of := func(id int) Delta[userParts] {
		if _, known := byID[id]; !known {
			byID[id] = Delta[userParts]{&userParts{id: id}, &userParts{id: id, edits: d.Personal.Edits[id]}}
		}
		return byID[id]
	}
	for id := range d.Personal.Edits {
		of(id)
	}
	for _, account := range d.Personal.Accounts {
		u := of(account.After.ID)
		u.Before.account, u.After.account = account.Before, account.After
		if account.Before != nil && account.Before.names() == account.After.names() {
			u.Before.keepsNames, u.After.keepsNames = true, true
		}
	}
	for _, facts := range d.Facts.Users {
		u := of(cmp.Or(facts.After, facts.Before).ID)
		switch u.Before.facts, u.After.facts = facts.Before, facts.After; {
		case facts.Before == nil:
			u.After.isNew = true
			byID[u.After.id] = Delta[userParts]{After: u.After}
		case facts.After == nil:
			byID[u.Before.id] = Delta[userParts]{Before: u.Before}
		}
	}
	return sliceutil.Map(slices.Sorted(maps.Keys(byID)), func(id int) Delta[userParts] { return byID[id] })
}

// parkNames lets one user take a login or address that another gives up in the same diff. The unique
// indexes are checked row by row, and leave out deleted users, so those who give up a name count as
// deleted until their own row is written.
func (tx *Tx) parkNames(ctx context.Context, deltas []Delta[userParts]) error {
	var parked []int
	for _, u := range deltas {
		if len(deltas) == 1 || u.Before == nil || u.After == nil {
			continue
		}
		old, next, live := u.Before.account, u.After.account, tx.snapshot.User(u.Before.id)
		renamed := old != nil && (old.Login != next.Login || old.Email != next.Email)
		if !live.Deleted && (renamed || u.After.facts != nil && u.After.facts.Deleted) {
			u.Before.facts, u.After.facts, u.Before.isParked = live, cmp.Or(u.After.facts, live), true
			parked = append(parked, live.ID)
		}
	}
	if len(parked) == 0 {
		return nil
	}
	return tx.unguarded.User.Update().Where(Among(user.FieldID, parked)).SetDeletedAt(parkedAt).Exec(ctx)
}

const parkedAt timestamp.Time = -1

func userRow(u *userParts, now timestamp.Time) row {
	r := append(make(row, 0, len(user.Columns)), cell{"id", u.id})
	if f := u.facts; f != nil {
		// One who was deleted before gets the same time on both sides, so theirs is not written.
		var deletedAt timestamp.Time
		if u.isParked {
			deletedAt = parkedAt
		} else if f.Deleted {
			deletedAt = now
		}
		r = append(r, row{
			{"stage", f.Stage}, {"banned", f.Banned}, {"service", f.Service}, {"super_admin", f.SuperAdmin},
			{"must_change_password", f.MustChangePassword}, {"profile_id", orNull(f.ProfileID)}, {"deleted_at", deletedAt},
			{"clearance", f.Clearance.Level}, {"clearance_expires_at", f.Clearance.ExpiresAt},
			{"home_site_id", f.Clearance.HomeSiteID}, {"home_site", f.Clearance.HomeSite},
			{"protections", f.Protections}, {"bypasses", f.Bypasses}, {"own_bypasses", f.OwnBypasses}, {"deleted_with", f.DeletedWith},
		}...)
	}
	if a := u.account; a != nil && !u.keepsNames {
		// Lookups, sorting and search use these folded copies.
		loginKey, emailKey := text.Fold(a.Login), text.Fold(a.Email)
		r = append(r, row{
			{"login", a.Login}, {"login_key", loginKey}, {"email", a.Email}, {"email_key", orNull(emailKey)},
			{"first_name", a.FirstName}, {"last_name", a.LastName}, {"name_key", text.SortKey(a.DisplayName())}, {"search_text", a.searchText()},
		}...)
	}
	if a := u.account; a != nil {
		r = append(r, row{
			{"email_verified", a.EmailVerified}, {"pending_email", a.PendingEmail},
			{"phone", a.Phone}, {"locale", a.Locale}, {"time_zone", a.TimeZone}, {"attributes", jsonText(a.Attributes)},
			{"ban_reason", a.BanReason}, {"invited", a.Invited}, {"created_by", a.CreatedBy}, {"created_at", a.CreatedAt},
			{"kept_id", orNull(a.KeptID)},
			{"email_bound_to", a.EmailBoundTo}, {"pending_email_bound_to", a.PendingEmailBoundTo},
		}...)
	}
	if u.edits > 0 {
		r = append(r, row{{"version", increment(u.edits)}, {"updated_at", now}}...)
	}
	if u.isNew {
		r = append(r, row{{"credential_epoch", 0}, {"feed_epoch", 0}, {"last_seen_at", 0}}...)
	}
	return r
}

type userMembership struct {
	userID int
	snapshot.Membership
}

func membershipRow(m *userMembership) row {
	return row{
		{"id", m.ID}, {"user_id", m.userID}, {"group_id", m.GroupID}, {"kind", m.Kind}, {"state", m.State},
		{"expires_at", m.ExpiresAt}, {"source", m.Source.Key()}, {"pending_since", m.PendingSince},
	}
}

func membershipDeltas(users []Delta[snapshot.User]) (deltas []Delta[userMembership]) {
	for _, u := range users {
		if u.After == nil {
			continue
		}
		id, gone := u.After.ID, map[int]snapshot.Membership{}
		for _, m := range cmp.Or(u.Before, &noUser).Memberships {
			gone[m.ID] = m
		}
		for _, m := range u.After.Memberships {
			if old, existed := gone[m.ID]; !existed {
				deltas = append(deltas, Delta[userMembership]{After: &userMembership{id, m}})
			} else if old != m {
				deltas = append(deltas, Delta[userMembership]{&userMembership{id, old}, &userMembership{id, m}})
			}
			delete(gone, m.ID)
		}
		for _, m := range gone {
			deltas = append(deltas, Delta[userMembership]{Before: &userMembership{id, m}})
		}
	}
	return deltas
}

var noUser snapshot.User

// grantKey identifies a row of the grants table, among those of one user.
type grantKey struct {
	kind       grant.Kind
	targetID   int
	permission string
	withinID   int
}

type grantRow struct {
	grantKey
	level     snapshot.Level
	expiresAt timestamp.Time
	source    snapshot.Provider
}

// grantsOf is the reverse of addGrant. It has a list for each kind.
func grantsOf(u *snapshot.User) [][]grantRow {
	groups := func(kind grant.Kind, list []int) []grantRow {
		return sliceutil.Map(list, func(id int) grantRow {
			return grantRow{grantKey: grantKey{kind: kind, targetID: id}, level: snapshot.Set}
		})
	}
	return [][]grantRow{
		sliceutil.Map(u.Roles, func(a snapshot.Assignment) grantRow {
			return grantRow{grantKey{grant.KindRole, a.RoleID, "", a.Within}, snapshot.Set, a.ExpiresAt, a.Source}
		}),
		groups(grant.KindManaged, u.Managed),
		groups(grant.KindReachable, u.Reachable),
		sliceutil.Map(slices.Sorted(maps.Keys(u.Permissions)), func(key string) grantRow {
			return grantRow{grantKey: grantKey{kind: grant.KindPermission, permission: key}, level: u.Permissions[key]}
		}),
		sliceutil.Map(slices.Sorted(maps.Keys(u.Overrides)), func(id int) (g grantRow) {
			if g.grantKey = (grantKey{kind: grant.KindModule, targetID: id}); u.Overrides[id] {
				g.level = snapshot.Set
			}
			return g
		}),
	}
}

// saveGrants keeps the order of each list, which is the order of the rows: from the first grant that is
// new or has moved, the rest of a list is written again.
func (tx *Tx) saveGrants(ctx context.Context, users []Delta[snapshot.User]) error {
	var added [][]any
	removed := map[grantKey][]int{}
	for _, u := range users {
		if u.After == nil {
			continue
		}
		before := grantsOf(cmp.Or(u.Before, &noUser))
		for kind, next := range grantsOf(u.After) {
			for _, old := range before[kind] {
				if len(next) > 0 && next[0] == old {
					next = next[1:]
				} else {
					removed[old.grantKey] = append(removed[old.grantKey], u.After.ID)
				}
			}
			for _, g := range next {
				added = append(added, []any{u.After.ID, g.kind, g.targetID, g.permission, g.level, g.expiresAt, g.source.Key(), g.withinID})
			}
		}
	}
	for key, userIDs := range removed {
		_, err := tx.unguarded.Grant.Delete().
			Where(Among(grant.FieldUserID, userIDs), grant.KindEQ(key.kind), grant.TargetID(key.targetID), grant.Permission(key.permission)).
			Where(grant.WithinID(key.withinID)).Exec(ctx)
		if err != nil {
			return err
		}
	}
	columns := []string{"user_id", "kind", "target_id", "permission", "level", "expires_at", "source", "within_id"}
	return tx.insert(ctx, grant.Table, columns, added, "")
}

func (tx *Tx) savePasswords(ctx context.Context, passwords []Password) error {
	rows := sliceutil.Map(passwords, func(p Password) []any { return []any{p.UserID, p.Hash, p.Clearance, p.BoundTo} })
	return tx.insert(ctx, password.Table, []string{"id", "hash", "clearance", "bound_to"}, rows,
		" ON CONFLICT (id) DO UPDATE SET hash = excluded.hash, clearance = excluded.clearance, bound_to = excluded.bound_to")
}
