package change

import (
	"context"
	"crypto/rand"
	"strconv"
	"strings"

	"bailiwick/ent/syncrun"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/store/db"
)

// Providers and domains are logged in the entry about the step's target, which is their tenant or the system settings.

// SaveProvider creates or changes a stored provider, and returns it as it is saved. Its version always moves,
// since nodes go by that to notice a new connection.
func (e *Edit) SaveProvider(ctx context.Context, next snapshot.StoredProvider) (*snapshot.StoredProvider, error) {
	snap := e.Actor.Snapshot
	before := snap.StoredProvider(next.ID)
	if err := e.assignID(ctx, ids.Provider, &next.ID); err != nil {
		return nil, err
	}
	if next.Version++; before == nil {
		// The random part keeps strangers from finding tenants' providers by counting.
		next.Key = strconv.Itoa(next.ID) + "-" + strings.ToLower(rand.Text()[:12])
	}
	recordFact(e, &e.facts.Providers, &e.pending.Providers, ids.Provider.Ref(next.ID), before, &next)
	e.Log("providers", describeProvider(snap, before), describeProvider(snap, &next))
	return &next, nil
}

// DeleteProvider deletes a stored provider permanently.
func (e *Edit) DeleteProvider(p *snapshot.StoredProvider) {
	e.removeProvider(p)
	e.Log("providers", describeProvider(e.Actor.Snapshot, p), nil)
}

// removeProvider takes the reports of its synchronisations along, which name people.
func (e *Edit) removeProvider(p *snapshot.StoredProvider) {
	recordFact(e, &e.facts.Providers, &e.pending.Providers, ids.Provider.Ref(p.ID), p, nil)
	e.OnCommit(func(ctx context.Context, tx *db.Tx) error {
		_, err := tx.SyncRun.Delete().Where(syncrun.Provider(p.Key)).Exec(ctx)
		return err
	})
}

// SaveDomain creates or changes a claim to a domain, and returns its id.
func (e *Edit) SaveDomain(ctx context.Context, next snapshot.Domain) (int, error) {
	before := e.Actor.Snapshot.Domain(next.ID)
	if err := e.assignID(ctx, ids.Domain, &next.ID); err != nil || before != nil && *before == next {
		return next.ID, err
	}
	recordFact(e, &e.facts.Domains, &e.pending.Domains, ids.Domain.Ref(next.ID), before, &next)
	e.Log("domains", describeDomain(before), describeDomain(&next))
	return next.ID, nil
}

// DeleteDomain deletes a claim to a domain.
func (e *Edit) DeleteDomain(d *snapshot.Domain) {
	recordFact(e, &e.facts.Domains, &e.pending.Domains, ids.Domain.Ref(d.ID), d, nil)
	e.Log("domains", describeDomain(d), nil)
}

// eraseSignIn deletes an erased tenant's providers and domains, and logs nothing of them.
func (e *Edit) eraseSignIn(tenantID int) {
	for _, p := range e.Actor.Snapshot.ProvidersOf(tenantID) {
		e.removeProvider(p)
	}
	for _, d := range e.Actor.Snapshot.DomainsOf(tenantID) {
		recordFact(e, &e.facts.Domains, &e.pending.Domains, ids.Domain.Ref(d.ID), d, nil)
	}
}

func describeProvider(s *snapshot.Snapshot, p *snapshot.StoredProvider) any {
	if p == nil {
		return nil
	}
	return object{
		"id": ids.Provider.Format(p.ID), "key": p.Key, "name": p.Name, "kind": p.Kind, "active": p.Active, "createUsers": p.CreateUsers,
		"asksSecondFactor": p.AsksSecondFactor, "landingGroup": ids.Group.Optional(p.LandingGroupID),
		"serviceUser": ids.User.Optional(p.ServiceUserID), "trustEmail": p.TrustEmail,
		"trustedDomains": p.TrustedDomains, "allowedDomains": p.AllowedDomains,
		"mappings": sliceutil.Map(p.Mappings, func(m snapshot.Mapping) object {
			return object{"from": m.From, "groups": ids.Group.FormatAll(m.GroupIDs), "roles": DescribeRoles(s, m.Roles)}
		}),
	}
}

func describeDomain(d *snapshot.Domain) any {
	if d == nil {
		return nil
	}
	return object{"id": ids.Domain.Format(d.ID), "name": d.Name, "proved": d.Proved}
}
