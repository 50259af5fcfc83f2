package importexport

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/sheet"
)

// The columns, as an export names them. An attribute's column is named by its key.
const (
	loginColumn     = "login"
	emailColumn     = "email"
	firstNameColumn = "first name"
	lastNameColumn  = "last name"
	phoneColumn     = "phone"
	localeColumn    = "locale"
	timeZoneColumn  = "time zone"
	groupsColumn    = "groups"
	rolesColumn     = "roles"
	profileColumn   = "profile"
	statusColumn    = "status"
	clearanceColumn = "clearance"
	expiresColumn   = "expires"
	homeSiteColumn  = "home site"
	serviceColumn   = "service"
	passwordColumn  = "password"
	hashColumn      = "password hash"
)

var synonyms = map[string]string{
	loginColumn:     "username userlogin loginname logonname userprincipalname upn samaccountname",
	emailColumn:     "mail emailaddress mailaddress primaryemail useremail workemail",
	firstNameColumn: "givenname forename",
	lastNameColumn:  "surname familyname sn",
	phoneColumn:     "phonenumber telephone telephonenumber tel mobile mobilephone",
	localeColumn:    "language preferredlanguage",
	timeZoneColumn:  "tz",
	groupsColumn:    "group grouppath grouppaths",
	rolesColumn:     "role",
	profileColumn:   "profilename",
	statusColumn:    "accountstatus",
	clearanceColumn: "clearancelevel",
	expiresColumn:   "expiry expiresat expiration expirydate expirationdate clearanceexpires",
	homeSiteColumn:  "",
	serviceColumn:   "serviceuser serviceaccount",
	passwordColumn:  "initialpassword",
	hashColumn:      "hashedpassword",
}

// normalizeHeader leaves the letters and digits of a name, which is how headers compare.
func normalizeHeader(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text.Fold(text.Clip(name, 600)))
}

// headerNames maps squeezed headers to the columns that they may mean.
type headerNames map[string][]string

func attributesSeenBy(actor *policy.Actor) (attributes []snapshot.Attribute) {
	for _, module := range actor.Modules(false) {
		attributes = append(attributes, module.Attributes...)
	}
	return attributes
}

func headerNamesFor(actor *policy.Actor) headerNames {
	v := headerNames{}
	for column, others := range synonyms {
		for _, name := range append(strings.Fields(others), column) {
			v[normalizeHeader(name)] = []string{column}
		}
	}
	for _, attribute := range attributesSeenBy(actor) {
		v[normalizeHeader(attribute.Key)] = append(v[normalizeHeader(attribute.Key)], attribute.Key)
	}
	return v
}

// meaning returns the column that a header names, or "". Among several, an exact key comes first.
func (v headerNames) meaning(header string) string {
	meanings := v[normalizeHeader(header)]
	if slices.Contains(meanings, header) {
		return header
	} else if len(meanings) == 1 || len(meanings) > 1 && isBuiltIn(meanings[0]) {
		return meanings[0]
	}
	return ""
}

func isBuiltIn(column string) bool { return !strings.Contains(column, ".") }

// score counts the columns that a row would name as the header, if it names a login or an address.
func (v headerNames) score(cells []string) int {
	named := map[string]bool{}
	for _, cell := range cells {
		named[v.meaning(cell)] = true
	}
	if delete(named, ""); !named[loginColumn] && !named[emailColumn] {
		return 0
	}
	return len(named)
}

// layout says where each column is in a file.
type layout struct {
	header sheet.Row
	// columns holds the meaning of each of the header's cells, or "".
	columns []string
}

func (v headerNames) layoutOf(table *sheet.Table, report *Report) layout {
	l := layout{header: table.Header}
	var unknown []string
	for i, header := range table.Header.Cells {
		column := v.meaning(header)
		switch first := slices.Index(l.columns, column); {
		case column == "" && (header != "" || slices.ContainsFunc(table.Rows, func(row sheet.Row) bool { return row.Cell(i) != "" })):
			unknown = append(unknown, l.name(i))
		case column != "" && first >= 0:
			report.add(l.header.Line, l.name(i), apperr.Invalidf("", "Columns %s and %s both stand for %q. Rename or remove one.",
				sheet.ColumnName(first), sheet.ColumnName(i), column))
			column = ""
		}
		l.columns = append(l.columns, column)
	}
	if len(unknown) > 0 {
		report.notef("These columns are unknown, and were left out: %.2000s.", strings.Join(unknown, ", "))
	}
	return l
}

// name returns the header of a column, or else its letter.
func (l layout) name(index int) string {
	return cmp.Or(text.Clip(l.header.Cell(index), 100), "column "+sheet.ColumnName(index))
}

// fieldColumns maps the input fields that refusals name to columns, where the names differ.
var fieldColumns = map[string]string{
	"groupIds": groupsColumn, "profileId": profileColumn, "level": clearanceColumn, "firstName": firstNameColumn,
	"lastName": lastNameColumn, "timeZone": timeZoneColumn, "homeSite": homeSiteColumn,
}

// headerOf returns the file's header for the first of the columns or input fields that it has, or "".
func (l layout) headerOf(names ...string) string {
	for _, name := range names {
		if i := slices.Index(l.columns, cmp.Or(fieldColumns[name], name)); i >= 0 && name != "" {
			return l.name(i)
		}
	}
	return ""
}
