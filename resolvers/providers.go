package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/signin"
)

func (q query) Providers(ctx context.Context) ([]*signin.Offer, error) {
	return read(ctx, q, func(s *model.RequestView) []*signin.Offer { return q.Federation.Offers(s.Actor.Snapshot, 0) })
}

func (q query) SignInOptions(ctx context.Context, login string) (*signin.Options, error) {
	return q.Federation.Options(actorOf(ctx).Snapshot, login), actorOf(ctx).AdmitOpen()
}

func (q query) StoredProviders(ctx context.Context, tenantID *string) ([]*model.StoredProvider, error) {
	return read(ctx, q, func(s *model.RequestView) []*model.StoredProvider {
		return s.StoredProviders(ids.Group.ParseOptional(tenantID))
	})
}

func (q query) StoredProvider(ctx context.Context, id string) (*model.StoredProvider, error) {
	return read(ctx, q, func(s *model.RequestView) *model.StoredProvider { return providerIn(s, ids.Provider.Parse(id)) })
}

func providerIn(view *model.RequestView, id int) *model.StoredProvider {
	return view.StoredProvider(view.Actor.Snapshot.StoredProvider(id))
}

func (q query) ProviderTrial(ctx context.Context, code string) (*model.ProviderTrial, error) {
	trial, err := q.Accounts.Trial(ctx, actorOf(ctx), code)
	if err != nil {
		return nil, err
	}
	return q.view(ctx).ProviderTrial(ctx, trial)
}

func (m mutation) provider(ctx context.Context) func(signin.Changed, error) (*model.StoredProviderPayload, error) {
	return func(changed signin.Changed, err error) (*model.StoredProviderPayload, error) {
		return payload(ctx, m, func(view *model.RequestView, _ int) *model.StoredProviderPayload {
			return &model.StoredProviderPayload{Provider: providerIn(view, changed.ID)}
		})(changed.Result, err)
	}
}

func (m mutation) CreateProvider(ctx context.Context, input signin.CreateProviderInput) (*model.StoredProviderPayload, error) {
	return m.provider(ctx)(m.Federation.CreateProvider(ctx, actorOf(ctx), input))
}

func (m mutation) UpdateProvider(
	ctx context.Context, id string, input signin.UpdateProviderInput, ifVersion *int,
) (*model.StoredProviderPayload, error) {
	return m.provider(ctx)(m.Federation.UpdateProvider(ctx, actorOf(ctx), id, input, ifVersion))
}

func (m mutation) DeleteProvider(ctx context.Context, id string) (*model.DeletedPayload, error) {
	changed, err := m.Federation.DeleteProvider(ctx, actorOf(ctx), id)
	return m.deleted(ctx, id)(changed.Result, err)
}

func (m mutation) TestProvider(ctx context.Context, id string, login *string) (*model.ProviderTrial, error) {
	trial, err := m.Accounts.TestProvider(ctx, actorOf(ctx), id, login)
	if err != nil {
		return nil, err
	}
	return query(m).view(ctx).ProviderTrial(ctx, trial)
}

func (m mutation) SetUpScim(ctx context.Context, providerID string) (*model.ScimSetupPayload, error) {
	changed, secret, err := m.Federation.SetUpSCIM(ctx, actorOf(ctx), providerID)
	return payload(ctx, m, func(view *model.RequestView, _ int) *model.ScimSetupPayload {
		return &model.ScimSetupPayload{URL: m.Federation.SCIMURL(), Token: secret, Provider: providerIn(view, changed.ID)}
	})(changed.Result, err)
}

func (m mutation) StopScim(ctx context.Context, providerID string) (*model.StoredProviderPayload, error) {
	return m.provider(ctx)(m.Federation.StopSCIM(ctx, actorOf(ctx), providerID))
}

func (m mutation) domain(ctx context.Context) func(signin.Changed, error) (*model.DomainPayload, error) {
	return func(changed signin.Changed, err error) (*model.DomainPayload, error) {
		return payload(ctx, m, func(view *model.RequestView, _ int) *model.DomainPayload {
			return &model.DomainPayload{Domain: view.Domain(view.Actor.Snapshot.Domain(changed.ID))}
		})(changed.Result, err)
	}
}

func (m mutation) ClaimDomain(ctx context.Context, tenantID, domain string) (*model.DomainPayload, error) {
	return m.domain(ctx)(m.Federation.ClaimDomain(ctx, actorOf(ctx), tenantID, domain))
}

func (m mutation) ProveDomain(ctx context.Context, id string, vouch *bool) (*model.DomainPayload, error) {
	return m.domain(ctx)(m.Federation.ProveDomain(ctx, actorOf(ctx), id, given(vouch)))
}

func (m mutation) ReleaseDomain(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, id)(m.Federation.ReleaseDomain(ctx, actorOf(ctx), id))
}

func (m mutation) ReleaseAddress(ctx context.Context, domainID, userID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Federation.ReleaseAddress(ctx, actorOf(ctx), domainID, userID))
}

func (m mutation) SetSignInPolicy(ctx context.Context, tenantID *string, input signin.PolicyInput) (*model.Done, error) {
	return m.done(ctx)(m.Federation.SetPolicy(ctx, actorOf(ctx), tenantID, input))
}
