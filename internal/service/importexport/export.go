package importexport

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
)

// Format is the kind of file that an export writes.
type Format string

// The formats. A spreadsheet program takes CSV for UTF-8 only if it is marked.
const (
	CSV       Format = "csv"
	MarkedCSV Format = "csv-bom"
	XLSX      Format = "xlsx"
	JSON      Format = "json"
)

// ExportOptions says whom to export, and how.
type ExportOptions struct {
	Filter directory.UserFilter
	Format Format
	// Include names further fields: id, lastSignInAt or superAdmin.
	Include []string
}

// exported is a user as an export shows them. Its tags are the keys of the JSON format.
type exported struct {
	Login      string          `json:"login"`
	Email      *string         `json:"email"`
	FirstName  *string         `json:"firstName"`
	LastName   *string         `json:"lastName"`
	Phone      *string         `json:"phone"`
	Locale     *string         `json:"locale"`
	TimeZone   *string         `json:"timeZone"`
	Groups     []string        `json:"groups"`
	Roles      []string        `json:"roles"`
	Profile    *string         `json:"profile"`
	Status     snapshot.Status `json:"status"`
	Clearance  int             `json:"clearance"`
	Expires    timestamp.Time  `json:"expires"`
	HomeSite   *string         `json:"homeSite"`
	Service    bool            `json:"service"`
	Attributes rawjson.Object  `json:"attributes"`
	// extras holds the value of each of the exporter's extras.
	extras []rawjson.Value
}

type exporter struct {
	actor      *policy.Actor
	groups     *grouppath.Index
	attributes []snapshot.Attribute
	extras     []extra
}

// encoder writes users in one format.
type encoder interface {
	write(*exported) error
	Close() error
}

// Export writes the users whom the actor sees and the filter matches, in order of login. It writes
// nothing before the first page has been read, so a refusal leaves out untouched.
func (s *Service) Export(ctx context.Context, actor *policy.Actor, options ExportOptions, out io.Writer) error {
	set, err := s.Directory.UserSet(ctx, actor, options.Filter)
	if err != nil {
		return err
	}
	return s.exportSet(ctx, actor, set, options, out)
}

func (s *Service) exportSet(ctx context.Context, actor *policy.Actor, set *snapshot.IDSet, options ExportOptions, out io.Writer) error {
	included, err := extrasNamed(options.Include)
	if err != nil {
		return err
	}
	x, buffer := exporter{actor, grouppath.New(actor), attributesSeenBy(actor), included}, bufio.NewWriterSize(out, 64<<10)
	var to encoder
	err = s.Directory.EachPage(ctx, set, options.Filter.Search, func(rows []*ent.User) (err error) {
		if to == nil {
			to, err = x.start(options.Format, set, buffer)
		}
		for i := 0; i < len(rows) && err == nil; i++ {
			err = to.write(x.user(rows[i]))
		}
		return err
	})
	if err != nil {
		return err
	}
	if err := to.Close(); err != nil {
		return err
	}
	return buffer.Flush()
}

func (x exporter) user(row *ent.User) *exported {
	snap, now := x.actor.Snapshot, x.actor.Now
	facts := snap.User(row.ID)
	u := &exported{
		Login: row.Login, Email: text.Optional(row.Email), FirstName: text.Optional(row.FirstName), LastName: text.Optional(row.LastName),
		Phone: text.Optional(row.Phone), Locale: text.Optional(row.Locale), TimeZone: text.Optional(row.TimeZone),
		Groups: []string{}, Roles: x.roles(facts, snap.HomeOf(facts)),
		Status: facts.Status(), Service: facts.Service, Attributes: rawjson.Object{},
		Clearance: facts.Clearance.Level, Expires: facts.Clearance.ExpiresAt, HomeSite: text.Optional(facts.Clearance.HomeSite),
	}
	for _, m := range facts.Memberships {
		if m.Kind == snapshot.Assigned && m.ActiveAt(now) && snap.Group(m.GroupID).DeletedAt == 0 && x.actor.SeesMembership(facts, m) {
			u.Groups = append(u.Groups, item(x.groups.Path(m.GroupID), m.ExpiresAt))
		}
	}
	slices.Sort(u.Groups)
	if profile := snap.Profile(facts.ProfileID); x.actor.SeesProfile(profile) && profile.DeletedAt == 0 {
		u.Profile = &profile.Name
	}
	for _, attribute := range x.attributes {
		if value := row.Attributes[attribute.Key]; !value.IsNull() {
			u.Attributes[attribute.Key] = value
		}
	}
	for _, e := range x.extras {
		u.extras = append(u.extras, rawjson.Of(e.value(row, facts)))
	}
	return u
}

// roles spells the roles that were given to a user outside tenants or in one. Those in other tenants are left out, as
// an import could not make the user a guest there.
func (x exporter) roles(user *snapshot.User, tenantID int) []string {
	snap, names := x.actor.Snapshot, []string{}
	for _, h := range rights.AsHoldings(snap, rights.Assignments(user), 0) {
		place, isLive := snap.TenantOf(h.Within), h.ExpiresAt.Outlasts(x.actor.Now) && (h.Within == 0 || snap.GroupIsLive(h.Within))
		if isLive && (place == 0 || place == tenantID) && x.actor.SeesHolding(h) {
			names = append(names, item(x.groups.Role(h), h.ExpiresAt))
		}
	}
	slices.Sort(names)
	return names
}

func (x exporter) start(format Format, set *snapshot.IDSet, out *bufio.Writer) (_ encoder, err error) {
	table := &tableEncoder{attributes: x.attributes}
	switch format {
	case JSON:
		return &jsonEncoder{out: out, extras: x.extras}, out.WriteByte('[')
	case XLSX:
		table.Writer, err = sheet.NewWorkbook(out)
	case MarkedCSV:
		_, err = out.WriteRune('\uFEFF')
		fallthrough
	default:
		table.Writer = sheet.NewCSV(out)
	}
	if err != nil {
		return nil, err
	}
	for id := range set.All() {
		facts := x.actor.Snapshot.User(id)
		table.homeSites, table.services = table.homeSites || facts.Clearance.HomeSite != "", table.services || facts.Service
	}
	header := table.row([]string{
		loginColumn, emailColumn, firstNameColumn, lastNameColumn, phoneColumn, localeColumn, timeZoneColumn,
		groupsColumn, rolesColumn, profileColumn, statusColumn, clearanceColumn, expiresColumn,
	}, homeSiteColumn, serviceColumn, func(key string) string { return key })
	return table, table.Write(append(header, sliceutil.Map(x.extras, func(e extra) string { return e.column })...))
}

type tableEncoder struct {
	sheet.Writer
	attributes []snapshot.Attribute
	// Few installations need these two columns, so they are there only if a row does.
	homeSites, services bool
}

func (t *tableEncoder) row(cells []string, homeSite, service string, attribute func(key string) string) []string {
	if t.homeSites {
		cells = append(cells, homeSite)
	}
	if t.services {
		cells = append(cells, service)
	}
	for _, a := range t.attributes {
		cells = append(cells, attribute(a.Key))
	}
	return cells
}

func (t *tableEncoder) write(u *exported) error {
	expires := ""
	if u.Expires != 0 {
		expires = u.Expires.Text()
	}
	cells := t.row([]string{
		u.Login, text.OrEmpty(u.Email), text.OrEmpty(u.FirstName), text.OrEmpty(u.LastName),
		text.OrEmpty(u.Phone), text.OrEmpty(u.Locale), text.OrEmpty(u.TimeZone),
		strings.Join(u.Groups, "|"), strings.Join(u.Roles, "|"), text.OrEmpty(u.Profile), string(u.Status), strconv.Itoa(u.Clearance), expires,
	}, text.OrEmpty(u.HomeSite), strconv.FormatBool(u.Service), func(key string) string { return attributeText(u.Attributes[key]) })
	return t.Write(append(cells, sliceutil.Map(u.extras, attributeText)...))
}

// jsonEncoder writes an array with a user on each line.
type jsonEncoder struct {
	out    io.Writer
	extras []extra
	comma  string
}

func (j *jsonEncoder) write(u *exported) error {
	line := append([]byte(j.comma+"\n"), rawjson.Of(u)...)
	for i, e := range j.extras {
		line = fmt.Appendf(line[:len(line)-len("}")], ",%q:%s}", e.name, []byte(u.extras[i]))
	}
	_, err := j.out.Write(line)
	j.comma = ","
	return err
}

func (j *jsonEncoder) Close() error {
	_, err := io.WriteString(j.out, "\n]\n")
	return err
}
