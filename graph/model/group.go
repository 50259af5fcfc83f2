package model

import (
	"context"

	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

// Group comes straight from the snapshot.
type Group struct {
	view  *RequestView
	facts *snapshot.Group
}

// Group finds a group that the actor sees.
func (s *RequestView) Group(id int) *Group {
	if !s.Actor.SeesGroup(id) {
		return nil
	}
	return s.group(s.Actor.Snapshot.Group(id))
}

func (s *RequestView) group(facts *snapshot.Group) *Group {
	s.contacts.add(facts.CreatedBy)
	s.groups.add(facts.ID)
	return &Group{s, facts}
}

// Groups lists the groups that the actor sees.
func (s *RequestView) Groups(ctx context.Context, filter directory.GroupFilter, page paging.Request) (*GroupConnection, error) {
	list, err := s.Directory.Groups(ctx, s.Actor, filter, page)
	return connect(list, err, s.group)
}

// JoinableGroups lists the groups that the actor may join, or ask to.
func (s *RequestView) JoinableGroups(ctx context.Context, search *string, page paging.Request) (*GroupConnection, error) {
	list, err := s.Directory.JoinableGroups(ctx, s.Actor, search, page)
	return connect(list, err, s.group)
}

func (g *Group) ID() string                      { return ids.Group.Format(g.facts.ID) }
func (g *Group) Version() int                    { return g.facts.Version }
func (g *Group) Name() string                    { return g.facts.Name }
func (g *Group) Description() *string            { return text.Optional(g.facts.Description) }
func (g *Group) Parent() *Group                  { return g.view.Group(g.facts.ParentID) }
func (g *Group) IsDefault() bool                 { return g.facts.ID == g.view.Actor.Snapshot.System.DefaultGroupID }
func (g *Group) GivesReach() bool                { return g.facts.GivesReach }
func (g *Group) AutoJoin() bool                  { return g.facts.AutoJoin }
func (g *Group) Private() bool                   { return g.facts.Private }
func (g *Group) HomepagePublic() bool            { return g.facts.HomepagePublic }
func (g *Group) MembersCanEdit() bool            { return g.facts.MembersCanEdit }
func (g *Group) FeedEnabled() bool               { return g.facts.FeedEnabled }
func (g *Group) JoinPolicy() snapshot.JoinPolicy { return g.facts.JoinPolicy }
func (g *Group) CreatedBy() *Contact             { return g.view.Contact(g.facts.CreatedBy) }
func (g *Group) CreatedAt() timestamp.Time       { return g.facts.CreatedAt }
func (g *Group) DeletedAt() *timestamp.Time      { return g.facts.DeletedAt.Optional() }

func (g *Group) ViewerCan() []capability.GroupAction {
	return capability.AllowedOnGroup(g.view.Actor, g.facts.ID)
}

func (g *Group) Ancestors() []*Group {
	return visible(g.view.Actor.Snapshot.Ancestors(g.facts), func(above *snapshot.Group) *Group { return g.view.Group(above.ID) })
}

func (g *Group) ViewerMembership() *Membership {
	return g.view.Membership(g.view.Actor.Caller.UserID, g.facts.ID)
}

func (g *Group) FeedURL(ctx context.Context) (*string, error) {
	own, err := g.view.row(ctx, g.view.Actor.Caller.UserID)
	return text.Optional(g.view.Content.FeedURL(g.view.Actor, g.facts, own)), err
}

// Membership finds a membership that has not expired, if the actor may know of it.
func (s *RequestView) Membership(userID, groupID int) *Membership {
	user := s.Actor.Snapshot.User(userID)
	if user == nil {
		return nil
	}
	m, isMember := user.Membership(groupID)
	if !isMember || !m.ExpiresAt.Outlasts(s.Actor.Now) || !s.Actor.SeesMembership(user, m) {
		return nil
	}
	return s.membership(s.Contact(userID), m)
}

// Membership is a user's place in a group.
type Membership struct {
	ID           string
	Group        *Group
	Member       *Contact
	Kind         snapshot.MembershipKind
	State        snapshot.MembershipState
	ExpiresAt    *timestamp.Time
	PendingSince *timestamp.Time
}

func (m *Membership) LastInScope() bool {
	return m.Member != nil && m.Group.view.Actor.SeesUserOnlyThrough(m.Member.userID, m.Group.facts.ID)
}

// JoinRequests lists the requests to join the groups that the actor manages.
func (s *RequestView) JoinRequests(page paging.Request) (*MembershipConnection, error) {
	list, err := s.Directory.JoinRequests(s.Actor, page)
	return connect(list, err, func(r policy.JoinRequest) *Membership {
		s.contacts.add(r.UserID)
		return s.membership(s.Contact(r.UserID), r.Membership)
	})
}

func (s *RequestView) membership(member *Contact, m snapshot.Membership) *Membership {
	group := s.Group(m.GroupID)
	if group == nil {
		return nil
	}
	if m.Kind == snapshot.Guest && member != nil {
		s.guests.add(member.userID)
	}
	return &Membership{ids.Membership.Format(m.ID), group, member, m.Kind, m.State, m.ExpiresAt.Optional(), m.PendingSince.Optional()}
}
