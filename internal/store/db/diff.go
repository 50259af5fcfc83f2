package db

import (
	"cmp"
	"maps"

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

// IsEmpty reports whether the diff changes nothing.
func (d Diff) IsEmpty() bool {
	p := d.Personal
	return len(p.Edits)+len(p.Accounts)+len(p.Settings)+len(p.Passwords) == 0 && len(touchedBy(d.Facts.Update())) == 0
}

// MoveUsers moves each user for whom to returns a diff into that, but for their settings. A copy of d is left as it was.
func (d *Diff) MoveUsers(to func(userID int) *Diff) {
	users, personal := d.Facts.Users, d.Personal
	d.Facts.Users, d.Personal = nil, PersonalData{Settings: personal.Settings}
	placeOf := func(userID int) *Diff { return cmp.Or(to(userID), d) }
	for _, user := range users {
		facts := &placeOf(cmp.Or(user.After, user.Before).ID).Facts
		facts.Users = append(facts.Users, user)
	}
	for id, edits := range personal.Edits {
		p := &placeOf(id).Personal
		if p.Edits == nil {
			p.Edits = map[int]int{}
		}
		p.Edits[id] = edits
	}
	for _, account := range personal.Accounts {
		p := &placeOf(account.After.ID).Personal
		p.Accounts = append(p.Accounts, account)
	}
	for _, password := range personal.Passwords {
		p := &placeOf(password.UserID).Personal
		p.Passwords = append(p.Passwords, password)
	}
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
	// BoundTo is the tenant whose provider is behind the password, or zero.
	BoundTo int
}

// Compact drops the deltas of what was created and then deleted.
func (f *Facts) Compact() {
	dropEmpty(&f.Users)
	dropEmpty(&f.Resources)
	for _, e := range entities {
		e.compact(f)
	}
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
	for _, e := range entities {
		e.addToUpdate(&f, &u)
	}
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

// touchedBy lists the facts that other nodes must read again after an update.
func touchedBy(u snapshot.Update) touched {
	t := touched{ids.User: append(sliceutil.Map(u.Users, func(user *snapshot.User) int { return user.ID }), u.ErasedUsers...)}
	for _, e := range entities {
		e.addToTouched(&u, t)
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
