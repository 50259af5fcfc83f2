package policy

import (
	"cmp"
	"slices"
	"strings"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/sliceutil"
)

// The rules here get their answers about resources from an Evaluator, so that they hold whichever
// decider is in use.

func (a *Actor) ask(evaluate Evaluator, r *snapshot.Resource, action snapshot.ResourceAction, permanentOnly bool) Decision {
	return evaluate([]Question{{Subject: a, Resource: r, Action: action, PermanentOnly: permanentOnly}})[0]
}

func (d Decision) refusal() refusal { return refuseIf(!d.Allowed, d.Rule, d.Reason) }

func (a *Actor) unseenResource(evaluate Evaluator, r *snapshot.Resource) refusal {
	return notFound(r == nil || !a.ask(evaluate, r, snapshot.View, false).Allowed, "resource")
}

func (a *Actor) deniedAction(evaluate Evaluator, r *snapshot.Resource, action snapshot.ResourceAction) refusal {
	return a.ask(evaluate, r, action, false).refusal()
}

func (a *Actor) notHeldAction(evaluate Evaluator, r *snapshot.Resource, action snapshot.ResourceAction) refusal {
	return notHeld(phraseIf(!a.ask(evaluate, r, action, true).Allowed, "the right to "+action.Word()+" the resource"))
}

// allAllowed does not say what stands in the way, which the actor may not be able to view.
func allAllowed(evaluate Evaluator, questions []Question) bool {
	return sliceutil.All(evaluate(questions), func(d Decision) bool { return d.Allowed })
}

func (a *Actor) deniedBelow(evaluate Evaluator, below []*snapshot.Resource, action snapshot.ResourceAction) refusal {
	questions := sliceutil.Map(below, func(r *snapshot.Resource) Question { return Question{Subject: a, Resource: r, Action: action} })
	return refuseIf(!allAllowed(evaluate, questions), PermissionMissing, "This takes the right to "+action.Word()+" everything below it too.")
}

// actionIf makes a check only if it applies.
func actionIf(
	applies bool, check func(Evaluator, *snapshot.Resource, snapshot.ResourceAction) refusal,
	evaluate Evaluator, r *snapshot.Resource, action snapshot.ResourceAction,
) refusal {
	if !applies || evaluate == nil {
		return refusal{}
	}
	return check(evaluate, r, action)
}

func (a *Actor) deniedCreate(evaluate Evaluator, parent *snapshot.Resource, t *snapshot.ResourceType) refusal {
	return evaluate([]Question{{Subject: a, Resource: parent, Action: snapshot.Create, NewType: t}})[0].refusal()
}

func (a *Actor) lacksAdministerIf(needed bool) refusal {
	if !needed {
		return refusal{}
	}
	return a.lacks([]need{flag(snapshot.AdministerContent)})
}

func (a *Actor) unseenHolder(h snapshot.Holder) refusal {
	switch {
	case h.GroupID != 0:
		return a.unseenLiveGroup(h.GroupID)
	case h.RoleID != 0:
		return a.unseenRole(a.Snapshot.Role(h.RoleID))
	}
	return notFound(!a.SeesContact(h.UserID) || a.Snapshot.User(h.UserID).Deleted, "user")
}

func (a *Actor) outOfReach(h snapshot.Holder) refusal {
	reached := h.RoleID != 0 || a.Is(h.UserID) || a.reachesGroup(h.GroupID) || h.UserID != 0 && a.reachesUser(a.Snapshot.User(h.UserID))
	return refuseIf(!reached, OutOfReach, "The user or group is outside the caller's reach.")
}

func groupHolders(groupIDs []int) []snapshot.Holder {
	return sliceutil.Map(groupIDs, func(id int) snapshot.Holder { return snapshot.Holder{GroupID: id} })
}

// ResourceChange is a resource as it is and as it would be. To create one, Old is a draft of it with
// nothing set but its key, type, parent and the creator as owner.
type ResourceChange struct {
	Old, Next *snapshot.Resource
	// Text is set when the title or address changes.
	Text bool
	// Add and Remove are the groups that the input lists so, whether or not that changes anything.
	Add, Remove []int
	// NamesOwner and NamesClearance say the same of those fields.
	NamesOwner, NamesClearance, NamesWithin bool
}

// changeRequest covers the fields of a resource, wherever they are set. One who syncs with
// content.administer has every action, so for them there is no evaluator.
func (a *Actor) changeRequest(evaluate Evaluator, c ResourceChange) *request {
	old, next := c.Old, c.Next
	added := sliceutil.Without(next.Shared().Groups, old.Shared().Groups)
	moved := slices.Concat(added, sliceutil.Without(old.Shared().Groups, next.Shared().Groups))
	opens, newOwner, newClearance := len(moved) > 0 || next.Public != old.Public, next.OwnerID != old.OwnerID, next.Clearance != old.Clearance
	// A deleted group is seen by few, and must still be removable.
	removed := slices.DeleteFunc(slices.Clone(c.Remove), func(id int) bool {
		return slices.Contains(moved, id) && !a.Snapshot.GroupIsLive(id) && a.removesUnseen(evaluate, old)
	})
	field := "groupIds"
	if len(c.Add) > 0 {
		field = "add"
	}
	r := &request{unseen: firstOf(
		firstAmong(added, a.unseenLiveGroup).at(field), firstAmong(c.Add, a.unseenGroup).at(field),
		firstAmong(removed, a.unseenGroup).at("remove"))}
	if newOwner && next.OwnerID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenHolder(snapshot.Holder{UserID: int(next.OwnerID)}).at("ownerId"))
	} else if c.NamesOwner && next.OwnerID != 0 {
		// Or an owner who is hidden could be found by guessing.
		r.unseen = firstOf(r.unseen, notFound(!a.SeesContact(int(next.OwnerID)), "user").at("ownerId"))
	}
	newPlace := next.WithinID != old.WithinID
	if newPlace {
		r.unseen = firstOf(r.unseen, a.unseenOptionalGroup(int(next.WithinID)).at("within"))
	} else if c.NamesWithin && next.WithinID != 0 {
		r.unseen = firstOf(r.unseen, a.unseenGroup(int(next.WithinID)).at("within"))
	}
	r.integrity = func() refusal {
		if !newPlace && next.ParentID == old.ParentID {
			return refusal{}
		}
		return outsideParentsGroup(a.Snapshot, next)
	}
	r.scope = func() refusal {
		return firstOf(
			a.lacksAdministerIf(newOwner || newPlace || next.CreatedAt != old.CreatedAt),
			actionIf(c.Text, a.deniedAction, evaluate, old, snapshot.Edit), actionIf(newClearance,
				a.deniedAction, evaluate, old, snapshot.Configure),
			actionIf(opens, a.deniedAction, evaluate, old, snapshot.Share),
			firstAmong(groupHolders(added), a.outOfReach))
	}
	r.held = func() refusal {
		if !opens && !newOwner && !newClearance && !newPlace {
			return refusal{}
		}
		held := a.permanent()
		givesEdit := slices.ContainsFunc(moved, func(id int) bool { return a.Snapshot.Group(id).MembersCanEdit })
		return firstOf(
			notHeld(phraseIf((newOwner || newPlace || evaluate == nil) && !held.Has(snapshot.AdministerContent), whatAdministerAllows)),
			notHeld(phraseIf(newClearance && clearanceAt(held, old) < int(max(old.Clearance, next.Clearance)), "a clearance")),
			actionIf(opens, a.notHeldAction, evaluate, old, snapshot.View), actionIf(givesEdit, a.notHeldAction, evaluate, old, snapshot.Edit))
	}
	return r
}

const whatAdministerAllows = "what " + snapshot.AdministerContent + " allows"

// outsideParentsGroup refuses a resource, as it would be, if its own group or one below it is not within its parent's.
func outsideParentsGroup(s *snapshot.Snapshot, r *snapshot.Resource) refusal {
	above := s.GroupOfResource(s.Resource(int(r.ParentID)))
	if r.WithinID != 0 && above != 0 && !s.GroupIsWithin(int(r.WithinID), above) {
		return refuse(NotApplicable, "A resource's group must be that of its parent, or lie below it.").at("within")
	}
	place := cmp.Or(int(r.WithinID), above)
	if place == 0 || r.ID == 0 {
		return refusal{}
	}
	strays := slices.ContainsFunc(s.Below(r), func(below *snapshot.Resource) bool {
		return below.WithinID != 0 && !s.GroupIsWithin(int(below.WithinID), place)
	})
	return refuseIf(strays, NotApplicable, "A resource below it lies within a group outside that one. Change that first.").at("within")
}

// clearanceAt is the clearance that counts on the site of a resource.
func clearanceAt(held *rights.Rights, resource *snapshot.Resource) int {
	if e := newEvaluator(held); e.blanketAllow == undecided && e.accessAt(resource).offHomeSite {
		return 0
	}
	return held.GrantableClearance()
}

// before makes a request meet first ahead of its own permissions.
func (r *request) before(first func() refusal) *request {
	rest := r.scope
	r.scope = func() refusal {
		if refused := first(); refused.applies() {
			return refused
		}
		return rest()
	}
	return r
}

// MayCreateResource decides on creating c.Next under parent, which must be there if it is named.
func (a *Actor) MayCreateResource(evaluate Evaluator, c ResourceChange, parentNamed bool, parent *snapshot.Resource) Decision {
	r := a.changeRequest(evaluate, c).before(func() refusal {
		if parent == nil {
			return a.lacksAdministerIf(true)
		}
		return a.deniedCreate(evaluate, parent, a.Snapshot.TypeOf(c.Next))
	})
	if parentNamed {
		r.unseen = firstOf(a.unseenResource(evaluate, parent).at("parent"), r.unseen)
	}
	isInPlace := r.integrity
	r.integrity = func() refusal {
		if !a.has(snapshot.AdministerContent) {
			if name, below := strings.CutPrefix(c.Next.Key, parent.Key+"/"); !below || name == "" || strings.Contains(name, "/") {
				return refuse(NotApplicable, "The key must be the parent's key, a slash, and a name.").at("key")
			}
		}
		return firstOf(isInPlace(), refuseIf(a.Snapshot.ResourceByKey(c.Next.Key) != nil, NameTaken, "Another resource has this key.").at("key"))
	}
	return a.decide(r)
}

func (a *Actor) missingResource() Decision {
	return a.decide(&request{unseen: notFound(true, "resource")})
}

// MayChangeResource decides on changing a resource's fields. A call that changes nothing takes the
// right to do action or, so that it can be repeated, the right that its clearance would take.
func (a *Actor) MayChangeResource(evaluate Evaluator, c ResourceChange, action snapshot.ResourceAction) Decision {
	if a.unseenResource(evaluate, c.Old).applies() {
		return a.missingResource()
	}
	return a.decide(a.changeRequest(evaluate, c).before(func() refusal {
		if action == snapshot.Edit && (c.Next.Clearance != c.Old.Clearance || c.Next.OwnerID != c.Old.OwnerID) {
			return refusal{}
		}
		if c.NamesClearance && a.ask(evaluate, c.Old, snapshot.Configure, false).Allowed {
			return refusal{}
		}
		return a.deniedAction(evaluate, c.Old, action)
	}))
}

// MaySyncResources decides on a portal's bulk upsert as a whole.
func (a *Actor) MaySyncResources() Decision {
	return a.decide(&request{needs: []need{flag(snapshot.AdministerContent)}})
}

// MaySyncResource decides on one item of that.
func (a *Actor) MaySyncResource(c ResourceChange) Decision {
	r := a.changeRequest(nil, c)
	r.needs = []need{flag(snapshot.AdministerContent)}
	if isInPlace := r.integrity; c.Old.ID != 0 && c.Next.ParentID != c.Old.ParentID {
		r.integrity = func() refusal {
			return firstOf(cycle(a.Snapshot, c.Old, a.Snapshot.Resource(int(c.Next.ParentID))), isInPlace())
		}
	}
	return a.decide(r)
}

func cycle(s *snapshot.Snapshot, r, parent *snapshot.Resource) refusal {
	return refuseIf(s.ResourceIsWithin(parent, r), GroupCycle, "A resource cannot be moved below itself.").at("parent")
}

// MayMoveResource decides on moving a resource, with all below it.
func (a *Actor) MayMoveResource(evaluate Evaluator, r, parent *snapshot.Resource) Decision {
	var below []*snapshot.Resource
	newPlace := r != nil && r.WithinID == 0 && a.Snapshot.GroupOfResource(r) != a.Snapshot.GroupOfResource(parent)
	return a.decide(&request{
		unseen: firstOf(a.unseenResource(evaluate, r), a.unseenResource(evaluate, parent).at("parent")),
		scope: func() refusal {
			refused := firstOf(a.lacksAdministerIf(r.ParentID == 0 || newPlace), a.deniedAction(evaluate, r, snapshot.Delete),
				a.deniedAction(evaluate, r, snapshot.Share))
			if refused.applies() {
				return refused
			}
			below = a.Snapshot.Below(r)
			return firstOf(a.deniedBelow(evaluate, below, snapshot.Delete), a.deniedBelow(evaluate, below, snapshot.Share),
				a.deniedCreate(evaluate, parent, a.Snapshot.TypeOf(r)))
		},
		held: func() refusal {
			if parent.ID == r.ParentID {
				return refusal{}
			}
			moved := append([]*snapshot.Resource{r}, below...)
			gains := a.gainsUnder(evaluate, parent, moved, false) || a.gainsUnder(evaluate, parent, moved, true)
			return firstOf(notHeld(phraseIf(newPlace && !a.permanent().Has(snapshot.AdministerContent), whatAdministerAllows)),
				notHeld(phraseIf(gains, "all that their keys at the new parent would allow with what is moved")))
		},
		integrity: func() refusal {
			next := *r
			next.ParentID = parent.ID
			return firstOf(cycle(a.Snapshot, r, parent), outsideParentsGroup(a.Snapshot, &next).at("parent"))
		},
	})
}

// gainsUnder reports whether the actor's keys at parent allow something with the moved resources that
// they may not do with them now.
func (a *Actor) gainsUnder(evaluate Evaluator, parent *snapshot.Resource, moved []*snapshot.Resource, permanentOnly bool) bool {
	e := newEvaluator(a.current)
	if permanentOnly {
		e = newEvaluator(a.permanent())
	}
	there := e.accessAt(parent)
	return e.blanketAllow == undecided && slices.ContainsFunc(snapshot.ResourceActions, func(action snapshot.ResourceAction) bool {
		var questions []Question
		for _, r := range moved {
			if t := a.Snapshot.TypeOf(r); keyAllows(there.personal|there.byGroup, action, t.Kind, there.reviewed) {
				questions = append(questions, Question{Subject: a, Resource: r, Action: action, NewType: t, PermanentOnly: permanentOnly})
			}
		}
		return !allAllowed(evaluate, questions)
	})
}

// MayDeleteResource decides on deleting a resource, with all below it.
func (a *Actor) MayDeleteResource(evaluate Evaluator, r *snapshot.Resource) Decision {
	return a.decide(&request{
		unseen: a.unseenResource(evaluate, r),
		scope: func() refusal {
			return firstOf(a.deniedAction(evaluate, r, snapshot.Delete), a.deniedBelow(evaluate, a.Snapshot.Below(r), snapshot.Delete))
		},
	})
}
