package policy

import (
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
)

// Inquiry is an asker wanting to know what a subject, who may be the asker, may do.
type Inquiry struct {
	asker, subject *Actor
	// onlyCovered is set if nothing but admin.checkAccess within a group lets the asker ask. They then learn only of what lies there.
	onlyCovered bool
	// isGuest is set if the subject is only a guest there.
	isGuest bool
}

// About starts an inquiry about the actor if as is nil, else about "anonymous" or a user id. permitted is
// false if the actor may not ask about that user.
func (a *Actor) About(as *string) (_ Inquiry, permitted bool, _ error) {
	switch {
	case as == nil && a.Caller.RequiresAs:
		return Inquiry{}, false, apperr.Invalidf("as", "This API token only asks about others. Give as: a user's id, or anonymous.")
	case as == nil:
		return a.AboutSelf(), true, nil
	case *as == snapshot.AnonymousRole:
		return Inquiry{asker: a, subject: NewActor(a.Snapshot, Caller{}, a.Now)}, true, nil
	case !strings.HasPrefix(*as, string(ids.User)+"_") || strings.Trim((*as)[len(ids.User)+1:], "0123456789") != "":
		return Inquiry{}, false, apperr.Invalidf("as", "as must be a user's id, or anonymous. The query userId finds the id for a login.")
	}
	id := ids.User.Parse(*as)
	if a.SeesUser(id) {
		return Inquiry{asker: a, subject: NewActor(a.Snapshot, WithoutSession(id), a.Now)}, true, nil
	}
	inquiry, permitted := a.byCheckAccess(a.Snapshot.User(id))
	return inquiry, permitted, nil
}

// byCheckAccess starts an inquiry that admin.checkAccess permits.
func (a *Actor) byCheckAccess(user *snapshot.User) (_ Inquiry, permitted bool) {
	if user == nil {
		return Inquiry{}, false
	}
	q := Inquiry{asker: a, onlyCovered: !a.has(snapshot.CheckAccess)}
	if covers := a.coveredGroups(snapshot.CheckAccess); q.onlyCovered && !a.isIn(user, snapshot.Assigned, covers) {
		if q.isGuest = true; user.Deleted || !a.isIn(user, snapshot.Guest, covers) {
			return Inquiry{}, false
		}
	}
	q.subject = NewActor(a.Snapshot, WithoutSession(user.ID), a.Now)
	return q, true
}

// AboutSelf starts an inquiry about the actor, for a field that takes no as.
func (a *Actor) AboutSelf() Inquiry { return Inquiry{asker: a, subject: a} }

// MayAskAbout reports whether the actor may ask what a user may do, wherever that is.
func (a *Actor) MayAskAbout(id int) bool {
	return a.Snapshot.User(id) != nil && (a.has(snapshot.CheckAccess) || a.SeesUser(id) ||
		a.coversWithin(snapshot.CheckAccess, ids.User.Ref(id)))
}

// hides reports whether a target must count as missing, so that the asker cannot learn of it through the subject.
func (q Inquiry) hides(target ids.Ref, askerSees bool) bool {
	return (!askerSees || q.onlyCovered) && q.LimitedToAsker() && !q.asker.coversWithin(snapshot.CheckAccess, target)
}

// LimitedToAsker reports whether the asker may learn only of what they see themselves, or what HidesResource lets them.
func (q Inquiry) LimitedToAsker() bool {
	return q.asker.Caller.UserID != q.subject.Caller.UserID && !q.asker.has(snapshot.CheckAccess)
}

// HidesResource reports whether a resource must count as missing.
func (q Inquiry) HidesResource(r *snapshot.Resource, askerViews bool) bool {
	return q.hides(ids.Resource.Ref(int(r.ID)), askerViews)
}

// MayAskSiteWide reports whether the inquiry may be about what lies in no group. A guest's host may not know that.
func (q Inquiry) MayAskSiteWide() bool { return !q.isGuest }

// HidesPlace reports whether a group that a permission is asked at must count as missing.
func (q Inquiry) HidesPlace(groupID int) bool {
	a := q.asker
	knows := a.has(snapshot.CheckAccess) || a.coversWithin(snapshot.CheckAccess, ids.Group.Ref(groupID)) ||
		!q.onlyCovered && a.SeesGroup(groupID)
	return !knows || !a.Snapshot.GroupIsLive(groupID)
}

// Answer takes out of a decision about a guest what it would say of their rights elsewhere.
func (q Inquiry) Answer(d Decision) Decision {
	switch {
	case !q.isGuest:
	case d.Rule == Granted || d.Rule == SuperAdmin:
		return Decision{Allowed: true, Rule: Granted, Reason: "The guest's rights allow it."}
	case d.Rule == PermissionMissing || d.Rule == OutOfScope || d.Rule == PasswordChangeRequired:
		return Decision{Rule: PermissionMissing, Reason: "The guest's rights do not allow it."}
	}
	return d
}

// UserTarget returns the id to ask about in place of a user's: an unknown one if the asker may not know of them.
func (q Inquiry) UserTarget(id int) int {
	if q.asker != q.subject && q.hides(ids.User.Ref(id), q.asker.SeesUser(id)) {
		return ids.Unknown
	}
	return id
}

// GroupTarget is UserTarget for a group.
func (q Inquiry) GroupTarget(id int) int {
	if q.hides(ids.Group.Ref(id), q.asker.SeesGroup(id)) {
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
		seen = a.SeesContact(id) && !q.hides(target, q.asker.SeesContact(id))
		reached = seen && a.reachesUser(a.Snapshot.User(id))
	case ids.Group:
		seen = a.SeesGroup(id) && !q.hides(target, q.asker.SeesGroup(id))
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
	accesses := a.accesses(module) && (!q.LimitedToAsker() || q.asker.SeesModule(module)) && (!q.isGuest || q.hostGives(module))
	return a.conclude(d, accesses, "The caller has access to the module.", refuse(ModuleAccess, "The caller has no access to such a module."))
}

// hostGives reports whether a module is everybody's, or comes from a tenant that the asker covers.
func (q Inquiry) hostGives(module *snapshot.Module) bool {
	guest := q.subject.current
	return module.BuiltIn() && module.Key != snapshot.AdminModule || slices.ContainsFunc(guest.Tenants(), func(id int) bool {
		return guest.TenantGives(id, module) && q.asker.coveredGroups(snapshot.CheckAccess)(id)
	})
}
