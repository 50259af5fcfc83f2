package change

import (
	"context"
	"maps"
	"reflect"
	"slices"

	"bailiwick/ent"
	"bailiwick/ent/setting"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/db"
)

// storedRows is what a plan has read from SQL.
type storedRows struct {
	client   *ent.Client
	reads    []recordedRead
	accounts map[int]*db.Account
	// holders has the live users who go by each folded name that was looked up.
	holders map[string][]int
	// profileSettings, once read, stays, so that a dry run does not see another caller's change halfway.
	profileSettings settingsByKey
	lastIDs         map[ids.Kind]int
}

// recordedRead repeats a read, and reports whether it gives the same again.
type recordedRead func(ctx context.Context, client *ent.Client) (same bool, err error)

// Read runs a query for a plan, on a client that cannot write, and records it for Change.IsCurrent. It
// gives the stored rows, without the plan's own steps. The query must return plain values, not ent's
// entities, and the caller must not change them.
func Read[T any](ctx context.Context, p *Plan, query func(context.Context, *ent.Client) (T, error)) (T, error) {
	switch {
	case p.stored.client != nil:
	case p.tx != nil:
		p.stored.client = p.tx.ReadOnly()
	default:
		p.stored.client = p.store.ReadOnly()
	}
	found, err := query(ctx, p.stored.client)
	if p.reserved != nil {
		return found, err // the log tells a staged change what has happened meanwhile
	}
	p.stored.reads = append(p.stored.reads, func(ctx context.Context, client *ent.Client) (bool, error) {
		again, err := query(ctx, client)
		return reflect.DeepEqual(again, found), err
	})
	return found, err
}

// LoadAccounts reads many accounts at once, so that ReadAccount needs no statement for them.
func (p *Plan) LoadAccounts(ctx context.Context, userIDs []int) error {
	if len(userIDs) == 0 {
		return nil
	}
	accounts, err := Read(ctx, p, func(ctx context.Context, client *ent.Client) ([]db.Account, error) {
		return db.ReadAccounts(ctx, client, userIDs)
	})
	if p.stored.accounts == nil {
		p.stored.accounts = map[int]*db.Account{}
	}
	for i := range accounts {
		p.stored.accounts[accounts[i].ID] = &accounts[i]
	}
	return err
}

// ReadAccount returns the account of a user who exists, as the steps so far leave it.
func (p *Plan) ReadAccount(ctx context.Context, userID int) (db.Account, error) {
	account, err := p.account(ctx, userID)
	if err != nil {
		return db.Account{}, err
	}
	current := *account
	current.Version += p.edits[userID]
	return current, nil
}

func (p *Plan) account(ctx context.Context, userID int) (*db.Account, error) {
	if account, changed := latest(p.accounts, p.accountAt, userID); changed {
		return account, nil
	}
	if p.stored.accounts[userID] == nil {
		if err := p.LoadAccounts(ctx, []int{userID}); err != nil {
			return nil, err
		}
	}
	if account := p.stored.accounts[userID]; account != nil {
		return account, nil
	}
	// A dry run holds no lock, so the user may have been erased since its snapshot.
	return nil, errOutdated
}

// LoadNames looks up many folded logins and addresses at once, so that IsNameTaken needs no statement
// for them. It returns who had them before the plan.
func (p *Plan) LoadNames(ctx context.Context, keys []string) ([]db.NameHolder, error) {
	holders, err := Read(ctx, p, func(ctx context.Context, client *ent.Client) ([]db.NameHolder, error) {
		return db.ReadNameHolders(ctx, client, keys)
	})
	if err != nil {
		return nil, err
	}
	if p.stored.holders == nil {
		p.stored.holders = make(map[string][]int, len(keys))
	}
	for _, key := range keys {
		p.stored.holders[key] = nil
	}
	for _, holder := range holders {
		for _, key := range []string{holder.LoginKey, holder.EmailKey} {
			if known, asked := p.stored.holders[key]; asked {
				p.stored.holders[key] = append(known, holder.ID)
			}
		}
	}
	return holders, nil
}

// ForgetNames frees the memory of what LoadNames has read.
func (p *Plan) ForgetNames() { p.stored.holders = nil }

// IsNameTaken reports whether, after the steps so far, a live user other than exceptID has name as
// their login or their address.
func (p *Plan) IsNameTaken(ctx context.Context, name string, exceptID int) (bool, error) {
	key := text.Fold(name)
	if _, known := p.stored.holders[key]; !known {
		if _, err := p.LoadNames(ctx, []string{key}); err != nil {
			return false, err
		}
	}
	stillHas := func(id int) bool {
		if user, changed := p.latestUser(id); id == 0 || id == exceptID || changed && (user == nil || user.Deleted) {
			return false
		}
		account, changed := latest(p.accounts, p.accountAt, id)
		return !changed || text.Fold(account.Login) == key || text.Fold(account.Email) == key
	}
	return stillHas(p.claimed[key]) || slices.ContainsFunc(p.stored.holders[key], stillHas), nil
}

type settingsByKey = map[db.SettingsKey]rawjson.Object

// ReadSettings returns one module's settings for a user or profile, as the steps so far leave them.
func (p *Plan) ReadSettings(ctx context.Context, key db.SettingsKey) (rawjson.Object, error) {
	if planned, changed := latest(p.settings, p.settingsAt, key); changed {
		return planned.Content, nil
	}
	if key.Owner.Kind == ids.Profile && p.stored.profileSettings != nil {
		return p.stored.profileSettings[key], nil
	}
	stored, err := Read(ctx, p, func(ctx context.Context, client *ent.Client) (settingsByKey, error) {
		return db.ReadSettings(ctx, client, setting.OwnerKind(key.Owner.Kind), setting.OwnerID(key.Owner.Number), setting.ModuleID(key.ModuleID))
	})
	return stored[key], err
}

// ReadProfileSettings is ReadSettings for all profiles and modules.
func (p *Plan) ReadProfileSettings(ctx context.Context) (map[db.SettingsKey]rawjson.Object, error) {
	if p.stored.profileSettings == nil {
		stored, err := Read(ctx, p, func(ctx context.Context, client *ent.Client) (settingsByKey, error) {
			return db.ReadSettings(ctx, client, setting.OwnerKind(ids.Profile))
		})
		if err != nil {
			return nil, err
		}
		p.stored.profileSettings = stored
	}
	current := maps.Clone(p.stored.profileSettings)
	for _, delta := range p.settings {
		if delta.After.Owner.Kind == ids.Profile {
			current[delta.After.SettingsKey] = delta.After.Content
		}
	}
	return current, nil
}

// ReadResources returns whole resources by id, as the steps so far leave them.
func (p *Plan) ReadResources(ctx context.Context, resourceIDs []int) (map[int]db.Resource, error) {
	base := p.base
	stored, err := Read(ctx, p, func(ctx context.Context, client *ent.Client) (map[int]db.Resource, error) {
		return db.ReadResources(ctx, client, base, resourceIDs)
	})
	current := maps.Clone(stored)
	for _, id := range resourceIDs {
		if planned, changed := latest(p.facts.Resources, p.factAt, ids.Resource.Ref(id)); planned != nil {
			current[id] = *planned
		} else if changed {
			delete(current, id)
		}
	}
	return current, err
}

// nextID returns a provisional id. One that a failed step took is not used again, as with a sequence.
func (p *Plan) nextID(ctx context.Context, kind ids.Kind) (id int, err error) {
	if p.reserved != nil {
		return p.reserved.next(ctx, kind)
	}
	id, known := p.stored.lastIDs[kind]
	if !known {
		store := p.store
		id, err = Read(ctx, p, func(ctx context.Context, client *ent.Client) (int, error) { return store.LastID(ctx, client, kind) })
		if err != nil {
			return 0, err
		}
	}
	if p.stored.lastIDs == nil {
		p.stored.lastIDs = map[ids.Kind]int{}
	}
	p.stored.lastIDs[kind] = id + 1
	return id + 1, nil
}
