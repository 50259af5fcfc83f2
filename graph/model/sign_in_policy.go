package model

import (
	"context"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/signin"
)

// Domain is a tenant's claim to a mail domain.
type Domain struct {
	view  *RequestView
	facts *snapshot.Domain
}

// Domain shows a claim, or nil.
func (s *RequestView) Domain(facts *snapshot.Domain) *Domain {
	if facts == nil || !s.Actor.SeesSignIn(facts.TenantID) {
		return nil
	}
	return &Domain{s, facts}
}

func (d *Domain) ID() string          { return ids.Domain.Format(d.facts.ID) }
func (d *Domain) Name() string        { return d.facts.Name }
func (d *Domain) Proved() bool        { return d.facts.Proved }
func (d *Domain) RecordName() string  { return signin.RecordName(d.facts) }
func (d *Domain) RecordValue() string { return signin.RecordValue(d.facts) }

func (d *Domain) OtherHolders(ctx context.Context) ([]*User, error) {
	holders, err := d.view.Federation.OtherHolders(ctx, d.view.Actor, d.facts)
	if holders == nil {
		return nil, err
	}
	for _, id := range holders {
		d.view.Contact(id) // announces the row, so that one statement reads them all
	}
	users := make([]*User, len(holders))
	for i := 0; i < len(holders) && err == nil; i++ {
		users[i], err = d.view.User(ctx, holders[i])
	}
	return visible(users, func(u *User) *User { return u }), err
}

func (g *Group) Domains() []*Domain {
	if !g.view.Actor.SeesSignIn(g.facts.ID) {
		return nil
	}
	return visible(g.view.Actor.Snapshot.DomainsOf(g.facts.ID), g.view.Domain)
}

func signInPolicy(p snapshot.SignInPolicy, isSeen bool) *SignInPolicy {
	if !isSeen {
		return nil
	}
	return &SignInPolicy{SecondFactor: signin.SecondFactorPolicy(p.SecondFactor.Name()), ProviderOnly: p.ProviderOnly}
}

func (g *Group) SignInPolicy() *SignInPolicy {
	return signInPolicy(g.facts.SignIn, g.facts.IsTenant && g.view.Actor.SeesSignInPolicy(g.facts.ID))
}

func (g *Group) CanEditSignIn() bool {
	return g.facts.IsTenant && g.view.Actor.MayEditSignIn(g.facts.ID).Allowed
}

func (s *SystemSettings) SignInPolicy() *SignInPolicy {
	return signInPolicy(s.view.Actor.Snapshot.System.SignIn, s.view.Actor.SeesSystem())
}

func (v *Viewer) MustSetUpSecondFactor() bool { return v.view.Actor.MustSetUpSecondFactor() }

func (v *Viewer) HostsRequiringSecondFactor() []*Group {
	actor := v.view.Actor
	return visible(actor.PoliciesAskingSecondFactor(), func(tenantID int) *Group {
		if !actor.MustSetUpSecondFactor() || tenantID == actor.Snapshot.HomeOf(actor.User) {
			return nil
		}
		return v.view.Group(tenantID)
	})
}
