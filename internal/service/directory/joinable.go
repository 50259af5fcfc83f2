package directory

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/paging"
)

// JoinableGroups lists by name the groups that the actor is not in, and may join or ask to join.
func (s *Service) JoinableGroups(
	ctx context.Context, actor *policy.Actor, search *string, page paging.Request,
) (list paging.List[*snapshot.Group], err error) {
	window, err := page.Window(paging.Order{List: "groups"}, s.Limits)
	if err = apperr.First(actor.AdmitList(), err); err != nil {
		return list, err
	}
	groups, err := policy.Scan(ctx, actor, func(a *policy.Actor) []*snapshot.Group {
		return a.Groups(policy.GroupFilter{
			Search: text.SearchKey(text.OrEmpty(search)), Deleted: new(false),
			Keep: func(g *snapshot.Group) bool { return capability.DecideOnGroup(actor, g.ID, "JOIN").Allowed },
		})
	})
	return paging.InMemory(window, groups, func(g *snapshot.Group) (string, int) { return g.SearchKey, g.ID }), err
}
