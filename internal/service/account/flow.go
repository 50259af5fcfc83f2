package account

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

var errFlowExpired = apperr.Invalidf("state", "This sign-in has expired, or was begun in another browser. Start again.")

// Flow is what somebody wants from a visit to an OpenID Connect or SAML provider.
type Flow struct {
	Provider string
	ReturnTo string
	Remember bool
	// Link adds the identity to the caller's account, in place of signing in.
	Link bool
	// ByCode ends with a one-time code for FinishProviderSignIn, in place of a session.
	ByCode bool
	// Trial ends with a code for Trial, and changes nothing. It is for whoever may edit the provider.
	Trial bool `json:",omitempty"`
}

// flowState is sealed into a cookie that any node may get back, so its JSON names must stay.
type flowState struct {
	Flow
	Secrets idp.Flow `json:"Flow"`
	Caller  policy.Caller
	Until   timestamp.Time
}

// FlowStart is a flow that has begun.
type FlowStart struct {
	// Address is where to send the browser, and State is what the provider will echo.
	Address, State string
	// SealedState must come back with the browser, within Lifetime.
	SealedState string
	Lifetime    time.Duration
}

var errNoSuchProvider = policy.Refusal(policy.NotFound, "provider", "There is no such provider, or it is switched off.")

// BeginFlow prepares a visit to a provider.
func (s *Service) BeginFlow(ctx context.Context, actor *policy.Actor, flow Flow) (FlowStart, error) {
	p, err := s.Providers.Find(ctx, actor.Snapshot, flow.Provider)
	if err != nil {
		return FlowStart{}, err
	} else if p == nil || p.Redirects == nil || !flow.Trial && !p.IsRunning(actor.Snapshot) {
		return FlowStart{}, errNoSuchProvider
	}
	state := flowState{
		Flow: flow, Secrets: idp.Flow{State: rand.Text(), Nonce: rand.Text(), Verifier: rand.Text() + rand.Text(), IsTrial: flow.Trial},
		Until: actor.Now.Add(ceremonyLifetime),
	}
	if flow.Trial {
		if err := actor.MayUseProvider(p.Stored).Err(); err != nil {
			return FlowStart{}, s.runner.Refuse(ctx, actor, audit.TestProvider, ids.Ref{}, err)
		}
		state.Caller = actor.Caller
	} else if flow.Link {
		if err := actor.MayManageIdentities(actor.Caller.UserID).Err(); err != nil {
			return FlowStart{}, s.runner.Refuse(ctx, actor, audit.LinkIdentity, self(actor), err)
		}
		state.Caller = actor.Caller
	}
	address, err := p.Redirects.Begin(ctx, state.Secrets)
	s.Providers.RecordFailure(ctx, p.Stored, nil, err)
	return FlowStart{address, state.Secrets.State, s.Key.Seal("trip", state), ceremonyLifetime}, err
}

// FlowResult is how a flow ended: with a Session or its challenge, with a Code, with a Trial's code, or for a link with none.
type FlowResult struct {
	ReturnTo    string
	Session     Session
	Code, Trial string
}

// FinishFlow takes the provider's answer. The sealed state ties it to the browser that began the flow.
func (s *Service) FinishFlow(
	ctx context.Context, actor *policy.Actor, key, sealedState string, callback idp.Callback, origin Origin,
) (result FlowResult, err error) {
	var flow flowState
	if s.Key.Open("trip", sealedState, &flow) != nil || flow.Provider != key || flow.Until <= actor.Now ||
		subtle.ConstantTimeCompare([]byte(flow.Secrets.State), []byte(callback.State)) != 1 {
		return result, errFlowExpired
	}
	p, err := s.Providers.Find(ctx, actor.Snapshot, key)
	if err != nil {
		return result, err
	} else if p == nil || p.Redirects == nil || !flow.Trial && !p.IsRunning(actor.Snapshot) {
		return result, errNoSuchProvider
	}
	person, err := s.personOfFlow(ctx, p, flow.Secrets, callback)
	beginner := policy.NewActor(actor.Snapshot, flow.Caller, actor.Now)
	switch result.ReturnTo = flow.ReturnTo; {
	case flow.Trial:
		result.Trial, err = s.keepTrial(ctx, beginner, p, person, err)
	case err != nil:
		s.Providers.RecordFailure(ctx, p.Stored, nil, err)
	case flow.Link:
		_, err = s.link(ctx, beginner, p, person)
	default:
		finish := func(e *signInTx, userID int, how policy.Authentication) (err error) {
			if flow.ByCode {
				result.Code, err = e.issueCode(ctx, credential.ProviderCode, userID, how)
				return err
			}
			return e.startSessionOrChallenge(ctx, userID, how, false)
		}
		result.Session, err = s.signInAs(ctx, p, person, origin, flow.Remember, finish)
	}
	return result, err
}

// personOfFlow returns whom the provider vouches for.
func (s *Service) personOfFlow(ctx context.Context, p *signin.Provider, flow idp.Flow, callback idp.Callback) (_ *idp.Person, err error) {
	if p.SAML != nil {
		if callback.Posted, err = s.takePosted(ctx, p, flow, callback); err != nil {
			return nil, err
		}
	}
	return p.Redirects.Finish(ctx, flow, callback)
}

// FinishProviderSignIn trades a flow's one-time code for a session.
func (s *Service) FinishProviderSignIn(ctx context.Context, actor *policy.Actor, code string, origin Origin) (Session, error) {
	pending, err := credential.FindCode(ctx, s.store.Client, actor.Now, code, credential.ProviderCode)
	if err = apperr.First(actor.AdmitSignIn(), err); err != nil || pending == nil {
		return Session{}, apperr.First(err, errWrongCode)
	}
	begun := pendingSignInOf(pending)
	return s.inSignInTx(ctx, origin, begun.Remember, func(e *signInTx) error {
		if err := e.tx.LockUser(ctx, pending.UserID); err != nil {
			return err
		}
		if taken, err := credential.TakeCode(ctx, e.tx, code, credential.ProviderCode); err != nil || taken == nil {
			return apperr.First(err, errWrongCode)
		}
		return e.startSessionOrChallenge(ctx, pending.UserID, begun.Authentication, false)
	})
}
