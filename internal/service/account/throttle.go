package account

import (
	"context"
	"strings"

	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/netconf"
	"bailiwick/internal/base/text"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// attempt is one try at a secret. It has the counters that a failure adds to, the account's first.
type attempt []credential.Throttle

func accountKey(userID int) string { return ids.User.Format(userID) }

// loginKey is hashed, since people type passwords into login fields.
func loginKey(provider, login string) string {
	return credential.Hash("login " + provider + " " + strings.Join(strings.Fields(text.Fold(login)), " "))
}

// knownKey is the one counter that all of an account's known devices share, so that more devices give no more guesses.
func knownKey(userID int) string { return "known devices of " + accountKey(userID) }

func codesKey(userID int) string { return "codes " + accountKey(userID) }

func (s *Service) byAccount(key string) credential.Throttle {
	return credential.Throttle{Key: key, Limit: s.Settings.ThrottlePerAccount, Window: s.Settings.ThrottleWindow}
}

// passwordAttempt counts a stranger's try against key and their address. A try from a device that the user
// has signed in from is counted apart, so that no stranger and no neighbour can lock it out.
func (s *Service) passwordAttempt(key string, userID int, origin Origin) attempt {
	if s.isKnownDevice(origin, userID) {
		return attempt{s.byAccount(knownKey(userID))}
	}
	return attempt{s.byAccount(key), s.byAddress("failures", origin)}
}

// codeAttempt has one counter for all devices, as only somebody who has passed the first factor can fill it.
func (s *Service) codeAttempt(userID int, origin Origin) attempt {
	if s.isKnownDevice(origin, userID) {
		return attempt{s.byAccount(codesKey(userID))}
	}
	return attempt{s.byAccount(codesKey(userID)), s.byAddress("failures", origin)}
}

func (s *Service) byAddress(what string, origin Origin) credential.Throttle {
	return credential.Throttle{
		Key: credential.Hash(what + " " + netconf.Subscriber(origin.Address)), Limit: s.Settings.ThrottlePerAddress,
		Window: s.Settings.ThrottleWindow,
	}
}

// check refuses an attempt that is over either limit, before any costly work.
func (a attempt) check(ctx context.Context, store *db.Store) error {
	return credential.CheckThrottles(ctx, store.Client, store.Clock.Now(), a...)
}

// record counts a failure, or forgets the account's failures. It checks the limits again in its
// transaction, so that guesses sent all at once get no more answers than guesses sent in turn.
func (a attempt) record(ctx context.Context, tx *db.Tx, succeeded bool) error {
	if !succeeded {
		return credential.CountAttempt(ctx, tx, a...)
	}
	return credential.PassThrottles(ctx, tx, a...)
}
