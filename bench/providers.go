package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"sync/atomic"

	"bailiwick/internal/base/ids"
)

const (
	storedProviders = 1000
	providerStarts  = 7
	providerWork    = "check, for providers"
)

// measureProviders compares two sites of the same tenants, of which one has many stored providers.
func (b *bench) measureProviders(ctx context.Context) (err error) {
	var fetches atomic.Int64
	issuer := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { fetches.Add(1) }))
	defer issuer.Close()
	var sites [2]*site
	for i, name := range []string{"no providers", fmt.Sprint(storedProviders, " providers")} {
		if sites[i], err = b.seedVendor(ctx, b.users/tenantSize); err != nil {
			return err
		}
		sites[i].name, sites[i].flags = name, slices.Concat(sites[i].flags, []string{"--provider-allow=127.0.0.1"})
	}
	without, with := sites[0], sites[1]
	err = serving(ctx, b.program, with.flags, func(s *process) error { return addProviders(ctx, s, with.directory, issuer.URL) })
	starts := map[*site][]float64{}
	for i := 0; i < 2*providerStarts && err == nil; i++ {
		at := sites[i%2]
		err = serving(ctx, b.program, at.flags, func(s *process) error {
			starts[at] = append(starts[at], s.ready.Seconds())
			return nil
		})
	}
	if err != nil {
		return err
	}
	err = serving(ctx, b.program, without.flags, func(plain *process) error {
		return serving(ctx, b.program, with.flags, func(federated *process) error {
			calls := inTurn(withinCalls(with.directory))
			return b.alternate(ctx, providerWork, []contender{loaded(without.name, plain, calls), loaded(with.name, federated, calls)})
		})
	})
	b.report.ratio("providersStartGrowth", median(starts[with]), median(starts[without]), atMost, 1.1)
	b.report.ratio("providersCheckSlowdown", b.report.rate(providerWork, without.name), b.report.rate(providerWork, with.name), atMost, 1.1)
	if err == nil && fetches.Load() > 0 {
		err = fmt.Errorf("providers that nobody used were contacted %d times", fetches.Load())
	}
	return err
}

// addProviders gives the tenants, in turn, a provider with a mapping.
func addProviders(ctx context.Context, s *process, directory sample, issuer string) error {
	const create = `mutation{createProvider(input:{name:"Company sign-in",tenantId:%q,oidc:{issuer:%q,clientId:"a",clientSecret:"b"},` +
		`mappings:[{from:"it",roles:[{role:"administrator",within:%[1]q}]}]}){__typename}}`
	root, err := s.signIn(ctx, "admin")
	for i := 0; i < storedProviders && err == nil; i++ {
		err = s.ask(ctx, root, fmt.Sprintf(create, ids.Group.Format(firstGroup+i%len(directory.parents)), issuer), nil)
	}
	return err
}
