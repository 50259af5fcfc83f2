package model

import (
	"slices"
	"strings"
)

var branchPermissions = strings.Fields(`admin.users admin.groups admin.roles admin.assignRoles admin.managePermissions admin.credentials
	admin.protections admin.audit admin.checkAccess admin.impersonate admin.signIn`)

func isBranch(key string) bool { return slices.Contains(branchPermissions, key) }

func isModulePermission(key string) bool {
	return !isAdmin(key) && moduleOf(key) != "portal" && key != "content.administer"
}

func countsWithinGroup(key string) bool {
	return isBranch(key) || isModulePermission(key) || key == "admin.access"
}

func (r *role) administers() bool {
	return slices.ContainsFunc(branchPermissions, func(key string) bool { return r.permissions[key] > 0 })
}

// assignment names a role and its place, as in "red@#group7". A site-wide role goes by its key alone.
func assignment(role, within string) string { return strings.TrimSuffix(role+"@"+within, "@") }

// holding is one way of having a role. via is the group that carries it.
type holding struct{ role, within, via string }

func holdingOf(assigned, via string) holding {
	role, within, _ := strings.Cut(assigned, "@")
	return holding{role, within, via}
}

func (g *group) carried() []holding {
	return each(keys(g.roles), func(assigned string) holding { return holdingOf(assigned, g.id) })
}

func (u *user) assignments() []holding {
	return each(keys(u.roles), func(assigned string) holding { return holdingOf(assigned, "") })
}

// carriedInto lists the roles that being assigned to a group brings.
func (w *world) carriedInto(id string) (carried []holding) {
	for _, above := range w.lineage(id) {
		carried = append(carried, w.groups[above].carried()...)
	}
	return carried
}

// everyAssignment lists all that users and groups were given, expired or not.
func (w *world) everyAssignment() (found []holding) {
	for _, u := range w.users {
		found = append(found, u.assignments()...)
	}
	for _, g := range w.groups {
		found = append(found, g.carried()...)
	}
	return found
}

// under says whether a group is top or lies below it.
func (w *world) under(id, top string) bool {
	for g := w.groups[id]; g != nil; g = w.groups[g.parent] {
		if g.id == top {
			return true
		}
	}
	return false
}

func (r rights) findHoldings() []holding {
	dormantToo := r.tense == includingExpired
	found := where(r.assignments(), func(h holding) bool { return r.counts(r.user.roles[assignment(h.role, h.within)]) })
	for _, id := range keys(r.memberships) {
		if m := r.memberships[id]; m.given() && r.counts(m.until) && (dormantToo || r.liveGroup(id)) {
			found = append(found, where(r.carriedInto(id), func(h holding) bool { return !slices.Contains(found, h) })...)
		}
	}
	return where(found, func(h holding) bool {
		return h.within == "" || dormantToo || r.liveGroup(h.within) && !r.outsiderAt(h.within)
	})
}

func (r rights) holds(test func(holding) bool) bool { return slices.ContainsFunc(r.holdings, test) }

func (r rights) hasRoleAt(key, groupID string) bool {
	return r.hasRole(key) || r.holds(func(h holding) bool { return h.role == key && r.under(groupID, h.within) })
}

// gives is the level that a role within a group gives there.
func (r rights) gives(h holding, key string) int {
	switch role := r.world.roles[h.role]; {
	case h.within == "" || !countsWithinGroup(key) || r.tense == present && r.modules.get(moduleOf(key)).deleted:
		return 0
	case key == "admin.access" && role.administers():
		return 1
	default:
		return role.permissions[key]
	}
}

// levelWithin counts only the roles within groups.
func (r rights) levelWithin(key, groupID string) (level int) {
	for _, h := range r.holdings {
		if r.under(groupID, h.within) {
			level = max(level, r.gives(h, key))
		}
	}
	return level
}

// levelAt is for a group, or for the top of the tree if groupID is empty.
func (r rights) levelAt(key, groupID string) int {
	if isBranch(key) && !r.managesGroup(groupID) {
		return r.levelWithin(key, groupID)
	}
	return max(r.level(key), r.levelWithin(key, groupID))
}

func (r rights) levelAnywhere(key string) int {
	level := r.level(key)
	for _, h := range r.holdings {
		level = max(level, r.gives(h, key))
	}
	return level
}

func (r rights) hasAnywhere(key string) bool { return r.levelAnywhere(key) > 0 }

func (r rights) hasAllAt(wanted levels, groupID string) bool {
	return all(keys(wanted), func(key string) bool { return r.levelAt(key, groupID) >= wanted[key] })
}

// hasAllWithin is about what a role would give within a group, or site-wide if that is empty.
func (r rights) hasAllWithin(wanted levels, within string) bool {
	if within == "" {
		return r.hasAll(wanted)
	}
	return all(keys(wanted), func(key string) bool { return !countsWithinGroup(key) || r.levelAt(key, within) >= wanted[key] })
}

// groupsOf lists the groups through which a user is administered now: as a guest, or else as assigned.
func (w *world) groupsOf(u *user, asGuest bool) []string {
	return where(keys(u.memberships), func(id string) bool {
		m := u.memberships[id]
		return m.given() && m.guest == asGuest && (m.until == 0 || w.now < m.until) && (u.deleted || w.liveGroup(id))
	})
}

// hasAllOver is about an account, or with asGuest about a guest.
func (r rights) hasAllOver(wanted levels, u *user, asGuest bool) bool {
	return u.exists && slices.ContainsFunc(append(r.groupsOf(u, asGuest), ""), func(id string) bool { return r.hasAllAt(wanted, id) })
}

// coversWithin says whether a role within a group gives a flag over a user.
func (r rights) coversWithin(key string, u *user, asGuest bool) bool {
	return slices.ContainsFunc(r.groupsOf(u, asGuest), func(id string) bool { return r.levelWithin(key, id) > 0 })
}

func (r rights) oneRoleCovers(key string, level int, x, y string) bool {
	return r.holds(func(h holding) bool { return r.gives(h, key) >= level && r.under(x, h.within) && r.under(y, h.within) })
}

func (r rights) oneRightCovers(key string, level int, x, y string) bool {
	return r.level(key) >= level && r.managesGroup(x) && r.managesGroup(y) || r.oneRoleCovers(key, level, x, y)
}

// administersGroup is the managed scope, and wherever a role within a group gives a branch permission.
func (r rights) administersGroup(id string) bool {
	return r.managesGroup(id) || r.holds(func(h holding) bool { return r.under(id, h.within) && r.world.roles[h.role].administers() })
}

// administersNear says whether there is a branch permission at a group, above it or below it.
func (r rights) administersNear(id string) bool {
	return r.groups.any(func(g *group) bool {
		return r.under(g.id, id) && slices.ContainsFunc(branchPermissions, func(key string) bool { return r.levelAt(key, g.id) > 0 })
	})
}
