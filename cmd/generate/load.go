package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path"
	"slices"
	"strings"
)

const module = "rddplayground/"

// program is the declarations of this module. Function bodies and other modules are not checked,
// so it loads at once, and also while stale generated code keeps it from compiling.
type program struct {
	root     fs.FS
	fileSet  *token.FileSet
	packages map[string]*types.Package
	// comments are by the position of the name that they document.
	comments map[token.Pos]*ast.CommentGroup
	// declaring are the packages whose types keep their names in TypeScript.
	declaring map[*types.Package]bool
	methods   []method
	err       error
}

// method is a function with the directive //bridge:method.
type method struct {
	*types.Func
	name, edition string
}

// load finds the methods in some folders and below them.
func load(root fs.FS, folders ...string) *program {
	p := &program{
		root: root, fileSet: token.NewFileSet(), packages: map[string]*types.Package{},
		comments: make(map[token.Pos]*ast.CommentGroup), declaring: map[*types.Package]bool{},
	}
	for _, folder := range folders {
		p.fail(fs.WalkDir(root, folder, func(folder string, entry fs.DirEntry, err error) error {
			if err == nil && entry.IsDir() {
				pkg, _ := p.Import(module + folder)
				p.declaring[pkg] = true
			}
			return err
		}))
	}
	slices.SortFunc(p.methods, func(a, b method) int { return strings.Compare(a.name, b.name) })
	return p
}

func (p *program) fail(err error) { p.err = errors.Join(p.err, err) }

// Import makes program a types.Importer.
func (p *program) Import(importPath string) (*types.Package, error) {
	folder, isOurs := strings.CutPrefix(importPath, module)
	if !isOurs {
		return nil, errors.ErrUnsupported
	}
	if p.packages[importPath] == nil {
		files, info := p.parse(folder), &types.Info{Defs: map[*ast.Ident]types.Object{}}
		config := types.Config{Importer: p, IgnoreFuncBodies: true, Error: func(error) {}}
		p.packages[importPath], _ = config.Check(importPath, p.fileSet, files, info)
		for _, file := range files {
			for node := range ast.Preorder(file) {
				p.record(node, info)
			}
		}
	}
	return p.packages[importPath], nil
}

func (p *program) parse(folder string) (files []*ast.File) {
	names, _ := fs.Glob(p.root, folder+"/*.go")
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") || path.Base(name) == generatedGo {
			continue
		}
		text, readErr := fs.ReadFile(p.root, name)
		file, err := parser.ParseFile(p.fileSet, name, text, parser.ParseComments)
		p.fail(errors.Join(readErr, err))
		files = append(files, file)
	}
	return files
}

func (p *program) record(node ast.Node, info *types.Info) {
	switch node := node.(type) {
	case *ast.GenDecl:
		if len(node.Specs) == 1 {
			p.comments[node.Specs[0].Pos()] = node.Doc
		}
	case *ast.Field:
		p.comments[node.Pos()] = node.Doc
	case *ast.FuncDecl:
		p.comments[node.Name.Pos()] = node.Doc
		function, _ := info.Defs[node.Name].(*types.Func)
		if name := directive(node.Doc, "method"); name != "" && function != nil {
			p.addMethod(method{function, name, name[:max(strings.Index(name, "."), 0)]})
		}
	}
}

func (p *program) addMethod(m method) {
	switch results := m.Signature().Results(); {
	case editionFolders[m.edition] == "":
		p.fail(fmt.Errorf("%s: there is no edition %q", m.name, m.edition))
	case slices.ContainsFunc(p.methods, func(other method) bool { return other.name == m.name }):
		p.fail(fmt.Errorf("%s is declared twice", m.name))
	case results.Len() > 2 || results.Len() == 2 && pointee(results.At(1).Type()) == results.At(1).Type():
		p.fail(fmt.Errorf("%s may have one result, and then a pointer", m.name))
	default:
		p.methods = append(p.methods, m)
	}
}

// directive is what follows //bridge:name in a comment.
func directive(comment *ast.CommentGroup, name string) string {
	if comment != nil {
		for _, line := range comment.List {
			if rest, found := strings.CutPrefix(line.Text, "//bridge:"+name+" "); found {
				return rest
			}
		}
	}
	return ""
}

// hostType is the TypeScript for a type that wraps a js.Value, and else empty.
func (p *program) hostType(t types.Type) string {
	if named, ok := t.(*types.Named); ok {
		return directive(p.comments[named.Obj().Pos()], "type")
	}
	return ""
}

// unsupported records the error, and stands in for the text that cannot be made.
func (p *program) unsupported(t types.Type) string {
	p.fail(fmt.Errorf("%s cannot cross the wasm boundary in this place", t))
	return "_"
}
