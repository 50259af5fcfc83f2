package directory

import "bailiwick/internal/base/timestamp"

// Expiry says when the roles or memberships that a call adds are to end.
type Expiry struct {
	// At is nil for never.
	At *timestamp.Time
	// Keep leaves the end of those that the user has already as it is.
	Keep bool
}

// KeepUnlessGiven is the Expiry of calls that change many users, whose sender does not know each one's dates.
func KeepUnlessGiven(at *timestamp.Time) Expiry { return Expiry{At: at, Keep: at == nil} }

// resolve returns the two times that a policy.GroupChange and a rights.RoleChange take.
func (e Expiry) resolve(now timestamp.Time) (expiresAt, keepIfHeldAt timestamp.Time) {
	if e.Keep {
		keepIfHeldAt = now
	}
	return timestamp.OrNever(e.At), keepIfHeldAt
}
