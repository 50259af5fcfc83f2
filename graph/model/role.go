package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// Role comes straight from the snapshot.
type Role struct {
	view  *RequestView
	facts *snapshot.Role
}

// Role shows a role if the actor sees it.
func (s *RequestView) Role(facts *snapshot.Role) *Role {
	if !s.Actor.SeesRole(facts) {
		return nil
	}
	return &Role{s, facts}
}

// Roles lists the roles that the actor sees.
func (s *RequestView) Roles(ctx context.Context, filter policy.RoleFilter) ([]*Role, error) {
	roles, err := policy.Scan(ctx, s.Actor, func(a *policy.Actor) []*snapshot.Role { return a.Roles(filter) })
	return visible(roles, func(facts *snapshot.Role) *Role { return &Role{s, facts} }), err
}

func (r *Role) ID() string           { return ids.Role.Format(r.facts.ID) }
func (r *Role) Version() int         { return r.facts.Version }
func (r *Role) Key() string          { return r.facts.Key }
func (r *Role) Name() string         { return r.facts.Name }
func (r *Role) Description() *string { return text.Optional(r.facts.Description) }
func (r *Role) BuiltIn() bool        { return r.facts.BuiltIn() }
func (r *Role) ViewerCan() []capability.ItemAction {
	return capability.AllowedOnRole(r.view.Actor, r.facts)
}

func (r *Role) Permissions() []rights.PermissionGrant {
	if !r.view.Actor.SeesRolePermissions(r.facts) {
		return nil
	}
	return rights.List(r.view.Actor.Snapshot, r.facts.Permissions, false)
}

// RoleAssignment is a role that a user or a group has.
type RoleAssignment struct {
	Role        *Role
	Within, Via *Group
	ExpiresAt   *timestamp.Time
}

func (s *RequestView) roleAssignment(h rights.Holding) *RoleAssignment {
	if !s.Actor.SeesHolding(h) {
		return nil
	}
	return &RoleAssignment{s.Role(h.Role), s.Group(h.Within), s.Group(h.Via), h.ExpiresAt.Optional()}
}
