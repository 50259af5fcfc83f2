package policy

import (
	"context"
	"strings"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
)

// Inquiry is an asker wanting to know what a subject, who may be the asker, may do.
type Inquiry struct{ asker, subject *Actor }

// About starts an inquiry about the actor if as is nil, else about "anonymous" or a user id. permitted is
// false if the actor may not ask about that user.
func (a *Actor) About(as *string) (_ Inquiry, permitted bool, _ error) {
	switch {
	case as == nil && a.Caller.RequiresAs:
		return Inquiry{}, false, apperr.Invalidf("as", "This API token only asks about others. Give as: a user's id, or anonymous.")
	case as == nil:
		return Inquiry{a, a}, true, nil
	case *as == snapshot.AnonymousRole:
		return Inquiry{a, NewActor(a.Snapshot, Caller{}, a.Now)}, true, nil
	case !strings.HasPrefix(*as, string(ids.User)+"_") || strings.Trim((*as)[len(ids.User)+1:], "0123456789") != "":
		return Inquiry{}, false, apperr.Invalidf("as", "as must be a user's id, or anonymous. The query userId finds the id for a login.")
	}
	id := ids.User.Parse(*as)
	if !a.MayAskAbout(id) {
		return Inquiry{}, false, nil
	}
	return Inquiry{a, NewActor(a.Snapshot, WithoutSession(id), a.Now)}, true, nil
}

// AboutSelf starts an inquiry about the actor, for a field that takes no as.
func (a *Actor) AboutSelf() Inquiry { return Inquiry{a, a} }

// MayAskAbout reports whether the actor may ask what a user may do.
func (a *Actor) MayAskAbout(id int) bool {
	return a.Snapshot.User(id) != nil && (a.has(snapshot.CheckAccess) || a.SeesUser(id))
}

// hides reports whether a target must count as missing, so that the asker cannot learn of it through the subject.
func (q Inquiry) hides(askerSees bool) bool {
	return !askerSees && q.asker.Caller.UserID != q.subject.Caller.UserID && !q.asker.has(snapshot.CheckAccess)
}

// UserTarget returns the id to ask about in place of a user's: an unknown one if the asker may not know of them.
func (q Inquiry) UserTarget(id int) int {
	if q.asker != q.subject && q.hides(q.asker.SeesUser(id)) {
		return ids.Unknown
	}
	return id
}

// GroupTarget is UserTarget for a group.
func (q Inquiry) GroupTarget(id int) int {
	if q.hides(q.asker.SeesGroup(id)) {
		return ids.Unknown
	}
	return id
}

// CheckReach decides whether a user or a group is in the subject's reach.
func (q Inquiry) CheckReach(target ids.Ref) Decision {
	a, id := q.subject, target.Number
	var seen, reached bool
	switch target.Kind {
	case ids.User:
		seen = a.SeesContact(id) && !q.hides(q.asker.SeesContact(id))
		reached = seen && a.reachesUser(a.Snapshot.User(id))
	case ids.Group:
		seen = a.SeesGroup(id) && !q.hides(q.asker.SeesGroup(id))
		reached = a.reachesGroup(id)
	}
	var d Decision
	if !d.pass(stepAdmitted, a.admit(toList)) || !d.pass(stepSeen, notFound(!seen, "user or group")) {
		return d
	}
	return a.conclude(d, reached, "It is in the caller's reach.", refuse(OutOfReach, "It is outside the caller's reach."))
}

// conclude ends a check that has a single test.
func (a *Actor) conclude(d Decision, holds bool, reason string, otherwise refusal) Decision {
	switch {
	case !holds:
		d.pass(0, otherwise)
		return d
	case a.current.SuperAdmin():
		return d.allow(SuperAdmin, "A super-admin has every right.")
	}
	return d.allow(Granted, reason)
}

// CheckModule decides on the subject's access to a module.
func (q Inquiry) CheckModule(key string) Decision {
	a, module := q.subject, q.subject.Snapshot.ModuleByKey(key)
	var d Decision
	if !d.pass(stepAdmitted, a.admit(toReadWithPasswordDue)) {
		return d
	}
	accesses := a.accesses(module) && !q.hides(q.asker.SeesModule(module))
	return a.conclude(d, accesses, "The caller has access to the module.", refuse(ModuleAccess, "The caller has no access to such a module."))
}

// MayAskWho decides on the lists of everybody who may do something.
func (a *Actor) MayAskWho() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(snapshot.CheckAccess)}})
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
	for user := range budget.Steps(a.work, a.Snapshot.Users()) {
		if check(Inquiry{a, NewActor(a.Snapshot, WithoutSession(user.ID), a.Now)}).Allowed {
			found.Add(user.ID)
		}
	}
	return found
}

// Approvers returns the users who may approve an account, for telling them that it waits.
func (a *Actor) Approvers(userID int) []int {
	return a.administrators(func(other *Actor) bool { return other.MayChangeStatus(userID).Allowed })
}

// RegistrationApprovers is Approvers for somebody who has yet to register.
func (a *Actor) RegistrationApprovers() []int {
	return a.administrators(func(other *Actor) bool {
		return other.AdmitChange() == nil && other.userLevel >= snapshot.EditOnly && other.current.GroupInScope(a.Snapshot.System.DefaultGroupID)
	})
}

// administrators returns those who have rights of their own, and pass a test.
func (a *Actor) administrators(passes func(*Actor) bool) (found []int) {
	for user := range a.Snapshot.Users() {
		if !rights.IsOrdinary(user) && passes(NewActor(a.Snapshot, WithoutSession(user.ID), a.Now)) {
			found = append(found, user.ID)
		}
	}
	return found
}
