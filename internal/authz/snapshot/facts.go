// Package snapshot holds the facts that decisions need, in one immutable value with its indexes. It
// knows no rule and does no I/O. Package rights works out what the facts give to somebody.
package snapshot

import (
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// Group is a node of the group tree. A live group has only live ancestors.
type Group struct {
	ID       int
	Version  int
	ParentID int
	Name     string
	// NameKey is for looking the group up, and SearchKey for searching and sorting. SetName sets them.
	NameKey, SearchKey string
	Description        string
	GroupSettings
	Tenancy
	// Roles are held by the assigned members and guests of this group and of those below it.
	Roles     []Assignment
	CreatedBy int
	CreatedAt timestamp.Time
	DeletedAt timestamp.Time
	// DeletedWith is the group whose deletion took this one along, or this one itself.
	DeletedWith int
	// Erased marks what is left of an erased tenant's group. Resources may still name it, but nobody sees it.
	Erased bool
	// Origin is how the import of a realm knows a group that it has made.
	Origin string
}

// Tenancy is what marks a group as a customer. Tenants do not nest.
type Tenancy struct {
	IsTenant, Suspended bool
	// ProfileID gives its modules to all who belong to the tenant.
	ProfileID int
	SignIn    SignInPolicy
}

// GroupSettings is how a group is joined, and what being in it means.
type GroupSettings struct {
	JoinPolicy                                                                 JoinPolicy
	GivesReach, AutoJoin, Private, HomepagePublic, MembersCanEdit, FeedEnabled bool
}

// AcceptsJoins reports whether people can join the group, or ask to, without an invitation.
func (g GroupSettings) AcceptsJoins() bool { return g.JoinPolicy == Open || g.JoinPolicy == Moderated }

// Role is a named set of permissions.
type Role struct {
	ID          int
	Version     int
	Key         string
	Name        string
	Description string
	// ModuleID is the module whose manifest created the role, if any.
	ModuleID int
	// OwnerID is the group that owns the role, if any. Its key then starts with that group's id and a slash.
	OwnerID     int
	Permissions Grants
	Protections Protections
	// Deleted marks what is left of a deleted role that had an owner, whose log must stay that owner's.
	Deleted bool
	// Origin is set if the import of a realm made the role.
	Origin RoleOrigin
}

// RoleOrigin is what a role was in Keycloak. Client is empty for a realm role.
type RoleOrigin struct{ Realm, Client, Name string }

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

	SignIn SignInPolicy `json:"signIn,omitzero"`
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

// SetName sets the group's name, and the keys that follow from it.
func (g *Group) SetName(name string) {
	g.Name, g.NameKey, g.SearchKey = name, text.Fold(name), text.SearchKey(name)
}
