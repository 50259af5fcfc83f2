package policy

import (
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

func (a *Actor) notHeldClearance(old, next snapshot.Clearance) refusal {
	if old == next {
		return refusal{}
	}
	held := a.permanent()
	return firstOf(notHeld(held.LacksClearance(next)), notHeld(held.LacksClearance(old)))
}

// StartingClearance is what a user created by the actor gets unless another is given.
func (a *Actor) StartingClearance() snapshot.Clearance {
	if a.User == nil {
		return snapshot.Clearance{Level: snapshot.BasicClearance}
	}
	return snapshot.Clearance{Level: snapshot.BasicClearance, HomeSiteID: a.User.Clearance.HomeSiteID, HomeSite: a.User.Clearance.HomeSite}
}

// WithHomeSite returns c with the site that has this key as its home. It may be any site that the actor
// may view by the built-in rules, or their own home site.
func (a *Actor) WithHomeSite(c snapshot.Clearance, key string) (snapshot.Clearance, error) {
	site, e := a.Snapshot.ResourceByKey(key), newEvaluator(a.current)
	switch {
	case site == nil || int(site.ID) != a.StartingClearance().HomeSiteID && !e.decide(site, snapshot.View, nil).allows():
		return c, notFound(true, "resource").at("homeSite").err()
	case site.ParentID != 0:
		return c, apperr.Invalidf("homeSite", "A home site must be a resource without a parent.")
	}
	c.HomeSiteID, c.HomeSite = int(site.ID), key
	return c, nil
}

// MaySetClearance decides on giving a user this clearance.
func (a *Actor) MaySetClearance(id int, next snapshot.Clearance) Decision {
	r, target := a.rightsRequest(id, func(target *snapshot.User) bool { return target.Clearance != next })
	r.held = func() refusal { return a.notHeldClearance(target.Clearance, next) }
	return a.decide(r)
}

// CheckClearanceLevel refuses a number that is no level.
func CheckClearanceLevel(field string, level int) error {
	if level < 0 || level > snapshot.TopClearance {
		return apperr.Invalidf(field, "A clearance is a number from 0 to 9.")
	}
	return nil
}
