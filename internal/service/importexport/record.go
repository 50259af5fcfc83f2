package importexport

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/service/password"
)

// record is one row, read.
type record struct {
	directory.Draft
	line     int
	password string
	// hasServiceCell is set if the row says either way whether the account is a service user.
	hasServiceCell bool
	// switchedOff is set if one of the switchColumns says so.
	switchedOff bool
	// separate are the items that each take a call of their own: what has an end, and roles within a group.
	separate []listItem
	// badColumns lists the columns whose cells have a problem.
	badColumns []string
}

// listItem is a group or a role, and when it ends.
type listItem struct {
	// groupID is, for a role, the group that it is given within.
	groupID int
	role    *snapshot.Role
	until   timestamp.Time
}

// untilSuffix matches the end of an item such as "Sales (until 2030-01-31)".
var untilSuffix = regexp.MustCompile(`(?i)\s\(until ([^()]*)\)$`)

// item spells one of a cell's groups or roles.
func item(name string, until timestamp.Time) string {
	if at := untilSuffix.FindStringIndex(name); at != nil {
		open := at[0] + strings.IndexByte(name[at[0]:], '(')
		name = name[:open] + `\` + name[open:]
	}
	if until != 0 {
		name += " (until " + until.Text() + ")"
	}
	return name
}

// reader turns rows into records.
type reader struct {
	layout
	valueFormat
	limits limits.Limits
	actor  *policy.Actor
	// group finds, or makes, the group at a path.
	group func(path string) (int, error)
	// zones remembers the time zones that have been checked, as that is slow.
	zones map[string]string
}

// plain returns a row's text in a column, or "" if there is none that can be read.
func (r *reader) plain(row sheet.Row, column string) string {
	value, _ := sheet.Text(row.Cell(slices.Index(r.columns, column)))
	return value
}

// read tells problem of each cell that cannot be read, and goes on with the others.
func (r *reader) read(row sheet.Row, problem func(header string, err error)) *record {
	rec := &record{line: row.Line}
	if last := len(row.Cells) - 1; last >= len(r.columns) {
		rec.badColumns = r.columns
		problem(r.name(last), apperr.Invalidf("",
			"The row has more cells than the header. Give the column a header, or put quotes around a value that holds the separator."))
		return rec
	}
	for i, cell := range row.Cells {
		column, reason := r.columns[i], row.Faults[i]
		if column == "" || cell == "" && reason == "" {
			continue
		}
		if r.takesBareNumber(column) {
			cell = row.Bare(i)
		}
		if reason == "" && column != passwordColumn {
			cell, reason = r.unguard(column, cell)
		}
		var err error
		if reason != "" {
			err = apperr.Invalidf("", "%s", reason)
		} else if cell != "" {
			err = r.readCell(rec, column, cell)
		}
		if err != nil {
			rec.badColumns = append(rec.badColumns, column)
			problem(r.name(i), err)
		}
	}
	if rec.switchedOff {
		rec.Status = snapshot.Banned
	}
	return rec
}

// takesBareNumber reports whether a column holds a quantity or a flag, and so has no use for what a format shows around it.
func (r *reader) takesBareNumber(column string) bool {
	if isBuiltIn(column) {
		return column == clearanceColumn || column == serviceColumn || slices.Contains(switchColumns, column)
	}
	attribute, _ := r.actor.Snapshot.Attribute(column)
	return attribute.Type == snapshot.NumberAttribute || attribute.Type == snapshot.BooleanAttribute
}

// footer matches a word for a total, a sentence, or a rule of dashes.
var footer = regexp.MustCompile(
	`(?i)^((sub|grand)?totals?|totale|totaal|totalt|sum|summe|summa|somme|gesamt|count|average):?$|\s|^[^\pL\pN]+$`)

// isFooter reports whether a row has nothing of a person but what stands in the login's column, and
// that is what stands below a table.
func (rec *record) isFooter() bool {
	return rec.Email+rec.FirstName+rec.LastName+rec.password+rec.PasswordHash == "" &&
		len(rec.GroupIDs)+len(rec.separate) == 0 && footer.MatchString(rec.Login)
}

func isNumberColumn(actor *policy.Actor, column string) bool {
	if isBuiltIn(column) {
		return false
	}
	attribute, _ := actor.Snapshot.Attribute(column)
	return attribute.Type == snapshot.NumberAttribute
}

func (r *reader) unguard(column, cell string) (text, problem string) {
	if isNumberColumn(r.actor, column) {
		return sheet.Number(cell)
	}
	return sheet.Text(cell)
}

// hasDecimalComma reports whether any number in the file can only be read with one.
func (l layout) hasDecimalComma(actor *policy.Actor, rows []sheet.Row) bool {
	for i, column := range l.columns {
		if isNumberColumn(actor, column) && slices.ContainsFunc(rows, func(row sheet.Row) bool { return needsDecimalComma(row.Cell(i)) }) {
			return true
		}
	}
	return false
}

func (r *reader) readCell(rec *record, column, cell string) (err error) {
	switch column {
	case groupsColumn, rolesColumn:
		return r.readList(rec, column, cell)
	case profileColumn:
		rec.ProfileID, err = r.profile(cell)
	case statusColumn:
		rec.Status, err = parseStatus(cell)
	case enabledColumn, disabledColumn, foreignStatusColumn, accountControlColumn:
		off, err := isSwitchedOff(column, cell)
		rec.switchedOff = rec.switchedOff || off
		return err
	case hashFunctionColumn:
		return apperr.Invalidf("", "The row's password is a hash. Put it in a column named %q, and remove this one.", hashColumn)
	case serviceColumn:
		rec.Service, err = parseBool(cell)
		rec.hasServiceCell = err == nil
	case clearanceColumn, expiresColumn, homeSiteColumn:
		return r.readClearance(&rec.Clearance, column, cell)
	case passwordColumn, hashColumn:
		return rec.readPassword(column, cell)
	default:
		if isBuiltIn(column) {
			return r.readDetail(&rec.Details, column, cell)
		}
		return r.readAttribute(rec, column, cell)
	}
	return err
}

func (r *reader) readDetail(d *directory.Details, column, cell string) error {
	check := r.limits.Text()
	check.AllowInvisible = true // the directory refuses them in a new name
	switch column {
	case loginColumn:
		d.Login = check.Login(column, cell)
	case emailColumn:
		d.Email = check.Email(column, cell)
	case firstNameColumn:
		d.FirstName = check.Line(column, cell)
	case lastNameColumn:
		d.LastName = check.Line(column, cell)
	case phoneColumn:
		d.Phone = check.Line(column, cell)
	case localeColumn:
		d.Locale = check.Locale(column, cell)
	case timeZoneColumn:
		if d.TimeZone = r.zones[cell]; d.TimeZone == "" {
			if d.TimeZone, check.Err = r.zone(cell); check.Err == nil {
				r.zones[cell] = d.TimeZone
			}
		}
	}
	return check.Err
}

var word = regexp.MustCompile(`[a-z]+`)

// zone also tries the letter cases that the names of zones have.
func (r *reader) zone(cell string) (zone string, err error) {
	capitalised := word.ReplaceAllStringFunc(strings.ToLower(cell), func(w string) string { return strings.ToUpper(w[:1]) + w[1:] })
	for _, candidate := range []string{cell, capitalised, strings.ToUpper(cell)} {
		check := r.limits.Text()
		if zone = check.TimeZone(timeZoneColumn, candidate); check.Err == nil {
			return zone, nil
		}
		err = check.Err
	}
	return "", err
}

func (rec *record) readPassword(column, cell string) error {
	switch {
	case strings.Trim(cell, "*") == "": // Google Workspace writes stars where it has kept a password back
		return nil
	case rec.password != "" || rec.PasswordHash != "":
		return apperr.Invalidf("", "Give a password or a password hash, not both.")
	case column == passwordColumn:
		rec.password = cell
		return nil
	}
	// A hash's strength is unknown, so above the basic clearance the first sign-in checks that.
	rec.PasswordHash, rec.StrongEnoughFor = cell, snapshot.BasicClearance
	return password.CheckImported(column, cell)
}

func (r *reader) readClearance(c *directory.ClearanceInput, column, cell string) error {
	switch column {
	case homeSiteColumn:
		c.HomeSite = graphql.OmittableOf(&cell)
	case expiresColumn:
		at, err := parseTime(cell, r.dateOrder)
		if err != nil {
			return err
		}
		c.ExpiresAt = graphql.OmittableOf(new(timestamp.Of(at)))
	default:
		level := clearanceLevel(cell)
		if err := policy.CheckClearanceLevel("", level); err != nil {
			return err
		}
		c.Level = graphql.OmittableOf(&level)
	}
	return nil
}

// clearanceLevel returns -1 for what is no whole number.
func clearanceLevel(cell string) int {
	whole, fraction, _ := strings.Cut(strings.Replace(cell, ",", ".", 1), ".")
	level, err := strconv.Atoi(whole)
	if err != nil || strings.Trim(fraction, "0") != "" {
		return -1
	}
	return level
}

func (r *reader) readAttribute(rec *record, key, cell string) error {
	attribute, known := r.actor.Snapshot.Attribute(key)
	if !known {
		return apperr.Invalidf("", "There is no attribute %s any more.", key)
	}
	value, err := r.attribute(attribute, cell)
	if check := r.limits.Text(); err == nil {
		check.Prose(key, cell)
		err = check.Err
	}
	if err != nil {
		return err
	}
	if rec.Attributes == nil {
		rec.Attributes = rawjson.Object{}
	}
	rec.Attributes[key] = value
	return nil
}

func (r *reader) readList(rec *record, column, cell string) error {
	items := grouppath.Split(strings.ReplaceAll(cell, "\n", "|"), '|')
	if err := r.limits.List("", "a user's "+column, len(items)); err != nil {
		return err
	}
	for _, name := range items {
		var given listItem
		if end := untilSuffix.FindStringSubmatch(name); end != nil {
			until, err := parseTime(strings.TrimSpace(end[1]), r.dateOrder)
			if err != nil {
				return err
			}
			name, given.until = strings.TrimSpace(strings.TrimSuffix(name, end[0])), timestamp.Of(until)
		}
		var err error
		if column == groupsColumn {
			given.groupID, err = r.group(name)
		} else {
			given.role, given.groupID, err = r.roleInPlace(name)
		}
		switch {
		case err != nil:
			return err
		case given.until != 0 || given.role != nil && given.groupID != 0:
			rec.separate = append(rec.separate, given)
		case given.role != nil && !slices.Contains(rec.RoleKeys, given.role.Key):
			rec.RoleKeys = append(rec.RoleKeys, given.role.Key)
		case given.role == nil && !slices.Contains(rec.GroupIDs, given.groupID):
			rec.GroupIDs = append(rec.GroupIDs, given.groupID)
		}
	}
	if slices.ContainsFunc(rec.separate, func(l listItem) bool {
		if l.role == nil {
			return slices.Contains(rec.GroupIDs, l.groupID)
		}
		return l.groupID == 0 && slices.Contains(rec.RoleKeys, l.role.Key) ||
			l.until != 0 && slices.Contains(rec.separate, listItem{l.groupID, l.role, 0})
	}) {
		return apperr.Invalidf("", "The same item is listed with an end and without one.")
	}
	return nil
}

// roleInPlace reads a role's key and, after an @, the path of the group that it is given within. It goes by key
// alone. Names need not be unique, and one could pass for another role's.
func (r *reader) roleInPlace(name string) (role *snapshot.Role, within int, err error) {
	key, path, isPlaced := strings.Cut(name, "@")
	if key = strings.TrimSpace(key); isPlaced {
		if within, err = r.group(strings.TrimSpace(path)); err != nil {
			return nil, 0, err
		}
	}
	if role = grouppath.FindRole(r.actor, key, within); role == nil {
		err = policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no role with the key %.100q. Put | between several.", key))
	}
	return role, within, err
}

func (r *reader) profile(name string) (int, error) {
	key := text.Fold(name)
	for profile := range r.actor.Snapshot.Profiles() {
		if profile.DeletedAt == 0 && r.actor.SeesProfile(profile) && text.Fold(profile.Name) == key {
			return profile.ID, nil
		}
	}
	return 0, policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no profile %.100q.", name))
}
