package policy

import (
	"iter"
	"slices"
)

// ResourceFilter selects resources by their facts. Zero fields match all. The caller sees to it that
// the actor may know of what it names.
type ResourceFilter struct {
	Parent, Under *Resource
	Type          *ResourceType
	GroupID       int
	OwnerID       int
	KeyHolder     Holder
}

// Candidates yields the resources that the filter matches, and says whether they may be many.
func (a *Actor) Candidates(f ResourceFilter) (candidates iter.Seq[*Resource], many bool) {
	s, pool := a.Snapshot, a.Snapshot.Resources()
	var within IDSet
	many = true
	if f.Under != nil {
		below := s.Below(f.Under)
		for _, r := range below {
			within.Add(int(r.ID))
		}
		pool, many = slices.Values(below), len(below) >= memoFrom
	}
	switch {
	case f.Parent != nil:
		pool, many = s.resourcesByID(s.childrenOf(f.Parent.ID)), len(s.childrenOf(f.Parent.ID)) >= memoFrom
	case f.GroupID != 0:
		pool, many = s.resourcesByID(s.resources.byGroup.get(f.GroupID)), len(s.resources.byGroup.get(f.GroupID)) >= memoFrom
	case f == ResourceFilter{}:
		return pool, many
	}
	return func(yield func(*Resource) bool) {
		for r := range pool {
			matches := (f.Under == nil || within.Has(int(r.ID))) && (f.Type == nil || f.Type.id == r.TypeID) &&
				(f.OwnerID == 0 || f.OwnerID == int(r.OwnerID)) && (f.GroupID == 0 || slices.Contains(r.Shared().Groups, f.GroupID)) &&
				(f.KeyHolder == Holder{} || slices.ContainsFunc(r.Shared().Keys, func(key ContentKey) bool { return key.Holder == f.KeyHolder }))
			if matches && !yield(r) {
				return
			}
		}
	}, many
}

// Among yields the resources in a set, from the highest id down if backwards.
func (s *Snapshot) Among(set *IDSet, backwards bool) iter.Seq[*Resource] {
	return func(yield func(*Resource) bool) {
		last := len(set.bitmap)*8 - 1
		for i := 0; i <= last; i++ {
			id := i
			if backwards {
				id = last - i
			}
			if set.Has(id) && !yield(s.resources.rows.address(id)) {
				return
			}
		}
	}
}

// SeesHolder reports whether the actor may know who a user or group is.
func (a *Actor) SeesHolder(h Holder) bool { return a.SeesContact(h.UserID) || a.SeesGroup(h.GroupID) }

// OpensHomepage reports whether the actor may open a group's homepage, and so its feed.
func (a *Actor) OpensHomepage(id int) bool {
	if !a.Snapshot.groupIsLive(id) || !a.SeesGroup(id) || a.admit(toRead).applies() {
		return false
	}
	return a.Snapshot.Group(id).HomepagePublic || a.current.memberships().Has(id) || a.current.groupInScope(id) && a.current.level(AdminGroups) >= EditOnly
}

// SeesFeedToken reports whether the actor may have their user's lasting token for feeds.
func (a *Actor) SeesFeedToken() bool {
	return a.Caller.ImpersonatorID == 0 && len(a.Caller.Makers) == 0
}

// MayResetFeedToken decides on revoking a user's token for feeds.
func (a *Actor) MayResetFeedToken(id int) Decision {
	r, _ := a.personalRequest(id)
	r.protected = nil
	return a.decide(a.inPerson(r))
}
