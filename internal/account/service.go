// Package account signs people in, and manages their passwords, sessions and API tokens.
package account

import (
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"bailiwick/internal/limits"
	"bailiwick/internal/password"
	"bailiwick/internal/store"
	"bailiwick/internal/work"
)

// cachedTokens bounds the memory spent on sessions; one that falls out is read again.
const cachedTokens = 50_000

// Settings holds the lifetimes and throttles. The struct tags make each field a setting.
type Settings struct {
	SessionLifetime    time.Duration `default:"12h" help:"How long a session lasts."`
	RememberLifetime   time.Duration `default:"336h" help:"How long a session lasts with remember: true."`
	ThrottleWindow     time.Duration `default:"15m" help:"How long failed sign-ins are counted."`
	ThrottlePerAccount int           `default:"10" help:"Failed sign-ins of one account in that time before it is throttled."`
	ThrottlePerAddress int           `default:"100" help:"Failed sign-ins from one address in that time before it is throttled."`
}

// Origin is where a request came from.
type Origin struct {
	Address   string
	UserAgent string
}

// Service manages accounts. Its changes follow the conventions of package directory.
type Service struct {
	runner   work.Runner
	store    *store.Store
	limits   limits.Limits
	hasher   *password.Hasher
	settings Settings

	tokens   *lru.Cache[string, *knownToken]
	activity *activity
}

// New makes a Service. Close it to write out who was last seen.
func New(runner work.Runner, limit limits.Limits, hasher *password.Hasher, settings Settings) (*Service, error) {
	tokens, err := lru.New[string, *knownToken](cachedTokens)
	return &Service{
		runner: runner, store: runner.Store, limits: limit, hasher: hasher, settings: settings,
		tokens: tokens, activity: &activity{runner: runner},
	}, err
}

// Close waits for the writes that run in the background.
func (s *Service) Close() { s.activity.writers.Wait() }
