package realmimport

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/directory"
)

// role is one of the realm's.
type role struct {
	keycloak.Role
	// here is nil for one that is left out.
	here *snapshot.Role
	// reached is this role and all that it includes, once that has been worked out.
	reached []*role
	// administers marks a role that gives rights in Keycloak's administration.
	administers bool
}

// ownClients are part of Keycloak, and their roles mean nothing without it.
var ownClients = []string{"account", "account-console", "admin-cli", "broker", "realm-management", "security-admin-console"}

const masterRealm = "master"

// administers reports whether a client stands for a realm's administration. The master realm has one for each realm.
func (r *run) administers(client string) bool {
	return client == "realm-management" || r.realm.Name == masterRealm && strings.HasSuffix(client, "-realm")
}

func (r *run) isOwnClient(client string) bool {
	return slices.Contains(ownClients, client) || r.administers(client)
}

func namedRole(name keycloak.RoleName) string {
	if name.Client == "" {
		return named("realm role", name.Name)
	}
	return named("role", name.Name) + " of " + named("client", name.Client)
}

// findRoles also takes in the roles that are given but not described, as Keycloak's own import does.
func (r *run) findRoles() {
	r.roles = map[keycloak.RoleName]*role{}
	mention := func(names []keycloak.RoleName) {
		for _, name := range names {
			if r.roles[name] == nil {
				r.roles[name] = &role{}
			}
		}
	}
	describe := func(client string, roles []keycloak.Role) {
		for _, described := range roles {
			r.roles[keycloak.RoleName{Client: client, Name: described.Name}] = &role{Role: described}
			mention(described.Includes())
		}
	}
	describe("", r.realm.Roles.Realm)
	for client, roles := range r.realm.Roles.Client {
		describe(client, roles)
	}
	for groups := slices.Clone(r.realm.Groups); len(groups) > 0; groups = append(groups[1:], groups[0].SubGroups...) {
		mention(groups[0].Roles())
	}
	for i := range r.realm.Users {
		mention(r.realm.Users[i].Roles)
	}
}

// planRoles gives each key the realm's name in front. A module's manifest, a provider's mapping or `apply` may name a
// role such as "admin" later, and must not find Keycloak's.
func (r *run) planRoles(ctx context.Context) error {
	r.findRoles()
	snap := r.plan.Current().Snapshot
	taken, earlier := map[string]bool{}, map[snapshot.RoleOrigin]*snapshot.Role{}
	for _, id := range snap.OwnedRoles(r.intoID) {
		present := snap.Role(id)
		taken[strings.ToLower(present.LocalKey())], earlier[present.Origin] = true, present
	}
	for _, name := range slices.SortedFunc(maps.Keys(r.roles), func(x, y keycloak.RoleName) int {
		return cmp.Or(strings.Compare(x.Client, y.Client), strings.Compare(x.Name, y.Name))
	}) {
		next, thing := r.roles[name], namedRole(name)
		origin := snapshot.RoleOrigin{Realm: r.realm.Name, Client: name.Client, Name: name.Name}
		next.administers = r.administers(name.Client) ||
			r.realm.Name == masterRealm && name.Client == "" && (name.Name == "admin" || name.Name == "create-realm")
		if next.administers || r.isOwnClient(name.Client) {
			r.report.Roles.LeftOut++
			if name.Client != "" {
				thing = "all roles of " + named("client", name.Client)
			}
			r.report.note("Left out, because these roles give rights in Keycloak itself. None becomes a permission here.", thing)
			continue
		}
		if next.here = earlier[origin]; next.here != nil {
			r.report.Roles.Unchanged++
		} else if err := r.createRole(ctx, next, origin, thing, taken); err != nil {
			return about(thing, err)
		}
	}
	return nil
}

func (r *run) createRole(ctx context.Context, next *role, origin snapshot.RoleOrigin, thing string, taken map[string]bool) error {
	check, shown, stem := r.service.Limits.Text(), origin.Name, origin.Realm+"-"+origin.Name
	if origin.Client != "" {
		shown, stem = origin.Client+": "+origin.Name, origin.Realm+"-"+origin.Client+"-"+origin.Name
	}
	check.Name("name", origin.Name)
	if check.Line("client", origin.Client); check.Err != nil {
		return check.Err
	}
	created, err := r.directory.CreateRoleWithOrigin(ctx, r.owner, directory.CreateRoleInput{
		Key: freeKey(stem, taken), Name: text.Clip(shown, check.MaxLength), Description: r.description(thing, next.Description),
		OwnerID: ids.Group.Optional(r.intoID),
	}, origin)
	if err != nil {
		return err
	}
	next.here = created.Actor.Snapshot.Role(created.Target.Number)
	r.report.Roles.Created++
	r.report.note("These roles have new keys, and no permissions.", fmt.Sprintf("%s is %s", thing, next.here.Key))
	if len(next.Includes()) > 0 {
		r.report.note("Roles here include no others, so whoever had one of these composite roles also gets each role in it.", thing)
	}
	if len(next.Attributes) > 0 {
		r.report.note(noAttributes, thing)
	}
	return nil
}

const noAttributes = "Imported without their attributes, because only users have attributes here."

// reach follows composite roles, which may form a cycle.
func (r *run) reach(from *role) []*role {
	if from.reached == nil {
		from.reached = []*role{from}
		seen := map[*role]bool{from: true}
		for i := 0; i < len(from.reached); i++ {
			for _, name := range from.reached[i].Includes() {
				if next := r.roles[name]; !seen[next] {
					seen[next], from.reached = true, append(from.reached, next)
				}
			}
		}
	}
	return from.reached
}

// rolesFor returns, in order of id, the roles here of a user or group that had these.
func (r *run) rolesFor(thing string, names []keycloak.RoleName) (roles []*snapshot.Role) {
	for _, name := range names {
		for _, reached := range r.reach(r.roles[name]) {
			if reached.here != nil {
				roles = append(roles, reached.here)
			} else if reached.administers {
				r.report.note("These had rights to administer Keycloak, and have none here. Give them what they need.", thing)
			}
		}
	}
	slices.SortFunc(roles, func(x, y *snapshot.Role) int { return x.ID - y.ID })
	return slices.Compact(roles)
}
