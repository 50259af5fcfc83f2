package idp

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/go-ldap/ldap/v3"

	"bailiwick/internal/base/apperr"
)

// This file reads a whole directory, for a synchronisation.

const (
	listTimeout, pageTimeout = 10 * time.Minute, time.Minute
	listPage                 = 500
	// maxListed bounds the entries of one search.
	maxListed = 200_000
)

// Listing is everybody whom the user filter finds. Their Groups are only those that a mapping names.
type Listing struct {
	Entries []Entry
	// Doubt, if set, says why somebody who is not among them may still exist.
	Doubt string
}

// Entry is one person in a directory. Problem is set in place of Person if it cannot be read as one.
type Entry struct {
	*Person
	DN         string
	IsDisabled bool
	Problem    error
}

func (d *directory) List(ctx context.Context) (*Listing, error) {
	ctx, cancel := context.WithTimeout(ctx, listTimeout)
	defer cancel()
	// A server that does not answer at all is given no longer than at a sign-in.
	connecting := time.AfterFunc(timeout, cancel)
	conn, err := d.connect(ctx)
	if connecting.Stop(); err != nil {
		return nil, unavailable(err)
	}
	conn.SetTimeout(pageTimeout)
	listing, err := d.listPeople(conn)
	if err == nil && len(d.mappings) > 0 {
		err = d.addGroups(conn, listing.Entries)
	}
	if err != nil {
		return nil, &apperr.Error{Code: apperr.Unavailable, Message: "The directory could not be read in full.", Cause: err}
	}
	return listing, nil
}

func (d *directory) listPeople(conn *ldap.Conn) (*Listing, error) {
	listing, holders := &Listing{}, map[string]string{}
	request := search(d.UserBase, strings.ReplaceAll(d.UserFilter, "{login}", "*"), d.personAttributes()...)
	referred, err := searchAll(conn, request, func(found *ldap.Entry) error {
		// In Active Directory these have a sAMAccountName too.
		if slices.ContainsFunc(found.GetEqualFoldAttributeValues("objectClass"), func(c string) bool { return c == "group" || c == "computer" }) {
			return nil
		}
		entry := Entry{DN: found.DN, IsDisabled: isDisabled(found)}
		if entry.Person, entry.Problem = d.person(found); entry.Problem != nil {
			listing.Doubt = "some entries cannot be read"
		} else if other, isTaken := holders[entry.Subject]; isTaken {
			return fmt.Errorf("%.200s and %.200s have the same %s", other, found.DN, d.IDAttribute)
		} else {
			holders[entry.Subject] = found.DN
		}
		listing.Entries = append(listing.Entries, entry)
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("searching the user-base %s: %w", d.UserBase, err)
	}
	if len(referred) > 0 {
		listing.Doubt = fmt.Sprintf("the directory refers to another server for %.200s", referred[0])
	}
	return listing, nil
}

// searchAll visits each entry, page by page, and returns the branches that are on other servers. Unlike go-ldap's paging, it
// does not take a later page without the paging control for the last.
func searchAll(conn ldap.Client, request *ldap.SearchRequest, visit func(*ldap.Entry) error) (referred []string, err error) {
	paging := ldap.NewControlPaging(listPage)
	request.Controls = []ldap.Control{paging}
	for count := 0; ; {
		page, err := conn.Search(request)
		if err != nil {
			return nil, err
		}
		if count += len(page.Entries) + len(page.Referrals); count > maxListed {
			return nil, fmt.Errorf("there are more than %d entries", maxListed)
		}
		for _, entry := range page.Entries {
			if err := visit(entry); err != nil {
				return nil, err
			}
		}
		referred = append(referred, referredBranches(page.Referrals)...)
		next, isPaged := ldap.FindControl(page.Controls, ldap.ControlTypePaging).(*ldap.ControlPaging)
		switch {
		case !isPaged && len(paging.Cookie) > 0:
			return nil, errors.New("the server stopped paging before the last page")
		case !isPaged || len(next.Cookie) == 0:
			return referred, nil
		}
		paging.SetCookie(next.Cookie)
	}
}

// referredBranches leaves out the partitions to which every Active Directory refers, and which hold no people.
func referredBranches(referrals []string) (branches []string) {
	for _, branch := range referrals {
		if address, err := url.Parse(branch); err == nil && len(address.Path) > 1 {
			branch = address.Path[1:]
		}
		first, _, _ := strings.Cut(strings.ToLower(branch), ",")
		if !slices.Contains([]string{"cn=configuration", "dc=domaindnszones", "dc=forestdnszones"}, first) {
			branches = append(branches, branch)
		}
	}
	return branches
}
