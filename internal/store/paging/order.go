package paging

import (
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"entgo.io/ent/dialect"
	"entgo.io/ent/dialect/sql"

	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/sliceutil"
)

// Order is a sort by one key, with ties broken by id. Nulls come last in both directions.
type Order struct {
	// List names the list, so that its cursors fit no other.
	List       string
	Column     string
	Numeric    bool
	Nullable   bool
	Descending bool
}

func (o Order) tag() string {
	if o.Descending {
		return o.List + "-" + o.Column
	}
	return o.List + "+" + o.Column
}

// List is a filtered list whose page and count are each worked out only if asked for.
type List[T any] struct {
	Page  func(context.Context) (Page[T], error)
	Count func(context.Context) (int, error)
}

// Convert returns the list with each item converted.
func Convert[From, To any](list List[From], convert func(From) To) List[To] {
	return List[To]{Count: list.Count, Page: func(ctx context.Context) (Page[To], error) {
		page, err := list.Page(ctx)
		if err != nil {
			return Page[To]{}, err
		}
		return Page[To]{sliceutil.Map(page.Items, convert), page.HasNext, page.HasPrevious, page.Cursor}, nil
	}}
}

// Select narrows, orders and limits a query to the items that Cut needs.
func (w Window) Select(s *sql.Selector) { w.selectBy(s, s.C(w.order.Column)) }

// SelectScanning is Select for a search, which may match almost nothing. PostgreSQL would then fetch
// every row through the order's index, which is slower than reading the table; sorting
// by an expression keeps it from that.
func (w Window) SelectScanning(s *sql.Selector) {
	key := s.C(w.order.Column)
	switch {
	case s.Dialect() != dialect.Postgres:
	case w.order.Numeric:
		key += " + 0"
	default:
		key += " || ''"
	}
	w.selectBy(s, key)
}

func (w Window) selectBy(s *sql.Selector, key string) {
	if w.after != nil {
		s.Where(w.order.beyond(s, *w.after, true))
	}
	if w.before != nil {
		s.Where(w.order.beyond(s, *w.before, false))
	}
	direction, nulls := " ASC", ""
	if w.order.Descending != w.backward {
		direction = " DESC"
	}
	if w.order.Nullable {
		if nulls = " NULLS LAST"; w.backward {
			nulls = " NULLS FIRST"
		}
	}
	s.OrderExpr(sql.Raw(key + direction + nulls + ", " + s.C("id") + direction)).Limit(w.size + 1)
}

// beyond matches what comes later, or else earlier, than p.
func (o Order) beyond(s *sql.Selector, p Position, later bool) *sql.Predicate {
	key, id := s.C(o.Column), s.C("id")
	compare, compareBoth := sql.GT, sql.CompositeGT
	if later == o.Descending {
		compare, compareBoth = sql.LT, sql.CompositeLT
	}
	var past *sql.Predicate
	switch {
	case p.Text != nil:
		past = compareBoth([]string{key, id}, *p.Text, p.ID)
	case p.Number != nil:
		past = compareBoth([]string{key, id}, *p.Number, p.ID)
	case later:
		return sql.And(sql.IsNull(key), compare(id, p.ID))
	default:
		return sql.Or(sql.NotNull(key), compare(id, p.ID))
	}
	if o.Nullable && later {
		return sql.Or(past, sql.IsNull(key))
	}
	return past
}

// InMemory pages through items, which it reorders, by a text key in ascending order.
func InMemory[T any](w Window, items []T, key func(T) (string, int)) List[T] {
	total := len(items)
	against := func(item T, text string, id int) int {
		itemText, itemID := key(item)
		return cmp.Or(cmp.Compare(itemText, text), cmp.Compare(itemID, id))
	}
	return List[T]{
		Count: func(context.Context) (int, error) { return total, nil },
		Page: func(ctx context.Context) (Page[T], error) {
			items := slices.DeleteFunc(items, func(item T) bool {
				return w.after != nil && against(item, *w.after.Text, w.after.ID) <= 0 ||
					w.before != nil && against(item, *w.before.Text, w.before.ID) >= 0
			})
			err := budget.RunBrief(ctx, func() {
				slices.SortFunc(items, func(x, y T) int {
					text, id := key(y)
					return against(x, text, id)
				})
			})
			if err != nil {
				return Page[T]{}, err
			}
			if w.backward {
				slices.Reverse(items)
			}
			return Cut(w, items, func(item T) Position {
				text, id := key(item)
				return Position{Text: &text, ID: id}
			}), nil
		},
	}
}

// Stream pages through items that are too many to sort, keeping only the best so far. It goes
// forwards only, and is quickest if they come roughly in order.
func Stream[T any](w Window, items iter.Seq[T], key func(T) (text string, number int64, id int)) Page[T] {
	type ranked struct {
		item   T
		text   string
		number int64
		id     int
	}
	compare := func(x, y ranked) int {
		order := strings.Compare(x.text, y.text)
		if order == 0 {
			order = cmp.Or(cmp.Compare(x.number, y.number), cmp.Compare(x.id, y.id))
		}
		if w.order.Descending {
			return -order
		}
		return order
	}
	var after ranked
	if w.after != nil {
		after = ranked{text: *cmp.Or(w.after.Text, new("")), number: *cmp.Or(w.after.Number, new(int64(0))), id: w.after.ID}
	}
	wanted, full := w.size+1, false
	var best []ranked
	for item := range items {
		next := ranked{item: item}
		next.text, next.number, next.id = key(item)
		if full && compare(next, best[wanted-1]) >= 0 || w.after != nil && compare(next, after) <= 0 {
			continue
		}
		if best = append(best, next); len(best) >= 2*wanted {
			slices.SortFunc(best, compare)
			best, full = best[:wanted], true
		}
	}
	slices.SortFunc(best, compare)
	page := make([]T, len(best))
	for i, r := range best {
		page[i] = r.item
	}
	return Cut(w, page, func(item T) Position {
		text, number, id := key(item)
		if w.order.Numeric {
			return Position{Number: &number, ID: id}
		}
		return Position{Text: &text, ID: id}
	})
}
