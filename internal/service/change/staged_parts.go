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

// part is what one transaction stages: new groups, new users, or the edits of existing users.
type part struct {
	db.Diff
	entries []audit.Entry
	effects []plannedEffect
	isEdits bool
}

// split returns the parts, groups first, and the rest, which is written when they are published. It takes the parts' log
// entries and effects out of the change.
func (c *Change) split() (parts []*part, rest db.Diff) {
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

	partOf, unstaged := map[int]*part{}, c.unstagedUsers()
	for _, isEdits := range []bool{false, true} {
		users := slices.DeleteFunc(slices.Sorted(maps.Keys(c.Personal.Edits)), func(id int) bool { return (c.base.User(id) != nil) != isEdits })
		for some := range slices.Chunk(users, rowsPerPart) {
			parts = append(parts, &part{isEdits: isEdits})
			for _, id := range some {
				partOf[id] = parts[len(parts)-1]
			}
		}
	}
	c.Entries = slices.Clone(slices.DeleteFunc(c.Entries, func(entry audit.Entry) bool {
		p := partOf[entry.Target.Number]
		if p == nil || entry.Target.Kind != ids.User {
			return false
		}
		p.entries = append(p.entries, entry)
		return true
	}))
	maps.DeleteFunc(partOf, func(id int, p *part) bool { return p.isEdits && unstaged.Has(id) })
	c.effects = slices.DeleteFunc(c.effects, func(effect plannedEffect) bool {
		p := partOf[effect.userID]
		if p == nil || !effect.canBeStaged {
			return false
		}
		p.effects = append(p.effects, effect)
		return true
	})
	rest.MoveUsers(func(id int) *db.Diff {
		if p := partOf[id]; p != nil {
			return &p.Diff
		}
		return nil
	})
	return parts, rest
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
