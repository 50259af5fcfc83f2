// Package keycloak reads what Keycloak's `export` command writes, as a stream. It decodes no signing key and no
// client's secret.
package keycloak

import (
	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// Realm is one realm, from one file or several.
type Realm struct {
	Name    string `json:"realm"`
	Version string `json:"keycloakVersion"`
	Enabled *bool  `json:"enabled"`
	Roles   struct {
		Realm  []Role            `json:"realm"`
		Client map[string][]Role `json:"client"`
	} `json:"roles"`
	Groups []Group `json:"groups"`
	// Users are pointers, so that each can be let go by itself.
	Users []*User `json:"users"`

	// The rest is read only to say that it stays behind.
	VerifyEmail       bool     `json:"verifyEmail"`
	DefaultGroups     []string `json:"defaultGroups"`
	DefaultRole       *Named   `json:"defaultRole"`
	Clients           []Client `json:"clients"`
	Organizations     []Named  `json:"organizations"`
	IdentityProviders []struct {
		Alias string `json:"alias"`
	} `json:"identityProviders"`
	Components struct {
		Keys       []Named `json:"org.keycloak.keys.KeyProvider"`
		UserStores []Named `json:"org.keycloak.storage.UserStorageProvider"`
	} `json:"components"`
	FederatedUsers []struct {
		ID string `json:"id"`
	} `json:"federatedUsers"`
}

// Named is something of which only the name is read.
type Named struct {
	Name string `json:"name"`
}

// RoleName names a role. Client is empty for a realm role.
type RoleName struct{ Client, Name string }

// Role is a realm role or a client role.
type Role struct {
	Name        string            `json:"name"`
	Description string            `json:"description"`
	Attributes  map[string]Values `json:"attributes"`
	Composites  struct {
		Realm  []string            `json:"realm"`
		Client map[string][]string `json:"client"`
	} `json:"composites"`
}

// Includes returns the roles that a composite role names.
func (r Role) Includes() []RoleName { return Mappings{r.Composites.Realm, r.Composites.Client}.Roles() }

// Mappings are the roles that were given to a user or a group.
type Mappings struct {
	RealmRoles  []string            `json:"realmRoles"`
	ClientRoles map[string][]string `json:"clientRoles"`
}

// Roles lists them all, in no order.
func (m Mappings) Roles() []RoleName {
	names := make([]RoleName, 0, len(m.RealmRoles))
	for _, name := range m.RealmRoles {
		names = append(names, RoleName{"", name})
	}
	for client, roles := range m.ClientRoles {
		for _, name := range roles {
			names = append(names, RoleName{client, name})
		}
	}
	return names
}

// Group is a group, with those below it.
type Group struct {
	Name        string            `json:"name"`
	Description string            `json:"description"`
	Attributes  map[string]Values `json:"attributes"`
	SubGroups   []Group           `json:"subGroups"`
	Mappings
}

// Client is an application.
type Client struct {
	ID           string   `json:"clientId"`
	Protocol     string   `json:"protocol"`
	RedirectURIs []string `json:"redirectUris"`
}

// Values are an attribute's. A file that was written by hand may have one without a list around it.
type Values []string

// UnmarshalJSONFrom reads either form.
func (v *Values) UnmarshalJSONFrom(from *jsontext.Decoder) error {
	if from.PeekKind() != '"' {
		return json.UnmarshalDecode(from, (*[]string)(v))
	}
	*v = Values{""}
	return json.UnmarshalDecode(from, &(*v)[0])
}
