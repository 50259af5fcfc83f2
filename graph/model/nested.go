package model

import (
	"cmp"
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/content"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

// This file has the lists that hang off each item of another list. The first item to ask has the list made
// for all of its kind that the answer holds so far. That also announces all their items at once, so the
// number of statements follows the depth of the query, and not the number of items.

// nested returns a field's connection for one parent. all makes them for many parents, by id.
func nested[T any](
	ctx context.Context, view *RequestView, parentID int, parents *pendingIDs,
	all func(context.Context, []int) (map[int]*Connection[T], error),
) (*Connection[T], error) {
	withItems := func(ctx context.Context, ids []int) (map[int]*Connection[T], error) {
		connections, err := all(ctx, ids)
		if err != nil || !selectsItems(ctx) {
			return connections, err
		}
		for _, connection := range connections {
			if connection != nil && err == nil {
				_, err = connection.page.get(ctx)
			}
		}
		return connections, err
	}
	if field := graphql.GetFieldContext(ctx); isInList(field) {
		// One place in the query has one set of arguments.
		shared, _ := view.nested.LoadOrStore(field.Field.Field, &batch[*Connection[T]]{})
		// A failure may be another parent's, so each then tries alone.
		if connection, err := shared.(*batch[*Connection[T]]).load(ctx, parentID, parents, withItems); err == nil {
			return connection, nil
		}
	}
	alone, err := all(ctx, []int{parentID})
	return alone[parentID], err
}

func isInList(field *graphql.FieldContext) bool {
	return field != nil && (field.Index != nil || isInList(field.Parent))
}

func selectsItems(ctx context.Context) bool {
	return slices.ContainsFunc(graphql.CollectAllFields(ctx), func(name string) bool { return name == "nodes" || name == "edges" })
}

// forEach is the all of a list that needs no statement of its own.
func forEach[T any](one func(id int) (*Connection[T], error)) func(context.Context, []int) (map[int]*Connection[T], error) {
	return func(_ context.Context, parents []int) (all map[int]*Connection[T], err error) {
		all = make(map[int]*Connection[T], len(parents))
		for i := 0; i < len(parents) && err == nil; i++ {
			all[parents[i]], err = one(parents[i])
		}
		return all, err
	}
}

// expectedGroups adds the groups of the users in the answer, which come up only user by user.
func (s *RequestView) expectedGroups() *pendingIDs {
	for _, userID := range s.accounts.takeNew(&s.accountsWithGroups) {
		for _, m := range s.Actor.Snapshot.User(userID).Memberships {
			if s.Actor.SeesUser(userID) && s.Actor.SeesGroup(m.GroupID) {
				s.groups.add(m.GroupID)
			}
		}
	}
	return &s.groups
}

func (g *Group) Children(ctx context.Context, first *int, after *string) (*GroupConnection, error) {
	view := g.view
	return nested(ctx, view, g.facts.ID, view.expectedGroups(), forEach(func(id int) (*GroupConnection, error) {
		return view.Groups(ctx, directory.GroupFilter{ParentID: new(ids.Group.Format(id))}, paging.Request{First: first, After: after})
	}))
}

func (g *Group) Resources(ctx context.Context, first *int, after *string) (*ResourceConnection, error) {
	view := g.view
	return nested(ctx, view, g.facts.ID, view.expectedGroups(), forEach(func(id int) (*ResourceConnection, error) {
		return view.Resources(view.Content.Homepage(ctx, view.Actor, id, paging.Request{First: first, After: after}))
	}))
}

func (r *Resource) Children(ctx context.Context, first *int, after *string) (*ResourceConnection, error) {
	view := r.view
	return nested(ctx, view, int(r.facts.ID), &view.shownResources, forEach(func(id int) (*ResourceConnection, error) {
		return view.Resources(view.Content.Resources(ctx, view.Actor, content.Listing{
			Filter: content.ResourceFilter{Parent: &view.Actor.Snapshot.Resource(id).Key}, Action: snapshot.View,
			Page: paging.Request{First: first, After: after},
		}))
	}))
}

func (g *Group) Members(
	ctx context.Context, includeSubgroups *bool, state *snapshot.MembershipState, kind *snapshot.MembershipKind,
	search *string, first *int, after *string,
) (*MembershipConnection, error) {
	view := g.view
	which := directory.MemberFilter{
		IncludeSubgroups: includeSubgroups != nil && *includeSubgroups, State: *cmp.Or(state, new(snapshot.Member)), Kind: kind, Search: search,
	}
	all := func(ctx context.Context, groupIDs []int) (map[int]*MembershipConnection, error) {
		lists, err := view.Directory.Members(ctx, view.Actor, groupIDs, which, paging.Request{First: first, After: after})
		connections := make(map[int]*MembershipConnection, len(lists))
		for id, list := range lists {
			connections[id], _ = connect(list, nil, func(m directory.Member) *Membership {
				return view.membership(view.listedContact(m.Row), m.Membership)
			})
		}
		return connections, err
	}
	return nested(ctx, view, g.facts.ID, view.expectedGroups(), all)
}
