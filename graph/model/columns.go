package model

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"

	"bailiwick/ent/user"
)

// userColumns says what each field of a User reads of its row besides the id. A field that is missing
// here gets the whole row.
var userColumns = map[string][]string{
	"__typename": nil, "id": nil, "status": nil, "service": nil, "superAdmin": nil, "mustChangePassword": nil, "viewerCan": nil,
	"groups": nil, "managedGroups": nil, "reachableGroups": nil, "roles": nil, "permissions": nil, "directPermissions": nil,
	"clearance": nil, "profile": nil, "modules": nil, "roleAssignments": nil, "tenant": nil,

	"version":       {user.FieldVersion},
	"login":         {user.FieldLogin},
	"email":         {user.FieldEmail},
	"emailVerified": {user.FieldEmailVerified},
	"firstName":     {user.FieldFirstName},
	"lastName":      {user.FieldLastName},
	"displayName":   {user.FieldFirstName, user.FieldLastName, user.FieldLogin},
	"phone":         {user.FieldPhone},
	"createdAt":     {user.FieldCreatedAt},
	"deletedAt":     {user.FieldDeletedAt},
	"lastSignInAt":  {user.FieldLastSignInAt},
	"lastSeenAt":    {user.FieldLastSeenAt},
}

// columnsFor returns the columns that the field in hand, a User or a connection of them, will read.
// Nil means all.
func columnsFor(ctx context.Context) []string {
	field, columns := graphql.GetFieldContext(ctx), []string{user.FieldID}
	if field == nil || !addColumns(&columns, field.Field.Selections) {
		return nil
	}
	slices.Sort(columns)
	return slices.Compact(columns)
}

func addColumns(columns *[]string, selections ast.SelectionSet) (known bool) {
	return !slices.ContainsFunc(selections, func(selection ast.Selection) (unknown bool) {
		switch selection := selection.(type) {
		case *ast.InlineFragment:
			return !addColumns(columns, selection.SelectionSet)
		case *ast.FragmentSpread:
			return !addColumns(columns, selection.Definition.SelectionSet)
		case *ast.Field:
			switch selection.ObjectDefinition.Name {
			case "UserConnection", "UserEdge", "PageInfo":
				return !addColumns(columns, selection.SelectionSet)
			}
			needed, known := userColumns[selection.Name]
			*columns = append(*columns, needed...)
			return !known
		}
		return true
	})
}
