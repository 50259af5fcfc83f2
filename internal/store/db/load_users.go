package db

import (
	"context"
	"fmt"
	"slices"
	"unique"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/ent/grant"
	"bailiwick/ent/membership"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/snapshot"
)

// loadUsers scans rows straight into facts. Going through ent's entities would treble the time and
// the peak memory of a start.
func (s *Store) loadUsers(ctx context.Context, client *ent.Client, which selection) (users []*snapshot.User, erased []int, err error) {
	if which.empty() {
		return nil, nil, nil
	}
	// found holds the users' ids, in order. Rows mostly come in that order too, so a search stays in the cache.
	var found []int
	var owner *snapshot.User
	scan := func(table, userColumn string, columns []string, into []any, each func(id int) error) error {
		var id int
		selector := s.Select(table, append(columns, userColumn)...).OrderBy("id")
		which.by(userColumn)(selector)
		query, args := selector.Query()
		return EachRow(ctx, client, query, args, append(into, &id), func() error {
			if table != user.Table {
				at, exists := slices.BinarySearch(found, id)
				if !exists {
					return fmt.Errorf("a row of %s belongs to no user", table)
				}
				owner = users[at]
			}
			return each(id)
		})
	}

	var (
		u       snapshot.User
		profile sql.NullInt64
		deleted int64
	)
	err = scan(user.Table, user.FieldID,
		[]string{
			user.FieldLoginKey, user.FieldStage, user.FieldBanned, user.FieldService, user.FieldSuperAdmin,
			user.FieldMustChangePassword, user.FieldDeletedAt, user.FieldProfileID, user.FieldCredentialEpoch,
			user.FieldClearance, user.FieldClearanceExpiresAt, user.FieldHomeSiteID, user.FieldHomeSite,
			user.FieldProtections, user.FieldBypasses, user.FieldOwnBypasses, user.FieldDeletedWith,
		},
		[]any{
			&u.LoginKey, (*string)(&u.Stage), &u.Banned, &u.Service, &u.SuperAdmin, &u.MustChangePassword, &deleted, &profile, &u.CredentialEpoch,
			&u.Clearance.Level, (*int64)(&u.Clearance.ExpiresAt), &u.Clearance.HomeSiteID, &u.Clearance.HomeSite,
			(*uint8)(&u.Protections), (*uint8)(&u.Bypasses), &u.OwnBypasses, &u.DeletedWith,
		},
		func(id int) error {
			u.ID, u.Stage, u.Deleted, u.ProfileID = id, intern(u.Stage), deleted != 0, int(profile.Int64)
			users, found = append(users, new(u)), append(found, id)
			return nil
		})
	if err != nil {
		return nil, nil, err
	}

	var m snapshot.Membership
	var source string
	err = scan(membership.Table, membership.FieldUserID,
		[]string{
			membership.FieldID, membership.FieldGroupID, membership.FieldKind, membership.FieldState,
			membership.FieldExpiresAt, membership.FieldSource, membership.FieldPendingSince,
		},
		[]any{&m.ID, &m.GroupID, (*string)(&m.Kind), (*string)(&m.State), (*int64)(&m.ExpiresAt), &source, (*int64)(&m.PendingSince)},
		func(int) error {
			m.Kind, m.State, m.Source = intern(m.Kind), intern(m.State), snapshot.ProviderOf(source)
			owner.Memberships = append(owner.Memberships, m)
			return nil
		})
	if err != nil {
		return nil, nil, err
	}

	for _, id := range which.rows {
		if _, exists := slices.BinarySearch(found, id); !exists {
			erased = append(erased, id)
		}
	}

	var g ent.Grant
	return users, erased, scan(grant.Table, grant.FieldUserID,
		[]string{
			grant.FieldKind, grant.FieldTargetID, grant.FieldPermission, grant.FieldLevel, grant.FieldExpiresAt,
			grant.FieldSource, grant.FieldWithinID,
		},
		[]any{(*string)(&g.Kind), &g.TargetID, &g.Permission, (*uint8)(&g.Level), (*int64)(&g.ExpiresAt), &g.Source, &g.WithinID},
		func(int) error { return addGrant(owner, &g) })
}

// intern returns one copy of a string that many rows repeat.
func intern[T ~string](value T) T { return unique.Make(value).Value() }

func addGrant(u *snapshot.User, g *ent.Grant) error {
	switch g.Kind {
	case grant.KindPermission:
		if u.Permissions == nil {
			u.Permissions = snapshot.Grants{}
		}
		u.Permissions[intern(g.Permission)] = g.Level
	case grant.KindRole:
		u.Roles = append(u.Roles, snapshot.Assignment{
			RoleID: g.TargetID, Within: g.WithinID, ExpiresAt: g.ExpiresAt, Source: snapshot.ProviderOf(g.Source),
		})
	case grant.KindManaged:
		u.Managed = append(u.Managed, g.TargetID)
	case grant.KindReachable:
		u.Reachable = append(u.Reachable, g.TargetID)
	case grant.KindModule:
		if u.Overrides == nil {
			u.Overrides = map[int]bool{}
		}
		u.Overrides[g.TargetID] = g.Level > snapshot.None
	default:
		return fmt.Errorf("user %d has a grant of the unknown kind %q", u.ID, g.Kind)
	}
	return nil
}
