package test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"bailiwick/internal/api/graphql"
	"bailiwick/internal/store/audit"
	. "bailiwick/test/testkit"
)

// filesCalling returns the product's files that call a method with this name.
func filesCalling(t *testing.T, method string, arguments int) (files []string) {
	t.Helper()
	for _, folder := range []string{"internal", "resolvers", "graph/model"} {
		Must(t, fs.WalkDir(os.DirFS(".."), folder, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), "../"+path, nil, parser.SkipObjectResolution)
			for node := range ast.Preorder(file) {
				if call, isCall := node.(*ast.CallExpr); isCall && len(call.Args) >= arguments {
					if called, isMethod := call.Fun.(*ast.SelectorExpr); isMethod && called.Sel.Name == method {
						files = append(files, strings.TrimPrefix(path, "internal/"))
					}
				}
			}
			return err
		}))
	}
	return slices.Compact(files)
}

// The store refuses every other write to the directory's tables, so each goes through a Change.
func TestOnlyTheCommitOfAChangeSavesRows(t *testing.T) {
	// ent's builders have a Save too, with one argument.
	Equal(t, filesCalling(t, "Save", 2), list("service/change/change.go"))
}

// These skip the policy. Each is described in docs/security.md, and a new one needs the same care.
func TestOnlyTheKnownTasksRunAsTheSystem(t *testing.T) {
	Equal(t, filesCalling(t, "RunAsSystem", 0), list(
		"service/account/identities.go", "service/account/invitations.go", "service/account/links.go",
		"service/account/passwords.go", "service/account/provider_sign_in.go", "service/account/registration.go",
		"service/account/signin.go", "service/account/sweep.go", "service/account/sync_write.go", "service/directory/install.go"))
}

func TestEveryMutationIsADeclaredAction(t *testing.T) {
	for _, field := range graphql.Schema().Mutation.Fields {
		Equal(t, audit.Action(field.Name).IsDeclared(), true, field.Name, "in internal/store/audit/actions.go")
	}
}
