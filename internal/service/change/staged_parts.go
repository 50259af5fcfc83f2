package change

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// rowsPerPart keeps each transaction of a staged change to some tens of milliseconds.
const rowsPerPart = 250

// part is what one transaction stages: new groups, new users, the edits of existing users, or the log entries of those.
type part struct {
	db.Diff
	entries []audit.Entry
	effects []plannedEffect
	isEdits bool
}

// split returns the parts, groups first, and the rest, which is written when they are published. It takes the parts' log
// entries and effects out of the change. Neighbouring users have their edits in stride different parts.
func (c *Change) split(stride int) (parts []*part, rest db.Diff) {
	rest = c.Diff
	rest.Facts.Groups = nil
	var groups []db.Delta[snapshot.Group]
	for _, group := range c.Facts.Groups {
		if group.Before == nil {
			groups = append(groups, group)
		} else {
			rest.Facts.Groups = append(rest.Facts.Groups, group)
		}
	}
	for some := range slices.Chunk(groups, rowsPerPart) {
		parts = append(parts, &part{Diff: db.Diff{Facts: db.Facts{Groups: some}}})
	}

	// rowsOf and logOf say which parts have a user's rows and log entries.
	rowsOf, logOf := map[int]*part{}, map[int]*part{}
	var created, existing []int
	for _, id := range slices.Sorted(maps.Keys(c.Personal.Edits)) {
		if c.base.User(id) == nil {
			created = append(created, id)
		} else {
			existing = append(existing, id)
		}
	}
	for some := range slices.Chunk(created, rowsPerPart) {
		p := &part{}
		parts = append(parts, p)
		for _, id := range some {
			rowsOf[id], logOf[id] = p, p
		}
	}
	for some := range slices.Chunk(existing, rowsPerPart) {
		parts = append(parts, &part{})
		for _, id := range some {
			logOf[id] = parts[len(parts)-1]
		}
	}
	for some := range slices.Chunk(slices.DeleteFunc(existing, c.unstagedUsers().Has), stride*rowsPerPart) {
		first, count := len(parts), (len(some)+rowsPerPart-1)/rowsPerPart
		for range count {
			parts = append(parts, &part{isEdits: true})
		}
		for i, id := range some {
			rowsOf[id] = parts[first+i%count]
		}
	}
	return parts, c.distribute(rest, rowsOf, logOf)
}

// distribute moves what belongs to users into their parts, and returns what is left of the diff.
func (c *Change) distribute(rest db.Diff, rowsOf, logOf map[int]*part) db.Diff {
	c.Entries = slices.Clone(slices.DeleteFunc(c.Entries, func(entry audit.Entry) bool {
		p := logOf[entry.Target.Number]
		if p == nil || entry.Target.Kind != ids.User {
			return false
		}
		p.entries = append(p.entries, entry)
		return true
	}))
	c.effects = slices.DeleteFunc(c.effects, func(effect plannedEffect) bool {
		p := rowsOf[effect.userID]
		if p == nil || !effect.canBeStaged {
			return false
		}
		p.effects = append(p.effects, effect)
		return true
	})
	rest.MoveUsers(func(id int) *db.Diff {
		if p := rowsOf[id]; p != nil {
			return &p.Diff
		}
		return nil
	})
	return rest
}

// unstagedUsers returns those whose edits cannot be applied later and by themselves: they have an effect that cannot be
// stored, or a login or address may pass between them and somebody else.
func (c *Change) unstagedUsers() *snapshot.IDSet {
	users := &snapshot.IDSet{}
	for _, effect := range c.effects {
		if !effect.canBeStaged {
			users.Add(effect.userID)
		}
	}
	for _, user := range c.Facts.Users {
		if user.Before != nil && user.After != nil && user.Before.Deleted != user.After.Deleted {
			users.Add(user.After.ID)
		}
	}
	for _, account := range c.Personal.Accounts {
		if account.Before == nil {
			continue
		}
		for _, name := range []string{account.Before.Login, account.Before.Email} {
			if taker := c.claimed[text.Fold(name)]; taker != 0 && taker != account.Before.ID {
				users.Add(account.Before.ID)
				users.Add(taker)
			}
		}
	}
	return users
}

func (p *part) stage(ctx context.Context, tx *db.Tx, changeID string) (err error) {
	effects := func(tx *db.Tx) error { return runEffects(ctx, tx, p.effects) }
	if p.isEdits {
		err = tx.StageEdits(ctx, changeID, p.Diff, effects)
	} else if err = tx.Stage(ctx, changeID, p.Diff); err == nil {
		err = effects(tx)
	}
	if err != nil || len(p.entries) == 0 {
		return err
	}
	slices.SortStableFunc(p.entries, func(x, y audit.Entry) int { return cmp.Compare(x.Target.Number, y.Target.Number) })
	return audit.Stage(ctx, tx, changeID, p.entries)
}
