package model

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
)

// What is here is only for those who may share the resource.

func (r *Resource) shareable(ctx context.Context) bool {
	return r.view.Content.May(ctx, r.view.Actor, r.facts, snapshot.Share)
}

func (r *Resource) Sharing(ctx context.Context) *policy.SharingSummary {
	if !r.shareable(ctx) {
		return nil
	}
	return new(r.view.Actor.SummarizeSharing(r.facts))
}

// ResourceGrant is access to one resource.
type ResourceGrant struct {
	User               *Contact
	Group              *Group
	Role               *Role
	RoleDeleted        bool
	View, Edit, Delete bool
}

func (r *Resource) Grants(ctx context.Context) []*ResourceGrant {
	if !r.shareable(ctx) {
		return nil
	}
	s := r.view
	return visible(r.facts.Shared().Grants, func(g snapshot.ResourceGrant) *ResourceGrant {
		s.contacts.add(g.UserID)
		role := s.Actor.Snapshot.Role(g.RoleID)
		isDeleted := g.RoleID != 0 && role == nil && s.Actor.SeesOrSaw(ids.Role.Ref(g.RoleID))
		return &ResourceGrant{s.Contact(g.UserID), s.Group(g.GroupID), s.Role(role), isDeleted, true, g.Edit, g.Delete}
	})
}

// ContentKey is access to a resource and all below it.
type ContentKey struct {
	Resource  *Resource
	User      *Contact
	Group     *Group
	Roles     []snapshot.KeyRole
	ExpiresAt *timestamp.Time
}

func (r *Resource) ContentKeys(ctx context.Context) []*ContentKey {
	if !r.shareable(ctx) {
		return nil
	}
	s := r.view
	return visible(r.facts.Shared().Keys, func(key snapshot.ContentKey) *ContentKey {
		s.contacts.add(key.UserID)
		return &ContentKey{r, s.Contact(key.UserID), s.Group(key.GroupID), key.Roles.Names(), key.ExpiresAt.Optional()}
	})
}

func (r *Resource) InheritedKeys(ctx context.Context) []*ContentKey {
	if !r.shareable(ctx) {
		return nil
	}
	snap, keys := r.view.Actor.Snapshot, []*ContentKey{}
	for above := snap.Resource(int(r.facts.ParentID)); above != nil; above = snap.Resource(int(above.ParentID)) {
		if len(above.Shared().Keys) == 0 {
			continue
		}
		if seen := r.view.Resource(ctx, above); seen != nil {
			keys = append(keys, seen.ContentKeys(ctx)...)
		}
	}
	return keys[:min(len(keys), r.view.Directory.Limits.MaxListItems)]
}
