package account

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"strconv"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
)

var errDeadTrip = apperr.Invalidf("state", "This sign-in has expired, or was begun in another browser. Start again.")

// Trip is what somebody wants from a visit to an OpenID Connect provider.
type Trip struct {
	Provider string
	ReturnTo string
	Remember bool
	// Link adds the identity to the caller's account, in place of signing in.
	Link bool
	// ByCode ends with a one-time code for FinishProviderSignIn, in place of a session.
	ByCode bool
}

type tripState struct {
	Trip
	Flow   idp.Flow
	Caller policy.Caller
	Until  timestamp.Time
}

// BeginTrip returns the address to send the browser to, and a ticket that it must bring back.
func (s *Service) BeginTrip(ctx context.Context, actor *policy.Actor, trip Trip) (address, ticket string, err error) {
	p := s.Providers.ByKey(trip.Provider)
	if p == nil || p.Redirects == nil {
		return "", "", policy.Refusal(policy.NotFound, "provider", "There is no such OpenID Connect provider.")
	}
	state := tripState{Trip: trip, Flow: idp.Flow{State: rand.Text(), Nonce: rand.Text(), Verifier: rand.Text() + rand.Text()}, Until: actor.Now.Add(ceremonyLifetime)}
	if trip.Link {
		if err := actor.MayManageIdentities(actor.Caller.UserID).Err(); err != nil {
			return "", "", s.runner.Refuse(ctx, actor, audit.LinkIdentity, self(actor), err)
		}
		state.Caller = actor.Caller
	}
	address, err = p.Redirects.Begin(ctx, state.Flow)
	return address, s.Key.Seal("trip", state), err
}

// Arrival is how a trip ended: with a Session or its challenge, with a Code, or for a link with neither.
type Arrival struct {
	ReturnTo string
	Session  Session
	Code     string
}

// FinishTrip takes the provider's answer. The ticket ties it to the browser that set out.
func (s *Service) FinishTrip(ctx context.Context, actor *policy.Actor, key, ticket, echoedState, code string, origin Origin) (arrival Arrival, err error) {
	var trip tripState
	p := s.Providers.ByKey(key)
	if p == nil || s.Key.Open("trip", ticket, &trip) != nil || trip.Provider != key || trip.Until <= actor.Now ||
		subtle.ConstantTimeCompare([]byte(trip.Flow.State), []byte(echoedState)) != 1 {
		return arrival, errDeadTrip
	}
	if code == "" {
		return arrival, apperr.New(apperr.Unauthenticated, "", "The sign-in was cancelled or refused at the identity provider.")
	}
	person, err := p.Redirects.Finish(ctx, trip.Flow, code)
	if arrival.ReturnTo = trip.ReturnTo; err != nil {
		return arrival, err
	}
	if trip.Link {
		_, err = s.link(ctx, policy.NewActor(actor.Snapshot, trip.Caller, actor.Now), p, person)
		return arrival, err
	}
	arrival.Session, err = s.enter(ctx, origin, trip.Remember, func(e *entrance) error {
		userID, err := e.accountOf(ctx, p, person)
		switch {
		case err != nil || userID == 0:
			return err
		case trip.ByCode:
			arrival.Code, err = credential.ProviderCode.Issue(ctx, e.tx, userID, strconv.FormatBool(trip.Remember))
			return err
		}
		return e.admit(ctx, userID, false)
	})
	return arrival, err
}

// FinishProviderSignIn trades a trip's one-time code for a session.
func (s *Service) FinishProviderSignIn(ctx context.Context, actor *policy.Actor, code string, origin Origin) (Session, error) {
	pending, err := credential.FindCode(ctx, s.store.Client, actor.Now, code, credential.ProviderCode)
	if err = apperr.First(actor.AdmitEntrance(), err); err != nil || pending == nil {
		return Session{}, apperr.First(err, errWrongCode)
	}
	return s.enter(ctx, origin, pending.Payload == "true", func(e *entrance) error {
		if taken, err := credential.TakeCode(ctx, e.tx, code, credential.ProviderCode); err != nil || taken == nil {
			return apperr.First(err, errWrongCode)
		}
		return e.admit(ctx, pending.UserID, false)
	})
}
