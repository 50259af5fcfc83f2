package policy

import (
	"bailiwick/internal/base/ids"
)

// Inquiry is an asker wanting to know what a subject, who may be the asker, may do.
type Inquiry struct{ asker, subject *Actor }

// About starts an inquiry about the actor if as is nil, else about "anonymous" or a user id. It
// reports false if the actor may not ask about that user.
func (a *Actor) About(as *string) (Inquiry, bool) {
	if as == nil {
		return Inquiry{a, a}, true
	}
	if *as == AnonymousRole {
		return Inquiry{a, a.Snapshot.Actor(Caller{}, a.Now)}, true
	}
	id := ids.User.Parse(*as)
	if a.Snapshot.User(id) == nil || !a.has(CheckAccess) && !a.SeesUser(id) {
		return Inquiry{}, false
	}
	return Inquiry{a, a.Snapshot.Actor(Directly(id), a.Now)}, true
}

// hides reports whether a target must count as missing, lest the asker see with the subject's eyes.
func (q Inquiry) hides(askerSees bool) bool {
	return !askerSees && q.asker.Caller.UserID != q.subject.Caller.UserID && !q.asker.has(CheckAccess)
}

// CheckUser decides on the subject acting on an account.
func (q Inquiry) CheckUser(id int, action UserAction) Decision {
	if q.asker != q.subject && q.hides(q.asker.SeesUser(id)) {
		id = ids.Unknown
	}
	return q.subject.MayActOnUser(id, action)
}

// CheckGroup decides on the subject acting on a group.
func (q Inquiry) CheckGroup(id int, action GroupAction) Decision {
	if q.hides(q.asker.SeesGroup(id)) {
		id = ids.Unknown
	}
	return q.subject.MayActOnGroup(id, action)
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
	if !d.pass(stepAdmitted, a.admit(toList)) || !d.pass(stepSeen, noSuch(!seen, "user or group")) {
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
	case a.current.superAdmin():
		return d.allow(SuperAdmin, "A super-admin has every right.")
	}
	return d.allow(Granted, reason)
}

// CheckModule decides on the subject's access to a module.
func (q Inquiry) CheckModule(key string) Decision {
	a, module := q.subject, q.subject.Snapshot.ModuleByKey(key)
	var d Decision
	if !d.pass(stepAdmitted, a.admit(toRecover)) {
		return d
	}
	accesses := a.accesses(module) && !q.hides(q.asker.SeesModule(module))
	return a.conclude(d, accesses, "The caller has access to the module.", refuse(ModuleAccess, "The caller has no access to such a module."))
}

// MayAskWho decides on the lists of everybody who may do something.
func (a *Actor) MayAskWho() Decision {
	return a.decide(&request{purpose: toList, needs: []need{flag(CheckAccess)}})
}

// Who returns the users for whom check allows. It takes admin.checkAccess.
func (a *Actor) Who(check func(Inquiry) Decision) (*IDSet, error) {
	if err := a.MayAskWho().Err(); err != nil {
		return nil, err
	}
	found := &IDSet{}
	for user := range a.Snapshot.Users() {
		if check(Inquiry{a, a.Snapshot.Actor(Directly(user.ID), a.Now)}).Allowed {
			found.Add(user.ID)
		}
	}
	return found, nil
}

// Approvers returns up to limit users who may approve an account, for telling them that it waits.
func (a *Actor) Approvers(userID, limit int) (found []int) {
	for user := range a.Snapshot.Users() {
		couldAdminister := user.SuperAdmin || len(user.Roles)+len(user.Permissions) > 0
		if len(found) < limit && couldAdminister && a.Snapshot.Actor(Directly(user.ID), a.Now).MayChangeStatus(userID).Allowed {
			found = append(found, user.ID)
		}
	}
	return found
}
