package idp

import (
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/go-ldap/ldap/v3"
)

// This file works out who an entry is.

const (
	// accountDisabled is a bit of Active Directory's userAccountControl.
	accountDisabled = 2
	// Active Directory counts time in ten millionths of a second since 1601.
	ticksPerSecond, secondsBefore1970 = 10_000_000, 11_644_473_600
	// lockedForGood is the pwdAccountLockedTime that an administrator sets, and that wrong passwords do not.
	lockedForGood = "000001010000Z"
)

func (d *directory) personAttributes() []string {
	return []string{
		d.IDAttribute, d.LoginAttribute, d.EmailAttribute, "givenName", "sn", "objectClass",
		"userAccountControl", "accountExpires", "nsAccountLock", "pwdAccountLockedTime",
	}
}

// person leaves out the groups.
func (d *directory) person(entry *ldap.Entry) (*Person, error) {
	text := entry.GetEqualFoldAttributeValue
	subject := subjectOf(d.IDAttribute, entry.GetEqualFoldRawAttributeValue(d.IDAttribute))
	if subject == "" {
		return nil, fmt.Errorf("the entry has no %s; set id-attribute", d.IDAttribute)
	} else if text(d.LoginAttribute) == "" && strings.Contains(d.GroupFilter, "{login}") {
		return nil, fmt.Errorf("the entry has no %s for the group-filter; set login-attribute", d.LoginAttribute)
	}
	return &Person{
		Issuer: d.issuer, Subject: subject, ExternalID: subject, Login: text(d.LoginAttribute),
		FirstName: text("givenName"), LastName: text("sn"),
		// A directory's administrators keep its addresses, so it stands behind them.
		Email: text(d.EmailAttribute), EmailVerified: true,
	}, nil
}

// subjectOf writes a binary id, such as Active Directory's objectGUID, in hexadecimal.
func subjectOf(attribute string, id []byte) string {
	if strings.EqualFold(attribute, "objectGUID") || !utf8.Valid(id) || strings.ContainsFunc(string(id), unicode.IsControl) {
		return hex.EncodeToString(id)
	}
	return string(id)
}

// isDisabled knows the ways of Active Directory, of 389 Directory Server and FreeIPA, and of OpenLDAP's password policy.
func isDisabled(entry *ldap.Entry) bool {
	text := entry.GetEqualFoldAttributeValue
	// An attribute that is missing reads as zero, which means enabled, and never.
	flags, _ := strconv.ParseInt(text("userAccountControl"), 10, 64)
	expires, _ := strconv.ParseInt(text("accountExpires"), 10, 64)
	return flags&accountDisabled != 0 || expires > 0 && expires/ticksPerSecond-secondsBefore1970 <= time.Now().Unix() ||
		isTrue(text("nsAccountLock")) || text("pwdAccountLockedTime") == lockedForGood
}

func claimsOf(entry *ldap.Entry) map[string]any {
	claims := map[string]any{"dn": entry.DN}
	for _, attribute := range entry.Attributes {
		var values []string
		for _, value := range attribute.ByteValues {
			values = append(values, subjectOf(attribute.Name, value))
		}
		claims[attribute.Name] = claimOf(values)
	}
	return claims
}
