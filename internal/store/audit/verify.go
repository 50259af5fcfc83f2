package audit

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/auditentry"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/db"
)

const verifyBatch = 2000

// Verified is a log that is whole. Its first Pruned entries are gone.
type Verified struct {
	db.LogHead
	Pruned int
}

// Verify walks the whole chain and returns its head, or an error that names the first bad entry.
// If earlier is not empty, it is a head noted before, which must still be part of the chain.
// Verify can run beside a server.
func Verify(ctx context.Context, store *db.Store, earlier string) (Verified, error) {
	for {
		start, err := lastPrunePoint(ctx, store.Client)
		if err != nil {
			return Verified{}, err
		}
		head, err := verifyFrom(ctx, store, newChainWalk(start, earlier))
		// Pruning during the walk takes entries from under it.
		if now, cutErr := lastPrunePoint(ctx, store.Client); err == nil || cutErr != nil || now == start {
			return Verified{head, start.Length}, err
		}
	}
}

func verifyFrom(ctx context.Context, store *db.Store, chain *chainWalk) (db.LogHead, error) {
	for {
		recorded, err := store.ReadLogHead(ctx)
		if err != nil {
			return recorded, err
		}
		walked := chain.head.Length
		if err := chain.walkTo(ctx, store, recorded); err != nil {
			return recorded, err
		}
		// An erasure during the walk blanks entries whose reason lies past the head just reached.
		if first := chain.firstBlanked(); first <= walked {
			return recorded, chain.finish(ctx, store)
		}
	}
}

type chainWalk struct {
	start, head db.LogHead
	// blanked holds, by target, the first entry without values that no erasure accounts for yet.
	blanked      map[ids.Ref]int
	expectedHead string
}

func newChainWalk(start db.LogHead, sought string) *chainWalk {
	if sought == start.Hash {
		sought = ""
	}
	return &chainWalk{start: start, head: start, blanked: map[ids.Ref]int{}, expectedHead: sought}
}

func (c *chainWalk) walkTo(ctx context.Context, store *db.Store, recorded db.LogHead) error {
	for c.head.Length < recorded.Length {
		rows, err := store.Client.AuditEntry.Query().Where(auditentry.IDGT(c.head.Length), auditentry.IDLTE(recorded.Length)).
			Order(auditentry.ByID()).Limit(verifyBatch).All(ctx)
		if err != nil {
			return err
		}
		if len(rows) == 0 {
			return broken(c.head.Length+1, "is missing")
		}
		for _, row := range rows {
			if err := c.follow(row); err != nil {
				return err
			}
		}
	}
	if c.head != recorded {
		return broken(recorded.Length, "does not match the recorded head")
	}
	return nil
}

func (c *chainWalk) follow(row *ent.AuditEntry) error {
	target, isBlank := row.TargetKind.Ref(row.TargetID), row.Changes == "" && row.Salt == ""
	switch {
	case row.ID != c.head.Length+1:
		return broken(c.head.Length+1, "is missing")
	case row.Hash != hashOf(row, c.head.Hash), !isBlank && row.Digest != digestOf(row):
		return broken(row.ID, "was edited")
	case isBlank && c.blanked[target] == 0:
		c.blanked[target] = row.ID
	}
	if row.Erases {
		delete(c.blanked, target)
	}
	if row.Hash == c.expectedHead {
		c.expectedHead = ""
	}
	c.head = db.LogHead{Length: row.ID, Hash: row.Hash}
	return nil
}

func (c *chainWalk) firstBlanked() int {
	if len(c.blanked) == 0 {
		return 0
	}
	return slices.Min(slices.Collect(maps.Values(c.blanked)))
}

func (c *chainWalk) finish(ctx context.Context, store *db.Store) error {
	if first := c.firstBlanked(); first > 0 {
		return broken(first, "lost its values without an erasure")
	}
	// Entries are read before the head, so a write in between cannot look like a stray entry.
	lowest, err := store.Client.AuditEntry.Query().Order(auditentry.ByID()).Limit(1).IDs(ctx)
	if err != nil {
		return err
	}
	highest, err := store.Client.AuditEntry.Query().Order(ent.Desc(auditentry.FieldID)).Limit(1).IDs(ctx)
	if err != nil {
		return err
	}
	recorded, err := store.ReadLogHead(ctx)
	for _, id := range append(lowest, highest...) {
		if err == nil && (id <= c.start.Length || id > recorded.Length) {
			return broken(id, "is not part of the chain")
		}
	}
	switch {
	case err != nil || c.expectedHead == "":
		return err
	case c.start.Length > 0:
		return fmt.Errorf("the head %s is not part of the log: it is broken, or that head was among the %d pruned entries",
			c.expectedHead, c.start.Length)
	}
	return fmt.Errorf("the log is broken: the head %s is not part of it", c.expectedHead)
}

func broken(id int, how string) error {
	return fmt.Errorf("the log is broken: %s %s", ids.Audit.Format(id), how)
}
