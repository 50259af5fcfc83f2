package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// visit is somebody for whom a provider vouches. It always calls their address verified.
type visit struct {
	provider, subject, email, login string
	staff                           bool
}

// inReachOf says whether what is bound to a tenant works for an account. Without a tenant, nothing is bound.
func (w *world) inReachOf(tenant string, u *user) bool {
	if tenant == "" || slices.Contains(w.waived, "OUT_OF_PROVIDERS_REACH") {
		return true
	}
	r := w.rightsFor(u, present)
	return w.homeOf(u) == tenant && !u.super && len(u.managed) == 0 && !r.has("content.administer") && !r.administersOutsideTenants() &&
		!r.holds(func(h holding) bool { return h.within != "" && w.tenantOf(h.within) == "" })
}

func (w *world) outgrown(cr *credential) bool { return !w.inReachOf(cr.boundTo, w.users.get(cr.user)) }

// binds names the tenant for what the caller gives to an account with this home. A guest binds their host's people to the host.
func (c *call) binds(home string) string {
	return maybeIf(c.by.boundTo != "", cmp.Or(home, c.by.boundTo))
}

func (w *world) landingOf(p *provider) string {
	return cmp.Or(maybeIf(w.liveGroup(p.landing), p.landing), p.tenant, w.defaultGroup)
}

var permanent = membership{assigned: true, state: "ACTIVE"}

// applyMapping gives what the provider's mapping names, if the user is of the staff, and takes back all else that it gave.
func (w *world) applyMapping(p *provider, u *user, staff bool) {
	w.mapGroup(p, u, maybeIf(staff && w.liveGroup(p.group), p.group))
	h, role := p.role, ""
	if staff && w.roles.get(h.role).exists && !w.outOfPlace(h) &&
		(h.within == "" || w.liveGroup(h.within) && !w.rightsFor(u, present).outsiderAt(h.within)) {
		role = assignment(h.role, h.within)
	}
	keepOnly(u.roles, func(assigned string) bool { return u.mapped[assigned] != p.id || assigned == role })
	if _, has := u.roles[role]; role != "" && !has {
		u.roles[role], u.mapped[role] = 0, p.id
	}
}

// mapGroup counts the landing group as given by the provider. An account that has no group from anybody else can move to another home.
func (w *world) mapGroup(p *provider, u *user, wanted string) {
	home, after := w.homeOf(u), u.draft().memberships
	if all(u.assignedGroups(), func(id string) bool { return u.mapped[id] == p.id }) {
		home = w.tenantOf(cmp.Or(wanted, w.landingOf(p)))
	}
	wanted = maybeIf(w.tenantOf(wanted) == home, wanted)
	keepOnly(after, func(id string) bool { return u.mapped[id] != p.id || id == wanted })
	if wanted != "" && !after[wanted].assigned {
		after[wanted], u.mapped[wanted] = permanent, p.id
	}
	if !w.anchored(after, nil) {
		last := cmp.Or(maybeIf(w.tenantOf(w.landingOf(p)) == home, w.landingOf(p)), home, w.defaultGroup)
		after[last], u.mapped[last] = permanent, p.id
	}
	w.setMemberships(u, after)
}

// forgetMapped drops the note of what a mapping gave, once that is gone or an administrator has set it.
func (w *world) forgetMapped() {
	for _, u := range w.users {
		keepOnly(u.mapped, func(given string) bool {
			until, has := u.roles[given]
			return has && until == 0 || u.memberships[given] == permanent
		})
	}
}

func maybeIf(applies bool, text string) string { return map[bool]string{true: text}[applies] }

// signInThrough goes through a provider in a browser of its own, whoever the move's caller is.
func (c *call) signInThrough(v visit) {
	c.by, c.me, c.step = &credential{}, c.rightsOf("", present), step{visit: &v}
	c.send("finishProviderSignIn(%+v)", v)
	v.login = fmt.Sprint("sso", c.serial)
	p, identity := c.providers.get(v.provider), v.provider+" "+v.subject
	trusted, holder := p.tenant != "" && c.ownerOf(v.email) == p.tenant, c.holderOf(cmp.Or(v.email, "nobody"))
	u := c.users.get(strings.Join(c.users.ids(func(u *user) bool { _, linked := u.identities[identity]; return linked }), ""))
	switch {
	case u.exists:
		c.variant = "again"
	case holder.exists:
		c.variant, u = "attaching", holder
		c.object("TURNED_AWAY", !trusted || u.service || !c.inReachOf(u.addressBoundTo, u))
	default:
		c.variant, u = "creating", c.arrival(p, v, trusted)
	}
	c.object("TURNED_AWAY", !c.runs(p) || u.deleted || !c.inReachOf(p.tenant, u))
	follow := func() {
		if c.users[u.id] == nil {
			c.welcome(u, c.landingOf(p))
		}
		if trusted && !c.nameTaken(v.email, u) {
			if u.confirmed = true; !strings.EqualFold(u.email, v.email) {
				u.email, u.addressBoundTo = v.email, p.tenant
			}
		}
		c.applyMapping(p, u, v.staff)
		if _, linked := u.identities[identity]; !linked {
			u.identities[identity] = false
		}
	}
	// An account that may not be used follows the provider all the same.
	if len(c.objections) == 0 && !c.usable(u) {
		c.object("TURNED_AWAY", true)
		c.regardless = follow
	}
	cr := &credential{
		id: c.newID("session"), user: u.id, since: c.now, until: c.now + 14*24, openedBy: p.id, boundTo: p.tenant,
		secondFactor: providerMark{p.asksSecondFactor, p.tenant},
	}
	c.answer, c.provider = object{"result": object{"viewer": object{"user": object{"id": u.id}}}}, p
	c.effect = func() {
		follow()
		u.identities[identity], c.credentials[cr.id] = true, cr
	}
}

// hasWorked says whether somebody who still exists has signed in through a provider.
func (w *world) hasWorked(p *provider) bool {
	return w.users.any(func(u *user) bool {
		return slices.ContainsFunc(keys(u.identities), func(identity string) bool {
			return u.identities[identity] && strings.HasPrefix(identity, p.id+" ")
		})
	})
}

// arrival is the account that a provider would create.
func (c *call) arrival(p *provider, v visit, trusted bool) *user {
	u, landing := newUser(fmt.Sprint("#user", c.serial), v.login), c.landingOf(p)
	c.newAccount, u.memberships[landing], u.mapped[landing], u.addressBoundTo = u.id, permanent, p.id, p.tenant
	if v.email != "" && (trusted || p.tenant == "") {
		u.email, u.confirmed = v.email, trusted
	}
	if !c.profiles.get(c.defaultProfile).deleted {
		u.profile = c.defaultProfile
	}
	c.object("TURNED_AWAY", !p.createUsers || c.reserved(c.tenantOf(landing), v.email))
	return u
}
