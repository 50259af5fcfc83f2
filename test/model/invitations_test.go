package model

import (
	"cmp"
	"fmt"
	"strings"

	"bailiwick/test/testkit"
)

// invitation gives at most one role. link names the token in the latest mail, and oldLink the one before.
type invitation struct {
	id, email, group, inviter, link, oldLink string
	role                                     holding
	until                                    hour
	ended                                    bool
}

const invitationHours, invitationsPerAddress = 7 * 24, 5

func (w *world) isPending(in *invitation) bool { return !in.ended && w.now < in.until }

// supposing starts a call that a user does not really make, to learn how it would be judged.
func (w *world) supposing(id string) *call {
	return &call{world: w, by: &credential{}, me: w.rightsOf(id, present), held: w.rightsOf(id, permanentOnly), needed: levels{}}
}

func (c *call) wouldPass() bool { return c.decide()[0] == succeeds }

// offers is the rights that an invitation takes.
func (c *call) offers(in invitation) {
	c.namesGroup(in.group)
	c.needs("admin.users", create)
	c.at(in.group)
	c.leadsInto(in.group)
	if in.role.role != "" {
		c.namesGroup(in.role.within)
		c.mustSee(c.me.seesRole(in.role.role))
		c.needs("admin.assignRoles", 1)
		c.inScope(c.me.hasAllAt(levels{"admin.users": edit, "admin.assignRoles": 1}, in.role.within))
		c.handsOnRole(in.role, true, nil)
	}
}

func (c *call) invites(in invitation) {
	c.offers(in)
	tenant := c.tenantOf(in.group)
	c.withinBorder(!c.groups.get(tenant).suspended && cmp.Or(c.tenantOf(in.role.within), tenant) == tenant)
	c.applicable(!isImplicit(in.role.role) && !c.outOfPlace(in.role))
}

// remainsOf leaves out a role that is gone, or whose place is, so that the invitation can still be revoked.
func (w *world) remainsOf(in invitation) invitation {
	if !w.roles.get(in.role.role).exists || !w.liveGroup(in.role.within) {
		in.role = holding{}
	}
	return in
}

func (r rights) seesInvitation(in *invitation) bool {
	if !r.isPending(in) {
		return false
	}
	again := r.supposing(r.id)
	again.offers(r.remainsOf(*in))
	return again.wouldPass()
}

// mails sends a new link, and makes the caller the inviter.
func (c *call) mails(in *invitation) {
	c.invites(*in)
	counter := c.tenantOf(in.group) + " " + strings.ToLower(in.email)
	c.object("RATE_LIMITED", c.invited[counter] >= invitationsPerAddress)
	c.mailTo, c.link = in.email, fmt.Sprint("#link", c.serial)
	c.effect = func() {
		in.inviter, in.oldLink, in.link, in.until = c.me.id, in.link, c.link, c.now+invitationHours
		c.invitations[in.id] = in
		c.invited[counter]++
	}
}

func (c *call) inviteByEmail(email, groupID string, h holding) {
	roles := ""
	if h.role != "" {
		roles = fmt.Sprintf("{role:%q,within:%q}", h.role, h.within)
	}
	c.send(`inviteByEmail(input:{email:%q,groupId:%q,roles:[%s]}){made:invitation{id}}`, email, groupID, roles)
	c.mails(&invitation{id: c.newID("invitation"), email: email, group: groupID, role: h})
}

func (c *call) resendInvitation(id string) {
	c.send(`resendInvitation(id:%q)`, id)
	in := c.invitations.get(id)
	c.mustSee(c.me.seesInvitation(in))
	c.mails(in)
}

func (c *call) revokeInvitation(id string) {
	c.send(`revokeInvitation(id:%q)`, id)
	in := c.invitations.get(id)
	c.mustSee(c.me.seesInvitation(in))
	c.effect = func() { in.ended = true }
}

func (w *world) holderOf(email string) *user {
	return w.users.get(strings.Join(w.users.ids(func(u *user) bool { return !u.deleted && strings.EqualFold(u.email, email) }), ""))
}

// acceptInvitation asks for a new account if login is not empty, or if no account has the address.
func (c *call) acceptInvitation(link, login string) {
	in := c.invitations.get(strings.Join(c.invitations.ids(func(in *invitation) bool { return in.link == link }), ""))
	holder, account := c.holderOf(cmp.Or(in.email, "nobody")), "null"
	if !holder.exists {
		login = cmp.Or(login, fmt.Sprint("new", c.serial))
	}
	if login != "" {
		account = fmt.Sprintf("{login:%q,password:%q}", login, testkit.Password)
	}
	c.send(`acceptInvitation(token:%q,account:%s)`, link, account)
	inviter := c.supposing(in.inviter)
	inviter.invites(*in)
	inviter.admit()
	c.onBehalfOf = in.inviter
	switch {
	case !c.isPending(in) || !inviter.wouldPass():
		c.invalidIf(true)
	case login != "" && !holder.confirmed:
		c.acceptAsNew(in, holder, login)
	case holder != c.me.user:
		c.invalidIf(true)
	default:
		c.acceptAsCaller(in, inviter)
	}
}

func (in *invitation) use(u *user) {
	if u.confirmed, in.ended = true, true; in.role.role != "" {
		u.roles[assignment(in.role.role, in.role.within)] = 0
	}
}

func (c *call) acceptAsNew(in *invitation, holder *user, login string) {
	u := newUser(c.newID("user"), login)
	u.email, u.password, u.clearance.home = in.email, testkit.Password, c.users[in.inviter].clearance.home
	if c.variant = "with a new account"; holder.exists {
		c.variant = "taking the address"
	}
	c.object("NAME_TAKEN", c.nameTaken(login, nil) || c.reserved(c.tenantOf(in.group), login, in.email))
	c.effect = func() {
		holder.email, holder.addressBoundTo = "", ""
		c.welcome(u, in.group)
		in.use(u)
	}
}

func (c *call) acceptAsCaller(in *invitation, inviter *call) {
	u := c.me.user
	c.notImpersonating()
	c.object("PASSWORD_CHANGE_REQUIRED", u.mustChange)
	c.object("SECOND_FACTOR_SETUP_REQUIRED", c.lacksSecondFactor(c.by))
	c.applicable(len(c.by.makers) == 0)
	anyway, after := c.supposing(in.inviter), u.draft()
	anyway.changeMemberships(anyway.liveUser(u.id), in.group, "", false, 0)
	switch {
	case anyway.wouldPass():
		c.variant, after.memberships[in.group] = "as assigned", membership{assigned: true, state: "ACTIVE"}
	case !c.standing(u, in.group).assigned:
		c.variant, after.memberships[in.group] = "as a guest", membership{guest: true, state: "ACTIVE"}
	}
	inviter.object("OWN_ADMINISTRATIVE_DATA", u.id == in.inviter)
	if moved := inviter.movesRoles(u, after); len(moved) > 0 || in.role.role != "" {
		inviter.meets(after, onRoles|onAllEdits)
	}
	c.invalidIf(!inviter.wouldPass())
	c.effect = func() {
		c.setMemberships(u, after.memberships)
		in.use(u)
	}
}
