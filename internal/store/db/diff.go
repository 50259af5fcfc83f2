package db

import (
	"cmp"
	"maps"
	"slices"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
)

// Delta is one thing before and after a change. Before is nil for a creation, and After for a deletion.
type Delta[T any] struct{ Before, After *T }

// Diff is the rows that a change creates, alters and deletes. Each thing is in it at most once.
type Diff struct {
	Facts    Facts
	Personal PersonalData
}

// Facts is the part of a Diff that moves the snapshot. It holds no personal data, so it may be kept
// after a person is erased.
type Facts struct {
	Users     []Delta[snapshot.User]
	Groups    []Delta[snapshot.Group]
	Roles     []Delta[snapshot.Role]
	Profiles  []Delta[snapshot.Profile]
	Modules   []Delta[snapshot.Module]
	Resources []Delta[Resource]
	// System has at most one item.
	System []Delta[snapshot.System]
}

// PersonalData is the part of a Diff that only SQL holds, and that erasing a user removes.
type PersonalData struct {
	Accounts []Delta[Account]
	// Edits says, by user, how far their version moves. A creation is the first edit.
	Edits     map[int]int
	Settings  []Delta[Settings]
	Passwords []Password
}

// Resource is a whole resource: its facts, and the text that stays in SQL.
type Resource struct {
	snapshot.Resource
	Title, URL string
	Version    int
}

// Settings is one module's settings for one user or profile.
type Settings struct {
	SettingsKey
	Content rawjson.Object
}

// SettingsKey says whose settings they are.
type SettingsKey struct {
	Owner    ids.Ref
	ModuleID int
}

// Password is a user's new password hash, and the clearance that the password is strong enough for.
type Password struct {
	UserID    int
	Hash      string `json:"-"`
	Clearance int
}

// Update returns what moves a snapshot from before the change to after it.
func (f Facts) Update() (u snapshot.Update) {
	for _, user := range f.Users {
		if user.After != nil {
			u.Users = append(u.Users, user.After)
		} else {
			u.ErasedUsers = append(u.ErasedUsers, user.Before.ID)
		}
	}
	u.Groups = afterByID(f.Groups, func(g *snapshot.Group) int { return g.ID })
	u.Roles = afterByID(f.Roles, func(r *snapshot.Role) int { return r.ID })
	u.Profiles = afterByID(f.Profiles, func(p *snapshot.Profile) int { return p.ID })
	u.Modules = afterByID(f.Modules, func(m *snapshot.Module) int { return m.ID })
	if len(f.Resources) > 0 {
		u.Resources = append(u.Resources, sliceutil.Map(f.Resources, func(r Delta[Resource]) snapshot.Resource {
			if r.After == nil {
				return snapshot.Resource{ID: r.Before.ID}
			}
			return r.After.Resource
		}))
	}
	for _, system := range f.System {
		u.System = system.After
	}
	return u
}

func afterByID[T any](deltas []Delta[T], idOf func(*T) int) map[int]*T {
	if len(deltas) == 0 {
		return nil
	}
	after := make(map[int]*T, len(deltas))
	for _, delta := range deltas {
		after[idOf(cmp.Or(delta.After, delta.Before))] = delta.After
	}
	return after
}

// touchedBy lists the facts that other nodes must read again after an update.
func touchedBy(u snapshot.Update) touched {
	t := touched{
		ids.User:  append(sliceutil.Map(u.Users, func(user *snapshot.User) int { return user.ID }), u.ErasedUsers...),
		ids.Group: slices.Collect(maps.Keys(u.Groups)), ids.Profile: slices.Collect(maps.Keys(u.Profiles)),
		ids.Role: slices.Collect(maps.Keys(u.Roles)), ids.Module: slices.Collect(maps.Keys(u.Modules)),
	}
	for _, batch := range u.Resources {
		t[ids.Resource] = append(t[ids.Resource], sliceutil.Map(batch, func(r snapshot.Resource) int { return int(r.ID) })...)
	}
	if u.System != nil {
		t[ids.System] = []int{1}
	}
	maps.DeleteFunc(t, func(_ ids.Kind, rows []int) bool { return len(rows) == 0 })
	return t
}
