package webhook

import (
	"errors"
	"net/http"
	"time"

	"bailiwick/internal/base/netconf"
)

// Settings says how receivers are reached. The struct tags make each field a setting.
type Settings struct {
	WebhookAllow   []string      `placeholder:"CIDR" help:"Loopback, private or link-local addresses or networks that webhooks may reach. Default: none."`
	WebhookTimeout time.Duration `default:"15s" help:"How long to wait for a webhook's receiver; at most a minute."`
}

func (s Settings) client() (*http.Client, error) {
	guard, err := netconf.NewGuard("--webhook-allow", s.WebhookAllow)
	if err == nil && s.WebhookTimeout > leaseDuration/2 {
		err = errors.New("--webhook-timeout is at most a minute")
	}
	return &http.Client{
		Timeout:       s.WebhookTimeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
		Transport: &http.Transport{
			DialContext:       guard.Dialer().DialContext,
			ForceAttemptHTTP2: true, IdleConnTimeout: time.Minute, MaxResponseHeaderBytes: drainedBytes,
		},
	}, err
}
