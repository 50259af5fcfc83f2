package model

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

// dice draws the arguments of one caller's move. They are mostly what that caller could use, so that
// the later rules get their turn, and now and then anything at all.
type dice struct {
	t *rapid.T
	*world
	me rights
	// favourites are picked more often than the caller would pick them.
	favourites set
}

// coin is fair, whereas rapid's integers favour small values.
var coin = rapid.Bool()

func (d dice) below(n int) (drawn int) {
	for span := 1; span < 8*n; span *= 2 {
		if drawn *= 2; coin.Draw(d.t, "bit") {
			drawn++
		}
	}
	return drawn % n
}

func (d dice) oneIn(n int) bool { return d.below(n) == 0 }

func pick[T any](d dice, from ...T) (picked T) {
	if len(from) > 0 {
		picked = from[d.below(len(from))]
	}
	return picked
}

// prefer picks from those that pass a test, mostly the earliest that anything passes.
func (d dice) prefer(from []string, missing string, tests ...func(string) bool) string {
	if liked := where(from, func(id string) bool { return d.favourites[id] }); len(liked) > 0 && d.oneIn(2) {
		return pick(d, liked...)
	}
	for _, test := range tests {
		if passed := where(from, test); len(passed) > 0 && !d.oneIn(5) {
			return pick(d, passed...)
		}
	}
	// Once NOT_FOUND is waived, nothing would keep a call from changing what does not exist.
	if len(from) > 0 && slices.Contains(d.waived, "NOT_FOUND") {
		return pick(d, from...)
	}
	return pick(d, append(from, missing)...)
}

// maybe is value one time in n, and otherwise blank.
func maybe[T any](d dice, n int, value T) (blank T) {
	if d.oneIn(n) {
		return value
	}
	return blank
}

func (d dice) userWho(test func(*user) bool) string {
	return d.prefer(keys(d.users), "#user0",
		func(id string) bool { u := d.users[id]; return u != d.me.user && d.me.seesUser(u) && test(u) },
		func(id string) bool { return d.me.seesContact(d.users[id]) })
}

func (d dice) user() string { return d.userWho((*user).live) }

func (d dice) userOrSelf() string {
	if d.me.exists && d.oneIn(4) {
		return d.me.id
	}
	return d.user()
}

func (d dice) groupThat(test func(string) bool) string {
	return d.prefer(keys(d.groups), "#group0", test, d.me.seesGroup)
}

func (d dice) group() string {
	return d.groupThat(func(id string) bool { return d.liveGroup(id) && d.me.administersGroup(id) })
}

func (d dice) parent() string {
	if d.oneIn(8) {
		return ""
	}
	return d.group()
}

// either mostly takes one of had away, or else adds other.
func (d dice) either(had []string, other string) (item string, add bool) {
	if len(had) > 0 && d.oneIn(3) {
		return pick(d, had...), false
	}
	return other, !d.oneIn(12)
}

func (d dice) role() string {
	return d.prefer(keys(d.roles), "nobody", func(key string) bool { return !isImplicit(key) && d.me.seesRole(key) })
}

// groupNear is mostly a group that the caller administers, on the same side of every border as another.
func (d dice) groupNear(other string) string {
	return d.groupThat(func(id string) bool {
		return d.liveGroup(id) && d.me.administersGroup(id) && d.tenantOf(id) == d.tenantOf(other)
	})
}

// groupOfMember is one of a user's groups, as a guest or as assigned.
func (d dice) groupOfMember(id string) string {
	return d.prefer(keys(d.users.get(id).memberships), "#group0", d.me.administersGroup)
}

// member is an account or a guest that the caller administers.
func (d dice) member() string {
	guests := d.users.ids(func(u *user) bool {
		return u != d.me.user && slices.ContainsFunc(d.groupsOf(u, true), d.me.administersGroup)
	})
	if len(guests) > 0 && d.oneIn(3) {
		return pick(d, guests...)
	}
	return d.user()
}

// roleWithin is mostly one that the caller could give there.
func (d dice) roleWithin(within string) holding {
	return holding{within: within, role: d.prefer(keys(d.roles), "nobody", func(key string) bool {
		return !isImplicit(key) && !d.outOfPlace(holding{role: key, within: within}) &&
			(d.me.hasAllWithin(d.roles[key].permissions, within) || d.oneIn(3))
	})}
}

// assignment mostly takes one of had away, or else gives a role near a group or site-wide.
func (d dice) assignment(had []string, near string) (h holding, give bool) {
	h = d.roleWithin(pick(d, "", d.groupNear(near), d.groupNear(near)))
	assigned, give := d.either(had, assignment(h.role, h.within))
	return holdingOf(assigned, ""), give
}

func (d dice) tenant(test func(*group) bool) string {
	return d.groupThat(func(id string) bool { g := d.groups[id]; return g.tenant && d.me.seesGroup(id) && test(g) })
}

func (d dice) address() string {
	if email := d.users.get(pick(d, keys(d.users)...)).email; email != "" && !d.oneIn(4) {
		return email
	}
	return d.newAddress()
}

func (d dice) invitation(tests ...func(*invitation) bool) string {
	return d.prefer(keys(d.invitations), "#invitation0", each(tests, func(test func(*invitation) bool) func(string) bool {
		return func(id string) bool { return d.isPending(d.invitations[id]) && test(d.invitations[id]) }
	})...)
}

func (d dice) profile() string { return d.prefer(keys(d.profiles), "#profile0", d.me.seesProfile) }

func (d dice) module() string {
	return d.prefer(keys(d.modules), "nothing", func(key string) bool { return !slices.Contains(openModules, key) })
}

func (d dice) resourceFor(action string) string {
	return d.prefer(keys(d.resources), "nowhere",
		func(key string) bool { return d.me.can(d.resources[key], action) },
		func(key string) bool { return d.me.views(d.resources[key]) })
}

func (d dice) contact() string {
	return d.prefer(keys(d.users), "#user0", func(id string) bool { return d.me.seesContact(d.users[id]) })
}

func (d dice) keyHolder() string {
	return pick(d, d.contact(), d.contact(), d.groupThat(d.me.seesGroup))
}

func (d dice) token() string {
	return d.prefer(d.credentials.ids(func(cr *credential) bool { return cr.token }), "#token0", func(id string) bool {
		return !d.credentials[id].ended && d.me.seesUser(d.users.get(d.credentials[id].user))
	})
}

func (d dice) permission(had levels) (key string, level int) {
	if len(had) > 0 && d.oneIn(4) {
		return pick(d, keys(had)...), 0
	}
	key = d.prefer(keys(d.declared), "no.such", func(key string) bool { return d.me.hasAnywhere(key) && (isAdmin(key) || d.oneIn(3)) })
	if d.oneIn(8) {
		key = "admin.users"
	}
	return key, 1 + d.below(max(1, d.declared[key]))
}

func (d dice) expiry() hour { return maybe(d, 3, d.now+hour(1+d.below(3))) }

func (d dice) login() string { return fmt.Sprint(pick(d, "kim", "KIM", "sam"), d.below(12)) }

func (d dice) protections() protections {
	return pick(d, 0, 0xff, protections(1)<<d.below(8), protections(1)<<d.below(8), protections(d.below(256)), protections(d.below(128)))
}

func (d dice) groupSettings() groupSettings {
	return groupSettings{
		name: fmt.Sprint(pick(d, "Team ", "TEAM "), d.below(8)), joinPolicy: pick(d, "CLOSED", "CLOSED", "OPEN", "MODERATED", "INVITE_ONLY"),
		givesReach: !d.oneIn(4), autoJoin: d.oneIn(12), private: d.oneIn(4), homepagePublic: d.oneIn(8), membersCanEdit: d.oneIn(2),
	}
}

func (d dice) contentKey() contentKey {
	roles := where(strings.Fields("EDITOR DESIGNER ADMINISTRATOR REVIEWER OWNER"), func(string) bool { return d.oneIn(3) })
	return contentKey{roles, d.expiry()}
}

func (d dice) resourceType() string { return pick(d, "content.page", pick(d, keys(d.types)...)) }
