package model

import (
	"fmt"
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
	actor := before.rightsOf(c.me.id, present)
	if actor.super || actor.has("admin.credentials") {
		return nil
	}
	held, existed := actor.powers(), before.rightsOf(root, includingExpired).powers()
	for power := range actor.in(permanentOnly).powers() {
		held[power] = true
	}
	// Who holds a group holds what lies dormant in it: an expired member, or one of a deleted group below.
	for id, u := range before.users {
		for groupID, m := range u.memberships {
			held["scope "+id] = held["scope "+id] || m.assigned && held["scope "+groupID]
		}
	}
	if c.name == "register" {
		for key := range before.profiles.get(before.defaultProfile).modules {
			held["module "+key] = true
		}
	}
	for _, id := range keys(c.users) {
		had := before.rightsOf(id, includingExpired).powers()
		if c.takesOver == c.users[id] {
			had = nil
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

func TestTheInvariantNeedsTheRules(t *testing.T) {
	for _, rule := range []string{"NOT_HELD", "TARGET_OUTRANKS"} {
		climbed := false
		for seed := 1; seed <= 20 && !climbed; seed++ {
			compose(t, seed, func(s step) { climbed = climbed || s.climbs != nil }, func(a *author) {
				a.setStage()
				a.waived = rule
				for i := 0; i < 500 && !climbed; i++ {
					a.drawMove()
				}
			})
		}
		if !climbed {
			t.Errorf("nobody climbs without %s, so the invariant is too weak", rule)
		}
	}
}
