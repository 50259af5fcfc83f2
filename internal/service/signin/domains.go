package signin

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"slices"
	"strings"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

const lookupTimeout = 5 * time.Second

// RecordName returns the name of the TXT record that proves a domain.
func RecordName(d *snapshot.Domain) string { return "_bailiwick-challenge." + d.Name }

// RecordValue returns that record's value.
func RecordValue(d *snapshot.Domain) string { return "bailiwick-domain-verification=" + d.Challenge }

func newResolver(server string) (*net.Resolver, error) {
	if server == "" {
		return net.DefaultResolver, nil
	}
	if _, _, err := net.SplitHostPort(server); err != nil {
		return nil, fmt.Errorf("--dns-resolver: %q is not a host and a port, such as 192.0.2.53:53", server)
	}
	return &net.Resolver{PreferGo: true, Dial: func(ctx context.Context, network, _ string) (net.Conn, error) {
		return (&net.Dialer{}).DialContext(ctx, network, server)
	}}, nil
}

// ClaimDomain notes that a tenant means to prove a domain.
func (s *Service) ClaimDomain(ctx context.Context, actor *policy.Actor, tenantID, name string) (changed Changed, err error) {
	tenant := ids.Group.Ref(ids.Group.Parse(tenantID))
	changed.Result, err = s.Directory.Runner.Run(ctx, actor, audit.ClaimDomain, tenant, func(step *change.Step) error {
		check := s.Directory.Limits.Text()
		next := snapshot.Domain{TenantID: tenant.Number, Name: check.Domain("domain", name), Challenge: strings.ToLower(rand.Text())}
		tooMany := s.Directory.Limits.List("", "a tenant's domains", len(step.Actor.Snapshot.DomainsOf(tenant.Number))+1)
		edit, err := step.Authorize(step.Actor.MayClaimDomain(tenant.Number, next.Name), check.Err, tooMany)
		if err == nil {
			changed.ID, err = edit.SaveDomain(ctx, next)
		}
		return err
	})
	return changed, err
}

// domainNamed returns the claim with an id, or nil, and what a change to it is logged about.
func domainNamed(snap *snapshot.Snapshot, id string) (*snapshot.Domain, ids.Ref) {
	if d := snap.Domain(ids.Domain.Parse(id)); d != nil {
		return d, ownerRef(d.TenantID)
	}
	return nil, ids.Ref{}
}

// ProveDomain marks a domain as proved if its TXT record is found, or with vouch without looking.
func (s *Service) ProveDomain(ctx context.Context, actor *policy.Actor, id string, vouch bool) (changed Changed, err error) {
	d, target := domainNamed(actor.Snapshot, id)
	if err = actor.MayChangeDomain(d).Err(); err == nil && !vouch && !d.Proved {
		err = s.findRecord(ctx, d)
	}
	if err != nil {
		return changed, s.Directory.Runner.Refuse(ctx, actor, audit.ProveDomain, target, err)
	}
	changed.Result, err = s.Directory.Runner.Run(ctx, actor, audit.ProveDomain, target, func(step *change.Step) error {
		latest := step.Actor.Snapshot.Domain(d.ID)
		edit, err := step.Authorize(step.Actor.MayProveDomain(latest, vouch))
		if changed.ID = d.ID; err != nil || latest.Proved {
			return err
		}
		next := *latest
		next.Proved = true
		edit.Log("vouched", false, vouch)
		_, err = edit.SaveDomain(ctx, next)
		return err
	})
	return changed, err
}

func (s *Service) findRecord(ctx context.Context, d *snapshot.Domain) error {
	ctx, cancel := context.WithTimeout(ctx, lookupTimeout)
	defer cancel()
	// The final dot keeps the server's own search domains out of it.
	values, err := s.resolver.LookupTXT(ctx, RecordName(d)+".")
	if failure, isDNS := errors.AsType[*net.DNSError](err); err != nil && (!isDNS || !failure.IsNotFound) {
		return apperr.Unreachable("DNS", err)
	}
	switch {
	case slices.ContainsFunc(values, func(value string) bool { return strings.Trim(value, ` "`) == RecordValue(d) }):
		return nil
	case len(values) > 0:
		return apperr.Invalidf("id", "The TXT record %s has another value than %s.", RecordName(d), RecordValue(d))
	}
	return apperr.Invalidf("id", "There is no TXT record %s yet. A new record can take an hour or more to show.", RecordName(d))
}

// ReleaseDomain gives up a claim, proved or not.
func (s *Service) ReleaseDomain(ctx context.Context, actor *policy.Actor, id string) (change.Result, error) {
	_, target := domainNamed(actor.Snapshot, id)
	return s.Directory.Runner.Run(ctx, actor, audit.ReleaseDomain, target, func(step *change.Step) error {
		d, tenant := domainNamed(step.Actor.Snapshot, id)
		edit, err := step.Authorize(step.Actor.MayChangeDomain(d))
		if err == nil {
			edit.Target = tenant
			edit.DeleteDomain(d)
		}
		return err
	})
}
