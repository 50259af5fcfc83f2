package rights

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
)

// ProtectionsOn returns a user's own protections and those of their roles, but for the roles in without.
func ProtectionsOn(snap *snapshot.Snapshot, user *snapshot.User, horizon timestamp.Time, without ...*snapshot.Role) snapshot.Protections {
	set := user.Protections
	if everybody := snap.RoleByKey(snapshot.AuthenticatedRole); everybody != nil {
		set |= everybody.Protections
	}
	for _, assignment := range user.Roles {
		if role := snap.Role(assignment.RoleID); assignment.ExpiresAt.Outlasts(horizon) && !slices.Contains(without, role) {
			set |= role.Protections
		}
	}
	return set
}

// Bypasses returns the user's own list if they have one, else the default list for a user administrator.
func (r *Rights) Bypasses() snapshot.Protections {
	switch {
	case r.SuperAdmin():
		return snapshot.AllProtections
	case r.user != nil && r.user.OwnBypasses:
		return r.user.Bypasses
	case r.Level(snapshot.AdminUsers) >= snapshot.EditOnly:
		return r.snap.System.DefaultBypasses
	}
	return 0
}
