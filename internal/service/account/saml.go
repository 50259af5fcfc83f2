package account

import (
	"context"
	"errors"
	"fmt"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// A SAML provider posts its response from another site, so the flow's cookie does not come with it. The response is therefore
// verified first, and whom it names is kept under a code. The browser takes that to the callback, as with OpenID Connect.

// postedPerson is what is kept under that code.
type postedPerson struct {
	*idp.Person
	WhyNoGroups string
}

// trialFailure travels with the browser, in place of a code, to the trial that is to show it.
type trialFailure struct{ Message, Detail string }

// postedFor ties what is sealed to one flow, and to the provider's settings as they were.
func postedFor(p *signin.Provider, state string) string {
	version := 0
	if p.Stored != nil {
		version = p.Stored.Version
	}
	return fmt.Sprintln("saml", p.Key, version, state)
}

func (s *Service) samlProvider(ctx context.Context, actor *policy.Actor, key string) (*signin.Provider, *idp.ServiceProvider, error) {
	p, err := s.Providers.Find(ctx, actor.Snapshot, key)
	if err != nil || p == nil || p.SAML == nil {
		return nil, nil, apperr.First(err, policy.Refusal(policy.NotFound, "provider", "There is no such SAML provider."))
	}
	return p, p.Redirects.(*idp.ServiceProvider), nil
}

// SAMLMetadata describes this server to a provider, which needs that before it can be active.
func (s *Service) SAMLMetadata(ctx context.Context, actor *policy.Actor, key string) ([]byte, error) {
	_, sp, err := s.samlProvider(ctx, actor, key)
	if err != nil {
		return nil, err
	}
	return sp.Metadata()
}

// RefuseSAMLResponse tells a provider's administrators of a failure, and returns it.
func (s *Service) RefuseSAMLResponse(ctx context.Context, actor *policy.Actor, key string, failure error) error {
	p, _, err := s.samlProvider(ctx, actor, key)
	if err != nil {
		return err
	}
	s.Providers.RecordFailure(ctx, p.Stored, nil, failure)
	return failure
}

// TakeSAMLResponse verifies a response and spends it. It returns the callback with which FinishFlow goes on.
func (s *Service) TakeSAMLResponse(ctx context.Context, actor *policy.Actor, key string, response idp.Response) (idp.Callback, error) {
	callback := idp.Callback{State: response.State}
	p, sp, err := s.samlProvider(ctx, actor, key)
	if err != nil {
		return callback, err
	} else if !p.IsRunning(actor.Snapshot) && !response.IsTrial {
		return callback, policy.ErrProviderStopped
	}
	var person *idp.Person
	assertion, err := sp.Verify(ctx, response)
	if err == nil {
		person = assertion.Person
		callback.Code, err = s.spendAssertion(ctx, p, response.State, assertion)
	}
	if s.Providers.RecordFailure(ctx, p.Stored, person, err); err != nil && response.IsTrial {
		message, detail := signin.Explain(err)
		callback.Error, err = s.Key.Seal(postedFor(p, response.State), trialFailure{message, detail}), nil
	}
	return callback, err
}

func (s *Service) spendAssertion(ctx context.Context, p *signin.Provider, state string, assertion *idp.Assertion) (code string, err error) {
	posted := postedPerson{Person: assertion.Person}
	if posted.GroupsUnknown != nil {
		posted.WhyNoGroups = apperr.From(posted.GroupsUnknown).Message
	}
	err = s.store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		isFirst, err := credential.SpendChallenge(ctx, tx, "saml "+p.Key+" "+assertion.ID, timestamp.Of(assertion.Until))
		if err != nil || !isFirst {
			return apperr.First(err, idp.ErrReplayed)
		}
		code, err = credential.SAMLCode.Issue(ctx, tx, 0, s.Key.Seal(postedFor(p, state), posted))
		return err
	})
	return code, err
}

// takePosted uses a callback's code up, and returns whom it stood for, or nil. The caller has tied the callback to the browser.
func (s *Service) takePosted(ctx context.Context, p *signin.Provider, flow idp.Flow, callback idp.Callback) (*idp.Person, error) {
	var failure trialFailure
	if flow.IsTrial && s.Key.Open(postedFor(p, flow.State), callback.Error, &failure) == nil {
		return nil, &apperr.Error{Code: apperr.Unauthenticated, Message: failure.Message, Cause: errors.New(failure.Detail)}
	}
	var row *ent.Code
	err := s.store.WriteUnlocked(ctx, func(tx *db.Tx) (err error) {
		row, err = credential.TakeCode(ctx, tx, callback.Code, credential.SAMLCode)
		return err
	})
	var posted postedPerson
	if err != nil || row == nil || s.Key.Open(postedFor(p, flow.State), row.Payload, &posted) != nil {
		return nil, ent.MaskNotFound(err)
	}
	if posted.WhyNoGroups != "" {
		posted.GroupsUnknown = apperr.New(apperr.Unauthenticated, "", "%s", posted.WhyNoGroups)
	}
	return posted.Person, nil
}
