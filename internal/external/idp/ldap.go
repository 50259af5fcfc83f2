package idp

import (
	"cmp"
	"context"
	"crypto/tls"
	"encoding/hex"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/apperr"
)

const (
	// groupPage is below the 1,000 results that Active Directory gives to one request.
	groupPage = 200
	// groupsAtOnce is how many groups' parents one search asks for.
	groupsAtOnce = 50
)

// LDAPConfig is the settings of an LDAP or Active Directory server.
type LDAPConfig struct {
	URL            string `yaml:"url" json:"url"`
	BindDN         string `yaml:"bind-dn" json:"bindDn"`
	BindPassword   string `yaml:"bind-password" json:"-"`
	UserBase       string `yaml:"user-base" json:"userBase"`
	UserFilter     string `yaml:"user-filter" json:"userFilter"`
	GroupBase      string `yaml:"group-base" json:"groupBase"`
	GroupFilter    string `yaml:"group-filter" json:"groupFilter"`
	IDAttribute    string `yaml:"id-attribute" json:"idAttribute"`
	LoginAttribute string `yaml:"login-attribute" json:"loginAttribute"`
	EmailAttribute string `yaml:"email-attribute" json:"emailAttribute"`
}

type directory struct {
	LDAPConfig
	issuer, address string
	startTLS        bool
	tls             *tls.Config
	dialer          *net.Dialer
	logger          *slog.Logger
}

func newLDAP(config Config, env Environment) (d *directory, err error) {
	c := *config.LDAP
	c.UserFilter, c.GroupFilter = cmp.Or(c.UserFilter, "(uid={login})"), cmp.Or(c.GroupFilter, "(member={dn})")
	c.IDAttribute, c.LoginAttribute, c.EmailAttribute = cmp.Or(c.IDAttribute, "entryUUID"),
		cmp.Or(c.LoginAttribute, "uid"), cmp.Or(c.EmailAttribute, "mail")
	address, err := url.Parse(c.URL)
	if err != nil || address.Scheme != "ldap" && address.Scheme != "ldaps" || address.Hostname() == "" || c.UserBase == "" {
		return nil, errors.New("ldap needs a url such as ldaps://host, and a user-base")
	}
	if err := checkFilter("user-filter", c.UserFilter, "{login}"); err != nil {
		return nil, err
	}
	if err := checkFilter("group-filter", c.GroupFilter, "{dn}", "{login}"); err != nil {
		return nil, err
	}
	for _, mapping := range config.Mappings {
		if _, err := ldap.ParseDN(mapping.From); err != nil || c.GroupBase == "" {
			return nil, errors.New("mappings need a group-base, and each from must be a group's DN")
		}
	}
	// The issuer is not the URL, so that identities survive a change of server.
	d = &directory{LDAPConfig: c, issuer: "ldap:" + config.Key, startTLS: address.Scheme == "ldap", dialer: env.dialer(), logger: env.Logger}
	d.address = net.JoinHostPort(address.Hostname(), cmp.Or(address.Port(), map[string]string{"ldap": "389", "ldaps": "636"}[address.Scheme]))
	d.tls, err = config.tls(address.Hostname())
	return d, apperr.First(err, env.checkHost("url", address.Hostname(), true))
}

func checkFilter(setting, filter string, placeholders ...string) error {
	_, err := ldap.CompileFilter(filter)
	if err != nil || !slices.ContainsFunc(placeholders, func(p string) bool { return strings.Contains(filter, p) }) {
		return fmt.Errorf("the %s %s is not a filter with %s in it", setting, filter, strings.Join(placeholders, " or "))
	}
	return nil
}

// Check searches for the login, and then binds as what it found.
func (d *directory) Check(ctx context.Context, login, password string) (*Person, error) {
	// To a server, a bind with an empty password is an anonymous one, and succeeds.
	if password == "" || strings.TrimSpace(login) == "" {
		return nil, nil
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	person, err := d.check(ctx, strings.TrimSpace(login), password)
	if err != nil {
		return nil, unavailable(err)
	}
	return person, nil
}

// connect always uses TLS. The connection closes when ctx ends, which also ends whatever waits on it.
func (d *directory) connect(ctx context.Context) (*ldap.Conn, error) {
	socket, err := d.dialer.DialContext(ctx, "tcp", d.address)
	if err != nil {
		return nil, err
	}
	deadline, _ := ctx.Deadline()
	if err := socket.SetDeadline(deadline); err != nil {
		return nil, errors.Join(err, socket.Close())
	}
	if !d.startTLS {
		socket = tls.Client(socket, d.tls)
	}
	conn := ldap.NewConn(socket, !d.startTLS)
	conn.SetTimeout(timeout)
	conn.Start()
	context.AfterFunc(ctx, func() { _ = conn.Close() })
	if d.startTLS {
		err = conn.StartTLS(d.tls)
	}
	if err == nil && d.BindDN != "" {
		if err = conn.Bind(d.BindDN, d.BindPassword); err != nil {
			err = fmt.Errorf("binding as the bind-dn %s: %w", d.BindDN, err)
		}
	}
	return conn, err
}

func search(base, filter string, attributes ...string) *ldap.SearchRequest {
	return ldap.NewSearchRequest(base, ldap.ScopeWholeSubtree, ldap.NeverDerefAliases, 0, 0, false, filter, attributes, nil)
}

// accountRefusals are the results of a bind that are about the account, and no outage. 389 Directory Server, for one,
// answers a locked account with a constraint violation.
var accountRefusals = []uint16{
	ldap.LDAPResultConstraintViolation, ldap.LDAPResultInappropriateAuthentication,
	ldap.LDAPResultInsufficientAccessRights, ldap.LDAPResultUnwillingToPerform,
}

// check follows no referrals: they would take the passwords to servers that nobody configured.
func (d *directory) check(ctx context.Context, login, password string) (*Person, error) {
	conn, err := d.connect(ctx)
	if err != nil {
		return nil, err
	}
	request := search(d.UserBase, strings.ReplaceAll(d.UserFilter, "{login}", ldap.EscapeFilter(login)),
		d.IDAttribute, d.LoginAttribute, d.EmailAttribute, "givenName", "sn")
	request.SizeLimit = 2
	found, err := conn.Search(request)
	switch {
	case ldap.IsErrorWithCode(err, ldap.LDAPResultSizeLimitExceeded) || err == nil && len(found.Entries) > 1:
		d.logger.Warn("the user-filter matches several entries for one login, so none of them can sign in with it")
		return nil, nil
	case err != nil:
		return nil, fmt.Errorf("searching the user-base %s: %w", d.UserBase, err)
	case len(found.Entries) == 0:
		return nil, nil
	}
	entry := found.Entries[0]
	// The user binds on a connection of their own, so that the first keeps its right to search.
	own, err := d.connect(ctx)
	if err != nil {
		return nil, err
	}
	if err := own.Bind(entry.DN, password); ldap.IsErrorWithCode(err, ldap.LDAPResultInvalidCredentials) {
		return nil, nil
	} else if ldap.IsErrorAnyOf(err, accountRefusals...) {
		d.logger.Info("the directory refused an account", "dn", entry.DN, "error", err)
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	subject := subjectOf(d.IDAttribute, entry.GetEqualFoldRawAttributeValue(d.IDAttribute))
	if subject == "" {
		return nil, fmt.Errorf("the entry has no %s; set id-attribute", d.IDAttribute)
	}
	// What was typed may be an address, or in another case, and memberUid compares exactly.
	login = entry.GetEqualFoldAttributeValue(d.LoginAttribute)
	if login == "" && strings.Contains(d.GroupFilter, "{login}") {
		return nil, fmt.Errorf("the entry has no %s for the group-filter; set login-attribute", d.LoginAttribute)
	}
	groups, err := d.groupsOf(conn, entry.DN, login)
	return &Person{
		Issuer: d.issuer, Subject: subject, ExternalID: subject, Login: login,
		FirstName: entry.GetEqualFoldAttributeValue("givenName"), LastName: entry.GetEqualFoldAttributeValue("sn"),
		// A directory's administrators keep its addresses, so it stands behind them.
		Email: entry.GetEqualFoldAttributeValue(d.EmailAttribute), EmailVerified: true, Groups: groups,
	}, err
}

// Probe connects, and binds as the service account.
func (d *directory) Probe(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	if _, err := d.connect(ctx); err != nil {
		return unavailable(err)
	}
	return nil
}

func isSameDN(x, y string) bool {
	first, firstErr := ldap.ParseDN(x)
	second, secondErr := ldap.ParseDN(y)
	return firstErr == nil && secondErr == nil && first.EqualFold(second)
}

// subjectOf writes a binary id, such as Active Directory's objectGUID, in hexadecimal.
func subjectOf(attribute string, id []byte) string {
	if strings.EqualFold(attribute, "objectGUID") || !utf8.Valid(id) || strings.ContainsFunc(string(id), unicode.IsControl) {
		return hex.EncodeToString(id)
	}
	return string(id)
}

// groupsOf climbs from an entry through the groups that hold it, visiting each once. In the filter, {dn} is each of
// those in turn, and {login} is always the person's.
func (d *directory) groupsOf(conn *ldap.Conn, dn, login string) (groups []string, err error) {
	seen := map[string]bool{}
	for pending := []string{dn}; len(pending) > 0 && d.GroupBase != ""; {
		batch := pending[:min(len(pending), groupsAtOnce)]
		pending = pending[len(batch):]
		var filter strings.Builder
		for _, member := range batch {
			filter.WriteString(strings.NewReplacer("{dn}", ldap.EscapeFilter(member), "{login}", ldap.EscapeFilter(login)).Replace(d.GroupFilter))
		}
		found, err := conn.SearchWithPaging(search(d.GroupBase, "(|"+filter.String()+")", "1.1"), groupPage)
		if err != nil {
			return nil, fmt.Errorf("searching the group-base %s: %w", d.GroupBase, err)
		}
		for _, group := range found.Entries {
			if !seen[group.DN] {
				seen[group.DN], groups, pending = true, append(groups, group.DN), append(pending, group.DN)
			}
		}
	}
	return groups, nil
}
