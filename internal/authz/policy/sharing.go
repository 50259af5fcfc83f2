package policy

import "slices"

// removesUnseen reports whether the actor may name a holder who is gone or out of sight, to take them
// off a resource. Anybody else could learn from the refusal who is on it.
func (a *Actor) removesUnseen(judge Judge, r *Resource) bool {
	return r != nil && a.ask(judge, r, Share, false).Allowed
}

// MaySetResourceGrants decides on replacing a resource's grants with next. named are the holders that
// the input mentions.
func (a *Actor) MaySetResourceGrants(judge Judge, r *Resource, next []ResourceGrant, named []Holder) Decision {
	old := r.Shared().Grants
	var given []Holder
	var moves ResourceGrant
	var changes, empowersRole bool
	for _, grant := range slices.Concat(old, next) {
		before, had := find(old, func(g ResourceGrant) bool { return g.Holder == grant.Holder })
		after, has := find(next, func(g ResourceGrant) bool { return g.Holder == grant.Holder })
		changes = changes || before != after
		moves.Edit, moves.Delete = moves.Edit || before.Edit != after.Edit, moves.Delete || before.Delete != after.Delete
		more := after.Edit && !before.Edit || after.Delete && !before.Delete
		if has && !had || more {
			given, empowersRole = append(given, grant.Holder), empowersRole || more && grant.RoleID != 0
		}
	}
	removesUnseen := a.removesUnseen(judge, r)
	strangers := slices.DeleteFunc(slices.Clone(named), func(h Holder) bool {
		return removesUnseen && !slices.Contains(given, h) && slices.ContainsFunc(old, func(g ResourceGrant) bool { return g.Holder == h && !slices.Contains(next, g) })
	})
	return a.decide(&request{
		unseen: firstOf(a.unseenResource(judge, r), firstAmong(strangers, a.unseenHolder).at("grants")),
		scope: func() refusal {
			return firstOf(a.mayNot(judge, r, Share),
				refuseIf(empowersRole && !a.has(ReachEverybody), PermissionMissing, "Letting a role edit or delete takes the permission "+ReachEverybody+"."),
				firstAmong(given, a.outOfReach))
		},
		held: func() refusal {
			return firstOf(actionIf(changes, a.notHeldAction, judge, r, View),
				actionIf(moves.Edit, a.notHeldAction, judge, r, Edit), actionIf(moves.Delete, a.notHeldAction, judge, r, Delete))
		},
		integrity: func() refusal {
			forOwner := slices.Contains(given, Holder{RoleID: a.Snapshot.RoleByKey(OwnerRole).ID})
			return refuseIf(forOwner, NotApplicable, "Grants do not bind the owner, so the role owner cannot have one.").at("grants")
		},
	})
}

// MaySetKey decides on giving holder the key next on a resource, or for nil on revoking theirs.
func (a *Actor) MaySetKey(judge Judge, r *Resource, holder Holder, next *ContentKey) Decision {
	old, had := find(r.Shared().Keys, func(key ContentKey) bool { return key.Holder == holder })
	rolesOf := func(held *rights) KeyRoles {
		e := held.evaluator()
		if e.overall != undecided {
			return ^KeyRoles(0)
		}
		return e.standingAt(r).personal
	}
	request := &request{unseen: a.unseenResource(judge, r)}
	if next != nil || !had || !a.removesUnseen(judge, r) {
		request.unseen = firstOf(request.unseen, a.unseenHolder(holder).at("holderId"))
	}
	request.scope = func() refusal {
		refused := refuseIf(rolesOf(a.current)&keyAdministrator == 0, PermissionMissing, "This takes "+AdministerContent+", or a personal ADMINISTRATOR key there.")
		if next == nil {
			return refused
		}
		return firstOf(refused, a.outOfReach(holder))
	}
	request.held = func() refusal {
		moves := old.Roles
		switch {
		case next == nil && !had, next != nil && had && *next == old:
			return refusal{}
		case next != nil && next.ExpiresAt == old.ExpiresAt:
			moves ^= next.Roles
		case next != nil:
			moves |= next.Roles
		}
		return notHeld(phraseIf((moves|keyView)&^rolesOf(a.lasting()) != 0, "a key"))
	}
	return a.decide(request)
}
