package change

import (
	"cmp"
	"context"
	"reflect"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// userDraft is a user whom a step is changing.
type userDraft struct {
	// before is nil for a new user.
	before  *snapshot.User
	after   snapshot.User
	account db.Delta[db.Account]
}

// User returns the facts of the step's target, to be changed in place. Lists and maps are shared with
// the snapshot, so replace them, as the methods of snapshot.User do.
func (e *Edit) User() *snapshot.User {
	if e.user == nil {
		before := e.Actor.Snapshot.User(e.Target.Number)
		e.user = &userDraft{before: before, after: *before}
	}
	return &e.user.after
}

// Account is User for the target's personal data.
func (e *Edit) Account(ctx context.Context) (*db.Account, error) {
	if id := e.User().ID; e.user.account.After == nil {
		before, err := e.account(ctx, id)
		if err != nil {
			return nil, err
		}
		e.user.account = db.Delta[db.Account]{Before: before, After: new(*before)}
	}
	return e.user.account.After, nil
}

// CreateUser adds a user, whom User and Account then return.
func (e *Edit) CreateUser(ctx context.Context, user snapshot.User, account db.Account) error {
	if err := e.assignID(ctx, ids.User, &user.ID); err != nil {
		return err
	}
	account.ID, account.CreatedBy, account.CreatedAt = user.ID, e.caller.UserID, e.Now
	e.user = &userDraft{after: user, account: db.Delta[db.Account]{After: &account}}
	return nil
}

// SetPassword gives the user the hash of a password that is strong enough for clearance.
func (e *Edit) SetPassword(hash string, clearance int) {
	id := e.User().ID
	setEntry(e.Plan, &e.passwords, id, db.Password{UserID: id, Hash: hash, Clearance: clearance, BoundTo: e.Actor.BindingFor(e.User())})
	if e.logged == nil {
		e.logged = passwordChanged
	} else {
		e.logged.Secret("password")
	}
}

// passwordChanged is shared, since an import may keep very many. It has no room, so appending copies it.
var passwordChanged = func() (changes audit.Changes) {
	changes.Secret("password")
	return slices.Clip(changes)
}()

// EraseUser removes the target permanently, with their personal data and the values that the log has of them.
func (e *Edit) EraseUser() {
	recordFact(e, &e.facts.Users, &e.pending.Users, ids.User.Ref(e.Target.Number), e.Actor.Snapshot.User(e.Target.Number), nil)
	e.addEntry(e.Target, nil).Erases = true
}

// finishUser records how the draft differs, moves the user's version on, and logs it all as one entry.
func (e *Edit) finishUser(ctx context.Context) error {
	before, after, account := e.user.before, new(e.user.after), e.user.account
	if before != nil {
		rights.LeaveTenants(e.Actor.Snapshot, before, after, e.Now)
	}
	if err := policy.CheckHome(e.Actor.Snapshot, after); err != nil {
		return err
	}
	// A membership without an id is in a list that SetMembership has copied.
	for i := range after.Memberships {
		if m := &after.Memberships[i]; m.ID == 0 {
			if err := e.assignID(ctx, ids.Membership, &m.ID); err != nil {
				return err
			}
		}
	}
	if account.After != nil {
		if err := e.admitNames(after, cmp.Or(account.Before, &db.Account{}), account.After); err != nil {
			return err
		}
		if account.Before == nil || account.After.Login != account.Before.Login {
			// The copy keeps the snapshot from holding on to a whole imported file.
			after.LoginKey = strings.Clone(text.Fold(account.After.Login))
		}
		e.claimNames(account.After)
	}
	accountDiffers, factsDiffer := !reflect.DeepEqual(account.Before, account.After), !reflect.DeepEqual(before, after)
	if !accountDiffers && !factsDiffer && len(e.logged) == 0 {
		return nil
	}
	if accountDiffers {
		record(e.Plan, &e.accounts, &e.accountAt, after.ID, account)
	}
	if factsDiffer {
		recordFact(e, &e.facts.Users, &e.pending.Users, ids.User.Ref(after.ID), before, after)
	}
	setEntry(e.Plan, &e.edits, after.ID, e.edits[after.ID]+1)
	if e.Action != audit.Install {
		entry := e.addEntry(ids.User.Ref(after.ID), nil)
		entry.Describe, entry.GuestGroups = userChanges(e.catalog, before, after, account, e.logged), guestGroups(e.Actor.Snapshot, before, after)
	}
	e.logged = nil
	return nil
}

// admitNames refuses a new login or address in another tenant's domain, and binds a new address as its giver is bound.
func (e *Edit) admitNames(user *snapshot.User, old, next *db.Account) error {
	// A deleted account holds no name, and is not among a domain's other holders.
	comesBack := e.Action == audit.RestoreUser
	for _, name := range []struct{ field, old, next string }{
		{"email", old.Email, next.Email}, {"email", old.PendingEmail, next.PendingEmail}, {"login", old.Login, next.Login},
	} {
		if comesBack || name.next != name.old && text.Fold(name.next) != text.Fold(name.old) {
			if err := policy.CheckDomain(e.Actor.Snapshot, user, name.field, name.next); err != nil {
				return err
			}
		}
	}
	if next.Email != old.Email {
		// A link confirms the pending address, whoever opens it.
		if next.EmailBoundTo = e.Actor.BindingFor(user); next.Email == old.PendingEmail {
			next.EmailBoundTo = cmp.Or(next.EmailBoundTo, old.PendingEmailBoundTo)
		}
	}
	if next.Login != old.Login {
		// A login can attach an identity too.
		next.EmailBoundTo = cmp.Or(e.Actor.BindingFor(user), next.EmailBoundTo)
	}
	if next.PendingEmail != old.PendingEmail {
		next.PendingEmailBoundTo = e.Actor.BindingFor(user)
	}
	return nil
}

// SaveOtherUser changes the memberships and roles of somebody whom the step is not about, and logs that in their history.
func (e *Edit) SaveOtherUser(next *snapshot.User) {
	snap := e.Actor.Snapshot
	before := snap.User(next.ID)
	changes := compareAll(DescribeUser(snap, before), DescribeUser(snap, next))
	if len(changes) == 0 {
		return
	}
	action := audit.ChangeUserRoles
	if !slices.Equal(before.Memberships, next.Memberships) {
		action = audit.ChangeUserGroups
	}
	recordFact(e, &e.facts.Users, &e.pending.Users, ids.User.Ref(next.ID), before, next)
	e.addSideEffect(action, ids.User.Ref(next.ID), changes).GuestGroups = guestGroups(snap, before, next)
}

// guestGroups returns the groups in which a guest's memberships or roles differ.
func guestGroups(snap *snapshot.Snapshot, before, after *snapshot.User) (groupIDs []int) {
	if before == nil {
		return nil
	}
	var hosts []int
	for _, m := range slices.Concat(before.Memberships, after.Memberships) {
		if m.Kind != snapshot.Guest {
			continue
		}
		hosts = append(hosts, snap.TenantOf(m.GroupID))
		if !slices.Contains(before.Memberships, m) || !slices.Contains(after.Memberships, m) {
			groupIDs = append(groupIDs, m.GroupID)
		}
	}
	if hosts == nil {
		return nil
	}
	old, next := rights.Assignments(before), rights.Assignments(after)
	for _, a := range slices.Concat(sliceutil.Without(old, next), sliceutil.Without(next, old)) {
		if a.Within != 0 && slices.Contains(hosts, snap.TenantOf(a.Within)) {
			groupIDs = append(groupIDs, a.Within)
		}
	}
	slices.Sort(groupIDs)
	return slices.Compact(groupIDs)
}

// userChanges returns a function that gives the log's values. They all come from what never changes again.
func userChanges(
	catalog *snapshot.Snapshot, before, after *snapshot.User, account db.Delta[db.Account], logged audit.Changes,
) func() audit.Changes {
	return func() (changes audit.Changes) {
		if account.After != nil {
			changes = accountChanges(cmp.Or(account.Before, &db.Account{}), account.After)
		}
		if changes = append(changes, logged...); reflect.DeepEqual(before, after) {
			return changes
		}
		return append(changes, compareAll(DescribeUser(catalog, before), DescribeUser(catalog, after))...)
	}
}

func (e *Edit) claimNames(account *db.Account) {
	if e.user.after.Deleted {
		return
	}
	for _, name := range []string{account.Login, account.Email} {
		if name != "" {
			setEntry(e.Plan, &e.claimed, text.Fold(name), account.ID)
		}
	}
}
