package model

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func same(a, b *world) bool { return reflect.DeepEqual(a, b) }

// powers spells out all that the invariant speaks of. It uses none of the rules on who may do what.
func (r rights) powers() set {
	powers := set{}
	for key := range r.declared {
		for level := 1; level <= r.level(key); level++ {
			powers[fmt.Sprint("permission ", key, " ", level)] = true
		}
	}
	for id := range r.groups {
		put(powers, "scope "+id, r.managesGroup(id))
	}
	for id, u := range r.users {
		put(powers, "scope "+id, r.managesUser(u))
	}
	for key := range r.modules {
		put(powers, "module "+key, key != "admin" && r.accesses(key))
	}
	own := r.comparedClearance()
	for level := 2; level <= own.level; level++ {
		put(powers, fmt.Sprint("clearance ", level), own.home == "")
		for _, key := range r.resources.ids(func(site *resource) bool { return site.parent == "" }) {
			put(powers, fmt.Sprint("clearance ", level, " on ", key), own.home == "" || own.home == key)
		}
	}
	return powers
}

// climbs checks the invariant on a call that has just happened: nobody has gained a power, even a dormant
// one, that the caller did not hold. If that is so for each call, it is so for any series of them.
func climbs(before *world, c *call) (gains []string) {
	actor := before.rightsOf(cmp.Or(c.onBehalfOf, c.me.id), present)
	// A provider gives what was held by those who set it up. Deleting it sends its people to its landing group.
	if actor.super || c.takesOver != nil && actor.hasAnywhere("admin.credentials") || c.provider != nil || c.name == "deleteProvider" {
		return nil
	}
	return append(siteWideGains(before, c, actor), gainsWithinGroups(before, c, actor)...)
}

// siteWideGains counts nothing that the actor has through a role within a group, but for the people there.
func siteWideGains(before *world, c *call, actor rights) (gains []string) {
	held, existed := actor.powers(), before.rightsOf(root, includingExpired).powers()
	for power := range actor.in(permanentOnly).powers() {
		held[power] = true
	}
	// Who holds a group holds what lies dormant in it: an expired member, or one of a deleted group below.
	for id, u := range before.users {
		for groupID, m := range u.memberships {
			held["scope "+id] = held["scope "+id] || m.assigned && (held["scope "+groupID] || actor.levelWithin("admin.users", groupID) > 0)
		}
	}
	if c.name == "register" {
		for key := range before.profiles.get(before.defaultProfile).modules {
			held["module "+key] = true
		}
		// Whoever opened registration, or gave the default group its roles, has answered for those.
		maps.Copy(held, before.newcomer().powers())
	}
	for _, id := range keys(c.users) {
		had := before.rightsOf(id, includingExpired).powers()
		if c.takesOver == c.users[id] {
			had = set{}
		}
		// Letting somebody belong to a tenant needs none of its modules.
		for groupID := range c.users[id].memberships {
			for key := range before.profiles.get(before.groups.get(before.tenantOf(groupID)).profile).modules {
				had["module "+key] = true
			}
		}
		for _, power := range keys(c.rightsOf(id, includingExpired).powers()) {
			// A new account starts with what everybody has.
			common := before.users[id] == nil && slices.ContainsFunc(implicitRoles[:2], func(role string) bool {
				words := strings.Fields(power)
				return before.roles[role].permissions[words[1]] > 0
			})
			if existed[power] && !had[power] && !held[power] && !common {
				gains = append(gains, id+": "+power)
			}
		}
	}
	return gains
}

// newcomer is somebody who has just registered.
func (w *world) newcomer() rights {
	u := newUser("", "")
	u.memberships[w.defaultGroup] = membership{assigned: true, state: "ACTIVE"}
	return w.rightsFor(u, includingExpired)
}

// revivals bring back dormant rights, which is what they are for.
var revivals = strings.Fields("restoreGroup restoreTenant restoreModule setTenantSuspended")

// gainsWithinGroups lists what roles within groups newly give at a group, for good, for now or dormant, beyond the actor's level there.
func gainsWithinGroups(before *world, c *call, actor rights) (gains []string) {
	givers, tenses := []rights{actor, actor.in(permanentOnly)}, []tense{includingExpired, present, permanentOnly}
	if c.name == "register" {
		givers = append(givers, before.newcomer())
	} else if slices.Contains(revivals, c.name) {
		tenses = tenses[:1]
	}
	for _, id := range keys(c.users) {
		for _, t := range tenses {
			has, sources := c.rightsOf(id, t), givers
			if c.takesOver != c.users[id] {
				sources = append([]rights{before.rightsOf(id, t)}, givers...)
			}
			for _, h := range has.holdings {
				for _, groupID := range before.groups.ids(func(g *group) bool { return c.under(g.id, h.within) }) {
					for key := range c.roles[h.role].permissions {
						lacks := func(r rights) bool { return r.levelAt(key, groupID) < has.gives(h, key) }
						if before.declared[key] > 0 && key != "admin.access" && all(sources, lacks) {
							gains = append(gains, fmt.Sprint(id, ": ", key, " within ", groupID))
						}
					}
				}
			}
		}
	}
	return gains
}

func TestTheInvariantNeedsTheRules(t *testing.T) {
	climbed, crossed := func(s step) []string { return s.climbs }, func(s step) []string { return s.crossings }
	for _, test := range []struct {
		waived, breach string
		breaches       func(step) []string
	}{
		{"NOT_HELD", ": permission ", climbed},
		{"NOT_HELD", ": scope ", climbed},
		{"NOT_HELD", " within ", climbed},
		{"TARGET_OUTRANKS", ": permission ", climbed},
		{"TARGET_OUTRANKS", " within ", climbed},
		{"NOT_FOUND OUT_OF_SCOPE", "changes ", crossed},
		{"TENANT_BORDER", "sees ", crossed},
		{"OUT_OF_PROVIDERS_REACH", "a provider holds ", crossed},
	} {
		broken := false
		for seed := 1; seed <= 20 && !broken; seed++ {
			compose(t, seed, func(s step) { broken = broken || strings.Contains(fmt.Sprint(test.breaches(s)), test.breach) }, func(a *author) {
				a.setStage()
				a.waived = strings.Fields(test.waived)
				for i := 0; i < 500 && !broken; i++ {
					a.drawMove()
				}
			})
		}
		if !broken {
			t.Errorf("without %s no breach says %q, so the invariant is too weak", test.waived, test.breach)
		}
	}
}
