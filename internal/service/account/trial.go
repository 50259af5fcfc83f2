package account

import (
	"context"
	"encoding/json"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/signin"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// TrialOutcome is how a trial ends. It is the API's TrialOutcome.
type TrialOutcome string

// The outcomes.
const (
	TrialReachable TrialOutcome = "REACHABLE"
	TrialSignIn    TrialOutcome = "SIGN_IN"
	TrialAttach    TrialOutcome = "ATTACH"
	TrialCreate    TrialOutcome = "CREATE"
	TrialFailed    TrialOutcome = "FAILED"
)

// Trial is what a provider said, and what a sign-in would have come to.
type Trial struct {
	ProviderID      int
	Outcome         TrialOutcome
	Problem, Detail string
	// Person is nil if nobody arrived.
	Person       *idp.Person
	EmailTrusted bool
	UserID       int
	Mapped       directory.Mapped
}

func (t *Trial) fail(err error) *Trial {
	t.Outcome = TrialFailed
	t.Problem, t.Detail = signin.Explain(err)
	return t
}

// TestProvider checks that a stored provider can be reached. With a login, it looks that up in an LDAP directory.
func (s *Service) TestProvider(ctx context.Context, actor *policy.Actor, id string, login *string) (*Trial, error) {
	stored := actor.Snapshot.StoredProvider(ids.Provider.Parse(id))
	if err := actor.MayUseProvider(stored).Err(); err != nil {
		return nil, s.runner.Refuse(ctx, actor, audit.TestProvider, ids.Ref{}, err)
	}
	trial := &Trial{ProviderID: stored.ID, Outcome: TrialReachable}
	p, err := s.Providers.Find(ctx, actor.Snapshot, stored.Key)
	switch {
	case err != nil:
		return trial.fail(err), nil
	case p == nil:
		return nil, errNoSuchProvider
	case login != nil && p.Passwords == nil:
		return nil, apperr.Invalidf("login", "Only LDAP can look somebody up. Open the provider's trialUrl in a browser.")
	}
	if err := p.Probe(ctx); err != nil {
		return trial.fail(err), nil
	} else if login == nil {
		return trial, nil
	}
	person, err := p.Passwords.LookUp(ctx, *login)
	if err != nil {
		return trial.fail(err), nil
	}
	return s.try(ctx, actor, p, person)
}

// try works out what a sign-in would do with somebody whom a provider vouches for.
func (s *Service) try(ctx context.Context, actor *policy.Actor, p *signin.Provider, person *idp.Person) (*Trial, error) {
	m := matcher{s, s.store.Client, actor, p, person}
	found, err := m.match(ctx)
	trial := &Trial{
		ProviderID: p.Stored.ID, Outcome: TrialCreate, Person: person, EmailTrusted: m.details().Email != "", UserID: found.userID,
		Mapped: p.Mapped(actor.Snapshot, person),
	}
	if err == nil && found.userID != 0 {
		if trial.Outcome = TrialSignIn; found.identity == nil {
			trial.Outcome = TrialAttach
		}
		err = apperr.First(m.checkAccount(found.userID), policy.CheckSignIn(actor.Snapshot, found.userID, actor.Now))
	}
	switch {
	case err != nil && apperr.From(err).Code == apperr.Internal:
		return nil, err
	case err != nil:
		trial.fail(err)
	case person.GroupsUnknown != nil:
		trial.Problem, trial.Detail = signin.Explain(person.GroupsUnknown)
	}
	return trial, nil
}

// keepTrial stores the outcome of a trial sign-in for the actor who began it, and returns the code that reads it.
func (s *Service) keepTrial(
	ctx context.Context, actor *policy.Actor, p *signin.Provider, person *idp.Person, failure error,
) (code string, err error) {
	if actor, err = credential.Confirm(ctx, s.store.Client, actor); err == nil {
		err = actor.MayUseProvider(p.Stored).Err()
	}
	if err != nil {
		return "", err
	}
	trial := &Trial{ProviderID: p.Stored.ID}
	if failure != nil {
		trial.fail(failure)
	} else if trial, err = s.try(ctx, actor, p, person); err != nil {
		return "", err
	}
	err = s.store.WriteUnlocked(ctx, func(tx *db.Tx) (err error) {
		code, err = credential.TrialCode.Issue(ctx, tx, actor.User.ID, string(rawjson.Of(trial)))
		return err
	})
	return code, err
}

// Trial reads the outcome of the caller's own trial sign-in, or returns nil.
func (s *Service) Trial(ctx context.Context, actor *policy.Actor, code string) (*Trial, error) {
	row, err := credential.FindCode(ctx, s.store.Client, actor.Now, code, credential.TrialCode)
	if err = apperr.First(actor.AdmitRead(), err); err != nil || row == nil || !actor.Is(row.UserID) {
		return nil, err
	}
	trial := &Trial{}
	if err := json.Unmarshal([]byte(row.Payload), trial); err != nil {
		return nil, err
	}
	if p := actor.Snapshot.StoredProvider(trial.ProviderID); p == nil || !actor.SeesSignIn(p.TenantID) {
		return nil, nil
	}
	return trial, nil
}
