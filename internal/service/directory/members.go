package directory

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/paging"
)

// MemberFilter selects a group's members.
type MemberFilter struct {
	Kind             *snapshot.MembershipKind
	IncludeSubgroups bool
	State            snapshot.MembershipState
	Search           *string
}

// Member is a person, and the membership that puts them into a list.
type Member struct {
	Row        *ent.User
	Membership snapshot.Membership
}

// memberSet is one group's members, before the search.
type memberSet struct {
	userIDs      []int
	membershipOf func(userID int) snapshot.Membership
}

// Members lists, by name, the members of each of the groups that the actor may know of. All the lists
// together take at most two statements.
func (s *Service) Members(
	ctx context.Context, actor *policy.Actor, groupIDs []int, filter MemberFilter, page paging.Request,
) (map[int]paging.List[Member], error) {
	window, err := page.Window(contactOrder.Order, s.Limits)
	words, searchErr := s.searchWords(filter.Search)
	if err = apperr.First(actor.AdmitList(), err, searchErr); err != nil {
		return nil, err
	}
	everybody := &snapshot.IDSet{}
	sets, err := policy.Scan(ctx, actor, func(a *policy.Actor) map[int]memberSet {
		sets := make(map[int]memberSet, len(groupIDs))
		for _, groupID := range groupIDs {
			members, membershipOf := a.Members(groupID, filter.IncludeSubgroups, filter.State)
			otherKind := func(id int) bool { return filter.Kind != nil && membershipOf(id).Kind != *filter.Kind }
			sets[groupID] = memberSet{slices.DeleteFunc(slices.Collect(members.All()), otherKind), membershipOf}
			for _, id := range sets[groupID].userIDs {
				everybody.Add(id)
			}
		}
		return sets
	})
	if err != nil {
		return nil, err
	}
	lists := make(map[int]paging.List[Member], len(sets))
	shared := &memberPages{service: s, window: window, words: words, sets: sets, everybody: everybody}
	for groupID, set := range sets {
		list := shared.listOf(groupID)
		if len(sets) == 1 {
			// The database can then stop at a full page.
			list, err = s.Contacts(everybody, filter.Search, page)
		}
		lists[groupID] = paging.Convert(list, func(row *ent.User) Member { return Member{row, set.membershipOf(row.ID)} })
	}
	return lists, err
}

// memberPages reads the names of all the groups' members once, and then the rows that are on any page.
type memberPages struct {
	service   *Service
	window    paging.Window
	words     []string
	sets      map[int]memberSet
	everybody *snapshot.IDSet

	readNames, readPages sync.Once
	// names has the sort key of each member whom the search matches.
	names             map[int]string
	pages             map[int]paging.Page[int]
	rows              map[int]*ent.User
	namesErr, rowsErr error
}

func (m *memberPages) listOf(groupID int) paging.List[*ent.User] {
	return paging.List[*ent.User]{
		Count: func(ctx context.Context) (int, error) {
			if len(m.words) == 0 {
				return len(m.sets[groupID].userIDs), nil
			}
			matching, err := m.matching(ctx, groupID)
			return len(matching), err
		},
		Page: func(ctx context.Context) (paging.Page[*ent.User], error) {
			m.readPages.Do(func() { m.rowsErr = m.cutPages(ctx) })
			page := m.pages[groupID]
			// Somebody who was erased between the two statements still has their place on the page.
			rows := sliceutil.Map(page.Items, func(id int) *ent.User { return cmp.Or(m.rows[id], &ent.User{ID: id}) })
			return paging.Page[*ent.User]{Items: rows, HasNext: page.HasNext, HasPrevious: page.HasPrevious, Cursor: page.Cursor}, m.rowsErr
		},
	}
}

func (m *memberPages) matching(ctx context.Context, groupID int) ([]int, error) {
	m.readNames.Do(func() {
		var rows []struct {
			ID      int    `json:"id"`
			NameKey string `json:"name_key"`
		}
		query := m.service.searchUsers(m.everybody, user.FieldNameKey, m.words).Select(user.FieldID, user.FieldNameKey)
		_, m.namesErr = budget.Query(ctx, m.everybody.Len(), func(ctx context.Context) (any, error) { return nil, query.Scan(ctx, &rows) })
		m.names = make(map[int]string, len(rows))
		for _, row := range rows {
			m.names[row.ID] = row.NameKey
		}
	})
	return slices.DeleteFunc(slices.Clone(m.sets[groupID].userIDs), func(id int) bool {
		_, matches := m.names[id]
		return !matches
	}), m.namesErr
}

func (m *memberPages) cutPages(ctx context.Context) (err error) {
	var shown []int
	m.pages = map[int]paging.Page[int]{}
	for groupID := range m.sets {
		matching, err := m.matching(ctx, groupID)
		if err == nil {
			m.pages[groupID], err = paging.InMemory(m.window, matching, func(id int) (string, int) { return m.names[id], id }).Page(ctx)
		}
		if err != nil {
			return err
		}
		shown = append(shown, m.pages[groupID].Items...)
	}
	m.rows, err = m.service.Rows(ctx, shown)
	return err
}
