package account

import (
	"slices"
	"time"

	"bailiwick/internal/base/timestamp"
)

// A device token says which accounts have been signed in to from a device. It is sealed, so nothing is
// stored, and it proves nothing but that: it only chooses the throttle that a sign-in counts against.

const (
	// DeviceLifetime is how long a device stays known after a sign-in.
	DeviceLifetime = 365 * 24 * time.Hour
	// accountsPerDevice keeps the token of a shared computer small enough for a cookie.
	accountsPerDevice = 20
	deviceSeal        = "device token"
)

type knownAccount struct {
	UserID int            `json:"user"`
	Until  timestamp.Time `json:"until"`
}

// knownAccounts reads a device token. One that is forged or sealed with another key knows nobody.
func (s *Service) knownAccounts(origin Origin) (accounts []knownAccount) {
	if origin.DeviceToken == "" || s.Key.Open(deviceSeal, origin.DeviceToken, &accounts) != nil {
		return nil
	}
	now := s.store.Clock.Now()
	return slices.DeleteFunc(accounts, func(a knownAccount) bool { return a.Until <= now })
}

func (s *Service) isKnownDevice(origin Origin, userID int) bool {
	return slices.ContainsFunc(s.knownAccounts(origin), func(a knownAccount) bool { return a.UserID == userID })
}

// rememberDevice returns the device's token with one more account in it.
func (s *Service) rememberDevice(origin Origin, userID int) string {
	others := slices.DeleteFunc(s.knownAccounts(origin), func(a knownAccount) bool { return a.UserID == userID })
	latest := knownAccount{userID, s.store.Clock.Now().Add(DeviceLifetime)}
	return s.Key.Seal(deviceSeal, append([]knownAccount{latest}, others[:min(len(others), accountsPerDevice-1)]...))
}
