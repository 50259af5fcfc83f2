package apply

import (
	"context"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/signin"
)

// Stored providers are not in the file: they hold secrets, and their addresses differ from one installation to the next.

// secondFactor is a value of the API's SecondFactorPolicy.
type secondFactor string

// Choices makes it a yamlfile.Enum.
func (secondFactor) Choices() []string {
	return []string{snapshot.FactorOptional.Name(), snapshot.FactorForAdministrators.Name(), snapshot.FactorForEverybody.Name()}
}

func describePolicy(p snapshot.SignInPolicy) (*secondFactor, *bool) {
	return new(secondFactor(p.SecondFactor.Name())), &p.ProviderOnly
}

// describeSignIn adds what the actor sees of how a tenant signs in.
func describeSignIn(actor *policy.Actor, shown group) group {
	if actor.SeesSignInPolicy(shown.id) {
		shown.SecondFactor, shown.ProviderOnly = describePolicy(actor.Snapshot.SignInPolicy(shown.id))
	}
	if actor.SeesSignIn(shown.id) {
		shown.Domains = []string{}
		for _, d := range actor.Snapshot.DomainsOf(shown.id) {
			shown.Domains = append(shown.Domains, d.Name)
		}
		slices.Sort(shown.Domains)
	}
	return shown
}

func (r *run) signIn() *signin.Service { return &signin.Service{Directory: r.directory} }

// signInPolicy makes the policy of a tenant, or for zero of the site, match.
func (r *run) signInPolicy(ctx context.Context, tenantID int, factor *secondFactor, providerOnly *bool) error {
	var present snapshot.SignInPolicy
	isSeen := tenantID == 0 && r.actor.SeesSystem() || tenantID != 0 && r.actor.SeesSignInPolicy(tenantID)
	if isSeen {
		present = r.actor.Snapshot.SignInPolicy(tenantID)
	}
	presentFactor, presentOnly := describePolicy(present)
	if (factor != nil || providerOnly != nil) && !isSeen || differs(factor, presentFactor) || differs(providerOnly, presentOnly) {
		in := signin.PolicyInput{SecondFactor: (*signin.SecondFactorPolicy)(factor), ProviderOnly: providerOnly}
		return r.track(r.signIn().SetPolicy(ctx, r.actor, ids.Group.Optional(tenantID), in))
	}
	return nil
}

// presentSignIn is for groups that are tenants already, so that one file can clear all this and then unmark them.
func (t *tree) presentSignIn(ctx context.Context, g group) error {
	if !t.actor.Snapshot.Group(g.id).IsTenant {
		return nil
	}
	check := t.directory.Limits.Text()
	wanted := check.Domains("domains", g.Domains)
	for _, d := range t.actor.Snapshot.DomainsOf(g.id) {
		if check.Err == nil && g.Domains != nil && !slices.Contains(wanted, d.Name) && t.actor.SeesSignIn(g.id) {
			t.prune("domain", d.ID, d.Name, func() (change.Result, error) {
				return t.signIn().ReleaseDomain(ctx, t.actor, ids.Domain.Format(d.ID))
			})
		}
	}
	return t.signInPolicy(ctx, g.id, g.SecondFactor, g.ProviderOnly)
}

func (t *tree) newSignIn(ctx context.Context, g group) error {
	check := t.directory.Limits.Text()
	wanted := check.Domains("domains", g.Domains)
	err := check.Err
	for i := 0; i < len(wanted) && err == nil; i++ {
		if !slices.Contains(describeSignIn(t.actor, group{id: g.id}).Domains, wanted[i]) {
			claimed, failure := t.signIn().ClaimDomain(ctx, t.actor, ids.Group.Format(g.id), wanted[i])
			err = t.track(claimed.Result, failure)
		}
	}
	if err != nil {
		return err
	}
	return t.signInPolicy(ctx, g.id, g.SecondFactor, g.ProviderOnly)
}
