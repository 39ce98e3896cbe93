package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"regexp"
	"slices"
	"testing"

	"pascalc/internal/dev/testkit"
)

func TestEachFunctionOfTheTourExists(t *testing.T) {
	links := regexp.MustCompile("\\[`(\\w+)`\\]\\(\\.\\./(\\S+\\.go)\\)").FindAllStringSubmatch(testkit.Read(t, "docs/tour.md"), -1)
	if len(links) == 0 {
		t.Fatal("the tour names no function")
	}
	for _, link := range links {
		name, path := link[1], link[2]
		file, err := parser.ParseFile(token.NewFileSet(), testkit.Path(t, path), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		isNamed := func(decl ast.Decl) bool {
			function, ok := decl.(*ast.FuncDecl)
			return ok && function.Name.Name == name
		}
		if !slices.ContainsFunc(file.Decls, isNamed) {
			t.Errorf("%s has no function %s", path, name)
		}
	}
}
