package test

import (
	"testing"

	. "bailiwick/test/testkit"
)

// authorsPage is the company with the pages s and s/page. The second belongs to an author in North, who administers nobody.
func authorsPage(w *World) (c Company, author *Client) {
	w.Helper()
	c = w.Company()
	author = w.User("author", c.North)
	contentPut(w.Root, "s", "")
	contentPut(w.Root, "s/page", "ownerId:%q", author.ID)
	return c, author
}

func TestAnAuthorAsksAboutThoseWithWhomTheyHaveShared(t *testing.T) {
	Scenario(t, func(w *World) {
		c, author := authorsPage(w)
		const check = `checkSharedWith(key:%q,userId:%q){allowed rule}`
		sharedWith := func(canView bool) []string {
			return author.Get(`whoIsSharedWith(key:"s/page",canView:%t){nodes{displayName}}`, canView).Texts("nodes.displayName")
		}
		author.Get(check, "s/page", c.Seller.ID).Is(`null`)
		author.Do(`changeResourceAudience(key:"s/page",add:[%q],public:false)`, c.North)
		author.Get(check, "s/page", c.Seller.ID).Is(`{"allowed":true,"rule":"AUDIENCE"}`)
		Equal(w, sharedWith(true), list("author", "seller"))

		w.Root.Do(`setResourceGrants(key:"s/page",grants:[{userId:%q,view:true}])`, c.Lawyer.ID)
		author.Get(check, "s/page", c.Seller.ID).Is(`{"allowed":false,"rule":"RESOURCE_GRANT"}`)
		Equal(w, [][]string{sharedWith(true), sharedWith(false)}, [][]string{list("author"), list("seller")})

		// Not about a holder whom they do not know, not about another resource, and not without the right to share.
		author.Get(check, "s/page", c.Lawyer.ID).Is(`null`)
		author.Get(check, "s", c.Seller.ID).Is(`null`)
		author.Get(`checkResource(key:"s/page",as:%q)`, c.Seller.ID).Is(`null`)
		c.Lawyer.Get(check, "s/page", c.Lawyer.ID).Is(`null`)
		c.Lawyer.Get(`whoIsSharedWith(key:"s/page")`).Is(`null`)

		// The answer says nothing of the account itself.
		w.Root.Do(`banUser(id:%q)`, c.Seller.ID)
		author.Get(check, "s/page", c.Seller.ID).Is(`{"allowed":false,"rule":"PERMISSION_MISSING"}`)
		w.Root.Get(check, "s/page", c.Seller.ID).Is(`{"allowed":false,"rule":"ACCOUNT_INACTIVE"}`)
		w.Root.Do(`unbanUser(id:%q)`, c.Seller.ID)
		w.Root.Do(`setSuperAdmin(userId:%q,value:true)`, c.Seller.ID)
		author.Get(`checkSharedWith(key:"s/page",userId:%q){trace}`, c.Seller.ID).Is(`{"trace":["GRANTED: The account's own rights allow it."]}`)
	})
}

func TestAResourceSaysWhatItsSharingAmountsTo(t *testing.T) {
	w := onSQLite(t)
	c, author := authorsPage(w)
	const summary = `resource(key:"s/page"){sharing{restriction keptByHiddenGroup}}`
	author.Get(summary).At("sharing").Is(`{"restriction":"NONE","keptByHiddenGroup":false}`)
	c.Seller.Get(`resource(key:"s/page"){sharing{restriction} inheritedKeys{roles}}`).Is(`{"sharing":null,"inheritedKeys":null}`)

	board := w.Root.Do(`createGroup(input:{name:"Board",private:true}){group{id}}`).Text("group.id")
	w.Root.Do(`changeResourceAudience(key:"s/page",add:[%q])`, board)
	author.Get(summary).At("sharing").Is(`{"restriction":"GROUPS","keptByHiddenGroup":true}`)

	w.Root.Do(`createRole(input:{key:"passing",name:"Passing"})`)
	w.Root.Do(`setResourceGrants(key:"s/page",grants:[{role:"passing",view:true},{userId:%q,view:true}])`, c.Lawyer.ID)
	w.Root.Do(`deleteRole(key:"passing")`)
	author.Get(`resource(key:"s/page"){sharing{restriction} grants{roleDeleted}}`).
		Is(`{"sharing":{"restriction":"GRANTS"},"grants":[{"roleDeleted":true},{"roleDeleted":false}]}`)

	w.Root.Do(`issueKey(resource:"s",holderId:%q,roles:[EDITOR])`, c.Seller.ID)
	const inherited = `resource(key:"s/page"){inheritedKeys{resource{key} user{displayName}}}`
	w.Root.Get(inherited).At("inheritedKeys").Is(`[{"resource":{"key":"s"},"user":{"displayName":"seller"}}]`)
	author.Get(inherited).At("inheritedKeys").Is(`[]`)
}

func TestAHolderIsToldOfTheirOwnKeyOnly(t *testing.T) {
	w := onSQLite(t)
	c, _ := authorsPage(w)
	site := w.Root.Get(`resource(key:"s"){id}`).Text("id")
	stream := follow(c.Seller, "")
	for _, holder := range list(c.Lawyer.ID, c.Seller.ID, c.Sales) {
		w.Root.Do(`issueKey(resource:"s",holderId:%q,roles:[EDITOR])`, holder)
	}
	for _, holder := range list(c.Lawyer.ID, c.Seller.ID) {
		w.Root.Do(`revokeKey(resource:"s",holderId:%q)`, holder)
	}
	w.Root.Do(`updateResource(key:"s",input:{title:"Site"})`)
	for _, action := range list("issueKey", "issueKey", "revokeKey", "updateResource") {
		Equal(t, stream.next(), action+" "+site)
	}
}

func TestOnlyAStoredKeyCanEndInASlash(t *testing.T) {
	w := onSQLite(t)
	contentPut(w.Root, "old", "")
	w.Root.Refused("INVALID key", `createResource(input:{key:"old/",title:"Page",parent:"old"})`)
	w.Root.Refused("INVALID key", `upsertResources(inputs:[{key:"new/",title:"Page"}])`)
	w.Stop()
	execSQL(w, `UPDATE resources SET "key" = 'old/'`)
	w = Start(t, w.Database)
	w.Root.Do(`upsertResources(inputs:[{key:"old/",title:"Other"},{key:"old/page",title:"Page",parent:"old/"}]){created updated}`).
		Is(`{"created":1,"updated":1}`)
	w.Root.Do(`updateResource(key:"old/",input:{title:"Third"})`)
	contentCheck(w.Anon, "VIEW", "old/", "yes GRANTED")
}
