package account

import (
	"context"
	"net/netip"
	"time"

	"bailiwick/ent"
	"bailiwick/ent/throttle"
	"bailiwick/internal/credential"
	"bailiwick/internal/fault"
	"bailiwick/internal/ids"
	"bailiwick/internal/moment"
	"bailiwick/internal/store"
	"bailiwick/internal/text"
)

// attempt is one try at a password, counted against an account and an address.
type attempt struct {
	account, address string
	settings         Settings
}

func accountKey(userID int) string { return ids.User.Format(userID) }

// attemptOn throttles an unknown login like a known one, so that throttling gives neither away.
// Keys are hashed, since people type passwords into login fields.
func (s *Service) attemptOn(userID int, login string, origin Origin) attempt {
	account, network := accountKey(userID), origin.Address
	if userID == 0 {
		account = credential.Hash("login " + text.Fold(login))
	}
	// One IPv6 subscriber has a whole /64.
	if address, err := netip.ParseAddr(network); err == nil && address.Is6() {
		network = netip.PrefixFrom(address.WithZone(""), 64).Masked().String()
	}
	return attempt{account, credential.Hash("address " + network), s.settings}
}

// check refuses an attempt that is over either limit.
func (a attempt) check(ctx context.Context, db *ent.Client, now moment.Time) error {
	rows, err := db.Throttle.Query().Where(throttle.KeyIn(a.account, a.address), throttle.EndsAtGT(now)).All(ctx)
	var wait time.Duration
	for _, row := range rows {
		if row.Key == a.account && row.Failures >= a.settings.ThrottlePerAccount || row.Key == a.address && row.Failures >= a.settings.ThrottlePerAddress {
			wait = max(wait, row.EndsAt.Std().Sub(now.Std()).Truncate(time.Second)+time.Second)
		}
	}
	if wait > 0 {
		limited := fault.New(fault.RateLimited, "", "There have been too many failed attempts. Try again in %s.", wait)
		limited.RetryAfter = wait
		return limited
	}
	return err
}

// settle counts a failure, or forgets the account's failures. It checks the limits again under the
// write lock, so that guesses sent all at once get no more answers than guesses sent in turn.
func (a attempt) settle(ctx context.Context, tx *store.Tx, succeeded bool) error {
	if err := a.check(ctx, tx.Client, tx.Now); err != nil {
		return err
	}
	if succeeded {
		return forgetFailures(ctx, tx, a.account)
	}
	for _, key := range []string{a.account, a.address} {
		counted, err := tx.Throttle.Update().Where(throttle.Key(key), throttle.EndsAtGT(tx.Now)).AddFailures(1).Save(ctx)
		if err == nil && counted == 0 {
			err = fault.First(forgetFailures(ctx, tx, key),
				tx.Throttle.Create().SetKey(key).SetFailures(1).SetEndsAt(tx.Now.Add(a.settings.ThrottleWindow)).Exec(ctx))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func forgetFailures(ctx context.Context, tx *store.Tx, key string) error {
	_, err := tx.Throttle.Delete().Where(throttle.Key(key)).Exec(ctx)
	return err
}
