package policy

import (
	"context"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
)

// MayAskWho decides on the lists of everybody who may do something.
func (a *Actor) MayAskWho() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(snapshot.CheckAccess)}, at: []place{anywhere}})
}

// Who returns the users for whom check allows. It takes admin.checkAccess.
func (a *Actor) Who(ctx context.Context, check func(Inquiry) Decision) (*snapshot.IDSet, error) {
	if err := a.MayAskWho().Err(); err != nil {
		return nil, err
	}
	return Scan(ctx, a, func(a *Actor) *snapshot.IDSet { return a.who(check) })
}

func (a *Actor) who(check func(Inquiry) Decision) *snapshot.IDSet {
	found := &snapshot.IDSet{}
	for q := range budget.Steps(a.work, a.Inquiries) {
		if check(q).Allowed {
			found.Add(q.subject.User.ID)
		}
	}
	return found
}

// Inquiries yields one for each user whom admin.checkAccess lets the actor ask about.
func (a *Actor) Inquiries(yield func(Inquiry) bool) {
	users := a.Snapshot.Users()
	if !a.has(snapshot.CheckAccess) {
		users = membersOf(a.Snapshot, a.current.ScopeWithin(snapshot.CheckAccess).Groups())
	}
	for user := range users {
		if q, permitted := a.byCheckAccess(user); permitted && !yield(q) {
			return
		}
	}
}

// MayAskWhoAt decides on the list of everybody who has a permission at a group.
func (a *Actor) MayAskWhoAt(groupID int) Decision {
	r := &request{purpose: toList, needs: []need{flag(snapshot.CheckAccess)}}
	if r.unseen = notFound(a.AboutSelf().HidesPlace(groupID), "group").at("within"); !a.has(snapshot.CheckAccess) {
		r.at = []place{a.atGroup(groupID)}
	}
	return a.decide(r)
}

// MayAskWhoUses reports whether the actor may know who can use a resource.
func (a *Actor) MayAskWhoUses(r *snapshot.Resource) bool {
	return r != nil && (a.has(snapshot.CheckAccess) || a.coversWithin(snapshot.CheckAccess, ids.Resource.Ref(int(r.ID))))
}

// Approvers returns the users who may approve an account, for telling them that it waits.
func (a *Actor) Approvers(userID int) []int {
	return a.administrators(func(other *Actor) bool { return other.MayChangeStatus(userID).Allowed })
}

// RegistrationApprovers is Approvers for somebody who has yet to register.
func (a *Actor) RegistrationApprovers() []int {
	return a.administrators(func(other *Actor) bool {
		return other.AdmitChange() == nil && other.holdsAt([]need{editUsers}, a.Snapshot.System.DefaultGroupID)
	})
}

// administrators returns those who have rights of their own, and pass a test.
func (a *Actor) administrators(passes func(*Actor) bool) (found []int) {
	for user := range a.Snapshot.Users() {
		if !rights.IsOrdinary(a.Snapshot, user) && passes(NewActor(a.Snapshot, WithoutSession(user.ID), a.Now)) {
			found = append(found, user.ID)
		}
	}
	return found
}
