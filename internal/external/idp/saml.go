package idp

// SAMLConfig is the settings of a SAML 2.0 provider. An attribute that is not named is looked for under its usual names.
type SAMLConfig struct {
	// The provider's metadata is either fetched or given.
	MetadataURL string `yaml:"metadata-url" json:"metadataUrl"`
	Metadata    string `yaml:"metadata" json:"metadata"`

	LoginAttribute     string `yaml:"login-attribute" json:"loginAttribute"`
	EmailAttribute     string `yaml:"email-attribute" json:"emailAttribute"`
	FirstNameAttribute string `yaml:"first-name-attribute" json:"firstNameAttribute"`
	LastNameAttribute  string `yaml:"last-name-attribute" json:"lastNameAttribute"`
	GroupsAttribute    string `yaml:"groups-attribute" json:"groupsAttribute"`
	// ExternalIDAttribute is what SCIM's externalId is matched against, in place of the NameID.
	ExternalIDAttribute string `yaml:"external-id-attribute" json:"externalIdAttribute"`
}

// HasMetadata is false for a provider whose set-up has only begun.
func (c *SAMLConfig) HasMetadata() bool { return c.MetadataURL != "" || c.Metadata != "" }
