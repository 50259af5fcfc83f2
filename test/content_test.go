package test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

const contentModule = `registerModule(input:{key:"cms",name:"CMS",permissions:[{name:"export",kind:FLAG},{name:"stats",kind:LEVEL}],
	resourceTypes:[
	{name:"theme",kind:DESIGN,pageLike:false,defaults:[{role:"anonymous",actions:[VIEW]}]},
	{name:"comment",kind:CONTRIBUTED,pageLike:false,defaults:[{role:"anonymous",actions:[VIEW]},{role:"author",actions:[CREATE]}]},
	{name:"memo"}]})`

// contentPut registers a resource below the key's last slash, with more input fields as a format.
func contentPut(c *Client, key, fields string, args ...any) {
	c.T.Helper()
	fields = fmt.Sprintf(fields, args...)
	if i := strings.LastIndex(key, "/"); i >= 0 {
		fields += fmt.Sprintf(" parent:%q", key[:i])
	}
	c.Do(`createResource(input:{key:%q,title:%[1]q %s})`, key, fields)
}

// contentSite is the company, and the public pages s, s/a, s/a/b and s/z, which the root owns.
func contentSite(w *World) Company {
	w.Helper()
	for _, key := range list("s", "s/a", "s/a/b", "s/z") {
		contentPut(w.Root, key, "")
	}
	return w.Company()
}

// contentCheck wants "yes" or "no", and the rule. It also holds the list to the same answer.
func contentCheck(c *Client, action, key, want string) {
	c.T.Helper()
	d := c.Get(`checkResource(key:%q,action:%s){allowed rule}`, key, action)
	allowed, listed := d.Text("allowed") == "true", false
	Equal(c.T, map[bool]string{true: "yes ", false: "no "}[allowed]+d.Text("rule"), want, action, key)
	for _, found := range c.Get(`resources(action:%s){nodes{key}}`, action).Texts("nodes.key") {
		listed = listed || found == key
	}
	Equal(c.T, listed, allowed, "listed for", action, key)
}

func contentCan(c *Client, key string) string {
	c.T.Helper()
	return strings.Join(c.Get(`resource(key:%q){viewerCan}`, key).Texts("viewerCan"), " ")
}

func contentState(w *World) string {
	w.Helper()
	return w.Root.Get(`resources{nodes{key version title url clearance public createdAt parent{key} ` +
		`owner{userId} groups{id} grants{edit} contentKeys{roles}}}`).String()
}

func contentKey(c *Client, key, holderID, roles string) {
	c.T.Helper()
	c.Do(`issueKey(resource:%q,holderId:%q,roles:[%s])`, key, holderID, roles)
}

func TestCreatingAResource(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(`changeUserRoles(userId:%q,add:["author"])`, c.Lead.ID)
		contentPut(w.Root, "s/secret", "clearance:5")
		before := contentState(w)
		const create = `createResource(input:{title:"T",%s})`
		w.Anon.Refused("UNAUTHENTICATED", create, `key:"s/n",parent:"s"`)
		c.Seller.Refused("FORBIDDEN PERMISSION_MISSING", create, `key:"s/n",parent:"s"`)
		for input, want := range map[string]string{
			`key:"other"`:                        "FORBIDDEN PERMISSION_MISSING",
			`key:"elsewhere",parent:"s"`:         "INVALID key",
			`key:"s/",parent:"s"`:                "INVALID key",
			`key:"s/z/deep",parent:"s"`:          "INVALID key",
			`key:"s/n\u0000",parent:"s"`:         "INVALID key",
			`key:"s/a",parent:"s"`:               "CONFLICT key",
			`key:"gone/n",parent:"gone"`:         "NOT_FOUND parent",
			`key:"s/secret/n",parent:"s/secret"`: "NOT_FOUND parent",
		} {
			c.Lead.Refused(want, create, input)
		}
		for field, want := range map[string]string{
			`type:"no.such"`: "INVALID type", `clearance:10`: "INVALID clearance", `clearance:-1`: "INVALID clearance", `clearance:2`: "NOT_HELD",
			`url:"javascript:alert(1)"`: "INVALID url", `createdAt:"2020-01-01T00:00:00Z"`: "PERMISSION_MISSING",
			`ownerId:null`:                  "PERMISSION_MISSING",
			`ownerId:"` + c.Seller.ID + `"`: "PERMISSION_MISSING", `groupIds:["` + c.Legal + `"]`: "NOT_FOUND", `groupIds:["nonsense"]`: "NOT_FOUND",
		} {
			c.Lead.Refused(want, create, `key:"s/n",parent:"s",`+field)
		}
		w.Root.Refused("INVALID key", create, `key:"`+strings.Repeat("k", 1025)+`"`)
		w.Root.Refused("NOT_FOUND ownerId", create, `key:"n",ownerId:"user_999"`)
		w.Root.Refused("INVALID title", `createResource(input:{key:"n",title:""})`)
		Equal(w, contentState(w), before)

		c.Lead.Do(`createResource(input:{key:"s/n",parent:"s",title:"New"}){resource{version type{key} `+
			`owner{userId} clearance public viewerCan}}`).At("resource").
			Is(`{"version":1,"type":{"key":"content.page"},"owner":{"userId":%q},`+
				`"clearance":0,"public":true,"viewerCan":["VIEW","CREATE","EDIT","CONFIGURE","SHARE"]}`, c.Lead.ID)
		w.Root.Do(create, `key:"S/N",parent:"s"`)
		w.Root.Do(create, `key:"`+strings.Repeat("k", 1024)+`"`)
		checkConsistent(w)
	})
}

func TestChangingAResource(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		contentPut(w.Root, "s/own", `ownerId:%q,url:"/own"`, c.Lead.ID)
		contentPut(w.Root, "s/high", "clearance:3")
		const update = `updateResource(key:%q,input:{%s})`
		c.Seller.Refused("PERMISSION_MISSING", update, "s/own", `title:"Mine"`)
		c.Seller.Refused("PERMISSION_MISSING", update, "s/own", `clearance:1`)
		c.Lead.Refused("NOT_HELD", update, "s/own", `clearance:2`)
		c.Lead.Refused("PERMISSION_MISSING", update, "s/own", `ownerId:"`+c.Seller.ID+`"`)
		c.Lead.Refused("INVALID title", update, "s/own", `title:null`)
		c.Lead.Refused("STALE_VERSION", `updateResource(key:"s/own",ifVersion:9,input:{title:"Late"})`)
		c.Lead.Do(`updateResource(key:"s/own",ifVersion:1,input:{title:"Mine",clearance:1}){resource{version title url}}`).
			At("resource").Is(`{"version":2,"title":"Mine","url":"/own"}`)

		// A key lets its holder in above their clearance, and does not let them lower it.
		contentKey(w.Root, "s/high", c.Seller.ID, "EDITOR")
		c.Seller.Do(update, "s/high", `title:"Edited"`)
		c.Seller.Refused("NOT_HELD", update, "s/high", `clearance:0`)

		before := contentState(w)
		for _, call := range list(
			`updateResource(key:%q,input:{clearance:77})`, `moveResource(key:%q,parent:"s/own")`,
			`deleteResource(key:%q)`, `changeResourceAudience(key:%q,public:false)`,
			`setResourceGrants(key:%q,grants:[{role:"anonymous",view:true}])`, `clearResourceGrants(key:%q)`,
			`issueKey(resource:%q,holderId:"`+c.Lead.ID+`",roles:[])`, `revokeKey(resource:%q,holderId:"`+c.Seller.ID+`")`,
		) {
			Equal(w, c.Lead.Refused("NOT_FOUND", call, "s/high"), c.Lead.Refused("NOT_FOUND", call, "s/none"), call)
		}
		Equal(w, contentState(w), before)
	})
}

func TestMovingAndDeletingResources(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		const move = `moveResource(key:%q,parent:%q)`
		w.Root.Refused("GROUP_CYCLE", move, "s/a", "s/a")
		w.Root.Refused("GROUP_CYCLE", move, "s", "s/a/b")
		w.Root.Refused("NOT_FOUND parent", move, "s/a", "none")

		w.Grant(c.Lead.ID, "content.page.delete", "content.page.create")
		c.Lead.Refused("PERMISSION_MISSING", move, "s/a", "s/z")
		w.Grant(c.Lead.ID, "content.page.share")
		w.Root.Do(`updateResource(key:"s/a/b",input:{clearance:4})`)
		lacks(w, c.Lead.Refused("FORBIDDEN", move, "s/a", "s/z").Extensions.Reason, "s/a/b")
		c.Lead.Refused("FORBIDDEN", `deleteResource(key:"s/a")`)

		contentKey(w.Root, "s/a", c.Seller.ID, "ADMINISTRATOR")
		c.Seller.Refused("PERMISSION_MISSING", move, "s/a", "s/z")
		contentKey(w.Root, "s/z", c.Seller.ID, "EDITOR")
		contentCheck(c.Seller, "EDIT", "s/a/b", "no PERMISSION_MISSING")
		// The move would let the mover edit what they could not, or for longer than they could.
		c.Seller.Refused("NOT_HELD", move, "s/a", "s/z")
		w.Root.Do(`issueKey(resource:"s/a",holderId:%q,roles:[ADMINISTRATOR,EDITOR],expiresAt:%q)`, c.Seller.ID, w.In(time.Hour))
		c.Seller.Refused("NOT_HELD", move, "s/a", "s/z")
		contentKey(w.Root, "s/a", c.Seller.ID, "ADMINISTRATOR,EDITOR")
		c.Seller.Do(move+`{resource{key parent{key}}}`, "s/a", "s/z").At("resource").Is(`{"key":"s/a","parent":{"key":"s/z"}}`)
		contentCheck(c.Seller, "EDIT", "s/a/b", "yes KEY")
		c.Seller.Do(`deleteResource(key:"s/a")`)
		w.Root.Get(`resources{nodes{key}}`).At("nodes.key").Is(`["s","s/z"]`)
		contentCheck(w.Root, "VIEW", "s/a/b", "no NOT_FOUND")

		// The key that comes back is a new resource.
		contentPut(w.Root, "s/a", "")
		Equal(w, contentCan(c.Seller, "s/a"), "VIEW")
		checkConsistent(w)
	})
}

func TestAnUpsertIsAllOrNoneAndKeepsWhatIsLeftOut(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(contentModule)
		portal := w.User("portal", c.Sales, "content.administer", "portal.reachEverybody")
		const upsert = `upsertResources(inputs:[%s]){created updated unchanged}`
		c.Lead.Refused("PERMISSION_MISSING", upsert, `{key:"s/a",title:"A"}`)
		portal.Do(upsert, fmt.Sprintf(`{key:"t",title:"T"},{key:"m",title:"M",parent:"t",type:"cms.memo",`+
			`url:"/m",clearance:3,public:false,groupIds:[%q],ownerId:%q,createdAt:"2020-01-01T00:00:00Z"}`,
			c.Legal, c.Lawyer.ID)).Is(`{"created":2,"updated":0,"unchanged":0}`)

		before := contentState(w)
		portal.Do(upsert, `{key:"m",title:"M"}`).Is(`{"created":0,"updated":0,"unchanged":1}`)
		contains(w, portal.Send(`mutation($in:[CreateResourceInput!]!){upsertResources(inputs:$in){unchanged}}`,
			`{"in":[{"key":"m","title":"M"}]}`).Body, `"unchanged":1`)
		for last, want := range map[string]string{
			`{key:"x",title:"X",type:"no.such"}`: "INVALID type", `{key:"m",title:"M",type:"content.page"}`: "INVALID type",
			`{key:"x",title:"X",parent:"y"},{key:"y",title:"Y"}`: "NOT_FOUND parent", `{key:"new",title:"Twice"}`: "INVALID key",
			`{key:"x",title:"X",ownerId:"user_999"}`: "NOT_FOUND", `{key:"x",title:"X",groupIds:["group_999"]}`: "NOT_FOUND",
			`{key:"s",title:"S",parent:"new"}`: "GROUP_CYCLE", `{key:"t",title:"T",parent:"s/a"},{key:"s/a",title:"A",parent:"m"}`: "GROUP_CYCLE",
		} {
			portal.Refused(want, upsert, `{key:"new",title:"New",parent:"s/a/b"},{key:"s/z",title:"Changed"},`+last)
		}
		Equal(w, contentState(w), before)

		portal.Do(upsert, `{key:"m",title:"Renamed"},{key:"t",title:"T"},{key:"m/1",title:"One",parent:"m"}`).
			Is(`{"created":1,"updated":1,"unchanged":1}`)
		w.Root.Get(`resource(key:"m"){title type{key} url clearance public groups{name} owner{displayName} parent{key}}`).
			Is(`{"title":"Renamed","type":{"key":"cms.memo"},` +
				`"url":"/m","clearance":3,"public":false,"groups":[{"name":"Legal"}],"owner":{"displayName":"lawyer"},"parent":{"key":"t"}}`)
		portal.Do(upsert, `{key:"m",title:"M",url:null,clearance:0,public:true,groupIds:[],ownerId:null,parent:"s"}`)
		w.Root.Get(`resource(key:"m"){url clearance public groups{name} owner{displayName} parent{key}}`).
			Is(`{"url":null,"clearance":0,"public":true,"groups":[],"owner":null,"parent":{"key":"s"}}`)
		checkConsistent(w)
	})
}

func TestWhatEachKeyRoleAllows(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(contentModule)
		contentPut(w.Root, "s/a/theme", `type:"cms.theme"`)
		contentPut(w.Root, "s/a/comment", `type:"cms.comment"`)
		const administers = "VIEW CREATE CONFIGURE DELETE PUBLISH REVIEW SHARE"
		for role, want := range map[string][]string{
			"EDITOR":        {"VIEW CREATE EDIT CONFIGURE", "VIEW CREATE", "VIEW CREATE", "content.page cms.memo"},
			"DESIGNER":      {"VIEW", "VIEW EDIT CONFIGURE", "VIEW", "cms.theme"},
			"REVIEWER":      {"VIEW", "VIEW", "VIEW REVIEW", ""},
			"OWNER":         {"VIEW", "VIEW", "VIEW EDIT", ""},
			"ADMINISTRATOR": {administers, administers, administers, "content.page cms.theme cms.comment cms.memo"},
		} {
			contentKey(w.Root, "s/a", c.Seller.ID, role)
			Equal(w, list(contentCan(c.Seller, "s/a/b"), contentCan(c.Seller, "s/a/theme"), contentCan(c.Seller, "s/a/comment")), want[:3], role)
			for _, key := range list("content.page", "cms.theme", "cms.comment", "cms.memo") {
				c.Seller.Get(`checkResource(key:"s/a",action:CREATE,type:%q){allowed}`, key).At("allowed").Is("%t", strings.Contains(want[3], key))
			}
			Equal(w, list(contentCan(c.Seller, "s"), contentCan(c.Seller, "s/z")), list("VIEW", "VIEW"), role)
		}
		contentKey(w.Root, "s/a", c.Seller.ID, "ADMINISTRATOR")
		contentKey(w.Root, "s", c.Legal, "REVIEWER")
		contentCheck(c.Seller, "REVIEW", "s/a/comment", "no PERMISSION_MISSING")
		contentCheck(c.Lawyer, "REVIEW", "s/a/comment", "yes KEY")
	})
}

func TestPersonalGroupAndViewKeys(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(`updateResource(key:"s/a",input:{clearance:4})`)
		contentKey(w.Root, "s", c.Sales, "EDITOR")
		contentCheck(c.Seller, "EDIT", "s/z", "yes KEY")
		contentCheck(c.Seller, "VIEW", "s/a", "no CLEARANCE")
		contentCheck(c.Seller, "VIEW", "s/a/b", "no HIDDEN_PARENT")

		w.Root.Do(`issueKey(resource:"s/a/b",holderId:%q,roles:[EDITOR],expiresAt:%q)`, c.Seller.ID, w.In(10*time.Minute))
		contentCheck(c.Seller, "VIEW", "s/a/b", "yes KEY")
		c.Seller.Get(`resource(key:"s/a/b"){parent{key} grants{view} contentKeys{roles}}`).Is(`{"parent":null,"grants":null,"contentKeys":null}`)
		w.Advance(11 * time.Minute)
		contentCheck(c.Seller, "VIEW", "s/a/b", "no HIDDEN_PARENT")

		contentKey(w.Root, "s/a", c.Lawyer.ID, "")
		contentCheck(c.Lawyer, "VIEW", "s/a", "no CLEARANCE")
		w.Root.Do(`updateSystemSettings(input:{viewKeys:true})`)
		contentCheck(c.Lawyer, "VIEW", "s/a/b", "yes KEY")
		Equal(w, contentCan(c.Lawyer, "s/a"), "VIEW")
		w.Root.Do(`revokeKey(resource:"s/a",holderId:%q)`, c.Lawyer.ID)
		contentCheck(c.Lawyer, "VIEW", "s/a", "no CLEARANCE")
	})
}

func TestNobodyGivesAKeyThatTheyDoNotHold(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		const issue = `issueKey(resource:%q,holderId:%q,roles:[%s])`
		contentKey(w.Root, "s/a", c.Sales, "ADMINISTRATOR")
		c.Lead.Refused("PERMISSION_MISSING", issue, "s/a", c.Lead.ID, "ADMINISTRATOR")
		w.Root.Do(`issueKey(resource:"s/a",holderId:%q,roles:[ADMINISTRATOR],expiresAt:%q)`, c.Lead.ID, w.In(time.Hour))
		c.Lead.Refused("NOT_HELD", issue, "s/a", c.Lead.ID, "ADMINISTRATOR")

		contentKey(w.Root, "s/a", c.Lead.ID, "ADMINISTRATOR,DESIGNER")
		contentKey(w.Root, "s/a", c.Seller.ID, "EDITOR")
		far := w.Group("Far", "")
		w.Root.Do(`changeManagedGroups(userId:%q,add:[%q])`, c.Lead.ID, far)
		before := contentState(w)
		c.Lead.Refused("NOT_HELD", issue, "s/a/b", c.Lead.ID, "EDITOR")
		c.Lead.Refused("NOT_HELD", issue, "s/a", c.Seller.ID, "DESIGNER")
		c.Lead.Refused("NOT_HELD", `revokeKey(resource:"s/a",holderId:%q)`, c.Seller.ID)
		c.Lead.Refused("PERMISSION_MISSING", issue, "s", c.Seller.ID, "DESIGNER")
		c.Lead.Refused("OUT_OF_REACH", issue, "s/a", far, "DESIGNER")
		for _, unseen := range list(c.Lawyer.ID, c.Legal, "user_999", "group_999", "role_1", "") {
			c.Lead.Refused("NOT_FOUND holderId", issue, "s/a", unseen, "DESIGNER")
		}
		Equal(w, contentState(w), before)

		c.Lead.Do(issue+`{resource{contentKeys{user{displayName} roles}}}`, "s/a/b", c.Seller.ID, "DESIGNER").
			At("resource.contentKeys").Is(`[{"user":{"displayName":"seller"},"roles":["DESIGNER"]}]`)
		c.Lead.Do(`revokeKey(resource:"s/a/b",holderId:%q){resource{contentKeys{roles}}}`, c.Seller.ID).At("resource.contentKeys").Is(`[]`)
	})
}

func TestGrantsAloneDecideOnOneResource(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(`updateResource(key:"s/a",input:{ownerId:%q})`, c.Lead.ID)
		contentKey(w.Root, "s", c.Legal, "EDITOR")
		w.Root.Do(`setResourceGrants(key:"s/a",grants:[{userId:%q,edit:true}])`, c.Seller.ID)
		contentCheck(c.Seller, "EDIT", "s/a", "yes RESOURCE_GRANT")
		contentCheck(c.Seller, "DELETE", "s/a", "no RESOURCE_GRANT")
		contentCheck(c.Seller, "EDIT", "s/a/b", "no PERMISSION_MISSING")
		contentCheck(c.Lawyer, "VIEW", "s/a", "no RESOURCE_GRANT")
		contentCheck(c.Lead, "EDIT", "s/a", "yes GRANTED")
		contentCheck(w.Anon, "VIEW", "s/a/b", "no HIDDEN_PARENT")

		w.Root.Do(`setResourceGrants(key:"s/a",grants:[{role:"authenticated",view:true}])`)
		contentCheck(c.Lawyer, "VIEW", "s/a", "yes RESOURCE_GRANT")
		contentCheck(c.Lawyer, "EDIT", "s/a", "no RESOURCE_GRANT")
		w.Root.Do(`setResourceGrants(key:"s/a",grants:[{role:"authenticated"}])`)
		w.Root.Do(`clearResourceGrants(key:"s/a")`)
		contentCheck(w.Anon, "VIEW", "s/a", "yes GRANTED")
	})
}

func TestNobodySharesWhatTheyDoNotHold(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		contentKey(w.Root, "s/a", c.Lead.ID, "ADMINISTRATOR")
		far := w.Group("Far", "")
		distant := w.User("distant", far)
		w.Root.Do(`changeManagedGroups(userId:%q,add:[%q])`, c.Lead.ID, far)
		const grant, audience = `setResourceGrants(key:"s/a",grants:[{userId:%q,%s:true}])`, `changeResourceAudience(key:"s/a",add:[%q])`
		before := contentState(w)
		c.Seller.Refused("PERMISSION_MISSING", grant, c.Seller.ID, "view")
		c.Seller.Refused("PERMISSION_MISSING", audience, c.North)
		c.Lead.Refused("NOT_HELD", grant, c.Lead.ID, "edit")
		c.Lead.Refused("NOT_HELD", audience, c.North)
		c.Lead.Refused("OUT_OF_REACH", grant, distant.ID, "view")
		c.Lead.Refused("OUT_OF_REACH", audience, far)
		c.Lead.Refused("NOT_FOUND", grant, c.Lawyer.ID, "view")
		c.Lead.Refused("NOT_FOUND", audience, c.Legal)
		for grants, want := range map[string]string{
			`{role:"authenticated",delete:true}`: "PERMISSION_MISSING", `{role:"none",view:true}`: "NOT_FOUND", `{view:true}`: "INVALID grants",
			`{role:"author",userId:"user_1",view:true}`:                              "INVALID grants",
			`{userId:"` + c.Seller.ID + `",view:true},{userId:"user_999",view:true}`: "NOT_FOUND",
		} {
			c.Lead.Refused(want, `setResourceGrants(key:"s/a",grants:[%s])`, grants)
		}
		Equal(w, contentState(w), before)

		w.Root.Do(`updateGroup(id:%q,input:{membersCanEdit:false})`, c.North)
		c.Lead.Do(audience, c.North)
		c.Lead.Do(grant, c.Seller.ID, "delete")
		Equal(w, contentCan(c.Seller, "s/a"), "VIEW DELETE")
		w.Root.Do(grant, c.Lawyer.ID, "edit")
		c.Lead.Get(`resource(key:"s/a"){grants{user{displayName}}}`).At("grants.user").Is(`[{"displayName":"seller"},null]`)
		c.Lead.Refused("NOT_HELD", `clearResourceGrants(key:"s/a")`)
	})
}

func TestAnAudienceAndWhatStaysShut(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		club := w.Group("Club", "")
		w.Root.Do(`changeUserGroups(userId:%q,add:[%q])`, c.Seller.ID, club)
		w.Root.Do(`changeResourceAudience(key:"s/a",add:[%q])`, club)
		contentCheck(c.Seller, "EDIT", "s/a", "yes AUDIENCE")
		w.Anon.Get(`checkResource(key:"s/a"){allowed challenge anonymousCanView}`).
			Is(`{"allowed":true,"challenge":false,"anonymousCanView":true}`)
		w.Root.Do(`updateGroup(id:%q,input:{private:true,membersCanEdit:false})`, club)
		contentCheck(c.Seller, "VIEW", "s/a", "yes AUDIENCE")
		contentCheck(c.Seller, "EDIT", "s/a", "no PERMISSION_MISSING")
		w.Anon.Get(`checkResource(key:"s/a"){rule challenge anonymousCanView}`).
			Is(`{"rule":"AUDIENCE","challenge":true,"anonymousCanView":false}`)
		w.Root.Do(`deleteGroup(id:%q)`, club)
		contentCheck(c.Seller, "VIEW", "s/a", "no AUDIENCE")

		w.Root.Do(`createRole(input:{key:"guest",name:"Guest"})`)
		contentPut(w.Root, "s/y", "")
		w.Root.Do(`setResourceGrants(key:"s/y",grants:[{role:"guest",view:true}])`)
		w.Root.Do(`setResourceGrants(key:"s/z",grants:[{userId:%q,view:true}])`, c.Lawyer.ID)
		w.Root.Do(`deleteRole(key:"guest")`)
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, c.Lawyer.ID)
		w.Anon.Get(`resources{totalCount nodes{key}}`).Is(`{"totalCount":1,"nodes":[{"key":"s"}]}`)
		w.Root.Do(`createRole(input:{key:"guest",name:"Guest"})`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["guest"])`, c.Seller.ID)
		contentCheck(c.Seller, "VIEW", "s/y", "no RESOURCE_GRANT")
		contentCheck(w.User("lawyer", c.Legal), "VIEW", "s/z", "no RESOURCE_GRANT")
		checkConsistent(w)
	})
}

func TestClearanceExpiresAndStaysAtHome(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		contentPut(w.Root, "s/three", "clearance:3")
		contentPut(w.Root, "t", "")
		contentPut(w.Root, "t/one", "clearance:1")
		const set = `setUserClearance(userId:%q,input:{%s})`
		contentCheck(w.Anon, "VIEW", "t/one", "no CLEARANCE")
		contentCheck(c.Seller, "VIEW", "t/one", "yes GRANTED")
		w.Root.Do(set, c.Lawyer.ID, `level:3,expiresAt:"`+w.In(time.Minute)+`"`)
		contentCheck(c.Lawyer, "VIEW", "s/three", "yes GRANTED")
		w.Advance(2 * time.Minute)
		contentCheck(c.Lawyer, "VIEW", "s/three", "no CLEARANCE")
		contentCheck(c.Lawyer, "VIEW", "t/one", "yes GRANTED")
		w.Root.Do(set, c.Lawyer.ID, `expiresAt:null`)
		contentCheck(c.Lawyer, "VIEW", "s/three", "yes GRANTED")

		w.Root.Refused("INVALID", set, c.Lead.ID, `homeSite:"s/a"`)
		w.Root.Refused("NOT_FOUND", set, c.Lead.ID, `homeSite:"none"`)
		w.Root.Refused("INVALID", set, c.Lead.ID, `level:10`)
		w.Root.Do(set, c.Lead.ID, `level:3,homeSite:"s"`)
		w.Grant(c.Lead.ID, "admin.managePermissions", "admin.assignRoles")
		contentCheck(c.Lead, "VIEW", "s/three", "yes GRANTED")
		contentCheck(c.Lead, "VIEW", "t/one", "no CLEARANCE")
		hired := c.Lead.Do(`createUser(input:{login:"hired",groupIds:[%q]}){user{id clearance{level homeSite}}}`, c.North).At("user")
		hired.At("clearance").Is(`{"level":1,"homeSite":"s"}`)
		for _, input := range list(`level:4`, `homeSite:null`, `homeSite:"t"`) {
			c.Lead.Refused("NOT_HELD", set, hired.Text("id"), input)
			c.Lead.Refused("FORBIDDEN", set, c.Lead.ID, input)
			c.Lead.Refused("NOT_HELD", `createUser(input:{login:"more",groupIds:[%q],clearance:{%s}})`, c.North, input)
		}
		c.Lead.Refused("FORBIDDEN", set, c.Seller.ID, `level:2,homeSite:"s"`)
		c.Lead.Refused("TARGET_OUTRANKS", `setUserPassword(userId:%q,password:%q)`, c.Seller.ID, OtherPassword)
		c.Lead.Do(set, hired.Text("id"), `level:3`)

		// Losing the home site must not make the clearance count everywhere.
		w.Root.Do(`deleteResource(key:"s")`)
		contentCheck(c.Lead, "VIEW", "t/one", "no CLEARANCE")
	})
}

func TestTypesThatAModuleDeclares(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(contentModule)
		contentPut(w.Root, "s/memo", `type:"cms.memo",ownerId:%q`, c.Lead.ID)
		contentPut(w.Root, "s/theme", `type:"cms.theme",ownerId:%q,clearance:1`, c.Lead.ID)
		contentCheck(c.Lead, "VIEW", "s/memo", "no PERMISSION_MISSING")
		Equal(w, contentCan(c.Lead, "s/theme"), "VIEW")
		w.Anon.Get(`checkResources(keys:["s/memo","s/theme","none"]){allowed rule challenge}`).
			Is(`[{"allowed":false,"rule":"PERMISSION_MISSING","challenge":true},{"allowed":false,"rule":"CLEARANCE","challenge":false},` +
				`{"allowed":false,"rule":"NOT_FOUND","challenge":false}]`)
		w.Root.Do(`changeUserRoles(userId:%q,add:["administrator"])`, c.Lawyer.ID)
		Equal(w, holds(c.Lawyer, "cms.memo.publish"), true)
		w.Grant(c.Seller.ID, "cms.comment.create")
		c.Seller.Get(`resource(key:"s"){creatableTypes{key kind pageLike}}`).At("creatableTypes").
			Is(`[{"key":"cms.comment","kind":"CONTRIBUTED","pageLike":false}]`)
		contentPut(c.Seller, "s/hello", `type:"cms.comment"`)
		c.Seller.Refused("PERMISSION_MISSING", `createResource(input:{key:"s/page",parent:"s",title:"Page"})`)

		w.Root.Refused("INVALID", `registerModule(input:{key:"cms",name:"CMS",resourceTypes:[{name:"theme",kind:EDITORIAL}]})`)
		w.Root.Refused("INVALID", `registerModule(input:{key:"wiki",name:"Wiki",resourceTypes:[{name:"a"},{name:"a"}]})`)
		w.Root.Do(`deleteModule(key:"cms")`)
		contentCheck(c.Seller, "VIEW", "s/hello", "no PERMISSION_MISSING")
		w.Root.Refused("INVALID type", `createResource(input:{key:"n",title:"N",type:"cms.memo"})`)
		w.Root.Do(`restoreModule(key:"cms")`)
		contentCheck(c.Seller, "VIEW", "s/hello", "yes GRANTED")
		checkConsistent(w)
	})
}

func TestAskingAboutAnotherShowsOnlyWhatOneViews(t *testing.T) {
	Scenario(t, func(w *World) {
		c := contentSite(w)
		w.Root.Do(`setResourceGrants(key:"s/a",grants:[{userId:%q,view:true}])`, c.Seller.ID)
		const check, listing = `checkResource(key:"s/a",as:%q){allowed rule}`, `resources(as:%q){totalCount}`
		c.Lead.Get(check, c.Seller.ID).Is(`{"allowed":false,"rule":"NOT_FOUND"}`)
		c.Lead.Get(listing, c.Seller.ID).At("totalCount").Is(`2`)
		c.Lead.Get(check, c.Lawyer.ID).Is(`null`)
		c.Lead.QueryRefused("PERMISSION_MISSING", `whoCanAccess(key:"s/a")`)
		w.Grant(c.Lead.ID, "admin.checkAccess")
		c.Lead.Get(check, c.Seller.ID).Is(`{"allowed":true,"rule":"RESOURCE_GRANT"}`)
		c.Lead.Get(listing, c.Seller.ID).At("totalCount").Is(`4`)
		c.Lead.Get(`whoCanAccess(key:"s/a"){nodes{userId}}`).At("nodes.userId").Is(`[%q,%q]`, w.Root.ID, c.Seller.ID)
	})
}
