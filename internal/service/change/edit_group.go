package change

import (
	"context"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
)

// SaveGroup creates or changes a group.
func (e *Edit) SaveGroup(ctx context.Context, next snapshot.Group) error {
	before := e.Actor.Snapshot.Group(next.ID)
	next.Name = strings.Clone(next.Name) // or the snapshot could hold on to a whole imported file
	if next.NameKey = text.Fold(next.Name); before != nil && *before == next {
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
	return nil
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
