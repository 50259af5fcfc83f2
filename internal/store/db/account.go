package db

import (
	"strings"

	"bailiwick/ent"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// Details is the text that describes a person. The empty string means "none".
type Details struct {
	Login, Email, FirstName, LastName, Phone, Locale, TimeZone string
}

// DetailsOf reads the details from a row.
func DetailsOf(row *ent.User) Details {
	return Details{row.Login, row.Email, row.FirstName, row.LastName, row.Phone, row.Locale, row.TimeZone}
}

// DisplayName is the person's name, or failing that their login.
func (d Details) DisplayName() string {
	if name := strings.TrimSpace(d.FirstName + " " + d.LastName); name != "" {
		return name
	}
	return d.Login
}

func (d Details) names() [4]string { return [...]string{d.Login, d.Email, d.FirstName, d.LastName} }

func (d Details) searchText() string {
	return text.SearchKey(d.Login) + "\n" + text.SearchKey(d.Email) + "\n" + text.SearchKey(d.DisplayName())
}

// Account is what is stored of a user beside their facts in the snapshot.
type Account struct {
	ID int
	// Version is as it was read. PersonalData.Edits moves it.
	Version int
	Details
	EmailVerified bool
	PendingEmail  string
	// These have the tenant whose provider is behind each address, or zero. The write path sets them.
	EmailBoundTo, PendingEmailBoundTo int
	Attributes                        rawjson.Object
	BanReason                         string
	// Invited marks an account that has no password yet, and may choose one through a link.
	Invited   bool
	CreatedBy int
	CreatedAt timestamp.Time
	// KeptID is the id that an imported user had before, by which applications know them. It never changes.
	KeptID string
}

// AccountOf reads the account from a row.
func AccountOf(row *ent.User) Account {
	return Account{
		ID: row.ID, Version: row.Version, Details: DetailsOf(row), EmailVerified: row.EmailVerified, PendingEmail: row.PendingEmail,
		Attributes: row.Attributes, BanReason: row.BanReason, Invited: row.Invited, CreatedBy: row.CreatedBy, CreatedAt: row.CreatedAt,
		KeptID:       row.KeptID,
		EmailBoundTo: row.EmailBoundTo, PendingEmailBoundTo: row.PendingEmailBoundTo,
	}
}
