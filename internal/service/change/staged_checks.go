package change

import (
	"context"
	"iter"
	"reflect"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// A staged change is published as if it had been planned at that moment. These checks find what would have made
// the plan come out differently. They may find more, which only costs another attempt.

const entriesPerCheck = 1000

// checkLog fails with errOutdated if a write since the last check has changed a user whom the plan changes
// too, or has taken one of its logins or addresses. Every such write is in the log.
func (c *staged) checkLog(ctx context.Context, client *ent.Client) error {
	for {
		entries, err := audit.From(ctx, client, c.checkedThrough+1, entriesPerCheck)
		if err != nil || len(entries) == 0 {
			return err
		}
		if entries[0].ID != c.checkedThrough+1 {
			return errOutdated // the log was pruned
		}
		var users []int
		for _, entry := range entries {
			if !entry.Allowed || entry.TargetKind != ids.User {
				continue
			} else if audit.IsChange(entry) && c.Personal.Edits[entry.TargetID] > 0 {
				return errOutdated
			}
			// Any entry counts here, as a name that is taken would keep a published change from being applied.
			users = append(users, entry.TargetID)
		}
		accounts, err := db.ReadAccounts(ctx, client, users)
		if err != nil {
			return err
		}
		takesName := func(a db.Account) bool {
			return slices.ContainsFunc([]string{a.Login, a.Email}, func(name string) bool {
				planned := c.claimed[text.Fold(name)]
				return planned != 0 && planned != a.ID
			})
		}
		if slices.ContainsFunc(accounts, takesName) {
			return errOutdated
		}
		c.checkedThrough = entries[len(entries)-1].ID
	}
}

// standsIn reports whether the facts that the plan was decided on are the same in snap: the actor's rights, the
// users whom it changes, and all that they can be given.
func (c *staged) standsIn(snap *snapshot.Snapshot, now timestamp.Time) bool {
	base := c.base
	if snap.Generation != base.Generation || snap.System != base.System || !snap.HasSameProvedDomains(base) {
		return false
	}
	isSame := func(userID int) bool {
		return rights.IsUnchanged(base.User(userID), snap.User(userID), c.At, now)
	}
	for _, user := range c.Facts.Users {
		if user.Before != nil && !isSame(user.Before.ID) {
			return false
		}
		if site := user.After.Clearance.HomeSiteID; site != 0 && base.Resource(site) != snap.Resource(site) {
			return false
		}
	}
	for userID := range c.Personal.Edits {
		if base.User(userID) != nil && !isSame(userID) {
			return false
		}
	}
	// Another's new role or module may have the key of one that the plan creates, in other capitals.
	if len(c.Facts.Roles) > 0 && !allSame(snap.Roles(), func(r *snapshot.Role) *snapshot.Role { return base.Role(r.ID) }) ||
		len(c.Facts.Modules) > 0 && !allSame(snap.Modules(), func(m *snapshot.Module) *snapshot.Module { return base.Module(m.ID) }) {
		return false
	}
	return isSame(c.ActorID) && c.groupsStandIn(snap) &&
		allSame(base.Roles(), func(r *snapshot.Role) *snapshot.Role { return snap.Role(r.ID) }) &&
		allSame(base.Profiles(), func(p *snapshot.Profile) *snapshot.Profile { return snap.Profile(p.ID) }) &&
		allSame(base.Modules(), func(m *snapshot.Module) *snapshot.Module { return snap.Module(m.ID) })
}

func allSame[T any](before iter.Seq[*T], after func(*T) *T) bool {
	for fact := range before {
		if after(fact) != fact {
			return false
		}
	}
	return true
}

// groupsStandIn lets groups be described anew, and others be created, unless new users would have joined
// those or they have the name of one that the plan creates.
func (c *staged) groupsStandIn(snap *snapshot.Snapshot) bool {
	for old := range c.base.Groups() {
		if snap.Group(old.ID) == old {
			continue
		}
		next := *snap.Group(old.ID)
		if next.Description, next.Version = old.Description, old.Version; !reflect.DeepEqual(&next, old) {
			return false
		}
	}
	for _, planned := range c.Facts.Groups {
		sameName := func(id int) bool {
			return c.base.Group(id) == nil && snap.Group(id).SearchKey == planned.After.SearchKey
		}
		if planned.Before != nil && planned.Before != snap.Group(planned.Before.ID) ||
			slices.ContainsFunc(snap.ChildGroups(planned.After.ParentID), sameName) {
			return false
		}
	}
	return slices.Equal(snap.AutoJoinGroups(), c.base.AutoJoinGroups())
}
