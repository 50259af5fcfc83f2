package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const policyFolder, rightsFolder = "internal/authz/policy/", "internal/authz/rights/"

// rule is an expression in the product, and the text that wraps it in a switch.
type rule struct {
	number        int
	name, file    string
	from, to      int
	before, after string
}

// findRules lists every place where the policy objects or asks for a permission, and then the conditions.
func findRules() ([]*rule, error) {
	names, err := filepath.Glob(policyFolder + "*.go")
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("there is no %s here; run this from the top of the repository", policyFolder)
	}
	comparisons, _ := filepath.Glob(rightsFolder + "*.go") // the pattern is valid
	names = append(names, comparisons...)
	f := finder{files: token.NewFileSet(), results: map[string]string{}}
	var functions []*ast.FuncDecl
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return strings.HasSuffix(name, "_test.go") }) {
		file, err := parser.ParseFile(f.files, name, nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		for _, declaration := range file.Decls {
			if function, is := declaration.(*ast.FuncDecl); is && function.Type.Results.NumFields() > 0 {
				f.results[function.Name.Name] = types.ExprString(function.Type.Results.List[0].Type)
				if filepath.Base(name) != probesFile && !isShorthand(function) {
					functions = append(functions, function)
				}
			}
		}
	}
	for _, f.function = range functions {
		ast.Inspect(f.function.Body, f.visit)
	}
	rules := f.rules
	for name := range redundant {
		if !slices.ContainsFunc(rules, func(r *rule) bool { return r.name == name }) {
			return nil, fmt.Errorf("the list of redundant rules names one that is gone: %s", name)
		}
	}
	for _, c := range conditions {
		r, err := c.find()
		if err != nil {
			return nil, err
		}
		rules = append(rules, r)
	}
	for i, r := range rules {
		r.number = i + 1
	}
	return rules, nil
}

// probesFile guards nothing. It asks the other files what would be allowed.
const probesFile = "probes.go"

// isShorthand is for a function that only words or passes on one refusal. It is disabled at each use instead.
func isShorthand(function *ast.FuncDecl) bool {
	named := strings.Fields("refuseIf unless notHeld notFound isDeleted isNotDeleted LacksGrants LacksGrantsAt")
	if slices.Contains(named, function.Name.Name) {
		return true
	}
	only, returns := function.Body.List[0].(*ast.ReturnStmt)
	return returns && types.ExprString(function.Type.Results.List[0].Type) == "refusal" &&
		!strings.HasPrefix(types.ExprString(only.Results[0]), "firstOf")
}

type finder struct {
	files *token.FileSet
	// results has the type that each function returns.
	results  map[string]string
	function *ast.FuncDecl
	rules    []*rule
}

func (f *finder) add(node ast.Expr, before string) {
	from, to := f.files.Position(node.Pos()), f.files.Position(node.End())
	text := types.ExprString(node)
	if literal, is := node.(*ast.CompositeLit); is {
		text = types.ExprString(literal.Elts[0]) + " " + types.ExprString(literal.Elts[1])
	}
	// The wording of a reason is no part of the name.
	text, _, _ = strings.Cut(text, `, "`)
	f.rules = append(f.rules, &rule{
		name: f.function.Name.Name + ": " + text, file: from.Filename, from: from.Offset, to: to.Offset, before: before, after: ")",
	})
}

func (f *finder) visit(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.CallExpr:
		name := ""
		switch called := node.Fun.(type) {
		case *ast.Ident:
			name = called.Name
		case *ast.SelectorExpr:
			name = called.Sel.Name
		}
		switch result := f.results[name]; {
		case name == "firstOf" || name == "at":
		case name == "applies":
			// The refusal is only asked about, and objects to nothing here.
			return false
		case result == "refusal", result == "need", result == "string" && (strings.HasPrefix(name, "Lacks") || name == "missingGrant"):
			f.add(node, "Unless(%d, ")
			// Its arguments belong to the same rule, but for a function, which may hold several.
			return slices.ContainsFunc(node.Args, func(argument ast.Expr) bool { _, is := argument.(*ast.FuncLit); return is })
		case result == "place":
			f.add(node, "PlaceUnless(%d, ")
		case result == "func() refusal":
			f.add(node, "LaterUnless(%d, ")
		}
	case *ast.AssignStmt:
		for _, value := range node.Rhs {
			f.visitValue(value)
		}
	case *ast.KeyValueExpr:
		f.visitValue(node.Value)
	case *ast.CompositeLit:
		if node.Type != nil && types.ExprString(node.Type) == "[]need" {
			for _, item := range node.Elts {
				if literal, is := item.(*ast.CompositeLit); is {
					f.add(literal, "Unless(%d, need")
				} else if named, is := item.(*ast.Ident); is {
					f.add(named, "Unless(%d, ")
				}
			}
		}
	}
	return true
}

// visitValue finds a method that is stored to be called later.
func (f *finder) visitValue(value ast.Expr) {
	if method, is := value.(*ast.SelectorExpr); is && f.results[method.Sel.Name] == "refusal" {
		f.add(method, "LaterUnless(%d, ")
	}
}

func (c condition) find() (*rule, error) {
	file := "internal/" + c.file + ".go"
	source, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	lead, rest, _ := strings.Cut(c.text, "«")
	right, trail, _ := strings.Cut(rest, "»")
	if whole := lead + right + trail; strings.Count(string(source), whole) != 1 {
		return nil, fmt.Errorf("%s must hold this exactly once: %s", file, whole)
	}
	from := strings.Index(string(source), lead+right+trail) + len(lead)
	return &rule{name: c.name, file: file, from: from, to: from + len(right), before: "Swap(%d, ", after: ", " + c.wrong + ")"}, nil
}
