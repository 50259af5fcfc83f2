// Package account signs people in, and sees to their credentials, registration and recovery.
package account

import (
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/external/captcha"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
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
	// DeviceToken is what an earlier sign-in left on the device, if anything.
	DeviceToken string
}

// Dependencies is what a Service is made of. Key and Captcha are needed only for serving.
type Dependencies struct {
	Directory *directory.Service
	Settings  Settings
	Key       *secrets.Key
	Captcha   captcha.Captcha
	Providers *signin.Service
	// Origins are those of the pages that may use passkeys; the first is the server's own.
	Origins []string
}

// Service manages accounts. Its changes follow the conventions of package directory.
type Service struct {
	Dependencies
	runner change.Runner
	store  *db.Store
	limits limits.Limits
	hasher *password.Hasher

	tokens   *lru.Cache[string, *cachedToken]
	activity *activity
	syncs    *syncJobs
}

// New makes a Service. Close it to write out who was last seen.
func New(parts Dependencies) *Service {
	d := parts.Directory
	s := &Service{
		Dependencies: parts, runner: d.Runner, store: d.Runner.Store, limits: d.Limits, hasher: d.Hasher, activity: &activity{runner: d.Runner},
	}
	s.syncs = newSyncJobs()
	s.tokens, _ = lru.New[string, *cachedToken](cachedTokens) // fails only for a size below 1
	return s
}

// Close stops the synchronisations, and waits for the writes that run in the background.
func (s *Service) Close() {
	s.syncs.close()
	s.activity.writers.Wait()
}
