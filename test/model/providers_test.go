package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// provider is a stored OpenID Connect provider. Without a tenant it is the site's.
type provider struct {
	providerSettings
	id, name, tenant         string
	exists, asksSecondFactor bool
}

// providerSettings can be changed later. The outside group "staff" is mapped to at most one group and one role.
type providerSettings struct {
	active, createUsers bool
	landing, group      string
	role                holding
}

func (s providerSettings) input() string {
	roles := ""
	if s.role.within != "" {
		roles = fmt.Sprintf("roles:[{role:%q,within:%q}]", s.role.role, s.role.within)
	} else if s.role.role != "" {
		roles = fmt.Sprintf("siteRoles:[%q]", s.role.role)
	}
	return fmt.Sprintf(`active:%t,createUsers:%t,landingGroupId:%s,mappings:[{from:"staff",groupIds:%s %s}]`,
		s.active, s.createUsers, nullable(s.landing), quoted(s.group), roles)
}

func (r rights) seesSignInOf(tenant string) bool {
	if tenant == "" {
		return r.super
	}
	return r.groups.get(tenant).tenant && !r.groups[tenant].erased && r.levelAt("admin.signIn", tenant) > 0
}

func (r rights) seesProvider(p *provider) bool { return p.exists && r.seesSignInOf(p.tenant) }

// editsSignIn is what any change to a tenant's providers, domains or policy takes.
func (c *call) editsSignIn(tenant string) {
	if c.notImpersonating(); tenant == "" {
		c.object("SUPER_ADMIN_ONLY", true)
		return
	}
	c.needs("admin.signIn", 1)
	c.at(tenant)
	c.mustHold(c.held.levelAt("admin.signIn", tenant) > 0)
	c.applicable(c.groups.get(tenant).tenant)
}

// configures is for all that a provider comes to give, or no longer gives.
func (c *call) configures(tenant string, from, to providerSettings) {
	inside := func(id string) { c.withinBorder(tenant == "" || c.under(id, tenant)) }
	leadsInto := func(id string) {
		if id != "" {
			c.namesGroup(id)
			c.leadsInto(id)
			inside(id)
		}
	}
	if to.landing != from.landing {
		leadsInto(to.landing)
	}
	if to.group != from.group {
		leadsInto(to.group)
		c.leadsInto(from.group)
	}
	if to.role == from.role {
		return
	}
	if from.role.role != "" {
		c.handsOnRole(from.role, true, nil)
	}
	if h := to.role; h.role != "" {
		c.mustSee(c.me.seesRole(h.role) && (h.within == "" || c.me.seesGroup(h.within) && c.liveGroup(h.within)))
		c.handsOnRole(h, true, nil)
		c.applicable(!isImplicit(h.role) && !c.outOfPlace(h))
		inside(h.within)
	}
}

func (c *call) createProvider(tenant string, s providerSettings, asksSecondFactor bool) {
	p := &provider{id: c.newID("provider"), name: fmt.Sprint("Provider ", c.serial), tenant: tenant, exists: true}
	c.send(`createProvider(input:{name:%q,tenantId:%s,asksSecondFactor:%t,%s,oidc:{%s}}){made:provider{id key}}`,
		p.name, nullable(tenant), asksSecondFactor, s.input(), mockSettings)
	if tenant != "" {
		c.namesGroup(tenant)
	}
	c.editsSignIn(tenant)
	c.leadsInto(cmp.Or(s.landing, tenant))
	c.configures(tenant, providerSettings{}, s)
	p.providerSettings, p.asksSecondFactor = s, asksSecondFactor
	c.effect = func() { c.providers[p.id] = p }
}

func (c *call) changesProvider(id string) *provider {
	p := c.providers.get(id)
	c.mustSee(c.me.seesProvider(p))
	c.editsSignIn(p.tenant)
	return p
}

// stops is for a provider that is switched off or deleted. It returns what that does.
func (c *call) stops(p *provider) func() {
	another := c.providers.any(func(other *provider) bool { return other != p && other.tenant == p.tenant && other.active })
	c.object("LAST_WAY_IN", p.active && c.policyOf(p.tenant).providerOnly && !another)
	return func() { c.endEach(func(cr *credential) bool { return cr.openedBy == p.id }) }
}

func (c *call) updateProvider(id string, s providerSettings, stale bool) {
	c.send(`updateProvider(id:%q,input:{%s}%s)`, id, s.input(), c.ifVersion(stale))
	p, endSessions := c.changesProvider(id), func() {}
	c.configures(p.tenant, p.providerSettings, s)
	if s.landing = cmp.Or(s.landing, p.landing); !s.active {
		endSessions = c.stops(p)
	}
	c.effect = func() { p.providerSettings = s; endSessions() }
}

func (c *call) deleteProvider(id string) {
	c.send(`deleteProvider(id:%q)`, id)
	p := c.changesProvider(id)
	endSessions := c.stops(p)
	c.effect = func() {
		endSessions()
		for _, u := range c.users {
			// Somebody who has nothing from it but the landing group stays as they are.
			if slices.ContainsFunc(keys(u.mapped), func(given string) bool { return u.mapped[given] == id && given != c.landingOf(p) }) &&
				(p.tenant == "" || c.homeOf(u) == p.tenant) {
				c.applyMapping(p, u, false)
			}
			keepOnly(u.identities, func(identity string) bool { return !strings.HasPrefix(identity, id+" ") })
		}
		delete(c.providers, id)
	}
}

// runs says whether a provider signs anybody in.
func (w *world) runs(p *provider) bool {
	g := w.groups.get(p.tenant)
	return p.active && !g.suspended && !g.deleted
}

// signInOptions asks about the domain alone.
func (c *call) signInOptions(login string) {
	c.send(`signInOptions(login:%q){password providers{name}}`, login)
	c.query, c.answer = true, object{c.name: c.optionsFor(login)}
}

func (w *world) optionsFor(login string) object {
	tenant := w.ownerOf(login)
	if g := w.groups.get(tenant); g.suspended || g.deleted {
		tenant = ""
	}
	of := func(tenant string) []string {
		return w.providers.ids(func(p *provider) bool { return p.tenant == tenant && w.runs(p) })
	}
	offered := of(tenant)
	if len(offered) == 0 {
		offered = of("")
	}
	return object{
		"password":  !w.policyOf(tenant).providerOnly,
		"providers": each(offered, func(id string) any { return object{"name": w.providers[id].name} }),
	}
}

// providersView is for a tenant, or for the site.
func (c *call) providersView(tenant string) any {
	own := c.providers.ids(func(p *provider) bool { return p.tenant == tenant })
	return guarded(c.me.seesSignInOf(tenant), each(own, func(id string) any {
		p := c.providers[id]
		roles := where([]holding{p.role}, c.me.seesHolding)
		return object{
			"id": id, "active": p.active, "createUsers": p.createUsers, "landingGroup": c.groupLink(c.landingOf(p)),
			"mappings": []any{object{"groups": c.groupLinks(set{p.group: true}), "roles": c.assignmentsView(&user{}, roles)}},
		}
	}))
}
