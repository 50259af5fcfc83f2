package importexport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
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

// The columns that only an export has.
const (
	idColumn         = "id"
	lastSignInColumn = "last sign-in"
	superAdminColumn = "super-admin"
)

// The columns that only other systems' files have.
const (
	enabledColumn        = "enabled"
	disabledColumn       = "disabled"
	foreignStatusColumn  = "user status"
	accountControlColumn = "userAccountControl"
	hashFunctionColumn   = "password hash function"
)

func attributesSeenBy(actor *policy.Actor) (attributes []snapshot.Attribute) {
	for _, module := range actor.Modules(false) {
		attributes = append(attributes, module.Attributes...)
	}
	return attributes
}

func isBuiltIn(column string) bool { return !strings.Contains(column, ".") }

// layout says where each column is in a file.
type layout struct {
	header sheet.Row
	// columns holds the meaning of each of the header's cells, or "".
	columns []string
}

func (v headerNames) layoutOf(table *sheet.Table, report *Report) layout {
	l := layout{header: table.Header}
	own := sliceutil.Map(table.Header.Cells, v.ownMeaning)
	var unknown, exportOnly []string
	for i, header := range table.Header.Cells {
		column := v.meaning(header)
		// A header that needs no interpreting wins, so "Email (optional)" beside "Email" is no conflict.
		if own[i] == "" && slices.Contains(own, column) {
			column = ""
		}
		switch first := slices.Index(l.columns, column); {
		case column == "" && (header != "" || slices.ContainsFunc(table.Rows, func(row sheet.Row) bool { return row.Cell(i) != "" })):
			unknown = append(unknown, l.name(i))
		case column == idColumn || column == lastSignInColumn || column == superAdminColumn:
			column, exportOnly = "", append(exportOnly, l.name(i))
		case column != "" && first >= 0 && !slices.Contains(switchColumns, column):
			report.add(l.header.Line, l.name(i), apperr.Invalidf("", "Columns %s and %s both stand for %q. Rename or remove one.",
				sheet.ColumnName(first), sheet.ColumnName(i), column))
			column = ""
		}
		l.columns = append(l.columns, column)
	}
	if len(exportOnly) > 0 {
		report.notef("An import cannot set these columns, so they were left out: %.2000s.", strings.Join(exportOnly, ", "))
	}
	if len(unknown) > 0 {
		// This note comes first, as one of those columns may be the one that mattered.
		report.Notes = slices.Insert(report.Notes, 0,
			fmt.Sprintf("These columns are unknown, and were left out: %.2000s.", strings.Join(unknown, ", ")))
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
	if slices.Contains(names, statusColumn) {
		return l.headerOf(switchColumns...)
	}
	return ""
}
