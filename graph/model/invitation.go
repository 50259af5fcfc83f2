package model

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/paging"
)

// Invitation is a pending invitation by mail.
type Invitation struct {
	view *RequestView
	row  *ent.Invitation
}

// Invitation describes a row that the service has given to the actor.
func (s *RequestView) Invitation(row *ent.Invitation) *Invitation {
	if row == nil {
		return nil
	}
	s.contacts.add(row.InviterID)
	return &Invitation{s, row}
}

// Invitations lists those that the actor could have made.
func (s *RequestView) Invitations(ctx context.Context, groupID *string, page paging.Request) (*InvitationConnection, error) {
	list, err := s.Directory.Invitations(ctx, s.Actor, groupID, page)
	return connect(list, err, s.Invitation)
}

func (i *Invitation) ID() string                { return ids.Invitation.Format(i.row.ID) }
func (i *Invitation) Email() string             { return i.row.Email }
func (i *Invitation) Group() *Group             { return i.view.Group(i.row.GroupID) }
func (i *Invitation) InvitedBy() *Contact       { return i.view.Contact(i.row.InviterID) }
func (i *Invitation) ExpiresAt() timestamp.Time { return i.row.ExpiresAt }

func (i *Invitation) Roles() []*RoleAssignment {
	return visible(rights.AsHoldings(i.view.Actor.Snapshot, i.row.Roles, 0), i.view.roleAssignment)
}
