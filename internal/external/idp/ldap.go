package idp

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/url"
	"slices"
	"strings"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/apperr"
)

const (
	// groupPage is below the 1,000 results that Active Directory gives to one request.
	groupPage = 200
	// groupsAtOnce is how many groups' parents one search asks for.
	groupsAtOnce = 50

	minSyncMinutes, maxSyncMinutes = 5, 30 * 24 * 60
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
	// SyncEveryMinutes is zero for a directory that is synchronised only when somebody asks.
	SyncEveryMinutes  int  `yaml:"sync-every-minutes" json:"syncEveryMinutes"`
	SyncMaxBanPercent *int `yaml:"sync-max-ban-percent" json:"syncMaxBanPercent"`
}

// MaxBanPercent is the share of its accounts that a synchronisation may ban without a person's approval.
func (c *LDAPConfig) MaxBanPercent() int { return *cmp.Or(c.SyncMaxBanPercent, new(10)) }

type directory struct {
	LDAPConfig
	mappings        []Mapping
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
	if err != nil || address.Scheme != "ldap" && address.Scheme != "ldaps" || address.Hostname() == "" {
		return nil, apperr.Invalidf("url", "LDAP needs a url such as ldaps://host.")
	}
	if err := c.check(config.Mappings); err != nil {
		return nil, err
	}
	// The issuer is not the URL, so that identities survive a change of server.
	d = &directory{LDAPConfig: c, issuer: "ldap:" + config.Key, startTLS: address.Scheme == "ldap", dialer: env.dialer(), logger: env.Logger}
	d.mappings = config.Mappings
	d.address = net.JoinHostPort(address.Hostname(), cmp.Or(address.Port(), map[string]string{"ldap": "389", "ldaps": "636"}[address.Scheme]))
	d.tls, err = config.tls(address.Hostname())
	return d, apperr.First(err, env.checkHost("url", address.Hostname(), true))
}

func (c *LDAPConfig) check(mappings []Mapping) error {
	isDN := func(name string) bool {
		_, err := ldap.ParseDN(name)
		return err == nil
	}
	switch {
	case c.UserBase == "" || !isDN(c.UserBase):
		return apperr.Invalidf("userBase", "LDAP needs a user-base, which is a DN such as ou=people,dc=example,dc=org.")
	case !isDN(c.GroupBase):
		return apperr.Invalidf("groupBase", "The group-base must be a DN, such as ou=groups,dc=example,dc=org.")
	case len(mappings) > 0 && c.GroupBase == "":
		return apperr.Invalidf("groupBase", "With LDAP, mappings need a group-base.")
	case slices.ContainsFunc(mappings, func(m Mapping) bool { return !isDN(m.From) }):
		return apperr.Invalidf("mappings", "With LDAP, each mapping's from must be a group's DN.")
	case c.SyncEveryMinutes != 0 && (c.SyncEveryMinutes < minSyncMinutes || c.SyncEveryMinutes > maxSyncMinutes):
		return apperr.Invalidf("syncEveryMinutes", "Synchronisations can be %d to %d minutes apart.", minSyncMinutes, maxSyncMinutes)
	case c.MaxBanPercent() < 0 || c.MaxBanPercent() > 100:
		return apperr.Invalidf("syncMaxBanPercent", "The share that a synchronisation may ban is a number from 0 to 100.")
	}
	err := apperr.First(checkFilter("userFilter", "user-filter", c.UserFilter, "{login}"),
		checkFilter("groupFilter", "group-filter", c.GroupFilter, "{dn}", "{login}"))
	if err == nil && c.SyncEveryMinutes != 0 && len(mappings) > 0 {
		_, err = memberRules(c.GroupFilter)
	}
	return err
}

func checkFilter(field, setting, filter string, placeholders ...string) error {
	_, err := ldap.CompileFilter(filter)
	if err != nil || !slices.ContainsFunc(placeholders, func(p string) bool { return strings.Contains(filter, p) }) {
		return apperr.Invalidf(field, "The %s %.200s is not a filter with %s in it.", setting, filter, strings.Join(placeholders, " or "))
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
	person, err := d.checkPassword(ctx, strings.TrimSpace(login), password)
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
	// Closing the socket itself also ends a TLS handshake.
	plain := socket
	context.AfterFunc(ctx, func() { _ = plain.Close() })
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

// readEntry returns an entry without attributes if the server hides it.
func readEntry(conn *ldap.Conn, dn string, attributes ...string) (*ldap.Entry, error) {
	request := search(dn, "(objectClass=*)", attributes...)
	request.Scope = ldap.ScopeBaseObject
	found, err := conn.Search(request)
	if err != nil {
		return nil, err
	}
	return cmp.Or(cmp.Or(found.Entries...), &ldap.Entry{}), nil
}

// accountRefusals are the results of a bind that are about the account, and no outage. 389 Directory Server, for one,
// answers a locked account with a constraint violation.
var accountRefusals = []uint16{
	ldap.LDAPResultConstraintViolation, ldap.LDAPResultInappropriateAuthentication,
	ldap.LDAPResultInsufficientAccessRights, ldap.LDAPResultUnwillingToPerform,
}

var errSeveralEntries = errors.New("the user-filter matches several entries for one login, so none of them can sign in with it")

// find returns a login's entry, or nil. It follows no referrals: they would take the passwords to servers that nobody configured.
func (d *directory) find(conn *ldap.Conn, login string) (*ldap.Entry, error) {
	request := search(d.UserBase, strings.ReplaceAll(d.UserFilter, "{login}", ldap.EscapeFilter(login)), d.personAttributes()...)
	request.SizeLimit = 2
	found, err := conn.Search(request)
	switch {
	case ldap.IsErrorWithCode(err, ldap.LDAPResultSizeLimitExceeded) || err == nil && len(found.Entries) > 1:
		return nil, errSeveralEntries
	case err != nil:
		return nil, fmt.Errorf("searching the user-base %s: %w", d.UserBase, err)
	}
	return cmp.Or(found.Entries...), nil
}

// LookUp is Check without a password, and says why somebody could not sign in.
func (d *directory) LookUp(ctx context.Context, login string) (*Person, error) {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	conn, err := d.connect(ctx)
	if err != nil {
		return nil, unavailable(err)
	}
	entry, err := d.find(conn, strings.TrimSpace(login))
	switch {
	case errors.Is(err, errSeveralEntries):
		return nil, apperr.New(apperr.Unauthenticated, "", "The user filter finds several entries for that login, so none of them can use it.")
	case err != nil:
		return nil, unavailable(err)
	case entry == nil:
		return nil, apperr.New(apperr.Unauthenticated, "", "The user filter finds no entry for that login.")
	case isDisabled(entry):
		return nil, apperr.New(apperr.Unauthenticated, "", "That account is disabled in the directory.")
	}
	person, err := d.personWithGroups(conn, entry)
	if err != nil {
		return nil, unavailable(err)
	}
	person.Claims = claimsOf(entry)
	return person, nil
}

func (d *directory) checkPassword(ctx context.Context, login, password string) (*Person, error) {
	conn, err := d.connect(ctx)
	if err != nil {
		return nil, err
	}
	entry, err := d.find(conn, login)
	if errors.Is(err, errSeveralEntries) {
		d.logger.Warn(err.Error())
		return nil, nil
	} else if entry == nil || isDisabled(entry) {
		return nil, err
	}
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
	return d.personWithGroups(conn, entry)
}

func (d *directory) personWithGroups(conn *ldap.Conn, entry *ldap.Entry) (*Person, error) {
	person, err := d.person(entry)
	if err == nil {
		// What was typed may be an address, or in another case, and memberUid compares exactly.
		person.Groups, err = d.groupsOf(conn, entry.DN, person.Login)
	}
	return person, err
}

// Probe connects, binds as the service account, and looks for the bases.
func (d *directory) Probe(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	conn, err := d.connect(ctx)
	if err != nil {
		return unavailable(err)
	}
	for _, base := range []string{d.UserBase, cmp.Or(d.GroupBase, d.UserBase)} {
		if _, err := readEntry(conn, base, "1.1"); ldap.IsErrorWithCode(err, ldap.LDAPResultNoSuchObject) {
			return misconfigured(fmt.Errorf("the base %s does not exist, or the service account cannot read it", base))
		} else if err != nil {
			return unavailable(fmt.Errorf("reading the base %s: %w", base, err))
		}
	}
	return nil
}

func isSameDN(x, y string) bool {
	first, firstErr := ldap.ParseDN(x)
	second, secondErr := ldap.ParseDN(y)
	return firstErr == nil && secondErr == nil && first.EqualFold(second)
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
