package test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/strongdm/scimsdk/scimsdk"

	. "bailiwick/test/testkit"
)

const enterprise = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"

// provisioner is an outside directory with an API token.
type provisioner struct{ *Client }

func provisionerFor(owner *Client, more string) provisioner {
	return provisioner{
		owner.WithToken(owner.Do(`createApiToken(input:{name:"SCIM" %s}){token}`, more).Text("token")).
			With("Content-Type", "application/scim+json"),
	}
}

func (p provisioner) call(status int, method, path, body string) Value {
	p.T.Helper()
	reply := p.Request(method, "/scim/v2"+path, body)
	Equal(p.T, reply.Status, status, method, path, body, reply.Body)
	if status == http.StatusNoContent {
		return Value{}
	}
	Equal(p.T, reply.Header.Get("Content-Type"), "application/scim+json")
	return JSON(p.T, reply.Body)
}

func (p provisioner) get(path string) Value {
	p.T.Helper()
	return p.call(200, "GET", path, "")
}

func (p provisioner) user(login string) string {
	p.T.Helper()
	return p.call(201, "POST", "/Users", scimUser(login, "")).Text("id")
}

func scimUser(login, more string) string {
	return fmt.Sprintf(`{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":%q%s}`, login, more)
}

func (p provisioner) group(name string, members ...string) string {
	p.T.Helper()
	return p.call(201, "POST", "/Groups", fmt.Sprintf(
		`{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"displayName":%q,"members":%s}`, name, memberList(members...))).Text("id")
}

func memberList(members ...string) string {
	var items []string
	for _, id := range members {
		items = append(items, fmt.Sprintf(`{"$ref":null,"value":%q}`, id))
	}
	return "[" + strings.Join(items, ",") + "]"
}

func (p provisioner) patch(status int, id, operations string, args ...any) Value {
	p.T.Helper()
	path := map[bool]string{true: "/Users/", false: "/Groups/"}[strings.HasPrefix(id, "user")] + id
	return p.call(status, "PATCH", path, `{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[`+
		fmt.Sprintf(operations, args...)+`]}`)
}

func (p provisioner) finds(endpoint, filter string, want ...string) {
	p.T.Helper()
	found := p.get(endpoint + "?filter=" + url.QueryEscape(filter))
	Equal(p.T, found.Texts("Resources.id"), list(want...), filter)
	found.At("totalResults").Is("%d", len(want))
}

func (p provisioner) hasMembers(group string, want ...string) {
	p.T.Helper()
	Equal(p.T, p.get("/Groups/"+group).Texts("members.value"), list(want...))
}

func groupNames(w *World, user string) []string {
	w.Helper()
	return w.Root.Get(`user(id:%q){groups{name}}`, user).Texts("groups.name")
}

func TestAClientLibraryDrivesSCIM(t *testing.T) {
	Scenario(t, func(w *World) {
		ctx, p := w.Context(), provisionerFor(w.Root, "")
		client := scimsdk.NewClient(p.Token, &scimsdk.ClientOptions{APIUrl: w.URL + "/scim/v2"})
		done := func(ok bool, err error) {
			w.Helper()
			Must(w, err)
			Equal(w, ok, true)
		}
		var members []scimsdk.GroupMember
		for i := range 5 {
			made, err := client.Users().Create(ctx, scimsdk.CreateUser{
				UserName: fmt.Sprintf("sample%d@example.test", i), GivenName: "Sample", FamilyName: "User", Active: true,
			})
			Must(w, err)
			members = append(members, scimsdk.GroupMember{ID: made.ID, Email: made.UserName})
		}
		listed, pages := 0, client.Users().List(ctx, &scimsdk.PaginationOptions{PageSize: 2, Offset: 1})
		for pages.Next() {
			listed++
		}
		Must(w, pages.Err())
		Equal(w, listed, 6)

		first := members[0].ID
		_, err := client.Users().Replace(ctx, first, scimsdk.ReplaceUser{
			UserName: "renamed@example.test", GivenName: "New", FamilyName: "Name", Active: true,
		})
		Must(w, err)
		done(client.Users().Update(ctx, first, scimsdk.UpdateUser{Active: false}))
		w.Root.Get(`user(id:%q){login lastName status}`, first).Is(`{"login":"renamed@example.test","lastName":"Name","status":"BANNED"}`)

		group, err := client.Groups().Create(ctx, scimsdk.CreateGroupBody{DisplayName: "Team", Members: members[:2]})
		Must(w, err)
		done(client.Groups().UpdateAddMembers(ctx, group.ID, members[2:4]))
		done(client.Groups().UpdateRemoveMemberByID(ctx, group.ID, first))
		done(client.Groups().UpdateReplaceName(ctx, group.ID, scimsdk.UpdateGroupReplaceName{DisplayName: "Crew"}))
		group, err = client.Groups().Find(ctx, group.ID)
		Must(w, err)
		Equal(w, group.DisplayName, "Crew")
		Equal(w, len(group.Members), 3)
		done(client.Groups().UpdateReplaceMembers(ctx, group.ID, members[4:]))
		p.hasMembers(group.ID, members[4].ID)
		done(client.Groups().Delete(ctx, group.ID))
		done(client.Users().Delete(ctx, first))
		p.call(404, "GET", "/Users/"+first, "")
		p.call(404, "GET", "/Groups/"+group.ID, "")
		checkConsistent(w)
	})
}

func TestSCIMUsersAsDirectoriesSendThem(t *testing.T) {
	Scenario(t, func(w *World) {
		p := provisionerFor(w.Root, "")
		sample := readText(w, "../docs/samples/scim-user.json")
		id := p.call(201, "POST", "/Users", sample).Text("id")
		p.call(409, "POST", "/Users", sample).At("scimType").Is(`"uniqueness"`)
		read := func() map[string]any { return p.get("/Users/" + id).Raw.(map[string]any) }
		for name, value := range JSON(w, sample).Raw.(map[string]any) {
			Equal(w, read()[name], value, name)
		}

		p.patch(200, id, `{"op":"Replace","path":"emails[type eq \"work\"].value","value":"moved@example.test"},
			{"op":"Add","path":"phoneNumbers[type eq \"work\"].value","value":"+00 0123"},
			{"op":"REPLACE","path":"name.familyName","value":"Changed"},
			{"op":"Remove","path":"title"},
			{"op":"Add","path":"%s:manager","value":"user_1"}`, enterprise)
		w.Root.Get(`user(id:%q){email phone firstName lastName}`, id).
			Is(`{"email":"moved@example.test","phone":"+00 0123","firstName":"Sample","lastName":"Changed"}`)
		Equal(w, read()["title"], nil)

		p.patch(200, id, `{"op":"replace","value":{"id":%q,"name.givenName":"Other","%s:department":"Office"}}`, id, enterprise)
		before := read()
		Equal(w, before[enterprise], JSON(w, `{"department":"Office","employeeNumber":"0042","manager":{"value":"user_1"}}`).Raw)
		p.patch(200, id, `{"op":"replace","value":{"id":%q}}`, id)
		p.patch(400, id,
			`{"op":"replace","path":"title","value":"Lost"},{"op":"replace","path":"emails[type eq \"work\"].value","value":"not an address"}`)
		p.patch(400, id, `{"op":"replace","path":"nonsense","value":"x"}`)
		p.patch(400, id, `{"op":"remove"}`)
		p.call(400, "PUT", "/Users/"+id, `{"userName":`)
		Equal(w, read(), before)

		w.Root.Do(`updateUser(id:%q,input:{email:"own@example.test"})`, id)
		p.get("/Users/" + id).At("emails.value").Is(`["own@example.test"]`)
		p.patch(400, id, `{"op":"replace","path":"password","value":"weak"}`)
		p.patch(200, id, `{"op":"replace","value":{"password":%q}}`, Password)
		contains(w, w.SignIn("sample.user@example.org").Get(`viewer{personalData}`).String(), "0042")
		lacks(w, p.get("/Users/"+id).String()+w.Root.Get(`auditEvents(first:100){nodes{changes{before after}}}`).String(), Password)

		p.call(201, "POST", "/Users", scimUser("made-up", `,"password":"1234"`))
		w.Anon.Refused("UNAUTHENTICATED", signIn, "made-up", "1234")
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, id)
		lacks(w, w.Root.Get(`auditEvents(first:100){nodes{changes{before after}}}`).String(), "Field work")
	})
}

func TestSCIMLiftsOnlyItsOwnBan(t *testing.T) {
	Scenario(t, func(w *World) {
		p, user := provisionerFor(w.Root, ""), w.User("sample", "group_1")
		set := func(value, want string) {
			w.Helper()
			p.patch(200, user.ID, `{"op":"Replace","path":"active","value":%s}`, value).At("active").Is("%s", want)
		}
		set(`"False"`, "false")
		user.IsSignedOut()
		set(`"True"`, "true")
		w.SignIn("sample")

		w.Root.Do(`banUser(id:%q)`, user.ID)
		set("false", "false")
		set("true", "false")
		w.Root.Do(`unbanUser(id:%q)`, user.ID)
		set("false", "false")
		w.Root.Do(`banUser(id:%q)`, user.ID)
		set("true", "false")
	})
}

func TestSCIMMembers(t *testing.T) {
	Scenario(t, func(w *World) {
		landing := w.Group("Landing", "")
		p := provisionerFor(w.Root, fmt.Sprintf("landingGroupId:%q", landing))
		a, b, c, d := p.user("a"), p.user("b"), p.user("c"), p.user("d")
		Equal(w, groupNames(w, a), list("Landing"))
		team := p.group("Team", a, b)
		p.patch(204, team, `{"op":"Add","path":"members","value":%s}`, memberList(b, c, d))
		p.patch(204, team, `{"op":"Remove","path":"members","value":[]}`)
		p.patch(400, team, `{"op":"Add","path":"members","value":%s}`, memberList(w.User("e", "group_1").ID, "user_999"))
		p.patch(204, team, `{"op":"replace","value":{"id":%q,"displayName":"Crew"}}`, team)
		p.hasMembers(team, a, b, c, d)
		p.finds("/Groups", fmt.Sprintf(`displayName eq "crew" and members[value eq %q]`, c), team)
		lacks(w, p.get("/Groups/"+team+"?excludedAttributes=members").String(), "members")

		p.patch(204, landing, `{"op":"remove","path":"members"}`)
		Equal(w, groupNames(w, a), list("Crew"))
		p.patch(204, team, `{"op":"Remove","path":"members","value":%s}`, memberList(a))
		p.patch(204, team, `{"op":"remove","path":"members[value eq \"%s\"]"}`, b)
		p.hasMembers(team, c, d)
		p.hasMembers(landing, a, b)
		p.call(204, "DELETE", "/Groups/"+team, "")
		p.hasMembers(landing, a, b, c, d)
		checkConsistent(w)
	})
}

func TestSCIMFilters(t *testing.T) {
	Scenario(t, func(w *World) {
		p := provisionerFor(w.Root, "")
		ada := p.call(201, "POST", "/Users", scimUser("Änne@Example.test",
			`,"externalId":"Ext\"1","title":"Chief","emails":[{"type":"work","value":"a@example.test"},{"type":"home","value":"h@example.test"}]`)).
			Text("id")
		bob := p.user("bob")
		p.finds("/Users", `userName eq "äNNE@example.TEST"`, ada)
		p.finds("/Users", `USERNAME Eq "bob"`, bob)
		p.finds("/Users", `userName eq "nobody"`)
		p.finds("/Users", `userName eq ""`)
		p.finds("/Users", `externalId eq "Ext\"1"`, ada)
		p.finds("/Users", `externalId eq "ext\"1"`)
		p.finds("/Users", `emails[type eq "work"].value eq "A@example.test"`, ada)
		p.finds("/Users", `emails.value eq "h@example.test"`, ada)
		p.finds("/Users", `title pr or userName sw "B"`, ada, bob)
		p.finds("/Users", `active eq true and not (userName co "n")`, bob)
		p.finds("/Users", `meta.lastModified gt "2999-01-01T00:00:00Z"`)
		for _, filter := range []string{"", "userName", `nonsense eq "x"`, `userName eq 1`,
			`password eq "x"`, `active gt true`, `userName eq "bob" junk`, `emails[nonsense eq "x"]`,
			strings.Repeat("(", 200) + "title pr" + strings.Repeat(")", 200)} {
			p.call(400, "GET", "/Users?filter="+url.QueryEscape(filter), "").At("scimType").Is(`"invalidFilter"`)
		}
		p.call(400, "GET", "/Users?filter=a;b", "")
		p.call(200, "POST", "/Users/.search", `{"filter":"userName eq \"bob\"","attributes":["userName"]}`).At("Resources.userName").Is(`["bob"]`)
		page := p.get("/Users?startIndex=3&count=5")
		Equal(w, list(page.Text("totalResults"), page.Text("itemsPerPage"), page.Text("Resources.0.id")), list("3", "1", bob))
		p.get("/Users?count=0").At("Resources").Is("[]")
		p.get("/Users?startIndex=9223372036854775807").At("Resources").Is("[]")
	})
}

func TestADelegatesSCIMTokenStaysInScope(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		provisionerFor(c.Lead, "").call(403, "POST", "/Users", scimUser("outside", ""))
		p := provisionerFor(c.Lead, fmt.Sprintf("landingGroupId:%q", c.North))
		Equal(w, p.get("/Users").Texts("Resources.userName"), list("lead", "seller"))
		Equal(w, p.get("/Groups").Texts("Resources.displayName"), list("Sales", "North"))
		p.finds("/Users", `userName eq "lawyer"`)
		for _, path := range list("/Users/"+c.Lawyer.ID, "/Groups/"+c.Legal, "/Users/user_1") {
			p.call(404, "GET", path, "")
			p.call(404, "DELETE", path, "")
		}
		p.patch(404, c.Lawyer.ID, `{"op":"replace","path":"active","value":false}`)
		p.patch(404, c.Legal, `{"op":"add","path":"members","value":%s}`, memberList(c.Seller.ID))
		p.patch(400, c.North, `{"op":"add","path":"members","value":%s}`, memberList(c.Lawyer.ID))
		senior := w.User("senior", c.North, "admin.system")
		contains(w, p.patch(403, senior.ID, `{"op":"replace","path":"password","value":%q}`, OtherPassword).Text("detail"), "OUTRANK")
		w.Root.Get(`group(id:%q){parent{id}}`, p.group("Team", p.user("new"))).At("parent.id").Is("%q", c.Sales)

		w.Root.Do(`setUserBypasses(userId:%q,bypasses:[])`, c.Lead.ID)
		w.Root.Do(`protectUser(userId:%q,protections:[ALL_EDITS])`, c.Seller.ID)
		for _, change := range list(`"active":false`, `"title":"Boss"`, `"externalId":"x"`, `"userName":"taken-over"`) {
			contains(w, p.patch(403, c.Seller.ID, `{"op":"replace","value":{%s}}`, change).Text("detail"), "PROTECTED")
		}
		log := w.Root.Get(`auditEvents(filter:{actorId:%q}){nodes{action allowed}}`, c.Lead.ID).String()
		for _, entry := range list(`"createUser","allowed":true`, `"createGroup","allowed":true`, `"updateUser","allowed":false`) {
			contains(w, log, entry)
		}
	})
}

func TestSCIMTakesAnAPITokenThatMayManageUsers(t *testing.T) {
	w := onSQLite(t)
	anonymous := provisioner{w.Anon}
	for _, feature := range list("patch", "filter", "changePassword") {
		anonymous.get("/ServiceProviderConfig").At(feature + ".supported").Is("true")
	}
	Equal(w, anonymous.get("/ResourceTypes").Texts("Resources.id"), list("User", "Group"))
	contains(w, anonymous.get("/Schemas").String(), enterprise)
	anonymous.call(401, "GET", "/Users", "")
	provisioner{w.Root}.call(401, "GET", "/Users", "")
	provisionerFor(w.User("plain", "group_1"), "").call(403, "GET", "/Users", "")
	reader := provisionerFor(w.Root, "readOnly:true")
	reader.get("/Users")
	reader.call(403, "POST", "/Users", scimUser("new", ""))
	provisionerFor(w.Root, "").call(413, "POST", "/Users", scimUser(strings.Repeat("x", 2<<20), ""))
}
