package model

import (
	"fmt"
	"strings"
)

// superAdmin stands in for a permission.
const superAdmin = "super-admin"

var signInMoves = []kind{
	{"admin.signIn", 2, func(d dice) func(*call) {
		tenant := d.signInPlace()
		return with3((*call).createProvider, tenant, d.providerSettings(tenant), d.oneIn(3))
	}},
	{"admin.signIn", 3, func(d dice) func(*call) {
		id := d.provider()
		p := d.providers.get(id)
		if d.oneIn(5) {
			return with1((*call).deleteProvider, id)
		}
		drawn := d.providerSettings(p.tenant)
		if d.oneIn(3) {
			drawn.group, drawn.role = p.group, p.role
		}
		return with3((*call).updateProvider, id, drawn, d.oneIn(15))
	}},
	{"admin.signIn", 2, func(d dice) func(*call) {
		if d.oneIn(4) {
			return with1((*call).releaseDomain, d.domain(func(*domain) bool { return true }))
		}
		return with2((*call).claimDomain, d.tenant(func(g *group) bool { return d.me.seesSignInOf(g.id) }), d.mailDomain())
	}},
	{superAdmin, 1, func(d dice) func(*call) {
		return with1((*call).vouchForDomain, d.domain(func(claimed *domain) bool { return !claimed.proved }))
	}},
	{"admin.signIn", 2, func(d dice) func(*call) {
		// The site's secondFactor would lock the root out for good.
		tenant := d.signInPlace()
		return with2((*call).setSignInPolicy, tenant,
			signInPolicy{maybeIf(tenant != "", pick(d, "", "", "ADMINISTRATORS", "EVERYBODY")), d.oneIn(2)})
	}},
	{"", 6, func(d dice) func(*call) { return with1((*call).signInThrough, d.visit()) }},
	{"", 1, func(d dice) func(*call) {
		return with1((*call).signInOptions, pick(d, d.login(), d.newAddress(), d.newAddress()))
	}},
	// A promotion of somebody who has come through a provider, or its end.
	{superAdmin, 2, func(d dice) func(*call) {
		id := d.userWho(func(u *user) bool { return len(u.identities) > 0 || u.passwordBoundTo != "" })
		u := d.users.get(id)
		if managed := keys(u.managed); len(managed) > 0 {
			return with4((*call).changeGroupList, "Managed", id, managed[0], false)
		}
		key := pick(d, "content.administer", "admin.audit", "admin.access")
		return pick(d, with3((*call).setUserPermission, id, key, 1-u.direct[key]), with2((*call).setSuperAdmin, id, !u.super),
			with4((*call).changeGroupList, "Managed", id, d.group(), true))
	}},
}

// signInPlace is mostly a tenant, and now and then the site.
func (d dice) signInPlace() string {
	if d.oneIn(8) {
		return ""
	}
	return d.tenant(func(g *group) bool { return d.me.seesSignInOf(g.id) })
}

func (d dice) provider() string {
	return d.prefer(keys(d.providers), "#provider0", func(id string) bool { return d.me.seesProvider(d.providers[id]) })
}

func (d dice) domain(test func(*domain) bool) string {
	return d.prefer(keys(d.domains), "#domain0", func(id string) bool { return d.me.seesDomain(d.domains[id]) && test(d.domains[id]) })
}

func (d dice) mailDomain() string { return pick(d, "example.test", "d0.test", "d1.test", "d2.test") }

func (d dice) newAddress() string { return d.login() + "@" + pick(d, "example.test", d.mailDomain()) }

// newLogin is now and then in a domain, but never somebody's address.
func (d dice) newLogin() string {
	if d.oneIn(6) {
		return fmt.Sprint("desk", d.below(4), "@", d.mailDomain())
	}
	return d.login()
}

func (d dice) providerSettings(tenant string) providerSettings {
	return providerSettings{
		active: !d.oneIn(5), createUsers: !d.oneIn(5), landing: maybe(d, 3, d.groupNear(tenant)), group: maybe(d, 2, d.groupNear(tenant)),
		role: maybe(d, 2, d.roleWithin(maybeIf(!d.oneIn(6), d.groupNear(tenant)))),
	}
}

// visit is somebody who has been here before, or who claims anybody's address, or a new one.
func (d dice) visit() visit {
	v := visit{
		provider: d.prefer(keys(d.providers), "#provider0", func(id string) bool { return d.runs(d.providers[id]) }),
		subject:  fmt.Sprint("s", d.below(6)), staff: d.oneIn(2),
	}
	own := d.domains.ids(func(claimed *domain) bool { return claimed.tenant == d.providers.get(v.provider).tenant })
	claimed := d.domains.get(pick(d, own...))
	holder := d.users.get(d.prefer(keys(d.users), "", func(id string) bool { return claimed.covers(d.users[id].email) }))
	v.email = pick(d, "", holder.email, holder.email, d.newAddress(), maybeIf(claimed.exists, d.login()+"@"+claimed.name))
	return v
}

// connect gives a tenant a provider and a proved domain, and signs one of its people in that way.
func (a *author) connect(tenant, name, email string) {
	id := a.asRoot(with3((*call).createProvider, tenant, providerSettings{active: true, createUsers: true}, false)).creates
	a.asRoot(with1((*call).vouchForDomain, a.asRoot(with2((*call).claimDomain, tenant, name)).creates))
	a.do("", with1((*call).signInThrough, visit{provider: id, subject: "s0", email: email}))
}

// sessionThroughProvider is for somebody whose password is missing or of no use.
func (a *author) sessionThroughProvider(u *user) string {
	for _, identity := range keys(u.identities) {
		id, subject, _ := strings.Cut(identity, " ")
		v := visit{provider: id, subject: subject, staff: len(u.mapped) > 1}
		if c := a.judge(a.move("", with1((*call).signInThrough, v))); c.succeeds() {
			return a.play(c).creates
		}
	}
	return ""
}

// relaxPolicies keeps a policy from locking people out for longer than an hour.
func (a *author) relaxPolicies() {
	for _, tenant := range append(a.groups.ids(func(g *group) bool { return !g.deleted }), "") {
		if *a.policyOf(tenant) != (signInPolicy{}) {
			a.asRoot(with2((*call).setSignInPolicy, tenant, signInPolicy{}))
		}
	}
}
