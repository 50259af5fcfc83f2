package model

import (
	"slices"
	"strings"
)

// tense says which of a user's rights count.
type tense int

const (
	// present rights can be used.
	present tense = iota
	// permanentOnly rights have no expiry, and can be handed on.
	permanentOnly
	// includingExpired rights include those that have expired, or hang on something deleted.
	includingExpired
)

// rights answers what one user has, in one tense. A user who does not exist is the anonymous caller.
type rights struct {
	*world
	*user
	tense    tense
	holdings []holding
}

func (w *world) rightsOf(id string, t tense) rights { return w.rightsFor(w.users.get(id), t) }

func (w *world) rightsFor(u *user, t tense) rights {
	r := rights{world: w, user: u, tense: t}
	r.holdings = r.findHoldings()
	return r
}

func (r rights) in(t tense) rights { return r.rightsFor(r.user, t) }

func (r rights) counts(until hour) bool {
	return until == 0 || r.tense == includingExpired || r.tense == present && r.now < until
}

// hasRole is about site-wide roles.
func (r rights) hasRole(key string) bool {
	return key == "anonymous" || key == "authenticated" && r.exists || r.holds(func(h holding) bool { return h.role == key && h.within == "" })
}

func moduleOf(permission string) string {
	key, _, _ := strings.Cut(permission, ".")
	return key
}

func isAdmin(permission string) bool { return moduleOf(permission) == "admin" }

// given is the site-wide level that direct grants and roles give, whatever the super-admin flag.
func (r rights) given(key string) int {
	if r.tense == present && r.modules.get(moduleOf(key)).deleted {
		return 0
	}
	level := r.direct[key]
	level = max(level, r.world.roles["anonymous"].permissions[key])
	if r.exists {
		level = max(level, r.world.roles["authenticated"].permissions[key])
	}
	for _, h := range r.holdings {
		if h.within == "" {
			level = max(level, r.world.roles[h.role].permissions[key])
		}
	}
	if key == "admin.access" && level == 0 {
		for other := range r.declared {
			if other != key && isAdmin(other) && r.given(other) > 0 {
				return 1
			}
		}
	}
	return level
}

func (r rights) level(key string) int {
	if r.super {
		return r.declared[key]
	}
	return r.given(key)
}

func (r rights) has(key string) bool { return r.level(key) > 0 }

func (r rights) hasAll(wanted levels) bool {
	return all(keys(wanted), func(key string) bool { return r.level(key) >= wanted[key] })
}

// lineage is a group and all above it.
func (w *world) lineage(id string) (line []string) {
	for ; w.groups.get(id).exists; id = w.groups[id].parent {
		line = append(line, id)
	}
	return line
}

func (w *world) within(id string, tops set) bool {
	return slices.ContainsFunc(w.lineage(id), func(above string) bool { return tops[above] })
}

func (w *world) liveGroup(id string) bool { return w.groups.get(id).exists && !w.groups[id].deleted }

func (u *user) live() bool { return u.exists && !u.deleted }

func (u *user) active() bool { return u.live() && u.status() == "ACTIVE" }

func (u *user) status() string {
	switch {
	case u.banned:
		return "BANNED"
	case u.pending:
		return "PENDING_APPROVAL"
	}
	return "ACTIVE"
}

func (r rights) managesGroup(id string) bool {
	return r.has("admin.manageAllGroups") || r.within(id, r.managed)
}

// managesUser counts the target's memberships in the same tense.
func (r rights) managesUser(u *user) bool {
	for id, m := range u.memberships {
		if m.assigned && r.counts(m.until) && r.managesGroup(id) && (r.liveGroup(id) || u.deleted || r.tense == includingExpired) {
			return true
		}
	}
	return u.exists && r.has("admin.manageAllGroups")
}

// memberOf is about the group itself. What was joined in a tenant counts only for those who belong.
func (r rights) memberOf(id string) bool {
	m := r.memberships[id]
	return m.state == "ACTIVE" && r.counts(m.until) && r.liveGroup(id) && (m.given() || !r.outsiderAt(id))
}

// countsAsMember also counts being assigned to a group below, or a guest there.
func (r rights) countsAsMember(id string) bool {
	for own, m := range r.memberships {
		if r.memberOf(own) && (own == id || m.given() && slices.Contains(r.lineage(own), id)) {
			return true
		}
	}
	return false
}

func (r rights) reachesGroup(id string) bool {
	return r.liveGroup(id) && (r.has("portal.reachEverybody") || slices.ContainsFunc(r.lineage(id), func(above string) bool {
		return r.reachable[above] || r.memberOf(above) && r.groups[above].givesReach && (above == id || r.memberships[above].given())
	}))
}

func (r rights) reachesUser(u *user) bool {
	theirs := r.rightsFor(u, present)
	for id := range u.memberships {
		if u.live() && theirs.memberOf(id) && r.reachesGroup(id) {
			return true
		}
	}
	return u.live() && r.has("portal.reachEverybody")
}

// mayHandOnReach is about a group and all below it, so having joined it is not enough. Nor is being a guest.
func (r rights) mayHandOnReach(id string) bool {
	decidesMembers := r.managesGroup(id) || max(r.levelWithin("admin.users", id), r.levelWithin("admin.groups", id)) >= edit
	return decidesMembers || r.has("portal.reachEverybody") || slices.ContainsFunc(r.lineage(id), func(above string) bool {
		m := r.memberships[above]
		return r.reachable[above] || m.assigned && r.counts(m.until) && r.groups[above].givesReach
	})
}

func (r rights) clearanceLevel() int {
	if !r.counts(r.clearance.until) {
		return min(r.clearance.level, 1)
	}
	return r.clearance.level
}

// comparedClearance is what counts in giving and comparing.
func (r rights) comparedClearance() clearance {
	if r.has("content.administer") {
		return clearance{level: 9}
	}
	return clearance{level: r.clearanceLevel(), home: r.clearance.home}
}

func (r rights) holdsClearance(c clearance) bool {
	return c.level <= r.comparedClearance().level && (r.clearance.home == "" || r.clearance.home == c.home)
}

func (r rights) accesses(key string) bool {
	if m := r.modules.get(key); !m.exists || m.deleted && r.tense == present || r.override(key) == "DENY" {
		return r.hasOwnAccess(key)
	}
	return r.hasOwnAccess(key) || key == "admin" && r.hasAnywhere("admin.access") ||
		slices.ContainsFunc(r.tenants(), func(id string) bool { return r.profileGives(r.groups[id].profile, key) })
}

func (r rights) profileGives(id, key string) bool {
	p := r.profiles.get(id)
	return p.modules[key] && (!p.deleted || r.tense == includingExpired)
}

// hasOwnAccess leaves out what a tenant or a role within a group gives, which cannot be handed on.
func (r rights) hasOwnAccess(key string) bool {
	m := r.modules.get(key)
	if !m.exists || m.deleted && r.tense == present {
		return false
	}
	if slices.Contains(openModules, key) || r.has("admin.accessAllModules") {
		return true
	}
	if allowed, overridden := r.overrides[key]; overridden {
		return allowed
	}
	return r.profileGives(r.profile, key) || key == "admin" && (r.has("admin.access") || r.clearanceLevel() >= 5)
}

func (r rights) userAdministrator() bool { return r.levelAnywhere("admin.users") >= edit }

func (r rights) heldBypasses() protections {
	switch {
	case r.super:
		return 0xff
	case r.ownBypasses:
		return r.bypasses
	case r.userAdministrator():
		return r.defaultBypasses
	}
	return 0
}

func (r rights) effectiveProtections() protections {
	sum := r.protections | r.world.roles["authenticated"].protections
	for _, h := range r.holdings {
		sum |= r.world.roles[h.role].protections
	}
	return sum
}

// coversRoles compares some permissions of each role that the target has within a group, there.
func (r rights) coversRoles(target rights, compared func(string) bool) bool {
	return all(target.holdings, func(h holding) bool {
		wanted := r.world.roles[h.role].permissions
		return h.within == "" || all(where(keys(wanted), compared), func(key string) bool { return r.levelAt(key, h.within) >= wanted[key] })
	})
}

// coversRank compares administrative permissions, scope and bypasses.
func (r rights) coversRank(target rights) bool {
	return !target.super && target.heldBypasses()&^r.heldBypasses() == 0 && all(keys(target.managed), r.managesGroup) &&
		r.coversRoles(target, isBranch) && all(keys(r.declared), func(key string) bool {
		return !isAdmin(key) || r.level(key) >= target.level(key) || key == "admin.access" && r.hasAnywhere(key)
	})
}

// coversAccount is what taking an account over needs. administers says where the right to do that lasts.
func (r rights) coversAccount(target rights, administers func(groupID string) bool) bool {
	u, assigned := target.user, target.assignedGroups()
	covers := func(key string) bool { return r.level(key) >= target.level(key) }
	switch {
	case r.super:
		return true
	case !r.coversRank(target) || !all(assigned, administers):
		return false
	case r.has("admin.credentials") && all(assigned, r.managesGroup):
		return true
	case !covers("content.administer") || !covers("portal.reachEverybody") || !all(keys(u.reachable), r.mayHandOnReach):
		return false
	}
	return all(assigned, func(id string) bool { return r.levelAt("admin.credentials", id) > 0 }) ||
		all(keys(r.declared), covers) && r.coversRoles(target, isModulePermission) && r.holdsClearance(u.clearance) &&
			all(keys(r.profiles.get(u.profile).modules), r.hasOwnAccess) &&
			all(keys(u.overrides), func(key string) bool { return !u.overrides[key] || r.hasOwnAccess(key) })
}
