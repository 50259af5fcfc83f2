package keycloak

import (
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// User is a user in a form that takes little memory, as a realm may have very many.
type User struct {
	ID, Username, Email, FirstName, LastName string
	Enabled, EmailVerified, IsServiceAccount bool
	Roles                                    []RoleName
	// Groups are paths.
	Groups []string
	// Attributes are in order of name.
	Attributes      []Attribute
	RequiredActions []string
	// PasswordHash is in a usual form, such as a PHC string. Only a file that was written by hand has a ClearPassword.
	PasswordHash, ClearPassword string
	Authenticators              []Authenticator
	// Unread names each thing of the user's that has no place above.
	Unread []string
}

// Attribute is one of a user's attributes.
type Attribute struct {
	Name   string
	Values Values
}

// UpdatePassword is the required action of somebody whose password is temporary.
const UpdatePassword = "UPDATE_PASSWORD"

// UnmarshalJSONFrom reads one user of an export.
func (u *User) UnmarshalJSONFrom(from *jsontext.Decoder) error {
	var read struct {
		ID        string `json:"id"`
		Username  string `json:"username"`
		Email     string `json:"email"`
		FirstName string `json:"firstName"`
		LastName  string `json:"lastName"`
		// Keycloak too takes a user without this for disabled.
		Enabled          bool              `json:"enabled"`
		EmailVerified    bool              `json:"emailVerified"`
		ServiceAccountOf string            `json:"serviceAccountClientId"`
		Groups           []string          `json:"groups"`
		Attributes       map[string]Values `json:"attributes"`
		RequiredActions  []string          `json:"requiredActions"`
		Credentials      []credential      `json:"credentials"`
		FederationLink   string            `json:"federationLink"`
		Consents         []struct{}        `json:"clientConsents"`
		Identities       []struct {
			Provider string `json:"identityProvider"`
		} `json:"federatedIdentities"`
		Mappings
	}
	if err := json.UnmarshalDecode(from, &read); err != nil {
		return err
	}
	*u = User{
		ID: read.ID, Username: read.Username, Email: read.Email, FirstName: read.FirstName, LastName: read.LastName,
		Enabled: read.Enabled, EmailVerified: read.EmailVerified, IsServiceAccount: read.ServiceAccountOf != "",
		Roles: read.Roles(), Groups: read.Groups, RequiredActions: read.RequiredActions,
		Attributes: make([]Attribute, 0, len(read.Attributes)),
	}
	for name, values := range read.Attributes {
		if values = slices.DeleteFunc(values, func(value string) bool { return value == "" }); len(values) > 0 {
			u.Attributes = append(u.Attributes, Attribute{name, values})
		}
	}
	slices.SortFunc(u.Attributes, func(x, y Attribute) int { return strings.Compare(x.Name, y.Name) })
	for _, c := range read.Credentials {
		if unread := c.addTo(u); unread != "" {
			u.Unread = append(u.Unread, unread)
		}
	}
	for _, identity := range read.Identities {
		u.Unread = append(u.Unread, "a link to the identity provider "+quoted(identity.Provider))
	}
	if read.FederationLink != "" {
		u.Unread = append(u.Unread, "a link to a user federation, which has the password")
	}
	if len(read.Consents) > 0 {
		u.Unread = append(u.Unread, "a consent to a client")
	}
	return nil
}
