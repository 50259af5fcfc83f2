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
	tense tense
}

func (w *world) rightsOf(id string, t tense) rights { return rights{w, w.users.get(id), t} }

func (r rights) in(t tense) rights { return rights{r.world, r.user, t} }

func (r rights) counts(until hour) bool {
	return until == 0 || r.tense == includingExpired || r.tense == present && r.now < until
}

func (r rights) hasRole(key string) bool {
	until, given := r.user.roles[key]
	return key == "anonymous" || key == "authenticated" && r.exists || given && r.counts(until)
}

func moduleOf(permission string) string {
	key, _, _ := strings.Cut(permission, ".")
	return key
}

func isAdmin(permission string) bool { return moduleOf(permission) == "admin" }

// given is the level that direct grants and roles give, whatever the super-admin flag.
func (r rights) given(key string) int {
	if r.tense == present && r.modules.get(moduleOf(key)).deleted {
		return 0
	}
	level := r.direct[key]
	for _, role := range r.world.roles {
		if role.permissions[key] > level && r.hasRole(role.key) {
			level = role.permissions[key]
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

// memberOf is about the group itself.
func (r rights) memberOf(id string) bool {
	m := r.memberships[id]
	return m.state == "ACTIVE" && r.counts(m.until) && r.liveGroup(id)
}

// belongsTo also counts being assigned to a group below.
func (r rights) belongsTo(id string) bool {
	for own, m := range r.memberships {
		if r.memberOf(own) && (own == id || m.assigned && slices.Contains(r.lineage(own), id)) {
			return true
		}
	}
	return false
}

func (r rights) reachesGroup(id string) bool {
	return r.liveGroup(id) && (r.has("portal.reachEverybody") || slices.ContainsFunc(r.lineage(id), func(above string) bool {
		return r.reachable[above] || r.memberOf(above) && r.groups[above].givesReach && (above == id || r.memberships[above].assigned)
	}))
}

func (r rights) reachesUser(u *user) bool {
	for id := range u.memberships {
		if u.live() && r.rightsOf(u.id, present).memberOf(id) && r.reachesGroup(id) {
			return true
		}
	}
	return u.live() && r.has("portal.reachEverybody")
}

// mayHandOnReach is about a group and all below it, so having joined it is not enough.
func (r rights) mayHandOnReach(id string) bool {
	return r.managesGroup(id) || r.has("portal.reachEverybody") || slices.ContainsFunc(r.lineage(id), func(above string) bool {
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
	m, p := r.modules.get(key), r.profiles.get(r.profile)
	if !m.exists || m.deleted && r.tense == present {
		return false
	}
	if slices.Contains(openModules, key) || r.has("admin.accessAllModules") {
		return true
	}
	if allowed, overridden := r.overrides[key]; overridden {
		return allowed
	}
	return p.modules[key] && (!p.deleted || r.tense == includingExpired) ||
		key == "admin" && (r.has("admin.access") || r.clearanceLevel() >= 5)
}

func (r rights) userAdministrator() bool { return r.level("admin.users") >= edit }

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
	sum := r.protections
	for _, role := range r.world.roles {
		if r.hasRole(role.key) {
			sum |= role.protections
		}
	}
	return sum
}

// coversRank compares administrative permissions, scope and bypasses.
func (r rights) coversRank(u *user) bool {
	target := r.rightsOf(u.id, includingExpired)
	return !u.super && target.heldBypasses()&^r.heldBypasses() == 0 && all(keys(u.managed), r.managesGroup) &&
		all(keys(r.declared), func(key string) bool { return !isAdmin(key) || r.level(key) >= target.level(key) })
}

// coversAccount is what taking an account over needs.
func (r rights) coversAccount(u *user) bool {
	if r.super {
		return true
	}
	target := r.rightsOf(u.id, includingExpired)
	if !r.coversRank(u) || !all(keys(u.memberships), func(id string) bool { return !u.memberships[id].assigned || r.managesGroup(id) }) {
		return false
	}
	return r.has("admin.credentials") ||
		all(keys(r.declared), func(key string) bool { return r.level(key) >= target.level(key) }) &&
			all(keys(r.profiles.get(u.profile).modules), r.accesses) &&
			all(keys(u.overrides), func(key string) bool { return !u.overrides[key] || r.accesses(key) }) &&
			all(keys(u.reachable), r.mayHandOnReach) && r.holdsClearance(u.clearance)
}

func (r rights) seesUser(u *user) bool {
	return u.exists && (u == r.user || r.has("admin.users") && r.managesUser(u))
}

// knowsThrough says whether u's place in a group, by itself, makes them known.
func (r rights) knowsThrough(u *user, groupID string) bool {
	m := u.memberships[groupID]
	return u.live() && m.state != "" && r.liveGroup(groupID) && r.counts(m.until) &&
		(r.managesGroup(groupID) || m.state == "ACTIVE" && r.reachesGroup(groupID))
}

func (r rights) seesContact(u *user) bool {
	for id := range u.memberships {
		if r.knowsThrough(u, id) {
			return true
		}
	}
	return r.seesUser(u)
}

func (r rights) seesGroup(id string) bool {
	g := r.groups.get(id)
	if g.exists && (r.has("admin.groups") || r.has("admin.users")) && r.managesGroup(id) {
		return true
	}
	joinable := g.joinPolicy == "OPEN" || g.joinPolicy == "MODERATED" || r.memberships[id].state != "" && r.counts(r.memberships[id].until)
	return r.liveGroup(id) && (r.reachesGroup(id) || g.homepagePublic || r.exists && joinable)
}

func (r rights) seesProfile(id string) bool {
	p := r.profiles.get(id)
	return p.exists && (r.has("admin.profiles") || r.has("admin.users") || r.profile == id && !p.deleted)
}

func (r rights) seesModule(key string) bool {
	return r.modules.get(key).exists && (r.has("admin.modules") || r.has("admin.users") || r.accesses(key))
}

func (r rights) seesPermissionsOf(role string) bool {
	return r.has("admin.roles") || r.has("admin.users") || r.hasRole(role)
}
