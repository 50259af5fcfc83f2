package test

import (
	"slices"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/internal/api/graphql"
	. "bailiwick/test/testkit"
)

// A page and a payload read only the columns that they need, where user(id:) reads the whole row.
func TestEachFieldOfAUserIsTheSameWhenAskedAlone(t *testing.T) {
	Scenario(t, func(w *World) {
		c, schema := w.Company(), graphql.Schema()
		c.Lead.Do(`updateUser(id:%q,input:{firstName:"Lee",lastName:"Dunn",phone:"1",locale:"de",timeZone:"Europe/Berlin"})`, c.Lead.ID)
		execSQL(w, "UPDATE users SET email_verified = true, last_seen_at = 4000000000000000")
		for _, field := range schema.Types["User"].Fields {
			if slices.ContainsFunc(field.Arguments, func(a *ast.ArgumentDefinition) bool { return a.Type.NonNull }) {
				continue
			}
			selection := field.Name
			if schema.Types[field.Type.Name()].IsCompositeType() {
				selection += "{__typename}"
			}
			want := w.Root.Get(`user(id:%q){%s}`, c.Lead.ID, selection).String()
			Equal(w, w.Root.Get(`users(filter:{ids:[%q]}){edges{node{...on User{%s}}}}`, c.Lead.ID, selection).At("edges.0.node").String(), want)
			Equal(w, w.Root.Do(`updateUser(id:%q,input:{}){user{%s}}`, c.Lead.ID, selection).At("user").String(), want)
		}
	})
}
