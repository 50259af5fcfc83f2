package directory

import (
	"cmp"
	"context"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// maxSearchWords bounds the conditions that one search adds to a query.
const maxSearchWords = 10

// UserOrder is what a list of users is sorted by.
type UserOrder string

// SortDirection is ASC or DESC.
type SortDirection string

type userOrder struct {
	paging.Order
	position func(*ent.User) paging.Position
}

func byText(column string, nullable bool, key func(*ent.User) string) userOrder {
	return userOrder{paging.Order{List: "users", Column: column, Nullable: nullable}, func(row *ent.User) paging.Position {
		if nullable {
			return paging.Position{Text: text.Optional(key(row)), ID: row.ID}
		}
		return paging.Position{Text: new(key(row)), ID: row.ID}
	}}
}

func byTime(column string, nullable bool, key func(*ent.User) timestamp.Time) userOrder {
	return userOrder{paging.Order{List: "users", Column: column, Numeric: true, Nullable: nullable}, func(row *ent.User) paging.Position {
		return paging.Position{Number: (*int64)(key(row).Optional()), ID: row.ID}
	}}
}

var contactOrder = func() userOrder {
	order := userOrders["DISPLAY_NAME"]
	order.List = "contacts"
	return order
}()

var userOrders = map[UserOrder]userOrder{
	"LOGIN":           byText(user.FieldLoginKey, false, func(row *ent.User) string { return row.LoginKey }),
	"EMAIL":           byText(user.FieldEmailKey, true, func(row *ent.User) string { return row.EmailKey }),
	"DISPLAY_NAME":    byText(user.FieldNameKey, false, func(row *ent.User) string { return row.NameKey }),
	"CREATED_AT":      byTime(user.FieldCreatedAt, false, func(row *ent.User) timestamp.Time { return row.CreatedAt }),
	"LAST_SIGN_IN_AT": byTime(user.FieldLastSignInAt, true, func(row *ent.User) timestamp.Time { return row.LastSignInAt }),
}

// Users lists the users that the actor sees. If columns are named, the rows may hold no others.
func (s *Service) Users(
	ctx context.Context, actor *policy.Actor, filter UserFilter, by UserOrder, direction SortDirection,
	page paging.Request, columns ...string,
) (list paging.List[*ent.User], err error) {
	order, known := userOrders[by]
	if !known {
		return list, apperr.Invalidf("orderBy", "There is no such order.")
	}
	order.Descending = direction == "DESC"
	facts, err := s.policyFilter(ctx, actor, filter)
	if err != nil {
		return list, err
	}
	window, err := page.Window(order.Order, s.Limits)
	if _, _, onward := window.Onward(); err != nil || !onward || by != "LOGIN" || text.OrEmpty(filter.Search) != "" {
		set, err := actor.ScanUsers(ctx, facts)
		if err != nil {
			return list, err
		}
		return s.listUsers(set, order, user.FieldSearchText, filter.Search, page)
	}
	list.Count = func(ctx context.Context) (int, error) {
		return policy.Scan(ctx, actor, func(a *policy.Actor) int { return a.Users(facts).Len() })
	}
	list.Page = func(ctx context.Context) (paging.Page[*ent.User], error) {
		return s.pageByLogin(ctx, actor, facts, window, columns)
	}
	return list, nil
}

// pageByLogin finds the usual page in the snapshot, so that SQL reads only the rows that are on it.
func (s *Service) pageByLogin(
	ctx context.Context, actor *policy.Actor, facts policy.UserFilter, window paging.Window, columns []string,
) (paging.Page[*ent.User], error) {
	after, count, _ := window.Onward()
	after = cmp.Or(after, &paging.Position{Text: new("")})
	found, err := policy.Scan(ctx, actor, func(a *policy.Actor) []*snapshot.User {
		return a.FirstByLogin(facts, *after.Text, after.ID, count)
	})
	if err != nil {
		return paging.Page[*ent.User]{}, err
	}
	userIDs := make([]int, len(found))
	for i, u := range found {
		userIDs[i] = u.ID
	}
	rows, err := s.rows(ctx, userIDs, columns)
	// Cursors take the login from the snapshot too, as a row may have changed or gone since.
	var items []*ent.User
	for _, id := range userIDs[:min(len(userIDs), count-1)] {
		if rows[id] != nil {
			items = append(items, rows[id])
		}
	}
	page := paging.Cut(window, items, func(row *ent.User) paging.Position {
		return paging.Position{Text: &actor.Snapshot.User(row.ID).LoginKey, ID: row.ID}
	})
	page.HasNext = len(found) == count
	return page, err
}

// UserSet returns the users that the actor sees and the filter, but for its search, matches.
func (s *Service) UserSet(ctx context.Context, actor *policy.Actor, filter UserFilter) (*snapshot.IDSet, error) {
	facts, err := s.policyFilter(ctx, actor, filter)
	if err != nil {
		return nil, err
	}
	return actor.ScanUsers(ctx, facts)
}

// EachPage hands use the rows of a UserSet that a search matches, in order of login, a page at a
// time. It holds no connection in between, and calls use at least once.
func (s *Service) EachPage(ctx context.Context, set *snapshot.IDSet, search *string, use func([]*ent.User) error) error {
	for request := (paging.Request{First: &s.Limits.MaxPageSize}); ; {
		list, err := s.listUsers(set, userOrders["LOGIN"], user.FieldSearchText, search, request)
		if err != nil {
			return err
		}
		page, err := list.Page(ctx)
		if err == nil {
			err = use(page.Items)
		}
		if err != nil || !page.HasNext {
			return err
		}
		request.After = new(page.Cursor(len(page.Items) - 1))
	}
}

// Contacts lists, by name, the people in a set that the policy gave. The search reads only their
// names, since nothing else may be known of a contact.
func (s *Service) Contacts(set *snapshot.IDSet, search *string, page paging.Request) (paging.List[*ent.User], error) {
	return s.listUsers(set, contactOrder, user.FieldNameKey, search, page)
}

func (s *Service) listUsers(
	set *snapshot.IDSet, order userOrder, searched string, search *string, page paging.Request,
) (list paging.List[*ent.User], err error) {
	window, err := page.Window(order.Order, s.Limits)
	words, searchErr := s.searchWords(search)
	if err = apperr.First(err, searchErr); err != nil {
		return list, err
	}
	query := func() *ent.UserQuery { return s.searchUsers(set, searched, words) }
	list.Count = func(ctx context.Context) (int, error) {
		if len(words) == 0 {
			return set.Len(), nil
		}
		return budget.Query(ctx, set.Len(), query().Count)
	}
	list.Page = func(ctx context.Context) (paging.Page[*ent.User], error) {
		cut := window.Select
		if len(words) > 0 {
			cut = window.SelectScanning
		}
		rows, err := budget.Query(ctx, set.Len(), query().Where(cut).All)
		return paging.Cut(window, rows, order.position), err
	}
	return list, nil
}

func (s *Service) searchWords(search *string) ([]string, error) {
	check := s.Limits.Text()
	words := strings.Fields(text.SearchKey(check.Line("search", text.OrEmpty(search))))
	if len(words) > maxSearchWords {
		return nil, apperr.Invalidf("search", "A search has at most %d words.", maxSearchWords)
	}
	return words, check.Err
}

func (s *Service) searchUsers(set *snapshot.IDSet, searched string, words []string) *ent.UserQuery {
	query := s.Runner.Store.Client.User.Query()
	for _, word := range words {
		query.Where(db.Containing(searched, word))
	}
	return query.Where(db.InSet(user.FieldID, set))
}

// Rows reads the rows of several users. The caller shows of each only what the policy lets it.
func (s *Service) Rows(ctx context.Context, userIDs []int) (map[int]*ent.User, error) {
	return s.rows(ctx, userIDs, nil)
}

func (s *Service) rows(ctx context.Context, userIDs []int, columns []string) (map[int]*ent.User, error) {
	rows, err := s.Runner.Store.Client.User.Query().Where(db.Among(user.FieldID, userIDs)).Select(columns...).All(ctx)
	found := make(map[int]*ent.User, len(rows))
	for _, row := range rows {
		found[row.ID] = row
	}
	return found, err
}

// GroupFilter selects groups.
type GroupFilter struct {
	IDs        []string
	Search     *string
	ParentID   *string
	Roots      *bool
	Manageable *bool
	Reachable  *bool
	IsTenant   *bool
	Within     *string
	Deleted    *bool
}

// Groups lists the groups that the actor sees, by name.
func (s *Service) Groups(
	ctx context.Context, actor *policy.Actor, filter GroupFilter, page paging.Request,
) (list paging.List[*snapshot.Group], err error) {
	window, err := page.Window(paging.Order{List: "groups"}, s.Limits)
	if err = apperr.First(actor.AdmitList(), err, s.Limits.IDs("ids", len(filter.IDs))); err != nil {
		return list, err
	}
	facts := policy.GroupFilter{
		IDs: ids.Group.ParseAll(filter.IDs), Search: text.SearchKey(text.OrEmpty(filter.Search)),
		ParentID: ids.Group.ParseOptional(filter.ParentID),
		Roots:    filter.Roots, Manageable: filter.Manageable, Reachable: filter.Reachable, Deleted: new(isTrue(filter.Deleted)),
		IsTenant: filter.IsTenant, Within: ids.Group.ParseOptional(filter.Within),
	}
	groups, err := policy.Scan(ctx, actor, func(a *policy.Actor) []*snapshot.Group { return a.Groups(facts) })
	return paging.InMemory(window, groups, func(g *snapshot.Group) (string, int) { return g.SearchKey, g.ID }), err
}
