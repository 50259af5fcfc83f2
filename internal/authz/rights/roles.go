package rights

import (
	"reflect"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// HasRoleAt reports whether the user has a role at a group, or for zero site-wide. It may be an implicit one.
func (r *Rights) HasRoleAt(role *snapshot.Role, groupID int) bool {
	return slices.Contains(r.RolesAt(groupID), role)
}

// HasRoleAnywhere reports whether the user has a role in any place.
func (r *Rights) HasRoleAnywhere(role *snapshot.Role) bool {
	return r.HasRoleAt(role, 0) || slices.ContainsFunc(r.holdings, func(h Holding) bool { return h.Role == role })
}

// RolesAt returns all the roles that the user has at a group, or for zero site-wide.
func (r *Rights) RolesAt(groupID int) (roles []*snapshot.Role) {
	add := func(role *snapshot.Role) {
		if role != nil && !slices.Contains(roles, role) {
			roles = append(roles, role)
		}
	}
	for source := range r.sources {
		add(source.Role)
	}
	for _, h := range r.holdings {
		if r.snap.GroupIsWithin(groupID, h.Within) {
			add(h.Role)
		}
	}
	return roles
}

// Assignments returns the roles that were given to the user, expired or not, for showing and editing them.
func Assignments(user *snapshot.User) []snapshot.Assignment { return user.Roles }

// IsAssigned reports whether a role was given to the user within a group, or for zero site-wide, and expires after
// horizon. A nil role stands for any.
func IsAssigned(user *snapshot.User, role *snapshot.Role, within int, horizon timestamp.Time) bool {
	return slices.ContainsFunc(user.Roles, func(a snapshot.Assignment) bool {
		return (role == nil || a.RoleID == role.ID) && a.Within == within && a.ExpiresAt.Outlasts(horizon)
	})
}

// IsOrdinary reports whether the user has no permission beyond those of everybody who is signed in.
func IsOrdinary(snap *snapshot.Snapshot, user *snapshot.User) bool {
	return !user.SuperAdmin && len(user.Roles)+len(user.Permissions) == 0 &&
		(!snap.HasCarriedRoles() || len(Of(snap, user, IncludingExpired).holdings) == 0)
}

// RoleChange gives a user some roles and takes others. A nil role is one that does not exist.
type RoleChange struct {
	Add, Remove []*snapshot.Role
	// Within is zero for site-wide roles.
	Within    int
	ExpiresAt timestamp.Time
	// KeepIfHeldAt, if set, leaves the expiry of a role that the user has at that time as it is.
	KeepIfHeldAt timestamp.Time
}

// Effective returns the change without what would leave the user as they are.
func (c RoleChange) Effective(user *snapshot.User) RoleChange {
	c.Add = slices.DeleteFunc(slices.Clone(c.Add), func(role *snapshot.Role) bool {
		assignment, has := user.Assignment(role.ID, c.Within)
		return has && (assignment.ExpiresAt == c.ExpiresAt || c.KeepIfHeldAt != 0 && assignment.ExpiresAt.Outlasts(c.KeepIfHeldAt))
	})
	c.Remove = slices.DeleteFunc(slices.Clone(c.Remove), func(role *snapshot.Role) bool {
		_, has := user.Assignment(role.ID, c.Within)
		return !has
	})
	return c
}

// MappedRoles returns the roles that a provider has given to the user, who may be nil.
func MappedRoles(user *snapshot.User, provider snapshot.Provider) (roles []snapshot.Assignment) {
	for i := 0; user != nil && i < len(user.Roles); i++ {
		if user.Roles[i].Source == provider {
			roles = append(roles, user.Roles[i])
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

// EffectiveOn is Effective for the roles that a group carries, which do not expire.
func (c RoleChange) EffectiveOn(group *snapshot.Group) RoleChange {
	return c.Effective(&snapshot.User{Roles: group.Roles})
}

// Assignment returns what the change makes of giving a role.
func (c RoleChange) Assignment(role *snapshot.Role) snapshot.Assignment {
	return snapshot.Assignment{RoleID: role.ID, Within: c.Within, ExpiresAt: c.ExpiresAt}
}
