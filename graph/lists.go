package graph

import (
	"context"
	"time"

	gqlgen "github.com/99designs/gqlgen/graphql"
)

const (
	// slowItem is longer than an item takes from memory, and shorter than a call to another server.
	slowItem = 100 * time.Microsecond
	// itemsAtOnce bounds the work that starts before a query is found to cost too much.
	itemsAtOnce = 64
)

// marshalList stands in the generated code for gqlgen's function, which starts a goroutine for every
// item. That costs more than most items do, so here they take turns until one has had to wait.
//
//nolint:unparam // gqlgen chooses the arguments.
func marshalList(
	ctx context.Context, length int, workers int64, omitRecovery bool, item func(context.Context, int) gqlgen.Marshaler,
) gqlgen.Array {
	list := make(gqlgen.Array, 0, length)
	next := func(ctx context.Context, i int) gqlgen.Marshaler {
		i += len(list)
		gqlgen.GetFieldContext(ctx).Index = &i
		return item(ctx, i)
	}
	for count, began := 1, time.Now(); len(list) < length; {
		list = append(list, gqlgen.MarshalSliceConcurrently(ctx, min(count, length-len(list)), workers, omitRecovery, next)...)
		took := time.Since(began)
		if began = began.Add(took); took > slowItem {
			count = itemsAtOnce
		}
	}
	return list
}
