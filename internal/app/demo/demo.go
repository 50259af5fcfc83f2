// Package demo fills a new installation with a sample survey portal.
package demo

import (
	"context"
	"slices"

	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

// Password is every sample account's password.
const Password = "Sample-Portal-4711"

// Person is a sample account.
type Person struct {
	Login, About string

	name, group, profile string
	roles, manages       []string
}

// People lists who can sign in. The first is the root.
var People = slices.Concat([]Person{{Login: directory.RootLogin, About: "the root: may do anything"}}, surveyPeople, vendorPeople)

var surveyPeople = []Person{
	{
		"north.head", "heads the North branch, and manages all below it", "North Head", "North",
		"Analyst", []string{"branch-head", "survey-designer"}, []string{"North"},
	},
	{"south.head", "heads the South branch", "South Head", "South", "Analyst", []string{"branch-head", "survey-designer"}, []string{"South"}},
	{
		"help.desk", "resets ordinary passwords in both branches", "Help Desk", "Head office", "",
		[]string{"help-desk"}, []string{"North", "South"},
	},
	{"auditor", "reads the whole log, and changes nothing", "Auditor", "Head office", "", []string{"auditor"}, nil},
	{"north.analyst", "designs surveys in North / Research", "North Analyst", "Research", "Analyst", []string{"survey-designer"}, nil},
	{"north.field", "collects answers in North / Fieldwork", "North Interviewer", "Fieldwork", "Interviewer", nil, nil},
	{"south.field", "collects answers in South / Call centre", "South Interviewer", "Call centre", "Interviewer", nil, nil},
}

var groups = []struct{ name, parent string }{
	{"Sample Surveys", ""}, {"Head office", "Sample Surveys"}, {"North", "Sample Surveys"}, {"South", "Sample Surveys"},
	{"Research", "North"}, {"Fieldwork", "North"}, {"Call centre", "South"},
}

func flag(key string) *directory.PermissionInput {
	return &directory.PermissionInput{Key: key, Allowed: new(true)}
}

func level(key string, level snapshot.Level) *directory.PermissionInput {
	return &directory.PermissionInput{Key: key, Level: &level}
}

func role(key, name string, permissions ...*directory.PermissionInput) directory.CreateRoleInput {
	return directory.CreateRoleInput{Key: key, Name: name, Permissions: permissions}
}

var modules = []directory.ModuleManifest{
	{
		Key: "survey", Name: "Surveys", URL: new("/surveys"),
		Permissions: []directory.PermissionDefinition{
			{Name: "questionnaires", Kind: snapshot.LevelKind, Description: new("See, edit, create and delete questionnaires."),
				Defaults: []directory.RoleDefault{{Role: snapshot.AuthenticatedRole, Level: new(snapshot.ReadOnly)}}},
			{Name: "publish", Kind: snapshot.FlagKind, Description: new("Send a questionnaire into the field.")},
			{Name: "exportAnswers", Kind: snapshot.FlagKind, Description: new("Download the raw answers.")},
		},
		Roles: []directory.CreateRoleInput{
			role("survey-designer", "Survey designer", level("questionnaires", snapshot.CreateAndEdit), flag("publish")),
		},
		Attributes: []directory.AttributeDefinition{
			{Name: "languages", Label: "Interview languages", Type: snapshot.TextAttribute},
			{
				Name: "grade", Label: "Grade", Type: snapshot.ChoiceAttribute, Choices: []string{"trainee", "regular", "senior"},
				Administrative: new(true),
			},
		},
		DefaultSettings: rawjson.Of(map[string]any{"rowsPerPage": 20, "showTips": true}),
	},
	{Key: "reports", Name: "Reports", URL: new("/reports")},
}

var roles = []directory.CreateRoleInput{
	role("branch-head", "Branch head", level(snapshot.AdminUsers, snapshot.FullControl), level(snapshot.AdminGroups, snapshot.FullControl),
		flag(snapshot.AssignRoles), flag(snapshot.AdminAudit)),
	role("help-desk", "Help desk", level(snapshot.AdminUsers, snapshot.EditOnly), flag(snapshot.AdminCredentials)),
	role("auditor", "Auditor", level(snapshot.AdminUsers, snapshot.ReadOnly), flag(snapshot.AdminAudit),
		flag(snapshot.ManageAllGroups), flag(snapshot.CheckAccess)),
}

var profiles = []directory.CreateProfileInput{
	{Name: "Analyst", Modules: []string{"survey", "reports"}},
	{Name: "Interviewer", Modules: []string{"survey"}},
}

// builder makes changes as the root, and keeps the first error.
type builder struct {
	root *policy.Actor
	ids  map[string]string
	err  error
}

func (b *builder) track(result change.Result, err error) (id string) {
	if err == nil {
		b.root = result.Actor
	} else if b.err == nil {
		b.err = err
	}
	return result.Target.String()
}

func (b *builder) optional(name string) *string {
	if name == "" {
		return nil
	}
	return new(b.ids[name])
}

func (b *builder) addPerson(ctx context.Context, d *directory.Service, person Person) (id string) {
	b.ids[person.Login] = b.track(d.CreateUser(ctx, b.root, directory.CreateUserInput{
		Login: person.Login, Email: new(person.Login + "@example.org"), FirstName: new("Sample"), LastName: &person.name,
		Password: new(Password), GroupIDs: []string{b.ids[person.group]}, Roles: person.roles, ProfileID: b.optional(person.profile),
	}))
	return b.ids[person.Login]
}

// Fill sets up a new installation, and builds the sample through the services that the API uses.
func Fill(ctx context.Context, a *server.App) error {
	d := a.Directory
	if _, err := d.Install(ctx, Password); err != nil {
		return err
	}
	root, err := a.AsRoot(ctx)
	if err != nil {
		return err
	}
	b := &builder{root: root, ids: map[string]string{}}
	for _, manifest := range modules {
		b.track(d.RegisterModule(ctx, b.root, manifest))
	}
	for _, input := range roles {
		b.track(d.CreateRole(ctx, b.root, input))
	}
	for _, input := range profiles {
		b.ids[input.Name] = b.track(d.CreateProfile(ctx, b.root, input))
	}
	b.track(d.SetProfileSettings(ctx, b.root, b.ids["Analyst"], "survey", rawjson.Of(map[string]any{"rowsPerPage": 100})))
	for _, group := range groups {
		b.ids[group.name] = b.track(d.CreateGroup(ctx, b.root, directory.CreateGroupInput{Name: group.name, ParentID: b.optional(group.parent)}))
	}
	for _, person := range surveyPeople {
		id := b.addPerson(ctx, d, person)
		for _, name := range person.manages {
			b.track(d.ChangeManagedGroups(ctx, b.root, id, []string{b.ids[name]}, nil))
		}
	}
	b.addVendor(ctx, a)
	return b.err
}
