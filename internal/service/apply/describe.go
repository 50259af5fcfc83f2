package apply

import (
	"context"
	"io"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/setting"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/yamlfile"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/store/db"
)

// Export writes all of the configuration that the actor sees, with every value spelled out.
func Export(ctx context.Context, client *ent.Client, actor *policy.Actor, out io.Writer) error {
	if err := actor.AdmitList(); err != nil {
		return err
	}
	settings, err := db.ReadSettings(ctx, client, setting.OwnerKind(ids.Profile))
	if err != nil {
		return err
	}
	file := describe(actor, settings)
	for i, g := range file.Groups {
		// Elsewhere, this group has its first name, and no other could take its place.
		if g.id == snapshot.AdministratorsID && g.Path != "Administrators" {
			file.Groups[i].Was = new("#" + ids.Group.Format(g.id))
		}
	}
	return yamlfile.Write(out, file)
}

// profileSettings is the settings of all profiles.
type profileSettings = map[db.SettingsKey]rawjson.Object

func describe(actor *policy.Actor, settings profileSettings) (file *File) {
	paths := grouppath.New(actor)
	file = &File{System: describeSystem(actor, paths), Protections: describeProtections(actor), Modules: []module{}, Groups: []group{}}
	for _, m := range actor.Modules(false) {
		if !m.BuiltIn() {
			file.Modules = append(file.Modules, describeModule(m))
		}
	}
	for _, r := range rolesOf(actor, 0) {
		file.Roles = append(file.Roles, describeRole(actor, r))
	}
	for _, g := range actor.Groups(policy.GroupFilter{Deleted: new(false)}) {
		file.Groups = append(file.Groups, describeTenancy(actor, paths, describeGroup(g, paths.Path(g.ID))))
	}
	sortAsTree(file.Groups)
	file.Profiles = describeProfiles(actor, settings)
	return file
}

// sortAsTree keeps each group together with all that is below it.
func sortAsTree(groups []group) {
	keys := make(map[int]string, len(groups))
	for _, g := range groups {
		keys[g.id] = strings.Join(grouppath.Split(text.Fold(g.Path), '/'), "\x00")
	}
	slices.SortStableFunc(groups, func(a, b group) int { return strings.Compare(keys[a.id], keys[b.id]) })
}

func describeSystem(actor *policy.Actor, paths *grouppath.Index) *system {
	s := actor.Snapshot.System
	shown := &system{SiteName: &s.SiteName, RegistrationOpen: &s.RegistrationOpen}
	if !actor.SeesSystem() {
		return shown
	}
	shown.RequireEmailVerification, shown.RequireApproval = &s.RequireEmailVerification, &s.RequireApproval
	shown.BasePasswordStrength, shown.ViewKeys = &s.BasePasswordStrength, &s.ViewKeys
	shown.SecondFactor, shown.ProviderOnly = describePolicy(s.SignIn)
	if actor.SeesGroup(s.DefaultGroupID) {
		shown.DefaultGroup = new(paths.Path(s.DefaultGroupID))
	}
	switch p := actor.Snapshot.Profile(s.DefaultProfileID); {
	case p == nil || actor.SeesProfile(p) && p.DeletedAt != 0:
		shown.DefaultProfile = new("")
	case actor.SeesProfile(p):
		shown.DefaultProfile = &p.Name
	}
	return shown
}

func describeProtections(actor *policy.Actor) *protections {
	if !actor.SeesProtectionSettings() {
		return nil
	}
	s := actor.Snapshot.System
	return &protections{
		DefaultProtections: s.DefaultProtections.Names(), DefaultBypasses: s.DefaultBypasses.Names(), AutoProtect: &s.AutoProtect,
	}
}

func describeModule(m *snapshot.Module) module {
	shown := module{
		id: m.ID, Key: m.Key, Name: &m.Name, Description: &m.Description, URL: &m.URL, DefaultSettings: m.DefaultSettings.Merge(nil),
		Permissions: []permission{}, Attributes: []attribute{}, ResourceTypes: []resourceType{},
	}
	name := func(key string) string { return strings.TrimPrefix(key, m.Key+".") }
	for _, p := range m.Permissions {
		// One with a dot in its name comes with a resource type.
		if !strings.Contains(name(p.Key), ".") {
			shown.Permissions = append(shown.Permissions, permission{name(p.Key), &p.Kind, new(text.OrEmpty(p.Description))})
		}
	}
	for _, a := range m.Attributes {
		shown.Attributes = append(shown.Attributes, attribute{name(a.Key), &a.Label, &a.Type, a.Choices, &a.Administrative})
	}
	for _, t := range m.ResourceTypes {
		shown.ResourceTypes = append(shown.ResourceTypes, resourceType{name(t.Key), &t.Kind, &t.PageLike})
	}
	return shown
}

func isShown(actor *policy.Actor, m *snapshot.Module) bool {
	return actor.SeesModule(m) && m.DeletedAt == 0
}

func describeRole(actor *policy.Actor, r *snapshot.Role) role {
	shown := role{id: r.ID, Key: r.LocalKey(), Name: &r.Name, Description: &r.Description}
	if !actor.SeesRolePermissions(r) {
		return shown
	}
	if m := actor.Snapshot.Module(r.ModuleID); isShown(actor, m) {
		shown.Module = &m.Key
	}
	shown.Permissions, shown.Protections = map[string]grant{}, r.Protections.Names()
	for _, given := range rights.List(actor.Snapshot, r.Permissions, false) {
		if shown.Permissions[given.Key] = "true"; given.Level != nil {
			shown.Permissions[given.Key] = grant(given.Level.String())
		}
	}
	return shown
}

func describeProfiles(actor *policy.Actor, settings profileSettings) []profile {
	profiles, places := []profile{}, map[int]int{}
	for i, p := range actor.Profiles(false) {
		shown := profile{id: p.ID, Name: p.Name, Description: &p.Description, Modules: []string{}, Settings: map[string]rawjson.Object{}}
		for _, id := range p.Modules {
			if m := actor.Snapshot.Module(id); isShown(actor, m) {
				shown.Modules = append(shown.Modules, m.Key)
			}
		}
		slices.Sort(shown.Modules)
		profiles, places[p.ID] = append(profiles, shown), i
	}
	for key, content := range settings {
		i, isSeen := places[key.Owner.Number]
		if m := actor.Snapshot.Module(key.ModuleID); isSeen && isShown(actor, m) && len(content) > 0 {
			profiles[i].Settings[m.Key] = content
		}
	}
	return profiles
}

func describeGroup(g *snapshot.Group, path string) group {
	return group{
		id: g.ID, Path: path, Description: &g.Description, JoinPolicy: &g.JoinPolicy, GivesReach: &g.GivesReach, AutoJoin: &g.AutoJoin,
		Private: &g.Private, HomepagePublic: &g.HomepagePublic, MembersCanEdit: &g.MembersCanEdit, FeedEnabled: &g.FeedEnabled,
	}
}
