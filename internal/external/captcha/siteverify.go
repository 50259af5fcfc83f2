package captcha

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
)

const (
	verifyTimeout = 5 * time.Second
	maxReply      = 64 << 10
)

// service speaks the siteverify protocol that Turnstile, hCaptcha and reCAPTCHA share. Each of them
// accepts an answer only once.
type service Settings

func (s service) Challenge(timestamp.Time) (*Challenge, error) {
	return &Challenge{s.Captcha, rawjson.Of(map[string]string{"siteKey": s.CaptchaSiteKey})}, nil
}

func (s service) Verify(ctx context.Context, answer, address string, _ timestamp.Time) (Solution, error) {
	if answer == "" {
		return Solution{}, ErrUnsolved
	}
	solved, err := s.ask(ctx, url.Values{"secret": {s.CaptchaSecret}, "response": {answer}, "remoteip": {address}})
	if err != nil {
		return Solution{}, apperr.Unreachable("The captcha service", err)
	} else if !solved {
		return Solution{}, ErrUnsolved
	}
	return Solution{}, nil
}

func (s service) ask(ctx context.Context, form url.Values) (bool, error) {
	ctx, cancel := context.WithTimeout(ctx, verifyTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.CaptchaVerifyURL, strings.NewReader(form.Encode()))
	if err != nil {
		return false, err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return false, err
	}
	defer func() { _ = response.Body.Close() }()
	var said verdict
	if err := json.NewDecoder(io.LimitReader(response.Body, maxReply)).Decode(&said); err != nil {
		return false, fmt.Errorf("it answered %s, and no verdict: %w", response.Status, err)
	}
	// A service may use 400 for a visitor's wrong answer, so that status alone settles nothing.
	if response.StatusCode > http.StatusBadRequest || slices.ContainsFunc(said.ErrorCodes, notTheVisitors.MatchString) {
		return false, fmt.Errorf("it answered %s %.50q; check --captcha-secret, --captcha-site-key and --captcha-verify-url",
			response.Status, said.ErrorCodes)
	}
	// hCaptcha's score runs the other way, and its verdict already follows the threshold set there.
	return said.Success && (said.Score == nil || s.Captcha == "hcaptcha" || *said.Score >= s.CaptchaMinScore), nil
}

// verdict is a service's answer. With a score, Success says only that the answer is genuine.
type verdict struct {
	Success    bool
	Score      *float64
	ErrorCodes []string `json:"error-codes"`
}

// notTheVisitors matches the error codes that solving the captcha again would not cure.
var notTheVisitors = regexp.MustCompile(`secret|sitekey|invalid-keys|dummy-passcode|bad-request|internal-error`)
