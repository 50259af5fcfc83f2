// Package policy decides whether somebody may do something, as pure functions of a snapshot. It does no I/O.
//
// An Actor is one caller looking at one snapshot at one instant. Its Sees… methods say what the
// caller may know, and its May… methods what they may do; decide holds the order of the rules.
package policy

import (
	"math"
	"time"

	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/timestamp"
)

// FreshSignIn is how long after a sign-in the most sensitive changes to one's own account work.
const FreshSignIn = 15 * time.Minute

// Caller is who makes a call, and by what means. The zero value is anonymous. An OIDC flow seals it into
// a cookie, so its JSON names must stay.
type Caller struct {
	UserID int
	// TokenID is the row of the session or API token; zero for a command run at the database.
	TokenID   int
	TokenHash string
	APIToken  bool
	ReadOnly  bool
	// RequiresAs marks a back end's API token, whose checks must say whom they are about.
	RequiresAs bool
	// LandingGroupID, if not zero, is where SCIM puts users who have no other group.
	LandingGroupID int
	// CreatorIDs are the users who created or rotated this API token for somebody else.
	CreatorIDs []int `json:"Makers"`
	// Modules are the keys that the X-Module header and the token demand access to.
	Modules []string
	// ImpersonatorID is the real user behind the session, and ImpersonatorEpoch their epoch when it began.
	ImpersonatorID, ImpersonatorEpoch int
	// FreshUntil ends the time in which the sign-in counts as fresh.
	FreshUntil timestamp.Time
	// Epoch and Generation are those at which the token was last known to be alive.
	Epoch      int
	Generation int64

	Authentication
	// LacksSecondFactor is set for a person who has none. In an impersonation it is about the impersonator.
	LacksSecondFactor bool `json:",omitempty"`
	// ProvisionsFor is the key of the provider whose accounts this API token makes through SCIM.
	ProvisionsFor string `json:",omitempty"`
	// SCIMOnly marks the token of a tenant's own directory.
	SCIMOnly bool `json:",omitempty"`
}

// WithoutSession is a user acting without a session: a command, or the subject of a question.
func WithoutSession(userID int) Caller { return Caller{UserID: userID, FreshUntil: math.MaxInt64} }

// Actor is one caller looking at one snapshot at one instant. It is safe for concurrent use.
type Actor struct {
	Snapshot *snapshot.Snapshot
	Caller   Caller
	Now      timestamp.Time
	// User is nil for an anonymous caller.
	User *snapshot.User

	current *rights.Rights
	// userLevel is the highest level of admin.users in any place.
	userLevel snapshot.Level
	// mustSetUpFactor is set while a sign-in policy asks for a second factor that the caller lacks.
	mustSetUpFactor bool
	// work is set only inside Scan.
	work *budget.Work
}

// NewActor places caller in a snapshot.
func NewActor(s *snapshot.Snapshot, caller Caller, now timestamp.Time) *Actor {
	user := s.User(caller.UserID)
	// Every request makes one, so the two share an allocation.
	both := &struct {
		Actor
		rights.Rights
	}{Actor: Actor{Snapshot: s, Caller: caller, Now: now, User: user}}
	both.current = both.withTokenRights(both.Init(s, user, now))
	both.mustSetUpFactor = caller.ImpersonatorID == 0 && len(both.PoliciesAskingSecondFactor()) > 0
	both.userLevel = both.current.LevelAnywhere(snapshot.AdminUsers)
	return &both.Actor
}

// Rights returns what the actor holds now.
func (a *Actor) Rights() *rights.Rights { return a.current }

// RightsOf returns what a user holds now; nil is an anonymous caller.
func (a *Actor) RightsOf(user *snapshot.User) *rights.Rights {
	return rights.Of(a.Snapshot, user, a.Now)
}

// Is reports whether the actor is signed in as that user.
func (a *Actor) Is(userID int) bool { return a.User != nil && a.User.ID == userID }

// permanent returns the rights that the actor can give to others.
func (a *Actor) permanent() *rights.Rights {
	return a.withTokenRights(rights.Of(a.Snapshot, a.User, rights.PermanentOnly))
}

// siteWide returns the actor without their roles within groups.
func (a *Actor) siteWide() *Actor {
	if !a.current.HasRolesWithinGroups() {
		return a
	}
	narrowed := *a
	narrowed.current = a.current.SiteWide()
	narrowed.userLevel = narrowed.current.Level(snapshot.AdminUsers)
	return &narrowed
}

func (a *Actor) has(key string) bool { return a.current.Has(key) }

func (a *Actor) accesses(module *snapshot.Module) bool {
	return module != nil && module.DeletedAt == 0 && a.current.Accesses(module)
}

// purpose is what a call is for, which decides how much of the first step applies to it.
type purpose uint8

const (
	toChange                purpose = iota
	toList                          // reading that needs a signed-in caller
	toRead                          // reading that anybody may try
	toReadWithPasswordDue           // what still works while a new password or a second factor is due
	toChangeWithPasswordDue         // the same, for changes
	toChangeWithFactorDue           // a change that works while a second factor must be set up
	toChangeAnonymously             // a change that anybody may try, such as registering
	toSignIn                        // the same, whatever is due: signing in, and using a link
)

// needsUserToChange reports whether the call is a change that takes a signed-in caller.
func (p purpose) needsUserToChange() bool {
	return p == toChange || p == toChangeWithPasswordDue || p == toChangeWithFactorDue
}

// admit is the first step of every call.
func (a *Actor) admit(p purpose) refusal {
	changes := p.needsUserToChange()
	switch {
	case a.User == nil && (changes || p == toList || a.Caller.UserID != 0):
		return refuse(NotSignedIn, "You are not signed in.")
	case a.User != nil && !a.User.IsActive():
		return inactive
	case a.current.IsSuspended():
		return suspended
	}
	for _, key := range a.Caller.Modules {
		if !a.accesses(a.Snapshot.ModuleByKey(key)) {
			return refuse(ModuleAccess, "The request is bound to a module that this caller may not access.")
		}
	}
	switch {
	case (changes || p == toChangeAnonymously || p == toSignIn) && a.Caller.ReadOnly:
		return refuse(ReadOnlyToken, "This API token can only read.")
	case p == toReadWithPasswordDue || p == toChangeWithPasswordDue || p == toSignIn:
	case a.User != nil && a.User.MustChangePassword:
		return refuse(PasswordChangeRequired, "The account's password must be changed first.")
	case a.mustSetUpFactor && p != toChangeWithFactorDue:
		return refuse(FactorSetupRequired, "The sign-in policy asks for a second factor. Set up an authenticator app or a passkey first.")
	}
	return refusal{}
}

var (
	inactive  = refuse(AccountInactive, "The account is banned, deleted or not yet active.")
	suspended = refuse(AccountInactive, "This account's organisation is suspended. Ask the site's administrator to resume it.")
)

// AdmitRead guards a query that anonymous callers may try.
func (a *Actor) AdmitRead() error { return a.admit(toRead).err() }

// AdmitList guards a list of users, groups or contacts.
func (a *Actor) AdmitList() error { return a.admit(toList).err() }

// AdmitOpen guards a query that works for anybody, even while a new password is due.
func (a *Actor) AdmitOpen() error { return a.admit(toReadWithPasswordDue).err() }

// AdmitSignIn guards signing in, and using a mailed link.
func (a *Actor) AdmitSignIn() error { return a.admit(toSignIn).err() }

// AdmitMailRequest guards asking for a mailed link.
func (a *Actor) AdmitMailRequest() error { return a.admit(toChangeAnonymously).err() }

// AdmitChange is the first step of a change, for callers that want it before costly work.
func (a *Actor) AdmitChange() error { return a.admit(toChange).err() }
