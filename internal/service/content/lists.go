package content

import (
	"context"
	"iter"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/resource"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/paging"
)

// ResourceOrder is what a list of resources is sorted by.
type ResourceOrder string

// The orders.
const (
	ByKey       ResourceOrder = "KEY"
	ByTitle     ResourceOrder = "TITLE"
	ByCreatedAt ResourceOrder = "CREATED_AT"
)

// ResourceFilter selects resources.
type ResourceFilter struct {
	Roots                                                              *bool
	Parent, Under, Type, GroupID, OwnerID, KeyHolderID, Within, Search *string
}

// Listing is a request for a list of resources.
type Listing struct {
	Filter    ResourceFilter
	Action    snapshot.ResourceAction
	Order     ResourceOrder
	Direction directory.SortDirection
	Page      paging.Request
}

// List is a list of resources.
type List = paging.List[*snapshot.Resource]

// ResourcesAs lists exactly what CheckResources allows. It is nil if the actor may not ask about as.
func (s *Service) ResourcesAs(ctx context.Context, actor *policy.Actor, as *string, l Listing) (*List, error) {
	inquiry, permitted, err := actor.About(as)
	if err = apperr.First(actor.AdmitRead(), err); err != nil || !permitted {
		return nil, err
	}
	return s.resources(ctx, actor, inquiry, l)
}

// Resources is ResourcesAs for the actor themselves.
func (s *Service) Resources(ctx context.Context, actor *policy.Actor, l Listing) (*List, error) {
	return s.resources(ctx, actor, actor.AboutSelf(), l)
}

func (s *Service) resources(ctx context.Context, actor *policy.Actor, inquiry policy.Inquiry, l Listing) (*List, error) {
	order := paging.Order{List: "resources", Column: resource.FieldKey, Descending: l.Direction == "DESC"}
	switch l.Order {
	case ByTitle:
		order.Column = resource.FieldTitleKey
	case ByCreatedAt:
		order.Column, order.Numeric = resource.FieldCreatedAt, true
	}
	window, err := l.Page.Window(order, s.Limits)
	check := s.Limits.Text()
	search := text.SearchKey(check.Line("search", text.OrEmpty(l.Filter.Search)))
	if err = apperr.First(actor.AdmitRead(), err, check.Err); err != nil {
		return nil, err
	}
	set, err := s.matching(ctx, actor, inquiry, l.Filter, l.Action)
	if err == nil && search != "" {
		set, err = s.searched(ctx, set, search)
	}
	if err != nil {
		return nil, err
	}
	return &List{
		Count: func(context.Context) (int, error) { return set.Len(), nil },
		Page: func(ctx context.Context) (paging.Page[*snapshot.Resource], error) {
			if l.Order == ByTitle {
				return s.pageByTitle(ctx, actor.Snapshot, set, window)
			}
			// Keys and times are in memory, where no spread of the visible ones can make a page slow.
			var page paging.Page[*snapshot.Resource]
			err := budget.Run(ctx, func(work *budget.Work) {
				items := budget.Steps(work, actor.Snapshot.Among(set, order.Descending))
				page = paging.Stream(window, items, func(r *snapshot.Resource) (string, int64, int) {
					if order.Numeric {
						return "", int64(r.CreatedAt), int(r.ID)
					}
					return r.Key, 0, int(r.ID)
				})
			})
			return page, err
		},
	}, nil
}

// facts translates a filter. It reports false if that names something which the actor may not know
// of, and so matches nothing.
func (s *Service) facts(
	ctx context.Context, actor *policy.Actor, inquiry policy.Inquiry, f ResourceFilter,
) (facts policy.ResourceFilter, possible bool, err error) {
	possible = true
	anchor := func(key *string) *snapshot.Resource {
		if key == nil {
			return nil
		}
		r := actor.Snapshot.ResourceByKey(*key)
		possible = possible && (s.May(ctx, actor, r, snapshot.View) ||
			r != nil && !inquiry.HidesResource(r, false) && s.May(ctx, inquiry.Subject(), r, snapshot.View))
		return r
	}
	facts = policy.ResourceFilter{
		Parent: anchor(f.Parent), Under: anchor(f.Under), GroupID: ids.Group.ParseOptional(f.GroupID), OwnerID: ids.User.ParseOptional(f.OwnerID),
		Within: ids.Group.ParseOptional(f.Within),
	}
	if f.Type != nil {
		facts.Type, err = typeByKey(actor, *f.Type)
	}
	if f.KeyHolderID != nil {
		facts.KeyHolder = holderOf(*f.KeyHolderID)
	}
	for _, named := range []snapshot.Holder{{GroupID: facts.GroupID}, {GroupID: facts.Within}, {UserID: facts.OwnerID}, facts.KeyHolder} {
		possible = possible && (named == snapshot.Holder{} || actor.SeesHolder(named))
	}
	return facts, possible, err
}

func (s *Service) matching(
	ctx context.Context, actor *policy.Actor, inquiry policy.Inquiry, f ResourceFilter, action snapshot.ResourceAction,
) (*snapshot.IDSet, error) {
	facts, possible, err := s.facts(ctx, actor, inquiry, f)
	if err != nil || !possible {
		return &snapshot.IDSet{}, err
	}
	snap := actor.Snapshot
	var candidates iter.Seq[*snapshot.Resource]
	var many bool
	if err := budget.RunBrief(ctx, func() { candidates, many = actor.Candidates(facts) }); err != nil {
		return nil, err
	}
	set, err := s.Decider.Permitted(ctx, inquiry.Subject(), candidates, many, action)
	if err == nil && inquiry.LimitedToAsker() {
		set, err = s.knownToAsker(ctx, actor, inquiry, set, many)
	}
	// Who else has a key is known only to those who may share.
	if err == nil && f.KeyHolderID != nil && !actor.Is(facts.KeyHolder.UserID) {
		set, err = s.Decider.Permitted(ctx, actor, snap.Among(set, false), many, snapshot.Share)
	}
	if err != nil || f.Roots == nil {
		return set, err
	}
	parents, kept := &snapshot.IDSet{}, &snapshot.IDSet{}
	each := func(visit func(*snapshot.Resource)) error {
		return budget.Run(ctx, func(work *budget.Work) {
			for r := range budget.Steps(work, snap.Among(set, false)) {
				visit(r)
			}
		})
	}
	err = each(func(r *snapshot.Resource) {
		if r.ParentID != 0 {
			parents.Add(int(r.ParentID))
		}
	})
	if err == nil {
		parents, err = s.Decider.Permitted(ctx, inquiry.Subject(), snap.Among(parents, false), many, snapshot.View)
	}
	if err != nil {
		return nil, err
	}
	return kept, each(func(r *snapshot.Resource) {
		if parents.Has(int(r.ParentID)) != *f.Roots {
			kept.Add(int(r.ID))
		}
	})
}

func (s *Service) knownToAsker(
	ctx context.Context, actor *policy.Actor, inquiry policy.Inquiry, set *snapshot.IDSet, many bool,
) (*snapshot.IDSet, error) {
	viewed, err := s.Decider.Permitted(ctx, actor, actor.Snapshot.Among(set, false), many, snapshot.View)
	if err != nil {
		return nil, err
	}
	known := &snapshot.IDSet{}
	return known, budget.Run(ctx, func(work *budget.Work) {
		for r := range budget.Steps(work, actor.Snapshot.Among(set, false)) {
			if !inquiry.HidesResource(r, viewed.Has(int(r.ID))) {
				known.Add(int(r.ID))
			}
		}
	})
}

func (s *Service) searched(ctx context.Context, set *snapshot.IDSet, search string) (*snapshot.IDSet, error) {
	query := s.Runner.Store.Client.Resource.Query().Where(db.Containing(resource.FieldTitleKey, search), db.InSet(resource.FieldID, set))
	found, err := budget.Query(ctx, set.Len(), query.IDs)
	narrowed := &snapshot.IDSet{}
	for _, id := range found {
		narrowed.Add(id)
	}
	return narrowed, err
}

func (s *Service) pageByTitle(
	ctx context.Context, snap *snapshot.Snapshot, set *snapshot.IDSet, window paging.Window,
) (paging.Page[*snapshot.Resource], error) {
	query := s.Runner.Store.Client.Resource.Query().Where(db.InSet(resource.FieldID, set), window.Select).Select(resource.FieldTitleKey)
	rows, err := budget.Query(ctx, set.Len(), query.All)
	var items []*snapshot.Resource
	for _, row := range rows {
		items = append(items, snap.Resource(row.ID))
	}
	return paging.Cut(window, items, func(r *snapshot.Resource) paging.Position {
		row := rows[slices.IndexFunc(rows, func(row *ent.Resource) bool { return row.ID == int(r.ID) })]
		return paging.Position{Text: &row.TitleKey, ID: row.ID}
	}), err
}

// Homepage lists the group's resources that the actor may view, newest first. It is nil if they may
// not open it.
func (s *Service) Homepage(ctx context.Context, actor *policy.Actor, groupID int, page paging.Request) (*List, error) {
	if !actor.MayOpenHomepage(groupID) {
		return nil, nil
	}
	return s.Resources(ctx, actor, Listing{
		Filter: ResourceFilter{GroupID: new(ids.Group.Format(groupID))}, Action: snapshot.View, Order: ByCreatedAt, Direction: "DESC", Page: page,
	})
}

// Rows reads the text of several resources, which the caller must be allowed to show.
func (s *Service) Rows(ctx context.Context, resourceIDs []int) (map[int]*ent.Resource, error) {
	rows, err := s.Runner.Store.Client.Resource.Query().Where(db.Among(resource.FieldID, resourceIDs)).All(ctx)
	found := make(map[int]*ent.Resource, len(rows))
	for _, row := range rows {
		found[row.ID] = row
	}
	return found, err
}
