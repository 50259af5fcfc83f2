package change

import (
	"context"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// SaveGroup creates or changes a group.
func (e *Edit) SaveGroup(ctx context.Context, next snapshot.Group) error {
	before := e.Actor.Snapshot.Group(next.ID)
	next.SetName(strings.Clone(next.Name)) // or the snapshot could hold on to a whole imported file
	if before != nil && *before == next {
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
	e.log(ids.Group.Ref(next.ID), compareAll(describeGroup(before), describeGroup(&next)))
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
			e.logSideEffect(audit.ChangeUserGroups, id, "groups", before, after)
		}
	}
}

func describeGroup(g *snapshot.Group) object {
	if g == nil {
		return nil
	}
	return object{
		"name": g.Name, "description": g.Description, "parent": optionalID(ids.Group, g.ParentID), "givesReach": g.GivesReach,
		"joinPolicy": g.JoinPolicy, "autoJoin": g.AutoJoin, "private": g.Private, "homepagePublic": g.HomepagePublic,
		"membersCanEdit": g.MembersCanEdit, "feedEnabled": g.FeedEnabled,
	}
}
