package model

import (
	"fmt"
	"slices"
	"strings"
)

// order lists the refusals, first to last. The rules leave open which of those on one line is named.
var order = []string{
	"NO_CREDENTIAL", "MAKER_OUTRANKED SUSPENDED OUTGROWN PROVIDER_STOPPED", "PASSWORD_SESSION",
	"NOT_SIGNED_IN", "MODULE_ACCESS", "READ_ONLY_TOKEN",
	"PASSWORD_CHANGE_REQUIRED SECOND_FACTOR_SETUP_REQUIRED",
	"WRONG_PASSWORD", "ACCOUNT_INACTIVE PASSWORD_OUTGROWN PROVIDER_ONLY TURNED_AWAY",
	"NOT_FOUND",
	"IMPERSONATING", "ROOT_ACCOUNT", "OWN_ADMINISTRATIVE_DATA", "BUILT_IN", "DEFAULT_GROUP", "REGISTRATION_CLOSED",
	"PERMISSION_MISSING CLEARANCE HIDDEN_PARENT RESOURCE_GRANT AUDIENCE", "OUT_OF_SCOPE", "OUT_OF_REACH",
	"TARGET_IS_SUPER_ADMIN", "SUPER_ADMIN_ONLY",
	"NOT_HELD", "TARGET_OUTRANKS",
	"PROTECTED", "FRESH_SIGN_IN", "JOIN_POLICY OUTSIDER", "NOT_OWN_MODULE",
	"UNSEEN_SITE", "NOT_APPLICABLE GROUP_CYCLE TENANT_BORDER ROLE_OUT_OF_PLACE NO_RESET_LINK",
	"ORPHAN_USER", "PARENT_DELETED", "NAME_TAKEN", "OTHER_RESTORE", "STALE_VERSION", "LAST_WAY_IN", "RATE_LIMITED",
}

func place(rule string) int {
	return slices.IndexFunc(order, func(line string) bool { return slices.Contains(strings.Fields(line), rule) })
}

const (
	succeeds = "OK"
	invalid  = "INVALID"
)

// spell gives a refusal's code and rule.
func spell(rule string) string {
	switch rule {
	case "WRONG_PASSWORD":
		return "UNAUTHENTICATED"
	case "MAKER_OUTRANKED":
		return "UNAUTHENTICATED TARGET_OUTRANKS"
	case "NOT_OWN_MODULE":
		return "FORBIDDEN MODULE_ACCESS"
	case "NO_CREDENTIAL", "NOT_SIGNED_IN", "PASSWORD_SESSION", "PROVIDER_STOPPED":
		return "UNAUTHENTICATED NOT_SIGNED_IN"
	case "NOT_FOUND", "UNSEEN_SITE":
		return "NOT_FOUND NOT_FOUND"
	case "ORPHAN_USER", "GROUP_CYCLE", "PARENT_DELETED", "NAME_TAKEN", "STALE_VERSION", "TENANT_BORDER", "ROLE_OUT_OF_PLACE", "LAST_WAY_IN":
		return "CONFLICT " + rule
	case "OUTSIDER":
		return "CONFLICT TENANT_BORDER"
	case "SUSPENDED":
		return "UNAUTHENTICATED ACCOUNT_INACTIVE"
	case "NOT_APPLICABLE", "OTHER_RESTORE":
		return "INVALID NOT_APPLICABLE"
	case "OUTGROWN", "PASSWORD_OUTGROWN":
		return "UNAUTHENTICATED TENANT_BORDER"
	case "NO_RESET_LINK":
		return "FORBIDDEN PROVIDER_ONLY"
	case "RATE_LIMITED", "TURNED_AWAY":
		return rule
	}
	return "FORBIDDEN " + rule
}

// call is one request, as the model judges it. A method named after a mutation writes its text, raises
// every objection that applies in any order, and says what the effect would be.
type call struct {
	*world
	by *credential
	// me is what the caller can use, and held what they can hand on.
	me, held rights
	// serial names whatever the call creates.
	serial int

	step
	// needed must be met in each of places, or site-wide if there is none.
	needed     levels
	places     []func() bool
	objections []string
	badInput   bool
	effect     func()
	// regardless happens although the call is refused.
	regardless func()
	// takesOver is the account that the call hands to the caller.
	takesOver *user
	// onBehalfOf is the inviter, whose act accepting an invitation is.
	onBehalfOf string
	// provider is the one that signs somebody in.
	provider *provider
}

// move makes one call. It can be made in more than one world.
type move struct {
	by, header string
	serial     int
	does       func(*call)
}

func (w *world) judge(m move) *call {
	by := w.credentials.get(m.by)
	c := w.supposing(by.user)
	c.by, c.serial, c.step = by, m.serial, step{by: m.by, header: m.header}
	m.does(c)
	c.admit()
	c.outcomes = c.decide()
	return c
}

func (c *call) admit() {
	signsIn := c.name == "signIn" || c.name == "acceptInvitation"
	open := c.query || signsIn || c.name == "register" || c.visit != nil
	c.object("NO_CREDENTIAL", !c.works(c.by))
	c.object("MAKER_OUTRANKED", !c.makersCover(c.by))
	c.object("OUTGROWN", c.outgrown(c.by))
	c.object("PROVIDER_STOPPED", c.by.openedBy != "" && !c.runs(c.providers.get(c.by.openedBy)))
	c.object("PASSWORD_SESSION", c.stoppedByProviderOnly(c.by))
	c.object("NOT_SIGNED_IN", !c.me.exists && !open)
	c.object("SUSPENDED", c.me.exists && !c.usable(c.me.user))
	c.object("MODULE_ACCESS", c.header != "" && !c.me.accesses(c.header) || c.by.module != "" && !c.me.accesses(c.by.module))
	c.object("READ_ONLY_TOKEN", c.by.readOnly && !c.query)
	c.object("PASSWORD_CHANGE_REQUIRED", c.me.mustChange && !signsIn && c.name != "changePassword" && c.name != "signOut")
	beforeSetup := signsIn || c.name == "signOut" || c.name == "changePassword" && c.me.mustChange ||
		c.name == "leaveGroup" && c.variant != ""
	c.object("SECOND_FACTOR_SETUP_REQUIRED", !beforeSetup && c.lacksSecondFactor(c.by))
}

func (c *call) decide() (outcomes []string) {
	c.inScope(all(c.places, func(met func() bool) bool { return met() }) && (c.places != nil || c.me.hasAll(c.needed)))
	first := len(order)
	for _, rule := range c.objections {
		if passed := c.me.super && place(rule) >= place("PERMISSION_MISSING") &&
			place(rule) <= place("PROTECTED"); passed || place(rule) > first {
			continue
		}
		if place(rule) < first {
			first, outcomes = place(rule), nil
		}
		outcomes = append(outcomes, spell(rule))
	}
	// Bad input may be refused at any step.
	if c.badInput {
		return append(outcomes, invalid)
	}
	if outcomes == nil {
		return []string{succeeds}
	}
	return slices.Compact(outcomes)
}

func (c *call) succeeds() bool { return c.outcomes[0] == succeeds }

// happen applies the call to its world.
func (c *call) happen() {
	if c.by.impersonator != "" && !c.works(c.by) {
		c.by.ended = true
	}
	if c.stoppedByProviderOnly(c.by) && c.works(c.by) && c.usable(c.me.user) && !c.outgrown(c.by) {
		c.end(c.me.user, func(cr *credential) bool { return cr == c.by })
	}
	if c.succeeds() && c.effect != nil {
		c.effect()
	} else if c.regardless != nil {
		c.regardless()
	}
	c.forgetMapped()
}

func (c *call) send(format string, args ...any) {
	c.text = fmt.Sprintf(format, args...)
	c.name = c.text[:strings.IndexAny(c.text+"(", "({")]
}

// newID names what the call creates.
func (c *call) newID(kind string) string {
	c.creates = fmt.Sprint("#", kind, c.serial)
	return c.creates
}

func (c *call) object(rule string, applies bool) {
	if applies && !slices.Contains(c.waived, rule) {
		c.objections = append(c.objections, rule)
	}
}

func (c *call) invalidIf(applies bool) { c.badInput = c.badInput || applies }
func (c *call) mustSee(seen bool)      { c.object("NOT_FOUND", !seen) }
func (c *call) inScope(inside bool)    { c.object("OUT_OF_SCOPE", !inside) }
func (c *call) mustHold(held bool)     { c.object("NOT_HELD", !held) }
func (c *call) applicable(is bool)     { c.object("NOT_APPLICABLE", !is) }
func (c *call) everythingInScope()     { c.inScope(c.me.has("admin.manageAllGroups")) }

func (c *call) needs(permission string, level int) {
	c.needed[permission] = max(c.needed[permission], level)
	c.object("PERMISSION_MISSING", c.me.levelAnywhere(permission) < level)
}

func (c *call) where(met func() bool) { c.places = append(c.places, met) }

// at is for a group, or for the top of the tree if groupID is empty.
func (c *call) at(groupID string) { c.where(func() bool { return c.me.hasAllAt(c.needed, groupID) }) }

func (c *call) needsFreshSignIn() { c.object("FRESH_SIGN_IN", c.by.token || c.by.since != c.now) }

func (c *call) notImpersonating() { c.object("IMPERSONATING", c.by.impersonator != "") }

// meets objects if the account has one of these protections, and the caller no bypass for it.
func (c *call) meets(u *user, met protections) { c.meetsThoseOf(c.rightsFor(u, present), met) }

// meetsAtHome is for offboarding, which no role within another tenant can block.
func (c *call) meetsAtHome(u *user, met protections) {
	c.meetsThoseOf(c.rightsFor(u, present).atHome(), met)
}

func (c *call) meetsThoseOf(target rights, met protections) {
	if met &= target.effectiveProtections(); met == 0 {
		return
	}
	edits := levels{"admin.users": edit}
	if c.me.hasAll(edits) || c.me.hasAllOver(edits, target.user, false) || c.me.hasAllOver(edits, target.user, true) {
		met &^= c.me.heldBypasses()
	}
	c.object("PROTECTED", met != 0)
}

func (c *call) knows(u *user) bool {
	return c.me.seesContact(u) || u.exists && u.id == c.by.impersonator
}

// liveUser finds a user that the call names.
func (c *call) liveUser(id string) *user {
	u := c.users.get(id)
	c.mustSee(c.knows(u) && !u.deleted)
	return u
}

// namesGroup finds a live group that the call names.
func (c *call) namesGroup(id string) *group {
	c.mustSee(c.me.seesGroup(id) && c.liveGroup(id))
	return c.groups.get(id)
}

// behind says whether u is the caller, or the person really at work.
func (c *call) behind(u *user) bool {
	return u.exists && (u == c.me.user || u.id == c.by.impersonator)
}

// changesOther is what any change to somebody else's account meets, but for its permission.
func (c *call) changesOther(u *user) {
	c.object("ROOT_ACCOUNT", u.id == root && c.me.id != root)
	c.object("OWN_ADMINISTRATIVE_DATA", u.exists && u.id == c.by.impersonator)
	c.where(func() bool { return c.me.hasAllOver(c.needed, u, false) })
	c.object("TARGET_IS_SUPER_ADMIN", u.super)
}

// administers is a change to administrative data.
func (c *call) administers(u *user, level int) {
	c.object("OWN_ADMINISTRATIVE_DATA", c.behind(u))
	c.needs("admin.users", level)
	c.changesOther(u)
}

// takeOver is a change that hands an account to the caller.
func (c *call) takeOver(u *user) {
	c.takesOver = u
	c.object("OWN_ADMINISTRATIVE_DATA", slices.Contains(c.by.makers, u.id))
	c.comparesAccount(c.rightsFor(u, includingExpired))
}

func (c *call) comparesAccount(target rights) {
	c.object("TARGET_OUTRANKS", !c.held.coversAccount(target, func(id string) bool {
		return all(keys(c.needed), func(key string) bool {
			return c.held.managesGroup(id) && c.me.level(key) >= c.needed[key] || c.held.levelWithin(key, id) >= c.needed[key]
		})
	}))
}

func list(items []string) string { return "[" + strings.Join(items, ",") + "]" }

func quoted(items ...string) string {
	return list(each(where(items, func(item string) bool { return item != "" }), nullable))
}

func nullable(text string) string {
	if text == "" {
		return "null"
	}
	return fmt.Sprintf("%q", text)
}

func (h hour) name() string {
	if h == 0 {
		return ""
	}
	return fmt.Sprint("#hour", int(h))
}

func (h hour) String() string { return nullable(h.name()) }

// outlasts compares two expiries.
func (h hour) outlasts(other hour) bool { return other != 0 && (h == 0 || h > other) }
