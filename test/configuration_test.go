package test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"

	. "bailiwick/test/testkit"
)

// apply runs the command on a file with this content, and returns what it printed about c.yaml.
func apply(w *World, wantStatus int, content string, flags ...string) string {
	w.Helper()
	path := WriteFile(w.T, "c.yaml", content)
	return strings.ReplaceAll(command(w, wantStatus, append(list("apply", path), flags...)...), path, "c.yaml")
}

func configOf(w *World, flags ...string) string {
	w.Helper()
	return command(w, 0, append(list("export", "config"), flags...)...)
}

// emptyLike starts a new installation on the same kind of database.
func emptyLike(w *World) *World {
	if isPostgres(w.Database) {
		return Start(w.T, Postgres(w.T))
	}
	return Start(w.T, SQLite(w.T))
}

// causes cuts each problem down to its place and its rule or code.
func causes(output string) []string {
	return strings.Split(regexp.MustCompile(`(?m): [A-Za-z][^\n]* \((\w+)\)$`).ReplaceAllStringFunc(strings.TrimSpace(output),
		func(line string) string {
			item, _, _ := strings.Cut(line[2:], ": ")
			return " " + item + " " + line[strings.LastIndex(line, "(")+1:len(line)-1]
		}), "\n")
}

const noDifference = "No difference.\n"

func TestApplyingTheSample(t *testing.T) {
	Scenario(t, func(w *World) {
		file, before, logged := sample(w.T, "configuration.yaml"), configOf(w), logLength(w)
		dry := apply(w, 0, file, "--dry-run")
		Equal(w, list(configOf(w), logLength(w)), list(before, logged))
		Equal(w, apply(w, 0, file), strings.Replace(dry, "Dry run, nothing was changed", "Applied", 1))
		contains(w, dry, "~ system\n    ~ site-name: Bailiwick -> Sample portal\n")
		contains(w, dry, "~ role \"administrator\"\n    + permissions > survey.publish: true\n")
		contains(w, dry, "note: The group \"Users\" is not in the file; only --prune deletes it.\n")
		contains(w, dry, ": 7 added, 2 changed, 0 deleted.")

		w.Root.Get(`systemSettings{siteName defaultGroup{name givesReach} defaultProfile{modules{key} settings(module:"survey")}}`).
			Is(`{"siteName":"Sample portal","defaultGroup":{"name":"Visitors","givesReach":false},
				"defaultProfile":{"modules":[{"key":"survey"}],"settings":{"postcode":"0150","rowsPerPage":50}}}`)
		w.Root.Get(`role(key:"designer"){protections permissions{key level}}`).
			Is(`{"protections":["DELETION"],"permissions":[{"key":"survey.publish","level":null},` +
				`{"key":"survey.questionnaires","level":"CREATE_AND_EDIT"}]}`)
		w.Root.Get(`groups(filter:{search:"Zürich"}){nodes{parent{name}}}`).At("nodes").Is(`[{"parent":{"name":"Sales"}}]`)
		w.Root.Get(`auditEvents(filter:{action:"createGroup"}){totalCount}`).At("totalCount").Is("4")

		logged = logLength(w)
		contains(w, apply(w, 0, file), noDifference)
		Equal(w, logLength(w), logged)
		checkConsistent(w)
	})
}

// awkward gives an installation what a careless writer of YAML would spoil.
func awkward(w *World) {
	c := w.Company()
	apply(w, 0, sample(w.T, "configuration.yaml"))
	w.Root.Do(`updateGroup(id:"group_1",input:{name:"Keepers",description:"one\n  two: #three\t'x' \"y\""})`)
	for _, name := range list("no", "0123", "~", "<<", "#group_2", `R/D | \`, "a: b", "*star", "😀", strings.Repeat("long ", 40)+"name") {
		w.Group("null", w.Group(name, ""))
	}
	w.Root.Do(`updateGroup(id:%q,input:{autoJoin:true,private:true,membersCanEdit:false,joinPolicy:OPEN})`, c.North)
	w.Root.Do(hrModule)
	w.Root.Do(`registerModule(input:{key:"gone",name:"Gone",permissions:[{name:"x",kind:FLAG,defaults:[{role:"author"}]}]})`)
	w.Root.Do(`deleteModule(key:"gone")`)
	w.Root.Do(`deleteRole(key:"editor")`)
	w.Root.Do(`setRolePermissions(key:"administrator",permissions:%s)`, Grants("-survey.publish"))
	w.Root.Do(`updateProtectionSettings(input:{defaultBypasses:[]})`)
	profile := w.Root.Do(`createProfile(input:{name:"1e3",modules:["hr","admin"]}){profile{id}}`).Text("profile.id")
	w.Root.Send(`mutation($v:JSON!){setProfileSettings(profileId:"`+profile+`",module:"hr",values:$v){__typename}}`,
		`{"v":{"":"","big":12345678901234567890,"half":1.50,"on":"off","n":"12","list":[null,[],{},`+
			`"\n x\u0000",false],"<<":{"a":"<&>"},"when":"2030-01-31"}}`)
}

const hrModule = `registerModule(input:{key:"hr",name:"HR",permissions:[{name:"hire",kind:FLAG}],
	roles:[{key:"recruiter",name:"Recruiter",permissions:[{key:"hr.hire",allowed:true}]}],
	attributes:[{name:"z",label:"Z",type:DATE},{name:"a",label:"A",type:CHOICE,choices:["yes","1, 2"]}]})`

func TestAnExportedConfigurationAppliesWithoutDifference(t *testing.T) {
	Scenario(t, func(w *World) {
		awkward(w)
		file, logged := configOf(w), logLength(w)
		Equal(w, apply(w, 0, file, "--prune"), noDifference)
		Equal(w, logLength(w), logged)

		other := emptyLike(w)
		apply(other, 0, file, "--prune")
		Equal(w, configOf(other), file)
		const settings = `profiles{name settings(module:"hr")}`
		other.Root.Get(settings).Is("%s", w.Root.Get(settings))
		// The role is still the module's own, so its next deployment goes through.
		other.Root.Do(hrModule)
		Equal(w, apply(other, 0, file, "--prune"), noDifference)

		// Each section takes back what has drifted.
		w.Root.Do(`deleteRole(key:"recruiter")`)
		w.Root.Do(`deleteModule(key:"survey")`)
		w.Root.Do(`protectRole(key:"author",protections:[LOGIN])`)
		w.Root.Do(`setRolePermissions(key:"author",permissions:%s)`, Grants("admin.users=READ_ONLY", "-admin.access"))
		w.Root.Do(`updateGroup(id:"group_2",input:{private:true,description:"Drift"})`)
		w.Root.Do(`updateSystemSettings(input:{registrationOpen:true,defaultProfileId:null})`)
		w.Root.Do(`updateProtectionSettings(input:{autoProtect:true})`)
		w.Root.Do(`setProfileSettings(profileId:"profile_1",module:"home",values:{a:1})`)
		w.Root.Do(`updateProfile(id:"profile_1",input:{addModules:["hr"]})`)
		w.Root.Do(`registerModule(input:{key:"hr",name:"People",url:"/x",defaultSettings:{a:1}})`)
		apply(w, 0, file)
		Equal(w, configOf(w), file)
		w.Root.Do(hrModule)
		checkConsistent(w)
	})
}

func TestUsersAndConfigurationTogetherMoveAnInstallation(t *testing.T) {
	w := onSQLite(t)
	awkward(w)
	imports(w.Root, "true +1 ~0 =0", "login,groups,roles,profile,hr.a\nkim,<</null|\\#group_2,recruiter,1e3,yes", "")
	other := emptyLike(w)
	apply(other, 0, configOf(w), "--prune")
	imports(other.Root, "true +4 ~0 =1", exportOf(w.Root, "csv"), "")
	Equal(t, exportOf(other.Root, "json"), exportOf(w.Root, "json"))
}

func TestOnlyPruningDeletes(t *testing.T) {
	Scenario(t, func(w *World) {
		apply(w, 0, sample(w.T, "configuration.yaml")+"  Old/Older:\n")
		apply(w, 0, "profiles: {Spare: }\nmodules: {spare: }")
		const file = "modules:\n  survey:\n    permissions: {publish: }\nroles: {author: }\nprofiles:\ngroups:\n  Sales/Zürich:\n"
		contains(w, apply(w, 0, file), noDifference)
		Equal(w, apply(w, 0, "system: {site-name: Sample portal}", "--prune"), noDifference)
		_, deleted, _ := strings.Cut(apply(w, 0, file, "--prune"), "- module")
		Equal(w, deleted, ` "spare"
- role "designer"
- role "editor"
- profile "Spare"
- group "Old"
- group "Old/Older"
- group "Support"
- group "Users"
note: A module drops nothing that it has declared, so "survey" keeps its permission "questionnaires".
Applied: 0 added, 0 changed, 8 deleted.
`)
		w.Root.Get(`groups{nodes{name}}`).At("nodes.name").Is(`["Administrators","Sales","Visitors","Zürich"]`)

		w.User("kim", w.Group("Kept", ""))
		Equal(w, causes(apply(w, 1, file, "--prune"))[0], `c.yaml deleting group "Kept" ORPHAN_USER`)
	})
}

func TestAFileRenamesAndMovesWithWas(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	apply(w, 0, "profiles: {Staff: }\ngroups: {Legal/North: }")
	const file = "profiles:\n  Crew: {was: staff}\ngroups:\n  Legal/Arctic: {was: Sales/North}\n  Trade: {was: Sales}\n"
	Equal(t, regexp.MustCompile(`note: .*\n`).ReplaceAllString(apply(w, 0, file), ""), `~ profile "Crew", was "Staff"
~ group "Legal/Arctic", was "Sales/North"
~ group "Trade", was "Sales"
Applied: 0 added, 3 changed, 0 deleted.
`)
	userNamed(w.Root, "seller", "groups{id name parent{id}}").At("groups").
		Is(`[{"id":%q,"name":"Arctic","parent":{"id":%q}}]`, c.North, c.Legal)
	contains(t, apply(w, 0, file), noDifference)
}

func TestAFileWithProblemsListsThemAndChangesNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		before := configOf(w)
		Equal(w, causes(apply(w, 1, `groups:
  Fine:
  FINE:
  Administrators: {join-policy: open}
roles:
  a: {permissions: {no.such: true}}
  b: {permissions: {admin.users: yes}}
  anonymous: {permissions: {admin.audit: true}}
  bad key:
modules:
  admin: {name: Mine}
profiles:
  P: {modules: [nothing]}
system:
  default-group: Nowhere
`, "--prune")), list(`c.yaml:3 group "FINE" INVALID`, `c.yaml:4 group "Administrators" BUILT_IN`,
			`c.yaml:6 role "a" INVALID`, `c.yaml:7 role "b" INVALID`,
			`c.yaml:8 role "anonymous" INVALID`, `c.yaml:9 role "bad key" INVALID`, `c.yaml:11 module "admin" BUILT_IN`,
			`c.yaml:13 profile "P" NOT_FOUND`,
			`c.yaml:14 system NOT_FOUND`, "bailiwick: nothing was applied: the file has 9 problems"))
		contains(w, apply(w, 1, "groups:\n  A:\n    privat: true"), "c.yaml:3: privat: there is no such key here; there are was, description")
		contains(w, apply(w, 1, "# nothing\n", "--prune"), "c.yaml:1: the file is empty")
		Equal(w, configOf(w), before)
	})
}

func TestADelegatesConfigurationStaysInScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		seen, before := configOf(w, "--as=lead"), configOf(w)
		contains(w, seen, "Sales/North:")
		for _, unseen := range list("Legal", "Administrators", "default-group", "default-bypasses") {
			lacks(w, seen, unseen)
		}
		lacks(w, configOf(w, "--as=seller"), "admin.users")
		Equal(w, apply(w, 0, seen, "--as=lead", "--prune"), noDifference)

		for file, cause := range map[string]string{
			"groups: {Legal/Mine: }":                                 "OUT_OF_SCOPE",
			"groups: {Elsewhere: }":                                  "OUT_OF_SCOPE",
			"groups: {'#" + c.Legal + "': {private: true}}":          "NOT_FOUND",
			"groups: {Sales/Mine: {was: '#" + c.Legal + "'}}":        "NOT_FOUND",
			"groups: {North: {was: Sales/North}}":                    "OUT_OF_SCOPE",
			"groups: {Sales: {auto-join: true}}":                     "PERMISSION_MISSING",
			"roles: {authenticated: {permissions: }}":                "PERMISSION_MISSING",
			"roles: {mine: }":                                        "PERMISSION_MISSING",
			"modules: {mine: }":                                      "PERMISSION_MISSING",
			"profiles: {Mine: }":                                     "PERMISSION_MISSING",
			"system: {require-approval: false}":                      "PERMISSION_MISSING",
			"protections: {default-protections: [STATUS, DELETION]}": "PERMISSION_MISSING",
		} {
			if got := causes(apply(w, 1, file, "--as=lead"))[0]; !strings.HasSuffix(got, " "+cause) {
				w.Errorf("%s: got %s, wanted %s", file, got, cause)
			}
		}
		Equal(w, configOf(w), before)
		contains(w, w.Root.Get(`auditEvents(filter:{actorId:%q}){nodes{action rule}}`, c.Lead.ID).String(),
			`{"action":"createGroup","rule":"OUT_OF_SCOPE"}`)

		w.Group("Empty", c.Sales)
		w.Group("Empty", c.Legal)
		contains(w, apply(w, 0, "groups: {Sales/North: , Sales/South: }", "--as=lead", "--prune"),
			"- group \"Sales/Empty\"\nApplied: 1 added, 0 changed, 1 deleted.")
		contains(w, configOf(w), "Legal/Empty:")
	})
}

func TestTheJSONSchemaFitsTheFiles(t *testing.T) {
	w := onSQLite(t)
	awkward(w)
	_, printed, _ := run(t, "export", "config-schema")
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(printed))
	Must(t, err)
	compiler := jsonschema.NewCompiler()
	Must(t, compiler.AddResource("schema.json", document))
	schema, err := compiler.Compile("schema.json")
	Must(t, err)
	validate := func(file string) error {
		var value any
		Must(t, yaml.Load([]byte(file), &value))
		return schema.Validate(value)
	}
	Must(t, validate(sample(t, "configuration.yaml")))
	Must(t, validate(configOf(w)))
	for _, bad := range list("group: {}", "groups: {A: {join-policy: AJAR}}", "groups: [A]",
		"system: {view-keys: maybe}", "roles: {a: {permissions: {a.b: ALL}}}") {
		Equal(t, validate(bad) != nil, true, bad)
		contains(t, apply(w, 1, bad), "c.yaml:1: ")
	}
	lacks(t, printed, `"description": ""`)
}

func TestTheFileKnowsEverySettingOfTheAPI(t *testing.T) {
	w := onSQLite(t)
	_, schema, _ := run(t, "export", "config-schema")
	schema = strings.ToLower(strings.ReplaceAll(schema, "-", ""))
	for _, input := range list("SystemSettingsInput", "ProtectionSettingsInput", "UpdateGroupInput",
		"CreateRoleInput", "CreateProfileInput", "ModuleManifest", "AttributeDefinition") {
		for _, field := range w.Root.Get(`__type(name:%q){inputFields{name}}`, input).Texts("inputFields.name") {
			// An owned role stands under its owner.
			if field != "key" && field != "ownerId" {
				contains(t, schema, `"`+strings.ToLower(strings.TrimSuffix(field, "Id"))+`"`)
			}
		}
	}
	for _, enum := range list("JoinPolicy", "Protection", "AttributeType", "PermissionKind", "ContentKind", "AccessLevel") {
		for _, value := range w.Root.Get(`__type(name:%q){enumValues{name}}`, enum).Texts("enumValues.name") {
			contains(t, schema, `"`+strings.ToLower(value)+`"`)
		}
	}
}

func TestAliasesThatUnpackPastTheLimitAreTooLarge(t *testing.T) {
	w := onSQLite(t)
	bomb := "a0: &a0 " + strings.Repeat("x", 1000) + "\n"
	for i := 1; i < 30; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d,", i-1), 9))
	}
	contains(t, apply(w, 1, bomb), "(max-upload-bytes). (TOO_LARGE)")
	contains(t, command(w, 2, "serve", "--config", writeFile(t, bomb)), "TOO_LARGE")

	shared := "groups:\n  A: &usual {description: " + strings.Repeat("x",
		300) + ", private: true}\n  B: *usual\n  C: {<<: *usual, private: false}\n"
	contains(t, apply(w, 1, shared, "--max-upload-bytes=600"), "TOO_LARGE")
	apply(w, 0, shared)
	w.Root.Get(`groups(filter:{ids:["group_3","group_4","group_5"]}){nodes{private}}`).At("nodes.private").Is("[true,true,false]")
}
