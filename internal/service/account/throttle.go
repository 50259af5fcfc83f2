package account

import (
	"context"
	"net/netip"
	"strings"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// attempt is one try at a secret, counted against an account and an address.
type attempt struct{ account, address credential.Throttle }

func accountKey(userID int) string { return ids.User.Format(userID) }

// loginKey is hashed, since people type passwords into login fields.
func loginKey(provider, login string) string {
	return credential.Hash("login " + provider + " " + strings.Join(strings.Fields(text.Fold(login)), " "))
}

func (s *Service) attemptOn(key string, origin Origin) attempt {
	return attempt{
		credential.Throttle{Key: key, Limit: s.Settings.ThrottlePerAccount, Window: s.Settings.ThrottleWindow}, s.byAddress("failures", origin),
	}
}

func (s *Service) byAddress(what string, origin Origin) credential.Throttle {
	network := origin.Address
	// One IPv6 subscriber has a whole /64.
	if address, err := netip.ParseAddr(network); err == nil && address.Is6() {
		network = netip.PrefixFrom(address.WithZone(""), 64).Masked().String()
	}
	return credential.Throttle{
		Key: credential.Hash(what + " " + network), Limit: s.Settings.ThrottlePerAddress, Window: s.Settings.ThrottleWindow,
	}
}

// check refuses an attempt that is over either limit, before any costly work.
func (a attempt) check(ctx context.Context, store *db.Store) error {
	return credential.CheckThrottles(ctx, store.Client, store.Clock.Now(), a.account, a.address)
}

// record counts a failure, or forgets the account's failures. It checks the limits again under the
// write lock, so that guesses sent all at once get no more answers than guesses sent in turn.
func (a attempt) record(ctx context.Context, tx *db.Tx, succeeded bool) error {
	if !succeeded {
		return credential.CountAttempt(ctx, tx, a.account, a.address)
	}
	if err := credential.CheckThrottles(ctx, tx.Client, tx.Now, a.account, a.address); err != nil {
		return err
	}
	return credential.ResetThrottle(ctx, tx, a.account.Key)
}
