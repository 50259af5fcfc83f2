// Package paging cuts ordered lists into pages by keyset cursors, in SQL or in memory.
package paging

import (
	"encoding/base64"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

// DefaultSize is the size of a page when the caller names none.
const DefaultSize = 50

// Request is the paging arguments of a connection.
type Request struct {
	First  *int
	After  *string
	Last   *int
	Before *string
}

// Position is an item's place in an order: its sort key, as text or as a number, and then its id.
// With neither, the key is null.
type Position struct {
	Text   *string `json:"t,omitempty"`
	Number *int64  `json:"n,omitempty"`
	ID     int     `json:"i"`
}

type cursor struct {
	Order string `json:"o"`
	Position
}

// Window is a checked Request.
type Window struct {
	order         Order
	size          int
	backward      bool
	after, before *Position
}

// Window checks the request against the limits and against the order that it is for.
func (r Request) Window(order Order, limit limits.Limits) (w Window, err error) {
	w = Window{order: order, size: min(DefaultSize, limit.MaxPageSize), backward: r.Last != nil || r.First == nil && r.Before != nil}
	size, field := r.First, "first"
	if r.Last != nil {
		size, field = r.Last, "last"
	}
	switch {
	case r.First != nil && r.Last != nil:
		return w, apperr.Invalidf("last", "Give first or last, not both.")
	case size == nil:
	case *size < 0:
		return w, apperr.Invalidf(field, "%s must not be negative.", field)
	case *size > limit.MaxPageSize:
		return w, limits.Exceeded(field, "The page size", "max-page-size", limit.MaxPageSize)
	default:
		w.size = *size
	}
	if w.after, err = order.decode("after", r.After); err != nil {
		return w, err
	}
	w.before, err = order.decode("before", r.Before)
	return w, err
}

// Onward returns the place to start after, and how many items Cut needs from there. It reports false
// unless the window runs forwards through an ascending order, with no end given.
func (w Window) Onward() (after *Position, count int, ok bool) {
	return w.after, w.size + 1, !w.backward && !w.order.Descending && w.before == nil
}

func (o Order) decode(field string, encoded *string) (*Position, error) {
	if encoded == nil {
		return nil, nil
	}
	var c cursor
	raw, err := base64.RawURLEncoding.DecodeString(*encoded)
	if err != nil || json.Unmarshal(raw, &c) != nil || c.Order != o.tag() || !o.fits(c.Position) {
		return nil, apperr.Invalidf(field, "%s is not a cursor of this list in this order.", field)
	}
	return &c.Position, nil
}

func (o Order) fits(p Position) bool {
	switch {
	case p.Text != nil:
		return !o.Numeric && p.Number == nil && utf8.ValidString(*p.Text) && !strings.ContainsRune(*p.Text, 0)
	case p.Number != nil:
		return o.Numeric
	}
	return o.Nullable
}

// Page is one page of a list.
type Page[T any] struct {
	Items       []T
	HasNext     bool
	HasPrevious bool
	// Cursor returns the cursor of Items[i].
	Cursor func(i int) string
}

// Cut makes the page from the first items past the cursor, in the direction of travel. One item
// more than the page holds shows that there are more.
func Cut[T any](w Window, items []T, position func(T) Position) Page[T] {
	more := len(items) > w.size
	items = items[:min(len(items), w.size)]
	page := Page[T]{Items: items, HasNext: more || w.before != nil, HasPrevious: w.after != nil}
	if w.backward {
		slices.Reverse(items)
		page.HasNext, page.HasPrevious = w.before != nil, more || w.after != nil
	}
	page.Cursor = func(i int) string {
		raw, _ := json.Marshal(cursor{w.order.tag(), position(items[i])})
		return base64.RawURLEncoding.EncodeToString(raw)
	}
	return page
}
