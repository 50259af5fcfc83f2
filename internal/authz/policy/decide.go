package policy

import (
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
)

// step is one stage of a decision, as a bit.
type step uint32

const (
	stepAdmitted step = 1 << iota
	stepSeen
	stepInvariants
	stepPermitted
	stepInScope
	stepSuperAdmin
	stepHeld
	stepRank
	stepUnprotected
	stepFresh
	stepIntegrity

	stepViewed
	stepNoPersonalKey
	stepClearance
	stepParentViewed
	stepNoGrants
	stepNoGroupKey
	stepNoAudience
)

var stepTexts = [...]string{
	"The caller may make this kind of call.",
	"The caller sees everything that the call names.",
	"No rule that binds even super-admins applies.",
	"The caller has the permissions for it.",
	"It lies in the caller's scope.",
	"It changes no super-admin and makes none.",
	"The caller holds whatever is given or taken.",
	"The target does not outrank the caller.",
	"No protection blocks it.",
	"The sign-in is recent enough.",
	"The directory stays consistent.",

	"The resource may be viewed.",
	"No personal key allows it.",
	"The clearance is high enough.",
	"All above it may be viewed.",
	"No grants decide it.",
	"No group's key allows it.",
	"Its groups do not decide it.",
}

// need is a permission that a request calls for.
type need struct {
	key   string
	level snapshot.Level
}

func flag(key string) need { return need{key, snapshot.Set} }

var (
	editUsers  = need{snapshot.AdminUsers, snapshot.EditOnly}
	editGroups = need{snapshot.AdminGroups, snapshot.EditOnly}
)

// request describes a call by its answer to each step. The functions run only if the steps before
// them pass, so they can rely on what they name being there; nil passes.
type request struct {
	purpose   purpose
	unseen    refusal
	invariant func() refusal

	// own marks a change to one's own personal data, which needs ownNeeds and nothing else.
	own      bool
	ownNeeds []need
	ownFresh bool

	needs []need
	// at lists where the needs must be met.
	at             []place
	scope          func() refusal
	superAdminOnly func() refusal
	held           func() refusal
	outranks       func() refusal
	protected      func() refusal
	integrity      func() refusal
}

// andHeld and andIntegrity add a check after the one that the request has for that step.
func (r *request) andHeld(check func() refusal)      { r.held = inTurn(r.held, check) }
func (r *request) andIntegrity(check func() refusal) { r.integrity = inTurn(r.integrity, check) }

func inTurn(first, second func() refusal) func() refusal {
	if first == nil {
		return second
	}
	return func() refusal {
		if refused := first(); refused.applies() {
			return refused
		}
		return second()
	}
}

// decide applies the rules in their order. The first that applies decides.
func (a *Actor) decide(r *request) Decision {
	var d Decision
	if !d.pass(stepAdmitted, a.admit(r.purpose)) || !d.pass(stepSeen, r.unseen) || !d.try(stepInvariants, r.invariant) {
		return d
	}
	rule, reason, passed := Granted, "The caller has the rights that this takes.", false
	switch {
	case a.current.SuperAdmin():
		rule, reason, passed = SuperAdmin, "A super-admin may do this.", true
	case r.own:
		rule, reason = Self, "Users may do this with their own account."
		passed = d.pass(stepPermitted, a.lacks(r.ownNeeds)) && d.try(stepUnprotected, r.protected)
	default:
		passed = d.pass(stepPermitted, a.lacksEverywhere(r.needs)) &&
			a.tryScope(&d, r) &&
			d.try(stepSuperAdmin, r.superAdminOnly) &&
			d.try(stepHeld, r.held) &&
			d.try(stepRank, r.outranks) &&
			d.try(stepUnprotected, r.protected)
	}
	if !passed || r.own && r.ownFresh && !d.pass(stepFresh, a.signInTooOld()) || !d.try(stepIntegrity, r.integrity) {
		return d
	}
	d.authorizes = r.purpose.needsUserToChange()
	return d.allow(rule, reason)
}

func (a *Actor) tryScope(d *Decision, r *request) bool {
	if !d.pass(0, a.misplaced(r)) {
		return false
	}
	if r.scope == nil && len(r.at) > 0 {
		d.passed |= stepInScope
	}
	return d.try(stepInScope, r.scope)
}

// lacks refuses a caller who does not have the needs site-wide.
func (a *Actor) lacks(needs []need) refusal { return a.lacksBy(a.current.Level, needs) }

func (a *Actor) lacksEverywhere(needs []need) refusal {
	return a.lacksBy(a.current.LevelAnywhere, needs)
}

func (a *Actor) lacksBy(levelOf func(key string) snapshot.Level, needs []need) refusal {
	for _, n := range needs {
		if levelOf(n.key) < n.level {
			return refuse(PermissionMissing, "This takes "+rights.DescribePermission(a.Snapshot, n.key, n.level)+".")
		}
	}
	return refusal{}
}

func (a *Actor) signInTooOld() refusal {
	return refuseIf(a.Now >= a.Caller.FreshUntil, FreshSignInNeeded, "This takes a sign-in from the last 15 minutes.")
}

func (a *Actor) needsAllGroups() refusal {
	return refuseIf(!a.current.ManagesAll(), OutOfScope, "This affects every group, so it takes "+snapshot.ManageAllGroups+".")
}
