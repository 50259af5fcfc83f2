package importexport

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/text"
)

// This file works out which column a header names.

// synonyms lists the other names of each column.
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

// foreignNames lists what other systems call a column, or what only an export has. An attribute of the same name comes first.
var foreignNames = map[string]string{
	firstNameColumn: "userfirstname",
	lastNameColumn:  "userlastname",
	enabledColumn:   "isenabled accountenabled userenabled active isactive accountactive",
	disabledColumn: "isdisabled accountdisabled userdisabled inactive deactivated banned blocked isblocked suspended issuspended " +
		"archived blocksignin signinblocked blockcredential nsaccountlock",
	foreignStatusColumn:  "userstatus newstatus",
	accountControlColumn: "",
	hashFunctionColumn:   "hashfunction",
	idColumn:             "",
	lastSignInColumn:     "lastsigninat",
	superAdminColumn:     "",
}

// entraProperties are what Entra ID's template puts in brackets after a label, in any language. Its label for
// accountEnabled is "Block sign in", and Yes means just that.
var entraProperties = map[string]string{
	"[userPrincipalName]": loginColumn, "[passwordProfile]": passwordColumn, "[accountEnabled]": disabledColumn,
	"[givenName]": firstNameColumn, "[surname]": lastNameColumn, "[mobile]": phoneColumn,
}

var (
	entraProperty = regexp.MustCompile(`\[\w+\]`)
	// remark matches only what says nothing of a column's meaning: "Email (manager)" and "Roles (old)" are other columns.
	remark = regexp.MustCompile(`(?i)[\[(] *(required|optional|mandatory|(read|upload)[ -]only|yes/no|y/n|true/false|must be [^\])]*) *[\])]` +
		`|\s(required|optional)$`)
)

const maxHeaderLength = 600

// normalizeHeader leaves the letters and digits of a name, which is how headers compare.
func normalizeHeader(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text.Fold(text.Clip(name, maxHeaderLength)))
}

// headerNames knows the columns by their normalized headers.
type headerNames struct {
	// own may have several for a header, as attributes' keys can differ in punctuation alone.
	own     map[string][]string
	foreign map[string]string
}

func headerNamesFor(actor *policy.Actor) headerNames {
	v := headerNames{map[string][]string{}, map[string]string{}}
	for column, others := range synonyms {
		for _, name := range append(strings.Fields(others), column) {
			v.own[normalizeHeader(name)] = []string{column}
		}
	}
	for _, attribute := range attributesSeenBy(actor) {
		v.own[normalizeHeader(attribute.Key)] = append(v.own[normalizeHeader(attribute.Key)], attribute.Key)
	}
	for column, others := range foreignNames {
		for _, name := range append(strings.Fields(others), column) {
			v.foreign[normalizeHeader(name)] = column
		}
	}
	return v
}

// ownMeaning returns the column that a header names just as it stands, or "". Among several, an exact key comes first.
func (v headerNames) ownMeaning(header string) string {
	meanings := v.own[normalizeHeader(header)]
	if slices.Contains(meanings, header) {
		return header
	} else if len(meanings) == 1 || len(meanings) > 1 && isBuiltIn(meanings[0]) {
		return meanings[0]
	}
	return ""
}

// meaning also looks past remarks, and knows other systems' names.
func (v headerNames) meaning(header string) string {
	if column := v.ownMeaning(header); column != "" || len(header) > maxHeaderLength {
		return column
	}
	label := remark.ReplaceAllString(header, "")
	property := entraProperty.FindString(label)
	if entraProperties[property] != "" {
		label = strings.Replace(label, property, "", 1)
	}
	column := cmp.Or(v.ownMeaning(strings.TrimSpace(label)), v.foreign[normalizeHeader(label)], entraProperties[property])
	// "Status [READ ONLY]" is Google Workspace's, and so must not lift a ban.
	if column == statusColumn {
		return foreignStatusColumn
	}
	return column
}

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
