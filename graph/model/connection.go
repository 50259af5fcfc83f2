package model

import (
	"context"
	"sync"

	"bailiwick/internal/store/paging"
)

// PageInfo says where a page lies in its list.
type PageInfo struct {
	HasNextPage     bool
	HasPreviousPage bool
	StartCursor     *string
	EndCursor       *string
}

// Edge is an item and its cursor.
type Edge[T any] struct {
	Cursor string
	Node   T
}

// Connection is a page of a list. The page and the count are each read once, and only if selected.
type Connection[T any] struct {
	page  once[paging.Page[T]]
	count once[int]
}

type (
	UserConnection       = Connection[*User]
	UserEdge             = Edge[*User]
	ContactConnection    = Connection[*Contact]
	ContactEdge          = Edge[*Contact]
	GroupConnection      = Connection[*Group]
	GroupEdge            = Edge[*Group]
	MembershipConnection = Connection[*Membership]
	MembershipEdge       = Edge[*Membership]
	ResourceConnection   = Connection[*Resource]
	ResourceEdge         = Edge[*Resource]
	AuditConnection      = Connection[*AuditEvent]
	InvitationConnection = Connection[*Invitation]
	InvitationEdge       = Edge[*Invitation]
	AuditEdge            = Edge[*AuditEvent]
)

type once[V any] struct {
	read  func(context.Context) (V, error)
	done  sync.Once
	value V
	err   error
}

func (o *once[V]) get(ctx context.Context) (V, error) {
	o.done.Do(func() { o.value, o.err = o.read(ctx) })
	return o.value, o.err
}

// connect wraps a service's list, and passes on the error that came with it.
func connect[Row, T any](list paging.List[Row], err error, convert func(Row) T) (*Connection[T], error) {
	if err != nil {
		return nil, err
	}
	c, converted := &Connection[T]{}, paging.Convert(list, convert)
	c.count.read, c.page.read = converted.Count, converted.Page
	return c, nil
}

func (c *Connection[T]) Nodes(ctx context.Context) ([]T, error) {
	page, err := c.page.get(ctx)
	return page.Items, err
}

func (c *Connection[T]) Edges(ctx context.Context) ([]*Edge[T], error) {
	page, err := c.page.get(ctx)
	edges := make([]*Edge[T], len(page.Items))
	for i, item := range page.Items {
		edges[i] = &Edge[T]{page.Cursor(i), item}
	}
	return edges, err
}

func (c *Connection[T]) PageInfo(ctx context.Context) (*PageInfo, error) {
	page, err := c.page.get(ctx)
	info := &PageInfo{HasNextPage: page.HasNext, HasPreviousPage: page.HasPrevious}
	if len(page.Items) > 0 {
		info.StartCursor, info.EndCursor = new(page.Cursor(0)), new(page.Cursor(len(page.Items)-1))
	}
	return info, err
}

func (c *Connection[T]) TotalCount(ctx context.Context) (int, error) { return c.count.get(ctx) }
