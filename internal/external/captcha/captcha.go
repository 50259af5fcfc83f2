// Package captcha tells people from programs that register in bulk.
package captcha

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"strconv"
	"strings"
	"time"

	"github.com/altcha-org/altcha-lib-go"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
)

const challengeLifetime = 20 * time.Minute

// Settings chooses the captcha. The struct tags make each field a setting.
type Settings struct {
	Captcha           string  `default:"altcha" enum:"altcha,turnstile,hcaptcha,recaptcha,siteverify,none" help:"The captcha for registering: altcha, turnstile, hcaptcha, recaptcha, siteverify or none."`
	CaptchaDifficulty int     `default:"300000" help:"The most hashes that solving an ALTCHA challenge takes."`
	CaptchaSiteKey    string  `placeholder:"KEY" help:"A captcha service's public key, for its widget."`
	CaptchaSecret     string  `placeholder:"KEY" help:"A captcha service's secret key."`
	CaptchaVerifyURL  string  `name:"captcha-verify-url" placeholder:"URL" help:"Its siteverify address. Default: that of the named service."`
	CaptchaMinScore   float64 `default:"0.5" help:"The lowest score that passes, from 0 to 1, if the service gives one as reCAPTCHA v3 does."`
}

// Challenge is what a front end needs to show the captcha.
type Challenge struct {
	Provider  string
	Challenge rawjson.Value
}

// Solution is an accepted answer. If it has a Key, the caller must see to it that the key is not
// accepted again before Until.
type Solution struct {
	Key   string
	Until timestamp.Time
}

// Captcha sets challenges and checks answers.
type Captcha interface {
	Challenge(now timestamp.Time) (*Challenge, error)
	Verify(ctx context.Context, answer, address string, now timestamp.Time) (Solution, error)
}

// ErrUnsolved answers a captcha that is missing, wrong, expired or used.
var ErrUnsolved = apperr.Invalidf("captcha", "The captcha is not solved, has expired, or was used before.")

var verifyURLs = map[string]string{
	"turnstile": "https://challenges.cloudflare.com/turnstile/v0/siteverify",
	"hcaptcha":  "https://api.hcaptcha.com/siteverify",
	"recaptcha": "https://www.google.com/recaptcha/api/siteverify",
}

// New checks the settings. key signs ALTCHA challenges.
func New(settings Settings, key string) (Captcha, error) {
	switch settings.Captcha {
	case "none":
		return none{}, nil
	case "altcha":
		return proofOfWork{key, int64(settings.CaptchaDifficulty)}, nil
	}
	if settings.CaptchaVerifyURL == "" {
		settings.CaptchaVerifyURL = verifyURLs[settings.Captcha]
	}
	if settings.CaptchaSecret == "" || !strings.HasPrefix(settings.CaptchaVerifyURL, "http") {
		return nil, errors.New("a captcha service needs --captcha-secret, and siteverify also --captcha-verify-url")
	}
	if !(settings.CaptchaMinScore >= 0 && settings.CaptchaMinScore <= 1) {
		return nil, errors.New("--captcha-min-score must be from 0 to 1")
	}
	return service(settings), nil
}

type none struct{}

func (none) Challenge(timestamp.Time) (*Challenge, error) { return &Challenge{Provider: "none"}, nil }

func (none) Verify(context.Context, string, string, timestamp.Time) (Solution, error) {
	return Solution{}, nil
}

type proofOfWork struct {
	key        string
	difficulty int64
}

func (p proofOfWork) Challenge(now timestamp.Time) (*Challenge, error) {
	challenge, err := altcha.CreateChallenge(altcha.ChallengeOptions{
		HMACKey: p.key, MaxNumber: p.difficulty, Expires: new(now.Add(challengeLifetime).Std()),
	})
	return &Challenge{"altcha", rawjson.Of(challenge)}, err
}

// Verify checks the expiry itself, since the library lets a challenge without one pass.
func (p proofOfWork) Verify(_ context.Context, answer, _ string, now timestamp.Time) (Solution, error) {
	var payload altcha.Payload
	decoded, err := base64.StdEncoding.DecodeString(answer)
	if err != nil || json.Unmarshal(decoded, &payload) != nil {
		return Solution{}, ErrUnsolved
	}
	expires, _ := strconv.ParseInt(altcha.ExtractParams(payload).Get("expires"), 10, 64)
	solution := Solution{payload.Challenge, timestamp.Of(time.Unix(expires, 0))}
	if solved, err := altcha.VerifySolutionSafe(answer, p.key, false); err != nil || !solved || solution.Until <= now {
		return Solution{}, ErrUnsolved
	}
	return solution, nil
}
