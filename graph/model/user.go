package model

import (
	"context"
	"maps"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/capability"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/store/paging"
)

// User joins a user's row to their facts.
type User struct {
	view  *RequestView
	row   *ent.User
	facts *snapshot.User
}

// User finds a user that the actor sees.
func (s *RequestView) User(ctx context.Context, id int) (*User, error) {
	if !s.Actor.SeesUser(id) {
		return nil, nil
	}
	row, err := s.row(ctx, id)
	if row == nil {
		return nil, err
	}
	return s.user(row), nil
}

func (s *RequestView) user(row *ent.User) *User {
	s.accounts.add(row.ID)
	s.contacts.add(row.CreatedBy)
	return &User{s, row, s.Actor.Snapshot.User(row.ID)}
}

// Users lists the users that the actor sees.
func (s *RequestView) Users(
	ctx context.Context, filter directory.UserFilter, by directory.UserOrder, direction directory.SortDirection, page paging.Request,
) (*UserConnection, error) {
	list, err := s.Directory.Users(ctx, s.Actor, filter, by, direction, page, columnsFor(ctx)...)
	return connect(list, err, s.user)
}

func (u *User) ID() string                    { return ids.User.Format(u.row.ID) }
func (u *User) Version() int                  { return u.row.Version }
func (u *User) Login() string                 { return u.row.Login }
func (u *User) Email() *string                { return text.Optional(u.row.Email) }
func (u *User) EmailVerified() bool           { return u.row.EmailVerified }
func (u *User) PendingEmail() *string         { return text.Optional(u.row.PendingEmail) }
func (u *User) FirstName() *string            { return text.Optional(u.row.FirstName) }
func (u *User) LastName() *string             { return text.Optional(u.row.LastName) }
func (u *User) DisplayName() string           { return directory.DetailsOf(u.row).DisplayName() }
func (u *User) Phone() *string                { return text.Optional(u.row.Phone) }
func (u *User) Locale() *string               { return text.Optional(u.row.Locale) }
func (u *User) TimeZone() *string             { return text.Optional(u.row.TimeZone) }
func (u *User) Status() snapshot.Status       { return u.facts.Status() }
func (u *User) BanReason() *string            { return text.Optional(u.row.BanReason) }
func (u *User) Service() bool                 { return u.facts.Service }
func (u *User) SuperAdmin() bool              { return u.facts.SuperAdmin }
func (u *User) MustChangePassword() bool      { return u.facts.MustChangePassword }
func (u *User) CreatedBy() *Contact           { return u.view.Contact(u.row.CreatedBy) }
func (u *User) CreatedAt() timestamp.Time     { return u.row.CreatedAt }
func (u *User) UpdatedAt() timestamp.Time     { return u.row.UpdatedAt }
func (u *User) DeletedAt() *timestamp.Time    { return u.row.DeletedAt.Optional() }
func (u *User) LastSignInAt() *timestamp.Time { return u.row.LastSignInAt.Optional() }
func (u *User) LastSeenAt() *timestamp.Time   { return u.row.LastSeenAt.Optional() }

func (u *User) ViewerCan() []capability.UserAction {
	return capability.AllowedOnUser(u.view.Actor, u.row.ID)
}
func (u *User) ManagedGroups() []*Group   { return visible(u.facts.Managed, u.view.Group) }
func (u *User) ReachableGroups() []*Group { return visible(u.facts.Reachable, u.view.Group) }

// Groups keeps the deleted groups of a deleted user, which are where a restore would look.
func (u *User) Groups() []*Group {
	return visible(u.facts.Memberships, func(m snapshot.Membership) *Group {
		group := u.view.Group(m.GroupID)
		if group == nil || !m.ActiveAt(u.view.Actor.Now) || group.facts.DeletedAt != 0 && !u.facts.Deleted {
			return nil
		}
		return group
	})
}

func (u *User) Memberships() []*Membership {
	member := &Contact{u.view, u.row.ID, u.row}
	return visible(u.facts.Memberships, func(m snapshot.Membership) *Membership { return u.view.membership(member, m) })
}

func (u *User) Roles() []*RoleAssignment {
	given := rights.AsHoldings(u.view.Actor.Snapshot, rights.Assignments(u.facts), 0)
	return visible(slices.DeleteFunc(given, func(h rights.Holding) bool { return h.Within != 0 }), u.view.roleAssignment)
}

func (u *User) DirectPermissions() []rights.PermissionGrant {
	return rights.List(u.view.Actor.Snapshot, u.facts.Permissions, true)
}

func (u *User) Permissions(within *string) ([]rights.PermissionGrant, error) {
	return u.view.Actor.PermissionsOf(u.facts, ids.Group.ParseOptional(within))
}

// Clearance is a user's clearance as it counts now.
type Clearance struct {
	Level, EffectiveLevel int
	Executive             bool
	ExpiresAt             *timestamp.Time
	HomeSite              *string
}

func (u *User) Clearance() *Clearance {
	c := u.facts.Clearance
	effective := u.view.Actor.RightsOf(u.facts).Clearance()
	return &Clearance{c.Level, effective, effective >= snapshot.ExecutiveClearance, c.ExpiresAt.Optional(), text.Optional(c.HomeSite)}
}

func (u *User) Profile() *Profile {
	return u.view.Profile(u.view.Actor.Snapshot.Profile(u.facts.ProfileID))
}

func (u *User) Modules() []*Module { return u.view.Modules(u.view.Actor.ModulesOf(u.facts)) }

func (u *User) ModuleOverrides() []*ModuleOverride {
	return visible(slices.Sorted(maps.Keys(u.facts.Overrides)), func(id int) *ModuleOverride {
		if module := u.view.liveModule(u.view.Actor.Snapshot.Module(id)); module != nil {
			return &ModuleOverride{module, u.facts.Overrides[id]}
		}
		return nil
	})
}

func (u *User) Attributes() rawjson.Value {
	return rawjson.Of(directory.LiveAttributes(u.view.Actor.Snapshot, u.row.Attributes))
}

func (u *User) Settings(ctx context.Context, module string, inherited *bool) (rawjson.Value, error) {
	snap := u.view.Actor.Snapshot
	found := u.view.liveModule(snap.ModuleByKey(module))
	if found == nil {
		return nil, nil
	}
	var merged rawjson.Object
	owners := []ids.Ref{ids.User.Ref(u.row.ID)}
	if inherited == nil || *inherited {
		merged = found.facts.DefaultSettings
		if profile := snap.Profile(u.facts.ProfileID); profile != nil && profile.DeletedAt == 0 {
			owners = slices.Insert(owners, 0, ids.Profile.Ref(profile.ID))
		}
	}
	for _, owner := range owners {
		layer, err := u.view.settingsOf(ctx, owner, found.facts.ID)
		if err != nil {
			return nil, err
		}
		merged = merged.Merge(layer)
	}
	return rawjson.Of(merged), nil
}

// UserPayload reads its user only if that field is selected, and after the change is committed: a
// failed read cannot make a change look undone.
type UserPayload struct {
	view   *RequestView
	userID int
}

// UserPayload reports a change to a user.
func (s *RequestView) UserPayload(userID int) *UserPayload { return &UserPayload{s, userID} }

func (p *UserPayload) User(ctx context.Context) (*User, error) {
	if onlyID := len(columnsFor(ctx)) == 1; onlyID && p.view.Actor.SeesUser(p.userID) {
		return p.view.user(&ent.User{ID: p.userID}), nil
	}
	return p.view.User(ctx, p.userID)
}
