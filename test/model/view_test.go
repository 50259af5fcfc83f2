package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

type object = map[string]any

const (
	userFields = `totalCount nodes{id login email phone status service superAdmin mustChangePassword
		memberships{group{id} kind state expiresAt} managedGroups{id} reachableGroups{id} roles{role{key} expiresAt}
		directPermissions{key level} profile{id} moduleOverrides{module{key} allowed} clearance{level expiresAt}
		protections bypasses{protections own} apiTokens{id} tenant{id} roleAssignments` + assignmentFields + `}`
	assignmentFields = `{role{key} within{id} via{id} expiresAt}`
	providerFields   = `{id active createUsers landingGroup{id} mappings{groups{id} roles` + assignmentFields + `}}`
	groupFields      = `totalCount nodes{id name parent{id} joinPolicy givesReach autoJoin private homepagePublic membersCanEdit
		signInPolicy{secondFactor providerOnly} domains{id name proved otherHolders{id}}
		isTenant suspended tenant{id} profile{id} roles` + assignmentFields + `
		members{nodes{member{userId} kind roles` + assignmentFields + `}}}`
	publicView = `viewer{permissions{key level} modules{key} tenants{id} administers{id}}
		roles{key owner{id} permissions{key level} protections}
		profiles{id name modules{key}} binnedProfiles:profiles(deleted:true){id name modules{key}}
		modules{key} binnedModules:modules(deleted:true){key}
		systemSettings{registrationOpen requireApproval viewKeys defaultGroup{id} defaultProfile{id} signInPolicy{secondFactor providerOnly}}
		protectionSettings{defaultBypasses autoProtect}
		resources(first:500){totalCount nodes{key title parent{key} owner{userId} clearance public groups{id} within{id} viewerCan
			grants{user{userId} group{id} role{key} edit delete} contentKeys{user{userId} group{id} roles expiresAt}}}`
	signedInView = publicView + `
		users(first:500){` + userFields + `} binnedUsers:users(first:500,filter:{deleted:true}){` + userFields + `}
		groups(first:500){` + groupFields + `} binnedGroups:groups(first:500,filter:{deleted:true}){` + groupFields + `}
		reachableUsers(first:500){totalCount nodes{userId}}
		invitations(first:500){totalCount nodes{id email group{id}}}`
)

// lookAround asks for all that the caller sees. For the root, that is the whole state.
func (c *call) lookAround() {
	c.name, c.text, c.query = "lookAround", publicView, true
	me, view := c.me, object{}
	if c.answer = view; me.exists {
		c.text = signedInView
		for _, tenant := range append(c.groups.ids(func(g *group) bool { return g.tenant && me.seesGroup(g.id) }), "") {
			alias := "providersOf" + strings.TrimPrefix(tenant, "#")
			c.text += fmt.Sprintf("\n%s:storedProviders(tenantId:%s)%s", alias, nullable(tenant), providerFields)
			view[alias] = c.providersView(tenant)
		}
		view["reachableUsers"] = page(each(c.users.ids(me.reachesUser), named("userId")))
		view["invitations"] = page(each(c.invitations.ids(me.seesInvitation), func(id string) any {
			return object{"id": id, "email": c.invitations[id].email, "group": c.groupLink(c.invitations[id].group)}
		}))
	}
	for _, deleted := range []bool{false, true} {
		name := func(plural string) string {
			return map[bool]string{false: strings.ToLower(plural), true: "binned" + plural}[deleted]
		}
		view[name("Modules")] = each(c.modules.ids(func(m *module) bool { return m.deleted == deleted && me.seesModule(m.key) }), named("key"))
		view[name("Profiles")] = each(c.profiles.ids(func(p *profile) bool { return p.deleted == deleted && me.seesProfile(p.id) }),
			func(id string) any {
				return object{"id": id, "name": c.profiles[id].name, "modules": each(where(keys(c.profiles[id].modules), c.showsModule), named("key"))}
			})
		if me.exists {
			view[name("Users")] = page(each(c.users.ids(func(u *user) bool { return u.deleted == deleted && me.seesUser(u) }), c.userView))
			view[name("Groups")] = page(each(c.groups.ids(func(g *group) bool { return g.deleted == deleted && me.seesGroup(g.id) }), c.groupView))
		}
	}
	has := levels{}
	for key := range c.declared {
		has[key] = me.level(key)
	}
	view["viewer"] = object{
		"permissions": c.permissionsView(has), "modules": each(where(keys(c.modules), me.accesses), named("key")),
		"tenants": each(me.tenants(), named("id")), "administers": each(c.groups.ids(func(g *group) bool {
			return me.holds(func(h holding) bool { return h.within == g.id && c.roles[h.role].administers() })
		}), named("id")),
	}
	view["roles"] = each(where(keys(c.roles), me.seesRole), func(key string) any {
		shown := me.seesPermissionsOf(key)
		return object{
			"key": key, "owner": c.groupLink(c.roles[key].owner), "permissions": guarded(shown, c.permissionsView(c.roles[key].permissions)),
			"protections": guarded(shown, c.roles[key].protections.names()),
		}
	})
	system := me.has("admin.system")
	view["systemSettings"] = object{
		"registrationOpen": c.registrationOpen, "requireApproval": guarded(system, c.requireApproval), "viewKeys": guarded(system, c.viewKeys),
		"defaultGroup": guarded(system, c.groupLink(c.defaultGroup)), "signInPolicy": guarded(system, c.sitePolicy.view()),
		"defaultProfile": guarded(system && me.seesProfile(c.defaultProfile), object{"id": c.defaultProfile}),
	}
	view["protectionSettings"] = guarded(me.has("admin.protections"),
		object{"defaultBypasses": c.defaultBypasses.names(), "autoProtect": c.autoProtect})
	view["resources"] = page(each(c.resources.ids(me.views), c.resourceView))
}

func guarded(shown bool, value any) any {
	if shown {
		return value
	}
	return nil
}

func optional(text string) any { return guarded(text != "", text) }

func named(field string) func(string) any {
	return func(value string) any { return object{field: value} }
}

func page(nodes []any) any { return object{"totalCount": len(nodes), "nodes": nodes} }

func (c *call) showsModule(key string) bool { return c.me.seesModule(key) && !c.modules[key].deleted }

func (c *call) groupLink(id string) any { return guarded(c.me.seesGroup(id), object{"id": id}) }

func (c *call) groupLinks(ids set) any { return each(where(keys(ids), c.me.seesGroup), named("id")) }

func (c *call) contactLink(id string) any {
	return guarded(c.knows(c.users.get(id)), object{"userId": id})
}

func (c *call) permissionsView(has levels) any {
	return each(where(keys(has), func(key string) bool { return has[key] > 0 && !c.modules[moduleOf(key)].deleted }), func(key string) any {
		return object{"key": key, "level": guarded(c.declared[key] == full, levelNames[has[key]])}
	})
}

func (c *call) userView(id string) any {
	u := c.users[id]
	bypasses := c.rightsOf(id, present).heldBypasses()
	tokens := c.credentials.ids(func(cr *credential) bool { return cr.token && cr.user == id && !cr.ended })
	return object{
		"id": id, "login": u.login, "email": optional(u.email), "phone": optional(u.phone), "status": u.status(),
		"service": u.service, "superAdmin": u.super, "mustChangePassword": u.mustChange,
		"memberships": each(where(keys(u.memberships), c.me.seesGroup), func(groupID string) any {
			m := u.memberships[groupID]
			return object{
				"group": c.groupLink(groupID), "kind": m.kind(),
				"state": m.state, "expiresAt": optional(m.until.name()),
			}
		}),
		"managedGroups": c.groupLinks(u.managed), "reachableGroups": c.groupLinks(u.reachable),
		"tenant": c.groupLink(c.homeOf(u)), "roleAssignments": c.assignmentsView(u, c.listedRoles(u)),
		"roles": each(where(keys(u.roles), func(key string) bool { return c.roles.get(key).exists }), func(key string) any {
			return object{"role": object{"key": key}, "expiresAt": optional(u.roles[key].name())}
		}),
		"directPermissions": c.permissionsView(u.direct),
		"profile":           guarded(c.me.seesProfile(u.profile), object{"id": u.profile}),
		"moduleOverrides": each(where(keys(u.overrides), c.showsModule), func(key string) any {
			return object{"module": object{"key": key}, "allowed": u.overrides[key]}
		}),
		"clearance":   object{"level": u.clearance.level, "expiresAt": optional(u.clearance.until.name())},
		"protections": u.protections.names(),
		"bypasses":    guarded(c.me.seesBypasses(u), object{"protections": bypasses.names(), "own": u.ownBypasses}),
		"apiTokens":   guarded(c.me.seesCredentials(u), each(tokens, named("id"))),
	}
}

func (c *call) groupView(id string) any {
	g := c.groups[id]
	members := c.users.ids(func(u *user) bool {
		return u.live() && !g.deleted && c.standing(u, id).state == "ACTIVE" && (c.me.seesUser(u) || c.me.knowsThrough(u, id))
	})
	return object{
		"id": id, "name": g.name, "parent": c.groupLink(g.parent), "joinPolicy": g.joinPolicy, "givesReach": g.givesReach, "autoJoin": g.autoJoin,
		"private": g.private, "homepagePublic": g.homepagePublic, "membersCanEdit": g.membersCanEdit,
		"signInPolicy": guarded(c.me.seesPolicyOf(id), g.policy.view()), "domains": c.domainsView(id),
		"isTenant": g.tenant, "suspended": g.suspended, "tenant": c.groupLink(c.tenantOf(id)),
		"profile": guarded(c.me.seesProfile(g.profile), object{"id": g.profile}),
		"roles":   guarded(c.me.seesRolesCarriedBy(id), c.assignmentsView(&user{}, g.carried())),
		"members": object{"nodes": each(members, func(userID string) any { return c.memberView(c.users[userID], id) })},
	}
}

func (c *call) memberView(u *user, groupID string) any {
	there := where(c.listedRoles(u), func(h holding) bool { return c.under(h.within, cmp.Or(c.tenantOf(groupID), groupID)) })
	return object{
		"member": object{"userId": u.id}, "kind": u.memberships[groupID].kind(),
		"roles": guarded(c.me.seesUser(u) || c.me.levelAt("admin.users", groupID) > 0, c.assignmentsView(u, there)),
	}
}

// listedRoles has all that was given to a user, and what their groups give them now.
func (w *world) listedRoles(u *user) []holding {
	return append(u.assignments(), where(w.rightsFor(u, present).holdings, func(h holding) bool { return h.via != "" })...)
}

func (c *call) assignmentsView(u *user, roles []holding) any {
	return each(where(roles, c.me.seesHolding), func(h holding) any {
		until := u.roles[assignment(h.role, h.within)]
		if h.via != "" {
			until, _ = c.memberUntil(u, h.via)
		}
		return object{
			"role": object{"key": h.role}, "within": c.groupLink(h.within), "via": c.groupLink(h.via), "expiresAt": optional(until.name()),
		}
	})
}

func (c *call) resourceView(key string) any {
	r := c.resources[key]
	shares := c.me.can(r, "share")
	can := where(contentActions, func(action string) bool {
		allowed, _ := c.me.may(r, action, map[bool]string{true: "content.page", false: r.kind}[action == "create"])
		return allowed
	})
	return object{
		"key": key, "title": r.title, "parent": guarded(c.me.views(c.resources.get(r.parent)), object{"key": r.parent}),
		"owner": c.contactLink(r.owner), "within": c.groupLink(c.groupOf(r)),
		"clearance": r.clearance, "public": r.public, "groups": c.groupLinks(r.groups), "viewerCan": each(can, strings.ToUpper),
		"grants": guarded(shares, each(keys(r.grants), func(holder string) any {
			g := r.grants[holder]
			return object{
				"user": c.contactLink(holder), "group": c.groupLink(holder), "role": guarded(c.me.seesRole(holder), object{"key": holder}),
				"edit": g.edit, "delete": g.delete,
			}
		})),
		"contentKeys": guarded(shares, each(keys(r.keys), func(holder string) any {
			return object{
				"user": c.contactLink(holder), "group": c.groupLink(holder), "roles": r.keys[holder].roles,
				"expiresAt": optional(r.keys[holder].until.name()),
			}
		})),
	}
}

// facts spells a JSON value as sorted lines, so that the order of lists does not count, and a
// difference is short to read.
func facts(value any) []string {
	return slices.Sorted(slices.Values(spellOut("", value)))
}

func spellOut(path string, value any) (lines []string) {
	switch value := value.(type) {
	case object:
		for field, inner := range value {
			lines = append(lines, spellOut(path+"."+field, inner)...)
		}
	case []string:
		return spellOut(path, each(value, func(text string) any { return text }))
	case []any:
		lines = append(lines, path+" is a list")
		for _, item := range value {
			if fields, _ := item.(object); fields["id"] != nil || fields["key"] != nil {
				lines = append(lines,
					spellOut(fmt.Sprint(path, where([]any{fields["id"], fields["key"]}, func(v any) bool { return v != nil })), item)...)
			} else {
				lines = append(lines, fmt.Sprint(path, " has ", facts(item)))
			}
		}
	default:
		lines = append(lines, fmt.Sprint(path, " = ", value))
	}
	return lines
}

// difference lists the lines that only one side has.
func difference(leftName string, left []string, rightName string, right []string) string {
	surplus := map[string]int{}
	for _, line := range left {
		surplus[line]++
	}
	for _, line := range right {
		surplus[line]--
	}
	var lines []string
	for _, line := range keys(surplus) {
		if surplus[line] != 0 {
			lines = append(lines, map[bool]string{true: leftName, false: rightName}[surplus[line] > 0]+": "+line)
		}
	}
	return strings.Join(lines[:min(len(lines), 12)], "\n")
}
