package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bailiwick/test/testkit"
)

// A kind of move draws its arguments at once, and so makes the same call in any world. It is mostly
// tried by those who have the permission named.
type kind struct {
	permission string
	weight     int
	draw       func(dice) func(*call)
}

func with1[A any](method func(*call, A), a A) func(*call) { return func(c *call) { method(c, a) } }

func with2[A, B any](method func(*call, A, B), a A, b B) func(*call) {
	return func(c *call) { method(c, a, b) }
}

func with3[A, B, C any](method func(*call, A, B, C), a A, b B, third C) func(*call) {
	return func(c *call) { method(c, a, b, third) }
}

func with4[A, B, C, D any](method func(*call, A, B, C, D), a A, b B, third C, fourth D) func(*call) {
	return func(c *call) { method(c, a, b, third, fourth) }
}

// orInBulk now and then makes the same move through bulkUpdateUsers.
func (d dice) orInBulk(single func(*call), id, change string, args ...any) func(*call) {
	if !d.oneIn(5) {
		return single
	}
	return func(c *call) { single(c); c.inBulk(id, change, args...) }
}

var kinds = slices.Concat(userMoves, rightsMoves, groupMoves, catalogueMoves, credentialMoves, contentMoves, tenantMoves,
	invitationMoves, signInMoves, questions)

var userMoves = []kind{
	{"admin.users", 3, func(d dice) func(*call) {
		return with1((*call).createUser, newAccount{
			d.newLogin(), maybe(d, 2, d.newAddress()), d.group(),
			maybe(d, 3, d.role()), maybe(d, 3, d.profile()), maybe(d, 3, d.below(10)), d.oneIn(8),
		})
	}},
	{"", 1, func(d dice) func(*call) { return with1((*call).register, d.login()) }},
	{"admin.users", 5, func(d dice) func(*call) {
		field := pick(d, "login", "email", "phone")
		value := map[string]string{"login": d.newLogin(), "email": d.newAddress(), "phone": fmt.Sprint("555 010", d.below(3))}[field]
		return with4((*call).updateUser, d.userOrSelf(), field, value, d.oneIn(15))
	}},
	{"admin.users", 5, func(d dice) func(*call) {
		verb := pick(d, "ban", "unban", "unban", "approve", "reject")
		fitting := map[string]string{"ban": "ACTIVE", "unban": "BANNED", "approve": "PENDING_APPROVAL", "reject": "PENDING_APPROVAL"}[verb]
		id := d.userWho(func(u *user) bool { return u.status() == fitting })
		if verb == "reject" {
			return with2((*call).changeStatus, verb, id)
		}
		return d.orInBulk(with2((*call).changeStatus, verb, id), id, "action:%s", strings.ToUpper(verb))
	}},
	{"admin.users", 2, func(d dice) func(*call) {
		id := d.userOrSelf()
		if d.oneIn(4) {
			return with2((*call).deleteUser, d.userWho(func(u *user) bool { return u.deleted || d.oneIn(3) }), true)
		}
		return d.orInBulk(with2((*call).deleteUser, id, false), id, "action:DELETE")
	}},
	{"admin.users", 3, func(d dice) func(*call) {
		return with3((*call).restoreUser, d.userWho(func(u *user) bool { return u.deleted }), maybe(d, 3, d.group()), maybe(d, 3, d.newLogin()))
	}},
	{"admin.users", 9, func(d dice) func(*call) {
		id, until := d.member(), d.expiry()
		add := pick(d, "", "", "", d.group(), d.groupOfMember(id), d.groupNear(d.groupOfMember(id)), d.groupNear(d.groupOfMember(id)))
		remove := maybe(d, 2, pick(d, keys(d.users.get(id).memberships)...))
		if add == "" && remove == "" {
			add = d.group()
		}
		if add != "" && until != 0 {
			return with4((*call).changeUserGroups, id, add, remove, until)
		}
		if d.oneIn(5) {
			return with3((*call).changeUserGroupsInBulk, id, add, remove)
		}
		return with4((*call).changeUserGroups, id, add, remove, 0)
	}},
	{"admin.users", 1, func(d dice) func(*call) { return with2((*call).setUserSettings, d.userOrSelf(), d.module()) }},
}

var rightsMoves = []kind{
	{"admin.users", 6, func(d dice) func(*call) {
		id := d.user()
		key, level := d.permission(d.users.get(id).direct)
		return with3((*call).setUserPermission, id, key, level)
	}},
	{"admin.assignRoles", 10, func(d dice) func(*call) {
		id := d.member()
		h, give := d.assignment(keys(d.users.get(id).roles), d.groupOfMember(id))
		method := map[bool]func(*call, string, holding, bool, hour){true: (*call).changeUserRoleInBulk, false: (*call).changeUserRole}[d.oneIn(5)]
		return with4(method, id, h, give, map[bool]hour{true: d.expiry()}[give])
	}},
	{"admin.users", 6, func(d dice) func(*call) {
		id, which := d.user(), pick(d, "Managed", "Reachable")
		had := map[string]set{"Managed": d.users.get(id).managed, "Reachable": d.users.get(id).reachable}[which]
		groupID, add := d.either(keys(had), pick(d, d.group(), d.groupThat(d.me.seesGroup)))
		return with4((*call).changeGroupList, which, id, groupID, add)
	}},
	{"admin.users", 1, func(d dice) func(*call) {
		return with2((*call).setSuperAdmin, d.userWho(func(u *user) bool { return u.super }), d.oneIn(2))
	}},
	{"admin.users", 4, func(d dice) func(*call) {
		site := d.prefer(keys(d.resources), "nowhere", func(key string) bool { return d.resources[key].parent == "" })
		return with3((*call).setUserClearance, d.user(), clearance{pick(d, d.below(10), d.below(4)), d.expiry(), maybe(d, 2, site)}, d.oneIn(3))
	}},
	{"admin.users", 3, func(d dice) func(*call) {
		return with2((*call).setUserProfile, d.user(), pick(d, "", d.profile(), d.profile()))
	}},
	{"admin.users", 3, func(d dice) func(*call) {
		return with3((*call).setUserModuleAccess, d.user(), d.module(), pick(d, "ALLOW", "DENY", "INHERIT"))
	}},
	{"admin.protections", 2, func(d dice) func(*call) { return with2((*call).protectUser, d.user(), d.protections()) }},
	{"admin.protections", 2, func(d dice) func(*call) {
		return with3((*call).setUserBypasses, d.user(), !d.oneIn(3), d.protections())
	}},
	{"admin.protections", 1, func(d dice) func(*call) { return with2((*call).protectRole, d.role(), d.protections()) }},
	{"admin.protections", 1, func(d dice) func(*call) {
		return with2((*call).updateProtectionSettings, d.protections(), d.oneIn(3))
	}},
}

var groupMoves = []kind{
	{"admin.groups", 3, func(d dice) func(*call) { return with3((*call).createGroup, d.parent(), d.groupSettings(), d.oneIn(6)) }},
	{"admin.assignRoles", 5, func(d dice) func(*call) {
		id := d.group()
		h, give := d.assignment(keys(d.groups.get(id).roles), id)
		return with3((*call).changeGroupRole, id, h, give)
	}},
	{"admin.groups", 3, func(d dice) func(*call) {
		id, drawn := d.group(), d.groupSettings()
		if g := d.groups.get(id); g.exists && d.oneIn(2) {
			drawn.name, drawn.joinPolicy, drawn.autoJoin = g.name, g.joinPolicy, g.autoJoin
		}
		return with3((*call).updateGroup, id, drawn, d.oneIn(15))
	}},
	{"admin.groups", 4, func(d dice) func(*call) {
		id := d.group()
		return with2((*call).moveGroup, id, pick(d, d.parent(), d.groupNear(d.groups.get(id).parent)))
	}},
	{"admin.groups", 3, func(d dice) func(*call) { return with1((*call).deleteGroup, d.group()) }},
	{"admin.groups", 2, func(d dice) func(*call) {
		return with1((*call).restoreGroup, d.groupThat(func(id string) bool { return d.groups[id].deleted && d.me.administersGroup(id) }))
	}},
	{"", 3, func(d dice) func(*call) {
		return with1((*call).joinGroup, d.groupThat(func(id string) bool { return d.me.seesGroup(id) && d.groups[id].joinPolicy != "CLOSED" }))
	}},
	{"", 1, func(d dice) func(*call) {
		return with1((*call).leaveGroup, d.groupThat(func(id string) bool { return d.me.memberships[id].state != "" }))
	}},
	{"admin.groups", 2, func(d dice) func(*call) {
		id := d.groupThat(func(id string) bool { return d.me.administersGroup(id) && d.groups[id].joinPolicy == "INVITE_ONLY" })
		return with3((*call).manageMember, "inviteToGroup", id, d.contact())
	}},
	{"admin.groups", 3, func(d dice) func(*call) {
		name := pick(d, "approveMembership", "dismissMembership")
		waits := func(m membership) bool {
			return m.state == "REQUESTED" || name == "dismissMembership" && m.state != "" && !m.given()
		}
		id := d.groupThat(func(id string) bool {
			return d.me.administersGroup(id) && d.users.any(func(u *user) bool { return waits(u.memberships[id]) })
		})
		return with3((*call).manageMember, name, id,
			d.prefer(keys(d.users), "#user0", func(u string) bool { return waits(d.users[u].memberships[id]) }))
	}},
}

var catalogueMoves = []kind{
	{"admin.roles", 3, func(d dice) func(*call) {
		key, level := d.permission(nil)
		return with4((*call).createRole, pick(d, "red", "green", "blue", "grey", "shopClerk"), maybe(d, 2, d.group()),
			key, pick(d, 0, level, level))
	}},
	{"admin.roles", 1, func(d dice) func(*call) {
		return with3((*call).updateRole, d.role(), pick(d, "One", "Two"), d.oneIn(10))
	}},
	{"admin.managePermissions", 5, func(d dice) func(*call) {
		role := d.role()
		key, level := d.permission(d.roles.get(role).permissions)
		return with3((*call).setRolePermission, role, key, level)
	}},
	{"admin.roles", 1, func(d dice) func(*call) { return with1((*call).deleteRole, d.role()) }},
	{"admin.profiles", 1, func(d dice) func(*call) {
		return with2((*call).createProfile, fmt.Sprint("Profile ", d.below(4)), d.module())
	}},
	{"admin.profiles", 2, func(d dice) func(*call) {
		id := d.profile()
		module, add := d.either(keys(d.profiles.get(id).modules), d.module())
		return with4((*call).updateProfile, id, module, add, d.oneIn(15))
	}},
	{"admin.profiles", 2, func(d dice) func(*call) { return with2((*call).binProfile, pick(d, "delete", "restore"), d.profile()) }},
	{"admin.profiles", 1, func(d dice) func(*call) { return with2((*call).setProfileSettings, d.profile(), d.module()) }},
	{"admin.modules", 2, func(d dice) func(*call) {
		key := pick(d, "pay", "wiki", "shop", "shop", "chat", "home")
		return with1((*call).registerModule, manifest{
			key, pick(d, "", "run", "stop"), maybe(d, 3, pick(d, "authenticated", "administrator", "owner")), d.oneIn(4), false,
		})
	}},
	{"admin.modules", 2, func(d dice) func(*call) {
		if binned := d.modules.ids(func(m *module) bool { return m.deleted }); len(binned) > 0 && !d.oneIn(4) {
			return with2((*call).binModule, "restore", pick(d, binned...))
		}
		return with2((*call).binModule, pick(d, "delete", "delete", "restore"), d.module())
	}},
	{"admin.system", 3, func(d dice) func(*call) {
		return pick(d, with1((*call).chooseDefaultGroup, d.group()), with1((*call).chooseDefaultProfile, pick(d, "", d.profile(), d.profile())),
			with2((*call).setRegistration, !d.oneIn(3), !d.oneIn(3)), with1((*call).setViewKeys, d.oneIn(2)))
	}},
}

var credentialMoves = []kind{
	{"", 1, func(d dice) func(*call) {
		u := d.users.get(pick(d, keys(d.users)...))
		return pick(d, with2((*call).signIn, u.login, testkit.Password), (*call).changePassword, (*call).signOut)
	}},
	{"admin.users", 3, func(d dice) func(*call) { return with2((*call).setUserPassword, d.userOrSelf(), d.oneIn(4)) }},
	{"admin.users", 4, func(d dice) func(*call) {
		return with4((*call).createAPIToken, d.userOrSelf(), maybe(d, 6, d.module()), d.oneIn(8), d.expiry())
	}},
	{"admin.users", 2, func(d dice) func(*call) {
		return with1(pick(d, (*call).rotateAPIToken, (*call).rotateAPIToken, (*call).revokeAPIToken), d.token())
	}},
	{"admin.users", 2, func(d dice) func(*call) {
		return with1(pick(d, (*call).resetSecondFactors, (*call).sendPasswordReset, (*call).resetFeedToken), d.userOrSelf())
	}},
	{"admin.impersonate", 3, func(d dice) func(*call) { return with1((*call).impersonate, d.user()) }},
}

var contentMoves = []kind{
	{"content.administer", 2, func(d dice) func(*call) {
		return with2((*call).setResourceGroup, d.resourceFor("edit"), pick(d, "", d.group(), d.group()))
	}},
	{"", 4, func(d dice) func(*call) {
		parent, kind := pick(d, d.resourceFor("create"), maybe(d, 2, d.resourceFor("create"))), d.resourceType()
		key := fmt.Sprint(parent, pick(d, "/", "/", "/", "/", "/", "-"), d.below(4))
		groupID, level, public := maybe(d, 4, d.groupThat(d.me.seesGroup)), maybe(d, 4, d.below(5)), !d.oneIn(4)
		return func(c *call) { c.createResource(key, parent, kind, groupID, level, public) }
	}},
	{"", 3, func(d dice) func(*call) {
		return pick(d, with3((*call).retitleResource, d.resourceFor("edit"), fmt.Sprint("Title ", d.below(1000)), d.oneIn(10)),
			with2((*call).setResourceClearance, d.resourceFor("configure"), d.below(5)),
			with2((*call).setResourceOwner, d.resourceFor("view"), d.contact()))
	}},
	{"", 2, func(d dice) func(*call) {
		return with2((*call).moveResource, d.resourceFor("delete"), d.resourceFor("create"))
	}},
	{"", 1, func(d dice) func(*call) {
		return with1((*call).deleteResource, d.prefer(keys(d.resources), "nowhere", func(key string) bool {
			return len(d.path(d.resources[key])) > 2
		}))
	}},
	{"", 3, func(d dice) func(*call) {
		key := d.resourceFor("share")
		groupID, add := d.either(keys(d.resources.get(key).groups), d.groupThat(d.me.seesGroup))
		return with4((*call).changeResourceAudience, key, groupID, add, d.oneIn(2))
	}},
	{"", 4, func(d dice) func(*call) {
		if d.oneIn(4) {
			return with1((*call).clearResourceGrants, d.resourceFor("share"))
		}
		return with3((*call).setResourceGrant, d.resourceFor("share"), pick(d, d.keyHolder(), d.keyHolder(), d.role()),
			grant{d.oneIn(2), d.oneIn(3), d.oneIn(3)})
	}},
	{"", 5, func(d dice) func(*call) {
		key := d.resourceFor("publish")
		holder, add := d.either(keys(d.resources.get(key).keys), d.keyHolder())
		if add {
			return with3((*call).issueKey, key, holder, d.contentKey())
		}
		return with2((*call).revokeKey, key, holder)
	}},
}

// These stand in for a permission: somebody above a tenant, and somebody whose address has an invitation.
const vendor, invited = "vendor", "invited"

var tenantMoves = []kind{
	{"admin.groups", 2, func(d dice) func(*call) {
		if d.oneIn(6) {
			return with2((*call).markTenant, d.tenant(func(*group) bool { return true }), false)
		}
		return with2((*call).markTenant, d.groupThat(func(id string) bool { return d.me.administersGroup(id) && !d.crossesBorderOf(id) }), true)
	}},
	{vendor, 2, func(d dice) func(*call) {
		return with2((*call).setTenantProfile, d.tenant(func(g *group) bool { return !g.deleted }), pick(d, "", d.profile(), d.profile()))
	}},
	{vendor, 6, func(d dice) func(*call) {
		// Mostly the next step in a customer's life, so that none stays suspended for long.
		id := d.prefer(keys(d.groups), "#group0", func(id string) bool { return d.groups[id].suspended && d.me.seesGroup(id) },
			func(id string) bool { return d.groups[id].tenant && d.me.seesGroup(id) })
		switch g := d.groups.get(id); {
		case d.oneIn(12):
			return with2((*call).deleteTenant, id, true)
		case g.deleted || d.oneIn(12):
			return with1((*call).restoreTenant, id)
		case g.suspended && d.oneIn(3) || d.oneIn(8):
			return with2((*call).deleteTenant, id, false)
		default:
			return with2((*call).setTenantSuspended, id, !g.suspended && d.oneIn(3))
		}
	}},
}

var invitationMoves = []kind{
	{"admin.users", 6, func(d dice) func(*call) {
		id := d.group()
		return with3((*call).inviteByEmail, d.address(), id, maybe(d, 2, d.roleWithin(pick(d, id, d.groupNear(id)))))
	}},
	{"admin.users", 2, func(d dice) func(*call) {
		return with1(pick(d, (*call).resendInvitation, (*call).revokeInvitation), d.invitation(d.me.seesInvitation))
	}},
	{invited, 6, func(d dice) func(*call) {
		isMine := func(in *invitation) bool { return strings.EqualFold(in.email, d.me.email) && !d.oneIn(4) }
		in := d.invitations.get(d.invitation(isMine, func(in *invitation) bool { return !d.holderOf(in.email).exists }))
		return with2((*call).acceptInvitation, cmp.Or(maybe(d, 4, in.oldLink), in.link, "#link0"), maybe(d, 8, d.login()))
	}},
}

var questions = []kind{
	{"", 5, func(d dice) func(*call) {
		key, level := d.permission(nil)
		return with4((*call).checkPermission, key, level, pick(d, "", d.group(), d.group(), d.group()), maybe(d, 2, d.member()))
	}},
	{"admin.checkAccess", 3, func(d dice) func(*call) {
		key, level := d.permission(nil)
		return pick(d, with3((*call).whoHolds, key, level, pick(d, "", d.group(), d.group())),
			with4((*call).checkPermission, key, level, pick(d, "", d.group(), d.group()), d.member()))
	}},
	{"", 8, func(d dice) func(*call) {
		return with4((*call).checkResource, d.prefer(keys(d.resources), "nowhere"),
			pick(d, "view", pick(d, contentActions...)), d.resourceType(), maybe(d, 3, d.member()))
	}},
}
