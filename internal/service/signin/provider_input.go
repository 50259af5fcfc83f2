package signin

import (
	"cmp"
	"errors"
	"reflect"
	"slices"
	"strings"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/external/idp"
	"bailiwick/internal/service/directory"
)

// UpdateProviderInput changes a provider. What is nil stays.
type UpdateProviderInput struct {
	Name, LandingGroupID, CACertificate               *string
	Active, CreateUsers, AsksSecondFactor, TrustEmail *bool
	Mappings                                          []MappingInput
	TrustedDomains, AllowedDomains                    []string
	OIDC                                              *idp.OIDCConfig
	SAML                                              *idp.SAMLConfig
	LDAP                                              *idp.LDAPConfig
}

// CreateProviderInput describes a new provider.
type CreateProviderInput struct {
	Name     string
	TenantID *string
	UpdateProviderInput
}

// MappingInput is what the members of one outside group get.
type MappingInput struct {
	From      string
	GroupIDs  []string
	Roles     []directory.RoleWithinInput
	SiteRoles []string
}

func set[T any](value, given *T) {
	if given != nil {
		*value = *given
	}
}

// applySettings returns a provider with what the input says of its rules. Groups and roles that do not exist are left for the policy.
func (s *Service) applySettings(
	snap *snapshot.Snapshot, p snapshot.StoredProvider, in UpdateProviderInput,
) (*snapshot.StoredProvider, error) {
	limits := s.Directory.Limits
	check, items := limits.Text(), len(in.Mappings)+len(in.TrustedDomains)+len(in.AllowedDomains)
	for _, m := range in.Mappings {
		items += len(m.GroupIDs) + len(m.Roles) + len(m.SiteRoles)
	}
	if err := limits.IDs("mappings", items); err != nil {
		return &p, err
	}
	if in.Name != nil {
		p.Name = check.Name("name", *in.Name)
	}
	set(&p.Active, in.Active)
	set(&p.CreateUsers, in.CreateUsers)
	set(&p.AsksSecondFactor, in.AsksSecondFactor)
	set(&p.TrustEmail, in.TrustEmail)
	if in.LandingGroupID != nil {
		p.LandingGroupID = ids.Group.Parse(*in.LandingGroupID)
	}
	if in.TrustedDomains != nil {
		p.TrustedDomains = check.Domains("trustedDomains", in.TrustedDomains)
	}
	if in.AllowedDomains != nil {
		p.AllowedDomains = check.Domains("allowedDomains", in.AllowedDomains)
	}
	if in.Mappings != nil {
		p.Mappings = make([]snapshot.Mapping, len(in.Mappings))
	}
	for i, m := range in.Mappings {
		check.At("mappings", i, func() { p.Mappings[i] = mappingOf(snap, check, m) })
	}
	return &p, apperr.First(check.Err, checkSiteOnly(&p))
}

func mappingOf(snap *snapshot.Snapshot, check *text.Checker, in MappingInput) snapshot.Mapping {
	// A DN can be longer than a name.
	m := snapshot.Mapping{From: check.Prose("from", in.From), GroupIDs: ids.Group.ParseAll(in.GroupIDs)}
	if m.From == "" {
		check.Name("from", "")
	}
	give := func(key string, within int) {
		given := snapshot.Assignment{RoleID: cmp.Or(snap.RoleByKey(key), &snapshot.Role{ID: ids.Unknown}).ID, Within: within}
		if !slices.Contains(m.Roles, given) {
			m.Roles = append(m.Roles, given)
		}
	}
	for _, role := range in.Roles {
		give(role.Role, ids.Group.Parse(role.Within))
	}
	for _, key := range in.SiteRoles {
		give(key, 0)
	}
	return m
}

func checkSiteOnly(p *snapshot.StoredProvider) (err error) {
	for _, setting := range []struct {
		field string
		isSet bool
	}{{"trustEmail", p.TrustEmail}, {"trustedDomains", len(p.TrustedDomains) > 0}, {"allowedDomains", len(p.AllowedDomains) > 0}} {
		if setting.isSet && p.TenantID != 0 {
			err = apperr.First(err, apperr.Invalidf(setting.field,
				"%s is for the site's providers. A tenant's is trusted with the domains that the tenant has proved.", setting.field))
		}
	}
	return err
}

// applyConnection returns a connection with what the input says of it.
func applyConnection(old Connection, in UpdateProviderInput) (Connection, error) {
	next := old
	set(&next.CACertificate, in.CACertificate)
	if in.OIDC == nil && in.SAML == nil && in.LDAP == nil {
		return next, nil
	}
	next.OIDC, next.SAML, next.LDAP = trimmed(in.OIDC), trimmed(in.SAML), trimmed(in.LDAP)
	if kind := old.kind(); kind != "" && kind != next.kind() {
		field := strings.ToLower(string(next.kind()))
		return old, apperr.Invalidf(field, "This provider is %s, and its kind cannot change. Create another.", kind)
	}
	// Otherwise whoever may edit a provider could have its secret sent to a server of their own.
	oldSecret, oldRecipient := old.secret()
	if secret, recipient := next.secret(); *secret == "" && *oldSecret != "" && (next.LDAP == nil || next.LDAP.BindDN != "") {
		if *secret = *oldSecret; recipient != oldRecipient {
			field := map[snapshot.ProviderKind]string{snapshot.OIDC: "clientSecret", snapshot.LDAP: "bindPassword"}[next.kind()]
			return old, apperr.At(apperr.Invalidf(field, "The address changes, so give %s again.", field), strings.ToLower(string(next.kind())))
		}
	}
	return next, nil
}

// trimmed returns a copy of settings without the white space that comes along when values are pasted.
func trimmed[Config any](given *Config) *Config {
	if given == nil {
		return nil
	}
	clean := *given
	for field, value := range reflect.ValueOf(&clean).Elem().Fields() {
		if value.Kind() == reflect.String && field.Name != "BindPassword" {
			value.SetString(strings.TrimSpace(value.String()))
		}
	}
	return &clean
}

func (c Connection) kind() snapshot.ProviderKind {
	switch {
	case c.OIDC != nil:
		return snapshot.OIDC
	case c.SAML != nil:
		return snapshot.SAML
	case c.LDAP != nil:
		return snapshot.LDAP
	}
	return ""
}

// checkConnection refuses settings with which no client could be made. It contacts nobody.
func (s *Service) checkConnection(p *snapshot.StoredProvider, c Connection) error {
	if p.Active && c.SAML != nil && !c.SAML.HasMetadata() {
		return apperr.Invalidf("active", "A SAML provider needs its metadata before it can be active.")
	}
	_, err := idp.New(configOf(p, c), s.environment)
	if err == nil {
		return nil
	}
	problem, isWorded := errors.AsType[*apperr.Error](err)
	section := strings.ToLower(string(c.kind()))
	if !isWorded {
		return apperr.Invalidf(section, "%v.", err)
	} else if slices.Contains([]string{"", "caCertificate", "mappings"}, problem.Field) {
		return err
	}
	return apperr.At(err, section)
}
