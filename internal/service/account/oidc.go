package account

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"strconv"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

var errFlowExpired = apperr.Invalidf("state", "This sign-in has expired, or was begun in another browser. Start again.")

// OIDCFlow is what somebody wants from a visit to an OpenID Connect provider.
type OIDCFlow struct {
	Provider string
	ReturnTo string
	Remember bool
	// Link adds the identity to the caller's account, in place of signing in.
	Link bool
	// ByCode ends with a one-time code for FinishProviderSignIn, in place of a session.
	ByCode bool
}

// flowState is sealed into a cookie that any node may get back, so its JSON names must stay.
type flowState struct {
	OIDCFlow
	Secrets idp.Flow `json:"Flow"`
	Caller  policy.Caller
	Until   timestamp.Time
}

// OIDCStart is a flow that has begun.
type OIDCStart struct {
	// Address is where to send the browser, and State is what the provider will echo.
	Address, State string
	// SealedState must come back with the browser, within Lifetime.
	SealedState string
	Lifetime    time.Duration
}

// BeginOIDCFlow prepares a visit to a provider.
func (s *Service) BeginOIDCFlow(ctx context.Context, actor *policy.Actor, flow OIDCFlow) (OIDCStart, error) {
	p := s.Providers.ByKey(flow.Provider)
	if p == nil || p.Redirects == nil {
		return OIDCStart{}, policy.Refusal(policy.NotFound, "provider", "There is no such OpenID Connect provider.")
	}
	state := flowState{
		OIDCFlow: flow, Secrets: idp.Flow{State: rand.Text(), Nonce: rand.Text(), Verifier: rand.Text() + rand.Text()},
		Until: actor.Now.Add(ceremonyLifetime),
	}
	if flow.Link {
		if err := actor.MayManageIdentities(actor.Caller.UserID).Err(); err != nil {
			return OIDCStart{}, s.runner.Refuse(ctx, actor, audit.LinkIdentity, self(actor), err)
		}
		state.Caller = actor.Caller
	}
	address, err := p.Redirects.Begin(ctx, state.Secrets)
	return OIDCStart{address, state.Secrets.State, s.Key.Seal("trip", state), ceremonyLifetime}, err
}

// OIDCResult is how a flow ended: with a Session or its challenge, with a Code, or for a link with neither.
type OIDCResult struct {
	ReturnTo string
	Session  Session
	Code     string
}

// FinishOIDCFlow takes the provider's answer. The sealed state ties it to the browser that began the flow.
func (s *Service) FinishOIDCFlow(
	ctx context.Context, actor *policy.Actor, key, sealedState string, callback idp.Callback, origin Origin,
) (result OIDCResult, err error) {
	var flow flowState
	p := s.Providers.ByKey(key)
	if p == nil || s.Key.Open("trip", sealedState, &flow) != nil || flow.Provider != key || flow.Until <= actor.Now ||
		subtle.ConstantTimeCompare([]byte(flow.Secrets.State), []byte(callback.State)) != 1 {
		return result, errFlowExpired
	}
	person, err := p.Redirects.Finish(ctx, flow.Secrets, callback)
	if result.ReturnTo = flow.ReturnTo; err != nil {
		return result, err
	}
	if flow.Link {
		_, err = s.link(ctx, policy.NewActor(actor.Snapshot, flow.Caller, actor.Now), p, person)
		return result, err
	}
	result.Session, err = s.inSignInTx(ctx, origin, flow.Remember, func(e *signInTx) error {
		userID, err := e.resolveAccount(ctx, p, person)
		switch {
		case err != nil || userID == 0:
			return err
		case flow.ByCode:
			result.Code, err = credential.ProviderCode.Issue(ctx, e.tx, userID, strconv.FormatBool(flow.Remember))
			return err
		}
		return e.startSessionOrChallenge(ctx, userID, false)
	})
	return result, err
}

// FinishProviderSignIn trades a flow's one-time code for a session.
func (s *Service) FinishProviderSignIn(ctx context.Context, actor *policy.Actor, code string, origin Origin) (Session, error) {
	pending, err := credential.FindCode(ctx, s.store.Client, actor.Now, code, credential.ProviderCode)
	if err = apperr.First(actor.AdmitSignIn(), err); err != nil || pending == nil {
		return Session{}, apperr.First(err, errWrongCode)
	}
	return s.inSignInTx(ctx, origin, pending.Payload == "true", func(e *signInTx) error {
		if err := e.tx.LockUser(ctx, pending.UserID); err != nil {
			return err
		}
		if taken, err := credential.TakeCode(ctx, e.tx, code, credential.ProviderCode); err != nil || taken == nil {
			return apperr.First(err, errWrongCode)
		}
		return e.startSessionOrChallenge(ctx, pending.UserID, false)
	})
}
