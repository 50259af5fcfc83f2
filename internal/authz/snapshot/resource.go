package snapshot

import (
	"slices"
	"strings"

	"bailiwick/internal/base/timestamp"
)

// Resource is a node of the content tree. There may be millions, so it is small, and its title and
// address stay in SQL.
type Resource struct {
	Key       string
	CreatedAt timestamp.Time
	// Sharing is nil for most resources.
	Sharing                       *Sharing
	ID, ParentID, OwnerID, TypeID int32
	// WithinID is the resource's own group, or zero if it takes that of its parent.
	WithinID  int32
	Clearance uint8
	Public    bool
}

// Sharing is who has been let in. A grant outlives its holder, so that the resource stays shut.
type Sharing struct {
	Groups []int           `json:"groups,omitempty"`
	Grants []ResourceGrant `json:"grants,omitempty"`
	Keys   []ContentKey    `json:"keys,omitempty"`
}

// Shared returns the resource's sharing, or an empty one.
func (r *Resource) Shared() (s Sharing) {
	if r != nil && r.Sharing != nil {
		s = *r.Sharing
	}
	return s
}

// Holder is a user, a group or a role. Exactly one of its ids is set.
type Holder struct {
	UserID  int `json:"user,omitempty"`
	GroupID int `json:"group,omitempty"`
	RoleID  int `json:"role,omitempty"`
}

// ResourceGrant lets its holder view one resource, and perhaps edit or delete it.
type ResourceGrant struct {
	Holder
	Edit   bool `json:"edit,omitempty"`
	Delete bool `json:"delete,omitempty"`
}

// ContentKey ties its holder to a resource and all below it. Without roles it is a view key.
type ContentKey struct {
	Holder
	Roles     KeyRoles       `json:"roles"`
	ExpiresAt timestamp.Time `json:"expiresAt,omitempty"`
}

// KeyRole is one thing that a key allows.
type KeyRole string

// KeyRoles is a set of them. Its bits are stored.
type KeyRoles uint8

// The roles of a key.
const (
	KeyEditor KeyRoles = 1 << iota
	KeyDesigner
	KeyAdministrator
	KeyReviewer
	KeyOwner
)

var keyRoleNames = []KeyRole{"EDITOR", "DESIGNER", "ADMINISTRATOR", "REVIEWER", "OWNER"}

// KeyRolesOf makes a set.
func KeyRolesOf(names []KeyRole) KeyRoles { return KeyRoles(bitsOf(keyRoleNames, names)) }

// Names lists the set.
func (k KeyRoles) Names() []KeyRole { return namesOf(keyRoleNames, uint8(k)) }

// ResourceAction is something done with a resource.
type ResourceAction string

// The actions.
const (
	View      ResourceAction = "VIEW"
	Create    ResourceAction = "CREATE"
	Edit      ResourceAction = "EDIT"
	Configure ResourceAction = "CONFIGURE"
	Delete    ResourceAction = "DELETE"
	Publish   ResourceAction = "PUBLISH"
	Review    ResourceAction = "REVIEW"
	Share     ResourceAction = "SHARE"
)

// ResourceActions lists every action.
var ResourceActions = []ResourceAction{View, Create, Edit, Configure, Delete, Publish, Review, Share}

// Word is the action as the last part of its permission's key.
func (a ResourceAction) Word() string { return strings.ToLower(string(a)) }

// ContentKind decides which key roles apply to a type.
type ContentKind string

// The kinds of content.
const (
	Editorial   ContentKind = "EDITORIAL"
	Design      ContentKind = "DESIGN"
	Contributed ContentKind = "CONTRIBUTED"
)

// PageType is the key of the built-in resource type.
const PageType = "content.page"

// TypesPerModule bounds a module's resource types. A type's stored id is its module's id times this,
// plus its place in the module's list, which only ever grows.
const TypesPerModule = 1024

// ResourceType is a kind of resource that a module declares.
type ResourceType struct {
	Key      string      `json:"key"`
	Kind     ContentKind `json:"kind"`
	PageLike bool        `json:"pageLike"`

	id   int32
	live bool
	// flags holds the key of each action's permission, in the order of ResourceActions.
	flags []string
}

// ID returns the number by which resources refer to the type.
func (t *ResourceType) ID() int32 { return t.id }

// Permission returns the key of the permission for an action, or "" if the type's module is deleted.
func (t *ResourceType) Permission(action ResourceAction) string {
	if i := slices.Index(ResourceActions, action); i >= 0 && t.live {
		return t.flags[i]
	}
	return ""
}
