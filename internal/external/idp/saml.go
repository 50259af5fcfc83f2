package idp

import (
	"context"
	"encoding/xml"
	"fmt"
	"net/url"
	"regexp"

	"github.com/crewjam/saml"

	"bailiwick/internal/base/apperr"
)

// requestID names a flow's request, and is also its RelayState. ownRequest reads it.
func requestID(state string, isTrial bool) string {
	if isTrial {
		return "bailiwick-trial-" + state
	}
	return "bailiwick-" + state
}

var ownRequest = regexp.MustCompile(`^bailiwick-(trial-)?([A-Z2-7]{26,64})$`)

var errNoMetadata = apperr.New(apperr.Unavailable, "", "This identity provider is not set up yet: its SAML metadata is missing.")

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

// ServiceProvider is this server's side of one SAML provider.
type ServiceProvider struct {
	config Config
	// base lacks the provider's metadata, which can change.
	base     saml.ServiceProvider
	metadata *metadataSource
}

func newSAML(config Config, env Environment) (*ServiceProvider, error) {
	c := config.SAML
	source := &metadataSource{address: c.MetadataURL, logger: env.Logger}
	var err error
	switch {
	case c.MetadataURL != "" && c.Metadata != "":
		return nil, apperr.Invalidf("metadata", "Give the metadata or its address, not both.")
	case c.MetadataURL != "":
		source.client, err = env.httpClient(config)
		if err = apperr.First(env.checkURL("metadataUrl", c.MetadataURL), err); err != nil {
			return nil, err
		}
	case c.Metadata != "":
		if source.pasted, err = parseMetadata([]byte(c.Metadata)); err != nil {
			return nil, apperr.Invalidf("metadata", "The metadata cannot be used: %v.", err)
		}
	}
	acs, err := url.Parse(env.URL(config.Key, "acs"))
	if err != nil {
		return nil, err
	}
	return &ServiceProvider{config: config, metadata: source, base: saml.ServiceProvider{
		EntityID: env.URL(config.Key, "metadata"), AcsURL: *acs, AssertionConsumerServiceBindings: []string{saml.HTTPPostBinding},
		// The library would ask for a transient NameID. Asking for none leaves the choice to the provider's administrator.
		AuthnNameIDFormat:    saml.UnspecifiedNameIDFormat,
		RejectSHA1Signatures: true, RejectUnknownConditions: true, MetadataOmitValidUntil: true,
		// A key is trusted because the metadata names it. Its certificate is only a wrapper.
		IgnoreCertificateExpiry: true,
	}}, nil
}

func (s *ServiceProvider) with(entity *saml.EntityDescriptor) *saml.ServiceProvider {
	sp := s.base
	sp.IDPMetadata = entity
	return &sp
}

// Metadata describes this server to the provider.
func (s *ServiceProvider) Metadata() ([]byte, error) {
	own := s.base.Metadata()
	own.SPSSODescriptors[0].NameIDFormats = []saml.NameIDFormat{saml.PersistentNameIDFormat, saml.EmailAddressNameIDFormat}
	document, err := xml.MarshalIndent(own, "", "  ")
	return append([]byte(xml.Header), document...), err
}

// Probe reads the provider's metadata anew.
func (s *ServiceProvider) Probe(ctx context.Context) error {
	_, err := s.metadata.anew(ctx)
	return err
}

// Begin returns the provider's address with a request in it.
func (s *ServiceProvider) Begin(ctx context.Context, flow Flow) (string, error) {
	entity, err := s.metadata.current(ctx)
	if err != nil {
		return "", err
	}
	sp := s.with(entity)
	request, err := sp.MakeAuthenticationRequest(signOnAddress(entity), saml.HTTPRedirectBinding, saml.HTTPPostBinding)
	if err != nil {
		return "", err
	}
	request.ID = requestID(flow.State, flow.IsTrial)
	address, err := request.Redirect(request.ID, sp)
	if err != nil {
		return "", misconfigured(fmt.Errorf("the metadata's SingleSignOnService cannot be used: %w", err))
	}
	return address.String(), nil
}

// Finish returns whom Verify found, as the response itself came in a request without the flow's cookie.
func (s *ServiceProvider) Finish(_ context.Context, _ Flow, callback Callback) (*Person, error) {
	if callback.Posted == nil {
		return nil, apperr.Invalidf("code", "This sign-in has expired, or was finished already. Start again.")
	}
	return callback.Posted, nil
}
