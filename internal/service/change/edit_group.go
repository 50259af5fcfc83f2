package change

import (
	"cmp"
	"context"
	"reflect"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// SaveGroup creates or changes a group.
func (e *Edit) SaveGroup(ctx context.Context, next snapshot.Group) error {
	before := e.Actor.Snapshot.Group(next.ID)
	next.SetName(strings.Clone(next.Name)) // or the snapshot could hold on to a whole imported file
	if reflect.DeepEqual(before, &next) {
		return nil
	}
	if before == nil {
		next.CreatedBy, next.CreatedAt = e.caller.UserID, e.Now
	}
	if err := e.assignID(ctx, ids.Group, &next.ID); err != nil {
		return err
	}
	next.Version++
	recordFact(e, &e.facts.Groups, &e.pending.Groups, ids.Group.Ref(next.ID), before, &next)
	if before == nil && next.Roles == nil && e.Action != audit.Install {
		// An import may create very many.
		catalog := e.catalog
		e.addEntry(ids.Group.Ref(next.ID), nil).Describe = func() audit.Changes {
			return compareAll(describeGroup(catalog, nil), describeGroup(catalog, &next))
		}
		return nil
	}
	e.log(ids.Group.Ref(next.ID), compareAll(describeGroup(e.Actor.Snapshot, before), describeGroup(e.Actor.Snapshot, &next)))
	if before != nil && before.DeletedAt != next.DeletedAt {
		e.logMembers(&next)
	}
	return nil
}

// logMembers logs that a deleted group's members lose it, and that a restored one's get it back.
func (e *Edit) logMembers(group *snapshot.Group) {
	snap := e.Actor.Snapshot
	before, after := []string{}, []string{ids.Group.Format(group.ID)}
	if group.DeletedAt != 0 {
		before, after = after, before
	}
	for _, id := range snap.GroupMembers(group.ID) {
		if m, _ := snap.User(id).Membership(group.ID); m.ActiveAt(e.Now) {
			if entry := e.logSideEffect(audit.ChangeUserGroups, id, "groups", before, after); m.Kind == snapshot.Guest {
				entry.GuestGroups = []int{group.ID}
			}
		}
	}
}

// EraseGroup blanks a tenant's group, and the values that the log has of it. Its row stays, as resources may name it.
func (e *Edit) EraseGroup(group *snapshot.Group) {
	next := snapshot.Group{
		ID: group.ID, Version: group.Version + 1, ParentID: group.ParentID, CreatedAt: group.CreatedAt, DeletedAt: cmp.Or(group.DeletedAt, e.Now),
		GroupSettings: snapshot.GroupSettings{JoinPolicy: snapshot.Closed, Private: group.Private},
		Tenancy:       snapshot.Tenancy{IsTenant: group.IsTenant, Suspended: group.IsTenant}, Erased: true,
	}
	recordFact(e, &e.facts.Groups, &e.pending.Groups, ids.Group.Ref(group.ID), group, &next)
	e.addEntry(ids.Group.Ref(group.ID), nil).Erases = true
	e.eraseSignIn(group.ID)
	for _, id := range e.Actor.Snapshot.OwnedRoles(group.ID) {
		e.removeRole(e.Actor.Snapshot.Role(id))
	}
	for id := range e.Actor.Snapshot.OwnedRoleIDLimit() {
		if e.Actor.Snapshot.RoleOwner(id) == group.ID {
			e.addEntry(ids.Role.Ref(id), nil).Erases = true
		}
	}
}

func describeGroup(s *snapshot.Snapshot, g *snapshot.Group) object {
	if g == nil {
		// A creation logs these only if they are set.
		return object{"isTenant": false, "suspended": false, "roles": []object{}, "secondFactor": "OPTIONAL", "providerOnly": false}
	}
	return object{
		"name": g.Name, "description": g.Description, "parent": optionalID(ids.Group, g.ParentID), "givesReach": g.GivesReach,
		"joinPolicy": g.JoinPolicy, "autoJoin": g.AutoJoin, "private": g.Private, "homepagePublic": g.HomepagePublic,
		"membersCanEdit": g.MembersCanEdit, "feedEnabled": g.FeedEnabled, "isTenant": g.IsTenant, "suspended": g.Suspended,
		"profile": optionalID(ids.Profile, g.ProfileID), "roles": DescribeRoles(s, g.Roles),
		"secondFactor": g.SignIn.SecondFactor.Name(), "providerOnly": g.SignIn.ProviderOnly,
	}
}
