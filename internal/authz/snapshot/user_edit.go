package snapshot

import (
	"maps"
	"slices"
)

// The methods here replace a list or a map rather than change it, so they are safe on a shallow copy of
// a user who is in a snapshot. They keep the order, and the nil for "none", that loading would give.

// SetMembership adds a membership, or replaces the one in the same group.
func (u *User) SetMembership(m Membership) {
	at := slices.IndexFunc(u.Memberships, func(old Membership) bool { return old.GroupID == m.GroupID })
	if at < 0 {
		u.Memberships = slices.Concat(u.Memberships, []Membership{m})
		return
	}
	m.ID, u.Memberships = u.Memberships[at].ID, slices.Clone(u.Memberships)
	u.Memberships[at] = m
}

// RemoveMemberships ends the memberships in these groups.
func (u *User) RemoveMemberships(groupIDs ...int) {
	u.Memberships = except(u.Memberships, func(m Membership) bool { return slices.Contains(groupIDs, m.GroupID) })
}

// SetRole gives a role, in place of any earlier assignment of it in the same place.
func (u *User) SetRole(assignment Assignment) {
	u.RemoveRoles(assignment.IsSameRole)
	u.Roles = slices.Concat(u.Roles, []Assignment{assignment})
}

// RemoveRoles takes away the assignments that match.
func (u *User) RemoveRoles(match func(Assignment) bool) { u.Roles = except(u.Roles, match) }

// RemoveRoles takes away the assignments that match.
func (g *Group) RemoveRoles(match func(Assignment) bool) { g.Roles = except(g.Roles, match) }

// SetPermissions changes the listed direct permissions; None removes one.
func (u *User) SetPermissions(changes Grants) {
	if u.Permissions = u.Permissions.With(changes); len(u.Permissions) == 0 {
		u.Permissions = nil
	}
}

// SetOverride changes the user's own setting for a module.
func (u *User) SetOverride(moduleID int, access Override) {
	next := map[int]bool{}
	maps.Copy(next, u.Overrides)
	if next[moduleID] = access == Allow; access == Inherit {
		delete(next, moduleID)
	}
	if u.Overrides = next; len(next) == 0 {
		u.Overrides = nil
	}
}

func except[T any](list []T, drop func(T) bool) (kept []T) {
	for _, item := range list {
		if !drop(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
