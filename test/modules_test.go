package test

import (
	"strings"
	"testing"

	. "bailiwick/test/testkit"
)

const surveyModule = `registerModule(input:{key:"survey",name:"Surveys",url:"/surveys",defaultSettings:{rows:10,theme:"light"},
	permissions:[{name:"create",kind:FLAG,defaults:[{role:"author"}]},{name:"answers",kind:LEVEL}],
	roles:[{key:"analyst",name:"Analyst",permissions:[{key:"survey.answers",level:READ_ONLY}]},{key:"spare",name:"Spare"}],
	attributes:[{name:"desk",label:"Desk",type:TEXT},{name:"grade",label:"Grade",type:CHOICE,choices:["a","b"],administrative:true},
		{name:"born",label:"Born",type:DATE},{name:"badge",label:"Badge",type:NUMBER},{name:"remote",label:"Remote",type:BOOLEAN}]})`

func surveyGrants(w *World, role string) (grants []string) {
	for _, item := range w.Root.Get(`role(key:%q){permissions{key level}}`, role).Texts("permissions") {
		if _, grant, isSurvey := strings.Cut(strings.TrimSuffix(item, "]"), "survey."); isSurvey {
			grants = append(grants, strings.TrimSuffix(grant, " level:<nil>"))
		}
	}
	return grants
}

func TestAnUpgradeAddsButNeverDropsOrPutsBack(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(surveyModule)
		Equal(w, surveyGrants(w, "administrator"), list("answers level:FULL_CONTROL", "create"))
		logged := w.Root.Get(`auditEvents{totalCount}`).String()
		w.Root.Do(surveyModule)
		Equal(w, w.Root.Get(`auditEvents{totalCount}`).String(), logged)

		w.Root.Do(`setRolePermissions(key:"author",permissions:%s)`, Grants("-survey.create"))
		w.Root.Do(`setRolePermissions(key:"analyst",permissions:%s)`, Grants("survey.answers=NONE"))
		w.Root.Do(`deleteRole(key:"spare")`)
		w.Root.Do(surveyModule)
		w.Root.Do(`registerModule(input:{key:"survey",name:"Polls",defaultSettings:{rows:20},
			permissions:[{name:"export",kind:FLAG,defaults:[{role:"author"},{role:"spare"}]}],
			roles:[{key:"analyst",name:"Renamed",permissions:[{key:"survey.export",allowed:true},{key:"survey.answers",level:EDIT_ONLY}]}],
			attributes:[{name:"grade",label:"Grade",type:CHOICE,choices:["c"],administrative:true}]})`)
		Equal(w, surveyGrants(w, "author"), list("export"))
		Equal(w, surveyGrants(w, "analyst"), list("export"))
		w.Root.Get(`role(key:"spare")`).Is(`null`)
		module := w.Root.Get(`module(key:"survey"){name url defaultSettings permissions{key} attributes{choices}}`)
		module.At("permissions.key").Is(`["survey.create","survey.answers","survey.export"]`)
		module.At("attributes.1.choices").Is(`["c","a","b"]`)
		module.At("defaultSettings").Is(`{"rows":20,"theme":"light"}`)
		module.At("url").Is(`"/surveys"`)
		checkConsistent(w)
	})
}

func TestBadManifestsChangeNothing(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(surveyModule)
		for manifest, want := range map[string]string{
			`key:"admin"`: "BUILT_IN", `key:"Survey"`: "NAME_TAKEN", `key:"a.b"`: "INVALID key", `key:"n" url:"javascript:alert(1)"`: "INVALID url",
			`key:"n" roles:[{key:"author",name:"A"}]`:                                           "NAME_TAKEN roles",
			`key:"n" roles:[{key:"analyst",name:"A"}]`:                                          "NAME_TAKEN roles",
			`key:"n" roles:[{key:"r",name:"A"},{key:"R",name:"B"}]`:                             "INVALID roles",
			`key:"n" roles:[{key:"r",name:"A",permissions:[{key:"admin.audit",allowed:true}]}]`: "INVALID roles",
			`key:"n" permissions:[{name:"p",kind:FLAG},{name:"p",kind:FLAG}]`:                   "INVALID permissions",
			`key:"n" permissions:[{name:"p",kind:LEVEL,defaults:[{role:"author"}]}]`:            "INVALID permissions",
			`key:"n" permissions:[{name:"p",kind:FLAG,defaults:[{role:"nobody"}]}]`:             "NOT_FOUND permissions",
			`key:"n" attributes:[{name:"a",label:"A",type:CHOICE}]`:                             "INVALID attributes",
			`key:"n" defaultSettings:3`:                                                         "INVALID defaultSettings",
			`key:"survey" permissions:[{name:"Create",kind:FLAG}]`:                              "INVALID permissions",
			`key:"survey" attributes:[{name:"DESK",label:"D",type:TEXT}]`:                       "INVALID attributes",
			`key:"survey" permissions:[{name:"create",kind:LEVEL}]`:                             "INVALID permissions",
			`key:"survey" attributes:[{name:"grade",label:"G",type:CHOICE,choices:["a"]}]`:      "INVALID attributes",
			`key:"survey" attributes:[{name:"desk",label:"D",type:NUMBER}]`:                     "INVALID attributes",
		} {
			w.Root.Refused(want, `registerModule(input:{name:"Changed" %s})`, manifest)
		}
		w.Root.Get(`modules{name}`).At("name").Is(`["Administration","Content","Home","Portal","Surveys"]`)
		checkConsistent(w)
	})
}

func TestAManifestThatGrantsRightsTakesMore(t *testing.T) {
	Scenario(t, func(w *World) {
		installer := w.User("installer", "group_2", "admin.modules=FULL_CONTROL")
		installer.Do(`registerModule(input:{key:"plain",name:"Plain",permissions:[{name:"use",kind:FLAG}]})`)
		installer.Refused("PERMISSION_MISSING", surveyModule)
		w.Grant(installer.ID, "admin.managePermissions")
		installer.Refused("OUT_OF_SCOPE", surveyModule)
		w.Root.Do(surveyModule)
		installer.Refused("OUT_OF_SCOPE", `deleteModule(key:"survey")`)
		installer.Do(`deleteModule(key:"plain")`)
		w.Grant(installer.ID, "admin.modules=EDIT_ONLY")
		installer.Do(`registerModule(input:{key:"survey",name:"Renamed"})`)
		installer.Refused("PERMISSION_MISSING", `registerModule(input:{key:"other",name:"Other"})`)
	})
}

func TestModuleAccessAndWhatDeletionTakesAway(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(surveyModule)
		user := w.User("user", "group_2", "survey.create")
		profile := w.Root.Do(`createProfile(input:{name:"P",modules:["survey"]}){profile{id}}`).Text("profile.id")
		w.Root.Refused("NAME_TAKEN", `createProfile(input:{name:"p"})`)
		for _, step := range []struct {
			change, target string
			accesses       bool
		}{
			{`clearUserProfile(userId:%q)`, user.ID, false},
			{`setUserProfile(userId:%q,profileId:"` + profile + `")`, user.ID, true},
			{`deleteProfile(id:%q)`, profile, false},
			{`setUserModuleAccess(userId:%q,module:"survey",access:ALLOW)`, user.ID, true},
			{`restoreProfile(id:%q)`, profile, true},
			{`setUserModuleAccess(userId:%q,module:"survey",access:DENY)`, user.ID, false},
			{`setUserPermissions(userId:%q,permissions:` + Grants("admin.accessAllModules") + `)`, user.ID, true},
			{`deleteModule(key:%q)`, "survey", false},
		} {
			w.Root.Do(step.change, step.target)
			Equal(w, accesses(user, "survey"), step.accesses, step.change)
			Equal(w, user.With("X-Module", "survey").Try("query", "viewer").Errors == nil, step.accesses, step.change)
		}
		user.QueryRefused("INVALID", `checkPermission(key:"survey.create")`)
		lacks(w, user.Get(`viewer{permissions{key}}`).String(), "survey")
		w.Root.Refused("NAME_TAKEN", surveyModule)
		w.Root.Refused("NOT_FOUND", `updateProfile(id:"profile_1",input:{addModules:["survey"]})`)
		w.Root.Do(`restoreModule(key:"survey")`)
		Equal(w, holds(user, "survey.create"), true)
		checkConsistent(w)
	})
}

func TestSettingsAreLayeredByTopLevelKey(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(surveyModule)
		user := w.User("user", "group_2")
		profile := w.Root.Do(`createProfile(input:{name:"P",modules:["survey"]}){profile{id}}`).Text("profile.id")
		w.Root.Do(`setUserProfile(userId:%q,profileId:%q)`, user.ID, profile)
		w.Root.Do(`setProfileSettings(profileId:%q,module:"survey",values:{rows:25,view:{a:1}})`, profile)
		const set = `setUserSettings(userId:%q,module:"survey",values:%s){user{all:settings(module:"survey") ` +
			`own:settings(module:"survey",inherited:false)}}`
		user.Do(set, user.ID, `{rows:50,view:{b:2}}`).At("user.all").Is(`{"rows":50,"theme":"light","view":{"b":2}}`)
		user.Do(set, user.ID, `{rows:null}`).At("user").Is(`{"all":{"rows":25,"theme":"light","view":{"b":2}},"own":{"view":{"b":2}}}`)
		user.Do(set, user.ID, `{view:[],deep:{a:[[]]}}`).At("user.own").Is(`{"view":[],"deep":{"a":[[]]}}`)
		user.Refused("INVALID values", set, user.ID, `[]`)
		user.Refused("TOO_LARGE values", set, user.ID, `{big:"`+strings.Repeat("x", 65536)+`"}`)

		const exact = `{"id":123456789012345678901234567890,"text":"a\u0000b"}`
		reply := user.Send(`mutation($id:ID!,$v:JSON!){setUserSettings(userId:$id,module:"home",values:$v){user{settings(module:"home")}}}`,
			`{"id":"`+user.ID+`","v":`+exact+`}`)
		contains(w, reply.Body, exact)
		user.Refused("INVALID values", set, user.ID, `{id:123456789012345678901234567890}`)
	})
}

func TestAttributesAreTypedAndSomeAreAdministrative(t *testing.T) {
	Scenario(t, func(w *World) {
		w.Root.Do(surveyModule)
		c := w.Company()
		set := func(client *Client, values string) Reply {
			return client.Send(`mutation($id:ID!,$v:JSON!){setUserAttributes(userId:$id,values:$v){user{attributes}}}`,
				`{"id":"`+c.Seller.ID+`","v":`+values+`}`)
		}
		for _, bad := range list(`{"survey.desk":1}`, `{"survey.grade":"z"}`, `{"survey.born":"2001-02-30"}`,
			`{"survey.badge":"7"}`, `{"survey.remote":"yes"}`, `{"desk":"A"}`) {
			set(c.Lead, bad).Failed(w, "INVALID values")
		}
		lacks(w, set(c.Seller, `{"survey.grade":"z"}`).Failed(w, "INVALID").Message, "a, b")
		set(c.Seller, `{"survey.grade":"a"}`).Failed(w, "OWN_ADMINISTRATIVE_DATA")
		contains(w, set(c.Lead, `{"survey.grade":"a","survey.badge":7,"survey.remote":true}`).Body, `"survey.badge":7`)
		set(c.Seller, `{"survey.grade":null}`).Failed(w, "OWN_ADMINISTRATIVE_DATA")
		contains(w, set(c.Seller, `{"survey.grade":"a","survey.born":"2001-02-28","survey.badge":null,"survey.remote":null}`).Body,
			`"attributes":{"survey.born":"2001-02-28","survey.grade":"a"}`)
	})
}

func TestRegisteringOnlyIfNewLeavesAModuleAlone(t *testing.T) {
	w := onSQLite(t)
	const register = `registerModule(input:{key:"maps",name:%q},onlyIfNew:true)`
	w.Root.Do(register, "Maps")
	w.Root.Refused("NAME_TAKEN key", register, "Other")
	w.Root.Get(`module(key:"maps"){name}`).Is(`{"name":"Maps"}`)
}

func TestEachSourceOfAPermissionHasItsOwnLevel(t *testing.T) {
	w := onSQLite(t)
	user := w.User("kim", "group_2", "admin.groups=READ_ONLY")
	w.Root.Do(`createRole(input:{key:"planner",name:"Planner",permissions:%s})`, Grants("admin.groups=FULL_CONTROL"))
	w.Root.Do(`changeUserRoles(userId:%q,add:["planner"])`, user.ID)
	contains(t, user.Get(`viewer{permissions{key level sources{role level}}}`).String(),
		`{"key":"admin.groups","level":"FULL_CONTROL","sources":[{"level":"READ_ONLY","role":null},{"level":"FULL_CONTROL","role":"planner"}]}`)
}
