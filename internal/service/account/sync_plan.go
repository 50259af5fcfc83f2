package account

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
)

// This file compares a directory with the accounts. It takes no lock, and writes nothing.

// accountsAtOnce is how many accounts are read with one statement.
const accountsAtOnce = 500

var errOtherEntry = apperr.New(apperr.Conflict, "", "The account with this address belongs to another entry of the directory.")

// synchronisation is one run.
type synchronisation struct {
	*Service
	provider     *signin.Provider
	approvedBans int
	report       signin.SyncRun

	tasks, skipped []syncTask
}

// syncKind is what is to be done about one person, in the order in which that is written.
type syncKind int

const (
	syncBan syncKind = iota
	syncUnban
	syncUpdate
	syncAttach
	syncCreate
	syncSkip
	syncNothing
)

type syncTask struct {
	kind syncKind
	// name is for the report, and why is the reason for a ban or a skip.
	name, why string
	person    *idp.Person
	// identity is nil for somebody who has none yet.
	identity *ent.Identity
}

func (y *synchronisation) add(task syncTask) {
	switch task.kind {
	case syncNothing:
		y.report.Unchanged++
	case syncSkip:
		y.skipped = append(y.skipped, task)
	default:
		y.tasks = append(y.tasks, task)
	}
}

// refused turns a task into a skipped one if err is a refusal, and otherwise passes err on.
func (t syncTask) refused(err error) (syncTask, error) {
	switch {
	case !isRefusal(err):
		return t, err
	case errors.Is(err, errNoAccount):
		t.why = "It has no account here that the provider may use, and gets no new one."
	default:
		t.why, _ = signin.Explain(err)
	}
	t.kind = syncSkip
	return t, nil
}

// tally adds tasks to the report, as done or as planned.
func (y *synchronisation) tally(tasks []syncTask) {
	r := &y.report
	for _, task := range tasks {
		counted := []struct {
			count   *int
			message string
		}{
			syncBan:    {&r.Banned, "Banned. " + task.why},
			syncUnban:  {&r.Unbanned, "Unbanned. The entry is back."},
			syncUpdate: {&r.Updated, "Updated to match the entry."},
			syncAttach: {&r.Updated, "Attached to an existing account."},
			syncCreate: {&r.Created, "Created."},
			syncSkip:   {&r.Skipped, "Skipped. " + task.why},
		}[task.kind]
		*counted.count++
		r.AddLine(task.name, counted.message)
	}
}

func (y *synchronisation) run(ctx context.Context) error {
	// The identities come first, or somebody who joins and signs in during the read would seem to be gone.
	identities, err := y.store.Client.Identity.Query().Where(identity.Provider(y.provider.Key)).Order(identity.ByID()).All(ctx)
	if err != nil {
		return err
	}
	listing, err := y.provider.Passwords.List(ctx)
	if err != nil {
		return err
	}
	snap, err := y.store.Fresh(ctx)
	if err != nil {
		return err
	}
	y.report.Read = len(listing.Entries)
	hold, err := y.plan(ctx, policy.NewActor(snap, policy.Caller{}, y.store.Clock.Now()), listing, identities)
	if err != nil {
		return err
	}
	slices.SortStableFunc(y.tasks, func(a, b syncTask) int { return cmp.Compare(a.kind, b.kind) })
	defer func() { y.tally(y.skipped) }()
	if hold == nil && !y.report.DryRun {
		return y.write(ctx)
	}
	if y.tally(y.tasks); hold != nil {
		y.report.State = signin.SyncHeld
	}
	return hold
}

// plan fills in the tasks. hold says why they need a person's approval.
func (y *synchronisation) plan(ctx context.Context, at *policy.Actor, listing *idp.Listing, identities []*ent.Identity) (hold, err error) {
	bySubject, entries := map[string]*ent.Identity{}, map[string]idp.Entry{}
	for _, row := range identities {
		bySubject[row.Subject] = row
	}
	var linked []syncTask
	// present has the accounts with an entry that is enabled, and promised the addresses that earlier entries are to get.
	present, promised := map[int]bool{}, map[string]bool{}
	for _, entry := range listing.Entries {
		if entry.Problem != nil {
			y.add(syncTask{kind: syncSkip, name: entry.DN, why: fmt.Sprintf("It cannot be read: %v.", entry.Problem)})
			continue
		}
		entries[entry.Subject] = entry
		task := syncTask{kind: syncSkip, name: cmp.Or(entry.Login, entry.DN), person: entry.Person, identity: bySubject[entry.Subject]}
		switch {
		case entry.IsDisabled && task.identity != nil:
			continue
		case entry.IsDisabled:
			task.why = "The entry is disabled."
		case task.identity == nil:
			if task, err = y.planNew(ctx, at, task, promised); err != nil {
				return nil, err
			}
		case present[task.identity.UserID]:
			task.why = "Its account follows another entry of the directory."
		default:
			present[task.identity.UserID], linked = true, append(linked, task)
			continue
		}
		y.add(task)
	}
	for tasks := range slices.Chunk(linked, accountsAtOnce) {
		if err := y.planLinked(ctx, at, tasks); err != nil {
			return nil, err
		}
	}
	return y.planBans(at, identities, entries, present, listing.Doubt), nil
}

// matchNew is the match of a sign-in. But it never gives a second entry to an account, as addresses pass on to other people.
func (m matcher) matchNew(ctx context.Context) (match, error) {
	found, err := m.match(ctx)
	if err != nil || found.identity != nil || found.userID == 0 {
		return found, err
	}
	isLinked, err := m.client.Identity.Query().Where(identity.UserID(found.userID), identity.Provider(m.provider.Key)).Exist(ctx)
	if isLinked {
		err = errOtherEntry
	}
	return found, err
}

func (y *synchronisation) planNew(ctx context.Context, at *policy.Actor, task syncTask, promised map[string]bool) (syncTask, error) {
	m := matcher{y.Service, y.store.Client, at, y.provider, task.person}
	found, err := m.matchNew(ctx)
	if address := text.Fold(m.details().Email); err == nil && address != "" {
		if promised[address] {
			err = errOtherEntry
		}
		promised[address] = true
	}
	task.kind = kindOf(found)
	return task.refused(err)
}

func kindOf(found match) syncKind {
	switch {
	case found.identity != nil:
		return syncUpdate
	case found.userID != 0:
		return syncAttach
	}
	return syncCreate
}

// planLinked rehearses what a sign-in would write for people who have their account already.
func (y *synchronisation) planLinked(ctx context.Context, at *policy.Actor, tasks []syncTask) error {
	var userIDs []int
	for _, task := range tasks {
		userIDs = append(userIDs, task.identity.UserID)
	}
	rehearsal, err := y.runner.Rehearse(ctx, at, userIDs)
	for i := 0; i < len(tasks) && err == nil; i++ {
		task, userID := tasks[i], userIDs[i]
		m, differs := matcher{y.Service, y.store.Client, at, y.provider, task.person}, false
		if err = cmp.Or(checkAllowed(at.Snapshot, y.provider, task.person), m.checkAccount(userID)); err == nil {
			differs, err = rehearsal.WouldChange(ctx, audit.UpdateUser, userID, func(edit *change.Edit) (err error) {
				y.Directory.ApplyMapping(edit, y.provider.Mapped(at.Snapshot, task.person))
				if m.refreshes(task.identity) {
					_, err = m.refreshUser(ctx, edit)
				}
				return err
			})
		}
		isBack := err == nil && task.identity.Banned && at.Snapshot.User(userID).Banned
		if isBack {
			task.kind = syncUnban
			y.add(task)
		}
		if task.kind = syncNothing; differs {
			task.kind = syncUpdate
		}
		if task, err = task.refused(err); differs || !isBack {
			y.add(task)
		}
	}
	return err
}

// planBans adds a ban for each account that has no enabled entry, and says why those need approval, if they do.
func (y *synchronisation) planBans(
	at *policy.Actor, identities []*ent.Identity, entries map[string]idp.Entry, present map[int]bool, doubt string,
) (hold error) {
	accounts, bans, missing, seen := 0, 0, 0, map[int]bool{}
	for _, row := range identities {
		user := at.Snapshot.User(row.UserID)
		if user == nil || user.Deleted || seen[user.ID] {
			continue
		}
		entry, isListed := entries[row.Subject]
		task := syncTask{kind: syncBan, name: user.LoginKey, why: "The entry is disabled in the directory.", identity: row}
		if !isListed {
			task.why = "The entry is gone from the directory."
		}
		refusal := at.CheckProviderBan(user, y.provider.TenantID())
		if seen[user.ID] = true; !user.Banned && refusal == nil {
			accounts++
		}
		switch {
		case present[user.ID] || user.Banned && !isListed:
			continue
		case user.Banned:
			task.kind = syncNothing
		case refusal != nil && isListed:
			task.name = cmp.Or(entry.Login, entry.DN)
			task, _ = task.refused(refusal)
		case refusal != nil:
			continue // even its present login is not the provider's to know
		case !isListed:
			missing++
			fallthrough
		default:
			bans++
		}
		y.add(task)
	}
	switch limit := y.provider.LDAP.MaxBanPercent(); {
	case bans <= y.approvedBans:
	case bans*100 > accounts*limit:
		return apperr.New(apperr.Conflict, "", "The synchronisation would ban %d of %d accounts, which is more than %d%%. "+
			"It has changed nothing, and waits for approval.", bans, accounts, limit)
	case missing > 0 && doubt != "":
		return apperr.New(apperr.Conflict, "", "The synchronisation would ban accounts whose entries may still exist, as %s. "+
			"It has changed nothing, and waits for approval.", doubt)
	}
	return nil
}
