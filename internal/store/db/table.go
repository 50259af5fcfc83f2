package db

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"entgo.io/ent/dialect/sql"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
)

// entity is a table of any type.
type entity interface {
	tableName() string
	load(ctx context.Context, client *ent.Client, which touched, into *snapshot.Update) error
	save(ctx context.Context, tx *Tx, facts *Facts) error
	addToUpdate(facts *Facts, update *snapshot.Update)
	addToTouched(update *snapshot.Update, t touched)
	compact(facts *Facts)
}

type (
	condition       = func(*sql.Selector)
	reader[Row any] = func(context.Context) ([]Row, error)
)

// table ties a type of fact to its rows, and to its places in Facts and in a snapshot.Update.
type table[Fact, Row any] struct {
	kind   ids.Kind
	id     func(*Fact) int
	row    func(*Fact) row
	fact   func(Row) *Fact
	deltas func(*Facts) *[]Delta[Fact]
	update func(*snapshot.Update) *map[int]*Fact
	query  func(*ent.Client, condition) reader[Row]
	// order, if set, sorts the rows for writing.
	order func([]Delta[Fact]) []Delta[Fact]
}

func (t table[Fact, Row]) tableName() string { return tableOf(t.kind) }

// load counts each listed row as deleted unless it is read.
func (t table[Fact, Row]) load(ctx context.Context, client *ent.Client, which touched, into *snapshot.Update) error {
	chosen := which.of(t.kind)
	if chosen.empty() {
		return nil
	}
	facts := make(map[int]*Fact, len(chosen.rows))
	for _, id := range chosen.rows {
		facts[id] = nil
	}
	rows, err := t.query(client, chosen.by("id"))(ctx)
	for _, row := range rows {
		fact := t.fact(row)
		facts[t.id(fact)] = fact
	}
	*t.update(into) = facts
	return err
}

func (t table[Fact, Row]) save(ctx context.Context, tx *Tx, facts *Facts) error {
	deltas := *t.deltas(facts)
	if t.order != nil {
		deltas = t.order(deltas)
	}
	return saveRows(ctx, tx, t.kind, deltas, t.row)
}

func (t table[Fact, Row]) addToUpdate(facts *Facts, update *snapshot.Update) {
	deltas := *t.deltas(facts)
	if len(deltas) == 0 {
		return
	}
	after := make(map[int]*Fact, len(deltas))
	for _, delta := range deltas {
		after[t.id(cmp.Or(delta.After, delta.Before))] = delta.After
	}
	*t.update(update) = after
}

func (t table[Fact, Row]) addToTouched(update *snapshot.Update, into touched) {
	if facts := *t.update(update); len(facts) > 0 {
		into[t.kind] = slices.Collect(maps.Keys(facts))
	}
}

func (t table[Fact, Row]) compact(facts *Facts) { dropEmpty(t.deltas(facts)) }

func dropEmpty[T any](deltas *[]Delta[T]) {
	*deltas = slices.DeleteFunc(*deltas, func(delta Delta[T]) bool { return delta == Delta[T]{} })
}
