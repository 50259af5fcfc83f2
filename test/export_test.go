package test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

func TestAnExportIncludesFurtherFieldsOnRequest(t *testing.T) {
	w := onSQLite(t)
	w.Root.Do(`createUser(input:{login:"kim",groupIds:["group_2"]})`)
	const fields = "id,lastSignInAt,superAdmin"
	want := w.Root.Get(`users{nodes{%s}}`, fields).At("nodes")
	printed := command(w, 0, "export", "users", "--format=json", "--include", fields)
	for _, text := range list(exportOf(w.Root, "json?include="+fields), printed) {
		for field := range strings.SplitSeq(fields, ",") {
			JSON(t, text).At(field).Is("%s", want.At(field))
			lacks(t, exportOf(w.Root, "json"), `"`+field+`"`)
		}
	}
	plain := strings.Split(exportOf(w.Root, "csv"), "\n")
	Equal(t, strings.Split(exportOf(w.Root, "csv?include=superAdmin&include=id,lastSignInAt"), "\n"), list(
		plain[0]+",id,last sign-in,super-admin", plain[1]+",user_1,"+want.Text("0.lastSignInAt")+",true", plain[2]+",user_2,,false", ""))
	for _, format := range list("csv", "xlsx") {
		imports(w.Root, "true +0 ~0 =2", exportOf(w.Root, format+"?include="+fields), "").
			At("notes").Is(`["An import cannot set these columns, so they were left out: id, last sign-in, super-admin."]`)
	}
	imports(w.Root, "true +1 ~0 =1", "login,id,super-admin\nkim,user_1,true\nlee,user_1,true", "")
	Equal(t, logins(w.Root, "superAdmin:true"), list("admin"))
	contains(t, w.Root.Request(http.MethodGet, "/export/users.csv?include=password", "").Body, "It offers id")
}

func TestAnExportTakesEveryFieldOfUserFilter(t *testing.T) {
	w := onSQLite(t)
	c := w.Company()
	w.Root.Do(`deleteUser(id:%q)`, c.Lawyer.ID)
	w.Root.Do(`createUser(input:{login:"robot",service:true,groupIds:[%q]})`, c.North)
	// Each type has a sample as a parameter, and the same in GraphQL.
	samples := map[string][2]string{
		"ID": {c.Sales, `"` + c.Sales + `"`}, "String": {"seller", `"seller"`}, "Boolean": {"true", "true"}, "UserStatus": {"BANNED", "BANNED"},
		"Time":            {"2020-01-31T00:00:00+01:00", `"2020-01-31T00:00:00+01:00"`},
		"AttributeFilter": {`{"key":"hr.grade","value":7}`, `{key:"hr.grade",value:7}`},
	}
	w.Root.Do(`registerModule(input:{key:"hr",name:"HR",attributes:[{name:"grade",label:"G",type:NUMBER}]})`)
	imports(w.Root, "true +0 ~1 =0", "login,hr.grade\nseller,7", "")
	exported := func(query string) []string { return JSON(t, exportOf(w.Root, "json?"+query)).Texts("login") }
	for _, field := range graphql.Schema().Types["UserFilter"].Fields {
		sample, has := samples[field.Type.Name()]
		Equal(t, has, true, "add a sample of", field.Type)
		Equal(t, exported(field.Name+"="+url.QueryEscape(sample[0])), logins(w.Root, field.Name+":"+sample[1]), field.Name)
		if field.Type.Name() != "ID" && field.Type.Name() != "String" {
			for _, bad := range list("nonsense", "null", "") {
				Equal(t, w.Root.Request(http.MethodGet, "/export/users.csv?"+field.Name+"="+bad, "").Status, http.StatusBadRequest, field.Name, bad)
			}
		}
	}
	Equal(t, exported("ids="+c.Seller.ID+"&ids="+c.Lead.ID), list("lead", "seller"))
	Equal(t, exported("ids="), list())
	Equal(t, exported("groupId="+c.Sales+"&includeSubgroups=false"), list("lead"))
}
