package db

import (
	"bailiwick/ent"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
)

// This file has all that the store knows of each plain entity: one with a single table, which the
// snapshot holds whole. Users and resources are many, and have files of their own.

// Facts is the part of a Diff that moves the snapshot. It holds no personal data, so it may be kept
// after a person is erased.
type Facts struct {
	Users     []Delta[snapshot.User]
	Groups    []Delta[snapshot.Group]
	Roles     []Delta[snapshot.Role]
	Profiles  []Delta[snapshot.Profile]
	Modules   []Delta[snapshot.Module]
	Providers []Delta[snapshot.StoredProvider]
	Domains   []Delta[snapshot.Domain]
	Resources []Delta[Resource]
	// System has at most one item.
	System []Delta[snapshot.System]
}

// entities has a table before those that refer to it.
var entities = []entity{
	table[snapshot.Module, *ent.Module]{
		kind: ids.Module, id: func(m *snapshot.Module) int { return m.ID }, row: moduleRow, fact: moduleFact,
		deltas: func(f *Facts) *[]Delta[snapshot.Module] { return &f.Modules },
		update: func(u *snapshot.Update) *map[int]*snapshot.Module { return &u.Modules },
		query:  func(c *ent.Client, which condition) reader[*ent.Module] { return c.Module.Query().Where(which).All },
	},
	table[snapshot.Role, *ent.Role]{
		kind: ids.Role, id: func(r *snapshot.Role) int { return r.ID }, row: roleRow, fact: roleFact,
		deltas: func(f *Facts) *[]Delta[snapshot.Role] { return &f.Roles },
		update: func(u *snapshot.Update) *map[int]*snapshot.Role { return &u.Roles },
		query:  func(c *ent.Client, which condition) reader[*ent.Role] { return c.Role.Query().Where(which).All },
	},
	table[snapshot.Profile, *ent.Profile]{
		kind: ids.Profile, id: func(p *snapshot.Profile) int { return p.ID }, row: profileRow, fact: profileFact,
		deltas: func(f *Facts) *[]Delta[snapshot.Profile] { return &f.Profiles },
		update: func(u *snapshot.Update) *map[int]*snapshot.Profile { return &u.Profiles },
		query:  func(c *ent.Client, which condition) reader[*ent.Profile] { return c.Profile.Query().Where(which).All },
	},
	table[snapshot.Group, *ent.Group]{
		kind: ids.Group, id: func(g *snapshot.Group) int { return g.ID }, row: groupRow, fact: groupFact, order: parentsFirst,
		deltas: func(f *Facts) *[]Delta[snapshot.Group] { return &f.Groups },
		update: func(u *snapshot.Update) *map[int]*snapshot.Group { return &u.Groups },
		query:  func(c *ent.Client, which condition) reader[*ent.Group] { return c.Group.Query().Where(which).All },
	},
	table[snapshot.StoredProvider, *ent.Provider]{
		kind: ids.Provider, id: func(p *snapshot.StoredProvider) int { return p.ID }, row: providerRow, fact: providerFact,
		deltas: func(f *Facts) *[]Delta[snapshot.StoredProvider] { return &f.Providers },
		update: func(u *snapshot.Update) *map[int]*snapshot.StoredProvider { return &u.Providers },
		query:  func(c *ent.Client, which condition) reader[*ent.Provider] { return c.Provider.Query().Where(which).All },
	},
	table[snapshot.Domain, *ent.Domain]{
		kind: ids.Domain, id: func(d *snapshot.Domain) int { return d.ID }, row: domainRow, fact: domainFact,
		deltas: func(f *Facts) *[]Delta[snapshot.Domain] { return &f.Domains },
		update: func(u *snapshot.Update) *map[int]*snapshot.Domain { return &u.Domains },
		query:  func(c *ent.Client, which condition) reader[*ent.Domain] { return c.Domain.Query().Where(which).All },
	},
}

func groupRow(g *snapshot.Group) row {
	return row{
		{"id", g.ID}, {"version", g.Version}, {"parent_id", orNull(g.ParentID)}, {"name", g.Name}, {"description", g.Description},
		{"gives_reach", g.GivesReach}, {"join_policy", g.JoinPolicy}, {"auto_join", g.AutoJoin}, {"private", g.Private},
		{"homepage_public", g.HomepagePublic}, {"members_can_edit", g.MembersCanEdit}, {"feed_enabled", g.FeedEnabled},
		{"created_by", g.CreatedBy}, {"created_at", g.CreatedAt}, {"deleted_at", g.DeletedAt}, {"deleted_with", g.DeletedWith},
		{"is_tenant", g.IsTenant}, {"suspended", g.Suspended}, {"profile_id", g.ProfileID}, {"roles", jsonText(g.Roles)}, {"erased", g.Erased},
		{"origin", g.Origin}, {"second_factor", g.SignIn.SecondFactor}, {"provider_only", g.SignIn.ProviderOnly},
	}
}

func groupFact(row *ent.Group) *snapshot.Group {
	return &snapshot.Group{
		ID: row.ID, Version: row.Version, ParentID: row.ParentID, Name: row.Name, NameKey: text.Fold(row.Name),
		SearchKey:   text.SearchKey(row.Name),
		Description: row.Description, CreatedBy: row.CreatedBy, CreatedAt: row.CreatedAt,
		DeletedAt: row.DeletedAt, DeletedWith: row.DeletedWith, Erased: row.Erased, Roles: row.Roles, Origin: row.Origin,
		Tenancy: snapshot.Tenancy{
			IsTenant: row.IsTenant, Suspended: row.Suspended, ProfileID: row.ProfileID,
			SignIn: snapshot.SignInPolicy{SecondFactor: snapshot.SecondFactorPolicy(row.SecondFactor), ProviderOnly: row.ProviderOnly},
		},
		GroupSettings: snapshot.GroupSettings{
			JoinPolicy: row.JoinPolicy, GivesReach: row.GivesReach, AutoJoin: row.AutoJoin, Private: row.Private,
			HomepagePublic: row.HomepagePublic, MembersCanEdit: row.MembersCanEdit, FeedEnabled: row.FeedEnabled,
		},
	}
}

func roleRow(r *snapshot.Role) row {
	return row{
		{"id", r.ID}, {"version", r.Version}, {"key", r.Key}, {"name", r.Name}, {"description", r.Description},
		{"module_id", r.ModuleID}, {"permissions", jsonText(r.Permissions)}, {"protections", r.Protections},
		{"owner_id", r.OwnerID}, {"deleted", r.Deleted},
		{"origin_realm", r.Origin.Realm}, {"origin_client", r.Origin.Client}, {"origin_name", r.Origin.Name},
	}
}

func roleFact(row *ent.Role) *snapshot.Role {
	return &snapshot.Role{
		ID: row.ID, Version: row.Version, Key: row.Key, Name: row.Name, Description: row.Description,
		ModuleID: row.ModuleID, Permissions: row.Permissions, Protections: row.Protections, OwnerID: row.OwnerID, Deleted: row.Deleted,
		Origin: snapshot.RoleOrigin{Realm: row.OriginRealm, Client: row.OriginClient, Name: row.OriginName},
	}
}

func profileRow(p *snapshot.Profile) row {
	return row{
		{"id", p.ID}, {"version", p.Version}, {"name", p.Name}, {"description", p.Description},
		{"modules", jsonText(p.Modules)}, {"deleted_at", p.DeletedAt},
	}
}

func profileFact(row *ent.Profile) *snapshot.Profile {
	return &snapshot.Profile{
		ID: row.ID, Version: row.Version, Name: row.Name, Description: row.Description, Modules: row.Modules,
		DeletedAt: row.DeletedAt,
	}
}

func moduleRow(m *snapshot.Module) row {
	return row{
		{"id", m.ID}, {"key", m.Key}, {"name", m.Name}, {"description", m.Description}, {"url", m.URL},
		{"declarations", jsonText(m.Declarations)}, {"deleted_at", m.DeletedAt},
	}
}

func moduleFact(row *ent.Module) *snapshot.Module {
	return &snapshot.Module{
		ID: row.ID, Key: row.Key, Name: row.Name, Description: row.Description, URL: row.URL,
		DeletedAt: row.DeletedAt, Declarations: row.Declarations,
	}
}

func providerRow(p *snapshot.StoredProvider) row {
	return row{
		{"id", p.ID}, {"version", p.Version}, {"key", p.Key}, {"tenant_id", p.TenantID}, {"kind", p.Kind},
		{"service_user_id", p.ServiceUserID}, {"settings", jsonText(p.ProviderSettings)},
	}
}

func providerFact(row *ent.Provider) *snapshot.StoredProvider {
	return &snapshot.StoredProvider{
		ID: row.ID, Version: row.Version, Key: row.Key, TenantID: row.TenantID, Kind: row.Kind,
		ServiceUserID: row.ServiceUserID, ProviderSettings: row.Settings,
	}
}

func domainRow(d *snapshot.Domain) row {
	return row{{"id", d.ID}, {"tenant_id", d.TenantID}, {"name", d.Name}, {"challenge", d.Challenge}, {"proved", d.Proved}}
}

func domainFact(row *ent.Domain) *snapshot.Domain {
	return &snapshot.Domain{ID: row.ID, TenantID: row.TenantID, Name: row.Name, Challenge: row.Challenge, Proved: row.Proved}
}

// parentsFirst orders groups so that each comes after its parent, which SQLite checks row by row.
func parentsFirst(groups []Delta[snapshot.Group]) (ordered []Delta[snapshot.Group]) {
	waiting := map[int]Delta[snapshot.Group]{}
	for _, g := range groups {
		waiting[g.After.ID] = g
	}
	var place func(id int)
	place = func(id int) {
		if g, waits := waiting[id]; waits {
			delete(waiting, id)
			place(g.After.ParentID)
			ordered = append(ordered, g)
		}
	}
	for _, g := range groups {
		place(g.After.ID)
	}
	return ordered
}
