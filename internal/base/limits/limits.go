// Package limits holds the size limits. The struct tags make each one a setting.
package limits

import (
	"slices"
	"time"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/text"
)

// Limits bounds what one caller can make the server do or keep.
type Limits struct {
	MaxBodyBytes             int           `default:"1048576" help:"Largest request body."`
	MaxUploadBytes           int           `default:"104857600" help:"Largest file to import or apply, also once it is unpacked."`
	MaxImportRows            int           `default:"500000" help:"Most rows in one import."`
	MaxRealmBytes            int           `default:"1073741824" help:"Largest Keycloak export to import, over all its files."`
	MaxQueryDepth            int           `default:"15" help:"Deepest nesting of fields in a query."`
	MaxQueryFields           int           `default:"3000" help:"Most fields and fragment spreads written in one query."`
	MaxQueryCost             int           `default:"250000" help:"Most values that one query may ask for, counting page sizes and aliases."`
	MaxWorkTime              time.Duration `default:"10s" help:"Most time that one request may spend on lists and counts."`
	MaxAnonymousWorkTime     time.Duration `default:"400ms" help:"The same for a caller who is not signed in."`
	MaxPageSize              int           `default:"500" help:"Most items on a page."`
	MaxIDs                   int           `name:"max-ids" default:"1000" help:"Most ids or keys in one call."`
	MaxListItems             int           `default:"5000" help:"Most items of a plain list: roles, profiles, modules, a user's groups or tokens."`
	MaxSettingsBytes         int           `default:"65536" help:"Largest settings of one module for one user or profile."`
	MaxInvitationsPerInviter int           `default:"200" help:"Most invitations by mail that one user sends in an hour."`
	MaxInvitationsPerTenant  int           `default:"1000" help:"The same for all invitations into one tenant, or outside tenants."`
	MaxNameLength            int           `default:"255" help:"Most characters in a name, login or e-mail address."`
}

// Exceeded is the error for passing the limit that setting controls.
func Exceeded(field, what, setting string, limit int) error {
	return apperr.New(apperr.TooLarge, field, "%s is over the limit of %d (%s).", what, limit, setting)
}

// Work returns the limit on the work of one request by a user, who is zero if they are not signed in.
func (l Limits) Work(userID int) budget.Limit {
	if userID == 0 {
		return budget.Limit{Time: l.MaxAnonymousWorkTime, Setting: "max-anonymous-work-time"}
	}
	return budget.Limit{Time: l.MaxWorkTime, Setting: "max-work-time"}
}

// UploadExceeded is the error for a file of which what is too large.
func (l Limits) UploadExceeded(what string) error {
	return Exceeded("file", what, "max-upload-bytes", l.MaxUploadBytes)
}

// RowsExceeded is the error for a file with too many rows.
func (l Limits) RowsExceeded() error {
	return Exceeded("file", "The number of rows", "max-import-rows", l.MaxImportRows)
}

// IDs checks the number of ids or keys sent in field.
func (l Limits) IDs(field string, count int) error {
	if count > l.MaxIDs {
		return Exceeded(field, "The number of items in one call", "max-ids", l.MaxIDs)
	}
	return nil
}

// List checks the length that a plain list of what would reach.
func (l Limits) List(field, what string, length int) error {
	if length > l.MaxListItems {
		return Exceeded(field, "The number of "+what, "max-list-items", l.MaxListItems)
	}
	return nil
}

// Settings checks the encoded size of a settings or attributes object.
func (l Limits) Settings(field string, size int) error {
	if size > l.MaxSettingsBytes {
		return Exceeded(field, "The size of these values in bytes", "max-settings-bytes", l.MaxSettingsBytes)
	}
	return nil
}

// Text starts checking the text fields of one input.
func (l Limits) Text() *text.Checker { return &text.Checker{MaxLength: l.MaxNameLength} }

// AddRemove checks the two lists of a change.
func (l Limits) AddRemove(add, remove []string) error {
	if err := l.IDs("add", len(add)+len(remove)); err != nil {
		return err
	}
	if slices.ContainsFunc(add, func(item string) bool { return slices.Contains(remove, item) }) {
		return apperr.Invalidf("remove", "The same item cannot be both added and removed.")
	}
	return nil
}
