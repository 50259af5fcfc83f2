package change

import (
	"context"
	"fmt"
	"slices"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

// idsPerReservation spares a long plan from taking the lock for each id.
const idsPerReservation = 4096

// reservations hands a long plan ids that no write meanwhile can take.
type reservations struct {
	store *db.Store
	// ranges has those of each kind in order. The plan has used each up to its Last, and limits has where
	// the latest of each kind ends.
	ranges map[ids.Kind][]db.IDRange
	limits map[ids.Kind]int
}

func newReservations(store *db.Store) *reservations {
	return &reservations{store, map[ids.Kind][]db.IDRange{}, map[ids.Kind]int{}}
}

func (r *reservations) next(ctx context.Context, kind ids.Kind) (int, error) {
	if ranges := r.ranges[kind]; len(ranges) == 0 || ranges[len(ranges)-1].Last == r.limits[kind] {
		if err := r.reserve(ctx, kind); err != nil {
			return 0, err
		}
	}
	latest := &r.ranges[kind][len(r.ranges[kind])-1]
	latest.Last++
	return latest.Last, nil
}

func (r *reservations) reserve(ctx context.Context, kind ids.Kind) error {
	// Roles and modules are few, and are written when the change is published.
	if !slices.Contains([]ids.Kind{ids.User, ids.Group, ids.Membership, ids.Role, ids.Module}, kind) {
		return fmt.Errorf("a staged change cannot create a %s", kind)
	}
	var last int
	_, err := r.store.WriteShared(ctx, func(tx *db.Tx) (err error) {
		if last, err = r.store.LastID(ctx, tx.Client, kind); err == nil {
			_, err = tx.MoveLastID(ctx, kind, last, last+idsPerReservation)
		}
		return err
	})
	if err != nil {
		return err
	}
	if len(r.ranges[kind]) == 0 || last != r.limits[kind] {
		r.ranges[kind] = append(r.ranges[kind], db.IDRange{Kind: kind, First: last + 1, Last: last})
	}
	r.limits[kind] = last + idsPerReservation
	return nil
}

// giveBack returns the ids that the plan has not used, or all if it is not to be committed, unless another
// write has taken higher ones. That keeps ids dense, and a failure only leaves a gap.
func (r *reservations) giveBack(ctx context.Context, all bool) {
	for kind, ranges := range r.ranges {
		keep := ranges[len(ranges)-1].Last
		if all {
			keep = ranges[len(ranges)-1].First - 1
		}
		_, _ = r.store.WriteShared(ctx, func(tx *db.Tx) error {
			_, err := tx.MoveLastID(ctx, kind, r.limits[kind], keep)
			return err
		})
	}
}
