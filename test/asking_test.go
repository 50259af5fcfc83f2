package test

import (
	"fmt"
	"testing"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

func TestABackEndsTokenMustSayWhomItAsksAbout(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	w.Root.Do(`createResource(input:{key:"/plan",title:"Plan",public:false,groupIds:[%q]})`, c.Legal)
	made := w.Root.Do(`createApiToken(input:{name:"Back end",requiresAs:true}){token apiToken{requiresAs}}`)
	made.At("apiToken.requiresAs").Is(`true`)
	backEnd, asked := w.Root.WithToken(made.Text("token")), 0
	calls := map[string]string{
		"checkUser": `id:"user_1",action:EDIT`, "checkReach": `id:"user_1"`, "checkGroup": `id:"group_1",action:EDIT`,
		"checkModule": `key:"admin"`, "checkPermission": `key:"admin.users"`, "checkResource": `key:"/plan"`,
		"checkResources": `keys:["/plan"]`, "resources": ``,
	}
	for _, field := range graphql.Schema().Query.Fields {
		if field.Arguments.ForName("as") == nil {
			continue
		}
		asked++
		document := fmt.Sprintf(`query($user:ID){%s(%s as:$user){__typename}}`, field.Name, calls[field.Name])
		backEnd.Send(document, `{}`).Failed(t, "INVALID as")
		Equal(t, len(w.Root.Send(document, `{}`).Errors), 0, field.Name)
		Equal(t, len(backEnd.Send(document, `{"user":"`+c.Seller.ID+`"}`).Errors), 0, field.Name)
		for _, notAnID := range list("seller", "seller@example.test", "", "group_1") {
			w.Root.Send(document, `{"user":"`+notAnID+`"}`).Failed(t, "INVALID as")
		}
	}
	Equal(t, asked, len(calls))
	backEnd.Get(`checkResource(key:"/plan",as:%q){allowed}`, c.Seller.ID).Is(`{"allowed":false}`)
	backEnd.Get(`checkResource(key:"/plan",as:"user_999"){allowed}`).Is(`null`)
	backEnd.Get(`resource(key:"/plan"){children{totalCount}}`).At("children.totalCount").Is(`0`)
}

func TestAnIDIsFoundByLoginOnlyByThoseWhoMayAskAboutIt(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	find := func(asker *Client, name string) any {
		return asker.Send(fmt.Sprintf(`{userId(login:%q)}`, name), "").Data["userId"]
	}
	backEnd := w.User("portal", "group_2", "admin.checkAccess")
	Equal[any](t, find(backEnd, "LAWYER"), c.Lawyer.ID)
	Equal[any](t, find(backEnd, "seller@example.test"), c.Seller.ID)
	Equal(t, find(backEnd, "nobody"), nil)
	Equal(t, find(c.Lead, "lawyer"), nil)
}
