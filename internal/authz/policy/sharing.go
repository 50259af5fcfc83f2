package policy

import (
	"slices"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// removesUnseen reports whether the actor may name a holder who is gone or hidden, to take them
// off a resource. Anybody else could learn from the refusal who is on it.
func (a *Actor) removesUnseen(evaluate Evaluator, r *snapshot.Resource) bool {
	return r != nil && a.ask(evaluate, r, snapshot.Share, false).Allowed
}

// MaySetResourceGrants decides on replacing a resource's grants with next. named are the holders that
// the input mentions.
func (a *Actor) MaySetResourceGrants(
	evaluate Evaluator, r *snapshot.Resource, next []snapshot.ResourceGrant, named []snapshot.Holder,
) Decision {
	old := r.Shared().Grants
	var given []snapshot.Holder
	var moves snapshot.ResourceGrant
	var changes, empowersRole bool
	for _, grant := range slices.Concat(old, next) {
		before, had := sliceutil.Find(old, func(g snapshot.ResourceGrant) bool { return g.Holder == grant.Holder })
		after, has := sliceutil.Find(next, func(g snapshot.ResourceGrant) bool { return g.Holder == grant.Holder })
		changes = changes || before != after
		moves.Edit, moves.Delete = moves.Edit || before.Edit != after.Edit, moves.Delete || before.Delete != after.Delete
		more := after.Edit && !before.Edit || after.Delete && !before.Delete
		if has && !had || more {
			given, empowersRole = append(given, grant.Holder), empowersRole || more && grant.RoleID != 0
		}
	}
	removesUnseen := a.removesUnseen(evaluate, r)
	mustSee := slices.DeleteFunc(slices.Clone(named), func(h snapshot.Holder) bool {
		return removesUnseen && !slices.Contains(given, h) && slices.ContainsFunc(old, func(g snapshot.ResourceGrant) bool {
			return g.Holder == h && !slices.Contains(next, g)
		})
	})
	return a.decide(&request{
		unseen: firstOf(a.unseenResource(evaluate, r), firstAmong(mustSee, a.unseenHolder).at("grants")),
		scope: func() refusal {
			return firstOf(a.deniedAction(evaluate, r, snapshot.Share),
				refuseIf(empowersRole && !a.has(snapshot.ReachEverybody), PermissionMissing,
					"Letting a role edit or delete takes the permission "+snapshot.ReachEverybody+"."),
				firstAmong(given, a.outOfReach))
		},
		held: func() refusal {
			return firstOf(actionIf(changes, a.notHeldAction, evaluate, r, snapshot.View),
				actionIf(moves.Edit, a.notHeldAction, evaluate, r, snapshot.Edit), actionIf(moves.Delete,
					a.notHeldAction, evaluate, r, snapshot.Delete))
		},
		integrity: func() refusal {
			forOwner := slices.Contains(given, snapshot.Holder{RoleID: a.Snapshot.RoleByKey(snapshot.OwnerRole).ID})
			return refuseIf(forOwner, NotApplicable, "Grants do not bind the owner, so the role owner cannot have one.").at("grants")
		},
	})
}

// MaySetKey decides on giving holder the key next on a resource, or for nil on revoking theirs.
func (a *Actor) MaySetKey(evaluate Evaluator, r *snapshot.Resource, holder snapshot.Holder, next *snapshot.ContentKey) Decision {
	old, had := sliceutil.Find(r.Shared().Keys, func(key snapshot.ContentKey) bool { return key.Holder == holder })
	rolesOf := func(held *rights.Rights) snapshot.KeyRoles {
		e := newEvaluator(held)
		if e.blanketAllow != undecided {
			return ^snapshot.KeyRoles(0)
		}
		return e.accessAt(r).personal
	}
	request := &request{unseen: a.unseenResource(evaluate, r)}
	if next != nil || !had || !a.removesUnseen(evaluate, r) {
		request.unseen = firstOf(request.unseen, a.unseenHolder(holder).at("holderId"))
	}
	request.scope = func() refusal {
		refused := refuseIf(rolesOf(a.current)&snapshot.KeyAdministrator == 0, PermissionMissing,
			"This takes "+snapshot.AdministerContent+", or a personal ADMINISTRATOR key there.")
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
		return notHeld(phraseIf((moves|keyView)&^rolesOf(a.permanent()) != 0, "a key"))
	}
	return a.decide(request)
}
