package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// JoinRequest is a user's wish to join a group.
type JoinRequest struct {
	UserID int
	snapshot.Membership
}

// JoinRequests returns the open requests to join the moderated groups that the actor manages, in no particular order.
func (a *Actor) JoinRequests() (found []JoinRequest) {
	groups := &snapshot.IDSet{}
	for group := range a.groupsToTest() {
		if group.JoinPolicy == snapshot.Moderated && a.MayManageGroup(group.ID).Allowed {
			groups.Add(group.ID)
		}
	}
	for user := range membersOf(a.Snapshot, groups) {
		for _, m := range user.Memberships {
			if m.State == snapshot.Requested && groups.Has(m.GroupID) && a.showsMember(user, m) {
				found = append(found, JoinRequest{user.ID, m})
			}
		}
	}
	return found
}

// JoinApprovers returns those who may let a user into a group, for telling them of the request: the group's own managers, and
// apart from them those who manage every group.
func (a *Actor) JoinApprovers(groupID, userID int) (managers, managersOfAll []int) {
	for user := range a.Snapshot.Users() {
		if rights.IsOrdinary(a.Snapshot, user) && len(user.Managed) == 0 {
			continue
		}
		switch approver := NewActor(a.Snapshot, WithoutSession(user.ID), a.Now); {
		case !approver.MayApproveMembership(groupID, userID).Allowed:
		case approver.current.Administered().Groups().Has(groupID):
			managers = append(managers, user.ID)
		default:
			managersOfAll = append(managersOfAll, user.ID)
		}
	}
	return managers, managersOfAll
}
