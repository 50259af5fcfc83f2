package model

import (
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/signin"
)

// These are plain values, which the methods of StoredProvider and RequestView fill in.

// OidcProvider is the settings of an OpenID Connect provider.
type OidcProvider struct {
	Issuer, ClientID, RedirectURL                             string
	Scopes                                                    []string
	LoginClaim, GroupsClaim, GroupsSeparator, ExternalIDClaim *string
}

// SamlProvider is the settings of a SAML provider.
type SamlProvider struct {
	MetadataURL, Metadata                                                 *string
	LoginAttribute, EmailAttribute, FirstNameAttribute, LastNameAttribute *string
	GroupsAttribute, ExternalIDAttribute                                  *string
	EntityID, AcsURL                                                      string
}

// LdapProvider is the settings of an LDAP server.
type LdapProvider struct {
	URL, UserBase                               string
	BindDn, UserFilter, GroupBase, GroupFilter  *string
	IDAttribute, LoginAttribute, EmailAttribute *string
	SyncEveryMinutes                            *int
	SyncMaxBanPercent                           int
}

// Mapping is what the members of one outside group get.
type Mapping struct {
	From   string
	Groups []*Group
	Roles  []*RoleAssignment
}

// ProviderFailure is something that a provider has refused or got wrong.
type ProviderFailure struct {
	At             timestamp.Time
	Count          int
	Message        string
	Person, Detail *string
}

// ScimSetup is a provider's provisioning.
type ScimSetup struct {
	URL        string
	CreatedAt  timestamp.Time
	LastUsedAt *timestamp.Time
}

// ProviderTrial is what a provider said, and what a sign-in would come to.
type ProviderTrial struct {
	Outcome         account.TrialOutcome
	Problem, Detail *string
	Person          *TrialPerson
	Account         *User
	Groups          []*Group
	Roles           []*RoleAssignment
}

// TrialPerson is who a provider says that somebody is.
type TrialPerson struct {
	Subject                                       string
	ExternalID, Login, Email, FirstName, LastName *string
	EmailTrusted                                  bool
	Groups                                        []string
	Claims                                        rawjson.Value
}

// SignInPolicy is how people must sign in.
type SignInPolicy struct {
	SecondFactor signin.SecondFactorPolicy
	ProviderOnly bool
}
