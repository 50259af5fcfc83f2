package grouppath

import (
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// Files write a role within a group as its key, an @ and the group's path, such as reader@Customers/Acme. The key of
// a role that a group owns may be without its owner's id, which would differ in another installation.

// FindRole returns the role that the actor sees and a key stands for within a group, or for zero site-wide. A role of the
// site comes first, and then those of the group and the groups above it. Letter case does not count.
func FindRole(actor *policy.Actor, key string, within int) *snapshot.Role {
	snap := actor.Snapshot
	if role := snap.RoleByKey(key); actor.SeesRole(role) {
		return role
	}
	candidates := slices.Clone(snap.OwnedRoles(0))
	for group := range snap.Line(within) {
		candidates = append(candidates, snap.OwnedRoles(group.ID)...)
	}
	id, _ := sliceutil.Find(candidates, func(id int) bool {
		return strings.EqualFold(snap.Role(id).LocalKey(), key) && actor.SeesRole(snap.Role(id))
	})
	return snap.Role(id)
}

// Role spells a role in its place, which must be a live group that the actor sees.
func (x *Index) Role(h rights.Holding) string {
	switch {
	case h.Within == 0:
		return h.Role.Key
	case FindRole(x.actor, h.Role.LocalKey(), h.Within) == h.Role:
		return h.Role.LocalKey() + "@" + x.Path(h.Within)
	}
	return h.Role.Key + "@" + x.Path(h.Within)
}

// CarriedRoles spells the roles that a group carries, as far as the actor sees them. It is nil if they may not know.
func (x *Index) CarriedRoles(group *snapshot.Group) []string {
	if !x.actor.SeesCarriedRoles(group.ID) {
		return nil
	}
	return sliceutil.SortedBy(slices.Values(sliceutil.Map(x.Carried(group), x.Role)), func(string) bool { return true }, strings.ToLower)
}

// Carried returns those of a group's roles that have a path.
func (x *Index) Carried(group *snapshot.Group) []rights.Holding {
	snap := x.actor.Snapshot
	return slices.DeleteFunc(rights.AsHoldings(snap, group.Roles, 0), func(h rights.Holding) bool {
		return !x.actor.SeesHolding(h) || h.Within != 0 && !snap.GroupIsLive(h.Within)
	})
}
