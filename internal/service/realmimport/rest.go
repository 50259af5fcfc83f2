package realmimport

import (
	"strconv"
	"strings"
)

// oldestVersion is the first of Keycloak whose exports are known to read well.
const oldestVersion = 18

// noteTheRest reports what a realm has beside users, groups and roles.
func (r *run) noteTheRest() {
	realm, note := r.realm, r.report.note
	for _, client := range realm.Clients {
		switch thing := named("client", client.ID); {
		case r.isOwnClient(client.ID):
			note("Left out, because these clients are part of Keycloak.", thing)
		case client.Protocol != "" && client.Protocol != "openid-connect":
			note("Left out, because these clients do not use OpenID Connect.", thing)
		default:
			note("Left out, because this server does not sign people in to OpenID clients. Their roles are imported.", thing)
			for _, address := range client.RedirectURIs {
				if strings.Contains(address, "*") {
					note("These redirect addresses have wildcards. Replace them with exact ones.", named(thing+":", address))
				}
			}
		}
	}
	const setUpAgain = "Left out, because their settings and secrets are not read. Set them up here as providers."
	for _, provider := range realm.IdentityProviders {
		note(setUpAgain, named("identity provider", provider.Alias))
	}
	for _, store := range realm.Components.UserStores {
		note(setUpAgain, named("user federation", store.Name))
	}
	for _, user := range realm.FederatedUsers {
		r.report.Users.LeftOut++
		note("Left out, because these accounts are kept in a user federation, and the export lacks them.", named("user with the id", user.ID))
	}
	for _, key := range realm.Components.Keys {
		note("Left out, because private keys are never read.", named("key", key.Name))
	}
	for _, organization := range realm.Organizations {
		note("Left out with their memberships, because an account here has one home. Make tenants for them.",
			named("organization", organization.Name))
	}
	const notDefault = "New accounts here do not get these by default."
	for _, path := range realm.DefaultGroups {
		note(notDefault, named("group", path))
	}
	if realm.DefaultRole != nil {
		note(notDefault, named("realm role", realm.DefaultRole.Name))
	}
	if realm.Enabled != nil && !*realm.Enabled {
		note("The realm is disabled in Keycloak, but its people can sign in here.")
	}
	major, _, _ := strings.Cut(realm.Version, ".")
	if version, err := strconv.Atoi(major); err == nil && version < oldestVersion {
		note("The export is from before Keycloak " + strconv.Itoa(oldestVersion) + ", so parts of it may have been missed.")
	}
	if r.users == 0 {
		note("The export has no users. One from Keycloak's console never has; use `kc.sh export`.")
	}
	note("Always left out: the realm's settings, policies, flows, client scopes and themes; sessions and events; " +
		"and when accounts were created.")
}
