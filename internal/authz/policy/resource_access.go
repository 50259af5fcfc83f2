package policy

import (
	"iter"
	"slices"
	"sync"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
)

// This file holds the built-in rules for resources. Checks, lists and changes all go through one
// evaluator, which works down the tree from a site.

// outcome is the step that decided, and which way. It is a byte, as a list keeps one for every resource.
type outcome uint8

const (
	undecided outcome = iota
	noBorder
	noClearance
	noHiddenParent
	noGrant
	noAudience
	noFlag
	yesSuperAdmin // this and all that follow allow
	yesAdminister
	yesPersonalKey
	yesGrant
	yesGroupKey
	yesAudience
	yesFlag
)

func (o outcome) allows() bool { return o >= yesSuperAdmin }

func outcomeIf(allowed bool, yes, no outcome) outcome {
	if allowed {
		return yes
	}
	return no
}

// outcomes gives each its rule, its reason, and the steps that were passed on the way to it.
var outcomes = [...]struct {
	rule   Rule
	reason string
	passed step
}{
	undecided:      {PermissionMissing, "No rule allows this.", 0},
	yesSuperAdmin:  {SuperAdmin, "A super-admin has every right.", 0},
	yesAdminister:  {Granted, snapshot.AdministerContent + " allows anything with any resource.", 0},
	noBorder:       {keptOut.rule, keptOut.reason, 0},
	yesPersonalKey: {Key, "A personal key, here or above, allows it.", 0},
	noClearance:    {ClearanceTooLow, "The resource takes a higher clearance.", stepNoPersonalKey},
	noHiddenParent: {HiddenParent, "The resource lies below one that may not be viewed.", stepNoPersonalKey | stepClearance},
	yesGrant:       {ByResourceGrant, "One of the resource's grants allows it.", throughParent},
	noGrant:        {ByResourceGrant, "The resource has grants, and none of them allows it.", throughParent},
	yesGroupKey:    {Key, "A group's key, here or above, allows it.", throughParent | stepNoGrants},
	yesAudience:    {Audience, "It is open to the resource's owner and the members of its groups.", throughKeys},
	noAudience:     {Audience, "The resource is private to its owner and the members of its groups.", throughKeys},
	yesFlag:        {Granted, "The permission for this type of resource allows it.", throughKeys | stepNoAudience},
	noFlag:         {PermissionMissing, "It takes the permission for this type of resource, a key or a grant.", throughKeys | stepNoAudience},
}

const (
	throughParent = stepNoPersonalKey | stepClearance | stepParentViewed
	throughKeys   = throughParent | stepNoGrants | stepNoGroupKey
)

// resourceAccess is what one user has at one resource. Its children start from it.
type resourceAccess struct {
	view              outcome
	personal, byGroup snapshot.KeyRoles
	// offHomeSite is set away from the user's home site, and reviewed below anybody's REVIEWER key.
	offHomeSite, reviewed bool
	// isKeptOut is set behind a tenant's border, and within is the resource's group.
	isKeptOut bool
	within    int32
}

// evaluator decides on resources for one user's rights. It is not safe for concurrent use.
type evaluator struct {
	held         *rights.Rights
	snap         *snapshot.Snapshot
	userID       int32
	clearance    int
	blanketAllow outcome
	groups       *snapshot.IDSet
	// memo, if not nil, holds each resource's access by id.
	memo []resourceAccess
	// The permission for the last type and action asked about; neighbours mostly share it.
	last [2]flagAnswer
}

type flagAnswer struct {
	typeID, within int32
	action         snapshot.ResourceAction
	held, asOwner  bool
}

// memoThreshold is the number of questions from which the memo pays.
const memoThreshold = 2000

func newEvaluator(held *rights.Rights) evaluator {
	e, user := evaluator{held: held, snap: held.Snapshot()}, held.User()
	switch {
	case user == nil:
		return e
	case held.SuperAdmin():
		e.blanketAllow = yesSuperAdmin
	case held.Has(snapshot.AdministerContent):
		e.blanketAllow = yesAdminister
	}
	e.userID, e.clearance = int32(user.ID), held.Clearance()
	return e
}

// memoPool are reused, since one takes megabytes and each list needs one.
var memoPool = sync.Pool{New: func() any { return new([]resourceAccess) }}

func (e *evaluator) startMemo() {
	if e.memo == nil {
		size := e.snap.ResourceIDLimit()
		e.memo = slices.Grow(*memoPool.Get().(*[]resourceAccess), size)[:size]
		clear(e.memo)
	}
}

func (e *evaluator) releaseMemo() {
	if e.memo != nil {
		memoPool.Put(new(e.memo[:0]))
		e.memo = nil
	}
}

func (e *evaluator) memberOf(groupID int) bool {
	if e.groups == nil {
		e.groups = e.held.Memberships()
	}
	return e.groups.Has(groupID)
}

// holds judges a role at the group within.
func (e *evaluator) holds(h snapshot.Holder, within int32) bool {
	switch {
	case h.UserID != 0:
		return h.UserID == int(e.userID)
	case h.GroupID != 0:
		return e.memberOf(h.GroupID)
	}
	role := e.snap.Role(h.RoleID)
	return role != nil && e.held.HasRoleAt(role, int(within))
}

func (e *evaluator) owns(r *snapshot.Resource) bool { return r.OwnerID != 0 && r.OwnerID == e.userID }

// flagFor reports whether the type's permission is held, the owner role counting on what one owns.
func (e *evaluator) flagFor(r *snapshot.Resource, typeID, within int32, action snapshot.ResourceAction) bool {
	last := &e.last[0]
	if action != snapshot.View {
		last = &e.last[1]
	}
	if last.typeID != typeID || last.within != within || last.action != action {
		key := e.snap.TypeByID(typeID).Permission(action)
		*last = flagAnswer{typeID, within, action, e.held.LevelAt(key, int(within)) > snapshot.None, e.held.OwnerLevel(key) > snapshot.None}
	}
	return last.held || last.asOwner && e.owns(r)
}

func (e *evaluator) accessAt(r *snapshot.Resource) resourceAccess {
	var room [16]*snapshot.Resource
	chain, above := room[:0], resourceAccess{view: yesFlag}
	for ; r != nil; r = e.snap.Resource(int(r.ParentID)) {
		if e.memo != nil && e.memo[r.ID].view != undecided {
			above = e.memo[r.ID]
			break
		}
		chain = append(chain, r)
	}
	for _, r := range slices.Backward(chain) {
		// A draft has no id to be remembered by.
		if above = e.descend(above, r); e.memo != nil && r.ID != 0 {
			e.memo[r.ID] = above
		}
	}
	return above
}

func (e *evaluator) descend(above resourceAccess, r *snapshot.Resource) resourceAccess {
	s := above
	if user := e.held.User(); r.ParentID == 0 && user != nil {
		s.offHomeSite = user.Clearance.HomeSiteID != 0 && user.Clearance.HomeSiteID != int(r.ID)
	}
	if r.WithinID != 0 && r.WithinID != s.within {
		s.within, s.isKeptOut = r.WithinID, e.held.IsKeptOut(int(r.WithinID))
	}
	if r.Sharing != nil {
		e.applyKeys(&s, r.Sharing.Keys)
	}
	switch {
	case e.blanketAllow != undecided:
		s.view = e.blanketAllow
	case s.isKeptOut:
		s.view = noBorder
	case s.personal != 0:
		s.view = yesPersonalKey
	case int(r.Clearance) > e.clearance || s.offHomeSite && r.Clearance > 0:
		s.view = noClearance
	case !above.view.allows():
		s.view = noHiddenParent
	case e.boundByGrants(r):
		s.view = e.byGrants(r, s.within, snapshot.View)
	case s.byGroup != 0:
		s.view = yesGroupKey
	case r.Sharing != nil && isPrivate(e.snap, r):
		s.view = outcomeIf(e.owns(r) || slices.ContainsFunc(r.Sharing.Groups, e.memberOf), yesAudience, noAudience)
	default:
		s.view = outcomeIf(e.flagFor(r, r.TypeID, s.within, snapshot.View), yesFlag, noFlag)
	}
	return s
}

func (e *evaluator) applyKeys(s *resourceAccess, keys []snapshot.ContentKey) {
	for _, key := range keys {
		if !e.held.Counts(key.ExpiresAt) || key.Roles == 0 && !e.snap.System.ViewKeys {
			continue
		}
		s.reviewed = s.reviewed || key.Roles&snapshot.KeyReviewer != 0 && holderExists(e.snap, key.Holder)
		switch {
		case !e.holds(key.Holder, s.within):
		case key.UserID != 0:
			s.personal |= key.Roles | keyView
		default:
			s.byGroup |= key.Roles | keyView
		}
	}
}

func holderExists(s *snapshot.Snapshot, h snapshot.Holder) bool {
	user := s.User(h.UserID)
	return user != nil && !user.Deleted || s.GroupIsLive(h.GroupID)
}

// isPrivate counts deleted groups too, so that deleting one opens nothing.
func isPrivate(s *snapshot.Snapshot, r *snapshot.Resource) bool {
	return slices.ContainsFunc(r.Sharing.Groups, func(id int) bool { return keepsToMembers(s, r, id) })
}

func keepsToMembers(s *snapshot.Snapshot, r *snapshot.Resource, groupID int) bool {
	return !r.Public || s.Group(groupID).Private
}

func (e *evaluator) boundByGrants(r *snapshot.Resource) bool {
	return r.Sharing != nil && len(r.Sharing.Grants) > 0 && !e.owns(r)
}

func (e *evaluator) byGrants(r *snapshot.Resource, within int32, action snapshot.ResourceAction) outcome {
	return outcomeIf(slices.ContainsFunc(r.Sharing.Grants, func(g snapshot.ResourceGrant) bool {
		return (action == snapshot.View || action == snapshot.Edit && g.Edit || action == snapshot.Delete && g.Delete) &&
			e.holds(g.Holder, within)
	}), yesGrant, noGrant)
}

// decide decides on an action. For Create, newType is that of the child.
func (e *evaluator) decide(r *snapshot.Resource, action snapshot.ResourceAction, newType *snapshot.ResourceType) outcome {
	s := e.accessAt(r)
	if action == snapshot.View || !s.view.allows() || e.blanketAllow != undecided {
		return s.view
	}
	typeID := r.TypeID
	if action == snapshot.Create {
		typeID = newType.ID()
	}
	byKey := func(roles snapshot.KeyRoles) bool {
		return roles != 0 && keyAllows(roles, action, e.snap.TypeByID(typeID).Kind, s.reviewed)
	}
	editsAsMember := func(id int) bool { return e.snap.Group(id).MembersCanEdit && e.memberOf(id) }
	switch {
	case byKey(s.personal):
		return yesPersonalKey
	case (action == snapshot.Edit || action == snapshot.Delete) && e.boundByGrants(r):
		return e.byGrants(r, s.within, action)
	case byKey(s.byGroup):
		return yesGroupKey
	case action == snapshot.Edit && r.Sharing != nil && slices.ContainsFunc(r.Sharing.Groups, editsAsMember):
		return yesAudience
	}
	return outcomeIf(e.flagFor(r, typeID, s.within, action), yesFlag, noFlag)
}

func (e *evaluator) explain(r *snapshot.Resource, action snapshot.ResourceAction, newType *snapshot.ResourceType) Decision {
	o := e.decide(r, action, newType)
	d := Decision{Allowed: o.allows(), Rule: outcomes[o].rule, Reason: outcomes[o].reason, passed: outcomes[o].passed}
	// Only viewing meets these three; any other action that got past them has passed viewing as a whole.
	if action != snapshot.View && e.blanketAllow == undecided && (o.allows() || e.accessAt(r).view.allows()) {
		d.passed = d.passed&^(stepClearance|stepParentViewed) | stepViewed
	}
	d.passed |= stepAdmitted
	return d
}

// Permitted returns those of the candidates with which the built-in rules let the actor do action.
// many says that they are a good part of all resources.
func (a *Actor) Permitted(candidates iter.Seq[*snapshot.Resource], many bool, action snapshot.ResourceAction) *snapshot.IDSet {
	found, e, page := &snapshot.IDSet{}, newEvaluator(a.current), a.Snapshot.TypeByKey(snapshot.PageType)
	if a.admit(toReadWithPasswordDue).applies() {
		return found
	}
	if many && e.blanketAllow == undecided {
		e.startMemo()
		defer e.releaseMemo()
	}
	for r := range budget.Steps(a.work, candidates) {
		if e.blanketAllow != undecided || e.decide(r, action, page).allows() {
			found.Add(int(r.ID))
		}
	}
	return found
}

func keyAllows(k snapshot.KeyRoles, action snapshot.ResourceAction, kind snapshot.ContentKind, reviewerKeyApplies bool) bool {
	var by snapshot.KeyRoles
	if action == snapshot.Create || action == snapshot.Edit || action == snapshot.Configure {
		switch kind {
		case snapshot.Editorial:
			by = snapshot.KeyEditor
		case snapshot.Design:
			by = snapshot.KeyDesigner
		}
	}
	switch {
	case action == snapshot.Edit && kind == snapshot.Contributed:
		by = snapshot.KeyOwner
	case action == snapshot.Review && kind == snapshot.Contributed && reviewerKeyApplies:
		by = snapshot.KeyReviewer
	case action != snapshot.Edit:
		by |= snapshot.KeyAdministrator
	}
	return k&by != 0
}

// keyView is never stored. It marks that some key applies, with roles or without.
const keyView snapshot.KeyRoles = 1 << 7
