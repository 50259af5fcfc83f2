package snapshot

import (
	"unique"

	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// Status is the state of an account.
type Status string

// The states of an account.
const (
	PendingVerification Status = "PENDING_VERIFICATION"
	PendingApproval     Status = "PENDING_APPROVAL"
	Active              Status = "ACTIVE"
	Banned              Status = "BANNED"
)

// User is what decisions need to know of an account. Like every fact, it is never changed once it
// is in a Snapshot.
type User struct {
	ID int
	// LoginKey is the folded login. It is here only to order lists. It is personal data, so it is left
	// out wherever rights are encoded.
	LoginKey string `json:"-"`
	// Stage is the status that a ban hides, so lifting one skips no step of registration.
	Stage              Status
	Banned             bool
	Service            bool
	SuperAdmin         bool
	MustChangePassword bool
	Deleted            bool
	// DeletedWith is the tenant whose deletion took the account along.
	DeletedWith int32
	Protections Protections
	// Bypasses counts only with OwnBypasses; otherwise the default list applies.
	Bypasses    Protections
	OwnBypasses bool
	ProfileID   int
	Clearance   Clearance
	// CredentialEpoch moves whenever one of the user's sessions or tokens ends or changes.
	CredentialEpoch int
	Memberships     []Membership
	Roles           []Assignment
	Permissions     Grants
	Managed         []int
	Reachable       []int
	Overrides       map[int]bool
}

// Status returns the state of the account.
func (u *User) Status() Status {
	if u.Banned {
		return Banned
	}
	return u.Stage
}

// IsActive reports whether the account may be used.
func (u *User) IsActive() bool { return !u.Deleted && u.Status() == Active }

// Membership returns the user's membership of a group, expired or not.
func (u *User) Membership(groupID int) (Membership, bool) {
	return sliceutil.Find(u.Memberships, func(m Membership) bool { return m.GroupID == groupID })
}

// Assignment returns the user's assignment of a role within a group, or for zero site-wide, expired or not.
func (u *User) Assignment(roleID, within int) (Assignment, bool) {
	return sliceutil.Find(u.Roles, Assignment{RoleID: roleID, Within: within}.IsSameRole)
}

// MembershipKind says who put a member into a group.
type MembershipKind string

// The kinds of membership.
const (
	Assigned MembershipKind = "ASSIGNED"
	Joined   MembershipKind = "JOINED"
	// Guest is like Assigned, but gives the group's administrators no rights over the account.
	Guest MembershipKind = "GUEST"
)

// IsGiven reports whether an administrator made the membership. Only those count for the groups above, and give roles.
func (k MembershipKind) IsGiven() bool { return k == Assigned || k == Guest }

// MembershipState says how far a membership has come.
type MembershipState string

// The states of a membership.
const (
	Requested MembershipState = "REQUESTED"
	Invited   MembershipState = "INVITED"
	Member    MembershipState = "ACTIVE"
)

// Membership ties a user to a group.
type Membership struct {
	ID        int
	GroupID   int
	Kind      MembershipKind
	State     MembershipState
	ExpiresAt timestamp.Time
	Source    Provider
	// PendingSince is when the user asked, or was invited. It is zero for a member.
	PendingSince timestamp.Time
}

// ActiveAt reports whether the user is a member at that instant.
func (m Membership) ActiveAt(now timestamp.Time) bool {
	return m.State == Member && m.ExpiresAt.Outlasts(now)
}

// Assignment gives a role to a user or a group.
type Assignment struct {
	RoleID int `json:"role"`
	// Within is the group at and below which the role counts, or zero if it is site-wide.
	Within    int            `json:"within,omitempty"`
	ExpiresAt timestamp.Time `json:"expiresAt,omitempty"`
	Source    Provider       `json:"source,omitzero"`
}

// IsSameRole reports whether both give the same role in the same place.
func (a Assignment) IsSameRole(other Assignment) bool {
	return a.RoleID == other.RoleID && a.Within == other.Within
}

// Landmarks among the clearance levels.
const (
	BasicClearance     = 1
	ExecutiveClearance = 5
	TopClearance       = 9
)

// Clearance is how restricted the content is that a user may view.
type Clearance struct {
	Level     int
	ExpiresAt timestamp.Time
	// HomeSiteID, if not zero, is the only site on which the clearance counts.
	HomeSiteID int
	HomeSite   string
}

// Override is a user's own setting for access to a module. It is the API's ModuleAccess.
type Override string

// The overrides.
const (
	Allow   Override = "ALLOW"
	Deny    Override = "DENY"
	Inherit Override = "INHERIT"
)

// Override returns the user's override for a module.
func (u *User) Override(moduleID int) Override {
	switch allowed, overridden := u.Overrides[moduleID]; {
	case !overridden:
		return Inherit
	case allowed:
		return Allow
	}
	return Deny
}

// Provider is the identity provider whose mapping gave a membership or a role, and so may take it
// back. The zero value is none. It is one word wide, as there may be millions of memberships.
type Provider struct{ key unique.Handle[string] }

// ProviderOf returns the provider with a key, or none for "".
func ProviderOf(key string) Provider {
	if key == "" {
		return Provider{}
	}
	return Provider{unique.Make(key)}
}

// Key returns the provider's key, or "".
func (p Provider) Key() string {
	if p == (Provider{}) {
		return ""
	}
	return p.key.Value()
}

// MarshalText writes the key.
func (p Provider) MarshalText() ([]byte, error) { return []byte(p.Key()), nil }

// GobEncode writes the key too.
func (p Provider) GobEncode() ([]byte, error) { return p.MarshalText() }

// GobDecode reads it.
func (p *Provider) GobDecode(key []byte) error {
	*p = ProviderOf(string(key))
	return nil
}
