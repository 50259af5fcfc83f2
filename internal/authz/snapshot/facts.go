// Package snapshot holds the facts that decisions need, in one immutable value with its indexes. It
// knows no rule and does no I/O. Package rights works out what the facts give to somebody.
package snapshot

import (
	"bailiwick/internal/base/rawjson"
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
	// LoginKey is the folded login. It is here only to order lists.
	LoginKey string
	// Stage is the status that a ban hides, so lifting one skips no step of registration.
	Stage              Status
	Banned             bool
	Service            bool
	SuperAdmin         bool
	MustChangePassword bool
	Deleted            bool
	Protections        Protections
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

// Assignment returns the user's assignment of a role, expired or not.
func (u *User) Assignment(roleID int) (Assignment, bool) {
	return sliceutil.Find(u.Roles, func(a Assignment) bool { return a.RoleID == roleID })
}

// MembershipKind says who put a member into a group.
type MembershipKind string

// The kinds of membership.
const (
	Assigned MembershipKind = "ASSIGNED"
	Joined   MembershipKind = "JOINED"
)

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
}

// ActiveAt reports whether the user is a member at that instant.
func (m Membership) ActiveAt(now timestamp.Time) bool {
	return m.State == Member && m.ExpiresAt.Outlasts(now)
}

// Assignment gives a user a role.
type Assignment struct {
	RoleID    int
	ExpiresAt timestamp.Time
}

// Group is a node of the group tree. A live group has only live ancestors.
type Group struct {
	ID          int
	Version     int
	ParentID    int
	Name        string
	NameKey     string
	Description string
	GroupSettings
	CreatedBy int
	CreatedAt timestamp.Time
	DeletedAt timestamp.Time
	// DeletedWith is the group whose deletion took this one along, or this one itself.
	DeletedWith int
}

// GroupSettings is how a group is joined, and what being in it means.
type GroupSettings struct {
	JoinPolicy                                                                 JoinPolicy
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled bool
}

// Role is a named set of permissions.
type Role struct {
	ID          int
	Version     int
	Key         string
	Name        string
	Description string
	// ModuleID is the module whose manifest created the role, if any.
	ModuleID    int
	Permissions Grants
	Protections Protections
}

// Profile is a set of modules that its users inherit.
type Profile struct {
	ID          int
	Version     int
	Name        string
	Description string
	Modules     []int
	DeletedAt   timestamp.Time
}

// Module is a part of the portal.
type Module struct {
	ID          int
	Key         string
	Name        string
	Description string
	URL         string
	DeletedAt   timestamp.Time
	Declarations
}

// Declarations is all that a module's manifests have declared so far.
type Declarations struct {
	Permissions   []Permission   `json:"permissions"`
	Attributes    []Attribute    `json:"attributes"`
	ResourceTypes []ResourceType `json:"resourceTypes"`
	// Roles lists the keys of the roles that the module created, even if they are gone since.
	Roles []string `json:"roles"`
	// GrantsRights is set once a manifest has declared roles or permission defaults.
	GrantsRights    bool           `json:"grantsRights"`
	DefaultSettings rawjson.Object `json:"defaultSettings"`
}

// PermissionKind tells flags from levels.
type PermissionKind string

// The kinds of permission.
const (
	FlagKind  PermissionKind = "FLAG"
	LevelKind PermissionKind = "LEVEL"
)

// Permission is one declared permission.
type Permission struct {
	Key         string         `json:"key"`
	Kind        PermissionKind `json:"kind"`
	Description *string        `json:"description"`
}

// ModuleKey returns the key of the module that declares the permission.
func (p Permission) ModuleKey() string { return ModuleKeyOf(p.Key) }

// AttributeType is the type of an attribute's values.
type AttributeType string

// The attribute types.
const (
	TextAttribute    AttributeType = "TEXT"
	NumberAttribute  AttributeType = "NUMBER"
	BooleanAttribute AttributeType = "BOOLEAN"
	DateAttribute    AttributeType = "DATE"
	ChoiceAttribute  AttributeType = "CHOICE"
)

// Attribute is a typed field that a module adds to every user.
type Attribute struct {
	Key            string        `json:"key"`
	Label          string        `json:"label"`
	Type           AttributeType `json:"type"`
	Choices        []string      `json:"choices"`
	Administrative bool          `json:"administrative"`
}

// System holds the system settings.
type System struct {
	SiteName         string `json:"siteName"`
	DefaultGroupID   int    `json:"defaultGroupId"`
	DefaultProfileID int    `json:"defaultProfileId"`
	ViewKeys         bool   `json:"viewKeys"`

	RegistrationOpen         bool `json:"registrationOpen"`
	RequireEmailVerification bool `json:"requireEmailVerification"`
	RequireApproval          bool `json:"requireApproval"`
	BasePasswordStrength     int  `json:"basePasswordStrength"`

	DefaultProtections Protections `json:"defaultProtections"`
	DefaultBypasses    Protections `json:"defaultBypasses"`
	AutoProtect        bool        `json:"autoProtect"`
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

// JoinPolicy says how people get into a group by their own choice.
type JoinPolicy string

// The join policies.
const (
	Open       JoinPolicy = "OPEN"
	Moderated  JoinPolicy = "MODERATED"
	InviteOnly JoinPolicy = "INVITE_ONLY"
	Closed     JoinPolicy = "CLOSED"
)
