package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

func TestEverythingWithAnIDIsANodeForThoseWhoSeeIt(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	enrolTOTP(w, c.Seller)
	addIdentity(w, c.Seller.ID)
	c.Seller.Do(`createApiToken(input:{name:"Sample"})`)
	made := &fixtures{w: w, caller: w.Root}
	seller := c.Seller.Get(`viewer{id user{memberships{id member{id}} sessions{id} apiTokens{id} identities{id} secondFactors{id}}}`)
	owned := map[string]string{"Viewer": seller.Text("id"), "Contact": seller.Text("user.memberships.0.member.id")}
	for name, field := range map[string]string{
		"Membership": "memberships", "Session": "sessions", "ApiToken": "apiTokens", "Identity": "identities", "SecondFactor": "secondFactors",
	} {
		owned[name] = seller.Text("user." + field + ".0.id")
	}
	roots := map[string]string{
		"Webhook": made.make("webhook"), "WebhookDelivery": made.make("delivery"), "ImportJob": made.make("import"),
		"QueuedMail": made.make("mail"),
	}
	for reader, nodes := range map[*Client]map[string]string{c.Seller: owned, w.Root: roots} {
		for name, id := range nodes {
			reader.Get(`node(id:%q){__typename id}`, id).Is(`{"__typename":%q,"id":%q}`, name, id)
			c.Lawyer.Get(`node(id:%q)`, id).Is(`null`)
			w.Anon.Get(`node(id:%q)`, id).Is(`null`)
		}
	}
	w.Anon.Get(`viewer{id}`).Is(`{"id":"viewer_0"}`)
	for name, definition := range graphql.Schema().Types {
		// These two repeat the id of something else.
		if definition.Kind == "OBJECT" && definition.Fields.ForName("id") != nil && name != "DeletedPayload" && name != "BulkResult" {
			Equal(t, slices.Contains(definition.Interfaces, "Node"), true, name, "implements Node")
		}
	}
}

func problemPaths(t *testing.T, reply Reply) (paths []string) {
	t.Helper()
	reply.Failed(t, "INVALID")
	for _, path := range JSON(t, reply.Body).At("errors.0.extensions.problems.path").Raw.([]any) {
		paths = append(paths, strings.Trim(fmt.Sprint(path), "[]"))
	}
	return paths
}

func TestAnErrorListsEveryProblemWithItsPath(t *testing.T) {
	w := onSQLite(t)
	for call, want := range map[string][]string{
		`createUser(input:{login:" ",email:"x",locale:"??",password:"short",clearance:{level:99},attributes:{a:1,b:2},groupIds:["group_2"]})`: {
			"input clearance level", "input login", "input email", "input locale", "input password", "input attributes a", "input attributes b",
		},
		`updateUser(id:"user_1",input:{login:"",timeZone:"Mars"})`: {"input login", "input timeZone"},
		`createRole(input:{key:"1",name:"",permissions:[{key:"admin.audit",allowed:true},{key:"no"},{key:"admin.users"}]})`: {
			"input key", "input name", "input permissions 1", "input permissions 2",
		},
		`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"a",label:"A",type:TEXT},{name:"b b",label:"",type:CHOICE}]})`: {
			"input attributes 1 name", "input attributes 1 label", "input attributes 1",
		},
		`upsertResources(inputs:[{key:"/a",title:""},{key:"/b",title:"B"},{key:"/c",title:"C",url:"javascript:x"}])`: {
			"inputs 0 title", "inputs 2 url",
		},
		`createApiToken(input:{name:"T",expiresAt:"soon"})`:                 {"input expiresAt"},
		`createApiToken(input:{name:"",expiresAt:"2001-01-01T00:00:00Z"})`:  {"input name", "input expiresAt"},
		`updateSystemSettings(input:{siteName:"",basePasswordStrength:-4})`: {"input siteName", "input basePasswordStrength"},
		`createWebhook(input:{url:"x",actions:["no","banUser","nope"]})`:    {"input url", "input actions 0", "input actions 2"},
	} {
		Equal(t, problemPaths(t, w.Root.Try("mutation", "%s", call)), want, call)
	}
	const document = `mutation($id:ID!,$new:[CreateResourceInput!]!){deleteUser(id:$id){id} upsertResources(inputs:$new){created}}`
	Equal(t, problemPaths(t, w.Root.Send(document, `{"new":[{"key":1,"title":"A"},{"key":"/b","groupIds":["group_1",true]}]}`)),
		list("id", "new 0 key", "new 1 title", "new 1 groupIds 1"))

	// A refusal tells nothing about the input.
	reply := w.User("plain", "group_2").Try("mutation", `createGroup(input:{name:""})`)
	reply.Failed(t, "FORBIDDEN")
	lacks(t, reply.Body, "empty")
}

func TestUsersAreFilteredBySignInFactorKindAndAttribute(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		w.Root.Do(`createUser(input:{login:"robot",service:true,groupIds:[%q]})`, c.Sales)
		w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"site",label:"S",type:TEXT},` +
			`{name:"floor",label:"F",type:NUMBER}]})`)
		w.Root.Do(`setUserAttributes(userId:%q,values:{})`, c.Lead.ID)
		for _, person := range []*Client{c.Seller, c.Lawyer} {
			Equal(w, len(w.Root.Send(`mutation($id:ID!,$v:JSON!){setUserAttributes(userId:$id,values:$v){user{id}}}`,
				`{"id":"`+person.ID+`","v":{"hr.site":"R&D <Oslo>","hr.floor":3}}`).Errors), 0)
		}
		enrolTOTP(w, c.Seller)
		w.Advance(time.Hour)
		between := w.In(-time.Minute)
		w.SignIn("lead")
		for filter, want := range map[string][]string{
			`service:true`: {"robot"}, `neverSignedIn:true`: {"robot"}, `neverSignedIn:false`: {"lead", "seller"},
			`lastSignInSince:"` + between + `"`: {"lead"}, `lastSignInBefore:"` + between + `"`: {"seller"},
			`hasSecondFactor:true`: {"seller"}, `hasSecondFactor:false,service:false`: {"lead"},
			`attribute:{key:"hr.site",value:"R&D <Oslo>"}`: {"seller"}, `attribute:{key:"hr.site",value:"R&D"}`: {},
			`attribute:{key:"hr.floor",value:3},search:"sel"`: {"seller"}, `attribute:{key:"hr.floor"}`: {"lead", "robot"},
		} {
			Equal(w, logins(c.Lead, filter), want, filter)
		}
		c.Lead.QueryRefused("INVALID attribute", `users(filter:{attribute:{key:"hr.none",value:1}})`)
		c.Lead.QueryRefused("INVALID attribute", `users(filter:{attribute:{key:"hr.floor",value:"3"}})`)
		w.Grant(c.Lead.ID, "admin.users=READ_ONLY")
		Equal(w, logins(c.Lead, `hasSecondFactor:true`), list())
		Equal(w, logins(c.Lead, `hasSecondFactor:false`), list("lead"))
	})
}
