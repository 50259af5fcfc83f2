package policy

import (
	"strconv"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
)

// Landmarks among the clearance levels.
const (
	BasicClearance     = 1
	ExecutiveClearance = 5
	TopClearance       = 9
)

// Clearance is how restricted the content is that a user may view.
type Clearance struct {
	Level     int
	ExpiresAt timestamp.Time
	// HomeSiteID, if not zero, is the only site on which the clearance counts.
	HomeSiteID int
	HomeSite   string
}

// At returns the level that counts at an instant.
func (c Clearance) At(now timestamp.Time) int {
	if c.ExpiresAt.Outlasts(now) {
		return c.Level
	}
	return min(c.Level, BasicClearance)
}

// clearance is the level for giving and comparing.
func (r *rights) clearance() int {
	switch {
	case r.user == nil:
		return 0
	case r.has(AdministerContent):
		return TopClearance
	}
	return r.user.Clearance.At(r.horizon)
}

func (r *rights) lacksClearance(c Clearance) string {
	if home := r.user.Clearance.HomeSiteID; home != 0 && c.HomeSiteID != home {
		return "a clearance that counts beyond the caller's home site"
	}
	return phraseIf(r.clearance() < c.Level, "clearance "+strconv.Itoa(c.Level))
}

func (a *Actor) notHeldClearance(old, next Clearance) refusal {
	if old == next {
		return refusal{}
	}
	held := a.lasting()
	return firstOf(notHeld(held.lacksClearance(next)), notHeld(held.lacksClearance(old)))
}

// StartingClearance is what a user created by the actor gets unless another is given.
func (a *Actor) StartingClearance() Clearance {
	if a.User == nil {
		return Clearance{Level: BasicClearance}
	}
	return Clearance{Level: BasicClearance, HomeSiteID: a.User.Clearance.HomeSiteID, HomeSite: a.User.Clearance.HomeSite}
}

// AtHome returns c with the site that has this key as its home. It may be any site that the actor
// may view by the built-in rules, or their own home site.
func (a *Actor) AtHome(c Clearance, key string) (Clearance, error) {
	site, e := a.Snapshot.ResourceByKey(key), a.current.evaluator()
	switch {
	case site == nil || int(site.ID) != a.StartingClearance().HomeSiteID && !e.decide(site, View, nil).allows():
		return c, noSuch(true, "resource").at("homeSite").err()
	case site.ParentID != 0:
		return c, apperr.Invalidf("homeSite", "A home site must be a resource without a parent.")
	}
	c.HomeSiteID, c.HomeSite = int(site.ID), key
	return c, nil
}

// MaySetClearance decides on giving a user this clearance.
func (a *Actor) MaySetClearance(id int, next Clearance) Decision {
	r, target := a.rightsRequest(id, func(target *User) bool { return target.Clearance != next })
	r.held = func() refusal { return a.notHeldClearance(target.Clearance, next) }
	return a.decide(r)
}

// CheckClearanceLevel refuses a number that is no level.
func CheckClearanceLevel(field string, level int) error {
	if level < 0 || level > TopClearance {
		return apperr.Invalidf(field, "A clearance is a number from 0 to 9.")
	}
	return nil
}
