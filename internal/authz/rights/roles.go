package rights

import (
	"reflect"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// HasRole reports whether the user has a role, assigned or implicit.
func (r *Rights) HasRole(roleKey string) bool {
	for key := range r.sources {
		if key == roleKey {
			return true
		}
	}
	return false
}

// RoleKeys returns the keys of all the roles that the user has.
func (r *Rights) RoleKeys() (keys []string) {
	for key := range r.sources {
		if key != "" {
			keys = append(keys, key)
		}
	}
	return keys
}

// Assignments returns the roles that were given to the user, expired or not, for showing and editing them.
func Assignments(user *snapshot.User) []snapshot.Assignment { return user.Roles }

// IsAssigned reports whether a role was given to the user, and expires after horizon.
func IsAssigned(user *snapshot.User, role *snapshot.Role, horizon timestamp.Time) bool {
	assignment, has := user.Assignment(role.ID)
	return has && assignment.ExpiresAt.Outlasts(horizon)
}

// IsOrdinary reports whether the user has no permission beyond those of everybody who is signed in.
func IsOrdinary(user *snapshot.User) bool {
	return !user.SuperAdmin && len(user.Roles)+len(user.Permissions) == 0
}

// RoleChange gives a user some roles and takes others. A nil role is one that does not exist.
type RoleChange struct {
	Add, Remove []*snapshot.Role
	ExpiresAt   timestamp.Time
	// KeepIfHeldAt, if set, leaves the expiry of a role that the user has at that time as it is.
	KeepIfHeldAt timestamp.Time
}

// Effective returns the change without what would leave the user as they are.
func (c RoleChange) Effective(user *snapshot.User) RoleChange {
	c.Add = slices.DeleteFunc(slices.Clone(c.Add), func(role *snapshot.Role) bool {
		assignment, has := user.Assignment(role.ID)
		return has && (assignment.ExpiresAt == c.ExpiresAt || c.KeepIfHeldAt != 0 && assignment.ExpiresAt.Outlasts(c.KeepIfHeldAt))
	})
	c.Remove = slices.DeleteFunc(slices.Clone(c.Remove), func(role *snapshot.Role) bool {
		_, has := user.Assignment(role.ID)
		return !has
	})
	return c
}

// MappedRoles returns the roles that a provider has given to the user, who may be nil.
func MappedRoles(snap *snapshot.Snapshot, user *snapshot.User, provider snapshot.Provider) (roles []*snapshot.Role) {
	if user == nil {
		return nil
	}
	for _, assignment := range user.Roles {
		if assignment.Source == provider {
			roles = append(roles, snap.Role(assignment.RoleID))
		}
	}
	return roles
}

// IsUnchanged reports whether a user holds at now what they held then: their facts are the same, and
// nothing of theirs has expired in between. The end of a session is no change.
func IsUnchanged(before, after *snapshot.User, then, now timestamp.Time) bool {
	if before == nil || after == nil {
		return false
	}
	same := *after
	same.CredentialEpoch = before.CredentialEpoch
	expired := func(end timestamp.Time) bool { return end.Outlasts(then) != end.Outlasts(now) }
	return (before == after || reflect.DeepEqual(before, &same)) && !expired(before.Clearance.ExpiresAt) &&
		!slices.ContainsFunc(before.Roles, func(a snapshot.Assignment) bool { return expired(a.ExpiresAt) }) &&
		!slices.ContainsFunc(before.Memberships, func(m snapshot.Membership) bool { return expired(m.ExpiresAt) })
}
