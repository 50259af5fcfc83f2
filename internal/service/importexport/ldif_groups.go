package importexport

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/limits"
	"bailiwick/internal/format/ldif"
	"bailiwick/internal/format/sheet"
	"bailiwick/internal/service/grouppath"
)

// ldapGroups knows who is in which of an LDAP directory's groups. A member's key is its DN in one spelling, or
// for a POSIX group a space and its uid.
type ldapGroups struct {
	limits limits.Limits
	// of has the keys of each member's groups, and paths each group's path here.
	of    map[string][]string
	paths map[string]string
	// spent counts the work and the text that nested groups have caused, which can grow with their square.
	spent int
}

func newLDAPGroups(bounds limits.Limits) ldapGroups {
	return ldapGroups{limits: bounds, of: map[string][]string{}, paths: map[string]string{}}
}

func hasMembers(entry *ldif.Entry) bool {
	return len(entry.Values["member"])+len(entry.Values["uniquemember"])+len(entry.Values["memberuid"]) > 0
}

// uniqueSuffix is what a uniqueMember may have after its DN.
var uniqueSuffix = regexp.MustCompile(`#'[01]*'B$`)

// key also records the path of a group: its DN from the top, without the domain.
func (g *ldapGroups) key(entry *ldif.Entry, dn string, isGroup bool) (string, error) {
	parsed, err := ldap.ParseDN(uniqueSuffix.ReplaceAllString(dn, ""))
	if err != nil {
		return "", &ldif.Error{Line: entry.Line, Message: fmt.Sprintf("%.200q is not a distinguished name.", dn)}
	}
	key := strings.ToLower(parsed.String())
	if _, known := g.paths[key]; isGroup && !known {
		var names []string
		for _, part := range slices.Backward(parsed.RDNs) {
			if first := part.Attributes[0]; !strings.EqualFold(first.Type, "dc") {
				names = append(names, strings.ReplaceAll(first.Value, "\n", " "))
			}
		}
		g.paths[key] = item(grouppath.Join(names), 0)
	}
	return key, nil
}

// add takes in what an entry says of groups, and returns the keys by which they name it.
func (g *ldapGroups) add(entry *ldif.Entry) ([]string, error) {
	own, err := g.key(entry, entry.DN, hasMembers(entry))
	if err != nil {
		return nil, err
	}
	for _, dn := range entry.Values["memberof"] {
		group, err := g.key(entry, dn, true)
		if err != nil {
			return nil, err
		}
		g.of[own] = append(g.of[own], group)
	}
	for _, dn := range slices.Concat(entry.Values["member"], entry.Values["uniquemember"]) {
		member, err := g.key(entry, dn, false)
		if err != nil {
			return nil, err
		}
		g.of[member] = append(g.of[member], own)
	}
	for _, uid := range entry.Values["memberuid"] {
		g.of[" "+uid] = append(g.of[" "+uid], own)
	}
	keys := []string{own}
	for _, uid := range entry.Values["uid"] {
		keys = append(keys, " "+uid)
	}
	return keys, nil
}

// cellFor lists a person's groups, and those that these are in.
func (g *ldapGroups) cellFor(keys []string) (string, error) {
	var paths []string
	seen := map[string]bool{}
	for i := 0; i < len(keys); i++ {
		for _, group := range g.of[keys[i]] {
			if g.spent++; !seen[group] {
				seen[group], keys, paths = true, append(keys, group), append(paths, g.paths[group])
				g.spent += len(g.paths[group])
			}
		}
		if g.spent > g.limits.MaxUploadBytes {
			return "", g.limits.UploadExceeded("The size of all people's lists of groups in bytes")
		}
	}
	return sheet.Guard(strings.Join(paths, "|")), nil
}
