package model

import (
	"slices"
	"strings"
)

type domain struct {
	id, name, tenant string
	exists, proved   bool
}

func (d *domain) covers(name string) bool {
	return strings.HasSuffix(strings.ToLower(name), "@"+d.name)
}

// ownerOf returns the tenant that has proved the domain of an address or a login.
func (w *world) ownerOf(name string) string {
	return w.domains.get(strings.Join(w.domains.ids(func(d *domain) bool { return d.proved && d.covers(name) }), "")).tenant
}

// reserved says whether an account with this home is kept from one of these addresses or logins.
func (w *world) reserved(home string, names ...string) bool {
	return home != "" && slices.ContainsFunc(names, func(name string) bool { return w.ownerOf(name) != "" && w.ownerOf(name) != home })
}

func (r rights) seesDomain(d *domain) bool { return d.exists && r.seesSignInOf(d.tenant) }

func (w *world) otherHolders(d *domain) []string {
	return w.users.ids(func(u *user) bool {
		return !u.deleted && w.homeOf(u) != d.tenant && (d.covers(u.email) || d.covers(u.login))
	})
}

func (c *call) claimDomain(tenant, name string) {
	c.send(`claimDomain(tenantId:%q,domain:%q){made:domain{id}}`, tenant, name)
	c.namesGroup(tenant)
	c.editsSignIn(tenant)
	d := &domain{id: c.newID("domain"), name: name, tenant: tenant, exists: true}
	c.object("NAME_TAKEN", c.domains.any(func(other *domain) bool { return other.name == name && other.tenant == tenant }))
	c.effect = func() { c.domains[d.id] = d }
}

func (c *call) changesDomain(id string) *domain {
	d := c.domains.get(id)
	c.mustSee(c.me.seesDomain(d))
	c.editsSignIn(d.tenant)
	return d
}

func (c *call) vouchForDomain(id string) {
	c.send(`proveDomain(id:%q,vouch:true)`, id)
	d := c.changesDomain(id)
	c.object("SUPER_ADMIN_ONLY", true)
	c.object("NAME_TAKEN", c.domains.any(func(other *domain) bool { return other != d && other.name == d.name && other.proved }))
	c.effect = func() { d.proved = true }
}

func (c *call) releaseDomain(id string) {
	c.send(`releaseDomain(id:%q)`, id)
	c.changesDomain(id)
	c.effect = func() { delete(c.domains, id) }
}

func (c *call) domainsView(tenant string) any {
	return guarded(c.me.seesSignInOf(tenant), each(c.domains.ids(func(d *domain) bool { return d.tenant == tenant }), func(id string) any {
		d := c.domains[id]
		return object{"id": id, "name": d.name, "proved": d.proved, "otherHolders": guarded(c.me.super, each(c.otherHolders(d), named("id")))}
	}))
}
