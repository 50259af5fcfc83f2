package model

import (
	"maps"
	"slices"
	"strings"

	"bailiwick/test/testkit"
)

// Things have names such as "#user7", which the player trades for the server's ids. Roles, modules and
// resources go by their keys.
const (
	root           = "#user1"
	administrators = "#group1"
	everybody      = "#group2"
)

// hour counts from the start of a run, which is hour 1. As an expiry, 0 is never.
type hour int

type set = map[string]bool

// levels holds permissions by key. A flag is 1.
type levels = map[string]int

const (
	see = iota + 1
	edit
	create
	full
)

var levelNames = []string{"NONE", "READ_ONLY", "EDIT_ONLY", "CREATE_AND_EDIT", "FULL_CONTROL"}

// protections is a set, with a bit for each of protectionNames.
type protections uint8

const (
	onLogin protections = 1 << iota
	onEmail
	onPassword
	onStatus
	onRoles
	onDeletion
	onIdentities
	onAllEdits
)

var protectionNames = strings.Fields("LOGIN EMAIL PASSWORD STATUS ROLES DELETION IDENTITIES ALL_EDITS")

func (p protections) names() []string {
	return where(protectionNames, func(name string) bool { return p&(1<<slices.Index(protectionNames, name)) != 0 })
}

type membership struct {
	assigned, guest bool
	state           string
	until           hour
}

// given is a membership that an administrator made, and not one that was joined.
func (m membership) given() bool { return m.assigned || m.guest }

func (m membership) kind() string {
	switch {
	case m.assigned:
		return "ASSIGNED"
	case m.guest:
		return "GUEST"
	}
	return "JOINED"
}

type clearance struct {
	level int
	until hour
	home  string
}

type user struct {
	id, login, email, phone, password, deletedWith string
	exists, deleted, service, super, mustChange    bool
	banned, pending, confirmed                     bool
	memberships                                    map[string]membership
	// roles is by assignment.
	roles                 map[string]hour
	direct                levels
	managed, reachable    set
	profile               string
	overrides             map[string]bool
	clearance             clearance
	protections, bypasses protections
	ownBypasses           bool
	// identities has a provider and a subject, with a space between, and is true once that has signed the user in.
	// mapped has the provider that gave a group or an assignment.
	identities set
	mapped     map[string]string
	// These name the tenant from whose provider the password or the address has come.
	passwordBoundTo, addressBoundTo string
}

type groupSettings struct {
	name, joinPolicy                                              string
	givesReach, autoJoin, private, homepagePublic, membersCanEdit bool
}

type group struct {
	groupSettings
	id, parent, deletedWith, profile           string
	exists, deleted, erased, tenant, suspended bool
	// roles has the assignments that it carries.
	roles  set
	policy signInPolicy
}

type role struct {
	key, name, owner string
	exists           bool
	permissions      levels
	protections      protections
	madeBy           string
}

type profile struct {
	id, name        string
	exists, deleted bool
	modules         set
}

type module struct {
	key                           string
	exists, deleted, touchesRoles bool
	declaredRole                  bool
}

type contentKey struct {
	roles []string
	until hour
}

type grant struct{ view, edit, delete bool }

type resource struct {
	key, kind, title, parent, owner, group string
	exists, public                         bool
	clearance                              int
	groups                                 set
	// grants is by user, group or role; keys, by user or by group.
	grants map[string]grant
	keys   map[string]contentKey
}

// credential is a session or an API token. The zero value is the anonymous caller.
type credential struct {
	id, user, impersonator, module string
	token, readOnly, ended         bool
	makers                         []string
	since, until                   hour
	// A session is opened byPassword, or by a provider. boundTo is the tenant from whose provider the credential has come.
	byPassword        bool
	openedBy, boundTo string
	secondFactor      providerMark
}

type settings struct {
	defaultGroup, defaultProfile                             string
	registrationOpen, requireApproval, viewKeys, autoProtect bool
	defaultProtections, defaultBypasses                      protections
	sitePolicy                                               signInPolicy
}

// world is the whole state of the model.
type world struct {
	settings
	now         hour
	users       table[user]
	groups      table[group]
	roles       table[role]
	profiles    table[profile]
	modules     table[module]
	resources   table[resource]
	credentials table[credential]
	invitations table[invitation]
	providers   table[provider]
	domains     table[domain]
	// invited counts this hour's invitations, by tenant and address.
	invited map[string]int
	// declared has each permission's highest level; types, each resource type's kind.
	declared levels
	types    map[string]string
	// waived rules do not apply, for showing what they prevent.
	waived []string
}

type table[T any] map[string]*T

// get returns a blank for what is not there, so that every rule can be asked about it.
func (t table[T]) get(id string) *T {
	if found := t[id]; found != nil {
		return found
	}
	return new(T)
}

func (t table[T]) ids(keep func(*T) bool) []string {
	return where(keys(t), func(id string) bool { return keep(t[id]) })
}

func (t table[T]) any(test func(*T) bool) bool {
	for _, item := range t {
		if test(item) {
			return true
		}
	}
	return false
}

func (t table[T]) clone(deepen func(*T)) table[T] {
	cloned := table[T]{}
	for id, item := range t {
		cloned[id] = new(*item)
		deepen(cloned[id])
	}
	return cloned
}

func (w world) clone() *world {
	w.users = w.users.clone(func(u *user) {
		u.memberships, u.roles, u.direct = maps.Clone(u.memberships), maps.Clone(u.roles), maps.Clone(u.direct)
		u.managed, u.reachable, u.overrides = maps.Clone(u.managed), maps.Clone(u.reachable), maps.Clone(u.overrides)
		u.identities, u.mapped = maps.Clone(u.identities), maps.Clone(u.mapped)
	})
	w.resources = w.resources.clone(func(r *resource) {
		r.groups, r.grants, r.keys = maps.Clone(r.groups), maps.Clone(r.grants), maps.Clone(r.keys)
	})
	w.roles = w.roles.clone(func(r *role) { r.permissions = maps.Clone(r.permissions) })
	w.profiles = w.profiles.clone(func(p *profile) { p.modules = maps.Clone(p.modules) })
	w.groups, w.modules = w.groups.clone(func(g *group) { g.roles = maps.Clone(g.roles) }), w.modules.clone(func(*module) {})
	w.credentials = w.credentials.clone(func(*credential) {})
	w.invitations, w.invited = w.invitations.clone(func(*invitation) {}), maps.Clone(w.invited)
	w.providers, w.domains = w.providers.clone(func(*provider) {}), w.domains.clone(func(*domain) {})
	w.declared, w.types = maps.Clone(w.declared), maps.Clone(w.types)
	return &w
}

var (
	implicitRoles  = []string{"anonymous", "authenticated", "owner"}
	openModules    = []string{"portal", "home", "content"}
	contentActions = strings.Fields("view create edit configure delete publish review share")

	adminLevels = strings.Fields("admin.users admin.groups admin.profiles admin.modules admin.roles")
	adminFlags  = strings.Fields(`admin.manageAllGroups admin.accessAllModules admin.access admin.managePermissions admin.assignRoles
		admin.credentials admin.protections admin.audit admin.checkAccess admin.system admin.signIn`)
	ownFlags = strings.Fields("portal.changeOwnEmail portal.changeOwnPassword portal.changeOwnIdentities portal.deleteOwnAccount")
)

func isImplicit(role string) bool { return slices.Contains(implicitRoles, role) }

func newUser(id, login string) *user {
	return &user{
		id: id, login: login, exists: true, clearance: clearance{level: 1},
		memberships: map[string]membership{}, roles: map[string]hour{}, direct: levels{},
		managed: set{}, reachable: set{}, overrides: map[string]bool{}, identities: set{}, mapped: map[string]string{},
	}
}

// installed is a new installation.
func installed() *world {
	w := &world{
		now:      1,
		settings: settings{defaultGroup: everybody, defaultProtections: onStatus | onDeletion, defaultBypasses: 0xff},
		users:    table[user]{root: newUser(root, "admin")}, roles: table[role]{}, profiles: table[profile]{}, modules: table[module]{},
		resources: table[resource]{}, credentials: table[credential]{}, types: map[string]string{"content.page": "EDITORIAL"},
		invitations: table[invitation]{}, invited: map[string]int{}, providers: table[provider]{}, domains: table[domain]{},
		groups: table[group]{
			administrators: {
				id: administrators, exists: true, roles: set{}, groupSettings: groupSettings{
					name: "Administrators", joinPolicy: "CLOSED", givesReach: true, membersCanEdit: true,
				},
			},
			everybody: {
				id: everybody, exists: true, roles: set{}, groupSettings: groupSettings{name: "Users", joinPolicy: "CLOSED", membersCanEdit: true},
			},
		},
	}
	first := w.users[root]
	first.super, first.clearance.level, first.password = true, 9, testkit.Password
	first.memberships[administrators] = membership{assigned: true, state: "ACTIVE"}
	for _, key := range append([]string{"admin"}, openModules...) {
		w.modules[key] = &module{key: key, exists: true}
	}
	page := func(actions ...string) []string {
		return each(actions, func(action string) string { return "content.page." + action })
	}
	for key, flags := range map[string][]string{
		"anonymous":     page("view"),
		"authenticated": ownFlags,
		"owner":         page("edit", "configure", "share"),
		"author":        append(page("create"), "admin.access"),
		"editor":        append(page("create", "edit", "configure", "publish", "review"), "admin.access"),
		"administrator": slices.Concat(adminFlags, page(contentActions...),
			[]string{"content.administer", "portal.reachEverybody", "portal.changeOwnLogin"}),
	} {
		w.roles[key] = &role{key: key, exists: true, permissions: levels{}}
		for _, flag := range flags {
			w.roles[key].permissions[flag] = 1
		}
	}
	for _, key := range adminLevels {
		w.roles["administrator"].permissions[key] = full
	}
	w.declared = maps.Clone(w.roles["administrator"].permissions)
	for _, flag := range append([]string{"admin.impersonate"}, ownFlags...) {
		w.declared[flag] = 1
	}
	return w
}

func keys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func where[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(append([]T{}, list...), func(item T) bool { return !keep(item) })
}

func each[T, U any](list []T, convert func(T) U) []U {
	converted := []U{}
	for _, item := range list {
		converted = append(converted, convert(item))
	}
	return converted
}

func all[T any](list []T, test func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !test(item) })
}

// put stores value, or drops the key for the zero value.
func put[V comparable](m map[string]V, key string, value V) {
	if m[key] = value; value == *new(V) {
		delete(m, key)
	}
}
