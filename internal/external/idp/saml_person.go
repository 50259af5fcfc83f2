package idp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crewjam/saml"
)

// This file works out who has signed in, from a verified assertion.

const (
	soapClaims      = "http://schemas.xmlsoap.org/ws/2005/05/identity/claims/"
	microsoftClaims = "http://schemas.microsoft.com/ws/2008/06/identity/claims/"
	// groupsLink is what Entra ID sends in place of more than 150 groups.
	groupsLink = "http://schemas.microsoft.com/claims/groups.link"
	// nameIDClaim is where Person.Claims has the NameID.
	nameIDClaim = "NameID"
)

// The usual names of attributes: Entra ID's and AD FS's, the OIDs of LDAP's, and those that the guides of Okta, Google and
// others have people type.
var (
	loginAttributes = []string{soapClaims + "upn", "urn:oid:0.9.2342.19200300.100.1.1", "uid", "username", "login"}
	emailAttributes = []string{soapClaims + "emailaddress", "urn:oid:0.9.2342.19200300.100.1.3", "urn:oid:1.2.840.113549.1.9.1",
		"email", "mail", "emailAddress"}
	firstNameAttributes = []string{soapClaims + "givenname", "urn:oid:2.5.4.42", "firstName", "givenName", "first_name", "given_name"}
	lastNameAttributes  = []string{soapClaims + "surname", "urn:oid:2.5.4.4", "lastName", "sn", "surname", "last_name", "family_name"}
	groupsAttributes    = []string{microsoftClaims + "groups", "http://schemas.xmlsoap.org/claims/Group",
		"urn:oid:1.3.6.1.4.1.5923.1.5.1.1", "groups", "memberOf", "isMemberOf"}
)

type attributes []saml.Attribute

// values returns those of the configured attribute, or else of the first usual one that has any. Keycloak, for one,
// repeats an attribute for each value.
func (a attributes) values(configured string, usual ...string) (values []string) {
	if configured != "" {
		usual = []string{configured}
	}
	for _, name := range usual {
		for _, attribute := range a {
			if strings.EqualFold(attribute.Name, name) || configured != "" && attribute.FriendlyName == name {
				values = append(values, textsOf(attribute)...)
			}
		}
		if len(values) > 0 {
			break
		}
	}
	return values
}

func (a attributes) first(configured string, usual ...string) string {
	return cmp.Or(a.values(configured, usual...)...)
}

func textsOf(attribute saml.Attribute) (texts []string) {
	for _, value := range attribute.Values {
		if value.NameID != nil {
			value.Value = value.NameID.Value
		}
		if text := strings.TrimSpace(value.Value); text != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

func (a attributes) claims() map[string]any {
	lists, claims := map[string][]string{}, map[string]any{}
	for _, attribute := range a {
		lists[attribute.Name] = append(lists[attribute.Name], textsOf(attribute)...)
	}
	for name, list := range lists {
		claims[name] = claimOf(list)
	}
	return claims
}

// claimOf shows a single value without a list around it.
func claimOf(values []string) any {
	if len(values) == 1 {
		return values[0]
	}
	return values
}

func (s *ServiceProvider) person(assertion *saml.Assertion) (*Person, error) {
	c, id := s.config.SAML, assertion.Subject.NameID
	subject := strings.TrimSpace(id.Value)
	if subject == "" || id.Format == string(saml.TransientNameIDFormat) {
		return nil, refusedResponse("has a transient or empty NameID, which identifies nobody. Choose a persistent one at the provider", nil)
	}
	var said attributes
	for _, statement := range assertion.AttributeStatements {
		said = append(said, statement.Attributes...)
	}
	claims := said.claims()
	claims[nameIDClaim] = subject
	// A setting can name the NameID as it names an attribute.
	said = slices.DeleteFunc(said, func(a saml.Attribute) bool { return strings.EqualFold(a.Name, nameIDClaim) })
	said = append(said, saml.Attribute{Name: nameIDClaim, Values: []saml.AttributeValue{{Value: subject}}})
	person := &Person{
		Issuer: "saml:" + assertion.Issuer.Value, Subject: subject, ExternalID: said.first(c.ExternalIDAttribute, nameIDClaim),
		Login: said.first(c.LoginAttribute, loginAttributes...), Email: said.first(c.EmailAttribute, emailAttributes...),
		FirstName: said.first(c.FirstNameAttribute, firstNameAttributes...), LastName: said.first(c.LastNameAttribute, lastNameAttributes...),
		// SAML has no word for a verified address, so it takes the administrator's.
		EmailVerified: s.config.TrustEmail, Groups: said.values(c.GroupsAttribute, groupsAttributes...), Claims: claims,
	}
	// Okta and Google send nothing but the NameID unless told to, and Entra ID has the principal name in "name".
	if c.EmailAttribute == "" && person.Email == "" && id.Format != string(saml.PersistentNameIDFormat) && strings.Contains(subject, "@") {
		person.Email = subject
	}
	if name := said.first(soapClaims + "name"); c.LoginAttribute == "" && person.Login == "" && strings.Contains(name, "@") {
		person.Login = name
	}
	if len(person.Groups) == 0 && claims[groupsLink] != nil {
		person.GroupsUnknown = groupsUnknown("You are in too many groups for the identity provider to list them")
	}
	return person, nil
}
