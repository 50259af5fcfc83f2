package account

import (
	"context"
	"encoding/json"
	"errors"
	"net"
	"net/url"
	"slices"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"bailiwick/ent"
	"bailiwick/ent/factor"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

// Every passkey is discoverable and verifies its user, so it is two factors by itself.

var errWrongPasskey = apperr.New(apperr.Unauthenticated, "", "That passkey does not sign anybody in here.")

// PasskeyChallenge is the options for the browser's WebAuthn call, and the challenge to send back.
type PasskeyChallenge struct {
	Challenge string
	Options   rawjson.Value
}

// passkeyUser is a user and their passkeys, as the library wants them.
type passkeyUser struct {
	user        *ent.User
	rows        []*ent.Factor
	credentials []webauthn.Credential
}

func (k *passkeyUser) WebAuthnID() []byte                         { return []byte(ids.User.Format(k.user.ID)) }
func (k *passkeyUser) WebAuthnName() string                       { return k.user.Login }
func (k *passkeyUser) WebAuthnDisplayName() string                { return directory.DetailsOf(k.user).DisplayName() }
func (k *passkeyUser) WebAuthnCredentials() []webauthn.Credential { return k.credentials }

func loadPasskeyUser(ctx context.Context, client *ent.Client, userID int) (k *passkeyUser, err error) {
	k = &passkeyUser{}
	if k.user, err = client.User.Get(ctx, userID); err != nil {
		return nil, err
	}
	k.rows, err = client.Factor.Query().Where(factor.UserID(userID), factor.KindEQ(factor.KindPasskey)).All(ctx)
	k.credentials = make([]webauthn.Credential, len(k.rows))
	for i, row := range k.rows {
		err = apperr.First(err, json.Unmarshal([]byte(row.Secret), &k.credentials[i]))
	}
	return k, err
}

func (k *passkeyUser) indexOf(credential *webauthn.Credential) int {
	return slices.IndexFunc(k.credentials, func(c webauthn.Credential) bool { return slices.Equal(c.ID, credential.ID) })
}

func (s *Service) relyingParty(actor *policy.Actor) (*webauthn.WebAuthn, error) {
	public, err := url.Parse(s.Origins[0])
	if err != nil || net.ParseIP(public.Hostname()) != nil {
		return nil, policy.Refusal(policy.NotApplicable, "", "Passkeys need a --public-url with a host name, such as http://localhost:8080.")
	}
	return webauthn.New(&webauthn.Config{
		RPID: public.Hostname(), RPDisplayName: actor.Snapshot.System.SiteName, RPOrigins: s.Origins,
		// Safari and password managers report on extensions that nobody asked for. Nothing here reads those reports.
		ExtensionsUnsolicitedOutputPolicy: protocol.UnsolicitedOutputPolicyIgnore,
		AuthenticatorSelection: protocol.AuthenticatorSelection{
			ResidentKey: protocol.ResidentKeyRequirementRequired, RequireResidentKey: new(true), UserVerification: protocol.VerificationRequired,
		},
	})
}

// StartPasskeyRegistration begins adding a passkey of the caller's own.
func (s *Service) StartPasskeyRegistration(ctx context.Context, actor *policy.Actor) (*PasskeyChallenge, error) {
	row, err := s.startEnrolment(ctx, actor, audit.StartPasskeyRegistration)
	party, partyErr := s.relyingParty(actor)
	if err = apperr.First(err, partyErr); err != nil {
		return nil, err
	}
	keys, err := loadPasskeyUser(ctx, s.store.Client, row.ID)
	if err != nil {
		return nil, err
	}
	options, state, err := party.BeginRegistration(keys,
		webauthn.WithExclusions(webauthn.Credentials(keys.credentials).CredentialDescriptors()))
	if err != nil {
		return nil, err
	}
	return &PasskeyChallenge{seal(s, "passkey setup", actor, row.ID, state), rawjson.Of(options.Response)}, nil
}

// FinishPasskeyRegistration adds the passkey that the browser made.
func (s *Service) FinishPasskeyRegistration(
	ctx context.Context, actor *policy.Actor, challenge, name string, response rawjson.Value,
) (Enrolment, error) {
	return s.addFactor(ctx, actor, audit.FinishPasskeyRegistration, func(w *change.Tx, create *ent.FactorCreate) error {
		check := s.limits.Text()
		create.SetKind(factor.KindPasskey).SetName(check.Name("name", name))
		state, err := unseal[webauthn.SessionData](ctx, s, w.Tx, "passkey setup", challenge, w.Target.Number)
		party, partyErr := s.relyingParty(w.Actor)
		keys, keysErr := loadPasskeyUser(ctx, w.Client, w.Target.Number)
		if err = apperr.First(check.Err, err, partyErr, keysErr); err != nil {
			return err
		}
		var made *webauthn.Credential
		parsed, err := protocol.ParseCredentialCreationResponseBytes(response)
		if err == nil {
			made, err = party.CreateCredential(keys, state, parsed)
		}
		if err != nil {
			s.logRefusedPasskey(w.Target.Number, err)
			return apperr.Invalidf("response", "The browser's answer is not a passkey for this site: %v.", err)
		} else if keys.indexOf(made) >= 0 {
			return apperr.Invalidf("response", "The account has this passkey already.")
		}
		create.SetSecret(string(rawjson.Of(made)))
		return nil
	})
}

// StartPasskeySignIn begins a sign-in. It names no account, so it gives none away.
func (s *Service) StartPasskeySignIn(actor *policy.Actor) (*PasskeyChallenge, error) {
	party, err := s.relyingParty(actor)
	if err = apperr.First(actor.AdmitSignIn(), err); err != nil {
		return nil, err
	}
	options, state, err := party.BeginDiscoverableLogin(webauthn.WithUserVerification(protocol.VerificationRequired))
	if err != nil {
		return nil, err
	}
	return &PasskeyChallenge{seal(s, "passkey sign-in", actor, 0, state), rawjson.Of(options.Response)}, nil
}

// SignInWithPasskey starts a session for the passkey's user.
func (s *Service) SignInWithPasskey(
	ctx context.Context, actor *policy.Actor, challenge string, response rawjson.Value, remember bool, origin Origin,
) (Session, error) {
	failures := s.byAddress("failures", origin)
	party, err := s.relyingParty(actor)
	if err = apperr.First(actor.AdmitSignIn(), err); err != nil {
		return Session{}, err
	}
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err != nil {
		s.logRefusedPasskey(0, err)
		return Session{}, apperr.Invalidf("response", "The browser's answer cannot be read: %v.", err)
	}
	if !s.isKnownDevice(origin, ids.User.Parse(string(parsed.Response.UserHandle))) {
		if err := credential.CheckThrottles(ctx, s.store.Client, actor.Now, failures); err != nil {
			return Session{}, err
		}
	}
	return s.inSignInTx(ctx, origin, remember, func(e *signInTx) error {
		state, err := unseal[webauthn.SessionData](ctx, s, e.tx, "passkey sign-in", challenge, 0)
		if err != nil {
			return err
		}
		userID := ids.User.Parse(string(parsed.Response.UserHandle))
		if err := e.tx.LockUser(ctx, userID); err != nil {
			return err
		}
		keys, err := loadPasskeyUser(ctx, e.tx.Client, userID)
		if ent.MaskNotFound(err) != nil {
			return err
		}
		used, err := checkAssertion(party, keys, state, parsed)
		if err != nil {
			s.logRefusedPasskey(userID, err)
			if err := credential.CountAttempt(ctx, e.tx, failures); err != nil {
				return err
			}
			return e.refuse(ctx, 0, errWrongPasskey)
		}
		row := keys.rows[keys.indexOf(used)]
		update := e.tx.Factor.Update().Where(factor.ID(row.ID)).SetSecret(string(rawjson.Of(used))).SetLastUsedAt(e.tx.Now)
		if err := update.Exec(ctx); err != nil {
			return err
		}
		return e.startSessionOrChallenge(ctx, keys.user.ID, policy.Authentication{Method: policy.ByPasskey, BoundTo: row.BoundTo}, true)
	})
}

// checkAssertion returns the passkey that made an answer. keys is nil if the answer names nobody.
func checkAssertion(
	party *webauthn.WebAuthn, keys *passkeyUser, state webauthn.SessionData, answer *protocol.ParsedCredentialAssertionData,
) (*webauthn.Credential, error) {
	if keys == nil || keys.user.DeletedAt != 0 {
		return nil, errors.New("its account does not exist")
	}
	used, err := party.ValidateDiscoverableLogin(func(_, _ []byte) (webauthn.User, error) { return keys, nil }, state, answer)
	if err == nil && used.Authenticator.CloneWarning {
		return nil, errors.New("its counter has not moved on, so it may have been copied")
	}
	return used, err
}

// logRefusedPasskey tells the operator what the caller is not told, such as an origin that the settings lack.
func (s *Service) logRefusedPasskey(userID int, cause error) {
	log, reason := s.runner.Logger, cause.Error()
	if detailed, ok := errors.AsType[*protocol.Error](cause); ok {
		reason += ": " + detailed.DevInfo
	}
	if userID > 0 {
		log = log.With("user", ids.User.Format(userID))
	}
	log.Warn("a passkey was refused", "error", text.Clip(reason, 500))
}
