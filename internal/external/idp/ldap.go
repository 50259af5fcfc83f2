package idp

import (
	"cmp"
	"context"
	"crypto/tls"
	"encoding/hex"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/netconf"
)

const (
	// groupPage is below the 1,000 results that Active Directory gives to one request.
	groupPage = 200
	// groupsAtOnce is how many groups' parents one search asks for.
	groupsAtOnce = 50
)

// LDAPConfig is the settings of an LDAP or Active Directory server.
type LDAPConfig struct {
	URL            string `yaml:"url"`
	BindDN         string `yaml:"bind-dn"`
	BindPassword   string `yaml:"bind-password"`
	UserBase       string `yaml:"user-base"`
	UserFilter     string `yaml:"user-filter"`
	GroupBase      string `yaml:"group-base"`
	GroupFilter    string `yaml:"group-filter"`
	IDAttribute    string `yaml:"id-attribute"`
	LoginAttribute string `yaml:"login-attribute"`
	EmailAttribute string `yaml:"email-attribute"`
}

type directory struct {
	LDAPConfig
	issuer, address string
	startTLS        bool
	tls             *tls.Config
}

func newLDAP(config Config) (d *directory, err error) {
	c := config.LDAP
	c.UserFilter, c.GroupFilter = cmp.Or(c.UserFilter, "(uid={login})"), cmp.Or(c.GroupFilter, "(member={dn})")
	c.IDAttribute, c.LoginAttribute, c.EmailAttribute = cmp.Or(c.IDAttribute, "entryUUID"),
		cmp.Or(c.LoginAttribute, "uid"), cmp.Or(c.EmailAttribute, "mail")
	address, err := url.Parse(c.URL)
	if err != nil || address.Scheme != "ldap" && address.Scheme != "ldaps" || address.Hostname() == "" || c.UserBase == "" {
		return nil, errors.New("ldap needs a url such as ldaps://host, and a user-base")
	}
	for filter, placeholder := range map[string]string{c.UserFilter: "{login}", c.GroupFilter: "{dn}"} {
		if _, err := ldap.CompileFilter(filter); err != nil || !strings.Contains(filter, placeholder) {
			return nil, fmt.Errorf("%s is not a filter with %s in it", filter, placeholder)
		}
	}
	for _, mapping := range config.Mappings {
		if _, err := ldap.ParseDN(mapping.From); err != nil || c.GroupBase == "" {
			return nil, errors.New("mappings need a group-base, and each from must be a group's DN")
		}
	}
	// The issuer is not the URL, so that identities survive a change of server.
	d = &directory{LDAPConfig: c, issuer: "ldap:" + config.Key, startTLS: address.Scheme == "ldap"}
	d.address = net.JoinHostPort(address.Hostname(), cmp.Or(address.Port(), map[string]string{"ldap": "389", "ldaps": "636"}[address.Scheme]))
	d.tls, err = netconf.TLSConfig(address.Hostname(), config.CAFile)
	return d, err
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
	socket, err := (&net.Dialer{}).DialContext(ctx, "tcp", d.address)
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
		err = conn.Bind(d.BindDN, d.BindPassword)
	}
	return conn, err
}

func search(base, filter string, attributes ...string) *ldap.SearchRequest {
	return ldap.NewSearchRequest(base, ldap.ScopeWholeSubtree, ldap.NeverDerefAliases, 0, 0, false, filter, attributes, nil)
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
	if ldap.IsErrorWithCode(err, ldap.LDAPResultSizeLimitExceeded) || err == nil && len(found.Entries) != 1 {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	entry := found.Entries[0]
	// The user binds on a connection of their own, so that the first keeps its right to search.
	own, err := d.connect(ctx)
	if err != nil {
		return nil, err
	}
	if err := own.Bind(entry.DN, password); ldap.IsErrorAnyOf(err, ldap.LDAPResultInvalidCredentials,
		ldap.LDAPResultInappropriateAuthentication, ldap.LDAPResultUnwillingToPerform) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	subject := subjectOf(d.IDAttribute, entry.GetEqualFoldRawAttributeValue(d.IDAttribute))
	if subject == "" {
		return nil, fmt.Errorf("the entry has no %s; set id-attribute", d.IDAttribute)
	}
	groups, err := d.groupsOf(conn, entry.DN)
	return &Person{
		Issuer: d.issuer, Subject: subject, Login: entry.GetEqualFoldAttributeValue(d.LoginAttribute),
		FirstName: entry.GetEqualFoldAttributeValue("givenName"), LastName: entry.GetEqualFoldAttributeValue("sn"),
		// A directory's administrators keep its addresses, so it stands behind them.
		Email: entry.GetEqualFoldAttributeValue(d.EmailAttribute), EmailVerified: true,
		InGroup: func(name string) bool {
			wanted, err := ldap.ParseDN(name)
			return err == nil && slices.ContainsFunc(groups, wanted.EqualFold)
		},
	}, err
}

// subjectOf writes a binary id, such as Active Directory's objectGUID, in hexadecimal.
func subjectOf(attribute string, id []byte) string {
	if strings.EqualFold(attribute, "objectGUID") || !utf8.Valid(id) || strings.ContainsFunc(string(id), unicode.IsControl) {
		return hex.EncodeToString(id)
	}
	return string(id)
}

// groupsOf climbs from an entry through the groups that hold it, visiting each once.
func (d *directory) groupsOf(conn *ldap.Conn, dn string) (groups []*ldap.DN, err error) {
	seen := map[string]bool{}
	for pending := []string{dn}; len(pending) > 0 && d.GroupBase != ""; {
		batch := pending[:min(len(pending), groupsAtOnce)]
		pending = pending[len(batch):]
		var filter strings.Builder
		for _, member := range batch {
			filter.WriteString(strings.ReplaceAll(d.GroupFilter, "{dn}", ldap.EscapeFilter(member)))
		}
		found, err := conn.SearchWithPaging(search(d.GroupBase, "(|"+filter.String()+")", "1.1"), groupPage)
		if err != nil {
			return nil, err
		}
		for _, group := range found.Entries {
			if parsed, err := ldap.ParseDN(group.DN); err == nil && !seen[group.DN] {
				seen[group.DN], groups, pending = true, append(groups, parsed), append(pending, group.DN)
			}
		}
	}
	return groups, nil
}
