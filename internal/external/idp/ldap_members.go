package idp

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	ber "github.com/go-asn1-ber/asn1-ber"
	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/apperr"
)

// This file finds everybody's groups at once. A sign-in asks the server which groups match the group filter for one person.
// Here the filter is turned round: the groups are read with their members, and the climb happens in memory.

const (
	// inChain is Active Directory's matching rule that follows nested groups, as the climb does anyway.
	inChain = "1.2.840.113556.1.4.1941"
	// activeDirectory is the capability by which a server says that it is one.
	activeDirectory = "1.2.840.113556.1.4.800"
	valuesAtOnce    = 1000
	maxMemberships  = 5_000_000
)

// memberRule is one way to be in a group: the group meets conditions, and has the filled-in template among its attribute's values.
type memberRule struct {
	conditions, attribute, template string
	// groups has the DNs of the groups by each of those values.
	groups map[string][]string
}

func memberRules(filter string) ([]*memberRule, error) {
	if compiled, err := ldap.CompileFilter(filter); err == nil {
		if rules := rulesIn(compiled); rules != nil {
			return rules, nil
		}
	}
	return nil, apperr.Invalidf("groupFilter", "To synchronise, each alternative of the group-filter must compare one attribute "+
		"with {dn} or {login}, as (member={dn}) does.")
}

// rulesIn returns nil for a filter that cannot be turned round.
func rulesIn(filter *ber.Packet) (rules []*memberRule) {
	parts := filter.Children
	switch filter.Tag {
	case ldap.FilterEqualityMatch:
		return []*memberRule{{attribute: parts[0].Data.String(), template: parts[1].Data.String()}}
	case ldap.FilterExtensibleMatch:
		if len(parts) == 3 && parts[0].Data.String() == inChain {
			return []*memberRule{{attribute: parts[1].Data.String(), template: parts[2].Data.String()}}
		}
	case ldap.FilterAnd, ldap.FilterOr:
		var conditions string
		for _, part := range parts {
			spelled, _ := ldap.DecompileFilter(part) // it has just been compiled
			if filter.Tag == ldap.FilterAnd && !hasPlaceholder(spelled) {
				conditions += spelled
				continue
			}
			more := rulesIn(part)
			if more == nil || !hasPlaceholder(spelled) || filter.Tag == ldap.FilterAnd && rules != nil {
				return nil
			}
			rules = append(rules, more...)
		}
		for _, rule := range rules {
			rule.conditions += conditions
		}
	}
	return rules
}

func hasPlaceholder(filter string) bool {
	return strings.Contains(filter, "{dn}") || strings.Contains(filter, "{login}")
}

// comparable spells alike the values that a server takes for equal.
func (r *memberRule) comparable(value string) string {
	if strings.EqualFold(r.attribute, "memberUid") {
		return value
	}
	return foldDN(value)
}

func foldDN(name string) string {
	if dn, err := ldap.ParseDN(name); err == nil {
		name = dn.String()
	}
	return strings.ToLower(name)
}

// addGroups fills in the mapped groups that each person is in, directly or through others.
func (d *directory) addGroups(conn *ldap.Conn, entries []Entry) error {
	rules, err := memberRules(d.GroupFilter)
	if err != nil {
		return err
	}
	for _, rule := range rules {
		if err := d.readGroups(conn, rule); err != nil {
			return fmt.Errorf("searching the group-base %s: %w", d.GroupBase, err)
		}
	}
	mapped := map[string]string{}
	for _, mapping := range d.mappings {
		mapped[foldDN(mapping.From)] = mapping.From
	}
	for _, entry := range entries {
		if entry.Problem != nil {
			continue
		}
		seen := map[string]bool{}
		for pending := []string{foldDN(entry.DN)}; len(pending) > 0; pending = pending[1:] {
			for _, rule := range rules {
				for _, group := range rule.groupsOf(pending[0], entry.Login) {
					if seen[group] {
						continue
					}
					if seen[group], pending = true, append(pending, group); mapped[group] != "" {
						entry.Groups = append(entry.Groups, mapped[group])
					}
				}
			}
		}
	}
	return nil
}

func (r *memberRule) groupsOf(foldedDN, login string) []string {
	if r.template == "{dn}" {
		return r.groups[foldedDN]
	}
	return r.groups[r.comparable(strings.NewReplacer("{dn}", foldedDN, "{login}", login).Replace(r.template))]
}

func (d *directory) readGroups(conn *ldap.Conn, rule *memberRule) error {
	asked := rule.attribute
	// Samba would send a group of any size in one message.
	if root, err := readEntry(conn, "", "supportedCapabilities"); err == nil &&
		slices.Contains(root.GetEqualFoldAttributeValues("supportedCapabilities"), activeDirectory) {
		asked = valueRange(rule.attribute, 0)
	}
	rule.groups = map[string][]string{}
	// The rest of a large group is asked for afterwards, as some servers keep one search's place for each connection.
	type rest struct {
		dn   string
		from int
	}
	var pending []rest
	count := 0
	take := func(dn string, entry *ldap.Entry, from int) error {
		values, next, err := valuesFrom(entry, rule.attribute, from)
		if count += len(values); err != nil {
			return fmt.Errorf("the members of %.200s: %w", dn, err)
		} else if count > maxMemberships {
			return fmt.Errorf("there are more than %d memberships", maxMemberships)
		}
		group := foldDN(dn)
		for _, value := range values {
			key := rule.comparable(value)
			rule.groups[key] = append(rule.groups[key], group)
		}
		if next > 0 {
			pending = append(pending, rest{dn, next})
		}
		return nil
	}
	request := search(d.GroupBase, "(&"+rule.conditions+"("+rule.attribute+"=*))", asked)
	referred, err := searchAll(conn, request, func(entry *ldap.Entry) error { return take(entry.DN, entry, 0) })
	for ; err == nil && len(pending) > 0; pending = pending[1:] {
		var entry *ldap.Entry
		if entry, err = readEntry(conn, pending[0].dn, valueRange(rule.attribute, pending[0].from)); err == nil {
			err = take(pending[0].dn, entry, pending[0].from)
		}
	}
	return apperr.First(err, d.checkNotReferred(referred))
}

func (d *directory) checkNotReferred(branches []string) error {
	for _, branch := range branches {
		for _, mapping := range d.mappings {
			if strings.HasSuffix(","+foldDN(mapping.From), ","+foldDN(branch)) {
				return fmt.Errorf("the mapped group %s is on another server, to which this one only refers", mapping.From)
			}
		}
	}
	return nil
}

func valueRange(attribute string, from int) string {
	return fmt.Sprintf("%s;range=%d-%d", attribute, from, from+valuesAtOnce-1)
}

// valuesFrom returns an attribute's values, and where the next of them begin if the server has sent only a range. The entry
// has matched on this attribute, so no values at all mean that the service account may search it but not read it.
func valuesFrom(entry *ldap.Entry, name string, from int) (values []string, next int, err error) {
	for _, attribute := range entry.Attributes {
		end, isRange := strings.CutPrefix(strings.ToLower(attribute.Name), fmt.Sprintf("%s;range=%d-", strings.ToLower(name), from))
		last, err := strconv.Atoi(end)
		switch {
		case isRange && end == "*", strings.EqualFold(attribute.Name, name) && from == 0 && len(attribute.Values) > 0:
			return attribute.Values, 0, nil
		case isRange && err == nil && last >= from && len(attribute.Values) > 0:
			return attribute.Values, last + 1, nil
		}
	}
	return nil, 0, fmt.Errorf("the server does not give the values of %s from number %d on", name, from)
}
