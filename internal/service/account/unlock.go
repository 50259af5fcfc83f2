package account

import (
	"context"
	"maps"
	"net/netip"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/identity"
	"bailiwick/ent/user"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// userAtProvider returns the user who goes by login here and has an identity at the provider, or zero.
// It only chooses a throttle and a log entry's target: who has signed in is for the provider to say.
func (s *Service) userAtProvider(ctx context.Context, provider, login string) (int, error) {
	userID, err := s.store.Client.User.Query().Where(directory.HasLoginOrEmail(login)).FirstID(ctx)
	if ent.MaskNotFound(err) != nil {
		return 0, err
	}
	isLinked, err := s.store.Client.Identity.Query().Where(identity.UserID(userID), identity.Provider(provider)).Exist(ctx)
	if !isLinked {
		return 0, err
	}
	return userID, nil
}

// throttleKeys returns all counters that can keep a user out, with the user that each is about.
func throttleKeys(ctx context.Context, client *ent.Client, userIDs []int) (map[string]int, error) {
	owners := map[string]int{}
	for _, id := range userIDs {
		owners[accountKey(id)], owners[knownKey(id)], owners[codesKey(id)] = id, id, id
	}
	identities, err := client.Identity.Query().Where(db.Among(identity.FieldUserID, userIDs)).All(ctx)
	if err != nil || len(identities) == 0 {
		return owners, err
	}
	linked := byUser(identities, func(row *ent.Identity) int { return row.UserID })
	rows, err := client.User.Query().Where(db.Among(user.FieldID, slices.Collect(maps.Keys(linked)))).All(ctx)
	for _, row := range rows {
		for _, at := range linked[row.ID] {
			if owners[loginKey(at.Provider, row.Login)] = row.ID; row.Email != "" {
				owners[loginKey(at.Provider, row.Email)] = row.ID
			}
		}
	}
	return owners, err
}

func (s *Service) lockedUntil(ctx context.Context, client *ent.Client, owners map[string]int) (map[int]timestamp.Time, error) {
	blocked, err := credential.BlockedUntil(ctx, client, s.store.Clock.Now(), s.Settings.ThrottlePerAccount, slices.Collect(maps.Keys(owners)))
	until := map[int]timestamp.Time{}
	for key, end := range blocked {
		until[owners[key]] = max(until[owners[key]], end)
	}
	return until, err
}

// LockedUntil says, for those of the users who are locked out and whose credentials the actor sees, when that ends.
func (s *Service) LockedUntil(ctx context.Context, actor *policy.Actor, userIDs []int) (map[int]timestamp.Time, error) {
	seen := slices.DeleteFunc(slices.Clone(userIDs), func(id int) bool { return !actor.SeesCredentials(id) })
	owners, err := throttleKeys(ctx, s.store.Client, seen)
	if err != nil {
		return nil, err
	}
	return s.lockedUntil(ctx, s.store.Client, owners)
}

// UnlockUser forgets a user's failed sign-ins.
func (s *Service) UnlockUser(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	target := ids.User.Ref(ids.User.Parse(id))
	return s.runner.Transact(ctx, actor, audit.UnlockUser, target, func(w *change.Tx) error {
		if err := w.Actor.MayUnlockUser(target.Number).Err(); err != nil {
			return err
		}
		owners, err := throttleKeys(ctx, w.Client, []int{target.Number})
		if err != nil {
			return err
		}
		until, err := s.lockedUntil(ctx, w.Client, owners)
		if err != nil {
			return err
		}
		if err := credential.ResetThrottle(ctx, w.Tx, slices.Collect(maps.Keys(owners))...); err != nil {
			return err
		}
		return w.RecordField(ctx, "lockedUntil", until[target.Number].Optional(), nil)
	})
}

// UnlockAddress forgets the failed sign-ins, and the requests for mail, from an address.
func (s *Service) UnlockAddress(ctx context.Context, actor *policy.Actor, address string) (change.Result, error) {
	return s.runner.Transact(ctx, actor, audit.UnlockAddress, ids.TheSystem, func(w *change.Tx) error {
		if err := w.Actor.MayUnlockAddress().Err(); err != nil {
			return err
		}
		parsed, err := netip.ParseAddr(strings.TrimSpace(address))
		if err != nil {
			return apperr.Invalidf("address", "That is not a network address such as 192.0.2.7 or 2001:db8::7.")
		}
		origin := Origin{Address: parsed.Unmap().WithZone("").String()}
		if err := credential.ResetThrottle(ctx, w.Tx, s.byAddress("failures", origin).Key, s.byAddress("requests", origin).Key); err != nil {
			return err
		}
		return w.RecordField(ctx, "address", origin.Address, nil)
	})
}
