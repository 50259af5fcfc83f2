package policy

// MayEditSystem decides on replacing the system settings with next.
func (a *Actor) MayEditSystem(next System) Decision {
	r := &request{needs: []need{flag(AdminSystem)}}
	if next.DefaultGroupID != a.Snapshot.System.DefaultGroupID {
		r.unseen, r.scope = a.unseenLiveGroup(next.DefaultGroupID).at("defaultGroupId"), a.needsAllGroups
	}
	return a.decide(r)
}

// MayName refuses a group id in an input that the actor does not see. It is for an id whose other
// rules apply only if it differs from a guarded value, which must not be found out by guessing.
func (a *Actor) MayName(field string, groupID int) error {
	return firstOf(a.admit(toChange), a.unseenLiveGroup(groupID).at(field)).err()
}

// MayReadLog decides on reading the log.
func (a *Actor) MayReadLog() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(AdminAudit)}})
}
