package policy

import (
	"slices"

	"bailiwick/internal/authz/snapshot"
)

// This file holds what somebody who may share a resource may learn of the outcome. Its callers check that they may share it.

// Restriction is what keeps people from viewing a resource. It is the API's ResourceRestriction.
type Restriction string

// SharingSummary is what a resource's groups and grants amount to.
type SharingSummary struct {
	Restriction       Restriction
	KeptByHiddenGroup bool
	ViewKeys          bool
}

// SummarizeSharing describes a resource that the actor may share.
func (a *Actor) SummarizeSharing(r *snapshot.Resource) SharingSummary {
	shared, restriction := r.Shared(), Restriction("NONE")
	if len(shared.Grants) > 0 {
		restriction = "GRANTS"
	} else if r.Sharing != nil && isPrivate(a.Snapshot, r) {
		restriction = "GROUPS"
	}
	hidden := slices.ContainsFunc(shared.Groups, func(id int) bool { return !a.SeesGroup(id) && keepsToMembers(a.Snapshot, r, id) })
	return SharingSummary{restriction, hidden, a.Snapshot.System.ViewKeys}
}

// SharedWith returns those with whom a resource is shared, as far as the actor could tell from its lists of holders and from
// the groups' lists of members. The holders of a role are left out, as the actor may not know who has one.
func (a *Actor) SharedWith(r *snapshot.Resource) *snapshot.IDSet {
	shared, found := r.Shared(), &snapshot.IDSet{}
	holders := append(groupHolders(shared.Groups), snapshot.Holder{UserID: int(r.OwnerID)})
	for _, grant := range shared.Grants {
		holders = append(holders, grant.Holder)
	}
	for _, key := range shared.Keys {
		holders = append(holders, key.Holder)
	}
	for _, holder := range holders {
		if a.SeesContact(holder.UserID) && !a.Snapshot.User(holder.UserID).Deleted {
			found.Add(holder.UserID)
		}
		members, _ := a.Members(holder.GroupID, true, snapshot.Member)
		for id := range members.All() {
			found.Add(id)
		}
	}
	return found
}

// AnswerAbout takes out of a decision about a user what it says of their account, unless the actor may ask about them anyway.
// What is left comes from the resource: its keys, clearance, parent, grants and groups.
func (a *Actor) AnswerAbout(userID int, d Decision) Decision {
	switch {
	case a.MayAskAbout(userID):
		return d
	case slices.Contains([]Rule{Key, ClearanceTooLow, HiddenParent, ByResourceGrant, Audience, TenantBorder}, d.Rule):
		return Decision{Allowed: d.Allowed, Rule: d.Rule, Reason: d.Reason}
	case d.Allowed:
		return Decision{Allowed: true, Rule: Granted, Reason: "The account's own rights allow it."}
	}
	return Decision{Rule: PermissionMissing, Reason: "The account's own rights do not allow it."}
}

// Holds reports whether the actor is, belongs to or has the holder of a grant or a key on a resource.
func (a *Actor) Holds(holder snapshot.Holder, resourceID int) bool {
	e := newEvaluator(a.current)
	return e.holds(holder, int32(a.Snapshot.GroupOfResource(a.Snapshot.Resource(resourceID))))
}
