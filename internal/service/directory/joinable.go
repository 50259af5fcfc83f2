package directory

import (
	"slices"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/paging"
)

// JoinableGroups lists by name the groups that the actor is not in, and may join or ask to join.
func (s *Service) JoinableGroups(actor *policy.Actor, search *string, page paging.Request) (list paging.List[*snapshot.Group], err error) {
	window, err := page.Window(paging.Order{List: "groups"}, s.Limits)
	if err = apperr.First(actor.AdmitList(), err); err != nil {
		return list, err
	}
	seen := actor.Groups(policy.GroupFilter{Search: text.SearchKey(text.OrEmpty(search)), Deleted: new(false)})
	groups := slices.DeleteFunc(seen, func(g *snapshot.Group) bool { return !capability.DecideOnGroup(actor, g.ID, "JOIN").Allowed })
	return paging.InMemory(window, groups, func(g *snapshot.Group) (string, int) { return g.SearchKey, g.ID }), nil
}
