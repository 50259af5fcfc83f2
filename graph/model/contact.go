package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

// erasedName stands in for somebody who was erased while the answer was being put together.
const erasedName = "(erased)"

// Contact is a person's name. Its row is read only when a field needs it.
type Contact struct {
	view   *RequestView
	userID int
	row    *ent.User
}

// Contact finds a person whose name the actor may know.
func (s *RequestView) Contact(userID int) *Contact {
	if !s.Actor.SeesContact(userID) {
		return nil
	}
	return &Contact{view: s, userID: userID}
}

// Contacts lists the people in a set that the policy gave.
func (s *RequestView) Contacts(set *snapshot.IDSet, search *string, page paging.Request) (*ContactConnection, error) {
	list, err := s.Directory.Contacts(set, search, page)
	return connect(list, err, s.listedContact)
}

func (s *RequestView) listedContact(row *ent.User) *Contact {
	s.accounts.add(row.ID)
	s.contacts.add(row.CreatedBy)
	return &Contact{s, row.ID, row}
}

func (c *Contact) ID() string     { return ids.Contact.Format(c.userID) }
func (c *Contact) UserID() string { return ids.User.Format(c.userID) }

func (c *Contact) DisplayName(ctx context.Context) (name string, err error) {
	row := c.row
	if row == nil {
		if row, err = c.view.row(ctx, c.userID); row == nil {
			return erasedName, err
		}
	}
	return directory.DetailsOf(row).DisplayName(), nil
}

func (c *Contact) User(ctx context.Context) (*User, error) {
	if c.row != nil && c.view.Actor.SeesUser(c.userID) {
		return c.view.user(c.row), nil
	}
	return c.view.User(ctx, c.userID)
}
