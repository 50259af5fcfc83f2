package model

import (
	"cmp"
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/directory"
)

// This file has the fields about tenants, and about roles in their places.

func (u *User) RoleAssignments() []*RoleAssignment {
	return visible(rights.Listed(u.view.Actor.Snapshot, u.facts, u.view.Actor.Now), u.view.roleAssignment)
}

func (u *User) Tenant() *Group { return u.view.Group(u.view.Actor.Snapshot.HomeOf(u.facts)) }

func (v *Viewer) Tenants() []*Group { return visible(v.view.Actor.Rights().Tenants(), v.view.Group) }

func (v *Viewer) Administers() []*Group {
	return visible(v.view.Actor.Rights().AdministeredPlaces(), v.view.Group)
}

func (g *Group) IsTenant() bool  { return g.facts.IsTenant }
func (g *Group) Suspended() bool { return g.facts.Suspended }
func (g *Group) Tenant() *Group  { return g.view.Group(g.view.Actor.Snapshot.TenantOf(g.facts.ID)) }

func (g *Group) Profile() *Profile {
	return g.view.Profile(g.view.Actor.Snapshot.Profile(g.facts.ProfileID))
}

func (g *Group) Roles() []*RoleAssignment {
	if !g.view.Actor.SeesCarriedRoles(g.facts.ID) {
		return nil
	}
	return visible(rights.AsHoldings(g.view.Actor.Snapshot, g.facts.Roles, g.facts.ID), g.view.roleAssignment)
}

func (m *Membership) Roles() []*RoleAssignment {
	view, groupID := m.Group.view, m.Group.facts.ID
	if m.Member == nil || !view.Actor.SeesRolesOfMember(m.Member.userID, groupID) {
		return nil
	}
	snap := view.Actor.Snapshot
	top := cmp.Or(snap.TenantOf(groupID), groupID)
	return visible(rights.Listed(snap, snap.User(m.Member.userID), view.Actor.Now), func(h rights.Holding) *RoleAssignment {
		if !snap.GroupIsWithin(h.Within, top) {
			return nil
		}
		return view.roleAssignment(h)
	})
}

func (m *Membership) InvitedEmail(ctx context.Context) (*string, error) {
	view, groupID := m.Group.view, m.Group.facts.ID
	if m.Kind != snapshot.Guest || m.Member == nil || !view.Actor.Is(m.Member.userID) && !view.Actor.Rights().UserScope().Contains(groupID) {
		return nil, nil
	}
	accepted, err := view.accepted.load(ctx, m.Member.userID, &view.guests, view.Directory.AcceptedInvitations)
	return text.Optional(directory.InvitedAddress(view.Actor, accepted, groupID)), err
}

func (r *Role) Owner() *Group { return r.view.Group(r.facts.OwnerID) }

func (r *Role) CheckAssign(within *string) *policy.Decision {
	return new(r.view.Actor.MayAssignRole(r.facts, ids.Group.ParseOptional(within)))
}

func (r *Resource) Within() *Group {
	return r.view.Group(r.view.Actor.Snapshot.GroupOfResource(r.facts))
}

func (r *Resource) WithinInherited() bool { return r.facts.WithinID == 0 && r.Within() != nil }
