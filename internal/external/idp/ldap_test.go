package idp

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/go-ldap/ldap/v3"
)

// pages stands for a server that misbehaves as no real one will on demand. After its last page, the connection is lost.
type pages struct {
	ldap.Client
	left []*ldap.SearchResult
}

func (p *pages) Search(*ldap.SearchRequest) (page *ldap.SearchResult, err error) {
	if len(p.left) == 0 {
		return nil, errors.New("connection closed")
	}
	page, p.left = p.left[0], p.left[1:]
	return page, nil
}

func TestALostPageFailsTheSearch(t *testing.T) {
	page := func(controls ...ldap.Control) *ldap.SearchResult {
		return &ldap.SearchResult{Entries: []*ldap.Entry{{}}, Controls: controls}
	}
	more, last := &ldap.ControlPaging{Cookie: []byte("more")}, &ldap.ControlPaging{}
	for want, answers := range map[string][]*ldap.SearchResult{
		"2 <nil>":             {page(more), page(last)},
		"1 <nil>":             {page()},
		"1 connection closed": {page(more)},
		"2 the server stopped paging before the last page": {page(more), page()},
	} {
		seen := 0
		_, err := searchAll(&pages{left: answers}, search("o=sample", "(uid=*)"), func(*ldap.Entry) error { seen++; return nil })
		if got := fmt.Sprint(seen, " ", err); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestARangeOfValuesMustGoOnWhereTheLastEnded(t *testing.T) {
	for _, c := range []struct {
		sent       string
		from, next int
		fails      bool
	}{
		{sent: "Member"}, {sent: "member;range=0-1499", next: 1500}, {sent: "member;Range=1500-*", from: 1500},
		{sent: "member;range=1600-*", from: 1500, fails: true}, {sent: "member;range=1500-7", from: 1500, fails: true},
		{sent: "member", from: 1500, fails: true}, {sent: "cn", fails: true},
	} {
		values, next, err := valuesFrom(ldap.NewEntry("cn=large", map[string][]string{c.sent: {"cn=a"}}), "member", c.from)
		if next != c.next || (err != nil) != c.fails || (len(values) == 0) != c.fails {
			t.Errorf("%+v: got %q, %d, %v", c, values, next, err)
		}
	}
}

func TestGroupFiltersThatCanBeTurnedRound(t *testing.T) {
	for filter, want := range map[string]string{
		"(member={dn})": "member={dn}",
		"(&(!(cn=old*))(|(member={dn})(&(objectClass=posixGroup)(memberUid={login}))))": "(!(cn=old*))member={dn} " +
			"(objectClass=posixGroup)(!(cn=old*))memberUid={login}",
		"(member=uid={login},o=sample)":          "member=uid={login},o=sample",
		"(member:1.2.840.113556.1.4.1941:={dn})": "member={dn}",
		"(|(cn=everybody)(member={dn}))":         "",
		"(&(member={dn})(!(owner={dn})))":        "",
		"(description=*{login}*)":                "",
	} {
		var got []string
		rules, err := memberRules(filter)
		for _, rule := range rules {
			got = append(got, rule.conditions+rule.attribute+"="+rule.template)
		}
		if strings.Join(got, " ") != want || (err != nil) != (want == "") {
			t.Errorf("%s: got %q, %v", filter, got, err)
		}
	}
}

func TestWhichEntriesAreDisabled(t *testing.T) {
	for attribute, want := range map[string]bool{
		"userAccountControl=512": false, "userAccountControl=66050": true,
		"accountExpires=0": false, "accountExpires=9223372036854775807": false, "accountExpires=130000000000000000": true,
		"nsAccountLock=false": false, "nsaccountlock=TRUE": true,
		"pwdAccountLockedTime=20240101000000Z": false, "pwdAccountLockedTime=000001010000Z": true,
	} {
		name, value, _ := strings.Cut(attribute, "=")
		if isDisabled(ldap.NewEntry("uid=sample", map[string][]string{name: {value}})) != want {
			t.Errorf("%s: want %t", attribute, want)
		}
	}
}
