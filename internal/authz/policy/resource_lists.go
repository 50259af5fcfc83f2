package policy

import (
	"iter"
	"slices"

	"bailiwick/internal/authz/snapshot"
)

// ResourceFilter selects resources by their facts. Zero fields match all. The caller sees to it that
// the actor may know of what it names.
type ResourceFilter struct {
	Parent, Under *snapshot.Resource
	Type          *snapshot.ResourceType
	GroupID       int
	OwnerID       int
	// Within matches what lies within that group or one below it.
	Within    int
	KeyHolder snapshot.Holder
}

// Candidates yields the resources that the filter matches, and says whether they may be many.
func (a *Actor) Candidates(f ResourceFilter) (candidates iter.Seq[*snapshot.Resource], many bool) {
	s, pool := a.Snapshot, a.Snapshot.Resources()
	var within snapshot.IDSet
	many = true
	if f.Under != nil {
		below := s.Below(f.Under)
		for _, r := range below {
			within.Add(int(r.ID))
		}
		pool, many = slices.Values(below), len(below) >= memoThreshold
	}
	switch {
	case f.Parent != nil:
		pool, many = s.ResourcesByID(s.ChildResources(f.Parent.ID)), len(s.ChildResources(f.Parent.ID)) >= memoThreshold
	case f.GroupID != 0:
		pool, many = s.ResourcesByID(s.GroupResources(f.GroupID)), len(s.GroupResources(f.GroupID)) >= memoThreshold
	case f == ResourceFilter{}:
		return pool, many
	}
	return func(yield func(*snapshot.Resource) bool) {
		for r := range pool {
			matches := (f.Under == nil || within.Has(int(r.ID))) && (f.Type == nil || f.Type.ID() == r.TypeID) &&
				(f.OwnerID == 0 || f.OwnerID == int(r.OwnerID)) && (f.GroupID == 0 || slices.Contains(r.Shared().Groups, f.GroupID)) &&
				(f.Within == 0 || s.GroupIsWithin(s.GroupOfResource(r), f.Within)) &&
				(f.KeyHolder == snapshot.Holder{} || slices.ContainsFunc(r.Shared().Keys, func(key snapshot.ContentKey) bool {
					return key.Holder == f.KeyHolder
				}))
			if matches && !yield(r) {
				return
			}
		}
	}, many
}

// SeesHolder reports whether the actor may know who a user or group is.
func (a *Actor) SeesHolder(h snapshot.Holder) bool {
	return a.SeesContact(h.UserID) || a.SeesGroup(h.GroupID)
}

// MayOpenHomepage reports whether the actor may open a group's homepage, and so its feed.
func (a *Actor) MayOpenHomepage(id int) bool {
	if !a.Snapshot.GroupIsLive(id) || !a.SeesGroup(id) || a.admit(toRead).applies() {
		return false
	}
	return a.Snapshot.Group(id).HomepagePublic && !a.current.IsKeptOut(id) || a.current.Memberships().Has(id) ||
		a.holdsAt([]need{editGroups}, id)
}

// SeesFeedToken reports whether the actor may have their user's permanent token for feeds.
func (a *Actor) SeesFeedToken() bool {
	return a.Caller.ImpersonatorID == 0 && len(a.Caller.CreatorIDs) == 0
}

// MayResetFeedToken decides on revoking a user's token for feeds.
func (a *Actor) MayResetFeedToken(id int) Decision {
	r, _ := a.personalRequest(id)
	r.protected = nil
	return a.decide(a.denyImpersonation(r))
}
