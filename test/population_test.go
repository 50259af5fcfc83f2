package test

import (
	"strings"
	"testing"
	"time"

	"bailiwick/ent/migrate"
	"bailiwick/internal/base/ids"
	. "bailiwick/test/testkit"
)

// sampleKey lets what one installation sealed be opened by another.
const sampleKey = "--secret-key=a-sample-key-that-guards-only-sample-data"

// population is what it takes to use a populated installation again.
type population struct{ Seed, Token, GoneUser string }

// startPopulated serves an installation that has rows in every table, with awkward text in some.
func startPopulated(t *testing.T, database Database) (*World, population) {
	t.Helper()
	nobody := strings.TrimPrefix(closedPort(t), "http://")
	w := Start(t, database, sampleKey, "--smtp-url=smtp://"+nobody, "--mail-from=sample@example.test", allowProviders)
	c, root := w.Company(), w.Root
	const later = "2999-01-01T00:00:00.000001Z"

	// A parent that is newer than its child comes after it in a backup.
	root.Do(`moveGroup(id:%q,parentId:%q)`, c.Sales, w.Group("Bücher \\N \"日本\" 🙂", ""))
	root.Do(`updateGroup(id:%q,input:{description:"two\nlines\tand a \\.",joinPolicy:MODERATED})`, c.Legal)
	c.Seller.Do(`joinGroup(groupId:%q)`, c.Legal)
	root.Do(`deleteGroup(id:%q)`, w.Group("Closed down", ""))
	root.Do(`registerModule(input:{key:"wiki",name:"Wiki",url:"https://wiki.example.test",defaultSettings:{skin:"plain"},
		permissions:[{name:"publish",kind:FLAG}],attributes:[{name:"desk",label:"Desk",type:TEXT}],resourceTypes:[{name:"article"}]})`)
	root.Do(`createRole(input:{key:"editor-in-chief",name:"Editor in chief",permissions:[{key:"wiki.publish",allowed:true}]})`)
	root.Do(`changeUserRoles(userId:%q,add:["editor-in-chief"],expiresAt:%q)`, c.Lawyer.ID, later)
	profile := root.Do(`createProfile(input:{name:"Writers",modules:["wiki"]}){profile{id}}`).Text("profile.id")
	root.Do(`setUserProfile(userId:%q,profileId:%q)`, c.Lawyer.ID, profile)
	root.Do(`setProfileSettings(profileId:%q,module:"wiki",values:{width:9007199254740993})`, profile)
	root.Do(`setUserSettings(userId:%q,module:"wiki",values:{skin:"dark\u0000"})`, c.Lawyer.ID)
	root.Do(`setUserModuleAccess(userId:%q,module:"wiki",access:DENY)`, c.Seller.ID)
	Equal(t, root.Send(`mutation($id:ID!,$v:JSON!){setUserAttributes(userId:$id,values:$v){__typename}}`,
		`{"id":"`+c.Seller.ID+`","v":{"wiki.desk":"007"}}`).Errors, nil)
	root.Do(`updateUser(id:%q,input:{firstName:"Sämple",lastName:"0123",phone:"+44 20 7946 0000",locale:"de",timeZone:"Europe/Berlin"})`,
		c.Seller.ID)
	root.Do(`setUserClearance(userId:%q,input:{level:3,expiresAt:%q})`, c.Seller.ID, later)
	root.Do(`protectUser(userId:%q)`, c.Lawyer.ID)
	root.Do(`createResource(input:{key:"handbook",title:"Handbook",clearance:2,groupIds:[%q],public:false})`, c.Sales)
	root.Do(`createResource(input:{key:"handbook/leave",title:"Leave",parent:"handbook",type:"wiki.article",ownerId:%q})`, c.Seller.ID)
	root.Do(`setResourceGrants(key:"handbook",grants:[{role:"editor-in-chief",view:true,edit:true}])`)
	root.Do(`issueKey(resource:"handbook",holderId:%q,roles:[EDITOR],expiresAt:%q)`, c.Lead.ID, later)
	root.Do(`updateMailTemplate(kind:WELCOME,subject:"Welcome",body:"A sample text.")`)
	root.Do(`updateSystemSettings(input:{siteName:"Sample portal"})`)
	hook := root.Do(`createWebhook(input:{url:%q,actions:["install"]}){webhook{id}}`, "http://"+nobody).Text("webhook.id")
	root.Do(`updateWebhook(id:%q,input:{active:false})`, hook)
	root.Do(`pingWebhook(id:%q)`, hook)
	root.Import("login,groups\nimported,Legal", "")
	provisionerFor(root, "").call(201, "POST", "/Users", scimUser("provisioned", `,"externalId":"0042"`))
	root.Do(`deleteUser(id:%q)`, w.User("deleted", c.North).ID)
	root.Do(`banUser(id:%q,reason:"A sample reason")`, w.User("banned", c.North).ID)
	root.Do(`sendPasswordReset(userId:%q)`, c.Seller.ID)
	addIdentity(w, c.Seller.ID)
	w.Anon.Refused("UNAUTHENTICATED", signIn, "lawyer", "wrong")

	tenant := addTenant(w, "Customer", w.Group("Customers", ""))
	root.Do(`createRole(input:{key:"billing",name:"Billing",ownerId:%q,permissions:%s})`, tenant, Grants("wiki.publish"))
	root.Do(`deleteRole(key:%q)`, root.Do(`createRole(input:{key:"old",name:"Old",ownerId:%q}){role{key}}`, tenant).Text("role.key"))
	root.Do(carry, tenant, tenant+"/billing", tenant)
	root.Do(give, w.User("customer", tenant).ID, "administrator", tenant)
	root.Do(`setTenantProfile(groupId:%q,profileId:%q)`, tenant, profile)
	root.Do(`createResource(input:{key:"customer",title:"Customer",within:%q})`, tenant)
	root.Do(`inviteByEmail(input:{email:"invited@example.test",groupId:%q,roles:[{role:"author",within:%[1]q}]})`, tenant)
	provider := root.Do(`createProvider(input:{name:"Directory",tenantId:%q,oidc:{issuer:"http://%s",clientId:"a",clientSecret:"Sämple"},`+
		`mappings:[{from:"staff",roles:[{role:"author",within:%[1]q}]}]}){provider{id key}}`, tenant, nobody).At("provider")
	w.Anon.Request("GET", "/auth/"+provider.Text("key")+"/start", "")
	root.Do(`setUpScim(providerId:%q)`, provider.Text("id"))
	synchronise(w, root.Do(`createProvider(input:{name:"Staff",ldap:{url:"ldaps://%s",userBase:"dc=example"}}){provider{id}}`, nobody).
		Text("provider.id"), "", "FAILED")
	proveDomain(w, tenant, "customer.example.test")
	root.Do(setPolicy, tenant, "secondFactor:ADMINISTRATORS")
	root.Do(suspend, tenant, true)

	p := population{Token: c.Lead.Do(`createApiToken(input:{name:"Sample"}){token}`).Text("token")}
	p.Seed, _ = enrolTOTP(w, w.User("user", c.Legal))
	p.GoneUser = w.User("gone", c.North).ID
	root.Do(`deleteUser(id:%q,permanent:true)`, p.GoneUser)
	for _, table := range migrate.Tables {
		if rowCount(w, `"`+table.Name+`"`) == 0 {
			t.Errorf("the table %s is empty; put something into it here", table.Name)
		}
	}
	return w, p
}

// ask returns the root's answer to the query in a file.
func ask(w *World, file string) Value {
	w.Helper()
	reply := w.Root.Send(readText(w, file), "")
	Equal(w, reply.Errors, nil)
	return JSON(w, reply.Body).At("data")
}

// checkUsable shows that credentials, sealed secrets, the log and the numbering came through.
func (p population) checkUsable(w *World) {
	w.Helper()
	verifyLog(w)
	Equal(w, logins(w.Anon.WithToken(p.Token), `search:"seller"`), list("seller"))
	w.Advance(time.Minute)
	w.Anon.Do(answer, userChallenge(w), codeNow(w, p.Seed))
	if id := w.User("newcomer", "group_2").ID; ids.User.Parse(id) <= ids.User.Parse(p.GoneUser) {
		w.Fatalf("the new user is %s, though ids up to %s were given out", id, p.GoneUser)
	}
	checkConsistent(w)
}
