package account

import (
	"context"
	"crypto/subtle"
	"strings"
	"time"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/totp"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const (
	totpPeriod = 30
	// ceremonyLifetime is how long somebody has to finish setting up, or signing in with, a factor.
	ceremonyLifetime = 10 * time.Minute
)

// ceremony is the server's half of a two-step exchange. It is sealed and handed to the client, so
// that starting one writes nothing.
type ceremony[State any] struct {
	UserID int
	Until  timestamp.Time
	State  State
}

func seal[State any](s *Service, purpose string, actor *policy.Actor, userID int, state State) string {
	return s.Key.Seal(purpose, ceremony[State]{userID, actor.Now.Add(ceremonyLifetime), state})
}

// unseal returns a ceremony's state once, and only to the user that it was sealed for.
func unseal[State any](ctx context.Context, s *Service, tx *db.Tx, purpose, sealed string, userID int) (none State, err error) {
	var c ceremony[State]
	if s.Key.Open(purpose, sealed, &c) != nil || c.UserID != userID || c.Until <= tx.Now {
		return none, errChallengeExpired
	}
	// The state, unlike its encoding, has one spelling.
	if first, err := credential.SpendChallenge(ctx, tx, string(rawjson.Of(c)), c.Until); err != nil || !first {
		return none, apperr.First(err, errChallengeExpired)
	}
	return c.State, nil
}

// TOTPSetup is what an authenticator app needs, and the challenge to confirm it with.
type TOTPSetup struct{ Challenge, Secret, URI string }

// StartTOTP makes a seed for the caller's authenticator app. Nothing is stored until it is confirmed.
func (s *Service) StartTOTP(ctx context.Context, actor *policy.Actor) (*TOTPSetup, error) {
	row, err := s.startEnrolment(ctx, actor, audit.StartTOTP)
	if err != nil {
		return nil, err
	}
	key, err := totp.Generate(totp.GenerateOpts{Issuer: strings.ReplaceAll(actor.Snapshot.System.SiteName, ":", " "), AccountName: row.Login})
	if err != nil {
		return nil, err
	}
	return &TOTPSetup{seal(s, "totp setup", actor, row.ID, key.Secret()), key.Secret(), key.URL()}, nil
}

func (s *Service) startEnrolment(ctx context.Context, actor *policy.Actor, action audit.Action) (*ent.User, error) {
	if err := actor.MayAddSecondFactor().Err(); err != nil {
		return nil, s.runner.Refuse(ctx, actor, action, self(actor), err)
	}
	return s.store.Client.User.Get(ctx, actor.Caller.UserID)
}

// ConfirmTOTP adds the authenticator app that gave code, in place of any earlier one.
func (s *Service) ConfirmTOTP(ctx context.Context, actor *policy.Actor, challenge, code string) (Enrolment, error) {
	return s.addFactor(ctx, actor, audit.ConfirmTOTP, func(w *change.Tx, create *ent.FactorCreate) error {
		id := w.Target.Number
		seed, err := unseal[string](ctx, s, w.Tx, "totp setup", challenge, id)
		if err != nil {
			return err
		}
		step := usualApp(seed).matchingStep(code, w.Now)
		if step == 0 {
			return errWrongCode
		}
		create.SetKind(factor.KindTotp).SetName("Authenticator app").SetSecret(s.Key.Seal(seedOf(id), seed)).SetLastStep(step)
		_, err = w.Factor.Delete().Where(factor.UserID(id), factor.KindEQ(factor.KindTotp)).Exec(ctx)
		return err
	})
}

// seedOf ties a sealed seed to its user, so that it is no use in another's row.
func seedOf(userID int) string { return "totp seed of " + accountKey(userID) }

// AuthenticatorApp is how an app makes its codes. Seed is in base32, and Period in seconds.
type AuthenticatorApp struct {
	Seed      string
	Digits    otp.Digits
	Period    int64
	Algorithm otp.Algorithm
}

func usualApp(seed string) AuthenticatorApp {
	return AuthenticatorApp{seed, otp.DigitsSix, totpPeriod, otp.AlgorithmSHA1}
}

// openApp reads a stored factor. Only one that was imported has more than its seed.
func (s *Service) openApp(row *ent.Factor) (AuthenticatorApp, error) {
	var seed string
	if s.Key.Open(seedOf(row.UserID), row.Secret, &seed) == nil {
		return usualApp(seed), nil
	}
	var app AuthenticatorApp
	err := s.Key.Open(seedOf(row.UserID), row.Secret, &app)
	return app, err
}

// matchingStep returns the time step that code belongs to, allowing the clocks one step either way, or 0.
func (app AuthenticatorApp) matchingStep(code string, now timestamp.Time) int64 {
	present := now.Std().Unix() / app.Period
	options := totp.ValidateOpts{Period: uint(app.Period), Digits: app.Digits, Algorithm: app.Algorithm}
	for step := present + 1; step >= present-1; step-- {
		expected, err := totp.GenerateCodeCustom(app.Seed, time.Unix(step*app.Period, 0), options)
		if err == nil && subtle.ConstantTimeCompare([]byte(expected), []byte(strings.ReplaceAll(code, " ", ""))) == 1 {
			return step
		}
	}
	return 0
}

// useTOTP tries each of the user's apps, as an imported account may have several.
func (s *Service) useTOTP(ctx context.Context, tx *db.Tx, userID int, code string) (bool, error) {
	rows, err := tx.Factor.Query().Where(factor.UserID(userID), factor.KindEQ(factor.KindTotp)).Order(factor.ByID()).All(ctx)
	if err != nil {
		return false, err
	}
	for _, row := range rows {
		app, err := s.openApp(row)
		if err != nil {
			return false, err
		}
		// The first app that matches decides, or a code would work once for each copy of a seed.
		if step := app.matchingStep(code, tx.Now); step > row.LastStep {
			return true, tx.Factor.Update().Where(factor.ID(row.ID)).SetLastStep(step).SetLastUsedAt(tx.Now).Exec(ctx)
		} else if step != 0 {
			break
		}
	}
	return false, nil
}
