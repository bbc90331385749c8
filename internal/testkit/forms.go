package testkit

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"testing"
)

// Forms are the names of the core's types that have a method, read from the source so that no test can miss a new one.
func Forms(t testing.TB, method string) (names []string) {
	t.Helper()
	paths, _ := filepath.Glob(Root("internal/constraint/*.go"))
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if f, is := declaration.(*ast.FuncDecl); is && f.Recv != nil && f.Name.Name == method {
				names = append(names, f.Recv.List[0].Type.(*ast.Ident).Name)
			}
		}
	}
	if names == nil {
		t.Fatalf("no form has the method %s", method)
	}
	return names
}
