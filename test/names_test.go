package test

import (
	"encoding/base64"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/crypto/argon2"
	"golang.org/x/crypto/bcrypt"

	"bailiwick/internal/base/rawjson"
	. "bailiwick/test/testkit"
)

// quoted spells a string for GraphQL, which does not know Go's escapes.
func quoted(s string) string { return string(rawjson.Of(s)) }

func TestNamesThatLookAlikeAreRefused(t *testing.T) {
	w := onSQLite(t)
	w.Group("Sales", "")
	w.Root.Do(`createProfile(input:{name:"Night shift"})`)
	for _, invisible := range "\u00ad\u034f\u061c\u115f\u17b4\u180b\u200d\u2060\u2800\u3164\ufe0f\uffa0\U000e0041\U000e0100" {
		mark := string(invisible)
		w.Root.Refused("INVALID login", `createUser(input:{login:%s,groupIds:["group_2"]})`, quoted("admin"+mark))
		w.Root.Refused("INVALID email", `updateUser(id:"user_1",input:{email:%s})`, quoted("a"+mark+"@example.test"))
		imports(w.Root, "false +0 ~0 =0 2:login:INVALID", "login,groups\nad"+mark+"min,Sales\n", "")
		w.Root.Refused("NAME_TAKEN", `createGroup(input:{name:%s})`, quoted("Sa"+mark+"les"))
		w.Root.Refused("NAME_TAKEN", `updateGroup(id:"group_2",input:{name:%s})`, quoted("Sales"+mark))
		w.Root.Refused("NAME_TAKEN", `createProfile(input:{name:%s})`, quoted("Night "+mark+" shift"))
		w.Root.Refused("INVALID name", `createGroup(input:{name:%s})`, quoted(mark))
	}
	// Nor does a move or a restore bring two together.
	twin := w.Root.Do(`createGroup(input:{name:%s,parentId:"group_2"}){group{id}}`, quoted("Sales\u034f")).Text("group.id")
	w.Root.Refused("NAME_TAKEN", `moveGroup(id:%q,toRoot:true)`, twin)
	w.Root.Do(`deleteGroup(id:%q)`, twin)
	w.Group("Sales", "group_2")
	w.Root.Refused("NAME_TAKEN", `restoreGroup(id:%q)`, twin)
	w.Root.Do(`deleteProfile(id:"profile_1")`)
	w.Root.Do(`createProfile(input:{name:%s})`, quoted("Night shift\u034f"))
	w.Root.Refused("NAME_TAKEN", `restoreProfile(id:"profile_1")`)

	w.Group("Salés", "")
	for i, name := range list("\U0001f469\u200d\U0001f4bb \u2764\ufe0f", "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645") {
		w.Root.Do(`createGroup(input:{name:%s}){group{name}}`, quoted(name)).At("group.name").Is("%s", quoted(name))
		w.Root.Do(`createUser(input:{login:"u%d",firstName:%s,groupIds:["group_2"]}){user{firstName}}`, i, quoted(name)).
			At("user.firstName").Is("%s", quoted(name))
	}
}

func TestAccentsMatterToNeitherSearchNorOrder(t *testing.T) {
	Scenario(t, func(w *World) {
		parent, sorted := w.Group("Parent", ""), list("Åberg", "Łukasz", "Núñez", "Nylund", "Østby", "Zorn")
		for i, name := range slices.Backward(sorted) {
			w.Root.Do(`createUser(input:{login:"u%d",lastName:%q,groupIds:[%q]})`, i, name, parent)
			w.Root.Do(`createResource(input:{key:"/r%d",title:%q})`, i, name)
			w.Root.Do(`createRole(input:{key:"r%d",name:%q})`, i, name)
			w.Root.Do(`createProfile(input:{name:%q})`, name)
			w.Group(name, parent)
		}
		Equal(w, w.Root.Get(`users(orderBy:DISPLAY_NAME,filter:{groupId:%q}){nodes{lastName}}`, parent).Texts("nodes.lastName"), sorted)
		Equal(w, w.Root.Get(`groups(filter:{parentId:%q}){nodes{name}}`, parent).Texts("nodes.name"), sorted)
		Equal(w, w.Root.Get(`resources(orderBy:TITLE){nodes{title}}`).Texts("nodes.title"), sorted)
		Equal(w, w.Root.Get(`profiles{name}`).Texts("name"), sorted)
		for search, want := range map[string]string{"nunez": "Núñez", "NU\u0301N\u0303": "Núñez", "ostby": "Østby", "zörn": "Zorn"} {
			Equal(w, w.Root.Get(`users(filter:{search:%q}){nodes{lastName}}`, search).Texts("nodes.lastName"), list(want))
			Equal(w, w.Root.Get(`reachableUsers(search:%q){nodes{displayName}}`, search).Texts("nodes.displayName"), list(want))
			Equal(w, w.Root.Get(`groups(filter:{search:%q}){nodes{name}}`, search).Texts("nodes.name"), list(want))
			Equal(w, w.Root.Get(`resources(filter:{search:%q}){nodes{title}}`, search).Texts("nodes.title"), list(want))
		}
	})
}

// argon2Of hashes exactly these bytes, as the first release did.
func argon2Of(password string) string {
	salt, encode := []byte("0123456789abcdef"), base64.RawStdEncoding.EncodeToString
	return "$argon2id$v=19$m=8,t=1,p=1$" + encode(salt) + "$" + encode(argon2.IDKey([]byte(password), salt, 1, 8, 1, 32))
}

const composed, decomposed = "Zq7-k\u00fc9x!Tb4", "Zq7-ku\u03089x!Tb4"

func TestAPasswordWorksInEitherSpelling(t *testing.T) {
	w := onSQLite(t)
	for i, given := range list(`password:"`+composed+`"`, `password:"`+decomposed+`"`, `passwordHash:"`+argon2Of(decomposed)+`"`) {
		login := fmt.Sprint("u", i)
		w.Root.Do(`createUser(input:{login:%q,%s,groupIds:["group_2"]})`, login, given)
		w.SignInWith(login, composed)
		w.SignInWith(login, decomposed)
		w.Anon.Refused("UNAUTHENTICATED", signIn, login, "Zq7-ku9x!Tb4")
	}
}

func TestASlipThatBcryptCannotSeeDoesNotBecomeThePassword(t *testing.T) {
	w := onSQLite(t)
	long := strings.Repeat(Password, 5)
	for login, password := range map[string]string{"long": long[:72], "short": long[:71]} {
		hash, err := bcrypt.GenerateFromPassword([]byte(password), bcrypt.MinCost)
		Must(t, err)
		w.Root.Do(`createUser(input:{login:%q,passwordHash:%q,groupIds:["group_2"]})`, login, hash)
	}
	for _, typed := range list(long[:79], long[:72], long) {
		w.SignInWith("long", typed)
	}
	w.SignInWith("short", long[:71])
	Equal(t, rowCount(w, "passwords WHERE hash LIKE '$2%'"), 1, "the short one is hashed anew")
}

func TestNamesAndPasswordsOfTheFirstFormatGoOnWorking(t *testing.T) {
	const login, group = "kim\u034f", "Everyone\u034f"
	for name, open := range releasedOpeners {
		if strings.HasSuffix(name, "backup") {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			old := &World{T: t, Database: open(t, released+"format-1/"+name)}
			execSQL(old, fmt.Sprintf(`UPDATE users SET login = '%s', login_key = '%[1]s', first_name = '', last_name = 'Núñez',
					name_key = 'núñez', search_text = 'núñez', banned = false, stage = 'ACTIVE', deleted_at = 0, must_change_password = false
					WHERE id = 2;
				DELETE FROM factors WHERE user_id = 2; DELETE FROM passwords WHERE id = 2; INSERT INTO passwords VALUES (2, '%s', 1);
				UPDATE "groups" SET name = 'Everyone', parent_id = NULL WHERE id = 2;
				UPDATE "groups" SET name = '%s', parent_id = NULL WHERE id = 3;
				UPDATE resources SET title = 'Été', title_key = 'été' WHERE id = 1`, login, argon2Of(decomposed), group))
			w := Start(t, old.Database, sampleKey)
			for _, password := range list(decomposed, composed) {
				w.Anon.Do(`signIn(input:{login:%s,password:%q})`, quoted(login), password)
			}
			Equal(t, logins(w.Root, `search:"nunez"`), list(login))
			w.Root.Get(`resources(filter:{search:"ete"}){nodes{title}}`).At("nodes.title").Is(`["Été"]`)
			w.Root.Do(`updateUser(id:"user_2",input:{login:%s,phone:"1"})`, quoted(login))
			w.Root.Do(`deleteUser(id:"user_2"){id} b:restoreUser(id:"user_2")`)
			imports(w.Root, "true +0 ~1 =0", "login,phone,groups\n"+login+",2,"+group+"\n", "")
			w.Root.Do(`updateGroup(id:"group_3",input:{name:%s,description:"Still here"})`, quoted(group))
			apply(w, 0, configOf(w))
		})
	}
}
