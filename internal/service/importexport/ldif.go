package importexport

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/ldif"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/password"
)

// This file makes a table of an LDAP directory's people, which is then imported like any other.

// ldapDetails has each column with the attributes that can fill it. The first that has a value counts.
var ldapDetails = [][]string{
	{loginColumn, "uid", "samaccountname", "userprincipalname"}, {emailColumn, "mail"}, {firstNameColumn, "givenname", "gn"},
	{lastNameColumn, "sn", "surname"}, {phoneColumn, "telephonenumber", "mobile"}, {localeColumn, "preferredlanguage"},
	{accountControlColumn, "useraccountcontrol"}, {disabledColumn, "nsaccountlock"},
}

var (
	// ldapOthers are the attributes that are read, beside those above.
	ldapOthers = []string{"objectclass", "userpassword", "memberof", "pwdaccountlockedtime"}
	// ldapColumns follow those of ldapDetails.
	ldapColumns   = []string{passwordColumn, hashColumn, enabledColumn, groupsColumn}
	personClasses = []string{"person", "organizationalperson", "inetorgperson", "user", "posixaccount", "account"}
	scheme        = regexp.MustCompile(`^\{[\w.-]+\}`)
	// noPassword matches a password that another server checks, and what stands in for none.
	noPassword = regexp.MustCompile(`(?i)^(\{(SASL|KERBEROS|K5KEY|RADIUS)\}|(\{CRYPT\})?([x*!]{0,2}|\*LK\*)$)`)
)

// lockedByHand is the time that OpenLDAP's password policy gives to a lock that only an administrator lifts.
const lockedByHand = "000001010000Z"

// ldapTable gathers the entries of one file.
type ldapTable struct {
	sheet.Table
	limits limits.Limits
	groups ldapGroups
	// people has the keys by which groups name each row's person.
	people  [][]string
	entries int
	// others counts the entries that are neither people nor groups, and passwordless the people whose password is elsewhere.
	others, passwordless int
	unread, several      map[string]bool
}

// readLDIF fails as sheet.Read does.
func readLDIF(content string, options sheet.Options) (*sheet.Table, error) {
	t := &ldapTable{limits: options.Limits, groups: newLDAPGroups(options.Limits), unread: map[string]bool{}, several: map[string]bool{}}
	t.Header = sheet.Row{Line: 1, Cells: append(sliceutil.Map(ldapDetails, func(d []string) string { return d[0] }), ldapColumns...)}
	err := ldif.Read(content, t.add)
	if malformed, is := errors.AsType[*ldif.Error](err); is {
		return nil, &sheet.Error{Line: malformed.Line, Message: malformed.Message}
	} else if err == nil && len(t.Rows) == 0 {
		return nil, &sheet.Error{Line: 1, Message: "None of the file's entries is a person."}
	}
	for i := 0; i < len(t.Rows) && err == nil; i++ {
		t.Rows[i].Cells[len(t.Header.Cells)-1], err = t.groups.cellFor(t.people[i])
	}
	t.addNotes()
	return new(t.Table), err
}

func (t *ldapTable) addNotes() {
	listed := func(names map[string]bool) string {
		return text.Clip(strings.Join(slices.Sorted(maps.Keys(names)), ", "), 2000)
	}
	add := func(applies bool, note ...any) {
		if applies {
			t.Notes = append(t.Notes, fmt.Sprint(note...))
		}
	}
	add(len(t.unread) > 0, "These attributes were left out: ", listed(t.unread), ".")
	add(len(t.several) > 0, "Where these attributes have several values, the first was taken: ", listed(t.several), ".")
	add(t.others > 0, "Entries that are neither people nor groups were left out: ", t.others, ".")
	add(t.passwordless > 0, "People whose password is locked, or checked by another server, get none: ", t.passwordless, ".")
}

func isPerson(entry *ldif.Entry) bool {
	classes := sliceutil.Map(entry.Values["objectclass"], strings.ToLower)
	if len(classes) == 0 { // the search did not ask for them
		return !hasMembers(entry) && len(entry.Values["uid"])+len(entry.Values["samaccountname"])+len(entry.Values["mail"]) > 0
	}
	// To Active Directory a computer is a user, and a contact a person.
	return slices.ContainsFunc(classes, func(class string) bool { return slices.Contains(personClasses, class) }) &&
		!slices.Contains(classes, "computer") && !slices.Contains(classes, "contact")
}

func (t *ldapTable) add(entry *ldif.Entry) error {
	if t.entries++; t.entries > t.limits.MaxImportRows {
		return t.limits.RowsExceeded()
	}
	isPerson := isPerson(entry)
	if !isPerson && !hasMembers(entry) {
		t.others++
	}
	keys, err := t.groups.add(entry)
	if err != nil || !isPerson {
		return err
	}
	row, read := sheet.Row{Line: entry.Line}, slices.Clone(ldapOthers)
	for _, detail := range ldapDetails {
		value := strings.TrimSpace(t.first(entry, detail[1:]...))
		if detail[0] == localeColumn { // as in the header Accept-Language
			value, _, _ = strings.Cut(strings.ReplaceAll(value, ";", ","), ",")
		}
		row.Cells, read = append(row.Cells, sheet.Guard(value)), append(read, detail[1:]...)
	}
	plain, hash, isLocked := t.password(t.first(entry, "userpassword"))
	isLocked = isLocked || slices.Contains(entry.Values["pwdaccountlockedtime"], lockedByHand)
	row.Cells = append(row.Cells, plain, hash, fmt.Sprint(!isLocked), "")
	for name := range entry.Values {
		if !slices.Contains(read, name) {
			t.unread[name] = true
		}
	}
	for _, name := range entry.Linked {
		if t.unread[name] = true; slices.Contains(read, name) {
			return &ldif.Error{Line: entry.Line, Message: "This entry gives its " + name + " by a URL, which is never read."}
		}
	}
	t.Rows, t.people = append(t.Rows, row), append(t.people, keys)
	return nil
}

func (t *ldapTable) first(entry *ldif.Entry, names ...string) (value string) {
	for _, name := range names {
		if values := entry.Values[name]; value == "" && len(values) > 0 {
			if value = values[0]; len(values) > 1 {
				t.several[name] = true
			}
		}
	}
	return value
}

// password never takes for a clear password what looks like a hash, or whoever has the file could sign in with that.
func (t *ldapTable) password(value string) (plain, hash string, isLocked bool) {
	prefix := scheme.FindString(value)
	rest := value[len(prefix):]
	switch prefix = strings.ToUpper(prefix); {
	case value == "":
	case noPassword.MatchString(value):
		t.passwordless++
	case prefix == "{CRYPT}" && strings.HasPrefix(rest, "!"), prefix == "" && strings.HasPrefix(rest, "!{"): // as usermod -L leaves it
		t.passwordless++
		return "", "", true
	case prefix == "{CLEARTEXT}" || prefix == "{CLEAR}":
		return rest, "", false
	case prefix != "" || strings.Count(value, "$") >= 3 && value[0] == '$' || password.CheckImported("", value) == nil:
		return "", sheet.Guard(strings.TrimSpace(value)), false
	default:
		return value, "", false
	}
	return "", "", false
}
