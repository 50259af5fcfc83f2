package test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestSCIMTakesAManagerInEveryForm(t *testing.T) {
	p := provisionerFor(onSQLite(t).Root, "")
	kim, lee := p.user("kim"), p.user("lee")
	ofLee := fmt.Sprintf(`id eq %q and manager eq %q`, kim, lee)
	for _, path := range list("manager", enterprise+":manager", strings.ToLower(enterprise)+":Manager") {
		for value, removal := range map[string]string{
			`[{"$ref":"https://id.example.test/scim/v2/Users/LEE","value":"LEE"}]`: `"op":"Remove","value":[{"value":"LEE"}]`,
			`{"value":"LEE"}`: `"op":"Replace","value":[]`,
			`"LEE"`:           `"op":"Replace","value":""`,
		} {
			p.patch(200, kim, `{"op":"Add","path":%q,"value":%s}`, path, strings.ReplaceAll(value, "LEE", lee))
			p.finds("/Users", ofLee, kim)
			p.patch(200, kim, `{"path":%q,%s}`, path, strings.ReplaceAll(removal, "LEE", lee))
			p.finds("/Users", "manager pr")
		}
	}
	p.patch(400, kim, `{"op":"add","path":"manager","value":[{"value":"a"},{"value":"b"}]}`)
	p.call(200, "PUT", "/Users/"+kim,
		scimUser("kim", fmt.Sprintf(`,%q:{"manager":[{"value":%q}],"department":"Sales"}`, strings.ToLower(enterprise), lee)))
	p.finds("/Users", ofLee, kim)
	p.patch(200, lee, `{"op":"replace","path":"department","value":"Legal"}`)
	p.finds("/Users", `userName eq "kim" and `+enterprise+`:department eq "sales"`, kim)
	p.finds("/Users", `department eq "Legal" or not (userName pr)`, lee)
}

func TestSCIMIgnoresPathsInOtherExtensions(t *testing.T) {
	p := provisionerFor(onSQLite(t).Root, "")
	const custom = "urn:ietf:params:scim:schemas:extension:sample:2.0:User"
	kim := p.user("kim")
	p.patch(200, kim, `{"op":"add","path":"%s:badge","value":"7"},{"op":"replace","path":"title","value":"Chief"}`, custom).
		At("title").Is(`"Chief"`)
	lacks(t, p.patch(200, kim, `{"op":"add","path":"%s:badge","value":"7"}`, custom).String(), "badge")
	p.patch(200, kim, `{"op":"replace","value":{%q:{"badge":"7"},"active":false}}`, custom).At("active").Is("false")
	p.patch(404, "user_999", `{"op":"remove","path":%q}`, custom)
	p.patch(204, p.group("Team"), `{"op":"add","path":"%s:owner","value":"x"},{"op":"add","path":"members","value":%s}`,
		custom, memberList(kim))
	for _, slip := range list("activ", "urn:ietf:params:scim:schemas:core:2.0:Users:active", enterprise+":active") {
		p.patch(400, kim, `{"op":"replace","path":%q,"value":false}`, slip)
	}
}

func TestADeletedMemberDoesNotStopTheOthers(t *testing.T) {
	Scenario(t, func(w *World) {
		c := w.Company()
		p, delegate := provisionerFor(w.Root, ""), provisionerFor(c.Lead, fmt.Sprintf("landingGroupId:%q", c.North))
		kim, binned, erased := delegate.user("kim"), delegate.user("binned"), delegate.user("erased")
		w.Root.Do(`deleteUser(id:%q)`, binned)
		w.Root.Do(`deleteUser(id:%q,permanent:true)`, erased)
		p.hasMembers(p.group("New", binned, kim, erased), kim)
		team := delegate.group("Team")
		delegate.patch(204, team, `{"op":"add","path":"members","value":%s}`, memberList(binned, kim))
		p.hasMembers(team, kim)
		contains(w, w.Logs.String(), "the user is deleted")

		// To a delegate, a user who was erased and one who is hidden look the same.
		w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
		for _, id := range list(erased, c.Lawyer.ID) {
			delegate.patch(400, team, `{"op":"add","path":"members","value":%s}`, memberList(id))
		}
		w.Root.Do(`restoreUser(id:%q)`, binned)
		Equal(w, groupNames(w, binned), list("North"))
	})
}

func TestAKnownExternalIDMakesNoSecondAccount(t *testing.T) {
	Scenario(t, func(w *World) {
		c, p := w.Company(), provisionerFor(w.Root, "")
		const known = `,"externalId":"e-1"`
		kim := p.call(201, "POST", "/Users", scimUser("kim", known)).Text("id")
		refusal := p.call(409, "POST", "/Users", scimUser("kim.renamed", known))
		refusal.At("scimType").Is(`"uniqueness"`)
		contains(w, refusal.Text("detail"), kim)
		p.patch(409, p.user("lee"), `{"op":"replace","path":"externalId","value":"e-1"}`)
		p.call(200, "PUT", "/Users/"+kim, scimUser("kim.renamed", known+`,"title":"Chief"`))
		p.finds("/Users", `externalId eq "e-1"`, kim)

		const group = `{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"displayName":%q` + known + `}`
		p.call(201, "POST", "/Groups", fmt.Sprintf(group, "Team"))
		p.call(409, "POST", "/Groups", fmt.Sprintf(group, "Crew"))

		p.call(204, "DELETE", "/Users/"+kim, "")
		p.call(201, "POST", "/Users", scimUser("kim.again", known))
		provisionerFor(c.Lead, fmt.Sprintf("landingGroupId:%q", c.North)).call(201, "POST", "/Users", scimUser("another.branch", known))
	})
}

func TestSCIMNeverMakesAMembershipPermanent(t *testing.T) {
	w := onSQLite(t)
	p := provisionerFor(w.Root, "")
	kim, team := p.user("kim"), p.group("Team")
	w.Root.Do(`changeUserGroups(userId:%q,add:[%q],expiresAt:%q)`, kim, team, w.In(time.Hour))
	w.Root.Do(`changeUserRoles(userId:%q,add:["author"],expiresAt:%q)`, kim, w.In(time.Hour))
	repeat := func() {
		const ends = `user(id:%q){roles{expiresAt} memberships{expiresAt}}`
		before := w.Root.Get(ends, kim)
		for _, op := range list("add", "replace") {
			p.patch(204, team, `{"op":%q,"path":"members","value":%s}`, op, memberList(kim))
		}
		p.call(200, "PUT", "/Users/"+kim, scimUser("kim", `,"groups":`+memberList(team)+`,"roles":[{"value":"author"}]`))
		w.Root.Get(ends, kim).Is("%s", before)
	}
	repeat()
	p.hasMembers(team, kim)
	w.Advance(2 * time.Hour)
	repeat()
	p.hasMembers(team)
	contains(t, w.Logs.String(), "the membership has expired")

	w.Root.Do(`changeUserGroups(userId:%q,remove:[%q])`, kim, team)
	p.patch(204, team, `{"op":"add","path":"members","value":%s}`, memberList(kim))
	p.hasMembers(team, kim)
}

func TestAQueryAtSCIMsRootFindsUsersAndGroups(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	p := provisionerFor(c.Lead, "")
	Equal(t, p.get("").Texts("Resources.id"), list(c.Lead.ID, c.Seller.ID, c.Sales, c.North))
	page := p.call(200, "POST", "/.search", `{"startIndex":2,"count":2}`)
	Equal(t, page.Texts("Resources.meta.location"), list(w.URL+"/scim/v2/Users/"+c.Seller.ID, w.URL+"/scim/v2/Groups/"+c.Sales))
	page.At("totalResults").Is("4")
	p.finds("/", fmt.Sprintf(`userName eq "lead" or members[value eq %q]`, c.Seller.ID), c.Lead.ID, c.North)
	p.finds("/", `meta.resourceType eq "Group"`, c.Sales, c.North)
	p.call(400, "GET", "/?filter=nonsense+pr", "")
	provisioner{w.Anon}.call(401, "GET", "/", "")
}

func TestSCIMShowsJustThePartsThatAreAskedFor(t *testing.T) {
	p := provisionerFor(onSQLite(t).Root, "")
	kim := "/Users/" + p.call(201, "POST", "/Users", scimUser("kim", `,"name":{"givenName":"Kim","familyName":"Doe"},`+
		`"emails":[{"type":"work","value":"kim@example.test"}],"`+enterprise+`":{"department":"Sales","division":"North"}`)).Text("id")
	for _, query := range list("?attributes=name.givenName,emails.value,department",
		"?excludedAttributes=name.familyName,EMAILS.type,"+enterprise+":division") {
		shown := p.get(kim + query)
		shown.At("name").Is(`{"givenName":"Kim"}`)
		shown.At("emails").Is(`[{"value":"kim@example.test"}]`)
		Equal(t, shown.Raw.(map[string]any)[enterprise], JSON(t, `{"department":"Sales"}`).Raw)
	}
}

func TestSomebodyWhoLosesTheirLastPermanentGroupStaysInTheLandingGroup(t *testing.T) {
	w := onSQLite(t)
	p := provisionerFor(w.Root, "")
	kim := p.user("kim")
	team := p.group("Team", kim)
	w.Root.Do(`changeUserGroups(userId:%q,add:["group_2"],expiresAt:%q)`, kim, w.In(time.Hour))
	p.patch(204, team, `{"op":"remove","path":"members"}`)
	w.Root.Get(`user(id:%q){memberships{group{id} expiresAt}}`, kim).At("memberships").Is(`[{"group":{"id":"group_2"},"expiresAt":null}]`)
}
