package model

import (
	"cmp"
	"slices"
)

// signInPolicy has no secondFactor for OPTIONAL.
type signInPolicy struct {
	secondFactor string
	providerOnly bool
}

// policyOf is a tenant's, or the site's.
func (w *world) policyOf(tenant string) *signInPolicy {
	if tenant == "" {
		return &w.sitePolicy
	}
	return &w.groups.get(tenant).policy
}

func (p signInPolicy) view() object {
	return object{"secondFactor": cmp.Or(p.secondFactor, "OPTIONAL"), "providerOnly": p.providerOnly}
}

func (c *call) setSignInPolicy(tenant string, to signInPolicy) {
	c.send(`setSignInPolicy(tenantId:%s,input:{secondFactor:%s,providerOnly:%t})`,
		nullable(tenant), to.view()["secondFactor"], to.providerOnly)
	if tenant == "" {
		c.notImpersonating()
		c.needs("admin.system", 1)
	} else {
		c.namesGroup(tenant)
		c.editsSignIn(tenant)
	}
	switchesOn := to.providerOnly && !c.policyOf(tenant).providerOnly
	if switchesOn {
		c.variant = "to providerOnly"
		c.applicable(c.providers.any(func(p *provider) bool { return p.tenant == tenant && c.runs(p) && c.hasWorked(p) }))
	}
	c.effect = func() {
		*c.policyOf(tenant) = to
		c.endEach(func(cr *credential) bool {
			return switchesOn && c.homeOf(c.users.get(cr.user)) == tenant && c.stoppedByProviderOnly(cr)
		})
	}
}

func (w *world) providerOnly(u *user) bool {
	home := w.homeOf(u)
	return u.exists && w.policyOf(home).providerOnly && !u.super && w.inReachOf(home, u)
}

func (w *world) stoppedByProviderOnly(cr *credential) bool {
	return cr.byPassword && w.providerOnly(w.users.get(cr.user))
}

func (r rights) administersIn(tenant string) bool {
	return r.administersOutsideTenants() || r.holds(func(h holding) bool {
		return h.within != "" && (tenant == "" || r.under(h.within, tenant)) && r.world.roles[h.role].administers()
	})
}

// lacksSecondFactor judges the person really at work. Nobody in the model has a second factor, but for a provider's.
func (w *world) lacksSecondFactor(cr *credential) bool {
	if w.sitePolicy.secondFactor == "" && !w.groups.any(func(g *group) bool { return g.policy.secondFactor != "" }) {
		return false
	}
	r := w.rightsOf(cmp.Or(cr.impersonator, cr.user), present)
	if !r.exists || r.service || cr.secondFactor == (providerMark{asked: true}) {
		return false
	}
	return slices.ContainsFunc(append(r.tenants(), ""), func(tenant string) bool {
		wanted := w.policyOf(tenant).secondFactor
		return cr.secondFactor != providerMark{true, tenant} && (wanted == "EVERYBODY" || wanted == "ADMINISTRATORS" && r.administersIn(tenant))
	})
}

// providerMark says that a tenant's provider, or the site's, has asked for a second factor.
type providerMark struct {
	asked  bool
	tenant string
}

func (r rights) seesPolicyOf(id string) bool {
	return r.groups.get(id).tenant && (r.seesAsAdministrator(id) || r.seesSignInOf(id) || r.belongsTo(id))
}
